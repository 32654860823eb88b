"""Work out a claimant's course: as fast as its limits allow, within its rates and its jerk.

Step by step it takes the greatest acceleration from which it could still brake smoothly under
a cap on its position, and for each lower speed limit. All of this is compiled.
"""

import math

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.online.arrays import Array, leaf
from gcc_sumo.planning.online.invariant import greatest_start, hard_m_s2

_RESOLUTION_M_S2 = 0.06
_SLOWEST_ROLL_M_S = 2.0
_AT_REST_M, _AT_REST_M_S = 0.3, 0.02


@leaf
def _towards_m_s2(change_m_s: float, jerk_m_s3: float, dt: float) -> float:
    """Return the acceleration that, eased off in time, changes the speed by just so much."""
    return math.copysign(greatest_start(abs(change_m_s) / dt, jerk_m_s3 * dt), change_m_s)


@leaf
def slowing_m(own: Array, speed: float, rate: float, to_m_s: float) -> float:
    """Return the distance in which a speed and an acceleration are brought to a steady speed."""
    jerk, excess = float(own.jerk_m_s3), speed - to_m_s
    if excess + max(rate, 0.0) ** 2 / (2 * jerk) <= 1e-6:
        return -math.inf
    peak = min(float(own.braking_m_s2), math.sqrt(max(jerk * excess + rate**2 / 2, 0.0)))
    if rate < -peak:
        return excess * (speed + to_m_s) / -rate
    in_s, out_s = (rate + peak) / jerk, peak / jerk
    high, low = speed + (rate - peak) / 2 * in_s, to_m_s + peak * out_s / 2
    ramps_m = in_s * (speed + in_s * (rate / 2 - jerk * in_s / 6))
    return ramps_m + (high**2 - low**2) / (2 * peak) + out_s * (to_m_s + jerk * out_s**2 / 6)


@leaf
def _easing_s(own: Array, speed_m_s: float, end_m_s: float) -> float:
    """Return the time that is lost by easing into braking and out of it."""
    loss_m_s = max(speed_m_s - end_m_s, 0.0)
    ramp_s = min(own.braking_m_s2 / own.jerk_m_s3, math.sqrt(loss_m_s / own.jerk_m_s3))
    return float(ramp_s / 2 * loss_m_s / speed_m_s) if loss_m_s else 0.0


@leaf
def _to_line_s(own: Array, at_m: float, speed: float, rate: float, top: float, end: float) -> float:
    """Return the least time to the line, under a `top` speed and with at most `end` there."""
    gain, loss = float(own.gain_m_s2), float(own.braking_m_s2)
    speed, room_m = min(speed, top) - (gain - rate) ** 2 / (2 * own.jerk_m_s3), max(-at_m, 0.0)
    free = math.sqrt(speed**2 + 2 * gain * room_m)
    if free <= end:
        return float((free - speed) / gain)
    peak = math.sqrt((2 * gain * loss * room_m + loss * speed**2 + gain * end**2) / (gain + loss))
    peak = max(min(peak, top), speed)
    steady_m = room_m - (peak**2 - speed**2) / (2 * gain) - (peak**2 - end**2) / (2 * loss)
    return float(
        (peak - speed) / gain + (peak - end) / loss + steady_m / peak + _easing_s(own, peak, end)
    )


@leaf
def line_speed_m_s(own: Array) -> float:
    """Return the greatest speed at which a claimant may cross the line."""
    limits, speed_m_s = own.limits, math.inf
    for j in range(own.limit_count):
        if j == own.limit_count - 1 or limits[j + 1, 0] > 0:
            square = limits[j, 1] ** 2 + 2 * own.braking_m_s2 * max(limits[j, 0], 0.0)
            speed_m_s = min(speed_m_s, math.sqrt(square))
    return speed_m_s


@leaf
def soonest_s(own: Array) -> float:
    """Return in how long a claimant could be at the line, alone."""
    top_m_s = own.limits[0, 1]
    for j in range(own.limit_count):
        top_m_s = own.limits[j, 1] if own.limits[j, 0] < own.position_m / 2 else top_m_s
    at_m, rate, end_m_s = own.position_m, own.acceleration_m_s2, min(line_speed_m_s(own), top_m_s)
    return float(_to_line_s(own, at_m, own.speed_m_s, rate, top_m_s, end_m_s))


@leaf
def _rolling_m_s(own: Array, room_m: float, in_s: float, end_m_s: float) -> float:
    """Return the steady speed that, changed to `end_m_s` at the last, covers some room in time."""
    spare_m = end_m_s * in_s - room_m
    rate = float(own.gain_m_s2 if spare_m > 0 else -own.braking_m_s2)
    root = in_s**2 - 2 * spare_m / rate
    return end_m_s - rate * (in_s - math.sqrt(root)) if root >= 0 else 0.0


