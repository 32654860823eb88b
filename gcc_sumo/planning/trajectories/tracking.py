"""How an imperfect vehicle really drives the trajectory that it is given.

Its command arrives late, by a time of its own, and it drifts ahead of its path and behind it. So at
any time it is at most `position_error_m` from where it was due at most `latency_s` earlier.
"""

import math

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.mix import vehicle_draw
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.trajectories.trajectory import Trajectory

_STEADY_M_S2, _DRIFT_M_S2 = 0.05, 0.4  # together under the least rate that a profile can have
_DRIFT_M_S, _LEG_S = 0.5, 3.0


def lateness_s(profile: Profile, seed: int, name: str) -> float:
    """Return how late a vehicle's commands arrive."""
    return profile.latency_s * vehicle_draw(seed, name, "latency")


def as_driven(
    planned: Trajectory, motion: Motion, profile: Profile, seed: int, name: str, *, on_road: bool
) -> Trajectory:
    """Return what a vehicle makes of a trajectory. One `on_road` starts from where it is."""
    if not profile.is_imperfect:
        return planned
    dt, late_s = planned.step_s, lateness_s(profile, seed, name)
    rng = np.random.default_rng(int(vehicle_draw(seed, name, "drift") * 2**48))
    times_s = planned.start_s + np.arange(len(planned.positions) + math.ceil(late_s / dt)) * dt
    positions = planned.position_at(times_s - late_s)
    if on_road:  # it is under way already, and falls behind when it is told to speed up
        moves = np.minimum(np.diff(positions), np.diff(planned.position_at(times_s)))
        positions = np.maximum(positions, planned.positions[0] + np.append(0, moves.cumsum()))
    first_m = 0.0 if on_road else rng.uniform(-1, 1) * profile.position_error_m
    positions += _drift_m(positions, dt, motion, first_m, profile.position_error_m, rng)
    speeds = np.diff(positions) / dt
    first_m_s = planned.speeds[0] if on_road else speeds[0]
    return Trajectory(planned.start_s, dt, positions, np.append(first_m_s, speeds))


def _drift_m(
    positions: Floats,
    dt: float,
    motion: Motion,
    error_m: float,
    bound_m: float,
    rng: np.random.Generator,
) -> Floats:
    """Return the error at each step. Every few seconds at a steady speed, it seeks a new value.

    While the speed changes, the engine or the brakes have nothing to spare, and the error stays.
    """
    speeds, way = np.diff(positions) / dt, motion.movement
    near = (positions > bound_m + speeds[0] * 2 * dt - way.entry.length_m) & (
        positions < way.length_m
    )
    steady = (np.abs(np.diff(speeds)) < _STEADY_M_S2 * dt) & (speeds[1:] > 2 * _DRIFT_M_S)
    ends = np.flatnonzero(np.diff(steady & near[:-2], prepend=False, append=False))
    moves, leg, first_m = np.zeros(len(positions)), round(_LEG_S / dt), error_m
    for start, end in ends.reshape(-1, 2).tolist():
        for k in range(start, end, leg):
            if not (half := min(end - k, leg) // 2):
                continue
            most_m = min(_DRIFT_M_S2 * half * dt, _DRIFT_M_S) * half * dt
            spare_m = (motion.size.top_speed_m_s - speeds[k : k + leg + 1].max()) * half * dt
            wanted_m = rng.uniform(-bound_m, bound_m) - error_m
            change_m = min(max(wanted_m, -most_m), most_m, max(spare_m, 0.0))
            ramp = half - np.abs(np.arange(1, 2 * half) - half)
            moves[k + 2 : k + 2 * half + 1] = change_m * ramp / half**2
            error_m += change_m
    return np.asarray(first_m + moves.cumsum())
