"""Simulated trips against recorded ones: their number by hour and zone, their times and fares."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import ks_2samp

from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.clock import DAY_S, clock
from ridehail_sumo.model.market import FittedTo, Market
from ridehail_sumo.model.recorded import RecordedTrips
from ridehail_sumo.model.tables import Floats, ratio
from sumo_kit.errors import InputError
from sumo_kit.intervals import Interval, verdict, worst_verdict

GEH_LIMIT, GEH_SHARE = 5.0, 0.85
MEAN_TOLERANCE, GAP_TOLERANCE = 0.1, 0.15
_GEH_COUNT = 500
_Z, _KS = 1.96, 1.36  # both for 95%


@dataclass(frozen=True)
class Comparison:
    """Each measure's verdict, the counts by hour and by zone, and the two samples of trips."""

    measures: dict[str, dict[str, Any]]
    by_hour: pd.DataFrame
    by_zone: pd.DataFrame
    simulated: pd.DataFrame
    recorded: pd.DataFrame


def geh(simulated: Floats, recorded: Floats) -> Floats:
    """Return the GEH statistic of two counts, which is 0 where both are."""
    return np.sqrt(ratio(2 * (simulated - recorded) ** 2, simulated + recorded))


def recorded_sample(
    trips: RecordedTrips, market: Market, hours: float
) -> tuple[pd.DataFrame, Floats]:
    """Return the trips within the market's window, and how long each of its hours was watched."""
    edges_s, parts = _edges_s(hours), []
    watched = np.zeros(len(edges_s) - 1)
    for day in trips.days:
        own = trips.within(begin_s := day * DAY_S + (market.start_min or 0) * 60, hours * 3600)
        columns = {
            key: getattr(trips, key)[own] for key in ("origin", "destination", "minutes", "fare")
        }
        parts.append(pd.DataFrame({"time_s": trips.start_s[own] - begin_s, **columns}))
        watched += np.diff((begin_s + edges_s).clip(trips.from_s, trips.to_s)) / 3600
    if (sample := pd.concat(parts)).empty:
        first, last = map(clock, trips.window_min)
        raise InputError(
            f"--records: no trip begins in the {hours:g} hours from {market.start}. They cover "
            f"{first} to {last}. Give records of the market's hours, or --time-zone."
        )
    return sample, watched


