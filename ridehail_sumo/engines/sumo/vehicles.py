"""What the dispatcher needs of SUMO, however the taxis are modelled in it."""

from abc import ABC, abstractmethod
from typing import Any, Literal, NamedTuple

from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.engines.sumo.vehicle_counter import VehicleCounter

EventKind = Literal["parked", "picked up", "dropped off"]


class Event(NamedTuple):
    """What a taxi did in the last step, and the metres that it drove since its previous event."""

    kind: EventKind
    taxi: int
    distance_m: float


class Vehicles(ABC):
    """The taxis and riders in a running simulation. Stops are numbered as in the area."""

    def __init__(self, sumo: Any, scenario: Scenario) -> None:
        self._sumo, self._scenario, self._stops = sumo, scenario, scenario.area.stops
        self._counter = VehicleCounter(sumo)

    def count(self) -> int:
        """Count the taxis, less those that SUMO should hold and does not."""
        return self._scenario.market.fleet - len(self._counter.lost)

    @abstractmethod
    def observe(self, now: int) -> None:
        """Look at the step just made, which is the whole or a part of the second ``now``."""

    @abstractmethod
    def events(self, now: int) -> list[Event]:
        """Return what happened in that second. Every taxi's first event is ``parked``."""

    @abstractmethod
    def announce(self, rider: int) -> None:
        """Let a rider appear in the coming step."""

    @abstractmethod
    def serve(self, taxi: int, stop: int, rider: int) -> None:
        """Send a taxi that stands at a stop to fetch and carry a rider."""

    @abstractmethod
    def relocate(self, taxi: int, stop: int, to_stop: int) -> None:
        """Send a taxi that stands at a stop to park at another."""

    @abstractmethod
    def dismiss(self, rider: int) -> None:
        """Remove a rider who gave up before a match."""
