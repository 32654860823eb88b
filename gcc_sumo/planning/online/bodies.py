"""The ground that a claim covers, and the separation rule at each place where two can touch."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import accumulate, product
from typing import NamedTuple

import numpy as np

from gcc_sumo.model.junction import Floats, Lane, Movement
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.vehicles import SizeClass
from gcc_sumo.planning.conflicts.sweep import CLEARANCE_M, SAMPLE_M, Path, Touch, boxes, corners
from gcc_sumo.planning.rectangles import touching_runs

SWEPT_BEFORE_M, SWEPT_PAST_M = 34.0, 20.0


class LaneChange(NamedTuple):
    """The stretch on which a vehicle moves over, a lane each step, and its top speed there."""

    start_m: float
    end_m: float
    speed_m_s: float
    old: Lane
    new: Lane


class Body:
    """A size of vehicle on a path through a region, as a box at every `SAMPLE_M`."""

    def __init__(self, way: Movement, size: SizeClass, step_s: float, out_m: float) -> None:
        self.way, self.size = way, size
        self.clear_m = way.length_m + size.length_m
        """The tip's position when the tail leaves the region."""
        self.out_m = self.clear_m + out_m
        """Its position when the claim ends: no turning vehicle swings that far along the exit."""
        self.positions = np.arange(-SWEPT_BEFORE_M, self.clear_m + SWEPT_PAST_M, SAMPLE_M)
        starts_m = accumulate((lane.length_m for lane in way.lanes), initial=-way.entry.length_m)
        self.starts_m = {x.id: at_m for x, at_m in zip(way.lanes, starts_m, strict=False)}
        self.changes = [self._change(old, step_s) for old in way.changed_from]

    @cached_property
    def motion(self) -> Motion:
        """The body as the separation rule takes it, following for as far as it is swept."""
        way = replace(self.way, exit=replace(self.way.exit, length_m=SWEPT_PAST_M))
        return Motion(way, self.size, way.speed_limit_m_s, SWEPT_BEFORE_M)

    @cached_property
    def boxes(self) -> Floats:
        """Each box holds every pose between two samples, so a fold in a lane's shape widens it."""
        own = partial(_points, self.way)
        tips, tails = list[Path]([own]), list[Path]([own])
        if self.changes:
            tips.append(self._before_changes)
            tails += [self._before_changes, self._beside_changes]
        lengths_m = dict.fromkeys((self.size.length_m, self.size.shortest_m))
        width_m, poses = self.size.width_m + 2 * CLEARANCE_M, list[Floats]()
        at = np.append(self.positions, self.positions[-1] + SAMPLE_M) - SAMPLE_M / 2
        for tip, tail, length_m in product(tips, tails, lengths_m):
            own_corners = corners(tip(at), tail(at - length_m), length_m, width_m, CLEARANCE_M)
            if tail == self._beside_changes:  # only once it is on the road where it changes
                near = [(at >= x.start_m) & (at <= x.end_m + length_m) for x in self.changes]
                own_corners = np.where(np.any(near, axis=0)[:, None], own_corners, poses[0])
            poses.append(own_corners)
        return boxes(np.hstack([x[rows] for x in poses for rows in (np.s_[:-1], np.s_[1:])]))

    def touches(self, other: "Body") -> Iterator[Touch]:
        """Yield the positions at which two bodies touch, for each separate place."""
        own, theirs = self._span(other), other._span(self)
        return touches(
            self.positions[own], self.boxes[own], other.positions[theirs], other.boxes[theirs]
        )

    def _span(self, other: "Body") -> slice:
        """Leave out what is swept only so that one body can follow another."""
        in_line, merges = self.way.entry == other.way.entry, self.way.exit == other.way.exit
        start_m = -math.inf if in_line else -self.way.entry.length_m
        ends_m = (start_m, math.inf if merges else self.out_m)
        return slice(*self.positions.searchsorted(ends_m))

    def _change(self, old: Lane, step_s: float) -> LaneChange:
        new = next(lane for lane in self.way.lanes if lane.edge == old.edge)
        seconds = (abs(new.index - old.index) + 1) * step_s
        span_m = min(new.length_m, new.speed_m_s * seconds + 1)
        start_m = -span_m if new is self.way.entry else self.starts_m[new.id]
        return LaneChange(start_m, start_m + span_m, 0.9 * span_m / seconds, old, new)

    def _before_changes(self, at: Floats) -> np.ndarray:
        """Return the path of a vehicle that changes lanes as late as it may."""
        points = _points(self.way, at)
        for x in self.changes:
            on = (at >= self.starts_m[x.new.id]) & (at <= x.end_m)
            points += on * (complex(*x.old.shape[0]) - complex(*x.new.shape[0]))
        return points

    def _beside_changes(self, at: Floats) -> np.ndarray:
        """Return where SUMO may put the tail after a change: beside the lane that it came by."""
        points = _points(self.way, at)
        for x in self.changes:
            on = (at < self.starts_m[x.new.id]) & (at > x.start_m - self.size.length_m - 1)
            points += on * (complex(*x.new.shape[0]) - complex(*x.old.shape[0]))
        return points


def touches(at: Floats, own: Floats, other_at: Floats, other: Floats) -> Iterator[Touch]:
    """Yield the positions of two rows of boxes that touch, for each separate place."""
    runs = touching_runs(own, other)
    for place in np.unique(runs[:, 3]):
        rows, first, last, _ = runs[runs[:, 3] == place].T
        yield at[np.tile(rows, 2)], other_at[np.concatenate([first, last])]


def crosswalk_box(lane: Lane) -> Floats:
    """Return the box of a pedestrian crossing."""
    start, end = (np.array([complex(*lane.shape[k])]) for k in (0, -1))
    return boxes(corners(end, start, float(abs(end - start)[0]), lane.width_m, 0.0))


def _points(way: Movement, at: Floats) -> np.ndarray:
    """Return a path's points as complex numbers. Past its ends it goes straight on."""
    on = at.clip(1e-6 - way.entry.length_m, way.length_m + way.exit.length_m)
    chords = [complex(*x[-1]) - complex(*x[0]) for x in (way.entry.shape[:2], way.exit.shape[-2:])]
    before, after = np.exp(1j * np.angle(chords))
    return np.asarray(way.points(on) @ [1, 1j] + (at - on) * np.where(at < on, before, after))