def compare_with_records(
    runs: Sequence[Records], market: Market, trips: RecordedTrips, hours: float, *, real_roads: bool
) -> Comparison:
    """Judge the runs' first hours. A market that was scaled up from a sample is scaled back."""
    fitted = market.fitted_to or FittedTo()
    recorded, watched = recorded_sample(trips, market, hours)
    rides = pd.concat([run.rides for run in runs], ignore_index=True)
    rides = rides[rides.request_s < hours * 3600]
    rides = rides[watched[(rides.request_s // 3600).astype(int)] > 0]
    # Only on real roads is the time on board a figure of its own. Elsewhere it is the market's.
    set_off_s = rides.pickup_s if real_roads else rides.start_s + fitted.pickup_min * 60
    simulated = rides[["origin", "destination"]].assign(
        time_s=rides.request_s, minutes=(rides.dropoff_s - set_off_s) / 60, fare=rides.price
    )
    driven = np.diff(_edges_s(hours)) / 3600 * len(runs) * fitted.scale
    hour, recorded_hour = ((t.time_s.to_numpy() // 3600).astype(int) for t in (simulated, recorded))
    # With these weights, the simulated trips are those of just the hours that were watched.
    weights, size = (watched / driven)[hour], len(market.regions)
    by_hour = _counts(
        np.bincount(hour, weights, len(watched)),
        np.bincount(recorded_hour, None, len(watched)),
        watched,
    )
    by_hour.insert(
        0, "hour", [clock(((market.start_min or 0) + 60 * k) % 1440) for k in by_hour.index]
    )
    ends = "origin", "destination"
    by_zone = _counts(
        np.concatenate([np.bincount(simulated[end], weights, size) for end in ends]),
        np.concatenate([np.bincount(recorded[end], None, size) for end in ends]),
        np.full(2 * size, watched.sum()),
    )
    by_zone.insert(0, "region", market.regions * 2)
    by_zone.insert(1, "end", ["pick-ups"] * size + ["drop-offs"] * size)
    total, count = weights.sum(), len(recorded)
    error = _Z * np.hypot(np.sqrt(np.sum(weights**2)), total / np.sqrt(count)) / count
    measures = {
        "trips": _relative(total / watched.sum(), count / watched.sum(), error),
        "trips_by_hour": _judge_geh(by_hour),
        "trips_by_zone": _judge_geh(by_zone),
    }
    if recorded.minutes.sum() > 0 and simulated.minutes.count() > 1:
        fetch_min = (rides.pickup_s - rides.start_s).mean() / 60
        allowances = [fitted.pickup_min, *[fetch_min] * real_roads]
        measures["trip_times"] = _judge_times(
            simulated, recorded, market, allowances, trips.rough_minutes
        )
    if recorded.fare.count() and len(simulated):
        measures["fares"] = _judge_means(simulated.fare, recorded.fare.dropna())
    return Comparison(measures, by_hour[watched > 0], by_zone, simulated, recorded)


def _edges_s(hours: float) -> Floats:
    return np.append(np.arange(0, hours * 3600 - 1e-6, 3600), hours * 3600)


def _counts(simulated: Any, recorded: Any, watched: Floats) -> pd.DataFrame:
    """Return hourly flows, and GEH over as many hours as give counts of the size that it is for.

    On hourly flows of a few trips, any model would pass.
    """
    flows = ratio(simulated, watched), ratio(recorded, watched)
    counted = np.minimum(max(1.0, _GEH_COUNT / flows[1][flows[1] > 0].mean()), watched)
    names = "simulated_per_hour", "recorded_per_hour"
    table = pd.DataFrame(dict(zip(names, flows, strict=True)))
    return table.assign(hours_counted=counted, geh=geh(flows[0] * counted, flows[1] * counted))


def _judge_geh(table: pd.DataFrame) -> dict[str, Any]:
    used = table[table.simulated_per_hour + table.recorded_per_hour > 0]
    share = float((used.geh < GEH_LIMIT).mean())
    return {
        "share_under_geh_5": share,
        "worst_geh": float(used.geh.max()),
        "hours_counted": float(used.hours_counted.max()),
        "outcome": "pass" if share >= GEH_SHARE else "fail",
    }


def _relative(simulated: float, recorded: float, error: float) -> dict[str, Any]:
    off, error = float(simulated / recorded - 1), float(error)
    return {
        "simulated": float(simulated),
        "recorded": float(recorded),
        "difference": asdict(Interval(off, off - error, off + error)),
        "tolerance": MEAN_TOLERANCE,
        "outcome": verdict(off - error, off + error, MEAN_TOLERANCE),
    }


def _judge_means(simulated: pd.Series, recorded: pd.Series) -> dict[str, Any]:
    spread = np.hypot(*(side.std(ddof=0) / len(side) ** 0.5 for side in (simulated, recorded)))
    return _relative(simulated.mean(), recorded.mean(), _Z * spread / recorded.mean())


def _judge_times(
    simulated: pd.DataFrame,
    recorded: pd.DataFrame,
    market: Market,
    allowances: list[float],
    rough: bool,
) -> dict[str, Any]:
    """Judge the mean, the distribution, and the market's own times for the recorded trips."""
    timed, ours = recorded.dropna(subset="minutes"), simulated.minutes.dropna()
    found = _judge_means(ours, timed.minutes)
    tables = np.array([part.travel_time_min for *_, part in market.spans()])
    period = np.searchsorted(market.changes_s, timed.time_s, side="right")
    planned = tables[period, timed.origin, timed.destination]
    on_board = min(
        (planned - a for a in allowances), key=lambda p: abs(p.mean() - timed.minutes.mean())
    )
    error = _Z * (on_board - timed.minutes).std(ddof=0) / len(timed) ** 0.5 / timed.minutes.mean()
    found["planned"] = _relative(on_board.mean(), timed.minutes.mean(), error)
    outcomes = [found["outcome"], found["planned"]["outcome"]]
    found["largest_gap"] = None
    if not rough:
        found["largest_gap"] = gap = float(ks_2samp(ours, timed.minutes, method="asymp").statistic)
        chance = _KS * np.sqrt(1 / len(ours) + 1 / len(timed))
        outcomes.append(verdict(max(gap - chance, 0), gap, GAP_TOLERANCE))
    return found | {"outcome": worst_verdict(outcomes)}
