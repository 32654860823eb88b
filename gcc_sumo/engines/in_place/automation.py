"""Drive the automated vehicles near a junction by the profile, alike under slots and signals."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.vehicles import is_human
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix

PAST_JUNCTION_M = 20.0
"""A driver takes over again when the tail is this far along the exit."""


class Automation:
    """Sets a vehicle's desired speed, acceleration and headway, knowing nothing of the control.

    It starts in the control zone, once the junction is the next place at which to wait.
    """

    def __init__(self, sumo: Any, zones: Sequence[ControlZone], driver: Driver, mix: Mix) -> None:
        self._sumo, self._driver, self._mix = sumo, driver, mix
        self._lanes = zones[0].roads.lanes if zones else {}
        self._approaches: dict[str, list[tuple[float, float]]] = defaultdict(list)
        """For each zone that an edge is in, how far before its end that starts, and its tau."""
        self._exits: dict[str, float] = {}
        for zone in zones:
            tau_s = zone.site.queue_tau_s
            for edge in zone.queue_edges:
                self._approaches[edge].append((zone.reach_m - zone.edges[edge], tau_s))
            self._exits |= {way.exit.edge: tau_s for way in zone.connections}
        self._is_automated: dict[str, bool] = {}
        """Of each vehicle that is near a junction."""

    def review(self, step: Step | None = None) -> None:
        """Take over those who have come near, and give back those who have left."""
        before, near = self._is_automated, dict[str, float]()
        if self._exits:
            near = dict(self._near(step or Step.read(self._sumo, is_review=True)))
        for name in sorted(before.keys() - near.keys()):
            self._driver.end_automation(name)
        self._is_automated = {x: before[x] if x in before else self._can_be(x) for x in near}
        for name, tau_s in near.items():
            if self._is_automated[name]:
                self._driver.automate(name, tau_s)

    def close(self) -> None:
        """Give everybody back, and take over nobody else."""
        self._exits = {}
        self.review()

    def _can_be(self, name: str) -> bool:
        is_motor = self._sumo.vehicle.getVehicleClass(name) in MOTOR_CLASSES
        return is_motor and not is_human(self._sumo, name, self._mix)

    def _near(self, step: Step) -> Iterator[tuple[str, float]]:
        """Yield those who leave a junction or approach one, with its time gap."""
        vehicle, position_of = self._sumo.vehicle, self._sumo.vehicle.getLanePosition
        for edge, names in step.on.items():
            for name in filter(self._is_automated.get, names) if edge in self._exits else ():
                if position_of(name) - vehicle.getLength(name) < PAST_JUNCTION_M:
                    yield name, self._exits[edge]
            for reach_m, tau_s in self._approaches.get(edge, ()):
                for name in names:
                    start_m = self._lanes[step.lanes[name]].length_m - reach_m
                    if start_m <= 0 or position_of(name) >= start_m:
                        yield name, tau_s
