"""The fitted designer: search cycle lengths for the best plan that a junction allows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import reserve_capacity_bound
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.periodic.fitting import Fit, Objective, WindowPattern, fit_windows
from gcc_sumo.planning.periodic.free_time import with_free_time
from gcc_sumo.planning.periodic.holding import HoldStretch, find_hold_stretches, with_holds
from gcc_sumo.planning.periodic.turns import plan_of_turns
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.prediction import mean_wait_s, reserve_capacity
from gcc_sumo.planning.samples import scaled
from sumo_kit.errors import InputError

_MANY_CONFLICTS = 100  # from here a free fit takes seconds, and fewer cycle lengths are tried
# The search ends this far past the best cycle length. Capacity is the more jagged of the two.
_GIVE_UP_RATIO = {"delay": 1.4, "capacity": 2.4}
_BUSIER_RATIO = 1.5  # lanes this much busier than all the rest may get two windows a cycle
_USEFUL_HOLD_S = 0.02
_MORE_THAN_FITTED = 1.15  # the demand at which turns are sought, for capacity


def design_plan(
    site: Site,
    conflicts: Conflicts,
    objective: Objective,
    max_cycle_s: float,
    *,
    holds: bool = True,
    windows: int = 2,
) -> Plan:
    """Return the plan of least delay, or the one of greatest capacity.

    Windows are fitted exactly where each lane has one stream with steady arrivals, and `windows`
    is the most that a lane is then given. The fit's formulas fail for shared lanes and bunches,
    so those get a sequence of turns.
    """
    plans: list[Plan | None] = []
    is_simple = len(conflicts.lanes) == len(conflicts.streams) and not site.is_recorded
    if objective == "delay" and not is_simple:
        plans.append(plan_of_turns(site, conflicts, max_cycle_s))
    if not any(plans):
        rooms = _usable_rooms(site, conflicts) if holds else {}
        if objective == "delay" and reserve_capacity_bound(site) > 1:
            for plan in _Search(site, conflicts, rooms, "delay", max_cycle_s).run(windows):
                if reserve_capacity(site, plan) > 1:
                    return plan
        plans += _Search(site, conflicts, rooms, "capacity", max_cycle_s).run(windows)[:1]
        if (fitted := plans[-1] if plans else None) and not is_simple:
            more = scaled(site, _MORE_THAN_FITTED * reserve_capacity(site, fitted))
            plans.append(plan_of_turns(more, conflicts.with_flows(more.flows), max_cycle_s))
    if not (found := [plan for plan in plans if plan]):
        raise InputError(
            f"no plan was found that gives every movement of {site.name} a turn within "
            f"{max_cycle_s:g} s. Raise --max-cycle."
        )
    return max(found, key=lambda plan: reserve_capacity(site, plan)) if found[1:] else found[0]


def _usable_rooms(site: Site, conflicts: Conflicts) -> dict[str, list[HoldStretch]]:
    """Return the rooms worth a hold, of the movements whose size classes cross at one speed."""
    rooms: dict[str, list[HoldStretch]] = {}
    for stream, own in zip(conflicts.streams, find_hold_stretches(site, conflicts), strict=True):
        useful = [room for room in own if room.longest_s >= _USEFUL_HOLD_S]
        rooms[stream.movement] = useful if rooms.get(stream.movement, useful) == useful else []
    return {key: own for key, own in rooms.items() if own}


@dataclass
class _Search:
    """Fits rest on formulas, so each is ranked by queueing sample traffic through its plan."""

    site: Site
    conflicts: Conflicts
    rooms: Mapping[str, Sequence[HoldStretch]]
    objective: Objective
    longest_s: float
    ranked: list[tuple[float, Plan, WindowPattern]] = field(default_factory=list)

    def run(self, windows: int) -> list[Plan]:
        """Fit freely at a few cycle lengths, then try the best orders at the lengths nearby."""
        widths = [zone.high_s - zone.low_s for zone in self.conflicts.zones]
        shortest = min(max([2.0, *widths]), self.longest_s)
        ratio = 1.2 if len(widths) >= _MANY_CONFLICTS else 1.1
        count = 2 + int(np.log(self.longest_s / shortest) / np.log(ratio))
        cycles = np.geomspace(shortest, self.longest_s, count)
        # Delay is least at short cycles and capacity greatest at long ones. Both are jagged.
        for cycle in cycles if self.objective == "delay" else cycles[::-1]:
            best = self.ranked[0][1].cycle_s if self.ranked else cycle
            if max(cycle / best, best / cycle) > _GIVE_UP_RATIO[self.objective]:
                break
            self._try([cycle], WindowPattern())
        if windows > 1 and self.ranked:
            best = self.ranked[0][1].cycle_s
            for twice in self._busier_lanes():
                self._try([1.5 * best, 2 * best], WindowPattern(twice))
        for _, plan, pattern in self.ranked[:3]:
            self._try(plan.cycle_s * np.geomspace(1 / ratio, ratio, 8), pattern)
        for _, plan, pattern in self.ranked[:1]:
            self._try(plan.cycle_s * np.linspace(0.98, 1.02, 12), pattern)
        return [plan for _, plan, _ in self.ranked]

    def _busier_lanes(self) -> list[frozenset[str]]:
        """Return the lanes above each of the two widest gaps in demand."""
        lanes = sorted(self.conflicts.lanes, key=self.conflicts.lane_flow_veh_h)
        flows = np.array([self.conflicts.lane_flow_veh_h(lane) for lane in lanes])
        steps = flows[1:] / flows[:-1]
        return [
            frozenset(lanes[k + 1 :]) for k in np.argsort(-steps)[:2] if steps[k] > _BUSIER_RATIO
        ]

    def _try(self, cycles: Iterable[float], pattern: WindowPattern) -> None:
        for cycle in sorted({min(round(float(c), 2), self.longest_s) for c in cycles}):
            if fit := fit_windows(self.conflicts, self.rooms, cycle, self.objective, pattern):
                plan = self._plan(fit)
                if self.objective == "delay":
                    self.ranked.append((mean_wait_s(self.site, plan), plan, fit.pattern))
                else:
                    self.ranked.append((-reserve_capacity(self.site, plan), plan, fit.pattern))
        self.ranked.sort(key=lambda entry: (round(entry[0], 6), entry[1].cycle_s))

    def _plan(self, fit: Fit) -> Plan:
        """Make a plan of a fit."""
        conflicts = self.conflicts
        holds = {
            key: tuple(r.hold(s) for r, s in zip(own, fit.holds_s[key], strict=True) if s > 1e-7)
            for key, own in self.rooms.items()
        }
        if any(holds.values()):
            variants = [(i, holds.get(s.movement, ())) for i, s in enumerate(conflicts.streams)]
            conflicts = with_holds(conflicts, self.site.profile, variants)
        windows = with_free_time(conflicts, fit.cycle_s, fit.windows)
        return conflicts.plan(self.site, fit.cycle_s, windows)
