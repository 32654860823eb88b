"""The approach: lose a vehicle's wait upstream, so that it crosses the line on its slot at speed.

Three things cap where the tip can be at each step: free flow, the leader, and the need to regain
the crossing speed in time. The trajectory is the highest curve under that cap which brakes no
harder than allowed. Adding b t^2 / 2 to both turns this into the greatest convex minorant, whose
slopes are an isotonic regression. Being highest, it exists whenever any drivable trajectory does,
and it leaves the most room for the vehicles behind.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import isotonic_regression

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion

_SLACK_M = 0.005  # a leader's sampled trajectory cuts the corners of its true one by about this


def highest_under(cap: Floats, shortening_m: float) -> Floats:
    """Return the highest curve under a cap whose every move is at most so much below the last."""
    braking = shortening_m * np.arange(len(cap) - 1)
    moves = isotonic_regression(np.diff(cap) + braking).x - braking
    return np.append(cap[0], cap[0] + moves.cumsum())


@dataclass(frozen=True)
class Trajectory:
    """A tip's position at every step from `first_step` to the end of the exit."""

    first_step: int
    positions: Floats
    motion: Motion
    spacing_m: float

    @property
    def entry_step(self) -> int:
        """The first step at which the tip is on the approach lane."""
        start = -self.motion.movement.entry.length_m
        return self.first_step + max(1, int(np.searchsorted(self.positions, start)))

    def at(self, steps: Floats) -> Floats:
        """Return positions at any steps, whole or not, at constant speed beyond the ends."""
        x, index = self.positions, steps - self.first_step
        inside = index.clip(0, len(x) - 1)
        beyond = (index - inside) * np.where(index < 0, x[1] - x[0], x[-1] - x[-2])
        return np.asarray(np.interp(inside, np.arange(len(x)), x) + beyond)


@dataclass(frozen=True, kw_only=True)
class Approach:
    """Plans trajectories on one lane.

    All its vehicles speed up at the rate of the weakest, so that each can keep up with its leader.
    """

    step_s: float
    following_headway_s: float
    acceleration_m_s2: float

    def plan(
        self,
        motion: Motion,
        spacing_m: float,
        arrival_s: float,
        slot_s: float,
        leader: Trajectory | None,
    ) -> Trajectory | None:
        """Return the trajectory to a slot, or None if the vehicle cannot make that slot.

        Where the queue reaches past the start of the approach, so does the trajectory; the
        vehicle is not on the road until it gets there.
        """
        dt, cruise = self.step_s, motion.approach_speed_m_s
        first = math.ceil(arrival_s / dt) - 1
        if leader is not None:
            first = max(first, leader.entry_step)
        line = math.ceil(slot_s / dt)
        steps = np.arange(first, line + math.ceil(motion.exit_time_s / dt) + 2, dtype=float)
        if (count := line + 2 - first) < 3:
            return None
        times = steps * dt
        positions = motion.position_at(times - slot_s)
        times, steps = times[:count], steps[:count]

        free = cruise * (times - arrival_s) - motion.movement.entry.length_m
        cap = np.minimum(free, self._in_time(motion, times - slot_s))
        if leader is not None:
            by_gap = leader.at(steps) - leader.spacing_m
            by_time = leader.at(steps - self.following_headway_s / dt) - leader.motion.size.length_m
            cap = np.minimum(cap, np.minimum(by_gap, by_time + _SLACK_M))
        reach = cruise * dt * np.arange(count)
        cap = np.minimum.accumulate(cap - reach) + reach  # a leader may be faster than this one
        planned = highest_under(cap, motion.size.braking_m_s2 * dt**2)

        steady = times - slot_s >= -motion.run_in_m / motion.speed_m_s
        if np.abs(planned - positions[:count])[steady].max() > 1e-5:
            return None
        positions[:count] = planned
        return Trajectory(first, positions, motion, spacing_m)

    def _in_time(self, motion: Motion, since_slot_s: Floats) -> Floats:
        """Return the furthest positions from which the crossing speed is still reached in time."""
        speed, rate = motion.speed_m_s, self.acceleration_m_s2
        before = (-since_slot_s - motion.run_in_m / speed).clip(0)
        ramp = before.clip(max=speed / rate)
        steady = motion.position_at(since_slot_s + before)
        return np.asarray(steady - speed * ramp + rate * ramp**2 / 2)
