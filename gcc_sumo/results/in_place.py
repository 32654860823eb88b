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
from sumo_kit.result import Result

_SUMMED = ("short_headways", "slots_revoked")
_COUNTED = ("crossed_on_plan", "crossed_off_plan", "crossed_by_signal", "protected_windows")
_UNMET = "No motor vehicle crossed junction {}, so there are no figures for it."
_EXTREMES = {
    "min_crossing_headway_s": min,
    "min_following_headway_s": min,
    "min_mixed_crossing_headway_s": min,
    "min_mixed_following_headway_s": min,
    "min_gap_m": min,
    "max_acceleration_m_s2": max,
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


def network_results(
    controller: NetworkController, design_figures: Sequence[dict[str, Any]], duration_s: float
) -> tuple[list[JunctionResult], dict[str, Any]]:
    """Return each junction's result so far, and the figures of all of them together."""
    audited, findings = controller.audit.figures()
    results = []
    for k, (managed, (figures, broken)) in enumerate(
        zip(controller.junctions, findings, strict=True)
    ):
        place = f"at junction {managed.zone.site.junction.id}, "
        found = audited.of_junction(k, place) | figures | design_figures[k]
        found["failures"] += [place + text for text in broken]
        found["teleports_in_zones"] = found.pop("teleports")
        results.append(_junction_result(managed, found, duration_s))
    return results, _overall_figures(audited.of_network(), results)


def _junction_result(
    managed: ManagedJunction, figures: dict[str, Any], duration_s: float
) -> JunctionResult:
    """Return the motor vehicles that have crossed, with the design's and the audit's figures."""
    junction, observer, control = managed.zone.site.junction, managed.observer, managed.controller
    site, outcome, motors = cut_out_outcome(managed.zone, observer, duration_s)
    records = vehicle_records(site, outcome)
    records["crossed_by"] = [_crossed_by(passage) for passage in motors]
    cyclists = [lost_s for passage, lost_s in observer.lost_s.items() if not passage.is_motor]
    if records.empty:
        site = replace(site, notes=(_UNMET.format(junction.id),))
    by = Counter(records.crossed_by)
    summary = {
        "junction": junction.id,
        **delay_figures(records),
        **figures,
        "crossed_on_plan": by["plan"],
        "crossed_off_plan": by["slot"],
        "crossed_by_signal": by["signal"],
        "slots_revoked": control.revoked.total() if control else 0,
        "slots_revoked_because": dict(control.revoked) if control else {},
        "protected_windows": control.greens if control else 0,
        "vehicles_still_waiting": observer.still_waiting,
        "cyclists": len(cyclists),
        "cyclist_delay_s": sum(cyclists) / len(cyclists) if cyclists else None,
    }
    return JunctionResult(site=site, summary=summary, records=records, tracks=outcome.tracks)


def _overall_figures(figures: dict[str, Any], results: Sequence[JunctionResult]) -> dict[str, Any]:
    """Add the junctions' figures to the network's, with notes on what they leave out."""
    own = [result.summary for result in results]
    figures |= {k: [x for s in own for x in s[k]] + figures[k] for k in ("failures", "warnings")}
    figures |= {key: sum(s[key] for s in own) for key in (*_SUMMED, *_COUNTED)}
    for key, worst in _EXTREMES.items():
        figures[key] = worst((s[key] for s in own if s[key] is not None), default=None)
    notes = [*figures["warnings"], *(x for r in results if len(r.records) for x in r.site.notes)]
    if unmet := [result.site.junction.id for result in results if result.records.empty]:
        notes.append(_UNMET.format(" or ".join(unmet)))
    if short := figures["short_headways"]:
        notes.append(
            f"{short} headways fell short of the profile's, behind vehicles that were held up."
        )
    return figures | {"notes": notes}


def _crossed_by(passage: Passage) -> str:
    return "signal" if passage.promise is None else "plan" if passage.promise.on_plan else "slot"
