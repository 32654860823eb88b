"""The report of a comparison of policies."""

from pathlib import Path
from typing import Any

from ridehail_sumo.report.console import engine_name
from sumo_kit.pages.comparison import arm_cell, write_comparison_page
from sumo_kit.pages.comparison_chart import mean_cell
from sumo_kit.pages.page import Cell, Section, Table, number
from sumo_kit.sweeps.comparison import ComparisonResult
from sumo_kit.sweeps.grid import Measure

_PARTS = {
    "Lead": "utility_per_vehicle_hour",
    "from prices": "gain_from_prices",
    "from relocation": "utility_at_steady_prices",
}
_LEADS = (
    "The transient optimum is the most that a fleet without chance earns in this same run. The "
    "lead is in utility, over the baseline. Its part from relocation is what "
    "remains when both policies post the prices of the steady-state optimum."
)


def write_comparison_report(folder: Path, result: ComparisonResult) -> None:
    """Write report.html."""
    summary, grid = result.summary, result.grid
    engine = engine_name(summary["engine"])
    method = (
        f"The objective is {summary['objective']}. Each run is {summary['hours']:g} h in {engine}"
    )
    if summary["warm_up_hours"]:
        method += f", of which the first {summary['warm_up_hours']:g} h are left out"
    leads = lead_table(result)
    write_comparison_page(
        folder,
        result,
        kind="Comparison of fleet policies",
        subject=summary["market"] + " (synthetic demand)" * summary["synthetic"],
        level_label="fleet size" if grid.level == "fleet" else "demand (scale)",
        method=f"{method}. One seed gives every policy the same potential riders.",
        bound=next(measure for measure in grid.measures if measure.key == "transient_optimum"),
        sections=[
            Section(
                "Where a lead comes from", [leads] * bool(leads.rows), _LEADS * bool(leads.rows)
            )
        ],
    )


def lead_table(result: ComparisonResult) -> Table:
    """Return each policy's gap to the optimum, and its lead over the baseline in parts."""
    grid, rows = result.grid, []
    measures = {measure.key: measure for measure in grid.measures}
    against = [row for row in result.summary["differences"] if row["baseline"] == grid.arms[0]]
    found = {(row[grid.level], row[grid.arm], row["measure"]): row for row in against}
    for gap in (row for row in result.summary["means"] if row["measure"] == "gap_to_optimum"):
        place = gap[grid.level], gap[grid.arm]
        parts = (_signed(measures[key], found.get((*place, key))) for key in _PARTS.values())
        share = f"{measures['gap_to_optimum'].show(gap['mean'])}%"
        rows.append([arm_cell(grid, gap[grid.arm]), f"{place[0]:g}", share, *parts])
    return Table(["Policy", grid.level.capitalize(), "Gap to optimum", *_PARTS], rows)


def _signed(measure: Measure, row: dict[str, Any] | None) -> str | Cell:
    return number(None) if row is None else mean_cell(measure, row, is_change=True)
