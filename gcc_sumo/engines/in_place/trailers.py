"""Find an articulated vehicle's heading from tail to tip. SUMO's is only that of its front part."""

import cmath
import math
from collections import defaultdict
from collections.abc import Collection
from typing import Any

import numpy as np

from gcc_sumo.model.control_zone import Roads
from gcc_sumo.model.junction import Floats, Lane


class Trailers:
    """A tail lies on the lanes that lead to the tip. Where several do, on those that it drove."""

    def __init__(self, sumo: Any, roads: Roads) -> None:
        self._vehicle, self._roads = sumo.vehicle, roads
        self.lengths_m: dict[str, float] = {}
        """Of the articulated vehicles that are known."""
        self._driven: dict[str, set[str]] = defaultdict(set)
        self._ways: dict[tuple[str, float], list[tuple[set[str], Floats, np.ndarray]]] = {}

    def forget(self, names: Collection[str]) -> None:
        """Drop what was known of earlier vehicles of some names."""
        for name in names:
            self.lengths_m.pop(name, None)
            self._driven.pop(name, None)

    def angle_deg(self, name: str) -> float:
        """Return any vehicle's angle from tail to tip, clockwise from north."""
        vehicle = self._vehicle
        lane = self._roads.lanes.get(vehicle.getLaneID(name)) if name in self.lengths_m else None
        if lane is None:
            return float(vehicle.getAngle(name))
        (driven := self._driven[name]).add(lane.edge)
        length_m, tip_m = self.lengths_m[name], vehicle.getLanePosition(name) - lane.length_m
        if (ways := self._ways.get((lane.id, length_m))) is None:
            found = self._roads.before(lane, lane.length_m + length_m)
            ways = self._ways[lane.id, length_m] = [_drawn(way) for way in found]
        if len(ways) > 1:  # a short lane can be passed unseen, so the route counts too
            driven.update(vehicle.getRoute(name)[: vehicle.getRouteIndex(name)][-3:])
        _, knots_m, points = min(ways, key=lambda way: len(way[0] - driven))
        tail, tip = np.interp([tip_m - length_m, tip_m], knots_m, points)
        if abs(tip - tail) < length_m / 4:  # it has only begun to enter the network
            return float(vehicle.getAngle(name))
        return 90 - math.degrees(cmath.phase(tip - tail))


def _drawn(way: tuple[Lane, ...]) -> tuple[set[str], Floats, np.ndarray]:
    """Return the edges of some lanes, and their points by the distance from the end."""
    start_m, knots, points = -sum(lane.length_m for lane in way), [], []
    for lane in way:
        points.append(shape := np.array(lane.shape) @ [1, 1j])
        drawn_m = np.r_[0, np.abs(np.diff(shape)).cumsum()]
        knots.append(start_m + drawn_m / max(drawn_m[-1], 1e-9) * lane.length_m)
        start_m += lane.length_m
    return {lane.edge for lane in way}, np.concatenate(knots), np.concatenate(points)
