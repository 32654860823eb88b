"""A run's tables: level of service, and safety."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from gcc_sumo.engines.common.audit.auditor import SCHEDULE_TOLERANCE_S
from gcc_sumo.model.profile import Profile
from sumo_kit.pages.page import Cell, Table, Tone, number

_GRADE_TONES: dict[str, Tone] = {"D": "warning", "E": "warning", "F": "bad"}
GRADING = (
    "LOS grades the simulated mean delay by the Highway Capacity Manual's limits for signals: A to "
    "10 s, B to 20, C to 35, D to 55 and E to 80. A movement over capacity is F."
)
_CAUSES = {
    "over capacity": "Over capacity, delay grows with the queue, and so with this run's arrivals.",
    "few vehicles": "With few vehicles, the gap is within chance: run longer, or compare seeds.",
    "near capacity": "Near capacity, a few more arrivals leave a queue for many cycles.",
    "gives way": "A turn that gives way waits for a gap, which the formula does not charge.",
    "turns on red": "How many turn on red depends on the gaps, and on who is first in the lane.",
    "actuated": "An actuated signal's greens vary, and the formula takes their mean.",
    "random arrivals": "The formula's term for random arrivals is high where a green serves few.",
}
COUNTS = {
    "collisions": ("Collisions found by SUMO", "collision"),
    "body_overlaps": ("Overlaps of vehicles", "body_overlap"),
    "person_overlaps": ("Overlaps with pedestrians", "person_overlap"),
    "kerb_overlaps": ("Turns over waiting pedestrians", "kerb_overlap"),
    "emergency_brakings": ("Emergency brakings", "emergency_braking"),
    "teleports": ("Teleports", "teleport"),
    "signal_violations": ("Violations of signal limits", None),
}
"""Each count's label, and its kind of incident."""
EXTREMES = {
    "min_mixed_crossing_headway_s": ("Crossing headway, automated and human", "s"),
    "min_mixed_following_headway_s": ("Following headway, automated and human", "s"),
    "min_pet_s": ("Post-encroachment time", "s"),
    "min_ttc_s": ("Time to collision", "s"),
    "max_sideways_m_s2": ("Sideways acceleration", "m/s²"),
    "max_jerk_m_s3": ("Jerk over 1 s", "m/s³"),
}
_SERVICE_COLUMNS = {
    "volume_veh_h": ("Volume (veh/h)", 0),
    "saturation_flow_veh_h": ("Saturation flow (veh/h a lane)", 0),
    "capacity_veh_h": ("Capacity (veh/h)", 0),
    "v_c": ("v/c", 2),
    "delay_s": ("Mean delay (s)", 1),
    "queue_95_veh": ("95% queue (veh)", 0),
    "queue_95_m": ("95% queue (m)", 0),
}


def grade_cell(grade: object) -> str | Cell:
    """Return a level of service as a badge."""
    if not isinstance(grade, str) or not grade:
        return number(None)
    return Cell(grade, tone=_GRADE_TONES.get(grade, "good"))


def movement_cell(row: Mapping[Any, Any]) -> Cell:
    """Name a row of the service table, with its street."""
    names = {"approach": f"{row['name']} approach", "junction": "Junction"}
    street = row["street"] if isinstance(row["street"], str) else ""
    return Cell(names.get(row["level"], row["name"]), street.removeprefix("'"))


def service_block(service: pd.DataFrame) -> Table:
    """Lay out service.csv, with approaches and the junction in bold."""
    columns = {key: shown for key, shown in _SERVICE_COLUMNS.items() if service[key].notna().any()}
    header = ["Movement", *(title for title, _ in columns.values()), "LOS"]
    beside, rows = service.hcm_delay_s.notna().any(), []
    for row in service.to_dict("records"):
        figures = [number(row[key], digits) for key, (_, digits) in columns.items()]
        rows.append([movement_cell(row), *figures, grade_cell(row["los"])])
        gap = row["hcm_gap"] if isinstance(row["hcm_gap"], str) else ""
        rows[-1] += [number(row["hcm_delay_s"]), grade_cell(row["hcm_los"]), gap] * int(beside)
    caption = f"{GRADING} v/c is that of the busiest lane{' group' * int(beside)}."
    if beside:
        header += ["HCM delay (s)", "HCM LOS", "Why they differ"]
        caption += " HCM is the Manual's formula, for the same demand and period. A cause is named "
        caption += "where the simulated delay is over 15% and 3 s from it. "
        caption += " ".join(text for cause, text in _CAUSES.items() if cause in {*service.hcm_gap})
    totals = tuple(service.index[service.level != "movement"])
    return Table(header, rows, totals=totals, caption=caption.strip())


