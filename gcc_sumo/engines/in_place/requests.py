"""Describe a vehicle that asks for a slot: its state, its road, and the vehicles ahead of it."""

import math
from collections.abc import Mapping
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.engines.in_place.vehicles import next_stop
from gcc_sumo.model.control_zone import Roads
from gcc_sumo.planning.conflicts.bodies import PAST_EXIT_M, Body
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.trajectories.car_following import CarFollowing
from gcc_sumo.planning.trajectories.planner import TrajectoryPlanner
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile
from gcc_sumo.planning.trajectories.trajectory import Leader

_LIMITS_AHEAD_M = 200.0


class SlotRequests:
    """Asks SUMO for what the search for a trajectory needs."""

    def __init__(self, sumo: Any, roads: Roads, streams: StreamMatcher, driver: Driver) -> None:
        self._vehicle, self._step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._lane, self._limits_m_s = sumo.lane, dict[str, float]()
        self._roads, self._streams, self._driver = roads, streams, driver

    def planner(
        self,
        now_s: float,
        visit: ZoneVehicle,
        body: Body,
        stop_m: float,
        booked: Mapping[ZoneVehicle, Booking],
    ) -> TrajectoryPlanner:
        """Return a vehicle's planner. `stop_m` is where it may have to stop on its exit."""
        vehicle, name, lanes = self._vehicle, visit.name, self._roads.lanes
        edge, along_m = next_stop(vehicle, name)
        own_m = (at + along_m for lane, at in visit.lanes.items() if lanes[lane].edge == edge)
        stop_m = min([stop_m, *own_m])
        limits = self._limits(visit)
        # Bookings are in order, so of those on one movement the last is the nearest.
        ahead = {v.connection: (v, b) for v, b in booked.items() if v.position_m > visit.position_m}
        found = (self._leader(visit, body, *other) for other in ahead.values())
        leaders = [leader for leader in found if leader]
        # It may need more than the profile's braking, to stop at the line or behind a leader.
        last_m = self._streams.hold_m(body.movement.entry.id)
        for leader in leaders:
            path = leader.trajectory  # which may itself brake harder, so its nearest stop counts
            stops_m = path.positions + path.speeds**2 / (2 * body.size.braking_m_s2)
            now = min(max(round((now_s - path.start_s) / self._step_s), 0), len(stops_m) - 1)
            last_m = min(last_m, stops_m[now:].min() - leader.spacing_m)
        room_m = max(last_m - visit.position_m, 0.1)
        needed = min(visit.speed_m_s**2 / (2 * room_m), visit.kind.braking_m_s2)
        keep_clear = [
            (visit.lanes[lane], visit.lanes[lane] + lanes[lane].length_m)
            for lane in visit.to_line
            if lane in self._roads.contested
        ]
        bend_m = max((b.body.bend_gap_m(body) for _, b in ahead.values()), default=0.0)
        end_m = body.clear_m + PAST_EXIT_M
        return TrajectoryPlanner(
            speed_profile=SpeedProfile(body.motion, limits, end_m, stop_m=stop_m),
            now_s=now_s,
            step_s=self._step_s,
            position_m=visit.position_m,
            speed_m_s=visit.speed_m_s,
            braking_m_s2=max(body.size.braking_m_s2, needed),
            following=CarFollowing(
                usual_m_s2=visit.kind.braking_m_s2,
                emergency_m_s2=max(visit.kind.braking_m_s2, vehicle.getEmergencyDecel(name)),
                tau_s=self._driver.tau_s,
                gap_m=max(self._driver.gap_m, min(bend_m, self._driver.own_gap_m(name))),
                own_gap_m=vehicle.getMinGap(name),
                close_from_m=max((end for _, end in keep_clear), default=-math.inf),
            ),
            keep_clear=keep_clear,
            roll_from_m=-body.movement.entry.length_m,
            leaders=leaders,
            headway_s=self._streams.profile.following_headway_s,
        )

    def with_new_limits(
        self, booked: Mapping[ZoneVehicle, Booking]
    ) -> list[tuple[ZoneVehicle, Booking]]:
        """Read the speed limits again. Bind and return those on whose way one was lowered."""
        before = self._limits_m_s
        lanes = {lane for visit in booked for lane in visit.lanes if lane in before}
        self._limits_m_s = {lane: self._lane.getMaxSpeed(lane) for lane in lanes}
        lowered = {lane for lane in lanes if self._limits_m_s[lane] < before[lane]}
        changed = (
            [pair for pair in booked.items() if lowered & pair[0].lanes.keys()] if lowered else []
        )
        for visit, booking in changed:
            old = booking.speed_profile
            booking.speed_profile = SpeedProfile(
                old.motion, self._limits(visit), old.end_m, stop_m=old.stop_m
            )
            booking.is_limited = True
        return changed

    def _limits(self, visit: ZoneVehicle) -> list[tuple[float, float]]:
        """Return the start of each lane on a vehicle's way, and the limit in force there."""
        near = {
            lane: at for lane, at in visit.lanes.items() if at < visit.clear_m + _LIMITS_AHEAD_M
        }
        for lane in near.keys() - self._limits_m_s.keys():
            self._limits_m_s[lane] = self._lane.getMaxSpeed(lane)
        return [(start_m, self._limits_m_s[lane]) for lane, start_m in near.items()]

    def _leader(
        self, visit: ZoneVehicle, body: Body, other: ZoneVehicle, booking: Booking
    ) -> Leader | None:
        """Return another vehicle as a leader, if the two share any lane before the line."""
        theirs, length_m = booking.body.movement, booking.body.size.length_m
        if theirs.entry.id == body.movement.entry.id:
            shared_m = math.inf if theirs is body.movement else 0.0
        elif shared := [lane for lane in visit.to_line if lane in other.lanes]:
            shared_m = visit.lanes[shared[-1]] + self._roads.lanes[shared[-1]].length_m
        else:
            return None
        spacing_m, braking = booking.body.spacing_m(body), booking.following.usual_m_s2
        ahead = booking.trajectory.to_follow(self._streams.profile)
        return Leader(ahead, length_m, spacing_m, braking, shared_m)
