"""Bring a matrix's cells into periods."""

from collections.abc import Collection
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import Matrix
from ridehail_sumo.inputs.trips.fit_log import MOSTLY_DROPPED, FitLog
from ridehail_sumo.inputs.trips.observed import ObservedTrips, Tally
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.time_window import period_edges
from ridehail_sumo.model.clock import DAY_MIN, clock
from ridehail_sumo.model.tables import Floats, name_regions
from sumo_kit.errors import InputError

_MOST_OWN_PERIODS = 24


def observe_matrix(
    matrix: Matrix,
    known: Collection[str] | None,
    options: FitOptions,
    log: FitLog,
    path: Path,
) -> ObservedTrips:
    """Share each cell's trips among the periods that its interval overlaps."""
    if options.days != "all" or options.from_date or options.to_date:
        raise InputError(f"{path}: a matrix has no dates. Leave out --days and the dates.")
    cells = _timed(matrix.cells, options, log, path).rename(columns={"value": "trips"})
    log.rows_read = len(cells)
    if matrix.blank_cells:
        log.assume(f"Cells that are blank or hold an error have no trips: {matrix.blank_cells:,}.")
    kept = [number for number, zone in enumerate(matrix.zones) if known is None or zone in known]
    numbers = {matrix.zones[number]: place for place, number in enumerate(kept)}
    cells = cells.assign(**{end: cells[end].map(numbers) for end in ("origin", "destination")})
    edges = _edges(cells, options, path)
    unlisted = cells.origin.isna() | cells.destination.isna()
    outside = ~unlisted & ((cells.end_min <= edges[0]) | (cells.start_min >= edges[-1]))
    log.faulty["a zone that is not listed"] += int(unlisted.sum())
    log.leave_out("outside --start and --end", int(outside.sum()))
    lost = cells.trips[unlisted].sum() / cells.trips.sum()
    log.require_most(lost, options.max_dropped, path, MOSTLY_DROPPED)
    for verb, never, end in ("send", "receive", "destination"), ("receive", "send", "origin"):
        active = cells[cells.trips > 0]
        used = {*active.origin.dropna(), *active.destination.dropna()} - set(active[end])
        if used:
            names = name_regions(list(numbers), np.isin(range(len(numbers)), list(used)))
            log.assume(f"These zones {verb} trips and {never} none: {names}.")
    cells = cells[~unlisted].astype({"origin": int, "destination": int})
    tally = Tally(len(edges) - 1, len(numbers), len(cells) * (len(edges) - 1))
    for period, span in enumerate(pairwise(edges)):
        overlap = cells.end_min.clip(*span) - cells.start_min.clip(*span)
        trips = cells.trips * overlap / (cells.end_min - cells.start_min)
        tally.add_trips(cells.assign(period=period, trips=trips)[trips > 0])
    empty = matrix.relocation_min
    return ObservedTrips(
        zones=list(numbers),
        sums=tally.sums(),
        starts_min=(edges[:-1] - edges[0]).tolist(),
        hours=np.diff(edges) / 60,
        window=f"{clock(edges[0])} to {clock(edges[-1])}",
        relocation_min=None if empty is None else empty[np.ix_(kept, kept)],
        fleet=matrix.fleet,
        span_min=(edges[0], edges[-1]) if matrix.cells.start_min.notna().all() else None,
    )


def _timed(cells: pd.DataFrame, options: FitOptions, log: FitLog, path: Path) -> pd.DataFrame:
    """Give an interval to the cells of a file that states none."""
    stated = cells[["start_min", "end_min"]].notna().to_numpy()
    if stated.all() and options.matrix_hours is None:
        return cells
    if stated.any():
        remedy = "Leave out --matrix-hours" if stated.all() else "Give all a start and an end"
        raise InputError(f"{path}: some or all of its cells state their interval. {remedy}.")
    if (options.start, options.end, options.period_min) != (None, None, None):
        raise InputError(f"{path}: it has no times. Leave out --start, --end and --period-min.")
    sentence = (
        "The matrix does not say what time it covers; its trips take {:g} h (--matrix-hours)."
    )
    usual = 24.0 if path.suffix.lower() == ".omx" else 1.0
    hours = log.given_or(options.matrix_hours, usual, sentence)
    return cells.assign(start_min=0.0, end_min=hours * 60)


def _edges(cells: pd.DataFrame, options: FitOptions, path: Path) -> Floats:
    busy = cells[cells.trips > 0]
    if busy.empty:
        raise InputError(f"{path}: every cell is 0. Give a matrix with some trips.")
    own = np.unique(busy[["start_min", "end_min"]])
    start = own[0] if options.start is None else options.start
    end = own[-1] if options.end is None else options.end + DAY_MIN * (options.end <= start)
    start, end = max(start, own[0]), min(end, own[-1])
    if start >= end:
        raise InputError(
            f"{path}: it covers {clock(own[0])} to {clock(own[-1])}. Give --start and --end within."
        )
    own = np.unique(own.clip(start, end))
    if options.period_min is None and len(own) <= _MOST_OWN_PERIODS + 1:
        return own
    return period_edges(start, end, options.period_min or 60)
