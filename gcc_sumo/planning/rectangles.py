"""Which rectangles touch. This is compiled."""

import math

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats

_NEAR = 5


def rectangles(fronts: Floats, towards: Floats, length_m: float, width_m: float) -> Floats:
    """Return the centre, unit axis, half length and half width of bodies that lie toward points."""
    axes = (towards - fronts) / np.linalg.norm(towards - fronts, axis=1, keepdims=True)
    halves = np.tile([length_m / 2, width_m / 2], (len(fronts), 1))
    return np.hstack([fronts + axes * length_m / 2, axes, halves])


@njit(cache=True, inline="always")
def _touch(first: Floats, i: int, second: Floats, j: int) -> bool:
    """Tell whether no side of either of two rectangles separates them."""
    ax, ay, long_a, wide_a = first[i, 2], first[i, 3], first[i, 4], first[i, 5]
    bx, by, long_b, wide_b = second[j, 2], second[j, 3], second[j, 4], second[j, 5]
    dx, dy = second[j, 0] - first[i, 0], second[j, 1] - first[i, 1]
    cos, sin = abs(ax * bx + ay * by), abs(ax * by - ay * bx)
    return bool(
        abs(dx * ay - dy * ax) <= wide_a + long_b * sin + wide_b * cos
        and abs(dx * ax + dy * ay) <= long_a + long_b * cos + wide_b * sin
        and abs(dx * by - dy * bx) <= wide_b + long_a * sin + wide_a * cos
        and abs(dx * bx + dy * by) <= long_b + long_a * cos + wide_a * sin
    )


@njit(cache=True)
def touching(first: Floats, second: Floats) -> np.ndarray:
    """Tell for each two rectangles whether they touch."""
    touch = np.zeros((len(first), len(second)), np.bool_)
    for i in range(len(first)):
        for j in range(len(second)):
            touch[i, j] = _touch(first, i, second, j)
    return touch


@njit(cache=True)
def touching_runs(first: Floats, second: Floats) -> np.ndarray:
    """Return each rectangle of one row with the first and last of each run that it touches.

    A fourth column numbers the places: runs that are within a few rectangles of each other.
    """
    runs, along = np.empty((8 * len(first), 4), np.int64), np.zeros(len(second))
    count, reach = 0, 0.0
    for j in range(len(second)):
        reach, k = max(reach, math.hypot(second[j, 4], second[j, 5])), max(j - 1, 0)
        along[j] = along[k] + math.hypot(second[j, 0] - second[k, 0], second[j, 1] - second[k, 1])
    for i in range(len(first)):
        j, near, first_run = 0, reach + math.hypot(first[i, 4], first[i, 5]), count
        while j < len(second):
            apart = math.hypot(second[j, 0] - first[i, 0], second[j, 1] - first[i, 1]) - near
            if apart > 1:
                j = int(np.searchsorted(along, along[j] + apart))
                continue
            if _touch(first, i, second, j):
                if count == first_run or (j > runs[count - 1, 2] + _NEAR and count < first_run + 8):
                    runs[count, 0], runs[count, 1], runs[count, 3] = i, j, count
                    count += 1
                runs[count - 1, 2] = j
            j += 1
        for run in range(first_run, count):
            for k in range(first_run - 1, -1, -1):
                if runs[k, 0] < i - _NEAR:
                    break
                meets = runs[k, 1] <= runs[run, 2] + _NEAR and runs[run, 1] <= runs[k, 2] + _NEAR
                old, new = runs[run, 3], runs[k, 3]
                if meets and old != new:
                    for other in range(run if old == run else 0, count):
                        if runs[other, 3] == old:
                            runs[other, 3] = new
    return runs[:count]
