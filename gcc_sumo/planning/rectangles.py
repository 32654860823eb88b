"""Which rectangles touch. This is compiled."""

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats


def rectangles(fronts: Floats, towards: Floats, length_m: float, width_m: float) -> Floats:
    """Return the centre, unit axis, half length and half width of bodies that lie toward points."""
    axes = (towards - fronts) / np.linalg.norm(towards - fronts, axis=1, keepdims=True)
    halves = np.tile([length_m / 2, width_m / 2], (len(fronts), 1))
    return np.hstack([fronts + axes * length_m / 2, axes, halves])


@njit(cache=True)
def touching(first: Floats, second: Floats) -> np.ndarray:
    """Tell for each two rectangles whether no side of either separates them."""
    touch = np.zeros((len(first), len(second)), np.bool_)
    for i in range(len(first)):
        x, y, ax, ay = first[i, 0], first[i, 1], first[i, 2], first[i, 3]
        long_a, wide_a = first[i, 4], first[i, 5]
        for j in range(len(second)):
            dx, dy, bx, by = second[j, 0] - x, second[j, 1] - y, second[j, 2], second[j, 3]
            long_b, wide_b = second[j, 4], second[j, 5]
            cos, sin = abs(ax * bx + ay * by), abs(ax * by - ay * bx)
            touch[i, j] = (
                abs(dx * ay - dy * ax) <= wide_a + long_b * sin + wide_b * cos
                and abs(dx * ax + dy * ay) <= long_a + long_b * cos + wide_b * sin
                and abs(dx * by - dy * bx) <= wide_b + long_a * sin + wide_a * cos
                and abs(dx * bx + dy * by) <= long_b + long_a * cos + wide_a * sin
            )
    return touch
