"""Test whether a market's model describes what SUMO does."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.engine.simulation import TRIP_TIME_SHAPE
from ridehail_sumo.market import Market
from ridehail_sumo.measured import MeasuredTimes
from ridehail_sumo.metrics import mean_figures
from ridehail_sumo.oracles.queueing import simulate_queues
from ridehail_sumo.planning.solve import fluid_bound, solve
from ridehail_sumo.policies.build import policy_from_plan
from ridehail_sumo.setting import split_options
from ridehail_sumo.studies.bench import Seeds, open_bench
from ridehail_sumo.studies.time_errors import chance_error, compare_times, named, weighted_error
from ridehail_sumo.tables import Floats, Frozen
from sumo_kit.files import text_files
from sumo_kit.files.run_folder import write_summary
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


class _Limits(Frozen):
    seeds: Seeds


def validate(
    source: str | Path | Market,
    out: str | Path,
    *,
    policy: str = "fluid",
    seeds: int = 10,
    on_progress: OnProgress | None = None,
    **options: Any,
) -> dict[str, Any]:
    """Give SUMO and the oracle the same riders, and judge each measure by their difference.

    The oracle keeps the market's own mean times, and takes only their spread from SUMO. Further
    keywords choose the roads and the engine, as in `run`. The summary's ``passed`` is true if
    every measure's verdict is ``pass``.
    """
    limits = text_files.validate(_Limits, {"seeds": seeds}, "option")
    setting, run_options = split_options(source, options, needs_sumo=True)
    objective, hours = run_options.objective, run_options.hours
    with open_bench(setting, run_options, out, on_progress) as (bench, market):
        plan = solve(market, policy=policy, objective=objective)
        runs, sumo = bench.simulate(market, plan, range(seeds))
        pairs = compare_times(runs, market)
        times = MeasuredTimes.from_runs(runs, market).scaled(*_factors(pairs, len(market.regions)))
        acting = policy_from_plan(plan, market, trip_time_shape=TRIP_TIME_SHAPE)

        def twin(seed: int, repeat: int) -> dict[str, Any]:
            records = simulate_queues(
                market, acting, hours=hours, seed=seed, travel_times=times, repeat=repeat
            )
            return bench.measure(records, market)

        numbers = range(run_options.seed, run_options.seed + seeds)
        oracle = pd.DataFrame(
            [mean_figures([twin(seed, n) for n in range(_ORACLE_REPEATS)]) for seed in numbers],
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
        both = [
            t.assign(seed=numbers, engine=e)
            for t, e in ((sumo, run_options.engine), (oracle, "oracle"))
        ]
        text_files.write_csv(bench.folder / "runs.csv", pd.concat(both))
        text_files.write_csv(bench.folder / "times.csv", named(pairs, market))
        verdicts = {found["verdict"] for found in measures.values()}
        summary = {
            **bench.conclude(market, plan, []),
            "passed": verdicts == {"pass"},
            "verdict": worst_verdict(verdicts),
            "measures": measures,
            "fluid_bound": bound,
            "inputs": setting.describe() | run_options.model_dump() | limits.model_dump(),
        }
        return write_summary(bench.folder, summary)


def _judge(sumo: pd.Series, model: pd.Series, tolerance: float) -> dict[str, Any]:
    return _row(sumo.mean(), model.mean(), mean_interval(sumo - model), tolerance)


def _row(sumo: float, model: float, difference: Interval, tolerance: float) -> dict[str, Any]:
    return {
        "sumo": float(sumo),
        "model": float(model),
        "difference": asdict(difference),
        "tolerance": float(tolerance),
        "verdict": verdict(difference.low, difference.high, tolerance, otherwise="unsure"),
    }


def _judge_bound(utility: pd.Series, bound: float) -> dict[str, Any]:
    found = _judge(utility, 0 * utility + bound, 0)
    return found | {"verdict": "fail" if found["difference"]["low"] > 0 else "pass"}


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
