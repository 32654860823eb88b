"""Put a market on roads, and leave those roads in a run folder."""

from pathlib import Path

import numpy as np
from scipy.optimize import quadratic_assignment

from ridehail_sumo.inputs.roads.generate import generate_roads
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.streets import Streets, copy_streets
from ridehail_sumo.inputs.roads.zones import (
    Zones,
    cluster_zones,
    read_taz,
    require_net,
    select_zones,
    write_taz,
)
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import MAX_REGIONS
from sumo_kit.errors import InputError

NET_FILE, TAZ_FILE = "roads.net.xml", "zones.taz.xml"
_USUAL_ZONES = 6
_POTENTIAL_LOAD = 1.6
_CENTRE_PULL = 4.0


def place_market(market: Market, folder: Path) -> tuple[Market, ServiceArea]:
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
    return keep_zones(market, streets, zones, folder), ServiceArea.build(streets, zones)


def place_synthetic_market(
    template: Market, folder: Path, zone_count: int | None
) -> tuple[Market, ServiceArea]:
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
    area = ServiceArea.build(streets, zones)
    market = _morning_peak(template, list(zones), area, net.name)
    market = market.replace(roads={"background": template.roads.background})
    return keep_zones(market, streets, zones, folder), area


def _match_regions(market: Market, streets: Streets, zones: Zones) -> Zones:
    """Name clusters after regions, so that regions close in time lie close on the roads."""
    members = list(zones.values())
    drive_s = ServiceArea.build(streets, zones).estimate_times(market.fleet)["travel_time_min"]
    options = {"maximize": True, "rng": np.random.default_rng(0)}
    order = quadratic_assignment(market.travel_time_min, drive_s, options=options).col_ind
    return {region: members[zone] for region, zone in zip(market.regions, order, strict=True)}


def keep_zones(market: Market, streets: Streets, zones: Zones, folder: Path) -> Market:
    """Write the zones beside the folder's network, and return the market that names both."""
    edges = {name: [streets.usable[s].edge for s in members] for name, members in zones.items()}
    write_taz(folder / TAZ_FILE, edges)
    roads = market.roads.replace(net=folder / NET_FILE, taz=folder / TAZ_FILE, centres=None)
    return market.replace(roads=roads)


def _morning_peak(template: Market, regions: list[str], area: ServiceArea, roads: str) -> Market:
    """Make a morning peak towards the most central zone, sized to the template's fleet.

    Demand follows a gravity model. At price zero it would keep 1.6 fleets busy.
    """
    times = area.estimate_times(template.fleet)
    minutes = times["travel_time_min"]
    size = np.array([len(stops) for stops in area.zone_stops], dtype=float)
    remoteness = np.argsort(np.argsort(size @ minutes)) / max(len(regions) - 1, 1)
    attraction = size * _CENTRE_PULL ** (1 - remoteness)
    demand = np.outer(size, attraction) * np.exp(-minutes / (2 * minutes.mean()))
    demand *= _POTENTIAL_LOAD * template.fleet / np.sum(demand * minutes / 60)
    return template.replace(
        name="".join(filter(str.isprintable, roads.split(".")[0])) or "roads",
        description=f"Synthetic morning peak on the roads of {roads!r}; no figure is observed",
        regions=regions,
        potential_demand_per_hour=demand,
        willingness_to_pay={"base": 3, "per_minute": 1},
        relocation_cost={"per_minute": 0.25},
        waiting_cost_per_hour=template.waiting_cost_per_hour.mean(),
        patience_min=template.patience_min.mean(),
        roads={},
        **times,
    )
