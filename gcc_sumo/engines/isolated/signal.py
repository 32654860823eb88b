"""Put a signal program into a SUMO network."""

from collections.abc import Callable
from typing import Any

from gcc_sumo.engines.common.signal_logic import Links, max_pressure, signal_logic
from gcc_sumo.inputs.sumo.right_of_way import entry_links, own_signal, signal_links
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.files.xml_files import Element

_STEP_S = 0.1  # every step of a junction alone divides it


def install_signal(net: Element, site: Site, program: SignalProgram) -> None:
    """Replace the junction's control by `program`, whose signals stand at its entry lines."""
    for old in net.findall("tlLogic"):
        net.remove(old)
    name, links = _signal(site, program)
    net.find("junction").addprevious(signal_logic(name, site, links, program, _STEP_S))
    if program.heads and own_signal(site):
        return
    places = {lane: k for k, lane in enumerate(entry_links(site))}
    for link in net.iterfind("connection"):
        for attribute in ("tl", "linkIndex", "linkIndex2"):
            link.attrib.pop(attribute, None)
        if (key := link.get("via")) in places:
            link.attrib.update(
                {"tl": site.junction.id, "linkIndex": str(places[key]), "state": "o"}
            )
    for node in net.iterfind("junction"):
        if node.get("id") in site.junction.nodes:
            node.set("type", "traffic_light")


def signal_switch(sumo: Any, site: Site, design: Design) -> Callable[[float], None]:
    """Return what to call with the time before each step, for a signal that SUMO cannot run."""
    if not (isinstance(design, SignalProgram) and design.pressure_reach_m):
        return lambda now_s: None
    name, links = _signal(site, design)
    return max_pressure(design)(sumo, name, site, links, design).act


def _signal(site: Site, program: SignalProgram) -> tuple[str, Links]:
    """Return the signal's id and links. A lawful one keeps those of the junction's own signal."""
    if program.heads and (name := own_signal(site)):
        return name, signal_links(site)
    return site.junction.id, list(entry_links(site).values())
