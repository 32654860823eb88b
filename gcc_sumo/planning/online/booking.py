"""Give a claim its rank at each place and its course, and keep the courses up to date.

Times count in steps from now. All of this is compiled, and none of it is needed for safety: it
only adds waits under which the invariant holds already, and with which everybody can leave.
"""

import math

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M
from gcc_sumo.planning.online.arrays import (
    COURSE,
    COURSE_SPEED,
    EXPECTED,
    GRANTED,
    MOST_WAITS,
    PERSON,
    PROMISED,
    Array,
    compiled,
    leaf,
)
from gcc_sumo.planning.online.bodies import SWEPT_BEFORE_M
from gcc_sumo.planning.online.driving import drive, line_speed_m_s
from gcc_sumo.planning.online.invariant import (
    HEADER,
    can_all_leave,
    hard_m_s2,
    limit_m,
    speed_behind_m_s,
)

REACTION_S = 1.0
"""A person must be able to react and to stop, for as long as a vehicle is in their way."""
BEHIND_PERSON_S = 0.5
"""Added to the headway behind a person."""

# Windows are exactly as long as their platoons, so one that is pushed may be a little late.
_ROUNDING_S, _PUSHED_S = 0.04, 0.15
_ON_TIME_S, _LEAST_SHIFT_S = 0.01, 0.02
_OFF_COURSE_M, _OFF_COURSE_M_S = 0.2, 0.3
_FAR_M = 60.0  # past the end of a course, a limit is of no account
_CATCH_UP_S = 1.0
_MOST_TRIES = 24
_OPEN, _BEHIND, _AHEAD, _PASSED = range(4)
# Beside a rule's own curves: the gap and the headway that SUMO's car-following adds together, for
# as long as a vehicle keeps that, and the invariant's limit on braking.
_OWN_MODEL, _BRAKING = -2, -1


@leaf
def _place_m(track: Floats, step: float) -> float:
    """Return the position at a step of a track, which goes on at its end speeds."""
    k = min(max(int(step), 0), len(track) - 2)
    return float(track[k] + (track[k + 1] - track[k]) * (step - k))


@leaf
def _step_at(track: Floats, at_m: float, k: int) -> tuple[float, int]:
    """Return the step at which a track leaves a position, looking on from step `k`."""
    while k < len(track) - 2 and track[k + 1] <= at_m:
        k += 1
    move_m = track[k + 1] - track[k]
    if move_m > 1e-9:
        return k + (at_m - track[k]) / move_m, k
    return math.inf if at_m >= track[k] else -math.inf, k


@leaf
def _lag(
    first: Floats, second: Floats, rule: Array, curves: Floats, least_s: float, dt: float
) -> float:
    """Return by how many steps one track is too early to pass behind another."""
    lag = -math.inf
    for c in range(3):
        curve, j, k = rule.curves[c], 0, 0
        if curve < 0:
            break
        count, headway = int(curves[curve + 1]), max(rule.headways_s[c], least_s) / dt
        for i in range(count):
            ahead_m, behind_m = curves[curve] + i * SAMPLE_M, curves[curve + HEADER + i]
            if i < count - 1 and behind_m == curves[curve + HEADER + i + 1]:
                continue
            if behind_m < second[0]:
                lag = math.inf if ahead_m > first[0] + 2 * SAMPLE_M else lag
                continue
            passed, j = _step_at(first, ahead_m, j)
            reached, k = _step_at(second, behind_m, k)
            if reached < math.inf:
                lag = max(lag, passed + headway - reached)
    return lag


@compiled
def _track(claims: Array, tracks: Array, row: int, kind: int, now: int) -> Floats:
    """Return a claim's positions from now on."""
    own = claims[row]
    start, count = (own.promised_start, own.promised_count) if kind else (own.start, own.count)
    found: Floats = tracks[row, kind, min(now - start, count - 2) : count]
    return found


@leaf
def _least_s(first: Array, second: Array, rule: Array, track: Floats, dt: float) -> float:
    """Return the headway at which the invariant never slows the second of two on their courses."""
    k = _step_at(track, rule.joined_m, 0)[1]
    first_m_s = second_m_s = (track[k + 1] - track[k]) / dt
    if not rule.in_line or second.state == PERSON:
        second_m_s = 0.0
        for j in range(second.limit_count):
            is_last = j == second.limit_count - 1
            if second.limits[j, 0] < second.clear_m / 2 and (
                is_last or second.limits[j + 1, 0] > 0
            ):
                second_m_s = max(second_m_s, second.limits[j, 1])
    if second.state == PERSON:
        return float(max(REACTION_S, dt) + second_m_s / (2 * second.usual_m_s2))
    braking_s = second_m_s / (2 * hard_m_s2(second)) - first_m_s / (2 * first.emergency_m_s2)
    least_s = 1.1 * dt + max(braking_s, 0.0)
    if first.state == PERSON:
        return float(max(least_s, rule.headways_s[1]) + BEHIND_PERSON_S)
    return float(least_s)


