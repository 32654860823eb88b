"""Protected windows: green for those who cannot be given a slot, when they are there."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from gcc_sumo.model.control_zone import ControlZone, SignalGroup
from gcc_sumo.planning.online.stages import Call, Stages

_LEAST_GREEN_S, _WALK_S = 3.0, 5.0
_LONGEST_NOTICE_S = 20.0  # slots that are booked for later than this are taken back


@dataclass(frozen=True)
class Detections:
    """What is seen at the signal groups."""

    calls: Mapping[Call, int]
    """The number of people behind each call."""
    blocked: Collection[int]
    """Somebody without a slot has still to pass over these groups' ground."""
    waited_s: Mapping[Call, float]
    """The longest that anybody behind each call has been waiting."""


class ProtectedWindows:
    """Each group whose turn it is reserves a window after the slots booked so far."""

    def __init__(self, zone: ControlZone, foes: Sequence[set[int]]) -> None:
        self._groups, self._foes, braking = zone.groups, foes, zone.site.profile.braking_m_s2
        self._yellows_s = [_yellow_s(group, braking) for group in zone.groups]
        self._stages = Stages(foes)
        self.reserved_s: dict[int, float] = {}
        """When each reserved window is due to open."""
        self.green_s: dict[int, float] = {}
        self.yellow_s: dict[int, float] = {}
        """Since when each group has shown that colour."""
        self.opened = 0

    def end_windows(self, now_s: float, seen: Detections) -> None:
        """End each green that is no longer used or has had its turn, and each yellow."""
        self._stages.update(now_s, seen.calls, seen.waited_s, self.green_s)
        for group, since_s in list(self.green_s.items()):
            least_s = _WALK_S if self._groups[group].kerbs else _LEAST_GREEN_S
            if now_s >= since_s + least_s and group not in self._stages.members:
                del self.green_s[group]
                self.yellow_s[group] = now_s
        for group, since_s in list(self.yellow_s.items()):
            if now_s >= since_s + self._yellows_s[group]:
                del self.yellow_s[group]

    def start_windows(
        self, now_s: float, seen: Detections, booked_until_s: Callable[[int], float | None]
    ) -> None:
        """Reserve and open windows. `booked_until_s` gives when a group's ground will be clear."""
        shown = {*self.green_s, *self.yellow_s}
        due = sorted(g for g in self._stages.members - shown if isinstance(g, int))
        before, self.reserved_s = self.reserved_s, {}
        for group in due:
            clear_s = booked_until_s(group)
            if clear_s is None and group not in seen.blocked and not self._foes[group] & shown:
                self.green_s[group] = now_s
                self.opened += 1
            else:
                notice_s = min(clear_s or now_s, now_s + _LONGEST_NOTICE_S)
                self.reserved_s[group] = before.get(group, notice_s)

    def is_shown(self, group: int) -> bool:
        """Tell whether a group has green or yellow."""
        return group in self.green_s or group in self.yellow_s

    def closes_s(self, group: int) -> float:
        """Return the time by which a vehicle with a slot must have left a group's ground."""
        return -math.inf if self.is_shown(group) else self.reserved_s.get(group, math.inf)

    def colour(self, group: int) -> str:
        """Return a group's signal."""
        own = self._groups[group]
        if group in self.green_s:
            return "g" if own.yields else "G"
        return "y" if group in self.yellow_s and not own.kerbs else "r"


def _yellow_s(group: SignalGroup, braking_m_s2: float) -> float:
    """Return the time in which all who cannot stop reach the line: a second, and braking."""
    speeds = [lane.speed_m_s if lane.allowed else 7.0 for lane in group.approaches]
    return 1 + max(speeds, default=0.0) / (2 * braking_m_s2)
