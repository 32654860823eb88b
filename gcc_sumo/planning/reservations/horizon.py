"""The vehicles in sight of adaptive GCC, as time passes: who comes in, and whose slot is final."""

import numpy as np
from numba import njit
from numpy.typing import ArrayLike

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site
from gcc_sumo.planning.periodic.free_time import window_arrays
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.base import MOST_POSTPONED_S
from gcc_sumo.planning.reservations.order_search import (
    add_booking,
    best_slots_s,
    first_clear_s,
)
from gcc_sumo.planning.reservations.table import ReservationTable, look_ahead_s, notice_s
from gcc_sumo.planning.slots import Pace
from gcc_sumo.planning.window_queue import Ints, next_open_s

MOST_IN_SIGHT = 400

_CROWD = 40  # from this many vehicles the plan is consulted, and the effort stops growing
_EFFORT = 2
# Part of the way through its look-ahead, a vehicle with a wait that it can roll off starts to slow.
_PACED_SHARE, _LEAST_PACED_S, _MOST_PACED_S, _PACE_SLACK_S = 0.6, 2.5, 20.0, 0.5

_ARRIVAL, _EARLIEST, _NOTICE, _SLOT, _OFFERED, _PACED_FROM, _PACED_TO = range(7)
_KIND, _LANE, _AHEAD, _FINAL, _STREAM = range(5)
_OPEN, _SEEN, _NEW, _PACED, _FIXED, _PASSED, _MILLISECONDS = range(7)


class Horizon:
    """Proposes each vehicle's slot. It reads no arrival before its time."""

    def __init__(self, site: Site, table: ReservationTable, plan: Plan) -> None:
        conflicts, count = table.tables[site.profile], len(site.arrivals)
        lanes, notices = np.empty((2, len(conflicts.streams)))
        for number, (lane, members) in enumerate(conflicts.lanes.items()):
            lanes[members], notices[members] = number, notice_s(conflicts, lane)
        streams = np.array(table.streams, dtype=np.int64)
        self._times = times = np.zeros((count, 7))
        times[:, _ARRIVAL] = [arrival.time_s for arrival in site.arrivals]
        times[:, _EARLIEST], times[:, _NOTICE] = table.ready_s, notices[streams]
        times[:, _PACED_FROM] = times[:, _ARRIVAL] + _PACED_SHARE * look_ahead_s(conflicts)
        columns: list[ArrayLike] = [
            table.kinds,
            lanes[streams],
            table.ahead,
            np.zeros(count),
            streams,
        ]
        self._counts = np.zeros(7, dtype=np.int64)
        self._state = (
            *table.arrays(),
            times,
            np.column_stack(columns).astype(np.int64),
            np.zeros(MOST_IN_SIGHT, dtype=np.int64),
            np.zeros(count + MOST_IN_SIGHT),
            np.zeros(count + MOST_IN_SIGHT, dtype=np.int64),
            self._counts,
        )
        self._last = (-1, 0.0)
        self.follow(plan)

    @property
    def is_crowded(self) -> bool:
        """Whether so many are in sight that the plan is consulted."""
        return bool(self._counts.item(_OPEN) >= _CROWD)

    def follow(self, plan: Plan) -> None:
        """Take the plan whose order is tried first in a crowd."""
        self._plan = (
            *window_arrays([s.windows_s for s in plan.streams], plan.cycle_s),
            plan.cycle_s,
        )

    def next_due(self) -> tuple[int, float, float, Pace]:
        """Return the next vehicle that needs its slot, that slot, its first offer, and its pace."""
        vehicle, time_s, offered_s, *pace = _next_due(*self._state, *self._plan, *self._last)
        self._last = (vehicle, time_s)
        return vehicle, time_s, offered_s, Pace(*pace)

    def correct(self, time_s: float) -> None:
        """Say that the last vehicle could only make a later slot."""
        self._last = (self._last[0], time_s)


