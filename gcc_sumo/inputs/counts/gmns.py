"""Read junctions' lanes, and volumes if it has any, from a GMNS folder."""

import re
import statistics
from functools import partial
from pathlib import Path

from gcc_sumo.inputs.counts.gmns_links import (
    approach_lanes,
    code_of,
    far_node,
    is_motor,
    leaving_deg,
    permanent_lanes,
    stated_lanes,
)
from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables, unit_of
from gcc_sumo.inputs.counts.gmns_timing import read_timing
from gcc_sumo.inputs.counts.selection import Found, Selection, listed
from gcc_sumo.model.compass import (
    LEG_OF,
    POINTS,
    TURN_DEG,
    apart_deg,
    code_order,
    name_legs,
    name_turns,
)
from gcc_sumo.model.counts import (
    VEHICLE_KINDS,
    Counts,
    LaneLayout,
    Road,
    Turn,
    in_order,
    mix_of,
    overall,
)
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

DETAIL_FIELDS = {
    "peak_hour_factor": ("opt_peak_hour_factor", "peak_hour_factor", "phf"),
    "saturation_flow_veh_h": ("opt_saturation_flow",),
    "ideal_flow_veh_h": ("opt_ideal_flow",),
    "lost_time_s": ("opt_lost_time", "lost_time"),
    "added_lanes": ("opt_added_lanes",),
}
"""The columns of movement.csv for what GMNS lacks. The first of each is the one that we write."""
_ONE_ROAD_DEG = 35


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
    motor = [row for row in rows if is_motor(tables, row)]
    motor = [x for x in motor if all(stated_lanes(tables, x, way) != [] for way in ("ib", "ob"))]
    if not 0 < len(motor) <= 100:
        raise InputError(
            f"{tables.folder}: node {key} has {len(motor)} movements for motor vehicles. "
            "Choose a node that has from 1 to 100."
        )
    ends = [[far_node(tables, row, way, key) for way in ("ib", "ob")] for row in motor]
    links = {far: link for side in (1, 0) for far, link in (pair[side] for pair in ends)}
    bearings = {far: leaving_deg(tables, node, link, far) for far, link in links.items()}
    same = _carriageways(ends, bearings)
    bearings = {far: degrees for far, degrees in bearings.items() if far not in same}
    ends = [[(same.get(far, far), link) for far, link in pair] for pair in ends]
    if len(bearings) > len(POINTS):
        raise InputError(f"{tables.folder}: node {key} has {len(bearings)} legs. The limit is 8.")
    points, codes, warnings = _names(motor, [(a[0], b[0]) for a, b in ends], bearings)
    config = tables.config
    length_m, speed_m_s = (config and unit_of(config, name) for name in ("short_length", "speed"))
    legs, widths, guessed = {}, [], list[str]()
    for far in sorted(points, key=lambda far: POINTS.index(points[far])):
        entering: dict[str, list[tuple[Entry, str]]] = {}
        exits: set[int] = set()
        ids, street = {"node": far}, links[far].text("name")
        for row, code, (origin, target) in zip(motor, codes, ends, strict=True):
            if origin[0] == far:
                entering.setdefault(link := origin[1].id("link_id"), []).append((row, code))
                ids.setdefault("in", link)
            if target[0] == far:
                used = stated_lanes(tables, row, "ob") if row.text("start_ob_lane") else None
                exits |= {*(used or ()), *permanent_lanes(target[1])}
                ids.setdefault("out", target[1].id("link_id"))
        lanes: list[set[str]] = []
        for own_rows in sorted(entering.values(), key=lambda x: min(code_order(c) for _, c in x)):
            found, unsure = approach_lanes(tables, own_rows)
            lanes, guessed = lanes + found, guessed + unsure
        speed = links[far].number("free_speed", high=200)
        own = tables.by("lane", "link_id").get(links[far].id("link_id"), [])
        widths += [w for x in own if is_motor(tables, x) and (w := x.number("width", high=500))]
        legs[points[far]] = Road(
            bearing_deg=bearings[far],
            lanes=tuple(tuple(sorted(lane, key=code_order)) for lane in lanes),
            exit_lanes=len(exits) or None,
            speed_m_s=round(speed * speed_m_s, 2) if speed and speed_m_s else None,
            street=street,
            ids=ids,
        )
    targets = {code: points[target[0]] for code, (_, target) in zip(codes, ends, strict=True)}
    layout = LaneLayout(
        legs=legs,
        targets={code: targets[code] for code in sorted(targets, key=code_order)},
        lane_width_m=round(statistics.mean(widths) * length_m, 2) if widths and length_m else None,
        drive_on="left" if config and config.text("opt_drive_on").lower() == "left" else "right",
    )
    volumes: dict[str, float] = {}
    details: dict[str, Turn] = {}
    for row, code in zip(motor, codes, strict=True):
        details.setdefault(code, _details(row, node))
        if (volume := row.number("volume", "opt_volume")) is not None:
            volumes[code] = volumes.get(code, 0) + volume
    named = {row.id("mvmt_id"): code for row, code in zip(motor, codes, strict=True)}
    signal, timing_warnings = read_timing(tables, key, rows, named, selection.timing_plan)
    warnings += timing_warnings
    if guessed:
        warnings.append(
            f"The lanes of {', '.join(sorted(set(guessed), key=code_order))} are guessed. To state "
            "them, give start_ib_lane and end_ib_lane in movement.csv."
        )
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
        **overall(volumes, details),
        movements={code: details[code] for code in layout.targets},
        layout=layout,
        signal=signal,
        warnings=tuple(warnings),
    )


