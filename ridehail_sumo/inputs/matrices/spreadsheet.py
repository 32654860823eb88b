"""Matrices in CSV files and workbooks: a row for each cell, or a square table."""

from dataclasses import replace
from math import nan

import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import Matrix, check_zone_count
from ridehail_sumo.inputs.sheets import Sheet
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key

_TOTALS = ("total", "totals", "sum", "grandtotal", "all")
_CORNERS = ("fromto", "od", "origindestination")
_EMPTY = ("", "-", "\u2013")


def read_list(sheet: Sheet) -> Matrix:
    """Read a table with a row for each cell."""
    numeric = [role for role in sheet.columns if role not in ("origin", "destination")]
    rows = _whole(sheet, sheet.columns)
    rows = rows[~_is_total(rows.origin) & ~_is_total(rows.destination)]
    cells = _numbers(sheet, rows[numeric]).rename(columns={"trips": "value"})
    cells["minutes"] = cells.get("duration_min", cells.get("duration_s", nan) / 60)
    for end in "origin", "destination":
        cells[end] = sheet.names(rows[end])
    columns = ["start_min", "end_min", "origin", "destination", "value", "minutes", "fare"]
    matrix = Matrix.from_cells(cells.reindex(columns=columns).dropna(subset="value"))
    return replace(matrix, blank_cells=len(cells) - len(matrix.cells))


def read_square(sheet: Sheet) -> Matrix:
    """Read a table with a row for each origin and a column for each destination.

    A zone that only sends has no column, and one that only receives no row. So that a list of
    trips is not taken for such a table, most zones must be on both sides, or the corner must say
    what the table is.
    """
    file = sheet.file
    check_zone_count(len(file.header) - 2, file.path)
    rows = _whole(sheet, {str(place): place for place in range(len(file.header))})
    rows = rows.loc[:, (rows != "").any() | (pd.Index(file.header) != "")]
    titles = pd.Series([file.header[int(place)] for place in rows.columns[1:]], dtype=object)
    titles.index = [file.header_line] * len(titles)
    origins, destinations = sheet.names(rows.iloc[:, 0]), sheet.names(titles)
    down, across = ~_is_total(origins).to_numpy(), ~_is_total(destinations).to_numpy()
    origins, destinations = origins[down].tolist(), destinations[across].tolist()
    spelling = {name.casefold(): name for name in origins} | {name: name for name in origins}
    destinations = [
        spelling.get(name, spelling.get(name.casefold(), name)) for name in destinations
    ]
    zones = list(dict.fromkeys([*origins, *destinations]))
    twice = len(set(origins)) < len(origins) or len(set(destinations)) < len(destinations)
    shared = len(origins) + len(destinations) - len(zones)
    overlap = shared > min(len(origins), len(destinations)) / 2
    if twice or not (overlap or name_key(file.header[0]) in _CORNERS):
        odd = sorted(set(origins) ^ set(destinations)) or "a zone that is named twice"
        raise InputError(
            f"{file.path}, line {file.header_line}: no columns of trip records are known, and "
            f"as a matrix its rows and columns differ in {odd!s:.80}. Name the columns, as in "
            "--column origin=NAME; or correct the zones, and write from/to in the first cell."
        )
    table = _numbers(sheet, rows.iloc[down, 1:].loc[:, across]).to_numpy(float)
    check_zone_count(len(zones), file.path)
    whole = pd.DataFrame(table, origins, destinations).reindex(index=zones, columns=zones)
    matrix = Matrix.from_table(zones, whole.to_numpy(float))
    return replace(matrix, blank_cells=table.size - len(matrix.cells))


def _is_total(names: pd.Series) -> pd.Series:
    return names.map(name_key).isin(_TOTALS)


def _whole(sheet: Sheet, columns: dict[str, int]) -> pd.DataFrame:
    chunks = list(sheet.file.chunks(columns))
    if not chunks:
        raise InputError(f"{sheet.file.path}: it has no rows below its header. Add some.")
    rows = pd.concat(chunks)
    if (ragged := rows.pop("ragged")).any():
        raise InputError(
            f"{sheet.file.path}, line {ragged.idxmax()}: it has more cells than the header. "
            "Put quotation marks round any cell that holds the separator."
        )
    return rows


def _numbers(sheet: Sheet, texts: pd.DataFrame) -> pd.DataFrame:
    numbers = sheet.numbers(texts)
    if (wrong := (numbers.isna() & ~texts.isin(_EMPTY)).stack()).any():
        line, column = wrong.idxmax()
        raise InputError(
            f"{sheet.file.path}, line {line}: {texts.loc[line, column]!r:.40} is not a number. "
            "Correct it, or leave the cell empty."
        )
    return numbers
