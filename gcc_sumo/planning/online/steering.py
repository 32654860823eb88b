"""The speed that keeps a vehicle on its trajectory, and out of the way of one that is late.

Bookings fix who goes first at each place, and nobody passes one out of turn. That order comes
from trajectories that can all be driven, so however late the vehicles are, it cannot lock.
"""

from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.trajectories.car_following import stopping_speed_m_s

_ON_TIME_M, _EARLY_S = 0.02, 0.02
_UPSET_M, _UPSET_M_S = 0.3, 0.3
_GUARD_SHARE = 0.7  # of the emergency braking: the rest covers the step that it takes to react
_SHORT_OF_PLACE_M = 0.1


def observe(
    booking: Booking, now_s: float, position_m: float, speed_m_s: float, *, ballistic: bool
) -> float:
    """Note how a vehicle is keeping to its trajectory, and return how far behind it is.

    SUMO's Euler step moves a vehicle by its new speed, and a `ballistic` one by the mean of both.
    """
    trajectory = booking.driven
    positions, speeds = trajectory.as_lists
    step = min(round((now_s - trajectory.start_s) / trajectory.step_s), len(positions) - 1)
    due, following, after = speeds[step : step + 3]
    if ballistic:
        due, following = (due + following) / 2, (following + after) / 2
    behind_m = positions[step] - position_m
    booking.position_m, booking.speed_m_s, booking.due_m_s = position_m, speed_m_s, following
    booking.upset = behind_m > _UPSET_M or speed_m_s < due - _UPSET_M_S
    booking.late_s = (
        max(0.0, now_s - float(trajectory.time_at(position_m))) if booking.upset else 0.0
    )
    return behind_m


def next_speed_m_s(booking: Booking, now_s: float, behind_m: float) -> float:
    """Return the speed for the next step."""
    trajectory, speed = booking.trajectory, booking.speed_m_s
    gain = booking.body.size.acceleration_m_s2 * trajectory.step_s
    wanted = min(booking.due_m_s, speed + gain)
    if abs(behind_m) > _ON_TIME_M or booking.upset or booking.is_limited:
        top = booking.speed_profile.speed_at(booking.position_m)
        top = top if booking.is_limited else max(top, min(wanted, speed))
        loss = booking.following.usual_m_s2 * trajectory.step_s
        wanted = max(min(wanted + behind_m, top, speed + gain), speed - loss, 0.0)
    planned = wanted
    for first, rule in booking.waits:
        if not (first.upset and first.active):
            continue
        room = rule.behind_m - booking.position_m
        # Ease off, so as to come to each place when the late vehicle's headway has run out.
        opens_s = first.trajectory.time_at(rule.ahead_m) + first.late_s + rule.headways_s - now_s
        due_s = trajectory.time_at(rule.behind_m) + booking.late_s - now_s
        if (early := (room > 0) & (opens_s > due_s + _EARLY_S) & (due_s > 0)).any():
            easy = planned * float((due_s[early] / opens_s[early]).min())
            wanted = min(
                wanted, max(easy, speed - booking.body.size.braking_m_s2 * trajectory.step_s)
            )
        if first.body.movement is booking.body.movement:  # SUMO's car-following does the rest
            continue
        sure_m = first.position_m + first.speed_m_s**2 / (2 * first.following.emergency_m_s2)
        if (closed := (rule.ahead_m > sure_m) & (room > -1)).any():
            hard = booking.following.emergency_m_s2
            free_m = float(room[closed].min()) - _SHORT_OF_PLACE_M
            safe = stopping_speed_m_s(free_m, _GUARD_SHARE * hard, trajectory.step_s)
            wanted = min(wanted, max(safe, speed - hard * trajectory.step_s))
    return wanted
