"""Find vehicle bodies that overlap, and the gaps between those in line."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from gcc_sumo.model.junction import Floats

_IN_LINE_M = 0.05
_TOUCH_M = 1e-3
_BATCH = 50_000  # bodies that are examined together


@dataclass(frozen=True, kw_only=True)
class Sighting:
    """All vehicles at one step. Vehicles are numbers, such as places in a site's arrivals."""

    step: int
    vehicles: np.ndarray
    tips: np.ndarray
    """x + iy of each front bumper's middle."""
    bearings_deg: Floats
    positions_m: Floats
    """Distance past the entry line."""


@dataclass(frozen=True, kw_only=True)
class Bodies:
    """Rectangles seen at various steps. Points and unit headings are complex numbers."""

    step: np.ndarray
    tip: np.ndarray
    heading: np.ndarray
    length_m: Floats
    width_m: Floats


class BodyLog:
    """Gathers sightings, and examines them in batches."""

    def __init__(self, step_s: float, reach_m: float) -> None:
        self._step_s, self._reach_m = step_s, reach_m
        self._sightings: list[Sighting] = []
        self._waiting = 0
        self.overlaps: dict[tuple[int, int], float] = {}
        """When each pair of vehicles first overlapped."""
        self.gap_m = np.inf
        """The least gap in line, if it is within the reach."""

    def see(self, sighting: Sighting) -> bool:
        """Take one step's sighting, and tell whether a batch is due to be examined."""
        self._sightings.append(sighting)
        self._waiting += len(sighting.vehicles)
        return self._waiting >= _BATCH

    def examine(self, lengths_m: Floats, widths_m: Floats) -> list[Sighting]:
        """Examine and return the sightings gathered, given each vehicle's size."""
        seen, count, self._sightings, self._waiting = self._sightings, self._waiting, [], 0
        if count:
            vehicles = np.concatenate([s.vehicles for s in seen])
            steps = np.repeat([s.step for s in seen], [len(s.vehicles) for s in seen])
            bearings = np.concatenate([s.bearings_deg for s in seen])
            bodies = Bodies(
                step=steps - steps[0],
                tip=np.concatenate([s.tips for s in seen]),
                heading=np.exp(1j * np.radians(90 - bearings)),
                length_m=lengths_m[vehicles],
                width_m=widths_m[vehicles],
            )
            pairs, gap = compare_bodies(bodies, self._reach_m)
            self.gap_m = min(self.gap_m, gap)
            for pair in pairs[np.argsort(steps[pairs[:, 0]])]:
                first, second = sorted(vehicles[pair].tolist())
                self.overlaps.setdefault((first, second), float(steps[pair[0]] * self._step_s))
        return seen


def compare_bodies(bodies: Bodies, reach_m: float) -> tuple[np.ndarray, float]:
    """Return the index pairs that overlap, and the least gap of at most `reach_m` in line.

    A run has millions of bodies, too many to make polygons of, so the separating-axis test for
    two rectangles is done on arrays.
    """
    half_length, half_width = bodies.length_m / 2, bodies.width_m / 2
    centre = bodies.tip - bodies.heading * half_length
    radius = max(2 * np.hypot(half_length, half_width).max(), 2 * half_length.max() + reach_m)
    # The steps are laid side by side, out of each other's reach: a flat tree is the faster.
    cloud = np.column_stack(
        [centre.real + bodies.step * (np.ptp(centre.real) + 2 * radius), centre.imag]
    )
    tree = cKDTree(cloud, balanced_tree=False, compact_nodes=False)
    pairs = tree.query_pairs(radius, output_type="ndarray")
    a, b = pairs.T
    turn = bodies.heading[b] * bodies.heading[a].conj()
    cos, sin = np.abs(turn.real), np.abs(turn.imag)

    def separation(own: np.ndarray, other: np.ndarray) -> tuple[Floats, Floats, Floats]:
        offset = (centre[other] - centre[own]) * bodies.heading[own].conj()
        length, width, sideways = half_length[other], half_width[other], np.abs(offset.imag)
        along = np.abs(offset.real) - half_length[own] - length * cos - width * sin
        return along, sideways - half_width[own] - length * sin - width * cos, sideways

    along, across, sideways = separation(a, b)
    apart = np.maximum(np.maximum(along, across), np.maximum(*separation(b, a)[:2]))
    gaps = along[(sideways < _IN_LINE_M) & (sin < 1e-4) & (along <= reach_m)]
    return pairs[apart < -_TOUCH_M], float(gaps.min(initial=np.inf))
