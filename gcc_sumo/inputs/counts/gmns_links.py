"""The lanes, uses and directions of GMNS links."""

import math
import re

import shapely

from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables
from gcc_sumo.model.compass import (
    bearing_deg,
)
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key

_NOT_MOTOR = {"walk", "bike", "bicycle", "ped", "pedestrian", "parking", "shoulder", "none", "rail"}


def is_motor(tables: Tables, row: Entry) -> bool:
    """Tell whether motor vehicles may use a link, a lane or a movement."""
    uses = {use.strip() for use in re.split("[,;]", row.text("allowed_uses").lower())}
    for group in tables.rows("use_group") * 2:
        if (name := group.text("use_group").lower()) in uses:
            uses = uses - {name} | {use.strip() for use in group.text("uses").lower().split(",")}
    return not uses <= _NOT_MOTOR


def lanes_used(tables: Tables, movement: Entry, way: str) -> list[int]:
    """Return the numbers of the motor lanes that a movement uses at one end."""
    link = tables.one("link", "link_id", movement, f"{way}_link_id")
    if not is_motor(tables, link):
        return []
    first, last = (movement.number(f"{x}_{way}_lane", low=-10, high=10) for x in ("start", "end"))
    if first is None:
        every = list(permanent_lanes(link)) or [1]
        sides = {"left": every[:1], "uturn": every[:1], "right": every[-1:]}
        return sides.get(name_key(movement.text("type")), every)
    low, high = sorted((int(first), int(first if last is None else last)))
    # A segment's lanes, such as a turn pocket, take the place of the link's at the junction.
    key = link.id("link_id")
    lanes = list(tables.by("lane", "link_id").get(key, []))
    for segment in tables.by("segment", "link_id").get(key, []) if way == "ib" else ():
        lanes += tables.by("segment_lane", "segment_id").get(segment.id("segment_id"), [])
    usable = {x.number("lane_num", low=-10, high=10): is_motor(tables, x) for x in lanes}
    return [k for k in range(low, high + 1) if k and usable.get(k, True)]


def permanent_lanes(link: Entry) -> range:
    """Return the numbers of a link's lanes, without its turn pockets."""
    return range(1, int(link.number("lanes", high=20) or 0) + 1)


def far_node(tables: Tables, movement: Entry, way: str, node: str) -> tuple[str, Entry]:
    """Return the other end of a movement's inbound or outbound link, and the link."""
    link = tables.one("link", "link_id", movement, f"{way}_link_id")
    ends = [link.id("from_node_id"), link.id("to_node_id")]
    if ends.count(node) != 1:
        raise InputError(
            f"{movement.place}: link {link.id('link_id')} runs from node {ends[0]} to {ends[1]}, "
            f"so it is no leg of node {node}. Correct {way}_link_id."
        )
    return ends[ends[0] == node], link


def leaving_deg(tables: Tables, node: Entry, link: Entry, far: str) -> float:
    """Return the direction in which a link leaves a node: by its shape, or else its other end."""
    far_end = "to_node_id" if link.id("to_node_id") == far else "from_node_id"
    here, there = _position(node), _position(tables.one("node", "node_id", link, far_end))
    shapes: list[Entry] = []
    if link.text("geometry_id"):
        shapes = tables.by("geometry", "geometry_id").get(link.id("geometry_id"), [])
    text = link.text("geometry") or next((shape.text("geometry") for shape in shapes), "")
    line = shapely.from_wkt(text, on_invalid="ignore") if text else None
    if line is not None and line.length > 0:
        drawn = [complex(x, y) for x, y in shapely.get_coordinates(line)]
        drawn = drawn if abs(drawn[0] - here) <= abs(drawn[-1] - here) else drawn[::-1]
        here = drawn[0]
        there = next(p for p in drawn if abs(p - here) > 0.05 * abs(drawn[-1] - here))
    config = tables.config
    crs = config.text("crs") if config else ""
    in_degrees = re.search("4326|4269|wgs ?84$|longlat", crs.lower()) or (
        not crs and abs(here.imag) <= 90 and abs(there - here) < 0.1
    )
    offset = there - here
    squeeze = math.cos(math.radians(here.imag)) if in_degrees else 1
    return bearing_deg(complex(offset.real * squeeze, offset.imag))


def _position(node: Entry) -> complex:
    x, y = (node.number(f"{axis}_coord", low=-1e9, high=1e9) for axis in "xy")
    if x is None or y is None:
        raise InputError(f"{node.place}: the node has no coordinates. Give x_coord and y_coord.")
    return complex(x, y)
