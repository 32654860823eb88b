"""Describe a vehicle that asks for a slot: its state, its road, and the vehicles ahead of it."""

import math
from collections.abc import Mapping
from typing import Any

from gcc_sumo.engines.live.drivers import Drivers
from gcc_sumo.engines.live.traffic import Visit
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.surroundings import Roads
from gcc_sumo.planning.live.booking import Booking, Request
from gcc_sumo.planning.live.course import Course
from gcc_sumo.planning.live.gates import Body
from gcc_sumo.planning.live.paths import Brakes, Leader, Paths
from gcc_sumo.planning.live.streams import Streams


class Requests:
    """Asks SUMO for what the search for a path needs."""

    def __init__(self, sumo: Any, roads: Roads, streams: Streams, drivers: Drivers) -> None:
        self._vehicle, self._step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._roads, self._streams, self._drivers = roads, streams, drivers

    def make(
        self,
        now_s: float,
        visit: Visit,
        body: Body,
        motion: Motion,
        stop_m: float,
        booked: Mapping[Visit, Booking],
    ) -> Request:
        """Return a vehicle's request. `stop_m` is where it may have to stop on its exit."""
        vehicle, name, lanes = self._vehicle, visit.name, self._roads.lanes
        for stop in vehicle.getStops(name, 1):
            stop_m = min(stop_m, visit.lanes.get(stop.lane, math.inf) + stop.endPos)
        limits = [(start, lanes[lane].speed_m_s) for lane, start in visit.lanes.items()]
        room_m = max(self._streams.hold_m(motion.movement.entry.id) - visit.position_m, 0.1)
        needed = min(visit.speed_m_s**2 / (2 * room_m), visit.kind.braking_m_s2)
        # Bookings are in order, so of those on one movement the last is the nearest.
        ahead = {v.way: (v, b) for v, b in booked.items() if v.position_m > visit.position_m}
        leaders = (self._leader(visit, body, *other) for other in ahead.values())
        paths = Paths(
            course=Course(motion, visit.position_m, limits, stop_m),
            now_s=now_s,
            step_s=self._step_s,
            position_m=visit.position_m,
            speed_m_s=visit.speed_m_s,
            braking_m_s2=max(motion.size.braking_m_s2, needed),
            brakes=Brakes(
                usual_m_s2=visit.kind.braking_m_s2,
                emergency_m_s2=max(visit.kind.braking_m_s2, vehicle.getEmergencyDecel(name)),
                tau_s=self._drivers.tau_s,
                gap_m=self._drivers.gap_m,
                own_gap_m=vehicle.getMinGap(name),
            ),
            keep_clear=[
                (visit.lanes[lane], visit.lanes[lane] + lanes[lane].length_m)
                for lane in visit.to_line
                if lane in self._roads.contested
            ],
            leaders=[leader for leader in leaders if leader],
            headway_s=self._streams.profile.following_headway_s,
        )
        return Request(body, paths)

    def _leader(self, visit: Visit, body: Body, other: Visit, booking: Booking) -> Leader | None:
        """Return another vehicle as a leader, if the two share any lane before the line."""
        theirs, length_m = booking.body.movement, booking.body.size.length_m
        spacing_m = length_m + self._streams.profile.least_gap_m
        if theirs.entry.id == body.movement.entry.id:
            spacing_m = max(spacing_m, *(g.swing_m for g, _ in booking.body.meetings(body)))
            shared_m = math.inf if theirs is body.movement else spacing_m
        elif shared := [lane for lane in visit.to_line if lane in other.lanes]:
            shared_m = visit.lanes[shared[-1]] + self._roads.lanes[shared[-1]].length_m + length_m
        else:
            return None
        return Leader(booking.path, length_m, spacing_m, booking.brakes.usual_m_s2, shared_m)
