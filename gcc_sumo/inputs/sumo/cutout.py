"""Cut one junction or region out of a network and give it straight approaches.

The junction's own elements are copied, not rebuilt: netconvert would reshape its paths.
"""

import copy
import itertools
import re
from collections.abc import Collection

import numpy as np
import shapely
from scipy.optimize import isotonic_regression

from gcc_sumo.inputs.sumo.network import approach_length_m, exit_length_m, read_lanes, read_shape
from sumo_kit.files.xml_files import Element, element

_CLEAR_FROM_M, _DRAWN_TO_M, _NARROWEST_M = 12.0, 0.15, 3.0
_MOVES = sorted(
    itertools.product(
        np.arange(-8, 8.1, 0.5), (0, *(s * a for a in (1, 3, 6, 12, 25, 50, 90) for s in (1, -1)))
    ),
    key=lambda move: abs(move[0]) + abs(move[1]) / 10,
)
"""The metres aside and the degrees by which a road may be moved, least first."""


def cut_out(net: Element, *nodes: str) -> Element:
    """Return a network of one junction or region, without its signal programs."""
    inner = re.compile(rf":({'|'.join(map(re.escape, nodes))})_[cw]?\d+")
    result = element("net")
    result.attrib.update({k: v for k, v in net.items() if not k.startswith("{")})
    roads, kept = [], set()
    for edge in net.iterfind("edge"):
        if (ends := (edge.get("from") in nodes) + (edge.get("to") in nodes)) == 1:
            roads.append(copy.deepcopy(edge))
        elif ends or inner.fullmatch(edge.get("id")):
            kept.add(edge.get("id"))
    result.extend(copy.deepcopy(x) for x in net if x.tag in ("location", "type"))
    result.extend(copy.deepcopy(e) for e in net.iterfind("edge") if e.get("id") in kept)
    result.extend(roads)
    origins = kept | {road.get("id") for road in roads if road.get("to") in nodes}
    _straighten(result, roads, nodes)
    for node in net.iterfind("junction"):
        waits_inside = node.get("type") == "internal" and node.get("id").rpartition("_")[0] in kept
        if node.get("id") in nodes or waits_inside:
            result.append(copy.deepcopy(node))
    result.extend(copy.deepcopy(c) for c in net.iterfind("connection") if c.get("from") in origins)
    result.extend(copy.deepcopy(x) for x in net.iterfind("roundabout") if _is_within(x, nodes))
    xy = np.array(
        [p for lane in result.iterfind("edge/lane") for p in read_shape(lane.get("shape"))]
    )
    for location in result.iterfind("location"):
        location.set("convBoundary", ",".join(f"{v:.2f}" for v in (*xy.min(0), *xy.max(0))))
    return result


def _is_within(roundabout: Element, nodes: Collection[str]) -> bool:
    return all(node in nodes for node in roundabout.get("nodes", "").split())


def _straighten(net: Element, roads: list[Element], nodes: Collection[str]) -> None:
    """Redraw each road as a ray from where its lanes meet the junction, ending in a dead end."""
    shapes = []  # of each lane of each road, as complex numbers, outward from the junction
    for road in roads:
        way = -1 if road.get("to") in nodes else 1
        drawn = (read_shape(lane.get("shape"))[::way] for lane in road.iterfind("lane"))
        shapes.append([np.array(shape) @ [1, 1j] for shape in drawn])
    feet = np.array([np.mean([lane[0] for lane in road]) for road in shapes])
    headings = np.array([sum(_outward(lane) for lane in road) for road in shapes])
    ground = _Ground(net, roads) if len(nodes) > 1 else None
    for road, lanes, foot, ray in zip(roads, shapes, feet, _fan_out(feet, headings), strict=True):
        incoming = road.get("to") in nodes
        speed = max(float(lane.get("speed")) for lane in road.iterfind("lane"))
        length = approach_length_m(speed) if incoming else exit_length_m(speed)
        starts = np.array([foot, *(lane[0] for lane in lanes)])
        starts, heading = ground.place(road, starts, ray, length) if ground else (starts, ray)
        for node, start in zip([road, *road.iterfind("lane")], starts, strict=True):
            ends = [start, start + heading * length][:: -1 if incoming else 1]
            node.set("shape", " ".join(f"{p.real:.4f},{p.imag:.4f}" for p in ends))
            node.set("length", f"{length:.2f}")
            node[:] = [child for child in node if child.tag != "neigh"]
        road.set("spreadType", "center")
        road.attrib.pop("bidi", None)
        far, name = starts[0] + heading * length, f"{road.get('id')}.far"
        road.set("from" if incoming else "to", name)
        arriving = "" if incoming else " ".join(lane.get("id") for lane in road.iterfind("lane"))
        place = {"x": far.real, "y": far.imag, "shape": f"{far.real:.2f},{far.imag:.2f}"}
        element("junction", net, id=name, type="dead_end", **place, incLanes=arriving, intLanes="")


