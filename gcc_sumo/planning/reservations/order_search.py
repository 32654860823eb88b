"""Search for the order of crossing that gives the vehicles in sight the least delay.

An order is a sequence of lanes: the k-th mention of a lane stands for its k-th vehicle, so every
sequence can be driven. Vehicles are booked in that order, each at its first clear time. The search
is simulated annealing, and its moves join, split and swap platoons. All of this is compiled.
"""

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.draws import draw, seeded
from gcc_sumo.planning.slots import ROUNDING_S
from gcc_sumo.planning.window_queue import Ints

_TEMPERATURE_S = 0.5
_SLACK_S = 3 * ROUNDING_S
_HOPELESS_S, _HOPELESS_S_EACH = 15.0, 0.5  # an order that has lost this much is given up half way


@njit(cache=True, inline="always")
def first_clear_s(
    forbidden: Floats, reach: Floats, times: Floats, kinds: Ints, count: int, from_s: float
) -> float:
    """Return the first time that is clear of `count` bookings, which are sorted by time.

    `forbidden` has, for each kind booked, the intervals after it that are closed to this vehicle.
    `reach` is their lowest and highest end.
    """
    first = count
    while first > 0 and times[first - 1] + reach[1] > from_s:
        first -= 1
    k = first
    while k < count and times[k] + reach[0] < from_s:
        k, kind, booked_s = k + 1, kinds[k], times[k]
        for zone in range(forbidden.shape[1]):
            low_s, high_s = forbidden[kind, zone, 0], forbidden[kind, zone, 1]
            if low_s + _SLACK_S < from_s - booked_s < high_s - _SLACK_S:
                from_s = booked_s + high_s
                while first < count and times[first] + reach[1] <= from_s:
                    first += 1
                k = first
    return from_s


@njit(cache=True, inline="always")
def add_booking(times: Floats, kinds: Ints, count: int, kind: int, time_s: float) -> None:
    """Insert a booking among `count` sorted ones."""
    while count > 0 and times[count - 1] > time_s:
        times[count], kinds[count] = times[count - 1], kinds[count - 1]
        count -= 1
    times[count], kinds[count] = time_s, kind


@njit(cache=True)
def best_slots_s(
    forbidden: Floats,
    reach: Floats,
    headways_s: Floats,
    fixed_s: Floats,
    fixed_kinds: Ints,
    kinds: Ints,
    lanes: Ints,
    earliest_s: Floats,
    latest_s: Floats,
    slots_s: Floats,
    hint: Ints,
    effort: int,
    seed: int,
) -> Floats:
    """Return slots with no more delay than `slots_s`, by which the vehicles must be sorted.

    The `fixed` bookings stay. `hint` is an order to try first, unless it is empty. `effort` is how
    many bookings may be tried, so the result does not depend on the speed of the machine.
    """
    count, fixed = len(kinds), len(fixed_s)
    ahead, behind, fronts = _queues(lanes)
    times, booked = np.empty(fixed + count), np.empty(fixed + count, np.int64)
    order, tried_order, tried = np.arange(count), np.arange(count), lanes.copy()
    now_s, tried_s, best_s, heads = slots_s.copy(), slots_s.copy(), slots_s.copy(), fronts.copy()
    state, saved_s, most_saved_s, tries = seeded(seed), 0.0, 0.0, 0
    while effort > 0:
        effort, tries, start = effort - 1, tries + 1, 0
        for k in range(count):
            tried[k] = hint[k] if tries == 2 and len(hint) else lanes[order[k]]
        if tries > 2:
            k = soonest = int(draw(state) * count)
            free_s = earliest_s[order[k]]
            while soonest and now_s[order[soonest - 1]] + reach[kinds[order[k]], 1] > free_s:
                soonest -= 1
            start = _move(tried, k, soonest if now_s[order[k]] > free_s + 1e-3 else k, state)
        if start < 0 or (tries == 2 and not len(hint)):
            continue
        for k in range(fixed):
            times[k], booked[k] = fixed_s[k], fixed_kinds[k]
        for k in range(len(heads)):
            heads[k] = fronts[k]
        lost_s = 0.0
        for k in range(count):
            tried_order[k] = v = heads[tried[k]]
            heads[tried[k]], kind, time_s = behind[v], kinds[v], now_s[v]
            if k >= start:
                effort, time_s = effort - 1, earliest_s[v]
                if ahead[v] >= 0:
                    time_s = max(time_s, tried_s[ahead[v]] + headways_s[kind, kinds[ahead[v]]])
                time_s = first_clear_s(
                    forbidden[kind], reach[kind], times, booked, fixed + k, time_s
                )
                lost_s += time_s - now_s[v]
                hopeless = tries > 2 and lost_s > _HOPELESS_S + _HOPELESS_S_EACH * count
                if hopeless or time_s > max(latest_s[v], now_s[v]) + 1e-6:
                    lost_s = np.inf
                    break
            tried_s[v] = time_s
            add_booking(times, booked, fixed + k, kind, time_s)
        if lost_s < -_TEMPERATURE_S * np.log(draw(state)):
            saved_s -= lost_s
            for k in range(count):
                add_booking(times, order, k, tried_order[k], tried_s[tried_order[k]])
                now_s[k] = tried_s[k]
            if saved_s > most_saved_s + 1e-6:
                most_saved_s, best_s = saved_s, now_s.copy()
    return best_s


