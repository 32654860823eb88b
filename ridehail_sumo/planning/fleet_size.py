"""Theorem 4: the same rides and prices with a smaller fleet, whose idle taxis dwell less."""

from math import ceil

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.planning.program import solve_flows

_LEAST_BUFFER = 0.5


def theorem_fleet(market: Market, plan: Plan, epsilon: float) -> int:
    """Return the busy taxis plus N^(1/2 + epsilon) / 3 for each region, as in section 1.4.2."""
    busy = market.fleet * max(part.planned_busy_share for part in plan.by_period())
    return ceil(busy + len(market.regions) * float(market.fleet ** (0.5 + epsilon)) / 3)


def resize(market: Market, plan: Plan, fleet: int) -> tuple[Market, Plan]:
    """Return the market with another fleet and the same demand, and the fluid plan for it."""
    sized = market.replace(fleet=fleet, demand_scales_with_fleet=False)
    growth, parts = fleet / market.fleet, []
    for part, (*_, steady) in zip(plan.by_period(), sized.spans(), strict=True):
        buffer = (fleet - market.fleet * part.planned_busy_share) / len(market.regions)
        leaving = market.fleet * part.relocations_per_vehicle_hour.sum(axis=1)
        best = solve_flows(Payoffs(steady, plan.objective))
        parts.append(
            part.replace(
                fluid_bound=best.utility,
                busy_share=best.busy_share,
                planned_utility=part.planned_utility / growth,
                planned_busy_share=part.planned_busy_share / growth,
                cycle_share=part.cycle_share / growth,
                lookahead_s=0,
                dwell_rates_per_hour=leaving / max(buffer, _LEAST_BUFFER),
                rides_per_vehicle_hour=part.rides_per_vehicle_hour / growth,
                relocations_per_vehicle_hour=part.relocations_per_vehicle_hour / growth,
            )
        )
    return sized, parts[0].replace(periods=parts[1:])
