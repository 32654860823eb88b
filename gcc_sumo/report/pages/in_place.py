"""The report of a whole network in which junctions were controlled in place."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from gcc_sumo.model.profile import Profile
from gcc_sumo.report.assumptions import assumptions_of
from gcc_sumo.report.pages.audit import audit_sections
from gcc_sumo.report.pages.run import has_findings, safety_sentence, tiles_of, unsafe_verdict
from gcc_sumo.report.pages.tables import emission_block, grade_cell, safety_block
from gcc_sumo.results.service import level_of_service
from sumo_kit.pages.page import (
    REPORT_FILE,
    Cell,
    Figure,
    Section,
    Table,
    Verdict,
    number,
    write_page,
)

TRIP_DELAY_METHOD = (
    "A trip's delay is SUMO's time loss over its whole route, plus any wait to enter the network."
)
_JUNCTION_COLUMNS = {
    "vehicles_served": ("Vehicles", 0),
    "crossed_on_plan": ("On the plan", 0),
    "crossed_off_plan": ("In other slots", 0),
    "crossed_by_signal": ("Without a slot", 0),
    "protected_windows": ("Protected windows", 0),
    "mean_delay_s": ("Mean delay (s)", 1),
    "p95_delay_s": ("95th percentile (s)", 1),
}


def write_in_place_report(
    folder: Path, summary: Mapping[str, Any], network: Figure, corridors: Sequence[Figure]
) -> None:
    """Write report.html, with a link to the report of each junction."""
    shown = {
        "mean_delay_s": ("Mean delay", 1, "s", "of a whole trip"),
        "mean_time_loss_s": ("Time loss", 1, "s", "after entering"),
        "mean_travel_time_s": ("Travel time", 0, "s", "of the mean trip"),
        "vehicles_served": ("Trips finished", 0, "", f"of {summary['vehicles_demanded']:,}"),
        "reserve_capacity_bound": ("Capacity bound", 2, "", "times this demand"),
        "co2_g_per_vehicle": ("CO₂", 0, "g", "per trip"),
    }
    checks = [
        safety_block(summary, Profile(**summary["inputs"]["profile"])),
        emission_block(summary, summary["vehicles_served"]),
    ]
    refused = [[own["junction"], own["reason"]] for own in summary["junctions_refused"]]
    left_out = Table(["Junction", "Why"], refused, "Left to their own signals", labels=2)
    write_page(
        folder,
        summary,
        kind="Network run, with junctions controlled in place",
        title=f"{summary['site']} under {summary['control']}",
        verdict=_verdict(summary),
        assumptions=assumptions_of([summary]),
        tiles=tiles_of(summary, shown),
        notes=summary["notes"],
        sections=[
            Section("Junctions", [network, _junctions(summary), *[left_out] * bool(refused)]),
            Section("Progression along the busiest route", corridors),
            Section("Safety, fuel and CO₂", [table for table in checks if table.rows]),
            *audit_sections(summary),
        ],
    )


def _verdict(summary: Mapping[str, Any]) -> Verdict:
    if summary["failures"]:
        return unsafe_verdict(summary["failures"])
    served, demanded = summary["vehicles_served"], summary["vehicles_demanded"]
    count = f"All {served:,}" if served == demanded else f"{served:,} of {demanded:,}"
    delay = number(summary["mean_delay_s"], 1, "s")
    if not any(own["vehicles_demanded"] for own in summary["junctions"]):
        headline = f"No vehicle met a junction under {summary['control']}."
        return Verdict("warning", headline, ["The figures are those of the rest of the network."])
    return Verdict(
        "good" if served == demanded and not has_findings(summary) else "warning",
        f"{count} trips finished under {summary['control']}, with a mean delay of {delay}.",
        [safety_sentence(summary), TRIP_DELAY_METHOD],
    )


def _junctions(summary: Mapping[str, Any]) -> Table:
    rows: list[list[str | Cell]] = [
        [
            Cell(
                own["junction"],
                tone="bad" if own["failures"] else None,
                link=f"{own['folder']}/{REPORT_FILE}",
            ),
            *(number(own.get(key), digits) for key, (_, digits) in _JUNCTION_COLUMNS.items()),
            grade_cell(own["mean_delay_s"] is not None and level_of_service(own["mean_delay_s"])),
        ]
        for own in summary["junctions"]
    ]
    header = ["Junction", *(title for title, _ in _JUNCTION_COLUMNS.values()), "LOS"]
    caption = "Each name links to the junction's own report, with its plan, replay and movements."
    return Table(header, rows, caption=caption)
