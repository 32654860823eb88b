"""Hold the stochastic oracle against mean-value analysis and the fluid ODE.

Prints the figures of docs/ride-hailing/checks.md and paper.md. It takes about five minutes.
"""

import argparse
from itertools import product

import cvxpy as cp
import numpy as np

from ridehail_sumo import (
    exact_availability,
    fluid_path,
    load_market,
    measure,
    policy_from_plan,
    simulate_queues,
    solve,
)
from sumo_kit.intervals import mean_interval


def against_mean_values(preset: str, observed: float, warm_up: int, hours: int, seeds: int) -> None:
    """Compare the share of riders served in Braverman's model: no pricing and no waiting."""
    market = load_market(preset).with_demand_scaled(observed)
    market = market.replace(fixed_prices=0, patience_min=0)
    plan = solve(market, policy="static", objective="throughput")
    requests = market.potential_demand_per_hour.sum(axis=1)
    exact = np.average(exact_availability(market, plan), weights=requests)
    shares = []
    for seed in range(seeds):
        rides = simulate_queues(
            market, policy_from_plan(plan, market), hours=hours, seed=seed
        ).rides
        shares.append(rides.match_s.notna()[rides.request_s > warm_up * 3600].mean())
    found = mean_interval(shares)
    print(
        f"{preset}, hours {warm_up}-{hours}: exact {exact:.5f}, "
        f"simulated {found.mean:.5f} ({found.low:.5f} to {found.high:.5f})",
        flush=True,
    )


def against_the_ode(fleets: list[int], seeds: int) -> None:
    """Sum the gaps to the ODE over every queue and link, after an hour of nine-region."""
    market = load_market("nine-region")
    plan, errors = solve(market), []
    (limit,) = fluid_path(market, plan, hours=[1])
    expected = np.concatenate([limit.idle, limit.waiting, *limit.occupied, *limit.relocating])
    for fleet in fleets:
        sized, gaps = market.with_fleet(fleet), []
        for seed in range(seeds):
            records = simulate_queues(sized, policy_from_plan(plan, sized), hours=1, seed=seed)
            rides, empty = records.rides.query("start_s >= 0"), records.relocations
            idle, links = np.full(9, fleet / 9), []
            for trips, ended in (rides, rides.dropoff_s.notna()), (empty, empty.end_s.notna()):
                idle += np.bincount(trips.destination[ended], minlength=9)
                idle -= np.bincount(trips.origin, minlength=9)
                pairs = trips.origin * 9 + trips.destination
                links.append(np.bincount(pairs[~ended], minlength=81))
            queued = records.rides.query("match_s.isna() and renege_s.isna()")
            found = np.concatenate([idle, np.bincount(queued.origin, minlength=9), *links])
            gaps.append(np.abs(found / fleet - expected).sum())
        errors.append(np.mean(gaps))
        print(f"N = {fleet}: distance {errors[-1]:.4f}", flush=True)
    print(f"exponent {np.polyfit(np.log(fleets), np.log(errors), 1)[0]:.3f}")


def best_transient(step_min: float = 2, hours: float = 2) -> None:
    """Solve for the most that a fluid fleet, idle at first, earns in nine-region by a known end."""
    market, steps = load_market("nine-region"), round(hours * 60 / step_min)
    potential = market.potential_demand_per_hour.ravel() * step_min / 60
    ending = 1 - np.exp(-step_min / market.travel_time_min.ravel())
    rides, empty = (cp.Variable((steps, 81), nonneg=True) for _ in range(2))
    driving = cp.Variable((steps + 1, 81))
    arriving = (driving[:-1] + (rides + empty) / 2) @ np.diag(ending)
    gains = arriving @ np.tile(np.eye(9), (9, 1)) - (rides + empty) @ np.repeat(np.eye(9), 9, 0)
    constraints = [
        driving[0] == 0,
        driving[1:] == driving[:-1] + rides + empty - arriving,
        market.fleet / 9 + cp.cumsum(gains, axis=0) >= 0,
    ]
    paid = 1 - np.exp(-np.outer(np.arange(steps)[::-1] + 0.5, step_min / market.travel_time_min))
    fares = cp.multiply(
        paid * market.willingness_to_pay.ravel(),
        -cp.rel_entr(rides, np.tile(potential, (steps, 1))),
    )
    utility = (
        (cp.sum(fares) - cp.sum(empty @ market.relocation_cost.ravel())) / market.fleet / hours
    )
    best = cp.Problem(cp.Maximize(utility), constraints).solve(
        solver="CLARABEL", canon_backend="SCIPY"
    )
    print(f"transient optimum: {best / solve(market).fluid_bound:.4f} of the fluid bound")


