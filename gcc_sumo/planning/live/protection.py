"""Protected windows: green for those who cannot be given a slot, when they are there."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

import shapely

from gcc_sumo.model.junction import Lane
from gcc_sumo.model.surroundings import Place, SignalGroup

_LEAST_GREEN_S, _WALK_S, _LONGEST_GREEN_S = 3.0, 5.0, 30.0
_LONGEST_DEFERRAL_S = 40.0
_MOTOR_HALF_WIDTH_M = 1.3
_WAITING_SPOT_M = 3.0


@dataclass(frozen=True)
class Presence:
    """The signal groups at which something is seen."""

    calling: Collection[int]
    occupied: Collection[int]
    """Somebody without a slot is on these groups' lanes."""
    owed: Collection[int] = ()
    """These groups' windows have kept an automated vehicle waiting for long."""


class Protection:
    """Each called group reserves a window after the slots booked so far, the oldest call first."""

    def __init__(self, place: Place, swept: Sequence[Sequence[shapely.Geometry]]) -> None:
        """Take, for each group, the ground that motor vehicles cover on its ways."""
        self._groups, braking = place.groups, place.site.profile.braking_m_s2
        self.areas = [
            shapely.union_all([*own, *map(_ground, group.lanes)])
            for group, own in zip(place.groups, swept, strict=True)
        ]
        self._foes = [
            {k for k, other in enumerate(self.areas) if k != own and area.intersects(other)}
            for own, area in enumerate(self.areas)
        ]
        self._yellows_s = [_yellow_s(group, braking) for group in place.groups]
        self._called_s: dict[int, float] = {}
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
            over = wanted and now_s >= since_s + _LONGEST_GREEN_S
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
        taken = {*self.reserved_s, *self.green_s, *self.yellow_s}
        for group in sorted(self._called_s, key=self._called_s.__getitem__):
            deferred = group in seen.owed and now_s < self._called_s[group] + _LONGEST_DEFERRAL_S
            blocked = self._foes[group] & {*taken, *seen.occupied} or group in self.yellow_s
            if group not in self.reserved_s and not deferred and not blocked:
                self.reserved_s[group] = booked_until_s(group) or now_s
            taken.add(group)
        for group in list(self.reserved_s):
            if booked_until_s(group) is None and self._foes[group].isdisjoint(seen.occupied):
                del self.reserved_s[group], self._called_s[group]
                self.green_s[group] = now_s
                self.opened += 1

    def closes_s(self, group: int) -> float:
        """Return the time by which a vehicle with a slot must have left a group's ground."""
        if group in self.green_s or group in self.yellow_s:
            return -math.inf
        return self.reserved_s.get(group, math.inf)

    def colour(self, group: int) -> str:
        """Return a group's signal. Where its own ways cross, SUMO's rules of yielding apply."""
        own = self._groups[group]
        if group in self.green_s:
            return "g" if sum(lane.id[0] != ":" for lane in own.approaches) > 1 else "G"
        return "y" if group in self.yellow_s and not own.kerbs else "r"


def waiting_spot(lane: Lane) -> shapely.Geometry:
    """Return the ground on which a two-stage turn waits, at the end of a lane."""
    return _ground(lane).intersection(shapely.Point(lane.shape[-1]).buffer(_WAITING_SPOT_M))


def _ground(lane: Lane) -> shapely.Geometry:
    half = _MOTOR_HALF_WIDTH_M if lane.allowed else lane.width_m / 2
    return shapely.LineString(lane.shape).buffer(half, cap_style="flat")


def _yellow_s(group: SignalGroup, braking_m_s2: float) -> float:
    """Return the time in which all who cannot stop reach the line: a second, and braking."""
    speeds = [lane.speed_m_s if lane.allowed else 7.0 for lane in group.approaches]
    return 1 + max(speeds, default=0.0) / (2 * braking_m_s2)
