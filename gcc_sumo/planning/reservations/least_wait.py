"""The least possible wait for a short stretch of arrivals that are all known beforehand."""

import itertools
import math

from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.milp import Program
from gcc_sumo.planning.reservations.table import ReservationTable

_MOST_NODES = 200_000


def least_wait_s(site: Site, known_s: float) -> float | None:
    """Return the least total wait for slots, or None if it is not proven within the effort allowed.

    `known_s` is the total of some schedule that is known: no vehicle of a better one waits longer.
    Each pair of vehicles that could meet is a choice of who goes first, so keep to about 25.
    """
    table, program = ReservationTable(site, find_conflicts(site)), Program()
    (forbidden, _, headways_s), ready_s, kinds = table.arrays(), table.ready_s, table.kinds
    waits = [program.variable(0, known_s + 1e-3, cost=1) for _ in ready_s]
    for a, b in itertools.combinations(range(len(waits)), 2):
        later, apart_s = [(waits[b], 1.0), (waits[a], -1.0)], ready_s[b] - ready_s[a]
        if headway_s := headways_s[kinds[b], kinds[a]]:
            program.at_least(later, headway_s - apart_s)
            continue
        for low_s, high_s in forbidden[kinds[b], kinds[a]]:
            if low_s < high_s and apart_s - known_s < high_s and low_s < apart_s + known_s:
                after, far_s = program.variable(0, 1, whole=True), known_s + abs(apart_s) + 1
                far_s += max(high_s, -low_s)
                program.at_least([*later, (after, -far_s)], high_s - apart_s - far_s)
                program.at_least([(waits[a], 1), (waits[b], -1), (after, far_s)], apart_s - low_s)
    program.at_least([(wait, -1) for wait in waits], -known_s - 1e-2)
    solved = program.solve({}, _MOST_NODES, proven=True)
    return None if solved is None else math.fsum(solved[waits])
