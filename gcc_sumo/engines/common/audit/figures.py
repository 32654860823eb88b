"""Turn what the audit of a run has seen into a summary's figures, failures and warnings."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from gcc_sumo.engines.common.audit.encounters import LONGEST_PET_S, LONGEST_TTC_S
from gcc_sumo.engines.common.audit.incidents import INCIDENT_COLUMNS, Incident
from gcc_sumo.engines.common.audit.measures import OF_PAIRS, OF_VEHICLES, note
from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.engines.common.audit.road_users import USER_KINDS
from gcc_sumo.engines.common.audit.run_audit import RunAudit
from gcc_sumo.engines.common.audit.signals import signal_figures

_Row = dict[str, Any]

_COUNTED_AS = {
    "collision": ("collisions", "collisions were found by SUMO"),
    "body_overlap": ("body_overlaps", "pairs of bodies overlapped"),
    "person_overlap": ("person_overlaps", "times a vehicle overlapped a pedestrian"),
    "kerb_overlap": ("kerb_overlaps", ""),
    "teleport": ("teleports", "vehicles were teleported"),
    "emergency_braking": ("emergency_brakings", "emergency brakings were counted by SUMO"),
}
_LONGEST_S = dict(zip(OF_PAIRS, (LONGEST_PET_S, LONGEST_TTC_S), strict=True))
_BIN_S = 0.25


class AuditFigures:
    """What an audit has found up to now, for each junction by its number and for the whole run."""

    def __init__(self, audit: RunAudit, passages: Sequence[Iterable[Passage]]) -> None:
        """Take each junction's passages too, which cover the braking further up its approaches."""
        self._audit, values = audit, audit.measures.values()
        self._rows: list[tuple[int | None, _Row]] = []
        for incident, junction, because in audit.incidents():
            self._rows.append((junction, self._row(incident, junction, because)))
            if incident.braking_m_s2 and junction is not None:
                note(values, ("braking_m_s2", junction, incident.users), incident.braking_m_s2)
        for junction, own in enumerate(passages):
            for passage in own:
                for measure, peak in passage.peaks.items():
                    note(values, (measure, junction, (passage.user,)), peak)
        self._samples: list[dict[tuple[str, str], list[float]]] = [
            defaultdict(list) for _ in passages
        ]
        for (measure, junction, users), value in values.items():
            kinds = sorted((audit.users[user].kind for user in users), key=USER_KINDS.index)
            self._samples[junction][measure, "-".join(kinds)].append(value)

    def of_junction(self, junction: int, place: str = "") -> dict[str, Any]:
        """Return the figures of what happened near a junction, or was ours and nearest to it."""
        rows = [row for own, row in self._rows if own == junction]
        return {
            **_incident_figures(rows, place),
            **signal_figures(self._audit.signal_checks[junction]),
            **_measure_figures([self._samples[junction]]),
        }

    def of_network(self) -> dict[str, Any]:
        """Return the figures of the whole run. Its failures and warnings are of the rest alone."""
        figures = _incident_figures([row for _, row in self._rows])
        rest = _incident_figures([row for own, row in self._rows if own is None], "elsewhere, ")
        return {
            **figures,
            "failures": [],
            "warnings": rest["warnings"],
            "collisions": figures["collisions"] - rest["collisions"],
            "collisions_elsewhere": rest["collisions"],
            "teleports_in_zones": figures["teleports"] - rest["teleports"],
            **signal_figures([x for own in self._audit.signal_checks for x in own]),
            **_measure_figures(self._samples),
        }

    def _row(self, incident: Incident, junction: int | None, because: str | None) -> _Row:
        users, point = [self._audit.users[user] for user in incident.users], incident.point
        who = [text for user in users for text in (user.name, user.kind)]
        values = (
            *(incident.kind, round(incident.time_s, 3), *who, *[None] * (4 - len(who))),
            None if junction is None else self._audit.areas.ids[junction],
            incident.place or None,
            *((None, None) if point is None else (round(point.real, 2), round(point.imag, 2))),
            *(because is not None, because),
        )
        return dict(zip(INCIDENT_COLUMNS, values, strict=True))


def _incident_figures(rows: list[_Row], place: str = "") -> dict[str, Any]:
    counts = Counter(row["kind"] for row in rows)
    return {
        "failures": [place + text for text in _sentences([row for row in rows if row["ours"]])],
        "warnings": [
            f"Warning: {place}{text}. This is not put down to the control."
            for text in _sentences([row for row in rows if not row["ours"]])
        ],
        **{key: counts[kind] for kind, (key, _) in _COUNTED_AS.items()},
        "incidents": rows,
    }


def _sentences(rows: list[_Row]) -> list[str]:
    """Say how many there were of each kind, with the first. A corner is named on its own."""
    groups = defaultdict(list)
    for row in sorted(rows, key=lambda row: [*_COUNTED_AS].index(row["kind"])):
        what = _COUNTED_AS[row["kind"]][1] or (
            f"times a turn swept a pedestrian who waited on the corner {row['place']}, "
            "which needs a larger radius or a wider footway"
        )
        groups[what].append(row)
    return [f"{len(own)} {what}, first {_describe(own[0])}" for what, own in groups.items()]


def _describe(row: _Row) -> str:
    who = " and ".join(filter(None, (row["who"], row["other"]))) or "a vehicle"
    where = f" on {row['place']}" if row["place"] and row["kind"] != "kerb_overlap" else ""
    return f"{who}{where} at {row['time_s']:.2f} s"


def _measure_figures(junctions: Sequence[dict[tuple[str, str], list[float]]]) -> dict[str, Any]:
    samples: dict[str, dict[str, list[float]]] = {key: {} for key in (*OF_PAIRS, *OF_VEHICLES)}
    for own in junctions:
        for (measure, who), values in own.items():
            samples[measure].setdefault(who, []).extend(values)
    return {
        **{f"min_{key}": min(map(min, samples[key].values()), default=None) for key in OF_PAIRS},
        **{f"max_{key}": max(map(max, samples[key].values()), default=0.0) for key in OF_VEHICLES},
        "safety_measures": {
            measure: {who: _distribution(measure, own[who]) for who in sorted(own)}
            for measure, own in samples.items()
        },
    }


def _distribution(measure: str, values: list[float]) -> dict[str, Any]:
    """Describe the low end of times between road users, and the high end of a vehicle's peaks."""
    low, high = {"min": 0, "p5": 5, "p15": 15, "median": 50}, {"median": 50, "p85": 85, "p95": 95}
    shares = low if measure in OF_PAIRS else high | {"max": 100}
    found = np.percentile(values, [*shares.values()]).round(3).tolist()
    figures: dict[str, Any] = {"count": len(values), **dict(zip(shares, found, strict=True))}
    if measure in OF_PAIRS:
        counts, edges = np.histogram(values, np.arange(0, _LONGEST_S[measure] + 1e-9, _BIN_S))
        figures["histogram"] = {"edges": edges.tolist(), "counts": counts.tolist()}
    return figures
