"""Read junctions' lanes, and volumes if it has any, from a GMNS folder."""

import statistics
from functools import partial
from pathlib import Path

from gcc_sumo.inputs.counts.gmns_links import (
    far_node,
    is_motor,
    lanes_used,
    leaving_deg,
    permanent_lanes,
)
from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables, unit_of
from gcc_sumo.inputs.counts.gmns_timing import read_timing
from gcc_sumo.inputs.counts.selection import Found, Selection
from gcc_sumo.model.compass import (
    LEG_OF,
    POINTS,
    TURN_DEG,
    code_order,
    name_legs,
    name_turns,
)
from gcc_sumo.model.counts import Counts, LaneLayout, Road, in_order
from sumo_kit.errors import InputError


def read_gmns(path: Path, selection: Selection) -> Found:
    """Return the nodes that have movements for motor vehicles."""
    tables = Tables(path if path.is_dir() else path.parent, selection.encoding)
    nodes = tables.by("movement", "node_id")
    if not nodes:
        raise InputError(
            f"{tables.folder}: movement.csv has no rows. Add the junction's movements."
        )
    return {key: partial(_junction, tables, key, selection) for key in nodes}


def _junction(tables: Tables, key: str, selection: Selection) -> Counts:
    rows = list({tuple(row.cells): row for row in tables.by("movement", "node_id")[key]}.values())
    node = tables.one("node", "node_id", rows[0], "node_id")
    motor = [row for row in rows if is_motor(tables, row) and lanes_used(tables, row, "ib")]
    motor = [row for row in motor if lanes_used(tables, row, "ob")]
    if not 0 < len(motor) <= 100:
        raise InputError(
            f"{tables.folder}: node {key} has {len(motor)} movements for motor vehicles. "
            "Choose a node that has from 1 to 100."
        )
    ends = [[far_node(tables, row, way, key) for way in ("ib", "ob")] for row in motor]
    links = {far: link for side in (1, 0) for far, link in (pair[side] for pair in ends)}
    bearings = {far: leaving_deg(tables, node, link, far) for far, link in links.items()}
    if len(bearings) > len(POINTS):
        raise InputError(f"{tables.folder}: node {key} has {len(bearings)} legs. The limit is 8.")
    points, codes = _names(motor, [(a[0], b[0]) for a, b in ends], bearings)
    config = tables.config
    length_m, speed_m_s = (config and unit_of(config, name) for name in ("short_length", "speed"))
    legs, widths = {}, []
    for far in sorted(points, key=lambda far: POINTS.index(points[far])):
        lanes: dict[int, set[str]] = {}
        exits: set[int] = set()
        for row, code, (origin, target) in zip(motor, codes, ends, strict=True):
            for number in lanes_used(tables, row, "ib") if origin[0] == far else ():
                lanes.setdefault(number, set()).add(code)
            if target[0] == far:
                exits |= {*lanes_used(tables, row, "ob"), *permanent_lanes(target[1])}
        speed = links[far].number("free_speed", high=200)
        own = tables.by("lane", "link_id").get(links[far].id("link_id"), [])
        widths += [w for x in own if is_motor(tables, x) and (w := x.number("width", high=500))]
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
    signal, warnings = read_timing(tables, rows, named, selection.timing_plan)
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
