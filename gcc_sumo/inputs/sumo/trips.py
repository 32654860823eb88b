"""Route a user's demand, and find the vehicles that cross a junction."""

import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from pathlib import Path

from gcc_sumo.inputs.sumo.vehicle_types import BUILT_IN_TYPES, MOTOR_CLASSES, read_type
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.limits import LONGEST_DURATION_S, check_vehicle_count
from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.errors import InputError, SumoError
from sumo_kit.files.xml_files import Element, element, read_xml, write_config
from sumo_kit.sumo.config import SumoConfig, known_options
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.scenario_files import ScenarioFiles

_NOT_FOR_ROUTING = ("scale", "begin", "route-steps", "weight-")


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
    vehicle: int
    route: tuple[str, ...]
    step: int
    """The place of the approach in the vehicle's route."""
    exit_step: int


@dataclass
class Trips:
    """The passages, their vehicle types, and a count of what was left out and why."""

    passages: list[Passage] = field(default_factory=list)
    types: dict[str, VehicleType] = field(default_factory=dict)
    left_out: Counter[str] = field(default_factory=Counter)


class Demand:
    """A scenario's motor vehicles, with trips, flows and distributions expanded by duarouter."""

    def __init__(self, config: SumoConfig, files: ScenarioFiles, net: Element, seed: int) -> None:
        routes, warnings = _route(config, files, seed)
        self._config = config
        self._types = {k: element("vType", id=k, vClass=name) for k, name in BUILT_IN_TYPES.items()}
        self._types |= {vtype.get("id"): vtype for vtype in routes.iter("vType")}
        self._roads = {
            edge.get("id"): (float(edge.find("lane").get("length")), _top_speed(edge))
            for edge in net.iterfind("edge")
        }
        self._left_out = Counter(
            {
                "pedestrians and other persons": len(routes.findall("person")),
                "trips that have no route": warnings.count("has no valid route"),
            }
        )
        self._vehicles: list[tuple[Element, Element, tuple[str, ...]]] = []
        self._users: dict[str, list[int]] = defaultdict(list)
        self.other_classes: set[str] = set()
        """Those of the vehicles that are no road motor vehicles."""
        for vehicle in routes.iterfind("vehicle"):
            vtype = self._types[vehicle.get("type", "DEFAULT_VEHTYPE")]
            if (vehicle_class := vtype.get("vClass", "passenger")) not in MOTOR_CLASSES:
                self._left_out[f"vehicles of class {vehicle_class}"] += 1
                self.other_classes.add(vehicle_class)
                continue
            edges = tuple(vehicle.find(".//route").get("edges").split())
            for edge in edges[:-1]:
                self._users[edge].append(len(self._vehicles))
            self._vehicles.append((vehicle, vtype, edges))
        departs = [_number(vehicle.get("depart")) for vehicle, *_ in self._vehicles]
        due = {k: t for k, t in enumerate(departs) if t is not None and t >= config.begin_s}
        self._leaving = Counter(edge for k in due for edge in self._vehicles[k][2][:-1])
        self._period_s = max(due.values(), default=0) + 1 - min(due.values(), default=0)
        if config.end_s is not None:
            self._period_s = max(config.end_s - config.begin_s, 1.0)

    def flow_veh_h(self, edges: Iterable[str]) -> float:
        """Return the mean flow that drives on from the ends of some roads."""
        vehicles = sum(self._leaving[edge] for edge in edges)
        return vehicles * self._config.scale * 3600 / self._period_s

    @property
    def longest_m(self) -> float:
        """The length of the longest motor vehicle."""
        used = {vtype for _, vtype, _ in self._vehicles}
        return max((read_type(vtype).length_m for vtype in used), default=0.0)

    @property
    def has_others(self) -> bool:
        """Whether anybody travels who is no motor vehicle: a pedestrian or a cyclist, say."""
        return any(n and not what.startswith("trips") for what, n in self._left_out.items())

    def through(self, junction: Junction) -> Trips:
        """Return the passages of one junction."""
        entries, inner = {m.entry.edge for m in junction.movements.values()}, junction.inner_roads
        numbers = sorted({number for edge in entries for number in self._users.get(edge, ())})
        trips, config = Trips(left_out=self._left_out.copy()), self._config
        others = len(self._vehicles) - len(numbers)
        trips.left_out["motor vehicles that do not cross this junction"] = others
        for number in numbers:
            vehicle, vtype, edges = self._vehicles[number]
            if (depart := _number(vehicle.get("depart"))) is None:
                trips.left_out["vehicles that wait for a person instead of a time"] += 1
                continue
            if depart < config.begin_s or (config.end_s is not None and depart >= config.end_s):
                trips.left_out[
                    "vehicles that depart outside the configuration's begin and end"
                ] += 1
                continue
            if (kind := vtype.get("id")) not in trips.types:
                trips.types[kind] = read_type(vtype, own_drivers=True)
            trips.left_out["scheduled stops"] += len(vehicle.findall(".//stop"))
            top, roads = trips.types[kind].top_speed_m_s, [self._roads[edge] for edge in edges]
            times = [length / min(limit, top) for length, limit in roads]
            start = (_number(vehicle.get("departPos")) or 0.0) / roads[0][0]
            times[0] *= -start if start < 0 else 1 - min(start, 1)
            at_end_s = list(accumulate(times))
            outside = [k for k, edge in enumerate(edges) if edge not in inner]
            trips.left_out["ends of trips inside the region"] += edges[-1] in inner
            trips.passages += [
                Passage(
                    id=vehicle.get("id") + (f".pass{n + 1}" if n else ""),
                    type=kind,
                    depart_s=depart,
                    at_line_s=depart + at_end_s[step],
                    edges=(edges[step], edges[exit_step]),
                    speed_factor=vehicle.get("speedFactor"),
                    vehicle=number,
                    route=edges,
                    step=step,
                    exit_step=exit_step,
                )
                for n, (step, exit_step) in enumerate(
                    x for x in pairwise(outside) if edges[x[0]] in entries
                )
            ]
        check_vehicle_count(len(trips.passages))
        trips.passages.sort(key=lambda passage: passage.at_line_s)
        return trips


