"""Hold a run's records against SUMO's own trip output."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from lxml import etree

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.scenario import RIDER, TAXI, TAXIS_FILE
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S
from ridehail_sumo.model.market import Roads
from sumo_kit.files.xml_files import Element, read_xml

# Meso's trip output leaves out the second part of a turn that has a waiting point in the junction.
_DISTANCE_TOLERANCE = {False: 0.001, True: 0.03}


def reconcile(
    records: Records, trips: Path, roads: Roads, *, mesoscopic: bool, greedy: bool = False
) -> dict[str, Any]:
    """Total the finished rides, their fares and their distance by both accounts.

    SUMO knows no prices, so its fares are those of the riders that it says it delivered. For
    a rider in meso it counts each edge twice, so it has no distance to hold against ours.
    """
    # Without the taxi device, SUMO has a ride end when the taxi stops, before the rider is out.
    alighting_s = ALIGHTING_S if (mesoscopic or roads.sumocfg) and not greedy else 0
    if persons_in_meso := mesoscopic and greedy:
        alighting_s = _drop_off_s(trips.with_name(TAXIS_FILE))
    end_s = (roads.begin_s or 0) + round(records.hours * 3600) - alighting_s
    delivered_m = dict((_meso_rides if mesoscopic and not greedy else _micro_rides)(trips, end_s))
    rides = records.rides
    done = rides[rides.dropoff_s.notna()]
    ours = {"rides": len(done), "fares": done.price.sum(), "ride_m": done.ride_m.sum()}
    theirs = {
        "rides": len(delivered_m),
        "fares": rides.price[sorted(delivered_m)].sum(),
        "ride_m": sum(delivered_m.values()),
    }
    allowed_m = _DISTANCE_TOLERANCE[mesoscopic] * ours["ride_m"]
    near = abs(ours["ride_m"] - theirs["ride_m"]) <= allowed_m
    if persons_in_meso:
        theirs["ride_m"], near = None, True
    agrees = set(done.rider) == set(delivered_m) and bool(near)
    return {"agrees": agrees, "records": ours, "sumo": theirs}


def _drop_off_s(taxis: Path) -> int:
    return int(read_xml(taxis).find("vType/param[@key='device.taxi.dropOffDuration']").get("value"))


def _micro_rides(trips: Path, end_s: float) -> Iterator[tuple[int, float]]:
    for person in _elements(trips, "personinfo", RIDER):
        if (ride := person.find("ride")) is None:
            continue
        if float(ride.get("depart")) >= 0 and 0 <= float(ride.get("arrival")) < end_s:
            yield int(person.get("id").removeprefix(RIDER)), float(ride.get("routeLength"))


def _meso_rides(trips: Path, end_s: float) -> Iterator[tuple[int, float]]:
    for trip in _elements(trips, "tripinfo", TAXI):
        _, state, rider = trip.get("id").removeprefix(TAXI).split(".")
        arrived = 0 <= float(trip.get("arrival")) < end_s
        if state == "occupied" and arrived and not trip.get("vaporized"):
            yield int(rider), float(trip.get("routeLength"))


def _elements(path: Path, tag: str, prefix: str) -> Iterator[Element]:
    with path.open("rb") as file:
        for _, found in etree.iterparse(file, tag=("tripinfo", "personinfo")):
            if found.tag == tag and found.get("id").startswith(prefix):
                yield found
            found.clear()
            while found.getprevious() is not None:
                del found.getparent()[0]
