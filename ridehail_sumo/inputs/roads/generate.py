"""Write a fitted grid as a SUMO network with its TAZ file."""

from pathlib import Path

import numpy as np

from ridehail_sumo.inputs.roads.grid import Grid, fit_grid, street_flows
from ridehail_sumo.inputs.roads.zones import write_taz
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Ints
from sumo_kit.files.xml_files import element, read_xml, write_xml
from sumo_kit.sumo.programs import run_program

_NODES, _EDGES = "roads.nod.xml", "roads.edg.xml"
_LANE_FLOW_PER_HOUR = 500
_FEWEST_LANES, _MOST_LANES = 2, 12


def generate_roads(market: Market, net: Path, taz: Path) -> None:
    """Write streets whose times match the market's, with lanes for each zone's own traffic.

    Nobody slows or yields at a junction but to merge, so micro and meso take the same time.
    """
    grid = fit_grid(market)
    lanes = _lanes(grid, market)
    names = [f"{column}.{row}" for column, row in grid.cells]
    nodes, edges = element("nodes"), element("edges")
    for name, (x, y) in zip(names, grid.cells * grid.block_m, strict=True):
        element("node", nodes, id=name, x=x, y=y, type="unregulated")
    ids = []
    for tail, head, speed, count in zip(grid.tail, grid.head, grid.speed_mps, lanes, strict=True):
        ids.append(f"{names[tail]}_{names[head]}")
        ends = {"from": names[tail], "to": names[head]}
        element("edge", edges, id=ids[-1], **ends, numLanes=count, speed=round(speed, 1))
    write_xml(net.parent / _NODES, nodes)
    write_xml(net.parent / _EDGES, edges)
    options = ["-n", _NODES, "-e", _EDGES, "-o", net.name, "--no-turnarounds.geometry", "false"]
    options += ["--junctions.limit-turn-speed", "-1"]
    run_program("netconvert", options, cwd=net.parent)
    _merge_in_turn(net)
    zones = zip(market.regions, grid.zone_streets(), strict=True)
    write_taz(taz, {region: [ids[street] for street in streets] for region, streets in zones})


def _lanes(grid: Grid, market: Market) -> Ints:
    """Give a zone's streets the lanes that its busiest one needs in the busiest period.

    Half of the potential riders are taken to ride, and their taxis to come back empty.
    """
    riders = np.max([part.potential_demand_per_hour for *_, part in market.spans()], axis=0) / 2
    flows = street_flows(grid, np.maximum(riders, riders.T))
    busiest = np.zeros(len(riders))
    for end in grid.tail, grid.head:
        np.maximum.at(busiest, grid.region[end], flows)
    # Every ride also begins with a drive to the rider, across some of the zone's streets.
    busiest += riders.sum(axis=1) / np.bincount(grid.region)
    needed = np.ceil(busiest / _LANE_FLOW_PER_HOUR).clip(_FEWEST_LANES, _MOST_LANES).astype(int)
    return np.asarray(needed[grid.region[[grid.tail, grid.head]]].max(axis=0))


def _merge_in_turn(path: Path) -> None:
    """Let vehicles that enter one lane take turns. Those that only cross still do not yield."""
    net = read_xml(path)
    links = {link.get("via"): link for link in net.iterfind("connection[@via]")}
    for junction in net.iterfind("junction[@type='unregulated']"):
        own = [links[lane] for lane in junction.get("intLanes").split()]
        targets = [(link.get("to"), link.get("toLane")) for link in own]
        junction.set("type", "zipper")
        for index, (link, target) in enumerate(zip(own, targets, strict=True)):
            foes = "".join(
                str(int(k != index and other == target)) for k, other in enumerate(targets)
            )
            element("request", junction, index=index, response=foes[::-1], foes=foes[::-1], cont=0)
            link.set("state", "Z" if "1" in foes else "M")
    write_xml(path, net)
