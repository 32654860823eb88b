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
from gcc_sumo.planning.trajectories.car_following import CarFollowing, stopping_speed_m_s
from gcc_sumo.planning.trajectories.rolling import rolling_cap
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S, FreeRun, SpeedProfile
from gcc_sumo.planning.trajectories.trajectory import Leader, Trajectory

_SLACK_M = 0.005  # a leader's sampled trajectory cuts the corners of its true one by about this
_SHORT_OF_JUNCTION_M = 3.0  # out of the reach of a bus that turns there
_SPARE_S = 2.0  # smoothing and following make a trajectory a little longer than its caps


@dataclass(kw_only=True)
class TrajectoryPlanner:
    """The trajectories open to one vehicle, from its position and speed at `now_s`.

    A vehicle with no room to roll waits a run-up before the line if it can still stop there, and
    otherwise as far back as it can. Then it enters below its crossing speed.
    """

    speed_profile: SpeedProfile
    now_s: float
    step_s: float
    position_m: float
    speed_m_s: float
    braking_m_s2: float
    leaders: Sequence[Leader]
    headway_s: float
    following: CarFollowing | None = None
    """None for a vehicle that is not in SUMO yet, and may be inserted later and slower."""
    keep_clear: Sequence[tuple[float, float]] = ()
    """The stretches inside other junctions, in order, on which the vehicle should not stand."""
    roll_from_m: float = 0.0
    """From here on it may slow down to lose its wait."""

    @cached_property
    def soonest(self) -> Trajectory:
        """The trajectory that only the speed limits and the leaders hold up."""
        wait_s = max((x.trajectory.times_s[-1] - self.now_s for x in self.leaders), default=0)
        times = self._times(self._free.duration_s + max(wait_s, 0))
        cap = self._behind_leaders(times)
        held = bool((cap < self._free.position_at(times) - 1e-6).any())
        return self._under(cap, behind_leader=held)

    def crossing_at(self, line_s: float, pace: Pace = KNOWN_ON_ARRIVAL) -> Trajectory:
        """Return the trajectory that crosses the line no sooner than a time, as fast as it can."""
        if self.following and line_s <= self.soonest.line_s + 1e-3:
            return self.soonest
        launch = self.speed_profile.run(self._launch_m(line_s - self.now_s), 0.0, self.braking_m_s2)
        start_s = line_s - self.now_s - launch.line_s
        soonest_s = self.soonest.times_s[-1] - self.now_s if self.following else 0.0
        times = self._times(max(start_s + launch.duration_s, soonest_s))
        cap = launch.position_at(times - start_s)
        if self.roll_from_m < 0 and pace.from_s < line_s:
            cap = np.minimum(cap, self._rolling(times, line_s, pace))
        if self.following:
            return self._under(np.minimum(cap, self.soonest.position_at(self.now_s + times)))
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
            np.minimum(cap, room, out=cap, where=room < leader.shared_m)
        return cap

    def _launch_m(self, in_s: float) -> float:
        """Return the furthest standing start whose run the vehicle can join, braking from now."""
        if not self.following:
            return -self.speed_profile.run_up_m
        motion, speed, braking = self.speed_profile.motion, self.speed_m_s, self.braking_m_s2
        rate, top = motion.size.acceleration_m_s2, motion.speed_m_s
        braked_s = np.linspace(0, speed / braking, 24)
        speeds = speed - braking * braked_s
        starts = self.position_m + (speed + speeds) / 2 * braked_s - speeds**2 / (2 * rate)
        starts = starts.clip(max=-0.01)
        ramps = np.minimum(-starts, top**2 / (2 * rate))
        at_line_s = braked_s - speeds / rate + np.sqrt(2 * ramps / rate) - (starts + ramps) / top
        start = float(np.interp(in_s, np.maximum.accumulate(at_line_s), starts))
        return max(start, -self.speed_profile.run_up_m)

    def _times(self, span_s: float) -> Floats:
        count = math.ceil((span_s + _SPARE_S) / self.step_s)
        return np.arange(count, dtype=np.float64) * self.step_s

    def _under(self, cap: Floats, *, behind_leader: bool = False) -> Trajectory:
        positions = self._drivable(cap)
        if self.following:
            positions = self._followed(positions, self.following, behind_leader=behind_leader)
        for start_m, end_m in reversed(self.keep_clear):
            positions = self._kept_clear(positions, start_m - _SHORT_OF_JUNCTION_M, end_m)
        positions = np.maximum.accumulate(positions)
        positions = positions[: int(positions.searchsorted(self.speed_profile.end_m)) + 2]
        speeds = np.empty(len(positions))
        speeds[1:] = (positions[1:] - positions[:-1]) / self.step_s
        speeds[0] = self.speed_m_s if self.following else speeds[1]
        return Trajectory(self.now_s, self.step_s, positions, speeds)

    def _drivable(self, cap: Floats) -> Floats:
        """Return the highest curve under a cap, or where that is out of reach, hardest braking."""
        dt, braking, steps = self.step_s, self.braking_m_s2, np.arange(len(cap))
        if self.following:
            braked_s = (steps * dt).clip(max=self.speed_m_s / braking)
            lowest = self.position_m + braked_s * (self.speed_m_s - braking * braked_s / 2)
            cap = np.maximum(np.minimum.accumulate(cap[::-1])[::-1], lowest)
            cap[0] = self.position_m
        slowing = braking * dt**2 * steps[:-1]
        moves = isotonic_regression(cap[1:] - cap[:-1] + slowing).x - slowing
        return np.concatenate((cap[:1], cap[0] + moves.cumsum()))

    def _followed(self, cap: Floats, following: CarFollowing, *, behind_leader: bool) -> Floats:
        """Drive as fast as the engine, the limits and SUMO allow: a leader may outrun them."""
        dt, speed_at = self.step_s, self.speed_profile.speed_at
        gain, loss = self.speed_profile.motion.size.acceleration_m_s2 * dt, self.braking_m_s2 * dt
        stops = following.stops(self.leaders, self.now_s + np.arange(len(cap)) * dt)
        speeds, braking, reaction_s = np.diff(cap) / dt, following.usual_m_s2, following.tau_s + dt
        needs = speeds * (reaction_s + speeds / (2 * braking))
        too_close = (cap[:-1] + needs > stops[:-1] + 0.01).any()
        if not (behind_leader or too_close or np.diff(speeds).max() > gain + 1e-3):
            return cap
        position, speed, positions = self.position_m, self.speed_m_s, [self.position_m]
        for limit, stop in zip(cap[1:].tolist(), stops.tolist(), strict=False):
            safe = stopping_speed_m_s(stop - position, braking, reaction_s)
            allowed = min(max(speed_at(position + speed * dt / 2), speed - loss), safe)
            speed = max(0.0, min(speed + gain, allowed, (limit - position) / dt))
            positions.append(position := position + speed * dt)
        return self._drivable(np.array(positions))

    def _kept_clear(self, positions: Floats, start_m: float, end_m: float) -> Floats:
        """Wait before a stretch instead of on it, if the vehicle can still stop there."""
        tips, length_m = positions[1:], self.speed_profile.motion.size.length_m
        on = (tips > start_m) & (tips < end_m + length_m)
        standing = on & (np.diff(positions) < CREEP_M_S * self.step_s)
        stop_m = self.position_m + self.speed_m_s**2 / (2 * self.braking_m_s2)
        if not standing.any() or stop_m > start_m:
            return positions
        launch = self.speed_profile.run(start_m, 0.0, self.braking_m_s2)
        times = np.arange(len(positions)) * self.step_s
        start_s = (times[1:][on] - launch.time_at(tips[on])).max()
        return self._drivable(np.minimum(positions, launch.position_at(times - start_s)))
