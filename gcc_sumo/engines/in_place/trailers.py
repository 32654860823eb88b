"""Find an articulated vehicle's heading from tail to tip. SUMO's is only that of its front part."""

import cmath
import math
from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from gcc_sumo.model.control_zone import Roads
from gcc_sumo.model.junction import Floats, Lane


class _Way(NamedTuple):
    """Some lanes in a row, with their points by the distance from the end."""

    edges: frozenset[str]
    lane_changes: int
    knots_m: Floats
    points: np.ndarray

    def doubt(self, driven: set[str]) -> tuple[int, int, int]:
        """Rank it as a vehicle's past. A lane inside a junction may have been passed unseen."""
        unseen = self.edges - driven
        return sum(edge[0] != ":" for edge in unseen), len(unseen), self.lane_changes


class Trailers:
    """A tail lies along the roads that its vehicle drove. A lane change moves the whole body."""

    def __init__(self, sumo: Any, roads: Roads) -> None:
        self._vehicle, self._lanes = sumo.vehicle, roads.lanes
        self.lengths_m: dict[str, float] = {}
        """Of the articulated vehicles that are known."""
        self._driven: dict[str, set[str]] = defaultdict(set)
        self._ways: dict[tuple[str, float], list[_Way]] = {}
        self._links_onto: dict[str, list[tuple[Lane, Lane]]] = defaultdict(list)
        for key, own in roads.links.items():
            for after in (roads.lanes[link.next_lane] for link in own):
                self._links_onto[after.edge].append((roads.lanes[key], after))

    def forget(self, names: Collection[str]) -> None:
        """Drop what was known of earlier vehicles of some names."""
        for name in names:
            self.lengths_m.pop(name, None)
            self._driven.pop(name, None)

    def angle_deg(self, name: str) -> float:
        """Return any vehicle's angle from tail to tip, clockwise from north."""
        vehicle = self._vehicle
        lane = self._lanes.get(vehicle.getLaneID(name)) if name in self.lengths_m else None
        if lane is None:
            return float(vehicle.getAngle(name))
        (driven := self._driven[name]).add(lane.edge)
        length_m, tip_m = self.lengths_m[name], vehicle.getLanePosition(name) - lane.length_m
        way, *others = ways = self._ways_to(lane, lane.length_m + length_m)
        if others and tip_m - length_m < -lane.length_m:
            # A short road can be passed unseen, so the route counts too.
            driven.update(vehicle.getRoute(name)[: vehicle.getRouteIndex(name) + 1][-4:])
            way = min(ways, key=lambda x: x.doubt(driven))
        tail, tip = np.interp([tip_m - length_m, tip_m], way.knots_m, way.points)
        if abs(tip - tail) < length_m / 4:  # it has only begun to enter the network
            return float(vehicle.getAngle(name))
        return 90 - math.degrees(cmath.phase(tip - tail))

    def _ways_to(self, lane: Lane, reach_m: float) -> list[_Way]:
        """Return the ways to a lane's end, each back to a road that is some distance from it."""
        if known := self._ways.get((lane.id, reach_m)):
            return known
        points = np.array(lane.shape) @ [1, 1j]
        drawn_m = np.r_[0, np.abs(np.diff(points)).cumsum()]
        knots_m = (drawn_m / max(drawn_m[-1], 1e-9) - 1) * lane.length_m
        own, left_m = frozenset([lane.edge]), reach_m - max(lane.length_m, 0.1)
        links = self._links_onto[lane.edge] if left_m > 0 or lane.id[0] == ":" else []
        ways = [
            _Way(
                way.edges | own,
                way.lane_changes + abs(onto.index - lane.index),
                np.r_[way.knots_m - lane.length_m, knots_m],
                np.r_[way.points + points[0] - complex(*onto.shape[0]), points],
            )
            for earlier, onto in links
            for way in self._ways_to(earlier, max(left_m, 0.0))
        ]
        straightest = {x.edges: x for x in sorted(ways, key=lambda x: -x.lane_changes)}
        found = [*straightest.values()] or [_Way(own, 0, knots_m, points)]
        return self._ways.setdefault((lane.id, reach_m), found)
