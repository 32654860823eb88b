"""The invariant: a braking curve stays behind the limit that each earlier claimant allows it.

All of this is compiled, and none of it knows a schedule. A step moves a vehicle by its new speed,
or under ballistic stepping by the mean of both: the old speed's share is `old_share`.
"""

import math

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M
from gcc_sumo.planning.online.arrays import (
    COURSE,
    COURSE_SPEED,
    GRANTED,
    HARD_SHARE,
    PROMISED,
    WAITING,
    Array,
    compiled,
    leaf,
)

HEADER = 4
"""A curve starts with its first position, its count, and whether it goes on before and after."""

_TRIM_M_S2 = 0.4  # the most that is added to a course's acceleration, to get back on it
_OVERRUN_M = 0.3  # emergency braking is for a limit that hard braking would pass by more
_SHORT_M = 0.3  # a vehicle may come to rest this far short of its limit


@leaf
def limit_m(curves: Floats, curve: int, first_m: float) -> float:
    """Return how far the second may go, given where the first is."""
    last, past = int(curves[curve + 1]) - 1, (first_m - curves[curve]) / SAMPLE_M
    if past <= 0:
        return float(curves[curve + HEADER] + curves[curve + 2] * past * SAMPLE_M)
    if past >= last:
        beyond_m = (past - last) * SAMPLE_M if curves[curve + 3] else math.inf
        return float(curves[curve + HEADER + last] + beyond_m)
    at = curve + HEADER + int(past)
    return float(curves[at] + (curves[at + 1] - curves[at]) * (past - int(past)))


@leaf
def greatest_start(total: float, loss: float, terms: float = math.inf) -> float:
    """Return the greatest first term of a series that falls by `loss` to 0, given its sum."""
    if total <= 0 or total == math.inf:
        return max(total, 0.0)
    count = min(terms, math.floor((1 + math.sqrt(1 + 8 * total / loss)) / 2))
    return total / count + loss * (count - 1) / 2


@leaf
def stopping_speed_m_s(
    own: Array, at_m: float, rate_m_s2: float, dt: float, old_share: float, steps: float = math.inf
) -> float:
    """Return the greatest next speed from which braking stays behind a place, for some steps."""
    room_m = at_m - own.position_m - old_share * own.speed_m_s * dt
    return greatest_start(room_m / dt, rate_m_s2 * dt, steps)


@leaf
def hard_m_s2(own: Array) -> float:
    """Return the braking that a vehicle's curve counts on."""
    return float(max(own.usual_m_s2, HARD_SHARE * own.emergency_m_s2))


@leaf
def speed_behind_m_s(
    own: Array,
    first: Array,
    rule: Array,
    at_line: bool,
    curves: Floats,
    rate_m_s2: float,
    dt: float,
    old_share: float,
) -> float:
    """Return the greatest next speed that keeps a vehicle behind its limit, however both brake."""
    first_m, first_m_s, speed_m_s, steps = first.position_m, first.speed_m_s, math.inf, 0.0
    far_m = own.position_m + (own.speed_m_s + own.gain_m_s2 * dt) ** 2 / (2 * rate_m_s2)
    far_m += 2 * (own.speed_m_s + own.gain_m_s2 * dt) * dt
    while steps < math.inf:
        first_m_s = max(first_m_s - first.emergency_m_s2 * dt, 0.0)
        first_m, steps = first_m + first_m_s * dt, steps + 1 if first_m_s else math.inf
        at_m = limit_m(curves, rule.curves[0], first_m)
        if at_line and first_m < rule.joined_m:
            at_m = min(at_m, own.hold_m)
        if at_m > far_m:
            break
        speed_m_s = min(speed_m_s, stopping_speed_m_s(own, at_m, rate_m_s2, dt, old_share, steps))
    return speed_m_s


@leaf
def _behind_leader_m_s(
    own: Array, leader_m_s2: float, rate_m_s2: float, dt: float, old_share: float
) -> float:
    next_m_s = max(own.leader_m_s - leader_m_s2 * dt, 0.0)
    braked_m = next_m_s**2 / (2 * max(leader_m_s2, rate_m_s2)) + next_m_s * dt / 2
    return stopping_speed_m_s(own, own.leader_m + braked_m, rate_m_s2, dt, old_share)


