"""Read turning-movement counts from a CSV file or a workbook."""

import dataclasses
import re
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from gcc_sumo.inputs.counts.blocks import Block, read_blocks
from gcc_sumo.inputs.counts.checks import unplaced_rows
from gcc_sumo.inputs.counts.classes import by_kind, mixes, summed_classes
from gcc_sumo.inputs.counts.clock import HOUR_S, clock_text
from gcc_sumo.inputs.counts.peak import peak_counts
from gcc_sumo.inputs.counts.selection import Found, Selection, listed, pick
from gcc_sumo.inputs.counts.sheets import Sheet
from gcc_sumo.inputs.counts.tally import tally
from gcc_sumo.inputs.counts.vocabulary import ALL, BEAR, CYCLE, IGNORED, WALKER, class_of
from gcc_sumo.model.counts import Counts, overall
from sumo_kit.errors import InputError

_MOST_BLOCKS = 500
_KEY = ["date", "start_s", "code", "kind"]


def read_turning_counts(path: Path, sheets: list[Sheet], selection: Selection) -> Found:
    """Return the junctions of every sheet that holds counts, or of the sheet chosen."""
    if selection.sheet is not None:
        name = pick([sheet.name for sheet in sheets], selection.sheet, "sheet", path)
        sheets = [sheet for sheet in sheets if sheet.name == name]
    found = [block for sheet in sheets for block in read_blocks(_assigned(sheet, selection))]
    blocks = [block for block in found if any(row.prefix is not None for row in block.rows)]
    # Beside counts by time, a table without times is their summary.
    blocks = [block for block in blocks if any(row.stamp for row in block.rows)] or blocks
    for block in found:
        if not blocks or block in blocks or any(row.stamp for row, _ in block.skipped):
            unplaced_rows(block)
    if not blocks:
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
    cells = cells[~cells.kind.isin([x for x in cells.kind.unique() if class_of(x) == WALKER])]
    by_class = any(class_of(sheet.name) not in (None, ALL) for sheet in sheets)
    by_sheet = cells.sheet.nunique() > 1 and not by_class
    unnamed = cells.sheet if by_sheet else "1"
    cells["junction"] = cells.junction.where(cells.junction != "", unnamed)
    groups, warnings = cells.groupby("junction", sort=False), [notes for _, notes in tallies]
    sizes = groups.line.nunique()
    strays = [f"{key} (line {groups.line.min()[key]})" for key in sizes.index[sizes == 1][:20]]
    shared = [f"Only one row names intersection {listed(strays)}. Is the id right?"]
    shared *= bool(strays) and int(sizes.max()) > 1

    ignored = [label for label, to in (selection.assign or {}).items() if to.casefold() == "none"]
    left_out = [f"Left out, as asked: {listed(ignored)}."] * bool(ignored)

    def read(junction: str) -> Counts:
        own = groups.get_group(junction)
        its = [blocks[k] for k in own.block.unique()]
        counts = _counts(path, junction, own, its, selection)
        streets = {key: x for block in its[::-1] for key, x in block.header.streets.items()}
        name = " & ".join(dict.fromkeys(streets.values()))
        counts = dataclasses.replace(counts, name=name, streets=streets).warned(*left_out)
        return counts.warned(*(note for k in own.block.unique() for note in warnings[k]), *shared)

    return {junction: partial(read, junction) for junction in cells.junction.unique()}


def _assigned(sheet: Sheet, selection: Selection) -> Sheet:
    """Put the user's own words in the place of labels, whole or within a heading."""
    rows = sheet.rows
    for label, meaning in (selection.assign or {}).items():
        words = IGNORED if meaning.strip().casefold() == "none" else meaning.replace("\\", "")
        pattern = re.compile(rf"(?<![^\W_]){re.escape(label.strip())}(?![^\W_])", re.IGNORECASE)
        rows = [(line, [pattern.sub(words, x) if x else x for x in cells]) for line, cells in rows]
    return dataclasses.replace(sheet, rows=rows)


def _counts(
    path: Path, junction: str, cells: pd.DataFrame, blocks: list[Block], selection: Selection
) -> Counts:
    keys = [cells.code.to_numpy(), cells.kind.to_numpy()]
    cells = cells[cells["count"].notna().groupby(keys).transform("any").to_numpy()]
    sorts = {kind: class_of(kind) for kind in cells.kind.unique()}
    if all(sort == CYCLE for sort in sorts.values()):
        raise InputError(f"{path}: intersection {junction} has no figures. Fill in its counts.")
    labels = {kind: ALL if sort == ALL else kind.casefold() for kind, sort in sorts.items()}
    if ALL in labels.values():
        labels[""] = ALL
    cells, warnings = _once(path, cells.assign(kind=cells.kind.map(labels)))
    if len(unknown := cells[cells["count"].isna() & ~cells.blank]):
        lines = listed([*map(str, sorted(unknown.line.unique()))])
        warnings.append(f"Cells with no figure are taken as 0, on line {lines}.")
    codes = _final_codes(path, list(cells.code.unique()))
    cells, timed = cells.assign(code=cells.code.map(codes)), cells.start_s.notna().any()
    if timed:
        cells = cells[cells.start_s.notna()]
        bin_s, guessed = _bin_s(path, cells)
        cells = cells.assign(start_s=cells.start_s - bin_s * cells.ending)
        cells["count"] *= np.where(cells.is_rate, bin_s / HOUR_S, 1)
    elif selection.period is not None:
        raise InputError(f"{path}: the counts have no times. Leave out the period.")
    else:
        cells, bin_s = cells.assign(start_s=0.0), float(HOUR_S)
        guessed = ["The counts have no times, so they are taken as vehicles an hour."]
    kinds, doubts = by_kind(path, cells)
    sums = kinds.sum(axis=1)
    # Not unstack(sort=False), which in pandas 2.2 puts the values under the wrong labels.
    bins = sums.unstack().reindex(sums.index.droplevel(2).unique(), columns=sums.index.unique(2))
    if timed and len(lacking := bins.columns[bins.isna().any()]):
        warnings.append(f"Some times have no row for {listed(lacking)}. They are taken as 0.")
    counts, hour = peak_counts(bins.fillna(0), bin_s, selection, junction, path)
    if any(sort not in (None, ALL, CYCLE) for sort in sorts.values()):
        movements = mixes(kinds[kinds.index.droplevel(2).isin(hour)].groupby(level=2).sum())
    else:
        movements = mixes(summed_classes(blocks, codes, sums.groupby(level=2).sum()))
    heavy_share = overall(counts.volumes, movements)["heavy_share"]
    counts = dataclasses.replace(counts, movements=movements, heavy_share=heavy_share)
    if not timed:
        counts = dataclasses.replace(counts, peak_hour=None, days=(), bin_minutes=None)
    return counts.warned(*warnings, *doubts, *guessed)


def _final_codes(path: Path, codes: list[str]) -> dict[str, str]:
    """Name the turns to one side from the gentlest: L, then L2. Right on red counts as right."""
    found = {code: code.removesuffix(" on red") for code in codes}
    named = set(found.values())
    for bear in sorted(code for code in named if code.endswith(BEAR)):
        plain, through = bear[:-1], f"{bear[:2]}T"
        if plain not in named:
            changes = {bear: plain}
        elif f"{plain}2" not in named:
            changes = {bear: plain, plain: f"{plain}2"}
        elif through not in named:
            changes, named = {bear: through}, named | {through}
        else:
            raise InputError(
                f"{path}: {bear[:2]} has three turns to one side, and the limit is two. Add two of "
                "them together."
            )
        found = {code: changes.get(now, now) for code, now in found.items()}
    return found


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
