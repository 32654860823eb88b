"""What a control can design, and the slots that each kind gives."""

import dataclasses
from collections.abc import Iterator

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Plan, Timetable
from gcc_sumo.planning.prediction import lane_reserves
from gcc_sumo.planning.reservations.adaptive import AdaptiveOrder
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.planning.slots import Refusal, Slot, never, timetable_slots

Schedule = Plan | Reservations
"""Gives each vehicle a slot, to which it is driven."""

Design = Plan | Reservations | SignalProgram | None
"""None leaves a junction its own control."""


def slots_of(
    site: Site, design: Timetable | Reservations, refuse: Refusal = never
) -> Iterator[Slot]:
    """Yield every arrival's slot, each lane's in order."""
    if isinstance(design, Reservations):
        return design.slots(site, refuse)
    return timetable_slots(site, design, refuse)


def reserves_of(site: Site, design: Design) -> dict[str, float]:
    """Return the multiple of its demand that a design carries on each lane that it has planned."""
    if site.mix.has_humans:
        return {}
    if (timetable := timetable_of(design)) is None:
        if not isinstance(design, AdaptiveOrder) or site.junction.inner_roads:
            return {}
        return dict.fromkeys(
            design.conflicts.lanes, design.capacity_veh_h / sum(site.flows.values())
        )
    if isinstance(timetable, SignalProgram) and not timetable.has_fixed_capacity(site):
        return {}
    unplanned = {site.movements[k[0]].entry.id for k in site.flows if not timetable.carries(*k)}
    flows = {k: f for k, f in site.flows.items() if site.movements[k[0]].entry.id not in unplanned}
    reserves = lane_reserves(dataclasses.replace(site, flows=flows), timetable)
    if isinstance(design, AdaptiveOrder) and flows:  # its lanes share the junction's capacity
        shared = design.capacity_veh_h / sum(site.flows.values())
        return {lane: max(reserve, shared) for lane, reserve in reserves.items()}
    return reserves


def is_modelled(site: Site, design: Design) -> bool:
    """Tell whether a design's slots are known without driving it, as the oracle needs."""
    if isinstance(design, SignalProgram):
        return design.is_modelled(site)
    return design is not None


def is_automated(site: Site, design: Design) -> bool:
    """Tell whether a design runs with automated vehicles, or with the user's own drivers."""
    if site.automated_share is not None:  # those that the site's mix leaves
        return True
    if isinstance(design, Schedule) or "drivers" in site.inputs:
        return isinstance(design, Schedule) or bool(site.inputs["drivers"] == "automated")
    return design is not None and not (site.calibration and site.calibration.own_drivers)


def timetable_of(design: Design) -> Plan | SignalProgram | None:
    """Return the timetable that a design is, or starts from."""
    return design.plan if isinstance(design, Reservations) else design


def fixed_timetable(design: Design) -> Plan | SignalProgram | None:
    """Return a design if it is a timetable whose windows are the same in every cycle."""
    is_varying = isinstance(design, SignalProgram) and (design.actuation or design.pressure_reach_m)
    return None if is_varying or isinstance(design, Reservations) else design
