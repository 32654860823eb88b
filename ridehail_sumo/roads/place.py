"""Put a market on roads, and leave those roads in a run folder."""

from pathlib import Path

import numpy as np
from scipy.optimize import quadratic_assignment

from ridehail_sumo.market import Market
from ridehail_sumo.roads.city import City
from ridehail_sumo.roads.generate import generate_roads
from ridehail_sumo.roads.streets import Streets, copy_streets
from ridehail_sumo.roads.synthetic import synthetic_market
from ridehail_sumo.roads.zones import (
    Zones,
    cluster_zones,
    read_taz,
    require_net,
    select_zones,
    write_taz,
)
from ridehail_sumo.tables import MAX_REGIONS
from sumo_kit.errors import InputError

NET_FILE, TAZ_FILE = "roads.net.xml", "zones.taz.xml"
_USUAL_ZONES = 6


def place_market(market: Market, folder: Path) -> tuple[Market, City]:
    """Put a market on the roads that it names, or on roads generated to fit it."""
    net, taz = market.roads.net, market.roads.taz
    require_net(taz, net)
    if net is None:
        net, taz = folder / NET_FILE, folder / TAZ_FILE
        generate_roads(market, net, taz)
    streets = copy_streets(net, folder / NET_FILE)
    if taz is None:
        zones = _match_regions(market, streets, cluster_zones(streets, len(market.regions)))
    else:
        zones = select_zones(read_taz(taz, streets), market.regions, taz)
    return keep_zones(market, streets, zones, folder), City.build(streets, zones)


def invent_market(template: Market, folder: Path, zone_count: int | None) -> tuple[Market, City]:
    """Make a synthetic market for the roads that the template names."""
    if zone_count is not None and not 1 <= zone_count <= MAX_REGIONS:
        raise InputError(f"--zones {zone_count}: give a number from 1 to {MAX_REGIONS}.")
    net, taz = template.roads.net, template.roads.taz
    assert net is not None
    streets = copy_streets(net, folder / NET_FILE)
    if taz is None:
        usual = min(_USUAL_ZONES, max(1, len(streets.usable) // 8))
        zones = cluster_zones(streets, zone_count or usual)
    else:
        zones = {name: members for name, members in read_taz(taz, streets).items() if members}
        if not 1 <= len(zones) <= MAX_REGIONS:
            raise InputError(
                f"{taz}: {len(zones)} zones have an edge that taxis can both reach and leave. "
                f"Give from 1 to {MAX_REGIONS} such zones."
            )
    city = City.build(streets, zones)
    market = synthetic_market(template, list(zones), city, net.name)
    market = market.replace(roads={"background": template.roads.background})
    return keep_zones(market, streets, zones, folder), city


def _match_regions(market: Market, streets: Streets, zones: Zones) -> Zones:
    """Name clusters after regions, so that regions close in time lie close on the roads."""
    members = list(zones.values())
    drive_s = City.build(streets, zones).estimate_times(market.fleet)["travel_time_min"]
    options = {"maximize": True, "rng": np.random.default_rng(0)}
    order = quadratic_assignment(market.travel_time_min, drive_s, options=options).col_ind
    return {region: members[zone] for region, zone in zip(market.regions, order, strict=True)}


def keep_zones(market: Market, streets: Streets, zones: Zones, folder: Path) -> Market:
    """Write the zones beside the folder's network, and return the market that names both."""
    edges = {name: [streets.usable[s].edge for s in members] for name, members in zones.items()}
    write_taz(folder / TAZ_FILE, edges)
    roads = market.roads.replace(net=folder / NET_FILE, taz=folder / TAZ_FILE, centres=None)
    return market.replace(roads=roads)
