"""Make recorded trips the riders of a run."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from ridehail_sumo.inputs.trips.recorded import read_recorded
from ridehail_sumo.inputs.trips.trip_table import Sources
from ridehail_sumo.model.clock import DAY_MIN, DAY_S, clock
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.recorded import RecordedTrips
from sumo_kit.errors import InputError


def replayed(
    market: Market,
    sources: Sources,
    reading: Mapping[str, Any] | None,
    day: str | date | None,
    hours: float,
) -> tuple[Market, RecordedTrips, list[str]]:
    """Return the market at the recorded fares, the trips, and what their user must be told."""
    recorded, log = read_recorded(sources, market, reading or {}, day)
    first_min, last_min = recorded.window_min
    start_min = int(first_min) if market.start_min is None else market.start_min
    span = f"{clock(start_min)} to {clock(start_min + hours * 60)}"
    spans = {d: recorded.within(d * DAY_S + start_min * 60, hours * 3600) for d in recorded.days}
    if not (days := tuple(d for d, own in spans.items() if own.stop > own.start)):
        raise InputError(
            f"--replay: no trip begins from {span}. The records cover {clock(first_min)} to "
            f"{clock(last_min)}. Change --start, or give --time-zone."
        )
    scale = market.fitted_to.scale if market.fitted_to else 1
    beyond = last_min - first_min < DAY_MIN and (
        (start_min - first_min) % DAY_MIN + hours * 60 > last_min - first_min
    )
    warnings = {
        "The market was fitted to the day that is replayed, which flatters a policy that relies on "
        "it. Hold some days back with fit --to-date.": recorded.unseen is False,
        f"The market has {scale:g} times the recorded trips, and a replay has each once, so the "
        "policy expects more or fewer than come. Fit without --scale.": scale != 1,
        f"The records cover {clock(first_min)} to {clock(last_min)}, and the run {span}, so nobody "
        "rides in a part of it.": beyond,
    }
    notes = log.warnings + [message for message, applies in warnings.items() if applies]
    market = market.replace(start=clock(start_min), fixed_prices=market.usual_fares)
    return market, replace(recorded, days=days), notes
