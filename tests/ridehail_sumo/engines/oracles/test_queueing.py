from types import SimpleNamespace

import numpy as np
import pytest
from scipy.stats import kstest

from ridehail_sumo import (
    InputError,
    Market,
    Move,
    Orders,
    exact_availability,
    load_market,
    measure,
    policy_from_plan,
    simulate_queues,
    solve,
)
from sumo_kit.intervals import mean_interval


def simulate(market, policy="fluid", objective="revenue", **options):
    plan = solve(market, policy=policy, objective=objective)
    return simulate_queues(market, policy_from_plan(plan, market), **options)


def custom(**members):
    usual = {"prices": 5, "lookahead_s": 0, "next_move": lambda taxi, rng: None}
    return SimpleNamespace(**usual | members)


@pytest.mark.parametrize("travel_times", ["exponential", "erlang-3", "fixed"])
def test_it_agrees_with_mean_value_analysis(braverman, travel_times):
    market = braverman("two-region").with_fleet(12)
    plan = solve(market, policy="static", objective="throughput")
    policy = policy_from_plan(plan, market)
    shares = []
    for seed in range(20):
        rides = simulate_queues(
            market, policy, hours=60, seed=seed, travel_times=travel_times
        ).rides
        shares.append(rides.match_s.notna()[rides.request_s > 5 * 3600].mean())
    exact = np.average(exact_availability(market, plan), weights=[2, 1])
    interval = mean_interval(shares)
    assert interval.low < exact < interval.high < interval.low + 0.015


def test_one_region_is_an_erlang_a_queue():
    market = Market(
        regions=["town"],
        fleet=5,
        potential_demand_per_hour=33,
        travel_time_min=10,
        willingness_to_pay=1,
        patience_min=5,
    )
    present = np.arange(1, 80)
    leaving = np.minimum(present, 5) * 6 + np.maximum(present - 5, 0) * 12
    weights = np.append(1, np.cumprod(33 / leaving))
    chances = weights / weights.sum()
    lost = chances[1:] @ np.maximum(present - 5, 0) * 12 / 33
    runs = [
        measure(simulate_queues(market, custom(prices=0), hours=160, seed=seed), market)
        for seed in range(10)
    ]
    for key, exact in ("loss_share", lost), ("wait_probability", chances[5:].sum()):
        interval = mean_interval(run[key] for run in runs)
        assert interval.low < exact < interval.high < interval.low + 0.03


@pytest.mark.parametrize("policy", ["fluid", "static", "none", "proportional", "adaptive"])
@pytest.mark.parametrize("seed", range(3))
def test_records_are_consistent(random_market, seed, policy):
    market = random_market(seed, periods=[{"start_min": 20, "demand_factor": 3}])
    objective = ["revenue", "welfare", "throughput"][seed]
    records = simulate(market, policy, objective, hours=0.7, seed=seed)
    rides, figures = records.rides, measure(records, market)
    assert records.fleet_at_end == market.fleet
    assert figures["requests"] == figures["served"] + figures["reneged"] + figures["open_at_end"]
    assert not (rides.match_s.notna() & rides.renege_s.notna()).any()
    steps = rides[["request_s", "match_s", "start_s", "pickup_s", "dropoff_s"]].diff(axis=1)
    assert not (steps < 0).any(axis=None)
    for _, queue in rides.dropna(subset="match_s").groupby("origin"):
        assert queue.match_s.is_monotonic_increasing
    columns = ["taxi", "start_s", "origin", "destination"]
    trips = [
        *rides.dropna(subset="start_s")[[*columns, "dropoff_s"]].to_numpy().tolist(),
        *records.relocations[[*columns, "end_s"]].to_numpy().tolist(),
    ]
    last = {}
    for taxi, start_s, origin, destination, end_s in sorted(trips):
        region, free_s = last.get(taxi, (taxi % len(market.regions), 0))
        assert (origin, start_s >= free_s) == (region, True)
        last[taxi] = destination, end_s


def test_riders_follow_the_demand_curve_and_the_periods(small):
    market = small.replace(fleet=2000, periods=[{"start_min": 600, "demand_factor": 2}])
    policy = custom(prices=market.willingness_to_pay)
    times = simulate_queues(market, policy, hours=20).rides.request_s
    early, late = np.histogram(times, [0, 36000, 72000])[0]
    assert (early, late) == pytest.approx((5500 / np.e, 11000 / np.e), rel=0.05)


def test_a_higher_price_keeps_some_of_the_same_riders(small):
    cheap, dear = (set(simulate_queues(small, custom(prices=p)).rides.request_s) for p in (4, 8))
    assert set() < dear < cheap


def test_travel_times_have_their_distribution_and_period(small):
    market = small.replace(travel_time_min=2, periods=[{"start_min": 60, "travel_time_min": 4}])
    rides = simulate(market, hours=5, travel_times="Erlang-3").rides.query("start_s < 4 * 3600")
    relative = (rides.dropoff_s - rides.start_s) / np.where(rides.start_s < 3600, 120, 240)
    assert kstest(relative * 3, "gamma", (3,)).pvalue > 0.05


def test_idle_taxis_take_up_the_next_periods_plan():
    market = load_market("five-region").with_fleet(200)
    empty = simulate(market, hours=3).relocations.query("start_s >= 7200")
    later = solve(market).periods[0]
    assert (later.relocation_shares[empty.origin, empty.destination] > 0).all()
    assert len(empty) > 50


def test_booking_ahead_nears_the_bound_when_no_taxi_is_idle(nine):
    records = simulate(nine, objective="throughput", hours=8, travel_times="fixed")
    figures = measure(records, nine, objective="throughput", warm_up_hours=6)
    assert (records.rides.start_s > records.rides.match_s).mean() > 0.5
    assert 0.9 < figures["utility_per_vehicle_hour"] / 5.3781 < 1


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"prices": -1}, "The policy's prices"),
        ({"next_move": lambda taxi, rng: Move(7)}, "another region from 0 to 2"),
        ({"review": lambda state: Orders(5, state.time_s)}, "a second later"),
        ({"review": lambda state: Orders(5, 9e9, np.eye(3, dtype=int))}, "0 on the diagonal"),
    ],
)
def test_a_policys_mistakes_are_named(small, members, message):
    with pytest.raises(InputError, match=message):
        simulate_queues(small, custom(**members))


def test_runs_past_the_limits_are_refused(small):
    with pytest.raises(InputError, match="vehicle-hours"):
        simulate_queues(small.replace(fleet=100_000), custom(), hours=100)
    with pytest.raises(InputError, match="potential riders"):
        simulate_queues(small.with_demand_scaled(1e6), custom())
