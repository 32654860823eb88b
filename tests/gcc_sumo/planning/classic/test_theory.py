"""The lemmas and theorems of the dissertation, on random digraphs and random layouts."""

import itertools
from collections import Counter, defaultdict
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from gcc_sumo import load_site
from gcc_sumo.planning.classic.algorithm import Passage, colourings, overtakes
from gcc_sumo.planning.classic.colouring import extra_points, periodic_colouring
from gcc_sumo.planning.classic.designer import vehicles_in_unit
from gcc_sumo.planning.classic.digraph import (
    Route,
    greatest_multiplier,
    guaranteed_multiplier,
    most_routes_at_a_node,
    parallel_edges,
)
from gcc_sumo.planning.classic.factors import decompose
from gcc_sumo.planning.classic.routes import junction_routes
from gcc_sumo.planning.classic.switching import switches
from gcc_sumo.planning.conflicts.table import find_conflicts


def random_routes(rng):
    nodes = int(rng.integers(4, 14))
    paths = [rng.permutation(nodes)[: rng.integers(1, 5)] for _ in range(rng.integers(2, 10))]
    return [
        Route(
            name=str(k),
            nodes=tuple(path.tolist()),
            steps=tuple(rng.integers(1, 9, len(path) - 1).tolist()),
            load=rng.uniform(0.02, 0.5),
        )
        for k, path in enumerate(paths)
    ]


@pytest.fixture(scope="module", params=range(36))
def case(request, scenarios):
    """Routes, k and u. The first few come from real geometry, with 3 to 6 legs."""
    rng = np.random.default_rng(request.param)
    if request.param < 6:
        site = load_site(scenarios.random(request.param + 10), duration_s=1)
        routes = junction_routes(site, find_conflicts(site))
    else:
        routes = random_routes(rng)
    return routes, most_routes_at_a_node(routes) + int(rng.integers(0, 7)), int(rng.integers(1, 15))


def edges_of(routes, colours):
    pairs = zip(routes, parallel_edges(routes, colours), strict=True)
    return [
        e
        for r, n in pairs
        for e in pairwise([("in", r.name), *r.nodes, ("out", r.name)])
        for _ in range(n)
    ]


def test_lemma_3_no_degree_exceeds_k(case):
    routes, colours, _ = case
    for ends in zip(*edges_of(routes, colours), strict=True):
        assert max(Counter(ends).values()) <= colours


def test_theorem_5_each_factor_is_made_of_disjoint_paths_and_cycles(case):
    routes, colours, _ = case
    factors = decompose(edges := edges_of(routes, colours), colours)
    assert set(factors) <= set(range(colours))
    for ends in zip(*edges, strict=True):
        assert max(Counter(zip(ends, factors, strict=True)).values()) == 1


def test_theorem_6_colours_rise_by_one_a_point_and_a_tree_gets_no_extra(case):
    routes, colours, unit = case
    segments = [(*e, s) for r in routes for e, s in zip(pairwise(r.nodes), r.steps, strict=True)]
    colour_of = periodic_colouring(segments, period := colours * unit)
    extra = [extra_points(segment, colour_of, period) for segment in segments]
    for (tail, head, steps), more in zip(segments, extra, strict=True):
        assert (colour_of[tail] + steps + more) % period == colour_of[head]
    parts = nx.Graph([segment[:2] for segment in segments])
    assert extra.count(0) >= len(parts) - nx.number_connected_components(parts)


def test_lemmas_4_and_5_every_copy_is_threaded_and_no_units_meet(case):
    routes, colours, unit = case
    period, tight = colours * unit, [e for r in routes for e in pairwise(r.nodes)][::2]
    for design in (
        *itertools.islice(colourings(routes, colours, unit, tight), 2),
        next(colourings(routes, colours, unit)),
    ):
        assert [len(own) for own in design] == parallel_edges(routes, colours)
        taken = Counter()
        for route, own in zip(routes, design, strict=True):
            assert not overtakes(route, own, period)
            for passage in own:
                assert min(passage.holds, default=0) >= 0
                for node, step in zip(route.nodes, passage.steps_at_nodes(route), strict=True):
                    taken.update((node, (step + k) % period) for k in range(unit))
        assert max(taken.values()) == 1


