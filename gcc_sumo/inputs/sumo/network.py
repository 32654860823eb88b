"""Read a junction out of a SUMO network, and the road lengths that control needs."""

import functools
import math
from collections.abc import Collection, Iterator, Mapping

import shapely
from sumolib.net.lane import SUMO_VEHICLE_CLASSES

from gcc_sumo.inputs.sumo.paths import paths_through, smoothed
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.junction import Junction, Lane, Movement
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element

_NO_CROSSING = ("internal", "dead_end")


def approach_length_m(speed_m_s: float) -> float:
    """Return a length on which even a bus can stop, queue and regain its speed."""
    return max(250.0, 10.0 * math.ceil(speed_m_s**2 / 10))


def exit_length_m(speed_m_s: float) -> float:
    """Return a length on which even a bus regains its speed after a turn."""
    return max(80.0, 10.0 * math.ceil(speed_m_s**2 / 24 + 3))


def read_shape(text: str) -> tuple[tuple[float, float], ...]:
    """Parse a SUMO shape, dropping heights."""
    return tuple((float(p[0]), float(p[1])) for p in (point.split(",") for point in text.split()))


def read_heights(net: Element) -> dict[str, tuple[float, ...]]:
    """Return the height of each point of each lane for which any is given."""
    shapes = ((lane.get("id"), lane.get("shape").split()) for lane in net.iterfind("edge/lane"))
    return {
        lane: tuple(float([*point.split(","), "0"][2]) for point in points)
        for lane, points in shapes
        if any(point.count(",") > 1 for point in points)
    }


def read_lanes(net: Element) -> dict[tuple[str, str], Lane]:
    """Return every lane, by its edge and its index as a connection gives them."""
    return {
        (edge.get("id"), str(index)): _lane(edge.get("id"), index, lane)
        for edge in net.iterfind("edge")
        for index, lane in enumerate(edge.iterfind("lane"))  # real nets misstate `index`
    }


def read_ways(net: Element) -> Iterator[Movement]:
    """Yield every way from one road's lane to another's, whoever may take it."""
    lanes = read_lanes(net)
    by_id = {lane.id: lane for lane in lanes.values()}
    links = [(lanes[c.get("from"), c.get("fromLane")], c) for c in net.iterfind("connection")]
    onward = {lane.id: link.get("via") for lane, link in links if lane.id.startswith(":")}
    for entry, link in links:
        exit_lane = lanes[link.get("to"), link.get("toLane")]
        if ":" in (entry.id[0], exit_lane.id[0]):
            continue
        via, step = [], link.get("via")
        while step:
            via.append(by_id[step])
            step = onward.get(step)
        yield Movement(entry=entry, via=tuple(via), exit=exit_lane, turn=link.get("dir"))


def read_junction(net: Element, junction_id: str) -> Junction:
    """Return a cut-out's movements that some motor vehicle may take."""
    ways = [way for way in read_ways(net) if way.entry.allowed & way.exit.allowed]
    if not all(way.via for way in ways):
        raise InputError(
            f"junction {junction_id} has no paths inside it. Rebuild the network with "
            "netconvert -s NET --no-internal-links false."
        )
    nodes = [x.get("id") for x in net.iterfind("junction") if x.get("type") not in _NO_CROSSING]
    if junction_id not in nodes:
        raise InputError(f"the network has no junction {junction_id} that vehicles can cross.")
    roads = net.iterfind("edge[@to]")
    inner = frozenset(x.get("id") for x in roads if {x.get("from"), x.get("to")} <= {*nodes})
    if inner:
        ways = [smoothed(way) for way in paths_through(ways, inner) if way.is_motor]
    return Junction(
        id=junction_id,
        movements={way.id: way for way in ways},
        outline=outline_of(net, nodes),
        nodes=tuple(nodes),
        inner_roads=inner,
    )


def outline_of(net: Element, nodes: Collection[str]) -> tuple[tuple[float, float], ...]:
    """Return the shape of one node, or the convex hull of several and the roads between them."""
    parts = [x for x in net.iterfind("junction") if x.get("id") in nodes]
    roads = (x for x in net.iterfind("edge") if x.get("from") in nodes and x.get("to") in nodes)
    parts += [lane for road in roads for lane in road.iterfind("lane")]
    points = [p for x in parts for p in read_shape(x.get("shape") or f"{x.get('x')},{x.get('y')}")]
    if len(parts) > 1:
        points = shapely.get_coordinates(shapely.MultiPoint(points).convex_hull).tolist()
    return tuple((x, y) for x, y in points)


def limit_speeds(
    net: Element, ways: Mapping[str, Movement], speeds_m_s: Mapping[str, float]
) -> None:
    """Set the speed limit inside a junction, by movement id."""
    limits = {lane.id: v for key, v in speeds_m_s.items() for lane in ways[key].via}
    for lane in net.iterfind("edge/lane"):
        if lane.get("id") in limits:
            lane.set("speed", f"{limits[lane.get('id')]:.2f}")


def _lane(edge_id: str, index: int, lane: Element) -> Lane:
    motor, others = _classes(lane.get("allow", "all"), lane.get("disallow", ""))
    return Lane(
        id=lane.get("id"),
        edge=edge_id,
        index=index,
        length_m=float(lane.get("length")),
        speed_m_s=float(lane.get("speed")),
        shape=read_shape(lane.get("shape")),
        allowed=motor,
        width_m=float(lane.get("width", Lane.width_m)),
        also_allowed=others,
    )


@functools.cache
def _classes(allow: str, disallow: str) -> tuple[frozenset[str], frozenset[str]]:
    """Return the motor classes that a lane allows, and the others."""
    yes, no = (SUMO_VEHICLE_CLASSES if "all" in x else x for x in (allow.split(), disallow.split()))
    classes = frozenset(yes) - {*no, "ignoring"}
    return classes.intersection(MOTOR_CLASSES), classes.difference(MOTOR_CLASSES)
