"""Control one region in place: grant claims, keep them true to the traffic, and let them go.

The signals show red to all but people. A vehicle with a slot passes them; one without stops.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.exits import (
    CREEP_M_S,
    PATIENCE_S,
    SHORT_OF_LINE_M,
    Exits,
)
from gcc_sumo.engines.in_place.gating import ROOM_FOR_ONE_M, Waiting, closes_ring
from gcc_sumo.engines.in_place.lane_order import FOLLOWED_M, OWN_STOP_M, LaneOrder
from gcc_sumo.engines.in_place.people import Head, People
from gcc_sumo.engines.in_place.people_signal import PeopleSignal
from gcc_sumo.engines.in_place.slots import Slots
from gcc_sumo.engines.in_place.steering import OWN_MODEL, STOPPING, Steering
from gcc_sumo.engines.in_place.traffic import Traffic, Visit
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.online.arrays import LEAVING
from gcc_sumo.planning.online.invariant import greatest_start
from gcc_sumo.planning.online.itinerary import Itineraries, Itinerary
from gcc_sumo.planning.online.schedule import Bodies
from gcc_sumo.planning.online.table import Claims, ClaimTable

_PAST_HOLD_M = 0.3
_LATE_S = 0.5
_OFF_CENTRE_M = 0.2
_TURNING_M_S = 5.0


class RegionController:
    """Call `notice` and then `act` after every step, once the claims' places have been read."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        schedule: Schedule,
        claims: Claims,
        steering: Steering,
        driver: Driver,
        signals: Mapping[str, PeopleSignal],
        waiting_on: Waiting,
        mix: Mix,
    ) -> None:
        self._vehicle, self._zone = sumo.vehicle, zone
        self._claims, self._steering, self._driver = claims, steering, driver
        self._signals, self._waiting_on = [signals[x] for x in zone.signals], waiting_on
        self._table, itineraries = ClaimTable(claims), Itineraries(zone)
        self._bodies = bodies = Bodies(zone, schedule, itineraries, claims.step_s)
        self._traffic = traffic = Traffic(sumo, zone, itineraries, bodies, steering, mix)
        self._slots = Slots(zone, schedule, claims, self._table, bodies, traffic)
        self.people = People(
            sumo, zone, signals, self._table, claims, steering, traffic, itineraries
        )
        self._exits = Exits(sumo, zone.roads, bodies, self._has_slot)
        self._lane_order = LaneOrder(
            sumo, zone, itineraries, traffic, steering, self.people, self._exits
        )
        self._granted: list[Visit] = []
        self._committed: list[Visit] = []
        self._leaving: list[Visit] = []
        self._kept_in_lane: list[Visit] = []
        self._is_attaching, self._has_newcomer = True, False
        self.closing = False
        """Set this to give no more slots."""
        self.revoked: Counter[str] = Counter()
        self.promises: dict[str, Promise] = self._slots.promises
        self.overdue_s = 0.0
        """The longest that people have kept a vehicle waiting, once that passes `PATIENCE_S`."""

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing, or about to."""
        crossing = (x for x in self._traffic.visits if x.is_person and x.position_m > 0)
        return not (self._granted or any(crossing)) and all(x.is_idle for x in self._signals)

    @property
    def greens(self) -> int:
        """How many greens people have been shown."""
        return sum(signal.opened for signal in self._signals)

    def lose(self, names: Collection[str]) -> None:
        """End the visits of vehicles that have left the roads."""
        for visit in [x for x in self._traffic.visits if x.name in names]:
            self._end(visit)

    def start(self, name: str) -> None:
        """Take in a trip that has just started. It starts no faster than it would before a red."""
        for visit in self._traffic.begin([name], is_review=False):
            if visit.is_person:
                self.people.follow(visit)
                continue
            own, dt = visit.claim.state, self._claims.step_s
            changing = self._lane_order.changing(
                [x for x in self._traffic.visits if x.position_m < 0]
            )
            hold_m = min(
                [own["hold_m"], *(self._lane_order.yields_m(visit, x, changing) for x in changing)]
            )
            top_m_s = greatest_start((hold_m - visit.position_m) / dt, own["usual_m_s2"] * dt)
            if visit.speed_m_s > top_m_s:
                own["speed_m_s"] = visit.speed_m_s = top_m_s
                self._vehicle.setPreviousSpeed(name, top_m_s, 0)
            self._has_newcomer |= self._is_past_hold(visit)

    def notice(self, found: Iterable[str]) -> None:
        """Take in where everybody is, and those who are `found` on the zone's roads."""
        self._look()
        for visit in self._traffic.begin(found, is_review=True):
            if self._is_attaching and visit.stopping_place_m(visit.kind.braking_m_s2) > 0:
                visit.is_person = True  # it crosses as its driver had decided
                self._traffic.settle(visit, visit.itinerary)
            if visit.is_person:
                self.people.follow(visit)
        self._is_attaching = False

    def act(self, now_s: float, *, is_review: bool) -> None:
        """Keep the claims up to date. Between reviews, only for what cannot wait."""
        for visit in self._committed:
            if visit.is_granted and self._vehicle.getRouteID(visit.name) != visit.route_id:
                self._redirect(visit, self._traffic.look(visit))
            if visit.changes and visit.claim.state["position_m"] > visit.changes[0].start_m:
                self._change_lanes(visit)
        if self._has_newcomer and not is_review:
            self._look()
        if (is_review or self._has_newcomer) and (self._traffic.visits or self._zone.crossings):
            self._has_newcomer = False
            self._review(now_s)

    def waiting_on(self, edge: str) -> Iterator[tuple[Visit, bool]]:
        """Yield those with no slot on an approach, and whether each one's exit is full."""
        for visit in self._traffic.visits:
            if visit.itinerary.turn[0] == edge and not visit.is_granted and visit.position_m <= 0:
                is_known = visit.itinerary.beyond is not None
                yield visit, is_known and self._exits.spare_m(visit, self._granted) < 0

    def is_clear(self, head: Head) -> bool:
        """Make way for a green, and tell whether no vehicle is committed across it."""
        if self.people.is_driven_over(head):
            return False
        if released := self.people.release(head):
            troubled = [x for x in self._granted if self._table.troubles(x.claim, released)]
            movable = self._movable() if troubled else ()
            if not all(x in movable for x in troubled) or (troubled and self.people.gives_way):
                return False
            for visit in (x for x in troubled if x.is_granted):
                self._revoke(visit, "protected window")
        return True

    def _review(self, now_s: float) -> None:
        self._exits.refresh()
        self._let_go()
        if self._table.people or self._zone.crossings or self.people.callers:
            self._look_at_people()
        visits = sorted(self._traffic.visits, key=lambda visit: -visit.position_m)
        if self._granted:
            self._keep_up(now_s)
        waiting = [x for x in visits if not (x.is_granted or x in self._leaving)]
        changing = self._lane_order.changing(waiting)
        granted, refused = len(self._granted), []
        for visit in (x for x in waiting if not x.is_person):
            visit.asked_s = min(visit.asked_s, now_s)
        for visit in sorted((x for x in waiting if not x.is_person), key=lambda x: x.asked_s):
            if self._may_ask(visit, changing) and not self._is_obstructed(visit, waiting):
                if self._slots.grant(now_s, visit):
                    self._take(visit)
                    if self._table.people:  # it no longer holds those behind it
                        self._look_at_people()
                else:
                    refused.append(visit)
            if not visit.is_granted:
                self._steering.follow(visit.claim, "")
                self._insert_if_in_the_way(now_s, visit)
                self._hold_behind_turners(visit)
        self._keep_lanes(self._lane_order.beside_tails(waiting, self._granted))
        asked_s = min(
            (x.asked_s for x in (*refused, *self._granted) if x.position_m < 0), default=now_s
        )
        self.overdue_s = now_s - asked_s if now_s > asked_s + PATIENCE_S else 0.0
        if len(self._granted) > granted and self._slots.reorders:
            self._slots.reorder(now_s, self._granted, self._movable())
        self._committed = [x for x in self._granted if x.position_m + FOLLOWED_M > 0 or x.changes]

    def _keep_lanes(self, visits: list[Visit]) -> None:
        """Let some with no slot change no lanes, and free those who were kept before."""
        for visit in self._kept_in_lane:
            if not (visit.is_granted or self._steering.is_granted_elsewhere(visit.claim)):
                self._driver.free_lanes(visit.name)
        self._kept_in_lane = visits
        for visit in visits:
            self._driver.keep_lane(visit.name)

    def _look_at_people(self) -> None:
        waiting = (x for x in self._traffic.visits if not (x.is_granted or x.is_person))
        ahead = sorted((x for x in waiting if x.position_m <= 0), key=lambda x: x.position_m)
        lanes = {x.itinerary.way.entry.id: x.position_m for x in ahead if x.itinerary.way}
        self.people.look(self.overdue_s, lanes)

    def _let_go(self) -> None:
        """Release those whose tails are out, and forget them once they are their drivers' again."""
        for visit in self._leaving.copy():
            claim = visit.claim
            is_own = claim.state["settling_s"] <= 0 and not self._driver.has_our_gaps(visit.name)
            if is_own or self._steering.is_followed_elsewhere(claim):
                self._end(visit)
        for visit in list(self._traffic.visits):
            if (body := visit.claim.body) and visit.position_m > body.out_m:
                if visit.is_granted and not self._is_closed_on(visit):
                    self._withdraw(visit)
                    visit.claim.state["state"] = LEAVING
                    self._leaving.append(visit)
                elif not (visit.is_granted or visit in self._leaving):
                    self._end(visit)
        for visit in self._leaving:
            self._lane_order.follow_on(visit)

    def _is_closed_on(self, visit: Visit) -> bool:
        """Tell whether a faster vehicle still counts on the course of one that is out."""
        lane, ahead_m = visit.claim.body.way.exit, visit.speed_m_s * _LATE_S
        return visit.position_m + ahead_m < visit.claim.state["end_m"] and any(
            x.claim.body.way.exit is lane and x.speed_m_s > visit.speed_m_s + CREEP_M_S
            for x in self._granted
            if -OWN_STOP_M < x.position_m < x.claim.body.clear_m
        )

    def _keep_up(self, now_s: float) -> None:
        """Bring the granted claims up to date, and take back those that are no good any more."""
        table, changed, faults = self._table, self._traffic.changed_limits(), dict[Visit, str]()
        for visit in self._granted:
            own = visit.claim.state
            is_held_up = visit.speed_m_s < own["sent_m_s"] - 0.1 or own["limits"][0, 1] < 1
            if is_held_up or (changed and not changed.isdisjoint(visit.itinerary.starts_m)):
                self._slots.limit_speeds(visit)
                own["is_stale"] = 2
                faults |= {} if is_held_up else {visit: "speed limit"}
            if visit.stop_m < math.inf or visit.position_m > own["driven_until_m"]:
                self._set_stop(visit)
            if not self._lane_order.find_leader(visit):
                faults[visit] = "behind a vehicle with no slot"
            if table.people and table.troubles(visit.claim, table.people):
                faults[visit] = "protected window"
        table.retime()
        self._slots.stray(self._granted)
        late_s = _LATE_S + self._claims.step_s + self._zone.site.profile.latency_s
        for visit in (x for x in self._granted if x.position_m < 0):
            if self.closing:
                faults[visit] = "protected window"
            elif visit.claim.state["line_s"] > visit.line_s + late_s or not table.gets_out(
                visit.claim
            ):
                faults.setdefault(visit, "held up")
        for visit in reversed(self._movable() if faults else ()):
            if visit in faults and visit.is_granted:
                self._revoke(visit, faults[visit])

    def _may_ask(self, visit: Visit, changing: list[Visit]) -> bool:
        """Tell whether nothing but the region itself can hold a vehicle up any more."""
        itinerary, own, vehicle = visit.itinerary, visit.claim.state, self._vehicle
        if visit.stop_m < math.inf:
            self._traffic.read_stop(visit)
        hold_m = self._bodies.hold_m(itinerary.way.entry.id if itinerary.way else visit.lane)
        own["hold_m"] = hold_m = max(hold_m, visit.stop_m + 0.1 if visit.stop_m <= 0 else hold_m)
        yields_m = [
            x
            for other in changing
            if (x := self._lane_order.yields_m(visit, other, changing)) < math.inf
        ]
        if is_behind := bool(yields_m):
            rate = "usual_m_s2" if visit in changing else "braking_m_s2"
            own["hold_m"] = min(hold_m, max(min(yields_m), visit.stopping_place_m(own[rate])))
        if is_behind or self.closing or visit.stop_m <= 0 or not visit.is_next:
            return False
        if not self._lane_order.is_in_lane(visit) or self._steering.is_driven_elsewhere(
            visit.claim
        ):
            return False
        if visit.position_m < itinerary.conflicts_end_m and visit.speed_m_s < CREEP_M_S:
            return False  # it may be giving way to somebody whom we cannot see
        if not self._lane_order.find_leader(visit):
            return False
        if abs(vehicle.getLateralLanePosition(visit.name)) > _OFF_CENTRE_M:  # it is changing lanes
            return False
        if (spare_m := self._exits.ask(visit, self._granted)) < 0:
            return False
        self._set_stop(visit)
        return spare_m > ROOM_FOR_ONE_M or not closes_ring(visit, self._waiting_on)

    def _is_past_hold(self, visit: Visit) -> bool:
        way = visit.itinerary.way
        if way is None or visit.is_person:
            return False
        hold_m = self._bodies.hold_m(way.entry.id) + _PAST_HOLD_M
        is_inside = way.entry.edge in self._zone.inside
        return is_inside or visit.stopping_place_m(visit.kind.braking_m_s2) > hold_m

    def _is_obstructed(self, visit: Visit, waiting: list[Visit]) -> bool:
        """Tell whether one with no slot stands in the way. Of two that do, the nearer goes."""
        for other in waiting:
            if other is not visit and not other.is_granted and self._is_past_hold(other):
                at_m = other.stopping_place_m(other.kind.braking_m_s2)
                if self._table.sweeps(visit.claim, other.claim, at_m) and (
                    other.position_m > visit.position_m
                    or not self._table.sweeps(other.claim, visit.claim, visit.position_m)
                ):
                    return True
        return False

    def _insert_if_in_the_way(self, now_s: float, visit: Visit) -> None:
        """Rank a vehicle at once that has turned up on a granted path, or cannot stop short."""
        if self._is_past_hold(visit) and visit.stop_m > 0:
            at_m = visit.stopping_place_m(visit.claim.state["emergency_m_s2"])
            swept = (self._table.sweeps(x.claim, visit.claim, at_m) for x in self._granted)
            if at_m > 0.01 or any(swept):
                self._set_stop(visit)
                self._slots.insert(now_s, visit)
                self._take(visit)

    def _hold_behind_turners(self, visit: Visit) -> None:
        """Keep one with no slot behind the limit of those who turn sharply from its own lane."""
        body, own = visit.claim.body, visit.claim.state
        is_near = body and not visit.is_granted and visit.position_m > -OWN_STOP_M
        for x in self._granted if is_near else ():
            is_ahead = x.claim.body.way.entry is body.way.entry and x.position_m > visit.position_m
            if is_ahead and x.speed_m_s < _TURNING_M_S:
                at_m = x.stopping_place_m(x.kind.braking_m_s2)
                limit_m = self._table.limit_m(x.claim, at_m, visit.claim)
                soonest_m = visit.stopping_place_m(visit.kind.braking_m_s2)
                own["hold_m"] = min(own["hold_m"], max(limit_m, soonest_m))

    def _set_stop(self, visit: Visit) -> None:
        """Have a vehicle stop at its own stop or its next line, and give it its own model there."""
        own, way, beyond = visit.claim.state, visit.itinerary.way, visit.itinerary.beyond
        assert way
        assert beyond
        self._traffic.read_stop(visit) if visit.stop_m < math.inf else None
        line_m = way.length_m + beyond.line_m - SHORT_OF_LINE_M
        own["driven_from_m"] = visit.itinerary.conflicts_end_m
        if visit.stop_m < line_m:
            stop_m, until_m, mode = visit.stop_m + 0.5, visit.stop_m - OWN_STOP_M, STOPPING
        else:
            until_m = max(line_m - 1, way.length_m + min(way.exit.length_m / 2, 0.1))
            stop_m, mode = max(line_m, until_m + 0.5), OWN_MODEL
            if visit.position_m > until_m:  # its tail cannot get out until it has passed that line
                stop_m = math.inf
                if not self._steering.is_granted_elsewhere(visit.claim):
                    self._driver.free_lanes(visit.name)
        own["is_stale"] = 2 if stop_m != own["stop_m"] else own["is_stale"]
        own["stop_m"], own["driven_until_m"], own["last_mode"] = stop_m, until_m, mode

    def _movable(self) -> list[Visit]:
        """Return those who can still wait for another slot, with all behind them, last first."""
        movable, behind_m = [], dict[str, float]()
        for visit in sorted(self._granted, key=lambda visit: visit.position_m):
            own, lane = visit.claim.state, visit.claim.body.way.entry.id
            braking_m_s2 = own["braking_m_s2"]
            easing_s = (
                max(own["acceleration_m_s2"] + braking_m_s2, 0) ** 2
                / braking_m_s2
                / own["jerk_m_s3"]
            ) / 2
            stop_m = visit.stopping_place_m(braking_m_s2) + visit.speed_m_s * easing_s
            is_movable = stop_m <= self._bodies.hold_m(
                lane
            ) + _PAST_HOLD_M and not self._is_past_hold(visit)
            if is_movable and behind_m.get(lane, -math.inf) < stop_m - visit.kind.length_m:
                movable.append(visit)
            else:
                stop_m = math.inf
            behind_m[lane] = stop_m
        return movable

    def _redirect(self, visit: Visit, itinerary: Itinerary | None) -> None:
        """Put a vehicle on a new itinerary. One that cannot stop keeps its way if it can."""
        old = visit.itinerary.way
        if visit.is_granted and old:
            if not _has_way(itinerary, visit.itinerary):
                is_movable = visit in self._movable()
                if not is_movable and self._traffic.route_through_exit(visit):
                    itinerary = self._traffic.locate(visit)
            if itinerary and _has_way(itinerary, visit.itinerary):
                visit.itinerary = replace(visit.itinerary, beyond=itinerary.beyond)
                visit.route = self._vehicle.getRoute(visit.name)
                self._set_stop(visit)
                return
            self._revoke(visit, "rerouted")
            self._has_newcomer = True
        if itinerary is None:
            self._end(visit)
            return
        is_same = old is itinerary.way is not None
        self._traffic.settle(visit, itinerary)
        if visit.is_person and not is_same:
            self.people.follow(visit)

    def _change_lanes(self, visit: Visit) -> None:
        change = visit.changes[0]
        lane = self._zone.roads.lanes[self._vehicle.getLaneID(visit.name)]
        if lane.edge == change.new.edge and lane is not change.new:
            self._driver.move_over(
                visit.name, lane.index + int(np.sign(change.new.index - lane.index))
            )
        elif lane is change.new or visit.claim.state["position_m"] > change.end_m:
            del visit.changes[0]
            self._redirect(visit, self._traffic.locate(visit))

    def _look(self) -> None:
        for visit in self._traffic.visits.copy():
            if (itinerary := self._traffic.look(visit)) is not visit.itinerary:
                self._redirect(visit, itinerary)

    def _has_slot(self, name: str) -> bool:
        return any(visit.name == name for visit in self._granted)

    def _take(self, visit: Visit) -> None:
        visit.is_granted = True
        visit.changes = [x for x in visit.claim.body.changes if x.end_m > visit.position_m]
        self._granted.append(visit)
        self._driver.keep_lane(visit.name)

    def _withdraw(self, visit: Visit) -> None:
        visit.is_granted, visit.changes, own = False, [], visit.claim.state
        self._granted.remove(visit)
        self._table.withdraw(visit.claim)
        self._steering.follow(visit.claim, "")
        own["stop_m"] = math.inf
        if not self._steering.is_granted_elsewhere(visit.claim):
            self._driver.free_lanes(visit.name)

    def _revoke(self, visit: Visit, reason: str) -> None:
        """Take a slot back, with those of all who follow it on its lane."""
        entry = visit.claim.body.way.entry
        self._withdraw(visit)
        self.promises.pop(visit.name, None)
        self.revoked[reason] += 1
        for other in self._movable():
            is_behind = other.claim.body.way.entry is entry and other.position_m < visit.position_m
            if is_behind and other.is_granted:
                self._revoke(other, "behind a vehicle with no slot")

    def _end(self, visit: Visit) -> None:
        if visit.is_granted:
            self._withdraw(visit)
        if visit in self._leaving:
            self._leaving.remove(visit)
        if visit in self._kept_in_lane:
            self._keep_lanes([x for x in self._kept_in_lane if x is not visit])
        self.people.forget(visit)
        self._slots.forget(visit)
        self._traffic.end(visit)


def _has_way(new: Itinerary | None, old: Itinerary) -> bool:
    return bool(new and new.way and old.way and new.way.lanes == old.way.lanes)
