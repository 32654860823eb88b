"""Enter human drivers, cyclists and pedestrians as open claims, and pass on their calls for green.

They get a signal and nothing else. Vehicles with slots keep clear of them.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.in_place.people_signal import PeopleSignal
from gcc_sumo.engines.in_place.steering import Steering
from gcc_sumo.engines.in_place.traffic import Traffic, Visit
from gcc_sumo.model.control_zone import ControlZone, Crosswalk
from gcc_sumo.planning.online.arrays import PERSON
from gcc_sumo.planning.online.itinerary import Itineraries
from gcc_sumo.planning.online.table import Claim, Claims, ClaimTable
from gcc_sumo.planning.signals.actuation import LONGEST_WAIT_S

Head = tuple[str, int]
"""A signal's id, and a place in its state."""

_AT_LINE_M, _STANDING_M_S = -0.5, 0.5
_BRAKES_HARDER = 1.15  # than usual: up to this, a driver is still taken to be stopping for a red


@dataclass
class Caller:
    """Somebody who needs a green."""

    head: Head
    in_s: float
    waited_s: float


class People:
    """A driver has a claim for each lane from which they could still make their turn."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        signals: Mapping[str, PeopleSignal],
        table: ClaimTable,
        claims: Claims,
        steering: Steering,
        traffic: Traffic,
        itineraries: Itineraries,
    ) -> None:
        self._sumo, self._zone, self._signals, self._table = sumo, zone, signals, table
        self._claims, self._steering, self._traffic = claims, steering, traffic
        self._turns = itineraries.turns
        self._of: dict[Visit, list[Claim]] = {}
        self._crosswalks: dict[int, Claim] = {}
        self._heads: dict[Claim, list[Head]] = {}
        self._queued: set[Claim] = set()
        self.callers: list[Caller] = []
        self.gives_way = False
        """Whether the next green waits for vehicles that have waited longer than its people."""

    def follow(self, visit: Visit) -> None:
        """Give a person the claims of their present itinerary."""
        way, lanes = visit.itinerary.way, {}
        if visit.position_m < 0:
            turn = self._turns.get(visit.itinerary.turn, ())
            usable = (x for x in turn if x.allows(visit.kind.vehicle_class))
            lanes = {x.entry.id: x for x in sorted(usable, key=lambda x: -len(x.changed_from))}
        ways = list((lanes | ({way.entry.id: way} if way else {})).values())
        self.forget(visit)
        factor = self._sumo.vehicle.getSpeedFactor(visit.name)
        visit.claim.state["state"] = PERSON
        self._of[visit] = [self._steering.add(visit.name) for _ in ways]
        for claim, own in zip(self._of[visit], ways, strict=True):
            self._traffic.place(visit, claim, own)
            claim.state["hold_m"] = _AT_LINE_M
            self._traffic.limit_speeds(visit, claim, factor=factor)
            self._table.add_person(claim)
            links = self._zone.roads.links.get(own.entry.id, ())
            first = [x for x in links if x.next_lane == own.lanes[1].id]
            self._heads[claim] = [
                (x.signal, x.index) for x in first if x.signal and x.index is not None
            ]

    def forget(self, visit: Visit) -> None:
        """Take a person's claims out of the table."""
        for claim in self._of.pop(visit, ()):
            self._drop(claim)
            self._steering.remove(claim)

    def is_held(self, visit: Visit) -> bool:
        """Tell whether a person has a red to stop for, or a lane to change to."""
        own = (x for x in self._of.get(visit, ()) if x.body.way is visit.itinerary.way)
        return all(claim.state["green_s"] > 0 for claim in own)

    def look(self, overdue_s: float, waiting_m: Mapping[str, float]) -> None:
        """Predict everybody, given the foremost vehicle with no slot on each lane.

        That holds those behind it. A green that is not shown yet gives way to a longer wait.
        """
        self.callers = [caller for visit in self._of for caller in self._calls(visit)]
        is_walked = self._zone.crossings and (self._crosswalks or self._sumo.person.getIDCount())
        walked = {
            k for k, x in enumerate(self._zone.crossings) if is_walked and self._look_at(k, x)
        }
        at_red = (x.waited_s for x in self.callers if self._green_in_s([x.head]) > 0)
        self.gives_way = gives_way = min(overdue_s, LONGEST_WAIT_S / 2) > max(at_red, default=0.0)
        self._queued = set()
        for visit, claims in list(self._of.items()):
            if visit.position_m > 0 and len(claims) > 1:
                self.follow(visit)
            is_past = visit.stopping_place_m(_BRAKES_HARDER * visit.kind.braking_m_s2) > 0
            for claim in self._of[visit]:
                green_s = 0.0 if is_past else self._green_in_s(self._heads[claim])
                is_queued = waiting_m.get(claim.body.way.entry.id, -math.inf) > visit.position_m
                is_held = (green_s and gives_way) or (is_queued and not is_past)
                self._table.predict(claim, math.inf if is_held else green_s)
                self._queued |= {claim} if is_queued else set()
        for k, claim in self._crosswalks.items():
            green_s = 0.0 if k in walked else self._green_in_s(self._heads[claim])
            self._open(claim, math.inf if green_s and gives_way else green_s)

    def release(self, head: Head) -> list[Claim]:
        """Take a head's green as shown, until the next `look`, and return those whom it lets go."""
        released = [
            claim
            for claim, heads in self._heads.items()
            if head in heads and claim not in self._queued
        ]
        for claim in released:
            self._table.predict(claim, min(claim.state["green_s"], self._claims.step_s))
        return released

    def is_driven_over(self, head: Head) -> bool:
        """Tell whether a driver is on a head's crosswalk, or can no longer stop before it."""
        crosswalks = [x for x in self._crosswalks.values() if head in self._heads[x]]
        return any(
            self._table.sweeps(crosswalk, claim, visit.stopping_place_m(visit.kind.braking_m_s2))
            for crosswalk in crosswalks
            for visit, claims in self._of.items()
            for claim in claims
            if not claim.state["green_s"] and visit.position_m > _AT_LINE_M
        )

    def _green_in_s(self, heads: list[Head]) -> float:
        ours = (self._signals[name].green_in_s(k) for name, k in heads if name in self._signals)
        return min(ours, default=0.0)

    def _calls(self, visit: Visit) -> Iterator[Caller]:
        """Yield a driver's calls at the signals ahead, once no other line can hold them up."""
        itinerary, speed_m_s = visit.itinerary, visit.speed_m_s
        signals = [(at_m, (name, k)) for at_m, name, k in itinerary.signals]
        if itinerary.way is None:
            signals = [(0.0, head) for x in self._of[visit][:1] for head in self._heads[x]]
        if visit.stop_m < 0 and speed_m_s < _STANDING_M_S:
            self._traffic.read_stop(visit)
        if (visit.is_next or speed_m_s > _STANDING_M_S) and visit.stop_m > 0:
            waited_s = self._sumo.vehicle.getWaitingTime(visit.name)
            for at_m, head in signals:
                if (room_m := at_m - visit.position_m) > -1e-6:
                    in_s = room_m / speed_m_s if speed_m_s > _STANDING_M_S else 0.0
                    soonest_s = math.sqrt(2 * max(room_m, 0) / visit.kind.acceleration_m_s2)
                    yield Caller(head, min(in_s, soonest_s), waited_s)

    def _look_at(self, k: int, crosswalk: Crosswalk) -> bool:
        """Note who waits at a crosswalk, and tell whether anybody is on it or is free to step out."""
        on, person, edge = (
            self._sumo.edge.getLastStepPersonIDs,
            self._sumo.person,
            crosswalk.lane.edge,
        )
        heads = [(crosswalk.signal or "", index) for index in crosswalk.indices]
        waiting = [x for kerb in crosswalk.kerbs for x in on(kerb) if person.getNextEdge(x) == edge]
        self.callers += (Caller(h, 0.0, person.getWaitingTime(x)) for x in waiting for h in heads)
        is_walked = bool(on(edge))
        is_wanted = is_walked or waiting or (heads and self._green_in_s(heads) == 0)
        if is_wanted and k not in self._crosswalks:
            claim = self._crosswalks[k] = self._claims.add("")
            claim.body, self._heads[claim], own = crosswalk.lane, heads, claim.state
            own["gain_m_s2"] = own["usual_m_s2"] = own["emergency_m_s2"] = 100.0
            own["hold_m"], own["end_m"], own["position_m"] = _AT_LINE_M, 1.0, _AT_LINE_M
            claim.limit_speeds([(-math.inf, 2.0)])
            self._table.add_person(claim)
        elif not is_wanted and k in self._crosswalks:
            self._drop(claim := self._crosswalks.pop(k))
            self._claims.remove(claim)
        return is_walked

    def _open(self, crosswalk: Claim, green_in_s: float) -> None:
        crosswalk.state["position_m"] = _AT_LINE_M if green_in_s else 0.0
        self._table.predict(crosswalk, green_in_s)

    def _drop(self, claim: Claim) -> None:
        self._table.withdraw(claim)
        del self._heads[claim]