@njit(cache=True)
def _next_due(
    forbidden: Floats,
    reach: Floats,
    headways_s: Floats,
    times: Floats,
    facts: Ints,
    in_sight: Ints,
    fixed_s: Floats,
    fixed_kinds: Ints,
    counts: Ints,
    windows_s: Floats,
    window_counts: Ints,
    cycle_s: float,
    last: int,
    last_s: float,
) -> tuple[int, float, float, float, float]:
    """Record the `last` vehicle's slot, and move the clock on until another's is due.

    `in_sight` is sorted by slot. The `fixed` bookings from `_PASSED` on can still be in the way.
    """
    stale = counts[_OPEN]
    if last >= 0:
        add_booking(fixed_s, fixed_kinds, counts[_FIXED], facts[last, _KIND], last_s)
        counts[_FIXED] += 1
        if last_s > times[last, _SLOT]:
            times[last, _SLOT], stale = last_s, 0
    while True:
        count, now_s = counts[_OPEN], counts[_MILLISECONDS] / 1000
        while counts[_PASSED] < counts[_FIXED] and fixed_s[counts[_PASSED]] < now_s - 30:
            counts[_PASSED] += 1
        recent, open_ = slice(counts[_PASSED], counts[_FIXED]), in_sight[:count]
        if stale < count:
            fixed = (fixed_s[recent], fixed_kinds[recent])
            _book(forbidden, reach, headways_s, times, facts, open_, *fixed, stale)
            counts[_NEW], stale = counts[_NEW] + 1, count
        due_s, place = _first_due(times, facts, open_)
        seen, paced = counts[_SEEN], counts[_PACED]
        pacing = paced < seen and times[paced, _PACED_FROM] < due_s
        due_s = times[paced, _PACED_FROM] if pacing else due_s
        arriving = seen < len(times) and count < len(in_sight) and times[seen, _ARRIVAL] <= due_s
        now_s = max(now_s, times[seen, _ARRIVAL] if arriving else due_s)
        counts[_MILLISECONDS] = np.ceil(now_s * 1000 - 1e-6)
        if arriving:
            in_sight[count], counts[_OPEN], counts[_SEEN] = seen, count + 1, seen + 1
            times[seen, _SLOT] = max(times[seen, _EARLIEST], now_s + times[seen, _NOTICE])
        elif counts[_NEW]:
            slots_s, earliest_s = times[open_, _SLOT], _earliest_s(headways_s, times, facts, open_)
            earliest_s = np.minimum(np.maximum(earliest_s, now_s + times[open_, _NOTICE]), slots_s)
            if (slots_s - earliest_s).sum() > 0.01:
                hint = np.empty(0, np.int64)
                if count >= _CROWD:
                    plan = (windows_s, window_counts, cycle_s)
                    hint = _planned_order(headways_s, facts[open_], earliest_s, *plan)
                times[open_, _SLOT] = best_slots_s(
                    forbidden,
                    reach,
                    headways_s,
                    fixed_s[recent],
                    fixed_kinds[recent],
                    facts[open_, _KIND],
                    facts[open_, _LANE],
                    earliest_s,
                    times[open_, _OFFERED] + MOST_POSTPONED_S,
                    slots_s,
                    hint,
                    _EFFORT * min(counts[_NEW], _CROWD) * min(count, _CROWD) ** 2,
                    seen,
                )
                _sort(times, open_)
            counts[_NEW] = 0
        elif pacing:
            row, counts[_PACED] = times[paced], paced + 1
            wait_s = row[_SLOT] - row[_EARLIEST]
            if not facts[paced, _FINAL] and _LEAST_PACED_S < wait_s < _MOST_PACED_S:
                row[_PACED_FROM] = now_s
                row[_EARLIEST] = row[_PACED_TO] = row[_SLOT] - _PACE_SLACK_S
        else:
            v, counts[_OPEN] = open_[place], count - 1
            for k in range(place, count - 1):
                open_[k] = open_[k + 1]
            facts[v, _FINAL], row = 1, times[v]
            return v, row[_SLOT], row[_OFFERED], row[_PACED_FROM], row[_PACED_TO]


