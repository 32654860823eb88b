"""Who is ahead of whom on a region's approaches, and who drops back for a change of lanes."""

import math
from typing import Any

from gcc_sumo.engines.in_place.exits import STANDING_GAP_M, Exits
from gcc_sumo.engines.in_place.people import People
from gcc_sumo.engines.in_place.steering import Steering
from gcc_sumo.engines.in_place.traffic import Traffic, Visit
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.online.itinerary import Itineraries

OWN_STOP_M = 15.0
"""From this far, a vehicle's own model brings it to its stop."""
FOLLOWED_M = 60.0
"""How far before a region and beyond it a vehicle's surroundings are watched closely."""

_LONG_M, _SWING_M = 10.0, 4.0


class LaneOrder:
    """Keeps claims in the order of the vehicles on each lane."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        itineraries: Itineraries,
        traffic: Traffic,
        steering: Steering,
        people: People,
        exits: Exits,
    ) -> None:
        self._vehicle, self._zone, self._turns = sumo.vehicle, zone, itineraries.turns
        self._traffic, self._steering, self._people, self._exits = traffic, steering, people, exits

    def changing(self, visits: list[Visit]) -> list[Visit]:
        """Return those who have yet to change lanes for the region, the foremost first."""
        found = (x for x in visits if not (x.is_granted or self.is_in_lane(x)) and x.is_next)
        return sorted(found, key=lambda visit: -visit.position_m)

    @staticmethod
    def beside_tails(waiting: list[Visit], granted: list[Visit]) -> list[Visit]:
        """Return those who could change lanes into the swing of a long vehicle's tail.

        SUMO leaves room for its length along the lane, which in a turn is too little.
        """
        swept_m = {
            x.itinerary.turn[0]: x.kind.length_m + _SWING_M
            for x in granted
            if x.kind.length_m > _LONG_M and 0 < x.position_m < x.kind.length_m + _SWING_M
        }
        near = (x for x in waiting if -x.position_m < swept_m.get(x.itinerary.turn[0], -math.inf))
        return [x for x in near if not (x.is_person or x.is_granted)]

    def yields_m(self, visit: Visit, other: Visit, changing: list[Visit]) -> float:
        """Return where a vehicle stops for one ahead who must change into its lane, or across it.

        Of two that must both change, the hindmost drops back even from alongside.
        """
        lanes, edge = self._zone.roads.lanes, other.itinerary.turn[0]
        if other is visit or edge != visit.itinerary.turn[0] or not (visit.lane and other.lane):
            return math.inf
        own, theirs = lanes[visit.lane], lanes[other.lane]
        if visit in changing:
            is_behind = changing.index(other) < changing.index(visit)
        else:  # one that has left it too small a gap would only block it by waiting
            gap_m = other.position_m - other.kind.length_m - visit.position_m
            is_behind = gap_m > min(self._zone.site.profile.least_gap_m, STANDING_GAP_M - 0.1)
        if is_behind and visit not in changing and own.edge == theirs.edge == edge:
            ways = self._turns.get(other.itinerary.turn, ())
            usable = (x.entry.index for x in ways if x.allows(other.kind.vehicle_class))
            goal = min(usable, key=lambda index: abs(index - theirs.index), default=own.index)
            is_behind = goal == theirs.index or (own.index - theirs.index) * (goal - own.index) >= 0
        tail_m = other.stopping_place_m(other.kind.braking_m_s2) - other.kind.length_m
        return tail_m - STANDING_GAP_M if is_behind else math.inf

    def find_leader(self, visit: Visit) -> bool:
        """Have a vehicle follow the nearest who has no claim. Tell whether it is its turn."""
        way, beyond = visit.itinerary.way, visit.itinerary.beyond
        assert way
        assert beyond
        name, limit_m = (
            self._leader(visit, -visit.position_m) if visit.position_m < 0 else ("", 0.0)
        )
        if name and limit_m < 0 and name != visit.name:
            other = self._traffic.by_name.get(name)
            theirs = other.itinerary.way if other else None
            is_in_line = theirs is not None and theirs.entry is way.entry
            if other is None or other.position_m < 0:
                is_held = other is not None and (
                    self._people.is_held(other) if other.is_person else not other.is_granted
                )
                until_m = 0.0 if is_in_line or not theirs else OWN_STOP_M - way.entry.length_m
                if is_held or not is_in_line:
                    self._steering.follow(visit.claim, name, limit_m, until_m)
                    if is_held or limit_m < until_m:
                        return not is_held
        ahead = self._exits.nearest(beyond)
        if ahead and ahead.name != visit.name and ahead.tip_m - ahead.length_m < FOLLOWED_M:
            gap_m = self._zone.site.profile.least_gap_m
            limit_m = way.length_m + ahead.tip_m - ahead.length_m - gap_m
            if way.length_m + ahead.tip_m > visit.position_m:
                self._steering.follow(visit.claim, ahead.name, limit_m, math.inf)
                return True
        self._steering.follow(visit.claim, "")
        return True

    def follow_on(self, visit: Visit) -> None:
        """Keep a vehicle that has left the region behind whoever is ahead of it."""
        self._steering.follow(visit.claim, *self._leader(visit, FOLLOWED_M), math.inf)

    def _leader(self, visit: Visit, within_m: float) -> tuple[str, float]:
        """Return the vehicle that SUMO has ahead, and how far that lets this one go."""
        name, gap_m = self._vehicle.getLeader(visit.name, within_m) or ("", 0.0)
        lane, starts_m = name and self._vehicle.getLaneID(name), visit.itinerary.starts_m
        if lane.startswith(":") and lane not in starts_m:  # SUMO also names those who cross
            links = (link for own in starts_m for link in self._zone.roads.links.get(own, ()))
            name = name if any(link.next_lane == lane for link in links) else ""
        return name, visit.position_m + gap_m

    def is_in_lane(self, visit: Visit) -> bool:
        """Tell whether a vehicle is in the best lane, or near the line in one that will do."""
        itinerary = visit.itinerary
        is_near = visit.stopping_place_m(visit.kind.braking_m_s2 / 2) > -OWN_STOP_M
        return itinerary.way is not None and (itinerary.is_best or is_near)
