"""Read who gives way to whom at a site, and which movements its own signal shows green together."""

from lxml import etree

from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element


def gives_way(site: Site) -> set[tuple[str, str]]:
    """Return each movement with one that SUMO's drivers let pass when both have green."""
    net = etree.fromstring(site.network)
    node = next(x for x in net.iterfind("junction") if x.get("id") == site.junction.id)
    by_lane = {lane.id: key for key, way in site.junction.movements.items() for lane in way.via}
    keys = [by_lane.get(lane) for lane in node.get("intLanes", "").split()]
    return {
        (key, foe)
        for key, request in zip(keys, node.iterfind("request"), strict=False)
        for foe, bit in zip(keys, request.get("response")[::-1], strict=False)
        if key and foe and bit == "1"
    }


def signal_links(site: Site) -> list[list[str]]:
    """Return the movements that obey each place in the state of the site's own signal."""
    net, links = etree.fromstring(site.network), dict[int, list[str]]()
    by_lane = {lane.id: key for key, way in site.junction.movements.items() for lane in way.via}
    for link in net.iterfind("connection[@tl]"):
        key = by_lane.get(link.get("via")) or by_lane.get(
            f"{link.get('from')}_{link.get('fromLane')}"
        )
        if key and (index := int(link.get("linkIndex", -1))) >= 0:
            links.setdefault(index, []).append(key)
    return [links.get(k, []) for state in own_states(site)[:1] for k in range(len(state))]


def own_signal(site: Site) -> str | None:
    """Return the id of the signal of a site of one node, if it has a program."""
    return next((x.get("id") for x in own_programs(site) if x.find("phase") is not None), None)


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
    links = signal_links(site)
    return [
        {key for keys, letter in zip(links, state, strict=False) if letter in "Gg" for key in keys}
        for state in own_states(site)
        if "y" not in state.lower()
    ]
