"""Follow the vehicles that are bound for a junction, from its control zone to its exit."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from gcc_sumo.inputs.sumo_config import HUMAN_PARAMETER, is_yes
from gcc_sumo.inputs.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.surroundings import Place, Rule, Way
from gcc_sumo.model.vehicles import VehicleType

FOLLOWED_PAST_M = 20.0
"""A visit ends when the tail is this far along the exit."""

_MOST_LINKS = 24


@dataclass(kw_only=True, eq=False)
class Visit:
    """One vehicle's passage. Positions are distances past the entry line."""

    name: str
    kind: VehicleType
    guest: bool
    """A human driver or a cyclist, who gets no slot."""
    turn: tuple[str, str] = ("", "")
    way: Way | None = None
    """None until the vehicle is in a lane that leads to its exit."""
    way_at_line: Way | None = None
    """Its way when last seen before the line. SUMO may change its lane as it enters."""
    lanes: dict[str, float] = field(default_factory=dict)
    """Its own lane and those that follow from it, with the position at which each starts."""
    rules: list[Rule] = field(default_factory=list)
    """What it meets at the end of each of those lanes."""
    lane: str = ""
    route_id: str = ""
    route: tuple[str, ...] = ()
    line_odometer_m: float = 0.0
    position_m: float = 0.0
    speed_m_s: float = 0.0
    crossed_s: float | None = None
    slot_s: float | None = None
    slot_route: tuple[str, ...] = ()
    """The route for which the slot was given."""
    on_plan: bool = False

    @property
    def to_line(self) -> list[str]:
        """Its lanes before the entry line."""
        return [lane for lane, start in self.lanes.items() if start < -1e-3]

    @property
    def is_next(self) -> bool:
        """Whether this junction is the next place at which the vehicle can be made to wait."""
        if self.way is None:
            return self.lane.rpartition("_")[0] == self.turn[0]
        return all(rule == "free" for rule in self.rules[: len(self.to_line[1:])])

    @property
    def clear_m(self) -> float:
        """The tip's position when the tail leaves the junction."""
        return (self.way.length_m if self.way else 0.0) + self.kind.length_m


