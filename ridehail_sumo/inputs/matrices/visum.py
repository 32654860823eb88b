"""VISUM's text matrices: O, a list of cells, and V, a full table."""

import re
from math import nan
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import Matrix, check_zone_count
from sumo_kit.errors import InputError
from sumo_kit.files.tables import open_text


def read_visum(path: Path, encoding: str | None = None) -> Matrix:
    """Read either format. Times are hours.minutes, and the factor multiplies every cell."""
    with open_text(path, encoding) as file:
        numbered = [(n, text.split()) for n, text in enumerate(file, 1)]
    (_, (kind, *_)), *lines = [(n, words) for n, words in numbered if words and words[0][0] != "*"]
    kind = kind.upper().split(";")[0]
    ends = [index for index, (_, words) in enumerate(lines) if words[0].startswith("$")]
    lines = lines[int("M" in kind) : min(ends, default=None)]
    if len(lines) < 3 or len(lines[0][1]) != 2 or len(lines[1][1]) != 1:
        raise InputError(
            f"{path}: after {kind} come a line with two times, a line with the factor, and the "
            "cells. Add what is missing."
        )
    (line, times), (factor_line, (factor,)), *body = lines
    start_min, end_min = (_minutes(word, f"{path}, line {line}") for word in times)
    if start_min == end_min:
        start_min = end_min = nan
    scale = _number(factor, path, factor_line)
    if kind.startswith("$V"):
        zones, table = _full_table([(n, word) for n, words in body for word in words], path)
        return Matrix.from_table(zones, table * scale, start_min, end_min)
    if odd := [n for n, words in body if len(words) != 3]:
        raise InputError(f"{path}, line {odd[0]}: give an origin, a destination and a number.")
    cells = [(start_min, end_min, o, d, _number(v, path, n) * scale) for n, (o, d, v) in body]
    columns = ["start_min", "end_min", "origin", "destination", "value"]
    return Matrix.from_cells(pd.DataFrame(cells, columns=columns))


def _full_table(words: list[tuple[int, str]], path: Path) -> tuple[list[str], np.ndarray]:
    size = int(_number(words[0][1], path, words[0][0]))
    check_zone_count(size, path)
    if size < 1 or len(words) != 1 + size + size**2:
        raise InputError(
            f"{path}, line {words[0][0]}: {size} zones need {size + size**2} names and cells, and "
            f"{len(words) - 1} follow. Correct the count or the table."
        )
    values = [_number(word, path, line) for line, word in words[1 + size :]]
    return [word for _, word in words[1 : 1 + size]], np.reshape(values, (size, size))


def _minutes(word: str, place: str) -> float:
    if word == "-":
        return nan
    if not (match := re.fullmatch(r"(\d{1,4})(?:[.,:]([0-5]\d|0))?", word)):
        raise InputError(f"{place}: {word!r:.30} is no time. Write hours.minutes, such as 7.30.")
    return int(match[1]) * 60 + int(match[2] or 0)


def _number(word: str, path: Path, line: int) -> float:
    if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", word):
        raise InputError(f"{path}, line {line}: {word!r:.30} is no number. Write it like 12.5.")
    return float(word)
