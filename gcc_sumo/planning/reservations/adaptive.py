"""Adaptive GCC: keep choosing the order of all the vehicles in sight, for the least delay.

A vehicle is offered the first clear time when it comes into sight. The search may then move it
earlier, or later by at most `MOST_POSTPONED_S`, until it must know its slot in order to start or
to brake. In light traffic that is first come, first served. As queues grow, platoons form.
"""

import functools
from collections.abc import Iterator

from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import reserve_capacity_bound
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.reservations.replanning import Planner, Replanner
from gcc_sumo.planning.reservations.table import ReservationTable
from gcc_sumo.planning.samples import fresh_arrivals, scaled
from gcc_sumo.planning.slots import Refusal, Slot, in_window_s, never

_SATURATED_PER_LANE, _OVERLOAD = 80, 2.0


class AdaptiveOrder(Reservations):
    """The rule. Any plan suggests an order for long queues, and `planner` makes the next plan."""

    def __init__(self, site: Site, plan: Plan | None, planner: Planner | None) -> None:
        super().__init__(find_conflicts(site))
        self._site, self.plan, self._planner = site, plan, planner
        self.later_plans: list[Plan] = []
        """The plans that took over in the latest run."""

    @functools.cached_property
    def capacity_veh_h(self) -> float:
        """The flow, in the mix of the first demand, that the rule passes when all lanes queue."""
        rule = AdaptiveOrder(self._site, self.plan, None)
        count = _SATURATED_PER_LANE * len(self.conflicts.lanes)
        overloaded = scaled(self._site, _OVERLOAD * reserve_capacity_bound(self._site))
        times = [slot.time_s for slot in rule.slots(fresh_arrivals(overloaded, count))]
        return 3600 * (len(times) - 1) / (max(times) - min(times))

    def slots(self, site: Site, refuse: Refusal = never) -> Iterator[Slot]:
        """Yield every arrival's slot as it becomes final. The table has the last word on each."""
        from gcc_sumo.planning.reservations.horizon import Horizon

        table = ReservationTable(site, self.conflicts)
        always = [[(0.0, 1.0)]] * len(self.conflicts.streams)  # suggests the order of arrival
        replanner, plan = Replanner(site, table), self.plan or self.conflicts.plan(site, 1, always)
        horizon, latest = Horizon(site, table, plan), -1
        self.later_plans = replanner.plans
        self.figures = {"slots_lent": 0, "plan_changes": replanner.log}
        figures = self.figures
        figures["max_postponed_s"] = 0.0
        for _ in site.arrivals:
            vehicle, time_s, offered_s, pace = horizon.next_due()
            slot = table.settle(vehicle, time_s, refuse, pace)
            if abs(slot.time_s - time_s) > 1e-3:
                horizon.correct(slot.time_s)
            if vehicle > latest and self._planner and (site.profile_changes or horizon.is_crowded):
                latest = vehicle
                if new := replanner.plan_for(vehicle, self._planner, crowded=horizon.is_crowded):
                    horizon.follow(plan := new)
            stream = plan.streams[table.streams[vehicle]]
            figures["slots_lent"] += in_window_s(stream, plan.cycle_s, slot.time_s) > slot.time_s
            figures["max_postponed_s"] = max(figures["max_postponed_s"], slot.time_s - offered_s)
            yield slot
