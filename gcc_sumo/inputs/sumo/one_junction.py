"""Redraw a region's cut-out as one SUMO junction, with a lane of its own for each path.

Vehicles that are driven to slots then need no change of lane inside.
"""

import dataclasses
import functools
from collections.abc import Iterable

import numpy as np
import shapely
from lxml import etree

from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.inputs.sumo.paths import direct
from gcc_sumo.model.junction import Junction, Movement
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element

_MOST_PATHS = 256  # SUMO's limit for a junction
_FOES_WITHIN_M = 2.7


@functools.lru_cache(maxsize=4)
def one_junction(site: Site) -> Site:
    """Return a site as it is, or a region as one junction at which nobody gives way."""
    if not (region := site.junction).inner_roads:
        return site
    paths = {way.id: way for way in direct(region.movements.values())} | site.movements
    if len(paths) > _MOST_PATHS:
        raise InputError(
            f"region {region.id} has {len(paths)} paths, and SUMO allows a junction "
            f"{_MOST_PATHS}. Run it with --in-place."
        )
    net = etree.fromstring(site.network)
    for part in list(net):
        is_road = part.get("to") and part.tag == "edge" and part.get("id") not in region.inner_roads
        if is_road:
            part.attrib.update(
                {x: region.id for x in ("from", "to") if part.get(x) in region.nodes}
            )
        elif part.tag not in ("location", "type") and part.get("type") != "dead_end":
            net.remove(part)
    _add_junction(net, region, sorted(paths.values(), key=lambda way: way.entry.id))
    junction = read_junction(net, region.id)
    return dataclasses.replace(site, network=etree.tostring(net), junction=junction)


def _add_junction(net: Element, region: Junction, paths: list[Movement]) -> None:
    lines = [shapely.LineString([p for lane in way.via for p in lane.shape]) for way in paths]
    entries = np.array([way.entry.id for way in paths])
    foes = shapely.dwithin(np.c_[lines], lines, _FOES_WITHIN_M) & (entries[:, None] != entries)
    x, y = np.mean(region.outline, axis=0)
    names = [f":{region.id}_{k}" for k in range(len(paths))]
    lanes = {
        "incLanes": " ".join(dict.fromkeys(entries)),
        "intLanes": " ".join(f"{name}_0" for name in names),
    }
    place = {"x": float(x), "y": float(y), "shape": _text(region.outline)}
    node = element("junction", net, id=region.id, type="priority", **place, **lanes)
    first = net.find("edge")
    for k, (name, way) in enumerate(zip(names, paths, strict=True)):
        first.addprevious(edge := element("edge", id=name, function="internal"))
        speed_m_s, shape = min(x.speed_m_s for x in way.via), _text(dict.fromkeys(lines[k].coords))
        element(
            "lane", edge, id=f"{name}_0", index=0, speed=speed_m_s, length=way.length_m, shape=shape
        )
        element("request", node, index=k, response="0" * len(paths), foes=_bits(foes[k]), cont=0)
        to = {"to": way.exit.edge, "toLane": way.exit.index, "dir": way.turn}
        start = {"from": way.entry.edge, "fromLane": way.entry.index, "via": f"{name}_0"}
        element("connection", net, **start, **to, state="M")
        element("connection", net, **{"from": name}, fromLane=0, **to, state="M")


def _bits(flags: Iterable[bool]) -> str:
    return "".join(str(int(flag)) for flag in flags)[::-1]


def _text(points: Iterable[tuple[float, ...]]) -> str:
    return " ".join(f"{x:.4f},{y:.4f}" for x, y in points)
