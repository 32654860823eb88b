"""Find a network's regions: the clusters of nodes that are each one intersection."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

import networkx as nx
import numpy as np

from gcc_sumo.inputs.sumo.paths import direct
from gcc_sumo.model.junction import Movement, conflict_points
from sumo_kit.files.xml_files import Element

Region = tuple[str, ...]
"""Some nodes. The first is the main one, whose id the region takes."""

_SHORTEST_LINK_M, _ROOM_BEHIND_M = 15.0, 5.0
_LOOPS_M = (250.0, 125.0, 60.0)
# A longer loop of two-way roads is a block of a street grid, and so are loops that spread further.
_TWO_WAY_LOOP_M, _WIDEST_M = 150.0, 150.0


def find_regions(net: Element, ways: Sequence[Movement], longest_m: float) -> list[Region]:
    """Join the nodes of short links, roundabouts and short loops. `ways` cross one node each."""
    nodes = {x.get("id"): x for x in net.iterfind("junction")}
    ends = {x.get("id"): (x.get("from"), x.get("to")) for x in net.iterfind("edge[@to]")}
    ways = [way for way in ways if way.is_motor]
    onward = [way for way in ways if ends[way.entry.edge][0] != ends[way.exit.edge][1]]
    passed = {ends[way.entry.edge][1] for way in onward}
    lengths_m = {x.edge: x.length_m for way in ways for x in (way.entry, way.exit)}
    least_m = max(_SHORTEST_LINK_M, longest_m + _ROOM_BEHIND_M)
    joining = {edge for edge, length_m in lengths_m.items() if length_m < least_m}
    joining |= {edge for x in net.iterfind("roundabout") for edge in x.get("edges", "").split()}
    loops_m = _loops_m(way for way in onward if way.turn not in "tT")

    def clusters(edges: Iterable[str]) -> list[set[str]]:
        links = (ends[edge] for edge in edges if edge in lengths_m and passed >= set(ends[edge]))
        return list(nx.connected_components(nx.Graph(links)))

    pairs = {ends[edge] for edge in lengths_m}
    blocks = {x for x in loops_m if ends[x][::-1] in pairs and loops_m[x] >= _TWO_WAY_LOOP_M}
    for limit_m in _LOOPS_M:
        looping = {edge for edge, loop_m in loops_m.items() if loop_m < limit_m} - blocks
        compact = (x for x in clusters(joining | looping) if _width_m(nodes, x) <= _WIDEST_M)
        within = set[str]().union(*compact)
        joining |= {edge for edge in looping if ends[edge][0] in within}
    sizes = Counter(ends[way.entry.edge][1] for way in ways)
    joined = {node: cluster for cluster in clusters(joining) for node in cluster}

    def rank(node: str) -> tuple[bool, int, str]:
        return not nodes[node].get("type", "").startswith("traffic_light"), -sizes[node], node

    regions = (tuple(sorted(joined.get(node, [node]), key=rank)) for node in nodes if node in sizes)
    return list(dict.fromkeys(regions))


def paths_meet(movements: Iterable[Movement]) -> bool:
    """Tell whether the paths from two lanes cross or merge, with no change of lane by choice."""
    pairs = (x for x in combinations(direct(movements), 2) if x[0].entry.id != x[1].entry.id)
    return any(len(point) > 1 for pair in pairs for point in conflict_points(pair))


def _loops_m(ways: Iterable[Movement]) -> dict[str, float]:
    """Return the shortest drive from each road back to itself, where there is a short one."""
    graph, loops_m = nx.DiGraph(), {}
    graph.add_weighted_edges_from(
        (way.entry.edge, way.exit.edge, way.length_m + way.exit.length_m) for way in ways
    )
    for edge in graph:
        to_m = nx.single_source_dijkstra_path_length(graph, edge, _LOOPS_M[0])
        back = (to_m.get(x, math.inf) + link["weight"] for x, link in graph.pred[edge].items())
        loops_m[edge] = min(back, default=math.inf)
    return loops_m


def _width_m(nodes: Mapping[str, Element], cluster: Iterable[str]) -> float:
    xy = [(float(nodes[node].get("x")), float(nodes[node].get("y"))) for node in cluster]
    return float(np.ptp(xy, axis=0).max())
