"""What a comparison holds each run against: the transient optimum, and itself at steady prices."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.simulation import simulate_in_sumo
from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import MAX_PERIODS, Market
from ridehail_sumo.model.plan import PLAN_SETTINGS
from ridehail_sumo.model.tables import ratio
from ridehail_sumo.planning.transient_optimum import transient_optimum
from ridehail_sumo.policies.held_prices import HeldPrices
from ridehail_sumo.results.metrics import measure_run
from ridehail_sumo.results.summaries import TaskResult
from ridehail_sumo.tasks.market_source import run_keywords, split_options
from ridehail_sumo.tasks.simulation import (
    prepare_policy,
    read_forecast,
    run_oracle,
    trip_time_shape,
)
from ridehail_sumo.tasks.solve import solve

_AT_STEADY_PRICES = ("proportional", "sumo-greedy")


def yardsticks(
    given: Mapping[str, Any], result: TaskResult, market: Market, *, split: bool
) -> dict[str, float | None]:
    """Return the figures that `compare` adds to a run, which had these keywords and this market."""
    source, options = split_options(run_keywords(given))
    utility, hours = result["utility_per_vehicle_hour"], options.hours
    faced = market if source.replay is None else _as_recorded(market, result.records)
    shape = trip_time_shape(options)
    best = transient_optimum(faced, options.objective, hours, options.warm_up_hours, shape)
    steady = market.fixed_prices is not None or (
        isinstance(given["policy"], str) and given["policy"] in _AT_STEADY_PRICES
    )
    held = utility if steady else _at_steady_prices(given) if split else None
    return {
        "transient_optimum": best,
        "gap_to_optimum": 1 - utility / best if best > 0 else None,
        "utility_at_steady_prices": held,
        "gain_from_prices": None if held is None else utility - held,
    }


def _at_steady_prices(given: Mapping[str, Any]) -> float:
    """Run the policy again on the same people, at the prices of the steady-state optimum."""
    source, options = split_options(run_keywords(given))
    with tempfile.TemporaryDirectory() as name:
        market, area, options, _ = source.build(Path(name), options)
        believed = read_forecast(given["forecast"], market, source.fleet)
        tuning = {key: given[key] for key in PLAN_SETTINGS if key in given}
        policy = prepare_policy(given["policy"], believed, options, tuning).policy
        held = HeldPrices(
            policy, solve(believed, policy="proportional", objective=options.objective)
        )
        if area is None or options.engine == "oracle":
            records, _ = run_oracle(market, held, options)
        else:
            records, _ = simulate_in_sumo(market, held, area, Path(name), options)
    return float(measure_run(records, market, options)["utility_per_vehicle_hour"])


def _as_recorded(market: Market, records: Records) -> Market:
    """Return the market whose demand and fares are those that were replayed."""
    rides, size = records.rides, len(market.regions)
    count = int(np.clip(records.hours * 4, 1, MAX_PERIODS))
    length_s, trips = records.hours * 3600 / count, np.zeros((count, size, size))
    np.add.at(
        trips, ((rides.request_s // length_s).astype(int), rides.origin, rides.destination), 1
    )
    paid = np.bincount(rides.origin * size + rides.destination, rides.price, size**2).reshape(
        size, size
    )
    fares = np.where(paid > 0, paid / trips.sum(axis=0).clip(min=1), market.usual_fares)
    # Willingness to pay stays, as welfare depends on it. Demand makes up for those who decline.
    asking = requests_per_hour(
        market.model_copy(update={"potential_demand_per_hour": np.ones(1)}), fares
    )
    first, *later = (
        {
            "potential_demand_per_hour": ratio(own * 3600 / length_s + 1e-9, asking.clip(min=1e-9))
            * (fares > 0),
            "travel_time_min": (part := market.spans(number * length_s)[0][2]).travel_time_min,
            "relocation_time_min": part.relocation_hours * 60,
            "start_min": number * length_s / 60,
        }
        for number, own in enumerate(trips)
    )
    del first["start_min"]
    return market.replace(**first, periods=later, fixed_prices=fares)
