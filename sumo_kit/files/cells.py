"""Read columns of text as numbers and as times, the way that people write them."""

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import Literal

import numpy as np
import pandas as pd

from sumo_kit.errors import InputError

DecimalMark = Literal["point", "comma"]
DateOrder = Literal["dmy", "mdy"]

_DECORATION = r"""[\s$€£¥₹'’"=]|^[A-Z]{3}(?=[\s\d])|(?<=[\s\d])[A-Z]{3}$"""  # noqa: RUF001
_GROUPED = r"[-+]?[1-9]\d{{0,2}}(?:\{0}\d{{3}})+(?:\{1}\d*)?"
_NUMERIC_DATE = re.compile(r"(\d{1,2})[./-] ?(\d{1,2})[./-] ?(\d{4}|\d{2})(?!\d)")
_CLOCK = (
    r"^(?P<day>.*?)[\sT,_]*(?<!\d)(?P<hour>\d{1,2}):(?P<minute>[0-5]\d)"
    r"(?::(?P<second>[0-5]\d(?:[.,]\d+)?))?\s*(?:(?P<half>[AaPp])\.?[Mm]\.?)?"
    r"\s*(?:Z|UTC|GMT)?(?:[+-]\d\d(?::?\d\d)?)?$"
)
_OFFSET = r":\d\d(?:[.,]\d+)?\s*(?:[AaPp]\.?[Mm]\.?)?\s*(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$"
_COMPACT = r"^((?:19|20)\d{6})T?(\d\d)(\d\d)(\d\d)?(Z?)$"
_DAY_S = 86400
SPREADSHEET_EPOCH_DAYS = 25569


def decimal_mark(cells: pd.DataFrame, source: object, *, comma_likely: bool) -> DecimalMark:
    """Tell from a sample whether 1,5 or 1.5 is one and a half. Refuse if only 1,500 is to go by."""
    votes, unsure = _decimal_votes(cells.stack())
    doubtful = unsure["point"] if comma_likely and unsure["comma"].empty else unsure["comma"]
    if not any(votes.values()) and len(doubtful):
        raise InputError(
            f"{source}, line {doubtful.index[0][0]}: {doubtful.iloc[0]} may have a decimal mark or "
            "a thousands mark. Give --decimal point or --decimal comma."
        )
    return "comma" if votes["comma"] > votes["point"] else "point"


def mark_among_counts(texts: pd.Series) -> DecimalMark:
    """Tell the decimal mark of cells that are whole as a rule, so that 1,500 and 1.500 are 1500."""
    votes, unsure = _decimal_votes(texts)
    if any(votes.values()):
        return "comma" if votes["comma"] > votes["point"] else "point"
    return "comma" if len(unsure["point"]) > len(unsure["comma"]) else "point"


def read_numbers(texts: pd.Series, decimal: DecimalMark) -> pd.Series:
    """Return finite numbers, without currency signs and thousands marks, and NaN for the rest."""
    if texts.dtype.kind in "iuf":
        stored = texts.to_numpy(float, na_value=np.nan)
        return pd.Series(np.where(np.isinf(stored), np.nan, stored), texts.index, copy=False)
    numbers = pd.Series(np.nan, index=texts.index)
    if texts.dtype.kind == "M":
        return numbers
    if decimal == "point":
        numbers = pd.to_numeric(texts, errors="coerce").astype(float)
    if (rest := numbers.isna() & (texts != "")).any():
        mark, thousands = (".", ",") if decimal == "point" else (",", ".")
        bare = _bare(texts[rest])
        grouped = bare.str.fullmatch(_GROUPED.format(thousands, mark))
        bare = bare.where(grouped | ~bare.str.contains(thousands, regex=False), "")
        plain = bare.str.replace(thousands, "").str.replace(mark, ".")
        numbers[rest] = pd.to_numeric(plain, errors="coerce").astype(float)
    return numbers.where(np.isfinite(numbers))


def date_order(
    columns: Iterable[pd.Series], source: object, usual: DateOrder | None = None
) -> DateOrder:
    """Read on until a date such as 23/03/2019 shows the order of day and month."""
    doubtful = None
    for texts in columns:
        parts = texts.str.extract(rf"^\D*{_NUMERIC_DATE.pattern}").dropna().astype(int)
        if parts.empty and doubtful is None:
            break
        day_first, month_first = (parts[0] > 12).sum(), (parts[1] > 12).sum()
        if day_first or month_first:
            return "dmy" if day_first > month_first else "mdy"
        if doubtful is None:
            doubtful = f"line {parts.index[0]}: {texts[parts.index[0]]}"
    if doubtful is not None and usual is None:
        raise InputError(
            f"{source}, {doubtful} may have the day or the month first, and no date in the file "
            "settles it. Give --date-order dmy or --date-order mdy."
        )
    return usual or "dmy"


