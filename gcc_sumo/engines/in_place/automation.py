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
        self._zones = zones
        self._approaches: dict[str, list[tuple[int, float]]] = defaultdict(list)
        """The zones that an edge leads to, and how far before its end each one starts."""
        self._exits: dict[str, list[tuple[int, float]]] = defaultdict(list)
        """The zones that an edge leads from, and how far after each one it starts."""
        for k, zone in enumerate(zones):
            for edge in zone.queue_edges:
                self._approaches[edge].append((k, zone.reach_m - zone.edges[edge]))
            for edge, start_m in _exits_m(zone).items():
                self._exits[edge].append((k, start_m))
        self._is_automated: dict[str, bool] = {}
        """Of each vehicle that is near a junction."""

    def review(self, step: Step) -> None:
        """Take over those who have come near, and give back those who have left."""
        before, found = self._is_automated, sorted(self._near(step)) if self._zones else []
        near = {name: self._zones[k].site.queue_tau_s for k, name in found}
        for name in sorted(before.keys() - near.keys()):
            self._driver.end_automation(name)
        self._is_automated = {x: before[x] if x in before else self._can_be(x) for x in near}
        for name, tau_s in near.items():
            if self._is_automated[name]:
                self._driver.automate(name, tau_s)

    def close(self) -> None:
        """Give everybody back, and take over nobody else."""
        for name in sorted(self._is_automated):
            self._driver.end_automation(name)
        self._zones, self._is_automated = [], {}

    def _can_be(self, name: str) -> bool:
        is_motor = self._sumo.vehicle.getVehicleClass(name) in MOTOR_CLASSES
        return is_motor and not is_human(self._sumo, name, self._mix)

    def _near(self, step: Step) -> Iterator[tuple[int, str]]:
        """Yield those who leave a junction or approach one, after its number."""
        vehicle, lanes = self._sumo.vehicle, self._zones[0].roads.lanes
        for edge, names in step.on.items():
            for k, start_m in self._exits.get(edge, ()):
                for name in filter(self._is_automated.get, names):
                    tail_m = start_m + vehicle.getLanePosition(name) - vehicle.getLength(name)
                    if tail_m < PAST_JUNCTION_M:
                        yield k, name
            for k, reach_m in self._approaches.get(edge, ()):
                for name in names:
                    start_m = lanes[step.lanes[name]].length_m - reach_m
                    if start_m <= 0 or vehicle.getLanePosition(name) >= start_m:
                        yield k, name


def _exits_m(zone: ControlZone) -> dict[str, float]:
    """Return where each exit starts, and each edge beyond one too short to hold a vehicle."""
    longest_m, roads = max(kind.length_m for kind in zone.site.types.values()), zone.roads
    starts_m, ahead = dict[str, float](), {(0.0, way.exit.id) for way in zone.connections}
    while ahead:
        ahead.remove(nearest := min(ahead))
        start_m, lane = nearest[0], roads.lanes[nearest[1]]
        starts_m.setdefault(lane.edge, start_m)
        if (end_m := start_m + max(lane.length_m, 0.1)) < longest_m:
            ahead |= {(end_m, link.next_lane) for link in roads.links.get(lane.id, ())}
    return starts_m
