"""Turn a user's .sumocfg into a site."""

import dataclasses
import math
from collections import Counter
from pathlib import Path

import numpy as np
from lxml import etree

from gcc_sumo.inputs.sumo.cutout import cut_out
from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.inputs.sumo.own_control import drop_custom_detectors, move_programs
from gcc_sumo.inputs.sumo.paths import direct
from gcc_sumo.inputs.sumo.regions import Region
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.inputs.sumo.trips import NoDemandError, Passage, Trips
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES, read_type
from gcc_sumo.model.junction import Junction, Movement
from gcc_sumo.model.limits import check_vehicle_count
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Arrival, Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import element
from sumo_kit.sumo.config import known_options, read_config

_COPY_SPREAD_S = 300  # a copy made by --scale arrives within this time of its original
_ASSUMED_FLOW_VEH_H = 50.0
_TAKEN = ("input", "time", "routing")  # the sections of options that the arrivals account for
_ON_ROADS = {
    "variableSpeedSign": "variable speed signs (the network's limits hold)",
    "rerouter": "rerouters",
    "calibrator": "calibrators",
}


def user_site(
    path: Path,
    junction_id: str | None,
    profile: Profile,
    scale: float,
    duration_s: float | None,
    seed: int,
    *,
    by_node: bool = False,
) -> Site:
    """Read a .sumocfg, and cut one region out of it, or one node."""
    scenario = UserScenario(read_config(path), seed)
    if by_node:
        scenario.take_apart()
    if junction_id is not None and scenario.means_many(junction_id):
        raise InputError(
            f"--junction {junction_id} goes with --in-place. Add that, or name one junction."
        )
    if len(found := scenario.named(junction_id)) > 1:
        problem = f"signal {junction_id!r} runs {len(found)} junctions, which takes --in-place"
        raise scenario.choose(problem, found)
    for node in (region := scenario.region_of[found[0]]):
        if (kind := scenario.kinds[node]).endswith("unregulated"):
            raise InputError(
                f"junction {node} is of type {kind}, in which SUMO checks for no collisions. "
                "Choose another, or give it the type priority in netedit."
            )
    return cut_site(scenario, region, profile, scale, duration_s)


def site_in_place(scenario: UserScenario, region: Region, profile: Profile, scale: float) -> Site:
    """Cut out a junction with the whole period's demand, or with an even one if it has none."""
    try:
        return dataclasses.replace(cut_site(scenario, region, profile, scale, None), notes=())
    except NoDemandError:
        cutout = cut_out(scenario.network.excerpt(region), *region)
    ways = (junction := read_junction(cutout, junction_id := region[0])).movements.values()
    vehicle_class = next(name for name in MOTOR_CLASSES if any(way.allows(name) for way in ways))
    car = read_type(element("vType", id="DEFAULT_VEHTYPE", vClass=vehicle_class))
    movements = [way.id for way in direct(way for way in ways if way.allows(vehicle_class))]
    return Site(
        name=scenario.config.name,
        junction=junction,
        profile=profile,
        types={car.id: car},
        flows={(key, car.id): _ASSUMED_FLOW_VEH_H for key in movements},
        arrivals=(),
        duration_s=3600.0,
        seed=scenario.seed,
        network=etree.tostring(cutout),
        own_control=etree.tostring(element("additional")),
        notes=(
            f"The files send no vehicle through {junction_id}: its plan is for an even demand.",
        ),
        inputs={"sha256": scenario.digests},
    )


