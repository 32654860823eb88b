"""Protect those who get no slot: human drivers, cyclists and pedestrians."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import shapely

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import Connection, ControlZone
from gcc_sumo.model.vehicles import VehicleType
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.conflict_areas import ConflictAreas
from gcc_sumo.planning.online.protected_windows import Detections, ProtectedWindows
from gcc_sumo.planning.online.stages import Call
from gcc_sumo.planning.online.streams import StreamMatcher

_CALL_M, _CALL_S = 20.0, 4.0
_OWED_S = 12.0
_MOST_HALFWAY = 4  # cyclists on their way to the second line of a two-stage turn
_MOST_HELD_BACK_S = 180.0
_HEAD_START_S, _AT_LINE_M = 8.0, 6.0
_STANDING_M_S, _STOOD_S = 0.3, 1.0
_OVERDUE_S = 300.0  # counts as a longer wait than any other


class _Calls:
    """The people behind each call, and the longest that one of them has waited."""

    def __init__(self) -> None:
        self.people, self.waited_s = Counter[Call](), defaultdict[Call, float](float)

    def add(self, call: Call, waited_s: float) -> None:
        self.people[call] += 1
        self.waited_s[call] = max(self.waited_s[call], waited_s)


@dataclass(frozen=True)
class _SecondLine:
    """The stop line that lies ahead in a two-stage turn."""

    group: int
    ahead_m: float


@dataclass(frozen=True)
class _Crossing:
    """Somebody without a slot, and the stretch of their way that they may still cover."""

    connection: Connection
    kind: VehicleType
    from_m: float
    to_m: float
    second: _SecondLine | None


_AtRed = list[tuple[_Crossing, int]]
"""Those who ride towards a second line that is red, or stand at it, and that line's group."""