@njit(cache=True)
def _first_due(times: Floats, facts: Ints, in_sight: Ints) -> tuple[float, int]:
    """Return when the first of the lanes' front vehicles must know its slot, and its place."""
    due_s, place = np.inf, -1
    for k, v in enumerate(in_sight):
        is_front = facts[v, _AHEAD] < 0 or facts[facts[v, _AHEAD], _FINAL]
        if is_front and times[v, _SLOT] - times[v, _NOTICE] < due_s:
            due_s, place = times[v, _SLOT] - times[v, _NOTICE], k
    return due_s, place


@njit(cache=True)
def _book(
    forbidden: Floats,
    reach: Floats,
    headways_s: Floats,
    times: Floats,
    facts: Ints,
    in_sight: Ints,
    fixed_s: Floats,
    fixed_kinds: Ints,
    first: int,
) -> None:
    """Move the vehicles from the place `first` on to their next clear times."""
    fixed = len(fixed_s)
    booked_s, kinds = np.empty(fixed + len(in_sight)), np.empty(fixed + len(in_sight), np.int64)
    for k in range(fixed):
        booked_s[k], kinds[k] = fixed_s[k], fixed_kinds[k]
    for k, v in enumerate(in_sight):
        kind, ahead, time_s = facts[v, _KIND], facts[v, _AHEAD], times[v, _SLOT]
        if k >= first:
            if ahead >= 0:
                time_s = max(time_s, times[ahead, _SLOT] + headways_s[kind, facts[ahead, _KIND]])
            time_s = first_clear_s(forbidden[kind], reach[kind], booked_s, kinds, fixed + k, time_s)
            times[v, _SLOT], times[v, _OFFERED] = time_s, times[v, _OFFERED] or time_s
        add_booking(booked_s, kinds, fixed + k, kind, time_s)
    _sort(times, in_sight)


@njit(cache=True)
def _sort(times: Floats, in_sight: Ints) -> None:
    slots_s = np.empty(len(in_sight))
    for k in range(len(in_sight)):
        add_booking(slots_s, in_sight, k, in_sight[k], times[in_sight[k], _SLOT])


@njit(cache=True)
def _earliest_s(headways_s: Floats, times: Floats, facts: Ints, in_sight: Ints) -> Floats:
    """Return when each vehicle can be at the line, behind any leader whose slot is final."""
    earliest_s = np.empty(len(in_sight))
    for k, v in enumerate(in_sight):
        earliest_s[k], ahead = times[v, _EARLIEST], facts[v, _AHEAD]
        if ahead >= 0 and facts[ahead, _FINAL]:
            headway_s = headways_s[facts[v, _KIND], facts[ahead, _KIND]]
            earliest_s[k] = max(earliest_s[k], times[ahead, _SLOT] + headway_s)
    return earliest_s


@njit(cache=True)
def _planned_order(
    headways_s: Floats,
    facts: Ints,
    earliest_s: Floats,
    windows_s: Floats,
    window_counts: Ints,
    cycle_s: float,
) -> Ints:
    """Return the order in which the plan's windows would serve the vehicles."""
    lanes, slots_s = np.empty(len(facts), np.int64), np.empty(len(facts))
    last_s, last_kinds = np.full(len(headways_s), -np.inf), np.zeros(len(headways_s), np.int64)
    for k in range(len(facts)):
        kind, lane, stream = facts[k, _KIND], facts[k, _LANE], facts[k, _STREAM]
        from_s = max(earliest_s[k], last_s[lane] + headways_s[kind, last_kinds[lane]])
        last_s[lane] = next_open_s(windows_s[stream], window_counts[stream], cycle_s, from_s)
        last_kinds[lane] = kind
        add_booking(slots_s, lanes, k, lane, last_s[lane])
    return lanes
