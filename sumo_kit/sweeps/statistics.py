"""From the runs of a comparison to means, paired differences and a verdict."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from sumo_kit.intervals import ANY_VALUE, Range, mean_interval
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.running import RunOutcome

_LIMITS = ("mean", "low", "high")


def run_table(grid: Grid, ended: Sequence[RunOutcome]) -> pd.DataFrame:
    """Return one row a run. Its status is ok, unsafe or failed."""
    rows = []
    for run in ended:
        failures, failed = run.figures.get("failures", []), run.error is not None
        rows.append(
            {
                grid.arm: run.arm,
                grid.level: run.level,
                "seed": run.seed,
                "status": "failed" if failed else "unsafe" if failures else "ok",
                **{measure.key: run.figures.get(measure.key) for measure in grid.measures},
                "message": run.error or "; ".join(failures),
                "folder": "" if failed else grid.folder(run.arm, run.level, run.seed),
            }
        )
    return pd.DataFrame(rows).astype({measure.key: float for measure in grid.measures})


def mean_table(grid: Grid, runs: pd.DataFrame) -> pd.DataFrame:
    """Return each measure's mean over the seeds, with its 95% limits."""
    unsafe = runs.status.eq("unsafe").groupby([runs[grid.arm], runs[grid.level]]).sum()
    rows = [
        (
            arm,
            level,
            measure.key,
            len(values),
            unsafe[arm, level],
            *_limits(values, measure.possible),
        )
        for measure, level, by_arm in _samples(grid, runs)
        for arm, values in by_arm.items()
    ]
    columns = [grid.arm, grid.level, "measure", "runs", "unsafe_runs", *_LIMITS]
    return pd.DataFrame(rows, columns=columns)


def difference_table(grid: Grid, runs: pd.DataFrame) -> pd.DataFrame:
    """Return each arm less each one named before it, seed by seed, where both have the seed."""
    rows = []
    for measure, level, by_arm in _samples(grid, runs):
        for baseline, arm in itertools.combinations(by_arm, 2):
            if paired := _paired(by_arm[arm], by_arm[baseline]):
                mean, low, high = _limits(paired, measure.possible_change)
                sign = "lower" if high < 0 else "higher" if low > 0 else "unclear"
                rows.append((arm, baseline, level, measure.key, len(paired), mean, low, high, sign))
    columns = [grid.arm, "baseline", grid.level, "measure", "pairs", *_LIMITS, "verdict"]
    return pd.DataFrame(rows, columns=columns)


def rankings(grid: Grid, runs: pd.DataFrame) -> list[dict[str, Any]]:
    """Rank the arms at each level. One is best if it is safe, and clearly ahead of every other."""
    found = []
    for measure, level, by_arm in _samples(grid, runs):
        if measure is grid.measures[0] and by_arm:
            unsafe = runs[(runs.status == "unsafe") & (runs[grid.level] == level)][grid.arm]
            best, text = _ranked(measure, by_arm, set(unsafe))
            sentence = f"At {grid.level} {level:g}, {text}."
            found.append({grid.level: level, "best": best, "text": sentence})
    return found


def _ranked(
    measure: Measure, by_arm: dict[str, dict[int, float]], unsafe: set[str]
) -> tuple[str | None, str]:
    sign, unit = 1 if measure.better == "lower" else -1, f" {measure.unit}".rstrip()
    means = {arm: _limits(values)[0] for arm, values in by_arm.items()}
    first, *others = sorted(means, key=lambda arm: sign * means[arm])
    named = {arm: f"{arm} (unsafe)" if arm in unsafe else arm for arm in means}
    text = f"{measure.label.lower()} is {measure.show(means[first])}{unit} under {named[first]}"
    if not others:
        return None, text
    leads = [
        _limits({seed: sign * d for seed, d in _paired(by_arm[arm], by_arm[first]).items()})
        for arm in others
    ]
    text += f" and {measure.show(means[others[0]])} under {named[others[0]]}"
    text += ", the next best" * (len(others) > 1)
    lead, low, high = leads[0]
    if not math.isnan(low):
        limits = f"{measure.show(low)} to {measure.show(high)}"
        text += f": a lead of {measure.show(lead)} (95% limits {limits})"
    return first if first not in unsafe and all(low > 0 for _, low, _ in leads) else None, text


def _samples(
    grid: Grid, runs: pd.DataFrame
) -> Iterator[tuple[Measure, float, dict[str, dict[int, float]]]]:
    """Yield each measure and level, with each arm's values by seed."""
    rows: list[dict[Any, Any]] = runs.to_dict("records")
    for measure in grid.measures:
        found: dict[float, dict[str, dict[int, float]]] = {x: {} for x in sorted(grid.levels)}
        for row in rows:
            if not math.isnan(value := row[measure.key]):
                found[row[grid.level]].setdefault(row[grid.arm], {})[row["seed"]] = value
        yield from ((measure, level, by_arm) for level, by_arm in found.items())


def _paired(own: dict[int, float], other: dict[int, float]) -> dict[int, float]:
    return {seed: value - other[seed] for seed, value in own.items() if seed in other}


def _limits(values: dict[int, float], possible: Range = ANY_VALUE) -> tuple[float, float, float]:
    """Return the mean and its limits. What too few values cannot give is NaN."""
    if len(values) < 2:
        return next(iter(values.values()), math.nan), math.nan, math.nan
    interval = mean_interval(values.values(), possible)
    return interval.mean, interval.low, interval.high