class ProtectedUsers:
    """Sees who calls for a window and who is in one, and says which slots that forbids."""

    def __init__(self, sumo: Any, zone: ControlZone, streams: StreamMatcher) -> None:
        self._sumo, self._zone, self._streams = sumo, zone, streams
        self._areas = ConflictAreas(zone, streams)
        self.windows = ProtectedWindows(zone, self._areas.foes)
        self._second_lines = {
            lane.id: k
            for k, group in enumerate(zone.groups)
            for lane in group.approaches
            if lane.id[0] == ":"
        }
        self._footways = [(k, group) for k, group in enumerate(zone.groups) if group.kerbs]
        self._crossing: list[_Crossing] = []
        self._walked: list[int] = []
        self._at_second_lines: set[int] = set()
        self.seen = Detections({}, (), {})

    @property
    def is_empty(self) -> bool:
        """Whether no window is open, and nobody is still crossing from one."""
        shown = self.windows.green_s or self.windows.yellow_s
        return not (shown or self._crossing or self._walked)

    def look(
        self, unbooked: Iterable[ZoneVehicle], waits: Iterable[tuple[float, Body]], *, closing: bool
    ) -> None:
        """Find the calls, and who is crossing. When `closing`, no call is heard.

        `waits` says how long windows have kept each automated vehicle from a slot.
        """
        calls, blocked, self._crossing = _Calls(), set[int](), []
        for visit in unbooked:
            if (connection := visit.connection) is None or visit.position_m > visit.clear_m:
                continue
            if visit.has_entered:
                blocked |= self._look_inside(visit, connection, calls, blocked)
            elif visit.needs_green and self._is_calling(visit):
                calls.add(connection.group, self._sumo.vehicle.getWaitingTime(visit.name))
        self._look_at_footways(calls)
        blocked.update(foe for k in self._walked for foe in self._areas.foes[k])
        halfway = [(crossing, crossing.second) for crossing in self._crossing if crossing.second]
        at_red = [(c, second.group) for c, second in halfway if c.to_m < math.inf]
        self._add_claims(calls, waits, at_red)
        _hold_back_feeders(calls, at_red)
        self._at_second_lines = {s.group for _, s in halfway if s.ahead_m < _AT_LINE_M}
        self.seen = Detections({} if closing else calls.people, blocked, calls.waited_s)

    def is_held_back(self, group: int, now_s: float) -> bool:
        """Tell whether those at a group's second line still have their head start.

        They share a signal with the approach and give way to it, so a queue there would keep
        them in the junction for good.
        """
        opened_s = self.windows.green_s.get(group, -math.inf)
        return group in self._at_second_lines and now_s < opened_s + _HEAD_START_S

    def is_contested(self, body: Body) -> bool:
        """Tell whether somebody is calling for a window that lies in a body's way."""
        return any(group in self.seen.calls for group in self._areas.left_at_m(body))

    def is_shut(self, body: Body) -> bool:
        """Tell whether a window is open in a body's way, or somebody is still crossing it."""
        groups = self._areas.left_at_m(body)
        if any(k in self._walked or self.windows.closes_s(k) < 0 for k in groups):
            return True
        return any(self._is_in(crossing, body.area) for crossing in self._crossing)

    def is_in_time(self, booking: Booking) -> bool:
        """Tell whether a path leaves each group's ground before its window is due."""
        return all(
            booking.trajectory.time_at(left_m) <= due_s + 1e-6
            for group, left_m in self._areas.left_at_m(booking.body).items()
            if (due_s := self.windows.closes_s(group)) < math.inf
        )

    def start_windows(self, now_s: float, bookings: Mapping[ZoneVehicle, Booking]) -> None:
        """Reserve and open windows around the slots that are booked."""

        def booked_until_s(group: int) -> float | None:
            left = ((b, self._areas.left_at_m(b.body).get(group)) for b in bookings.values())
            times = (
                b.trajectory.time_at(at) + b.late_s for b, at in left if at and b.position_m < at
            )
            return max(map(float, times), default=None)

        self.windows.start_windows(now_s, self.seen, booked_until_s)

    def _is_calling(self, visit: ZoneVehicle) -> bool:
        set_back_m = _AT_LINE_M - self._streams.hold_m(visit.way_in)
        return -visit.position_m < max(_CALL_M, _CALL_S * visit.speed_m_s, set_back_m)

    def _is_in(self, crossing: _Crossing, area: shapely.Geometry) -> bool:
        at = self._areas.touches_m(crossing.connection, crossing.kind, area)
        return bool(((at >= crossing.from_m - 1) & (at <= crossing.to_m)).any())

    def _look_inside(
        self, visit: ZoneVehicle, connection: Connection, calls: _Calls, known: set[int]
    ) -> set[int]:
        """Note somebody who is crossing. Return the groups that they block, beyond those known."""
        own, to_m, second = {connection.group}, math.inf, None
        for lane in connection.via:
            if (group := self._second_lines.get(lane.id)) is not None:
                own.add(group)
                end_m = visit.lanes.get(lane.id, -math.inf) + lane.length_m
                if visit.position_m <= end_m:
                    second = _SecondLine(group, end_m - visit.position_m)
                    to_m = math.inf if self.windows.closes_s(group) < 0 else end_m
                    if second.ahead_m < _CALL_M:
                        calls.add(group, self._sumo.vehicle.getWaitingTime(visit.name))
        crossing = _Crossing(connection, visit.kind, visit.position_m, to_m, second)
        self._crossing.append(crossing)
        foes = set[int]().union(*(self._areas.foes[k] for k in own)) - own - known
        if visit.speed_m_s <= _STANDING_M_S and not connection.entry.allowed:
            # A cyclist who stands in the junction is waiting for one of those very windows. Only
            # the crossings further on stay shut, since SUMO may ride through the people on them.
            foes = {k for k in foes if self._zone.groups[k].kerbs}
            crossing = replace(crossing, from_m=visit.position_m + _AT_LINE_M)
        return {k for k in foes if self._is_in(crossing, self._areas.areas[k])}

    def _add_claims(
        self, calls: _Calls, waits: Iterable[tuple[float, Body]], at_red: _AtRed
    ) -> None:
        """Make a call for each automated vehicle that windows have long kept waiting."""
        for waited_s, body in waits:
            group = self._zone.connection_of[body.movement.via[0].id].group
            if waited_s <= _OWED_S or group in calls.people:  # its lane's green will serve it
                continue
            in_its_way = (second for c, second in at_red if self._is_in(c, body.area))
            if (second := next(in_its_way, None)) is not None:  # only their green clears its way
                calls.add(second, waited_s)
            else:
                calls.add(frozenset(self._areas.left_at_m(body)) - {group}, waited_s)

    def _look_at_footways(self, calls: _Calls) -> None:
        """Find the crossings in use, and who calls for each.

        People who stand on a crossing find the island ahead full. SUMO soon has them push on
        against red, so the calls from that island go before all others.
        """
        people, person = self._sumo.edge.getLastStepPersonIDs, self._sumo.person
        on = {k: [p for x in group.lanes for p in people(x.edge)] for k, group in self._footways}
        self._walked = [k for k, names in on.items() if names]
        standing = (
            p for names in on.values() for p in names if person.getWaitingTime(p) > _STOOD_S
        )
        full = {person.getNextEdge(name) for name in standing}
        for k, group in self._footways:
            edges = {lane.edge for lane in group.lanes}
            for kerb in group.kerbs:
                for name in (name for name in people(kerb) if person.getNextEdge(name) in edges):
                    calls.add(k, _OVERDUE_S if kerb in full else person.getWaitingTime(name))


def _hold_back_feeders(calls: _Calls, at_red: _AtRed) -> None:
    """Let a full second line go before the group that fills it, and with that group's wait."""
    waiting = Counter((crossing.connection.group, second) for crossing, second in at_red)
    for (first, second), count in sorted(waiting.items()):
        if count >= _MOST_HALFWAY and second in calls.people:
            calls.add(second, waited_s := calls.waited_s[first])
            if waited_s < _MOST_HELD_BACK_S:
                calls.people.pop(first, None)
