"""Fit a market to trip records or a matrix, and leave it in a folder with its report."""

from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.inputs.market_files import save_market
from ridehail_sumo.inputs.matrices.matrix import Matrix
from ridehail_sumo.inputs.matrices.reading import open_source
from ridehail_sumo.inputs.sheets import Dialect, Spellings
from ridehail_sumo.inputs.trips.estimate import estimate_market
from ridehail_sumo.inputs.trips.fit_log import MOSTLY_DROPPED, FitLog
from ridehail_sumo.inputs.trips.from_matrix import observe_matrix
from ridehail_sumo.inputs.trips.from_records import observe_records
from ridehail_sumo.inputs.trips.observed import ObservedTrips
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.trip_table import Sources, TripTable, trip_paths
from ridehail_sumo.inputs.trips.zoning import Zoning
from ridehail_sumo.results.summaries import TaskResult, digests
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import validate, write_csv

_FEW_TRIPS_A_PAIR = 5
_MANY_DROPPED = 0.1


def fit(source: Sources, out: str | Path, **options: Any) -> TaskResult:
    """Write ``out/market.toml`` from trip records or a matrix, and return the summary.

    ``source`` is a file, or for trip records also a folder, a pattern or a list of these.
    The keywords are the flags of ``ridehail-sumo fit``, such as ``zones=12`` or ``start="07:00"``.
    ``columns`` maps roles to the names of columns. The ``records`` give each zone's region.
    """
    given = {key: value for key, value in options.items() if value is not None}
    checked, paths = validate(FitOptions, given, "option"), trip_paths(source)
    path = paths[0]
    with run_folder(Path(out)) as folder:
        log = FitLog(folder / "dropped.csv")
        zoning = Zoning(checked, log, folder)
        spellings = Spellings(zoning.listed_ids() or ())
        observed = _observe(paths, zoning, spellings, checked, log)
        _require_trips(observed, log, path)
        if spellings.changed:
            pairs = ", ".join(f"{odd!r} is {usual!r}" for odd, usual in spellings.changed.items())
            log.assume(f"{pairs:.300}. To keep such zones apart, list both in --zone-lookup.")
        if checked.times is not None:
            observed = _with_times(observed, checked.times, checked)
        observed, membership, area = zoning.merge(observed)
        market, means = estimate_market(observed, area, checked, log, path)
        market = zoning.attach_places(market)
        save_market(market, folder / "market.toml")
        write_csv(folder / "zones.csv", membership)
        trips = float(observed.sums.trips.sum())
        files = digests(*paths, *(value for _, value in checked if isinstance(value, Path)))
        plain = {key: str(v) if isinstance(v, Path | date) else v for key, v in given.items()}
        summary = {
            "market": market.name,
            "regions": len(market.regions),
            "periods": len(observed.hours),
            "fleet": market.fleet,
            "window": observed.window,
            "hours_observed": float(observed.hours.sum()),
            "trips": trips,
            "trips_per_hour": trips * (checked.scale or 1) / float(observed.hours.sum()),
            **means,
            "columns": log.columns,
            "columns_read_as": log.meanings,
            "rows_read": log.rows_read,
            "rows_used": log.rows_read - sum(log.dropped.values()),
            "rows_dropped": log.dropped,
            "assumptions": log.assumptions,
            "warnings": log.warnings + _warnings(observed, log),
            "inputs": {"source": str(path), **plain, "files": files},
        }
        return TaskResult(write_summary(folder, summary), membership)


def _observe(
    paths: list[Path], zoning: Zoning, spellings: Spellings, options: FitOptions, log: FitLog
) -> ObservedTrips:
    path = paths[0]
    if (matrix := open_source(path, options, spellings)) is not None:
        if len(paths) > 1:
            raise InputError(f"{path} is a matrix, and only trip records may be many files.")
        return observe_matrix(matrix, zoning.known_ids(), options, log, path)
    if options.matrix_hours is not None:
        raise InputError(f"{path}: trip records have their own times. Leave out --matrix-hours.")
    with TripTable(paths, options, spellings) as table:
        observed = observe_records(table, zoning, options, log)
    share = log.faulty.total() / log.rows_read
    log.require_most(share, options.max_dropped, table.name, MOSTLY_DROPPED)
    return observed


def _require_trips(observed: ObservedTrips, log: FitLog, path: Path) -> None:
    totals = np.bincount(observed.sums.period, observed.sums.trips, len(observed.hours))
    if not totals.any():
        raise InputError(f"{path}: no trip is left. Rows were dropped for {log.dropped}.")
    if not totals.all():
        raise InputError(
            f"{path}: no trip falls in the period from minute "
            f"{observed.starts_min[totals.argmin()]:g} of {observed.window}. Raise --period-min, "
            "or narrow --start and --end."
        )


def _with_times(observed: ObservedTrips, path: Path, options: FitOptions) -> ObservedTrips:
    """Take the minutes of every pair from a second matrix."""
    dialect = Dialect(encoding=options.encoding, decimal=options.decimal)
    skim = open_source(path, dialect, Spellings(observed.zones))
    if not isinstance(skim, Matrix) or skim.cells.duplicated(["origin", "destination"]).any():
        raise InputError(f"{path}: --times takes a matrix of minutes, with one cell for each pair.")
    if missing := set(observed.zones) - set(skim.zones):
        raise InputError(f"{path}: it has no times for the zone {min(missing)!r}. Add them.")
    minutes, sums = skim.table(observed.zones, empty=np.nan), observed.sums
    minutes[minutes <= 0] = np.nan
    own = pd.Series(minutes[sums.origin, sums.destination], index=sums.index)
    sums = sums.assign(
        timed=sums.trips * own.notna(), minutes=sums.trips * own.fillna(0), squares=0.0
    )
    return replace(observed, sums=sums, relocation_min=minutes, rounding_min=0)


def _warnings(observed: ObservedTrips, log: FitLog) -> list[str]:
    faulty, counted = log.faulty.total(), log.columns is not None
    each = observed.sums.trips.sum() / len(observed.sums)
    messages = {
        f"{faulty / log.rows_read:.0%} of the rows could not be used, and the demand is lower "
        "by as much. See dropped.csv, and make up for them with --scale.": (
            faulty > _MANY_DROPPED * log.rows_read
        ),
        f"A pair has {each:.1f} trips a period on average, so its rate is mostly chance. Use fewer "
        "--zones, a longer --period-min or more records.": counted and each < _FEW_TRIPS_A_PAIR,
    }
    return [message for message, applies in messages.items() if applies]
