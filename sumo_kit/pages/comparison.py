"""The report of a comparison, which is alike in both products."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_kit.pages.comparison_chart import arm_colours, mean_cell, measure_figure
from sumo_kit.pages.page import (
    REPORT_FILE,
    Cell,
    Section,
    Table,
    Tone,
    Verdict,
    number,
    write_page,
)
from sumo_kit.sweeps.comparison import ComparisonResult
from sumo_kit.sweeps.grid import Grid, Measure

_MOST_FAILURES = 6
_MOST_COLUMNS = 6
_MOST_SEEDS = 10


def write_comparison_page(
    folder: Path,
    result: ComparisonResult,
    *,
    kind: str,
    subject: str,
    level_label: str,
    method: str,
    bound: Measure | None = None,
    sections: Sequence[Section] = (),
    assumptions: Mapping[str, str] | None = None,
) -> None:
    """Write report.html. `bound` is a measure to draw beside the first. `sections` are added."""
    grid, summary, failures = result.grid, result.summary, result.failures
    decided = any(finding["best"] for finding in summary["findings"])
    details = first_failures(result)
    if summary["runs_unsafe"]:
        details.append("Figures marked unsafe include such runs, and must not be used.")
    verdict = Verdict(
        "bad" if failures else "good" if decided else "plain",
        summary["verdict"],
        details + [finding["text"] for finding in summary["findings"]],
    )
    measured = [m for m in grid.measures if m.key in set(result.means.measure)]
    charts = [
        measure_figure(result, measure, level_label, bound if measure is grid.measures[0] else None)
        for measure in measured
        if measure.better is not None
    ]
    seeds = f"{len(grid.seeds)} seed{'s' * (len(grid.seeds) > 1)}"
    limits = f"Charts show the mean over {seeds}, with its 95% confidence interval."
    paired = (
        f"Each {grid.arm} minus the baseline ({grid.arms[0]}), seed by seed, with 95% limits. "
        "A coloured difference is clear of zero: green is better and red worse. "
        "differences.csv has all pairs."
    )
    shown = measured[:_MOST_COLUMNS]
    write_page(
        folder,
        summary,
        kind=kind,
        title=f"{subject}: {', '.join(grid.arms)}",
        verdict=verdict,
        assumptions=assumptions,
        notes=summary["notes"],
        sections=[
            Section("Results", charts, f"{method} {limits}"),
            Section("Means", [_means(result, shown)] * bool(shown)),
            *[Section("Paired differences", [_differences(result, shown)], paired)]
            * bool(len(result.differences)),
            *sections,
            Section("Runs", [_runs(result)]),
        ],
    )


def first_failures(result: ComparisonResult) -> list[str]:
    """Return as many failures as a reader can take in."""
    rest = len(result.failures) - _MOST_FAILURES
    return result.failures[:_MOST_FAILURES] + [f"runs.csv lists {rest} more."] * (rest > 0)


def summary_table(result: ComparisonResult) -> Table:
    """Return the means of the first two measures, for a terminal."""
    return _means(result, result.grid.measures[:2])


def arm_cell(grid: Grid, arm: str) -> Cell:
    """Return an arm's name beside the colour that it has in charts."""
    return Cell(arm, colour=arm_colours(grid)[arm])


def _means(result: ComparisonResult, measures: Sequence[Measure]) -> Table:
    grid, rows = result.grid, []
    for level, arm, by_measure in _grouped(grid, result.means):
        first = next(iter(by_measure.values()))
        cells = [
            mean_cell(m, by_measure[m.key]) if m.key in by_measure else number(None)
            for m in measures
        ]
        count = max(row["runs"] for row in by_measure.values())
        runs = Cell(f"{count}, unsafe", tone="bad") if first["unsafe_runs"] else str(count)
        rows.append([arm_cell(grid, arm), f"{level:g}", runs, *cells])
    caption = (
        "After ± stands the half-width of the 95% confidence interval. One that is cut to the "
        "possible values is given in brackets."
    )
    return Table([*_labels(grid), "Runs", *(m.title for m in measures)], rows, caption=caption)


def _differences(result: ComparisonResult, measures: Sequence[Measure]) -> Table:
    grid, measures = result.grid, [m for m in measures if m.better]

    def cell(measure: Measure, row: dict[str, Any] | None) -> str | Cell:
        if row is None:
            return number(None)
        change = mean_cell(measure, row, is_change=True)
        if row["verdict"] == "unclear":
            return change
        return replace(change, tone="good" if row["verdict"] == measure.better else "bad")

    against = result.differences[result.differences.baseline == grid.arms[0]]
    rows = [
        [arm_cell(grid, arm), f"{level:g}", *(cell(m, own.get(m.key)) for m in measures)]
        for level, arm, own in _grouped(grid, against)
    ]
    return Table([*_labels(grid), *(m.title for m in measures)], rows)


def _grouped(grid: Grid, table: pd.DataFrame) -> list[tuple[float, str, dict[str, Any]]]:
    """Return each level and arm, in order, with its rows by measure."""
    groups: dict[tuple[float, int], dict[str, Any]] = {}
    for row in table.to_dict("records"):
        place = row[grid.level], grid.arms.index(row[grid.arm])
        groups.setdefault(place, {})[row["measure"]] = row
    return [(level, grid.arms[k], groups[level, k]) for level, k in sorted(groups)]


def _runs(result: ComparisonResult) -> Table:
    grid, measure = result.grid, result.grid.measures[0]

    def cell(row: dict[str, Any]) -> Cell:
        if row["status"] == "failed":
            return Cell("failed", tone="warning")
        text = number(None) if math.isnan(row[measure.key]) else measure.show(row[measure.key])
        tone: Tone | None = "bad" if row["status"] == "unsafe" else None
        return Cell(text, tone=tone, link=f"{row['folder']}/{REPORT_FILE}")

    shown = result.runs[result.runs.seed.isin(grid.seeds[:_MOST_SEEDS])]
    rows: list[list[str | Cell]] = [
        [arm_cell(grid, arm), f"{level:g}", *map(cell, own.to_dict("records"))]
        for level, at_level in shown.groupby(grid.level)
        for arm, own in at_level.groupby(grid.arm, sort=False)
    ]
    seeds = [f"Seed {seed}" for seed in grid.seeds[:_MOST_SEEDS]]
    rest = " runs.csv has the other seeds." * (len(grid.seeds) > _MOST_SEEDS)
    caption = f"{measure.title}. Each figure links to its run's report, in the folder runs.{rest}"
    return Table([*_labels(grid), *seeds], rows, caption=caption)


def _labels(grid: Grid) -> list[str]:
    return [grid.arm.capitalize(), grid.level.capitalize()]
