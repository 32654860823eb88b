"""From what the user gave as a policy to the policy that acts."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ridehail_sumo.engine.simulation import TRIP_TIME_SHAPE
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import load_market
from ridehail_sumo.oracles.travel_times import erlang_phases
from ridehail_sumo.planning.assumption import explain_traps
from ridehail_sumo.planning.plan import Plan
from ridehail_sumo.planning.solve import solve
from ridehail_sumo.policies.build import policy_from_plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.results import PLAN_SETTINGS
from ridehail_sumo.run_options import RunOptions
from sumo_kit.errors import InputError

_SHAPE_OF_FIXED_TIMES = 100


@dataclass(frozen=True)
class Adopted:
    """A policy that is ready to act, its plan if it has one, and what a summary says of it."""

    policy: Policy
    plan: Plan | None
    about: dict[str, Any]


def objective_of(policy: str | Plan | Policy, objective: str | None) -> str:
    """Return the objective that was asked for, else that of a given plan, else revenue."""
    return objective or (policy.objective if isinstance(policy, Plan) else "revenue")


def read_forecast(source: str | Path | Market | None, market: Market, fleet: int | None) -> Market:
    """Return the market that the policy believes in."""
    if source is None:
        return market
    forecast = load_market(source)
    market.require_regions(forecast.regions, "The forecast is")
    return (forecast if fleet is None else forecast.with_fleet(fleet)).replace(fleet=market.fleet)


def adopt(
    policy: str | Plan | Policy, forecast: Market, options: RunOptions, tuning: Mapping[str, Any]
) -> Adopted:
    """Solve a policy that is given by name, and build the one that carries out a plan."""
    if isinstance(policy, str):
        policy = solve(forecast, policy=policy, objective=options.objective, **tuning)
    elif given := [key for key, value in tuning.items() if value is not None]:
        raise InputError(f"{given[0]} cannot change a policy that is made. Solve again with it.")
    if not isinstance(policy, Plan):
        return Adopted(policy, None, {"policy": type(policy).__name__, "warnings": []})
    shape = TRIP_TIME_SHAPE
    if options.engine == "oracle" and not options.has_measured_times:
        shape = erlang_phases(options.travel_times or "exponential") or _SHAPE_OF_FIXED_TIMES
    trap = explain_traps(policy)
    settings = {key: getattr(policy, key) for key in PLAN_SETTINGS}
    about = {"policy": policy.policy, **settings, "warnings": [trap] if trap else []}
    return Adopted(policy_from_plan(policy, forecast, trip_time_shape=shape), policy, about)
