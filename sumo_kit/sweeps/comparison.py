"""Run a comparison, and write its tables, summary and report."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.result import Result
from sumo_kit.sweeps.grid import Grid
from sumo_kit.sweeps.running import RunOutcome, Task, Where, run_tasks
from sumo_kit.sweeps.statistics import difference_table, mean_table, rankings, run_table
from sumo_kit.sweeps.store import RunStore
from sumo_kit.terminal import OnProgress


@dataclass(frozen=True, kw_only=True)
class ComparisonResult(Result):
    """What `compare` wrote: the summary, and the tables runs.csv, means.csv, differences.csv."""

    summary: dict[str, Any]
    runs: pd.DataFrame
    means: pd.DataFrame
    differences: pd.DataFrame
    grid: Grid

    @cached_property
    def records(self) -> pd.DataFrame:
        """The table `runs`. `failures` names those that were not finished, or were unsafe."""
        return self.runs


def run_comparison(
    grid: Grid,
    tasks: Iterable[Task],
    *,
    out: Path,
    study: str,
    where: Where,
    about: Mapping[str, Any],
    write_report: Callable[[Path, ComparisonResult], None],
    on_progress: OnProgress | None,
) -> ComparisonResult:
    """Do a grid's tasks. `study` is the digest of their common inputs; `about` joins the summary.

    A run that fails is reported on standard error at once, since the rest may take hours.
    """
    count, told = 0, set()

    def on_ended(run: RunOutcome) -> None:
        nonlocal count
        count += 1
        if run.error is not None and (run.arm, run.error) not in told:
            told.add((run.arm, run.error))
            name = grid.name(run.arm, run.level, run.seed)
            print(f"Failed: {name}: {run.error}", file=sys.stderr)
        if on_progress:
            on_progress(count / len(grid))

    ended = run_tasks(grid, tasks, RunStore(out, study), where, on_ended)
    runs = run_table(grid, ended)
    means, differences = mean_table(grid, runs), difference_table(grid, runs)
    found = rankings(grid, runs)
    results = {
        "failures": [
            f"{grid.name(row[grid.arm], row[grid.level], row['seed'])}: {row['message']}"
            for row in runs[runs.status != "ok"].to_dict("records")
        ],
        "verdict": _headline(grid, runs, found),
        "findings": found,
        **about,
        "seeds": list(grid.seeds),
        "runs": len(runs),
        "runs_failed": int(runs.status.eq("failed").sum()),
        "runs_unsafe": int(runs.status.eq("unsafe").sum()),
        "runs_resumed": sum(run.resumed for run in ended),
        "means": _records(means),
        "differences": _records(differences),
        "notes": [*about.get("notes", ()), *_notes(grid, ended), *_unvaried(grid, means)],
    }
    tables = {"runs": runs, "means": means, "differences": differences}
    with run_folder(out) as folder:
        for name, table in tables.items():
            write_csv(folder / f"{name}.csv", table)
        result = ComparisonResult(summary=write_summary(folder, results), grid=grid, **tables)
        write_report(folder, result)
    return result


def _headline(grid: Grid, runs: pd.DataFrame, found: Sequence[dict[str, Any]]) -> str:
    for status, what in ("unsafe", "failed a safety check"), ("failed", "could not be finished"):
        if len(bad := runs[runs.status == status]):
            arms = _joined(list(bad[grid.arm].unique()))
            return f"{len(bad)} of {len(runs)} runs {what}, under {arms}."
    measure = grid.measures[0]
    goal = f"the {'lowest' if measure.better == 'lower' else 'highest'} {measure.label.lower()}"
    wins: dict[str, list[str]] = {}
    for ranking in found:
        if ranking["best"] is not None:
            wins.setdefault(ranking["best"], []).append(f"{ranking[grid.level]:g}")
    if len(grid.arms) == 1:
        return f"Every run of {grid.arms[0]} was finished."
    if len(grid.seeds) == 1:
        return f"One seed cannot tell which {grid.arm} has {goal}."
    if not wins:
        return f"No {grid.arm} clearly has {goal}."
    (first, levels), *others = wins.items()
    if len(levels) == len(grid.levels):
        return f"{first} has {goal}" + f" at every {grid.level} tested" * (len(levels) > 1) + "."
    parts = [f"{first} has {goal} at {grid.level} {_joined(levels)}"]
    parts += [f"{arm} at {_joined(own)}" for arm, own in others]
    undecided = sum(map(len, wins.values())) < len(grid.levels)
    return "; ".join(parts) + f"; elsewhere no {grid.arm} is clearly ahead" * undecided + "."


def _notes(grid: Grid, ended: Sequence[RunOutcome]) -> list[str]:
    """Say each of the runs' own notes once, though its figures may vary from run to run."""
    alike: dict[str, list[tuple[RunOutcome, str]]] = {}
    for run in ended:
        for note in run.figures.get("notes", ()):
            alike.setdefault(re.sub(r"[\d.,]+", "", note), []).append((run, note))
    notes = []
    for own in alike.values():
        (first, text), runs = own[0], {(run.arm, run.level, run.seed) for run, _ in own}
        if len({note for _, note in own}) == 1 and len(runs) == len(grid):
            notes.append(text)
            continue
        arms = _joined(list(dict.fromkeys(run.arm for run, _ in own)))
        more = f" Likewise in {len(runs)} runs in all, under {arms}." * (len(runs) > 1)
        notes.append(f"{grid.name(first.arm, first.level, first.seed)}: {text}{more}")
    return notes


def _unvaried(grid: Grid, means: pd.DataFrame) -> list[str]:
    """Warn of limits that have no width because the seed changes nothing."""
    own = means[(means.measure == grid.measures[0].key) & (means.high - means.low < 1e-9)]
    if own.empty:
        return []
    return [
        f"Every seed gave the same figure under {_joined(list(own[grid.arm].unique()))}, as "
        "happens when the demand is a fixed list. Those limits say nothing of other days."
    ]


def _joined(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def _records(table: pd.DataFrame) -> list[dict[str, Any]]:
    return list(table.astype(object).where(table.notna(), None).to_dict("records"))