@leaf
def _lower(
    caps_m: Floats,
    own: Array,
    wait: Array,
    first: Floats,
    first_m_s2: float,
    rule: Array,
    curves: Floats,
    dt: float,
) -> None:
    """Lower the caps to the limits that an earlier claimant's track sets."""
    for c in range(_OWN_MODEL, 3):
        curve = rule.curves[max(c, 0)]
        if curve < 0 or (c == _OWN_MODEL and own.position_m > own.driven_from_m):
            continue
        headway = max(rule.headways_s[c if c >= 0 else 1], wait.least_s) / dt
        cap_m, k = caps_m[int(c == _BRAKING)], 0
        while k < len(cap_m):
            first_m = _place_m(first, k - 1 if c == _BRAKING else k - headway)
            if c == _BRAKING:
                speed_m_s = max((first_m - _place_m(first, k - 2)) / dt - first_m_s2 * dt, 0.0)
                first_m += speed_m_s * (dt / 2 + speed_m_s / (2 * first_m_s2))
            at_m = limit_m(curves, curve, first_m)
            if wait.at_line and first_m < rule.joined_m:
                at_m = min(at_m, own.hold_m)
            if c == _OWN_MODEL and at_m > own.driven_from_m:
                break
            if at_m > own.end_m + _FAR_M:
                break
            # Limits and caps only rise, so what is lower already can be passed over.
            stride = 1
            while k + 2 * stride <= len(cap_m) and cap_m[k + 2 * stride - 1] <= at_m:
                stride *= 2
            cap_m[k], k = min(cap_m[k], at_m), k + stride


@compiled
def _caps(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    row: int,
    now: int,
    dt: float,
    following_s: float,
) -> Floats:
    """Return how far a claimant may be at each step, and how far its hard braking may reach."""
    own = claims[row]
    caps_m = np.full((2, tracks.shape[2]), np.inf)
    cap_m = caps_m[0]
    cap_m[:] = own.stop_m
    for k in range(len(cap_m)):
        at_m = own.leader_m + own.leader_m_s * (k * dt - max(following_s / 2, 1.1 * dt))
        if not at_m < min(own.leader_until_m, own.end_m + _FAR_M):
            break
        cap_m[k] = min(cap_m[k], at_m)
        caps_m[1, k] = at_m + own.leader_m_s**2 / (2 * max(own.leader_m_s2, hard_m_s2(own)))
    for k in range(own.wait_count - 1, -1, -1):
        wait = waits[row, k]
        first, rate_m_s2 = (
            _track(claims, tracks, wait.first, EXPECTED, now),
            claims[wait.first].emergency_m_s2,
        )
        _lower(caps_m, own, wait, first, rate_m_s2, rules[wait.rule], curves, dt)
    # One that is too close already drops back gently.
    for k in range(len(cap_m)):
        seconds = min(k * dt, own.speed_m_s / (own.braking_m_s2 / 2))
        gentle_m = own.position_m + seconds * (own.speed_m_s - own.braking_m_s2 / 4 * seconds)
        if k and (cap_m[k] >= gentle_m or cap_m[k] <= cap_m[k - 1]):
            break
        cap_m[k] = max(cap_m[k], gentle_m if k else cap_m[k])
    for k in range(1, len(cap_m)):
        cap_m[k] = max(cap_m[k], cap_m[k - 1], own.position_m)
        caps_m[1, k] = max(caps_m[1, k], cap_m[k]) if cap_m[k] < np.inf else caps_m[1, k]
    return caps_m


@compiled
def _keep(claims: Array, tracks: Array, row: int, count: int, now: int, dt: float) -> None:
    """Make a course that was just worked out the expected one."""
    own, course = claims[row], tracks[row, COURSE, :count]
    tracks[row, EXPECTED, :count] = course
    own.start, own.count, own.is_stale, own.version = now, count, 0, own.version + 1
    if own.position_m < 0:
        own.line_s = (now + _step_at(course, 0.0, 0)[0]) * dt


