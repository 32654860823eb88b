"""Ask SUMO for its own outputs, and read them."""

from pathlib import Path
from typing import Any

import pandas as pd
from lxml import etree

from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.outcome import ENTRY_WAIT_S
from sumo_kit.files.xml_files import read_xml

COLLISIONS_FILE = "collisions.xml"
TRIPS_FILE = "tripinfo.xml"
_TRIP_COLUMNS = {
    "depart_s": "depart",
    "depart_delay_s": "departDelay",
    "arrival_s": "arrival",
    "duration_s": "duration",
    "time_loss_s": "timeLoss",
    "stops": "waitingCount",
}


def output_options(switches: SumoOptions) -> dict[str, object]:
    """Return the options that make SUMO check and record a run."""
    return {
        # By default SUMO ignores junctions, counts a short gap as a collision, and teleports.
        "collision.check-junctions": switches.junction_check,
        "collision.mingap-factor": 0,
        "collision.action": "warn",
        # None leaves SUMO's default, where a user's scenario would have it count otherwise.
        "ignore-accidents": None,
        "collision.check-junctions.mingap": None,
        "collision.stoptime": None,
        "intermodal-collision.action": None,
        "intermodal-collision.stoptime": None,
        "emergencydecel.warning-threshold": None,
        "collision-output": COLLISIONS_FILE,
        "tripinfo-output": TRIPS_FILE,
        "device.emissions.probability": 1,
        "device.emissions.deterministic": True,
        "statistic-output": "statistics.xml",
        "fcd-output": "fcd.xml" if switches.fcd else None,
        "precision": 4,
        "error-log": "sumo.log",
        "no-warnings": True,
        "no-step-log": True,
        "xml-validation": "never",
    }


def read_collisions(folder: Path) -> dict[frozenset[str], str]:
    """Return the lane of each pair's first collision. SUMO logs one again at every step."""
    lanes: dict[frozenset[str], str] = {}
    for crash in read_xml(folder / COLLISIONS_FILE).iterfind("collision"):
        lanes.setdefault(frozenset((crash.get("collider"), crash.get("victim"))), crash.get("lane"))
    return lanes


def read_trip_table(folder: Path) -> pd.DataFrame:
    """Return SUMO's record of each vehicle's trip. One that is unfinished arrives at -1."""
    rows = []
    for _, trip in etree.iterparse(folder / TRIPS_FILE, tag="tripinfo", resolve_entities=False):
        emitted: Any = next(trip.iterfind("emissions"), {})
        grams = (float(emitted.get(key, "nan")) / 1000 for key in ("fuel_abs", "CO2_abs"))
        if trip.get("vaporized") in ("teleport", "collision"):  # removed on the way
            trip.set("arrival", "-1")
        times = (float(trip.get(key)) for key in _TRIP_COLUMNS.values())
        rows.append((trip.get("id"), trip.get("vType"), *times, *grams))
        trip.clear()
    return pd.DataFrame(rows, columns=["vehicle", "type", *_TRIP_COLUMNS, "fuel_g", "co2_g"])


def read_person_count(folder: Path, before_s: float) -> int:
    """Return how many of the persons who set out before some time finished their journey."""
    persons = etree.iterparse(folder / TRIPS_FILE, tag="personinfo", resolve_entities=False)
    return sum(
        0 <= float(p.get("depart")) < before_s and float(p.get("duration")) >= 0 for _, p in persons
    )


def driving_figures(trips: pd.DataFrame) -> dict[str, float | None]:
    """Return the share of some trips that stopped, and their mean fuel and CO2 by SUMO's model.

    A stop is a speed under 0.1 m/s, or a wait to get onto the road.
    """
    stopped = (trips.stops > 0) | (trips.depart_delay_s > ENTRY_WAIT_S)
    return {"stopped_share": float(stopped.mean()) if len(trips) else None} | {
        f"{key}_per_vehicle": float(trips[key].mean()) if trips[key].notna().any() else None
        for key in ("fuel_g", "co2_g")
    }
