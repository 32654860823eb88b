"""Turn a block's cells into counts, and check them against the totals beside them."""

import re

import numpy as np
import pandas as pd

from gcc_sumo.inputs.counts.blocks import Block, Row
from gcc_sumo.inputs.counts.clock import DAY_S, HOUR_S
from gcc_sumo.inputs.counts.selection import listed
from gcc_sumo.inputs.counts.sheets import numbers_in
from gcc_sumo.model.junction import Floats
from sumo_kit.errors import InputError

MOST_IN_A_CELL = 1_000_000
_USUAL_BLANKS = 0.05
_NO_FIGURE = re.compile(r"[-*x.\u2013\u2014]*|#?n/?a|nan|null|none", re.IGNORECASE)


def tally(block: Block) -> tuple[pd.DataFrame, list[str]]:
    """Return a row for each cell of counts, and the warnings. A cell with no figure is NaN."""
    columns, rows = list(block.columns), block.rows
    total = block.header.roles.get("total")
    wanted = [*columns, *([] if total is None else [total])]
    texts = np.array([[_cell(row, k) for k in wanted] for row in rows], dtype=object)
    places, spellings = pd.factorize(texts.ravel())
    known = numbers_in(spellings)
    values = np.array([known.get(text, np.nan) for text in spellings])[places].reshape(texts.shape)
    counted = np.array([row.prefix is not None for row in rows])
    counts, texts = values[:, : len(columns)], texts[:, : len(columns)]
    usable = {text for text, value in known.items() if 0 <= value <= MOST_IN_A_CELL}
    bad = [text for text in spellings if text not in usable and not _NO_FIGURE.fullmatch(text)]
    for i, k in np.argwhere(pd.DataFrame(texts).isin(bad).to_numpy() & counted[:, None])[:1]:
        raise InputError(
            f"{block.sheet.place(rows[i].line)}: {texts[i, k]!r:.40} under "
            f"{block.header.cells[columns[k]]} is no count. Give a number from 0 up, or * for none."
        )
    warnings = [*_total_rows(block, counts, counted), *_left_out(block)]
    if total is not None:
        warnings += _total_column(block, counts, values[:, -1], counted)
    kept = [row for row in rows if row.prefix is not None]
    shared = {
        "junction": [row.junction for row in kept],
        "date": [row.date for row in kept],
        "start_s": _times(block, kept),
        "length_s": [_length_s(row) for row in kept],
        "kind": [row.kind for row in kept],
        "line": [row.line for row in kept],
    }
    prefixes = pd.Series([row.prefix for row in kept], dtype=object)
    frame = pd.DataFrame(shared).astype({"start_s": float, "length_s": float})
    ending = "end" in block.header.roles and "time" not in block.header.roles
    blank = texts[counted] == ""
    # Some counters leave a cell blank for 0. Among written zeros, or alone, a blank is a gap.
    blank &= blank.mean() > _USUAL_BLANKS and not (counts[counted] == 0).any()
    empty = [
        name for k, name in enumerate(block.columns.values()) if (texts[counted, k] == "").all()
    ]
    warnings += [f"There are no figures under {listed(empty)}."] * bool(empty)
    parts = [
        frame.assign(code=prefixes + name, count=counts[counted, k], blank=blank[:, k])
        for k, name in enumerate(block.columns.values())
    ]
    return pd.concat(parts).assign(sheet=block.sheet.name, ending=ending), warnings


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def _length_s(row: Row) -> int | None:
    if row.stamp is None or row.stamp.end_s is None:
        return None
    length = (row.stamp.end_s - row.stamp.seconds) % (DAY_S // 2)
    return -(-length // 300) * 300 or None  # 07:00-07:14 is a quarter of an hour


def _times(block: Block, rows: list[Row]) -> list[int | None]:
    """Return each row's time, on a clock that may count hours, or have no AM and PM."""
    times = [row.stamp.seconds if row.stamp else None for row in rows]
    column = block.header.roles.get("time", block.header.roles.get("end"))
    if column is not None and all(len(_cell(row, column)) <= 2 for row in rows):
        in_hours = max((time or 0 for time in times), default=0) <= 24 * 60
        times = [time and time * 60 for time in times] if in_hours else times
    elif column is not None and any(re.match(r"0[.,]\d{3}", _cell(row, column)) for row in rows):
        times = [
            DAY_S // 4 if time == 25 * 60 and _cell(row, column)[2:] == "25" else time
            for row, time in zip(rows, times, strict=True)
        ]  # 0.25 of a day
    shift = 0
    for k in range(1, len(rows)):
        before, now, same = times[k - 1], times[k], rows[k].date == rows[k - 1].date
        if before is None or now is None or rows[k].junction != rows[k - 1].junction or not same:
            shift = 0
            continue
        hours = (before // HOUR_S, now // HOUR_S)
        if hours == (12, 1) or (hours == (23, 0) and "date" not in block.header.roles):
            shift = DAY_S // 2 if hours == (12, 1) else DAY_S
        elif not 0 <= now + shift - before < DAY_S // 2:
            shift = 0
        times[k] = now + shift
    return times


def _total_rows(block: Block, counts: Floats, counted: np.ndarray) -> list[str]:
    """Check each total against the rows since the last total, day, junction or header."""
    sums = np.cumsum(np.nan_to_num(counts) * counted[:, None], axis=0)
    sums = np.vstack([np.zeros(counts.shape[1]), sums])
    starts, last, wrong = {"header": 0}, None, []
    for k, row in enumerate(block.rows):
        if row.prefix is not None:
            for key in ("junction", "date", "prefix", "stamp"):
                if last is None or getattr(row, key) != getattr(last, key):
                    starts[key] = k
            last = row
            continue
        misses = [np.abs(sums[k] - sums[start] - counts[k]) > 0.5 for start in starts.values()]
        if all(miss.any() for miss in misses) and not block.skipped:
            wrong.append(row.line)
        starts["total"] = k
    return _disagreement(block, wrong, "rows above")


def _total_column(block: Block, counts: Floats, totals: Floats, counted: np.ndarray) -> list[str]:
    """Check each row's total, which may include columns that are left out."""
    wrong, column = [], block.header.roles["total"]
    for k in np.flatnonzero(counted & (np.abs(np.nansum(counts, axis=1) - totals) > 0.5)):
        cells = block.rows[k].cells[min(block.columns) : column]
        if sum(int(cell) for cell in cells if cell.isdecimal()) != totals[k]:
            wrong.append(block.rows[k].line)
    several = sum("total" in cell.lower() for cell in block.header.cells) > 1
    return [] if several else _disagreement(block, wrong, "movements beside it")


def _disagreement(block: Block, lines: list[int], parts: str) -> list[str]:
    if not lines:
        return []
    return [f"The total on line {listed([*map(str, lines)])} is not the sum of the {parts}."]


def _left_out(block: Block) -> list[str]:
    names = {
        name: None
        for column, name in block.header.left_out.items()
        if column > min(block.columns) and any(_cell(r, column).isdigit() for r in block.rows)
    }
    notes = [f"Left out, as no movement's: the figures under {listed(names)}."] if names else []
    if block.skipped and any(row.stamp for row in block.rows):
        lines = listed([*map(str, block.skipped)])
        notes.append(f"Left out, for lack of a time or a movement: line {lines}.")
    return notes
