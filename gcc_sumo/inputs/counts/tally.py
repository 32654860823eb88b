"""Turn a block's cells into counts."""

import re

import numpy as np
import pandas as pd

from gcc_sumo.inputs.counts.blocks import Block, Row
from gcc_sumo.inputs.counts.checks import total_columns, total_rows, unplaced_columns
from gcc_sumo.inputs.counts.clock import DAY_S, HOUR_S
from gcc_sumo.inputs.counts.selection import listed
from gcc_sumo.inputs.counts.sheets import numbers_in
from gcc_sumo.inputs.counts.vocabulary import code_of
from sumo_kit.errors import InputError

MOST_IN_A_CELL = 1_000_000
_USUAL_BLANKS = 0.05
_NO_FIGURE = re.compile(r"[-*x.\u2013\u2014]*|#?n/?a|nan|null|none", re.IGNORECASE)


def tally(block: Block) -> tuple[pd.DataFrame, list[str]]:
    """Return a row for each cell of counts, and the warnings. A cell with no figure is NaN."""
    columns, rows = list(block.columns), block.rows
    header, width = block.header, len(block.header.cells)
    texts = np.array([[*row.cells, *[""] * width][:width] for row in rows], dtype=object)
    texts[:, [k for k in header.roles.values() if k not in header.totals]] = ""
    places, spellings = pd.factorize(texts.ravel())
    known = numbers_in(spellings)
    values = np.array([known.get(text, np.nan) for text in spellings])[places].reshape(texts.shape)
    counted = np.array([row.prefix is not None for row in rows])
    counts, texts = values[:, columns], texts[:, columns]
    usable = {text for text, value in known.items() if 0 <= value <= MOST_IN_A_CELL}
    bad = [text for text in spellings if text not in usable and not _NO_FIGURE.fullmatch(text)]
    for i, k in np.argwhere(pd.DataFrame(texts).isin(bad).to_numpy() & counted[:, None])[:1]:
        raise InputError(
            f"{block.sheet.place(rows[i].line)}: {texts[i, k]!r:.40} under "
            f"{block.header.cells[columns[k]]} is no count. Give a number from 0 up, or * for none."
        )
    warnings = unplaced_columns(block, values[counted])
    warnings += total_rows(block, counts, counted) + total_columns(block, values, counted)
    kept = [row for row in rows if row.prefix is not None]
    shared = {
        "junction": [row.junction for row in kept],
        "date": [row.date for row in kept],
        "start_s": _times(block, kept),
        "length_s": [_length_s(row) for row in kept],
        "kind": [row.kind for row in kept],
        "prefix": [row.prefix for row in kept],
        "line": [row.line for row in kept],
    }
    frame = pd.DataFrame(shared).astype({"start_s": float, "length_s": float})
    ending = "end" in block.header.roles and "time" not in block.header.roles
    blank = texts[counted] == ""
    # Some counters leave a cell blank for 0. Among written zeros, or alone, a blank is a gap.
    blank &= blank.mean() > _USUAL_BLANKS and not (counts[counted] == 0).any()
    empty = [
        name
        for k, (column, name) in enumerate(block.columns.items())
        if name and (texts[counted, k] == "").all() and not header.kinds[column]
    ]
    warnings += [f"There are no figures under {listed(empty)}."] * bool(empty)
    parts = [
        frame.assign(
            code=frame.prefix.map({x: code_of(x, name) for x in frame.prefix.unique()}),
            kind=header.kinds[column] or frame.kind,
            count=counts[counted, k],
            blank=blank[:, k],
            is_rate=column in header.rates,
        )
        for k, (column, name) in enumerate(block.columns.items())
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
