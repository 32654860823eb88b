"""Keep the bodies apart of those who cross on green, where SUMO only minds their centre lines."""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.planning.conflicts.bodies import Body, Meeting
from gcc_sumo.planning.conflicts.separation import Separation
from gcc_sumo.planning.online.streams import StreamMatcher

_NEAR_M, _NEAR_S = 3.0, 1.0
_SHORT_M = 0.3
_AT_PLACE_M = 4.0  # SUMO may stop a driver a whole standing gap before we would
_STARTING_S, _LOCKED_S = 3.0, 10.0
_LONGEST_WAIT_S = 90.0  # then the two are left to SUMO, in case they wait in a ring


class Lookout:
    """Of two who can touch, the first that cannot stop short of the place has it to itself.

    So a lorry stops for a turning car whose nose is in its way, as its driver would.
    """

    def __init__(self, streams: StreamMatcher, driver: Driver) -> None:
        self._streams, self._driver = streams, driver
        self._bodies: dict[tuple[ZoneVehicle, str], Body] = {}
        self._since_s: dict[tuple[ZoneVehicle, ZoneVehicle, int], float] = {}
        self._next_until_s: dict[ZoneVehicle, float] = {}
        self._stood_s: dict[ZoneVehicle, float] = {}
        self._in_lane: set[ZoneVehicle] = set()
        self.stop_m: dict[ZoneVehicle, float] = {}
        self.waved_on: dict[ZoneVehicle, list[ZoneVehicle]] = {}
        """Those for whom others stand, with these others."""
        self.unheeded: dict[ZoneVehicle, list[ZoneVehicle]] = {}
        """Whom each need not wait for. At a merge, SUMO may take even the last of them to lead."""
        self._unheeded_before = self.unheeded

    def look(
        self, now_s: float, visits: Sequence[ZoneVehicle], booked: Collection[ZoneVehicle]
    ) -> None:
        """Find who must stop, and keep those who are inside in their lanes."""
        self._find_stops(now_s, unbooked := [visit for visit in visits if visit not in booked])
        kept, self._in_lane = self._in_lane, set(filter(_must_keep_lane, unbooked))
        for visit in self._in_lane:
            self._driver.keep_lane(visit.name)
        for visit in kept - self._in_lane:
            self._driver.stop_keeping_lane(visit.name)

    def forget(self, visit: ZoneVehicle) -> None:
        """Drop a vehicle whose visit has ended."""
        self.stop_m.pop(visit, None)
        self._in_lane.discard(visit)

    def _find_stops(self, now_s: float, unbooked: Sequence[ZoneVehicle]) -> None:
        self._unheeded_before = self.unheeded
        self.stop_m, self.waved_on, self.unheeded = {}, {}, {}
        self._next_until_s = {v: t for v, t in self._next_until_s.items() if t > now_s}
        self._bodies = {
            key: self._bodies.get(key) or self._streams.body_on(v.connection, v.kind)
            for v in unbooked
            if v.connection and self._is_near(v)
            for key in [(v, v.connection.id)]
        }
        before, self._since_s = self._since_s, {}
        for a, b, (a_first, b_first) in self._meetings():
            a_in_m, b_in_m = self._into_m(a, b_first), self._into_m(b, a_first)
            if max(a_in_m, b_in_m) > 0:
                orders = [(a, b, a_first), (b, a, b_first)][:: 1 if a_in_m > b_in_m else -1]
                known = [x for x in orders if (*x[:2], id(x[2])) in before]
                first, second, rule = (known or orders)[0]
                key = (first, second, id(rule))
                self._since_s[key] = before.get(key, now_s)
                if now_s < self._since_s[key] + _LONGEST_WAIT_S:
                    self._keep_back(now_s, first, second, rule)
        self._unlock(now_s)

    def _unlock(self, now_s: float) -> None:
        """Let one who has long stood inside pass all others who stand there, but for their bodies.

        SUMO has it wait for anybody on a lane across its own, who may be in a queue behind it.
        """
        inside = {v: way in self._streams for v, way in self._bodies if v.has_entered}
        self._stood_s = {
            v: since_s
            for v in inside
            for since_s in [self._stood_s.get(v, now_s)]
            if v.stands or now_s > since_s + _LOCKED_S
        }
        behind = {(second, first) for first, second, _ in self._since_s}
        for visit in (v for v, since_s in self._stood_s.items() if now_s > since_s + _LOCKED_S):
            self.unheeded.setdefault(visit, []).extend(
                other
                for other, is_motor in inside.items()
                if other.stands and other.way_in != visit.way_in and (is_motor or inside[visit])
                if (visit, other) not in behind
            )

    def _into_m(self, visit: ZoneVehicle, as_second: Separation) -> float:
        """Return how far into a place a vehicle would stop.

        A cyclist who has stood for one car goes before the next, or would wait for all of them.
        """
        in_m = visit.stopping_place_m - as_second.starts_m
        return max(in_m, 1e-3) if visit in self._next_until_s and in_m > -_AT_PLACE_M else in_m

    def _meetings(self) -> Iterator[tuple[ZoneVehicle, ZoneVehicle, Meeting]]:
        """Yield each place where two can touch. Two on cycle lanes are left to SUMO."""
        near = [(v, body, way in self._streams) for (v, way), body in self._bodies.items()]
        for (a, one, a_is_motor), (b, other, b_is_motor) in itertools.combinations(near, 2):
            if (a_is_motor or b_is_motor) and a.way_in != b.way_in:
                yield from ((a, b, meeting) for meeting in one.meetings(other))

    def _keep_back(
        self, now_s: float, first: ZoneVehicle, second: ZoneVehicle, rule: Separation
    ) -> None:
        taken = (rule.ahead_m > first.position_m) & (rule.behind_m < second.clear_m) & ~rule.on_exit
        stop_m = float(rule.behind_m[taken].min(initial=math.inf)) - _SHORT_M
        if not second.position_m - 1 < stop_m < math.inf:
            return
        hold_m = self._streams.hold_m(second.way_in)
        if first.stands and second.stopping_place_m < min(hold_m + 1, 0):
            stop_m = min(stop_m, hold_m)  # inside, it could keep the first from its green
        self.stop_m[second] = min(stop_m, self.stop_m.get(second, math.inf))
        if second.stands or second in self._unheeded_before.get(first, ()):
            self.unheeded.setdefault(first, []).append(second)
        if second.stands and second.position_m > stop_m - _AT_PLACE_M:
            self.waved_on.setdefault(first, []).append(second)
            if second.has_entered and second.connection and not second.connection.entry.allowed:
                self._next_until_s[second] = now_s + _STARTING_S

    def _is_near(self, visit: ZoneVehicle) -> bool:
        reach_m = visit.stopping_place_m + _NEAR_S * visit.speed_m_s + _NEAR_M
        return reach_m > self._streams.hold_m(visit.way_in) and visit.position_m < visit.clear_m


def _must_keep_lane(visit: ZoneVehicle) -> bool:
    """Tell whether a change of lane would throw a tail across the junction, and can wait."""
    is_motor = visit.connection is not None and bool(visit.connection.exit.allowed)
    return is_motor and visit.has_long_exit and 0 < visit.position_m < visit.clear_m
