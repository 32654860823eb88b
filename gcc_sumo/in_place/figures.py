"""Turn what was watched at junctions in place into the records and figures of any other run."""

import dataclasses
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from gcc_sumo.engines.live.supervisor import Post, Supervisor
from gcc_sumo.engines.live.watch import Passage
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.in_place.setup import Setup
from gcc_sumo.inputs.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.report.records import delay_figures, vehicle_records

_SUMMED = ("collisions", "teleports_in_zones", "body_overlaps", "short_headways", "slots_revoked")
_COUNTED = ("crossed_on_plan", "crossed_off_plan", "crossed_by_signal", "protected_windows")
_EXTREMES = {
    "min_crossing_headway_s": min,
    "min_following_headway_s": min,
    "max_schedule_error_s": max,
}


@dataclass(frozen=True, kw_only=True)
class JunctionResult:
    """One junction's part of a run. `site` is its cut-out, with the vehicles that really came."""

    site: Site
    summary: dict[str, Any]
    records: pd.DataFrame
    tracks: pd.DataFrame | None


@dataclass(frozen=True, kw_only=True)
class InPlaceResult:
    """The results at junctions in place.

    From `run_in_place`, `records` has a row for each trip in the network. From `attach`, it has
    one for each motor vehicle's crossing.
    """

    summary: dict[str, Any]
    records: pd.DataFrame
    junctions: dict[str, JunctionResult]

    @property
    def failures(self) -> list[str]:
        """Each safety check that failed. If there is any, the other figures must not be used."""
        return list(self.summary["failures"])


def junction_result(setup: Setup, post: Post, duration_s: float) -> JunctionResult:
    """Return the motor vehicles that have crossed so far, and all that was found on the way."""
    junction, control = setup.place.site.junction, post.control
    crossed = [p for p in post.watch.passages if p.visit.crossed_s is not None and p.visit.way]
    done = [p for p in crossed if p.through or post.traffic.visits.get(p.visit.name) is not p.visit]
    motors = [
        p
        for p in done
        if p.visit.kind.vehicle_class in MOTOR_CLASSES and _way_id(p) in junction.movements
    ]
    site, outcome = _as_cut_out(setup.place.site, motors, duration_s)
    records = vehicle_records(site, outcome)
    records["crossed_by"] = [_crossed_by(p) for p in motors]
    cyclists = [p.delay_s for p in done if p.visit.kind.vehicle_class not in MOTOR_CLASSES]
    figures, failures = post.watch.findings()
    for count, what, first in (
        (len(post.teleported), "vehicles were teleported from its zone", post.teleported),
        (
            len(post.collisions),
            "collisions were found by SUMO",
            sorted(" and ".join(sorted(p)) for p in post.collisions),
        ),
        (len(control.intruders), "vehicles entered with no slot", control.intruders)
        if control
        else (0, "", []),
    ):
        failures += [f"{count} {what}, first {first[0]}"] if count else []
    by = Counter(records.crossed_by)
    summary = {
        "failures": [f"at junction {junction.id}, {failure}" for failure in failures],
        "junction": junction.id,
        **delay_figures(records),
        **setup.ready.figures,
        "collisions": len(post.collisions),
        "teleports_in_zones": len(post.teleported),
        **figures,
        **{
            f"crossed_{key}": by[value]
            for key, value in (("on_plan", "plan"), ("off_plan", "slot"), ("by_signal", "signal"))
        },
        "slots_revoked": control.revoked.total() if control else 0,
        "slots_revoked_because": dict(control.revoked) if control else {},
        "protected_windows": control.protection.opened if control else 0,
        "vehicles_still_waiting": sum(v.crossed_s is None for v in post.traffic.visits.values()),
        "cyclists": len(cyclists),
        "cyclist_delay_s": sum(cyclists) / len(cyclists) if cyclists else None,
    }
    if (tracks := post.watch.recorder.tracks()) is not None:
        numbers = tracks.vehicle.map({passage.number: k for k, passage in enumerate(motors)})
        tracks = tracks.assign(vehicle=numbers).dropna().astype({"vehicle": int})
    return JunctionResult(site=site, summary=summary, records=records, tracks=tracks)


def overall_figures(supervisor: Supervisor, results: Sequence[JunctionResult]) -> dict[str, Any]:
    """Return the figures of all the junctions together, with notes on what they leave out."""
    own = [result.summary for result in results]
    figures: dict[str, Any] = {"failures": [failure for s in own for failure in s["failures"]]}
    figures |= {key: sum(s[key] for s in own) for key in (*_SUMMED, *_COUNTED)}
    for key, worst in _EXTREMES.items():
        figures[key] = worst((s[key] for s in own if s[key] is not None), default=None)
    ours = set[frozenset[str]]().union(*(post.collisions for post in supervisor.posts))
    figures |= {"collisions": len(ours), "collisions_elsewhere": len(supervisor.collisions - ours)}
    figures |= {"teleports": supervisor.teleports}
    notes = [note for result in results for note in result.site.notes]
    for count, what in (
        (figures["collisions_elsewhere"], "collisions happened elsewhere in the network"),
        (
            supervisor.teleports - figures["teleports_in_zones"],
            "teleports began elsewhere in the network",
        ),
        (
            figures["short_headways"],
            "headways fell short of the profile's, behind vehicles that were held up",
        ),
    ):
        notes += [f"{count} {what}."] * bool(count)
    return figures | {"notes": notes}


def _way_id(passage: Passage) -> str:
    return passage.visit.way.id if passage.visit.way else ""


def _crossed_by(passage: Passage) -> str:
    visit = passage.visit
    return "plan" if visit.on_plan else "signal" if visit.slot_s is None else "slot"


def _as_cut_out(site: Site, passages: Sequence[Passage], duration_s: float) -> tuple[Site, Outcome]:
    """Date each arrival so that, on the cut-out's approach, it has the delay that was measured."""
    counts = Counter((_way_id(p), p.visit.kind.id) for p in passages)
    site = dataclasses.replace(
        site,
        types={
            **site.types,
            **{p.visit.kind.id: site.types.get(p.visit.kind.id, p.visit.kind) for p in passages},
        },
        flows={key: counts[key] * 3600 / duration_s for key in sorted(counts)} or site.flows,
        duration_s=duration_s,
    )
    free = {key: site.free_flow_time_s(*key) for key in counts}
    arrivals, outcome = [], Outcome()
    for k, passage in enumerate(passages):
        visit = passage.visit
        key, crossed_s = (_way_id(passage), visit.kind.id), visit.crossed_s or 0.0
        entry = site.junction.movements[key[0]].entry
        approach_s = entry.length_m / min(entry.speed_m_s, site.types[key[1]].top_speed_m_s)
        outcome.inserted_s[k] = time_s = crossed_s - passage.delay_s - approach_s
        outcome.crossed_s[k], outcome.finished_s[k] = crossed_s, crossed_s - approach_s + free[key]
        if visit.slot_s is not None:
            outcome.slot_s[k] = visit.slot_s
        arrivals.append(Arrival(id=visit.name, time_s=time_s, movement=key[0], type=key[1]))
    return dataclasses.replace(site, arrivals=tuple(arrivals)), outcome
