"""Compare SUMO with the oracle and with the demanded counts, and give each measure a verdict."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from gcc_sumo.controls.base import Control
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import is_modelled
from gcc_sumo.planning.plan import Plan
from gcc_sumo.results.summaries import described
from gcc_sumo.tasks.run import RunResult, checked_design, folder_of_runs, run_checked
from gcc_sumo.tasks.saturation import measure_capacity
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.intervals import NOT_NEGATIVE, mean_interval, verdict, worst_verdict
from sumo_kit.result import Result
from sumo_kit.terminal import OnProgress

DELAY_TOLERANCE, LEAST_DELAY_TOLERANCE_S = 0.1, 0.5
CAPACITY_TOLERANCE = 0.02
MOST_GEH, LEAST_SHARE_WITHIN_GEH = 5.0, 0.85

_COLUMNS = ("measure", "sumo", "reference", "low", "high", "tolerance", "verdict")


@dataclass(frozen=True, kw_only=True)
class ValidationResult(Result):
    """What `validate` wrote. `measures` has one row a measure, and `counts` one a movement."""

    summary: dict[str, Any]
    measures: pd.DataFrame
    counts: pd.DataFrame

    @property
    def records(self) -> pd.DataFrame:
        """The same as `measures`."""
        return self.measures


def validate(
    sites: Sequence[Site],
    control: Control,
    out: str | Path,
    *,
    saturated: bool = False,
    on_progress: OnProgress = lambda share: None,
) -> ValidationResult:
    """Run one site under several seeds, in SUMO and in the oracle, into subfolders of `out`.

    A measure passes if the 95% interval of its paired difference lies within the tolerance, fails
    if it lies outside, and is otherwise inconclusive. `saturated` also measures a plan's capacity.
    """
    if len(sites) < 2 or len({site.seed for site in sites}) < len(sites):
        raise InputError("an interval needs two or more different seeds. Raise --seeds.")
    checked = checked_design(sites[0], control)
    first, designed, figures = checked.site, checked.designed, checked.figures
    if saturated and not isinstance(designed, Plan):
        raise InputError(f"--saturated needs a fixed plan, and {control.name} has none.")
    with folder_of_runs(Path(out)) as folder:
        driven, modelled = [], []
        for site in sites:
            same = site.is_generated or site is sites[0]  # the same demand has the same design
            own = checked.with_arrivals(site) if same else checked_design(site, control)
            driven.append(run_checked(own, folder / f"seed-{site.seed}"))
            if designed is not None and is_modelled(checked.site, designed):
                modelled.append(run_checked(own, folder / f"seed-{site.seed}-oracle", "oracle"))
            on_progress(len(driven) / len(sites))
        failures = [failure for result in driven for failure in result.failures]
        rows = [
            _compared(key, driven, modelled) for key in ("mean_delay_s", "p95_delay_s") if modelled
        ]
        if saturated and isinstance(designed, Plan):
            (folder / "saturated").mkdir()
            carried, unsafe = measure_capacity(
                first, designed, first.duration_s, folder / "saturated"
            )
            failures += unsafe
            rows.append(
                _row(
                    "reserve_capacity",
                    carried,
                    figures["reserve_capacity"],
                    CAPACITY_TOLERANCE * figures["reserve_capacity"],
                )
            )
        counts = _counts(driven)
        within = float((counts.geh < MOST_GEH).mean())
        unserved = sum(result.summary["vehicles_unserved"] for result in driven)
        rows.append(_row("geh_under_5", within, 1, 1 - LEAST_SHARE_WITHIN_GEH))
        rows += [
            _row("unserved", unserved, 0, 0),
            _row("unsafe", len(failures), 0, 0),
        ]
        measures = pd.DataFrame(rows, columns=_COLUMNS)
        write_csv(folder / "measures.csv", measures)
        write_csv(folder / "counts.csv", counts)
        results = {
            "failures": failures,
            **dict.fromkeys(("outcome", "verdict"), worst_verdict(row["verdict"] for row in rows)),
            "site": first.name,
            "control": control.name,
            **figures,
            "measures": [row | {"outcome": row["verdict"]} for row in rows],
            "seeds": [site.seed for site in sites],
        }
        summary = write_summary(folder, described(results, first, control))
    return ValidationResult(summary=summary, measures=measures, counts=counts)


def geh(simulated_veh_h: Any, counted_veh_h: Any) -> Any:
    """Return the GEH statistic of two hourly flows."""
    total = np.maximum(simulated_veh_h + counted_veh_h, 1e-9)
    return np.sqrt(2 * (simulated_veh_h - counted_veh_h) ** 2 / total)


def _row(
    measure: str, value: float, reference: float, tolerance: float, limits: Sequence[float] = ()
) -> dict[str, Any]:
    low, high = limits or (value - reference,) * 2
    word = verdict(low, high, tolerance)
    shown = limits or (None, None)
    return dict(zip(_COLUMNS, (measure, value, reference, *shown, tolerance, word), strict=True))


def _compared(key: str, driven: list[RunResult], modelled: list[RunResult]) -> dict[str, Any]:
    pairs = [(a.summary[key], b.summary[key]) for a, b in zip(driven, modelled, strict=True)]
    if any(None in pair for pair in pairs):
        raise InputError("a run had no vehicles. Raise --duration or --scale.")
    sumo, oracle = np.array(pairs).T
    difference = mean_interval(sumo - oracle)
    tolerance = max(DELAY_TOLERANCE * float(oracle.mean()), LEAST_DELAY_TOLERANCE_S)
    limits = (difference.low, difference.high)
    return _row(key, float(sumo.mean()), float(oracle.mean()), tolerance, limits)


def _counts(driven: list[RunResult]) -> pd.DataFrame:
    """Count at the entry line over the last three quarters of the demand, in whole cycles."""
    demanded: list[pd.Series] = []
    counted: list[pd.Series] = []
    for result in driven:
        site, records = result.site, result.records
        to_line = {key: m.entry.length_m / m.entry.speed_m_s for key, m in site.movements.items()}
        due = records.arrival_s + records.movement.map(to_line)
        span = 0.75 * site.duration_s
        cycle = result.summary["cycle_s"] or span
        span = math.floor(span / cycle) * cycle or span
        end = due.min() + site.duration_s
        for runs, times in ((demanded, due), (counted, records.crossed_s)):
            runs.append(
                times.between(end - span, end).groupby(records.movement).sum() * 3600 / span
            )
    wanted, seen = (pd.DataFrame(runs).fillna(0) for runs in (demanded, counted))
    limits = [mean_interval(seen[movement], NOT_NEGATIVE) for movement in seen]
    return pd.DataFrame(
        {
            "movement": seen.columns,
            "demanded_veh_h": wanted.mean().to_numpy(),
            "sumo_veh_h": seen.mean().to_numpy(),
            "low_veh_h": [interval.low for interval in limits],
            "high_veh_h": [interval.high for interval in limits],
            "geh": geh(seen.mean(), wanted.mean()).to_numpy(),
        }
    ).round(2)
