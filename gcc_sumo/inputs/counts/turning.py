"""Read turning-movement counts from a CSV file or a workbook."""

import dataclasses
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from gcc_sumo.inputs.counts.blocks import read_blocks
from gcc_sumo.inputs.counts.clock import HOUR_S, clock_text
from gcc_sumo.inputs.counts.peak import peak_counts
from gcc_sumo.inputs.counts.selection import Found, Selection, listed, pick
from gcc_sumo.inputs.counts.sheets import Sheet
from gcc_sumo.inputs.counts.tally import tally
from gcc_sumo.model.counts import Counts
from sumo_kit.errors import InputError

_MOST_BLOCKS = 500
_KEY = ["date", "start_s", "code", "kind"]


def read_turning_counts(path: Path, sheets: list[Sheet], selection: Selection) -> Found:
    """Return the junctions of every sheet that holds counts, or of the sheet chosen."""
    if selection.sheet is not None:
        name = pick([sheet.name for sheet in sheets], selection.sheet, "sheet", path)
        sheets = [sheet for sheet in sheets if sheet.name == name]
    found = [block for sheet in sheets for block in read_blocks(sheet)]
    blocks = [block for block in found if any(row.prefix is not None for row in block.rows)]
    # Beside counts by time, a table without times is their summary.
    blocks = [block for block in blocks if any(row.stamp for row in block.rows)] or blocks
    if not blocks:
        if lost := next((block for block in found if block.skipped), None):
            raise InputError(
                f"{lost.sheet.place(lost.skipped[0])}: the row's time or approach is not clear. "
                "Write a time as 07:15, and an approach as Northbound, NB or From South."
            )
        raise InputError(
            f"{path}: no turning counts were found. Give rows of counts under a header such as "
            "Time, NBL, NBT, NBR, or under Left, Thru, Right with Northbound above them."
        )
    if len(blocks) > _MOST_BLOCKS:
        raise InputError(
            f"{path}: it has {len(blocks):,} headers, and the limit is {_MOST_BLOCKS}. Keep only "
            "the junctions and the days that you need."
        )
    tallies = [tally(block) for block in blocks]
    cells = pd.concat([frame.assign(block=k) for k, (frame, _) in enumerate(tallies)])
    unnamed = cells.sheet if cells.sheet.nunique() > 1 else "1"
    cells["junction"] = cells.junction.where(cells.junction != "", unnamed)
    groups, warnings = cells.groupby("junction", sort=False), [notes for _, notes in tallies]
    sizes = groups.line.nunique()
    strays = [f"{key} (line {groups.line.min()[key]})" for key in sizes.index[sizes == 1][:20]]
    shared = [f"Only one row names intersection {listed(strays)}. Is the id right?"]
    shared *= bool(strays) and int(sizes.max()) > 1

    def read(junction: str) -> Counts:
        own = groups.get_group(junction)
        counts = _counts(path, junction, own, selection)
        return counts.warned(*(note for k in own.block.unique() for note in warnings[k]), *shared)

    return {junction: partial(read, junction) for junction in cells.junction.unique()}


def _counts(path: Path, junction: str, cells: pd.DataFrame, selection: Selection) -> Counts:
    cells = cells[cells["count"].notna().groupby(cells.code.to_numpy()).transform("any").to_numpy()]
    if cells.empty:
        raise InputError(f"{path}: intersection {junction} has no figures. Fill in its counts.")
    cells, warnings = _once(path, cells)
    if len(unknown := cells[cells["count"].isna() & ~cells.blank]):
        lines = listed([*map(str, sorted(unknown.line.unique()))])
        warnings.append(f"Cells with no figure are taken as 0, on line {lines}.")
    cells = cells.assign(code=cells.code.str.removesuffix(" on red"))
    if cells.start_s.isna().all():
        return _untimed(path, junction, cells, selection).warned(*warnings)
    cells = cells[cells.start_s.notna()]
    bin_s, guessed = _bin_s(path, cells)
    cells = cells.assign(start_s=cells.start_s - bin_s * cells.ending)
    sums = cells.groupby(["date", "start_s", "code"], sort=False)["count"].sum()
    # Not unstack(sort=False), which in pandas 2.2 puts the values under the wrong labels.
    bins = sums.unstack().reindex(sums.index.droplevel(2).unique(), columns=sums.index.unique(2))
    if len(lacking := bins.columns[bins.isna().any()]):
        warnings.append(f"Some times have no row for {listed(lacking)}. They are taken as 0.")
    return peak_counts(bins.fillna(0), bin_s, selection, junction, path).warned(*warnings, *guessed)


def _once(path: Path, cells: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """Drop rows that repeat others, as a report's peak hour does. Refuse ones that differ."""
    distinct = cells.drop_duplicates([*_KEY, "count"])
    if len(clashes := distinct[distinct.duplicated(_KEY, keep=False)]):
        pair = clashes.sort_values([*_KEY, "block", "line"]).head(2)
        a, b = (
            f"line {x.line}" + f" of sheet {x.sheet}" * bool(x.sheet) for x in pair.itertuples()
        )
        first = pair.iloc[0]
        when = "" if np.isnan(first.start_s) else f" at {clock_text(first.start_s)}"
        raise InputError(
            f"{path}: {first.code}{when} has one count on {a} and another on {b}. Keep one, or "
            "tell them apart by a Time, Date, Intersection or Class column, or choose a sheet."
        )
    lines = sorted(cells.line[cells.duplicated(_KEY).to_numpy()].unique())
    return distinct, [f"Counted once: the repeats on line {listed([*map(str, lines)])}."] * bool(
        lines
    )


def _bin_s(path: Path, cells: pd.DataFrame) -> tuple[float, list[str]]:
    if len(stated := cells.length_s.dropna().unique()) > 1:
        raise InputError(
            f"{path}: there are bins of {stated[0] / 60:g} and of {stated[1] / 60:g} minutes. "
            "Give them all one length."
        )
    times = cells.drop_duplicates(["date", "start_s"]).sort_values(["date", "start_s"])
    steps = times.groupby("date").start_s.diff().to_numpy()
    near = steps[steps <= HOUR_S]
    if not len(stated) and not len(near):
        return HOUR_S, ["No two rows are within an hour, so each is taken as an hour's count."]
    bin_s = float(stated[0] if len(stated) else pd.Series(near).mode().min())
    for k in np.flatnonzero((steps < bin_s) | ((steps <= HOUR_S) & (steps % bin_s > 0)))[:1]:
        raise InputError(
            f"{path}, line {times.line.iloc[k]}: {clock_text(times.start_s.iloc[k])} does not fit "
            f"bins of {bin_s / 60:g} minutes. Correct the time, or give all bins one length."
        )
    return bin_s, []


def _untimed(path: Path, junction: str, cells: pd.DataFrame, selection: Selection) -> Counts:
    """Read a table without times as hourly volumes: a day's each, if it has dates."""
    if selection.period is not None:
        raise InputError(f"{path}: the counts have no times. Leave out the period.")
    bins = cells.assign(start_s=0.0).pivot_table("count", ["date", "start_s"], "code", "sum")
    counts = peak_counts(bins.fillna(0), HOUR_S, selection, junction, path)
    timeless = dataclasses.replace(counts, peak_hour=None, days=(), bin_minutes=None)
    return timeless.warned("The counts have no times, so they are taken as vehicles an hour.")
