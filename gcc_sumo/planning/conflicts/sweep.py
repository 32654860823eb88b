"""Sweep vehicle bodies along their paths, and find the positions at which two touch."""

from collections.abc import Callable

import numpy as np
import shapely

from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.vehicles import SizeClass
from gcc_sumo.planning.rectangles import touching

SAMPLE_M = 0.2
CLEARANCE_M = 0.05
"""Added all round each body."""

Touch = tuple[Floats, Floats]
"""Two vehicles' positions, for pairs of their bodies that touch."""

Path = Callable[[Floats], Floats]
"""Gives x and y, in a last axis, at some positions."""


class Sweep:
    """A size class's rectangle at every `SAMPLE_M` of a movement.

    As in SUMO, the middle of the front is on the path, and the body lies toward the point of the
    path one vehicle length back. Each rectangle is stretched to cover the gaps between samples.
    """

    def __init__(self, movement: Movement, size: SizeClass, longest_m: float) -> None:
        end = movement.length_m + size.length_m + longest_m + 1
        self.positions = np.arange(-round(longest_m + 2), end, SAMPLE_M)
        # In a turn a short body runs wider than a long one, so the hull of both is swept.
        lengths = (size.shortest_m, size.length_m)
        width, stretch = size.width_m + 2 * CLEARANCE_M, SAMPLE_M / 2 + CLEARANCE_M
        corners = [_corners(movement.points, self.positions, x, width, stretch) for x in lengths]
        self._bodies = _hulls(np.hstack(corners))
        self._boxes = boxes(np.hstack(corners[::-1]))

    def area(self, start_m: float, end_m: float) -> shapely.Geometry:
        """Return the ground that the body covers while its tip is between two positions."""
        within = (self.positions >= start_m) & (self.positions <= end_m)
        return shapely.union_all(self._bodies[within][::2])

    def positions_in(self, area: shapely.Geometry) -> Floats:
        """Return the positions at which the body is on some ground."""
        shapely.prepare(area)
        return np.asarray(self.positions[shapely.intersects(area, self._bodies)])

    def contacts(self, other: "Sweep") -> Touch:
        """Return this and the other vehicle's positions, for pairs of bodies that touch.

        For each of this one's positions, the other's first and last say all that matters.
        """
        maybe, ends = touching(self._boxes, other._boxes), []
        for order in (slice(None), slice(None, None, -1)):
            rows = np.flatnonzero(maybe.any(axis=1))
            while len(rows):  # look inward from one end, until the bodies themselves touch
                columns = np.arange(len(other._boxes))[order][maybe[rows, order].argmax(axis=1)]
                hit = shapely.intersects(self._bodies[rows], other._bodies[columns])
                ends.append((rows[hit], columns[hit]))
                maybe[rows[~hit], columns[~hit]] = False
                rows = rows[~hit][maybe[rows[~hit]].any(axis=1)]
        i, j = np.concatenate([np.zeros((2, 0), int), *ends], axis=1)
        return self.positions[i], other.positions[j]


def queueing_gap_m(movement: Movement, length_m: float, width_m: float, least_m: float) -> float:
    """Return the least gap, from `least_m` up, at which two equal bodies clear a turn in line."""
    at, gap = np.arange(0, movement.length_m + length_m, SAMPLE_M), least_m
    leaders = _hulls(_corners(movement.points, at, length_m, width_m, 0))
    while shapely.intersects(
        leaders, _hulls(_corners(movement.points, at - length_m - gap, length_m, width_m, 0))
    ).any():
        gap += SAMPLE_M / 2
    return round(gap, 2)


def boxes(corners: np.ndarray) -> Floats:
    """Return a rectangle round each row, along its first side, in the form of `rectangles`."""
    heading = np.exp(1j * np.angle(corners[:, 0] - corners[:, 3]))
    turned = corners * heading.conj()[:, None]
    low, high = (f(turned.real, axis=1) + 1j * f(turned.imag, axis=1) for f in (np.min, np.max))
    half = (high - low) / 2 + 1e-6 + 1e-6j
    return np.column_stack([(low + high) / 2 * heading, heading, half]).view(float)


def _hulls(corners: np.ndarray) -> np.ndarray:
    outlines = shapely.linestrings(np.stack([corners.real, corners.imag], axis=-1))
    return np.asarray(shapely.convex_hull(outlines))


def _corners(path: Path, at: Floats, length_m: float, width_m: float, extra: float) -> np.ndarray:
    tip, tail = (path(at - back) @ [1, 1j] for back in (0, length_m))
    return corners(tip, tail, length_m, width_m, extra)


def corners(
    tip: np.ndarray, tail: np.ndarray, length_m: float, width_m: float, extra: float
) -> np.ndarray:
    """Return bodies that lie from their tips toward their tails, longer by `extra` at each end."""
    heading = np.exp(1j * np.angle(tip - tail))
    side = 0.5j * width_m
    outline = [extra + side, extra - side, -length_m - extra - side, -length_m - extra + side]
    return np.asarray(tip[:, None] + heading[:, None] * outline)
