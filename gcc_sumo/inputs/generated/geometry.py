"""Where a scenario's legs end, and the paths between their lanes. Points are complex numbers."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from gcc_sumo.inputs.generated.layout import Connection, Layout
from gcc_sumo.inputs.generated.scenario import Leg, Scenario

IN, OUT = 1, -1

_ARC_STEP_DEG = 3
_LEAST_TURN_DEG = 10


@dataclass(frozen=True, kw_only=True)
class LegEnd:
    """Where a leg meets the junction."""

    leg: Leg
    outward: complex
    setback_m: float
    lanes: dict[int, int]
    """How many lead `IN` and `OUT`."""
    median_m: float
    lane_width_m: float
    mirror: int

    def point(self, way: int, lanes_from_median: float) -> complex:
        """Return a point on the entry or the exit line."""
        across = self.median_m / 2 + lanes_from_median * self.lane_width_m
        return self.outward * complex(self.setback_m, way * self.mirror * across)

    def lane_end(self, way: int, index: int) -> complex:
        """Return the middle of a lane, counted from the kerb."""
        return self.point(way, self.lanes[way] - index - 0.5)


def leg_ends(scenario: Scenario, layout: Layout) -> dict[str, LegEnd]:
    """Return where each leg meets the junction, clockwise."""
    legs = sorted(scenario.legs, key=lambda leg: leg.bearing_deg % 360)
    mirror = 1 if scenario.drive_on == "right" else -1
    lanes = {leg.name: {IN: len(leg.lanes), OUT: layout.exit_lanes[leg.name]} for leg in legs}
    medians = {x.name: scenario.median_m if x.median_m is None else x.median_m for x in legs}

    def kerb_m(leg: Leg, side: int) -> float:
        """Across a leg, seen from the junction, left is the positive side."""
        return medians[leg.name] / 2 + lanes[leg.name][side * mirror] * scenario.lane_width_m

    def setback_m(leg: Leg, other: Leg, side: int) -> float:
        """Return how far out a leg ends, to leave room for the corner to its neighbour."""
        angle = math.radians(side * (leg.bearing_deg - other.bearing_deg) % 360)
        own_kerb_m, radius_m = kerb_m(leg, side), scenario.corner_radius_m
        if angle > math.radians(135):  # the kerbs run nearly in line, and form no corner
            return radius_m + (own_kerb_m if angle > math.radians(181) else 0)
        kerbs_meet = (kerb_m(other, -side) + own_kerb_m * math.cos(angle)) / math.sin(angle)
        return max(kerbs_meet, 0) + radius_m / math.tan(angle / 2)

    found = {}
    for k, leg in enumerate(legs):
        neighbours = {1: legs[k - 1], -1: legs[(k + 1) % len(legs)]}
        found[leg.name] = LegEnd(
            leg=leg,
            outward=cmath.rect(1, math.radians(90 - leg.bearing_deg)),
            setback_m=max(setback_m(leg, other, side) for side, other in neighbours.items()),
            lanes=lanes[leg.name],
            median_m=medians[leg.name],
            lane_width_m=scenario.lane_width_m,
            mirror=mirror,
        )
    return found


def arc_path(ends: dict[str, LegEnd], connection: Connection, radius_m: float) -> list[complex]:
    """Return a path that runs straight, along an arc, and straight again.

    The radius is smaller where the lanes leave no room for it. Lanes that no arc can join get only
    their two ends.
    """
    origin, target = ends[connection.origin], ends[connection.target]
    start, end = origin.lane_end(IN, connection.lane), target.lane_end(OUT, connection.exit_lane)
    heading = -origin.outward
    turn, offset = cmath.phase(target.outward / heading), (end - start) / heading
    if not _LEAST_TURN_DEG < abs(math.degrees(turn)) < 180 - _LEAST_TURN_DEG:
        return [start, end]
    after = offset.imag / math.sin(turn)
    before = offset.real - after * math.cos(turn)
    slope = math.tan(turn / 2)
    if (tangent := min(radius_m * abs(slope), before - 0.2, after - 0.2)) <= 0:
        return [start, end]
    angles = np.linspace(0, turn, 2 + int(abs(math.degrees(turn)) / _ARC_STEP_DEG))
    arc = before - tangent + 1j * tangent / slope * (1 - np.exp(1j * angles))
    return [start, *(start + heading * arc).tolist(), end]
