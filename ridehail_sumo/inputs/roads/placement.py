"""Put a market on roads, and leave those roads in a run folder."""

from pathlib import Path

import numpy as np
from scipy.optimize import linear_sum_assignment, quadratic_assignment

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
    zones_in_shapes,
    zones_near_points,
)
from ridehail_sumo.inputs.zone_shapes import SHAPES_FILE, read_shapes
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import MAX_REGIONS, name_regions
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_bytes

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
        market = market.replace(roads=market.roads.replace(generated=True))
    streets = copy_streets(net, folder / NET_FILE)
    notes: list[str] = []
    if taz is not None:
        zones = _named_zones(market, read_taz(taz, streets, notes), taz)
    elif streets.georeferenced and (market.roads.shapes or market.roads.points):
        zones = _own_streets(market, streets, net)
    else:
        zones = _match_regions(market, streets, cluster_zones(streets, len(market.regions)))
        lacking = (
            f"{net.name} has no projection"
            if market.roads.points
            else "the market does not say where they are"
        )
        notes += [
            f"The regions are not on their own streets, because {lacking}. They were matched to "
            "parts of the network by their layout alone. Give --taz to place them."
        ] * (len(zones) > 1)
    return keep_zones(market, streets, zones, folder), ServiceArea.build(streets, zones, notes)


def place_synthetic_market(
    template: Market, folder: Path, zone_count: int | None
) -> tuple[Market, ServiceArea]:
    """Make a synthetic market for the roads that the template names."""
    if zone_count is not None and not 1 <= zone_count <= MAX_REGIONS:
        raise InputError(f"--zones {zone_count}: give a number from 1 to {MAX_REGIONS}.")
    net, taz = template.roads.net, template.roads.taz
    assert net is not None
    streets = copy_streets(net, folder / NET_FILE)
    notes: list[str] = []
    if taz is None:
        usual = min(_USUAL_ZONES, max(1, len(streets.usable) // 8))
        zones = cluster_zones(streets, zone_count or usual)
    else:
        zones = {
            name: members for name, members in read_taz(taz, streets, notes).items() if members
        }
        if not 1 <= len(zones) <= MAX_REGIONS:
            raise InputError(
                f"{taz}: {len(zones)} zones have an edge that taxis can both reach and leave. "
                f"Give from 1 to {MAX_REGIONS} such zones."
            )
    area = ServiceArea.build(streets, zones, notes)
    market = _morning_peak(template, list(zones), area, net.name)
    market = market.replace(roads=template.roads.replace(centres=None))
    return keep_zones(market, streets, zones, folder), area


def _named_zones(market: Market, zones: Zones, path: Path) -> Zones:
    """Take the zones that are named as the regions are, or as the zones that `fit` merged."""
    members = market.fitted_to.zones if market.fitted_to else ()
    if not set(market.regions) <= set(zones) and members:
        zones = {
            region: sorted({street for zone in own for street in zones.get(zone, ())})
            for region, own in zip(market.regions, members, strict=True)
            if set(own) & set(zones)
        } or zones
    return select_zones(zones, market.regions, path)


def _own_streets(market: Market, streets: Streets, net: Path) -> Zones:
    """Put the regions where the market's shapes or points say that they are."""
    if shapes := market.roads.shapes:
        drawn = zones_in_shapes(streets, read_shapes(shapes).outline.to_dict(), shapes)
        zones = {region: drawn.get(region, []) for region in market.regions}
    else:
        zones = zones_near_points(streets, market.regions, np.array(market.roads.points))
    if bare := [region for region, own in zones.items() if not own]:
        lon, lat = streets.to_degrees(streets.points).mean(axis=0)
        raise InputError(
            f"{net}: it lies around longitude {lon:.3f} and latitude {lat:.3f}, and has no street "
            f"for taxis in {name_regions(bare)} of {market.name}. Give a network that covers the "
            "market, or fit with --net, which keeps the trips that it covers."
        )
    return zones


def _match_regions(market: Market, streets: Streets, zones: Zones) -> Zones:
    """Name clusters after regions, by the market's layout, or else by its travel times."""
    members = list(zones.values())
    if market.roads.centres is not None:
        middles = np.array([streets.points[own].mean(axis=0) for own in members])
        # The squared distances are least where the products are greatest, whatever the scales.
        order = linear_sum_assignment(np.array(market.roads.centres) @ middles.T, maximize=True)[1]
        return {region: members[zone] for region, zone in zip(market.regions, order, strict=True)}
    drive_s = ServiceArea.build(streets, zones).estimate_times(market.fleet)["travel_time_min"]
    options = {"maximize": True, "rng": np.random.default_rng(0)}
    order = quadratic_assignment(market.travel_time_min, drive_s, options=options).col_ind
    return {region: members[zone] for region, zone in zip(market.regions, order, strict=True)}


def keep_zones(market: Market, streets: Streets, zones: Zones, folder: Path) -> Market:
    """Write the zones beside the folder's network, and return the market that names both."""
    edges = {name: [streets.usable[s].edge for s in members] for name, members in zones.items()}
    write_taz(folder / TAZ_FILE, edges)
    roads = market.roads.replace(net=folder / NET_FILE, taz=folder / TAZ_FILE, centres=None)
    if roads.shapes:
        (folder / SHAPES_FILE).write_bytes(read_bytes(roads.shapes))
        roads = roads.replace(shapes=folder / SHAPES_FILE)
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
