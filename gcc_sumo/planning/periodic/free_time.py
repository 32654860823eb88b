"""Give a plan's streams the time that is left over, between Python's lists and compiled arrays."""

from collections.abc import Sequence

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Window
from gcc_sumo.planning.window_queue import Ints, take_free_time

_SPARE_WINDOWS = 64


def with_free_time(
    conflicts: Conflicts, cycle_s: float, windows: Sequence[Sequence[Window]]
) -> list[list[Window]]:
    """Return the windows after each stream, busiest first, has taken the time still free to it."""
    arrays = window_arrays(windows, cycle_s)
    take_free_time(*arrays, float(cycle_s), *foe_rows(conflicts), np.ones(len(windows), dtype=bool))
    return windows_of(*arrays)


def foe_rows(conflicts: Conflicts) -> tuple[Floats, Ints]:
    """Return the foes and the order of `take_free_time`."""
    order = np.argsort(np.negative(conflicts.flows_veh_h), kind="stable")
    rows = [(z.b, z.a, z.low_s, z.high_s) for z in conflicts.zones]
    rows += [(z.a, z.b, -z.high_s, -z.low_s) for z in conflicts.zones]
    rank = order.argsort()
    return np.array(sorted(rows, key=lambda row: rank[row[0]]), dtype=float).reshape(-1, 4), order


def window_arrays(
    windows: Sequence[Sequence[Window]], cycle_s: float, spare: int = _SPARE_WINDOWS
) -> tuple[Floats, Ints]:
    """Return each stream's windows in a row with room to spare, and how many it has."""
    counts = np.array([len(own) for own in windows], dtype=np.int64)
    windows_s = np.zeros((len(counts), counts.max() + spare, 2))
    for row, own in zip(windows_s, windows, strict=True):
        row[: len(own)] = np.reshape(
            sorted((a % cycle_s, a % cycle_s + b - a) for a, b in own), (-1, 2)
        )
    return windows_s, counts


def windows_of(windows_s: Floats, counts: Ints) -> list[list[Window]]:
    """Return each stream's windows as a list."""
    rows = zip(windows_s.round(6).tolist(), counts, strict=True)
    return [[(start, end) for start, end in row[:count]] for row, count in rows]