@leaf
def safe_speed_m_s(
    claims: Array, waits: Array, rules: Array, curves: Floats, row: int, dt: float, old_share: float
) -> float:
    """Return the greatest next speed that keeps the invariant, towards a leader and a stop too."""
    own = claims[row]
    speed_m_s = stopping_speed_m_s(own, own.stop_m, own.usual_m_s2, dt, old_share)
    if own.leader_m < own.leader_until_m:
        # Nothing is known of its course, so it is also followed as if both braked as usual.
        usual_m_s = _behind_leader_m_s(own, own.usual_m_s2, own.usual_m_s2, dt, old_share)
        hard_m_s = _behind_leader_m_s(own, own.leader_m_s2, hard_m_s2(own), dt, old_share)
        speed_m_s = min(speed_m_s, hard_m_s, max(usual_m_s, own.speed_m_s - own.usual_m_s2 * dt))
    for k in range(own.wait_count):
        wait = waits[row, k]
        rate_m_s2 = own.usual_m_s2 if wait.at_line else hard_m_s2(own)
        first, rule = claims[wait.first], rules[wait.rule]
        behind_m_s = speed_behind_m_s(
            own, first, rule, wait.at_line > 0, curves, rate_m_s2, dt, old_share
        )
        speed_m_s = min(speed_m_s, behind_m_s)
    return speed_m_s


@leaf
def next_speed_m_s(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    row: int,
    now: int,
    dt: float,
    old_share: float,
) -> float:
    """Return a claimant's speed for the next step: that of its course, as far as that is safe."""
    own = claims[row]
    speed_m_s, wanted_m_s = own.speed_m_s, math.inf
    if own.state == GRANTED:
        k = min(now - own.start, own.count - 1)
        wanted_m_s = tracks[row, COURSE_SPEED, min(k + 1, own.count - 1)]
        behind_m = tracks[row, COURSE, k] - own.position_m
        if k < own.count - 1 and abs(behind_m) > 1e-6:
            change_m_s = wanted_m_s - tracks[row, COURSE_SPEED, k]
            more_m_s = wanted_m_s + behind_m / 2 - speed_m_s - change_m_s
            wanted_m_s = (
                speed_m_s + change_m_s + min(max(more_m_s, -_TRIM_M_S2 * dt), _TRIM_M_S2 * dt)
            )
        k = now - own.promised_start + 1
        if own.start > own.promised_start and k < own.promised_count:  # it is never early
            room_m = tracks[row, PROMISED, k] - own.position_m - old_share * speed_m_s * dt
            usual_m_s = speed_m_s - own.usual_m_s2 * dt
            wanted_m_s = min(wanted_m_s, max(room_m / (1 - old_share) / dt, usual_m_s))
    elif own.state == WAITING:  # it brakes no harder than it must, to stop at its line
        room_m = max(own.hold_m - own.position_m - old_share * speed_m_s * dt, 1e-3)
        rate_m_s2 = min(max(speed_m_s**2 / (2 * room_m), own.braking_m_s2), hard_m_s2(own))
        wanted_m_s = stopping_speed_m_s(own, own.hold_m, own.braking_m_s2, dt, old_share)
        wanted_m_s = max(wanted_m_s, speed_m_s - rate_m_s2 * dt)
    safe_m_s = safe_speed_m_s(claims, waits, rules, curves, row, dt, old_share)
    wanted_m_s = min(wanted_m_s, safe_m_s, speed_m_s + own.gain_m_s2 * dt)
    rate_m_s2 = hard_m_s2(own)
    if (speed_m_s - rate_m_s2 * dt) ** 2 - wanted_m_s**2 > 2 * rate_m_s2 * _OVERRUN_M:
        rate_m_s2 = own.emergency_m_s2
    return float(max(wanted_m_s, speed_m_s - rate_m_s2 * dt, 0.0))


@compiled
def can_all_leave(claims: Array, waits: Array, rules: Array, curves: Floats, rows: Array) -> bool:
    """Tell whether some claimants all get out, if each keeps moving up to its limits.

    Nobody's advance lowers a limit, so the order and the speed of those moves do not matter.
    """
    places_m, left, has_moved = np.full(len(claims), np.inf), 0, True
    for row in rows:
        if claims[row].state == GRANTED:
            places_m[row], left = claims[row].position_m, left + 1
    while left and has_moved:
        has_moved = False
        for row in rows:
            if places_m[row] == np.inf:
                continue
            at_m = np.inf
            for k in range(claims[row].wait_count):
                wait = waits[row, k]
                at_m = min(at_m, limit_m(curves, rules[wait.rule].curves[0], places_m[wait.first]))
            if at_m - _SHORT_M > claims[row].clear_m:
                places_m[row], left, has_moved = np.inf, left - 1, True
            elif at_m - _SHORT_M > places_m[row] + 0.01:
                places_m[row], has_moved = at_m - _SHORT_M, True
    return not left
