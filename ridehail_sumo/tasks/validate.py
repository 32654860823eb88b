"""Test whether a market's model describes what SUMO does, or what was recorded."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.records import with_region_names
from ridehail_sumo.inputs.trips.trip_table import Sources
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.planning.steady_state import fluid_bound
from ridehail_sumo.results.cross_check import oracle_figures
from ridehail_sumo.results.summaries import TaskResult, worded
from ridehail_sumo.results.time_errors import chance_error, compare_times, weighted_error
from ridehail_sumo.tasks.replications import StudySettings, open_replications
from ridehail_sumo.tasks.simulation import build_policy
from ridehail_sumo.tasks.solve import solve
from ridehail_sumo.tasks.validate_records import validate_against_records
from sumo_kit.files import text_files
from sumo_kit.intervals import Interval, mean_interval, verdict, worst_verdict
from sumo_kit.terminal import OnProgress

_ORACLE_REPEATS = 3
_TIME_TOLERANCE = 0.05
# How far SUMO may be from the oracle: as a share of the oracle's figure, and in the figure's unit.
_TOLERANCES = {
    "utility_per_vehicle_hour": (0.03, 0),
    "mean_wait_s": (0.15, 0),
    "loss_share": (0, 0.02),
    "wait_probability": (0, 0.05),
    "empty_share": (0, 0.03),
    "occupied_share": (0, 0.03),
}


def validate(
    source: str | Path | Market,
    out: str | Path,
    *,
    policy: str = "fluid",
    seeds: int = 10,
    records: Sources | None = None,
    on_progress: OnProgress | None = None,
    **options: Any,
) -> TaskResult:
    """Give SUMO and the oracle the same riders, and judge each measure by their difference.

    The oracle keeps the market's own mean times, and takes only their spread from SUMO. Further
    keywords choose the roads and the engine, as in `run`. Each measure's ``outcome`` is pass, fail
    or inconclusive, and the summary's is the worst of them. The ``records`` are each run's figures.

    With trip ``records`` it judges the market against them instead, on the days that its fit did
    not see, and writes a report. ``reading`` says how they are written, as in `run`. The result's
    ``records`` are then the counts by hour and by zone.
    """
    limits = text_files.validate(StudySettings, {"seeds": seeds}, "option")
    if records is not None:
        return validate_against_records(source, out, records, policy, seeds, on_progress, options)
    options["source"] = source
    with open_replications(options, out, on_progress, needs_sumo=True) as study:
        market, run_options = study.market, study.options
        objective, hours = run_options.objective, run_options.hours
        plan = solve(market, policy=policy, objective=objective)
        runs, sumo = study.simulate(market, plan, range(seeds))
        pairs = compare_times(runs, market)
        times = MeasuredTimes.from_runs(runs, market).scaled(*_factors(pairs, len(market.regions)))
        acting = build_policy(plan, market, run_options)
        numbers = range(run_options.seed, run_options.seed + seeds)
        seeded = (run_options.model_copy(update={"seed": seed}) for seed in numbers)
        oracle = pd.DataFrame(
            [oracle_figures(market, acting, times, own, hours, _ORACLE_REPEATS) for own in seeded],
            dtype=float,
        )
        measures = {"travel_times": _judge_times(pairs)}
        for key, (share, amount) in _TOLERANCES.items():
            ours, theirs = sumo[key].fillna(0), oracle[key].fillna(0)
            measures[key] = _judge(ours, theirs, amount + share * abs(theirs.mean()))
        bound = fluid_bound(market, objective, run_options.warm_up_hours, hours)
        # Where demand changes, a policy may beat the steady states of the periods.
        if len(market.spans(0, hours * 3600)) == 1:
            measures["fluid_bound"] = _judge_bound(sumo.utility_per_vehicle_hour, bound)
        sides = {run_options.engine: sumo, "oracle": oracle}
        both = pd.concat(t.assign(seed=numbers, engine=engine) for engine, t in sides.items())
        text_files.write_csv(study.folder / "runs.csv", both)
        text_files.write_csv(study.folder / "times.csv", with_region_names(pairs, market.regions))
        outcome = worst_verdict(row["outcome"] for row in measures.values())
        found = {"passed": outcome == "pass", **worded(outcome), "measures": measures}
        summary = study.conclude(market, plan, found | {"fluid_bound": bound}, limits.model_dump())
    failures = [
        f"{key} is {row['sumo']:.4g} in SUMO and {row['model']:.4g} in the model: {row['outcome']}."
        for key, row in measures.items()
        if row["outcome"] != "pass"
    ]
    return TaskResult(summary, both.reset_index(drop=True), failures)


def _judge(sumo: pd.Series, model: pd.Series, tolerance: float) -> dict[str, Any]:
    return _row(sumo.mean(), model.mean(), mean_interval(sumo - model), tolerance)


def _row(sumo: float, model: float, difference: Interval, tolerance: float) -> dict[str, Any]:
    return {
        "sumo": float(sumo),
        "model": float(model),
        "difference": asdict(difference),
        "tolerance": float(tolerance),
        **worded(verdict(difference.low, difference.high, tolerance)),
    }


def _judge_bound(utility: pd.Series, bound: float) -> dict[str, Any]:
    found = _judge(utility, 0 * utility + bound, 0)
    return found | worded("fail" if found["difference"]["low"] > 0 else "pass")


def _judge_times(pairs: pd.DataFrame) -> dict[str, Any]:
    """Chance inflates an absolute error, so the true one lies below it, by up to that much."""
    error, chance = weighted_error(pairs), chance_error(pairs)
    sumo, model = np.average(pairs[["sumo_min", "model_min"]], axis=0, weights=pairs.trips)
    return _row(sumo, model, Interval(error, max(error - chance, 0), error), _TIME_TOLERANCE)


def _factors(pairs: pd.DataFrame, size: int) -> Floats:
    """Return what brings measured rides, and measured empty trips, to the model's means."""
    factors = np.ones((2, size, size))
    kind = (pairs.kind == "empty").astype(int)
    factors[kind, pairs.origin, pairs.destination] = pairs.model_min / pairs.sumo_min
    return factors
