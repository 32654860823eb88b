"""Put a signal program into a SUMO network."""

from collections.abc import Callable
from typing import Any

from gcc_sumo.engines.common.signal_logic import Links, MaxPressure, signal_logic
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.files.xml_files import Element


def install_signal(net: Element, site: Site, program: SignalProgram) -> None:
    """Replace the junction's control by `program`, whose signals stand at its entry lines."""
    for old in net.findall("tlLogic"):
        net.remove(old)
    places = {lane: k for k, lane in enumerate(_first_lanes(site))}
    for link in net.iterfind("connection"):
        for attribute in ("tl", "linkIndex", "linkIndex2"):
            link.attrib.pop(attribute, None)
        if (key := link.get("via")) in places:
            link.attrib.update(
                {"tl": site.junction.id, "linkIndex": str(places[key]), "state": "o"}
            )
    logic = signal_logic(site.junction.id, site, _links(site), program)
    net.find("junction").addprevious(logic)
    for node in net.iterfind("junction"):
        if node.get("id") in site.junction.nodes:
            node.set("type", "traffic_light")


def signal_switch(sumo: Any, site: Site, design: Design) -> Callable[[float], None]:
    """Return what to call with the time before each step, for a signal that SUMO cannot run."""
    if not (isinstance(design, SignalProgram) and design.pressure_reach_m):
        return lambda now_s: None
    return MaxPressure(sumo, site.junction.id, site, _links(site), design).act


def _links(site: Site) -> Links:
    return list(_first_lanes(site).values())


def _first_lanes(site: Site) -> dict[str, list[str]]:
    """Return the movements that start on each lane inside: those with demand, if any has."""
    lanes: dict[str, list[str]] = {}
    for key, way in site.junction.movements.items():
        lanes.setdefault(way.via[0].id, []).append(key)
    return {lane: [x for x in own if x in site.movements] or own for lane, own in lanes.items()}
