"""Measure tail-to-tip headways at every conflict point."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.model.junction import Floats, Movement, conflict_points

_REACTION_STEPS = 1
_ON_POINT_M = 1e-3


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


class _Passing(NamedTuple):
    front_s: float
    back_s: float
    must_enter_s: float
    must_clear_s: float
    lane: str
    """The lane on which it came to the point."""
    passage: Passage


class HeadwayLog:
    """Collects when each tip and tail pass each point."""

    def __init__(self, nodes: Iterable[Collection[Movement]]) -> None:
        """Take the ways across each node. Between nodes, paths cross only on bridges."""
        self._marks: dict[str, list[tuple[int, float, str]]] = defaultdict(list)
        points = ((ways, point) for ways in nodes for point in conflict_points(ways))
        for number, (ways, point) in enumerate(points):
            for way in (way for way in ways if way.id in point):
                self._marks[way.id].append((number, point[way.id], way.lane_before(point[way.id])))
        self._times: dict[int, list[_Passing]] = defaultdict(list)

    def add(self, passage: Passage, times: Floats, tips: Floats) -> None:
        """Record a vehicle from its tip's position over time."""
        steps = zip(passage.steps[: passage.steps_begun], passage.starts_m, strict=False)
        marks = [
            (k, start + at, lane) for way, start in steps for k, at, lane in self._marks[way.id]
        ]
        at, stops = np.array([at_m for _, at_m, _ in marks]), (tips, tips)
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
        for (number, at_m, lane), front, back, enters, clears in zip(marks, *columns, strict=True):
            if at_m >= tips[0] - _ON_POINT_M and not math.isnan(back):
                self._times[number].append(_Passing(front, back, enters, clears, lane, passage))

    def __iter__(self) -> Iterator[Headway]:
        """Yield each headway. The follower's profile sets its limit."""
        for seen in self._times.values():
            for one, two in pairwise(sorted(seen, key=lambda own: own.front_s)):
                leader, follower = one.passage, two.passage
                kind, limit = "crossing", follower.profile.crossing_headway_s
                if one.lane == two.lane or leader.steps[0].entry.id == follower.steps[0].entry.id:
                    kind, limit = "following", follower.profile.following_headway_s
                seconds, could_stop = two.front_s - one.back_s, one.must_clear_s <= two.must_enter_s
                yield Headway(seconds, limit, two.front_s, kind, leader, follower, could_stop)