class _Ground:
    """What a region's straight roads must keep clear of: its own lanes, and each other.

    Imported roads often overlap where they meet a region, and may leave from between its nodes.
    """

    def __init__(self, net: Element, roads: list[Element]) -> None:
        edges, lanes = {road.get("id") for road in roads}, read_lanes(net).values()
        self._lanes = [lane for lane in lanes if lane.allowed]
        self._inside = shapely.MultiLineString(
            [x.shape for x in self._lanes if x.edge not in edges]
        )
        self._placed = shapely.Polygon()

    def place(
        self, road: Element, starts: np.ndarray, ray: complex, length_m: float
    ) -> tuple[np.ndarray, complex]:
        """Shift and turn a road as little as will do. `starts` are its own and its lanes'."""
        lanes = [lane for lane in self._lanes if lane.edge == road.get("id")]
        own, half_m = (
            [1 + lane.index for lane in lanes],
            np.maximum([x.width_m for x in lanes], _NARROWEST_M) / 2,
        )
        for aside_m, turn_deg in _MOVES if lanes else ():
            turn = np.exp(1j * np.radians(turn_deg))
            moved = starts[0] + (starts - starts[0]) * turn + 1j * ray * aside_m
            ends = moved[own, None] + ray * turn * np.array([0, _CLEAR_FROM_M, length_m])
            xy = np.stack([ends.real, ends.imag], axis=-1)
            whole, far = shapely.linestrings(xy), shapely.linestrings(xy[:, 1:])
            if not np.any(
                shapely.dwithin(self._placed, whole, half_m - _DRAWN_TO_M)
                | shapely.dwithin(self._inside, far, 2 * half_m - _DRAWN_TO_M)
            ):
                self._placed = shapely.union_all([self._placed, *shapely.buffer(whole, half_m)])
                return moved, ray * turn
        return starts, ray


def _outward(lane: np.ndarray) -> complex:
    """Return the direction of a lane's first metres from the junction."""
    away = lane - lane[0]
    chord = next((p for p in away if abs(p) > 2), away[-1])
    return complex(chord / max(abs(chord), 1e-9))


def _fan_out(feet: np.ndarray, headings: np.ndarray) -> np.ndarray:
    """Turn neighbouring rays parallel where they converge, since their lanes would cross."""
    # A junction on a straight road may have no size, so each road is placed a metre out.
    around = np.angle(feet - feet.mean() + np.exp(1j * np.angle(headings)))
    order = np.argsort(around)
    angles = (around + np.angle(headings * np.exp(-1j * around)))[order]
    first = int(np.argmax(np.diff(angles, prepend=angles[-1] - 2 * np.pi)))
    unwound = np.r_[angles[first:], angles[:first] + 2 * np.pi]
    rays = np.empty(len(feet), dtype=complex)
    rays[np.roll(order, -first)] = np.exp(1j * isotonic_regression(unwound).x)
    return rays
