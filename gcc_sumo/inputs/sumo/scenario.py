"""A user's whole scenario, each part of which is read once, and the names of its junctions."""

from collections.abc import Collection
from functools import cached_property

from gcc_sumo.inputs.sumo.surroundings import Network
from gcc_sumo.inputs.sumo.trips import Demand
from gcc_sumo.inputs.sumo.turn_limits import limit_turns
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.profile import TURN_LIMITS_M_S2
from sumo_kit.errors import InputError
from sumo_kit.sumo.config import SumoConfig
from sumo_kit.sumo.scenario_files import ScenarioFiles

_MOST_NAMED = 10


class UserScenario:
    """The network, the other files and the routed demand of a configuration."""

    def __init__(self, config: SumoConfig, seed: int, turn_limit_m_s2: float | None = None) -> None:
        """Read the files. A turn limit holds in `net`, and in any copy of `files`."""
        check_range("--turn-limit", turn_limit_m_s2, *TURN_LIMITS_M_S2)
        self.config, self.seed, self.net = config, seed, config.read_network()
        self.files, self.turn_limit_m_s2 = ScenarioFiles(config), turn_limit_m_s2
        if turn_limit_m_s2 is not None:
            limit_turns(self.net, turn_limit_m_s2)
            self.files.replace_network(self.net)
        self.network = Network(self.net)
        switching = ("WAUT", "wautJunction")
        self.signal_parts = [*self.net.iter(*switching), *self.files.find("tlLogic", *switching)]
        self._switches = [part for part in self.signal_parts if part.tag == "wautJunction"]
        self.switched: set[str] = {switch.get("junctionID") for switch in self._switches}
        """The signals whose programs change with the time of day."""
        self.digests = config.digests()
        self.kinds = {key: node.get("type", "") for key, node in self.network.nodes.items()}
        self.signalled = [k for k, kind in self.kinds.items() if kind.startswith("traffic_light")]

    @cached_property
    def demand(self) -> Demand:
        """The vehicles, with their routes."""
        return Demand(self.config, self.files, self.net, self.seed)

    def drop_switches(self, signals: Collection[str]) -> None:
        """Keep the time of day from changing some signals' programs, in any copy of `files`."""
        for switch in (x for x in self._switches if x.get("junctionID") in signals):
            if switch.getroottree().getroot() is self.net:
                switch.getparent().remove(switch)
                self.files.replace_network(self.net)
            else:
                self.files.remove(switch)

    def means_all(self, name: str) -> bool:
        """Tell whether a name asks for every signalised junction, and is not an id."""
        is_id = name in self.kinds or name in self.network.signals
        return name.strip().lower() == "all" and not is_id

    def named(self, name: str | None) -> list[str]:
        """Return a junction by its id, a signal's junctions, or else the only signalled one."""
        if name is None and len(self.signalled) == 1:
            return self.signalled
        if name is None:
            raise self.choose(f"{len(self.signalled)} junctions are signalled", self.signalled)
        if name in self.kinds:
            return [name]
        if name not in self.network.signals:
            raise self.choose(f"--junction {name!r} fits 0 junctions", self.signalled)
        return sorted({junction for junction, _ in self.network.signals[name]})

    def choose(self, problem: str, choices: list[str]) -> InputError:
        """Return the error that asks for one of some junctions, or of any."""
        choices = choices or [key for key, kind in self.kinds.items() if kind != "dead_end"]
        shown = ", ".join(choices[:_MOST_NAMED] + ["and more"] * (len(choices) > _MOST_NAMED))
        return InputError(
            f"{problem}. Choose one with --junction: {shown}. The command junctions lists them all."
        )