def _route(config: SumoConfig, files: ScenarioFiles, seed: int) -> tuple[Element, str]:
    """Run duarouter with the options that it shares with SUMO. Return its routes and warnings."""
    if next(files.find("vehicle", "trip", "flow", "person", "personFlow"), None) is None:
        return element("routes"), ""
    # duarouter draws from a default distribution, but writes only the types that were asked for.
    drawn = any(x.get("id") == "DEFAULT_VEHTYPE" for x in files.find("vTypeDistribution"))
    weighted = config.is_on("device.rerouting.init-with-loaded-weights")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        options: dict[str, object] = {
            option: value
            for option, value in files.copy_to(folder, explicit_types=drawn).items()
            if option in known_options("duarouter")
            if not option.startswith(_NOT_FOR_ROUTING) or (weighted and "weight" in option)
        }
        options |= {
            "output-file": "routes.xml",
            "alternatives-output": "NUL",
            "end": config.begin_s + LONGEST_DURATION_S if config.end_s is None else config.end_s,
            "seed": seed,
            "precision": 4,
            "skip-new-routes": True,
            "unsorted-input": True,
            "with-taz": config.is_on("device.rerouting.with-taz"),
            "ignore-errors": config.is_on("ignore-route-errors"),
            "no-step-log": True,
        }
        write_config(folder / "route.duarcfg", options)
        try:
            warnings = run_program("duarouter", ["-c", "route.duarcfg"], cwd=folder)
        except SumoError as error:
            if "No route input" in str(error):
                return element("routes"), ""
            raise InputError(f"SUMO cannot read the demand; correct it. {error}") from error
        return read_xml(folder / "routes.xml"), warnings


def _top_speed(edge: Element) -> float:
    return max(0.1, *(float(lane.get("speed")) for lane in edge.iterfind("lane")))


def _number(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None
