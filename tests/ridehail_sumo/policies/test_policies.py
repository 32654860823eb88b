from functools import partial

import cvxpy as cp
import numpy as np
import pytest
from scipy.spatial.distance import cdist

from ridehail_sumo import (
    FleetState,
    Market,
    Trip,
    fit,
    load_market,
    measure,
    policy_from_plan,
    run,
    simulate_queues,
    solve,
)
from ridehail_sumo.planning.arcs import ride_arcs
from ridehail_sumo.planning.arrivals import arrived_by_step, arrived_given_age
from ridehail_sumo.planning.transient import Buffer, Smoothing, TransientProgram
from ridehail_sumo.planning.transient_optimum import transient_optimum
from ridehail_sumo.policies.adaptive import growing_steps, whole_taxis
from ridehail_sumo.policies.proportional import cheapest_moves

UTILITY = "utility_per_vehicle_hour"
RIVALS = ["proportional", "backpressure", "lookahead"]


def figures(market, name, forecast=None, hours=2, seeds=1, **tuning):
    forecast = forecast or market
    policy = policy_from_plan(solve(forecast, policy=name, **tuning), forecast)
    runs = (simulate_queues(market, policy, hours=hours, seed=seed) for seed in range(seeds))
    return [measure(records, market) for records in runs]


def utility(market, name, **options):
    return np.mean([own[UTILITY] for own in figures(market, name, **options)])


def orders(market, name, idle, trips=(), time_s=0, matching="nearest", **tuning):
    policy = policy_from_plan(solve(market, policy=name, **tuning), market, matching=matching)
    return policy.review(FleetState(time_s, np.array(idle), np.zeros(len(idle), int), list(trips)))


def test_adaptive_nears_the_transient_optimum_and_loses_few(nine):
    runs = figures(nine, "adaptive", seeds=2)
    assert 0.855 < np.mean([own[UTILITY] for own in runs]) / 67.422 < 0.89
    assert max(own["loss_share"] for own in runs) < 0.005


@pytest.mark.parametrize("error", [0.8, 1.2])
def test_adaptive_leads_with_a_wrong_forecast(nine, error):
    forecast = nine.with_demand_scaled(error)
    best = max(utility(nine, name, forecast=forecast) for name in RIVALS)
    assert utility(nine, "adaptive", forecast=forecast) > best


def test_adaptive_leads_when_demand_changes():
    market = load_market("five-region").with_fleet(300)
    best = max(utility(market, name, hours=4.5) for name in RIVALS)
    assert utility(market, "adaptive", hours=4.5) > 1.05 * best


def test_adaptive_moves_taxis_before_demand_arrives(small):
    surge = np.array(small.potential_demand_per_hour) * [[0.1], [8], [0.1]]
    coming = small.replace(periods=[{"start_min": 6, "potential_demand_per_hour": surge}])
    calm, ahead = (orders(market, "adaptive", [20, 20, 20]).moves for market in (small, coming))
    assert ahead[:, 1].sum() > calm[:, 1].sum() + 5


def test_adaptive_moves_fewer_taxis_where_any_may_be_sent_to_any_rider(small):
    def moved(market, idle, trips=()):
        ways = "nearest", "anywhere"
        return [orders(market, "adaptive", idle, trips, matching=w).moves.sum() for w in ways]

    within, anywhere = moved(small.with_demand_scaled(0.02), [0, 0, 30])
    assert within > anywhere
    within, anywhere = moved(small.replace(fixed_prices=12), [0, 0, 7], [Trip(2, 2, 0, True)] * 23)
    assert within > anywhere == 0


def test_adaptive_prices_answer_to_supply_within_their_range(small):
    def multiples(trips=(), **tuning):
        found = orders(small, "adaptive", [0, 15, 15], trips, 600, **tuning)
        return found.prices / small.willingness_to_pay

    assert multiples()[0, 2] > multiples([Trip(2, 0, 300, False)] * 20)[0, 2] + 0.2
    capped = multiples(price_cap=1.1, price_floor=0.95)
    assert (capped.min(), capped.max()) == pytest.approx((0.95, 1.1))
    assert orders(small.replace(fixed_prices=6), "adaptive", [0, 15, 15]).prices == pytest.approx(6)


