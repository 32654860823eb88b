"""The lanes, uses and directions of GMNS links."""

import math
import re

import numpy as np
import shapely

from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables
from gcc_sumo.model.compass import bearing_deg, code_order
from sumo_kit.errors import InputError

_CODE_FIELDS = ("mvmt_code", "mvmt_txt_id", "mvmt_text_id", "movement_name", "movement_str")
_NOT_MOTOR = {"walk", "bike", "bicycle", "ped", "pedestrian", "parking", "shoulder", "none", "rail"}


def is_motor(tables: Tables, row: Entry) -> bool:
    """Tell whether motor vehicles may use a link, a lane or a movement."""
    uses = {use.strip() for use in re.split("[,;]", row.text("allowed_uses").lower())}
    for group in tables.rows("use_group") * 2:
        if (name := group.text("use_group").lower()) in uses:
            uses = uses - {name} | {use.strip() for use in group.text("uses").lower().split(",")}
    return not uses <= _NOT_MOTOR


def stated_lanes(tables: Tables, movement: Entry, way: str) -> list[int] | None:
    """Return the numbers of the motor lanes that a movement uses at one end, if the tables say."""
    link = tables.one("link", "link_id", movement, f"{way}_link_id")
    if not is_motor(tables, link):
        return []
    key = link.id("link_id")
    lanes = list(tables.by("lane", "link_id").get(key, []))
    first = movement.number(f"start_{way}_lane", f"{way}_lane", low=-10, high=10)
    last = movement.number(f"end_{way}_lane", low=-10, high=10)
    if first is not None:
        low, high = sorted((int(first), int(first if last is None else last)))
        numbers = [k for k in range(low, high + 1) if k or not high - low]
    elif text := movement.text(f"{way}_lane_indices", f"{way}_lanes"):
        if not re.fullmatch(r"[\[(]?\d(\.0)?([,;| ]+\d(\.0)?)*[\])]?", text):
            raise InputError(
                f"{movement.place}: {way}_lane_indices is {text!r:.40}. Give lanes as 0,1."
            )
        numbers = [int(x[0]) for x in re.findall(r"\d(?:\.0)?", text)]
    else:
        own = [x for x in lanes if way == "ib" and _serves(x, movement)]
        if not (numbers := [int(x.number("lane_num", low=-10, high=10) or 0) for x in own]):
            return None
    # A segment's lanes, such as a turn pocket, take the place of the link's at the junction.
    for segment in tables.by("segment", "link_id").get(key, []) if way == "ib" else ():
        lanes += tables.by("segment_lane", "segment_id").get(segment.id("segment_id"), [])
    usable = {x.number("lane_num", low=-10, high=10): is_motor(tables, x) for x in lanes}
    return [k for k in numbers if usable.get(k, True)]


def _serves(lane: Entry, movement: Entry) -> bool:
    if lane.text("mvmt_id"):
        return movement.text("mvmt_id") in re.split(r"[,;| ]+", lane.text("mvmt_id"))
    return code_of(movement) in re.findall(r"\w+", lane.text(*_CODE_FIELDS).upper())


def code_of(movement: Entry) -> str:
    """Return what the file calls a movement, which may be a code such as NBL."""
    return movement.text(*_CODE_FIELDS, "name").upper()


def approach_lanes(
    tables: Tables, rows: list[tuple[Entry, str]]
) -> tuple[list[set[str]], list[str]]:
    """Return one link's lanes from left to right, and the movements whose lanes are guessed."""
    link = tables.one("link", "link_id", rows[0][0], "ib_link_id")
    found: dict[int, set[str]] = {}
    unstated = []
    for row, code in rows:
        if (numbers := stated_lanes(tables, row, "ib")) is None:
            unstated.append((code, int(row.number("num_lanes", "lanes", high=10) or 0)))
        for number in numbers or ():
            found.setdefault(number, set()).add(code)
    by_the_standard = any(row.text("start_ib_lane") for row, _ in rows) and 0 not in found
    for number in permanent_lanes(link) if not found or (by_the_standard and unstated) else ():
        found.setdefault(number, set())
    lanes = [found[k] for k in sorted(found)] or [set()]
    if not by_the_standard and all(lanes):  # some count from the kerb, and the turns show it
        ends = [sorted(map(code_order, lane)) for lane in (lanes[0], lanes[-1])]
        lanes = lanes[::-1] if (ends[0][0], ends[0][-1]) > (ends[1][0], ends[1][-1]) else lanes
    exact = len(lanes) == 1 or (
        all(count for _, count in unstated) and sum(n for _, n in unstated) == len(lanes)
    )
    lefts = max((count for code, count in unstated if code[2] in "LU"), default=0)
    for code, count in unstated:
        start = max(min(lefts, len(lanes) - count), 0)
        ahead = lanes[start : start + count] if count else lanes
        for lane in {"T": ahead, "R": lanes[-(count or 1) :]}.get(code[2], lanes[: count or 1]):
            lane.add(code)
    return [lane for lane in lanes if lane], [] if exact else [code for code, _ in unstated]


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
    if drawn := _line_between(text, here, there):
        here = drawn[0]
        there = next(p for p in drawn if abs(p - here) > 0.05 * abs(drawn[-1] - here))
    if here == there:
        raise InputError(f"{link.place}: both ends of the link are at one point. Move a node.")
    config = tables.config
    crs = config.text("crs") if config else ""
    in_degrees = re.search("4326|4269|wgs ?84$|longlat", crs.lower()) or (
        not crs and abs(here.imag) <= 90 and abs(there - here) < 0.1
    )
    offset = there - here
    squeeze = math.cos(math.radians(here.imag)) if in_degrees else 1
    return bearing_deg(complex(offset.real * squeeze, offset.imag))


def _line_between(text: str, here: complex, there: complex) -> list[complex]:
    """Return a link's points from one end. An outline, or a line elsewhere, says no direction."""
    with np.errstate(invalid="ignore"):
        shape = shapely.from_wkt(text.rpartition(";")[2], on_invalid="ignore") if text else None
    if shape is not None and shape.geom_type == "MultiLineString":
        shape = shapely.line_merge(shape)
    if shape is None or shape.geom_type != "LineString" or shape.is_empty:
        return []
    drawn = [complex(x, y) for x, y in shapely.get_coordinates(shape)]
    drawn = drawn if abs(drawn[0] - here) <= abs(drawn[-1] - here) else drawn[::-1]
    fits = (
        abs(drawn[0] - here) <= abs(there - here) / 2 and 0 < abs(drawn[-1] - drawn[0]) < math.inf
    )
    return drawn if fits else []


def _position(node: Entry) -> complex:
    x, y = (node.number(f"{axis}_coord", low=-1e9, high=1e9) for axis in "xy")
    if x is None or y is None:
        raise InputError(f"{node.place}: the node has no coordinates. Give x_coord and y_coord.")
    return complex(x, y)
