"""Describe a result's junction, demand and signal in engineers' terms."""

import dataclasses
from collections import defaultdict
from typing import Any

from lxml import etree

from gcc_sumo.engines.isolated.files import network_for
from gcc_sumo.inputs.counts.sumo_junction import layout_of, own_phasing
from gcc_sumo.inputs.signal_phases import timing_within
from gcc_sumo.inputs.sumo.one_junction import one_junction
from gcc_sumo.inputs.sumo.right_of_way import signal_links
from gcc_sumo.model.compass import DIRECTION_OF, compass_of
from gcc_sumo.model.counts import VEHICLE_KINDS, Counts, LaneLayout, Turn, in_order, overall
from gcc_sumo.model.names import names_of
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.model.site import Site
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.results.stored_result import StoredResult


def describe(saved: StoredResult) -> Counts:
    """Return what UTDF and GMNS hold of a result. Its warnings say what they cannot.

    An engineer's file goes out as it was read, unless one of our signals takes its own one's place.
    """
    site, codes = saved.site, compass_of(saved.site.junction).codes
    signal, warnings = _signal(saved, codes)
    layout = layout_of(one_junction(site).junction, etree.fromstring(site.network))
    if (read := site.counts) and read.layout and saved.signal is None:
        scale, legs = site.inputs["scale"], dict(read.layout.legs)
        for point in legs.keys() & layout.legs.keys():
            exits = legs[point].exit_lanes or layout.legs[point].exit_lanes
            legs[point] = dataclasses.replace(legs[point], exit_lanes=exits)
        return dataclasses.replace(
            read,
            volumes={c: v if scale == 1 else round(v * scale) for c, v in read.volumes.items()},
            layout=dataclasses.replace(read.layout, legs=legs),
            signal=signal and read.signal,
            warnings=tuple(warnings),
        )
    scenario = site.inputs.get("scenario", {})
    flows: dict[str, dict[str, float]] = {code: defaultdict(float) for code in layout.targets}
    for (movement, kind), flow in site.flows.items():
        name = site.types[kind].vehicle_class.replace("coach", "bus")
        flows[codes[movement]][name if name in VEHICLE_KINDS else "car"] += flow
    volumes = in_order({code: round(sum(own.values())) for code, own in flows.items()})
    movements = {}
    for code, own in flows.items():
        mix = {kind: round(flow / sum(own.values()), 4) for kind, flow in own.items()}
        usual: dict[str, Any] = {"peak_hour_factor": 1}
        if signal and code in signal.free and code[2] == "LR"[layout.drive_on == "right"]:
            usual["channel"] = "yield"
        stated = scenario.get("movements", {}).get(code, {})
        movements[code] = Turn(**{**usual, **stated, "mix": mix or None})
    return Counts(
        intersection=str(scenario.get("intersection") or site.inputs.get("intersection") or "1")
        if site.is_generated
        else site.junction.id,
        name=" ".join(scenario.get("description", site.name).split()),
        volumes=volumes,
        **overall(volumes, movements),
        movements=movements,
        layout=_with_names(layout, site),
        signal=signal,
        warnings=tuple(warnings),
    )


def _with_names(layout: LaneLayout, site: Site) -> LaneLayout:
    streets, points = names_of(site).streets, compass_of(site.junction).legs
    ids = {
        points[edge]: leg.get("ids", {})
        for leg in site.inputs.get("scenario", {}).get("legs", ())
        for edge in points.keys() & {f"{leg['name']}_in", f"{leg['name']}_out"}
    }
    legs = {
        point: dataclasses.replace(
            road, street=streets.get(DIRECTION_OF[point], ""), ids=ids.get(point, {})
        )
        for point, road in layout.legs.items()
    }
    return dataclasses.replace(layout, legs=legs)


def _signal(saved: StoredResult, codes: dict[str, str]) -> tuple[Phasing | None, list[str]]:
    site = saved.site
    if saved.signal is not None and all(stage.numbers for stage in saved.signal.stages):
        return _retimed(site, saved.signal, codes), []
    if saved.signal is not None:
        net = network_for(site, saved.signal)
        return own_phasing(site.junction, net, net), _split_movements(saved, codes)
    if not saved.has_own_control:
        return None, [f"{saved.control} is no signal, so there is no timing."]
    if site.is_generated:
        return Phasing(**site.inputs["scenario"]["signal"]), []
    if site.junction.inner_roads:
        return None, [
            "There is no timing: no signal of the region's own stands at all its entries."
        ]
    net, extra = etree.fromstring(site.network), etree.fromstring(site.own_control)
    if (signal := own_phasing(site.junction, net, net, extra)) is None:
        return None, ["There is no timing: the junction has no signal, or a NEMA controller."]
    return signal, ["The timing is the SUMO program as one ring, with a phase for each green step."]


def _retimed(site: Site, program: SignalProgram, codes: dict[str, str]) -> Phasing:
    """Return the timing of an engineer's file, with the splits of a program on its phases."""
    own, links, phases = timing_within(site, program.heads or {}), signal_links(site), []
    gap_s = program.actuation and program.actuation.max_gap_s
    for phase in own.phases:
        stages = [stage for stage in program.stages if phase.number in stage.numbers]
        green = {codes[key] for stage in stages for k in stage.greens for key in links[k]}
        green_s = round(sum(stage.length_s for stage in stages) - phase.change_s, 2)
        least_s = min(phase.least_green_s or green_s, green_s)
        changes = {
            "green_s": green_s,
            "min_green_s": least_s if gap_s else None,
            "retimed_min_green_s": None if gap_s else phase.retimed_min_green_s or least_s,
            "extension_s": gap_s,
            "recall": bool(gap_s),
            "permitted": tuple(code for code in phase.permitted if code in green),
        }
        phases.append(phase.model_copy(update=changes))
    timing = {"phases": tuple(phases), "coordinated": (), "offset_s": program.offset_s}
    return own.model_copy(update=timing)


def _split_movements(saved: StoredResult, codes: dict[str, str]) -> list[str]:
    """Our stages are made of lanes, and phases of movements."""
    stages = saved.signal.stages if saved.signal else ()
    greens = defaultdict(set)
    for key, movement in saved.site.junction.movements.items():
        greens[codes[key]].add(tuple(movement.entry.id in stage.lanes for stage in stages))
    split = ", ".join(code for code, patterns in greens.items() if len(patterns) > 1)
    note = f"The lanes of {split} have green in different stages. Here all have it when any has."
    return [note] if split else []
