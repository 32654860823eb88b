"""Adaptive GCC: promise each vehicle its slot in the plan, then lend it unused time before that.

A vehicle's slot is final only when its look-ahead runs out. Until then it moves earlier whenever
it can without being in the way of a booked vehicle, or of a window that a vehicle not yet seen
could still claim. So nobody crosses later than under the plan alone.
"""

import math
from collections.abc import Callable, Iterator

from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.reservations.replanning import Planner, Replanner
from gcc_sumo.planning.reservations.table import ReservationTable, look_ahead_s
from gcc_sumo.planning.slots import Refusal, Slot, in_window_s, never

_REVIEW_S = 1.0  # how often all open slots are looked at again
_KEEP_S = 1e-9


class SlotLending(Reservations):
    """A plan whose unused slots are lent out. `planner` makes the next plan when one is due."""

    plan: Plan

    def __init__(self, conflicts: Conflicts, plan: Plan, planner: Planner) -> None:
        super().__init__(conflicts)
        self.plan, self._planner = plan, planner
        self.later_plans: list[Plan] = []
        """The plans that took over in the latest run."""

    def slots(self, site: Site, refuse: Refusal = never) -> Iterator[Slot]:
        """Yield every arrival's slot, in order of arrival."""
        table = ReservationTable(site, self.conflicts)
        replanner = Replanner(site, table, self._planner)
        lender, arrivals = _Lender(table, self.plan), site.arrivals
        look_ahead, seen, reviewed_s = look_ahead_s(self.conflicts), 0, -_REVIEW_S
        self.later_plans = replanner.plans
        self.figures = {"slots_lent": 0, "plan_changes": replanner.log}
        for vehicle, arrival in enumerate(arrivals):
            now_s = arrival.time_s + look_ahead
            while seen < len(arrivals) and arrivals[seen].time_s <= now_s:
                lender.promise(seen, replanner.plan_for(seen))
                seen += 1
            find = lender.finder(now_s)
            if now_s >= reviewed_s + _REVIEW_S:
                lender.review(range(vehicle, seen), find)
                lender.reorder(range(vehicle, seen), find)
                reviewed_s = now_s
            slot = table.settle(vehicle, 0, find, refuse)
            self.figures["slots_lent"] += lender.is_lent(vehicle)
            yield slot


class _Lender:
    def __init__(self, table: ReservationTable, plan: Plan) -> None:
        self._table, self._plan = table, plan
        self._plans: list[Plan] = []  # the one in force when each vehicle arrived
        self._promised_s: list[float] = []

    def promise(self, vehicle: int, new_plan: Plan | None) -> None:
        """Book a new arrival's slot in the plan. After a change, old bookings go first."""
        self._plan = new_plan or self._plan
        self._plans.append(self._plan)
        from_s = self._table.behind_leaders_s(vehicle)
        self._promised_s.append(self._in_plan_s(vehicle, from_s))
        self._table.book(vehicle, self._promised_s[-1])

    def finder(self, now_s: float) -> Callable[[int, float], float]:
        """Return the search for a vehicle's first usable time, given what is known at `now_s`."""

        def find(vehicle: int, from_s: float) -> float:
            table = self._table
            booked_s, latest_s = table.slot_s[vehicle], self._promised_s[vehicle]
            kept_s = booked_s if from_s <= booked_s + _KEEP_S else math.inf
            while (time := table.clear_s(vehicle, from_s)) < kept_s:
                if time > latest_s:  # only after a slot was refused; an own window ends the search
                    return self._in_plan_s(vehicle, time)
                if (from_s := table.unclaimed_s(vehicle, time, now_s, self._plan)) == time:
                    return time
            return kept_s

        return find

    def review(self, vehicles: range, find: Callable[[int, float], float]) -> None:
        """Move each waiting vehicle up, the soonest first: what it frees goes to the next."""
        table = self._table
        for vehicle in sorted(vehicles, key=table.slot_s.__getitem__):
            if (from_s := table.behind_leaders_s(vehicle)) < table.slot_s[vehicle]:
                table.book(vehicle, find(vehicle, from_s))

    def reorder(self, vehicles: range, find: Callable[[int, float], float]) -> None:
        """Book the waiting vehicles afresh, by arrival, if that saves time and keeps promises."""
        table, before = self._table, self._table.slot_s[vehicles.start : vehicles.stop]
        for vehicle in vehicles:
            table.cancel(vehicle)
        for vehicle in vehicles:
            table.book(vehicle, find(vehicle, table.behind_leaders_s(vehicle)))
            if table.slot_s[vehicle] > self._promised_s[vehicle]:
                break
        else:
            if sum(table.slot_s[vehicles.start : vehicles.stop]) < sum(before):
                return
        for vehicle, time in zip(vehicles, before, strict=True):
            table.book(vehicle, time)

    def is_lent(self, vehicle: int) -> bool:
        """Tell whether a vehicle's slot is outside its own windows."""
        slot = self._table.slot_s[vehicle]
        return self._window_s(vehicle, slot) > slot

    def _in_plan_s(self, vehicle: int, from_s: float) -> float:
        while True:
            opens = self._window_s(vehicle, from_s)
            if (from_s := self._table.clear_s(vehicle, opens)) == opens:
                return opens

    def _window_s(self, vehicle: int, from_s: float) -> float:
        plan = self._plans[vehicle]
        return in_window_s(plan.streams[self._table.streams[vehicle]], plan.cycle_s, from_s)