def cut_site(
    scenario: UserScenario,
    region: Region,
    profile: Profile,
    scale: float,
    duration_s: float | None,
) -> Site:
    """Cut the junction out of the user's network, and put the user's vehicles on its lanes."""
    config, seed, net = scenario.config, scenario.seed, scenario.network.excerpt(region)
    cutout = cut_out(net, *region)
    junction = read_junction(cutout, junction_id := region[0])
    trips = scenario.demand.through(junction)
    if not trips.passages:
        raise NoDemandError(
            f"no motor vehicle crosses junction {junction_id} between begin and end. "
            "Check route-files, the times and --junction."
        )
    # Without an end, the period is the time over which vehicles really depart.
    departs = [passage.depart_s for passage in trips.passages]
    begin = min(departs) if config.end_s is None else config.begin_s
    period = max(departs) + 1 - begin if config.end_s is None else config.end_s - begin
    duration = min(duration_s or period, period)
    # Lanes are chosen for the whole period, so that one plan serves any part or scale of it.
    everyone = zip(trips.passages, choose_lanes(trips, junction), strict=True)
    arrivals = [_arrival(p, m, trips) for p, m in everyone if p.depart_s < begin + duration]
    check_vehicle_count(len(arrivals) * scale * config.scale)
    arrivals = _scaled(arrivals, scale * config.scale, duration, seed)
    if not arrivals:
        raise NoDemandError(f"no vehicle departs in {duration:g} s. Raise --duration or --scale.")
    shift = max(0, math.ceil(-arrivals[0].time_s))  # SUMO's clock cannot start below 0
    programs = move_programs(net, scenario.signal_parts, cutout, shift)
    detectors = drop_custom_detectors([cutout, programs], cutout)
    trips.left_out["custom signal detectors (SUMO places its own)"] = detectors
    roads = {part.get("id") for part in cutout.iter("edge", "lane")}
    for node in scenario.files.find(*_ON_ROADS):
        places = " ".join(node.get(key, "") for key in ("edge", "edges", "lane", "lanes"))
        trips.left_out[_ON_ROADS[node.tag]] += not roads.isdisjoint(places.split())
    notes = [f"Left out: {count} {what}." for what, count in trips.left_out.items() if count]
    options = {k: v for k, v in config.options.items() if known_options()[k].section not in _TAKEN}
    if duration_s and duration_s > period:
        notes.append(f"The demand ends after {period:g} s, before --duration does.")
    counts = Counter((arrival.movement, arrival.type) for arrival in arrivals)
    return Site(
        name=config.name,
        junction=junction,
        profile=profile,
        types={kind: trips.types[kind] for _, kind in counts},
        flows={key: counts[key] * 3600 / duration for key in sorted(counts)},
        arrivals=tuple(dataclasses.replace(a, time_s=a.time_s + shift) for a in arrivals),
        duration_s=duration,
        seed=seed,
        network=etree.tostring(cutout),
        own_control=etree.tostring(programs),
        notes=(*config.notes, *notes),
        inputs={
            "clock_shift_s": shift,
            "sha256": scenario.digests,
            "sumo_options": options | {"step-length": f"{config.step_s:g}"},
        },
    )


def choose_lanes(trips: Trips, junction: Junction) -> list[Movement]:
    """Give each vehicle, in order, the least used of the approach lanes that serve its turn."""
    options: dict[tuple[tuple[str, str], str], list[Movement]] = {}
    used: Counter[str] = Counter()
    chosen = []
    for passage in trips.passages:
        key = (passage.edges, trips.types[passage.type].vehicle_class)
        if key not in options:
            options[key] = _ways(junction, *key)
        if not options[key]:
            raise InputError(
                f"vehicle {passage.id!r} of class {key[1]} goes from {' to '.join(passage.edges)}, "
                "which no lane allows it. Correct its route or the lanes' permissions."
            )
        chosen.append(min(options[key], key=lambda movement: used[movement.entry.id]))
        used[chosen[-1].entry.id] += 1
    return chosen


def _ways(junction: Junction, edges: tuple[str, str], vehicle_class: str) -> list[Movement]:
    """Return one movement from each approach lane: the one whose exit lane is least shared."""
    turn = [m for m in junction.movements.values() if (m.entry.edge, m.exit.edge) == edges]
    fit = direct(m for m in turn if m.allows(vehicle_class))
    if junction.inner_roads and not fit:  # it goes round the path that cars take
        fit = direct(m for m in turn if dataclasses.replace(m, via=()).allows(vehicle_class))
    feeders = Counter(m.exit.id for m in fit)
    ways: dict[str, Movement] = {}
    for movement in sorted(fit, key=lambda m: (m.entry.index, feeders[m.exit.id], m.exit.index)):
        ways.setdefault(movement.entry.id, movement)
    return list(ways.values())


def _arrival(passage: Passage, movement: Movement, trips: Trips) -> Arrival:
    """Start a vehicle so that it reaches the line when it would in the user's network."""
    speed = min(movement.entry.speed_m_s, trips.types[passage.type].top_speed_m_s)
    return Arrival(
        id=passage.id,
        time_s=passage.at_line_s - movement.entry.length_m / speed,
        movement=movement.id,
        type=passage.type,
        speed_factor=passage.speed_factor,
    )


def _scaled(arrivals: list[Arrival], scale: float, duration_s: float, seed: int) -> list[Arrival]:
    """Thin or copy vehicles evenly. Copies are scattered, so that they form no platoons."""
    rng = np.random.default_rng(seed)
    first = min((arrival.time_s for arrival in arrivals), default=0.0)
    copies = np.diff(np.floor(np.arange(len(arrivals) + 1) * scale + rng.uniform()))
    scaled = []
    for arrival, count in zip(arrivals, copies, strict=True):
        scaled += [arrival] if count else []
        for n in range(1, int(count)):
            since = arrival.time_s - first + rng.uniform(-_COPY_SPREAD_S, _COPY_SPREAD_S)
            time_s = first + since % duration_s
            scaled.append(dataclasses.replace(arrival, id=f"{arrival.id}.copy{n}", time_s=time_s))
    return sorted(scaled, key=lambda arrival: arrival.time_s)
