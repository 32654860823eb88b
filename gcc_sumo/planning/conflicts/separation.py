"""The rule that keeps two vehicles apart: what the first must pass before the second goes on.

It is stated in positions, so it holds at any speed. A plan's headways and forbidden times are this
rule for vehicles at their crossing speed. In place, it limits each vehicle at every step.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M, Touch

GAP_MARGIN_M = 0.01
GONE_M = 50.0
"""A vehicle this far past the line is near its own lane again only if its path comes back."""
_SHARED_PAST_LINE_M = 7.0  # diverging vehicles keep following this far: two steps at top speed
_APART_M = 1.0  # contacts further apart than this along a path are separate places


@dataclass(frozen=True)
class Separation:
    """The second's tip may pass each `behind_m` only `headways_s` after the first's `ahead_m`."""

    ahead_m: Floats
    behind_m: Floats
    headways_s: Floats

    def lag_s(self, first: Callable[[Floats], Floats], second: Callable[[Floats], Floats]) -> float:
        """Return how much later the second must be, given when each tip is at any position."""
        return float((first(self.ahead_m) + self.headways_s - second(self.behind_m)).max())

    def where(self, kept: np.ndarray) -> "Separation":
        """Return some of the conditions."""
        return Separation(self.ahead_m[kept], self.behind_m[kept], self.headways_s[kept])


def separation(
    profile: Profile,
    first: Motion,
    second: Motion,
    touch: Touch,
    spacing_m: float,
    points: Iterable[Mapping[str, float]] = (),
) -> Separation:
    """Return the rule at one place where two bodies can `touch`.

    `spacing_m` is the first's length and gap, and `points` are where centre lines meet. The
    profile's margins allow for a first that is late and behind its path, and a second that is
    ahead of its own.
    """
    one, two, length = first.movement, second.movement, first.size.length_m
    in_line, following_s = one.entry.id == two.entry.id, profile.following_headway_s
    rows = [(touch[0] + SAMPLE_M / 2, touch[1] - SAMPLE_M / 2, following_s * (not in_line))]

    def follow(at: Floats, offset_m: float) -> None:
        """Keep headway and gap. In a hold, between conflict points, only the gap counts."""
        there, timed = at + offset_m, np.ones(len(at), dtype=bool)
        for hold in first.holds:
            timed &= (there <= hold.start_m - length) | (there >= hold.end_m)
        rows.append((there[timed] + length, at[timed], following_s))
        rows.append((there + spacing_m + GAP_MARGIN_M, at, 0.0))

    for point in () if in_line else points:
        if two.id in point and touch[0].min() <= point.get(one.id, math.nan) <= touch[0].max():
            tail, tip = np.array([[point[one.id] + length], [point[two.id]]])
            follows = one.lane_before(point[one.id]) == two.lane_before(point[two.id])
            rows.append((tail, tip, following_s if follows else profile.crossing_headway_s))
    for run in () if one is two else one.shared_runs(two):
        start_m, at_m = one.starts_m[run[0].id], two.starts_m[run[0].id]
        run_m = sum(lane.length_m for lane in run)
        if np.any((touch[0] >= start_m - SAMPLE_M) & (touch[0] <= start_m + run_m + SAMPLE_M)):
            along = np.r_[np.arange(0, run_m, SAMPLE_M), run_m]
            follow(at_m + along, start_m - at_m)
    if in_line and touch[1].min() < 0:
        braking_m = second.approach_speed_m_s**2 / (2 * second.size.braking_m_s2) + second.run_in_m
        shared_m = max(two.length_m * (one is two), _SHARED_PAST_LINE_M)
        follow(np.arange(-braking_m, shared_m, SAMPLE_M), 0.0)
    if one.exit.id == two.exit.id and touch[0].max() > one.length_m:
        along = two.length_m + np.arange(0, two.exit.length_m, SAMPLE_M)
        follow(along, one.length_m - two.length_m)
    ahead, behind, headways = zip(*rows, strict=True)
    counts = [len(at) for at in ahead]
    return Separation(
        np.concatenate(ahead) + profile.margin_m,
        np.concatenate(behind) - profile.margin_m,
        np.repeat(headways, counts) + profile.margin_s,
    )


def entry_lag_s(profile: Profile, first: Motion, second: Motion, *where: Any) -> float:
    """Return how much later a second vehicle must enter under `separation`, to a millisecond."""
    rule = separation(profile, first, second, *where)
    return math.ceil(rule.lag_s(first.time_at, second.time_at) * 1000 - 1e-6) / 1000


def places_of(touch: Touch) -> Iterator[Touch]:
    """Split two vehicles' contacts into the separate places where they meet."""
    order = np.argsort(touch[0])
    for rows in np.split(order, np.flatnonzero(np.diff(touch[0][order]) > _APART_M) + 1):
        if len(rows):
            yield touch[0][rows], touch[1][rows]


def least_spacing_m(profile: Profile, length_m: float, touches: Iterable[Touch]) -> float:
    """Return the least gap plus the length, or more where a turning tail swings back.

    `touches` are the vehicle's with those that may follow it on its approach lane.
    """
    swings = ((lead - at)[(at <= 0) & (lead <= GONE_M)] for lead, at in touches)
    swing_m = max(own.max(initial=0.0) for own in swings)
    return round(max(length_m + profile.least_gap_m, float(swing_m) + SAMPLE_M), 3)
