"""Notice that SUMO has lost a taxi, without listing all its vehicles at every step."""

from collections.abc import Collection, Sequence
from typing import Any

from sumo_kit.errors import SumoError

# A vehicle that is dropped before it is inserted changes no total, so only a full list finds it.
_STEPS_BETWEEN_LISTS = 60


class VehicleCounter:
    """Follows the number of running vehicles, and lists them all when it does not add up."""

    def __init__(self, sumo: Any) -> None:
        self._sumo, self._simulation = sumo, sumo.simulation
        self._running = self._steps = 0
        self._arrived: Sequence[str] = ()
        self.lost: set[str] = set()

    def turnover(self) -> tuple[Sequence[str], Sequence[str]]:
        """Return the vehicles that departed and that arrived in the step just made."""
        departed = self._simulation.getDepartedIDList()
        self._arrived = self._simulation.getArrivedIDList()
        self._running += len(departed) - len(self._arrived)
        return departed, self._arrived

    def check(self, expected: Collection[str]) -> None:
        """Add to ``lost`` those of the expected vehicles that are gone. Call after `turnover`."""
        running = int(self._simulation.getParameter("", "stats.vehicles.running"))
        self._steps += 1
        for name in self._arrived:
            if name in expected:
                self.lost.add(name)
        if running != self._running or self._steps % _STEPS_BETWEEN_LISTS == 0:
            self._running = running
            self.lost |= set(expected).difference(self._sumo.vehicle.getLoadedIDList())


def require_fleet(held: int, fleet: int, now: int) -> None:
    """End a run in which SUMO has lost a taxi."""
    if held != fleet:
        raise SumoError(
            f"After {now} s SUMO holds {held} taxis of a fleet of {fleet}, so the run is void. "
            "Look in sumo-gui for a jam, a collision or a missing connection."
        )