@leaf
def _add_wait(
    claims: Array, waits: Array, row: int, first: int, rule: int, least_s: float, at_line: bool
) -> None:
    wait = waits[row, claims[row].wait_count]
    wait.first, wait.rule, wait.least_s, wait.at_line = first, rule, least_s, at_line
    claims[row].wait_count += 1
    claims[row].is_stale = 1


@leaf
def withdraw(claims: Array, waits: Array, rows: Array, row: int) -> None:
    """Take a claim out of the ranking: it waits for nobody, and nobody waits for it."""
    claims[row].wait_count = 0
    for other in rows:
        own, kept = claims[other], 0
        for k in range(own.wait_count):
            waits[other, kept] = waits[other, k]
            kept += waits[other, k].first != row
        own.wait_count = kept


@leaf
def _can_follow(
    own: Array, first: Array, rule: Array, curves: Floats, rate_m_s2: float, dt: float, old: float
) -> bool:
    """Tell whether a vehicle could take up the invariant towards another, braking at some rate."""
    is_in_line = curves[rule.curves[0] + 2] > 0  # then a gap that is a little short is no contact
    if own.position_m > limit_m(curves, rule.curves[0], first.position_m) and not is_in_line:
        return False
    speed_m_s = speed_behind_m_s(own, first, rule, False, curves, rate_m_s2, dt, old)
    return bool(speed_m_s >= own.speed_m_s - rate_m_s2 * dt - 1e-6)


@leaf
def _settled(own: Array, other: Array, theirs: Array, mine: Array, curves: Floats) -> int:
    """Return the order at a place, if it is no longer open."""
    if curves[theirs.curves[0] + 2]:  # they come along one lane
        if other.position_m < own.position_m:
            return _AHEAD
        return _BEHIND if limit_m(curves, theirs.curves[0], other.position_m) < np.inf else _PASSED
    is_gone = limit_m(curves, theirs.curves[0], other.position_m) == np.inf
    return (
        _PASSED if is_gone or limit_m(curves, mine.curves[0], own.position_m) == np.inf else _OPEN
    )


@leaf
def _in_window_s(windows_s: Floats, cycle_s: float, from_s: float, late_s: float) -> float:
    """Return the first time from `from_s` that is in one of some windows, if there are any."""
    found_s = math.inf if len(windows_s) else from_s
    for k in range(len(windows_s)):
        cycles = math.ceil((from_s - windows_s[k, 1] - late_s) / cycle_s)
        start_s = windows_s[k, 0] + cycles * cycle_s
        found_s = min(found_s, start_s if from_s < start_s - _ROUNDING_S else from_s)
    return found_s


@compiled
def book(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    rows: Array,
    row: int,
    places: Array,
    now: int,
    dt: float,
    old: float,
    following_s: float,
    not_before_s: float,
    windows_s: Floats,
    cycle_s: float,
) -> bool:
    """Grant a claim the first clear time from `not_before_s`, and tell whether there was one.

    Each of the `places` is another claimant, and the rules if that goes first and if this does.
    The claim goes ahead of another only where it disturbs nothing of that one's course.
    """
    own, count = claims[row], len(places)
    orders, closed = np.empty(count, np.int64), np.empty((count, 2))
    own.state, own.wait_count, line_s = GRANTED, 0, not_before_s - now * dt
    for p in range(count):
        other = claims[places[p, 0]]
        orders[p] = _settled(own, other, rules[places[p, 1]], rules[places[p, 2]], curves)
        closed[p, 0] = 0.0 if orders[p] == _BEHIND else math.nan
    for tries in range(_MOST_TRIES):
        for p in range(count):
            if closed[p, 0] == 0:  # it has just been found to go behind
                other, rule = claims[places[p, 0]], rules[places[p, 1]]
                if own.wait_count == MOST_WAITS or (other.state == PERSON and other.green_s > 0):
                    return False
                first = _track(claims, tracks, places[p, 0], EXPECTED, now)
                least_s = _least_s(other, own, rule, first, dt)
                at_line = other.state == PERSON and not curves[rule.curves[0] + 2]
                _add_wait(claims, waits, row, places[p, 0], places[p, 1], least_s, at_line)
                orders[p] = _BEHIND
        caps_m = _caps(claims, waits, tracks, rules, curves, row, now, dt, following_s)
        cap_m = caps_m[0]
        steps = drive(own, caps_m, line_s, dt, old, tracks[row, COURSE], tracks[row, COURSE_SPEED])
        course = tracks[row, COURSE, :steps]
        at_line_s = _step_at(course, 0.0, 0)[0] * dt if own.position_m < 0 else 0.0
        is_out = course[-1] > min(own.clear_m, own.stop_m - 1)
        is_early = own.position_m < 0 and at_line_s < line_s - 1 - dt
        if is_early or not is_out or (course[1:] > cap_m[1:steps] + 2 * SAMPLE_M).any():
            return False
        shift_s = _shift_s(
            claims, tracks, rules, curves, row, places, orders, closed, course, now, dt, old
        )
        late_s = _PUSHED_S if tries or shift_s else _ROUNDING_S
        while shift_s < np.inf:
            found_s = _in_window_s(windows_s, cycle_s, now * dt + at_line_s + shift_s, late_s)
            found_s = _first_open_s(closed, found_s - now * dt - at_line_s)
            if found_s <= shift_s + 1e-9:
                break
            shift_s = found_s
        if shift_s == np.inf:
            return False
        is_clear = shift_s <= _ON_TIME_S
        for p in range(count):
            is_behind = orders[p] == _OPEN and closed[p, 1] <= shift_s + _ON_TIME_S
            closed[p, 0] = 0.0 if is_behind and not is_clear else math.nan
        if is_clear:
            return _confirm(
                claims,
                waits,
                tracks,
                rules,
                curves,
                rows,
                row,
                places,
                orders,
                closed,
                steps,
                now,
                dt,
                old,
            )
        line_s = max(line_s, at_line_s) + max(shift_s, _LEAST_SHIFT_S)
    return False


