"""Each rival against a property of its source, and matching across borders."""

import numpy as np
import pandas as pd
import pytest
from lxml import etree

from ridehail_sumo import (
    InputError,
    compare,
    measure,
    policy_from_plan,
    run,
    simulate_queues,
    solve,
)
from sumo_kit.sumo.programs import run_program


def simulated(market, name, hours, forecast=None, objective="revenue", seed=0, **tuning):
    forecast = forecast or market
    policy = policy_from_plan(solve(forecast, policy=name, objective=objective, **tuning), forecast)
    return simulate_queues(market, policy, hours=hours, seed=seed)


def test_lookahead_is_static_routing_until_demand_changes_and_then_serves_more(small, braverman):
    assert simulated(small, "lookahead", 1).rides.equals(simulated(small, "static", 1).rides)
    market = braverman("five-region")

    def served(name, seed):
        rides = simulated(market, name, 6, objective="throughput", seed=seed).rides
        return rides.match_s.notna().mean()

    ahead, static = (
        np.mean([served(x, seed) for seed in range(4)]) for x in ("lookahead", "static")
    )
    assert ahead > static + 0.02


def test_backpressure_is_blind_and_nears_the_bound_as_the_fleet_grows(small):
    """In its source's model: trips take no time, and riders do not wait."""
    instant = small.replace(travel_time_min=0.05, patience_min=0, relocation_cost=100)
    blind = simulated(instant, "backpressure", 0.5, instant.with_demand_scaled(np.eye(3) + 0.1))
    assert blind.rides.equals(simulated(instant, "backpressure", 0.5).rides)

    def gap(fleet, pressure):
        market = instant.replace(fleet=fleet)
        records = simulated(market, "backpressure", 40, pressure=pressure, review_s=120)
        return (
            1
            - measure(records, market, warm_up_hours=5)["utility_per_vehicle_hour"]
            / solve(market).fluid_bound
        )

    assert gap(200, 3) < min(0.04, gap(9, 3), gap(200, 0) / 4)


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_sumo_greedy_is_what_plain_sumo_does_with_the_same_riders(
    small, grid_net, tmp_path, engine
):
    options = {"net": grid_net, "engine": engine, "hours": 0.2, "report": False}
    patient = small.replace(fleet=12, patience_min=1e5)
    result = run(patient, tmp_path, policy="sumo-greedy", **options)
    rides = result.records.rides
    assert result["sound"]
    assert result["relocations"] == 0 < result["relocation_cost"]
    same = run(patient, tmp_path / "other", policy="proportional", **options).records.rides
    assert rides[["request_s", "price"]].equals(same[["request_s", "price"]])
    run_program("sumo", ["-c", "run.sumocfg", "--tripinfo-output", "plain.xml"], cwd=tmp_path)
    plain = {
        p.get("id"): p.find("ride").get("vehicle")
        for p in etree.parse(tmp_path / "plain.xml").iter("personinfo")
    }
    done = rides.dropna(subset="dropoff_s")
    agree = [
        plain.get(f"ridehail.rider.{r.rider}") == f"ridehail.taxi.{r.taxi:.0f}"
        for r in done.itertuples()
    ]
    assert len(agree) > 25
    assert all(agree[:10])


