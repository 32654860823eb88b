"""The report of a comparison of controls."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from gcc_sumo.report.assumptions import assumptions_of
from gcc_sumo.report.pages.audit import TIMES, incident_tables, time_figure
from gcc_sumo.report.pages.in_place import TRIP_DELAY_METHOD
from gcc_sumo.report.pages.run import DELAY_METHOD
from gcc_sumo.report.pages.study import assumptions, before_and_after
from gcc_sumo.report.pages.tables import COUNTS, EXTREMES, count_cell, grade_cell
from gcc_sumo.results.before_after import movement_comparison
from gcc_sumo.results.service import level_of_service
from gcc_sumo.results.stored_result import read_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.pages.comparison import arm_cell, write_comparison_page
from sumo_kit.pages.page import REPORT_FILE, Cell, Figure, Section, Table, number
from sumo_kit.sweeps.comparison import ComparisonResult

_LEVEL_LABELS = {"scale": "demand (scale)", "share": "automated share"}


def write_comparison_report(folder: Path, result: ComparisonResult, *, out: Path) -> None:
    """Write movements.csv and report.html. The runs are in `out`."""
    summary, movements = result.summary, movement_comparison(out, result)
    write_csv(folder / "movements.csv", movements)
    finished = result.runs[result.runs.status != "failed"].to_dict("records")
    runs = [
        row | read_summary(out / row["folder"]) | {"control": row["control"]} for row in finished
    ]
    in_place = summary.get("in_place", False)
    method = [
        TRIP_DELAY_METHOD if in_place else DELAY_METHOD,
        "One seed gives every control the same demand.",
    ]
    if summary["warm_up_s"]:
        method.append(f"Delays and counts leave out the first {summary['warm_up_s']:g} s.")
    if summary["engine"] == "oracle":
        method.append("These figures are from the oracle, a queueing model that checks no safety.")
    elif not result.failures:
        method.append("No run failed a safety check.")
    assumed = assumptions_of(runs)
    if unlawful := dict.fromkeys(run["control"] for run in runs if run.get("signal_violations")):
        assumed["Signal limits"] += f"\nThe signal broke them under {', '.join(unlawful)}."
    write_comparison_page(
        folder,
        result,
        kind="Comparison of junction controls" + ", in place" * in_place,
        subject=summary["inputs"].get("scenario", {}).get("description") or summary["site"],
        level_label=_LEVEL_LABELS[result.grid.level],
        method=" ".join(method),
        assumptions=assumed,
        sections=[
            *_audit(result, runs),
            Section("Level of service", [] if in_place else _grades(result)),
            Section("Each movement", before_and_after(movements, result.grid.arms)),
            Section("Other assumptions", [assumptions(summary)]),
        ],
    )


def _audit(result: ComparisonResult, runs: list[dict[Any, Any]]) -> list[Section]:
    """Set the controls' audits side by side, at each level over all its seeds."""
    grid, audited = result.grid, [run for run in runs if "safety_measures" in run]
    blocks: list[Table | Figure] = []
    for level in sorted({run[grid.level] for run in audited}):
        here = [run for run in audited if run[grid.level] == level]
        arms = {arm: [run for run in here if run["control"] == arm] for arm in grid.arms}
        where = f"at {grid.level} {level:g}"
        blocks.append(_safety({arm: own for arm, own in arms.items() if own}, f"All seeds {where}"))
        for key in TIMES:
            pairs = {
                arm: [x for run in own for x in run["safety_measures"][key].values()]
                for arm, own in arms.items()
            }
            if figure := time_figure(key, pairs):
                blocks.append(replace(figure, title=f"{figure.title} {where}"))
    incidents = [
        (Cell(name, link=f"{run['folder']}/{REPORT_FILE}"), incident)
        for run in audited
        for name in [grid.name(run["control"], run[grid.level], run["seed"])]
        for incident in run["incidents"]
    ]
    text = "These include the warm-up. Each run's report divides them by kind of road user."
    return [
        Section("Safety and comfort", blocks, text * bool(blocks)),
        Section("Incidents", incident_tables(incidents)),
    ]


def _safety(arms: dict[str, list[dict[Any, Any]]], title: str) -> Table:
    def worst(own: list[dict[Any, Any]], key: str, unit: str) -> str:
        values = [run[key] for run in own if run.get(key) is not None]
        return number((min if key.startswith("min") else max)(values, default=None), 2, unit)

    extremes = EXTREMES | {"max_braking_m_s2": ("Braking", "m/s²")}
    rows: list[list[str | Cell]] = [
        [label, *(count_cell(own, key) for own in arms.values())]
        for key, (label, _) in COUNTS.items()
    ]
    rows += [
        [f"{label}, worst", *(worst(own, key, unit) for own in arms.values())]
        for key, (label, unit) in extremes.items()
        if any(run.get(key) is not None for own in arms.values() for run in own)
    ]
    caption = "A red count includes incidents that are blamed on the control."
    return Table(["", *arms], rows, title, caption)


def _grades(result: ComparisonResult) -> list[Table]:
    grid, delays = result.grid, result.means[result.means.measure == "mean_delay_s"]
    grades = {
        (row["control"], row[grid.level]): level_of_service(row["mean"])
        for row in delays.to_dict("records")
    }
    unserved = result.runs[result.runs.vehicles_unserved > 0]
    grades |= dict.fromkeys(zip(unserved.control, unserved[grid.level], strict=True), "F")
    levels = sorted(grid.levels)
    rows = [
        [arm_cell(grid, arm), *(grade_cell(grades.get((arm, x))) for x in levels)]
        for arm in grid.arms
    ]
    caption = (
        "The junction's mean delay, graded by the Highway Capacity Manual's limits for signals."
    )
    return [
        Table(
            ["Control", *(f"{grid.level.capitalize()} {x:g}" for x in levels)],
            rows,
            caption=caption,
        )
    ] * bool(grades)
