"""Times of day and dates, as count sheets write them."""

import re
from dataclasses import dataclass
from functools import lru_cache

import pandas as pd

from sumo_kit.files.cells import read_times

HOUR_S, DAY_S = 3600, 86_400

_TIME = r"(\d{1,2})(?:[:.h]([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?|([0-5]\d))? ?(?:([ap])\.? ?m?\.?)?"
_ZONE = r"(?: ?(?:z|utc|gmt|h|hrs|uhr)|(?<=:\d\d:\d\d)[+-]\d\d:?\d\d)?"
_SPAN = re.compile(rf"{_TIME}{_ZONE}(?: ?(?:-|\u2013|\u2014|to) ?{_TIME})?")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DATE = re.compile(
    r"(?:[a-z]{3,9},? )?(?:\d{1,4}([./-]) ?\d{1,2}\1 ?(?:\d{4}|\d{1,2})(?![\d:])"
    rf"|\d{{1,2}}[ -]{_MONTH}[ -]\d{{2,4}}|{_MONTH} \d{{1,2}},? \d{{4}})",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Timestamp:
    """A time of day, the end of the bin and the date if the same cell has them."""

    seconds: int
    end_s: int | None = None
    date: str = ""


@lru_cache(maxsize=4096)
def read_stamp(text: str) -> Timestamp | None:
    """Read 0715, 7:15 AM, 07:15-07:30, a spreadsheet's share of a day, or a date and a time."""
    if re.fullmatch(r"0[.,](?:\d{3,}|5|75)|\d{5}[.,]\d+", text):
        day, share = divmod(float(text.replace(",", ".")), 1)
        return Timestamp(60 * round(share * 1440), date=f"{day:.0f}" if day else "")
    date = date_in(text)
    if not (found := _SPAN.fullmatch(text[len(date) :].lower().lstrip(" t,_"))):
        return None
    first, last = found.groups()[:5], found.groups()[5:]
    if len(digits := text[len(date) :]) <= 2 and digits.isdigit():  # 0015 without its zeros
        return Timestamp(60 * int(digits)) if int(digits) < 60 else None
    start, end = _seconds(*first), _seconds(*last) if last[0] else None
    if end is not None and last[4] and not first[4] and (end - start) % DAY_S > DAY_S / 2:
        start += DAY_S // 2  # 4:00-4:15 PM
    if start > DAY_S:
        return None
    return Timestamp(start, end, "" if date < "1901" and "-" in date[4:5] else date)


def date_in(text: str) -> str:
    """Return the date with which a text starts, as it is written."""
    return found[0] if (found := _DATE.match(text)) else ""


def same_day(written: str, wanted: str) -> bool:
    """Tell whether a date may mean another, with the day or the month first."""
    noons = pd.Series([f"{written} 12:00", f"{wanted} 12:00"], dtype=object)
    return any(read_times(noons, order).diff().iloc[1] == 0 for order in ("dmy", "mdy"))


def clock_text(seconds: float) -> str:
    """Write a time as 07:15."""
    hours, minutes = divmod(round(seconds) // 60, 60)
    return f"{hours:02}:{minutes:02}"


def _seconds(*parts: str | None) -> int:
    hour, minute, second, joined = (int(part or 0) for part in parts[:4])
    if parts[4] and hour <= 12:
        hour = hour % 12 + 12 * (parts[4] == "p")
    return hour * HOUR_S + (minute + joined) * 60 + second
