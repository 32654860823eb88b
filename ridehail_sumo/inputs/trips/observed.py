"""Trips summed by period and pair of zones: what records and matrices both come down to."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from ridehail_sumo.model.tables import Floats, Ints, ratio

KEYS = ["period", "origin", "destination"]


@dataclass(frozen=True)
class ObservedTrips:
    """Sums over trips, with zones by number.

    ``sums`` has the columns of `KEYS`; trips; timed and minutes, the trips with a duration and its
    total; priced and fares likewise; and km, the total straight-line distance, if it is known.
    ``hours`` is how long each period was watched, and ``centres`` is in kilometres. ``left_out``
    sums the sound trips of other days and hours, which still tell how near zones are.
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
        sums = add_up(self.sums.assign(**ends))
        return replace(
            self, zones=names, sums=sums, centres=centres, relocation_min=empty, left_out=None
        )


def weighted_rows(rows: pd.DataFrame) -> pd.DataFrame:
    """Turn rows with trips, and a mean minutes, fare and km that may be NaN, into sums."""
    known = rows.reindex(columns=["minutes", "fare", "km"])
    totals = known.fillna(0).mul(rows.trips, axis=0).rename(columns={"fare": "fares"})
    timed, priced = rows.trips * known.minutes.notna(), rows.trips * known.fare.notna()
    return add_up(rows[[*KEYS, "trips"]].assign(**totals, timed=timed, priced=priced))


def add_up(*parts: pd.DataFrame) -> pd.DataFrame:
    """Join sums, with one row for each period and pair."""
    return pd.concat(parts).groupby(KEYS, as_index=False).sum()