@pytest.mark.parametrize("objective", ["revenue", "welfare"])
def test_the_transient_solution_is_that_of_the_primal_program(small, objective):
    """With each step's idle taxis held, cvxpy finds no better rides and empty trips."""
    edges = growing_steps(120 / 3600, 0.6, 1.25)
    program = TransientProgram(small, objective, edges, (0, 100), 2, Smoothing(5, 0.5, 0.2))
    supply = np.tile([2.0, 4, 24], (len(edges) - 1, 1))
    course = program.solve(0, supply, Buffer(0 * supply + 3, 0 * supply + 1, 0 * supply + 3), 400)
    kernel = arrived_by_step(small.ride_hours.ravel(), edges, 2).reshape(3, 3, *[len(supply)] * 2)
    steps = range(len(supply))
    rides, empty = ([cp.Variable((3, 3), nonneg=True) for _ in steps] for _ in range(2))
    utility, constraints = 0, []
    for u in steps:
        potential = small.potential_demand_per_hour * (edges[u + 1] - edges[u])
        reward = -cp.rel_entr(rides[u], potential) + (objective == "welfare") * rides[u]
        utility += cp.sum(cp.multiply(small.willingness_to_pay, reward))
        utility -= cp.sum(cp.multiply(small.relocation_cost, empty[u]))
        utility -= cp.sum_squares(empty[u]) / (2 * program._empty_slope[u].max())
        trips = [rides[t] + empty[t] for t in range(u + 1)]
        arrived = sum(cp.sum(cp.multiply(kernel[:, :, t, u], x), 0) for t, x in enumerate(trips))
        left = supply[u] + arrived - cp.sum(sum(trips), axis=1)
        constraints += [left >= course.idle[u], rides[u] <= potential]
    cp.Problem(cp.Maximize(utility), constraints).solve(solver="CLARABEL")
    assert program.rides.of(np.array([x.value for x in rides])) == pytest.approx(
        course.rides, abs=0.02
    )
    assert program.empties.of(np.array([x.value for x in empty])) == pytest.approx(
        course.relocations, abs=0.05
    )


def test_arrival_shares_match_drawn_trips():
    rng, edges = np.random.default_rng(0), np.array([0, 1, 3, 7.0])
    times = rng.gamma(3, 2 / 3, 100_000)
    ends = rng.uniform(1, 3, times.size) + times
    drawn = [(ends <= edge).mean() for edge in edges[1:]]
    assert arrived_by_step(np.array([2.0]), edges, 3)[0, 1] == pytest.approx(drawn, abs=0.005)
    drawn = [(times[times > 2] <= 2 + edge).mean() for edge in edges]
    found = arrived_given_age(np.array([2.0]), np.array([2.0]), edges, 3)[0]
    assert found == pytest.approx(drawn, abs=0.01)


def test_small_flows_to_one_region_add_up_to_a_taxi():
    flows = np.array([[0, 0.2, 0.4], [2.4, 0, 0], [0, 0.35, 0]])
    assert whole_taxis(flows).tolist() == [[0, 0, 0], [2, 0, 0], [0, 1, 0]]


def test_proportional_spreads_taxis_like_demand(small):
    shares = solve(small, policy="proportional").rides_per_vehicle_hour.sum(axis=1)
    moves = orders(small, "proportional", [0, 0, 90], [Trip(2, 0, 0, False)] * 10).moves
    after = np.array([10, 0, 90]) + moves.sum(axis=0) - moves.sum(axis=1)
    assert after == pytest.approx(100 * shares / shares.sum(), abs=1)


def test_the_cheapest_moves_are_not_the_greedy_ones():
    hours = np.array([[0, 0, 1, 2], [0, 0, 2, 9], [0] * 4, [0] * 4]) / 60
    moves = cheapest_moves(np.array([1, 1, 0, 0]), np.array([0, 0, 1, 1]), hours)
    assert np.argwhere(moves).tolist() == [[0, 3], [1, 2]]


@pytest.mark.parametrize("engine", ["micro", "meso"])
@pytest.mark.parametrize("name", ["fluid", "proportional", "adaptive"])
def test_periods_in_sumo(small, grid_net, tmp_path, name, engine):
    market = small.replace(fleet=12, periods=[{"start_min": 10.01, "demand_factor": 4}])
    options = {"net": grid_net, "engine": engine, "hours": 0.33, "report": False}
    summary = run(market, tmp_path, policy=name, **options)
    assert (summary["reconciliation"]["agrees"], summary["stuck_riders"]) == (True, 0)
    assert summary["relocations"] > 5
    assert summary["requests"] == pytest.approx(summary["oracle"]["requests"], rel=0.15)


