"""Decide, from the arrivals so far, when adaptive GCC needs a new plan."""

import dataclasses
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.checker import check_plan, refusal
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.table import ReservationTable

Planner = Callable[[Site, Conflicts], Plan]

_MEMORY_S = 240.0  # demand is counted over this long
_CHECK_S = 60.0
_LEAST_SHIFT = 0.2
_LEAST_DEVIATIONS = 4.0  # of a Poisson count; many lanes are tested many times
_PRIOR_SHARE = 0.02  # of the first demand stays in an estimate, so that no stream loses its window


class Replanner:
    """Designs again when the headways change, or in a crowd when a lane's count has shifted."""

    def __init__(self, site: Site, table: ReservationTable) -> None:
        self._site, self._table = site, table
        self._times = [arrival.time_s for arrival in site.arrivals]
        self._profile, self._flows = site.profile, dict(site.flows)
        self._due_s = (self._times[0] if self._times else 0.0) + _MEMORY_S
        self.plans: list[Plan] = []
        self.log: list[dict[str, Any]] = []

    def plan_for(self, vehicle: int, planner: Planner, *, crowded: bool) -> Plan | None:
        """Return the plan that takes over from this arrival on, if there is a new one."""
        now_s, reasons = self._times[vehicle], []
        if (profile := self._site.profile_at(now_s)) != self._profile:
            self._profile = profile
            reasons.append("headways")
        if crowded and now_s >= self._due_s:
            self._due_s = now_s + _CHECK_S
            if self._has_shifted(counted := self._count(vehicle)):
                self._flows = counted
                reasons.append("demand")
        if not reasons:
            return None
        site = dataclasses.replace(
            self._site, profile=profile, flows=self._flows, arrivals=(), profile_changes=()
        )
        plan = planner(site, self._table.tables[profile].with_flows(self._flows))
        if faults := check_plan(plan, site):
            raise refusal(site, faults)
        self.plans.append(plan)
        self.log.append({"at_s": now_s, "because": " and ".join(reasons), "cycle_s": plan.cycle_s})
        return plan

    def _count(self, vehicle: int) -> dict[tuple[str, str], float]:
        first = bisect_left(self._times, self._times[vehicle] - _MEMORY_S)
        counts = Counter((a.movement, a.type) for a in self._site.arrivals[first:vehicle])
        return {
            key: max(counts[key] * 3600 / _MEMORY_S, _PRIOR_SHARE * flow)
            for key, flow in self._site.flows.items()
        }

    def _has_shifted(self, counted: dict[tuple[str, str], float]) -> bool:
        conflicts = self._table.tables[self._profile]
        tables = (conflicts.with_flows(flows) for flows in (self._flows, counted))
        planned, seen = (
            np.array([t.lane_flow_veh_h(lane) for lane in t.lanes]) * _MEMORY_S / 3600
            for t in tables
        )
        deviation = np.sqrt(np.maximum(planned, seen))
        least = np.maximum(_LEAST_SHIFT * planned, _LEAST_DEVIATIONS * deviation)
        return bool((np.abs(seen - planned) > least).any())
