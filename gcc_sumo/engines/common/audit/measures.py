"""Measure how close road users come to each other, and how hard they corner and brake."""

import math

import numpy as np

from gcc_sumo.engines.common.audit.areas import JunctionAreas
from gcc_sumo.engines.common.audit.bodies import Bodies
from gcc_sumo.engines.common.audit.bridges import Bridges
from gcc_sumo.engines.common.audit.encounters import (
    LONGEST_PET_S,
    Paths,
    encroachment_times,
    times_to_collision,
)
from gcc_sumo.engines.common.audit.road_users import RoadUsers, Sightings
from gcc_sumo.model.junction import TURN_CHORD_M, Floats

JERK_SPAN_S = 1.0
OF_PAIRS = ("pet_s", "ttc_s")
OF_VEHICLES = ("sideways_m_s2", "braking_m_s2", "jerk_m_s3")

Values = dict[tuple[str, int, tuple[int, ...]], float]
"""The worst value of a measure, at a junction, for a road user or a pair of them."""

_CONTEXT_S = 10.0  # a step is measured with this much of the paths before and after it
_CONTEXTS_A_BATCH = 4
_WIDEST_TURN_M = 100.0
_SAME_LANE_M, _SAME_WAY = 1.0, math.cos(math.radians(30))


def note(values: Values, key: tuple[str, int, tuple[int, ...]], value: float) -> None:
    """Keep the worse of a value and any that is there."""
    values[key] = (min if key[0] in OF_PAIRS else max)(value, values.get(key, value))


def jerks_m_s3(rates_m_s2: Floats, step_s: float) -> Floats:
    """Return by how much each step's acceleration differs from that of a second before."""
    lag = max(1, round(JERK_SPAN_S / step_s))
    jerks = np.full(len(rates_m_s2), np.nan)
    jerks[lag:] = np.abs(rates_m_s2[lag:] - rates_m_s2[:-lag]) / (lag * step_s)
    return jerks


