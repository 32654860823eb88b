"""Sample traffic through several junctions, as arrays for the search."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gcc_sumo.model.journeys import Journey
from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.samples import shuffled_times_s
from gcc_sumo.planning.window_queue import Ints

# Between two control zones a vehicle is its driver's. Their speeds spread as SUMO's do.
_SPEED_SPREAD, _IN_ZONES_S, _LEAST_OUTSIDE_S = 0.1, 10.0, 2.0


@dataclass(frozen=True, kw_only=True)
class Sample:
    """A row for each crossing. Streams are numbered through all the junctions, in order."""

    streams: Ints
    nexts: Ints
    """The row of the vehicle's next crossing, or -1."""
    lags_s: Floats
    """From this line to the next one."""
    ready_s: Floats
    """When it is at the line if it has not waited anywhere."""
    rows: list[Ints]
    """Each junction's."""


class NetworkTraffic:
    """Draws fresh arrivals on the journeys' own ways, with each entry road's bunches."""

    def __init__(
        self, conflicts: Mapping[str, Conflicts], journeys: Sequence[Journey], scale: float
    ) -> None:
        self.first_streams = np.cumsum([0, *(len(own.streams) for own in conflicts.values())])
        motions = [motion for own in conflicts.values() for motion in own.motions]
        numbers = {
            (key, *pair): first + k
            for first, (key, own) in zip(self.first_streams, conflicts.items(), strict=False)
            for pair, k in own.stream_numbers().items()
        }
        lost_s = [(_lost_before_s(motion), _taken_after_s(motion)) for motion in motions]
        streams, lags_s, roads = [], [], defaultdict(list)
        for k, journey in enumerate(journeys):
            own = [numbers[x.junction, x.movement, journey.type] for x in journey.crossings]
            links = zip(pairwise(own), journey.crossings[1:], strict=True)
            streams += own
            lags_s += [*(lost_s[a][1] + x.link_s + lost_s[b][0] for (a, b), x in links), 0.0]
            roads[motions[own[0]].movement.entry.edge].append(k)
        self._streams, self._lags_s = np.array(streams), np.array(lags_s)
        self._sizes = np.array([len(journey.crossings) for journey in journeys])
        self._starts_s = np.array([x.start_s for x in journeys]) - journeys[0].start_s
        self._roads, self._scale = [np.array(own) for own in roads.values()], scale
        self._period_s = max(float(self._starts_s[-1]) + 1, 60.0)

    def sample(self, crossings: int, number: int) -> Sample:
        """Return traffic with about so many crossings a junction: of a long period, the busiest."""
        rng, period_s = np.random.default_rng([2**32, number]), self._period_s
        wanted = crossings * (len(self.first_streams) - 1)
        span_s = period_s * wanted / (len(self._streams) * self._scale)
        times, picks = [], []
        for lap in range(math.ceil(span_s / period_s)):
            for road in self._roads:
                for copy in range(math.ceil(self._scale)):
                    kept = rng.uniform(size=len(road)) < self._scale - copy
                    times_s = shuffled_times_s(self._starts_s[road], period_s, rng, lap)
                    times.append(times_s[kept])
                    picks.append(rng.permutation(road)[kept])
        order = np.argsort(times_s := np.concatenate(times))
        ends = times_s[order].searchsorted(times_s[order] + span_s)
        first = int(np.argmax(ends - np.arange(len(ends))))
        order = order[first : ends[first]]
        return self._rows(np.concatenate(picks)[order], times_s[order], rng)

    def _rows(self, journeys: Ints, starts_s: Floats, rng: np.random.Generator) -> Sample:
        sizes = self._sizes[journeys]
        firsts = np.repeat(sizes.cumsum() - sizes, sizes)
        rows = np.arange(len(firsts))
        own = np.repeat((self._sizes.cumsum() - self._sizes)[journeys], sizes) + rows - firsts
        streams, lags_s = self._streams[own], self._lags_s[own]
        goes_on = rows - firsts < np.repeat(sizes, sizes) - 1
        slower = np.repeat(rng.normal(0, _SPEED_SPREAD, len(sizes)), sizes)
        lags_s = lags_s + goes_on * slower * (lags_s - _IN_ZONES_S).clip(_LEAST_OUTSIDE_S)
        before_s = lags_s.cumsum() - lags_s
        junctions = self.first_streams.searchsorted(streams, side="right") - 1
        return Sample(
            streams=streams,
            nexts=np.where(goes_on, rows + 1, -1),
            lags_s=lags_s,
            ready_s=np.repeat(starts_s, sizes) + before_s - before_s[firsts],
            rows=[np.flatnonzero(junctions == k) for k in range(len(self.first_streams) - 1)],
        )


def _lost_before_s(motion: Motion) -> float:
    """Return the time lost in slowing to the crossing speed."""
    return motion.approach_time_s - motion.movement.entry.length_m / motion.approach_speed_m_s


def _taken_after_s(motion: Motion) -> float:
    """Return the time in the junction, and that lost in speeding up again."""
    return motion.exit_time_s - motion.movement.exit.length_m / motion.exit_speed_m_s
