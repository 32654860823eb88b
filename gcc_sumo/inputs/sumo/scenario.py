"""A user's whole scenario, each part of which is read once, and the names of its junctions."""

from collections.abc import Collection
from functools import cached_property

from gcc_sumo.inputs.sumo.network import outline_of
from gcc_sumo.inputs.sumo.regions import Region, find_regions, paths_meet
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

    @cached_property
    def region_of(self) -> dict[str, Region]:
        """The region of each node that a motor vehicle can cross."""
        regions = find_regions(self.net, self.network.ways, self.demand.longest_m)
        return {node: region for region in regions for node in region}

    def take_apart(self) -> None:
        """Make each node a region of its own. Do this before any is named."""
        self.region_of = {node: (node,) for node in self.region_of}

    @cached_property
    def regions(self) -> list[str]:
        """The regions' ids."""
        return [node for node, region in self.region_of.items() if node == region[0]]

    @cached_property
    def signalled(self) -> list[str]:
        """The regions that have a signal."""
        return [key for key in self.regions if self.kinds[key].startswith("traffic_light")]

    @cached_property
    def every(self) -> list[str]:
        """The regions that have a signal, or in which motor paths cross or merge."""
        paths, signalled = self.network.paths, set(self.signalled)
        return [
            key
            for key in self.regions
            if key in signalled or paths_meet(x for x in paths(self.region_of[key]) if x.is_motor)
        ]

    def outline(self, key: str) -> tuple[tuple[float, float], ...]:
        """Return the outline of a region."""
        return outline_of(self.network.excerpt(self.region_of[key]), self.region_of[key])

    def means_many(self, name: str) -> bool:
        """Tell whether a name is ``all`` or ``every``, and is not an id."""
        is_id = name in self.kinds or name in self.network.signals
        return name.strip().lower() in ("all", "every") and not is_id

    def named(self, name: str | None) -> list[str]:
        """Return the regions that a name stands for, or with none the only signalled one."""
        if name is None and len(self.signalled) == 1:
            return self.signalled
        if name is None:
            raise self.choose(f"{len(self.signalled)} junctions are signalled", self.signalled)
        if self.means_many(name):
            return self.signalled if name.strip().lower() == "all" else self.every
        nodes = [name] if name in self.kinds else [x for x, _ in self.network.signals.get(name, ())]
        if not nodes:
            raise self.choose(f"--junction {name!r} fits 0 junctions", self.signalled)
        if not (found := sorted({self.region_of[x][0] for x in nodes if x in self.region_of})):
            kind = self.kinds[nodes[0]]
            raise self.choose(f"no motor vehicle can cross {name}, of type {kind}", self.signalled)
        return found

    def choose(self, problem: str, choices: list[str]) -> InputError:
        """Return the error that asks for one of some junctions, or of any."""
        choices = choices or self.regions
        shown = ", ".join(choices[:_MOST_NAMED] + ["and more"] * (len(choices) > _MOST_NAMED))
        return InputError(
            f"{problem}. Choose one with --junction: {shown}. The command junctions lists them all."
        )
