"""Copy a user's scenario into a run folder, and configure the run."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from gcc_sumo.engines.common.options import CONFIG_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import output_options
from gcc_sumo.model.control_zone import ControlZone
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element, write_config, write_xml
from sumo_kit.sumo.config import SumoConfig
from sumo_kit.sumo.scenario_files import ScenarioFiles

_VIEW_FILE = "view.xml"
_PROGRAMS_FILE = "signals.add.xml"
_VIEW_M, _ASPECT = 220, 1.5


def write_inputs(
    folder: Path,
    config: SumoConfig,
    files: ScenarioFiles,
    switches: SumoOptions,
    seed: int,
    shown: Sequence[ControlZone],
    programs: Sequence[Element],
) -> Path:
    """Write run.sumocfg and what it loads. The user's options stay, but not their outputs."""
    if "load-state" in config.files:
        raise InputError(
            "load-state is set, so the files do not give the demand. Attach from Python."
        )
    _write_view(folder, shown, config.step_s)
    own = {
        "gui-settings-file": _VIEW_FILE,
        "begin": config.begin_s,
        "end": None,
        "step-length": config.step_s,
        "scale": config.scale,
        "seed": seed,
        "tripinfo-output.write-unfinished": True,
    }
    given = files.copy_to(folder)
    if programs:  # of a signal's programs, SUMO runs the one that it loads last
        (root := element("additional")).extend(programs)
        write_xml(folder / _PROGRAMS_FILE, root)
        additional = filter(None, (given.get("additional-files"), _PROGRAMS_FILE))
        given["additional-files"] = ",".join(additional)
    write_config(folder / CONFIG_FILE, {**given, **own, **output_options(switches)})
    return folder / CONFIG_FILE


def _write_view(folder: Path, zones: Sequence[ControlZone], step_s: float) -> None:
    """Centre the view on the middle junction. With several, it takes in the neighbours."""
    span_m = np.ptp(
        [point for lane in zones[0].roads.lanes.values() for point in lane.shape], axis=0
    )
    height_m = max(span_m[1], span_m[0] / _ASPECT) / (1 if len(zones) == 1 else 2)
    ways = ([p for way in zone.connections for p in way.via[0].shape] for zone in zones)
    centres = np.array([np.mean(points, axis=0) for points in ways])
    x, y = centres[np.linalg.norm(centres - centres.mean(axis=0), axis=1).argmin()]
    root = element("viewsettings")
    element("scheme", root, name="real world")
    element("viewport", root, zoom=100 * height_m / _VIEW_M, x=x, y=y)
    element("delay", root, value=500 * step_s)
    write_xml(folder / _VIEW_FILE, root)
