"""Turn latitudes and longitudes into zones, on open ground or on a road network."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely
from scipy.cluster.vq import kmeans2, vq
from scipy.spatial import KDTree

from ridehail_sumo.inputs.roads.streets import Streets
from ridehail_sumo.inputs.roads.zones import Zones
from ridehail_sumo.model.tables import Floats, Ints

_KM_PER_DEGREE = 111.2
_FARTHEST_KM = 100
_FARTHEST_FROM_A_STREET_M = 300


def kilometres(points: Floats, around: Floats) -> Floats:
    """Return kilometres east and north of a point, which is exact enough within a city."""
    east = (points[:, 0] - around[..., 0] + 180) % 360 - 180
    across = east * np.cos(np.radians(around[..., 1]))
    return np.column_stack([across, points[:, 1] - around[..., 1]]) * _KM_PER_DEGREE


def cluster(points: Floats, count: int) -> Floats:
    """Return up to so many k-means centres, from west to east."""
    centres = np.unique(points, axis=0)
    if len(centres) > count:
        with warnings.catch_warnings(action="ignore"):
            centres, _ = kmeans2(points, count, iter=30, minit="++", seed=0)
        centres = centres[np.unique(vq(points, centres)[0])]
    return np.asarray(centres[np.argsort(centres[:, 0])])


class ClusterZones:
    """Zones made by k-means from a sample of trip ends, so that busy ground gets small ones."""

    outside = f"more than {_FARTHEST_KM} km from the middle of the trips"

    def __init__(self, sample: Floats, count: int) -> None:
        self.middle = sample[np.argsort(sample[:, 0])[len(sample) // 2]]
        flat = kilometres(sample, self.middle)
        self.centres = cluster(flat[np.hypot(*flat.T) <= _FARTHEST_KM], count)
        self.names = [f"Z{zone + 1}" for zone in range(len(self.centres))]

    def degrees(self) -> Floats:
        """Return the longitude and the latitude of each centre."""
        shrink = np.array([np.cos(np.radians(self.middle[1])), 1])
        return np.asarray(self.middle + self.centres / _KM_PER_DEGREE / shrink)

    def locate(self, points: Floats) -> Ints:
        """Return the nearest centre."""
        flat = kilometres(points, self.middle)
        return np.where(np.hypot(*flat.T) <= _FARTHEST_KM, KDTree(self.centres).query(flat)[1], -1)


class StreetZones:
    """The zones of a georeferenced network."""

    outside = f"more than {_FARTHEST_FROM_A_STREET_M} m from every street of the zones"

    def __init__(self, streets: Streets, zones: Zones) -> None:
        self._streets, self.names = streets, list(zones)
        self.centres = zone_centres(streets, zones)
        self._zone = np.repeat(np.arange(len(zones)), [len(members) for members in zones.values()])
        self._tree = shapely.STRtree(
            [streets.lines[street] for members in zones.values() for street in members]
        )

    def locate(self, points: Floats) -> Ints:
        """Return the zone of the nearest street."""
        flat = np.nan_to_num(self._streets.from_degrees(points), posinf=1e12, neginf=1e12)
        near, street = self._tree.query_nearest(
            shapely.points(flat), max_distance=_FARTHEST_FROM_A_STREET_M, all_matches=False
        )
        zones = np.full(len(points), -1)
        zones[near] = self._zone[street]
        return zones


class ShapeZones:
    """Zones with outlines in degrees."""

    outside = "in none of the zones' shapes"

    def __init__(self, outlines: Mapping[str, Any]) -> None:
        self.names, self._outlines = list(outlines), list(outlines.values())
        middles = shapely.get_coordinates(shapely.centroid(self._outlines))
        self.centres = kilometres(middles, middles[0])
        shapely.prepare(self._outlines)

    def locate(self, points: Floats) -> Ints:
        """Return the zone that holds each point."""
        zones = np.full(len(points), -1)
        (lon, lat), order = points.T, np.argsort(points[:, 0])
        bounds, rising = shapely.bounds(self._outlines), lon[order]
        for zone, (west, south, east, north) in enumerate(bounds):
            near = order[np.searchsorted(rising, west) : np.searchsorted(rising, east, "right")]
            near = near[(lat[near] >= south) & (lat[near] <= north)]
            zones[near[shapely.intersects_xy(self._outlines[zone], points[near])]] = zone
        return zones


class NearestZones:
    """Regions that are known by one or more points each: rows of longitude, latitude and region."""

    outside = ClusterZones.outside

    def __init__(self, names: Sequence[str], points: Floats) -> None:
        self.names, self._middle = list(names), np.median(points[:, :2], axis=0)
        self.centres, self._region = kilometres(points, self._middle), points[:, 2].astype(int)

    def locate(self, points: Floats) -> Ints:
        """Return the region of the nearest point."""
        flat = kilometres(points, self._middle)
        nearest = self._region[KDTree(self.centres).query(flat)[1]]
        return np.where(np.hypot(*flat.T) <= _FARTHEST_KM, nearest, -1)


ZoneLocator = ClusterZones | NearestZones | ShapeZones | StreetZones
"""Puts rows of longitude and latitude in zones, or gives -1 for the reason in ``outside``."""


def zone_centres(streets: Streets, zones: Zones) -> Floats:
    """Return the middle of each zone's streets, in kilometres."""
    return np.array([streets.points[members].mean(axis=0) / 1000 for members in zones.values()])
