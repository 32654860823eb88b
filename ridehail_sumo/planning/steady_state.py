"""Turn the fluid program's flows into a plan for each policy."""

from typing import Annotated, Any

import numpy as np
from pydantic import Field
from scipy.optimize import minimize_scalar

from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Objective, Payoffs
from ridehail_sumo.model.plan import (
    DEFAULT_SETTINGS,
    MAX_LOOKAHEAD_S,
    OWN_SETTINGS,
    HorizonSeconds,
    Plan,
    PolicyName,
    Pressure,
    PriceMultiple,
    ReviewSeconds,
)
from ridehail_sumo.model.tables import Floats, Frozen, ratio, row_shares
from ridehail_sumo.planning.cycle import cycle_flows, short_cycle
from ridehail_sumo.planning.program import Flows, solve_flows
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import AnyCase, validate

_PAPER_CYCLE_SHARE = 0.01
_USUAL_LOOKAHEAD_S = 180.0


class _Options(Frozen):
    policy: Annotated[PolicyName, AnyCase]
    objective: Annotated[Objective, AnyCase]
    cycle_share: Annotated[float, Field(ge=0, le=0.5)] | None = None
    lookahead_s: Annotated[float, Field(ge=1, le=MAX_LOOKAHEAD_S)] | None = None
    review_s: ReviewSeconds | None = None
    price_floor: PriceMultiple | None = None
    price_cap: PriceMultiple | None = None
    horizon_s: HorizonSeconds | None = None
    pressure: Pressure | None = None


def plan_market(market: Market, **given: Any) -> Plan:
    """Check the options of `solve`, and plan the steady state of each of the market's periods."""
    options = validate(_Options, given, "option")
    settings = dict(DEFAULT_SETTINGS.get(options.policy, {}))
    for key in OWN_SETTINGS:
        value = getattr(options, key)
        if value is not None and key not in settings:
            raise InputError(f"The policy {options.policy} has no {key}. Leave it out.")
        settings |= {} if value is None else {key: value}
    if settings.get("price_floor", 0) > settings.get("price_cap", 0):
        raise InputError(f"--price-floor is above the cap of {settings['price_cap']:g}. Lower it.")
    if options.cycle_share and options.policy not in ("fluid", "static"):
        raise InputError(f"The policy {options.policy} has no cycle. Leave out --cycle-share.")
    first, *later = (
        _steady_plan(part, options, settings).model_copy(update={"start_min": start_s / 60})
        for start_s, _, part in market.spans()
    )
    return first.replace(periods=later)


def fluid_bound(
    market: Market, objective: Objective, start_hours: float, end_hours: float
) -> float:
    """Return the steady-state bound, averaged over the periods within a span of time."""
    spans = market.spans(start_hours * 3600, end_hours * 3600)
    bounds = [solve_flows(Payoffs(part, objective)).utility for *_, part in spans]
    seconds = np.array([end - start for start, end, _ in spans])
    # Shares first, so that a single period gives its plan's bound to the last digit.
    return float(seconds / seconds.sum() @ bounds)


def _steady_plan(market: Market, options: _Options, settings: dict[str, Any]) -> Plan:
    policy, payoffs = options.policy, Payoffs(market, options.objective)
    if (cycle_share := options.cycle_share) is None:
        cycle_share = _PAPER_CYCLE_SHARE if policy == "fluid" else 0.0
    cycle = short_cycle(market.relocation_hours) if cycle_share and len(market.regions) > 1 else []
    least = cycle_flows(cycle, market.relocation_hours, cycle_share) if cycle else None

    best = solve_flows(payoffs)
    if policy in ("static", "lookahead"):
        flows = solve_flows(payoffs, "at drop-off", least)
    elif policy in ("none", "flat"):
        flows = solve_flows(payoffs, "never") if policy == "none" else _one_price(payoffs, best)
    else:
        flows = solve_flows(payoffs, "any time", least) if cycle else best

    leaving = flows.relocations.sum(axis=1)
    dwell_rates, lookahead_s = 0 * leaving, 0.0
    if policy == "fluid" and flows.busy_share < 1:
        dwell_rates = leaving / _idle_share(market, flows)
    elif policy == "fluid":
        lookahead_s = options.lookahead_s or _default_lookahead_s(market)
        dwell_rates = (leaving > 0) * 3600 / lookahead_s
    chance = ratio(leaving, flows.rides.sum(axis=0)).clip(max=1) * (
        policy in ("static", "lookahead")
    )
    return Plan(
        format_version=1,
        policy=options.policy,
        objective=options.objective,
        regions=market.regions,
        fluid_bound=best.utility,
        busy_share=best.busy_share,
        planned_utility=flows.utility,
        planned_busy_share=flows.busy_share,
        cycle_share=cycle_share if cycle else 0.0,
        cycle=tuple(market.regions[region] for region in cycle),
        lookahead_s=lookahead_s,
        dwell_rates_per_hour=dwell_rates,
        relocation_chance_at_dropoff=chance,
        relocation_shares=row_shares(flows.relocations),
        prices=flows.prices,
        rides_per_vehicle_hour=flows.rides,
        relocations_per_vehicle_hour=flows.relocations,
        **settings,
    )


def _idle_share(market: Market, flows: Flows) -> float:
    """Spread idle taxis evenly (A.2) over the regions that turn no rider away (1.2d)."""
    requests: Floats = requests_per_hour(market, flows.prices).sum(axis=1) / market.fleet
    supplied = flows.rides.sum(axis=1) >= requests * (1 - 1e-6)
    return (1 - flows.busy_share) / max(int(supplied.sum()), 1)


def _default_lookahead_s(market: Market) -> float:
    between = ~np.eye(len(market.regions), dtype=bool)
    shortest_s = market.relocation_hours[between].min(initial=np.inf) * 3600
    return min(_USUAL_LOOKAHEAD_S, float(shortest_s) / 2)


def _one_price(payoffs: Payoffs, best: Flows) -> Flows:
    """Find the single price that does best without relocation."""
    market = payoffs.market
    if market.fixed_prices is not None:
        raise InputError(
            f"{market.name} has fixed_prices, and the policy flat sets its own. "
            "Use the policy none, or remove fixed_prices."
        )

    def at(price: float) -> Flows:
        priced = market.model_copy(update={"fixed_prices": np.full_like(best.prices, price)})
        return solve_flows(Payoffs(priced, payoffs.objective), "never")

    usual = np.average(market.willingness_to_pay, weights=market.potential_demand_per_hour)
    grid = usual * np.append(0, np.geomspace(0.05, 12, 24))
    trials = [at(price) for price in grid]
    top = int(np.argmax([flows.utility for flows in trials]))
    if trials[top].utility <= 0:
        # Every taxi ends up stranded, whatever the price: take the mean of the optimal ones.
        paid = np.sum(best.rides * np.where(best.rides > 0, best.prices, 0))
        return at(paid / best.rides.sum() if best.rides.any() else usual)
    bracket = grid[max(top - 1, 0)], grid[min(top + 1, grid.size - 1)]
    refined = minimize_scalar(
        lambda price: -at(price).utility, bounds=bracket, options={"xatol": 1e-4 * usual}
    )
    return max(at(refined.x), trials[top], key=lambda flows: flows.utility)
