"""Protect those who get no slot: human drivers, cyclists and pedestrians."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import shapely

from gcc_sumo.engines.in_place.approaching import Approaching
from gcc_sumo.engines.in_place.footways import Footways
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import Connection, ControlZone
from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.calls import OVERDUE_S, Call, User
from gcc_sumo.planning.online.conflict_areas import ConflictAreas, Way
from gcc_sumo.planning.online.protected_windows import ProtectedWindows
from gcc_sumo.planning.online.streams import StreamMatcher

_CALL_M = 20.0
_LONGEST_HOLD_UP_S = 1.5  # a slot that would hold a person up for longer is taken back
_ENTERING_S, _STARTING_S = 1.5, 3.0  # from a green to a conflict: at speed, and from a queue
_STARTING_M_S2 = 2.6
_NOTICE_S, _NOTICE_M = 0.5, 1.0
_MOST_HALFWAY = 4  # cyclists on their way to the second line of a two-stage turn
_MOST_HELD_BACK_S = 180.0
_HEAD_START_S, _AT_LINE_M = 8.0, 6.0
_STANDING_M_S = 0.3
_CYCLISTS_TURN_S = 15.0
_LETTING_OUT_S = 45.0  # a vehicle that still stands by then is not waiting for the crowd


@dataclass(frozen=True)
class _SecondLine:
    """The stop line that lies ahead in a two-stage turn."""

    group: int
    ahead_m: float


@dataclass(frozen=True)
class _Crossing:
    """Somebody without a slot, and the stretch of their way that they may still cover."""

    visit: ZoneVehicle
    connection: Connection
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
        self.windows = ProtectedWindows(zone, self._areas)
        self._approaching = Approaching(sumo, zone, self._areas, self.windows)
        self._second_lines = {
            lane.id: k
            for k, group in enumerate(zone.groups)
            for lane in group.approaches
            if lane.id[0] == ":"
        }
        self._footways = Footways(sumo, zone)
        self._crowds = {k for k, group in enumerate(zone.groups) if not group.is_motor}
        self._crossing: list[_Crossing] = []
        self._leaving: dict[ZoneVehicle, tuple[float, set[int]]] = {}
        """Since when each vehicle is being let out, and the groups that are shut for it."""
        self._at_second_lines: set[int] = set()
        self._calls: dict[int, Call] = {}
        self._blocked: set[int] = set()
        self._crossed_s: dict[Way, float] = {}
        self._now_s = 0.0
        self.is_idle = True
        """Whether nobody has a window or could want one, so that slots are all there is."""

    @property
    def is_empty(self) -> bool:
        """Whether no window is open, and nobody is still crossing from one."""
        shown = self.windows.green_s or self.windows.yellow_s
        return not (shown or self._crossing or self._footways.walked)

    def look(
        self,
        now_s: float,
        visits: Sequence[ZoneVehicle],
        bookings: Mapping[ZoneVehicle, Booking],
        shut_out: Collection[ZoneVehicle],
        waved_on: Mapping[ZoneVehicle, Collection[ZoneVehicle]],
        *,
        closing: bool,
    ) -> None:
        """Find the calls and who is crossing, and end windows. When `closing`, no call is heard.

        `visits` is front first. Windows have kept those who are `shut_out` from a slot. The
        `waved_on` hold others up, so they go next, and those others do not keep them from a green.
        """
        unbooked, near = [v for v in visits if v not in bookings], self._approaching
        self.is_idle = (
            self.is_empty
            and not (shut_out or self._calls or near.calls or near.wanted_s)
            and not any(v.needs_green or v.has_entered for v in unbooked)
            and not self._footways.may_be_wanted
        )
        if self.is_idle:
            return
        self._now_s, self._crossed_s = now_s, self._crossed_until_s(bookings)
        near.look(now_s, unbooked, shut_out, self._crossed_s)
        self._calls, self._blocked, self._crossing = near.calls, set(), []
        for visit in (*(v for v in unbooked if v.has_entered), *near.committed):
            if visit.connection and visit.position_m <= visit.clear_m:
                firsts = (x.connection for x, others in waved_on.items() if visit in others)
                spared = {way.group for way in firsts if way}
                self._blocked |= self._look_inside(visit, visit.connection) - spared
        for visit in waved_on:
            if visit.connection and not visit.has_entered and visit.speed_m_s < _STANDING_M_S:
                self._call(visit.connection.group, OVERDUE_S)
        self._footways.look()
        for group, waited_s in self._footways.waits_s():
            self._call(group, waited_s)
        self._let_out(waved_on)
        self._blocked.update(foe for k in self._footways.walked for foe in self._areas.foes[k])
        halfway = [(crossing, crossing.second) for crossing in self._crossing if crossing.second]
        self._clear_second_lines([(c, second.group) for c, second in halfway if c.to_m < math.inf])
        self._at_second_lines = {s.group for _, s in halfway if s.ahead_m < _AT_LINE_M}
        moving = (v.connection for v in near.committed if v.speed_m_s > _STANDING_M_S)
        entering = {connection.group for connection in moving if connection}
        self.windows.end_windows(now_s, {} if closing else self._calls, entering)

    def way_of(self, connection: Connection) -> Way:
        """Return the way whose signal a connection obeys."""
        return self._areas.way_of[connection.id]

    def is_held_back(self, group: int, now_s: float) -> bool:
        """Tell whether those at a group's second line still have their head start.

        They share a signal with the approach and give way to it, so a queue there would keep
        them in the junction for good.
        """
        opened_s = self.windows.green_s.get(group, -math.inf)
        return group in self._at_second_lines and now_s < opened_s + _HEAD_START_S

    def is_contested(self, body: Body) -> bool:
        """Tell whether somebody is calling for a window that lies in a body's way."""
        return any(way.group in self._calls for way in self._left_at_m(body))

    def is_shut(self, body: Body) -> bool:
        """Tell whether somebody without a slot is crossing a body's way, or may be at once.

        A motor lane's green is no bar while nobody is near, as its turns can go red one by one.
        """
        for way in self._left_at_m(body):
            is_shown = not way.entry and self.windows.is_shown(way.group)
            if is_shown or way.group in self._footways.walked or way in self._approaching.in_use:
                return True
        return any(self._is_in(crossing, body.area) for crossing in self._crossing)

    def fits_gap(self, body: Body, time_at: Callable[[float], Floats | float]) -> bool:
        """Tell whether a body leaves each way before a person could use it."""
        return all(
            time_at(left_m) <= due_s + min(max(spare_s, 0.0), _LONGEST_HOLD_UP_S) + 1e-6
            for way, left_m in self._left_at_m(body).items()
            if (due_s := self._due_s(way)) < math.inf
            for spare_s in [self._crossed_s.get(way, due_s) - due_s]  # they wait for another slot
        )

    def is_in_time(self, booking: Booking) -> bool:
        """Tell whether a slot that was given earlier keeps nobody waiting for too long."""
        return all(
            booking.trajectory.time_at(left_m) <= due_s + _LONGEST_HOLD_UP_S
            for way, left_m in self._left_at_m(booking.body).items()
            if (due_s := self._due_s(way)) < math.inf
        )

    def start_windows(self, now_s: float, bookings: Mapping[ZoneVehicle, Booking]) -> None:
        """Open windows around the slots that are booked."""
        self.windows.start_windows(now_s, self._blocked, self._crossed_until_s(bookings))

    def _left_at_m(self, body: Body) -> Mapping[Way, float]:
        return {} if self.is_idle else self._areas.left_at_m(body)

    def _due_s(self, way: Way) -> float:
        """Return when the next person will want a way, and could have its green."""
        is_called = not way.entry and way.group in self._calls
        wanted_s = self._approaching.wanted_s.get(way, self._now_s if is_called else math.inf)
        if wanted_s == math.inf:
            return wanted_s
        return max(wanted_s, self.windows.expected_s(way.group, self._now_s))

    def _crossed_until_s(self, bookings: Mapping[ZoneVehicle, Booking]) -> dict[Way, float]:
        """Return the ways that slots have still to cross, while any window is wanted."""
        until_s: dict[Way, float] = {}
        for booking in bookings.values() if self._calls or not self.is_empty else ():
            for way, left_m in self._areas.left_at_m(booking.body).items():
                if booking.position_m < left_m:
                    left_s = float(booking.trajectory.time_at(left_m)) + booking.late_s
                    for own in self._areas.beside[way]:
                        until_s[own] = max(left_s, until_s.get(own, left_s))
        return until_s

    def _call(self, group: int, waited_s: float) -> None:
        """Add somebody who is at a kerb or a second line, or in the way."""
        call = self._calls.setdefault(group, Call())
        call.users.append(User(0.0))
        call.waited_s = max(call.waited_s, waited_s)

    def _is_in(self, crossing: _Crossing, area: shapely.Geometry) -> bool:
        at = self._areas.touches_m(crossing.connection, crossing.visit.kind, area)
        return bool(((at >= crossing.from_m - 1) & (at <= crossing.to_m)).any())

    def _look_inside(self, visit: ZoneVehicle, connection: Connection) -> set[int]:
        """Note somebody who is crossing. Return the groups that they block, beyond those known."""
        own, to_m, second = {connection.group}, math.inf, None
        for lane in connection.via:
            if (group := self._second_lines.get(lane.id)) is not None:
                own.add(group)
                end_m = visit.lanes.get(lane.id, -math.inf) + lane.length_m
                if visit.position_m <= end_m:
                    second = _SecondLine(group, end_m - visit.position_m)
                    to_m = math.inf if self.windows.is_shown(group) else end_m
                    if second.ahead_m < _CALL_M:
                        self._call(group, self._sumo.vehicle.getWaitingTime(visit.name))
        crossing = _Crossing(visit, connection, visit.position_m, to_m, second)
        self._crossing.append(crossing)
        gives_way = connection.index in self._zone.groups[connection.group].yielding
        if gives_way and connection.group in self.windows.green_s and connection.entry.allowed:
            # If its red came before the oncoming lane's, SUMO would let it turn across that.
            self._calls.setdefault(connection.group, Call())
        foes = set[int]().union(*(self._areas.foes[k] for k in own)) - own - self._blocked
        foes = {k for k in foes if k < len(self._zone.groups)}
        if visit.speed_m_s <= _STANDING_M_S and self._waits_for_second_line(crossing):
            # It is waiting for one of those very windows. Only the crossings further on stay
            # shut, since SUMO may ride through the people on them.
            foes = {k for k in foes if self._zone.groups[k].kerbs}
            if second:  # one who goes straight on also keeps shut the crossing that it is on
                crossing = replace(crossing, from_m=visit.position_m + _AT_LINE_M)
        areas = self._areas.areas
        blocked = {k for k in foes if self._is_in(self._when_met(crossing, k), areas[k])}
        # People start on green whatever comes, so even a turn that gives way must be able to stop.
        near_m = visit.stopping_place_m + _NOTICE_S * visit.speed_m_s + _NOTICE_M
        committed = replace(crossing, to_m=min(to_m, near_m))
        shut = self._footways.groups.keys() - self.windows.green_s.keys() - self._blocked
        return blocked | {k for k in shut if self._is_in(committed, areas[k])}

    def _waits_for_second_line(self, crossing: _Crossing) -> bool:
        """Tell whether a cyclist has a second line ahead, or is behind one who has."""
        return any(
            other.second and other.connection.entry.id == crossing.connection.entry.id
            for other in self._crossing
        )

    def _when_met(self, crossing: _Crossing, group: int) -> _Crossing:
        """Return what will be left of a crossing when a motor lane's first user could get there."""
        if not self._areas.ways[group][0].entry:
            return crossing
        first = self._calls.get(group, Call()).users[:1]
        way = self._areas.way_of[crossing.connection.id]
        starting_s = math.sqrt(2 * (self._areas.run_up_m(group, way) + 1) / _STARTING_M_S2)
        in_s = min(starting_s, _STARTING_S if first and first[0].has_queued else _ENTERING_S)
        speed = crossing.visit.speed_m_s
        if speed > _STANDING_M_S:
            speed += crossing.visit.kind.acceleration_m_s2 * in_s / 2
        speed = min(speed, crossing.connection.speed_limit_m_s)
        return replace(crossing, from_m=crossing.from_m + in_s * speed)

    def _clear_second_lines(self, at_red: _AtRed) -> None:
        """Let a full second line go before the group that fills it, and with that group's wait."""
        waiting = Counter((crossing.connection.group, second) for crossing, second in at_red)
        for (first, second), count in sorted(waiting.items()):
            if count >= _MOST_HALFWAY and second in self._calls:
                self._call(second, waited_s := self._calls.get(first, Call()).waited_s)
                if waited_s < _MOST_HELD_BACK_S:
                    self._calls.pop(first, None)

    def _let_out(self, waved_on: Mapping[ZoneVehicle, Collection[ZoneVehicle]]) -> None:
        """End the green of the crossings and cycle lanes before a vehicle that is in the way.

        A crowd leaves no gap. The vehicle holds others up, or keeps the next stage from opening.
        Cyclists have their turn first, since somebody waits to turn across them in every green.
        """
        before, self._leaving, now_s = self._leaving, {}, self._now_s
        green_s = self.windows.green_s
        for crossing in self._crossing:
            visit, way = crossing.visit, crossing.connection
            stands = visit.has_entered and visit.speed_m_s <= _STANDING_M_S and way.entry.allowed
            holds_up = way.group not in green_s or any(
                other.has_entered or (other.connection and other.connection.group in green_s)
                for other in waved_on.get(visit, ())
            )
            if not (visit in before or (stands and holds_up)):
                continue
            since_s, shut = self._leaving[visit] = before.get(visit, (now_s, set()))
            for k, call in list(self._calls.items()) if now_s < since_s + _LETTING_OUT_S else ():
                if k in self._crowds and self._is_in(crossing, self._areas.areas[k]):
                    if (
                        k in self._footways.groups
                        or now_s > green_s.get(k, now_s) + _CYCLISTS_TURN_S
                    ):
                        shut.add(k)
                    if k in shut and call.waited_s < OVERDUE_S:
                        del self._calls[k]
