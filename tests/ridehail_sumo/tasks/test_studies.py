import json
from pathlib import Path

import pandas as pd
import pytest

from ridehail_sumo import (
    InputError,
    calibrate,
    fluid_equilibrium,
    load_market,
    load_plan,
    save_market,
    size,
    solve,
    validate,
)
from ridehail_sumo.planning.fleet_size import resize, theorem_fleet
from ridehail_sumo.tasks.validate import _judge_bound


@pytest.fixture(scope="module")
def calibrated(small, grid_net, tmp_path_factory):
    out = tmp_path_factory.mktemp("calibrated")
    market = small.replace(fleet=18).with_demand_scaled(1.5)
    return out, calibrate(market, out, net=grid_net, engine="meso", matching="longest-idle")


def test_calibration_settles_and_then_validation_passes(calibrated, tmp_path):
    out, summary = calibrated
    assert summary["stable"]
    assert summary.failures == []
    assert summary.records.trips.tolist() == pd.read_csv(out / "times.csv").trips.tolist()
    assert summary["rounds"][0]["time_error"] > 0.05 > summary["time_error"]
    assert load_plan(out / "policy.json") == solve(load_market(out / "market.toml"))
    checked = validate(out / "market.toml", tmp_path, engine="meso", matching="longest-idle")
    assert checked["passed"], checked["measures"]
    assert len(checked["measures"]) == 8
    assert len(pd.read_csv(tmp_path / "runs.csv")) == len(checked.records) == 20
    assert (checked["outcome"], checked["verdict"], checked.failures) == ("pass", "pass", [])


def test_too_few_runs_are_inconclusive_and_older_programs_still_read_unsure(calibrated, tmp_path):
    options = {"engine": "meso", "matching": "longest-idle", "seeds": 2, "hours": 0.3}
    checked = validate(calibrated[0] / "market.toml", tmp_path, **options)
    assert (checked["outcome"], checked["verdict"]) == ("inconclusive", "unsure")
    words = {(row["outcome"], row["verdict"]) for row in checked["measures"].values()}
    assert words == {("inconclusive", "unsure"), ("pass", "pass")}
    assert checked.failures
    assert all(failure.endswith("inconclusive.") for failure in checked.failures)


def test_validation_fails_with_wrong_times(calibrated, cli):
    market = load_market(calibrated[0] / "market.toml")
    save_market(
        market.with_times(market.travel_time_min * 0.7, market.relocation_time_min * 0.7), "m.toml"
    )
    options = "--engine", "meso", "--matching", "longest-idle", "--seeds", 3, "--hours", 1
    code, printed = cli("validate", "m.toml", *options, "--out", "v")
    assert (code, "does not agree" in printed) == (1, True)
    measures = json.loads(Path("v/summary.json").read_text())["measures"]
    assert measures["travel_times"]["verdict"] == measures["occupied_share"]["verdict"] == "fail"


def test_calibration_that_does_not_settle_says_why(cli, grid_net):
    options = "--engine", "meso", "--seeds", 2, "--hours", 0.2, "--rounds", 1, "--fleet", 10
    code, printed = cli("calibrate", "grid-city", "--net", grid_net, *options, "--out", "c")
    assert code == 1
    assert "raise --seeds or --hours" in printed


def test_times_that_do_not_settle_are_a_failure(small, grid_net, tmp_path):
    options = {"net": grid_net, "engine": "meso", "hours": 0.2, "seeds": 2, "tolerance": 1e-6}
    (failure,) = calibrate(small, tmp_path, rounds=1, **options).failures
    assert "did not settle" in failure


def test_utility_above_the_bound_fails():
    assert _judge_bound(pd.Series([10.0, 10.1, 10.2]), 9)["verdict"] == "fail"
    with pytest.raises(InputError, match="micro or meso"):
        validate("grid-city", "unused", engine="oracle")


@pytest.mark.parametrize(("market_size", "fleet"), [(1000, 799), (5000, 3542)])
def test_theorem_4_gives_the_papers_fleets(nine, market_size, fleet):
    market = nine.with_fleet(market_size)
    plan = solve(market, cycle_share=0.04)
    assert theorem_fleet(market, plan, 0.1) == pytest.approx(fleet, rel=0.002)
    sized, own = resize(market, plan, fleet)
    state = fluid_equilibrium(sized, own)
    assert state.idle * fleet == pytest.approx([market_size**0.6 / 3] * 9, rel=0.01)
    assert state.utility_rate * fleet == pytest.approx(plan.planned_utility * market_size)


def test_the_least_fleet_meets_the_target_and_one_taxi_fewer_did_not(small, cli):
    save_market(small, "m.toml")
    assert cli("size", "m.toml", "--max-loss", 0.03, "--seeds", 8, "--out", "s")[0] == 0
    summary = json.loads(Path("s/summary.json").read_text())
    least, trials = summary["least"], pd.read_csv("s/trials.csv").query("batch == 0")
    assert least["batch"] > 0
    assert least["loss_share"]["high"] <= 0.03 < summary["theorem_4"]["loss_share"]["mean"]
    enough = trials.fleet[trials.meets_targets].min()
    assert trials.fleet[~trials.meets_targets].max() == enough - 1 < least["fleet"]
    plan = "--plan", "s/policy.json", "--engine", "oracle", "--hours", 100
    assert cli("run", "s/market.toml", *plan, "--out", "r")[0] == 0
    again = json.loads(Path("r/summary.json").read_text())
    assert again["fleet"] == least["fleet"]
    assert again["loss_share"] < 0.03


def test_sizing_in_sumo_and_a_target_out_of_reach(small, grid_net, tmp_path):
    options = {"engine": "meso", "net": grid_net, "seeds": 2, "hours": 0.2, "fleet": 8}
    assert size(small, tmp_path, **options)["theorem_4"]["mean_wait_s"]["mean"] > 15
    with pytest.raises(InputError, match=r"Even \d+ taxis give a mean_wait_s"):
        size(small, tmp_path, max_mean_wait_s=5, **options)


def test_sizing_covers_every_period(tmp_path):
    summary = size("five-region", tmp_path, fleet=100, seeds=2)
    assert (summary.records.fleet.tolist(), summary.failures) == ([summary["fleet"]], [])
    assert (summary["inputs"]["hours"], summary["inputs"]["warm_up_hours"]) == (6, 0)
    assert len(load_plan(tmp_path / "policy.json").periods) == 2
