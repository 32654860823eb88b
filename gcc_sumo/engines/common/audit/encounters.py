"""The post-encroachment time and the time to collision of two road users. This is compiled.

Both are found on the paths that were really driven or walked, with bodies as rectangles. A search
advances by as much as the gap between two bodies allows, so it takes few steps.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats

LONGEST_PET_S = 5.0
LONGEST_TTC_S = 3.0

_FINEST_M = 0.05
_TOUCH_M = 1e-3
_SCAN_S = 0.3  # a time to collision is looked for this often, and then at each step around it


class Paths(NamedTuple):
    """Rows of sightings. A *track* is one road user's rows, `starts[k]` up to `ends[k]`."""

    steps: np.ndarray
    along_m: Floats
    """The distance covered, from any origin."""
    tips: np.ndarray
    headings: np.ndarray
    speeds_m_s: Floats
    lengths_m: Floats
    widths_m: Floats
    starts: np.ndarray
    ends: np.ndarray


_Pose = tuple[complex, complex, float, float]
"""A body's centre, its heading, and half its length and width."""


@njit(cache=True)
def times_to_collision(
    paths: Paths, pairs: np.ndarray, span: np.ndarray, step_s: float
) -> tuple[Floats, np.ndarray]:
    """Return each pair of tracks' least time to collision in a span of steps, or infinity.

    That is how soon they would touch, if each went on along its path at the speed that it has.
    Return too the tip and the heading that each would then have.
    """
    poses = np.zeros((len(pairs), 2, 2), np.complex128)
    least_s, stride = np.full(len(pairs), np.inf), max(1, round(_SCAN_S / step_s))
    steps, starts, ends = paths.steps, paths.starts, paths.ends
    for k in range(len(pairs)):
        a, b = pairs[k, 0], pairs[k, 1]
        done = max(steps[starts[a]], steps[starts[b]])
        last = min(steps[ends[a] - 1], steps[ends[b] - 1])
        first = when = max(span[0], done)
        for step in range(first + -first % stride, min(span[1], last) + 1, stride):
            if _time_to_collision(paths, a, b, step) < np.inf:
                for near in range(max(done, step - stride + 1), min(step + stride, last + 1)):
                    ahead_s = _time_to_collision(paths, a, b, near)
                    if ahead_s < least_s[k]:
                        least_s[k], when = ahead_s, near
                done = step + stride
        for side in range(2 if least_s[k] < np.inf else 0):
            track = pairs[k, side]
            row = starts[track] + when - steps[starts[track]]
            at_m = paths.along_m[row] + paths.speeds_m_s[row] * least_s[k]
            centre, heading, half_length, _ = _pose_at(paths, row, ends[track], at_m)
            poses[k, side, 0] = centre + heading * half_length
            poses[k, side, 1] = heading
    return least_s, poses


@njit(cache=True)
def _time_to_collision(paths: Paths, a: int, b: int, step: int) -> float:
    i = paths.starts[a] + step - paths.steps[paths.starts[a]]
    j = paths.starts[b] + step - paths.steps[paths.starts[b]]
    speed_a, speed_b = paths.speeds_m_s[i], paths.speeds_m_s[j]
    if speed_a + speed_b <= 0:
        return np.inf
    one, other, ahead_s = _pose(paths, i, i, 0.0), _pose(paths, j, j, 0.0), 0.0
    while True:
        gap_m = _gap_m(one, other)
        if gap_m < -_TOUCH_M:
            return ahead_s
        ahead_s += max(gap_m, _FINEST_M) / (speed_a + speed_b)
        if ahead_s > LONGEST_TTC_S:
            return np.inf
        if speed_a > 0:
            one = _pose_at(paths, i, paths.ends[a], paths.along_m[i] + speed_a * ahead_s)
        if speed_b > 0:
            other = _pose_at(paths, j, paths.ends[b], paths.along_m[j] + speed_b * ahead_s)


