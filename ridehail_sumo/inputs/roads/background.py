"""Other traffic for the taxis to share the roads with."""

from pathlib import Path

import numpy as np

from ridehail_sumo.inputs.roads.service_area import ServiceArea
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import element, read_xml, write_xml

BACKGROUND_FILE = "background.rou.xml"
MAX_BACKGROUND_TRIPS = 2_000_000


def copy_background(source: Path, folder: Path) -> Path:
    """Copy a user's route file into a run folder."""
    root = read_xml(source)
    if next(root.iter("vehicle", "trip", "flow"), None) is None:
        raise InputError(f"{source}: it has no vehicle, trip or flow. Give a SUMO route file.")
    write_xml(folder / BACKGROUND_FILE, root)
    return folder / BACKGROUND_FILE


def random_background(
    area: ServiceArea, per_hour: float, begin_s: int, hours: float, seed: int, folder: Path
) -> Path:
    """Write cars that drive between random stops. They may use every lane that taxis may."""
    if per_hour * hours > MAX_BACKGROUND_TRIPS:
        raise InputError(
            f"--background-per-hour {per_hour:g} for {hours:g} hours is past the limit of "
            f"{MAX_BACKGROUND_TRIPS:,} trips. Lower it."
        )
    rng = np.random.default_rng([seed, 2])
    root = element("routes")
    element("vType", root, id="background", vClass="taxi", color="150,150,150")
    departures = np.sort(rng.uniform(0, hours * 3600, max(1, rng.poisson(per_hour * hours))))
    for number, time_s in enumerate(departures):
        start, end = (area.stops[s].edge for s in rng.choice(len(area.stops), 2, replace=False))
        way = {"depart": round(begin_s + time_s, 1), "from": start, "to": end, "departLane": "best"}
        element("trip", root, id=f"background.{number}", type="background", **way)
    write_xml(folder / BACKGROUND_FILE, root)
    return folder / BACKGROUND_FILE
