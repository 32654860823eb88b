"""Hold the audit of a run in place to SUMO's own files, with none of the audit's code.

Bodies are the rectangles of fcd.xml, compared by Shapely. Collisions are those of collisions.xml,
and emergency brakings and teleports those of sumo.log.
"""

import itertools
import re
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from lxml import etree

from gcc_sumo.engines.common.outputs import read_collisions
from sumo_kit.files.xml_files import Element, read_xml, write_config
from sumo_kit.sumo.config import read_config
from sumo_kit.sumo.session import sumo_session

NEAR_M = 30.0
_HEADROOM_M = 2.5
_ROUNDING_M = 0.002  # fcd.xml has four decimals, of degrees too
_ARTICULATED = ("bus/flexible", "truck/semitrailer", "truck/trailer")
_LOGGED = {
    "emergency_braking": r"Vehicle '(.*?)' performs emergency braking .* time=(\d+\.\d+)",
    "teleport": r"Teleporting vehicle '(.*?)';.* time=(\d+\.\d+)",
}


def compare_with_files(folder: Path, summary: dict[str, Any]) -> tuple[Counter[str], list[str]]:
    """Return how much the files show of each kind, and all on which the audit differs from them."""
    listed = summary["incidents"]

    def pairs(ending: str) -> set[frozenset[str]]:
        return {frozenset((x["who"], x["other"])) for x in listed if x["kind"].endswith(ending)}

    overlaps, articulated = _overlaps(folder, summary["inputs"]["junctions"])
    near = {pair for pair, distance_m in overlaps.items() if distance_m <= NEAR_M}
    # SUMO gives the angle of an articulated vehicle's front part, so its rectangle is not its body.
    bent = {pair for pair in near | pairs("overlap") if pair & articulated}
    shown: dict[str, set[Any]] = {"overlap": near - bent, "collision": {*read_collisions(folder)}}
    found: dict[str, set[Any]] = {
        "overlap": pairs("overlap") - bent,
        "collision": pairs("collision"),
    }
    log = (folder / "sumo.log").read_text(encoding="utf-8")
    for kind, pattern in _LOGGED.items():
        shown[kind] = {(name, round(float(at), 2)) for name, at in re.findall(pattern, log)}
        found[kind] = {(x["who"], round(x["time_s"], 2)) for x in listed if x["kind"] == kind}
    differences = [
        f"the audit missed the {k} of {[*x]}" for k in shown for x in shown[k] - found[k]
    ]
    shown["overlap"] |= overlaps.keys()
    differences += [
        f"only the audit has the {k} of {[*x]}" for k in shown for x in found[k] - shown[k]
    ]
    counts = Counter({kind: len(own) for kind, own in shown.items()})
    counts["overlap"], counts["overlap far from the junctions"] = (
        len(near - bent),
        len(overlaps) - len(near),
    )
    counts["articulated overlap"] = len(bent & near)
    counts["articulated overlap that the audit has too"] = len(bent & near & pairs("overlap"))
    return counts, differences


def _overlaps(folder: Path, junctions: list[str]) -> tuple[dict[frozenset[str], float], set[str]]:
    """Return each pair that overlaps, with how near to a junction, and who is articulated."""
    config = read_config(folder / "run.sumocfg")
    net = read_xml(folder / config.net_file)
    outlines = (x for x in net.iterfind("junction") if x.get("id") in junctions)
    area = shapely.GeometryCollection(
        [
            shapely.MultiPoint(
                [[*map(float, p.split(",")[:2])] for p in x.get("shape").split()]
            ).convex_hull
            for x in outlines
        ]
    )
    options = {name: ",".join(files) for name, files in config.files.items()}
    write_config(
        types := folder / "types.sumocfg", options | {"route-steps": 0, "no-warnings": True}
    )
    users, rows, places, driven = [], [], [], {}
    for number, (_, step) in enumerate(etree.iterparse(folder / "fcd.xml", tag="timestep")):
        for x in (x for x in step if not x.get("vehicle")):  # but for those who ride
            users.append((x.get("id"), x.tag, x.get("type").partition("@")[0]))
            rows.append((number, float(x.get("x")), float(x.get("y")), float(x.get("angle"))))
            own = driven.setdefault((x.tag, x.get("id")), [])
            own += [x.get("lane")] * (x.get("lane") not in own[-1:])
            places.append((own[-3:], float(x.get("pos")), float(x.get("z", 0))))
        step.clear()
    with sumo_session(types) as sumo:
        ask, kinds = sumo.vehicletype, {kind for *_, kind in users}
        sizes = {kind: (ask.getLength(kind), ask.getWidth(kind)) for kind in kinds}
        bending = {kind for kind in kinds if ask.getShapeClass(kind) in _ARTICULATED}
    types.unlink()
    table = np.column_stack([rows, [sizes[kind] for *_, kind in users]])
    tips = table[:, 1:3].copy()
    table[:, 1] += table[:, 0] * (np.ptp(table[:, 1]) + 100)  # the steps lie side by side
    shapes = _rectangles(table[:, 1:])
    drives = np.array([tag == "vehicle" for _, tag, _ in users])
    one, other = shapely.STRtree(shapes).query(shapes[drives])
    pairs = np.column_stack([np.flatnonzero(drives)[one], other])
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    pairs = pairs[shapely.intersects(*shapes[pairs.T])]
    lanes = {x.get("id"): x for x in net.iterfind("edge/lane")}
    bridged = [
        drives[j] and _is_bridge(lanes, *((*places[k], table[k, 4]) for k in (i, j)))
        for i, j in pairs.tolist()
    ]
    pairs = pairs[~np.array(bridged, bool)]
    far_m = shapely.distance(area, shapely.points(tips[pairs.reshape(-1)])).reshape(-1, 2)
    overlaps: dict[frozenset[str], float] = {}
    for (i, j), distance_m in zip(pairs.tolist(), far_m.max(axis=1).tolist(), strict=True):
        pair = frozenset((users[i][0], users[j][0]))
        overlaps[pair] = min(distance_m, overlaps.get(pair, distance_m))
    return overlaps, {name for name, _, kind in users if kind in bending}


def _is_bridge(lanes: dict[str, Element], *both: tuple[list[str], float, float, float]) -> bool:
    """Tell by their last lanes, positions, heights and lengths if one is above the other."""
    under: list[list[tuple[set[str], shapely.LineString]]] = [[], []]
    for own, (driven, covered_m, _, length_m) in zip(under, both, strict=True):
        for k, lane in enumerate(lanes[key] for key in reversed(driven) if key):
            if k and covered_m > length_m:
                break
            covered_m += float(lane.get("length")) * bool(k)
            if (edge := lane.getparent()).get("to"):
                points = [[*map(float, p.split(",")[:2])] for p in lane.get("shape").split()]
                own.append(({edge.get("from"), edge.get("to")}, shapely.LineString(points)))
    return abs(both[0][2] - both[1][2]) >= _HEADROOM_M or any(
        not nodes & others and line.crosses(other)
        for (nodes, line), (others, other) in itertools.product(*under)
    )


def _rectangles(rows: np.ndarray) -> np.ndarray:
    x, y, angle_deg, length_m, width_m = rows.T
    ahead, side = np.exp(1j * np.radians(90 - angle_deg)), 1j * (width_m / 2 - _ROUNDING_M / 2)
    front, back = -_ROUNDING_M / 2, _ROUNDING_M / 2 - length_m
    corners = x + 1j * y + ahead * [front + side, front - side, back - side, back + side]
    return shapely.polygons(np.stack([corners.T.real, corners.T.imag], axis=-1))
