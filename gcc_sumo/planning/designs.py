"""What a control can design, and the slots that each kind gives."""

from collections.abc import Iterator

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Plan, Timetable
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


def timetable_of(design: Design) -> Plan | SignalProgram | None:
    """Return the timetable that a design is, or starts from."""
    return design.plan if isinstance(design, Reservations) else design
