"""Protect those who get no slot: human drivers, cyclists and pedestrians."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import shapely

from gcc_sumo.engines.live.traffic import Visit
from gcc_sumo.model.surroundings import Place
from gcc_sumo.planning.live.booking import Booking
from gcc_sumo.planning.live.gates import Body
from gcc_sumo.planning.live.protection import Presence, Protection, waiting_spot
from gcc_sumo.planning.live.streams import Streams

_CALL_M, _CALL_S = 25.0, 4.5
_AT_SECOND_LINE_M, _STANDING_M_S = 15.0, 0.3


class Guests:
    """Sees who calls for a window and who is in one, and says which slots that forbids."""

    def __init__(self, sumo: Any, place: Place, streams: Streams) -> None:
        self._sumo, self._place = sumo, place
        swept = [
            [
                streams.largest(way.id).area
                for way in place.ways
                if way.group == k and way.id in streams
            ]
            for k in range(len(place.groups))
        ]
        self.protection = Protection(place, swept)
        self._group_on = {x.id: k for k, group in enumerate(place.groups) for x in group.lanes}
        self._second_lines = {
            lane.id: (k, lane.length_m, waiting_spot(lane))
            for k, group in enumerate(place.groups)
            for lane in group.approaches
            if lane.id[0] == ":"
        }
        self._crossings = [(k, group) for k, group in enumerate(place.groups) if group.kerbs]
        self._crossed: dict[Body, list[int]] = {}
        self._spots: list[shapely.Geometry] = []
        self.seen = Presence((), ())

    def look(self, unbooked: Iterable[Visit], owed: Iterable[Body], *, closing: bool) -> None:
        """Find the calls and the occupied lanes. When `closing`, no call is heard."""
        calling, occupied, self._spots = set(), set(), []
        for visit in unbooked:
            if visit.way is None or visit.position_m > visit.clear_m:
                continue
            if visit.crossed_s is None:
                if visit.guest and -visit.position_m < max(_CALL_M, _CALL_S * visit.speed_m_s):
                    calling.add(visit.way.group)
                continue
            lane = self._sumo.vehicle.getLaneID(visit.name)
            if lane in self._second_lines:
                group, length_m, spot = self._second_lines[lane]
                left_m = length_m - self._sumo.vehicle.getLanePosition(visit.name)
                calling.add(group)
                if visit.speed_m_s < _STANDING_M_S and left_m < _AT_SECOND_LINE_M:
                    self._spots.append(spot)
                    continue
            occupied.add(self._group_on.get(lane, self._group_on[visit.way.via[-1].id]))
        people = self._sumo.edge.getLastStepPersonIDs
        for k, group in self._crossings if self._sumo.person.getIDCount() else ():
            edges = {lane.edge for lane in group.lanes}
            if any(people(edge) for edge in edges):
                occupied.add(k)
            near = (person for kerb in group.kerbs for person in people(kerb))
            if any(self._sumo.person.getNextEdge(person) in edges for person in near):
                calling.add(k)
        in_debt = {group for body in owed for group in self.groups_crossed(body)}
        self.seen = Presence(() if closing else calling, occupied, in_debt)

    def groups_crossed(self, body: Body) -> list[int]:
        """Return the groups whose ground a body passes over."""
        if body not in self._crossed:
            hits = shapely.intersects(body.area, self.protection.areas)
            self._crossed[body] = [int(k) for k in hits.nonzero()[0]]
        return self._crossed[body]

    def closes_s(self, body: Body) -> float:
        """Return the time by which a body must have left the junction."""
        groups = self.groups_crossed(body)
        if any(k in self.seen.occupied for k in groups) or any(
            map(body.area.intersects, self._spots)
        ):
            return -math.inf
        return min(map(self.protection.closes_s, groups), default=math.inf)

    def start_windows(self, now_s: float, bookings: Mapping[Visit, Booking]) -> None:
        """Reserve and open windows around the slots that are booked."""

        def booked_until_s(group: int) -> float | None:
            times = (
                booking.clear_s + booking.late_s
                for visit, booking in bookings.items()
                if visit.position_m < visit.clear_m and group in self.groups_crossed(booking.body)
            )
            return max(times, default=None)

        self.protection.start_windows(now_s, self.seen, booked_until_s)
