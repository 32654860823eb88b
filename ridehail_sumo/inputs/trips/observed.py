"""Trips summed by period and pair of zones: what records and matrices both come down to."""

from dataclasses import dataclass, replace
from datetime import date
from math import prod
from typing import Any, Self

import numpy as np
import pandas as pd

from ridehail_sumo.model.tables import Floats, Ints, ratio

KEYS = ["period", "origin", "destination"]
SUMS = ["trips", "timed", "minutes", "squares", "priced", "fares", "km"]


@dataclass(frozen=True)
class ObservedTrips:
    """Sums over trips, with zones by number.

    ``sums`` has the columns of `KEYS`; trips; timed, minutes and squares: the trips with a
    duration, its total and that of its square; priced and fares likewise; and km, in straight
    lines. ``hours`` is how long each period was watched, and ``span_min`` the time of day, if
    the source has one. ``centres`` is in kilometres, and ``degrees`` is where the records put each
    zone. ``left_out`` sums the sound trips of other days and hours, which still tell how near zones
    are. Durations from stamps that are rounded to ``rounding_min`` are right only on average.
    """

    zones: list[str]
    sums: pd.DataFrame
    starts_min: list[float]
    hours: Floats
    window: str
    centres: Floats | None = None
    relocation_min: Floats | None = None
    fleet: int | None = None
    left_out: pd.DataFrame | None = None
    span_min: tuple[float, float] | None = None
    degrees: Floats | None = None
    dates: tuple[date, ...] = ()
    rounding_min: int = 0

    def table(self, column: str, period: int | None = None) -> Floats:
        """Return one sum for each pair, in one period or in all."""
        sums = self.sums if period is None else self.sums[self.sums.period == period]
        size = len(self.zones)
        pairs = sums.origin * size + sums.destination
        return np.bincount(pairs, sums[column], size**2).reshape(size, size).astype(float)

    def means(self, total: str, count: str) -> Floats:
        """Return one sum over another for each pair, or NaN where nothing was counted."""
        counts = self.table(count)
        return np.where(counts > 0, ratio(self.table(total), counts), np.nan)

    def activity(self) -> Floats:
        """Return the trips that begin or end in each zone."""
        trips = self.table("trips")
        return np.asarray(trips.sum(axis=0) + trips.sum(axis=1))

    def merged(self, labels: Ints, names: list[str]) -> Self:
        """Return the sums with each zone moved into the region that its label numbers."""
        ends = {end: labels[self.sums[end]] for end in KEYS[1:]}
        weights = (labels == np.arange(len(names))[:, None]) * (self.activity() + 1e-9)
        weights /= weights.sum(axis=1, keepdims=True)
        empty = self.relocation_min
        if empty is not None:
            known = weights @ np.isfinite(empty) @ weights.T
            total = weights @ np.nan_to_num(empty) @ weights.T
            empty = np.where(known > 0, ratio(total, known), np.nan)
        centres = None if self.centres is None else weights @ self.centres
        tally = Tally(len(self.hours), len(names), len(self.sums))
        tally.add({"period": self.sums.period, **ends}, self.sums)
        return replace(
            self,
            zones=names,
            sums=tally.sums(),
            centres=centres,
            relocation_min=empty,
            left_out=None,
        )


class Tally:
    """Sums by period and pair, for up to so many rows. The period -1 is for trips left out."""

    def __init__(self, periods: int, zones: int, rows: int) -> None:
        self._shape = periods + 1, zones, zones
        # Both tables take memory only where they are written to.
        self._places = np.zeros(prod(self._shape), np.int32)
        self._sums = np.zeros((len(SUMS), min(rows, self._places.size) + 1))
        self._count = 0

    def add_trips(self, rows: Any) -> None:
        """Add rows that may have trips, km, and a minutes and a fare that may be NaN."""
        totals = {"trips": (trips := np.asarray(rows.get("trips", 1.0)))}
        for mean, total, count in ("minutes", "minutes", "timed"), ("fare", "fares", "priced"):
            values = np.asarray(rows.get(mean, np.nan), dtype=float)
            known = ~np.isnan(values)
            values = values if known.all() else np.where(known, values, 0)
            totals |= {count: trips if known.all() else trips * known, total: trips * values}
            totals |= {"squares": totals[total] * values} if mean == "minutes" else {}
        self.add(rows, totals | ({"km": trips * rows["km"]} if "km" in rows else {}))

    def add(self, keys: Any, totals: Any) -> None:
        """Add to some of the `SUMS`, at the places that the `KEYS` give."""
        period, origin, destination = (np.asarray(keys[key], dtype=np.int64) for key in KEYS)
        cells = ((period + 1) * self._shape[1] + origin) * self._shape[2] + destination
        new = cells[self._places[cells] == 0]
        # Of the rows that share a new cell, one leaves its number there, and stands for them all.
        self._places[new] = numbers = np.arange(len(new))
        new = new[self._places[new] == numbers]
        self._places[new] = self._count + 1 + np.arange(len(new))
        self._count += len(new)
        places = self._places[cells].astype(np.intp)
        for column, sums in zip(SUMS, self._sums, strict=True):
            if column in totals:
                np.add.at(sums, places, np.asarray(totals[column], dtype=float))

    def sums(self, *, left_out: bool = False) -> pd.DataFrame:
        """Return a row for each period and pair that has any: of the periods, or of -1."""
        first = prod(self._shape[1:])
        cells = (
            np.flatnonzero(self._places[:first])
            if left_out
            else first + np.flatnonzero(self._places[first:])
        )
        period, *ends = np.unravel_index(cells, self._shape)
        columns = [period - 1, *ends, *self._sums.take(self._places[cells], axis=1)]
        return pd.DataFrame(dict(zip([*KEYS, *SUMS], columns, strict=True)), copy=False)
