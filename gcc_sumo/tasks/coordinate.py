"""Design a network's neighbouring junctions together, and state what the network can carry."""

import time
from dataclasses import replace
from typing import Any

from gcc_sumo.controls.base import Designed
from gcc_sumo.controls.gcc import DEFAULT_MAX_CYCLE_S
from gcc_sumo.inputs.sumo.journeys import read_journeys
from gcc_sumo.model.journeys import Journey
from gcc_sumo.planning.network.capacity import network_reserve_capacity
from gcc_sumo.planning.network.coordination import Group, coordinate
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.tasks.design_in_place import JunctionDesign, NetworkDesign
from gcc_sumo.tasks.run import checked_design


def coordinated(design: NetworkDesign, scale: float = 1.0) -> NetworkDesign:
    """Return a network's design with its figures, and with common cycles if its control asks."""
    started, control = time.perf_counter(), design.junctions[0].checked.control
    junctions = {own.zone.site.junction.id: own for own in design.junctions}
    sites = {key: own.checked.site for key, own in junctions.items() if own.zone.site.arrivals}
    zones, groups, notes = [junctions[key].zone for key in sites], list[Group](), []
    journeys = read_journeys(design.scenario.demand, zones) if len(zones) > 1 else []
    if len(sites) > 1 and getattr(control, "coordination", False):
        if getattr(control, "objective", "delay") == "delay":
            groups = _groups(
                [junctions[key] for key in sites], journeys, scale * design.scenario.config.scale
            )
        else:
            notes.append("Each junction is planned alone. To coordinate, give --objective delay.")
    for group in groups:
        notes.append(_note(group))
        for key, timetable in group.timetables.items() if group.cycle_s else ():
            alone = junctions[key].checked
            checked = checked_design(alone.site, Designed(control.name, timetable))
            figures = checked.figures | {"design_s": alone.figures["design_s"]}
            checked = replace(checked, control=control, figures=figures)
            junctions[key] = replace(junctions[key], checked=checked)
    bound, critical = network_reserve_capacity([*sites.values()]) if sites else (None, None)
    reserves = [junctions[key].checked.figures["reserve_capacity"] for key in sites]
    alone_s = sum(own.checked.figures["design_s"] for own in design.junctions)
    together = {
        "reserve_capacity": None if None in reserves else min(reserves, default=None),
        "reserve_capacity_bound": bound,
        "critical_junction": critical,
        "coordinated": [_listed(group) for group in groups if group.cycle_s],
        "design_s": alone_s + time.perf_counter() - started,
        "notes": notes,
    }
    return replace(design, junctions=list(junctions.values()), together=together, journeys=journeys)


def _groups(junctions: list[JunctionDesign], journeys: list[Journey], scale: float) -> list[Group]:
    sites = {own.zone.site.junction.id: own.checked.site for own in junctions}
    designs = zip(sites, (own.checked.designed for own in junctions), strict=True)
    alone = {key: own for key, own in designs if isinstance(own, Plan | SignalProgram)}
    longest_s = getattr(junctions[0].checked.control, "max_cycle_s", DEFAULT_MAX_CYCLE_S)
    return list(coordinate(sites, alone, journeys, scale, longest_s))


def _listed(group: Group) -> dict[str, Any]:
    return {
        "junctions": sorted(group.timetables),
        "cycle_s": group.cycle_s,
        "predicted_wait_s": group.wait_s,
        "predicted_wait_alone_s": group.alone_wait_s,
    }


def _note(group: Group) -> str:
    names = f"{len(group.timetables)} junctions round {next(iter(group.timetables))}"
    if group.cycle_s is None:
        return f"No common cycle does better than their own at the {names}. Each stays alone."
    return (
        f"The {names} share a cycle of {group.cycle_s:g} s. The predicted wait at each is "
        f"{group.wait_s:.1f} s, against {group.alone_wait_s:.1f} s with --no-coordination."
    )
