"""Write a schedule's slots as plain SUMO routes, which no controller needs to drive."""

import math
from collections.abc import Iterator
from pathlib import Path

from gcc_sumo.engines.isolated.route_files import RouteFiles
from gcc_sumo.inputs.sumo.network import limit_speeds
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.slots import timetable_slots
from gcc_sumo.results.stored_result import StoredResult
from sumo_kit.files.xml_files import Element, element, write_xml

REPLAY_STEP_S = 0.05
_LEAST_STOP_M = 0.11
_LATE_BRAKING_M_S2 = 50.0  # so that SUMO slows nobody for a leader whom the plan keeps clear


def write_replay(
    routes_file: Path, net: Element, saved: StoredResult, colours: dict[str, str]
) -> float:
    """Write each vehicle to appear at the entry line at its slot. Return the first one's time.

    The network loses its rights of way, and a hold becomes a stretch with a lower speed.
    """
    site, root = saved.site, element("routes")
    slots = sorted(_slots(saved), key=lambda slot: slot[1])
    _open_junction(net, site)
    slowest_first = sorted((motion for *_, motion in slots), key=lambda m: m.speed_m_s)
    limit_speeds(net, site.junction.movements, {m.movement.id: m.speed_m_s for m in slowest_first})
    for key in dict.fromkeys(motion.movement.id for *_, motion in slots):
        movement = site.junction.movements[key]
        edges = f"{movement.entry.edge} {movement.exit.edge}"
        element(
            "route", root, id=RouteFiles.route_id(movement), edges=edges, color=colours.get(key)
        )
    types: dict[tuple[str, float, float], str] = {}
    for index, slot_s, motion in slots:
        arrival, movement = site.arrivals[index], motion.movement
        rate = motion.holds[0].rate_m_s2 if motion.holds else None
        driving = (arrival.type, rate or motion.size.acceleration_m_s2, rate or _LATE_BRAKING_M_S2)
        if driving not in types:
            types[driving] = f"{arrival.type}.{len(types)}"
            root.insert(0, _type(site, types[driving], *driving))
        depart = max(math.floor(slot_s / REPLAY_STEP_S) - 1, 0) * REPLAY_STEP_S
        vehicle = element(
            "vehicle",
            root,
            id=arrival.id,
            type=types[driving],
            route=RouteFiles.route_id(movement),
            depart=float(depart),
            departLane=movement.entry.index,
            departPos=movement.entry.length_m - motion.speed_m_s * (slot_s - depart),
            departSpeed=motion.speed_m_s,
            arrivalLane=movement.exit.index,
        )
        _add_waypoints(vehicle, motion)
    write_xml(routes_file, root)
    return slots[0][1] if slots else 0.0


def _add_waypoints(vehicle: Element, motion: Motion) -> None:
    """Give each hold's slow stretch, on every lane that it touches, as a stop to drive through."""
    for hold in motion.holds:
        ramp = (motion.speed_m_s**2 - hold.speed_m_s**2) / (2 * hold.rate_m_s2)
        first, last, start = hold.start_m + ramp, hold.end_m - ramp, 0.0
        for lane in motion.movement.via:
            if first < start + lane.length_m and last >= start:
                begin = min(max(first - start, 0.0), lane.length_m - _LEAST_STOP_M)
                end = max(min(last - start, lane.length_m), begin + _LEAST_STOP_M)
                element(
                    "stop", vehicle, lane=lane.id, startPos=begin, endPos=end, speed=hold.speed_m_s
                )
            start += lane.length_m


def _slots(saved: StoredResult) -> Iterator[tuple[int, float, Motion]]:
    """Yield each vehicle's index, slot and motion: the run's own, or else the plan's."""
    site = saved.site
    if not saved.is_run:
        yield from ((s.vehicle, s.time_s, s.motion) for s in timetable_slots(site, saved.plans[0]))
        return
    motions = [m for plan in saved.plans for m in plan.motions(site.junction).values()]
    options: dict[tuple[str, str], list[Motion]] = {}
    for motion in motions or find_conflicts(site).motions:
        for kind in motion.size.types:
            options.setdefault((motion.movement.id, kind), []).append(motion)
    for index, row in enumerate(saved.times().itertuples()):
        arrival = site.arrivals[index]
        if not math.isnan(row.slot_s) and (own := options.get((arrival.movement, arrival.type))):
            took_s = row.finished_s - row.slot_s  # tells which of a movement's holds it had
            yield index, row.slot_s, min(own, key=lambda m: abs(m.exit_time_s - took_s))


def _open_junction(net: Element, site: Site) -> None:
    for program in net.findall("tlLogic"):
        net.remove(program)
    for link in net.iterfind("connection"):
        for attribute in ("tl", "linkIndex", "linkIndex2"):
            link.attrib.pop(attribute, None)
        link.set("state", "M")
    for node in net.iterfind("junction"):
        if node.get("id") == site.junction.id:
            node.set("type", "priority")
        for request in node.iterfind("request"):
            request.set("response", "0" * len(request.get("response")))


def _type(site: Site, name: str, key: str, acceleration: float, braking: float) -> Element:
    """Return a type that reacts to nothing but a vehicle which it is about to touch."""
    kind = site.types[key]
    node = element(
        "vType",
        id=name,
        vClass=kind.vehicle_class,
        length=kind.length_m,
        width=kind.width_m,
        maxSpeed=kind.top_speed_m_s,
        accel=acceleration,
        decel=braking,
        emergencyDecel=_LATE_BRAKING_M_S2,
        minGap=0,
        tau=REPLAY_STEP_S,
        sigma=0,
        speedFactor=1,
        speedDev=0,
        guiShape="truck" if kind.vehicle_class == "trailer" else None,
        jmIgnoreJunctionFoeProb=1,
        jmIgnoreFoeProb=1,
        jmIgnoreFoeSpeed=100,
        **dict.fromkeys(("lcStrategic", "lcCooperative"), -1),
        **dict.fromkeys(("lcSpeedGain", "lcKeepRight"), 0),
    )
    element("param", node, key="locomotiveLength", value=kind.length_m)
    return node