def read_times(texts: pd.Series, order: DateOrder, decimal: DecimalMark = "point") -> pd.Series:
    """Return seconds since 1970 on the clock as written, or NaN. A time zone is ignored.

    A time with no date is on the first day of 1970, and a date with no time is not read. A number
    is a spreadsheet's day, or Unix seconds or milliseconds.
    """
    plain = texts.where(texts.str.len() == len("2019-03-23 20:21:09"), "").str.replace("T", " ")
    stamps = pd.to_datetime(plain, format="%Y-%m-%d %H:%M:%S", errors="coerce")
    seconds = (stamps - pd.Timestamp(0).as_unit("s")).dt.total_seconds().copy()
    if (rest := seconds.isna() & (texts != "")).any():
        codes, spellings = pd.factorize(texts[rest])
        distinct = pd.Series(spellings, dtype=object)
        found = _written_times(distinct, order)
        found = found.fillna(_counted_times(read_numbers(distinct[found.isna()], decimal)))
        seconds[rest] = found.to_numpy()[codes]
    return seconds


def read_utc_offsets(texts: pd.Series) -> pd.Series:
    """Return the seconds by which each time says that it is ahead of UTC, or NaN."""
    parts = texts.astype(object).str[-40:].str.extract(_OFFSET).astype(object)
    seconds = parts[2].astype(float) * 3600 + parts[3].astype(float).fillna(0) * 60
    return seconds.mask(parts[1] == "-", -seconds).mask(parts[0].notna() & parts[1].isna(), 0)


def _decimal_votes(cells: pd.Series) -> tuple[dict[str, int], dict[str, pd.Series]]:
    """Return how many cells prove each decimal mark, and those in which it may mark thousands."""
    texts = _bare(cells)
    votes, unsure = {}, {}
    for name, mark, other in ("point", ".", ","), ("comma", ",", "."):
        last = texts.str.fullmatch(rf"[-+]?[\d\{other}]*\{mark}\d+")
        unsure[name] = texts[last & texts.str.fullmatch(rf"[-+]?[1-9]\d{{0,2}}\{mark}\d{{3}}")]
        votes[name] = last.sum() - len(unsure[name])
    return votes, unsure


def _bare(texts: pd.Series) -> pd.Series:
    plain = texts.astype(object).str.normalize("NFKC").str.replace("\u2212", "-")
    plain = plain.str.replace(_DECORATION, "", regex=True)
    return plain.str.replace(r"^\((.*)\)$|^(.+)-$", r"-\1\2", regex=True)


def _written_times(texts: pd.Series, order: DateOrder) -> pd.Series:
    spaced = texts.str[:100].str.replace(
        _COMPACT, lambda m: f"{m[1]} {m[2]}:{m[3]}:{m[4] or '00'}", regex=True
    )
    parts = spaced.str.extract(_CLOCK).astype(object)
    hour = parts.hour.astype(float)
    afternoon = parts.half.isin(["p", "P"])
    hour = hour.where(parts.half.isna(), hour % 12 + 12 * afternoon).where(hour <= 24)
    second = parts.second.fillna("0").str.replace(",", ".").astype(float)
    days = parts.day.map(lambda text: _day_number(text, order), na_action="ignore").astype(float)
    return days * _DAY_S + hour * 3600 + parts.minute.astype(float) * 60 + second


@lru_cache(maxsize=10_000)
def _day_number(text: str, order: DateOrder) -> float:
    if not text:
        return 0
    try:
        if numeric := re.fullmatch(rf"\D*{_NUMERIC_DATE.pattern}\W*", text):
            first, second, year = map(int, numeric.groups())
            day, month = (first, second) if order == "dmy" else (second, first)
            found = date(year + 2000 * (year < 100), month, day)
        elif len(re.findall(r"\d+", text)) >= 2 or re.fullmatch(r"\d{8}", text):
            found = pd.Timestamp(text).date()
        else:
            return np.nan
    except (ValueError, OverflowError):
        return np.nan
    return (found - date(1970, 1, 1)).days


def _counted_times(numbers: pd.Series) -> pd.Series:
    ranges = [numbers.between(2e4, 8e4), numbers.between(1e8, 5e9), numbers.between(1e11, 5e12)]
    readings = [((numbers - SPREADSHEET_EPOCH_DAYS) * _DAY_S).round(), numbers, numbers / 1000]
    return pd.Series(np.select(ranges, readings, np.nan), index=numbers.index)
