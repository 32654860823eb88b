"""What every SUMO run is checked against, and the warnings that come of it."""

from typing import Any

import pandas as pd

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.oracles.queueing import simulate_queues
from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.simulation import TRIP_TIME_SHAPE
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.planning.steady_state import fluid_bound
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.results.metrics import measure_run

_ORACLE_REPEATS, _PLANNED_REPEATS = 5, 2
_LARGE_REQUESTS, _LARGE_REGIONS = 50_000, 50
_TIMES_OFF_BY = 0.15
_RIDES_IN_A_FAIR_RUN = 3
_STUCK_AFTER_S, _STUCK_AFTER_TRIPS = 900, 3


def cross_check(
    records: Records, market: Market, policy: Policy, times: MeasuredTimes, options: RunOptions
) -> dict[str, Any]:
    """Solve again on the measured times, and give the oracle those times and the same riders.

    The oracle also drives the planned times, varied as much as SUMO's are. A large run has little
    chance in it, and is repeated only once.
    """
    large = len(records.rides) > _LARGE_REQUESTS or len(market.regions) > _LARGE_REGIONS
    repeats = (1, 1) if large else (_ORACLE_REPEATS, _PLANNED_REPEATS)
    planned = f"erlang-{TRIP_TIME_SHAPE}"
    measured = times.apply_to(market)
    objective, warm_up_hours, rides = options.objective, options.warm_up_hours, records.rides
    pairs = rides.origin, rides.destination
    done = rides.dropoff_s.notna().to_numpy()
    overdue_s = _STUCK_AFTER_S + _STUCK_AFTER_TRIPS * market.travel_time_min[pairs] * 60
    stuck = ~done & (rides.match_s + policy.lookahead_s + overdue_s < records.hours * 3600)
    return {
        "stuck_riders": int(stuck.sum()),
        "travel_time_ratio": _time_ratio(records, market, measured),
        "fluid_bound_measured": fluid_bound(measured, objective, warm_up_hours, options.hours),
        "oracle": oracle_figures(measured, policy, times, options, records.hours, repeats[0]),
        "oracle_planned": oracle_figures(
            market, policy, planned, options, records.hours, repeats[1]
        ),
    }


def oracle_figures(
    market: Market,
    policy: Policy,
    times: MeasuredTimes | str,
    options: RunOptions,
    hours: float,
    repeats: int,
) -> dict[str, float | None]:
    """Give the oracle a seed's riders several times, and average each figure that it has."""
    same: dict[str, Any] = {"hours": hours, "seed": options.seed, "travel_times": times}
    same |= {"riders": options.riders(market, hours), "matching": options.matching}
    runs = (simulate_queues(market, policy, **same, repeat=n) for n in range(repeats))
    means = pd.DataFrame([measure_run(run, market, options) for run in runs], dtype=float).mean()
    return {key: None if pd.isna(mean) else float(mean) for key, mean in means.items()}


def _time_ratio(records: Records, market: Market, measured: Market) -> float | None:
    """Return measured over planned ride time, unless only quick rides had the time to finish."""
    done = records.rides[records.rides.dropoff_s.notna()]
    if done.empty:
        return None
    planned, taken = (m.travel_time_min[done.origin, done.destination] for m in (market, measured))
    asked_min = market.travel_time_min[records.rides.origin, records.rides.destination].mean()
    ratio = float(taken.sum() / planned.sum())
    return None if ratio < 1 and records.hours * 60 < _RIDES_IN_A_FAIR_RUN * asked_min else ratio


def sumo_warnings(results: dict[str, Any]) -> list[str]:
    """Say what in a SUMO run should be looked at before its figures are used."""
    ratio = results["travel_time_ratio"] or 1
    unfit = (
        f"Rides took {ratio:.2f} times as long as planned, so the plan and fluid_bound do not "
        "fit these roads. Run calibrate, or solve measured_market.toml."
    )
    behind = [results["shortfall"]["text"]] if results["shortfall"] else []
    return behind + [unfit] * (abs(ratio - 1) > _TIMES_OFF_BY) + sumo_failures(results)


def sumo_failures(results: dict[str, Any]) -> list[str]:
    """Say what went wrong in the simulation itself."""
    messages = {
        f"Riders who were matched long ago and have not arrived: {results['stuck_riders']}. Look "
        "for a jam with --gui, or correct the travel times.": results["stuck_riders"],
        f"SUMO teleported {results['teleports']} vehicles out of jams, which shortens their "
        "trips. See sumo.log.": results["teleports"],
        f"SUMO logged {results['collisions']} collisions. See sumo.log.": results["collisions"],
        "The records and SUMO's tripinfo.xml disagree. See reconciliation in summary.json.": (
            not results["reconciliation"]["agrees"]
        ),
    }
    return [message for message, applies in messages.items() if applies]
