"""Work out how a column writes its times, and read them as seconds on the local clock."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ridehail_sumo.inputs.sheets import Dialect
from ridehail_sumo.model.clock import DAY_S
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError
from sumo_kit.files.cells import (
    SPREADSHEET_EPOCH_DAYS,
    DateOrder,
    DecimalMark,
    read_numbers,
    read_times,
    read_utc_offsets,
)
from sumo_kit.files.tables import name_key

UNDATED_S = 365 * DAY_S
"""A time before this is counted from a midnight, and has no date."""
_LATEST_S = 5e9
_UNIT_S = {"seconds": 1, "minutes": 60, "hours": 3600, "days": DAY_S}
_UNIX_UNITS = {"seconds": 1, "milliseconds": 1e3, "microseconds": 1e6, "nanoseconds": 1e9}
_NAMED_SECONDS = ("rqtime", "requests", "sec", "secs", "seconds")
_ROUNDINGS_S = (3600, 1800, 900, 600, 300)
_ENOUGH_TO_TELL = 10


@dataclass(frozen=True)
class Stamps:
    """One column's form, in words as ``meaning``. A number is ``zero_s`` plus so many units."""

    meaning: str
    order: DateOrder
    decimal: DecimalMark
    time_zone: str | None
    unit_s: float | None = None
    zero_s: float = 0.0
    in_utc: bool = False
    has_offsets: bool = False

    def read(self, cells: pd.Series) -> tuple[Floats, Floats]:
        """Return the local times, and times whose differences hold when the clocks change."""
        if cells.dtype.kind == "M":
            ticks = cells.to_numpy()
            written = (ticks - np.datetime64(0, "s")) / np.timedelta64(1, "s")
        elif self.unit_s is None:
            written = read_times(_as_text(cells), self.order, self.decimal).to_numpy(float)
        else:
            counted = read_numbers(cells, self.decimal).to_numpy(float).clip(-1e20, 1e20)
            written = (counted * self.unit_s + self.zero_s).round(0 if self.unit_s > 1 else 3)
        written = np.where((written >= 0) & (written < _LATEST_S), written, np.nan)
        offsets = np.full(1, 0.0 if self.in_utc else np.nan)
        if self.has_offsets:
            offsets = read_utc_offsets(_as_text(cells)).to_numpy(float)
        if self.time_zone is None:
            return written, written - np.nan_to_num(offsets) if self.has_offsets else written
        plain = pd.to_datetime(written, unit="s")
        unsure = {"ambiguous": np.ones(len(plain), bool), "nonexistent": "shift_forward"}
        own = plain.tz_localize(self.time_zone, **unsure).tz_convert(None)
        utc = np.where(np.isnan(offsets), _seconds(own), written - offsets)
        there = pd.to_datetime(utc, unit="s", utc=True).tz_convert(self.time_zone)
        return np.where(np.isnan(offsets), written, _seconds(there.tz_localize(None))), utc


def stamps_of(
    sample: pd.Series, title: str, dialect: Dialect, order: DateOrder, decimal: DecimalMark
) -> Stamps:
    """Tell a column's form from its first cells. One form holds for all of it."""
    zone = dialect.time_zone
    common = order, decimal, zone
    if sample.dtype.kind == "M":
        return Stamps("local dates and times", *common)
    filled = (texts := _as_text(sample))[texts != ""]
    numbers = read_numbers(sample, decimal).dropna()
    usual = numbers.median() if len(numbers) > len(filled) / 2 else np.nan
    if np.isnan(usual) or 1.9e11 < usual < 2.1e11 or 1.9e13 < usual < 2.1e13:
        offsets = read_utc_offsets(filled).dropna()
        if offsets.empty:
            return Stamps("local dates and times", *common)
        in_utc = not offsets.any()
        meaning = _from_utc("times", zone) if zone or in_utc else "local times, with their offsets"
        return Stamps(meaning, *common, in_utc=in_utc, has_offsets=True)
    for unit, parts in _UNIX_UNITS.items():
        if 1e8 <= usual / parts < _LATEST_S:
            return Stamps(_from_utc(f"Unix {unit}", zone), *common, 1 / parts, in_utc=True)
    unit = dialect.time_unit or _unit_of(numbers, title)
    if unit == "days" and usual > 365:
        return Stamps("a spreadsheet's days", *common, DAY_S, -SPREADSHEET_EPOCH_DAYS * DAY_S)
    return Stamps(f"{unit} since midnight", order, decimal, None, _UNIT_S[unit])


def rounding_s(starts: Floats, lengths_s: Floats) -> int:
    """Return the five minutes or more that times are rounded to, or 0 if they are not.

    A timetable has round times too, but it has no trips that share one, and none of no length.
    """
    known = starts[~np.isnan(starts)]
    crowded = len(np.unique(known)) < 0.9 * len(known)
    if len(known) < _ENOUGH_TO_TELL or not (crowded or (lengths_s == 0).any()):
        return 0
    # One or two stamps are a multiple of some long step by chance.
    several = len(np.unique(known)) > 2
    steps = (step for step in _ROUNDINGS_S if several or step <= 900)
    return next((step for step in steps if np.mean(known % step == 0) >= 0.95), 0)


def _unit_of(numbers: pd.Series, title: str) -> str:
    """Tell seconds of the day from a spreadsheet's days, which share the range from 30,000 on."""
    low, high = numbers.quantile([0.01, 0.99])
    if name_key(title).endswith(_NAMED_SECONDS) or title.lower().endswith(("_s", "(s)", "[s]")):
        return "seconds"
    fine = ((numbers * 1000 - (numbers * 1000).round()).abs() > 1e-4).mean() > 0.3
    like_days = 30_000 < low <= high < 60_000 and high - low < 1500
    if (like_days and (fine or (high - low < 3 and (numbers % 1).any()))) or 0 < high < 1:
        return "days"
    if like_days or high <= 1500 or high > 1e7:
        raise InputError(
            f"its times under {title!r} are numbers from {numbers.min():.10g} to "
            f"{numbers.max():.10g}, and their unit is not clear. Give --time-unit seconds, minutes "
            "or hours (since midnight) or days (a spreadsheet's), or write dates with times."
        )
    return "seconds"


def _from_utc(what: str, zone: str | None) -> str:
    return f"{what}, turned into the time of {zone}" if zone else f"{what}, left in UTC"


def _as_text(cells: pd.Series) -> pd.Series:
    if cells.dtype.kind == "O":
        return cells
    return cells.astype(object).map(lambda n: "" if pd.isna(n) else str(n).removesuffix(".0"))


def _seconds(times: pd.DatetimeIndex) -> Floats:
    return np.asarray((times - pd.Timestamp(0)).total_seconds(), dtype=float).round(3)
