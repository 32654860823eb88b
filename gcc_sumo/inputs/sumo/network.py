"""Read a junction out of a SUMO network, and the road lengths that control needs."""

import math
from collections.abc import Iterator, Mapping

from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.junction import Junction, Lane, Movement
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element


def approach_length_m(speed_m_s: float) -> float:
    """Return a length on which even a bus can stop, queue and regain its speed."""
    return max(250.0, 10.0 * math.ceil(speed_m_s**2 / 10))


def exit_length_m(speed_m_s: float) -> float:
    """Return a length on which even a bus regains its speed after a turn."""
    return max(80.0, 10.0 * math.ceil(speed_m_s**2 / 24 + 3))


def read_shape(text: str) -> tuple[tuple[float, float], ...]:
    """Parse a SUMO shape, dropping heights."""
    return tuple((float(p[0]), float(p[1])) for p in (point.split(",") for point in text.split()))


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
    """Return a junction's movements that some motor vehicle may take."""
    movements = [way for way in read_ways(net) if way.entry.allowed & way.exit.allowed]
    if not all(way.via for way in movements):
        raise InputError(
            f"junction {junction_id} has no paths inside it. Rebuild the network with "
            "netconvert -s NET --no-internal-links false."
        )
    node = next(j for j in net.iterfind("junction") if j.get("id") == junction_id)
    return Junction(
        id=junction_id,
        movements={m.id: m for m in movements},
        outline=read_shape(node.get("shape", "")),
    )


def limit_speeds(net: Element, junction: Junction, speeds_m_s: Mapping[str, float]) -> None:
    """Set the speed limit inside the junction, by movement id."""
    limits = {lane.id: v for key, v in speeds_m_s.items() for lane in junction.movements[key].via}
    for lane in net.iterfind("edge/lane"):
        if lane.get("id") in limits:
            lane.set("speed", f"{limits[lane.get('id')]:.2f}")


def _lane(edge_id: str, index: int, lane: Element) -> Lane:
    def classes(attribute: str, default: str) -> set[str]:
        words = lane.get(attribute, default).split()
        return set(MOTOR_CLASSES if "all" in words else MOTOR_CLASSES.keys() & words)

    return Lane(
        id=lane.get("id"),
        edge=edge_id,
        index=index,
        length_m=float(lane.get("length")),
        speed_m_s=float(lane.get("speed")),
        shape=read_shape(lane.get("shape")),
        allowed=frozenset(classes("allow", "all") - classes("disallow", "") - {"ignoring"}),
        width_m=float(lane.get("width", Lane.width_m)),
    )
