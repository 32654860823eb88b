"""The report of a comparison of policies."""

from pathlib import Path

from ridehail_sumo.report.console import engine_name
from sumo_kit.pages.comparison import write_comparison_page
from sumo_kit.sweeps.comparison import ComparisonResult


def write_comparison_report(folder: Path, result: ComparisonResult) -> None:
    """Write report.html."""
    summary, grid = result.summary, result.grid
    engine = engine_name(summary["engine"])
    method = (
        f"The objective is {summary['objective']}. Each run is {summary['hours']:g} h in {engine}"
    )
    if summary["warm_up_hours"]:
        method += f", of which the first {summary['warm_up_hours']:g} h are left out"
    write_comparison_page(
        folder,
        result,
        kind="Comparison of fleet policies",
        subject=summary["market"] + " (synthetic demand)" * summary["synthetic"],
        level_label="fleet size" if grid.level == "fleet" else "demand (scale)",
        method=f"{method}. One seed gives every policy the same potential riders.",
        bound=next(measure for measure in grid.measures if measure.key == "fluid_bound"),
    )
