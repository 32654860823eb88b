"""Write a fitted grid as a SUMO network with its TAZ file."""

from math import ceil, sqrt
from pathlib import Path

from ridehail_sumo.inputs.roads.grid import fit_grid
from ridehail_sumo.inputs.roads.zones import write_taz
from ridehail_sumo.model.market import Market
from sumo_kit.files.xml_files import element, write_xml
from sumo_kit.sumo.programs import run_program

_NODES, _EDGES = "roads.nod.xml", "roads.edg.xml"
# Potential riders an hour that a lane bears, for each junction along the grid's side.
_LANE_LOAD = 700
_MOST_LANES = 8


def generate_roads(market: Market, net: Path, taz: Path) -> None:
    """Write streets whose times match the market's: two lanes with priority junctions.

    Demand that would jam those gets more lanes, and junctions where nobody yields.
    """
    grid = fit_grid(market)
    busiest = max(part.potential_demand_per_hour.sum() for *_, part in market.spans())
    lanes = min(max(2, ceil(busiest / sqrt(len(grid.cells)) / _LANE_LOAD)), _MOST_LANES)
    junction = "priority" if lanes == 2 else "unregulated"
    names = [f"{column}.{row}" for column, row in grid.cells]
    nodes, edges = element("nodes"), element("edges")
    for name, (x, y) in zip(names, grid.cells * grid.block_m, strict=True):
        element("node", nodes, id=name, x=x, y=y, type=junction)
    ids = []
    for tail, head, speed in zip(grid.tail, grid.head, grid.speed_mps, strict=True):
        ids.append(f"{names[tail]}_{names[head]}")
        ends = {"from": names[tail], "to": names[head]}
        element("edge", edges, id=ids[-1], **ends, numLanes=lanes, speed=round(speed, 1))
    write_xml(net.parent / _NODES, nodes)
    write_xml(net.parent / _EDGES, edges)
    options = ["-n", _NODES, "-e", _EDGES, "-o", net.name, "--no-turnarounds.geometry", "false"]
    run_program("netconvert", options, cwd=net.parent)
    zones = zip(market.regions, grid.zone_streets(), strict=True)
    write_taz(taz, {region: [ids[street] for street in streets] for region, streets in zones})
