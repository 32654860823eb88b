"""Test whether a market describes the city, by simulating it at the recorded fares."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.inputs.trips.recorded import read_recorded
from ridehail_sumo.inputs.trips.trip_table import Sources, trip_paths
from ridehail_sumo.model.market import FittedTo, Market
from ridehail_sumo.model.recorded import RecordedTrips
from ridehail_sumo.report.validation_page import measure_rows, write_validation_report
from ridehail_sumo.results.against_records import compare_with_records, recorded_sample
from ridehail_sumo.results.summaries import TaskResult, digests, worded
from ridehail_sumo.tasks.market_source import start_minute
from ridehail_sumo.tasks.replications import open_replications
from ridehail_sumo.tasks.solve import solve
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import write_csv
from sumo_kit.intervals import worst_verdict
from sumo_kit.terminal import OnProgress

_LAST_RIDES = 4  # mean ride times for which a run goes on, so that the slow trips end too
_MANY_LOST = 0.05
_USUAL_SHAPE = 4


def validate_against_records(
    source: str | Path | Market,
    out: str | Path,
    records: Sources,
    policy: str,
    seeds: int,
    on_progress: OnProgress | None,
    options: dict[str, Any],
) -> TaskResult:
    """Do the work of `validate` when it is given records."""
    if options.get("warm_up_hours") or options.get("replay"):
        raise InputError("--records judges the market's whole window. Leave out --warm-up.")
    written = load_market(source)
    trips, log = read_recorded(records, written, options.pop("reading", None) or {})
    start, hours = options.pop("start", None) or written.start, options.pop("hours", None)
    written = written.starting_at(
        int(trips.window_min[0]) if start is None else start_minute(start)
    )
    covered = written.covered_hours or (trips.window_min[1] - trips.window_min[0]) / 60
    hours = min(hours or 24, covered, 24)
    recorded_sample(trips, written, hours)
    demand = written.potential_demand_per_hour
    tail_hours = round(_LAST_RIDES * float((demand * written.ride_hours).sum() / demand.sum()), 2)
    options |= {"source": source, "start": written.start, "hours": hours + tail_hours}
    with open_replications(options, out, on_progress, needs_sumo=False) as study:
        market, roads = (
            study.market.replace(fixed_prices=study.market.usual_fares),
            study.market.roads,
        )
        if in_oracle := study.options.engine == "oracle":
            shape = (market.fitted_to or FittedTo()).trip_time_shape or _USUAL_SHAPE
            study.options = study.options.replace(travel_times=f"erlang-{shape}")
        plan = solve(market, policy=policy, objective=study.options.objective)
        runs, figures = study.simulate(market, plan, range(seeds))
        real_roads = not (in_oracle or roads.generated)
        comparison = compare_with_records(runs, market, trips, hours, real_roads=real_roads)
        measures = {key: row | worded(row["outcome"]) for key, row in comparison.measures.items()}
        seen = ["inconclusive"] * (trips.unseen is False)
        outcome = worst_verdict([*seen, *(row["outcome"] for row in measures.values())])
        lost = float(figures.loss_share.fillna(0).mean())
        found = {
            "passed": outcome == "pass",
            **worded(outcome),
            "measures": measures,
            "start": market.start,
            "hours": hours,
            "days": [trips.day_name(day) for day in trips.days],
            "held_back": trips.unseen,
            "trips_recorded": len(comparison.recorded),
            "rows_dropped": log.dropped,
            "loss_share": lost,
            "assumptions": log.assumptions,
            "warnings": log.warnings + _warnings(trips, measures, lost),
        }
        paths = trip_paths(records)
        settings = {
            "seeds": seeds,
            "records": [*map(str, paths)],
            "sha256": digests(*paths),
        }
        summary = study.conclude(market, plan, found, settings)
        tables = {"by_hour": comparison.by_hour, "by_zone": comparison.by_zone}
        for name, table in tables.items():
            write_csv(study.folder / f"{name}.csv", table)
        write_validation_report(study.folder, summary, comparison)
    failures = [
        f"{what}: {how} ({result})."
        for what, how, _, result in measure_rows(summary)
        if result != "pass"
    ]
    failures += ["The market was fitted to every day of the records."] * len(seen)
    return TaskResult(summary, pd.concat(tables.values(), ignore_index=True), failures)


def _warnings(trips: RecordedTrips, measures: Mapping[str, Any], lost: float) -> list[str]:
    messages = {
        "The market was fitted to every day of these records, so agreement shows nothing. Hold "
        "some days back with fit --to-date, or give other records.": trips.unseen is False,
        "The market or the records have no dates, so it is not known whether the fit saw these "
        "trips.": trips.unseen is None,
        f"The simulated fleet lost {lost:.0%} of the riders that the real one carried. They count "
        "as trips here. Raise --fleet, or try --policy adaptive.": lost > _MANY_LOST,
        "The records have no durations, so trip times are not judged.": "trip_times"
        not in measures,
        "The records have no fares, so fares are not judged.": "fares" not in measures,
        "The times are rounded, so only the mean trip time is judged.": trips.rough_minutes,
    }
    return [message for message, applies in messages.items() if applies]
