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

_HABITS = ("Imperfection", "SpeedFactor", "Accel")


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
        self._profile = profile = junctions[0].zone.site.profile
        self._step_s, self._driver = sumo.simulation.getDeltaT(), Driver(sumo, profile)
        ways = (way for zone in zones for way in zone.site.movements.values())
        fastest_m_s = max((way.crossing_speed_m_s(profile) for way in ways), default=1.0)
        tau_s = profile.following_headway_s - profile.least_gap_m / fastest_m_s
        self._driver.tau_s, self._driver.gap_m = max(tau_s, self._step_s), profile.least_gap_m
        self._own: dict[str, list[float]] = {}

    def act(self, now_s: float) -> None:
        """Switch the max-pressure signals, and take over or give back drivers."""
        for signal, edges in self._pressures:
            signal.act(now_s, edges)
        if not self._trackers:
            return
        vehicle, driver = self._sumo.vehicle, self._driver
        near = {n for x in self._trackers for n, passage in x.followed.items() if passage.is_motor}
        driver.forget(gone := {*self._own, *driver.names} - set(vehicle.getIDList()))
        for name in sorted(self._own.keys() - near):
            if (own := self._own.pop(name)) and name not in gone:
                self._set(name, own)
                driver.release(name)
        for name in sorted(near - self._own.keys()):
            self._own[name] = [] if is_human(self._sumo, name, self._mix) else self._take(name)
        driver.ease(self._step_s)

    def _take(self, name: str) -> list[float]:
        """Give a vehicle the profile's gaps and rates, no dawdling, and the speed limit."""
        vehicle, profile = self._sumo.vehicle, self._profile
        own = [getattr(vehicle, f"get{habit}")(name) for habit in _HABITS]
        self._driver.take(name)
        self._driver.free_lanes(name)
        self._driver.shorten_gaps(name, standing=True)
        self._set(name, [0, 1, min(own[2], profile.acceleration_m_s2)])
        return own

    def _set(self, name: str, values: Sequence[float]) -> None:
        for habit, value in zip(_HABITS, values, strict=True):
            getattr(self._sumo.vehicle, f"set{habit}")(name, value)
