"""The fastest routes between stops, by SUMO's own costs.

SUMO searches anew for every route, which takes longer than meso needs to drive it. Here one
search from a stop serves every route that begins there.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ridehail_sumo.inputs.roads.service_area import ServiceArea
from sumo_kit.errors import SumoError

# On a network too large to keep every stop's tree, the others are searched for each route.
_MOST_TREE_ENTRIES = 25_000_000


class Routes:
    """Routes on empty roads, for one vehicle type."""

    def __init__(self, sumo: Any, area: ServiceArea, vehicle_type: str) -> None:
        self._edges = edges = [street.edge for street in area.streets.usable]
        number = {edge: index for index, edge in enumerate(edges)}
        self._street_of = [number[stop.edge] for stop in area.stops]
        find = sumo.simulation.findRoute
        along_s = [find(edge, edge, vehicle_type).travelTime for edge in edges]
        turns = []
        for start, end in area.streets.turns():
            way = find(edges[start], edges[end], vehicle_type)
            if len(way.edges) == 2:
                turns.append((way.travelTime - along_s[start], start, end))
        seconds, *ends = map(np.array, zip(*turns, strict=True))
        ends = [end.astype(np.int32) for end in ends]
        self._graph = sparse.csr_array((seconds, ends), shape=(len(edges),) * 2)
        self._trees = self._search(self._street_of[: _MOST_TREE_ENTRIES // len(edges)])

    def between(self, stop: int, to_stop: int) -> list[str]:
        """Return the edges from one stop to another."""
        start, at = self._street_of[stop], self._street_of[to_stop]
        previous = self._trees[stop] if stop < len(self._trees) else self._search([start])[0]
        edges = self._edges
        route = [edges[at]]
        while (at := previous[at]) >= 0:
            route.append(edges[at])
        if route[-1] != edges[start]:
            raise SumoError(f"SUMO finds no way for a taxi from {edges[start]!r} to {route[0]!r}.")
        return route[::-1]

    def _search(self, starts: list[int]) -> list[memoryview]:
        """Return, for each start, the street before every other on the way there."""
        _, trees = dijkstra(self._graph, indices=starts, return_predecessors=True)
        return [memoryview(tree) for tree in trees]
