"""Protected windows: green for those who have no slot, when they are there."""

from collections.abc import Collection, Mapping
from functools import cached_property

from gcc_sumo.model.control_zone import ControlZone, SignalGroup
from gcc_sumo.planning.online.calls import Call
from gcc_sumo.planning.online.conflict_areas import ConflictAreas, Way
from gcc_sumo.planning.online.stages import Stages
from gcc_sumo.planning.signals.stages import LEAST_YELLOW_S

_LEAST_GREEN_S, _WALK_S = 3.0, 5.0
_CYCLING_M_S = 7.0
_SPARE_YELLOW_S = 0.2


class ProtectedWindows:
    """The groups whose turn it is have green, but for those of their ways that a slot crosses."""

    def __init__(self, zone: ControlZone, areas: ConflictAreas) -> None:
        self._groups, self._areas, braking = zone.groups, areas, zone.site.profile.braking_m_s2
        self._yellows_s = [_yellow_s(group, braking) for group in zone.groups]
        self.green_s: dict[int, float] = {}
        self.yellow_s: dict[int, float] = {}
        """Since when each group has shown that colour."""
        self._crossed: Collection[Way] = ()
        self.opened = 0

    @cached_property
    def _stages(self) -> Stages:
        return Stages(self._areas.foes)

    def end_windows(
        self, now_s: float, calls: Mapping[int, Call], entering: Collection[int]
    ) -> None:
        """End each green that is no longer used or has had its turn, and each yellow.

        A yellow goes on while somebody who cannot stop is `entering`: one who turns takes longer.
        """
        areas, shown = self._areas, {*self.green_s, *self.yellow_s}
        arrows = (areas.arrow(k) for k in self.green_s if not areas.foes[areas.arrow(k)] & shown)
        self._stages.update(now_s, calls, {*self.green_s, *arrows})
        for group, since_s in list(self.green_s.items()):
            least_s = _WALK_S if self._groups[group].kerbs else _LEAST_GREEN_S
            if now_s >= since_s + least_s and group not in self._stages.members:
                del self.green_s[group]
                self.yellow_s[group] = now_s
        for group, since_s in list(self.yellow_s.items()):
            if now_s >= since_s + self._yellows_s[group] and group not in entering:
                del self.yellow_s[group]

    def start_windows(
        self, now_s: float, blocked: Collection[int], crossed: Collection[Way]
    ) -> None:
        """Open windows, given the groups `blocked` by people and the ways `crossed` by slots."""
        areas, shown, self._crossed = self._areas, {*self.green_s, *self.yellow_s}, crossed
        due = {k for k in self._stages.members if k < len(self._groups) and k not in self.green_s}
        late = {k for k in due if k in shown or k in blocked or areas.foes[k] & shown}
        for group in sorted(due - late):
            free = [way for way in areas.ways[group] if way not in crossed]
            if free and not any(other.group in late for x in free for other in areas.beside[x]):
                self.green_s[group] = now_s
                self.opened += 1

    def expected_s(self, group: int, now_s: float) -> float:
        """Return the soonest that a group is expected to have green."""
        ending = (k for k in self.yellow_s if k == group or k in self._areas.foes[group])
        clear_s = max((self.yellow_s[k] + self._yellows_s[k] for k in ending), default=now_s)
        return max(clear_s, self._stages.expected_s.get(group, now_s))

    def has_arrow(self, group: int) -> bool:
        """Tell whether those to whom a group's turn gives way are kept back for it."""
        return self._areas.arrow(group) in self._stages.members

    def is_shown(self, group: int) -> bool:
        """Tell whether a group has green or yellow."""
        return group in self.green_s or group in self.yellow_s

    def is_open(self, way: Way) -> bool:
        """Tell whether a way has green."""
        return way.group in self.green_s and way not in self._crossed

    def is_closing(self, way: Way) -> bool:
        """Tell whether a way has yellow."""
        return way.group in self.yellow_s and way not in self._crossed

    def colours(self) -> dict[int, str]:
        """Return the letter of each place in the signal's state."""
        shown = {}
        for group, ways in zip(self._groups, self._areas.ways, strict=True):
            for way in ways:
                other = "y" if self.is_closing(way) and not group.kerbs else "r"
                for index in way.indices:
                    green = "g" if index in group.yielding else "G"
                    shown[index] = green if self.is_open(way) else other
        return shown


def _yellow_s(group: SignalGroup, braking_m_s2: float) -> float:
    """Return the time in which all who cannot stop reach the line, as for our signals."""
    speeds = [lane.speed_m_s if lane.allowed else _CYCLING_M_S for lane in group.approaches]
    if not speeds:
        return 1.0
    return max(LEAST_YELLOW_S, max(speeds) / (2 * braking_m_s2) + _SPARE_YELLOW_S)
