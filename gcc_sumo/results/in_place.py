"""Turn what was watched at junctions in place into the records and figures of any other run."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.engines.in_place.network_controller import ManagedJunction, NetworkController
from gcc_sumo.engines.in_place.outcome import cut_out_outcome
from gcc_sumo.model.site import Site
from gcc_sumo.results.records import delay_figures, vehicle_records
from gcc_sumo.results.summaries import incidents
from sumo_kit.result import Result

_SUMMED = ("collisions", "teleports_in_zones", "body_overlaps", "short_headways", "slots_revoked")
_COUNTED = ("crossed_on_plan", "crossed_off_plan", "crossed_by_signal", "protected_windows")
_UNMET = "No motor vehicle crossed junction {}, so there are no figures for it."
_CYCLED = "Warning: at junction {}, {} collisions were between cyclists, whom only SUMO steers."
_EXTREMES = {
    "min_crossing_headway_s": min,
    "min_following_headway_s": min,
    "min_gap_m": min,
    "max_acceleration_m_s2": max,
    "max_braking_m_s2": max,
    "max_schedule_error_s": max,
}


@dataclass(frozen=True, kw_only=True)
class JunctionResult(Result):
    """One junction's part of a run. `site` is its cut-out, with the vehicles that really came."""

    site: Site
    summary: dict[str, Any]
    records: pd.DataFrame
    tracks: pd.DataFrame | None


@dataclass(frozen=True, kw_only=True)
class InPlaceResult(Result):
    """The results at junctions in place.

    From `run_in_place`, `records` has a row for each trip in the network. From `attach`, it has
    one for each motor vehicle's crossing.
    """

    summary: dict[str, Any]
    records: pd.DataFrame
    junctions: dict[str, JunctionResult]


def junction_result(
    managed: ManagedJunction, design_figures: dict[str, Any], duration_s: float
) -> JunctionResult:
    """Return the motor vehicles that have crossed so far, and all that was found on the way."""
    junction, observer, control = managed.zone.site.junction, managed.observer, managed.controller
    figures, failures = observer.auditor.findings()
    site, outcome, motors = cut_out_outcome(managed.zone, observer, duration_s)
    records = vehicle_records(site, outcome)
    records["crossed_by"] = [_crossed_by(passage) for passage in motors]
    cyclists = [lost_s for passage, lost_s in observer.lost_s.items() if not passage.is_motor]
    cycled = managed.among_cyclists if control else set()
    crashes = sorted(" and ".join(sorted(pair)) for pair in managed.collisions - cycled)
    for what, names in (
        ("vehicles were teleported from its zone", managed.teleported),
        ("collisions were found by SUMO", crashes),
    ):
        failures += [f"{len(names)} {what}, first {first}" for first in names[:1]]
    if records.empty:
        site = replace(site, notes=(_UNMET.format(junction.id),))
    by = Counter(records.crossed_by)
    found = incidents(failures, sumo_decides=control is None, place=f"at junction {junction.id}, ")
    found["warnings"] += [_CYCLED.format(junction.id, len(cycled))] * bool(cycled)
    summary = {
        **found,
        "junction": junction.id,
        **delay_figures(records),
        **design_figures,
        "collisions": len(managed.collisions),
        "teleports_in_zones": len(managed.teleported),
        **figures,
        "crossed_on_plan": by["plan"],
        "crossed_off_plan": by["slot"],
        "crossed_by_signal": by["signal"],
        "slots_revoked": control.revoked.total() if control else 0,
        "slots_revoked_because": dict(control.revoked) if control else {},
        "protected_windows": control.windows.opened if control else 0,
        "vehicles_still_waiting": observer.still_waiting,
        "cyclists": len(cyclists),
        "cyclist_delay_s": sum(cyclists) / len(cyclists) if cyclists else None,
    }
    return JunctionResult(site=site, summary=summary, records=records, tracks=outcome.tracks)


def overall_figures(
    controller: NetworkController, results: Sequence[JunctionResult]
) -> dict[str, Any]:
    """Return the figures of all the junctions together, with notes on what they leave out."""
    own = [result.summary for result in results]
    figures: dict[str, Any] = {k: [x for s in own for x in s[k]] for k in ("failures", "warnings")}
    figures |= {key: sum(s[key] for s in own) for key in (*_SUMMED, *_COUNTED)}
    for key, worst in _EXTREMES.items():
        figures[key] = worst((s[key] for s in own if s[key] is not None), default=None)
    ours = set[frozenset[str]]().union(*(x.collisions for x in controller.junctions))
    figures |= {"collisions": len(ours), "collisions_elsewhere": len(controller.collisions - ours)}
    figures |= {"teleports": controller.teleports}
    notes = [*figures["warnings"], *(x for r in results if len(r.records) for x in r.site.notes)]
    if unmet := [result.site.junction.id for result in results if result.records.empty]:
        notes.append(_UNMET.format(" or ".join(unmet)))
    for count, what in (
        (figures["collisions_elsewhere"], "collisions happened elsewhere in the network"),
        (
            controller.teleports - figures["teleports_in_zones"],
            "teleports began elsewhere in the network",
        ),
        (
            figures["short_headways"],
            "headways fell short of the profile's, behind vehicles that were held up",
        ),
    ):
        notes += [f"{count} {what}."] * bool(count)
    return figures | {"notes": notes}


def _crossed_by(passage: Passage) -> str:
    return "signal" if passage.promise is None else "plan" if passage.promise.on_plan else "slot"
