"""The report of one run at one junction."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.model.names import names_of
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, fixed_timetable, timetable_of
from gcc_sumo.report.assumptions import assumptions_of
from gcc_sumo.report.pages.audit import audit_sections
from gcc_sumo.report.pages.diagrams import delay_charts, time_space_figures
from gcc_sumo.report.pages.drawing import plan_figure
from gcc_sumo.report.pages.replay import modelled_tracks, replay_figure
from gcc_sumo.report.pages.tables import emission_block, safety_block, service_block
from sumo_kit.pages.page import Section, Tile, Verdict, number, write_page

DELAY_METHOD = (
    "Delay is travel time through the approach, the junction and the exit, less that of a lone "
    "vehicle at the speed limits."
)
_DRIVEN = "The busiest minute, as SUMO drove it."
_MODELLED = (
    "The busiest minute, as the oracle models it. Its queues take no room, so each vehicle "
    "appears at the entry line."
)


def write_run_report(
    folder: Path,
    site: Site,
    designed: Design,
    summary: Mapping[str, Any],
    records: pd.DataFrame,
    tracks: pd.DataFrame | None,
) -> None:
    """Write report.html into a folder that holds the run's service.csv."""
    kinds = {"delay_s": float, "los": str, "street": str}
    service = pd.read_csv(folder / "service.csv", dtype=kinds)
    # The file's figure is rounded, and rounding it again could differ from the verdict's.
    service.loc[service.level == "junction", "delay_s"] = summary["mean_delay_s"]
    names = names_of(site)
    timetable = timetable_of(designed)
    driven, grade = (
        summary.get("engine") != "oracle",
        service.los.fillna("").iloc[-1],
    )
    tracks = tracks if driven else modelled_tracks(site, designed, records)
    drawings, diagrams = [plan_figure(site, timetable, names)], []
    if tracks is not None and len(tracks):
        drawings += filter(
            None, [replay_figure(site, designed, tracks, _DRIVEN if driven else _MODELLED)]
        )
        fixed = fixed_timetable(designed)
        diagrams = time_space_figures(site, fixed, tracks, names)
    checks = [
        safety_block(summary, site.profile),
        emission_block(summary, summary["vehicles_served"]),
    ]
    lines = (
        "Each line is a vehicle's tip during the replay, in the busiest lane of an approach. The "
        "grey band is the junction, and a flat line is a standing vehicle."
    )
    kind = "Junction run" if driven else "Junction run, by the oracle"
    place = f"Junction {site.junction.id}, in place" if summary.get("in_place") else ""
    over = service[(service.level == "movement") & (service.v_c > 1) & service.hcm_delay_s.notna()]
    verdict = _verdict(summary, grade, driven=driven)
    if len(over) and verdict.tone != "bad":
        ratios = (f"{names.full(x['name'])} at {x['v_c']:.2f}" for x in over.to_dict("records"))
        details = [f"Over capacity, by v/c: {', '.join(ratios)}.", *verdict.details]
        verdict = Verdict("warning", verdict.headline, details)
    street_corner = site.inputs.get("scenario", {}).get("description")
    write_page(
        folder,
        summary,
        kind=place or kind,
        title=f"{street_corner or summary['site']} under {summary['control']}",
        verdict=verdict,
        assumptions=assumptions_of([summary]),
        tiles=_tiles(summary, grade),
        notes=summary.get("notes", ()),
        sections=[
            Section("The junction", drawings),
            Section("Level of service", [service_block(service)]),
            Section("Delay", delay_charts(records), "" if place else DELAY_METHOD),
            Section("Time-space diagrams", diagrams, lines * bool(diagrams)),
            Section("Safety, fuel and CO₂", [table for table in checks if table.rows]),
            *audit_sections(summary),
        ],
    )


def unsafe_verdict(failures: list[str]) -> Verdict:
    """Return the verdict on a run that failed a safety check."""
    headline = "Unsafe: this run failed a safety check. Do not use its figures."
    return Verdict("bad", headline, [f"{text[:1].upper()}{text[1:]}." for text in failures])


def safety_sentence(summary: Mapping[str, Any]) -> str:
    """Say what was checked, of a run that has no failures."""
    if summary.get("engine") == "oracle":
        return "The oracle is a queueing model. Safety, fuel and CO₂ need a run in SUMO."
    found = []
    if summary.get("warnings"):
        found.append("There were incidents that are not blamed on the control. The figures stand.")
    if count := summary.get("signal_violations"):
        found.append(f"The signal broke its limits {count:,} time{'s' * (count > 1)}.")
    if summary.get("junction_check") is False:
        found = found or ["The audit found no fault."]
        found.append("SUMO's own check inside the junction was switched off.")
    return " ".join(found) or "Every safety check passed."


def has_findings(summary: Mapping[str, Any]) -> bool:
    """Tell whether the audit found anything short of a failure."""
    return bool(summary.get("warnings") or summary.get("signal_violations"))


def tiles_of(
    summary: Mapping[str, Any], shown: Mapping[str, tuple[str, int, str, str]]
) -> list[Tile]:
    """Return a tile for each figure that exists, given its label, digits, unit and note."""
    return [
        Tile(label, number(summary[key], digits, unit), note)
        for key, (label, digits, unit, note) in shown.items()
        if summary.get(key) is not None
    ]


def _verdict(summary: Mapping[str, Any], grade: str, *, driven: bool) -> Verdict:
    if summary.get("failures"):
        return unsafe_verdict(summary["failures"])
    control, served = summary["control"], summary["vehicles_served"]
    safety = safety_sentence(summary)
    if not summary["vehicles_demanded"]:
        remedy = (
            "None met this junction."
            if summary.get("in_place")
            else "Raise the duration or the scale."
        )
        return Verdict("warning", "No vehicle arrived.", [remedy])
    delay = f"a mean delay of {number(summary['mean_delay_s'], 1, 's')}"
    if unserved := summary["vehicles_unserved"]:
        headline = f"{control} left {unserved:,} of {served + unserved:,} vehicles unserved."
        return Verdict("warning", headline, [f"The others had {delay}.", safety])
    if (reserve := summary.get("reserve_capacity")) is not None and reserve < 1:
        headline = (
            f"Over capacity: {control} carries {reserve:.0%} of the demand on the worst lane."
        )
        return Verdict("warning", headline, [f"The {served:,} vehicles had {delay}.", safety])
    headline = f"{control} served all {served:,} vehicles, with {delay}: level of service {grade}."
    poor = grade in "EF" or has_findings(summary)
    return Verdict("warning" if poor else "good" if driven else "plain", headline, [safety])


def _tiles(summary: Mapping[str, Any], grade: str) -> list[Tile]:
    shown = {
        "mean_delay_s": ("Mean delay", 1, "s", f"level of service {grade}"),
        "p95_delay_s": ("95th percentile", 1, "s", "of delay"),
        "vehicles_served": ("Vehicles served", 0, "", f"of {summary['vehicles_demanded']:,}"),
        "reserve_capacity": ("Reserve capacity", 2, "", "times this demand"),
        "cycle_s": ("Cycle", 1, "s", "of the timetable"),
        "co2_g_per_vehicle": ("CO₂", 0, "g", "per vehicle"),
    }
    return tiles_of(summary, shown)