@leaf
def _stays_under(
    own: Array,
    caps_m: Floats,
    k: int,
    at_m: float,
    speed: float,
    rate: float,
    dt: float,
    old: float,
) -> bool:
    """Tell whether smooth braking from step `k` on stays under the cap."""
    rest_m = at_m + max(slowing_m(own, speed, rate, 0.0), 0.0) + speed * dt
    ease, ending_m_s = (
        own.jerk_m_s3 * dt,
        own.braking_m_s2 * (own.braking_m_s2 / own.jerk_m_s3 + dt),
    )
    half_s2_m = 1 / (2 * hard_m_s2(own))
    while min(caps_m[0, k], caps_m[1, k]) < rest_m:
        if at_m > caps_m[0, k] + 1e-6 or at_m + speed * (dt / 2 + speed * half_s2_m) > caps_m[1, k]:
            return False
        if speed <= 1e-9:
            return True
        rate = max(rate - ease, -own.braking_m_s2)
        if speed < ending_m_s:
            rate = max(rate, _towards_m_s2(-speed, own.jerk_m_s3, dt))
        at_m, speed = at_m + (speed + rate * dt * (1 - old)) * dt, speed + rate * dt
        k = min(k + 1, caps_m.shape[1] - 1)
    return True


@leaf
def drive(
    own: Array,
    caps_m: Floats,
    line_s: float,
    dt: float,
    old: float,
    places_m: Floats,
    speeds: Floats,
) -> int:
    """Fill in a course that is at the line no sooner than in `line_s`, and return its steps.

    At each step, `caps_m` has how far the vehicle may be, and how far its hard braking may reach.
    The vehicle loses its wait by rolling if it can, and otherwise stands a run-up before the line.
    """
    limits, last, jerk = own.limits, own.limit_count - 1, own.jerk_m_s3
    at_m, speed, stretch, end_m_s = own.position_m, own.speed_m_s, 0, line_speed_m_s(own)
    rate = min(max(own.acceleration_m_s2, -own.braking_m_s2), own.gain_m_s2)
    places_m[0], speeds[0] = at_m, speed
    for k in range(1, caps_m.shape[1]):
        while stretch < last and limits[stretch + 1, 0] <= at_m:
            stretch += 1
        top, in_s = limits[stretch, 1], line_s - k * dt
        low = max(rate - jerk * dt, -own.braking_m_s2)
        if speed < own.braking_m_s2 * (own.braking_m_s2 / jerk + dt):
            low = max(low, _towards_m_s2(-speed, jerk, dt))
        high = min(rate + jerk * dt, own.gain_m_s2, _towards_m_s2(top - speed, jerk, dt))
        is_timed, rolling = in_s > 0 and at_m < 0, math.nan
        if is_timed and at_m >= own.roll_from_m:
            roll_m_s = _rolling_m_s(own, -at_m, in_s + dt, end_m_s)
            in_time_s = in_s + dt - _easing_s(own, roll_m_s, end_m_s)
            roll_m_s = _rolling_m_s(own, -at_m, in_time_s, end_m_s)
            if roll_m_s >= _SLOWEST_ROLL_M_S:
                rolling = _towards_m_s2(roll_m_s - speed, jerk, dt)
        rate, tried, is_first = low, high, True
        while tried > low:
            new = speed + tried * dt
            new_m = at_m + (new + old * (speed - new)) * dt
            fits = _stays_under(own, caps_m, k, new_m, new, tried, dt, old)
            for j in range(stretch + 1, last + 1 if fits else 0):
                fits = fits and new_m + slowing_m(own, new, tried, limits[j, 1]) < limits[j, 0]
            if fits and is_timed and not tried <= rolling:
                is_late = _to_line_s(own, new_m, new, tried, top, min(end_m_s, top)) >= in_s
                can_stop = new_m + slowing_m(own, new, tried, 0.0) <= own.launch_m
                fits = is_late or (math.isnan(rolling) and can_stop)
            rate, high = (tried, high) if fits else (rate, tried)
            if high - rate < _RESOLUTION_M_S2:
                break
            # Most steps keep the speed, or roll: try that before halving the range.
            steady = 0.0 if math.isnan(rolling) else rolling
            tried, is_first = (
                steady if is_first and rate < steady < high else (rate + high) / 2,
                False,
            )
        new = max(speed + rate * dt, 0.0)
        at_m, speed = at_m + (new + old * (speed - new)) * dt, new
        places_m[k], speeds[k] = at_m, speed
        if at_m > own.end_m:
            return k + 1
        if speed < _AT_REST_M_S and rate <= 0 and caps_m[0, -1] < at_m + _AT_REST_M:
            places_m[k], speeds[k] = places_m[k - 1], 0.0
            return k + 1
    return int(caps_m.shape[1])
