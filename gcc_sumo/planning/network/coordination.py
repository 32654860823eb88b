"""Give neighbouring junctions one cycle, and time them so that platoons meet their windows."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import networkx as nx
import numpy as np

from gcc_sumo.model.journeys import Journey
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.network.timing import Layout, NetworkTiming, Timing
from gcc_sumo.planning.network.traffic import NetworkTraffic, Sample
from gcc_sumo.planning.periodic.free_time import with_free_time
from gcc_sumo.planning.periodic.turns import DRAFT, plan_of_turns
from gcc_sumo.planning.plan import Plan, Timetable
from gcc_sumo.planning.signals.webster import SignalProgram, at_cycle
from gcc_sumo.planning.threads import in_threads

# Each round goes on with the best cycles of the last: how many, in how many passes over the
# junctions, with how many steps of annealing in each, at what heat, and with how many sample
# vehicles a junction.
_ROUNDS = (
    (24, 2, 250, 2.0, 600),
    (6, 3, 600, 1.5, 1200),
    (2, 4, 900, 1.0, 2500),
    (1, 3, 700, 0.4, 5000),
)
_CYCLES = (0.85, 2.3)  # as shares of the junctions' own
_SQUEEZE = 0.15  # of a round, by which a plan is shortened to go round once more
_LEAST_LINKED = 10  # vehicles between two junctions
_UNSEEN_SAMPLE = 99


@dataclass(frozen=True, kw_only=True)
class Group:
    """Junctions that pass platoons to each other, and their timetables."""

    timetables: dict[str, Plan | SignalProgram]
    cycle_s: float | None
    """None if no common cycle does better than their own."""
    wait_s: float
    alone_wait_s: float
    """Both of a crossing, for sample traffic that the search did not see."""


def coordinate(
    sites: Mapping[str, Site],
    alone: Mapping[str, Plan | SignalProgram],
    journeys: Sequence[Journey],
    scale: float,
    max_cycle_s: float,
) -> Iterator[Group]:
    """Yield each group of neighbours, given the timetables that they would have alone."""
    pairs = Counter(
        tuple(sorted((a.junction, b.junction))) for x in journeys for a, b in pairwise(x.crossings)
    )
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        (a, b, n) for (a, b), n in sorted(pairs.items()) if a != b and n * scale >= _LEAST_LINKED
    )
    for members in nx.connected_components(graph):
        tree = nx.maximum_spanning_tree(graph.subgraph(members))
        busiest = max(sorted(members), key=lambda key: graph.degree(key, weight="weight"))
        order = list(nx.bfs_tree(tree, busiest, sort_neighbors=sorted))
        own = sorted((y for x in journeys for y in x.within(members)), key=lambda x: x.start_s)
        yield _group(
            {k: sites[k] for k in order}, [alone[k] for k in order], own, scale, max_cycle_s
        )


def _group(
    sites: Mapping[str, Site],
    alone: Sequence[Plan | SignalProgram],
    journeys: Sequence[Journey],
    scale: float,
    max_cycle_s: float,
) -> Group:
    conflicts = {key: find_conflicts(site) for key, site in sites.items()}
    layouts = [
        Layout(own, x.streams if isinstance(x, SignalProgram) else own.streams)
        for own, x in zip(conflicts.values(), alone, strict=True)
    ]
    traffic = NetworkTraffic(conflicts, journeys, scale)
    starts = [_start(*own, max_cycle_s) for own in zip(sites.values(), layouts, alone, strict=True)]
    parts = list(zip(sites.values(), layouts, starts, strict=True))
    timings = ([_at_cycle(*part, c) for part in parts] for c in _cycles_s(starts, max_cycle_s))
    found = [NetworkTiming(own) for own in timings if len({x.cycle_s for x in own}) == 1]
    for number, (kept, *_, vehicles) in enumerate(_ROUNDS):
        samples = [traffic.sample(vehicles, 10 * number + k) for k in range(_ROUNDS[number][1])]
        search = partial(_search, number, samples, reshapes=isinstance(alone[0], Plan))
        waits_s = list(in_threads(search, found := found[:kept]))
        found = [found[k] for k in np.argsort(waits_s, kind="stable") if waits_s[k] < math.inf]
    waits_s, sample = [], traffic.sample(_ROUNDS[-1][-1], _UNSEEN_SAMPLE)
    for network in (NetworkTiming(list(map(_timing, layouts, alone))), *found[:1]):
        network.load(sample)
        waits_s.append(network.mean_wait_s())
    best, cycle_s = alone, None
    if waits_s[-1] < waits_s[0]:
        best = list(map(_retimed, sites.values(), alone, found[0].timings))
        cycle_s = best[0].cycle_s
    return Group(
        timetables=dict(zip(sites, best, strict=True)),
        cycle_s=cycle_s,
        wait_s=min(waits_s),
        alone_wait_s=waits_s[0],
    )


def _search(
    number: int, samples: Sequence[Sample], network: NetworkTiming, *, reshapes: bool
) -> float:
    """Make a round's passes over the junctions, each with its own sample. Return the mean wait."""
    _, _, steps, heat, _ = _ROUNDS[number]
    for lap, sample in enumerate(samples):
        network.load(sample, is_timed=number + lap > 0)
        for k in range(len(network.timings)):
            network.improve(k, steps * reshapes, heat, seed=100 * (10 * number + lap) + k)
    return network.mean_wait_s() if all(x.is_whole for x in network.timings) else math.inf