def rate_of_convergence(seeds_by_fleet: dict[int, int], warm_up: int = 10, hours: int = 14) -> None:
    """Measure Theorem 2(b): the gap between the late rate of utility and the plan's, by fleet."""
    market, gaps = load_market("nine-region"), []
    plan = solve(market, cycle_share=0.04)
    for fleet, seeds in seeds_by_fleet.items():
        sized, found = market.with_fleet(fleet), []
        for seed in range(seeds):
            records = simulate_queues(sized, policy_from_plan(plan, sized), hours=hours, seed=seed)
            late = records.rides[records.rides.request_s >= warm_up * 3600]
            empty = records.relocations[records.relocations.start_s >= warm_up * 3600]
            # Only what is missed: the fares of all who ask have a known mean, and much chance.
            waiting = measure(records, sized, warm_up_hours=warm_up)["waiting_cost"]
            costs = market.relocation_cost[empty.origin, empty.destination].sum() + waiting
            missed = (late.price[late.renege_s.notna()].sum() + costs) / fleet / (hours - warm_up)
            planned = np.sum(plan.relocations_per_vehicle_hour * market.relocation_cost)
            found.append((missed - planned) / plan.planned_utility)
        gaps.append(gap := mean_interval(found))
        print(f"N = {fleet}: gap {gap.mean:.5f} ± {gap.high - gap.mean:.5f}", flush=True)
    clear = {n: gap.mean for n, gap in zip(seeds_by_fleet, gaps, strict=True) if gap.low > 0}
    if len(clear) > 1:
        slope = np.polyfit(np.log(list(clear)), np.log(list(clear.values())), 1)[0]
        print(f"exponent {slope:.2f}, over the gaps that are clear of zero")


def paper_against_static(seeds_by_warm_up: dict[int, int]) -> None:
    """Compare the two policies of the paper, early and late, as shares of the fluid bound."""
    market = load_market("nine-region")
    for name, share in product(("fluid", "static"), (0.01, 0.04)):
        plan, cells = solve(market, policy=name, cycle_share=share), []
        for warm_up, seeds in seeds_by_warm_up.items():
            policy, hours = policy_from_plan(plan, market), warm_up + 2
            runs = (
                simulate_queues(market, policy, hours=hours, seed=seed) for seed in range(seeds)
            )
            found = [measure(records, market, warm_up_hours=warm_up) for records in runs]
            earned = mean_interval(f["utility_per_vehicle_hour"] / plan.fluid_bound for f in found)
            lost = np.mean([figures["loss_share"] for figures in found])
            cells += [f"{earned.mean:.3f} ± {earned.high - earned.mean:.3f}", f"{lost:.1%}"]
        print(f"| `{name}`, {share:.0%} cycle | {' | '.join(cells)} |", flush=True)


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    parser.add_argument("--rate", action="store_true", help="only Theorem 2(b)")
    arguments = parser.parse_args()
    if arguments.rate and arguments.quick:
        rate_of_convergence({50: 3, 100: 3}, warm_up=1, hours=2)
    elif arguments.rate:
        rate_of_convergence({50: 40, 150: 20, 500: 10, 1500: 5, 5000: 3, 15_000: 2, 50_000: 2})
    elif arguments.quick:
        against_mean_values("two-region", 1, 1, 2, seeds=2)
        against_the_ode([180, 720], seeds=2)
        best_transient(step_min=15)
        paper_against_static({0: 2})
    else:
        against_mean_values("two-region", 1, 10, 30, seeds=20)
        against_mean_values("nine-region", 0.75, 30, 50, seeds=20)
        against_the_ode([180, 720, 2880, 11520, 46080], seeds=20)
        best_transient()
        paper_against_static({0: 40, 8: 10})


if __name__ == "__main__":
    main()