class Traffic:
    """The visits under way at one junction, and those that began, entered and ended this step."""

    def __init__(self, sumo: Any, place: Place, human_types: Collection[str]) -> None:
        self._sumo, self._place, self._human_types = sumo, place, human_types
        self._zone = sorted(place.zone)
        self.visits: dict[str, Visit] = {}
        self.begun: list[Visit] = []
        self.entered: list[Visit] = []
        self.ended: list[Visit] = []

    def update(
        self, now_s: float, present: Collection[str], departed: Iterable[str], *, review: bool
    ) -> None:
        """Read where each vehicle is. A review also finds new ones, and changes of lane."""
        vehicle = self._sumo.vehicle
        self.begun, self.entered, self.ended = [], [], []
        for name, visit in self.visits.items():
            if name not in present:
                self.ended.append(visit)
                continue
            visit.position_m = vehicle.getDistance(name) - visit.line_odometer_m
            visit.speed_m_s = vehicle.getSpeed(name)
            if visit.crossed_s is not None:
                if visit.position_m > visit.clear_m + FOLLOWED_PAST_M:
                    self.ended.append(visit)
            elif review or visit.position_m > 0:
                self._follow(visit, now_s)
        names = [name for name in departed if vehicle.getRoadID(name) in self._place.zone]
        for edge in self._zone if review else ():
            names += self._sumo.edge.getLastStepVehicleIDs(edge)
        for name in names:
            if name not in self.visits and self._turn_of(name):
                self._begin(name, now_s)
        for visit in self.ended:
            del self.visits[visit.name]

    def locate(self, visit: Visit) -> bool:
        """Work out a vehicle's lanes and position afresh. Tell whether it is still bound here."""
        vehicle, name, place = self._sumo.vehicle, visit.name, self._place
        if (turn := self._turn_of(name)) is None:
            return False
        visit.turn, visit.lane, visit.way = turn, vehicle.getLaneID(name), None
        visit.route_id, visit.route = vehicle.getRouteID(name), vehicle.getRoute(name)
        visit.lanes, visit.rules = {}, []
        if visit.lane:  # a parked vehicle has none
            ahead = [link[0] for link in vehicle.getNextLinks(name)[:_MOST_LINKS]]
            lanes, visit.rules = place.roads.follow(visit.lane, ["", *ahead])
            lanes = lanes[: next((k for k, x in enumerate(lanes) if x in lanes[:k]), None)]
            starts = list(accumulate((place.roads.lanes[x].length_m for x in lanes), initial=0.0))
            k = next((k for k, x in enumerate(lanes) if x in place.way_of), None)
            # From the wrong lane, the link found may be one to a later edge of a route that loops.
            if k is not None and (k == 0 or place.way_of[lanes[k]].exit.edge == turn[1]):
                visit.way = way = place.way_of[lanes[k]]
                inside = way.via[: [lane.id for lane in way.via].index(lanes[k])]
                line = starts[k] - sum(lane.length_m for lane in inside)
                visit.position_m = vehicle.getLanePosition(name) - line
        if visit.way is None:
            length = place.turns[turn].entry.length_m
            visit.position_m = -max(0.0, vehicle.getDrivingDistance(name, turn[0], length))
            line = vehicle.getLanePosition(name) - visit.position_m
        if visit.lane:
            visit.lanes = {x: start - line for x, start in zip(lanes, starts, strict=False)}
        visit.line_odometer_m = vehicle.getDistance(name) - visit.position_m
        return True

    def kind_of(self, name: str) -> VehicleType:
        """Return a vehicle's body and what it can do now."""
        vehicle = self._sumo.vehicle
        return VehicleType(
            id=vehicle.getTypeID(name).partition("@")[0],  # SUMO renames a type that is changed
            vehicle_class=vehicle.getVehicleClass(name),
            length_m=vehicle.getLength(name),
            width_m=vehicle.getWidth(name),
            acceleration_m_s2=vehicle.getAccel(name),
            braking_m_s2=vehicle.getDecel(name),
            top_speed_m_s=vehicle.getMaxSpeed(name),
        )

    def _begin(self, name: str, now_s: float) -> None:
        vehicle, kind = self._sumo.vehicle, self.kind_of(name)
        marks = (
            vehicle.getParameter(name, HUMAN_PARAMETER),
            self._sumo.vehicletype.getParameter(vehicle.getTypeID(name), HUMAN_PARAMETER),
        )
        human = is_yes(marks[0] or marks[1])
        guest = human or kind.id in self._human_types or kind.vehicle_class not in MOTOR_CLASSES
        visit = Visit(name=name, kind=kind, guest=guest, speed_m_s=vehicle.getSpeed(name))
        if self.locate(visit) and visit.position_m >= -self._place.reach_m:
            self.visits[name] = visit
            self.begun.append(visit)
            visit.crossed_s = now_s if visit.lane in self._place.way_of else None

    def _follow(self, visit: Visit, now_s: float) -> None:
        vehicle, name = self._sumo.vehicle, visit.name
        if (vehicle.getLaneID(name), vehicle.getRouteID(name)) == (visit.lane, visit.route_id):
            return
        visit.way_at_line = visit.way
        jumped = visit.way and visit.position_m > visit.way.length_m  # over a very short way
        if not jumped and not self.locate(visit):
            self.ended.append(visit)
        elif jumped or visit.lane in self._place.way_of:
            visit.crossed_s = now_s - visit.position_m / max(visit.speed_m_s, 1e-3)
            self.entered.append(visit)

    def _turn_of(self, name: str) -> tuple[str, str] | None:
        """Return the edges by which a vehicle will cross, if it stays in the zone until then."""
        vehicle, place = self._sumo.vehicle, self._place
        route, first = vehicle.getRoute(name), vehicle.getRouteIndex(name)
        lane = vehicle.getLaneID(name)
        first += lane.startswith(":") and lane not in place.way_of
        for k in range(first, len(route) - 1):
            if route[k : k + 2] in place.turns:
                return route[k], route[k + 1]
            if route[k] not in place.zone:
                break
        return None
