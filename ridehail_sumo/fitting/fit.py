"""Fit a market to trip records or a matrix, and leave it in a folder with its report."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.fitting.estimate import estimate_market
from ridehail_sumo.fitting.findings import Findings
from ridehail_sumo.fitting.from_matrix import observe_matrix
from ridehail_sumo.fitting.geography import Geography
from ridehail_sumo.fitting.observed import Observed
from ridehail_sumo.fitting.options import FitOptions
from ridehail_sumo.fitting.trip_records import TripRecords
from ridehail_sumo.market_files import save_market
from ridehail_sumo.matrices.matrix import Matrix
from ridehail_sumo.matrices.reading import open_source
from ridehail_sumo.results import digests
from ridehail_sumo.sheets.dialect import Dialect
from ridehail_sumo.sheets.spellings import Spellings
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import validate, write_csv

_FEW_TRIPS_A_PAIR = 5
_MANY_DROPPED = 0.1


def fit(source: str | Path, out: str | Path, **options: Any) -> dict[str, Any]:
    """Write ``out/market.toml`` from trip records or a matrix, and return the summary.

    The keywords are the flags of ``ridehail-sumo fit``, such as ``zones=12`` or ``start="07:00"``.
    ``columns`` maps roles to the names of columns.
    """
    path, given = Path(source), {key: value for key, value in options.items() if value is not None}
    checked = validate(FitOptions, given, "option")
    with run_folder(Path(out)) as folder:
        findings = Findings(folder / "dropped.csv")
        geography, columns = Geography(checked, findings, folder), None
        spellings = Spellings(geography.listed_ids() or ())
        found = open_source(path, checked, spellings)
        if isinstance(found, Matrix):
            observed = observe_matrix(found, geography.known_ids(), checked, findings, path)
        elif checked.matrix_hours is not None:
            raise InputError(
                f"{path}: trip records have their own times. Leave out --matrix-hours."
            )
        else:
            records = TripRecords(found, checked, findings)
            known = None if records.by_points else geography.known_ids()
            observed, columns = records.observe(geography.places, known), records.columns_used
        _require_trips(observed, findings, path)
        if spellings.changed:
            pairs = ", ".join(f"{odd!r} is {usual!r}" for odd, usual in spellings.changed.items())
            findings.assume(f"{pairs:.300}. To keep such zones apart, list both in --zone-lookup.")
        if checked.times is not None:
            observed = _with_times(observed, checked.times, checked)
        observed, membership, city = geography.merge(observed)
        market = geography.attach_roads(estimate_market(observed, city, checked, findings, path))
        save_market(market, folder / "market.toml")
        write_csv(folder / "zones.csv", membership)
        trips = float(observed.sums.trips.sum())
        files = digests(path, checked.zone_lookup, checked.net, checked.taz, checked.times)
        summary = {
            "market": market.name,
            "regions": len(market.regions),
            "periods": len(observed.hours),
            "fleet": market.fleet,
            "window": observed.window,
            "hours_observed": float(observed.hours.sum()),
            "trips": trips,
            "trips_per_hour": trips * (checked.scale or 1) / float(observed.hours.sum()),
            "columns": columns,
            "rows_read": findings.rows_read,
            "rows_used": findings.rows_read - sum(findings.dropped.values()),
            "rows_dropped": findings.dropped,
            "assumptions": findings.assumptions,
            "warnings": _warnings(observed, findings, counted=columns is not None),
            "inputs": {"source": str(path), **_plain(given), "files": files},
        }
        return write_summary(folder, summary)


def _require_trips(observed: Observed, findings: Findings, path: Path) -> None:
    totals = np.bincount(observed.sums.period, observed.sums.trips, len(observed.hours))
    if not totals.any():
        raise InputError(f"{path}: no trip is left. Rows were dropped for {findings.dropped}.")
    if not totals.all():
        raise InputError(
            f"{path}: no trip falls in the period from minute "
            f"{observed.starts_min[totals.argmin()]:g} of {observed.window}. Raise --period-min, "
            "or narrow --start and --end."
        )


def _with_times(observed: Observed, path: Path, options: FitOptions) -> Observed:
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
    sums = sums.assign(timed=sums.trips * own.notna(), minutes=sums.trips * own.fillna(0))
    return replace(observed, sums=sums, relocation_min=minutes)


def _warnings(observed: Observed, findings: Findings, *, counted: bool) -> list[str]:
    faulty = sum(count for reason, count in findings.dropped.items() if "--" not in reason)
    each = observed.sums.trips.sum() / len(observed.sums)
    messages = {
        f"{faulty / findings.rows_read:.0%} of the rows could not be used, and the demand is lower "
        "by as much. See dropped.csv, and make up for them with --scale.": (
            faulty > _MANY_DROPPED * findings.rows_read
        ),
        f"A pair has {each:.1f} trips a period on average, so its rate is mostly chance. Use fewer "
        "--zones, a longer --period-min or more records.": counted and each < _FEW_TRIPS_A_PAIR,
    }
    return [message for message, applies in messages.items() if applies]


def _plain(options: dict[str, Any]) -> dict[str, Any]:
    return {key: str(value) if isinstance(value, Path) else value for key, value in options.items()}
