"""Hold a table's cells in memory, within limits, and read them as numbers and ids."""

import contextlib
import math
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import pandas as pd

from sumo_kit.errors import InputError
from sumo_kit.files.cells import mark_among_counts, read_numbers
from sumo_kit.files.tables import TableFile, open_bytes

LARGEST_FILE_MB = 30
MOST_ROWS, MOST_CELLS = 200_000, 4_000_000
_UNPACKED_WORKBOOK_MB = 150
_WRAPPED = re.compile(r'^="(.*)"$|^\'(?=[-+=@\d])(.*)$')  # how spreadsheets keep a cell as text
_UNSEEN = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u202a\u202c\x1a\0"))
_RAISED = re.compile("(?<=\\d)(?=[\u00b9\u00b2\u00b3\u2070-\u2079])")  # a footnote mark is no digit


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty, with their line numbers. A text file's has no name."""

    file: TableFile
    name: str
    rows: list[tuple[int, list[str]]]

    def place(self, line: int) -> str:
        """Say where a line is."""
        sheet = f", sheet {self.name}" if self.name else ""
        return f"{self.file.path}{sheet}, line {line}"

    def id_in(self, text: str, line: int) -> str:
        """Return a cell as an id. A spreadsheet may show 1200 as 1200.0, 1,200 or 1.2E3."""
        if re.fullmatch(r"[1-9]\d{0,2}([,. ']\d{3})+", text):
            return re.sub(r"\D", "", text)
        if re.fullmatch(r"\d(\.\d+)?[eE]\+?0?\d", text) and float(text).is_integer():
            return f"{float(text):.0f}"
        return re.sub(r"^(-?\d+)[.,]0{1,2}$", r"\1", self.file.require_decoded(text, line))


def check_size(path: Path) -> None:
    """Refuse a file that is too large, packed or not."""
    with open_bytes(path) as file:
        too_large = len(file.read(LARGEST_FILE_MB * 10**6 + 1)) > LARGEST_FILE_MB * 10**6
    with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as book:
        too_large |= sum(x.file_size for x in book.infolist()) > _UNPACKED_WORKBOOK_MB * 10**6
    if too_large:
        raise InputError(
            f"{path}: it is over the limit of {LARGEST_FILE_MB} MB ({_UNPACKED_WORKBOOK_MB} MB for "
            "a workbook unpacked). Keep only the junctions and the days that you need."
        )


def read_sheets(
    path: Path, score: Callable[[list[str]], float], encoding: str | None
) -> list[Sheet]:
    """Read every sheet. `score` rates a row as a header, which tells the separator."""
    check_size(path)
    file, sheets, count, filled = TableFile(path, score, encoding), [], 0, 0
    for name, rows in file.sheets().items():
        sheets.append(Sheet(file, name, []))
        for line, cells in rows:
            if any(cells) and any(cells := list(map(_clean, cells))):
                sheets[-1].rows.append((line, cells))
                count, filled = count + 1, filled + len(cells)
                if count > MOST_ROWS or filled > MOST_CELLS:
                    raise InputError(
                        f"{path}: it is over the limit of {MOST_ROWS:,} rows or {MOST_CELLS:,} "
                        "cells. Keep only the junctions and the days that you need."
                    )
    return sheets


def numbers_in(texts: Iterable[str], *, decimal_point: bool = False) -> dict[str, float]:
    """Return the value of each text that is a number, with the decimal mark that they show."""
    distinct = set(texts)
    found = {text: float(text) for text in distinct if re.fullmatch(r"-?[0-9]{1,15}", text)}
    if rest := [text for text in distinct - found.keys() if re.search(r"\d", text)]:
        column = pd.Series(rest, dtype=object)
        values = read_numbers(column, "point" if decimal_point else mark_among_counts(column))
        plain = column.str.fullmatch(r"-?\d+[.,]\d{1,2}")  # these are clear under either mark
        values[plain] = column[plain].str.replace(",", ".").astype(float)
        if column[plain].str.contains(",").nunique() > 1:  # and with both in use, 1.033 is not
            values[column.str.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}")] = math.nan
        found |= {text: v for text, v in zip(rest, values, strict=True) if not math.isnan(v)}
    return found


@lru_cache(maxsize=2**16)
def _clean(cell: str) -> str:
    text = unicodedata.normalize("NFKC", _RAISED.sub("^", cell)).translate(_UNSEEN).strip()
    return _WRAPPED.sub(r"\1\2", text).strip()
