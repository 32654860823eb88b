"""How fast a vehicle can go at each place on its way, if nobody is ahead of it.

Under constant acceleration the square of the speed is linear in the position. A profile is
therefore a polyline of squared speeds, and is exact with a handful of knots.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion

_FAR_M = 1e5
_Knots = list[tuple[float, float]]


class SpeedProfile:
    """The greatest speed at each position: under every limit, and able to brake for the next."""

    def __init__(
        self,
        motion: Motion,
        limits: Iterable[tuple[float, float]],
        end_m: float,
        *,
        run_up_m_s2: float | None = None,
    ) -> None:
        """Take each lane's start and speed limit, and where the vehicle's runs end.

        Before the line it speeds up at `run_up_m_s2`, if that is given.
        """
        self.motion, self.end_m = motion, end_m
        self.run_up_m_s2 = run_up_m_s2 or motion.size.acceleration_m_s2
        self.run_up_m = motion.run_in_m + motion.speed_m_s**2 / (2 * self.run_up_m_s2)
        """From a standstill this far before the line, the vehicle enters at its crossing speed."""
        mirrored = [(-at, square) for at, square in reversed(self._limited(list(limits)))]
        braked = _rising_slowly(mirrored, mirrored[0][1], lambda at: motion.size.braking_m_s2)
        self._knots = [(-at, square) for at, square in reversed(braked)]
        self._at = [at for at, _ in self._knots]

    def speed_at(self, position_m: float) -> float:
        """Return the greatest speed at a position."""
        k = bisect_right(self._at, position_m)
        (before, low), (after, high) = self._knots[k - 1], self._knots[k]
        return math.sqrt(low + (high - low) * (position_m - before) / (after - before))

    def run(self, from_m: float, speed_m_s: float, braking_m_s2: float) -> "FreeRun":
        """Return the fastest run to the end. One that starts too fast brakes at the rate given."""
        end_m, own = max(self.end_m, from_m + 1), self.motion.size.acceleration_m_s2
        between = self._knots[bisect_right(self._at, from_m) : bisect_right(self._at, end_m)]
        knots = [(from_m, self.speed_at(from_m) ** 2), *between, (end_m, self.speed_at(end_m) ** 2)]
        if speed_m_s**2 > knots[0][1] + 1e-9:
            upside_down = [(at, -square) for at, square in knots]
            braked = _rising_slowly(upside_down, -(speed_m_s**2), lambda at: braking_m_s2)
            knots = [(at, -square) for at, square in braked]
        return FreeRun(
            _rising_slowly(knots, speed_m_s**2, lambda at: own if at > 0 else self.run_up_m_s2)
        )

    def _limited(self, limits: list[tuple[float, float]]) -> _Knots:
        """Return the lowest of the lanes' limits, the crossing speed and the holds."""
        motion, starts = self.motion, [start for start, _ in limits]
        slow = [(-motion.run_in_m, motion.movement.length_m, motion.speed_m_s)]
        holds = [(-_FAR_M, motion.speed_m_s**2)]
        for hold in motion.holds:
            fast, low = motion.speed_m_s**2, hold.speed_m_s**2
            ramp = (fast - low) / (2 * hold.rate_m_s2)
            holds += [(hold.start_m, fast), (hold.start_m + ramp, low)]
            holds += [(hold.end_m - ramp, low), (hold.end_m, fast)]
        held_at, held = zip(*holds, strict=True)
        cuts = {0.0, _FAR_M, *starts, *held_at, *(at for stretch in slow for at in stretch[:2])}
        knots: _Knots = []
        for ends in pairwise(sorted(cuts)):
            middle = sum(ends) / 2
            own = (speed for start, end, speed in slow if start < middle < end)
            lane = limits[max(bisect_right(starts, middle) - 1, 0)][1]
            top = min(max(lane, 0.1), motion.size.top_speed_m_s, *own) ** 2
            in_hold = 0 < middle < held_at[-1]
            squares = np.interp(ends, held_at, held).clip(max=top) if in_hold else (top, top)
            knots += zip(ends, map(float, squares), strict=True)
        return knots


def _rising_slowly(knots: _Knots, first: float, rate_to: Callable[[float], float]) -> _Knots:
    """Return the highest polyline under some knots that starts at `first` and keeps to a rate."""
    kept = [(knots[0][0], square := first)]
    for (before, low), (at, high) in pairwise(knots):
        reach = square + 2 * rate_to(at) * (at - before)
        if reach > high and square < low and at > before:
            share = (low - square) / (low - square + reach - high)
            kept.append((before + share * (at - before), low + share * (high - low)))
        kept.append((at, square := min(reach, high)))
    return kept


class FreeRun:
    """Speeds at some positions, with constant acceleration between them."""

    def __init__(self, knots: _Knots) -> None:
        rows, time_s, self.line_s = [], 0.0, 0.0
        for (before, low), (at, high) in pairwise(knots):
            if at - before > 1e-9:
                rows.append((time_s, before, math.sqrt(low), (high - low) / (4 * (at - before))))
                time_s += 2 * (at - before) / (math.sqrt(low) + math.sqrt(high))
            self.line_s = time_s if at <= 0 else self.line_s
        self.duration_s = time_s
        rows.append((time_s, knots[-1][0], math.sqrt(knots[-1][1]), 0.0))
        self._times, self._at, self._speeds, self._half_rates = np.array(rows).T

    def time_at(self, positions: Floats) -> Floats:
        """Return how long after the start the tip is at each position."""
        k = (self._at.searchsorted(positions, "right") - 1).clip(0)
        along, speed = (positions - self._at[k]).clip(0), self._speeds[k]
        reached = np.sqrt(speed**2 + 4 * self._half_rates[k] * along)
        return np.asarray(self._times[k] + 2 * along / np.maximum(speed + reached, 1e-9))

    def position_at(self, times: Floats) -> Floats:
        """Return where the tip is at each time since the start."""
        k = self._times.searchsorted(times := np.maximum(times, 0), "right") - 1
        since = times - self._times[k]
        return np.asarray(self._at[k] + since * (self._speeds[k] + self._half_rates[k] * since))
