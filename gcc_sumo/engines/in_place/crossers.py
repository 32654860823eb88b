"""Those who cross a junction without a slot, and the signal groups that they keep shut."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import shapely

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import Connection, ControlZone
from gcc_sumo.planning.online.calls import Call
from gcc_sumo.planning.online.conflict_areas import ConflictAreas
from gcc_sumo.planning.online.protected_windows import ProtectedWindows

AT_SECOND_LINE_M = 6.0

_ENTERING_S, _STARTING_S = 1.5, 3.0  # from a green to a conflict: at speed, and from a queue
_STARTING_M_S2 = 2.6
_NOTICE_S, _NOTICE_M = 0.5, 1.0


@dataclass(frozen=True)
class SecondLine:
    """The stop line that lies ahead in a two-stage turn."""

    group: int
    ahead_m: float


@dataclass(frozen=True)
class Crosser:
    """Somebody without a slot, and the stretch of their way that they may still cover."""

    visit: ZoneVehicle
    connection: Connection
    groups: frozenset[int]
    """The signal groups that the way obeys: a two-stage turn has two."""
    from_m: float
    to_m: float
    second: SecondLine | None


class Crossers:
    """They are in the junction, or can no longer stop at its line."""

    def __init__(self, zone: ControlZone, areas: ConflictAreas, windows: ProtectedWindows) -> None:
        self._areas, self._windows = areas, windows
        self._second_lines = {
            lane.id: k
            for k, group in enumerate(zone.groups)
            for lane in group.approaches
            if lane.id[0] == ":"
        }
        self._crossings = {k for k, group in enumerate(zone.groups) if group.kerbs}
        self.all: list[Crosser] = []

    def add(self, visit: ZoneVehicle, connection: Connection) -> Crosser:
        """Note somebody. Add them front first."""
        groups, to_m, second = {connection.group}, math.inf, None
        for lane in connection.via:
            if (group := self._second_lines.get(lane.id)) is not None:
                groups.add(group)
                end_m = visit.lanes.get(lane.id, -math.inf) + lane.length_m
                if visit.position_m <= end_m:
                    second = SecondLine(group, end_m - visit.position_m)
                    to_m = math.inf if self._windows.is_shown(group) else end_m
        crosser = Crosser(visit, connection, frozenset(groups), visit.position_m, to_m, second)
        self.all.append(crosser)
        return crosser

    def is_in(self, crosser: Crosser, area: shapely.Geometry) -> bool:
        """Tell whether somebody is on some ground, or may yet be."""
        at = self._areas.touches_m(crosser.connection, crosser.visit.kind, area)
        return bool(((at >= crosser.from_m - 1) & (at <= crosser.to_m)).any())

    def blocked_by(
        self, crosser: Crosser, calls: Mapping[int, Call], known: Collection[int]
    ) -> set[int]:
        """Return the groups that must not open because of somebody, beyond those `known`."""
        visit, areas = crosser.visit, self._areas.areas
        foes = {k for own in crosser.groups for k in self._areas.foes[own] if k < len(areas)}
        foes = foes.difference(crosser.groups, known)
        if visit.stands and self._waits_for_second_line(crosser):
            # It is waiting for one of those very windows. Only the crossings stay shut, since SUMO
            # may ride through the people on them, and not one on which that line's queue stands.
            foes &= self._crossings
            if crosser.second:
                crosser = replace(crosser, from_m=visit.position_m + AT_SECOND_LINE_M)
        blocked = {k for k in foes if self.is_in(self._when_met(crosser, k, calls), areas[k])}
        # People start on green whatever comes, so even a turn that gives way must be able to stop.
        near_m = visit.stopping_place_m + _NOTICE_S * visit.speed_m_s + _NOTICE_M
        committed = replace(crosser, to_m=min(crosser.to_m, near_m))
        red = self._crossings.difference(self._windows.green_s, known)
        return blocked | {k for k in red if self.is_in(committed, areas[k])}

    def _waits_for_second_line(self, crosser: Crosser) -> bool:
        """Tell whether a cyclist has a second line ahead, or is behind one who has."""
        entry = crosser.connection.entry.id
        return any(other.second and other.connection.entry.id == entry for other in self.all)

    def _when_met(self, crosser: Crosser, group: int, calls: Mapping[int, Call]) -> Crosser:
        """Return what will be left of a way when a motor lane's first user could get there."""
        if not self._areas.ways[group][0].entry:
            return crosser
        visit, first = crosser.visit, calls.get(group, Call()).users[:1]
        way = self._areas.way_of[crosser.connection.id]
        starting_s = math.sqrt(2 * (self._areas.run_up_m(group, way) + 1) / _STARTING_M_S2)
        in_s = min(starting_s, _STARTING_S if first and first[0].has_queued else _ENTERING_S)
        speed = visit.speed_m_s + (0 if visit.stands else visit.kind.acceleration_m_s2 * in_s / 2)
        speed = min(speed, crosser.connection.speed_limit_m_s)
        return replace(crosser, from_m=crosser.from_m + in_s * speed)
