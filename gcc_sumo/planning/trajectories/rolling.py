"""Lose a wait at the highest steady speed that fits, in place of a stop."""

import math

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile

_SLOWEST_M_S = 1.0


def rolling_cap(
    profile: SpeedProfile, from_m: float, speed_m_s: float, line_s: float, times_s: Floats
) -> Floats:
    """Return how far a vehicle may be at each time, if it is to roll to the line for `line_s`.

    At time 0 it is at `from_m`, and brakes to a steady speed. It changes from that to its crossing
    speed as late as it can. There is no cap if it has no wait, or no room to roll.
    """
    motion, cap = profile.motion, np.full(len(times_s), np.inf)
    crossing, braking, gain = motion.speed_m_s, motion.size.braking_m_s2, profile.run_up_m_s2
    road_m, span_s = -motion.run_in_m - from_m, line_s - motion.run_in_m / crossing
    steady, rate, slowing_s = 0.0, -braking, (speed_m_s - crossing) / braking
    if span_s > slowing_s >= 0:
        steady = (road_m - slowing_s * (speed_m_s + crossing) / 2) / (span_s - slowing_s)
    if steady < crossing:
        square, linear = (
            (1 / braking + 1 / gain) / 2,
            span_s - speed_m_s / braking - crossing / gain,
        )
        spare_m = road_m - (speed_m_s**2 / braking + crossing**2 / gain) / 2
        if (root := linear**2 + 4 * square * spare_m) < 0:
            return cap
        steady, rate = (math.sqrt(root) - linear) / (2 * square), gain
    if _SLOWEST_M_S <= steady < speed_m_s - 1e-3 and (crossing - steady) / rate >= 0:
        before_s = times_s[times_s < span_s] - span_s
        ramp_s = before_s.clip(min=(steady - crossing) / rate)
        ramp_m = ramp_s * (crossing + rate * ramp_s / 2)
        cap[: len(before_s)] = ramp_m + steady * (before_s - ramp_s) - motion.run_in_m
    return cap
