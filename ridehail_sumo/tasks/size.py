"""How many taxis a market needs at its planned prices: by Theorem 4, and by search."""

from collections.abc import Callable
from dataclasses import asdict
from itertools import count
from math import ceil
from pathlib import Path
from typing import Annotated, Any

import pandas as pd
from pydantic import Field

from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.model.market import MAX_FLEET, Market
from ridehail_sumo.model.options import MAX_VEHICLE_HOURS
from ridehail_sumo.planning import SIZING_CYCLE_SHARE
from ridehail_sumo.planning.fleet_size import resize, theorem_fleet
from ridehail_sumo.results.summaries import TaskResult
from ridehail_sumo.tasks.replications import StudySettings, open_replications
from ridehail_sumo.tasks.solve import solve
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate, write_csv
from sumo_kit.intervals import ANY_VALUE, NOT_NEGATIVE, SHARE, mean_interval
from sumo_kit.terminal import OnProgress

_MEASURES = {
    "wait_probability": SHARE,
    "loss_share": SHARE,
    "mean_wait_s": NOT_NEGATIVE,
    "utility_per_vehicle_hour": ANY_VALUE,
}
_WARM_UP_HOURS = _MEASURED_HOURS = 3.0
_MOST_GROWTH = 8
_CLOSE = 0.7
_Share = Annotated[float, Field(gt=0, lt=1)]


class _Criteria(StudySettings):
    epsilon: Annotated[float, Field(ge=0, le=0.5)]
    max_wait_probability: _Share | None
    max_loss: _Share | None
    max_mean_wait_s: Annotated[float, Field(gt=0)] | None


def size(
    source: str | Path | Market,
    out: str | Path,
    *,
    epsilon: float = 0.1,
    max_wait_probability: float | None = None,
    max_loss: float | None = None,
    max_mean_wait_s: float | None = None,
    cycle_share: float = SIZING_CYCLE_SHARE,
    seeds: int = 20,
    on_progress: OnProgress | None = None,
    **options: Any,
) -> TaskResult:
    """Simulate the fleet of Theorem 4 and, given targets, find the least fleet that meets them.

    Demand and prices stay those of the market's own fleet. A target is met when the upper end of
    its 95% interval is within it. Further keywords choose the roads and the engine, as in `run`,
    but the engine is the oracle by default. Writes the market and the policy for the fleet found.
    The ``records`` list every fleet that was tried.
    """
    targets = {
        "wait_probability": max_wait_probability,
        "loss_share": max_loss,
        "mean_wait_s": max_mean_wait_s,
    }
    given = dict(zip(_Criteria.model_fields, (seeds, epsilon, *targets.values()), strict=True))
    criteria = validate(_Criteria, given, "option")
    wanted = {key: target for key, target in targets.items() if target is not None}
    options = {key: value for key, value in options.items() if value is not None}
    options = _usual_options(source, options) | options | {"source": source}
    with open_replications(options, out, on_progress, needs_sumo=False) as study:
        market, hours, trials = study.market, study.options.hours, []
        plan = solve(market, objective=study.options.objective, cycle_share=cycle_share)

        def trial(fleet: int, batch: int = 0) -> dict[str, Any]:
            sized, own_plan = resize(market, plan, fleet)
            _, figures = study.simulate(sized, own_plan, range(batch * seeds, (batch + 1) * seeds))
            found = {
                key: asdict(mean_interval(figures[key].fillna(0), possible))
                for key, possible in _MEASURES.items()
            }
            # With nobody picked up there is no wait to average, and no target is met.
            met = figures.served.any() and all(found[key]["high"] <= wanted[key] for key in wanted)
            trials.append({"fleet": fleet, "batch": batch, "meets_targets": bool(met), **found})
            return trials[-1]

        theorem = trial(theorem_fleet(market, plan, epsilon))
        most = min(_MOST_GROWTH * theorem["fleet"], MAX_FLEET, int(MAX_VEHICLE_HOURS / hours))
        least = _least_fleet(trial, theorem, most, wanted) if wanted else None
        table = pd.json_normalize(trials, sep="_")
        write_csv(study.folder / "trials.csv", table)
        found = {
            "warnings": _warnings(least, wanted),
            "market_size": market.fleet,
            "busy_taxis": market.fleet * max(part.planned_busy_share for part in plan.by_period()),
            "theorem_4": theorem,
            "least": least,
            "targets": wanted,
        }
        settings = criteria.model_dump() | {"cycle_share": cycle_share}
        chosen = resize(market, plan, (least or theorem)["fleet"])
        return TaskResult(study.conclude(*chosen, found, settings), table)


def _warnings(least: dict[str, Any] | None, wanted: dict[str, float]) -> list[str]:
    if least is None or any(least[key]["mean"] >= _CLOSE * wanted[key] for key in wanted):
        return []
    return ["The fleet leaves a wide margin for chance. More --seeds may confirm a smaller one."]


def _usual_options(source: str | Path | Market, given: dict[str, Any]) -> dict[str, Any]:
    """Measure a steady market after a warm-up, and one with periods through all of them."""
    market = load_market(source)
    if market.periods or "hours" in given:
        return {"engine": "oracle", "hours": market.usual_hours}
    warm_up = given.get("warm_up_hours", _WARM_UP_HOURS)
    return {"engine": "oracle", "hours": warm_up + _MEASURED_HOURS, "warm_up_hours": warm_up}


def _least_fleet(
    trial: Callable[[int, int], dict[str, Any]],
    first: dict[str, Any],
    most: int,
    wanted: dict[str, float],
) -> dict[str, Any]:
    """Bisect on one batch of seeds, and confirm on new ones, adding taxis until that succeeds."""

    def grown(last: dict[str, Any], factor: float) -> int:
        if last["fleet"] >= most:
            key = max(wanted, key=lambda key: last[key]["high"] / wanted[key])
            raise InputError(
                f"Even {last['fleet']:,} taxis give a {key} of up to {last[key]['high']:.3g}, "
                f"against the target of {wanted[key]:g}. Relax it, or raise --seeds or --warm-up."
            )
        return min(most, ceil(float(last["fleet"]) * factor))

    too_few, last = 0, first
    while not last["meets_targets"]:
        too_few, last = last["fleet"], trial(grown(last, 1.5), 0)
    enough = last["fleet"]
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if trial(middle, 0)["meets_targets"]:
            enough = middle
        else:
            too_few = middle
    batches = count(1)
    while not (last := trial(enough, batch := next(batches)))["meets_targets"]:
        enough = grown(last, 1 + 0.005 * batch)
    return last
