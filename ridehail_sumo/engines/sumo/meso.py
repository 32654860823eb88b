"""Mesoscopic mechanics: one SUMO vehicle for each leg that a taxi drives.

Meso cannot release a vehicle from a stop, so a standing taxi is held here and not in SUMO.
"""

from pathlib import Path
from typing import Any

from ridehail_sumo.engines.sumo.legs import Leg, LegVehicles
from ridehail_sumo.engines.sumo.scenario import COLOURS, TAXIS_FILE, Scenario
from sumo_kit.files.xml_files import element, write_xml

LEGS_FILE = "legs.rou.xml"


def model_options(scenario: Scenario) -> dict[str, object]:
    """Return the options of the mesoscopic model."""
    # Not meso-lane-queue: with it SUMO 1.28 crashes on some networks that have bus lanes.
    return {"mesosim": True, "meso-junction-control": not scenario.market.roads.generated}


def write_inputs(scenario: Scenario, folder: Path) -> tuple[list[str], dict[str, object]]:
    """Write the vehicle type, and return the route files and SUMO's options."""
    root = element("routes")
    scenario.write_type(root)
    write_xml(folder / TAXIS_FILE, root)
    return [TAXIS_FILE], {
        **model_options(scenario),
        "vehroute-output": LEGS_FILE,
        "vehroute-output.sorted": True,
        "vehroute-output.last-route": True,
        "vehroute-output.write-unfinished": True,
    }


class MesoVehicles(LegVehicles):
    """A leg's vehicle is named after its taxi, its state, and its rider or time of departure."""

    def __init__(self, sumo: Any, scenario: Scenario) -> None:
        super().__init__(sumo, scenario)
        self._known_routes: set[str] = set()
        for taxi, stop in enumerate(scenario.start_stop):
            self._reach_stop(Leg(taxi, "relocating", 0, stop), 0)

    def observe(self, now: int) -> None:
        """Note the legs that began and that ended in the step just made."""
        departed, arrived = self._counter.turnover()
        for name in departed:
            if leg := self._legs.get(name):
                # Measured now, because meso inserts at the start of a segment and not at the stop.
                end = self._stops[leg.to_stop]
                leg.distance_m = self._sumo.vehicle.getDrivingDistance(name, end.edge, end.stop_m)
        for name in arrived:
            if leg := self._legs.pop(name, None):
                self._reach_stop(leg, now)
        self._counter.check(self._legs)

    def announce(self, rider: int) -> None:
        """Do nothing: riders are not persons in meso."""

    def dismiss(self, rider: int) -> None:
        """Do nothing: SUMO never saw the rider."""

    def _drive(self, leg: Leg, stop: int) -> None:
        sumo, prefix = self._sumo, self._scenario.taxi
        name = f"{prefix}{leg.taxi}.{leg.state}.{leg.number}"
        if (route := f"{prefix}{stop}-{leg.to_stop}") not in self._known_routes:
            sumo.route.add(route, self._routes.between(stop, leg.to_stop))
            self._known_routes.add(route)
        sumo.vehicle.add(
            name,
            route,
            self._scenario.taxi_type,
            departLane="best",
            departPos=str(self._stops[stop].stop_m),
            arrivalPos=str(self._stops[leg.to_stop].stop_m),
        )
        sumo.vehicle.setColor(name, COLOURS[leg.state])
        self._legs[name] = leg
