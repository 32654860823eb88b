"""Protect those who get no slot: human drivers, cyclists and pedestrians."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import shapely

from gcc_sumo.engines.live.traffic import Visit
from gcc_sumo.model.surroundings import Place, Way
from gcc_sumo.model.vehicles import VehicleType
from gcc_sumo.planning.live.booking import Booking
from gcc_sumo.planning.live.gates import Body
from gcc_sumo.planning.live.grounds import Grounds
from gcc_sumo.planning.live.protection import Presence, Protection
from gcc_sumo.planning.live.stages import Call
from gcc_sumo.planning.live.streams import Streams

_CALL_M, _CALL_S = 20.0, 4.0
_OWED_S = 12.0
_MOST_HALFWAY = 4  # cyclists on their way to the second line of a two-stage turn
_STANDING_M_S = 0.3


@dataclass(frozen=True)
class _Crossing:
    """Somebody without a slot, and the stretch of their way that they may still cover."""

    way: Way
    kind: VehicleType
    from_m: float
    to_m: float


class Guests:
    """Sees who calls for a window and who is in one, and says which slots that forbids."""

    def __init__(self, sumo: Any, place: Place, streams: Streams) -> None:
        self._sumo, self._place = sumo, place
        self._grounds = Grounds(place, streams)
        self.protection = Protection(place, self._grounds.foes)
        self._second_lines = {
            lane.id: k
            for k, group in enumerate(place.groups)
            for lane in group.approaches
            if lane.id[0] == ":"
        }
        self._footways = [(k, group) for k, group in enumerate(place.groups) if group.kerbs]
        self._crossing: list[_Crossing] = []
        self._walked: list[int] = []
        self.seen = Presence({}, (), {})

    @property
    def is_empty(self) -> bool:
        """Whether no window is open, and nobody is still crossing from one."""
        shown = self.protection.green_s or self.protection.yellow_s
        return not (shown or self._crossing or self._walked)

    def look(
        self, unbooked: Iterable[Visit], waits: Iterable[tuple[float, Body]], *, closing: bool
    ) -> None:
        """Find the calls, and who is crossing. When `closing`, no call is heard.

        `waits` says how long windows have kept each automated vehicle from a slot.
        """
        calling, blocked, self._crossing = Counter[Call](), set[int](), []
        halfway = Counter[tuple[int, int]]()
        for visit in unbooked:
            if (way := visit.way) is None or visit.position_m > visit.clear_m:
                continue
            if visit.crossed_s is None:
                reach_m = max(_CALL_M, _CALL_S * visit.speed_m_s)
                if visit.guest and -visit.position_m < reach_m:
                    calling[way.group] += 1
                continue
            own, to_m = {way.group}, math.inf
            for lane in way.via:
                end_m = visit.lanes.get(lane.id, -math.inf) + lane.length_m
                if (second := self._second_lines.get(lane.id)) is not None:
                    own.add(second)
                    if visit.position_m <= end_m:
                        calling.update([second] * (end_m - visit.position_m < _CALL_M))
                        halfway[way.group, second] += 1
                        to_m = math.inf if self.protection.closes_s(second) < 0 else end_m
            self._crossing.append(crossing := _Crossing(way, visit.kind, visit.position_m, to_m))
            # A cyclist who stands in the junction is waiting for one of those very windows.
            if visit.speed_m_s > _STANDING_M_S or way.entry.allowed:
                foes = set[int]().union(*(self._grounds.foes[k] for k in own)) - own - blocked
                blocked |= {k for k in foes if self._is_in(crossing, self._grounds.areas[k])}
        self._look_at_footways(calling)
        for (first, second), count in halfway.items():
            if count >= _MOST_HALFWAY and self.protection.closes_s(second) > 0:
                calling.pop(first, None)
        blocked.update(foe for k in self._walked for foe in self._grounds.foes[k])
        claimed_s: dict[Call, float] = {}
        for waited_s, body in waits:
            group = self._place.way_of[body.movement.via[0].id].group
            if waited_s > _OWED_S and group not in calling:  # if it is, its green serves both
                calling[claim := frozenset(self._grounds.left_at_m(body)) - {group}] += 1
                claimed_s[claim] = max(waited_s, claimed_s.get(claim, 0.0))
        self.seen = Presence({} if closing else calling, blocked, claimed_s)

    def is_contested(self, body: Body) -> bool:
        """Tell whether somebody is calling for a window that lies in a body's way."""
        return any(group in self.seen.calls for group in self._grounds.left_at_m(body))

    def is_shut(self, body: Body) -> bool:
        """Tell whether a window is open in a body's way, or somebody is still crossing it."""
        groups = self._grounds.left_at_m(body)
        if any(k in self._walked or self.protection.closes_s(k) < 0 for k in groups):
            return True
        return any(self._is_in(crossing, body.area) for crossing in self._crossing)

    def is_in_time(self, booking: Booking) -> bool:
        """Tell whether a path leaves each group's ground before its window is due."""
        return all(
            booking.path.time_at(left_m) <= due_s + 1e-6
            for group, left_m in self._grounds.left_at_m(booking.body).items()
            if (due_s := self.protection.closes_s(group)) < math.inf
        )

    def start_windows(self, now_s: float, bookings: Mapping[Visit, Booking]) -> None:
        """Reserve and open windows around the slots that are booked."""

        def booked_until_s(group: int) -> float | None:
            left = ((b, self._grounds.left_at_m(b.body).get(group)) for b in bookings.values())
            times = (b.path.time_at(at) + b.late_s for b, at in left if at and b.position_m < at)
            return max(map(float, times), default=None)

        self.protection.start_windows(now_s, self.seen, booked_until_s)

    def _is_in(self, crossing: _Crossing, area: shapely.Geometry) -> bool:
        at = self._grounds.touches_m(crossing.way, crossing.kind, area)
        return bool(((at >= crossing.from_m - 1) & (at <= crossing.to_m)).any())

    def _look_at_footways(self, calling: Counter[Call]) -> None:
        people, self._walked = self._sumo.edge.getLastStepPersonIDs, []
        for k, group in self._footways:
            edges = {lane.edge for lane in group.lanes}
            if any(people(edge) for edge in edges):
                self._walked.append(k)
            near = (person for kerb in group.kerbs for person in people(kerb))
            if any(self._sumo.person.getNextEdge(person) in edges for person in near):
                calling[k] = 1
