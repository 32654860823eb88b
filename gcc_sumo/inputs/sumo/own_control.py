"""Collect the signal programs that a user's junction runs."""

import copy
import dataclasses
from collections.abc import Iterable, Sequence

from lxml import etree
from sumolib.miscutils import parseTime

from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element, element


def move_programs(
    net: Element, nodes: Sequence[Element], cutout: Element, clock_shift_s: float
) -> Element:
    """Copy the network's programs into `cutout`, and return those in `nodes` as an additional file.

    Offsets move by `clock_shift_s`, as the arrivals have, so that vehicles meet the same phases.
    """
    signals = {link.get("tl") for link in cutout.iterfind("connection")} - {None}
    before = cutout.find("junction")
    for program in net.iterfind("tlLogic"):
        if program.get("id") in signals:
            before.addprevious(_shifted(program, "offset", clock_shift_s))
    extra = element("additional")
    switches = [n for n in nodes if n.tag == "wautJunction" and n.get("junctionID") in signals]
    for node in nodes:
        if node.tag == "tlLogic" and node.get("id") in signals:
            extra.append(_shifted(node, "offset", clock_shift_s))
        elif node.tag == "WAUT" and any(s.get("wautID") == node.get("id") for s in switches):
            extra.append(_shifted(node, "refTime", clock_shift_s))
    extra.extend(copy.deepcopy(switch) for switch in switches)
    return extra


def without_switches(site: Site) -> Site:
    """Return a site whose signal keeps one program, so that a control can run it throughout."""
    if site.own_control is None:
        return site
    etree.strip_elements(own := etree.fromstring(site.own_control), "WAUT", "wautJunction")
    return dataclasses.replace(site, own_control=etree.tostring(own))


def drop_custom_detectors(roots: Iterable[Element], cutout: Element) -> int:
    """Remove references to detectors on the user's roads, for SUMO to place its own. Count them."""
    lanes = {lane.get("id") for lane in cutout.iterfind("edge/lane")}
    params = [p for root in roots for p in root.iterfind("tlLogic/param") if p.get("key") in lanes]
    custom = [param for param in params if param.get("value") != "NO_DETECTOR"]
    for param in custom:
        param.getparent().remove(param)
    return len(custom)


def _shifted(node: Element, attribute: str, shift_s: float) -> Element:
    node = copy.deepcopy(node)
    if shift_s and node.get(attribute) != "begin":
        node.set(attribute, str(parseTime(node.get(attribute, "0")) + shift_s))
    return node
