"""Join the ways across single nodes into paths through a whole region."""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.ops import substring

from gcc_sumo.model.junction import Lane, Movement

_STRAIGHT_DEG, _BACK_DEG = 45, 150
_STEP_M, _TREND_M, _SPREAD_M, _DRAWN_TO_M = 0.5, 2.5, 10.0, 0.02


def paths_through(ways: Iterable[Movement], inner_roads: Collection[str]) -> list[Movement]:
    """Return a path from each approach lane to each exit lane that it reaches.

    It has the fewest changes of lane, and is then the shortest. A path for cars is preferred.
    """
    leaving: dict[str, list[Movement]] = defaultdict(list)
    for way in ways:
        leaving[way.entry.edge].append(way)
    paths: dict[str, Movement] = {}
    for first in (own for edge, own in leaving.items() if edge not in inner_roads):
        paths |= {way.id: way for way in first if way.exit.edge not in inner_roads}
    lanes = {x for own in leaving.values() for way in own for x in way.lanes if inner_roads}
    classes = sorted({name for x in lanes for name in x.allowed | (x.also_allowed & {"bicycle"})})
    classes.sort(key=lambda name: (name != "passenger", name == "bicycle"))
    kinds = {frozenset(x.id for x in lanes if x.permits(name)): name for name in classes[::-1]}
    entries = {way.entry for own in leaving.values() for way in own}
    for name in sorted(kinds.values(), key=classes.index):
        usable = {edge: [x for x in own if x.allows(name)] for edge, own in leaving.items()}
        for entry in sorted((x for x in entries if x.edge not in inner_roads), key=lambda x: x.id):
            for steps in _search(entry, usable, inner_roads):
                if (key := f"{entry.id}>{steps[-1].exit.id}") not in paths:
                    paths[key] = joined(steps)
    return list(paths.values())


def direct(paths: Iterable[Movement]) -> list[Movement]:
    """Return the paths that change lanes least, from each approach road to each exit road."""
    paths = list(paths)
    by_changes = sorted(paths, key=lambda way: -len(way.changed_from))
    fewest = {(way.entry.edge, way.exit.edge): len(way.changed_from) for way in by_changes}
    return [x for x in paths if len(x.changed_from) == fewest[x.entry.edge, x.exit.edge]]


def smoothed(way: Movement) -> Movement:
    """Return a path as one even line, with its jumps and folds spread over some metres.

    Its lanes keep their ids and their lengths. A jump is a change of lane, or a fault of drawing.
    """
    count = math.ceil(way.length_m / _STEP_M) + 1
    at, step_m = np.linspace(0, way.length_m + 1e-6, count + 1, retstep=True)
    points = way.points(at) @ [1, 1j]
    steps, apart_m = np.diff(points), at[1:, None] - at[1:]
    trends = np.exp(1j * np.angle((np.abs(apart_m) < _TREND_M) @ np.exp(1j * np.angle(steps))))
    is_odd = (steps * trends.conj()).real <= 0
    pairs = zip(way.lanes, way.lanes[1:], (*way.starts_m.values(), way.length_m), strict=False)
    jumps_m = [at_m + 1e-9 for a, b, at_m in pairs if math.dist(a.shape[-1], b.shape[0]) > 0.1]
    is_odd[np.searchsorted(at, jumps_m) - 1] = True
    faults = is_odd * (steps - trends * step_m)
    spread = np.cos(np.pi / 2 * (apart_m / _SPREAD_M).clip(-1, 1)) ** 2
    points = points[0] + np.r_[0, (steps - faults + spread @ (faults / spread.sum(0))).cumsum()]
    line = shapely.LineString(np.c_[points.real, points.imag]).simplify(_DRAWN_TO_M)
    ends = np.cumsum([0, *(lane.length_m for lane in way.via)]) / way.length_m
    shapes = (substring(line, a, b, normalized=True).coords for a, b in itertools.pairwise(ends))
    via = (replace(lane, shape=tuple(own)) for lane, own in zip(way.via, shapes, strict=True))
    return replace(way, via=tuple(via))


def _search(
    entry: Lane, leaving: Mapping[str, list[Movement]], inner_roads: Collection[str]
) -> Iterator[tuple[Movement, ...]]:
    """Yield the best steps to each exit lane. No path is on one road twice."""
    order, seen = itertools.count(), set()
    first = (way for way in leaving[entry.edge] if way.entry.id == entry.id)
    ahead: list[tuple[int, float, int, tuple[Movement, ...]]]
    ahead = sorted((0, way.length_m, next(order), (way,)) for way in first)
    while ahead:
        changes, length_m, _, steps = heapq.heappop(ahead)
        if (lane := steps[-1].exit).id in seen:
            continue
        seen.add(lane.id)
        if lane.edge not in inner_roads:
            yield steps
        for way in leaving.get(lane.edge, ()):
            if all(way.exit.edge != step.exit.edge for step in steps):
                more, more_m = abs(way.entry.index - lane.index), lane.length_m + way.length_m
                heapq.heappush(
                    ahead, (changes + more, length_m + more_m, next(order), (*steps, way))
                )


def joined(steps: Sequence[Movement]) -> Movement:
    """Return the path that some ways across successive nodes make."""
    if len(steps) == 1:
        return steps[0]
    entry, exit_lane = steps[0].entry, steps[-1].exit
    before, after = (np.diff(x, axis=0)[0] @ [1, 1j] for x in (entry.shape[-2:], exit_lane.shape))
    bend_deg = np.angle(after * np.conj(before), deg=True)
    turn = "t" if abs(bend_deg) > _BACK_DEG else "l" if bend_deg > 0 else "r"
    return Movement(
        entry=entry,
        via=tuple(lane for step in steps for lane in (step.entry, *step.via))[1:],
        exit=exit_lane,
        turn="s" if abs(bend_deg) < _STRAIGHT_DEG else turn,
        changed_from=tuple(a.exit for a, b in itertools.pairwise(steps) if a.exit != b.entry),
    )