def city(count):
    rng = np.random.default_rng(0)
    centres = rng.uniform(0, 10, (count, 2))
    minutes = 4 + 2.5 * cdist(centres, centres)
    demand = np.outer(*rng.lognormal(0, 1, (2, count))) * np.exp(-minutes / 15)
    return Market(
        regions=list(range(count)),
        fleet=10 * count,
        potential_demand_per_hour=demand * 50 * count / demand.sum(),
        travel_time_min=minutes,
        willingness_to_pay={"base": 3, "per_minute": 1},
        relocation_cost={"per_minute": 0.25},
        waiting_cost_per_hour=60,
    )


def test_a_citys_few_arcs_carry_what_leaves_and_enters_each_region():
    demand = city(100).potential_demand_per_hour
    arcs, (rates,) = ride_arcs(demand[None])
    assert len(rates) < 2600
    assert np.bincount(arcs.origin, rates) == pytest.approx(demand.sum(axis=1))
    assert np.bincount(arcs.destination, rates) == pytest.approx(demand.sum(axis=0), rel=0.01)


def test_adaptive_leads_in_a_city():
    """The processor's rounding sends other taxis, and so moves one run by 1% of the optimum."""
    market, options = city(90), {"hours": 1, "seeds": 6}
    ours = utility(market, "adaptive", review_s=300, **options)
    assert ours > max(utility(market, name, **options) for name in RIVALS)
    assert ours > 0.9 * transient_optimum(market, "revenue", 1, 0, 1)


def test_adaptive_learns_each_regions_demand_and_forgets_it_for_the_next_run(small):
    truth, wrong = small.with_fleet(300).with_demand_scaled(10), np.array([[0.6], [1], [1.5]])
    forecast = truth.with_demand_scaled(wrong)
    policy = policy_from_plan(solve(forecast, policy="adaptive", review_s=300), forecast)
    rides, factors = [], []
    for seed in range(6):
        rides.append(simulate_queues(truth, policy, hours=1, seed=seed).rides)
        factors.append(policy.correction.factors)
    assert np.mean(factors, axis=0) == pytest.approx(1 / wrong.ravel(), rel=0.12)
    assert simulate_queues(truth, policy, hours=1).rides.equals(rides[0])


def test_a_thin_market_is_told_to_use_adaptive_which_does_better(cases, cli):
    assert cli("fit", cases / "default-policy/trips.csv", "--out", "m")[0] == 0
    quick = "--engine", "oracle", "--hours", 0.1, "--no-report"
    for command in ["solve"], ["run", *quick]:
        printed = cli(*command, "m/market.toml", "--out", "r")[1]
        assert "too thin for the policy fluid" in printed
        assert "--policy adaptive" in printed
    assert "too thin" not in cli("solve", "nine-region", "--out", "r")[1]
    result = run("m/market.toml", "r", policy="adaptive", engine="oracle", hours=24, report=False)
    # What proportional reaches with these riders.
    assert result["loss_share"] <= 0.048
    assert result[UTILITY] >= 18.64


def test_adaptive_carries_as_many_as_fluid_under_throughput(cases, tmp_path):
    fit(cases / "adaptive-throughput/od.csv", tmp_path / "m")
    options = {"engine": "oracle", "objective": "throughput", "hours": 4, "report": False}
    once = partial(run, tmp_path / "m/market.toml", tmp_path / "r", **options)
    ours, theirs = (
        np.mean([once(policy=name, seed=seed)[UTILITY] for seed in range(4)])
        for name in ("adaptive", "fluid")
    )
    assert ours >= max(theirs, 11.98)


def test_the_transient_optimum_is_the_references_and_nears_the_bound(nine):
    assert transient_optimum(nine, "revenue", 2, 0, 1) / 67.422 == pytest.approx(0.878, abs=0.002)
    assert transient_optimum(nine, "revenue", 10, 6, 1) / 67.422 == pytest.approx(1, abs=0.01)
