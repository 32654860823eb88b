"""Keep those who wait for a junction out of the box of the junction just before it."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, takewhile

from gcc_sumo.engines.in_place.traffic import ZoneTraffic, ZoneVehicle
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.trajectories.speed_profile import CREEP_M_S
from gcc_sumo.planning.trajectories.trajectory import Trajectory

_NEAR_EXIT_M = 50.0
_SHORT_OF_BOX_M = 1.0
_STANDING_GAP_M = 2.5
_PLATOON_S = 10.0  # a vehicle may go before a rival that came up to this much sooner
_STILL_M_S, _STANDING_M_S, _STANDING_S = 0.1, 1.0, 1.0


@dataclass(frozen=True)
class _Box:
    """A vehicle's way through the last junction before ours at which anybody gives way."""

    start_m: float
    end_m: float
    exits: frozenset[str]
    """The lanes there that it crosses, of those that our junction's exits soon lead to."""


class Boxes:
    """A vehicle that stands across an exit, waiting for those that it holds up, locks the junction.

    So one without a slot enters such a box only if there is room beyond. Where the link is too
    short for it ever to fit, it takes turns with the vehicles that leave across its way.
    """

    def __init__(self, zone: ControlZone, traffic: ZoneTraffic, streams: StreamMatcher) -> None:
        self._roads, self._traffic, self._streams = zone.roads, traffic, streams
        ways = (way for x in zone.connections for way in zone.roads.after(x.exit, _NEAR_EXIT_M))
        self._exits = zone.roads.contested & {lane.id for way in ways for lane in way}
        self._turns: dict[tuple[str, str], set[str]] = defaultdict(set)
        """Those lanes, by the exit edge and the one after it."""
        for lane in {x.exit for x in zone.connections}:
            for link in zone.roads.links.get(lane.id, ()):
                way, _ = zone.roads.follow(lane.id, [link.to])
                self._turns[lane.edge, zone.roads.lanes[link.to].edge] |= self._exits & {*way}
        self._boxes: dict[ZoneVehicle, _Box] = {}
        self._came_s: dict[ZoneVehicle, float] = {}
        self._leaving: set[str] = set()
        self._turned_away: set[ZoneVehicle] = set()
        self._gated: dict[ZoneVehicle, _Box] = {}
        self.blocked: set[str] = set()
        """The lanes past the exits across which somebody stands, or may come to."""
        self.stop_m: dict[ZoneVehicle, float] = {}

    def look(
        self, now_s: float, visits: Sequence[ZoneVehicle], booked: Mapping[ZoneVehicle, Booking]
    ) -> None:
        """Find the exits that are blocked, and who must stop. `visits` is front first."""
        self._came_s = {visit: self._came_s.get(visit, now_s) for visit in visits}
        if self._gated and self._turned_away:  # or each side could wait for one behind the other
            for first, second in combinations([v for v in visits if not v.has_entered], 2):
                if first.lane in second.lanes:
                    self._came_s[first] = min(self._came_s[first], self._came_s[second])
        self._boxes = {visit: box for visit in visits if (box := self._box_of(visit))}
        self._turned_away = {v for v in self._turned_away if v in self._came_s and v not in booked}
        self._leaving = {x for v in booked if v.position_m < v.clear_m for x in self._left_by(v)}
        self.blocked, self.stop_m, self._gated = set(), {}, {}
        for visit, box in self._boxes.items():
            if not box.exits:
                continue
            is_in = visit.stopping_place_m > box.start_m
            if not self._is_tight(visit, box):
                if is_in and visit.speed_m_s < CREEP_M_S:
                    self.blocked |= box.exits
                elif not is_in and visit not in booked and not self._has_room(visit, box, visits):
                    self.stop_m[visit] = box.start_m - _SHORT_OF_BOX_M
                if is_in or visit in booked:
                    self._keep_room(visit, box, visits, booked)
            elif is_in or visit in booked:
                self.blocked |= box.exits
            elif self._must_wait(visit, box):
                self._gated[visit] = box
                self.stop_m[visit] = box.start_m - _SHORT_OF_BOX_M

    @property
    def standing_back(self) -> list[ZoneVehicle]:
        """Those who stand before a box, and whom SUMO would have those who leave wait for."""
        return [v for v in self._gated if v.speed_m_s < _STILL_M_S]

    def is_turn_of(self, visit: ZoneVehicle) -> bool:
        """Tell whether a vehicle may ask for a slot, or must first let others through a box."""
        box, left_by = self._boxes.get(visit), self._left_by(visit)
        if left_by & self.blocked:
            self._turned_away.add(visit)
        if box and visit.stopping_place_m > box.start_m:
            # It must get out of the way, but while it gives way in there it could keep no slot.
            is_short = visit.position_m < self._hold_m(visit) - _STANDING_GAP_M
            is_slow = is_short and visit.speed_m_s < CREEP_M_S
            return not (is_slow and self._traffic.meets_others(visit, box.end_m))
        if box and self._is_tight(visit, box) and self._must_wait(visit, box):
            return False
        gated = self._gated.items()
        return not any(its.exits & left_by and self._is_owed(v, visit) for v, its in gated)

    def book(self, visit: ZoneVehicle) -> None:
        """Note a new slot."""
        self._leaving |= self._left_by(visit)
        if (box := self._boxes.get(visit)) and self._is_tight(visit, box):
            self.blocked |= box.exits

    def would_stand(self, visit: ZoneVehicle, planned: Trajectory, soonest: Trajectory) -> bool:
        """Tell whether a vehicle would wait for its slot in a box, where it could drive on."""
        if (box := self._boxes.get(visit)) is None:
            return False
        end_m = min(box.end_m + visit.kind.length_m, self._hold_m(visit) - _STANDING_GAP_M)

        def standing_s(path: Trajectory) -> float:
            inside = (path.positions > box.start_m) & (path.positions < end_m)
            return float((inside & (path.speeds < CREEP_M_S)).sum() * path.step_s)

        return standing_s(planned) > standing_s(soonest) + _STANDING_S

    def _keep_room(
        self,
        visit: ZoneVehicle,
        box: _Box,
        visits: Sequence[ZoneVehicle],
        booked: Collection[ZoneVehicle],
    ) -> None:
        """Block all the ways on from an exit, if one who turns off it may come to wait for good."""
        leaving = (v for v in visits if v.has_entered or v in booked)
        turners = [v for v in leaving if box.exits & self._left_by(v)]
        if turners and not self._has_room(visit, box, visits):
            edges = {v.turn[1] for v in turners}
            self.blocked.update(*(x for (edge, _), x in self._turns.items() if edge in edges))

    def _box_of(self, visit: ZoneVehicle) -> _Box | None:
        """Return the box that a vehicle's tail has yet to leave."""
        contested, box = self._roads.contested, self._boxes.get(visit)
        if box is None or visit.position_m < box.start_m:
            way = [] if visit.has_entered else visit.to_line
            while way and way[-1] not in contested:
                way.pop()
            if not (lanes := list(takewhile(contested.__contains__, reversed(way)))):
                return None
            end_m = visit.lanes[lanes[0]] + self._roads.lanes[lanes[0]].length_m
            across = frozenset(x for lane in lanes for x in self._traffic.lanes_across(lane))
            box = _Box(visit.lanes[lanes[-1]], end_m, across & self._exits)
        return box if visit.position_m - visit.kind.length_m < box.end_m else None

    def _left_by(self, visit: ZoneVehicle) -> set[str]:
        """Return the lanes of boxes that a vehicle leaves by, even after a change of lane."""
        own = {lane for lane in self._exits.intersection(visit.lanes) if visit.lanes[lane] > 0}
        if own or not (visit.connection and visit.connection.exit.id in visit.lanes):
            return own
        turns = (turn for turn in pairwise(visit.route) if turn[0] == visit.turn[1])
        return {lane for turn in turns for lane in self._turns.get(turn, ())}

    def _hold_m(self, visit: ZoneVehicle) -> float:
        return self._streams.hold_m(visit.way_in)

    def _is_tight(self, visit: ZoneVehicle, box: _Box) -> bool:
        """Tell whether a vehicle would be in the box even as the first to wait."""
        return self._hold_m(visit) - visit.kind.length_m < box.end_m

    def _has_room(self, visit: ZoneVehicle, box: _Box, visits: Sequence[ZoneVehicle]) -> bool:
        """Tell whether a vehicle would fit beyond the box, if all who are ahead of it stopped."""
        tip_m = self._hold_m(visit)
        for other in visits:
            if other.position_m <= max(visit.position_m, box.start_m):
                break
            if not other.has_entered and (
                other.lane in visit.lanes or other.way_in == visit.way_in
            ):
                stands_m = other.position_m if other.speed_m_s < _STANDING_M_S else math.inf
                tip_m = min(tip_m, stands_m) - other.kind.length_m - _STANDING_GAP_M
        return tip_m - visit.kind.length_m >= box.end_m

    def _must_wait(self, visit: ZoneVehicle, box: _Box) -> bool:
        return bool(box.exits & self._leaving) or any(
            box.exits & self._left_by(other) and self._is_owed(other, visit)
            for other in self._turned_away
        )

    def _is_owed(self, rival: ZoneVehicle, visit: ZoneVehicle) -> bool:
        return self._came_s[rival] < self._came_s[visit] - _PLATOON_S
