"""Decide who may have a slot now, and book it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gcc_sumo.engines.live.drivers import Drivers
from gcc_sumo.engines.live.exits import Exits
from gcc_sumo.engines.live.guests import Guests
from gcc_sumo.engines.live.traffic import Traffic, Visit
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.surroundings import Place, Way
from gcc_sumo.planning.live.booking import Booking, Request, confirm
from gcc_sumo.planning.live.gates import Body
from gcc_sumo.planning.live.paths import Brakes, Course, Leader, Paths
from gcc_sumo.planning.live.streams import Streams

_RETRY_S = 0.9
_CRAWLING_M_S = 2.0
_OFF_CENTRE_M = 0.2
_ROOM_TO_MERGE_M = 8.0
_HORIZON_S, _PLATOON_S = 10.0, 4.0
_OWED_S = 12.0


class Desk:
    """Answers the vehicles without a slot, lane by lane and from the front."""

    def __init__(
        self, sumo: Any, place: Place, streams: Streams, traffic: Traffic, drivers: Drivers
    ) -> None:
        self._vehicle, self._step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._place, self._streams, self._traffic, self._drivers = place, streams, traffic, drivers
        self.exits, self.guests = Exits(sumo, place.roads), Guests(sumo, place, streams)
        self._asked_s: dict[Visit, float] = {}
        self._retry_s: dict[Visit, float] = {}
        self._shut_out: dict[Visit, tuple[float, Body]] = {}

    def owed(self, now_s: float) -> Iterator[Body]:
        """Yield the bodies that protected windows have long kept from a slot."""
        return (body for since_s, body in self._shut_out.values() if now_s > since_s + _OWED_S)

    def put_off(self, visit: Visit, now_s: float) -> None:
        """Leave a vehicle to SUMO for a moment, in which it can change lanes."""
        self._retry_s[visit] = now_s + _RETRY_S

    def forget(self, visit: Visit) -> None:
        """Drop what is kept about a vehicle that has a slot, or is gone."""
        for table in (self._asked_s, self._retry_s, self._shut_out):
            table.pop(visit, None)

    def serve(self, now_s: float, waiting: Sequence[Visit], booked: dict[Visit, Booking]) -> None:
        """Add a booking for each waiting vehicle that can have one. `waiting` is front first."""
        since_s: dict[str, float] = {}
        asking = [
            (v, v.way) for v in waiting if v.way and not v.guest and v.way.id in self._streams
        ]
        for visit, way in asking:
            since_s.setdefault(way.entry.id, self._asked_s.get(visit, now_s))
        for visit, way in sorted(asking, key=lambda v: (since_s[v[1].entry.id], v[1].entry.id)):
            if self._retry_s.get(visit, 0.0) > now_s:
                continue
            shut_out = self._shut_out.pop(visit, None)
            others = [other for other in waiting if other is not visit and other not in booked]
            if self._is_ready(visit, way, others, booked):
                self._asked_s.setdefault(visit, now_s)
                if booking := self._book(now_s, visit, way, others, booked, shut_out):
                    confirm(booking, booked.values())
                    booked[visit] = booking
                    visit.slot_s, visit.on_plan = booking.path.line_s, booking.on_plan
                    visit.slot_route = visit.route
                    self._drivers.take(visit.name)
                    self.forget(visit)

    def _is_ready(
        self, visit: Visit, way: Way, others: Sequence[Visit], booked: Mapping[Visit, Booking]
    ) -> bool:
        """Tell whether nothing but the junction itself can hold a vehicle up any more."""
        vehicle, name = self._vehicle, visit.name
        to_line = [lane for lane, start in visit.lanes.items() if start < -1e-3]
        if (
            not visit.is_next
            or self._drivers.is_taken(name)
            or any(is_ahead(other, visit) for other in others)
        ):
            return False
        if any(self._must_let_in(other, visit) for other in others if other.way is None):
            return False
        edges = {self._place.roads.lanes[lane].edge for lane in to_line}
        if any(stop.lane.rpartition("_")[0] in edges for stop in vehicle.getStops(name, 1)):
            return False
        if abs(vehicle.getLateralLanePosition(name)) > _OFF_CENTRE_M:  # it is changing lanes
            return False
        leader, gap_m = vehicle.getLeader(name, -visit.position_m) or ("", 0.0)
        stranger = leader and leader not in self._traffic.visits and gap_m < -visit.position_m
        return not (stranger and vehicle.getSpeed(leader) < _CRAWLING_M_S)

    def _must_let_in(self, changer: Visit, visit: Visit) -> bool:
        """Tell whether a vehicle ahead is stuck in the wrong lane: a platoon leaves it no gap."""
        if changer.turn[0] != visit.turn[0] or changer.speed_m_s > 2 * _CRAWLING_M_S:
            return False
        if changer.position_m < visit.position_m + _ROOM_TO_MERGE_M or not changer.lane:
            return False
        lanes = self._place.roads.lanes
        own = lanes[changer.lane]
        beside = [lanes[x].index - own.index for x in visit.lanes if lanes[x].edge == own.edge]
        wanted = (x[3] for x in self._vehicle.getBestLanes(changer.name) if x[0] == changer.lane)
        return bool(beside) and abs(beside[0]) == 1 and beside[0] * next(wanted, 0) > 0

    def _book(
        self,
        now_s: float,
        visit: Visit,
        way: Way,
        others: Sequence[Visit],
        booked: Mapping[Visit, Booking],
        shut_out: tuple[float, Body] | None,
    ) -> Booking | None:
        visit.kind = self._traffic.kind_of(visit.name)
        if visit.kind.top_speed_m_s < 1:  # it has broken down
            return None
        body, motion, stream = self._streams.match(way.id, visit.kind)
        outlook = self.exits.outlook(visit, booked)
        if not outlook.fits or self._is_obstructed(visit, body, others, booked):
            return None
        booking = None
        if not (shut := self.guests.is_shut(body)):
            self.put_off(visit, now_s)
            request = self._request(now_s, visit, body, motion, outlook.stop_m, booked)
            # Between protected windows, time is too short to wait for the plan's.
            hurried = shut_out or self.guests.is_contested(body)
            lent = self._streams.lends and not self._asked_s.keys() - {visit}
            if (plan := self._streams.plan) and stream and not hurried and not lent:
                booking = request.in_window(stream, plan.cycle_s, booked.values())
            booking = booking or request.first_clear(booked.values())
        if shut or (booking and not self.guests.is_in_time(booking)):
            self._shut_out[visit] = shut_out or (now_s, body)
            return None
        if booking and not booking.on_plan and self._can_wait(now_s, visit, booking, booked):
            return None
        return booking

    def _can_wait(
        self, now_s: float, visit: Visit, booking: Booking, booked: Mapping[Visit, Booking]
    ) -> bool:
        """Put off a distant slot, so that under load a lane's queue is booked as one platoon."""
        line_s, lane = booking.path.line_s, booking.body.movement.entry
        unhindered_s = now_s - visit.position_m / lane.speed_m_s
        if line_s < unhindered_s + _HORIZON_S or now_s > self._asked_s[visit] + _HORIZON_S:
            return False
        mates = (b.path.line_s for b in booked.values() if b.body.movement.entry.id == lane.id)
        return max(mates, default=-math.inf) < line_s - _PLATOON_S

    def _is_obstructed(
        self, visit: Visit, body: Body, others: Sequence[Visit], booked: Mapping[Visit, Booking]
    ) -> bool:
        """Tell whether a vehicle stands in the way: broken down, or waiting too near the line."""
        for booking in booked.values():
            if booking.upset and booking.speed_m_s < _CRAWLING_M_S:
                meetings = booking.body.meetings(body)
                if any((gates.ahead_m > booking.position_m).any() for gates, _ in meetings):
                    return True
        for other in others:
            if (
                (way := other.way)
                and way.id in self._streams
                and way.entry.id != body.movement.entry.id
            ):
                at = other.position_m
                if at > max(self._streams.hold_m(way.entry.id) + 0.2, visit.position_m):
                    meetings = body.meetings(self._streams.match(way.id, other.kind)[0])
                    if any((gates.behind_m < at).any() for gates, _ in meetings):
                        return True
        return False

    def _request(
        self,
        now_s: float,
        visit: Visit,
        body: Body,
        motion: Motion,
        stop_m: float,
        booked: Mapping[Visit, Booking],
    ) -> Request:
        lanes, profile, name = self._place.roads.lanes, self._streams.profile, visit.name
        for stop in self._vehicle.getStops(name, 1):
            stop_m = min(stop_m, visit.lanes.get(stop.lane, math.inf) + stop.endPos)
        limits = [(start, lanes[lane].speed_m_s) for lane, start in visit.lanes.items()]
        room_m = max(self._streams.hold_m(motion.movement.entry.id) - visit.position_m, 0.1)
        needed = min(visit.speed_m_s**2 / (2 * room_m), visit.kind.braking_m_s2)
        leaders: dict[str, Leader] = {}  # bookings are in order, so the last of a lane is nearest
        for other, booking in booked.items():
            if other.position_m > visit.position_m and (
                end := _shared_until_m(other, visit, lanes)
            ):
                length = booking.body.size.length_m
                leaders[booking.body.movement.id] = Leader(
                    booking.path, length, booking.brakes.usual_m_s2, end[0] + length
                )
        brakes = Brakes(
            usual_m_s2=visit.kind.braking_m_s2,
            emergency_m_s2=max(visit.kind.braking_m_s2, self._vehicle.getEmergencyDecel(name)),
            tau_s=self._drivers.tau_s,
            gap_m=self._drivers.gap_m,
            own_gap_m=self._vehicle.getMinGap(name),
        )
        paths = Paths(
            course=Course(motion, visit.position_m, limits, stop_m),
            now_s=now_s,
            step_s=self._step_s,
            position_m=visit.position_m,
            speed_m_s=visit.speed_m_s,
            braking_m_s2=max(motion.size.braking_m_s2, needed),
            brakes=brakes,
            keep_clear=[
                (start, start + lanes[lane].length_m)
                for lane, start in visit.lanes.items()
                if start < -1e-3 and lane in self._place.roads.contested
            ],
            leaders=list(leaders.values()),
            headway_s=profile.following_headway_s,
            gap_m=profile.least_gap_m,
        )
        return Request(body, paths)


def is_ahead(other: Visit, visit: Visit) -> bool:
    """Tell whether another vehicle is between one and its entry line."""
    return other.position_m > visit.position_m and other.lane in visit.lanes


def _shared_until_m(other: Visit, visit: Visit, lanes: Mapping[str, Any]) -> list[float]:
    """Return where the last approach lane that two vehicles share ends, if there is one."""
    if other.way is visit.way:
        return [math.inf]
    if other.way and visit.way and other.way.entry is visit.way.entry:
        return [0.0]
    shared = [x for x, start in visit.lanes.items() if start < -1e-3 and x in other.lanes]
    return [visit.lanes[x] + lanes[x].length_m for x in shared[-1:]]
