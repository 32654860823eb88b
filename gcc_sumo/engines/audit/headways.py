"""Measure tail-to-tip headways at every conflict point."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gcc_sumo.model.junction import Floats, Junction, Movement, conflict_points
from gcc_sumo.model.profile import Profile


@dataclass(frozen=True, slots=True)
class Headway:
    """A headway, the least allowed, when it was seen, and the leader's and follower's indices."""

    seconds: float
    limit_s: float
    time_s: float
    vehicles: tuple[int, int]


class HeadwayLog:
    """Collects when each tip and tail pass each point."""

    def __init__(self, junction: Junction) -> None:
        self._profiles: dict[int, Profile] = {}
        self._marks: dict[str, dict[int, float]] = defaultdict(dict)
        for number, point in enumerate(conflict_points(junction.movements.values())):
            for movement, position in point.items():
                self._marks[movement][number] = position
        self._passages: dict[int, list[tuple[float, float, int, str]]] = defaultdict(list)

    def add(
        self,
        vehicle: int,
        movement: Movement,
        length_m: float,
        profile: Profile,
        times: Floats,
        tips: Floats,
    ) -> None:
        """Record a vehicle from its tip's position over time."""
        self._profiles[vehicle], marks = profile, self._marks[movement.id]
        at = np.array(list(marks.values()))
        fronts, backs = (
            np.interp(x, tips, times, right=np.nan).tolist() for x in (at, at + length_m)
        )
        for number, front, back in zip(marks, fronts, backs, strict=True):
            if not math.isnan(back):
                self._passages[number].append((front, back, vehicle, movement.entry.id))

    def all(self) -> Iterator[tuple[str, Headway]]:
        """Yield each headway, as crossing or following. The follower's profile sets its limit."""
        for passages in self._passages.values():
            passages.sort()
            for (_, back, leader, lane), (front, _, follower, own) in pairwise(passages):
                profile = self._profiles[follower]
                limit = profile.following_headway_s if lane == own else profile.crossing_headway_s
                kind = "following" if lane == own else "crossing"
                yield kind, Headway(front - back, limit, front, (leader, follower))

    def least(self) -> dict[str, list[Headway]]:
        """Return the least crossing and following headways: one for each limit that applied."""
        least: dict[str, dict[float, Headway]] = {"crossing": {}, "following": {}}
        for kind, seen in self.all():
            if seen.seconds < least[kind].setdefault(seen.limit_s, seen).seconds:
                least[kind][seen.limit_s] = seen
        return {name: list(found.values()) for name, found in least.items()}
