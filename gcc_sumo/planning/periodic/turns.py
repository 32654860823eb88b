"""Design a plan as a sequence of turns: set up the annealing, and run it from several starts."""

import copy
import hashlib
import math
import pickle
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.periodic.annealing import MOST_TURNS, UNFIT, anneal
from gcc_sumo.planning.periodic.free_time import foe_rows, windows_of
from gcc_sumo.planning.plan import Plan, Stream, Window
from gcc_sumo.planning.samples import fresh_draw
from gcc_sumo.planning.threads import in_threads
from gcc_sumo.planning.window_queue import Flags, Ints

# Each round anneals the best of the last: how many, in how many chains, with how many steps and
# sample vehicles, and at what heat. Many short starts find better plans than a few long ones.
Rounds = Sequence[tuple[int, int, int, int, float]]
_ROUNDS: Rounds = (
    (240, 240, 250, 1500, 0.2),
    (48, 48, 700, 3000, 0.3),
    (14, 18, 1200, 4000, 0.3),
    (5, 8, 1500, 7000, 0.3),
    (2, 3, 1500, 12_000, 0.2),
    (1, 1, 500, 16_000, 0.1),
)
DRAFT: Rounds = ((60, 60, 150, 600, 0.2), (10, 10, 400, 1200, 0.2), (1, 1, 200, 1200, 0.1))
"""A short search, which as a rule gives each movement one turn."""
# Far from capacity, plans differ little, and a share of the chains is enough.
_EASY_WAIT_S, _EASY_SHARE = 14.0, 0.15
_FULL_EFFORT_ZONES = 24
_MOST_REMEMBERED = 64
_FOUND: dict[bytes, tuple[float, list[list[Window]]] | None] = {}
"""Results by a digest of their problem, so that equal junctions are designed once."""
_FIRST_CYCLES_S = (8.0, 15.0, 36.0)


@dataclass
class _Turns:
    admits: Flags
    lengths_s: Floats
    count: int
    cost: float = np.inf
    plan: tuple[float, list[list[Window]]] | None = None


def plan_of_turns(
    site: Site, conflicts: Conflicts, max_cycle_s: float, rounds: Rounds = _ROUNDS
) -> Plan | None:
    """Return the plan of least delay that the search finds, if any fits the longest cycle."""
    size, (foes, order) = len(conflicts.streams), foe_rows(conflicts)
    effort = float(np.clip(len(conflicts.zones) / _FULL_EFFORT_ZONES, 0.25, 1))
    gaps_s = np.full((size, size), -np.inf)
    np.maximum.at(gaps_s, (foes[:, 1].astype(int), foes[:, 0].astype(int)), foes[:, 3])
    sets, lanes, movements = stream_sets(conflicts)
    rules = (sets, gaps_s, foes, order, headway_table_s(conflicts.streams))
    samples = [
        _sample(*fresh_draw(site, round(effort * vehicles), number), conflicts, movements)
        for number, (*_, vehicles, _) in enumerate(rounds)
    ]
    key = hashlib.sha256(pickle.dumps((rules, samples, max_cycle_s))).digest()
    if key not in _FOUND:
        if len(_FOUND) >= _MOST_REMEMBERED:
            _FOUND.clear()
        starts = list(_starts(conflicts, lanes, movements, gaps_s, rounds[0][0]))
        _FOUND[key] = _best(starts, rules, samples, float(max_cycle_s), rounds, effort)
    return conflicts.plan(site, *found) if (found := _FOUND[key]) else None


