"""The table of booked slots, in which a vehicle finds a time that is clear of all the others."""

import dataclasses
import functools
import itertools
import math
from bisect import bisect_left, insort
from collections.abc import Callable

from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts, find_conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.slots import ROUNDING_S, Refusal, Slot, first_slot_s


class ReservationTable:
    """Vehicles are numbers in the site's arrivals.

    A *kind* is a stream under one of the site's profiles. Two vehicles that arrived under different
    profiles keep the longer headways of the two.
    """

    def __init__(self, site: Site, conflicts: Conflicts) -> None:
        self._conflicts, count = conflicts, len(conflicts.streams)
        profiles = list(dict.fromkeys([site.profile, *(p for _, p in site.profile_changes)]))
        self.tables = {site.profile: conflicts} | {
            p: find_conflicts(dataclasses.replace(site, profile=p)) for p in profiles[1:]
        }
        """The conflicts under each profile."""
        self._booked: list[list[float]] = [[] for _ in range(count * len(profiles))]
        self._foes: list[list[tuple[int, float, float]]] = [[] for _ in self._booked]
        self._headways: list[dict[int, float]] = [{} for _ in self._booked]
        for (e, own), (f, other) in itertools.product(enumerate(self.tables.values()), repeat=2):
            for one, two in zip(own.zones, other.zones, strict=True):
                a, b = e * count + one.a, f * count + one.b
                low, high = min(one.low_s, two.low_s), max(one.high_s, two.high_s)
                self._foes[b].append((a, low, high))
                self._foes[a].append((b, -high, -low))
            for leader, follower in conflicts.lane_contacts:
                name = conflicts.streams[leader].id
                headway = max(t.streams[follower].headways_s[name] for t in (own, other))
                self._headways[e * count + follower][f * count + leader] = headway
        self._longest_s = [max(headways.values()) for headways in self._headways]

        number = conflicts.stream_numbers()
        self.streams = [number[a.movement, a.type] for a in site.arrivals]
        """Each vehicle's stream."""
        eras = (profiles.index(site.profile_at(arrival.time_s)) for arrival in site.arrivals)
        self._kinds = [era * count + s for era, s in zip(eras, self.streams, strict=True)]
        self._to_line_s = to_line = [motion.approach_time_s for motion in conflicts.motions]
        self.ready_s = [
            a.time_s + to_line[s] for a, s in zip(site.arrivals, self.streams, strict=True)
        ]
        """When each vehicle would be at the entry line if nothing held it up."""
        self.slot_s = [math.nan] * len(site.arrivals)
        self._unseen_s = [
            min((to_line[foe % count] + low for foe, low, _ in foes), default=math.inf)
            for foes in self._foes
        ]
        self.ahead: list[int] = []
        """The vehicle before each on its lane, or -1."""
        last: dict[str, int] = {}
        for vehicle, stream in enumerate(self.streams):
            lane = conflicts.motions[stream].movement.entry.id
            self.ahead.append(last.get(lane, -1))
            last[lane] = vehicle

    def behind_leaders_s(self, vehicle: int) -> float:
        """Return the first time at which a vehicle can be at the line, behind those on its lane."""
        kind, time, leader = self._kinds[vehicle], self.ready_s[vehicle], self.ahead[vehicle]
        while leader >= 0 and self.slot_s[leader] + self._longest_s[kind] > time:
            time = max(time, self.slot_s[leader] + self._headways[kind][self._kinds[leader]])
            leader = self.ahead[leader]
        return time

    def clear_s(self, vehicle: int, from_s: float) -> float:
        """Return the first time from `from_s` that is clear of every booking on other lanes."""
        foes, booked, moved = self._foes[self._kinds[vehicle]], self._booked, True
        while moved:
            moved = False
            for foe, low, high in foes:
                times = booked[foe]
                k = bisect_left(times, from_s - low - 3 * ROUNDING_S)
                if k and times[k - 1] + high - 3 * ROUNDING_S > from_s:
                    from_s, moved = times[k - 1] + high, True
        return from_s

    def unclaimed_s(self, vehicle: int, from_s: float, now_s: float, plan: Plan) -> float:
        """Return `from_s`, or a later time if a plan owes it to vehicles that arrive later."""
        kind, cycle = self._kinds[vehicle], plan.cycle_s
        if from_s <= now_s + self._unseen_s[kind]:
            return from_s
        for foe, low, high in self._foes[kind]:
            if (number := foe - kind + self.streams[vehicle]) not in range(len(plan.streams)):
                continue  # the same stream under another profile
            first = max(now_s + self._to_line_s[number], from_s - high + 3 * ROUNDING_S)
            for start, end in plan.streams[number].windows_s:
                lap = math.ceil((first - end) / cycle) * cycle
                if max(first, start + lap) < from_s - low - 3 * ROUNDING_S:
                    return end + lap + high
        return from_s

    def book(self, vehicle: int, time_s: float) -> None:
        """Book a slot, in place of the vehicle's earlier one."""
        self.cancel(vehicle)
        insort(self._booked[self._kinds[vehicle]], time_s)
        self.slot_s[vehicle] = time_s

    def cancel(self, vehicle: int) -> None:
        """Free a vehicle's slot, if it has one."""
        times = self._booked[self._kinds[vehicle]]
        if not math.isnan(self.slot_s[vehicle]):
            del times[bisect_left(times, self.slot_s[vehicle])]
        self.slot_s[vehicle] = math.nan

    def settle(
        self, vehicle: int, from_s: float, find: Callable[[int, float], float], refuse: Refusal
    ) -> Slot:
        """Book for good the first time that `find` offers and the vehicle can make."""
        number = self.streams[vehicle]
        stream, motion = self._conflicts.streams[number], self._conflicts.motions[number]
        time = first_slot_s(
            max(from_s, self.behind_leaders_s(vehicle)),
            functools.partial(find, vehicle),
            lambda time: refuse(Slot(vehicle, time, stream, motion)),
        )
        self.book(vehicle, time)
        return Slot(vehicle, time, stream, motion)


def look_ahead_s(conflicts: Conflicts) -> float:
    """Return how long after arriving any vehicle can still be told to stop, and start again."""
    times = []
    for motion in conflicts.motions:
        cruise, size = motion.approach_speed_m_s, motion.size
        road = cruise**2 / (2 * size.braking_m_s2) + motion.run_in_m
        road += motion.speed_m_s**2 / (2 * min(s.acceleration_m_s2 for s in conflicts.size_classes))
        times.append((motion.movement.entry.length_m - road) / cruise)
    return max(0.0, min(times))
