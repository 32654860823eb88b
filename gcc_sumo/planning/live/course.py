"""How fast a vehicle can go at each place on its way, if nobody is ahead of it."""

import math
from collections.abc import Iterable

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion

PAST_EXIT_M = 30.0
"""A course ends when the tail is this far along the exit."""
CREEP_M_S = 2.0
"""Slower than this counts as standing. It is the speed at a place where one may have to stop."""

_GRID_M = 0.5


class Course:
    """The greatest speed at each position: under every limit, and able to brake for the next."""

    def __init__(
        self,
        motion: Motion,
        from_m: float,
        limits: Iterable[tuple[float, float]],
        stop_m: float = math.inf,
    ) -> None:
        """Take each lane's start and speed limit, and where the vehicle may have to stop."""
        size, crossing = motion.size, motion.speed_m_s
        self.motion, self.stop_m = motion, stop_m
        self.end_m = motion.movement.length_m + size.length_m + PAST_EXIT_M
        self.run_up_m = motion.run_in_m + crossing**2 / (2 * size.acceleration_m_s2)
        """From a standstill this far before the line, the vehicle enters at its crossing speed."""
        starts, speeds = np.array(list(limits)).T
        last = max(self.end_m, stop_m if math.isfinite(stop_m) else 0) + 2 * _GRID_M
        self._at = at = np.arange(math.floor(min(from_m, -self.run_up_m)) - 1.0, last, _GRID_M)
        top = speeds[(np.searchsorted(starts, at, "right") - 1).clip(0)].clip(
            max=size.top_speed_m_s
        )
        top[(at >= -motion.run_in_m - _GRID_M) & (at <= motion.movement.length_m)] = crossing
        top[np.abs(at - stop_m) <= _GRID_M] = CREEP_M_S
        squares = top**2
        for hold in motion.holds:
            ramp = (crossing**2 - hold.speed_m_s**2) / (2 * hold.rate_m_s2)
            off = np.maximum(hold.start_m + ramp - at, at - hold.end_m + ramp).clip(0)
            held = hold.speed_m_s**2 + 2 * hold.rate_m_s2 * off
            squares = np.where(off <= ramp, np.minimum(squares, held), squares)
        slope = 2 * size.braking_m_s2 * at
        self._squares = np.minimum.accumulate((squares + slope)[::-1])[::-1] - slope
        self._table, self._first_m = self._squares.tolist(), float(at[0])

    def speed_at(self, position_m: float) -> float:
        """Return the greatest speed at a position."""
        cell = min(max((position_m - self._first_m) / _GRID_M, 0.0), len(self._table) - 1.001)
        low, high = self._table[int(cell)], self._table[int(cell) + 1]
        return math.sqrt(low + (high - low) * (cell % 1))

    def run(self, from_m: float, speed_m_s: float, braking_m_s2: float) -> "Run":
        """Return the fastest run to the end. One that starts too fast brakes at the rate given."""
        along = np.arange(0, self.end_m - from_m + _GRID_M, _GRID_M)
        squares = np.interp(from_m + along, self._at, self._squares)
        squares = np.maximum(squares, speed_m_s**2 - 2 * braking_m_s2 * along)
        squares[0], slope = speed_m_s**2, 2 * self.motion.size.acceleration_m_s2 * along
        return Run(from_m + along, np.sqrt(np.minimum.accumulate(squares - slope) + slope))


class Run:
    """Speeds at even positions, with constant acceleration between them."""

    def __init__(self, at: Floats, speeds: Floats) -> None:
        self._at, self._speeds = at, speeds
        self._rates = np.append(np.diff(speeds**2) / (2 * _GRID_M), 0.0)
        self._times = np.append(0.0, np.cumsum(2 * _GRID_M / (speeds[1:] + speeds[:-1])))
        self.duration_s = float(self._times[-1])
        self.line_s = float(self.time_at(0.0))

    def time_at(self, positions: Floats | float) -> Floats:
        """Return how long after the start the tip is at each position."""
        return np.asarray(np.interp(positions, self._at, self._times))

    def position_at(self, times: Floats) -> Floats:
        """Return where the tip is at each time since the start."""
        cell = np.searchsorted(self._times, times := times.clip(0), "right") - 1
        since = times - self._times[cell]
        return np.asarray(
            self._at[cell] + since * (self._speeds[cell] + self._rates[cell] * since / 2)
        )
