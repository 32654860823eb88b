"""Find the vehicles of a user's demand that cross the junction."""

import tempfile
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from gcc_sumo.inputs.sumo.config import SumoConfig
from gcc_sumo.inputs.sumo.vehicle_types import BUILT_IN_TYPES, MOTOR_CLASSES, read_type
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.limits import LONGEST_DURATION_S, check_vehicle_count
from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.errors import InputError, SumoError
from sumo_kit.files.xml_files import Element, element, read_xml
from sumo_kit.sumo.programs import run_program


class NoDemandError(InputError):
    """The files send no motor vehicle through the junction."""


@dataclass(frozen=True, kw_only=True)
class Passage:
    """One vehicle crossing the junction once. Unhindered, it is at the line at `at_line_s`."""

    id: str
    type: str
    depart_s: float
    at_line_s: float
    edges: tuple[str, str]
    speed_factor: str | None


@dataclass
class Trips:
    """The passages, their vehicle types, and a count of what was left out and why."""

    passages: list[Passage] = field(default_factory=list)
    types: dict[str, VehicleType] = field(default_factory=dict)
    left_out: Counter[str] = field(default_factory=Counter)


def read_trips(config: SumoConfig, net: Element, junction: Junction, seed: int) -> Trips:
    """Expand trips, flows and distributions with duarouter, and keep the motor vehicles."""
    routes, warnings = _route(config, seed)
    vtypes = {key: element("vType", id=key, vClass=name) for key, name in BUILT_IN_TYPES.items()}
    vtypes |= {vtype.get("id"): vtype for vtype in routes.iter("vType")}
    roads = {
        edge.get("id"): (float(edge.find("lane").get("length")), _top_speed(edge))
        for edge in net.iterfind("edge")
    }
    turns = {(m.entry.edge, m.exit.edge) for m in junction.movements.values()}
    trips = Trips()
    trips.left_out["pedestrians and other persons"] = len(routes.findall("person"))
    trips.left_out["trips that have no route"] = warnings.count("has no valid route")
    for vehicle in routes.iterfind("vehicle"):
        vtype = vtypes[vehicle.get("type", "DEFAULT_VEHTYPE")]
        vehicle_class = vtype.get("vClass", "passenger")
        edges = vehicle.find(".//route").get("edges").split()
        crossings = [k for k, pair in enumerate(pairwise(edges)) if pair in turns]
        depart = _number(vehicle.get("depart"))
        if vehicle_class not in MOTOR_CLASSES:
            trips.left_out[f"vehicles of class {vehicle_class}"] += 1
        elif not crossings:
            trips.left_out["motor vehicles that do not cross this junction"] += 1
        elif depart is None:
            trips.left_out["vehicles that wait for a person instead of a time"] += 1
        elif depart < config.begin_s or (config.end_s is not None and depart >= config.end_s):
            trips.left_out["vehicles that depart outside the configuration's begin and end"] += 1
        else:
            if vtype.get("id") not in trips.types:
                trips.types[vtype.get("id")] = read_type(vtype, own_drivers=True)
            trips.left_out["scheduled stops"] += len(vehicle.findall(".//stop"))
            top = trips.types[vtype.get("id")].top_speed_m_s
            times = [roads[edge][0] / min(roads[edge][1], top) for edge in edges]
            start = (_number(vehicle.get("departPos")) or 0.0) / roads[edges[0]][0]
            times[0] *= -start if start < 0 else 1 - min(start, 1)
            trips.passages += [
                Passage(
                    id=vehicle.get("id") + (f".pass{n + 1}" if n else ""),
                    type=vtype.get("id"),
                    depart_s=depart,
                    at_line_s=depart + sum(times[: k + 1]),
                    edges=(edges[k], edges[k + 1]),
                    speed_factor=vehicle.get("speedFactor"),
                )
                for n, k in enumerate(crossings)
            ]
    check_vehicle_count(len(trips.passages))
    trips.passages.sort(key=lambda passage: passage.at_line_s)
    return trips


def _route(config: SumoConfig, seed: int) -> tuple[Element, str]:
    if not config.route_files and not config.additional_files:
        raise NoDemandError("route-files is missing, so there is no demand. Name a route file.")
    end_s = config.begin_s + LONGEST_DURATION_S if config.end_s is None else config.end_s
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "routes.xml"
        options = {
            "net-file": config.net_file,
            "route-files": ",".join(config.route_files),
            "additional-files": ",".join(config.additional_files),
            "output-file": out,
            "alternatives-output": "NUL",
            "end": end_s,
            "seed": seed,
            "precision": 4,
            "skip-new-routes": True,
            "unsorted-input": True,
            "ignore-errors": config.is_on("ignore-route-errors"),
            "no-step-log": True,
        }
        arguments = [f"--{name}={value}" for name, value in options.items() if value != ""]
        try:
            warnings = run_program("duarouter", arguments, cwd=config.folder)
        except SumoError as error:
            kind = NoDemandError if "No route input" in str(error) else InputError
            raise kind(f"SUMO cannot read the demand; correct it. {error}") from error
        return read_xml(out), warnings


def _top_speed(edge: Element) -> float:
    return max(0.1, *(float(lane.get("speed")) for lane in edge.iterfind("lane")))


def _number(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None
