"""Run a designed signal in place, and drive the vehicles in its zone as automated ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.common.signal_logic import Links, MaxPressure, green_state, signal_logic
from gcc_sumo.engines.in_place.network_controller import ManagedJunction
from gcc_sumo.engines.in_place.vehicles import is_human
from gcc_sumo.inputs.sumo.right_of_way import own_states, signal_links
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element


@dataclass(frozen=True)
class RivalSignal:
    """A junction under a signal: our program, or with None its own."""

    zone: ControlZone
    program: SignalProgram | None
    is_automated: bool

    @property
    def links(self) -> Links:
        """The movements of each place in the state of the junction's signal."""
        links = signal_links(self.zone.site)
        return [links.get(k, ()) for k in range(len(own_states(self.zone.site)[0]))]

    def logic(self) -> Element:
        """Return our program as a tlLogic of the junction's signal."""
        assert self.program
        site, links = self.zone.site, self.links
        states = [green_state(site, links, stage) for stage in self.program.stages]
        for k, keys in enumerate(links):
            if site.movements.keys() & keys and all(state[k] == "r" for state in states):
                raise InputError(
                    f"at junction {site.junction.id}, {' and '.join(keys)} share one signal index, "
                    "and never have green together. Give each its own in netedit."
                )
        logic = signal_logic(self.zone.signal or "", site, links, self.program)
        logic.set("programID", "gcc-sumo")
        return logic


class RivalSignals:
    """Call `act` before every step."""

    def __init__(
        self,
        sumo: Any,
        signals: Sequence[RivalSignal],
        junctions: Sequence[ManagedJunction],
        mix: Mix,
    ) -> None:
        self._sumo, self._mix = sumo, mix
        self._pressures = [
            (MaxPressure(sumo, x.zone.signal or "", x.zone.site, x.links, x.program), x.zone.edges)
            for x in signals
            if x.program and x.program.pressure_reach_m
        ]
        zones = [signal.zone for signal in signals if signal.is_automated]
        self._trackers = [x.observer.tracker for x in junctions if x.zone in zones]
        self._driver = Driver(sumo, junctions[0].zone.site.profile)
        self._step_s = sumo.simulation.getDeltaT()
        self._tau_s = max((zone.site.queue_tau_s for zone in zones), default=0.0)
        self._near: set[str] = set()

    def act(self, now_s: float) -> None:
        """Switch the max-pressure signals, and take over or give back drivers."""
        for signal, edges in self._pressures:
            signal.act(now_s, edges)
        if not self._trackers:
            return
        vehicle, driver = self._sumo.vehicle, self._driver
        near = {n for x in self._trackers for n, passage in x.followed.items() if passage.is_motor}
        driver.forget(driver.names - set(vehicle.getIDList()))
        for name in sorted(self._near - near):
            driver.end_automation(name)
        for name in sorted(near - self._near):
            if not is_human(self._sumo, name, self._mix):
                driver.automate(name, self._tau_s)
        self._near = near
        driver.ease(self._step_s)
