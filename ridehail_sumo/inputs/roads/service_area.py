"""A network with its zones and stops: all that the SUMO engine needs to know about places."""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random
from typing import Any, Self

import numpy as np
import shapely

from ridehail_sumo.inputs.roads.streets import Street, Streets
from ridehail_sumo.inputs.roads.trip_times import mean_drive_s, overhead_s
from ridehail_sumo.inputs.roads.zones import Zones
from ridehail_sumo.model.tables import Floats

_MOST_STOPS = 2000
_MOST_STOPS_IN_A_ZONE = 80


@dataclass(frozen=True)
class ServiceArea:
    """Stops by zone, estimated driving times between stops, and each zone's outline.

    ``notes`` are what a user should know of how the zones were placed.
    """

    streets: Streets
    stops: list[Street]
    zone_stops: list[list[int]]
    drive_s: Floats
    outlines: list[Any]
    notes: list[str]

    @classmethod
    def build(cls, streets: Streets, zones: Zones, notes: Iterable[str] = ()) -> Self:
        """Choose stops in each zone, the same ones for every seed."""
        most = min(_MOST_STOPS_IN_A_ZONE, _MOST_STOPS // len(zones))
        chosen = [_choose_stops(streets, members, most) for members in zones.values()]
        everywhere = sorted({street for zone in chosen for street in zone})
        number = {street: stop for stop, street in enumerate(everywhere)}
        return cls(
            streets=streets,
            stops=[streets.usable[street] for street in everywhere],
            zone_stops=[[number[street] for street in zone] for zone in chosen],
            drive_s=streets.drive_s(everywhere),
            outlines=_outlines(streets, zones),
            notes=list(notes),
        )

    def pick_stop(self, zone: int, draw: float, other_than: int | None = None) -> int:
        """Turn a draw from 0 to 1 into a stop.

        No trip ends on the edge where it began: SUMO may skip the loop that it needs.
        """
        stops = self.zone_stops[zone]
        if other_than in stops:
            stops = stops.copy()
            stops.remove(other_than)
        return stops[int(draw * len(stops))]

    def estimate_times(self, fleet: int, demand: Floats | None = None) -> dict[str, Floats]:
        """Return the travel and relocation times of these roads, as fields of a market."""
        drive_s = mean_drive_s(self.drive_s, self.zone_stops)
        ride_s = drive_s + overhead_s(self.drive_s, self.zone_stops, fleet, demand)
        return {"travel_time_min": ride_s / 60, "relocation_time_min": drive_s / 60}


def _choose_stops(streets: Streets, members: list[int], most: int) -> list[int]:
    """Prefer kerbs that suit a stop. A zone of one street borrows the nearest as its second."""
    suitable = [street for street in members if streets.usable[street].suits_a_stop]
    candidates = suitable if len(suitable) >= 2 else members
    if len(candidates) == 1:
        distance = np.linalg.norm(streets.points - streets.points[members[0]], axis=1)
        distance[members[0]] = np.inf
        return [members[0], int(distance.argmin())]
    return sorted(Random(0).sample(candidates, min(most, len(candidates))))


def _outlines(streets: Streets, zones: Zones) -> list[Any]:
    """Give each zone the ground that is nearer to its streets than to any other zone's."""
    # Points on a lattice break the Voronoi construction, so each is shaken by up to a metre.
    points = streets.points + np.random.default_rng(0).uniform(-1, 1, streets.points.shape)
    everything = shapely.MultiPoint(points[sorted(set().union(*zones.values()))])
    ground = everything.convex_hull.buffer(30 + everything.envelope.length / 100, quad_segs=2)
    cells = shapely.get_parts(shapely.voronoi_polygons(everything, extend_to=ground))
    if cells.size < 2:
        return [ground] * len(zones)
    tree = shapely.STRtree(cells)
    owned = (tree.query(shapely.points(points[zone]), "within")[1] for zone in zones.values())
    return [shapely.union_all(cells[own]).intersection(ground) for own in owned]
