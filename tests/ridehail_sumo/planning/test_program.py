import cvxpy as cp
import numpy as np
import pytest

from ridehail_sumo import InputError, Market, solve
from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.planning import program, shadow_prices


def conic_optimum(market, objective):
    """The paper's program as it is written, with none of the package's scaling or iteration."""
    potential = market.potential_demand_per_hour / market.fleet
    worth, safe = market.willingness_to_pay, np.where(potential > 0, potential, 1)
    rides, empty = (cp.Variable(potential.shape, nonneg=True) for _ in range(2))
    if objective == "throughput":
        reward = rides
    elif market.demand_curve == "exponential":
        reward = cp.multiply(worth, -cp.rel_entr(rides, safe) + (objective == "welfare") * rides)
    else:
        bend = 1 if objective == "welfare" else 2
        reward = cp.multiply(worth, 2 * rides - cp.multiply(bend / safe, cp.square(rides)))
    cost = cp.multiply(market.relocation_cost * (objective != "throughput"), empty)
    trips = rides + empty
    constraints = [
        rides <= potential,
        cp.sum(trips, axis=0) == cp.sum(trips, axis=1),
        cp.sum(cp.multiply(trips, market.ride_hours)) <= 1,
    ]
    return cp.Problem(cp.Maximize(cp.sum(reward - cost)), constraints).solve(solver="CLARABEL")


@pytest.mark.parametrize("objective", ["revenue", "welfare", "throughput"])
@pytest.mark.parametrize("seed", range(6))
def test_the_bound_is_the_conic_optimum(random_market, seed, objective):
    market = random_market(seed)
    plan = solve(market, objective=objective)
    assert plan.fluid_bound == pytest.approx(conic_optimum(market, objective), rel=1e-4)
    trips = plan.rides_per_vehicle_hour + plan.relocations_per_vehicle_hour
    assert trips.sum(axis=0) == pytest.approx(trips.sum(axis=1), abs=1e-5)
    asked = requests_per_hour(market, plan.prices) / market.fleet
    assert asked == pytest.approx(plan.rides_per_vehicle_hour)


@pytest.mark.parametrize("seed", range(2))
def test_each_restriction_costs_utility(random_market, seed):
    market = random_market(seed)
    plans = [solve(market, policy=name) for name in ("static", "none", "flat")]
    utilities = [plans[0].fluid_bound] + [plan.planned_utility for plan in plans]
    assert (np.diff(utilities) <= 1e-5).all()
    assert not plans[1].relocation_shares.any()
    assert len(set(plans[2].prices[np.isfinite(plans[2].prices)])) == 1


@pytest.mark.parametrize(("curve", "share"), [("exponential", np.exp(-1)), ("linear", 0.5)])
def test_a_monopolist_with_spare_taxis_charges_the_mean_valuation(curve, share):
    market = Market(
        regions=["town"],
        fleet=100,
        demand_curve=curve,
        potential_demand_per_hour=100,
        travel_time_min=6,
        willingness_to_pay=8,
    )
    plan = solve(market)
    assert plan.prices.item() == pytest.approx(8, rel=1e-4)
    assert plan.fluid_bound == pytest.approx(8 * share)


def test_dwell_rates_follow_equation_1_6(nine):
    plan = solve(nine)
    idle = (1 - plan.planned_busy_share) / 9
    leaving = plan.relocations_per_vehicle_hour.sum(axis=1)
    assert plan.dwell_rates_per_hour == pytest.approx(leaving / idle)
    assert plan.lookahead_s == 0


def test_with_no_idle_mass_taxis_are_booked_ahead(nine):
    plan = solve(nine, objective="throughput", lookahead_s=120)
    assert plan.planned_busy_share == 1
    assert plan.dwell_rates_per_hour == pytest.approx([30] * 9)


def test_fixed_prices_are_kept(small):
    plan = solve(small.replace(fixed_prices=6))
    assert (plan.prices == 6).all()
    assert plan.fluid_bound < solve(small).fluid_bound


@pytest.mark.parametrize(("trips", "busy"), [([[0, 1], [0.9, 0]], 0.5), ([[0, 1], [1, 0]], 1.01)])
def test_the_residual_check_fires(trips, busy):
    with pytest.raises(InputError, match="could not be solved accurately"):
        program.check_residuals(np.array(trips), busy, "m")


def test_an_open_duality_gap_is_refused(nine, monkeypatch):
    monkeypatch.setattr(shadow_prices, "_NEWTON_STEPS", 1)
    with pytest.raises(InputError, match="duality gap"):
        solve(nine)


def test_an_infeasible_cycle_is_explained(random_market):
    with pytest.raises(InputError, match="Lower --cycle-share"):
        solve(random_market(0), policy="static", cycle_share=0.05)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"policy": "best"}, "'fluid', 'static'"),
        ({"objective": "profit"}, "'revenue'"),
        ({"policy": "none", "cycle_share": 0.1}, "has no cycle"),
        ({"price_cap": 2}, "fluid has no price_cap"),
        ({"policy": "adaptive", "price_floor": 4}, "above the cap"),
    ],
)
def test_wrong_options_are_refused(small, options, message):
    with pytest.raises(InputError, match=message):
        solve(small, **options)
