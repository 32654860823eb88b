"""Lose a vehicle's wait upstream, so that it crosses the line on its slot as fast as it can.

Four things cap where the tip can be at each step: free flow, the leaders, the need to regain the
crossing speed in time, and the steady speed at which it rolls. The trajectory is the highest curve
under that cap which brakes no harder than allowed. Adding b t^2 / 2 to both turns this into the
greatest convex minorant, whose slopes are an isotonic regression. Being highest, it exists whenever
any drivable trajectory does.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import isotonic_regression

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.slots import KNOWN_ON_ARRIVAL, Pace
from gcc_sumo.planning.trajectories.rolling import rolling_cap
from gcc_sumo.planning.trajectories.speed_profile import FreeRun, SpeedProfile
from gcc_sumo.planning.trajectories.trajectory import Leader, Trajectory

_SLACK_M = 0.005  # a leader's sampled trajectory cuts the corners of its true one by about this
_SPARE_S = 2.0  # smoothing makes a trajectory a little longer than its caps


@dataclass(kw_only=True)
class TrajectoryPlanner:
    """The trajectories open to one vehicle, which may be inserted later and slower than it is due.

    A vehicle with no room to roll waits a run-up before the line.
    """

    speed_profile: SpeedProfile
    now_s: float
    step_s: float
    position_m: float
    speed_m_s: float
    braking_m_s2: float
    leaders: Sequence[Leader]
    headway_s: float
    roll_from_m: float = 0.0
    """From here on it may slow down to lose its wait."""

    def crossing_at(self, line_s: float, pace: Pace = KNOWN_ON_ARRIVAL) -> Trajectory:
        """Return the trajectory that crosses the line no sooner than a time, as fast as it can."""
        launch = self.speed_profile.run(-self.speed_profile.run_up_m, 0.0, self.braking_m_s2)
        start_s = line_s - self.now_s - launch.line_s
        times = self._times(max(start_s + launch.duration_s, 0.0))
        cap = launch.position_at(times - start_s)
        if self.roll_from_m < 0 and pace.from_s < line_s:
            cap = np.minimum(cap, self._rolling(times, line_s, pace))
        before = times[: math.ceil((line_s - self.now_s) / self.step_s) + 2]
        reach = self.speed_m_s * before  # a leader may be faster than this vehicle
        ahead = np.minimum(cap[: len(before)], self._behind_leaders(before))
        cap[: len(before)] = np.minimum.accumulate(ahead - reach) + reach
        return self._under(cap)

    @cached_property
    def _free(self) -> FreeRun:
        return self.speed_profile.run(self.position_m, self.speed_m_s, self.braking_m_s2)

    def _rolling(self, times: Floats, line_s: float, pace: Pace) -> Floats:
        """Return the cap under which a vehicle rolls, from when it may and knows how."""
        from_s = max(pace.from_s - self.now_s, self._free.time_at(np.array([self.roll_from_m]))[0])
        here_m, next_m = self._free.position_at(from_s + np.array([0, 1e-3])).tolist()
        in_s = min(line_s, pace.line_s) - self.now_s - from_s
        speed_m_s = (next_m - here_m) / 1e-3
        return rolling_cap(self.speed_profile, here_m, speed_m_s, in_s, times - from_s)

    def _behind_leaders(self, times: Floats) -> Floats:
        """Return the furthest that free flow and the leaders allow."""
        cap = self._free.position_at(times)
        for leader in self.leaders:
            by_gap = leader.trajectory.position_at(self.now_s + times) - leader.spacing_m
            earlier = leader.trajectory.position_at(self.now_s - self.headway_s + times)
            room = np.minimum(by_gap, earlier + (_SLACK_M - leader.length_m))
            np.minimum(cap, room, out=cap)
        return cap

    def _times(self, span_s: float) -> Floats:
        count = math.ceil((span_s + _SPARE_S) / self.step_s)
        return np.arange(count, dtype=np.float64) * self.step_s

    def _under(self, cap: Floats) -> Trajectory:
        """Return the highest curve under a cap that brakes no harder than allowed."""
        slowing = self.braking_m_s2 * self.step_s**2 * np.arange(len(cap) - 1)
        moves = isotonic_regression(cap[1:] - cap[:-1] + slowing).x - slowing
        positions = np.maximum.accumulate(np.concatenate((cap[:1], cap[0] + moves.cumsum())))
        positions = positions[: int(positions.searchsorted(self.speed_profile.end_m)) + 2]
        speeds = np.diff(positions) / self.step_s
        return Trajectory(self.now_s, self.step_s, positions, np.concatenate((speeds[:1], speeds)))