def count_cell(runs: Sequence[Mapping[str, Any]], key: str) -> Cell:
    """Total a count over some runs. It is red if any is blamed on the control, and else amber."""
    total = sum(run.get(key, 0) + run.get(f"{key}_elsewhere", 0) for run in runs)
    incidents = (x for run in runs for x in run.get("incidents", ()))
    ours = any(x["ours"] and x["kind"] == COUNTS[key][1] for x in incidents)
    return Cell(f"{total:,}", tone="bad" if ours else "warning" if total else "good")


def safety_block(summary: Mapping[str, Any], profile: Profile) -> Table:
    """Set the worst that was seen beside each limit. Only vehicles with slots keep the profile."""
    in_traffic = "protected_windows" in summary  # in place, or alone among human drivers
    scheduled = summary.get("max_schedule_error_s") is not None and not in_traffic
    checked = "" if summary.get("junction_check", True) else " (not inside the junction)"
    limits = {
        "min_crossing_headway_s": ("Crossing headway", "s", "≥", profile.crossing_headway_s),
        "min_following_headway_s": ("Following headway", "s", "≥", profile.following_headway_s),
        "min_gap_m": ("Gap to the vehicle ahead", "m", "≥", profile.least_gap_m),
        "max_acceleration_m_s2": ("Acceleration", "m/s²", "≤", profile.acceleration_m_s2),
        "max_braking_m_s2": ("Braking", "m/s²", "≤", profile.braking_m_s2),
        "max_schedule_error_s": ("Schedule error", "s", "≤", SCHEDULE_TOLERANCE_S),
    }
    if not summary.get("max_acceleration_m_s2"):  # it is measured only on vehicles with slots
        del limits["max_acceleration_m_s2"]
    if profile.is_imperfect:
        off = f"Schedule error, of which the profile's {profile.position_error_m:g} m is excused"
        limits["max_schedule_error_s"] = (off, "s", "≤", SCHEDULE_TOLERANCE_S + profile.latency_s)
    rows: list[list[str | Cell]] = [
        [label + checked * (key == "collisions"), count_cell([summary], key), "0"]
        for key, (label, _) in COUNTS.items()
        if summary.get(key) is not None
    ]
    rows += [
        [
            label,
            number(summary[key], 2, unit),
            f"{sign} {number(limit, 2, unit)}" if scheduled else "none",
        ]
        for key, (label, unit, sign, limit) in limits.items()
        if summary.get(key) is not None
    ]
    rows += [
        [label, number(summary[key], 2, unit), "none"]
        for key, (label, unit) in EXTREMES.items()
        if summary.get(key) is not None
    ]
    caption = "Headways run from the leader's tail to the follower's tip, at each conflict point."
    if in_traffic and summary.get("max_schedule_error_s") is not None:
        caption += " Traffic can hold a vehicle up, and those due behind it then wait."
    return Table(["Check", "Worst seen", "Limit"], rows, "Safety", caption, wide=False)


def emission_block(summary: Mapping[str, Any], served: int) -> Table:
    """Give SUMO's fuel and CO2 for a vehicle and for the whole run."""
    rows = [
        [label, number(grams, 1, "g"), number(grams * served / 1000, 1, "kg")]
        for label, key in (("Fuel", "fuel_g_per_vehicle"), ("CO₂", "co2_g_per_vehicle"))
        if (grams := summary.get(key)) is not None
    ]
    caption = "From SUMO's emission model for each vehicle type, over the whole simulated trip."
    return Table(["", "Per vehicle", "All vehicles"], rows, "Fuel and CO₂", caption, wide=False)
