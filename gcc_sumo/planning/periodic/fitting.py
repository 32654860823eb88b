"""Fit windows to each stream at a given cycle length: periodic event scheduling.

With cycle C, windows [s, e] and a forbidden interval (lo, hi) for streams a and b, some whole
number of laps z must give  s_b - e_a + zC >= hi  and  e_b - s_a + zC <= C + lo.
A hold on either path before their zone moves lo and hi. A lane with two windows a cycle repeats
after C / 2, and so do its constraints.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

import numpy as np

from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.milp import Program, Terms
from gcc_sumo.planning.periodic.holding import HoldStretch
from gcc_sumo.planning.plan import Window

Objective = Literal["delay", "capacity"]
Laps = dict[tuple[str, str, int, int], int]

_MOST_NODES = 300
_MOST_SATURATION = 0.98
_HOLD_COST = 1e-5  # in reserve capacity a second: no hold is used where none is needed
_RARE_PER_CYCLE = 0.25  # so few vehicles a cycle may have windows apart from the rest of their lane


@dataclass(frozen=True)
class WindowPattern:
    """The lanes with two windows a cycle, and the order in which conflicting movements pass.

    With the `laps` given, a fit is much faster.
    """

    twice: frozenset[str] = frozenset()
    laps: Laps = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Fit:
    """Each stream's windows, and each movement's hold in each of its rooms."""

    cycle_s: float
    windows: list[list[Window]]
    holds_s: dict[str, list[float]]
    pattern: WindowPattern


def fit_windows(
    conflicts: Conflicts,
    rooms: Mapping[str, Sequence[HoldStretch]],
    cycle_s: float,
    objective: Objective,
    pattern: WindowPattern,
) -> Fit | None:
    """Return the best windows found, or None. `rooms` are by movement id."""
    model = _Model(conflicts, rooms, cycle_s, objective, pattern.twice)
    if not model.add_lanes():
        return None
    model.add_conflicts()
    fixed = {model.laps[pair]: float(z) for pair, z in pattern.laps.items()}
    if (x := model.program.solve(fixed, _MOST_NODES)) is None:
        return None
    return Fit(
        cycle_s=cycle_s,
        windows=[
            [(x[s] + lap, max(x[s], x[e]) + lap) for lap in np.arange(0, cycle_s - 1e-6, period)]
            for (s, e), period in zip(model.windows, model.periods_s, strict=True)
        ],
        holds_s={key: [float(x[h]) for h in holds] for key, holds in model.holds.items()},
        pattern=WindowPattern(pattern.twice, {pair: round(x[z]) for pair, z in model.laps.items()}),
    )


class _Model:
    def __init__(
        self,
        conflicts: Conflicts,
        rooms: Mapping[str, Sequence[HoldStretch]],
        cycle_s: float,
        objective: Objective,
        twice: frozenset[str],
    ) -> None:
        self.conflicts, self.rooms = conflicts, rooms
        self.objective = objective
        self.program = Program()
        self.alpha = self.program.variable(0, 1e6, cost=-1 if objective == "capacity" else 0)
        self.periods_s = [cycle_s / (1 + (m.movement.entry.id in twice)) for m in conflicts.motions]
        self.windows = [self._window(period) for period in self.periods_s]
        self.laps: Laps = {}
        self.holds: dict[str, list[int]] = {}
        for key, own in rooms.items():
            pairs = zip(conflicts.streams, conflicts.flows_veh_h, strict=True)
            rate = sum(flow for stream, flow in pairs if stream.movement == key) / 3600
            cost = rate if objective == "delay" else _HOLD_COST
            self.holds[key] = [self.program.variable(0, room.longest_s, cost=cost) for room in own]

    def add_lanes(self) -> bool:
        """Add each lane's capacity and delay. Tell whether each alone can carry its demand."""
        lanes = sorted(self.conflicts.lanes, key=self.conflicts.lane_flow_veh_h, reverse=True)
        return all(self._add_lane(lane, first=lane == lanes[0]) for lane in lanes)

    def add_conflicts(self) -> None:
        """Keep conflicting streams apart. Size classes of a movement pass in the same order."""
        streams, zones = self.conflicts.streams, self.conflicts.zones
        meetings, met = Counter((z.a, z.b) for z in zones), Counter[tuple[int, int]]()
        for zone in zones:
            a, b = zone.a, zone.b
            period = min(self.periods_s[a], self.periods_s[b])
            met[a, b] += 1
            key = (streams[a].movement, streams[b].movement, meetings[a, b], met[a, b])
            if key not in self.laps:
                near = round(zone.high_s / period)
                self.laps[key] = self.program.variable(near - 20, near + 20, whole=True)
            later: Terms = [(self.laps[key], period)]
            later += [(hold, 1) for hold in self._holds_before(b, zone.span_b_m[0])]
            later += [(hold, -1) for hold in self._holds_before(a, zone.span_a_m[0])]
            earlier = [(variable, -factor) for variable, factor in later]
            (start_a, end_a), (start_b, end_b) = self.windows[a], self.windows[b]
            self.program.at_least([(start_b, 1), (end_a, -1), *later], zone.high_s)
            self.program.at_least([(start_a, 1), (end_b, -1), *earlier], -period - zone.low_s)

    def _holds_before(self, stream: int, position_m: float) -> list[int]:
        key = self.conflicts.streams[stream].movement
        pairs = zip(self.holds.get(key, ()), self.rooms.get(key, ()), strict=True)
        return [hold for hold, room in pairs if room.end_m <= position_m]

    def _window(self, period_s: float) -> tuple[int, int]:
        start = self.program.variable(-period_s, 2 * period_s)
        end = self.program.variable(-period_s, 3 * period_s)
        self.program.at_least([(end, 1), (start, -1)], 0)
        self.program.at_least([(start, 1), (end, -1)], -period_s)
        return start, end

    def _add_lane(self, lane: str, *, first: bool) -> bool:
        """Give a lane a core: a time in which all but its rarest streams may enter."""
        program, cycle = self.program, self.periods_s[self.conflicts.lanes[lane][0]]
        rates = {i: self.conflicts.flows_veh_h[i] / 3600 for i in self.conflicts.lanes[lane]}
        common, rare_per_cycle = sorted(rates, key=rates.__getitem__), 0.0
        while len(common) > 1 and rare_per_cycle + rates[common[0]] * cycle <= _RARE_PER_CYCLE:
            rare_per_cycle += rates[common.pop(0)] * cycle
        start, end = self.windows[common[0]] if len(common) == 1 else self._window(cycle)
        for i in common if len(common) > 1 else ():
            program.at_least([(start, 1), (self.windows[i][0], -1)], 0)
            program.at_least([(self.windows[i][1], 1), (end, -1)], 0)
        program.at_least([(start, 1)], 0)
        program.at_least([(start, -1)], 0 if first else -cycle)

        headway = self.conflicts.mean_headway_s(lane)
        # A rare vehicle that waits for its own window blocks, on average, half of a core.
        per_cycle = sum(rates.values()) * cycle / (1 - rare_per_cycle / 2)
        fewest = math.ceil(per_cycle / _MOST_SATURATION) if self.objective == "delay" else 1
        most = math.floor(cycle / headway + 1e-9)
        if fewest > most:
            return False
        platoon = program.variable(fewest, most, whole=True)
        program.at_least([(end, 1), (start, -1), (platoon, -headway)], -headway)
        program.at_least([(platoon, 1), (self.alpha, -per_cycle)], 0)
        if self.objective == "delay":
            load = sum(rates.values()) * headway
            for i, rate in rates.items():
                self._add_wait(self.windows[i], rate, cycle)
            self._add_wait((start, end), sum(rates.values()) * load / (1 - load), cycle)
            self._add_overflow(platoon, per_cycle, range(fewest, min(most, fewest + 12) + 1), load)
        return True

    def _add_wait(self, window: tuple[int, int], rate: float, cycle_s: float) -> None:
        """Cost Webster's uniform delay r^2 / 2C for the closed time r, by its tangents."""
        wait = self.program.variable(0, cost=rate)
        for share in np.linspace(0.15, 0.95, 6):
            terms = [(wait, 1.0), (window[1], share), (window[0], -share)]
            self.program.at_least(terms, cycle_s * share * (1 - share / 2))

    def _add_overflow(self, platoon: int, per_cycle: float, sizes: range, load: float) -> None:
        """Cost the queue left when a window closes, by chords of Miller's (1968) formula."""
        queue = self.program.variable(0, cost=1 - load)
        saturations = {n: per_cycle / n for n in sizes}
        left = {
            n: math.exp(-1.33 * math.sqrt(n) * (1 - x) / x) / (2 * (1 - x))
            for n, x in saturations.items()
        }
        self.program.at_least([(queue, 1)], left[sizes[-1]])
        for n, more in pairwise(sizes):
            if (fall := left[n] - left[more]) > 1e-5:
                self.program.at_least([(queue, 1), (platoon, fall)], left[n] + fall * n)
