"""Write a run's trajectories for the Surrogate Safety Assessment Model, by SUMO's own converter."""

import math
from collections.abc import Iterator
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import pandas as pd
from lxml import etree
from sumolib.miscutils import parseTime
from sumolib.output.convert.trj import fcd2trj

from gcc_sumo.engines.common.options import CONFIG_FILE
from gcc_sumo.inputs.sumo.vehicle_types import BUILT_IN_TYPES, MOTOR_CLASSES
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import write_csv
from sumo_kit.files.xml_files import Element, element
from sumo_kit.sumo.config import SumoConfig, read_config
from sumo_kit.sumo.scenario_files import ScenarioFiles

_POSITIONS_FILE = "fcd.xml"
_SIZES_M = {name: values[:2] for name, values in MOTOR_CLASSES.items()} | {
    "bicycle": (1.6, 0.65),
    "scooter": (1.2, 0.5),
    "tram": (22.0, 2.4),
}
"""SUMO's default length and width of each class."""
_VERGE_M = 50


def write_trajectories(folder: Path, run: Path) -> list[str]:
    """Write the trajectories and the vehicles' numbers, and return notes for the reader."""
    if not (positions := run / _POSITIONS_FILE).is_file():
        inside = next(run.rglob(_POSITIONS_FILE), None)
        remedy = f"Export a run such as {inside.parent}" if inside else "Run it in SUMO with --fcd"
        raise InputError(
            f"{run}: it has no {_POSITIONS_FILE}, so there are no positions to export. {remedy}."
        )
    trace = _Trace(read_config(run / CONFIG_FILE))
    try:
        with positions.open("rb") as source, (folder / "trajectories.trj").open("wb") as target:
            steps = etree.iterparse(source, tag="timestep", resolve_entities=False)
            fcd2trj((trace.step(node) for _, node in steps), target, trace.settings)
    except (etree.XMLSyntaxError, KeyError, TypeError, ValueError) as error:
        raise InputError(f"{positions}: not as SUMO wrote it ({error}). Run it again.") from error
    columns = ["number", "vehicle", "type", "length_m", "width_m"]
    write_csv(folder / "vehicles.csv", pd.DataFrame(trace.vehicles.values(), columns=columns))
    notes = [f"Type {name} states no size, and has a car's." for name in sorted(trace.unsized)]
    return notes + ["Pedestrians are left out, since SSAM has only vehicles."] * trace.has_persons


class _Trace:
    """Feeds the converter, which reads one length and width from `settings` for each vehicle."""

    def __init__(self, config: SumoConfig) -> None:
        self._types = {k: element("vType", vClass=name) for k, name in BUILT_IN_TYPES.items()}
        self._types |= {node.get("id"): node for node in ScenarioFiles(config).find("vType")}
        bounds = config.read_network().find("location").get("convBoundary").split(",")
        west, south, east, north = (math.floor(float(value)) for value in bounds)
        box = (west - _VERGE_M, south - _VERGE_M), (east + _VERGE_M, north + _VERGE_M)
        self.settings: dict[str, Any] = {"bbox": box, "timestep": config.step_s}
        self.vehicles: dict[str, tuple[int, str, str, float, float]] = {}
        self.unsized: set[str] = set()
        self.has_persons = False

    def step(self, node: Element) -> SimpleNamespace:
        """Return a step of the positions as the converter takes it."""
        self.has_persons |= node.find("person") is not None
        return SimpleNamespace(time=parseTime(node.get("time")), vehicle=self._vehicles(node))

    def _vehicles(self, step: Element) -> Iterator[SimpleNamespace]:
        for node in step.iterfind("vehicle"):
            if (name := node.attrib["id"]) not in self.vehicles:
                kind = node.attrib["type"]
                kind = kind if kind in self._types else kind.rpartition("@")[0] or kind
                self.vehicles[name] = (len(self.vehicles), name, kind, *self._size_m(kind))
            number, _, _, self.settings["length"], self.settings["width"] = self.vehicles[name]
            # The converter stores the last speed by number, and looks it up by id.
            motion = {key: node.attrib[key] for key in ("x", "y", "angle", "speed", "lane")}
            yield SimpleNamespace(
                id=number, z=node.get("z", 0), slope=node.get("slope", 0), **motion
            )
        step.clear()

    def _size_m(self, kind: str) -> tuple[float, float]:
        vtype = self._types.get(kind, {"vClass": "unknown"})
        usual = _SIZES_M.get(vtype.get("vClass", "passenger"))
        if not usual and not (vtype.get("length") and vtype.get("width")):
            self.unsized.add(kind)
        length_m, width_m = usual or _SIZES_M["passenger"]
        return float(vtype.get("length", length_m)), float(vtype.get("width", width_m))
