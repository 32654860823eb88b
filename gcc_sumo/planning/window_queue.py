"""Periodic windows as arrays: the time that is free to a stream, and the queue that results.

This is compiled, for the designers' searches. Each stream has a row of windows, sorted by their
starts, which lie within the cycle.
"""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.slots import ROUNDING_S

Flags = NDArray[np.bool_]
Ints = NDArray[np.int64]

_TOLERANCE_S = 1e-5


@njit(cache=True, inline="always")
def next_open_s(windows_s: Floats, count: int, cycle_s: float, from_s: float) -> float:
    """Return the first time from `from_s` that is in one of the first `count` windows."""
    lap_s = np.floor(from_s / cycle_s) * cycle_s
    closed_s = from_s - lap_s - ROUNDING_S
    if closed_s + cycle_s <= windows_s[count - 1, 1]:
        return from_s
    for k in range(count):
        if closed_s <= windows_s[k, 1]:
            return float(max(from_s, lap_s + windows_s[k, 0]))
    return float(lap_s + cycle_s + windows_s[0, 0])


@njit(cache=True)
def queue_waits_s(
    windows_s: Floats,
    counts: Ints,
    cycle_s: float,
    headways_s: Floats,
    ready_s: Floats,
    streams: Ints,
    waits_s: Floats,
    slots_s: Floats,
) -> None:
    """Sum each stream's waits into `waits_s`, and fill in `slots_s`. Vehicles come lane by lane.

    `headways_s` is by follower and leader, and is minus infinity between lanes.
    """
    waits_s.fill(0.0)
    last_s, leader = -np.inf, 0
    for k in range(len(streams)):
        stream = streams[k]
        from_s = max(ready_s[k], last_s + headways_s[stream, leader])
        last_s, leader = next_open_s(windows_s[stream], counts[stream], cycle_s, from_s), stream
        waits_s[stream] += last_s - ready_s[k]
        slots_s[k] = last_s


@njit(cache=True)
def take_free_time(
    windows_s: Floats, counts: Ints, cycle_s: float, foes: Floats, order: Ints, takers: Flags
) -> None:
    """Give each of the `takers`, in order, all the time that is clear of the others' windows.

    A row of `foes` is a stream, its foe, and the times after the foe's that are forbidden to it.
    The rows are grouped by stream, as in `order`. A window may be one instant.
    """
    size = len(foes) * windows_s.shape[1]
    starts, ends, row = np.empty(size), np.empty(size), 0
    for stream in order:
        closed, reached = 0, -np.inf
        while row < len(foes) and foes[row, 0] == stream:
            foe, low_s, high_s = int(foes[row, 1]), foes[row, 2], foes[row, 3]
            for k in range(counts[foe] * takers[stream]):
                lap_s = np.floor((windows_s[foe, k, 0] + low_s) / cycle_s) * cycle_s
                start, end = windows_s[foe, k, 0] + low_s - lap_s, windows_s[foe, k, 1] + high_s
                place, closed, reached = closed, closed + 1, max(reached, end - lap_s - cycle_s)
                while place and starts[place - 1] > start:
                    starts[place], ends[place] = starts[place - 1], ends[place - 1]
                    place -= 1
                starts[place], ends[place] = start, end - lap_s
            row += 1
        if not takers[stream]:
            continue
        own, count, wraps = windows_s[stream], 0, False
        for k in range(closed):
            if starts[k] >= reached - _TOLERANCE_S and count < len(own) - 1:
                if reached < 0:
                    own[-1, 0], own[-1, 1], wraps = reached + cycle_s, starts[k] + cycle_s, True
                else:
                    own[count, 0], own[count, 1], count = (
                        reached,
                        max(reached, starts[k]),
                        count + 1,
                    )
            reached = max(reached, ends[k])
        if wraps:
            own[count, 0], own[count, 1], count = own[-1, 0], own[-1, 1], count + 1
        if not closed:
            own[0, 0], own[0, 1], count = 0.0, cycle_s, 1
        counts[stream] = count