@njit(cache=True)
def _queues(lanes: Ints) -> tuple[Ints, Ints, Ints]:
    """Return the vehicle ahead of and behind each, or -1, and the first of each lane."""
    ahead, behind = np.full(len(lanes), -1), np.full(len(lanes), -1)
    fronts = np.full(lanes.max() + 1, -1)
    for v in range(len(lanes) - 1, -1, -1):
        behind[v], fronts[lanes[v]] = fronts[lanes[v]], v
        if behind[v] >= 0:
            ahead[behind[v]] = v
    return ahead, behind, fronts


@njit(cache=True)
def _move(order: Ints, k: int, soonest: int, state: Ints) -> int:
    """Change an order at place `k`, and return the first place changed, or -1.

    Before the place `soonest`, the vehicle would gain nothing.
    """
    count, lane, which = len(order), order[k], draw(state)
    if which < 0.55:  # it goes sooner with some followers, as a rule to join the platoon ahead
        start = k
        while start and order[start - 1] != lane:
            start -= 1
        if start == k or draw(state) < 0.5:
            start = k - 1 - int(draw(state) ** 2 * k)
        start, end, chance = max(start, soonest), k + 1, draw(state)
        for j in range(k + 1, count):
            if order[j] == lane:
                if draw(state) > chance:
                    break
                end = j + 1
        return start if start < k and _gather(order, lane, end - 1, start - 1, -1) else -1
    end = min(count, k + 1 + int(draw(state) ** 2 * (count - k)))
    if which < 0.85:  # it and its followers let others go first
        return k if _gather(order, lane, k, min(count, end + 1), 1) else -1
    if end == count:
        return -1
    last = min(count, end + 1 + int(draw(state) ** 2 * (count - end)))
    for low, high in ((k, end), (end, last), (k, last)):  # three reversals swap two stretches
        for j in range((high - low) // 2):
            order[low + j], order[high - 1 - j] = order[high - 1 - j], order[low + j]
    return k


@njit(cache=True)
def _gather(order: Ints, lane: int, start: int, stop: int, step: int) -> bool:
    """Move a lane's mentions to the `stop` end of a stretch. Tell whether it holds any others."""
    filled = start
    for k in range(start, stop, step):
        if order[k] != lane:
            order[filled] = order[k]
            filled += step
    for k in range(filled, stop, step):
        order[k] = lane
    return filled != start
