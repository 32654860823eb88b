"""Read where everybody near the junctions is, once a step, for the audit."""

from collections.abc import Collection, Sequence
from itertools import chain, compress
from typing import Any

import networkx as nx
import numpy as np

from gcc_sumo.engines.common.audit.areas import NEAR_M
from gcc_sumo.engines.common.audit.road_users import Sightings
from gcc_sumo.engines.common.audit.run_audit import RunAudit
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.trailers import Trailers
from gcc_sumo.model.control_zone import ControlZone

_BY_ROAD_M = 2 * NEAR_M
_TOP_SPEED_M_S = 50.0
_BATCH = 100_000  # rows that are worked out together


class Nearby:
    """At each review, finds those who can be near a junction before the next. Reads only them."""

    def __init__(
        self,
        sumo: Any,
        zones: Sequence[ControlZone],
        audit: RunAudit,
        trailers: Trailers,
        review_s: float,
    ) -> None:
        self._sumo, self._audit, self._trailers = sumo, audit, trailers
        self._step_s = sumo.simulation.getDeltaT()
        self._reach_m = NEAR_M + _TOP_SPEED_M_S * (review_s - self._step_s)
        self._edges = _edges_near(zones)
        self._vehicles: dict[str, int] = {}
        self._persons: dict[str, int] = {}
        """Those who are followed, with their numbers."""
        self._footways: dict[int, str] = {}
        self._clear()

    def look(self, time_s: float, step: Step, ordered: Collection[str]) -> None:
        """Read one step."""
        before = len(self._users)
        self._read_vehicles(step, ordered)
        if self._persons or self._sumo.person.getIDCount():
            self._read_persons(time_s, step)
        self._steps.append(round(time_s / self._step_s))
        self._counts.append(len(self._users) - before)
        if len(self._users) + len(self._steps) >= _BATCH:
            self.flush()

    def flush(self) -> None:
        """Pass what has been read to the audit."""
        users = np.array(self._users, int)
        seen = Sightings(
            users=users,
            steps=np.repeat(np.array(self._steps, int), self._counts),
            tips=np.array(self._points, float).view(complex),
            headings=np.exp(1j * np.radians(np.subtract(90.0, self._angles_deg))),
            speeds_m_s=np.array(self._speeds_m_s, float).clip(0),
            ordered=np.array(self._ordered, bool),
        )
        self._clear()
        self._audit.see(seen[np.argsort(users, kind="stable")])

    def _clear(self) -> None:
        self._steps: list[int] = []
        self._counts: list[int] = []
        self._users: list[int] = []
        self._points: list[float] = []
        self._angles_deg: list[float] = []
        self._speeds_m_s: list[float] = []
        self._ordered: list[bool] = []

    def _read_vehicles(self, step: Step, ordered: Collection[str]) -> None:
        vehicle, followed, number = self._sumo.vehicle, self._vehicles, self._audit.users.number
        if step.is_review:
            found = [*filter(step.present.__contains__, step.found_on(self._edges))]
            names = self._keep_near(found, vehicle)
            followed = {name: followed.get(name) or number(name) for name in names}
        else:
            if not step.present.issuperset(followed):
                followed = {name: k for name, k in followed.items() if name in step.present}
            if step.departed:
                followed |= {name: number(name) for name in step.found_on(self._edges)}
            self._points += chain.from_iterable(map(vehicle.getPosition, followed))
        self._vehicles = followed
        is_rigid = self._trailers.lengths_m.keys().isdisjoint(followed.keys())
        self._users += followed.values()
        self._angles_deg += map(
            vehicle.getAngle if is_rigid else self._trailers.angle_deg, followed
        )
        self._speeds_m_s += map(vehicle.getSpeed, followed)
        self._ordered += map(ordered.__contains__, followed)

    def _read_persons(self, time_s: float, step: Step) -> None:
        """Read those on foot. One who gets out of a vehicle is found at the next review."""
        person, number = self._sumo.person, self._audit.users.number
        if step.is_review:
            found = [*chain.from_iterable(map(self._sumo.edge.getLastStepPersonIDs, self._edges))]
        else:
            started, present = (
                self._sumo.simulation.getDepartedPersonIDList(),
                {*person.getIDList()},
            )
            found = [name for name in self._persons if name in present]
            found += (x for x in started if x in present and person.getRoadID(x) in self._edges)
        names = [name for name in dict.fromkeys(found) if not person.getVehicle(name)]
        if step.is_review:
            names = self._keep_near(names, person)
        else:
            self._points += chain.from_iterable(map(person.getPosition, names))
        self._persons = {name: self._persons.get(name) or number(name, True) for name in names}
        for user, edge in zip(self._persons.values(), map(person.getRoadID, names), strict=True):
            if self._footways.get(user) != edge:
                self._footways[user] = edge
                self._audit.walk(user, time_s, edge)
        self._users += self._persons.values()
        self._angles_deg += map(person.getAngle, names)
        self._speeds_m_s += map(person.getSpeed, names)
        self._ordered += [False] * len(names)

    def _keep_near(self, names: list[str], domain: Any) -> list[str]:
        """Read some positions, and keep those within reach. Return whose they are."""
        if not names:
            return names
        points = np.fromiter(chain.from_iterable(map(domain.getPosition, names)), float)
        is_near = self._audit.areas.locate(points.view(complex))[1] <= self._reach_m
        self._points += points[is_near.repeat(2)].tolist()
        return list(compress(names, is_near.tolist()))


def _edges_near(zones: Sequence[ControlZone]) -> dict[str, None]:
    """Return the edges that are a short way from the junctions by road, and the footways there.

    A road that only passes over or under a junction is not among them.
    """
    roads, graph = zones[0].roads, nx.DiGraph()
    inside = {lane.edge for zone in zones for way in zone.ways for lane in way.via}
    for key, links in roads.links.items():
        for ends in ((roads.lanes[key], roads.lanes[link.next_lane]) for link in links):
            for one, other in (ends, ends[::-1]):
                graph.add_edge(one.edge, other.edge, weight=one.length_m * (one.edge not in inside))
    near = set(nx.multi_source_dijkstra_path_length(graph, inside, _BY_ROAD_M))
    nodes = {edge.rpartition("_")[0] for edge in near if edge.startswith(":")}
    near |= {x.edge for x in roads.lanes.values() if x.edge.rpartition("_")[0] in nodes}
    return dict.fromkeys(sorted(near))
