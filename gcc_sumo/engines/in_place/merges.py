"""Keep a gap open for each vehicle that has still to change lanes."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.streams import AT_LINE_M, StreamMatcher
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S

_SPARE_M, _CLEAR_M = 0.5, 2.0
_STILL_M_S, _STRANDED_S = 0.1, 20.0


class MergeGaps:
    """Says where automated vehicles without a slot must stop, to let another into their lane.

    A queue or a platoon leaves no gap by itself. Two vehicles that each need the other's lane
    would also pull up side by side at the line and stay there, so on each approach only the first
    vehicle in a wrong lane may go up to the line. If the second comes too fast for that, the
    shorter one draws ahead, where the line is set back.
    """

    def __init__(self, sumo: Any, zone: ControlZone, streams: StreamMatcher) -> None:
        self._vehicle, self._lanes, self._streams = sumo.vehicle, zone.roads.lanes, streams
        self._occupancy = sumo.lane.getLastStepOccupancy
        self._entries_m = {x.entry.edge: x.entry.length_m for x in zone.connections}
        self.stop_m: dict[ZoneVehicle, float] = {}
        self.line_m: dict[ZoneVehicle, float] = {}
        """Where those may stop who draw ahead of a line that is set back."""

    def stranded(self, visits: Sequence[ZoneVehicle]) -> Iterator[tuple[str, int]]:
        """Yield those who have long stood beside a free place, with the index of its lane.

        On a short link, SUMO can take a vehicle in the next junction for one on that lane.
        """
        for changer in visits:
            if changer.speed_m_s > _STILL_M_S or (changer.connection and not changer.has_entered):
                continue
            is_due = self._vehicle.getWaitingTime(changer.name) > _STRANDED_S
            target = self._wanted_lane(changer.name) if is_due else None
            if target and self._is_free(target, changer, visits):
                yield changer.name, self._lanes[target].index

    def _is_free(self, lane: str, changer: ZoneVehicle, visits: Sequence[ZoneVehicle]) -> bool:
        """Tell whether a lane is empty, and all who come to it can stop behind a vehicle."""
        tail_m = self._vehicle.getLanePosition(changer.name) - changer.kind.length_m - _CLEAR_M
        return not self._occupancy(lane) and not any(
            v.position_m < v.lanes[lane] < v.stopping_place_m - tail_m
            for v in visits
            if lane in v.lanes and v is not changer
        )

    def look(self, waiting: Sequence[ZoneVehicle], booked: Collection[Body]) -> None:
        """Find the stops. `waiting` is front first, so nobody waits for a vehicle behind."""
        self.stop_m, self.line_m = {}, {}
        for k, changer in enumerate(waiting):
            if changer.connection is not None or not changer.lane:
                continue
            entry_m = self._entries_m[changer.turn[0]]
            if entry_m < _SPARE_M - self._streams.hold_m(changer.turn[0]):
                self._draw_ahead(changer, booked)  # to reach the edge on which it can change
            target = self._wanted_lane(changer.name) if changer.speed_m_s <= 2 * CREEP_M_S else None
            for visit in waiting[k + 1 :]:
                if visit.needs_green or visit.turn[0] != changer.turn[0]:
                    continue
                tail_m = self._streams.hold_m(visit.turn[0]) - changer.kind.length_m
                is_beside = visit.connection is None and not self._stop_behind(visit, tail_m)
                if is_beside and visit.lane != changer.lane:
                    self._draw_ahead(min(changer, visit, key=lambda x: x.kind.length_m), booked)
                if target in visit.lanes:
                    self._stop_behind(visit, changer.position_m - changer.kind.length_m)

    def _draw_ahead(self, visit: ZoneVehicle, booked: Collection[Body]) -> None:
        line_m = max(AT_LINE_M, -self._entries_m[visit.turn[0]] / 2)
        if self._streams.is_clear(visit.turn[0], line_m, booked):
            self.line_m[visit] = line_m

    def _wanted_lane(self, name: str) -> str | None:
        """Return the lane beside a vehicle that its route needs, if it must change on this edge."""
        own = self._vehicle.getLaneID(name)
        for lane, _, _, offset, *_ in self._vehicle.getBestLanes(name):
            if lane == own and offset:
                here = self._lanes[own]
                return f"{here.edge}_{here.index + (1 if offset > 0 else -1)}"
        return None

    def _stop_behind(self, visit: ZoneVehicle, tail_m: float) -> bool:
        """Stop a vehicle, and tell whether it still can."""
        last_m = tail_m - self._vehicle.getMinGap(visit.name)
        if can_stop := visit.stopping_place_m <= last_m:
            self.stop_m[visit] = min(last_m - _SPARE_M, self.stop_m.get(visit, 0.0))
        return bool(can_stop)
