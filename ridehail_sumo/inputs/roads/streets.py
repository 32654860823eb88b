"""The part of a SUMO network that taxis can use, and driving times within it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import shapely
import sumolib
from lxml import etree
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra
from shapely import LineString

from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError, SumoError
from sumo_kit.files.xml_files import read_xml, write_xml
from sumo_kit.sumo.programs import run_program

# Allowances for a first estimate of driving times. A run measures the real ones.
JUNCTION_DELAY_S = 3.0
_SIGNAL_DELAY_S = 12.0
_SHORTEST_KERB_M = 30.0
_FASTEST_KERB_MPS = 25.0


@dataclass(frozen=True)
class Street:
    """An edge, with a stop half-way along the outermost lane that allows taxis."""

    edge: str
    lane: int
    length_m: float
    speed_mps: float
    stop_m: float
    point: tuple[float, float]
    suits_a_stop: bool


class Streets:
    """The largest set of edges in which a taxi can get from any one to any other."""

    def __init__(self, net: Any, source: Path) -> None:
        edges = [edge for edge in net.getEdges() if edge.allows("taxi")]
        graph = _turn_graph(edges)
        _, parts = connected_components(graph, connection="strong")
        kept = np.flatnonzero(parts == np.bincount(parts, minlength=1).argmax())
        if kept.size < 2:
            raise InputError(
                f"{source}: taxis could not drive a round trip here ({len(edges)} edges allow "
                "them, and no two can be reached from each other). Allow the class taxi, or add "
                "turnarounds at the dead ends."
            )
        circles = {edge for circle in net.getRoundabouts() for edge in circle.getEdges()}
        self.usable = [_street(edges[index], circles) for index in kept]
        self._by_id = {edge.getID(): edge for edge in net.getEdges()}
        self.all_edges = set(self._by_id)
        self.points = np.array([street.point for street in self.usable])
        self._graph = graph[kept][:, kept]
        self._net, self._edges = net, [edges[index] for index in kept]
        self.georeferenced = bool(net.hasGeoProj())

    @cached_property
    def lines(self) -> list[Any]:
        """The course of each usable street."""
        return [LineString(edge.getShape(includeJunctions=True)) for edge in self._edges]

    def from_degrees(self, points: Floats) -> Floats:
        """Turn rows of longitude and latitude into the network's metres."""
        return np.column_stack(self._net.convertLonLat2XY(*points.T))

    def to_degrees(self, points: Floats) -> Floats:
        """Turn rows of the network's metres into longitude and latitude."""
        return np.column_stack(self._net.convertXY2LonLat(*points.T.copy()))

    def nearest(self, point: Floats, reach_m: float) -> list[int]:
        """Return the two usable streets nearest to a point, or none if they are out of reach."""
        distance_m = shapely.distance(self.lines, shapely.Point(point))
        two = np.argsort(distance_m.round(1), kind="stable")[:2]
        return sorted(two.tolist()) if distance_m[two[0]] <= reach_m else []

    def middle_of(self, edge: str) -> Floats:
        """Return the middle of any edge, usable or not."""
        line = LineString(self._by_id[edge].getShape(includeJunctions=True))
        return np.array(line.interpolate(0.5, normalized=True).coords[0])

    def lane_speeds(self) -> Iterator[tuple[str, float]]:
        """Give each lane of the usable streets, with its speed limit."""
        return ((lane.getID(), lane.getSpeed()) for edge in self._edges for lane in edge.getLanes())

    def turns(self) -> Iterator[tuple[int, int]]:
        """Give each pair of usable streets that a taxi may turn between."""
        return zip(*(ends.tolist() for ends in self._graph.nonzero()), strict=True)

    def drive_s(self, streets: Sequence[int]) -> Floats:
        """Estimate the time from each of these streets' stops to each other's, without traffic."""
        return np.array([dijkstra(self._graph, indices=start)[streets] for start in streets])


def copy_streets(source: Path, copy: Path) -> Streets:
    """Copy a network, as plain UTF-8, and read its streets once SUMO has accepted the copy."""
    root = read_xml(source)
    if root.tag != "net":
        raise InputError(
            f"{source}: its root element is <{root.tag}>, not <net>. Give a .net.xml file; "
            "netconvert makes one from OpenStreetMap and other formats."
        )
    write_xml(copy, root)
    try:
        run_program("sumo", ["-n", copy.name, "--end", "0"], cwd=copy.parent)
    except SumoError as error:
        raise InputError(f"{source}: SUMO cannot load this network. {error}") from error
    reader = sumolib.net.NetReader(withFoes=False)
    for event, node in etree.iterwalk(root, events=("start", "end")):
        if event == "start":
            reader.startElement(node.tag, node.attrib)
        else:
            reader.endElement(node.tag)
    return Streets(reader.getNet(), source)


def same_streets(net: Path, other: Path) -> bool:
    """Tell whether two networks have the same edges."""
    edges = [set(read_xml(path).xpath("edge[not(@function)]/@id")) for path in (net, other)]
    return edges[0] == edges[1]


def _turn_graph(edges: list[Any]) -> Any:
    """Link edges that a taxi may turn between, by the time from one's middle to the other's."""
    number = {edge: index for index, edge in enumerate(edges)}
    half_s = [edge.getLength() / max(edge.getSpeed(), 0.1) / 2 for edge in edges]
    graph = sparse.lil_array((len(edges), len(edges)))
    for index, edge in enumerate(edges):
        signal = edge.getToNode().getType().startswith("traffic_light")
        delay_s = _SIGNAL_DELAY_S if signal else JUNCTION_DELAY_S
        for following in edge.getAllowedOutgoing("taxi"):
            if following in number:
                turn_s = half_s[index] + delay_s + half_s[number[following]]
                graph[index, number[following]] = turn_s
    return graph.tocsr()


def _street(edge: Any, circles: set[str]) -> Street:
    lane = next(lane for lane in edge.getLanes() if lane.allows("taxi"))
    middle = LineString(lane.getShape()).interpolate(0.5, normalized=True)
    suits = lane.getLength() >= _SHORTEST_KERB_M and lane.getSpeed() <= _FASTEST_KERB_MPS
    return Street(
        edge=edge.getID(),
        lane=lane.getIndex(),
        length_m=lane.getLength(),
        speed_mps=lane.getSpeed(),
        stop_m=round(lane.getLength() / 2, 2),
        point=(middle.x, middle.y),
        suits_a_stop=suits and edge.getID() not in circles,
    )
