import cvxpy as cp
import numpy as np
import pytest

from ridehail_sumo import (
    FleetState,
    InputError,
    Market,
    Trip,
    load_market,
    measure,
    policy_from_plan,
    run,
    simulate_queues,
    solve,
)
from ridehail_sumo.planning.arrivals import arrived_by_step, arrived_given_age
from ridehail_sumo.planning.transient import TransientProgram
from ridehail_sumo.policies.adaptive import whole_taxis
from ridehail_sumo.policies.proportional import cheapest_moves

RIVALS = ["fluid", "proportional", "static", "none"]


def average(market, name, key="utility_per_vehicle_hour", forecast=None, hours=2, **tuning):
    forecast = forecast or market
    policy = policy_from_plan(solve(forecast, policy=name, **tuning), forecast)
    runs = (simulate_queues(market, policy, hours=hours, seed=seed) for seed in range(3))
    return np.mean([measure(records, market)[key] for records in runs])


def orders(market, name, idle, trips=(), time_s=0, **tuning):
    policy = policy_from_plan(solve(market, policy=name, **tuning), market)
    return policy.review(FleetState(time_s, np.array(idle), np.zeros(len(idle), int), list(trips)))


def test_adaptive_nears_the_transient_optimum_and_loses_few(nine):
    assert 0.855 < average(nine, "adaptive") / 67.422 < 0.89
    assert average(nine, "adaptive", "loss_share") < 0.005


@pytest.mark.parametrize("error", [0.8, 1.2])
def test_adaptive_leads_with_a_wrong_forecast(nine, error):
    forecast = nine.with_demand_scaled(error)
    best = max(average(nine, name, forecast=forecast) for name in RIVALS)
    assert average(nine, "adaptive", forecast=forecast) > best


def test_adaptive_leads_when_demand_changes():
    market = load_market("five-region").with_fleet(300)
    best = max(average(market, name, hours=4.5) for name in RIVALS)
    assert average(market, "adaptive", hours=4.5) > 1.05 * best


def test_adaptive_moves_taxis_before_demand_arrives(small):
    surge = np.array(small.potential_demand_per_hour) * [[0.1], [8], [0.1]]
    coming = small.replace(periods=[{"start_min": 6, "potential_demand_per_hour": surge}])
    calm, ahead = (orders(market, "adaptive", [20, 20, 20]).moves for market in (small, coming))
    assert ahead[:, 1].sum() > calm[:, 1].sum() + 5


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
    program = TransientProgram(small, objective, 120, (0, 100), 2)
    edges = program.edges_hours
    supply = np.tile([2.0, 4, 24], (len(edges) - 1, 1))
    course = program.solve(0, supply)
    kernel = arrived_by_step(small.ride_hours, edges, 2)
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
        arrived = sum(cp.sum(cp.multiply(kernel[:, t, :, u].T, x), 0) for t, x in enumerate(trips))
        left = supply[u] + arrived - cp.sum(sum(trips), axis=1)
        constraints += [left >= course.idle[u], rides[u] <= potential]
    cp.Problem(cp.Maximize(utility), constraints).solve(solver="CLARABEL")
    assert np.array([x.value for x in rides]) == pytest.approx(course.rides, abs=0.02)
    assert np.array([x.value for x in empty]) == pytest.approx(course.relocations, abs=0.05)


def test_arrival_shares_match_drawn_trips():
    rng, edges = np.random.default_rng(0), np.array([0, 1, 3, 7.0])
    times = rng.gamma(3, 2 / 3, 100_000)
    ends = rng.uniform(1, 3, times.size) + times
    drawn = [(ends <= edge).mean() for edge in edges[1:]]
    assert arrived_by_step(np.array([[2.0]]), edges, 3)[0, 1, 0] == pytest.approx(drawn, abs=0.005)
    drawn = [(times[times > 2] <= 2 + edge).mean() for edge in edges]
    found = arrived_given_age(np.array([2.0]), np.array([2.0]), edges, 3)[0]
    assert found == pytest.approx(drawn, abs=0.01)


def test_rounding_to_whole_taxis_is_unbiased():
    flows = np.array([[0, 0.3], [2.5, 0]])
    rounded = [whole_taxis(flows, draw) for draw in np.arange(0.005, 1, 0.01)]
    assert np.mean(rounded, axis=0) == pytest.approx(flows)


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
    summary = run(market, tmp_path, policy=name, net=grid_net, engine=engine, hours=0.33)
    assert (summary["reconciliation"]["agrees"], summary["stuck_riders"]) == (True, 0)
    assert summary["relocations"] > 5
    assert summary["requests"] == pytest.approx(summary["oracle"]["requests"], rel=0.15)


def test_adaptive_refuses_too_many_regions():
    tables = dict.fromkeys(
        ["potential_demand_per_hour", "travel_time_min", "willingness_to_pay"], 5
    )
    market = Market(regions=list(range(81)), fleet=9000, **tables)
    with pytest.raises(InputError, match="handles 80"):
        policy_from_plan(solve(market, policy="adaptive"), market)
