"""Keep a network's queues at its edge, and room on every ring of links, so that it cannot lock."""

import math
from collections.abc import Iterator, Sequence
from itertools import dropwhile, islice
from typing import Any

import networkx as nx

from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Lane

_LONGEST_LINK_M, _SHORTEST_LINK_M = 600.0, 60.0  # a shorter one is full with one moving platoon
_CROWDED, _NEARLY_FULL = 0.33, 0.45  # of a lane that is under vehicles. A jam of cars has 0.67
_SLOW_SHARE = 0.5
_REFRESH_S = 1.0
_LONGEST_GATED_S = 45.0


class Gating:
    """A *link* is an approach of one controlled junction that another feeds.

    A vehicle from outside waits while any link of its route is crowded, though a lane still lets
    one in now and then. Nobody joins a ring of nearly full links whose first vehicles wait for each
    other. Those on the ring go on, and so it clears.
    """

    def __init__(self, sumo: Any, zones: Sequence[ControlZone]) -> None:
        self._sumo, self._inner = sumo, _fed_approaches(zones)
        entries = {way.entry.id: way.entry for zone in zones for way in zone.connections}.values()
        self._lanes = [
            x for x in entries if x.edge in self._inner and x.length_m >= _SHORTEST_LINK_M
        ]
        self._due_s, self._admitted_s = -math.inf, dict[str, float]()
        self._crowded: set[str] = set()
        self._rings: list[set[str]] = []

    def look(self, now_s: float) -> None:
        """Find the crowded links and the rings, if that is due."""
        if now_s < self._due_s:
            return
        self._due_s, self._crowded, waits = now_s + _REFRESH_S, set(), nx.DiGraph()
        for lane in self._lanes:
            if (share := self._sumo.lane.getLastStepOccupancy(lane.id)) > _CROWDED:
                if self._sumo.lane.getLastStepMeanSpeed(lane.id) < _SLOW_SHARE * lane.speed_m_s:
                    self._crowded.add(lane.edge)
                if share > _NEARLY_FULL and (wanted := self._wanted_from(lane)):
                    waits.add_edge(lane.edge, wanted)
        self._rings = [ring for ring in nx.strongly_connected_components(waits) if len(ring) > 1]

    def admits(self, now_s: float, visit: ZoneVehicle) -> bool:
        """Tell whether a vehicle may have a slot, as far as the links beyond are concerned."""
        if not (self._crowded or self._rings):
            return True
        ahead = list(self._links_after(visit.name, visit.turn[0]))
        if any(ring.intersection(ahead[:1]) and visit.turn[0] not in ring for ring in self._rings):
            return False
        if visit.turn[0] in self._inner or self._crowded.isdisjoint(ahead):
            return True
        return now_s > self._admitted_s.setdefault(visit.way_in, now_s) + _LONGEST_GATED_S

    def book(self, visit: ZoneVehicle) -> None:
        """Note a new slot."""
        self._admitted_s.pop(visit.way_in, None)

    def _wanted_from(self, lane: Lane) -> str | None:
        """Return the next link of a lane's first vehicle."""
        names = self._sumo.lane.getLastStepVehicleIDs(lane.id)
        return next(self._links_after(names[-1], lane.edge), None) if names else None

    def _links_after(self, name: str, edge: str) -> Iterator[str]:
        """Yield a vehicle's links after its next pass of an edge."""
        vehicle = self._sumo.vehicle
        rest = dropwhile(edge.__ne__, vehicle.getRoute(name)[vehicle.getRouteIndex(name) :])
        return (later for later in islice(rest, 1, None) if later in self._inner)


def _fed_approaches(zones: Sequence[ControlZone]) -> set[str]:
    """Return the approaches that are soon reached from another of the junctions."""
    if len(zones) < 2:
        return set()
    roads, graph = zones[0].roads, nx.DiGraph()
    ours = {way.entry.edge: zone for zone in zones for way in zone.connections}
    for key, links in roads.links.items():
        if (lane := roads.lanes[key]).edge not in ours and lane.allowed:
            onward = (roads.lanes[link.next_lane].edge for link in links)
            graph.add_weighted_edges_from((lane.edge, edge, lane.length_m) for edge in onward)
    fed = set()
    for zone in zones:
        graph.add_nodes_from(exits := {way.exit.edge for way in zone.connections})
        near = nx.multi_source_dijkstra_path_length(graph, exits, cutoff=_LONGEST_LINK_M)
        fed |= {edge for edge in near if ours.get(edge, zone) is not zone}
    return fed
