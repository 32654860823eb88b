"""Read who gives way to whom at a site, and which movements its own signal shows green together."""

from itertools import product

from lxml import etree

from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element


def gives_way(site: Site) -> set[tuple[str, str]]:
    """Return each movement with one that SUMO's drivers let pass when both have green."""
    takers, found = _takers(site), set[tuple[str, str]]()
    for node in etree.fromstring(site.network).iterfind("junction"):
        keys = [takers.get(lane, ()) for lane in node.get("intLanes", "").split()]
        for own, request in zip(keys, node.iterfind("request"), strict=False):
            for foes, bit in zip(keys, request.get("response")[::-1], strict=False):
                found.update(product(own, foes) if bit == "1" else ())
    return found


def signal_links(site: Site) -> list[list[str]]:
    """Return the movements that obey each place in the state of one node's own signal."""
    takers, links = _takers(site), dict[int, list[str]]()
    for link in etree.fromstring(site.network).iterfind("connection[@tl]"):
        start = f"{link.get('from')}_{link.get('fromLane')}"
        keys = takers.get(link.get("via")) or takers.get(start)
        if keys and (index := int(link.get("linkIndex", -1))) >= 0:
            links.setdefault(index, []).extend(keys)
    return [links.get(k, []) for state in own_states(site)[:1] for k in range(len(state))]


def entry_links(site: Site) -> dict[str, list[str]]:
    """Return the movements that start on each lane inside: those with demand, if any has."""
    lanes: dict[str, list[str]] = {}
    for key, way in site.junction.movements.items():
        lanes.setdefault(way.via[0].id, []).append(key)
    return {lane: [x for x in own if x in site.movements] or own for lane, own in lanes.items()}


def own_signal(site: Site) -> str | None:
    """Return the id of one node's signal. Those of a region need not stand at its entries."""
    programs = () if site.junction.inner_roads else own_programs(site)
    return next((x.get("id") for x in programs if x.find("phase") is not None), None)


def _takers(site: Site) -> dict[str, list[str]]:
    """Return the movements that take each lane inside."""
    takers: dict[str, list[str]] = {}
    for key, way in site.junction.movements.items():
        for lane in way.via:
            takers.setdefault(lane.id, []).append(key)
    return takers


def own_programs(site: Site) -> list[Element]:
    """Return the site's tlLogics. One without phases moves an offset, or turns the signal off."""
    roots = map(etree.fromstring, filter(None, (site.network, site.own_control)))
    return [program for root in roots for program in root.iter("tlLogic")]


def own_states(site: Site) -> list[str]:
    """Return the states of the program that the site's own signal starts with, if it has one."""
    programs = [program for program in own_programs(site) if program.find("phase") is not None]
    return [phase.get("state") for program in programs[-1:] for phase in program.iter("phase")]


def own_greens(site: Site) -> list[set[str]]:
    """Return the movements that have green in each green step of the site's own signal."""
    if site.junction.inner_roads:  # its signals do not stand at its entries, where ours do
        return []
    links = signal_links(site)
    return [
        {key for keys, letter in zip(links, state, strict=False) if letter in "Gg" for key in keys}
        for state in own_states(site)
        if "y" not in state.lower()
    ]
