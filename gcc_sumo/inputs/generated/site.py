"""Turn a scenario into a site."""

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np
from lxml import etree

from gcc_sumo.inputs.generated.layout import Layout, lay_out, stated_turns
from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID, build_network
from gcc_sumo.inputs.generated.scenario import Scenario, Vehicle
from gcc_sumo.inputs.sumo.network import limit_speeds, read_junction
from gcc_sumo.inputs.sumo.vehicle_types import read_type
from gcc_sumo.model.arrivals import shifted_exponential
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.limits import check_vehicle_count
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element


def generated_site(
    scenario: Scenario, name: str, scale: float, duration_s: float, seed: int
) -> Site:
    """Build the network and draw the arrivals."""
    layout = lay_out(scenario)
    usual = {vehicle.name: vehicle.share for vehicle in scenario.vehicles}
    mixes = {legs: turn.mix for legs, turn in stated_turns(scenario).items()}
    flows = {
        (f"{c.origin}_in_{c.lane}>{c.target}_out_{c.exit_lane}", kind): flow
        for c in sorted(layout.connections, key=lambda c: (c.origin, c.lane))
        for mix in [mixes.get((c.origin, c.target)) or usual]
        for kind, share in mix.items()
        if (flow := scale * c.flow_veh_h * share / sum(mix.values())) > 0
    }
    if not flows:
        raise InputError("no leg has any demand. Give demand_veh_h for at least one.")
    peak = max([1, *(f for change in scenario.changes for f in change.demand_factor.values())])
    check_vehicle_count(peak * sum(flows.values()) * duration_s / 3600)
    net, junction = built(scenario, layout)
    types = {vehicle.name: _vehicle_type(vehicle) for vehicle in scenario.vehicles}
    return Site(
        name=name,
        junction=junction,
        profile=scenario.profile,
        types=types,
        flows=flows,
        arrivals=_draw(junction, scenario, types, flows, duration_s, seed),
        duration_s=duration_s,
        seed=seed,
        profile_changes=_profile_changes(scenario),
        network=etree.tostring(net),
        inputs={"scenario": scenario.table()},
    )


def built(
    scenario: Scenario, layout: Layout, program: Element | None = None
) -> tuple[Element, Junction]:
    """Return the network and its junction, in which the speed limits are the profile's."""
    net = build_network(scenario, layout, program)
    junction = read_junction(net, JUNCTION_ID)
    speeds = {key: m.crossing_speed_m_s(scenario.profile) for key, m in junction.movements.items()}
    limit_speeds(net, junction.movements, speeds)
    return net, read_junction(net, JUNCTION_ID)


def reshaped(site: Site, **changes: Any) -> Site:
    """Return a generated site on another layout, by scenario keys. The arrivals stay the same."""
    table = {**site.inputs["scenario"], **changes}
    if "median_m" in changes:
        table["legs"] = [{**leg, "median_m": None} for leg in table["legs"]]
    scale = site.inputs["scale"]
    new = generated_site(Scenario(**table), site.name, scale, site.duration_s, site.seed)
    inputs = {**site.inputs, **new.inputs}
    return dataclasses.replace(site, junction=new.junction, network=new.network, inputs=inputs)


def redrawn(site: Site, seed: int) -> Site:
    """Return a generated site as it would be loaded with another seed."""
    scenario = Scenario(**site.inputs["scenario"])
    arrivals = _draw(site.junction, scenario, site.types, site.flows, site.duration_s, seed)
    return dataclasses.replace(site, arrivals=arrivals, seed=seed)


def _profile_changes(scenario: Scenario) -> tuple[tuple[float, Profile], ...]:
    profile, found = scenario.profile, []
    for change in sorted(scenario.changes, key=lambda change: change.at_s):
        if headways := change.model_dump(exclude={"at_s", "demand_factor"}, exclude_none=True):
            profile = profile.model_copy(update=headways)
            found.append((change.at_s, profile))
    return tuple(found)


def _periods(scenario: Scenario, leg: str, duration_s: float) -> list[tuple[float, float, float]]:
    """Return the start, the end and the factor of each period of a leg's demand."""
    factors = {0.0: 1.0} | {
        change.at_s: factor
        for change in scenario.changes
        for name, factor in change.demand_factor.items()
        if name.lower() == leg.lower() and change.at_s < duration_s
    }
    starts = sorted(factors)
    return [(a, b, factors[a]) for a, b in zip(starts, [*starts[1:], duration_s], strict=True)]


def _vehicle_type(vehicle: Vehicle) -> VehicleType:
    sizes = {"length": vehicle.length_m, "width": vehicle.width_m}
    named = {"id": vehicle.name, "vClass": vehicle.vehicle_class}
    return read_type(element("vType", **named, **sizes, accel=vehicle.acceleration_m_s2))


def _draw(
    junction: Junction,
    scenario: Scenario,
    types: Mapping[str, VehicleType],
    flows: Mapping[tuple[str, str], float],
    duration_s: float,
    seed: int,
) -> tuple[Arrival, ...]:
    by_lane: dict[str, list[tuple[str, str]]] = {}
    for key in flows:
        by_lane.setdefault(junction.movements[key[0]].entry.id, []).append(key)
    arrivals = []
    for number, (lane_id, keys) in enumerate(by_lane.items()):
        # Times and kinds have their own generators, so a longer run begins like a shorter one.
        for_times, for_kinds = np.random.default_rng([seed, number]).spawn(2)
        rates = np.array([flows[key] for key in keys])
        length = np.average([types[kind].length_m for _, kind in keys], weights=rates)
        lane = junction.movements[keys[0][0]].entry
        least = float(length / lane.speed_m_s + scenario.profile.following_headway_s)
        times: list[float] = []
        for start, end, factor in _periods(scenario, lane.edge.removesuffix("_in"), duration_s):
            if expected := factor * rates.sum() * (end - start) / 3600:
                count = int(expected + 10 * expected**0.5 + 20)
                drawn = start + shifted_exponential(for_times, factor * rates.sum(), least, count)
                times += drawn[drawn < end].tolist()
        kinds = for_kinds.choice(len(keys), len(times), p=rates / rates.sum())
        arrivals += [
            Arrival(id=f"{lane_id}.{n}", time_s=t, movement=keys[k][0], type=keys[k][1])
            for n, (t, k) in enumerate(zip(times, kinds, strict=True))
        ]
    return tuple(sorted(arrivals, key=lambda arrival: arrival.time_s))
