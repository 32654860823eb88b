"""Read the roads in and around a region out of a whole network."""

import copy
import heapq
from collections import defaultdict
from collections.abc import Collection

from gcc_sumo.inputs.sumo.network import read_heights, read_lanes, read_ways
from gcc_sumo.inputs.sumo.paths import paths_through
from gcc_sumo.model.control_zone import (
    ControlZone,
    Crosswalk,
    Link,
    Roads,
    Rule,
)
from gcc_sumo.model.junction import Lane, Movement
from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element, element

_LEAST_REACH_M, _GREATEST_REACH_M = 100.0, 250.0


class Network:
    """A parsed network, indexed so that the work on one junction does not grow with it."""

    def __init__(self, net: Element) -> None:
        lanes, self._net = read_lanes(net), net
        self._lanes = {lane.id: lane for lane in lanes.values()}
        self._kinds = {edge.get("id"): edge.get("function") for edge in net.iterfind("edge")}
        self.nodes = {x.get("id"): x for x in net.iterfind("junction") if x.get("id")[0] != ":"}
        self.ends = {
            edge.get("id"): edge.get("to") or edge.get("id")[1:].rpartition("_")[0]
            for edge in net.iterfind("edge")
        }
        """The junction at the end of each road, or around each edge inside one."""
        self._road_nodes = {
            edge.get("id"): frozenset((edge.get("from"), edge.get("to")))
            for edge in net.iterfind("edge[@to]")
        }
        self._heights_m = read_heights(net)
        self.ways = list(read_ways(net))
        """Every way across one node."""
        self.ways_across: dict[str, list[Movement]] = defaultdict(list)
        for way in self.ways:
            self.ways_across[self.ends[way.entry.edge]].append(way)
        self.signals: dict[str, set[tuple[str, int]]] = {}
        """The junction and the index of each of a signal's links."""
        self._connections: dict[str, list[tuple[Lane, Lane, Element]]] = defaultdict(list)
        for c in net.iterfind("connection"):
            start, end = (lanes[c.get(side), c.get(f"{side}Lane")] for side in ("from", "to"))
            self._connections[junction := self.ends[start.edge]].append((start, end, c))
            if signal := self._signal(start, c):
                self.signals.setdefault(signal, set()).add((junction, int(c.get("linkIndex", -1))))
        self._parts: dict[str | None, list[Element]] = defaultdict(list)
        self._places = {part: k for k, part in enumerate(net)}
        for part in self._places:
            for junction in self._junctions_of(part):
                self._parts[junction].append(part)
        self.control(())

    def _junctions_of(self, part: Element) -> Collection[str | None]:
        """Return the junctions that an element belongs to, or None for the whole network."""
        name = part.get("id", "")
        match part.tag:
            case "edge":
                return {part.get("from"), self.ends[name]} - {None}
            case "junction":
                return [name if name in self.nodes else self.ends.get(name.rpartition("_")[0], "")]
            case "connection":
                return [self.ends[part.get("from")]]
            case "roundabout":
                return list(part.get("nodes", "").split())
            case "tlLogic":
                return {junction for junction, _ in self.signals.get(name, ())}
        return [None] * (part.tag in ("location", "type"))

    def excerpt(self, nodes: Collection[str]) -> Element:
        """Return a copy of some nodes with their roads and their signal programs."""
        net, parts = element("net"), {part for key in (None, *nodes) for part in self._parts[key]}
        net.attrib.update(self._net.attrib)
        net.extend(map(copy.deepcopy, sorted(parts, key=self._places.__getitem__)))
        return net

    def inside(self, nodes: Collection[str]) -> frozenset[str]:
        """Return the internal edges of some nodes, and the roads between them."""
        edges = (part for key in nodes for part in self._parts[key] if part.tag == "edge")
        return frozenset(
            x.get("id")
            for x in edges
            if x.get("to") is None or (x.get("from") in nodes and x.get("to") in nodes)
        )

    def paths(self, nodes: Collection[str]) -> list[Movement]:
        """Return the paths through some nodes, for any vehicle."""
        ways = (way for key in nodes for way in self.ways_across[key] if way.via)
        return paths_through(ways, {edge for edge in self.inside(nodes) if edge[0] != ":"})

    def control(self, junction_ids: Collection[str]) -> None:
        """Make the zones that follow those of a run in which these nodes are controlled."""
        self._controlled, lanes = set(junction_ids), self._lanes
        links: dict[str, list[Link]] = defaultdict(list)
        for start, end, c in (link for own in self._connections.values() for link in own):
            if not self.is_footway(start) and not self.is_footway(end):
                index = int(c.get("linkIndex", -1)) if self._signal(start, c) else -1
                light = (c.get("tl"), index) if index >= 0 else (None, None)
                rule = self._rule(start, c)
                links[start.id].append(Link(end.id, c.get("via") or end.id, rule, *light))
        self._feeders: dict[str, list[tuple[str, Rule, float]]] = defaultdict(list)
        for key, own in links.items():
            for link in own if self.ends[lanes[key].edge] not in self._controlled else ():
                after = lanes[link.next_lane]
                self._feeders[after.edge].append((lanes[key].edge, link.rule, after.length_m))
        busy = {self.ends[lanes[k].edge] for k in links if any(x.rule != "free" for x in links[k])}
        busy |= {self.ends[edge] for edge, kind in self._kinds.items() if kind == "crossing"}
        self.roads = Roads(
            contested=frozenset(
                k for k in lanes if k[0] == ":" and self.ends[lanes[k].edge] in busy
            ),
            lanes=lanes,
            links={key: tuple(own) for key, own in links.items()},
            nodes=self._road_nodes,
            heights_m=self._heights_m,
        )

    def is_footway(self, lane: Lane) -> bool:
        """Tell whether a lane is a pedestrian crossing or a walking area."""
        return self._kinds[lane.edge] in ("crossing", "walkingarea")

    def zone(self, site: Site) -> ControlZone:
        """Return a site's junction with all that surrounds it."""
        nodes = sorted(site.junction.nodes, key=lambda node: node != site.junction.id)
        own = [link for node in nodes for link in self._connections[node]]
        signals = dict.fromkeys(filter(None, (self._signal(start, c) for start, _, c in own)))
        connections, inside = self.paths(nodes), dict.fromkeys(self.inside(nodes), 0.0)
        # Room to stop from the speed limit, and to regain it before the line.
        speed, profile = max(connection.entry.speed_m_s for connection in connections), site.profile
        reach = (
            speed**2 / 2 * (1 / profile.braking_m_s2 + 1 / profile.acceleration_m_s2) + 2 * speed
        )
        reach = min(max(reach, _LEAST_REACH_M), _GREATEST_REACH_M)
        return ControlZone(
            site=site,
            roads=self.roads,
            inside=frozenset(inside),
            signals=tuple(signals),
            crossings=self._crossings(own),
            ways=tuple(way for node in nodes for way in self.ways_across[node] if way.via),
            connections=tuple(connections),
            reach_m=reach,
            edges=self._edges(connections, reach, ("free", "yield", "signal")) | inside,
            queue_edges=frozenset(self._edges(connections, reach, ["free"]) | inside),
        )

    def _signal(self, start: Lane, connection: Element) -> str | None:
        """Return a link's signal. A level crossing has no program, and counts as none."""
        is_rail = self.nodes[self.ends[start.edge]].get("type", "").startswith("rail")
        return None if is_rail else connection.get("tl")

    def _crossings(self, own: list[tuple[Lane, Lane, Element]]) -> tuple[Crosswalk, ...]:
        onto = {b: (a, c) for a, b, c in own if self._kinds[b.edge] == "crossing"}
        return tuple(
            Crosswalk(
                lane=lane,
                kerbs=(onto[lane][0].edge, end.edge),
                signal=onto[lane][1].get("tl"),
                indices=tuple(int(x.get("linkIndex")) for x in (onto[lane][1], c) if x.get("tl")),
            )
            for lane, end, c in own
            if lane in onto
        )

    def _rule(self, start: Lane, connection: Element) -> Rule:
        ours = start.id[0] != ":" and self.ends[start.edge] in self._controlled
        if ours or connection.get("tl"):
            return "signal"
        return "free" if connection.get("state") == "M" else "yield"

    def _edges(
        self, connections: list[Movement], reach_m: float, past: Collection[Rule]
    ) -> dict[str, float]:
        """Return the edges that lead to the junction past some rules, but no other of ours."""
        near, ahead = dict[str, float](), sorted({(0.0, x.entry.edge) for x in connections})
        while ahead:
            distance_m, edge = heapq.heappop(ahead)
            if edge not in near and distance_m <= reach_m:
                near[edge] = distance_m
                for before, rule, length_m in self._feeders.get(edge, ()):
                    if rule in past:
                        heapq.heappush(ahead, (distance_m + length_m, before))
        return near
