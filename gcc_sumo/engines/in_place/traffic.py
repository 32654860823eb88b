"""Follow the vehicles that are bound for a region, from its control zone to its exit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from gcc_sumo.engines.in_place.steering import Steering
from gcc_sumo.engines.in_place.vehicles import is_human, kind_of, next_stop
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.vehicles import VehicleType
from gcc_sumo.planning.online.bodies import Body, LaneChange
from gcc_sumo.planning.online.itinerary import Itineraries, Itinerary
from gcc_sumo.planning.online.schedule import Bodies, Stretch, speed_limits
from gcc_sumo.planning.online.table import Claim

_MOST_ROADS = 48
_LOOKED_AHEAD_M = 100.0  # past the exit, for speed limits
_COURSE_PAST_M = 12.0  # a course goes on until the next review has let its vehicle go


@dataclass(kw_only=True, eq=False, slots=True)
class Visit:
    """One vehicle's passage. Its position and speed are those of the latest review."""

    name: str
    kind: VehicleType
    is_person: bool
    """A human driver or a cyclist, who gets no slot and no order."""
    claim: Claim
    itinerary: Itinerary
    lane: str = ""
    route_id: str = ""
    route: tuple[str, ...] = ()
    position_m: float = 0.0
    speed_m_s: float = 0.0
    stop_m: float = math.inf
    """Where it has a stop of its own to make."""
    is_granted: bool = False
    asked_s: float = math.inf
    line_s: float = math.inf
    """The time at the line that it was granted."""
    changes: list[LaneChange] = field(default_factory=list)

    @property
    def is_next(self) -> bool:
        """Whether the region is the next place at which it can be made to wait."""
        return self.position_m > self.itinerary.last_line_m

    def stopping_place_m(self, rate_m_s2: float) -> float:
        """Return where its tip would stop if it braked now."""
        return self.position_m + self.speed_m_s**2 / (2 * rate_m_s2)


