"""Retime one junction among its neighbours, at a given cycle. All of this is compiled.

The cost is the wait at the junction, and the wait further on of those who leave it. `onward_s`
holds the second, for each stream and for each of `BINS` parts of the cycle in which it may leave.
"""

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.draws import draw, seeded
from gcc_sumo.planning.periodic.annealing import UNFIT, wait_cost_s
from gcc_sumo.planning.window_queue import Flags, Ints, next_open_s, queue_waits_s, take_free_time

BINS = 128

_OFFSET_BINS = 3
_HOT, _COLD = 0.012, 0.001  # temperatures, as shares of the cost

Queue = tuple[Floats, Floats, Ints, Floats]
"""The headways, the times at the line and the streams of `queue_waits_s`, and the cost's shares."""


@njit(cache=True)
def cost_s(
    windows_s: Floats, counts: Ints, cycle_s: float, queue: Queue, onward_s: Floats, slots_s: Floats
) -> float:
    """Return the cost of some windows, and fill in the slots."""
    if not counts.min():
        return float(UNFIT * (counts == 0).sum())
    headways_s, ready_s, streams, shares = queue
    waits_s, later_s = np.empty(len(counts)), 0.0
    queue_waits_s(windows_s, counts, cycle_s, headways_s, ready_s, streams, waits_s, slots_s)
    for k in range(len(streams)):
        later_s += onward_s[streams[k], int(np.floor(slots_s[k] * (BINS / cycle_s))) % BINS]
    return min(wait_cost_s(waits_s, shares) + later_s / max(len(streams), 1), UNFIT - 1)


@njit(cache=True, nogil=True)
def best_shift(
    windows_s: Floats, counts: Ints, cycle_s: float, queue: Queue, onward_s: Floats
) -> int:
    """Return by how many bins all the windows had best come later."""
    headways_s, ready_s, streams, shares = queue
    best, least, slots_s = 0, np.inf, np.empty(len(streams))
    for shift in range(0, BINS, _OFFSET_BINS):
        sooner = (headways_s, ready_s - shift * cycle_s / BINS, streams, shares)
        turned_s = np.concatenate((onward_s[:, shift:], onward_s[:, :shift]), axis=1)
        cost = cost_s(windows_s, counts, cycle_s, sooner, turned_s, slots_s)
        if cost < least:
            best, least = shift, cost
    return best


@njit(cache=True)
def waits_ahead_s(windows_s: Floats, counts: Ints, cycle_s: float, onward_s: Floats) -> Floats:
    """Return the wait here and further on of a lone vehicle, by its stream and when it comes."""
    waits_s = np.zeros((len(counts), BINS))
    for stream in range(len(counts)):
        for k in range(BINS if counts[stream] else 0):
            ready_s = (k + 0.5) * cycle_s / BINS
            slot_s = next_open_s(windows_s[stream], counts[stream], cycle_s, ready_s)
            later_s = onward_s[stream, int(slot_s * BINS / cycle_s) % BINS]
            waits_s[stream, k] = slot_s - ready_s + later_s
    return waits_s


@njit(cache=True, nogil=True)
def mean_onward_s(ahead_s: Floats, size: int, streams: Ints, nexts: Ints, lags: Ints) -> Floats:
    """Return `onward_s`, given each vehicle's next row of `ahead_s`, or -1, and bins to there."""
    onward_s, counts = np.zeros((size, BINS)), np.bincount(streams, minlength=size)
    for k in range(len(streams)):
        for part in range(BINS if nexts[k] >= 0 else 0):
            wait_s = ahead_s[nexts[k], (part + lags[k]) % BINS]
            onward_s[streams[k], part] += wait_s / counts[streams[k]]
    return onward_s


@njit(cache=True, nogil=True)
def reshape(
    windows_s: Floats,
    counts: Ints,
    cycle_s: float,
    queue: Queue,
    onward_s: Floats,
    sets: Flags,
    foes: Floats,
    order: Ints,
    steps: int,
    heat: float,
    seed: int,
) -> None:
    """Anneal the windows in place. In each step some streams claim time, and their foes yield it.

    Every stream then takes what is free to it, so that the windows are always clear of each other.
    """
    state, slots_s = seeded(seed), np.empty(len(queue[2]))
    now_s, now = windows_s.copy(), counts.copy()
    tried_s, tried = windows_s.copy(), counts.copy()
    best = current = cost_s(windows_s, counts, cycle_s, queue, onward_s, slots_s)
    for step in range(steps):
        _copy(now_s, now, tried_s, tried)
        for _ in range(1 + int(draw(state) ** 2 * 3)):
            some = sets[int(draw(state) * len(sets))]
            _claim(tried_s, tried, cycle_s, some, state)
            take_free_time(tried_s, tried, cycle_s, foes, order, ~some)
            take_free_time(tried_s, tried, cycle_s, foes, order, some)
        cost = cost_s(tried_s, tried, cycle_s, queue, onward_s, slots_s)
        temperature = heat * _HOT * (_COLD / _HOT) ** (step / steps)
        if cost <= current * (1 - temperature * np.log(draw(state))):
            current = cost
            _copy(tried_s, tried, now_s, now)
            if cost < best:
                best = cost
                _copy(tried_s, tried, windows_s, counts)


@njit(cache=True)
def _claim(windows_s: Floats, counts: Ints, cycle_s: float, some: Flags, state: Ints) -> None:
    """Move an end of the streams' windows near some time, or both; or drop or add a window."""
    which, at_s = draw(state), draw(state) * cycle_s
    by_s = (2 * draw(state) - 1) * draw(state) * (2 + cycle_s / 8)
    for stream in np.flatnonzero(some):
        own, count = windows_s[stream], counts[stream]
        if which > 0.85 or not count:
            place = min(count, len(own) - 2)
            own[place, 0], own[place, 1], counts[stream] = at_s, at_s + max(by_s, 0.0), place + 1
            continue
        near, least_s = 0, np.inf
        for k in range(count):
            middle_s = (own[k, 0] + own[k, 1]) / 2
            apart_s = abs((middle_s - at_s + cycle_s / 2) % cycle_s - cycle_s / 2)
            if apart_s < least_s:
                near, least_s = k, apart_s
        start_s, end_s = own[near, 0], own[near, 1]
        if which < 0.27:
            own[near, 0] = min(start_s + by_s, end_s)
        elif which < 0.54:
            own[near, 1] = max(end_s + by_s, start_s)
        elif which < 0.77:
            own[near, 0], own[near, 1] = start_s + by_s, end_s + by_s
        elif count > 1:
            own[near, 0], own[near, 1] = own[count - 1, 0], own[count - 1, 1]
            counts[stream] -= 1
        else:
            own[near, 0], own[near, 1] = at_s, at_s + end_s - start_s


@njit(cache=True)
def _copy(windows_s: Floats, counts: Ints, to_s: Floats, to: Ints) -> None:
    for stream in range(len(counts)):
        to[stream] = counts[stream]
        for k in range(counts[stream]):
            to_s[stream, k, 0], to_s[stream, k, 1] = (
                windows_s[stream, k, 0],
                windows_s[stream, k, 1],
            )
