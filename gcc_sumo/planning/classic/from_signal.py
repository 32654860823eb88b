"""Turn a signal program into a plan of no less capacity (Theorem 10)."""

from collections.abc import Iterator

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.classic.algorithm import synchronise
from gcc_sumo.planning.classic.drivability import Segments
from gcc_sumo.planning.classic.inscribing import Inscription, Unit
from gcc_sumo.planning.classic.routes import junction_routes
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.periodic.holding import find_hold_stretches
from gcc_sumo.planning.plan import LONGEST_PLAN_CYCLE_S, Plan
from gcc_sumo.planning.prediction import reserve_capacity
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.errors import InputError

_GROWTH = 1.25


def plan_from_signal(site: Site, signal: SignalProgram) -> Plan:
    """Use the signal's stages as the factors of Algorithm 2, each with its share of the steps.

    A lane's consecutive factors form one traffic unit. As in the proof, units are made longer
    until what is lost at their ends is no more than the signal loses.
    """
    conflicts = find_conflicts(site)
    routes, rooms = junction_routes(site, conflicts), find_hold_stretches(site, conflicts)
    roads = {r.name: Segments(r, conflicts, rooms, site.profile.tracking_step_s) for r in routes}
    ends = np.cumsum([0, *(s.length_s for s in signal.stages)])
    target, cycle_s = reserve_capacity(site, signal), signal.cycle_s
    while cycle_s < LONGEST_PLAN_CYCLE_S - 1:
        starts = np.round(ends / ends[-1] * cycle_s / site.profile.tracking_step_s).astype(int)
        period = int(starts[-1])
        blocks = [
            (route, first, steps)
            for route in routes
            for first, steps in _greens(signal, site.movements[route.name].entry.id, starts)
        ]
        factors = [[[-first % period]] * len(route.nodes) for route, first, _ in blocks]
        passages = synchronise([route for route, _, _ in blocks], factors, period, 1, set())
        units = [
            Unit(route, roads[route.name].nearest_drivable(own, period)[0], steps)
            for (route, _, steps), own in zip(blocks, passages, strict=True)
        ]
        inscription = Inscription(site, conflicts, rooms, units, period)
        if inscription.capacity and reserve_capacity(site, plan := inscription.plan()) >= target:
            return plan
        cycle_s *= _GROWTH
    raise InputError(
        f"no cycle under {LONGEST_PLAN_CYCLE_S} s gives a plan the signal's capacity at "
        f"{site.name}. Use --control gcc."
    )


def _greens(signal: SignalProgram, lane: str, starts: np.ndarray) -> Iterator[tuple[int, int]]:
    """Yield the first step and the length of each run of stages that serve a lane."""
    green, lengths = [lane in stage.lanes for stage in signal.stages], np.diff(starts).tolist()
    for first in [k for k in range(len(green)) if green[k] and not green[k - 1]] or [0]:
        count = [*green[first:], *green[:first], False].index(False)
        yield int(starts[first]), sum((lengths * 2)[first : first + count])
