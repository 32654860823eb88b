"""Anneal a sequence of turns: the designer's search for shared lanes and bunched arrivals.

A *turn* admits some of one lane's streams for some time. A lane may have several in a cycle, and a
rare movement or a long vehicle may be left out of most. The turns are packed as tightly as their
conflicts allow, which gives the cycle. Each stream then takes the time that is still free to it,
and sample traffic is queued through the result. All of this is compiled.
"""

import numpy as np
from numba import njit

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.draws import draw, seeded
from gcc_sumo.planning.window_queue import Flags, Ints, queue_waits_s, take_free_time

MOST_TURNS = 64
UNFIT = 1e6
"""The least cost of a sequence that is too long, or leaves a stream no window."""

_HOT, _COLD = 0.02, 0.002  # temperatures, as shares of the cost
_FAIR_WAIT_S, _UNFAIRNESS = 22.0, 0.03  # a movement's mean wait above this costs that much more


@njit(cache=True, nogil=True)
def anneal(
    admits: Flags,
    lengths_s: Floats,
    count: int,
    sets: Flags,
    gaps_s: Floats,
    foes: Floats,
    order: Ints,
    headways_s: Floats,
    ready_s: Floats,
    streams: Ints,
    shares: Floats,
    longest_s: float,
    windows_s: Floats,
    window_counts: Ints,
    steps: int,
    heat: float,
    seed: int,
) -> tuple[float, int, float]:
    """Improve the first `count` turns in place, and return their cost, count and cycle.

    `sets` are the sets of streams that are admitted or left out together.
    `gaps_s` is the time from one stream's entry to another's. `shares` turns the
    streams' sums of waits into the mean of all, in its first row, and into each movement's.
    """
    state, waits_s = seeded(seed), np.empty(len(order))
    now, now_s, now_count, now_cost = admits.copy(), lengths_s.copy(), count, np.inf
    tried, tried_s, best, starts_s = admits.copy(), lengths_s.copy(), np.inf, np.empty(MOST_TURNS)
    cycle_s = cost = 0.0
    slots_s, everyone = np.empty(len(streams)), np.ones(len(order), dtype=np.bool_)
    for step in range(steps + 1):  # the last step lays out the best again
        if step == steps:
            now, now_s, now_count = admits, lengths_s, count
        _copy(now, now_s, tried, tried_s, now_count)
        turns = now_count
        if step % steps:
            turns = _change(tried, tried_s, now_count, sets, headways_s, state)
        if turns == 0:
            continue
        cycle_s = _pack(tried, tried_s, turns, gaps_s, starts_s)
        window_counts.fill(0)
        for turn in range(turns):
            for stream in range(len(order)):
                if tried[turn, stream]:
                    window = windows_s[stream, window_counts[stream]]
                    window[0], window[1] = starts_s[turn], starts_s[turn] + tried_s[turn]
                    window_counts[stream] += 1
        take_free_time(windows_s, window_counts, cycle_s, foes, order, everyone)
        if not window_counts.min():
            cost = 3 * UNFIT
        elif cycle_s > longest_s:
            cost = UNFIT * (2 - longest_s / cycle_s)
        else:
            queue_waits_s(
                windows_s, window_counts, cycle_s, headways_s, ready_s, streams, waits_s, slots_s
            )
            cost = min(wait_cost_s(waits_s, shares) * (1 + 2e-4 * turns), UNFIT - 1)
        temperature = heat * _HOT * (_COLD / _HOT) ** (step / steps)
        if step < steps and cost <= now_cost * (1 - temperature * np.log(draw(state))):
            now_cost, now_count = cost, turns
            _copy(tried, tried_s, now, now_s, turns)
            if cost < best:
                best, count = cost, turns
                _copy(tried, tried_s, admits, lengths_s, turns)
    return cost, count, cycle_s


@njit(cache=True)
def wait_cost_s(waits_s: Floats, shares: Floats) -> float:
    """Return the mean wait, and more for each movement whose own is long."""
    cost = 0.0
    for row in range(len(shares)):
        mean_s = 0.0
        for stream in range(len(waits_s)):
            mean_s += shares[row, stream] * waits_s[stream]
        cost += _UNFAIRNESS * max(0.0, mean_s - _FAIR_WAIT_S) if row else mean_s
    return cost


