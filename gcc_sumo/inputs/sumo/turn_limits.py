"""Lower the speed limits in all the turns of a network."""

import math

from gcc_sumo.inputs.sumo.network import read_ways
from gcc_sumo.model.junction import TURN_CHORD_M
from sumo_kit.files.xml_files import Element


def limit_turns(net: Element, sideways_m_s2: float) -> None:
    """Keep v^2/r within a limit on each turn through a junction, and round each roundabout."""
    circling = {edge for x in net.iterfind("roundabout") for edge in x.get("edges", "").split()}
    radii_m: dict[str, float] = {}
    for way in read_ways(net):
        if {way.entry.edge, way.exit.edge} <= circling:
            from_m = min(TURN_CHORD_M - way.entry.length_m, 0.0)
            lanes, radius_m = (way.entry, *way.via), way.least_radius_m(from_m)
        elif way.via and way.is_turn:
            lanes, radius_m = way.via, way.radius_m
        else:
            continue
        radii_m |= {lane.id: min(radius_m, radii_m.get(lane.id, math.inf)) for lane in lanes}
    for lane in net.iterfind("edge/lane"):
        speed_m_s = math.sqrt(sideways_m_s2 * radii_m.get(lane.get("id"), math.inf))
        if speed_m_s < float(lane.get("speed")):
            lane.set("speed", f"{math.floor(speed_m_s * 100) / 100:.2f}")