def _start(
    site: Site, layout: Layout, alone: Plan | SignalProgram, max_cycle_s: float
) -> Plan | SignalProgram:
    """Return a timetable that can be stretched. A junction's best plan alone is too intricate."""
    if isinstance(alone, SignalProgram):
        return alone
    return plan_of_turns(site, layout.conflicts, min(alone.cycle_s, max_cycle_s), DRAFT) or alone


def _cycles_s(starts: Sequence[Plan | SignalProgram], max_cycle_s: float) -> list[float]:
    """Return the cycles to try. A signal's model does not see that permitted turns need time."""
    own_s = [x.cycle_s for x in starts]
    usual_s = float(np.median(own_s)) if isinstance(starts[0], Plan) else max(own_s)
    last_s = min(max(_CYCLES[1] * usual_s, *own_s), max_cycle_s)
    return sorted(
        set(np.floor(np.geomspace(_CYCLES[0] * usual_s, last_s, _ROUNDS[0][0]) * 10) / 10)
    )


def _at_cycle(site: Site, layout: Layout, own: Plan | SignalProgram, cycle_s: float) -> Timing:
    """Return a timetable stretched to a cycle. A much shorter plan goes round more than once."""
    if isinstance(own, SignalProgram):
        return _timing(layout, at_cycle(site, layout.conflicts, own, cycle_s))
    laps = max(1, math.floor(cycle_s / own.cycle_s + _SQUEEZE))
    factor = cycle_s / (laps * own.cycle_s)
    windows = [
        [
            (factor * (a + lap * own.cycle_s), factor * (b + lap * own.cycle_s))
            for a, b in stream.windows_s
            for lap in range(laps)
        ]
        for stream in own.streams
    ]
    return Timing(layout, cycle_s, with_free_time(layout.conflicts, cycle_s, windows))


def _timing(layout: Layout, own: Timetable) -> Timing:
    return Timing(layout, own.cycle_s, [stream.windows_s for stream in own.streams])


def _retimed(site: Site, alone: Plan | SignalProgram, timing: Timing) -> Plan | SignalProgram:
    if isinstance(alone, SignalProgram):
        program = at_cycle(site, timing.layout.conflicts, alone, timing.cycle_s)
        return program.model_copy(update={"offset_s": round(timing.offset_s, 1)})
    return timing.layout.conflicts.plan(site, timing.cycle_s, timing.windows)
