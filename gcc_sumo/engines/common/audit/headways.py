"""Measure tail-to-tip headways at every conflict point."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.model.junction import Floats, Movement, conflict_points

_REACTION_STEPS = 1


class Headway(NamedTuple):
    """A crossing or following headway, the least allowed, and when it was seen."""

    seconds: float
    limit_s: float
    time_s: float
    kind: str
    leader: Passage
    follower: Passage
    could_stop: bool
    """Whether the follower could still stop short, for as long as the leader might have."""


class HeadwayLog:
    """Collects when each tip and tail pass each point."""

    def __init__(self, movements: Collection[Movement]) -> None:
        self._marks: dict[str, dict[int, float]] = defaultdict(dict)
        for number, point in enumerate(conflict_points(movements)):
            for movement, position in point.items():
                self._marks[movement][number] = position
        self._times: dict[int, list[tuple[float, float, float, float, Passage]]] = defaultdict(list)

    def add(self, passage: Passage, times: Floats, tips: Floats) -> None:
        """Record a vehicle from its tip's position over time."""
        assert passage.movement
        marks, stops = self._marks[passage.movement.id], (tips, tips)
        at = np.array(list(marks.values()))
        if passage.emergency_m_s2 < math.inf and len(tips) > 1:
            moves = np.diff(tips, prepend=tips[0])
            braked = tips + (moves / (times[1] - times[0])) ** 2 / (2 * passage.emergency_m_s2)
            stops = (
                np.maximum.accumulate(braked + _REACTION_STEPS * moves),
                np.maximum.accumulate(braked),
            )
        places = (at, at + passage.kind.length_m) * 2
        columns = (
            np.interp(x, reached, times, right=np.nan).tolist()
            for x, reached in zip(places, (tips, tips, *stops), strict=True)
        )
        for number, front, back, must_enter, must_clear in zip(marks, *columns, strict=True):
            if not math.isnan(back):
                self._times[number].append((front, back, must_enter, must_clear, passage))

    def __iter__(self) -> Iterator[Headway]:
        """Yield each headway. The follower's profile sets its limit."""
        for seen in self._times.values():
            seen.sort(key=lambda row: row[0])
            for (_, back, _, cleared, leader), (front, _, enters, _, follower) in pairwise(seen):
                assert leader.movement
                assert follower.movement
                kind, limit = "crossing", follower.profile.crossing_headway_s
                if leader.movement.entry.id == follower.movement.entry.id:
                    kind, limit = "following", follower.profile.following_headway_s
                yield Headway(front - back, limit, front, kind, leader, follower, cleared <= enters)
