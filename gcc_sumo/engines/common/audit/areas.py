"""Tell which junction a point is nearest to, and how far outside it the point lies."""

from collections.abc import Collection, Sequence

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats, Junction, Movement

NEAR_M = 30.0
"""The audit covers whoever has their tip this close to a junction."""

_SIDES = np.exp(2j * np.pi * np.arange(32) * 13 / 32)  # in an order that soon rules a junction out


class JunctionAreas:
    """Each junction's area is a convex polygon drawn tightly around its outline and its paths."""

    def __init__(self, junctions: Sequence[tuple[Junction, Collection[Movement]]]) -> None:
        self.ids = [junction.id for junction, _ in junctions]
        reaches = []
        for junction, movements in junctions:
            paths = (point for way in movements for lane in way.via for point in lane.shape)
            points = np.array([*junction.outline, *paths]) @ [1, 1j]
            reaches.append((points[:, None] * _SIDES.conj()).real.max(axis=0))
        self._reaches_m = np.array(reaches)

    def locate(self, points: np.ndarray) -> tuple[np.ndarray, Floats]:
        """Return each point's nearest junction, and its distance, which is negative inside."""
        return _nearest(points, _SIDES, self._reaches_m)


@njit(cache=True)
def _nearest(points: np.ndarray, sides: np.ndarray, reaches_m: Floats) -> tuple[np.ndarray, Floats]:
    nearest, distances_m = np.zeros(len(points), np.int64), np.full(len(points), np.inf)
    for row, point in enumerate(points):
        first = nearest[max(row - 1, 0)]  # the last point's junction is likely this one's too
        for turn in range(len(reaches_m)):
            junction, outside_m = (first + turn) % len(reaches_m), -np.inf
            for k, side in enumerate(sides):
                along_m = point.real * side.real + point.imag * side.imag
                outside_m = max(outside_m, along_m - reaches_m[junction, k])
                if outside_m >= distances_m[row]:
                    break
            if outside_m < distances_m[row]:
                nearest[row], distances_m[row] = junction, outside_m
    return nearest, distances_m
