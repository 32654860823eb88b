"""Find vehicle bodies that overlap, and the gaps between those in line."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from gcc_sumo.model.junction import Floats

_IN_LINE_M = 0.05
_TOUCH_M = 1e-3


@dataclass(frozen=True)
class Bodies:
    """Rectangles seen at various steps. Points and unit headings are complex numbers."""

    step: np.ndarray
    tip: np.ndarray
    heading: np.ndarray
    length_m: Floats
    width_m: Floats

    def outlines(self, rows: np.ndarray) -> np.ndarray:
        """Return some of the rectangles as polygons."""
        side, back = 0.5j * self.width_m[rows], -self.length_m[rows]
        corners = self.tip[rows] + self.heading[rows] * [side, -side, back - side, back + side]
        return np.asarray(shapely.polygons(np.stack([corners.T.real, corners.T.imag], axis=-1)))


def compare_bodies(bodies: Bodies, reach_m: float) -> tuple[np.ndarray, np.ndarray, Floats]:
    """Return the index pairs that overlap, and those in line within a reach, with their gaps.

    A pair in line has the leader first. A run has millions of bodies, too many to make polygons
    of, so the separating-axis test for two rectangles is done on arrays.
    """
    half_length, half_width = bodies.length_m / 2, bodies.width_m / 2
    centre = bodies.tip - bodies.heading * half_length
    radius = max(2 * np.hypot(half_length, half_width).max(), 2 * half_length.max() + reach_m)
    # The steps are laid side by side, out of each other's reach: a flat tree is the faster.
    cloud = np.column_stack(
        [centre.real + bodies.step * (np.ptp(centre.real) + 2 * radius), centre.imag]
    )
    tree = cKDTree(cloud, balanced_tree=False, compact_nodes=False)
    a, b = tree.query_pairs(radius, output_type="ndarray").T
    back = bodies.heading[a].conj()
    turn, offset = bodies.heading[b] * back, (centre[b] - centre[a]) * back
    cos, sin = np.abs(turn.real), np.abs(turn.imag)

    def apart(own: np.ndarray, other: np.ndarray, seen: np.ndarray) -> tuple[Floats, Floats]:
        length, width = half_length[other], half_width[other]
        along = np.abs(seen.real) - half_length[own] - length * cos - width * sin
        return along, np.abs(seen.imag) - half_width[own] - length * sin - width * cos

    along, across = apart(a, b, offset)
    in_line = (np.abs(offset.imag) < _IN_LINE_M) & (sin < 1e-4) & (along <= reach_m)
    lined = np.column_stack([a[in_line], b[in_line]])
    lined = np.where(offset.real[in_line, None] > 0, lined[:, ::-1], lined)
    close = np.maximum(along, across) < -_TOUCH_M
    a, b, cos, sin, offset = a[close], b[close], cos[close], sin[close], (offset / turn)[close]
    touching = np.maximum(*apart(b, a, offset)) < -_TOUCH_M
    return np.column_stack([a[touching], b[touching]]), lined, along[in_line]
