"""Print summaries."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from gcc_sumo.report.assumptions import assumptions_of
from sumo_kit.terminal import print_table

if TYPE_CHECKING:
    import pandas as pd

Summary = Mapping[str, Any]

DESIGN_ROWS = {
    "cycle_s": "cycle (s)",
    "reserve_capacity": "reserve capacity",
    "reserve_capacity_bound": "bound for any control (Problem 2.1)",
    "signal_reserve_capacity": "bound for a signal (Problem 2.2)",
    "predicted_wait_s": "predicted wait (s)",
    "longest_hold_s": "longest hold (s)",
    "footprint_m2": "footprint (m2)",
}
CALIBRATION_ROWS = {
    "observed_saturation_flow_veh_h": "observed saturation flow (veh/h)",
    "saturation_flow_veh_h": "saturation flow in SUMO (veh/h)",
    "lost_time_s": "lost time a green (s)",
    "tau_s": "fitted tau (s)",
    "cycle_s": "cycle (s)",
    "reserve_capacity": "reserve capacity",
}
RUN_ROWS = {
    "vehicles_demanded": "vehicles",
    "vehicles_served": "served",
    "mean_delay_s": "mean delay (s)",
    "p95_delay_s": "95th percentile delay (s)",
    "stopped_share": "share that stop",
    "mean_time_loss_s": "mean time loss on the road (s)",
    "cycle_s": "cycle (s)",
    "reserve_capacity": "reserve capacity",
    "slots_lent": "slots outside the plan's windows",
    "crossed_on_plan": "crossings in the plan's windows",
    "crossed_off_plan": "crossings in other slots",
    "crossed_by_signal": "crossings with no slot",
    "protected_windows": "protected windows",
    "collisions": "collisions",
    "body_overlaps": "overlaps of vehicles",
    "person_overlaps": "overlaps with pedestrians",
    "kerb_overlaps": "turns over waiting pedestrians",
    "emergency_brakings": "emergency brakings",
    "signal_violations": "violations of signal limits",
    "min_pet_s": "least post-encroachment time (s)",
    "min_ttc_s": "least time to collision (s)",
    "max_sideways_m_s2": "greatest sideways acceleration (m/s2)",
    "min_crossing_headway_s": "least crossing headway (s)",
    "max_schedule_error_s": "greatest schedule error (s)",
}


def print_summaries(summaries: Sequence[Summary], rows: Mapping[str, str]) -> None:
    """Print safety failures first, then a column of figures for each summary, then the notes.

    Runs state their assumptions too.
    """
    _print_failures(summaries)
    print_table(
        [summaries[0]["site"], *(summary["control"] for summary in summaries)],
        (
            [label, *(_figure(key, summary.get(key)) for summary in summaries)]
            for key, label in rows.items()
            if any(summary.get(key) is not None for summary in summaries)
        ),
    )
    for topic, text in assumptions_of(x for x in summaries if "vehicles_served" in x).items():
        print(f"{topic}:", text.replace("²", "2").replace("\n", " "))
    for note in dict.fromkeys(note for summary in summaries for note in summary["notes"]):
        print(note)


def print_frame(summary: Summary, table: "pd.DataFrame") -> None:
    """Print safety failures first, then a table, then the notes."""
    _print_failures([summary])
    rows = ([_figure(*cell) for cell in row.items()] for row in table.to_dict("records"))
    print_table([column.replace("_", " ") for column in table.columns], rows)
    for note in summary["notes"]:
        print(note)


def print_junctions(summary: Summary) -> None:
    """Print a row for each junction, then what stands in the way of any, then the notes."""
    rows, remarks = [], dict[str, list[str]]()
    for own in summary["junctions"]:
        sizes = (f"{own[key]:,}" for key in ("legs", "lanes", "traffic_veh_h"))
        taken = "all, every" if own["in_all"] else "every" if own["in_every"] else "name"
        verdict = "no" if own["reason"] else f"by {taken}"
        rows.append([own["id"], own["signal"] or "-", str(len(own["nodes"])), *sizes, verdict])
        partners = own["only_with"] and f"only together with {', '.join(own['only_with'])}."
        if text := own["reason"] or partners:
            remarks.setdefault(text, []).append(own["id"])
    print_table(["junction", "signal", "nodes", "legs", "lanes in", "veh/h", "controllable"], rows)
    lines = [f"{', '.join(ids)}: {text}" for text, ids in remarks.items()]
    for line in (*lines, *summary["notes"], "Give --in-place --junction an id, all or every."):
        print(line)


def _print_failures(summaries: Sequence[Summary]) -> None:
    for summary in summaries:
        for failure in summary.get("failures", ()):
            print(f"UNSAFE ({summary['control']}): {failure}.")


def _figure(key: str, value: float | str | None) -> str:
    if isinstance(value, str):
        return value
    if value is None or math.isnan(value):
        return "-"
    if key.endswith(("_m2", "_veh_h")):
        value = round(value)
    return f"{value:,}" if isinstance(value, int) else f"{value:.{3 if 'capacity' in key else 2}f}"
