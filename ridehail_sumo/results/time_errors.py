"""How far a market's travel times are from those that runs measured."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ridehail_sumo.engines.measured_times import finished_trips
from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.market import Market
from sumo_kit.errors import InputError


def compare_times(runs: Sequence[Records], market: Market) -> pd.DataFrame:
    """Return, for each kind of trip and pair, the trips and their mean minutes by both accounts."""
    spans, parts = market.spans(), []
    for records in runs:
        kinds = (
            ("ride", records.rides, "dropoff_s", [part.ride_hours for *_, part in spans]),
            ("empty", records.relocations, "end_s", [part.relocation_hours for *_, part in spans]),
        )
        for kind, trips, end, hours in kinds:
            done = finished_trips(trips, end, records.hours)
            period = np.searchsorted(market.changes_s, done.start_s, side="right")
            minutes = {
                "model_min": np.array(hours)[period, done.origin, done.destination] * 60,
                "sumo_min": (done[end] - done.start_s) / 60,
            }
            parts.append(done[["origin", "destination"]].assign(kind=kind, **minutes))
    table = pd.concat(parts).groupby(["kind", "origin", "destination"], as_index=False)
    pairs = table.agg(
        trips=("sumo_min", "size"),
        model_min=("model_min", "mean"),
        sumo_min=("sumo_min", "mean"),
        sumo_spread_min=("sumo_min", "std"),
    )
    if not (pairs.kind == "ride").any():
        raise InputError(f"{market.name}: no ride ended, so no time was measured. Raise --hours.")
    return pairs


def weighted_error(pairs: pd.DataFrame) -> float:
    """Return the absolute error of the pairs' times as a share of SUMO's, weighted by flow."""
    errors_min = (pairs.model_min - pairs.sumo_min).abs()
    return float(pairs.trips @ errors_min / (pairs.trips @ pairs.sumo_min))


def chance_error(pairs: pd.DataFrame) -> float:
    """Return the weighted error that exact times would show, with so few trips to average."""
    relative = (pairs.sumo_spread_min / pairs.sumo_min).dropna()
    usual = relative.median() if len(relative) else 1.0
    spread = pairs.sumo_spread_min.fillna(pairs.sumo_min * usual)
    return float(np.sqrt(2 / np.pi * pairs.trips) @ spread / (pairs.trips @ pairs.sumo_min))


def time_ratio(pairs: pd.DataFrame) -> float:
    """Return SUMO's total time over the model's."""
    return (
        float(pairs.trips @ pairs.sumo_min / (pairs.trips @ pairs.model_min)) if len(pairs) else 1.0
    )
