"""What the dispatcher needs of SUMO, which each kind of mechanics provides."""

from typing import Literal, NamedTuple, Protocol

Happening = Literal["parked", "picked up", "dropped off"]


class Event(NamedTuple):
    """What a taxi did in the last step, and the metres that it drove since its previous event."""

    kind: Happening
    taxi: int
    distance_m: float


class Vehicles(Protocol):
    """The taxis and riders in a running simulation. Stops are numbered as in the city."""

    def observe(self, now: int) -> None:
        """Look at the step just made, which is the whole or a part of the second ``now``."""

    def events(self, now: int) -> list[Event]:
        """Return what happened in that second. Every taxi's first event is ``parked``."""

    def count(self) -> int:
        """Count the taxis, by SUMO's account wherever SUMO holds them."""

    def announce(self, rider: int) -> None:
        """Let a rider appear in the coming step."""

    def serve(self, taxi: int, stop: int, rider: int) -> None:
        """Send a taxi that stands at a stop to fetch and carry a rider."""

    def relocate(self, taxi: int, stop: int, to_stop: int) -> None:
        """Send a taxi that stands at a stop to park at another."""

    def dismiss(self, rider: int) -> None:
        """Remove a rider who gave up before a match."""
