"""What lies beyond the junction: where a vehicle may have to stop, and whether it fits there."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import Roads
from gcc_sumo.model.junction import Lane
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S

_LOOKED_AHEAD_M = 150.0
_SHORT_OF_LINE_M = 3.0
_STARTING_M_S2 = 0.5
_STANDING_GAP_M = 2.5
_STRANDED_S = 30.0


@dataclass(frozen=True)
class ExitRoom:
    """A vehicle's prospects on its exit."""

    stop_m: float
    """The first position at which it may have to stop."""
    fits: bool
    """Whether its tail would be out of the junction if all ahead of it stopped."""


class Exits:
    """Looks along exit lanes. Each lane is read once between calls of `refresh`."""

    def __init__(self, sumo: Any, roads: Roads) -> None:
        self._sumo, self._roads = sumo, roads
        self._seen: dict[str, list[tuple[float, float]]] = {}
        self._stranded: dict[str, bool] = {}

    def refresh(self) -> None:
        """Forget what was read."""
        self._seen, self._stranded = {}, {}

    def room(
        self, visit: ZoneVehicle, ahead: Iterable[ZoneVehicle], blocked: Collection[str]
    ) -> ExitRoom:
        """Return a vehicle's prospects, given those booked before it and the lanes `blocked`."""
        assert visit.connection is not None
        start_m, stop_m = visit.connection.length_m, math.inf
        if self._is_owed_a_gap(visit.connection.exit):
            return ExitRoom(stop_m, False)
        taken_m = sum(
            other.kind.length_m + _STANDING_GAP_M
            for other in ahead
            if other.connection
            and other.connection.exit is visit.connection.exit
            and other.position_m < other.connection.length_m
        )
        rules = [*visit.rules, None]
        for (lane, at), rule in zip(visit.lanes.items(), rules, strict=False):
            if at < start_m - 1e-3:
                continue
            if at > start_m + _LOOKED_AHEAD_M:
                break
            if lane in blocked:
                end_m = at - taken_m - _SHORT_OF_LINE_M
                return ExitRoom(min(stop_m, end_m), end_m >= visit.clear_m)
            for length, standing_at in self._on(lane):
                if standing_at < math.inf:
                    end_m = at + standing_at - taken_m - _STANDING_GAP_M
                    return ExitRoom(min(stop_m, end_m), end_m >= visit.clear_m)
                taken_m += length + _STANDING_GAP_M
            own = self._roads.lanes[lane]
            line_m = at + own.length_m - _SHORT_OF_LINE_M
            must_change = rule is None and own.edge != visit.route[-1]
            if rule == "signal" or must_change:  # one vehicle may always go: no other could first
                end_m = line_m - taken_m
                return ExitRoom(min(stop_m, end_m), end_m >= visit.clear_m or not taken_m)
            if rule == "yield":
                stop_m = min(stop_m, line_m)
        return ExitRoom(stop_m, True)

    def _is_owed_a_gap(self, lane: Lane) -> bool:
        """Tell whether somebody on or beside an exit lane has long waited to change lanes.

        A signal's red would leave a gap, and slots need not. So they pause, for half of the time.
        """
        if lane.id not in self._stranded:
            beside = {f"{lane.edge}_{lane.index + side}" for side in (-1, 0, 1)}
            self._stranded[lane.id] = any(
                map(self._has_stranded, beside & self._roads.lanes.keys())
            )
        return self._stranded[lane.id]

    def _has_stranded(self, lane: str) -> bool:
        if self._sumo.lane.getWaitingTime(lane) < _STRANDED_S:
            return False
        vehicle, first = self._sumo.vehicle, self._sumo.lane.getLastStepVehicleIDs(lane)[-1]
        is_due = vehicle.getWaitingTime(first) % (2 * _STRANDED_S) > _STRANDED_S
        wanted = vehicle.getRoute(first)[vehicle.getRouteIndex(first) + 1 :][:1]
        onward = {self._roads.lanes[link.to].edge for link in self._roads.links.get(lane, ())}
        return bool(is_due and not onward.issuperset(wanted))

    def _on(self, lane: str) -> list[tuple[float, float]]:
        """Return each vehicle's length, hindmost first, and its tail's place if it stands."""
        if lane not in self._seen:
            vehicle, found = self._sumo.vehicle, []
            for name, length, at in self._bodies_on(lane):
                stands = (
                    vehicle.getSpeed(name) < CREEP_M_S
                    and vehicle.getAcceleration(name) < _STARTING_M_S2
                )
                found.append((length, at - length if stands else math.inf))
                if stands:
                    break
            self._seen[lane] = found
        return self._seen[lane]

    def _bodies_on(self, lane: str) -> Iterator[tuple[str, float, float]]:
        """Yield each vehicle's name, length and tip, hindmost first.

        One that waits to turn off in the next junction counts by what it has left on the lane.
        """
        vehicle, on = self._sumo.vehicle, self._sumo.lane.getLastStepVehicleIDs
        for name in on(lane):
            if (at := vehicle.getLanePosition(name)) > _LOOKED_AHEAD_M:
                return
            yield name, vehicle.getLength(name), at
        if (end_m := self._roads.lanes[lane].length_m) < _LOOKED_AHEAD_M:
            turns = (x.next_lane for x in self._roads.links.get(lane, ()))
            for name in (v for x in turns if x in self._roads.contested for v in on(x)[:1]):
                left_m = vehicle.getLength(name) - vehicle.getLanePosition(name)
                if left_m > 0 and vehicle.getSpeed(name) < CREEP_M_S:
                    yield name, left_m, end_m
