"""The report of a comparison of controls."""

from pathlib import Path

from gcc_sumo.report.pages.in_place import TRIP_DELAY_METHOD
from gcc_sumo.report.pages.run import DELAY_METHOD
from gcc_sumo.report.pages.study import assumptions, before_and_after
from gcc_sumo.report.pages.tables import grade_cell
from gcc_sumo.results.before_after import movement_comparison
from gcc_sumo.results.service import level_of_service
from sumo_kit.files.text_files import write_csv
from sumo_kit.pages.comparison import arm_cell, write_comparison_page
from sumo_kit.pages.page import Section, Table
from sumo_kit.sweeps.comparison import ComparisonResult

_LEVEL_LABELS = {"scale": "demand (scale)", "share": "automated share"}


def write_comparison_report(folder: Path, result: ComparisonResult, *, out: Path) -> None:
    """Write movements.csv and report.html. The runs are in `out`."""
    summary, movements = result.summary, movement_comparison(out, result)
    write_csv(folder / "movements.csv", movements)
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
    write_comparison_page(
        folder,
        result,
        kind="Comparison of junction controls" + ", in place" * in_place,
        subject=summary["inputs"].get("scenario", {}).get("description") or summary["site"],
        level_label=_LEVEL_LABELS[result.grid.level],
        method=" ".join(method),
        sections=[
            Section("Level of service", [] if in_place else _grades(result)),
            Section("Each movement", before_and_after(movements, result.grid.arms)),
            Section("Assumptions", [assumptions(summary)]),
        ],
    )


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
