"""Bring a market's travel times into line with SUMO's, which depend on the plan in turn."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.records import Records, with_region_names
from ridehail_sumo.model.market import Market, usable_minutes
from ridehail_sumo.planning.steady_state import fluid_bound
from ridehail_sumo.results.summaries import TaskResult
from ridehail_sumo.results.time_errors import (
    chance_error,
    compare_times,
    time_ratio,
    weighted_error,
)
from ridehail_sumo.tasks.replications import StudySettings, open_replications
from ridehail_sumo.tasks.solve import solve
from sumo_kit.files.text_files import validate, write_csv, write_json
from sumo_kit.terminal import OnProgress

_ROUNDS_POOLED = 3
# Far from the seeds that validate uses, so that it tests on other riders.
_FIRST_SEED = 1000


class _Limits(StudySettings):
    rounds: Annotated[int, Field(ge=1, le=50)]
    tolerance: Annotated[float, Field(gt=0, lt=1)]


def calibrate(
    source: str | Path | Market,
    out: str | Path,
    *,
    policy: str = "fluid",
    seeds: int = 5,
    rounds: int = 6,
    tolerance: float = 0.04,
    on_progress: OnProgress | None = None,
    **options: Any,
) -> TaskResult:
    """Solve, drive in SUMO, take over the measured times, and repeat until they hold.

    Each round drives ``seeds`` new sets of riders. The times hold once their flow-weighted error
    is within ``tolerance``. Further keywords choose the roads and the engine, as in `run`. Writes
    ``out/market.toml`` and its policy. The ``records`` are the last round's times by pair.
    """
    limits = validate(_Limits, {"seeds": seeds, "rounds": rounds, "tolerance": tolerance}, "option")
    options["source"] = source
    with open_replications(options, out, on_progress, needs_sumo=True) as study:
        market, objective, hours = study.market, study.options.objective, study.options.hours
        history, batches = [], []
        for number in range(rounds):
            plan = solve(market, policy=policy, objective=objective)
            first = _FIRST_SEED + number * seeds
            runs, figures = study.simulate(market, plan, range(first, first + seeds))
            batches.append(runs)
            pairs = compare_times(runs, market)
            history.append(
                {
                    "round": number + 1,
                    "time_error": weighted_error(pairs),
                    "chance_error": chance_error(pairs),
                    "time_ratio": time_ratio(pairs),
                    "fluid_bound": fluid_bound(market, objective, 0, hours),
                    "utility_per_vehicle_hour": float(figures.utility_per_vehicle_hour.mean()),
                }
            )
            # The first round followed a plan for the wrong times, so later ones leave it out.
            pooled = [run for batch in (batches[1:] or batches)[-_ROUNDS_POOLED:] for run in batch]
            market, times = _updated(market, pooled)
            if stable := history[-1]["time_error"] <= tolerance:
                break
        pairs = with_region_names(pairs, market.regions)
        failures = [] if stable else [_advice(history[-1], tolerance)]
        write_csv(study.folder / "times.csv", pairs)
        write_json(study.folder / "measured_times.json", times.model_dump())
        plan = solve(market, policy=policy, objective=objective)
        found = {
            "warnings": failures,
            "stable": stable,
            "time_error": history[-1]["time_error"],
            "fluid_bound": fluid_bound(market, objective, 0, hours),
            "rounds": history,
        }
        return TaskResult(study.conclude(market, plan, found, limits.model_dump()), pairs, failures)


def _updated(market: Market, runs: list[Records]) -> tuple[Market, MeasuredTimes]:
    """Take the measured means. A pair that nobody drove is scaled as the others were."""
    pairs, times = compare_times(runs, market), MeasuredTimes.from_runs(runs, market)
    rides = market.ride_hours * 60 * time_ratio(pairs[pairs.kind == "ride"])
    empty = market.relocation_hours * 60 * time_ratio(pairs[pairs.kind == "empty"])
    return times.apply_to(market.with_times(usable_minutes(rides), usable_minutes(empty))), times


def _advice(last: dict[str, float], tolerance: float) -> str:
    remedy = "Raise --rounds, and look for a growing jam with run --gui."
    if last["chance_error"] > 0.7 * tolerance:
        remedy = f"Chance alone gives {last['chance_error']:.1%}: raise --seeds or --hours."
    return f"The times did not settle: the last error was {last['time_error']:.1%}. {remedy}"
