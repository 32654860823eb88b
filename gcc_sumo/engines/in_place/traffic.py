"""Follow the vehicles that are bound for a junction, from its control zone to its exit."""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from gcc_sumo.engines.in_place.automation import PAST_JUNCTION_M
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.vehicles import is_human, kind_of
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.control_zone import Connection, ControlZone, Rule
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.vehicles import VehicleType

_MOST_LINKS = 24
_CHANGING_M = 12.0
_STANDING_M_S = 0.3
_SPARE_M = 5.0  # the lanes of one way through a junction differ in length


@dataclass(kw_only=True, eq=False)
class ZoneVehicle:
    """One vehicle's passage. Positions are distances past the entry line."""

    name: str
    kind: VehicleType
    needs_green: bool
    """A human driver or a cyclist, who gets no slot."""
    turn: tuple[str, str] = ("", "")
    connection: Connection | None = None
    """None until the vehicle is in a lane that leads to its exit."""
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
    has_entered: bool = False
    slot_route: tuple[str, ...] = ()
    """The route for which the slot was given."""

    @property
    def to_line(self) -> list[str]:
        """Its lanes before the entry line."""
        return [lane for lane, start in self.lanes.items() if start < -1e-3]

    @property
    def is_next(self) -> bool:
        """Whether this junction is the next place at which the vehicle can be made to wait."""
        if self.connection is None:
            return self.lane.rpartition("_")[0] == self.turn[0]
        return all(rule == "free" for rule in self.rules[: len(self.to_line[1:])])

    @property
    def way_in(self) -> str:
        """The lane by which it will enter, or the edge if it has yet to change lanes."""
        return self.connection.entry.id if self.connection else self.turn[0]

    @property
    def stands(self) -> bool:
        """Whether it is at rest, or only creeps."""
        return self.speed_m_s < _STANDING_M_S

    @property
    def stopping_place_m(self) -> float:
        """Where its tip would stop if its driver braked now."""
        return self.position_m + self.speed_m_s**2 / (2 * self.kind.braking_m_s2)

    @property
    def is_past_others(self) -> bool:
        """Whether its tail has left the junction before."""
        entry_m = self.connection.entry.length_m if self.connection else 0.0
        return self.position_m - self.kind.length_m > -entry_m

    @property
    def has_long_exit(self) -> bool:
        """Whether it can still change lanes on its exit once its tail is out of the junction."""
        exit_m = self.connection.exit.length_m if self.connection else 0.0
        return exit_m > self.kind.length_m + _CHANGING_M

    @property
    def clear_m(self) -> float:
        """The tip's position when the tail leaves the junction."""
        return (self.connection.length_m if self.connection else 0.0) + self.kind.length_m


