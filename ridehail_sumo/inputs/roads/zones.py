"""Zones: which streets belong to which region, from a TAZ file or by clustering."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from scipy.cluster.vq import kmeans, vq
from scipy.spatial import KDTree

from ridehail_sumo.inputs.roads.streets import Streets
from ridehail_sumo.inputs.zone_shapes import holds_shapes, read_shapes
from ridehail_sumo.model.tables import Floats, name_regions
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element, read_xml, write_xml

Zones = dict[str, list[int]]
"""For each zone's name, its streets as positions in `Streets.usable`."""
REACH_M = 2000
"""How far from a zone the streets that serve it may be."""
_LEAST_REACH_M = 500


def require_net(taz: str | Path | None, net: str | Path | None) -> None:
    """Refuse a TAZ file that comes without a network."""
    if taz and not net:
        raise InputError(f"{taz}: zones need the network that they belong to. Give --net.")


def read_taz(path: Path, streets: Streets, notes: list[str] | None = None) -> Zones:
    """Read zones given by edges, by sources and sinks, by their shape, or as a file of outlines.

    A zone that taxis could not both reach and leave is served from the nearest streets where they
    can, and ``notes`` gets a sentence that says so.
    """
    if holds_shapes(path):
        return zones_in_shapes(streets, read_shapes(path).outline.to_dict(), path)
    moved = []
    number = {street.edge: index for index, street in enumerate(streets.usable)}
    zones: Zones = {}
    for taz in read_xml(path).iter("taz"):
        name, place = taz.get("id", "").strip(), f"{path}, line {taz.sourceline}"
        if not name or name in zones:
            raise InputError(f"{place}: the id {name!r} is empty or taken. Give each taz its own.")
        ends = taz.iter("tazSource", "tazSink")
        edges = {*taz.get("edges", "").split(), *(end.get("id", "") for end in ends)}
        if unknown := {edge for edge in edges - streets.all_edges if not edge.startswith(":")}:
            raise InputError(
                f"{place}: taz {name!r} names the edge {min(unknown)!r}, which is not in the "
                "network. Separate edges by spaces, and use the network that the file was made for."
            )
        listed = sorted(number[edge] for edge in edges if edge in number)
        zones[name] = listed if edges else _within_shape(taz, streets, place)
        if not listed and (real := edges & streets.all_edges):
            near = (streets.nearest(streets.middle_of(edge), REACH_M) for edge in real)
            zones[name] = sorted({street for two in near for street in two})
            moved += [name] * bool(zones[name])
    if moved and notes is not None:
        notes.append(
            f"Taxis could not both reach and leave the edges of {name_regions(moved)}, so these "
            "zones are served from the nearest streets where they can."
        )
    if not zones:
        raise InputError(f"{path}: it has no <taz> element. Give a SUMO TAZ file.")
    return zones


def zones_in_shapes(streets: Streets, outlines: Mapping[str, Any], source: object) -> Zones:
    """Give each zone the streets whose middles it holds, or else those that cross it."""
    require_projection(streets, source)
    zones = {}
    for name, outline in outlines.items():
        flat = shapely.transform(outline, streets.from_degrees)
        inside = np.zeros(len(streets.usable), bool)
        if np.isfinite(flat.bounds).all():
            inside = shapely.contains_xy(flat, streets.points)
            inside = inside if inside.any() else shapely.intersects(flat, streets.lines)
        zones[name] = np.flatnonzero(inside).tolist()
    return zones


def zones_near_points(streets: Streets, names: Sequence[str], points: Floats) -> Zones:
    """Give each street to the nearest point: a row of longitude, latitude and a zone's number.

    A point reaches as far as its nearest neighbour. One that is far from every street gets none.
    """
    flat = np.nan_to_num(streets.from_degrees(points[:, :2]), posinf=1e12, neginf=1e12)
    tree = KDTree(flat)
    reach_m = np.maximum(tree.query(flat, 2)[0][:, 1], _LEAST_REACH_M)
    distance_m, nearest = tree.query(streets.points)
    zones: dict[str, set[int]] = {name: set() for name in names}
    for number, zone in enumerate(points[:, 2].astype(int)):
        if two := streets.nearest(flat[number], REACH_M):
            own = np.flatnonzero((nearest == number) & (distance_m <= reach_m[number])).tolist()
            zones[names[zone]].update(own or two)
    return {name: sorted(members) for name, members in zones.items()}


def require_projection(streets: Streets, source: object) -> None:
    """Refuse to put longitudes and latitudes on a network that is not georeferenced."""
    if not streets.georeferenced:
        raise InputError(
            f"{source}: the network has no projection, so latitudes cannot be placed on it. Use a "
            "network imported from OpenStreetMap, or a TAZ file with zone ids, or leave out --net."
        )


def select_zones(zones: Zones, regions: Sequence[str], path: Path) -> Zones:
    """Return the zones of a market's regions, in the market's order."""
    for region in regions:
        if region not in zones:
            raise InputError(
                f"{path}: no taz has the id {region!r}, a region of the market. Its ids are "
                f"{list(zones)!s:.100}. Name regions and zones alike."
            )
        if not zones[region]:
            raise InputError(
                f"{path}: taz {region!r} has no edge that taxis can both reach and leave. "
                "Add one, or remove the region from the market."
            )
    return {region: zones[region] for region in regions}


def cluster_zones(streets: Streets, count: int) -> Zones:
    """Group streets into zones by k-means, and number them from west to east."""
    suitable = streets.points[[street.suits_a_stop for street in streets.usable]]
    points = np.unique(suitable if len(suitable) >= 2 * count else streets.points, axis=0)
    centres = kmeans(points, count, 5, seed=0)[0] if len(points) >= 2 * count else ()
    if len(centres) < count:
        raise InputError(
            f"The {len(points)} streets that taxis can use do not divide into {count} zones. "
            "Use fewer zones or regions, a larger network, or a TAZ file."
        )
    labels, _ = vq(streets.points, np.array(sorted(map(tuple, centres))))
    return {f"Z{zone + 1}": np.flatnonzero(labels == zone).tolist() for zone in range(count)}


def write_taz(path: Path, edges: Mapping[str, Iterable[str]]) -> None:
    """Write each zone's edges as a TAZ file."""
    root = element("additional")
    for name, members in edges.items():
        element("taz", root, id=name, edges=" ".join(members))
    write_xml(path, root)


def _within_shape(taz: Element, streets: Streets, place: str) -> list[int]:
    if not (shape := taz.get("shape", "").split()):
        return []
    try:
        outline = shapely.Polygon([[float(v) for v in point.split(",")[:2]] for point in shape])
    except ValueError as error:
        raise InputError(
            f"{place}: the shape {taz.get('shape')!r:.60} is not a polygon. "
            "Give three or more x,y points, separated by spaces."
        ) from error
    return [int(index) for index in np.flatnonzero(shapely.contains_xy(outline, streets.points))]