@leaf
def _first_open_s(closed: Floats, shift_s: float) -> float:
    """Return the first shift, from one on, that is in none of some intervals."""
    p = 0
    while p < len(closed):
        if closed[p, 0] + _ON_TIME_S < shift_s < closed[p, 1] - _ON_TIME_S:
            shift_s, p = closed[p, 1], -1
        p += 1
    return shift_s


@compiled
def _shift_s(
    claims: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    row: int,
    places: Array,
    orders: Array,
    closed: Floats,
    course: Floats,
    now: int,
    dt: float,
    old: float,
) -> float:
    """Fill in the shifts of a course that each place rules out, and return the first open one."""
    own = claims[row]
    for p in range(len(places)):
        closed[p, 0] = closed[p, 1] = -math.inf
        other, theirs, mine = claims[places[p, 0]], rules[places[p, 1]], rules[places[p, 2]]
        if orders[p] >= _AHEAD or curves[theirs.curves[0] + 2]:
            continue
        track, is_person = (
            _track(claims, tracks, places[p, 0], EXPECTED, now),
            other.state == PERSON,
        )
        least_s = _least_s(other, own, theirs, track, dt)
        closed[p, 1] = _lag(track, course, theirs, curves, least_s, dt) * dt
        if is_person and (other.green_s > 0 or closed[p, 1] == -math.inf):
            closed[p, 1] = math.inf
        elif is_person and other.position_m < theirs.joined_m:
            held = _step_at(track, theirs.joined_m, 0)[0] - _step_at(course, own.hold_m, 0)[0]
            closed[p, 1] = max(closed[p, 1], held * dt + least_s)
        is_open = orders[p] == _OPEN and closed[p, 1] > _ON_TIME_S
        if is_open and (
            is_person or _can_follow(other, own, mine, curves, other.usual_m_s2, dt, old)
        ):
            track = _track(claims, tracks, places[p, 0], PROMISED if is_person else EXPECTED, now)
            least_s = _least_s(own, other, mine, course, dt)
            closed[p, 0] = -_lag(course, track, mine, curves, least_s, dt) * dt
    return float(_first_open_s(closed, 0.0))


