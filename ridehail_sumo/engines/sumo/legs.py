"""Taxis that are sent from stop to stop, one leg at a time, without SUMO's taxi device."""

from abc import abstractmethod
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ridehail_sumo.engines.sumo.routes import Routes
from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.engines.sumo.vehicles import Event, EventKind, Vehicles
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S, BOARDING_S

_AT_THE_STOP: dict[str, tuple[EventKind, int]] = {
    "fetching": ("picked up", BOARDING_S),
    "occupied": ("dropped off", ALIGHTING_S),
    "relocating": ("parked", 0),
}


@dataclass(slots=True)
class Leg:
    """A drive to a stop. ``number`` is the rider's, or for an empty trip the second it began."""

    taxi: int
    state: str
    number: int
    to_stop: int
    distance_m: float = 0.0


class LegVehicles(Vehicles):
    """Times the stops and chains the legs. A subclass has them driven."""

    def __init__(self, sumo: Any, scenario: Scenario) -> None:
        super().__init__(sumo, scenario)
        self._routes = Routes(sumo, scenario.area, scenario.taxi_type)
        self._now = 0
        self._legs: dict[str, Leg] = {}
        self._due: dict[int, list[Leg]] = defaultdict(list)

    def events(self, now: int) -> list[Event]:
        """Return the empty trips and the stops that ended in this second."""
        self._now, scenario, events = now, self._scenario, []
        for leg in self._due.pop(now, ()):
            if leg.state == "fetching":
                ride = Leg(leg.taxi, "occupied", leg.number, scenario.dropoff_stop[leg.number])
                self._drive(ride, leg.to_stop)
            events.append(Event(_AT_THE_STOP[leg.state][0], leg.taxi, leg.distance_m))
        return events

    def serve(self, taxi: int, stop: int, rider: int) -> None:
        """Drive to the rider, unless the taxi is already there."""
        leg = Leg(taxi, "fetching", rider, self._scenario.pickup_stop[rider])
        if leg.to_stop == stop:
            self._reach_stop(leg, self._now)
        else:
            self._drive(leg, stop)

    def relocate(self, taxi: int, stop: int, to_stop: int) -> None:
        """Drive empty to the other stop."""
        self._drive(Leg(taxi, "relocating", self._now, to_stop), stop)

    @abstractmethod
    def _drive(self, leg: Leg, stop: int) -> None:
        """Set off from a stop."""

    def _reach_stop(self, leg: Leg, now: int) -> None:
        self._due[now + _AT_THE_STOP[leg.state][1]].append(leg)
