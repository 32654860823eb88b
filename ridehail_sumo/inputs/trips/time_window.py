"""Which hours the data cover, and how they divide into periods."""

from dataclasses import dataclass
from datetime import date
from math import lcm

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.stamps import UNDATED_S
from ridehail_sumo.model.clock import DAY_MIN, DAY_S, clock
from ridehail_sumo.model.market import MAX_PERIODS
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError

Marks = NDArray[np.bool_]
_STRAY_SHARE = 0.02
_TELLING_GAP_TRIPS = 20


def period_edges(start: float, end: float, period_min: float | None) -> Floats:
    """Cut a span into periods of one length; the last may be shorter."""
    edges = np.append(np.arange(start, end, period_min or end - start), end)
    if len(edges) - 1 > MAX_PERIODS:
        raise InputError(
            f"Periods of {period_min:g} minutes make {len(edges) - 1}, and a market holds "
            f"{MAX_PERIODS}. Raise --period-min, or narrow --start and --end."
        )
    return edges


@dataclass(frozen=True)
class TimeWindow:
    """The days and the time of day that trip records are taken from. Times are in minutes."""

    days: Ints
    wanted_days: Ints
    edges: Floats
    first: int
    last: int

    @property
    def dated(self) -> bool:
        """Whether the days are dates, and not only counted from the first."""
        return bool(self.days.max() * DAY_S >= UNDATED_S)

    def dates(self) -> tuple[date, ...]:
        """Return the wanted days, if they are dates."""
        return tuple(self.wanted_days.astype("datetime64[D]").tolist()) if self.dated else ()

    def describe(self) -> str:
        """Say what is covered, and which flags change it."""
        count, dates = len(self.wanted_days), self.dates()
        span = f" ({dates[0]}{f' to {dates[-1]}' * (count > 1)})" if dates else ""
        return (
            f"The records cover {clock(self.edges[0])} to {clock(self.edges[-1])} on {count:,} "
            f"{'day' if count == 1 else 'days'}{span}, {self.hours().sum():,.4g} hours in all "
            "(--start, --end, --days, --from-date, --to-date)."
        )

    def place(self, start_s: Floats) -> tuple[Marks, Ints, dict[str, Marks]]:
        """Return which times are on stray dates, their periods, and by reason the unwanted ones."""
        minutes = (np.where(np.isnan(start_s), 0, start_s) / 60).astype(np.int64)
        days = minutes // DAY_MIN
        periods = self.period_of(np.arange(DAY_MIN))[minutes - days * DAY_MIN]
        standing = np.zeros(max(days.max(), self.days.max()) + 1, np.int8)
        standing[self.days], standing[self.wanted_days] = 1, 2
        own = standing[days]
        unwanted = {"outside --start and --end": periods < 0, "not on the chosen --days": own == 1}
        return own == 0, periods, unwanted

    def period_of(self, minutes: Ints) -> Ints:
        """Return the period of each time, or -1 outside the window."""
        within = (minutes - self.edges[0]) % DAY_MIN + self.edges[0]
        periods = np.searchsorted(self.edges, within, side="right") - 1
        return np.where(periods < len(self.edges) - 1, periods, -1)

    def hours(self) -> Floats:
        """Return how long each period was watched, from the first record to the last."""
        minutes = (self.wanted_days[:, None] * DAY_MIN + np.arange(DAY_MIN)).ravel()
        periods = self.period_of(minutes[(minutes >= self.first) & (minutes <= self.last)])
        return np.bincount(periods[periods >= 0], minlength=len(self.edges) - 1) / 60


def find_window(
    counts: pd.Series, rounding_min: int, options: FitOptions, source: str
) -> TimeWindow:
    """Work out from the number of records in each minute since 1970 what they cover."""
    by_day = counts.groupby(counts.index // DAY_MIN).sum()
    ranked = by_day.sort_values()
    usual = ranked[ranked.cumsum() >= ranked.sum() / 2].iloc[0]
    days = by_day.index[by_day >= _STRAY_SHARE * usual].to_numpy()
    counts = counts[np.isin(counts.index // DAY_MIN, days)]
    # The first day of 1970 was a Thursday.
    weekend, dates = (days + 3) % 7 >= 5, days.astype("datetime64[D]")
    chosen = {"all": days >= 0, "weekdays": ~weekend, "weekends": weekend}[options.days]
    chosen &= dates >= np.datetime64(options.from_date or date.min)
    chosen &= dates <= np.datetime64(options.to_date or date.max)
    by_date = options.days != "all" or options.from_date or options.to_date
    if by_date and days.max() * DAY_S < UNDATED_S:
        raise InputError(f"{source}: its times have no dates. Leave out --days and the dates.")
    if not chosen.any():
        raise InputError(
            f"{source}: its records run from {dates[0]} to {dates[-1]}, and no trip is left. "
            "Change --days, --from-date or --to-date."
        )
    start, end = _busy_window(counts, lcm(15, rounding_min or 1))
    start = start if options.start is None else options.start
    end = end if options.end is None else options.end
    end = start + ((end - start) % DAY_MIN or DAY_MIN)
    edges = period_edges(start, end, options.period_min)
    if rounding_min and (edges % rounding_min).any():
        raise InputError(
            f"{source}: its times are rounded to {rounding_min} minutes, so they cannot be divided "
            f"at {clock(edges[edges % rounding_min > 0][0])}. Make --start, --end and --period-min "
            "multiples of that."
        )
    last = counts.index.max() + max(rounding_min - 1, 0)
    return TimeWindow(days, days[chosen], edges, counts.index.min(), last)


def _busy_window(counts: pd.Series, step_min: int) -> tuple[int, int]:
    """Leave out the longest empty stretch of the day, if chance cannot explain it."""
    quarters = np.unique(counts.index % DAY_MIN // step_min) * step_min
    gaps = np.diff(quarters, append=quarters[0] + DAY_MIN) - step_min
    longest = int(gaps.argmax())
    missing = counts.sum() * gaps[longest] / (DAY_MIN - gaps[longest])
    if gaps[longest] < 60 or missing < _TELLING_GAP_TRIPS:
        return 0, DAY_MIN
    return int(quarters[(longest + 1) % len(quarters)]), int(quarters[longest]) + step_min
