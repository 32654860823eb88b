"""Check what was read of a block against the file's totals, and for figures without a place."""

import re

import numpy as np

from gcc_sumo.inputs.counts.blocks import Block
from gcc_sumo.inputs.counts.selection import listed
from gcc_sumo.inputs.counts.vocabulary import ALL, class_of, direction_in, heading_in
from gcc_sumo.model.junction import Floats
from sumo_kit.errors import InputError

_UNASSIGNED = "unassigned"  # a controller's name for detections that belong to no movement
_OF_TRAFFIC = re.compile(r"(?i)^[nsew]b|left|right|thru|through|turn|ramp|slip|drive|other|unknown")
_ABOUT_THE_COUNT = re.compile(
    r"(?i)(?<![a-z])(id|no|nr|code|px|lat\w*|lon\w*|lng|[xy]|year|month|day|week\w*|min\w*"
    r"|duration|temp\w*|weather|speed|lanes|notes?|comments?|remarks?)(?![a-z])"
)


def _remedy(label: str) -> str:
    return (
        f'Say what it is with --assign "{label}=WB", or WBL for a movement, or none to leave it '
        "out. For a run, give `assign` in a scenario's [counts]."
    )


def unplaced_columns(block: Block, values: Floats) -> list[str]:
    """Refuse a column of figures that is no movement, class, total or label."""
    found, first = dict[str, None](), min(block.columns)
    for column, name in block.header.unknown.items():
        figures = np.nan_to_num(values[:, column])
        turn = heading_in(block.header.cells[column])
        traffic = turn or direction_in(name) or class_of(name) or _OF_TRAFFIC.search(name)
        label = column < first or _ABOUT_THE_COUNT.search(name)
        if not figures.any() or (
            not traffic and (label or (len(figures) > 2 and not np.ptp(figures)))
        ):
            continue
        if name.casefold() != _UNASSIGNED:
            raise InputError(
                f"{block.sheet.place(block.line)}: the {figures.sum():,.0f} vehicles of column "
                f"{column + 1}, under {name!r:.60}, belong to no known movement. "
                + _remedy(name[:60])
            )
        found[name] = None
    return [f"Left out, as no movement's: the figures under {listed(found)}."] * bool(found)


def unplaced_rows(block: Block) -> None:
    """Refuse a row of figures whose time or movement is not clear."""
    for row, label in block.skipped:
        cells = [row.cells[k] for k in block.columns if k < len(row.cells)]
        figures = [cell for cell in cells if re.fullmatch(r"[\d.,' ]+", cell)]
        note = row.stamp is None and len(figures) < min(2, len(block.columns))
        if not note and re.search("[1-9]", "".join(figures)) and label.casefold() != _UNASSIGNED:
            raise InputError(
                f"{block.sheet.place(row.line)}: the row's time or approach is not clear. Write a "
                "time as 07:15, and an approach as Northbound, NB or From South."
                + f" It says {label!r:.60}. {_remedy(label[:60])}"
                * bool(label)
            )


def total_rows(block: Block, counts: Floats, counted: np.ndarray) -> list[str]:
    """Check each total against the rows since the last total, day, junction, class or header."""
    if block.header.rates & block.columns.keys():
        return []
    whole = np.array([class_of(row.kind) == ALL for row in block.rows])
    parts = counted & ~whole if (counted & ~whole).any() else counted
    sums = np.cumsum(np.nan_to_num(counts) * parts[:, None], axis=0)
    sums = np.vstack([np.zeros(counts.shape[1]), sums])
    starts, last, wrong = {"header": 0}, None, []
    for k, row in enumerate(block.rows):
        if row.prefix is not None:
            for key in ("junction", "date", "prefix", "stamp", "kind"):
                if last is None or getattr(row, key) != getattr(last, key):
                    starts[key] = k
            last = row
            continue
        misses = [np.abs(sums[k] - sums[start] - counts[k]) > 0.5 for start in starts.values()]
        if all(miss.any() for miss in misses) and not block.skipped:
            wrong.append(row.line)
        starts["total"] = k
    return _disagreement(block, wrong, "rows above")


def total_columns(block: Block, values: Floats, counted: np.ndarray) -> list[str]:
    """Check each column of totals: an approach's or the junction's, with or without cyclists.

    A total is right if it is the sum of the columns from some movement up to it, or of them all.
    """
    header, figures, wrong = block.header, np.nan_to_num(values), set()
    whole = {k for k in block.columns if class_of(header.kinds[k]) == ALL}
    first = min(block.columns)
    every = [k for k in range(first, len(header.cells)) if k not in (*header.totals, *whole)]
    sets = [
        own for own in ([k for k in block.columns if k not in whole], sorted(whole), every) if own
    ]
    for total in (total for total in header.totals if figures[:, total].any()):
        sums = [figures[:, own].sum(axis=1, keepdims=True) for own in sets]
        sums += [figures[:, [k for k in own[::-1] if k < total]].cumsum(axis=1) for own in sets]
        for key in {*(x[:2] for x in block.columns.values()), *header.kinds.values()}:
            own = [k for k in sets[0] if key in (block.columns.get(k, "")[:2], header.kinds.get(k))]
            sums.append(figures[:, own].sum(axis=1, keepdims=True))
        if len(header.totals) == 1 and total > max(block.columns):
            sums = sums[: len(sets)]
        rolling = np.convolve(sums[0][:, 0], np.ones(4))[: len(figures), None]
        if len(figures) > 3 and (np.abs(rolling - figures[:, [total]])[3:] < 0.5).all():
            continue
        off = values[:, [total]] - np.hstack(sums)
        lines = np.flatnonzero(counted & (np.abs(off) > 0.5).all(axis=1))
        if (
            len(header.totals) == 1
            and len(lines) == counted.sum() > 2
            and (off[lines, 0] > 0).all()
        ):
            raise InputError(
                f"{block.sheet.place(block.line)}: {header.cells[total]} is "
                f"{off[lines, 0].sum():,.0f} vehicles more than the movements beside it, and too "
                "high in every row. Add the "
                f'missing columns, or leave it out with --assign "{header.cells[total]}=none".'
            )
        wrong |= {block.rows[k].line for k in lines}
    return _disagreement(block, sorted(wrong), "movements beside it")


def _disagreement(block: Block, lines: list[int], parts: str) -> list[str]:
    sheet = f" of sheet {block.sheet.name}" * bool(block.sheet.name)
    where = f"line {listed([*map(str, lines)])}{sheet}"
    return [f"The total on {where} is not the sum of the {parts}."] * bool(lines)