@compiled
def _confirm(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    rows: Array,
    row: int,
    places: Array,
    orders: Array,
    closed: Floats,
    steps: int,
    now: int,
    dt: float,
    old: float,
) -> bool:
    """Enter the waits of a clear course, if the invariant holds with them and all can leave."""
    own, course, is_last = claims[row], tracks[row, COURSE, :steps], True
    for p in range(len(places)):
        other, theirs, mine = claims[places[p, 0]], rules[places[p, 1]], rules[places[p, 2]]
        if max(own.wait_count, other.wait_count) == MOST_WAITS:
            return False
        if orders[p] == _OPEN and closed[p, 1] <= _ON_TIME_S:
            first = _track(claims, tracks, places[p, 0], EXPECTED, now)
            least_s, at_line = _least_s(other, own, theirs, first, dt), other.state == PERSON
            _add_wait(claims, waits, row, places[p, 0], places[p, 1], least_s, at_line)
        elif orders[p] in (_OPEN, _AHEAD) and other.state == GRANTED:
            least_s, is_last = _least_s(own, other, mine, course, dt), False
            _add_wait(claims, waits, places[p, 0], row, places[p, 2], least_s, False)
            if not _can_follow(other, own, mine, curves, other.usual_m_s2, dt, old):
                return False
            continue
        elif orders[p] != _BEHIND:
            continue
        if not _can_follow(own, other, theirs, curves, hard_m_s2(own), dt, old):
            return False
    _keep(claims, tracks, row, steps, now, dt)
    tracks[row, PROMISED, :steps], own.promised_start, own.promised_count = course, now, steps
    own.looked = now + 1
    return is_last or can_all_leave(claims, waits, rules, curves, rows)


@compiled
def insert(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    rows: Array,
    row: int,
    places: Array,
    now: int,
    dt: float,
    old: float,
) -> None:
    """Rank a vehicle that has turned up in the way of others. It goes last wherever it still can.

    If that would lock the region, it goes first wherever the other can still stop.
    """
    own = claims[row]
    own.state, own.promised_count, own.count = GRANTED, 0, 2
    own.start, own.is_stale, tracks[row, EXPECTED, :2] = now, 1, own.position_m
    for is_pushing in (False, True):
        withdraw(claims, waits, rows, row)
        for p in range(len(places)):
            other, theirs, mine = claims[places[p, 0]], rules[places[p, 1]], rules[places[p, 2]]
            order = _settled(own, other, theirs, mine, curves)
            if order == _OPEN:
                can_wait = _can_follow(own, other, theirs, curves, hard_m_s2(own), dt, old)
                can_lead = _can_follow(other, own, mine, curves, hard_m_s2(other), dt, old)
                order = _AHEAD if can_lead and (is_pushing or not can_wait) else _BEHIND
            if other.state != GRANTED or max(own.wait_count, other.wait_count) == MOST_WAITS:
                continue
            if order == _BEHIND:
                _add_wait(claims, waits, row, places[p, 0], places[p, 1], 1.1 * dt, False)
            elif order == _AHEAD:
                _add_wait(claims, waits, places[p, 0], row, places[p, 2], 1.1 * dt, False)
        if can_all_leave(claims, waits, rules, curves, rows):
            return


@compiled
def retime(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    rows: Array,
    now: int,
    dt: float,
    old: float,
    following_s: float,
) -> None:
    """Give a new course to each claim that has left its own, or cannot keep it. Ranks stay."""
    for row in rows:
        own, kept = claims[row], 0
        if own.state != GRANTED:
            continue
        k = min(now - own.start, own.count - 1)
        is_off = abs(tracks[row, COURSE, k] - own.position_m) > _OFF_COURSE_M
        is_off = is_off or abs(tracks[row, COURSE_SPEED, k] - own.speed_m_s) > _OFF_COURSE_M_S
        is_off = is_off or k == own.count - 1
        has_news = own.leader_m < own.leader_until_m
        for j in range(own.wait_count):
            wait = waits[row, kept] = waits[row, j]
            first = claims[wait.first]
            has_news = has_news or first.start >= own.looked
            rule = rules[wait.rule]
            earlier_m = first.position_m - first.speed_m_s * max(
                max(rule.headways_s[1], rule.headways_s[2]), wait.least_s
            )
            kept += limit_m(curves, rule.curves[0], earlier_m) < np.inf
        own.wait_count = kept
        # One that is late may have room to catch up.
        is_off = is_off or (has_news and own.start > own.promised_start and k * dt >= _CATCH_UP_S)
        if not (is_off or has_news or own.is_stale):
            continue
        own.looked = now
        caps_m = _caps(claims, waits, tracks, rules, curves, row, now, dt, following_s)
        cap_m = caps_m[0]
        expected = _track(claims, tracks, row, EXPECTED, now)
        if not is_off and own.is_stale < 2:
            own.is_stale = 0
            if (expected[1:] <= cap_m[1 : len(expected)] + 2 * SAMPLE_M).all():
                continue
        for j in range(1, own.promised_count - now + own.promised_start):
            promised_m = tracks[row, PROMISED, now - own.promised_start + j]
            cap_m[j] = min(cap_m[j], max(promised_m, own.position_m))
        k = min(k, own.count - 2)
        planned_m_s2 = (tracks[row, COURSE_SPEED, k + 1] - tracks[row, COURSE_SPEED, k]) / dt
        own.acceleration_m_s2 = min(own.acceleration_m_s2, planned_m_s2)
        steps = drive(own, caps_m, 0.0, dt, old, tracks[row, COURSE], tracks[row, COURSE_SPEED])
        _keep(claims, tracks, row, steps, now, dt)


