"""The timetables of several junctions at once, and the waits of sample traffic under them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.network.retiming import (
    BINS,
    Queue,
    best_shift,
    mean_onward_s,
    reshape,
    waits_ahead_s,
)
from gcc_sumo.planning.network.traffic import Sample
from gcc_sumo.planning.periodic.free_time import foe_rows, window_arrays, windows_of
from gcc_sumo.planning.periodic.turns import cost_shares, headway_table_s, stream_sets
from gcc_sumo.planning.plan import Stream, Window
from gcc_sumo.planning.window_queue import Flags, Ints, queue_waits_s

_SPARE_WINDOWS = 12
_FURTHER_ON = 0.5  # the weight of each junction's wait against the one before
_MOST_PASSES = 12


@dataclass(frozen=True)
class Layout:
    """What the search needs of a junction, whatever its timing. Signals have their own headways."""

    conflicts: Conflicts
    streams: Sequence[Stream]

    @cached_property
    def headways_s(self) -> Floats:
        """By follower and leader."""
        return headway_table_s(self.streams)

    @cached_property
    def sets(self) -> tuple[Flags, Flags, Flags]:
        """As `stream_sets` gives them."""
        return stream_sets(self.conflicts)

    @cached_property
    def foes(self) -> tuple[Floats, Ints]:
        """As `foe_rows` gives them."""
        return foe_rows(self.conflicts)


class Timing:
    """One junction's windows, on a clock that is `shift` bins behind the network's."""

    def __init__(self, layout: Layout, cycle_s: float, windows: Sequence[Sequence[Window]]) -> None:
        self.layout, self.cycle_s, self.shift = layout, float(cycle_s), 0
        self.arrays = window_arrays(windows, cycle_s, _SPARE_WINDOWS)

    @property
    def offset_s(self) -> float:
        """When its cycle starts."""
        return self.shift * self.cycle_s / BINS

    @property
    def is_whole(self) -> bool:
        """Whether every stream has a window."""
        return bool(self.arrays[1].min())

    @property
    def windows(self) -> list[list[Window]]:
        """Each stream's, on the network's clock."""
        return windows_of(self.arrays[0] + self.offset_s, self.arrays[1])


class NetworkTiming:
    """Improves one junction at a time. One that has yet to be timed delays nobody."""

    def __init__(self, timings: Sequence[Timing]) -> None:
        self.timings = timings
        self._firsts = np.cumsum([0, *(len(x.layout.streams) for x in timings)])
        self._ahead_s = np.zeros((self._firsts[-1], BINS))

    def load(self, sample: Sample, *, is_timed: bool = True) -> None:
        """Take other traffic, and unless no junction is timed yet, run it through."""
        self._sample, self._ready_s = sample, sample.ready_s.copy()
        self._waits_s = np.zeros(len(sample.streams))
        if is_timed:
            self.mean_wait_s()

    def mean_wait_s(self) -> float:
        """Pass the traffic from junction to junction until it settles. Return a crossing's wait."""
        for lap in range(_MOST_PASSES):
            before_s = self._waits_s.mean()
            for k in range(len(self.timings))[:: -1 if lap % 2 else 1]:
                self._pass_on(k, *self._queue(k))
            if abs(self._waits_s.mean() - before_s) < 1e-3 * before_s:
                break
        return float(self._waits_s.mean())

    def improve(self, k: int, steps: int, heat: float, seed: int) -> None:
        """Try a junction's offsets, and reshape its windows in some steps of annealing."""
        timing, sample = self.timings[k], self._sample
        rows, queue = self._queue(k)
        nexts = np.where(sample.nexts[rows] < 0, -1, sample.streams[sample.nexts[rows]])
        lags = np.rint((sample.lags_s[rows] + timing.offset_s) * BINS / timing.cycle_s)
        size, own = len(timing.layout.streams), (*timing.arrays, timing.cycle_s)
        onward_s = mean_onward_s(self._ahead_s, size, queue[2], nexts, lags.astype(np.int64))
        if shift := best_shift(*own, queue, onward_s):
            timing.shift, onward_s = (timing.shift + shift) % BINS, np.roll(onward_s, -shift, 1)
            rows, queue = self._queue(k)
        if steps:
            reshape(
                *own, queue, onward_s, timing.layout.sets[0], *timing.layout.foes, steps, heat, seed
            )
        ahead_s = waits_ahead_s(*own, _FURTHER_ON * onward_s)
        self._ahead_s[self._firsts[k] : self._firsts[k + 1]] = np.roll(ahead_s, timing.shift, 1)
        self._pass_on(k, rows, queue)

    def _queue(self, k: int) -> tuple[Ints, Queue]:
        """Return a junction's crossings lane by lane, and their queue on its own clock."""
        timing, rows = self.timings[k], self._sample.rows[k]
        layout, streams = timing.layout, self._sample.streams[rows] - self._firsts[k]
        order = np.lexsort((self._ready_s[rows], layout.conflicts.lane_numbers[streams]))
        ready_s, shares = self._ready_s[rows[order]], cost_shares(layout.sets[2], streams)
        return rows[order], (layout.headways_s, ready_s - timing.offset_s, streams[order], shares)

    def _pass_on(self, k: int, rows: Ints, queue: Queue) -> None:
        timing, sample, slots_s = self.timings[k], self._sample, queue[1].copy()
        if timing.is_whole:
            headways_s, ready_s, streams, _ = queue
            own, sums_s = (*timing.arrays, timing.cycle_s), np.empty(len(headways_s))
            queue_waits_s(*own, headways_s, ready_s, streams, sums_s, slots_s)
        self._waits_s[rows] = slots_s - queue[1]
        goes_on = sample.nexts[rows] >= 0
        next_s = slots_s + timing.offset_s + sample.lags_s[rows]
        self._ready_s[sample.nexts[rows[goes_on]]] = next_s[goes_on]
