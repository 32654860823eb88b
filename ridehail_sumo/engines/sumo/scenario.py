"""Where taxis start and where riders stand, and SUMO's input files for them."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from random import Random
from typing import Any

import numpy as np

from ridehail_sumo.engines.records import EventLog
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S, BOARDING_S
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.tables import Floats
from sumo_kit.files.xml_files import Element, element, write_xml
from sumo_kit.sumo.config import known_options

FLEET = "ridehail"
TAXI, RIDER = f"{FLEET}.taxi.", f"{FLEET}.rider."
TAXIS_FILE = "taxis.rou.xml"
# Of each state of a taxi, in sumo-gui and in pictures alike.
COLOURS = {
    "idle": (0, 158, 115),
    "fetching": (240, 170, 0),
    "occupied": (0, 90, 200),
    "relocating": (215, 30, 110),
}
_SPEED_DEVIATION = 0.05
_DRIVING = 3


class Scenario:
    """A market's fleet and requests, placed at an area's stops and timed in whole seconds.

    All its ids in SUMO begin with ``name``.
    """

    def __init__(
        self, market: Market, area: ServiceArea, options: RunOptions, name: str = FLEET
    ) -> None:
        self.market, self.area, self.seconds = market, area, round(options.hours * 3600)
        self.begin_s, seed = market.roads.begin_s or 0, options.seed
        self.taxi_type, self.taxi, self.rider = f"{name}.taxi", f"{name}.taxi.", f"{name}.rider."
        riders = options.riders(market, self.seconds / 3600)
        self._riders = replace(riders, time_s=np.floor(riders.time_s))
        self.log = EventLog(self._riders)
        self.pickup_stop: list[int] = []
        self.dropoff_stop: list[int] = []
        rng = Random(f"stops {seed}")
        stands = [rng.sample(stops, len(stops)) for stops in area.zone_stops]
        turns = (divmod(taxi, len(stands)) for taxi in range(market.fleet))
        self.start_stop = [stands[zone][turn % len(stands[zone])] for turn, zone in turns]

    @cached_property
    def meso_stop_extra_s(self) -> int:
        """How much longer SUMO's taxi device stops in meso, so that its rides take as long as legs.

        A leg's vehicle takes a second to appear, and drives the stop's segment of road whole. The
        device stops at the start of that segment. This is the mean over the stops.
        """
        segment_m = float(known_options()["meso-edgelength"].default)
        times_s = [
            stop.length_m / max(round(stop.length_m / segment_m), 1) / stop.speed_mps
            for stop in self.area.stops
        ]
        return 1 + round(float(np.mean(times_s)))

    def admit(self, prices: Floats, start_s: float, end_s: float) -> None:
        """Log the requests that these prices bring in a span of time, and give them stops."""
        riders = self._riders
        for who in self.log.admit(prices, start_s, end_s):
            here, there = riders.places[who]
            self.pickup_stop.append(pickup := self.area.pick_stop(riders.origin[who], here))
            self.dropoff_stop.append(self.area.pick_stop(riders.destination[who], there, pickup))

    def add_type(self, sumo: Any) -> None:
        """Define the taxis' vehicle type in a running simulation."""
        sumo.vehicletype.copy("DEFAULT_TAXITYPE", self.taxi_type)
        sumo.vehicletype.setSpeedDeviation(self.taxi_type, _SPEED_DEVIATION)
        sumo.vehicletype.setParameter(self.taxi_type, "has.taxi.device", "false")
        sumo.vehicletype.setColor(self.taxi_type, COLOURS["idle"])

    def add_person(self, sumo: Any, rider: int, line: str) -> None:
        """Put a rider at the kerb of a running simulation, to wait for a line."""
        person, stops = f"{self.rider}{rider}", self.area.stops
        pickup, dropoff = stops[self.pickup_stop[rider]], stops[self.dropoff_stop[rider]]
        ride = {"line": line, "edges": [dropoff.edge], "arrivalPos": dropoff.stop_m}
        sumo.person.add(person, pickup.edge, pickup.stop_m)
        sumo.person.appendStage(person, sumo.simulation.Stage(type=_DRIVING, **ride))

    def write_type(self, routes: Element) -> Element:
        """Add the taxis' vehicle type to a routes element."""
        looks = {"speedDev": _SPEED_DEVIATION, "color": ",".join(map(str, COLOURS["idle"]))}
        # Dawdling would make micro slower than meso on roads that are fitted for both.
        sigma = 0 if self.market.roads.generated else None
        return element("vType", routes, id=self.taxi_type, vClass="taxi", sigma=sigma, **looks)

    def write_taxis(self, path: Path, *, mesoscopic: bool = False) -> None:
        """Write taxis that start parked, waiting for a person: those never leave the network."""
        longer_s = self.meso_stop_extra_s if mesoscopic else 0
        root = element("routes")
        kind = self.write_type(root)
        element("param", kind, key="has.taxi.device", value=True)
        element("param", kind, key="device.taxi.pickUpDuration", value=BOARDING_S + longer_s)
        element("param", kind, key="device.taxi.dropOffDuration", value=ALIGHTING_S + longer_s)
        for taxi, number in enumerate(self.start_stop):
            stop = self.area.stops[number]
            at = stop.stop_m if mesoscopic else "stop"  # which meso takes for the edge's start
            start = {"depart": self.begin_s, "departPos": at, "departLane": stop.lane}
            vehicle = element(
                "vehicle", root, id=f"{self.taxi}{taxi}", type=self.taxi_type, **start
            )
            element("route", vehicle, edges=stop.edge)
            place = {"lane": f"{stop.edge}_{stop.lane}", "endPos": stop.stop_m}
            element("stop", vehicle, **place, parking=True, triggered="person")
        write_xml(path, root)

    def write_riders(self, path: Path) -> None:
        """Write the requests so far as persons who order a taxi, for a replay."""
        root = element("routes")
        for rider, time_s in enumerate(self.log.request_s):
            pickup = self.area.stops[self.pickup_stop[rider]]
            dropoff = self.area.stops[self.dropoff_stop[rider]]
            start = {"depart": self.begin_s + time_s, "departPos": pickup.stop_m}
            person = element("person", root, id=f"{self.rider}{rider}", **start)
            way = {"from": pickup.edge, "to": dropoff.edge, "arrivalPos": dropoff.stop_m}
            element("ride", person, **way, lines="taxi")
        write_xml(path, root)
