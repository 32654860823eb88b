"""Protected windows: green for those who cannot be given a slot, when they are there."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from gcc_sumo.model.surroundings import Place, SignalGroup

_LEAST_GREEN_S, _WALK_S, _LONGEST_GREEN_S = 3.0, 5.0, 30.0
_LONGEST_DEFERRAL_S = 20.0
_JOINING_S = 20.0
_SHORT_GREEN_S = 10.0  # a crossing takes long to clear, and lets a crowd on at once
_LONGEST_NOTICE_S = 20.0  # slots that are booked for later than this are taken back


@dataclass(frozen=True)
class Presence:
    """The signal groups at which something is seen."""

    calling: Collection[int]
    blocked: Collection[int]
    """Somebody without a slot has still to pass over these groups' ground."""
    owed: Collection[int] = ()
    """These groups' windows have kept an automated vehicle waiting for long."""
    overdue: Collection[int] = ()
    """These have kept one so long that none of them may open until it has its slot."""


class Protection:
    """Each called group reserves a window after the slots booked so far.

    The oldest call goes first, and for a while others that it does not cross may join it. A call
    is put off briefly if automated vehicles have long been waiting to cross its ground.
    """

    def __init__(self, place: Place, foes: Sequence[set[int]]) -> None:
        self._groups, self._foes, braking = place.groups, foes, place.site.profile.braking_m_s2
        self._yellows_s = [_yellow_s(group, braking) for group in place.groups]
        self._called_s: dict[int, float] = {}
        self._due_s: dict[int, float] = {}
        self._stage_s = -math.inf
        self.reserved_s: dict[int, float] = {}
        """When each reserved window is due to open."""
        self.green_s: dict[int, float] = {}
        self.yellow_s: dict[int, float] = {}
        """Since when each group has shown that colour."""
        self.opened = 0

    def end_windows(self, now_s: float, seen: Presence) -> None:
        """End each green that is no longer used or has had its turn, and each yellow."""
        for group, since_s in list(self.green_s.items()):
            least_s = _WALK_S if self._groups[group].kerbs else _LEAST_GREEN_S
            wanted = group in seen.owed or self._foes[group] & self._called_s.keys()
            longest_s = _SHORT_GREEN_S if self._groups[group].kerbs else _LONGEST_GREEN_S
            over = wanted and now_s >= since_s + longest_s
            if over or (now_s >= since_s + least_s and group not in seen.calling):
                del self.green_s[group]
                self.yellow_s[group] = now_s
        for group, since_s in list(self.yellow_s.items()):
            if now_s >= since_s + self._yellows_s[group]:
                del self.yellow_s[group]

    def start_windows(
        self, now_s: float, seen: Presence, booked_until_s: Callable[[int], float | None]
    ) -> None:
        """Reserve and open windows. `booked_until_s` gives when a group's ground will be clear."""
        waiting = [g for g in seen.calling if g not in self.green_s]
        self._called_s = {g: self._called_s.get(g, now_s) for g in sorted(waiting)}
        self.reserved_s = {g: at for g, at in self.reserved_s.items() if g in self._called_s}
        self._due_s = {g: at for g, at in self._due_s.items() if g in self._called_s}
        taken, passed_over = {*self.reserved_s, *self.green_s, *self.yellow_s}, set[int]()
        for group in sorted(self._called_s.keys() - taken, key=self._called_s.__getitem__):
            joins = (self.reserved_s or self.green_s) and now_s < self._stage_s + _JOINING_S
            foes = self._foes[group]
            if (
                group in seen.overdue
                or foes & taken
                or (foes & passed_over and not joins)
                or (
                    group in seen.owed
                    and not joins
                    and now_s < self._due_s.setdefault(group, now_s) + _LONGEST_DEFERRAL_S
                )
            ):
                passed_over.add(group)
            else:
                self._stage_s = self._stage_s if joins else now_s
                taken.add(group)
                clear_s = booked_until_s(group) or now_s
                self.reserved_s[group] = min(clear_s, now_s + _LONGEST_NOTICE_S)
        for group in list(self.reserved_s):
            if booked_until_s(group) is None and group not in seen.blocked:
                del self.reserved_s[group], self._called_s[group]
                self.green_s[group] = now_s
                self.opened += 1

    def closes_s(self, group: int) -> float:
        """Return the time by which a vehicle with a slot must have left a group's ground."""
        if group in self.green_s or group in self.yellow_s:
            return -math.inf
        return self.reserved_s.get(group, math.inf)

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
