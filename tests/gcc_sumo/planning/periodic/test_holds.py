import dataclasses

import numpy as np
import pytest

from gcc_sumo import Gcc, GivenPlan, Plan, check_plan, load_site, run
from gcc_sumo.model.holds import hold_of, length_for_hold_m, longest_hold_s
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.periodic.designer import design_plan
from gcc_sumo.planning.prediction import mean_wait_s, reserve_capacity


@pytest.mark.parametrize("seed", range(10))
def test_a22s_profile_loses_its_hold_within_the_limits(small, seed):
    rng = np.random.default_rng(seed)
    length, least, rate = rng.uniform(3, 20), rng.uniform(3, 9.5), rng.uniform(1, 4)
    longest = longest_hold_s(length, 10, least, rate)
    if length <= (100 - least**2) / rate:
        expected = 2 * (10 - np.sqrt(100 - length * rate)) / rate
    else:
        expected = (length - (10 - least) ** 2 / rate) / least
    assert longest + length / 10 == pytest.approx(expected)
    assert length_for_hold_m(longest, 10, least, rate) == pytest.approx(length)
    seconds = longest * rng.choice([0.3, 1])
    plain = small.plan.motions(small.site.junction)["W_in_0>E_out_0|car"]
    motion = dataclasses.replace(plain, holds=(hold_of(seconds, 1, 1 + length, 10, rate),))
    times = np.arange(0, 8, 0.01)
    positions = motion.position_at(times)
    assert motion.exit_time_s - plain.exit_time_s == pytest.approx(seconds)
    assert motion.time_at(positions) == pytest.approx(times)
    assert np.diff(positions).min() / 0.01 >= least - 1e-4
    assert np.abs(np.diff(positions, 2)).max() / 0.01**2 <= rate + 1e-4


def test_a_twelve_second_hold_of_a_platoon_takes_over_a_kilometre():
    assert length_for_hold_m(12, 10, 5 / 0.55, 3) == pytest.approx(1200, abs=5)


@pytest.fixture(scope="module")
def held(scenarios):
    path = scenarios.crossroads(median_m=50)
    site = load_site(path, duration_s=25, scale=1.8)
    return site, Gcc(objective="capacity", max_cycle_s=30).design(site)


def test_holds_add_capacity_and_are_driven(held, tmp_path):
    site, plan = held
    without = design_plan(site, find_conflicts(site), "capacity", 30, holds=False)
    assert reserve_capacity(site, plan) > reserve_capacity(site, without)
    result = run(site, GivenPlan(plan), out=tmp_path)
    assert result.failures == []
    assert result.summary["longest_hold_s"] > 0


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"rate_m_s2": 5}, "more than is allowed"),
        ({"start_m": 1}, "slows a vehicle on a conflict point"),
        ({"speed_m_s": 8}, "follows"),
        ({"end_m": 999}, "no room to slow and recover"),
        ({"rate_m_s2": 0.1, "speed_m_s": 2}, "no room to slow and recover"),
    ],
)
def test_each_rule_for_holds_fires(held, change, fault):
    site, plan = held
    data = plan.model_dump()
    next(stream for stream in data["streams"] if stream["holds"])["holds"][0].update(change)
    assert fault in " ".join(check_plan(Plan.model_validate(data), site))


def test_busy_lanes_get_two_windows_where_that_cuts_delay(scenarios):
    table = scenarios.table()
    for leg in table["legs"]:
        leg["demand_veh_h"]["left"] = 30
    site = load_site(scenarios.of(table))
    one, two = (design_plan(site, find_conflicts(site), "delay", 60, windows=n) for n in (1, 2))
    assert mean_wait_s(site, two) < mean_wait_s(site, one)
    assert check_plan(two, site) == []


def test_four_leg_with_a_median_of_10_m(cli):
    summary = cli("design", "four-leg", "--median", 10, "--max-cycle", 15).summary
    assert summary["cycle_s"] <= 15
    assert summary["reserve_capacity"] >= 1.38
