"""Travel times as a run measured them, for solving again and for the oracle."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, NonNegativeInt, model_validator

from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.market import LONGEST_TRIP_MIN, SHORTEST_TRIP_MIN, Market
from ridehail_sumo.model.tables import Floats, Frozen, Regions
from sumo_kit.files.text_files import read_json, validate

_LONGEST_S = LONGEST_TRIP_MIN * 60
_Drive = Annotated[float, Field(gt=0, le=_LONGEST_S)]
_Fetch = Annotated[float, Field(ge=0, le=_LONGEST_S)]


class MeasuredTimes(Frozen):
    """The finished trips of a run, with regions by number and times in seconds.

    A relocation is (origin, destination, drive). A ride adds the time to fetch the rider, and
    how many idle taxis the rider found, on which that time depends.
    """

    format_version: Literal[1]
    regions: Regions
    rides: tuple[tuple[NonNegativeInt, NonNegativeInt, _Drive, _Fetch, NonNegativeInt], ...]
    relocations: tuple[tuple[NonNegativeInt, NonNegativeInt, _Drive], ...]

    @classmethod
    def from_runs(cls, runs: Sequence[Records], market: Market) -> Self:
        """Collect the times of one or more runs."""
        rides = pd.concat(finished_trips(run.rides, "dropoff_s", run.hours) for run in runs)
        empty = pd.concat(finished_trips(run.relocations, "end_s", run.hours) for run in runs)
        ride_parts = (
            rides.dropoff_s - rides.pickup_s,
            rides.pickup_s - rides.start_s,
            rides.idle_taxis.astype(int),
        )
        empty_s = empty.end_s - empty.start_s
        return cls(
            format_version=1,
            regions=market.regions,
            rides=tuple(zip(rides.origin, rides.destination, *ride_parts, strict=True)),
            relocations=tuple(zip(empty.origin, empty.destination, empty_s, strict=True)),
        )

    @classmethod
    def load(cls, path: str | Path) -> Self:
        """Read a run's measured_times.json."""
        return validate(cls, read_json(Path(path)), path)

    def apply_to(self, market: Market) -> Market:
        """Return the market with these mean times. A pair with no trip keeps its own."""
        market.require_regions(self.regions, "The measured times are")
        rides = ((origin, to, drive_s + fetch_s) for origin, to, drive_s, fetch_s, _ in self.rides)
        return market.with_times(
            travel_time_min=_mean_minutes(rides, market.travel_time_min),
            relocation_time_min=_mean_minutes(self.relocations, market.relocation_hours * 60),
        )

    def scaled(self, rides: Floats, relocations: Floats) -> Self:
        """Return the times multiplied by a factor for each pair."""
        with_riders = tuple(
            (i, j, drive_s * rides.item(i, j), fetch_s * rides.item(i, j), idle)
            for i, j, drive_s, fetch_s, idle in self.rides
        )
        empty = tuple((i, j, s * relocations.item(i, j)) for i, j, s in self.relocations)
        return self.model_copy(update={"rides": with_riders, "relocations": empty})

    @model_validator(mode="after")
    def _check_trips(self) -> Self:
        for trip in self.rides + self.relocations:
            if max(trip[0], trip[1]) >= len(self.regions):
                raise ValueError(
                    f"the trip {list(trip)} is not between regions 0 to {len(self.regions) - 1}. "
                    "Remove it."
                )
        return self


def finished_trips(trips: pd.DataFrame, end: str, hours: float) -> pd.DataFrame:
    """Leave out trips so late that only a quick one could finish: they would bias times low."""
    taken_s = trips[end] - trips.start_s
    longest_s = taken_s.groupby([trips.origin, trips.destination]).transform("max")
    return trips[(trips.start_s + longest_s <= hours * 3600) & (taken_s <= _LONGEST_S)]


def _mean_minutes(trips: Iterable[tuple[int, int, float]], otherwise: Floats) -> Floats:
    total_s, count = np.zeros_like(otherwise), np.zeros_like(otherwise)
    for origin, destination, seconds in trips:
        total_s[origin, destination] += seconds
        count[origin, destination] += 1
    mean = np.maximum(total_s / np.maximum(count, 1) / 60, SHORTEST_TRIP_MIN)
    return np.where(count > 0, mean, otherwise)
