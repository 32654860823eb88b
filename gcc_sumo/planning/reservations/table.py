"""The table of booked slots, in which a vehicle finds a time that is clear of all the others."""

import dataclasses
import functools
import itertools
import math
from bisect import bisect_left, insort
from collections import defaultdict

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts, find_conflicts
from gcc_sumo.planning.slots import KNOWN_ON_ARRIVAL, ROUNDING_S, Pace, Refusal, Slot, first_slot_s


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
        self.kinds = [era * count + s for era, s in zip(eras, self.streams, strict=True)]
        to_line = [motion.approach_time_s for motion in conflicts.motions]
        self.ready_s = [
            a.time_s + to_line[s] for a, s in zip(site.arrivals, self.streams, strict=True)
        ]
        """When each vehicle would be at the entry line if nothing held it up."""
        self.slot_s = [math.nan] * len(site.arrivals)
        self.ahead: list[int] = []
        """The vehicle before each on its lane, or -1."""
        last: dict[str, int] = {}
        for vehicle, stream in enumerate(self.streams):
            lane = conflicts.motions[stream].movement.entry.id
            self.ahead.append(last.get(lane, -1))
            last[lane] = vehicle

    def behind_leaders_s(self, vehicle: int) -> float:
        """Return the first time at which a vehicle can be at the line, behind those on its lane."""
        kind, time, leader = self.kinds[vehicle], self.ready_s[vehicle], self.ahead[vehicle]
        while leader >= 0 and self.slot_s[leader] + self._longest_s[kind] > time:
            time = max(time, self.slot_s[leader] + self._headways[kind][self.kinds[leader]])
            leader = self.ahead[leader]
        return time

    def clear_s(self, vehicle: int, from_s: float) -> float:
        """Return the first time from `from_s` that is clear of every booking on other lanes."""
        foes, booked, moved = self._foes[self.kinds[vehicle]], self._booked, True
        while moved:
            moved = False
            for foe, low, high in foes:
                times = booked[foe]
                k = bisect_left(times, from_s - low - 3 * ROUNDING_S)
                if k and times[k - 1] + high - 3 * ROUNDING_S > from_s:
                    from_s, moved = times[k - 1] + high, True
        return from_s

    def arrays(self) -> tuple[Floats, Floats, Floats]:
        """Return the rules by follower's and leader's kind, for `order_search`.

        These are the forbidden intervals, their lowest and highest end, and the lanes' headways.
        """
        count, intervals = len(self._foes), defaultdict(list)
        headways_s = np.zeros((count, count))
        for kind in range(count):
            for foe, low, high in self._foes[kind]:
                intervals[kind, foe].append((low, high))
            for leader, headway_s in self._headways[kind].items():
                intervals[kind, leader].append((0.0, headway_s))
                headways_s[kind, leader] = headway_s
        forbidden = np.zeros((count, count, max(map(len, intervals.values())), 2))
        for pair, own in intervals.items():
            forbidden[pair][: len(own)] = own
        reach = np.column_stack([forbidden.min(axis=(1, 2, 3)), forbidden.max(axis=(1, 2, 3))])
        return forbidden, reach, headways_s

    def settle(
        self, vehicle: int, from_s: float, refuse: Refusal, pace: Pace = KNOWN_ON_ARRIVAL
    ) -> Slot:
        """Book the first clear time from `from_s` that the vehicle can make."""
        number = self.streams[vehicle]
        stream, motion = self._conflicts.streams[number], self._conflicts.motions[number]
        time = first_slot_s(
            max(from_s, self.behind_leaders_s(vehicle)),
            functools.partial(self.clear_s, vehicle),
            lambda time: refuse(Slot(vehicle, time, stream, motion, pace)),
        )
        insort(self._booked[self.kinds[vehicle]], time)
        self.slot_s[vehicle] = time
        return Slot(vehicle, time, stream, motion, pace)


def notice_s(conflicts: Conflicts, lane: str) -> float:
    """Return how long before its slot a lane's vehicle must know it, to brake or to start."""
    motions = [conflicts.motions[i] for i in conflicts.lanes[lane]]
    rate, times = min(motion.size.acceleration_m_s2 for motion in motions), []
    for motion in motions:
        speed, braking_m = motion.speed_m_s, motion.approach_speed_m_s**2 / motion.size.braking_m_s2
        road_m = motion.run_in_m + (braking_m + speed**2 / rate) / 2
        times += [-float(motion.time_at(-road_m)), speed / rate + motion.run_in_m / speed]
    return max(times)


def look_ahead_s(conflicts: Conflicts) -> float:
    """Return how long after arriving any vehicle can still be told to stop, and start again."""
    times = []
    for motion in conflicts.motions:
        cruise, size = motion.approach_speed_m_s, motion.size
        road = cruise**2 / (2 * size.braking_m_s2) + motion.run_in_m
        road += motion.speed_m_s**2 / (2 * min(s.acceleration_m_s2 for s in conflicts.size_classes))
        times.append((motion.movement.entry.length_m - road) / cruise)
    return max(0.0, min(times))
