"""What the tasks that simulate share: make the policy ready, and hand it to an engine."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.oracles.queueing import simulate_queues
from ridehail_sumo.engines.oracles.travel_times import erlang_phases
from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.simulation import TRIP_TIME_SHAPE
from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.plan import PLAN_SETTINGS, Plan
from ridehail_sumo.planning.guarantees import plan_warnings
from ridehail_sumo.policies.build import policy_from_plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.tasks.solve import solve
from sumo_kit.errors import InputError

_SHAPE_OF_FIXED_TIMES = 100


@dataclass(frozen=True)
class PreparedPolicy:
    """A policy that is ready to act, its plan if it has one, and what a summary says of it."""

    policy: Policy
    plan: Plan | None
    about: dict[str, Any]


def read_forecast(source: str | Path | Market | None, market: Market, fleet: int | None) -> Market:
    """Return the market that the policy believes in."""
    if source is None:
        return market
    forecast = load_market(source)
    market.require_regions(forecast.regions, "The forecast is")
    if market.start_min is not None:
        forecast = forecast.starting_at(market.start_min)
    return (forecast if fleet is None else forecast.with_fleet(fleet)).replace(fleet=market.fleet)


def prepare_policy(
    policy: str | Plan | Policy, forecast: Market, options: RunOptions, tuning: Mapping[str, Any]
) -> PreparedPolicy:
    """Solve a policy that is given by name, and build the one that carries out a plan."""
    if options.recorded:  # flat plans one price of its own, which these riders do not pay either
        flat = isinstance(policy, str) and policy.strip().lower() == "flat"
        forecast = forecast.replace(fixed_prices=None if flat else forecast.usual_fares)
    if isinstance(policy, str):
        policy = solve(forecast, out=None, policy=policy, objective=options.objective, **tuning)
    elif given := [key for key, value in tuning.items() if value is not None]:
        raise InputError(f"{given[0]} cannot change a policy that is made. Solve again with it.")
    if not isinstance(policy, Plan):
        return PreparedPolicy(policy, None, {"policy": type(policy).__name__, "warnings": []})
    settings = {key: getattr(policy, key) for key in PLAN_SETTINGS}
    about = {"policy": policy.policy, **settings, "warnings": plan_warnings(forecast, policy)}
    return PreparedPolicy(build_policy(policy, forecast, options), policy, about)


def build_policy(plan: Plan, forecast: Market, options: RunOptions) -> Policy:
    """Return a plan's policy, which expects trip times to vary as they do in this engine."""
    if plan.policy == "sumo-greedy" and options.engine == "oracle":
        raise InputError("sumo-greedy is SUMO's own dispatcher. Give --engine micro or meso.")
    return policy_from_plan(
        plan, forecast, trip_time_shape=trip_time_shape(options), matching=options.matching
    )


def trip_time_shape(options: RunOptions) -> float:
    """Return the gamma shape of the engine's trip times."""
    if options.engine == "oracle" and not options.has_measured_times:
        return erlang_phases(options.travel_times or "exponential") or _SHAPE_OF_FIXED_TIMES
    return TRIP_TIME_SHAPE


def run_oracle(
    market: Market, policy: Policy, options: RunOptions
) -> tuple[Records, dict[str, Any]]:
    """Return the oracle's records, and its counts under the keys of SUMO's."""
    kind = options.travel_times or "exponential"
    times = MeasuredTimes.load(kind) if options.has_measured_times else kind
    started = time.perf_counter()
    riders = options.riders(market, options.hours)
    records = simulate_queues(
        market,
        policy,
        hours=options.hours,
        seed=options.seed,
        travel_times=times,
        riders=riders,
        matching=options.matching,
    )
    wall_s = time.perf_counter() - started
    return records, {"teleports": 0, "wall_s": wall_s, "sumo_step_s": 0.0}
