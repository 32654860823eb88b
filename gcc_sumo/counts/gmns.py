"""Read junctions' lanes, and volumes if it has any, from a GMNS folder."""

import math
import re
import statistics
from functools import partial
from pathlib import Path

import shapely

from gcc_sumo.counts.choices import Choices, Found
from gcc_sumo.counts.gmns_tables import Entry, Tables
from gcc_sumo.counts.gmns_timing import read_timing
from gcc_sumo.counts.utdf_file import FOOT_M, MPH_M_S
from gcc_sumo.model.compass import (
    LEG_OF,
    POINTS,
    TURN_DEG,
    bearing_deg,
    code_order,
    name_legs,
    name_turns,
)
from gcc_sumo.model.counts import Counts, LaneLayout, Road, in_order
from sumo_kit.errors import InputError
from sumo_kit.tables import name_key

_NOT_MOTOR = {"walk", "bike", "bicycle", "ped", "pedestrian", "parking", "shoulder", "none", "rail"}
_UNITS = {
    "short_length": {"f(oo|ee)?t": FOOT_M, "m|met(er|re)s?": 1.0},
    "speed": {
        "mph|miles?perhour|mih": MPH_M_S,
        "km?ph|kmh|kmhr|kilomet.*hour": 1 / 3.6,
        "ms|mps": 1.0,
    },
}


def read_gmns(path: Path, choices: Choices) -> Found:
    """Return the nodes that have movements for motor vehicles."""
    tables = Tables(path if path.is_dir() else path.parent, choices.encoding)
    nodes = tables.by("movement", "node_id")
    if not nodes:
        raise InputError(
            f"{tables.folder}: movement.csv has no rows. Add the junction's movements."
        )
    return {key: partial(_junction, tables, key, choices) for key in nodes}


def _junction(tables: Tables, key: str, choices: Choices) -> Counts:
    rows = list({tuple(row.cells): row for row in tables.by("movement", "node_id")[key]}.values())
    node = tables.one("node", "node_id", rows[0], "node_id")
    motor = [row for row in rows if _is_motor(tables, row) and _lanes(tables, row, "ib")]
    motor = [row for row in motor if _lanes(tables, row, "ob")]
    if not 0 < len(motor) <= 100:
        raise InputError(
            f"{tables.folder}: node {key} has {len(motor)} movements for motor vehicles. "
            "Choose a node that has from 1 to 100."
        )
    ends = [[_far_node(tables, row, way, key) for way in ("ib", "ob")] for row in motor]
    links = {far: link for side in (1, 0) for far, link in (pair[side] for pair in ends)}
    bearings = {far: _bearing_deg(tables, node, link, far) for far, link in links.items()}
    if len(bearings) > len(POINTS):
        raise InputError(f"{tables.folder}: node {key} has {len(bearings)} legs. The limit is 8.")
    points, codes = _names(motor, [(a[0], b[0]) for a, b in ends], bearings)
    config = next(iter(tables.rows("config")), None)
    length_m, speed_m_s = (_unit(config, name) for name in _UNITS)
    legs, widths = {}, []
    for far in sorted(points, key=lambda far: POINTS.index(points[far])):
        lanes: dict[int, set[str]] = {}
        exits: set[int] = set()
        for row, code, (origin, target) in zip(motor, codes, ends, strict=True):
            for number in _lanes(tables, row, "ib") if origin[0] == far else ():
                lanes.setdefault(number, set()).add(code)
            if target[0] == far:
                exits |= {*_lanes(tables, row, "ob"), *_permanent(target[1])}
        speed = links[far].number("free_speed", high=200)
        own = tables.by("lane", "link_id").get(links[far].id("link_id"), [])
        widths += [w for x in own if _is_motor(tables, x) and (w := x.number("width", high=500))]
        legs[points[far]] = Road(
            bearing_deg=bearings[far],
            lanes=tuple(tuple(sorted(lanes[k], key=code_order)) for k in sorted(lanes)),
            exit_lanes=len(exits) or None,
            speed_m_s=round(speed * speed_m_s, 2) if speed and speed_m_s else None,
        )
    targets = {code: points[target[0]] for code, (_, target) in zip(codes, ends, strict=True)}
    layout = LaneLayout(
        legs=legs,
        targets={code: targets[code] for code in sorted(targets, key=code_order)},
        lane_width_m=round(statistics.mean(widths) * length_m, 2) if widths and length_m else None,
        drive_on="left" if config and config.text("opt_drive_on").lower() == "left" else "right",
    )
    volumes: dict[str, float] = {}
    for row, code in zip(motor, codes, strict=True):
        if (volume := row.number("volume", "opt_volume")) is not None:
            volumes[code] = volumes.get(code, 0) + volume
    named = {row.id("mvmt_id"): code for row, code in zip(motor, codes, strict=True)}
    signal, warnings = read_timing(tables, rows, named, choices.timing_plan)
    if len(rows) > len(motor):
        warnings.append(f"Left out: {len(rows) - len(motor)} movements of cyclists or pedestrians.")
    if not (length_m and speed_m_s):
        warnings.append("Widths or speeds are left out, since config.csv gives no unit for them.")
    if not volumes:
        warnings.append("There are no volumes: movement.csv has no volume column for this node.")
    streets = dict.fromkeys(name for link in links.values() if (name := link.text("name")))
    return Counts(
        intersection=key,
        name=node.text("name") or " & ".join(sorted(streets)),
        volumes=in_order(volumes),
        heavy_share=node.number("opt_heavy_share", high=1),
        layout=layout,
        signal=signal,
        warnings=tuple(warnings),
    )


