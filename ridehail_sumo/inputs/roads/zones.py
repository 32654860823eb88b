"""Zones: which streets belong to which region, from a TAZ file or by clustering."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
import shapely
from scipy.cluster.vq import kmeans, vq

from ridehail_sumo.inputs.roads.streets import Streets
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element, read_xml, write_xml

Zones = dict[str, list[int]]
"""For each zone's name, its streets as positions in `Streets.usable`."""


def require_net(taz: str | Path | None, net: str | Path | None) -> None:
    """Refuse a TAZ file that comes without a network."""
    if taz and not net:
        raise InputError(f"{taz}: zones need the network that they belong to. Give --net.")


def read_taz(path: Path, streets: Streets) -> Zones:
    """Read zones given by edges, by sources and sinks, or else by their shape."""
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
    if not zones:
        raise InputError(f"{path}: it has no <taz> element. Give a SUMO TAZ file.")
    return zones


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