def test_the_check_of_lemma_5_fires():
    route = Route(name="a", nodes=(0, 1), steps=(2,), load=1)
    assert overtakes(route, [Passage(0, (2,)), Passage(1, (0,))], 3)


def test_the_power_in_algorithm_3_picks_the_matching_that_keeps_order():
    """Holds of 0 and 2 cost as much as 1 and 1, but for the power."""
    assert switches(0, [2, 1], [1, 0], 1, 3) == {2: (1, 1), 1: (0, 1)}


def test_theorem_7_slots_reach_the_guarantee_and_never_the_bound(case):
    routes, colours, _ = case
    design = next(colourings(routes, colours, 1))
    reached = min(
        len(own) / colours / route.load for route, own in zip(routes, design, strict=True)
    )
    assert guaranteed_multiplier(routes, colours) - 1e-9 <= reached
    assert reached <= greatest_multiplier(routes) + 1e-9


def test_theorem_8_units_packed_with_mixed_vehicles_reach_the_guarantee(case):
    routes, colours, unit = case
    rng, unit_s, longest_s = np.random.default_rng(unit), (unit + 8) * 0.36, 1.2
    usable = (unit_s - (0.57 - 0.1) - longest_s) / unit_s
    for route, own in zip(routes, next(colourings(routes, colours, unit + 8)), strict=True):
        units, used, times = 1, 0.0, rng.choice([0.45, 0.7, longest_s], 3000) + 0.1
        for time in times:
            units, used = (
                (units, used + time) if used + time <= unit_s - 0.47 else (units + 1, time)
            )
        reached = times.sum() / (units * unit_s) * len(own) / colours / route.load
        assert reached >= guaranteed_multiplier(routes, colours, usable)


def streams_on_a_grid(rng):
    """Streams of parallel lanes, east and north. Return the routes, and each one's crossings."""
    widths = [rng.integers(1, 4, rng.integers(1, 4)) for _ in "xy"]
    lines = [[(s, 30 * s + 2 * k) for s, n in enumerate(w) for k in range(n)] for w in widths]
    routes, crossed = [], []
    for axis, own in enumerate(lines):
        for _, place in own:
            others = [other for _, other in lines[1 - axis]]
            nodes = tuple((place, other)[:: 1 - 2 * axis] for other in others)
            steps = tuple(int(d if d == 2 else d + rng.integers(9)) for d in np.diff(others))
            routes.append(
                Route(name=f"{axis} {place}", nodes=nodes, steps=steps, load=rng.uniform(0.1, 0.5))
            )
            crossed.append(len(widths[1 - axis]))
    return routes, crossed


@pytest.mark.parametrize("seed", range(20))
def test_lemma_6_and_theorem_9_holds_lie_only_between_streams(seed):
    routes, crossed = streams_on_a_grid(rng := np.random.default_rng(seed))
    colours, unit = int(rng.integers(2, 7)), int(rng.integers(1, 13))
    tight = [e for r in routes for e, s in zip(pairwise(r.nodes), r.steps, strict=True) if s == 2]
    design = next(colourings(routes, colours, unit, tight))
    for route, streams, own in zip(routes, crossed, design, strict=True):
        for passage in own:
            holds = defaultdict(list)
            for steps, hold in zip(route.steps, passage.holds, strict=True):
                holds[steps == 2].append(hold)
            assert not any(holds[True])
            assert sum(holds[False]) <= (streams - 1) * 2 * colours * unit


def test_the_example_of_a21_gets_2_1_and_1_slots_in_3(preset):
    site = preset("four-leg")
    routes = junction_routes(site, find_conflicts(site))
    design = next(colourings(routes, 3, 1))
    slots = {(round(r.load * 3600 / 0.55), len(own)) for r, own in zip(routes, design, strict=True)}
    assert slots == {(2600, 2), (1400, 1), (800, 1)}
    assert vehicles_in_unit(12 * 0.36, 0.45, 0.1, 0.57) == 7