@njit(cache=True)
def encroachment_times(paths: Paths, pairs: np.ndarray, step_s: float) -> Floats:
    """Return how soon, at the least, a pair's second covered a spot that its first had left."""
    least_s = np.full(len(pairs), np.inf)
    along_m, steps = paths.along_m, paths.steps
    for k in range(len(pairs)):
        a, a_end = paths.starts[pairs[k, 0]], paths.ends[pairs[k, 0]]
        b, b_end = paths.starts[pairs[k, 1]], paths.ends[pairs[k, 1]]
        at_m = along_m[a]
        while at_m <= along_m[a_end - 1]:
            left = _step_at(paths, a, a_end, at_m + 1e-9)
            if left > steps[b_end - 1]:
                break
            since = max(left - steps[b], 0.0)
            row = b + int(since)
            from_m = along_m[row] + since % 1 * (along_m[min(row + 1, b_end - 1)] - along_m[row])
            reached_m, gap_m = _first_touch(
                paths, _pose_at(paths, a, a_end, at_m), row, b_end, from_m
            )
            if reached_m < np.inf:
                reached = max(_step_at(paths, row, b_end, reached_m - 1e-9), left)
                least_s[k] = min(least_s[k], (reached - left) * step_s)
            at_m += max(gap_m, 2 * _FINEST_M)
    return least_s


@njit(cache=True)
def _first_touch(paths: Paths, body: _Pose, row: int, end: int, at_m: float) -> tuple[float, float]:
    """Return where a track first touches a body, or else infinity, and the least gap seen."""
    least_m = np.inf
    while at_m <= paths.along_m[end - 1]:
        gap_m = _gap_m(body, _pose_at(paths, row, end, at_m))
        if gap_m < _TOUCH_M:
            return at_m, 0.0
        least_m, at_m = min(least_m, gap_m), at_m + max(gap_m, _FINEST_M)
    return np.inf, least_m


@njit(cache=True)
def _row_at(along_m: Floats, row: int, end: int, at_m: float) -> tuple[int, float]:
    """Return the last row that is not beyond a distance, and the share of the way to the next."""
    last = end - 1
    while end - row > 1:
        middle = (row + end) // 2
        row, end = (middle, end) if along_m[middle] <= at_m else (row, middle)
    if row == last or at_m <= along_m[row]:
        return row, 0.0
    return row, (at_m - along_m[row]) / (along_m[row + 1] - along_m[row])


@njit(cache=True)
def _step_at(paths: Paths, row: int, end: int, at_m: float) -> float:
    row, share = _row_at(paths.along_m, row, end, at_m)
    return float(paths.steps[row] + share)


@njit(cache=True)
def _pose_at(paths: Paths, row: int, end: int, at_m: float) -> _Pose:
    """Return the body at some distance along a track. Beyond its end, that goes straight on."""
    row, share = _row_at(paths.along_m, row, end, at_m)
    centre, heading, half_length, half_width = _pose(paths, row, min(row + 1, end - 1), share)
    return (
        centre + heading * max(at_m - paths.along_m[end - 1], 0.0),
        heading,
        half_length,
        half_width,
    )


@njit(cache=True)
def _pose(paths: Paths, row: int, after: int, share: float) -> _Pose:
    tip = paths.tips[row] + share * (paths.tips[after] - paths.tips[row])
    heading = paths.headings[row] + share * (paths.headings[after] - paths.headings[row])
    heading *= 1 / np.sqrt(heading.real**2 + heading.imag**2 + 1e-18)
    half_length = paths.lengths_m[row] / 2
    return tip - heading * half_length, heading, half_length, paths.widths_m[row] / 2


@njit(cache=True)
def _gap_m(one: _Pose, other: _Pose) -> float:
    """Return the widest gap across any side of two bodies. It is never above their distance."""
    (centre, heading, long_a, wide_a), (far, facing, long_b, wide_b) = one, other
    turn = facing * heading.conjugate()
    cos, sin = abs(turn.real), abs(turn.imag)
    seen, back = (far - centre) * heading.conjugate(), (far - centre) * facing.conjugate()
    return max(
        abs(seen.real) - long_a - long_b * cos - wide_b * sin,
        abs(seen.imag) - wide_a - long_b * sin - wide_b * cos,
        abs(back.real) - long_b - long_a * cos - wide_a * sin,
        abs(back.imag) - wide_b - long_a * sin - wide_a * cos,
    )