def _details(row: Entry, node: Entry) -> Turn:
    heavy = row.number("opt_heavy_share", "heavy_share", high=1)
    by_movement = heavy is not None or row.has("opt_heavy_share")
    mix = mix_of(heavy if by_movement else node.number("opt_heavy_share", high=1))
    if text := row.text("opt_mix"):
        share = rf"({'|'.join(VEHICLE_KINDS)})=([01](?:\.\d+)?)"
        if not re.fullmatch(rf"({share} ?)+", text.lower()):
            raise InputError(f"{row.place}: opt_mix is {text!r:.40}. Write car=0.9 truck=0.1.")
        mix = {kind: float(value) for kind, value in re.findall(share, text.lower())}
    table = {name: row.number(*fields) for name, fields in DETAIL_FIELDS.items()}
    more = {"id": row.id("mvmt_id"), "mix": mix, "channel": row.text("opt_channel").lower() or None}
    return validate(Turn, table | more, row.place)


def _carriageways(
    ends: list[list[tuple[str, Entry]]], bearings: dict[str, float]
) -> dict[str, str]:
    """Pair the halves of divided roads: the far node of a one-way exit with that of an approach."""
    origins, targets = ({pair[side][0] for pair in ends} for side in (0, 1))
    same: dict[str, str] = {}
    for apart, entry, leaving in sorted(
        (apart_deg(bearings[a], bearings[b]), a, b)
        for a in origins - targets
        for b in targets - origins
    ):
        if apart < _ONE_ROAD_DEG and leaving not in same and entry not in same.values():
            same[leaving] = entry
    return same


def _names(
    rows: list[Entry], turns: list[tuple[str, str]], bearings: dict[str, float]
) -> tuple[dict[str, str], list[str], list[str]]:
    """Return each far node's compass point, each movement's code, and any warning.

    The codes are the file's, if they fit each other and the geometry.
    """
    given = [code_of(row) for row in rows]
    pairs = {(a, LEG_OF.get(code[:2], "")) for (a, _), code in zip(turns, given, strict=True)}
    hints = dict(pairs)
    fit = all(code[2:] in TURN_DEG for code in given) and all(hints.values())
    fit &= len(pairs) == len(hints) == len(set(hints.values()))
    fit &= len(set(given)) == len(set(turns)) == len(set(zip(given, turns, strict=True)))
    labels = {far: hints[far] if fit and far in hints else f"node {far}" for far in bearings}
    named = name_legs({labels[far]: degrees for far, degrees in bearings.items()})
    points = {far: named[label] for far, label in labels.items()}
    if fit and all(points[far] == point for far, point in hints.items()):
        return points, given, []
    legs = [(points[a], points[b]) for a, b in turns]
    found = name_turns({points[far]: degrees for far, degrees in bearings.items()}, legs)
    codes = [found[pair] for pair in legs]
    changed = {
        f"{old} as {new}": None
        for old, new in zip(given, codes, strict=True)
        if old != new and old[:2] in LEG_OF and old[2:] in TURN_DEG
    }
    warning = f"The file's names do not fit its geometry, which is used: {listed(changed)}."
    return points, codes, [warning] * bool(changed)
