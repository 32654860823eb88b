"""Protect those who get no slot: human drivers, cyclists and pedestrians."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from gcc_sumo.engines.in_place.approaching import Approaching
from gcc_sumo.engines.in_place.crossers import AT_SECOND_LINE_M, Crosser, Crossers
from gcc_sumo.engines.in_place.footways import Footways
from gcc_sumo.engines.in_place.letting_out import LettingOut, WavedOn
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
_MOST_HALFWAY = 4  # cyclists on their way to the second line of a two-stage turn
_MOST_HELD_BACK_S = 180.0
_HEAD_START_S = 8.0


class ProtectedUsers:
    """Sees who calls for a window and who is in one, and says which slots that forbids."""

    def __init__(self, sumo: Any, zone: ControlZone, streams: StreamMatcher) -> None:
        self._vehicle, self._zone = sumo.vehicle, zone
        self._areas = ConflictAreas(zone, streams)
        self.windows = ProtectedWindows(zone, self._areas)
        self._approaching = Approaching(sumo, zone, self._areas, self.windows)
        self._footways = Footways(sumo, zone)
        self._crossers = Crossers(zone, self._areas, self.windows)
        self._letting_out = LettingOut(zone, self._areas, self.windows, self._crossers)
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
        return not (shown or self._crossers.all or self._footways.walked)

    def look(
        self,
        now_s: float,
        visits: Sequence[ZoneVehicle],
        bookings: Mapping[ZoneVehicle, Booking],
        shut_out: Collection[ZoneVehicle],
        waved_on: WavedOn,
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
        self._calls, self._blocked, self._crossers.all = near.calls, set(), []
        for visit in (*(v for v in unbooked if v.has_entered), *near.committed):
            if visit.connection and visit.position_m <= visit.clear_m:
                firsts = (x.connection for x, others in waved_on.items() if visit in others)
                spared = {way.group for way in firsts if way}
                self._call_from_inside(crosser := self._crossers.add(visit, visit.connection))
                self._blocked |= self._crossers.blocked_by(
                    crosser, self._calls, self._blocked | spared
                )
        for visit in waved_on:
            if visit.connection and not visit.has_entered and visit.stands:
                self._call(visit.connection.group, OVERDUE_S)
        self._footways.look()
        for group, waited_s in self._footways.waits_s():
            self._call(group, waited_s)
        for group in self._letting_out.shut(now_s, waved_on) & self._calls.keys():
            if self._calls[group].waited_s < OVERDUE_S:  # a full island must still empty
                del self._calls[group]
        self._blocked.update(foe for k in self._footways.walked for foe in self._areas.foes[k])
        self._clear_second_lines()
        moving = (v.connection for v in near.committed if not v.stands)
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
        return any(self._crossers.is_in(x, body.area) for x in self._crossers.all)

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

    def _call_from_inside(self, crosser: Crosser) -> None:
        connection, second = crosser.connection, crosser.second
        if second and second.ahead_m < _CALL_M:
            self._call(second.group, self._vehicle.getWaitingTime(crosser.visit.name))
        gives_way = connection.index in self._zone.groups[connection.group].yielding
        if gives_way and connection.group in self.windows.green_s and connection.entry.allowed:
            # If its red came before the oncoming lane's, SUMO would let it turn across that.
            self._calls.setdefault(connection.group, Call())

    def _clear_second_lines(self) -> None:
        """Let a full second line go before the group that fills it, and with that group's wait."""
        halfway = [(x, x.second) for x in self._crossers.all if x.second]
        self._at_second_lines = {s.group for _, s in halfway if s.ahead_m < AT_SECOND_LINE_M}
        at_red = Counter((x.connection.group, s.group) for x, s in halfway if x.to_m < math.inf)
        for (first, second), count in sorted(at_red.items()):
            if count >= _MOST_HALFWAY and second in self._calls:
                self._call(second, waited_s := self._calls.get(first, Call()).waited_s)
                if waited_s < _MOST_HELD_BACK_S:
                    self._calls.pop(first, None)