def _best(
    found: list[_Turns],
    rules: tuple[np.ndarray, ...],
    samples: list[tuple[np.ndarray, ...]],
    max_cycle_s: float,
    rounds: Rounds,
    effort: float,
) -> tuple[float, list[list[Window]]] | None:
    def chain(number: int, starts: list[_Turns], k: int) -> _Turns:
        (*_, steps, _, heat), turns = rounds[number], copy.deepcopy(starts[k % len(starts)])
        size = turns.admits.shape[1]
        windows = np.zeros((size, MOST_TURNS + 2, 2)), np.zeros(size, dtype=np.int64)
        start = (turns.admits, turns.lengths_s, turns.count)
        search = (round(effort * steps), heat, 1000 * number + k)
        given: tuple[Any, ...] = (*start, *rules, *samples[number], max_cycle_s, *windows)
        turns.cost, turns.count, cycle_s = anneal(*given + search)
        turns.plan = (cycle_s, windows_of(*windows))
        return turns

    share = 1.0
    for number, (kept, chains, *_) in enumerate(rounds):
        best, found = sorted(found, key=lambda turns: turns.cost)[: math.ceil(share * kept)], []
        for turns in in_threads(partial(chain, number, best), range(math.ceil(share * chains))):
            found.append(turns)
            share = _EASY_SHARE if not number and turns.cost < _EASY_WAIT_S else share
            if len(found) >= share * chains:
                break
    return found[0].plan if found[0].cost < UNFIT else None


def headway_table_s(streams: Sequence[Stream]) -> Floats:
    """Return the headways by follower and leader. They are minus infinity between lanes."""
    return np.array([[own.headways_s.get(x.id, -np.inf) for x in streams] for own in streams])


def stream_sets(conflicts: Conflicts) -> tuple[Flags, Flags, Flags]:
    """Return all the sets of streams that a search moves together, the lanes and the movements."""
    lanes, movements = _sets(conflicts, lambda m: 0), _sets(conflicts, lambda m: m.movement.id)
    sizes, singles = _sets(conflicts, lambda m: m.size.name), np.eye(lanes.shape[1], dtype=bool)
    return np.concatenate([lanes, movements, sizes, singles]), lanes, movements


def cost_shares(movements: Flags, streams: Ints) -> Floats:
    """Return what turns the streams' sums of waits into the mean of all, and each movement's."""
    rows = np.vstack([np.ones(movements.shape[1]), movements])
    counts = rows @ np.bincount(streams, minlength=movements.shape[1])
    return np.asarray(rows / counts.clip(1)[:, None])


def _sets(conflicts: Conflicts, key: Callable[[Motion], object]) -> Flags:
    """Return a row for each set of a lane's streams that share a key."""
    rows: dict[object, Flags] = defaultdict(lambda: np.zeros(len(conflicts.streams), dtype=bool))
    for i, motion in enumerate(conflicts.motions):
        rows[motion.movement.entry.id, key(motion)][i] = True
    return np.array(list(rows.values()))


def _sample(
    times_s: Floats, keys: list[tuple[str, str]], conflicts: Conflicts, movements: Flags
) -> tuple[np.ndarray, ...]:
    """Return the times at the line and the streams, lane by lane, and the shares for the cost."""
    numbers, motions = conflicts.stream_numbers(), conflicts.motions
    streams = np.array([numbers[key] for key in keys], dtype=np.int64)
    order = np.argsort(conflicts.lane_numbers[streams], kind="stable")
    to_line_s = np.array([motion.approach_time_s for motion in motions])[streams]
    return (to_line_s + times_s)[order], streams[order], cost_shares(movements, streams)


def _starts(
    conflicts: Conflicts, lanes: Flags, movements: Flags, gaps_s: Floats, count: int
) -> Iterator[_Turns]:
    """Yield sequences with a turn for each lane, or each movement, in groups that go together."""
    rng, flows = np.random.default_rng(0), np.array(conflicts.flows_veh_h) / 3600
    headways_s = {lane: conflicts.mean_headway_s(lane) for lane in conflicts.lanes}
    loads = flows * [headways_s[motion.movement.entry.id] for motion in conflicts.motions]
    for number in range(count):
        sets = movements if number % 2 and len(movements) <= MOST_TURNS else lanes
        clash = sets @ np.isfinite(gaps_s) @ sets.T
        groups: list[list[int]] = []
        for k in np.argsort(-(sets @ flows) * rng.uniform(0.3, 1, len(sets))):
            if (group := next((x for x in groups if not clash[k, x].any()), None)) is None:
                groups.append(group := [])
            group.append(int(k))
        admits = np.zeros((MOST_TURNS, len(flows)), dtype=bool)
        admits[: len(sets)] = sets[[k for group in groups for k in group]]
        cycle_s = _FIRST_CYCLES_S[number % len(_FIRST_CYCLES_S)]
        yield _Turns(admits, admits @ loads * cycle_s, len(sets))
