"""Decide who may have a slot now, and book it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gcc_sumo.engines.live.drivers import Drivers
from gcc_sumo.engines.live.exits import Exits
from gcc_sumo.engines.live.guests import Guests
from gcc_sumo.engines.live.merges import Merges
from gcc_sumo.engines.live.requests import Requests
from gcc_sumo.engines.live.traffic import Traffic, Visit
from gcc_sumo.model.surroundings import Place, Way
from gcc_sumo.planning.live.booking import Booking, confirm
from gcc_sumo.planning.live.course import CREEP_M_S
from gcc_sumo.planning.live.gates import Body
from gcc_sumo.planning.live.streams import Streams

_RETRY_S = 0.9
_OFF_CENTRE_M = 0.2
_HORIZON_S, _PLATOON_S = 10.0, 4.0


class Desk:
    """Answers the vehicles without a slot, lane by lane and from the front."""

    def __init__(
        self, sumo: Any, place: Place, streams: Streams, traffic: Traffic, drivers: Drivers
    ) -> None:
        self._vehicle, self._requests = sumo.vehicle, Requests(sumo, place.roads, streams, drivers)
        self._place, self._streams, self._traffic, self._drivers = place, streams, traffic, drivers
        self.exits, self.guests = Exits(sumo, place.roads), Guests(sumo, place, streams)
        self.merges = Merges(sumo, place.roads, streams)
        self._asked_s: dict[Visit, float] = {}
        self._retry_s: dict[Visit, float] = {}
        self._shut_out: dict[Visit, Body] = {}
        self._shut_out_s: dict[Visit, float] = {}

    def waits(self, now_s: float) -> Iterator[tuple[float, Body]]:
        """Yield the wait of each body that protected windows keep from a slot."""
        for visit, body in self._shut_out.items():
            stood_s = self._vehicle.getWaitingTime(visit.name)
            yield max(now_s - self._shut_out_s[visit], stood_s), body

    def put_off(self, visit: Visit, now_s: float) -> None:
        """Leave a vehicle to SUMO for a moment, in which it can change lanes."""
        self._retry_s[visit] = now_s + _RETRY_S

    def forget(self, visit: Visit) -> None:
        """Drop what is kept about a vehicle that has entered, or is gone."""
        for table in (self._asked_s, self._retry_s, self._shut_out, self._shut_out_s):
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
            self._shut_out.pop(visit, None)
            others = [other for other in waiting if other is not visit and other not in booked]
            if self._is_ready(visit, others):
                self._asked_s.setdefault(visit, now_s)
                if booking := self._book(now_s, visit, way, others, booked):
                    confirm(booking, booked.values())
                    booked[visit] = booking
                    visit.slot_s, visit.on_plan = booking.path.line_s, booking.on_plan
                    visit.slot_route = visit.route
                    self._drivers.take(visit.name)
                    del self._asked_s[visit], self._retry_s[visit]

    def _is_ready(self, visit: Visit, others: Sequence[Visit]) -> bool:
        """Tell whether nothing but the junction itself can hold a vehicle up any more."""
        vehicle, name = self._vehicle, visit.name
        if (
            not visit.is_next
            or visit in self.merges.stop_m
            or self._drivers.is_taken(name)
            or any(is_ahead(other, visit) for other in others)
        ):
            return False
        edges = {self._place.roads.lanes[lane].edge for lane in visit.to_line}
        if any(stop.lane.rpartition("_")[0] in edges for stop in vehicle.getStops(name, 1)):
            return False
        if abs(vehicle.getLateralLanePosition(name)) > _OFF_CENTRE_M:  # it is changing lanes
            return False
        leader, gap_m = vehicle.getLeader(name, -visit.position_m) or ("", 0.0)
        stranger = leader and leader not in self._traffic.visits and gap_m < -visit.position_m
        return not (stranger and vehicle.getSpeed(leader) < CREEP_M_S)

    def _book(
        self,
        now_s: float,
        visit: Visit,
        way: Way,
        others: Sequence[Visit],
        booked: Mapping[Visit, Booking],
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
            request = self._requests.make(now_s, visit, body, motion, outlook.stop_m, booked)
            # Between protected windows, time is too short to wait for the plan's.
            hurried = visit in self._shut_out_s or self.guests.is_contested(body)
            lent = self._streams.lends and not self._asked_s.keys() - {visit}
            if (plan := self._streams.plan) and stream and not hurried and not lent:
                booking = request.in_window(stream, plan.cycle_s, booked.values())
            booking = booking or request.first_clear(booked.values())
        if shut or (booking and not self.guests.is_in_time(booking)):
            self._shut_out[visit] = body
            self._shut_out_s.setdefault(visit, now_s)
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
            if booking.upset and booking.speed_m_s < CREEP_M_S:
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


def is_ahead(other: Visit, visit: Visit) -> bool:
    """Tell whether another vehicle is between one and its entry line."""
    return other.position_m > visit.position_m and other.lane in visit.lanes
