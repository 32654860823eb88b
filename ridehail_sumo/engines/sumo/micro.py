"""Microscopic mechanics: SUMO's taxi device, with a person for every rider."""

from pathlib import Path
from typing import Any

from ridehail_sumo.engines.sumo.scenario import COLOURS, RIDER, TAXI, TAXIS_FILE, Scenario
from ridehail_sumo.engines.sumo.vehicles import Event, EventKind, Vehicles

_NEW_RESERVATIONS = 1
_PARKED_UNTIL_TRIGGERED = 3


def write_inputs(
    scenario: Scenario, folder: Path, *, mesoscopic: bool
) -> tuple[list[str], dict[str, object]]:
    """Write the taxis, and return the route files and SUMO's options."""
    scenario.write_taxis(folder / TAXIS_FILE, mesoscopic=mesoscopic)
    return [TAXIS_FILE], {
        "device.taxi.dispatch-algorithm": "traci",
        "device.taxi.dispatch-period": 1,
        "routing-algorithm": "astar",
    }


class MicroVehicles(Vehicles):
    """Each taxi is one vehicle for the whole run, and takes orders only while it is parked."""

    def __init__(self, sumo: Any, scenario: Scenario) -> None:
        super().__init__(sumo, scenario)
        self._ids = [f"{TAXI}{taxi}" for taxi in range(scenario.market.fleet)]
        self._odometer_m = dict.fromkeys(self._ids, 0.0)
        self._reservations: dict[str, str] = {}
        self._parking = set(self._ids)
        self._fetching: set[str] = set()
        self._boarding_m: dict[str, float] = {}
        self._taxi_of: dict[str, str] = {}

    def observe(self, now: int) -> None:
        """Check that no taxi left in the step just made."""
        self._counter.turnover()
        self._counter.check(self._odometer_m)

    def events(self, now: int) -> list[Event]:
        """Return the arrivals, pick-ups and drop-offs of the last step."""
        simulation, vehicle = self._sumo.simulation, self._sumo.vehicle
        for reservation in self._sumo.person.getTaxiReservations(_NEW_RESERVATIONS):
            self._reservations[reservation.persons[0]] = reservation.id
        events = []
        for name in sorted(simulation.getStopStartingVehiclesIDList()):
            if name in self._parking:
                self._parking.remove(name)
                events.append(self._event("parked", name, "idle"))
            elif name in self._fetching:
                self._boarding_m[name] = vehicle.getDistance(name)
        for name in sorted(simulation.getStopEndingVehiclesIDList()):
            if name in self._fetching and vehicle.getPersonNumber(name):
                self._fetching.remove(name)
                events.append(self._event("picked up", name, "occupied", self._boarding_m[name]))
        for person in sorted(simulation.getArrivedPersonIDList()):
            if person in self._taxi_of:
                events.append(self._event("dropped off", self._taxi_of.pop(person), "idle"))
        return events

    def announce(self, rider: int) -> None:
        """Add a person who orders a taxi."""
        self._scenario.add_person(self._sumo, rider, line="taxi")

    def serve(self, taxi: int, stop: int, rider: int) -> None:
        """Dispatch the taxi to the rider's reservation."""
        name, person = self._ids[taxi], f"{RIDER}{rider}"
        self._sumo.vehicle.dispatchTaxi(name, [self._reservations.pop(person)])
        self._sumo.vehicle.setColor(name, COLOURS["fetching"])
        self._fetching.add(name)
        self._taxi_of[person] = name

    def relocate(self, taxi: int, stop: int, to_stop: int) -> None:
        """Give the taxi its next parking stop before it leaves this one, so it is never without."""
        vehicle, name, target = self._sumo.vehicle, self._ids[taxi], self._stops[to_stop]
        vehicle.changeTarget(name, target.edge)
        vehicle.setStop(name, target.edge, target.stop_m, target.lane, 0, _PARKED_UNTIL_TRIGGERED)
        vehicle.resume(name)
        vehicle.setColor(name, COLOURS["relocating"])
        self._parking.add(name)

    def dismiss(self, rider: int) -> None:
        """Remove the person, which also cancels the reservation."""
        person = f"{RIDER}{rider}"
        del self._reservations[person]
        self._sumo.person.remove(person)

    def _event(
        self, kind: EventKind, name: str, state: str, reading_m: float | None = None
    ) -> Event:
        before_m = self._odometer_m[name]
        if reading_m is None:
            reading_m = self._sumo.vehicle.getDistance(name)
        self._odometer_m[name] = reading_m
        self._sumo.vehicle.setColor(name, COLOURS[state])
        return Event(kind, int(name.removeprefix(TAXI)), reading_m - before_m)
