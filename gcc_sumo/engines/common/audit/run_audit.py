"""The one audit of a run: everybody near its junctions, and SUMO's reports from everywhere."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from gcc_sumo.engines.common.audit.areas import NEAR_M, JunctionAreas
from gcc_sumo.engines.common.audit.bodies import Bodies, compare_bodies
from gcc_sumo.engines.common.audit.bridges import Bridges
from gcc_sumo.engines.common.audit.incidents import Incident, IncidentKind, blame
from gcc_sumo.engines.common.audit.measures import Measures
from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.engines.common.audit.right_of_way import RightOfWay, latest
from gcc_sumo.engines.common.audit.road_users import RoadUser, RoadUsers, Sightings
from gcc_sumo.engines.common.audit.signals import SignalCheck, signal_checks
from gcc_sumo.engines.common.audit.sumo_reports import SumoReports
from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.site import Site

_WALKING_AREA = re.compile(r":.*_w\d+")
_STANDING_M_S = 0.1
_TAIL_SWING_M = 4.0  # this far outside a junction, a contact is still one between its turns
_GAP_REACH_M = 1.0


@dataclass(frozen=True)
class AuditedJunction:
    """A junction with every way across each of its nodes, and whether we run its signal."""

    site: Site
    movements: Collection[Movement]
    has_our_signal: bool


class RunAudit:
    """Call `look` after every step, and give `see` the positions in batches.

    A junction `alone` is covered to the ends of its roads. Times are those of SUMO's outputs.
    """

    def __init__(
        self,
        sumo: Any,
        junctions: Sequence[AuditedJunction],
        describe: Callable[[str, bool], RoadUser],
        *,
        alone: bool,
        bridges: Bridges | None = None,
    ) -> None:
        self._bridges = bridges
        self.users, self._step_s = RoadUsers(describe), sumo.simulation.getDeltaT()
        self.areas = JunctionAreas([(x.site.junction, x.movements) for x in junctions])
        ways = ((way, x.has_our_signal) for x in junctions for way in x.movements)
        self.right_of_way = RightOfWay(sumo, ways)
        self.signal_checks = [signal_checks(sumo, x.site, x.movements) for x in junctions]
        self._checks_of: dict[str, list[SignalCheck]] = defaultdict(list)
        for check in chain.from_iterable(self.signal_checks):
            self._checks_of[check.signal].append(check)
        self.measures = Measures(self.users, self.areas, self._step_s, bridges)
        self._reports, self._alone = SumoReports(sumo, self.users), alone
        self._least_gap_m = junctions[0].site.profile.least_gap_m
        self.gaps: list[dict[tuple[str, str], tuple[float, float]]] = [{} for _ in junctions]
        """At each junction, the least gap of each leader and close follower, and its time."""
        self._events: list[Incident] = []
        self._contacts: dict[tuple[bool, frozenset[int]], Incident] = {}
        """By whether SUMO reported it, and by pair."""
        self._footways: dict[int, list[tuple[float, str]]] = defaultdict(list)

    def look(self, time_s: float, ordered: Collection[str]) -> None:
        """Take in a step's signals and reports, given the vehicles that we ordered or altered."""
        for signal, state in self.right_of_way.look(time_s).items():
            for check in self._checks_of[signal]:
                check.see(time_s, state)
        for incident in self._reports.read(time_s, ordered):
            if incident.kind == "collision":
                self._note_contact(incident)
            else:
                self._events.append(incident)

    def enter(self, crossing: Iterable[tuple[Passage, Movement]], time_s: float) -> None:
        """Note the vehicles that have just entered a junction, or passed a signal inside it."""
        for passage, way in crossing:
            if way.id == passage.steps[0].id or self.right_of_way.closed_s(way) is not None:
                self.right_of_way.enter(passage.user, time_s, (x.id for x in way.via))

    def walk(self, user: int, time_s: float, edge: str) -> None:
        """Note that a pedestrian has gone onto another edge."""
        self._footways[user].append((time_s, edge))
        lanes = () if _WALKING_AREA.fullmatch(edge) else (f"{edge}_0",)
        self.right_of_way.enter(user, time_s, lanes)

    def see(self, seen: Sightings) -> None:
        """Take in the positions of later steps."""
        junctions, distances_m = self.areas.locate(seen.tips)
        if (near := distances_m <= NEAR_M).any():
            self.measures.see(seen[near])
        if not self._alone:
            seen, junctions, distances_m = seen[near], junctions[near], distances_m[near]
        if not len(seen):
            return
        lengths_m, widths_m, walks = self.users.bodies(seen.users)
        bodies = Bodies(seen.steps, seen.tips, seen.headings, lengths_m, widths_m)
        touching, lined, gaps_m = compare_bodies(bodies, self._least_gap_m + _GAP_REACH_M)
        if self._bridges:
            drives = np.flatnonzero(~walks[touching].any(axis=1))
            passing = drives[self._bridges.part(bodies, touching[drives])]
            touching = np.delete(touching, passing, axis=0)
        self._note_overlaps(seen, touching[~walks[touching].all(axis=1)], walks)
        kept = ~walks[lined].any(axis=1) & (self._alone | (distances_m[lined[:, 1]] < 0))
        self._note_gaps(seen, lined[kept], gaps_m[kept], junctions)

    def incidents(self) -> list[tuple[Incident, int | None, str | None]]:
        """Return each incident so far, with its junction, and the reason if it is ours.

        One of ours belongs to the nearest junction, however far that is.
        """
        judged: list[tuple[Incident, int | None, str | None]] = []
        for incident in sorted([*self._events, *self._contacts.values()], key=lambda x: x.time_s):
            junction, distance_m = self._locate(incident)
            because = self._blame(incident, distance_m)
            is_near = self._alone or distance_m <= NEAR_M
            judged.append((incident, junction if because or is_near else None, because))
        return judged

    def _locate(self, incident: Incident) -> tuple[int, float]:
        if incident.point is None:
            return 0, math.inf
        junctions, distances_m = self.areas.locate(np.array([incident.point]))
        return junctions.item(), distances_m.item()

    def _blame(self, incident: Incident, distance_m: float) -> str | None:
        protected = self.right_of_way.protects_both(incident.users, incident.time_s)
        overlap = self._contacts.get((False, frozenset(incident.users)))
        return blame(
            incident,
            both_protected=protected and distance_m <= _TAIL_SWING_M,
            at_kerb=overlap is not None and overlap.kind == "kerb_overlap",
        )

    def _note_contact(self, incident: Incident) -> None:
        """Count a pair once: by its first contact, unless a later one is the graver."""

        def gravity(contact: Incident) -> tuple[bool, bool]:
            return contact.kind != "kerb_overlap", contact.ordered

        key = (incident.kind == "collision", frozenset(incident.users))
        self._contacts[key] = max(self._contacts.get(key, incident), incident, key=gravity)

    def _note_overlaps(self, seen: Sightings, pairs: np.ndarray, walks: np.ndarray) -> None:
        pairs = np.where(walks[pairs[:, :1]], pairs[:, ::-1], pairs)
        for i, j in pairs[np.argsort(seen.steps[pairs[:, 0]], kind="stable")].tolist():
            users = (seen.users.item(i), seen.users.item(j))
            time_s = seen.steps.item(i) * self._step_s
            place = latest(self._footways.get(users[1], ()), time_s)
            kind: IncidentKind = "person_overlap" if walks[j] else "body_overlap"
            # One who was waiting when it began may set off before it ends.
            earlier = self._contacts.get((False, frozenset(users)))
            waited = earlier is not None and (earlier.kind, earlier.place) == (
                "kerb_overlap",
                place,
            )
            if _WALKING_AREA.fullmatch(place) and (waited or seen.speeds_m_s[j] < _STANDING_M_S):
                kind = "kerb_overlap"
            ordered = bool(seen.ordered[i] or seen.ordered[j])
            point = complex(seen.tips[j])
            self._note_contact(
                Incident(
                    kind=kind, time_s=time_s, users=users, ordered=ordered, point=point, place=place
                )
            )

    def _note_gaps(
        self, seen: Sightings, pairs: np.ndarray, gaps_m: Floats, junctions: np.ndarray
    ) -> None:
        order = np.argsort(gaps_m, kind="stable")
        keys = seen.users[pairs[order]] @ [2**31, 1]
        for row in order[np.unique(keys, return_index=True)[1]].tolist():
            leader, follower = (self.users[x].name for x in seen.users[pairs[row]].tolist())
            found = (gaps_m.item(row), seen.steps.item(pairs[row, 1]) * self._step_s)
            known = self.gaps[junctions[pairs[row, 1]]]
            known[leader, follower] = min(found, known.get((leader, follower), found))