@pytest.mark.parametrize("roads", ["generated", "given"])
def test_sumo_greedy_rides_as_long_and_as_far_as_the_others_in_meso(
    small, grid_net, tmp_path, monkeypatch, roads
):
    """A taxi draws its speed once and a leg anew, so here all drive at the limit."""
    monkeypatch.setattr("ridehail_sumo.engines.sumo.scenario._SPEED_DEVIATION", 0)
    options = {"engine": "meso", "hours": 0.3, "report": False, "matching": "anywhere"}
    options |= {"net": grid_net} if roads == "given" else {}
    greedy, other = (
        run(small, tmp_path / name, policy=name, **options) for name in ("sumo-greedy", "fluid")
    )
    assert greedy["reconciliation"]["agrees"]
    ours, theirs = (
        result.records.rides.dropna(subset="dropoff_s")
        .eval("ride_s = dropoff_s - pickup_s")
        .eval("fetch_s = pickup_s - start_s")
        for result in (greedy, other)
    )
    both = ours.merge(theirs, on="rider", suffixes=("", "_legs"))
    assert len(both) > 30
    assert both.ride_m.mean() == pytest.approx(both.ride_m_legs.mean(), rel=0.005)
    assert both.ride_s.mean() == pytest.approx(both.ride_s_legs.mean(), abs=2)
    alike = both[(both.fetch_m > 0) & np.isclose(both.fetch_m, both.fetch_m_legs)]
    assert alike.fetch_s.mean() == pytest.approx(alike.fetch_s_legs.mean(), abs=3)


def test_sumo_greedy_loses_riders_cleanly_and_needs_sumo(small, grid_net, tmp_path):
    options = {"policy": "sumo-greedy", "hours": 0.3, "report": False}
    market = small.replace(fleet=3, patience_min=0.5, fixed_prices=4)
    result = run(market, tmp_path, net=grid_net, engine="meso", **options)
    assert result["sound"]
    assert result["reneged"] > 30
    with pytest.raises(InputError, match="Give --engine micro or meso"):
        run(market, tmp_path, engine="oracle", **options)


@pytest.mark.parametrize("engine", ["oracle", "meso", "micro"])
def test_across_borders_fewer_are_lost_and_the_drive_is_paid_for(small, tmp_path, engine):
    market = small.replace(fleet=15, fixed_prices=12, patience_min=6)
    options = {"policy": "none", "engine": engine, "hours": 0.7, "report": False}
    within, across = (
        run(market, tmp_path, matching=way, **options) for way in ("nearest", "across")
    )
    assert across["loss_share"] < within["loss_share"] / 2
    assert (within["relocation_cost"], across["sound"]) == (0, True)
    crossed = (
        pd.read_csv(tmp_path / "rides.csv").dropna(subset="start_s").query("taxi_region != origin")
    )
    assert 0 < across["relocation_cost"] <= len(crossed) * small.relocation_cost.max()


@pytest.mark.parametrize("engine", ["oracle", "meso"])
def test_only_anywhere_sends_a_taxi_beyond_the_riders_patience(small, grid_net, tmp_path, engine):
    market = small.replace(fleet=9, fixed_prices=12, patience_min=0.01)
    options = {"policy": "none", "engine": engine, "hours": 0.3, "report": False}

    def crossings(matching):
        rides = run(market, tmp_path, net=grid_net, matching=matching, **options).records.rides
        return len(rides.dropna(subset="start_s").query("taxi_region != origin"))

    assert crossings("across") == 0 < crossings("anywhere")
    with pytest.raises(InputError, match="give one of nearest"):
        simulate_queues(market, policy_from_plan(solve(market), market), matching="over")


def test_compare_splits_a_lead_and_gives_the_gap_to_the_optimum(small, tmp_path):
    """Few taxis keep adaptive clear of the optimum. With 45, chance takes half its runs past it."""
    policies, market = ["proportional", "adaptive", "flat"], small.replace(fleet=12)
    result = compare(market, tmp_path, policies=policies, engine="oracle", hours=1, seeds=3, jobs=1)
    means = result.runs.groupby("policy").mean(numeric_only=True)
    assert means.gain_from_prices["proportional"] == 0
    assert 0 < means.gap_to_optimum["adaptive"] < means.gap_to_optimum["flat"]
    # At the steady prices, a policy that never relocates is none at those prices.
    held = market.replace(fixed_prices=solve(market, policy="proportional").prices)
    alone = run(held, tmp_path / "r", policy="none", engine="oracle", hours=1, report=False)
    first = result.runs.query("policy == 'flat' and seed == 0").utility_at_steady_prices.item()
    assert first == pytest.approx(alone["utility_per_vehicle_hour"])
    assert "from relocation" in (tmp_path / "report.html").read_text()