class ZoneTraffic:
    """The visits under way at one junction, and those that began, entered and ended this step."""

    def __init__(self, sumo: Any, zone: ControlZone, mix: Mix) -> None:
        self._sumo, self._zone, self._mix = sumo, zone, mix
        self._step_s, self.is_ballistic = sumo.simulation.getDeltaT(), False
        """As SUMO is seen to step: a type with action steps turns it on, whatever the options."""
        self._across: dict[str, set[str]] = {}
        self.visits: dict[str, ZoneVehicle] = {}
        self.begun: list[ZoneVehicle] = []
        self.entered: list[ZoneVehicle] = []
        self.ended: list[ZoneVehicle] = []

    def update(self, step: Step, found: Collection[str]) -> None:
        """Read where each vehicle is. A review also finds changes of lane."""
        vehicle, present, review = self._sumo.vehicle, step.present, step.is_review
        self.begun, self.entered, self.ended = [], [], []
        for name, visit in self.visits.items():
            if name not in present:
                self.ended.append(visit)
                continue
            at_m, speed = vehicle.getDistance(name) - visit.line_odometer_m, vehicle.getSpeed(name)
            if not self.is_ballistic and abs(speed - visit.speed_m_s) > 0.01:
                mean_m = (speed + visit.speed_m_s) / 2 * self._step_s
                self.is_ballistic = abs(at_m - visit.position_m - mean_m) < 1e-9
            visit.position_m, visit.speed_m_s = at_m, speed
            if visit.has_entered:
                if visit.position_m > visit.clear_m + PAST_JUNCTION_M:
                    self.ended.append(visit)
            elif review or visit.position_m > 0:
                self._follow(visit)
        for name in found:
            if name not in self.visits and self._may_be_in_reach(name) and self._turn_of(name):
                self._begin(name)
        for visit in self.ended:
            del self.visits[visit.name]

    def locate(self, visit: ZoneVehicle) -> bool:
        """Work out a vehicle's lanes and position afresh. Tell whether it is still bound here."""
        vehicle, name, zone = self._sumo.vehicle, visit.name, self._zone
        if (turn := self._turn_of(name)) is None:
            return False
        visit.turn, visit.lane, visit.connection = turn, vehicle.getLaneID(name), None
        visit.route_id, visit.route = vehicle.getRouteID(name), vehicle.getRoute(name)
        visit.lanes, visit.rules = {}, []
        if visit.lane:  # a parked vehicle has none
            ahead = [link[0] for link in vehicle.getNextLinks(name)[:_MOST_LINKS]]
            lanes, visit.rules = zone.roads.follow(visit.lane, ["", *ahead])
            lanes = lanes[: next((k for k, x in enumerate(lanes) if x in lanes[:k]), None)]
            starts = list(accumulate((zone.roads.lanes[x].length_m for x in lanes), initial=0.0))
            k = next((k for k, x in enumerate(lanes) if x in zone.connection_of), None)
            # From the wrong lane, the link found may be one to a later edge of a route that loops.
            if k is not None and (k == 0 or zone.connection_of[lanes[k]].exit.edge == turn[1]):
                visit.connection = connection = zone.connection_of[lanes[k]]
                inside = connection.via[: [lane.id for lane in connection.via].index(lanes[k])]
                line = starts[k] - sum(lane.length_m for lane in inside)
                visit.position_m = vehicle.getLanePosition(name) - line
        if visit.connection is None:
            length = zone.turns[turn].entry.length_m
            visit.position_m = -max(0.0, vehicle.getDrivingDistance(name, turn[0], length))
            line = vehicle.getLanePosition(name) - visit.position_m
        if visit.lane:
            visit.lanes = {x: start - line for x, start in zip(lanes, starts, strict=False)}
        visit.line_odometer_m = vehicle.getDistance(name) - visit.position_m
        return True

    def meets_others(self, visit: ZoneVehicle, until_m: float) -> bool:
        """Tell whether anybody is across a vehicle's way in another junction, up to a position."""
        return any(
            self._is_used(other)
            for own, start_m in visit.lanes.items()
            if own[0] == ":" and own not in self._zone.connection_of
            if visit.position_m - self._zone.roads.lanes[own].length_m < start_m < until_m
            for other in self.lanes_across(own)
            if other not in visit.lanes
        )

    def lanes_across(self, lane: str) -> set[str]:
        """Return the lanes of a junction that cross one, or fork from it."""
        if lane not in self._across:
            forks = ({x.next_lane for x in links} for links in self._zone.roads.links.values())
            fork = next((fork for fork in forks if lane in fork), set())
            self._across[lane] = fork.union(self._sumo.lane.getInternalFoes(lane))
        return self._across[lane]

    def _is_used(self, lane: str) -> bool:
        if (edge := lane.rpartition("_")[0]).rpartition("_")[2].startswith("c"):  # a crossing
            return bool(self._sumo.edge.getLastStepPersonIDs(edge))
        return bool(self._sumo.lane.getLastStepOccupancy(lane))

    def _may_be_in_reach(self, name: str) -> bool:
        """Rule out, at little cost, those who are too far away by even the shortest road."""
        vehicle, zone = self._sumo.vehicle, self._zone
        if (lane := zone.roads.lanes.get(vehicle.getLaneID(name))) is None or lane.id[0] == ":":
            return True
        left_m = lane.length_m - vehicle.getLanePosition(name) + zone.edges.get(lane.edge, 0.0)
        return bool(left_m < zone.reach_m + _SPARE_M)

    def _begin(self, name: str) -> None:
        vehicle, kind = self._sumo.vehicle, kind_of(self._sumo.vehicle, name)
        human = is_human(self._sumo, name, self._mix)
        needs_green = human or kind.vehicle_class not in MOTOR_CLASSES
        visit = ZoneVehicle(
            name=name, kind=kind, needs_green=needs_green, speed_m_s=vehicle.getSpeed(name)
        )
        if self.locate(visit) and visit.position_m >= -self._zone.reach_m:
            self.visits[name] = visit
            self.begun.append(visit)
            visit.has_entered = visit.lane in self._zone.connection_of

    def _follow(self, visit: ZoneVehicle) -> None:
        vehicle, name = self._sumo.vehicle, visit.name
        if (vehicle.getLaneID(name), vehicle.getRouteID(name)) == (visit.lane, visit.route_id):
            return
        jumped = (
            visit.connection and visit.position_m > visit.connection.length_m
        )  # over a very short way
        if not jumped and not self.locate(visit):
            self.ended.append(visit)
        elif jumped or visit.lane in self._zone.connection_of:
            visit.has_entered = True
            self.entered.append(visit)

    def _turn_of(self, name: str) -> tuple[str, str] | None:
        """Return the edges by which a vehicle will cross, if it stays in the zone until then."""
        vehicle, zone = self._sumo.vehicle, self._zone
        route, first = vehicle.getRoute(name), vehicle.getRouteIndex(name)
        lane = vehicle.getLaneID(name)
        first += lane.startswith(":") and lane not in zone.connection_of
        for k in range(first, len(route) - 1):
            if route[k : k + 2] in zone.turns:
                return route[k], route[k + 1]
            if route[k] not in zone.edges:
                break
        return None
