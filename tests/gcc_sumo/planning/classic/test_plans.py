import runpy
from pathlib import Path

import numpy as np
import pytest

from gcc_sumo import (
    GccClassic,
    GivenPlan,
    InputError,
    JobFamily,
    Webster,
    check_plan,
    design,
    load_site,
    plan_from_signal,
    read_plan,
    run,
    schedule_jobs,
)
from gcc_sumo.planning.bounds import reserve_capacity_bound, signal_reserve_capacity
from gcc_sumo.planning.classic.designer import design_classic
from gcc_sumo.planning.classic.routes import shared_segment
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.prediction import reserve_capacity


def own_lanes(count, seed=None, **changes):
    """One lane for each pair of legs; with a seed, a random few of them at odd angles."""
    rng, legs = np.random.default_rng(seed), []
    for k in range(count):
        turns = [f"L{(k - j) % count}" for j in range(1, count)]
        flows, bearing = dict.fromkeys(turns, 300.0), 360 * k / count
        if seed is not None:
            flows = {
                str(t): rng.uniform(100, 400) for t in turns if rng.random() < 1.6 / (count - 1)
            }
            flows, bearing = flows or {turns[1]: 200.0}, bearing + rng.uniform(-10, 10)
        table = {"lanes": list(flows), "exit_lanes": count - 1, "demand_veh_h": flows}
        legs.append({"name": f"L{k}", "bearing_deg": bearing, **table})
    return {"profile": "dissertation", "speed_limit_m_s": 10, "legs": legs, **changes}


def test_undrivable_holds_are_named_with_the_length_they_need(small):
    with pytest.raises(InputError, match=r"_out_\d must lose [\d.]+ s on the .* takes [\d,]+ m"):
        GccClassic().design(small.site)


def test_a_widened_plan_with_holds_runs_in_sumo_from_its_files(small, tmp_path):
    result = design(small.site, GccClassic(unit=4), out=tmp_path / "design")
    assert "was widened" in " ".join(result.summary["notes"])
    assert result.summary["longest_hold_s"] > 1
    assert result.summary["footprint_m2"] > small.site.junction.footprint_m2
    site = load_site(tmp_path / "design/scenario.toml", duration_s=30)
    driven = run(site, GivenPlan(read_plan(tmp_path / "design/plan.json")), out=tmp_path / "run")
    assert (driven.failures, driven.summary["vehicles_unserved"]) == ([], 0)
    assert driven.summary["max_schedule_error_s"] <= 0.05


def test_a_skewed_junction_is_widened_by_its_lanes(scenarios, tmp_path):
    street = {"lanes": ["through"], "demand_veh_h": {"through": 300}}
    legs = [{"name": f"L{k}", "bearing_deg": b, **street} for k, b in enumerate((0, 70, 180, 250))]
    site = load_site(scenarios.crossroads(legs=legs))
    result = design(site, GccClassic(unit=4), out=tmp_path)
    assert "lane_width_m" in result.summary["notes"][1]
    assert result.summary["reserve_capacity"] > 1


@pytest.mark.parametrize("seed", range(4))
def test_plans_on_random_layouts_pass_the_checker_and_reach_theorem_8(scenarios, seed):
    mixed = [{"name": "car", "share": 0.9}, {"name": "van", "share": 0.1, "length_m": 7}]
    wide = {"lane_width_m": 40, "median_m": 120, "turn_radius_m": 120}
    site = load_site(
        scenarios.of(
            own_lanes(3 + seed, seed, **wide, vehicles=[{"name": "car"}] if seed % 2 else mixed)
        )
    )
    found = design_classic(site, None, 5 - seed % 2)
    assert check_plan(found.plan, site) == []
    assert reserve_capacity(site, found.plan) >= found.guarantee > 0


def test_turns_released_every_second_cycle_make_a_design_fit(scenarios):
    site = load_site(scenarios.crossroads(median_m=45, turn_radius_m=40.5), scale=0.5)
    found = design_classic(site, 3, 4)
    assert found.alternating == {key for key, m in site.movements.items() if m.turn != "s"}
    assert found.plan.cycle_s == pytest.approx(2 * 3 * 4 * 0.36)
    assert check_plan(found.plan, site) == []


def test_a_complicated_junction_goes_to_the_fitted_designer(scenarios, small, tmp_path):
    side = {"lanes": ["left+through"], "demand_veh_h": {"left": 100, "through": 100}}
    main = {"lanes": ["through"] * 3, "demand_veh_h": {"through": 600}}
    legs = [
        {"name": name, "bearing_deg": 90 * k, **(main if k % 2 else side)}
        for k, name in enumerate("NESW")
    ]
    site = load_site(scenarios.crossroads(legs=legs, turn_radius_m=5))
    result = design(site, GccClassic(), out=tmp_path)
    assert "complicated" in result.summary["notes"][0]
    assert result.summary["reserve_capacity"] > 1
    assert shared_segment(small.site) is None


@pytest.mark.parametrize(("options", "flag"), [({"colours": 1}, "colours"), ({"unit": 2}, "unit")])
def test_parameters_too_small_are_refused(small, options, flag):
    with pytest.raises(InputError, match=f"--{flag} is .* Raise it"):
        GccClassic(**options).design(small.site)


@pytest.mark.parametrize("seed", range(3))
def test_theorem_10_a_converted_signal_loses_no_capacity(scenarios, seed):
    site = load_site(scenarios.random(seed))
    plan = plan_from_signal(site, signal := Webster().design(site))
    assert check_plan(plan, site) == []
    assert reserve_capacity(site, plan) >= reserve_capacity(site, signal)


@pytest.mark.parametrize("count", [3, 4, 5, 6])
def test_theorem_11_gcc_gains_on_a_signal_but_no_more_than_half_the_legs(scenarios, count):
    site = load_site(scenarios.of(own_lanes(count)), duration_s=1)
    ratio = reserve_capacity_bound(site) / signal_reserve_capacity(site, find_conflicts(site))
    assert 1 < ratio <= count / 2 + 1e-6


@pytest.mark.parametrize("seed", range(5))
def test_a_job_shop_schedule_keeps_order_machines_and_set_up_times(seed):
    rng = np.random.default_rng(seed)
    families = [
        JobFamily(
            name=f"f{k}",
            machines=rng.choice(list("abcde"), rng.integers(1, 4)).tolist(),
            times=rng.uniform(1, 3, rng.integers(20, 60)).tolist(),
        )
        for k in range(4)
    ]
    schedule = schedule_jobs(families, 2, colours=12, unit=4)
    table = schedule.operations
    assert len(table) == sum(len(f.machines) * len(f.times) for f in families)
    assert (table.start - table.groupby(["family", "job"]).end.shift()).min() >= -1e-9
    for _, rows in table.sort_values("start").groupby("machine"):
        needed = 2 * (rows.family != rows.family.shift())
        assert (rows.start - rows.end.shift() - needed).min() >= -1e-9
    assert schedule.makespan >= schedule.lower_bound


def test_a_set_up_longer_than_the_unit_is_refused():
    with pytest.raises(InputError, match="no room for a set-up"):
        schedule_jobs([JobFamily(name="a", machines=["m"], times=[1])], 9, colours=2, unit=3)


def test_the_job_shop_example_comes_near_the_bound():
    schedule = runpy.run_path(Path(__file__).parents[4] / "examples/job_shop.py")["schedule"]
    assert schedule.makespan <= 1.1 * schedule.lower_bound
