"""Choose and order a signal's stages, and find what each change between them takes."""

import itertools
import math
from collections.abc import Mapping

import networkx as nx

from gcc_sumo.model.motion import Motion
from gcc_sumo.planning.bounds import possible_stages
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.milp import Program

LEAST_YELLOW_S = 2.0

Lanes = tuple[str, ...]


def choose_stages(
    conflicts: Conflicts, loads: Mapping[str, float], graph: nx.Graph | None = None
) -> list[Lanes]:
    """Return the fewest stages, ordered so that lanes stop least and clear soonest.

    They are protected, unless a `graph` says which lanes cannot share a green.
    """
    if graph is None:
        graph = conflicts.graph([motion.movement.entry.id for motion in conflicts.motions])
    stages = _fewest_stages(possible_stages(graph), loads)
    cost = {
        (a, b): 100 * len(set(a) - set(b)) + _clearing_s(conflicts, a, b)
        for a, b in itertools.product(stages, stages)
    }
    orders = ([stages[0], *rest] for rest in itertools.permutations(stages[1:]))
    return min(
        itertools.islice(orders, math.factorial(8)),
        key=lambda order: sum(cost[pair] for pair in itertools.pairwise([*order, order[0]])),
    )


def yellow_s(conflicts: Conflicts, ending: Lanes, starting: Lanes = ()) -> float:
    """Return A.32's 2 s, or longer where a vehicle that cannot stop would meet red."""
    motions = (conflicts.motions[i] for i in _streams(conflicts, ending, starting))
    needed = [_last_entry_s(motion) + 0.2 for motion in motions]
    return tenths(max([LEAST_YELLOW_S, *needed])) if needed else 0.0


def start_up_s(motion: Motion) -> float:
    """Return how long after green a queue's first vehicle is, in effect, at the line at speed."""
    return motion.speed_m_s / (2 * motion.size.acceleration_m_s2)


def run_on_s(motion: Motion) -> float:
    """Return how far into yellow a moving queue keeps entering, because they can no longer stop."""
    return motion.speed_m_s / (2 * motion.size.braking_m_s2)


def tenths(seconds: float) -> float:
    """Round up to a tenth of a second."""
    return math.ceil(seconds * 10 - 1e-6) / 10


def _last_entry_s(motion: Motion) -> float:
    """Return how far into yellow a vehicle can enter that was just too near to stop at cruise."""
    plain = Motion(motion.movement, motion.size, motion.speed_m_s)
    return -float(plain.time_at(-(motion.approach_speed_m_s**2) / (2 * motion.size.braking_m_s2)))


def _clearing_s(conflicts: Conflicts, ending: Lanes, starting: Lanes) -> float:
    """Return how long, at worst, starting vehicles give way to those still in the junction."""
    last, first = _streams(conflicts, ending, starting), _streams(conflicts, starting, ending)
    motions = conflicts.motions
    needed = [
        _last_entry_s(motions[i]) + wait - min(start_up_s(motions[j]), run_on_s(motions[j]))
        for zone in conflicts.zones
        for i, j, wait in ((zone.a, zone.b, zone.high_s), (zone.b, zone.a, -zone.low_s))
        if i in last and j in first
    ]
    return max(0.0, max(needed, default=0.0) - yellow_s(conflicts, ending, starting))


def _streams(conflicts: Conflicts, lanes: Lanes, but: Lanes) -> set[int]:
    return {i for lane in lanes if lane not in but for i in conflicts.lanes[lane]}


def _fewest_stages(stages: list[Lanes], loads: Mapping[str, float]) -> list[Lanes]:
    """Return the fewest stages that serve every lane, and among those the least loaded."""
    program, heaviest = Program(), max(loads.values())
    used = [program.variable(0, 1, cost=1, whole=True) for _ in stages]
    shares = [program.variable(0, cost=0.1 / heaviest) for _ in stages]
    for switch, share in zip(used, shares, strict=True):
        program.at_least([(switch, heaviest), (share, -1)], 0)
    for lane, load in loads.items():
        serving = [k for k, stage in enumerate(stages) if lane in stage]
        program.at_least([(shares[k], 1) for k in serving], load)
        program.at_least([(used[k], 1) for k in serving], 1)
    solved = program.solve({}, most_nodes=5000)
    return [
        s for s, switch in zip(stages, used, strict=True) if solved is None or solved[switch] > 0.5
    ]
