"""Rhythmic control (Chen et al., 2021; A.30.1): a vehicle a lane every two beats, at one speed."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.milp import Program
from gcc_sumo.planning.plan import LONGEST_PLAN_CYCLE_S, Plan
from sumo_kit.errors import InputError

_MOST_NODES = 300
_MOST_LAPS = 200


def shortest_rhythm(site: Site, conflicts: Conflicts) -> Plan:
    """Return the plan with one entry a lane and the shortest cycle found, which is two beats.

    Counted in cycles, the constraints of periodic event scheduling are linear in the frequency.
    """
    lane_of = [list(conflicts.lanes).index(m.movement.entry.id) for m in conflicts.motions]
    closed = defaultdict(list)
    for zone in conflicts.zones:
        closed[lane_of[zone.a], lane_of[zone.b]].append((zone.low_s, zone.high_s))
    least_s = max(0.5, *(h for stream in conflicts.streams for h in stream.headways_s.values()))
    program = Program()
    frequency = program.variable(0, 1 / least_s, cost=-1)
    phases = [program.variable(0, 1) for _ in conflicts.lanes]
    rows = [(a, b, *interval) for (a, b), own in closed.items() for interval in _joined(own)]
    laps = [program.variable(-_MOST_LAPS, _MOST_LAPS, whole=True) for _ in rows]
    for (a, b, low, high), lap in zip(rows, laps, strict=True):
        program.at_least([(phases[b], 1), (phases[a], -1), (lap, 1), (frequency, -high)], 0)
        program.at_least([(phases[a], 1), (phases[b], -1), (lap, -1), (frequency, low)], -1)
    program.at_least([(phases[0], -1)], 0)
    solved = [program.solve({}, _MOST_NODES)]
    solved += [
        program.solve(dict(zip(laps, guess, strict=True)), 1)
        for guess in _guessed_laps(rows, len(phases), least_s)
    ]
    x = max((x for x in solved if x is not None), key=lambda x: x[frequency], default=None)
    if x is None or x[frequency] < 1 / LONGEST_PLAN_CYCLE_S:
        raise InputError(f"no rhythm was found for {site.name}. Choose another --control.")
    cycle_s = 1 / x[frequency]
    windows = [[(round(x[phases[lane]] * cycle_s, 6),) * 2] for lane in lane_of]
    return conflicts.plan(site, round(cycle_s, 6), windows)


def best_phases(a: np.ndarray, b: np.ndarray, leads: Floats, count: int) -> Floats:
    """Return phases, in cycles, at which each b comes as near as may be to `leads` after its a.

    They are the angles of the leading eigenvector of these wishes.
    """
    wishes = np.zeros((count, count), dtype=complex)
    np.add.at(wishes, (b, a), np.exp(2j * np.pi * leads))
    turns = np.angle(np.linalg.eigh(wishes + wishes.conj().T)[1][:, -1]) / (2 * np.pi)
    return np.asarray((turns - turns[0]) % 1)


def _guessed_laps(
    rows: list[tuple[int, int, float, float]], count: int, least_s: float
) -> Iterator[tuple[float, ...]]:
    """Yield the laps that suit each of many cycle lengths. Branching alone seldom finds them."""
    if rows:
        a, b, low, high = map(np.array, zip(*rows, strict=True))
        guesses: dict[tuple[float, ...], None] = {}
        for cycle in max(least_s, (high - low).max()) * np.geomspace(1, 4, 80):
            leads = (low + high) / (2 * cycle) + 0.5
            phases = best_phases(a, b, leads, count)
            guesses[tuple(np.round(leads - phases[b] + phases[a]).tolist())] = None
        yield from guesses


def _joined(intervals: list[tuple[float, float]]) -> list[tuple[float, float]]:
    joined: list[tuple[float, float]] = []
    for low, high in sorted(intervals):
        if joined and low < joined[-1][1]:
            low, high = joined[-1][0], max(high, joined.pop()[1])
        joined.append((low, high))
    return joined