@leaf
def predict(claims: Array, tracks: Array, row: int, now: int, dt: float) -> None:
    """Work out where a person can be at the soonest, and where they are likely to be."""
    own = claims[row]
    for kind in (EXPECTED, PROMISED):
        track, stretch, count = tracks[row, kind], 0, 1
        at_m, speed, rate = own.position_m, own.speed_m_s, own.gain_m_s2
        if kind == EXPECTED:
            rate = max(own.acceleration_m_s2, 0.0) if speed > 0.5 else 0.0
            speed *= speed > 0.5
        track[0] = at_m
        while count < len(track) and (count < 2 or (at_m < own.end_m and (speed or rate))):
            while stretch < own.limit_count - 1 and own.limits[stretch + 1, 0] <= at_m:
                stretch += 1
            new = max(min(speed + rate * dt, own.limits[stretch, 1]), speed - own.usual_m_s2 * dt)
            if count * dt < own.green_s and at_m + new * dt > own.hold_m:
                track[count], count = at_m, count + 1
                if own.green_s == math.inf:
                    break
                continue
            at_m, speed = at_m + new * dt, new
            track[count], count = at_m, count + 1
        own.count = count if kind == EXPECTED else own.count
        own.promised_count = count
    own.start = own.promised_start = now


@compiled
def heed_people(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    row: int,
    places: Array,
    now: int,
    dt: float,
    old: float,
) -> bool:
    """Tell whether a granted claim would now hold up a person, or follows one to a red.

    It is made to wait for each who can no longer stop, as one who runs a red light.
    """
    own, troubled = claims[row], np.zeros(len(places), np.bool_)
    course = _track(claims, tracks, row, EXPECTED, now)
    for p in range(len(places)):
        other, theirs, mine = claims[places[p, 0]], rules[places[p, 1]], rules[places[p, 2]]
        order, found = _settled(own, other, theirs, mine, curves), -1
        for k in range(own.wait_count):
            if waits[row, k].first == places[p, 0] and waits[row, k].rule == places[p, 1]:
                found = k
        if found >= 0 and other.green_s > 0 and order == _OPEN:
            own.wait_count -= 1
            waits[row, found], found = waits[row, own.wait_count], -1
        if order == _BEHIND:
            troubled[p] = other.green_s > 0
        elif order == _OPEN and found < 0:
            soonest = _track(claims, tracks, places[p, 0], PROMISED, now)
            least_s = _least_s(own, other, mine, course, dt) - REACTION_S / 2
            troubled[p] = _lag(course, soonest, mine, curves, least_s, dt) > 0
        is_first = order == _BEHIND or (
            troubled[p]
            and not _can_follow(other, own, mine, curves, other.usual_m_s2, dt, old)
            and _can_follow(own, other, theirs, curves, own.emergency_m_s2, dt, old)
        )
        if is_first and found < 0 and own.wait_count < MOST_WAITS:
            first = _track(claims, tracks, places[p, 0], EXPECTED, now)
            least_s = _least_s(other, own, theirs, first, dt)
            _add_wait(claims, waits, row, places[p, 0], places[p, 1], least_s, False)
    return bool(troubled.any())


@compiled
def free_course(scratch: Array, steps: int, dt: float, old: float) -> Floats:
    """Return the course of a vehicle alone, from as far back as is swept, given a claim's copy."""
    own = scratch[0]
    own.position_m, own.acceleration_m_s2, own.speed_m_s = -SWEPT_BEFORE_M, 0.0, line_speed_m_s(own)
    free = np.full((4, steps), np.inf)
    return free[2, : drive(own, free[:2], 0.0, dt, old, free[2], free[3])].copy()


@compiled
def entry_lag_s(
    first: Floats, second: Floats, rules: Array, rule: int, curves: Floats, dt: float
) -> float:
    """Return how much later than one course another must cross the line, to pass behind it."""
    lag = _lag(first, second, rules[rule], curves, 1.1 * dt, dt)
    return float((lag + _step_at(second, 0.0, 0)[0] - _step_at(first, 0.0, 0)[0]) * dt)