class Measures:
    """Takes sightings in batches, and keeps the last of them as the context of the next."""

    def __init__(
        self, users: RoadUsers, areas: JunctionAreas, step_s: float, bridges: Bridges | None = None
    ) -> None:
        self._users, self._areas, self._step_s, self._bridges = users, areas, step_s, bridges
        self._context = math.ceil(_CONTEXT_S / step_s)
        self._kept: list[Sightings] = []
        self._done = -(2**62)
        self._values: Values = {}
        self._entries: dict[tuple[int, int], tuple[complex, complex]] = {}
        """The tip and the heading with which each road user entered each junction."""

    def see(self, seen: Sightings) -> None:
        """Take in later steps, of those near a junction."""
        if not len(seen := seen[~np.isnan(seen.speeds_m_s)]):
            return
        self._kept.append(seen)
        last = int(seen.steps.max()) - self._context
        if last > self._done + _CONTEXTS_A_BATCH * self._context:
            self._measure(self._values, seen := Sightings.joined(self._kept), last)
            self._done, self._kept = last, [seen[seen.steps > last - self._context]]

    def values(self) -> Values:
        """Return the values so far. To ask changes none that come later."""
        values = dict(self._values)
        if self._kept:
            seen = Sightings.joined(self._kept)
            self._measure(values, seen, int(seen.steps.max()))
        return values

    def _measure(self, values: Values, seen: Sightings, last: int) -> None:
        junctions, distances_m = self._areas.locate(seen.tips)
        lengths_m, widths_m, walks = self._users.bodies(seen.users)
        is_first = np.r_[True, (np.diff(seen.users) != 0) | (np.diff(seen.steps) != 1)]
        # The tracks are laid end to end, with room between them.
        along_m = np.where(is_first, 2 * TURN_CHORD_M, seen.speeds_m_s * self._step_s).cumsum()
        columns = (seen.steps, along_m, seen.tips, seen.headings, seen.speeds_m_s)
        paths = Paths(*columns, lengths_m, widths_m, *_runs(is_first, np.ones(len(seen), bool)))
        self._measure_rates(values, seen, paths, junctions, walks)

        def keep(measure: str, tracks: Paths, pairs: np.ndarray, found_s: Floats) -> None:
            rows = tracks.starts[pairs]
            for (i, j), value in zip(rows.tolist(), found_s.tolist(), strict=True):
                pair = tuple(sorted((seen.users.item(i), seen.users.item(j))))
                note(values, (measure, junctions.item(i), pair), value)

        # A track of the one junction may go on at the next, so it is cut where that is the nearer.
        is_first |= np.diff(junctions, prepend=-1) != 0
        starts, ends = _runs(is_first, np.ones(len(seen), bool))
        near = paths._replace(starts=starts, ends=ends)
        pairs = _pairs(near, seen.users, junctions, walks, 0)
        span = np.array([self._done + 1, last])
        found_s, poses = times_to_collision(near, pairs, span, self._step_s)
        if self._bridges:
            met = np.flatnonzero((found_s < np.inf) & ~walks[starts[pairs]].any(axis=1))
            rows, (tips, headings) = starts[pairs[met]].ravel(), poses[met].reshape(-1, 2).T
            bodies = Bodies(seen.steps[rows], tips, headings, lengths_m[rows], widths_m[rows])
            found_s[met[self._bridges.part(bodies, np.arange(len(rows)).reshape(-1, 2))]] = np.inf
        keep("ttc_s", near, pairs[found_s < np.inf], found_s[found_s < np.inf])

        inside = self._inside(paths, is_first, distances_m)
        pairs = _pairs(inside, seen.users, junctions, walks, LONGEST_PET_S / self._step_s)
        pairs = pairs[~self._follow(inside, pairs, seen.users, junctions)]
        pairs = np.r_[pairs, pairs[:, ::-1]]
        found_s = encroachment_times(inside, pairs, self._step_s)
        keep("pet_s", inside, pairs[found_s <= LONGEST_PET_S], found_s[found_s <= LONGEST_PET_S])

    def _inside(self, paths: Paths, is_first: np.ndarray, distances_m: Floats) -> Paths:
        """Return the tracks from the step before a tip enters until after the tail has left."""
        tails = paths.tips - paths.headings * paths.lengths_m
        goes_on = ~is_first[1:]
        halfway_m = self._areas.locate((tails[:-1] + paths.tips[1:]) / 2)[1]
        inside = (distances_m < 0) | (self._areas.locate(tails)[1] < 0)
        moves = goes_on & (inside[:-1] | inside[1:] | (halfway_m < 0))
        starts, ends = _runs(is_first, np.r_[moves, False] | np.r_[False, moves])
        return paths._replace(starts=starts, ends=ends)

    def _follow(
        self, inside: Paths, pairs: np.ndarray, users: np.ndarray, junctions: np.ndarray
    ) -> np.ndarray:
        """Tell which pairs came by the same lane. They have a headway, and do not encroach."""
        entries = [
            self._entries.setdefault(
                (users.item(row), junctions.item(row)), (inside.tips[row], inside.headings[row])
            )
            for row in inside.starts.tolist()
        ]
        (tips, headings), (a, b) = np.array(entries, complex).reshape(-1, 2).T, pairs.T
        aside_m = np.abs(((tips[b] - tips[a]) * headings[a].conj()).imag)
        return np.asarray((aside_m < _SAME_LANE_M) & ((headings[b] / headings[a]).real > _SAME_WAY))

    def _measure_rates(
        self,
        values: Values,
        seen: Sightings,
        paths: Paths,
        junctions: np.ndarray,
        walks: np.ndarray,
    ) -> None:
        """Note each vehicle's peaks. A turn is the change of heading over a car's length."""
        counts = paths.ends - paths.starts
        rates = np.diff(seen.speeds_m_s, prepend=np.nan) / self._step_s
        rates[paths.starts] = np.nan
        jerks = jerks_m_s3(rates, self._step_s)
        age_s = (np.arange(len(seen)) - paths.starts.repeat(counts)) * self._step_s
        jerks[age_s < JERK_SPAN_S] = np.nan
        angles = np.r_[0, np.angle(seen.headings[1:] / seen.headings[:-1]).cumsum()]
        ends_m = (paths.along_m[rows].repeat(counts) for rows in (paths.starts, paths.ends - 1))
        around_m = np.clip(
            np.add.outer([-TURN_CHORD_M / 2, TURN_CHORD_M / 2], paths.along_m), *ends_m
        )
        bends = np.abs(np.subtract(*np.interp(around_m, paths.along_m, angles))) / TURN_CHORD_M
        sideways = np.where(bends > 1 / _WIDEST_TURN_M, seen.speeds_m_s**2 * bends, np.nan)
        firsts = np.flatnonzero(np.diff(seen.users, prepend=-1) | np.diff(junctions, prepend=-1))
        for measure, series in zip(OF_VEHICLES, (sideways, (-rates).clip(0), jerks), strict=True):
            peaks = np.fmax.reduceat(series, firsts)
            known = ~np.isnan(peaks) & ~walks[firsts]
            for row, peak in zip(firsts[known].tolist(), peaks[known].tolist(), strict=True):
                note(values, (measure, junctions.item(row), (seen.users.item(row),)), peak)


def _runs(is_first: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return where each unbroken run of wanted rows starts and ends, within its track."""
    joined = wanted[1:] & wanted[:-1] & ~is_first[1:]
    starts, lasts = wanted & ~np.r_[False, joined], wanted & ~np.r_[joined, False]
    return np.flatnonzero(starts), np.flatnonzero(lasts) + 1


def _pairs(
    tracks: Paths, users: np.ndarray, junctions: np.ndarray, walks: np.ndarray, steps_apart: float
) -> np.ndarray:
    """Return the pairs of tracks that are at one junction at about the same time."""
    starts = tracks.starts
    firsts, lasts = tracks.steps[starts], tracks.steps[tracks.ends - 1] + steps_apart
    # Each junction's time is laid after that of the one before.
    offsets = junctions[starts] * (lasts.max(initial=0) - firsts.min(initial=0) + 1)
    order = np.argsort(firsts + offsets, kind="stable")
    places = np.arange(len(order))
    counts = (
        np.searchsorted((firsts + offsets)[order], (lasts + offsets)[order], "right") - places - 1
    )
    later = np.arange(counts.sum()) + (places + 1 - counts.cumsum() + counts).repeat(counts)
    pairs = np.column_stack([order.repeat(counts), order[later]])
    rows = starts[pairs]
    return np.asarray(pairs[(users[rows[:, 0]] != users[rows[:, 1]]) & ~walks[rows].all(axis=1)])
