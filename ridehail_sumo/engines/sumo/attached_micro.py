"""Microscopic mechanics for somebody else's simulation.

SUMO's taxi device has one dispatcher and one list of reservations, which the host may be using.
So these taxis are plain vehicles, and each rider waits for a line that only their taxi runs.
"""

from typing import Any

from ridehail_sumo.engines.sumo.legs import Leg, LegVehicles
from ridehail_sumo.engines.sumo.scenario import COLOURS, Scenario

_PARKED = 1
_UNTIL_RESUMED_S = 1e7


class AttachedMicroVehicles(LegVehicles):
    """Each taxi is one vehicle, which parks off the lane between its legs."""

    def __init__(self, sumo: Any, scenario: Scenario) -> None:
        super().__init__(sumo, scenario)
        self._ids = [f"{scenario.taxi}{taxi}" for taxi in range(scenario.market.fleet)]
        self._odometer_m = dict.fromkeys(self._ids, 0.0)
        for number in set(scenario.start_stop):
            sumo.route.add(f"{scenario.taxi}{number}", [self._stops[number].edge])
        for taxi, (name, number) in enumerate(zip(self._ids, scenario.start_stop, strict=True)):
            start = {"departPos": "stop", "departLane": str(self._stops[number].lane)}
            sumo.vehicle.add(name, f"{scenario.taxi}{number}", scenario.taxi_type, **start)
            self._add_stop(name, number)
            self._legs[name] = Leg(taxi, "relocating", 0, number)

    def observe(self, now: int) -> None:
        """Note the taxis that parked in the step just made."""
        vehicle = self._sumo.vehicle
        self._counter.turnover()
        self._counter.check(self._odometer_m)
        for name in sorted(self._sumo.simulation.getStopStartingVehiclesIDList()):
            if leg := self._legs.pop(name, None):
                reading_m = vehicle.getDistance(name)
                leg.distance_m = reading_m - self._odometer_m[name]
                self._odometer_m[name] = reading_m
                if leg.state != "fetching":
                    vehicle.setColor(name, COLOURS["idle"])
                self._reach_stop(leg, now)

    def announce(self, rider: int) -> None:
        """Add a person who waits for a line of their own."""
        self._scenario.add_person(self._sumo, rider, line=f"{self._scenario.rider}{rider}")

    def serve(self, taxi: int, stop: int, rider: int) -> None:
        """Let the taxi run the rider's line."""
        self._sumo.vehicle.setLine(self._ids[taxi], f"{self._scenario.rider}{rider}")
        super().serve(taxi, stop, rider)

    def dismiss(self, rider: int) -> None:
        """Remove the person."""
        self._sumo.person.remove(f"{self._scenario.rider}{rider}")

    def _reach_stop(self, leg: Leg, now: int) -> None:
        super()._reach_stop(leg, now)
        # A person boards only a vehicle that is to stop at their destination.
        if leg.state == "fetching":
            self._aim(self._ids[leg.taxi], leg.to_stop, self._scenario.dropoff_stop[leg.number])

    def _drive(self, leg: Leg, stop: int) -> None:
        name = self._ids[leg.taxi]
        if leg.state != "occupied":
            self._aim(name, stop, leg.to_stop)
        self._sumo.vehicle.resume(name)
        self._sumo.vehicle.setColor(name, COLOURS[leg.state])
        self._legs[name] = leg

    def _aim(self, name: str, stop: int, to_stop: int) -> None:
        self._sumo.vehicle.setRoute(name, self._routes.between(stop, to_stop))
        self._add_stop(name, to_stop)

    def _add_stop(self, name: str, number: int) -> None:
        stop = self._stops[number]
        place = stop.edge, stop.stop_m, stop.lane
        self._sumo.vehicle.setStop(name, *place, _UNTIL_RESUMED_S, _PARKED)
