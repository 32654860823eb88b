"""Turn the vehicles that approach without a slot into calls for green."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import Connection, ControlZone
from gcc_sumo.planning.online.calls import Call, User
from gcc_sumo.planning.online.conflict_areas import ConflictAreas, Way
from gcc_sumo.planning.online.protected_windows import ProtectedWindows
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S

_NEAR_M = 20.0
_HUMAN_GAP_S = 1.3
_PAST_STOPPING_M = 1.5  # SUMO's drivers brake a little better than the formula
_REACTION_S, _DECIDING_S = 1.0, 0.15
_STALLED_S, _NO_GAP_S = 4.0, 1.0
_ARROW_VEHICLES = 3  # an arrow lasts while one of so many at the front turns
_CYCLING_M_S, _DISCHARGE_M_S = 5.0, 8.0


class Approaching:
    """Sees when each vehicle could be at the line, and by when its way must be free of slots."""

    def __init__(
        self, sumo: Any, zone: ControlZone, areas: ConflictAreas, windows: ProtectedWindows
    ) -> None:
        self._vehicle, self._zone, self._areas, self._windows = sumo.vehicle, zone, areas, windows
        self._queued: set[ZoneVehicle] = set()
        self.calls: dict[int, Call] = {}
        self.wanted_s: dict[Way, float] = {}
        """When a person, or a vehicle that holds one up, would have to brake for a red."""
        self.in_use: set[Way] = set()
        """The ways that are too late to turn red."""
        self.committed: list[ZoneVehicle] = []
        """Those who can no longer stop at the line."""

    def look(
        self,
        now_s: float,
        unbooked: Sequence[ZoneVehicle],
        shut_out: Collection[ZoneVehicle],
        crossed_s: Mapping[Way, float],
    ) -> None:
        """Take the vehicles front first, and until when slots cross each way.

        An automated vehicle calls if it is `shut_out` by windows, or in line with one who calls.
        """
        self.calls, self.wanted_s, self.in_use, self.committed = {}, {}, set(), []
        waiting = [visit for visit in unbooked if not visit.has_entered]
        is_shown = self._windows.green_s or self._windows.yellow_s
        if not shut_out and not is_shown and not any(v.needs_green for v in waiting):
            return
        self._queued.intersection_update(waiting)
        lanes: dict[str, list[tuple[ZoneVehicle, Connection]]] = defaultdict(list)
        for visit in waiting:
            if connection := self._way_of(visit):
                lanes[connection.entry.id].append((visit, connection))
                if visit.speed_m_s < CREEP_M_S and connection.group not in self._windows.green_s:
                    self._queued.add(visit)
        for visit in unbooked:
            if visit.has_entered and visit.connection and self._finds_no_gap(now_s, visit):
                self._call(self._areas.arrow(visit.connection.group), [User(0.0)], visit)
        for line in lanes.values():
            users = list(self._users(now_s, line, shut_out, crossed_s))
            if users or self._windows.has_arrow(line[0][1].group):
                self._call_from_lane(now_s, line, users)
        self._add_waits(waiting)

    def _add_waits(self, waiting: Sequence[ZoneVehicle]) -> None:
        """Count the waits of all near the line, also to change lanes. The first may have crept."""
        for visit in (v for v in waiting if v.position_m > -_NEAR_M and v.speed_m_s < CREEP_M_S):
            way = visit.connection or self._lane_for(visit)
            if way and (call := self.calls.get(way.group)) and call.users:
                call.waited_s = max(call.waited_s, self._vehicle.getWaitingTime(visit.name))

    def _call_from_lane(
        self, now_s: float, line: Sequence[tuple[ZoneVehicle, Connection]], users: list[User]
    ) -> None:
        """Add a lane's users. Behind a turn with no gap, only an arrow is of use to them."""
        first, group = line[0][0], line[0][1].group
        arrow, is_stalled = (
            self._areas.arrow(group),
            self._stood_s(now_s, first, group) > _STALLED_S,
        )
        has_arrow = self._windows.has_arrow(group)
        turners = [v for v, _ in line[:_ARROW_VEHICLES]] if has_arrow else [first] * is_stalled
        if arrow in self.calls or any(map(self._gives_way, turners)):
            self._call(arrow, users or [User(0.0)], first)  # the last has still to turn
        elif not (is_stalled and self._areas.ways[group][0].entry):  # cyclists may be held back
            self._call(group, users, first)

    def _call(self, group: int, users: list[User], first: ZoneVehicle) -> None:
        call = self.calls.setdefault(group, Call())
        call.users += users
        call.waited_s = max(call.waited_s, self._vehicle.getWaitingTime(first.name))

    def _finds_no_gap(self, now_s: float, visit: ZoneVehicle) -> bool:
        """Tell whether a turning vehicle that has entered needs an arrow."""
        assert visit.connection
        group, via = visit.connection.group, visit.connection.via
        if visit.position_m > via[0].length_m or not self._gives_way(visit):
            return False
        return self._windows.has_arrow(group) or self._stood_s(now_s, visit, group) > _NO_GAP_S

    def _stood_s(self, now_s: float, visit: ZoneVehicle, group: int) -> float:
        """Return for how long a vehicle has stood on green."""
        green_s = now_s - self._windows.green_s.get(group, now_s)
        return min(float(self._vehicle.getWaitingTime(visit.name)), green_s)

    def _gives_way(self, visit: ZoneVehicle) -> bool:
        """Tell whether a vehicle is on a permitted turn of a motor lane."""
        if (way := visit.connection) is None or not self._areas.way_of[way.id].entry:
            return False
        return way.index in self._zone.groups[way.group].yielding

    def _users(
        self,
        now_s: float,
        line: Sequence[tuple[ZoneVehicle, Connection]],
        shut_out: Collection[ZoneVehicle],
        crossed_s: Mapping[Way, float],
    ) -> Iterator[User]:
        people, is_calling = sum(visit.needs_green for visit, _ in line), False
        for visit, connection in line:
            way, user = self._areas.way_of[connection.id], self._user(visit, connection)
            is_calling = is_calling or people > 0 or visit in shut_out
            ways = self._areas.beside[way]
            wanted_s = now_s + user.in_s - user.notice_s
            for own in ways if people else ():
                self.wanted_s[own] = min(wanted_s, self.wanted_s.get(own, math.inf))
            people -= visit.needs_green
            reach_m = visit.stopping_place_m + _REACTION_S * max(visit.speed_m_s, CREEP_M_S)
            if reach_m > self._areas.hold_m(visit.way_in):
                self.in_use.update(filter(self._windows.is_open, ways))
            for own in ways if is_calling else ():  # SUMO may change its lane, even at the line
                self.calls.setdefault(own.group, Call())
            if self._is_committed(visit):
                self.committed.append(visit)
                if visit.stopping_place_m > _PAST_STOPPING_M:
                    continue
            if is_calling:
                yield user._replace(in_s=max(user.in_s, crossed_s.get(way, now_s) - now_s))

    def _way_of(self, visit: ZoneVehicle) -> Connection | None:
        """Return a vehicle's way, unless something else keeps it from the line."""
        is_moving = visit.speed_m_s > CREEP_M_S
        if visit.connection is None:
            return self._lane_for(visit) if is_moving and visit.needs_green else None
        if is_moving or visit.position_m > self._areas.hold_m(visit.way_in) - _NEAR_M:
            return visit.connection
        is_queueing = visit.is_next and not self._vehicle.isStopped(visit.name)
        return visit.connection if is_queueing else None

    def _lane_for(self, visit: ZoneVehicle) -> Connection | None:
        """Return a way that a vehicle in a wrong lane could change to."""
        turns = (x for x in self._zone.connections if (x.entry.edge, x.exit.edge) == visit.turn)
        return next((x for x in turns if x.allows(visit.kind.vehicle_class)), None)

    def _is_committed(self, visit: ZoneVehicle) -> bool:
        connection = visit.connection
        is_shown = connection is not None and self._windows.is_shown(connection.group)
        return is_shown and visit.stopping_place_m + _DECIDING_S * visit.speed_m_s > 0

    def _user(self, visit: ZoneVehicle, connection: Connection) -> User:
        kind, speed, room_m = visit.kind, visit.speed_m_s, max(-visit.position_m, 0.0)
        limit_m_s = connection.entry.speed_m_s if connection.entry.allowed else _CYCLING_M_S
        top, rate = max(min(limit_m_s, kind.top_speed_m_s), speed, 0.1), kind.acceleration_m_s2
        ramp_m = min(room_m, (top**2 - speed**2) / (2 * rate))
        in_s = (math.sqrt(speed**2 + 2 * rate * ramp_m) - speed) / rate + (room_m - ramp_m) / top
        gap_s = _HUMAN_GAP_S if visit.needs_green else self._zone.site.profile.following_headway_s
        headway_s = gap_s + kind.length_m / min(top, _DISCHARGE_M_S)
        return User(in_s, speed / (2 * kind.braking_m_s2), headway_s, visit in self._queued)