def _names(
    rows: list[Entry], turns: list[tuple[str, str]], bearings: dict[str, float]
) -> tuple[dict[str, str], list[str]]:
    """Return each far node's compass point and each movement's code: the file's, if they fit."""
    given = [row.text("mvmt_code", "mvmt_txt_id").upper() for row in rows]
    pairs = {(a, LEG_OF.get(code[:2], "")) for (a, _), code in zip(turns, given, strict=True)}
    hints = dict(pairs)
    fit = all(code[2:] in TURN_DEG for code in given) and all(hints.values())
    fit &= len(pairs) == len(hints) == len(set(hints.values()))
    fit &= len(set(given)) == len(set(turns)) == len(set(zip(given, turns, strict=True)))
    labels = {far: hints[far] if fit and far in hints else f"node {far}" for far in bearings}
    named = name_legs({labels[far]: degrees for far, degrees in bearings.items()})
    points = {far: named[label] for far, label in labels.items()}
    if fit and all(points[far] == point for far, point in hints.items()):
        return points, given
    legs = [(points[a], points[b]) for a, b in turns]
    codes = name_turns({points[far]: degrees for far, degrees in bearings.items()}, legs)
    return points, [codes[pair] for pair in legs]


def _is_motor(tables: Tables, row: Entry) -> bool:
    uses = {use.strip() for use in re.split("[,;]", row.text("allowed_uses").lower())}
    for group in tables.rows("use_group") * 2:
        if (name := group.text("use_group").lower()) in uses:
            uses = uses - {name} | {use.strip() for use in group.text("uses").lower().split(",")}
    return not uses <= _NOT_MOTOR


def _lanes(tables: Tables, movement: Entry, way: str) -> list[int]:
    """Return the numbers of the motor lanes that a movement uses at one end."""
    link = tables.one("link", "link_id", movement, f"{way}_link_id")
    if not _is_motor(tables, link):
        return []
    first, last = (movement.number(f"{x}_{way}_lane", low=-10, high=10) for x in ("start", "end"))
    if first is None:
        every = list(_permanent(link)) or [1]
        sides = {"left": every[:1], "uturn": every[:1], "right": every[-1:]}
        return sides.get(name_key(movement.text("type")), every)
    low, high = sorted((int(first), int(first if last is None else last)))
    # A segment's lanes, such as a turn pocket, take the place of the link's at the junction.
    key = link.id("link_id")
    lanes = list(tables.by("lane", "link_id").get(key, []))
    for segment in tables.by("segment", "link_id").get(key, []) if way == "ib" else ():
        lanes += tables.by("segment_lane", "segment_id").get(segment.id("segment_id"), [])
    usable = {x.number("lane_num", low=-10, high=10): _is_motor(tables, x) for x in lanes}
    return [k for k in range(low, high + 1) if k and usable.get(k, True)]


def _permanent(link: Entry) -> range:
    return range(1, int(link.number("lanes", high=20) or 0) + 1)


def _far_node(tables: Tables, movement: Entry, way: str, node: str) -> tuple[str, Entry]:
    link = tables.one("link", "link_id", movement, f"{way}_link_id")
    ends = [link.id("from_node_id"), link.id("to_node_id")]
    if ends.count(node) != 1:
        raise InputError(
            f"{movement.place}: link {link.id('link_id')} runs from node {ends[0]} to {ends[1]}, "
            f"so it is no leg of node {node}. Correct {way}_link_id."
        )
    return ends[ends[0] == node], link


def _bearing_deg(tables: Tables, node: Entry, link: Entry, far: str) -> float:
    """Return the direction in which a link leaves a node: by its shape, or else its other end."""
    other = tables.one(
        "node", "node_id", link, "to_node_id" if link.id("to_node_id") == far else "from_node_id"
    )
    here, there = (_position(x) for x in (node, other))
    shapes = (
        tables.by("geometry", "geometry_id").get(link.id("geometry_id"), [])
        if link.text("geometry_id")
        else []
    )
    text = link.text("geometry") or next((shape.text("geometry") for shape in shapes), "")
    line = shapely.from_wkt(text, on_invalid="ignore") if text else None
    if line is not None and line.length > 0:
        drawn = [complex(x, y) for x, y in shapely.get_coordinates(line)]
        drawn = drawn if abs(drawn[0] - here) <= abs(drawn[-1] - here) else drawn[::-1]
        here, there = (
            drawn[0],
            next(p for p in drawn if abs(p - drawn[0]) > 0.05 * abs(drawn[-1] - drawn[0])),
        )
    config = next(iter(tables.rows("config")), None)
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


def _unit(config: Entry | None, name: str) -> float | None:
    key = name_key(config.text(name)) if config else ""
    return next((size for names, size in _UNITS[name].items() if re.fullmatch(names, key)), None)
