"""Decide who may have a slot now, and book it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.boxes import Boxes
from gcc_sumo.engines.in_place.exits import Exits
from gcc_sumo.engines.in_place.gating import Gating
from gcc_sumo.engines.in_place.merges import MergeGaps
from gcc_sumo.engines.in_place.protected_users import ProtectedUsers
from gcc_sumo.engines.in_place.requests import SlotRequests
from gcc_sumo.engines.in_place.traffic import ZoneTraffic, ZoneVehicle
from gcc_sumo.engines.in_place.vehicles import kind_of, next_stop
from gcc_sumo.model.control_zone import Connection, ControlZone
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.booking import Booking, confirm, find_booking
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.plan import Stream
from gcc_sumo.planning.slots import in_window_s
from gcc_sumo.planning.trajectories.planner import TrajectoryPlanner
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S

_RETRY_S = 0.9
_OFF_CENTRE_M = 0.2
_NEAR_HOLD_M = 3.0
_LATER_S, _IDLE_WITHIN_S = 0.5, 4.0
_HORIZON_S, _PLATOON_S = 10.0, 4.0


class IntersectionManager:
    """Answers the vehicles without a slot, lane by lane and from the front."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        streams: StreamMatcher,
        traffic: ZoneTraffic,
        driver: Driver,
        gating: Gating,
    ) -> None:
        self._gating = gating
        self._vehicle, self.requests = (
            sumo.vehicle,
            SlotRequests(sumo, zone.roads, streams, driver),
        )
        self._zone, self._streams, self._traffic, self._driver = zone, streams, traffic, driver
        self.exits, self.protected = Exits(sumo, zone.roads), ProtectedUsers(sumo, zone, streams)
        self.merges, self.boxes = (
            MergeGaps(sumo, zone, streams),
            Boxes(zone, traffic, streams),
        )
        self._seen: dict[ZoneVehicle, tuple[float, float]] = {}
        self._asked_s: dict[ZoneVehicle, float] = {}
        self._retry_s: dict[ZoneVehicle, float] = {}
        self.shut_out: set[ZoneVehicle] = set()
        """Those whom protected windows keep from a slot, and who call for a green instead."""
        self._hurried: set[ZoneVehicle] = set()

    def stops_at_line(
        self, waiting: Sequence[ZoneVehicle], booked: Sequence[Body]
    ) -> dict[ZoneVehicle, float]:
        """Return those who may now pull up to a stop of their own, beyond where they are held."""
        stops_m = {}
        for visit in waiting:
            if visit.position_m > (hold_m := self._streams.hold_m(visit.way_in)) - _NEAR_HOLD_M:
                edge, along_m = next_stop(self._vehicle, visit.name)
                at_m = min(along_m - self._zone.turns[visit.turn].entry.length_m, -0.01)
                if (
                    edge == visit.turn[0]
                    and at_m > hold_m
                    and self._streams.is_clear(edge, at_m, booked)
                ):
                    stops_m[visit] = at_m
        return stops_m

    def put_off(self, visit: ZoneVehicle, now_s: float) -> None:
        """Leave a vehicle to SUMO for a moment, in which it can change lanes."""
        self._retry_s[visit] = now_s + _RETRY_S

    def forget(self, visit: ZoneVehicle) -> None:
        """Drop what is kept about a vehicle that has entered, or is gone."""
        for table in (self._asked_s, self._retry_s, self._seen):
            table.pop(visit, None)
        self.shut_out.discard(visit)
        self._hurried.discard(visit)

    def serve(
        self, now_s: float, waiting: Sequence[ZoneVehicle], booked: dict[ZoneVehicle, Booking]
    ) -> Iterator[tuple[ZoneVehicle, Booking]]:
        """Add and yield a booking for each vehicle that can have one. `waiting` is front first."""
        since_s: dict[str, float] = {}
        asking = [
            (v, v.connection)
            for v in waiting
            if v.connection and not v.needs_green and v.connection.id in self._streams
        ]
        for visit in waiting:
            self._seen.setdefault(visit, (now_s, visit.position_m))
        for visit, connection in asking:
            since_s.setdefault(connection.entry.id, self._asked_s.get(visit, now_s))
        for visit, connection in sorted(
            asking, key=lambda v: (since_s[v[1].entry.id], v[1].entry.id)
        ):
            if self._retry_s.get(visit, 0.0) > now_s:
                continue
            self.shut_out.discard(visit)
            others = [other for other in waiting if other is not visit and other not in booked]
            if self._is_ready(visit, others) and self._gating.admits(now_s, visit):
                self._asked_s.setdefault(visit, now_s)
                if booking := self._book(now_s, visit, connection, others, booked):
                    confirm(booking, booked.values())
                    booked[visit] = booking
                    self.boxes.book(visit)
                    self._gating.book(visit)
                    visit.slot_route = visit.route
                    del self._asked_s[visit], self._retry_s[visit]
                    yield visit, booking

    def rebook(
        self, now_s: float, visit: ZoneVehicle, old: Booking, booked: Mapping[ZoneVehicle, Booking]
    ) -> Booking | None:
        """Return the slot that a vehicle could have in place of its own, among other bookings."""
        if not (room := self.exits.room(visit, booked, self.boxes.blocked)).fits:
            return None
        planner = self.requests.planner(now_s, visit, old.body, room.stop_m, booked)
        booking = find_booking(old.body, planner, booked.values())
        if not booking or self.boxes.would_stand(visit, booking.trajectory, planner.soonest):
            return None
        return booking if self.protected.fits_gap(old.body, booking.trajectory.time_at) else None

    def _is_ready(self, visit: ZoneVehicle, others: Sequence[ZoneVehicle]) -> bool:
        """Tell whether nothing but the junction itself can hold a vehicle up any more."""
        vehicle, name = self._vehicle, visit.name
        if (
            not visit.is_next
            or visit in self.merges.stop_m
            or self._driver.is_taken(name)
            or any(is_ahead(other, visit) for other in others)
            or not self.boxes.is_turn_of(visit)
        ):
            return False
        edges = {self._zone.roads.lanes[lane].edge for lane in visit.to_line}
        if next_stop(vehicle, name)[0] in edges:
            return False
        if abs(vehicle.getLateralLanePosition(name)) > _OFF_CENTRE_M:  # it is changing lanes
            return False
        leader, gap_m = vehicle.getLeader(name, -visit.position_m) or ("", 0.0)
        stranger = leader and leader not in self._traffic.visits and gap_m < -visit.position_m
        return not (stranger and vehicle.getSpeed(leader) < CREEP_M_S)

    def _book(
        self,
        now_s: float,
        visit: ZoneVehicle,
        connection: Connection,
        others: Sequence[ZoneVehicle],
        booked: Mapping[ZoneVehicle, Booking],
    ) -> Booking | None:
        visit.kind = kind_of(self._vehicle, visit.name)
        if visit.kind.top_speed_m_s < 1:  # it has broken down
            return None
        body = self._streams.match(connection.id, visit.kind)
        self._streams.make_way(body)
        stream = self._streams.stream_of(connection.id, body.size)
        room = self.exits.room(visit, booked, self.boxes.blocked)
        if not room.fits or self._is_obstructed(visit, body, others, booked):
            return None
        booking, protected = None, self.protected
        fastest_m_s = max(visit.speed_m_s, connection.entry.speed_m_s)
        shut = protected.is_shut(body) or not protected.fits_gap(
            body, lambda at_m: now_s + (at_m - visit.position_m) / fastest_m_s
        )
        if not shut:
            self.put_off(visit, now_s)
            planner = self.requests.planner(now_s, visit, body, room.stop_m, booked)
            # Between protected windows, time is too short to wait for the plan's.
            hurried = visit in self._hurried or self.protected.is_contested(body)
            if (plan := self._streams.plan) and stream and not hurried:
                booking = find_booking(body, planner, booked.values(), (stream, plan.cycle_s))
                if booking and self._has_missed(visit, booking, stream, plan.cycle_s):
                    booking = _if_idle(
                        booking, find_booking(body, planner, booked.values()), planner
                    )
            booking = booking or find_booking(body, planner, booked.values())
        if shut or (booking and not protected.fits_gap(body, booking.trajectory.time_at)):
            self.shut_out.add(visit)
            self._hurried.add(visit)
            return None
        if booking and self.boxes.would_stand(visit, booking.trajectory, planner.soonest):
            return None
        if booking and not booking.on_plan and self._can_wait(now_s, visit, booking, booked):
            return None
        return booking

    def _has_missed(
        self, visit: ZoneVehicle, booking: Booking, stream: Stream, cycle_s: float
    ) -> bool:
        """Tell whether a slot is in a later window than the vehicle was first heading for."""
        seen_s, seen_m = self._seen[visit]
        first_s = in_window_s(stream, cycle_s, seen_s - float(booking.body.motion.time_at(seen_m)))
        return (
            booking.trajectory.line_s > first_s + max(b - a for a, b in stream.windows_s) + _LATER_S
        )

    def _can_wait(
        self,
        now_s: float,
        visit: ZoneVehicle,
        booking: Booking,
        booked: Mapping[ZoneVehicle, Booking],
    ) -> bool:
        """Put off a distant slot, so that under load a lane's queue is booked as one platoon."""
        line_s, lane = booking.trajectory.line_s, booking.body.movement.entry
        unhindered_s = now_s - visit.position_m / lane.speed_m_s
        if line_s < unhindered_s + _HORIZON_S or now_s > self._asked_s[visit] + _HORIZON_S:
            return False
        mates = (
            b.trajectory.line_s for b in booked.values() if b.body.movement.entry.id == lane.id
        )
        return max(mates, default=-math.inf) < line_s - _PLATOON_S

    def _is_obstructed(
        self,
        visit: ZoneVehicle,
        body: Body,
        others: Sequence[ZoneVehicle],
        booked: Mapping[ZoneVehicle, Booking],
    ) -> bool:
        """Tell whether a vehicle stands in the way: broken down, or waiting too near the line."""
        for booking in booked.values():
            if booking.upset and booking.speed_m_s < CREEP_M_S:
                meetings = booking.body.meetings(body)
                if any((rule.ahead_m > booking.position_m).any() for rule, _ in meetings):
                    return True
        return any(self._is_in_reach(visit, body, other) for other in others)

    def _is_in_reach(self, visit: ZoneVehicle, body: Body, other: ZoneVehicle) -> bool:
        """Tell whether a body would sweep one who waits. Of two that would, the nearer goes."""
        at, connection = other.stopping_place_m, other.connection
        if at <= self._streams.hold_m(other.way_in) + 0.2:
            return False
        if connection is None:
            return any(at > self._streams.reach_m(body).get(x, math.inf) for x in other.lanes)
        if other.way_in == visit.way_in:
            return False
        meetings = body.meetings(self._streams.body_on(connection, other.kind))
        is_mutual = any(rule.starts_m < visit.position_m for _, rule in meetings)
        if is_mutual and other.position_m <= visit.position_m and not other.needs_green:
            return False
        return any(rule.starts_m < at for rule, _ in meetings)


def _if_idle(planned: Booking, free: Booking | None, planner: TrajectoryPlanner) -> Booking:
    """Return a slot outside the plan if the junction is idle. Under load, the plan must hold."""
    last_s = min(planner.soonest.line_s + _IDLE_WITHIN_S, planned.trajectory.line_s - _LATER_S)
    return free if free and free.trajectory.line_s < last_s else planned


def is_ahead(other: ZoneVehicle, visit: ZoneVehicle) -> bool:
    """Tell whether another vehicle is between one and its entry line."""
    return other.position_m > visit.position_m and other.lane in visit.lanes
