import itertools
import json

import networkx as nx
import numpy as np
import pytest

from ridehail_sumo import InputError, explain_traps, load_market, load_plan, save_plan, solve
from ridehail_sumo.planning.connectivity import find_trap
from ridehail_sumo.planning.steady_state import fluid_bound


@pytest.mark.parametrize("seed", range(40))
def test_traps_are_found_as_by_trying_every_mix_of_rows(seed):
    tables = np.random.default_rng(seed).random((2, 4, 4)) < 0.7
    mixes = (tables[list(mix), range(4)] for mix in itertools.product([0, 1], repeat=4))
    holds = all(nx.is_strongly_connected(nx.DiGraph(mix)) for mix in mixes)
    assert (find_trap(*tables) is None) == holds


def test_the_cycle_makes_assumption_1_hold(nine):
    assert explain_traps(solve(nine)) is None
    assert "idle taxis never leave" in explain_traps(solve(nine, cycle_share=0))


def test_a_steady_market_has_its_plans_bound_over_any_span(small):
    spans = np.random.default_rng(1).uniform(0.1, 5, 30)
    bounds = {fluid_bound(small, "revenue", 0, hours) for hours in spans}
    assert bounds == {solve(small).fluid_bound}


def test_a_region_that_no_rider_leaves_is_named(small):
    market = small.replace(potential_demand_per_hour=[[50, 0, 0], [20, 30, 60], [20, 20, 40]])
    assert "no rider goes from 'a' to 'b', 'c'" in explain_traps(solve(market))


@pytest.mark.parametrize("policy", ["fluid", "static", "flat", "proportional", "adaptive"])
def test_a_saved_plan_reads_back_equal(policy, tmp_path):
    plan = solve(load_market("five-region"), policy=policy)
    assert np.isinf(plan.prices).any()
    save_plan(plan, tmp_path / "policy.json")
    assert load_plan(tmp_path / "policy.json") == plan


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format_version": 2}, "Upgrade"),
        ({"relocation_shares": [[0, 1, 1], [0, 0, 1], [1, 0, 0]]}, "row of 'a' does not sum"),
        ({"relocation_shares": [[1, 0, 0], [0, 0, 1], [1, 0, 0]]}, "to itself"),
        ({"relocation_chance_at_dropoff": 2}, "above 1"),
        ({"policy": "adaptive"}, "needs review_s"),
        ({"start_min": 5}, "starts at 0"),
    ],
)
def test_an_edited_plan_is_checked(small, tmp_path, change, message):
    path = tmp_path / "policy.json"
    path.write_text(json.dumps(solve(small).model_dump() | change))
    with pytest.raises(InputError, match=message):
        load_plan(path)
