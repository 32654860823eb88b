"""Which hours the data cover, and how they divide into periods."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.model.market import MAX_PERIODS
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError

DAY_MIN = 1440
_STRAY_SHARE = 0.02
_TELLING_GAP_TRIPS = 20


def clock(minute: float) -> str:
    """Write a minute of the day as 07:30."""
    hours, minutes = divmod(round(minute if minute <= DAY_MIN else minute % DAY_MIN), 60)
    return f"{hours:02d}:{minutes:02d}"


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


def find_window(counts: pd.Series, options: FitOptions, log: FitLog, path: Path) -> TimeWindow:
    """Work out from the number of records in each minute since 1970 what they cover."""
    by_day = counts.groupby(counts.index // DAY_MIN).sum()
    ranked = by_day.sort_values()
    usual = ranked[ranked.cumsum() >= ranked.sum() / 2].iloc[0]
    days = by_day.index[by_day >= _STRAY_SHARE * usual].to_numpy()
    counts = counts[np.isin(counts.index // DAY_MIN, days)]
    # The first day of 1970 was a Thursday.
    weekend: NDArray[np.bool_] = (days + 3) % 7 >= 5
    if options.days != "all" and not days.any():
        raise InputError(f"{path}: its times have no dates. Leave out --days.")
    wanted = {"all": days, "weekdays": days[~weekend], "weekends": days[weekend]}[options.days]
    start, end = _busy_window(counts)
    start = start if options.start is None else options.start
    end = end if options.end is None else options.end
    end = start + ((end - start) % DAY_MIN or DAY_MIN)
    edges = period_edges(start, end, options.period_min)
    window = TimeWindow(days, wanted, edges, counts.index.min(), counts.index.max())
    log.assume(
        f"The records cover {clock(start)} to {clock(end)} on {len(wanted):,} "
        f"{'day' if len(wanted) == 1 else 'days'}, {window.hours().sum():,.4g} hours in all, on "
        "the clock as written (--start, --end, --days)."
    )
    return window


def _busy_window(counts: pd.Series) -> tuple[int, int]:
    """Leave out the longest empty stretch of the day, if chance cannot explain it."""
    quarters = np.unique(counts.index % DAY_MIN // 15) * 15
    gaps = np.diff(quarters, append=quarters[0] + DAY_MIN) - 15
    longest = int(gaps.argmax())
    missing = counts.sum() * gaps[longest] / (DAY_MIN - gaps[longest])
    if gaps[longest] < 60 or missing < _TELLING_GAP_TRIPS:
        return 0, DAY_MIN
    return int(quarters[(longest + 1) % len(quarters)]), int(quarters[longest]) + 15