class Traffic:
    """Finds a region's visits, and keeps each one's itinerary and claim true to SUMO."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        itineraries: Itineraries,
        bodies: Bodies,
        steering: Steering,
        mix: Mix,
    ) -> None:
        self._sumo, self._vehicle, self._zone, self._mix = sumo, sumo.vehicle, zone, mix
        self._itineraries, self._bodies, self._steering = itineraries, bodies, steering
        self.visits: list[Visit] = []
        self.by_name: dict[str, Visit] = {}
        """Each vehicle's latest visit: it may come back before its tail is out."""
        self._next_look_m: dict[str, float] = {}
        self._limits_m_s: dict[str, float] = {}
        self._limits: dict[tuple[object, ...], list[tuple[float, float]]] = {}

    def begin(self, found: Iterable[str], *, is_review: bool) -> list[Visit]:
        """Start and return the visits of those on the zone's roads who have come within reach."""
        begun, before, vehicle = [], self._next_look_m, self._vehicle
        self._next_look_m = {} if is_review else before
        for name in found:
            if (last := self.by_name.get(name)) and not self._is_on_exit(last):
                continue
            look_m, odometer_m = before.get(name, -math.inf), vehicle.getDistance(name)
            if odometer_m >= look_m:
                itinerary = self._itinerary(name, (lane := vehicle.getLaneID(name),))
                at_m = self._position_m(name, lane, itinerary) if itinerary else math.nan
                if itinerary and at_m >= -self._zone.reach_m:
                    begun.append(self._begin(name, lane, itinerary, at_m))
                look_m = odometer_m + (-at_m - self._zone.reach_m if itinerary else 0.0)
            self._next_look_m[name] = look_m
        return begun

    def end(self, visit: Visit) -> None:
        """Forget a visit whose claim is in no table."""
        self.visits.remove(visit)
        if self.by_name.get(visit.name) is visit:
            del self.by_name[visit.name]
        self._steering.remove(visit.claim)

    def look(self, visit: Visit) -> Itinerary | None:
        """Note where a vehicle is, and return its itinerary, which may be a new one or none."""
        vehicle, name, own, old = self._vehicle, visit.name, visit.claim.state, visit.itinerary
        visit.position_m, visit.speed_m_s = float(own["position_m"]), float(own["speed_m_s"])
        if self._is_on_exit(visit):
            return old
        lane, visit.lane = visit.lane, vehicle.getLaneID(name)
        is_known = visit.lane == lane or (visit.lane in old.starts_m and old.is_certain)
        if is_known and vehicle.getRouteID(name) == visit.route_id:
            return old
        return self.locate(visit)

    def locate(self, visit: Visit) -> Itinerary | None:
        """Work a vehicle's itinerary out afresh, from the lanes by which it came."""
        old, lanes = visit.itinerary, self._zone.roads.lanes
        visit.lane, visit.route_id = (
            self._vehicle.getLaneID(visit.name),
            self._vehicle.getRouteID(visit.name),
        )
        behind = [visit.lane]
        if old.way and visit.lane and visit.claim.state["position_m"] > 0:
            came = [x.id for x in old.way.lanes if x.edge != lanes[visit.lane].edge]
            links = self._zone.roads.links
            leads_here = (
                k
                for k, x in enumerate(came)
                if any(visit.lane == y.next_lane for y in links.get(x, ()))
            )
            at_m = visit.claim.state["position_m"] - self._vehicle.getLanePosition(visit.name)
            passed = sum(old.starts_m[x] < at_m - 0.01 for x in came)
            behind[:0] = came[: next(leads_here, passed - 1) + 1]
        return self._itinerary(visit.name, tuple(behind))

    def settle(self, visit: Visit, itinerary: Itinerary) -> None:
        """Put a visit on an itinerary."""
        vehicle, name, way = self._vehicle, visit.name, itinerary.way
        visit.itinerary, visit.route = itinerary, vehicle.getRoute(name)
        visit.position_m = self._position_m(name, visit.lane, itinerary)
        self.place(visit, visit.claim, way)
        self.read_stop(visit)

    def place(self, visit: Visit, claim: Claim, way: Movement | None) -> None:
        """Describe a vehicle on a way to the table."""
        own, kind, profile = claim.state, visit.kind, self._zone.site.profile
        own["position_m"], own["guarded_from_m"] = visit.position_m, visit.itinerary.last_line_m
        own["line_odometer_m"] = self._vehicle.getDistance(visit.name) - visit.position_m
        own["usual_m_s2"] = own["braking_m_s2"] = kind.braking_m_s2
        own["emergency_m_s2"] = max(self._vehicle.getEmergencyDecel(visit.name), kind.braking_m_s2)
        own["gain_m_s2"] = kind.acceleration_m_s2
        if not visit.is_person:
            own["gain_m_s2"] = min(kind.acceleration_m_s2, profile.acceleration_m_s2)
            own["braking_m_s2"] = min(kind.braking_m_s2, profile.braking_m_s2)
        claim.body = way and self._bodies.of(way, kind)
        own["hold_m"] = self._bodies.hold_m(way.entry.id if way else visit.lane)
        if claim.body:
            own["clear_m"] = claim.body.clear_m
            own["end_m"] = claim.body.out_m + _COURSE_PAST_M

    def read_stop(self, visit: Visit) -> None:
        """Note a vehicle's next stop, if it is on its itinerary or before the line."""
        edge, along_m = next_stop(self._vehicle, visit.name)
        lanes, starts_m = self._zone.roads.lanes, visit.itinerary.starts_m
        found = (at_m + along_m for lane, at_m in starts_m.items() if lanes[lane].edge == edge)
        visit.stop_m = min(found, default=math.inf) if edge else math.inf

    def limit_speeds(
        self, visit: Visit, claim: Claim, stretches: Iterable[Stretch] = (), factor: float = 1.0
    ) -> None:
        """Give a claim the speed limits in force on its way, and those of some stretches."""
        body: Body = claim.body
        changing = ((x.start_m, x.end_m, x.speed_m_s) for x in body.changes if not visit.is_person)
        slow = ((-math.inf, math.inf, self._vehicle.getMaxSpeed(visit.name)), *stretches, *changing)
        if (limits := self._limits.get(key := (visit.itinerary, body, slow, factor))) is None:
            is_own = body.way is visit.itinerary.way
            own = (visit.itinerary.starts_m if is_own else body.starts_m).items()
            near = {x: at_m for x, at_m in own if at_m < body.clear_m + _LOOKED_AHEAD_M}
            for lane in near.keys() - self._limits_m_s.keys():
                self._limits_m_s[lane] = self._sumo.lane.getMaxSpeed(lane)
            limits = speed_limits(near, [self._limits_m_s[x] * factor for x in near], slow)
            self._limits |= {key: limits} if factor == 1 else {}
        claim.limit_speeds(limits)

    def changed_limits(self) -> set[str]:
        """Read the speed limits again, and return the lanes on which they have changed."""
        before = self._limits_m_s
        now = list(map(self._sumo.lane.getMaxSpeed, before))
        if now == list(before.values()):
            return set()
        self._limits_m_s, self._limits = dict(zip(before, now, strict=True)), {}
        return {lane for lane in before if before[lane] != self._limits_m_s[lane]}

    def _begin(self, name: str, lane: str, itinerary: Itinerary, position_m: float) -> Visit:
        vehicle, kind = self._vehicle, kind_of(self._vehicle, name)
        visit = self.by_name[name] = Visit(
            name=name,
            kind=kind,
            is_person=kind.vehicle_class not in MOTOR_CLASSES
            or is_human(self._sumo, name, self._mix),
            claim=self._steering.add(name),
            itinerary=itinerary,
            lane=lane,
            route_id=vehicle.getRouteID(name),
            speed_m_s=vehicle.getSpeed(name),
        )
        self.visits.append(visit)
        self.settle(visit, itinerary)
        return visit

    @staticmethod
    def _is_on_exit(visit: Visit) -> bool:
        way = visit.itinerary.way
        return way is not None and visit.position_m > way.length_m and visit.position_m > 0

    def _itinerary(self, name: str, behind: tuple[str, ...]) -> Itinerary | None:
        vehicle = self._vehicle
        if not behind[-1]:  # it is parked
            return None
        targets = tuple([link[0] for link in vehicle.getNextLinks(name)[:_MOST_ROADS]])
        first = vehicle.getRouteIndex(name) + 1
        route = vehicle.getRoute(name)[first : first + _MOST_ROADS]
        return self._itineraries.of(behind, targets, route, vehicle.getVehicleClass(name))

    def _position_m(self, name: str, lane: str, itinerary: Itinerary) -> float:
        if itinerary.way:
            return float(itinerary.starts_m[lane] + self._vehicle.getLanePosition(name))
        end_m = self._zone.roads.lanes[f"{(edge := itinerary.turn[0])}_0"].length_m
        return -max(0.0, float(self._vehicle.getDrivingDistance(name, edge, end_m)))
