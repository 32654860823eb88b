"""Put a signal program into a SUMO network."""

from collections.abc import Callable
from typing import Any

from gcc_sumo.engines.common.signal_logic import Links, MaxPressure, signal_logic
from gcc_sumo.inputs.sumo.one_junction import one_junction
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.files.xml_files import Element


def install_signal(net: Element, site: Site, program: SignalProgram) -> None:
    """Replace the junction's control by `program`."""
    for old in net.findall("tlLogic"):
        net.remove(old)
    places = {keys[0]: k for k, keys in enumerate(_links(site))}
    for link in net.iterfind("connection"):
        for attribute in ("tl", "linkIndex", "linkIndex2"):
            link.attrib.pop(attribute, None)
        key = "{from}_{fromLane}>{to}_{toLane}".format_map(link.attrib)
        if key in places:
            link.attrib.update(
                {"tl": site.junction.id, "linkIndex": str(places[key]), "state": "o"}
            )
    logic = signal_logic(site.junction.id, site, _links(site), program)
    net.find("junction").addprevious(logic)
    for node in net.iterfind("junction"):
        if node.get("id") == site.junction.id:
            node.set("type", "traffic_light")


def signal_switch(sumo: Any, site: Site, design: Design) -> Callable[[float], None]:
    """Return what to call with the time before each step, for a signal that SUMO cannot run."""
    if not (isinstance(design, SignalProgram) and design.pressure_reach_m):
        return lambda now_s: None
    site = one_junction(site)
    return MaxPressure(sumo, site.junction.id, site, _links(site), design).act


def _links(site: Site) -> Links:
    return [[key] for key in site.junction.movements]