@njit(cache=True)
def _pack(admits: Flags, lengths_s: Floats, count: int, gaps_s: Floats, starts_s: Floats) -> float:
    """Start each turn as early as those before it allow, and return the shortest cycle."""
    after, clear_s = np.full((count, count), -np.inf), np.empty(len(gaps_s))
    for a in range(count):
        clear_s.fill(-np.inf)
        for i in range(len(gaps_s)):
            for j in range(len(gaps_s) if admits[a, i] else 0):
                clear_s[j] = max(clear_s[j], lengths_s[a] + gaps_s[i, j])
        for b in range(count):
            for j in range(len(gaps_s)):
                after[a, b] = max(after[a, b], clear_s[j] if admits[b, j] else -np.inf)
    cycle_s = 2.0
    for first in range(count):  # the longest chain of conflicts from a turn round to itself
        starts_s[first] = 0.0
        for b in range(first + 1, count):
            starts_s[b] = -np.inf
            for a in range(first, b):
                starts_s[b] = max(starts_s[b], starts_s[a] + after[a, b])
            cycle_s = max(cycle_s, starts_s[b] + after[b, first])
    while True:  # a chain that goes round twice may need more
        cycle_s, moved_s = np.ceil(cycle_s * 100 - 1e-6) / 100, 0.0
        starts_s.fill(0.0)
        for _ in range(6):
            moved_s = 0.0
            for b in range(count):
                start_s = starts_s[b]
                for a in range(count):
                    start_s = max(start_s, starts_s[a] + after[a, b] - (a > b) * cycle_s)
                moved_s, starts_s[b] = max(moved_s, start_s - starts_s[b]), start_s
            if moved_s < 1e-9:
                return float(cycle_s)
        cycle_s += 0.01 + moved_s / 2


@njit(cache=True)
def _change(
    admits: Flags, lengths_s: Floats, count: int, sets: Flags, headways_s: Floats, state: Ints
) -> int:
    """Change the turns at random, and return their count, or 0 if that came to nothing."""
    which, turn, size = draw(state), int(draw(state) * count), 2 * draw(state) - 1
    some, place = sets[int(draw(state) * len(sets))], int(draw(state) * count)
    if which < 0.35:  # lengthen or shorten a turn, often with its neighbours
        for k in range(1 + int(draw(state) ** 3 * min(count, 8))):
            at = (turn + k) % count
            wanted_s = lengths_s[at] + size * (2 + lengths_s[turn] / 4)
            lengths_s[at] = _platoon_s(admits[at], wanted_s, headways_s, state)
    elif which < 0.37:
        for k in range(count):
            lengths_s[k] = _platoon_s(admits[k], lengths_s[k] * (1 + size / 2), headways_s, state)
    elif which < 0.57:  # move a turn or a few, as a rule not far
        place = (turn + int(size * abs(size) * count / 2) + 1) % count
        for _ in range(1 + int(draw(state) ** 3 * 4)):
            _shift(admits, lengths_s, turn, place)
    elif which < 0.67:
        _shift(admits, lengths_s, turn, count - 1)
        return count - 1
    elif count == MOST_TURNS:
        return 0
    elif which < 0.85:  # admit some of the lane's streams, leave them out, or give them a turn
        while headways_s[_any_of(admits[turn], state), _any_of(some, state)] < 0:
            some = sets[int(draw(state) * len(sets))]
        left, changed = False, False
        for i in range(len(some)):
            admits[count, i], before = some[i], admits[turn, i]
            admits[turn, i] = size > 0.3 if some[i] else before
            left, changed = left or admits[turn, i], changed or admits[turn, i] != before
        if not (left and changed):
            return 0
        if size < -0.3:
            lengths_s[count] = _platoon_s(some, lengths_s[turn] * draw(state), headways_s, state)
            _shift(admits, lengths_s, count, (turn + int(draw(state) * 7) - 3) % count)
            return count + 1
    elif which < 0.995:  # add a turn, or split one
        splits = size < -0.3
        for i in range(len(some)):
            admits[count, i] = admits[turn, i] if splits else some[i]
        if splits:
            lengths_s[turn] = _platoon_s(admits[turn], lengths_s[turn] / 2.5, headways_s, state)
        lengths_s[count] = lengths_s[turn] * splits
        _shift(admits, lengths_s, count, place)
        return count + 1
    elif 2 * count <= MOST_TURNS // 2:  # go round twice, so that a rare turn can skip a round
        _copy(admits, lengths_s, admits[count:], lengths_s[count:], count)
        _shift(admits, lengths_s, turn, 2 * count - 1)
        return 2 * count - 1
    return count


@njit(cache=True)
def _platoon_s(admitted: Flags, about_s: float, headways_s: Floats, state: Ints) -> float:
    """Return a length that some platoon fills exactly: any more would be wasted on it."""
    length_s, leader = 0.0, _any_of(admitted, state)
    while True:
        follower = _any_of(admitted, state)
        if length_s + headways_s[follower, leader] / 2 > about_s:
            return length_s
        length_s, leader = length_s + headways_s[follower, leader], follower


@njit(cache=True)
def _any_of(streams: Flags, state: Ints) -> int:
    while True:
        stream = int(draw(state) * len(streams))
        if streams[stream]:
            return stream


@njit(cache=True)
def _shift(admits: Flags, lengths_s: Floats, turn: int, place: int) -> None:
    step = 1 if place > turn else -1
    for k in range(turn, place, step):
        lengths_s[k], lengths_s[k + step] = lengths_s[k + step], lengths_s[k]
        for i in range(admits.shape[1]):
            admits[k, i], admits[k + step, i] = admits[k + step, i], admits[k, i]


@njit(cache=True)
def _copy(admits: Flags, lengths_s: Floats, to: Flags, to_s: Floats, count: int) -> None:
    for turn in range(count):
        to_s[turn] = lengths_s[turn]
        for stream in range(admits.shape[1]):
            to[turn, stream] = admits[turn, stream]
