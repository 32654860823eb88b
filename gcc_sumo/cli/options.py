"""The flags that commands share, and the control and the site that they describe."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from gcc_sumo.controls import CONTROLS, Control, Gcc, GivenPlan
from gcc_sumo.inputs.source import load_site
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import read_plan
from sumo_kit.errors import InputError


def _option(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text)


Source = Annotated[str, typer.Argument(help="A preset, a scenario .toml or a .sumocfg.")]
Out = Annotated[Path, _option("DIR", "The folder for the results.")]
Duration = Annotated[float | None, _option("S", "How long vehicles arrive; the run then drains.")]
Scale = Annotated[float, _option("X", "Multiplies the demand.")]
Seed = Annotated[int, _option("N", "Fixes everything random.")]
ProfileName = Annotated[str | None, _option("NAME", "dissertation or cautious.")]
JunctionId = Annotated[str | None, _option("ID", "Of a .sumocfg, unless only one is signalled.")]
JunctionIds = Annotated[
    list[str] | None,
    _option("ID", "Of a .sumocfg, unless only one is signalled. With --in-place, repeat it."),
]
Median = Annotated[float | None, _option("M", "The median of a generated junction.")]
CalibrationFile = Annotated[Path | None, _option("FILE", "A calibration.json, for signals.")]
Gui = Annotated[bool, typer.Option("--gui", help="Watch in sumo-gui.")]
EngineName = Annotated[str, _option("NAME", "sumo or oracle.")]
Force = Annotated[bool, typer.Option("--force", help="Drive a plan that the checker refuses.")]
Fcd = Annotated[bool, typer.Option("--fcd", help="Write SUMO's fcd.xml at every step.")]
JunctionCheck = Annotated[
    bool,
    typer.Option(
        "--junction-check/--no-junction-check",
        help="SUMO's costly search for collisions in the junction. The audit runs either way.",
    ),
]
Traci = Annotated[bool, typer.Option("--traci", help="Drive SUMO over a socket, not by libsumo.")]
InPlace = Annotated[
    bool, typer.Option("--in-place", help="Control junctions inside the whole of a .sumocfg.")
]
StepLength = Annotated[float | None, _option("S", "SUMO's step, for --in-place.")]

ControlName = Annotated[str, _option("NAME", f"One of: {', '.join(CONTROLS)}.")]
PlanFile = Annotated[Path | None, _option("FILE", "Drive this plan.json.")]
MaxCycle = Annotated[float | None, _option("S", "Longest cycle: 60 for gcc, 180 for signals.")]
Objective = Annotated[str | None, _option("GOAL", "delay, or capacity (default with --max-cycle).")]
AllRed = Annotated[float | None, _option("S", "All-red time of a signal: by default 0.")]
MaxGap = Annotated[float | None, _option("S", "The gap that ends a green, for actuated.")]
MaxGreen = Annotated[float | None, _option("X", "Longest greens of actuated, in Webster's: 1.")]
Colours = Annotated[int | None, _option("K", "Factors of gcc-classic: by default 3.")]
Unit = Annotated[int | None, _option("U", "Steps in a traffic unit of gcc-classic: by default 12.")]
BatchSize = Annotated[int | None, _option("N", "Most vehicles in a batch: by default tuned.")]
KeepLayout = Annotated[
    bool, typer.Option("--keep-layout", help="Do not rebuild for gcc-classic or rhythmic.")
]

_CONTROL_FIELDS = {
    "max_cycle": "max_cycle_s",
    "objective": "objective",
    "all_red": "all_red_s",
    "max_gap": "max_gap_s",
    "max_green": "max_green",
    "colours": "colours",
    "unit": "unit",
    "batch_size": "batch_size",
    "keep_layout": "keep_layout",
}


def control_of(flags: Mapping[str, Any]) -> Control:
    """Make the control that a command's arguments describe."""
    name = flags["control"].strip().lower()
    if (kind := CONTROLS.get(name)) is None:
        raise InputError(f"--control is {name!r}. Choose from: {', '.join(CONTROLS)}.")
    given = [
        flag for flag in _CONTROL_FIELDS if flags[flag] is not None and flags[flag] is not False
    ]
    if flags.get("plan") is not None:
        if given or kind is not Gcc:
            raise InputError("--plan is a finished design. Leave out the flags that design one.")
        return GivenPlan(read_plan(flags["plan"]))
    for flag in given:
        if not hasattr(kind, _CONTROL_FIELDS[flag]):
            shown = flag.replace("_", "-")
            raise InputError(f"--{shown} does not apply to --control {name}. Leave it out.")
    options = {_CONTROL_FIELDS[flag]: flags[flag] for flag in given}
    if kind is Gcc and "max_cycle" in given:
        options.setdefault("objective", "capacity")
    return kind(**options)


def site_of(flags: Mapping[str, Any], control: Control | None = None) -> Site:
    """Load the site that a command's arguments describe. A given plan brings its profile."""
    options = {
        "scale": flags["scale"],
        "duration_s": flags.get("duration"),
        "seed": flags.get("seed", 1),
        "junction_id": _one_junction(flags.get("junction")),
        "median_m": flags.get("median"),
        "calibration": flags.get("calibration"),
    }
    if flags.get("step_length") is not None:
        raise InputError("--step-length is for --in-place. Otherwise the profile sets the step.")
    profile = flags["profile"] or (control.plan.profile if isinstance(control, GivenPlan) else None)
    return load_site(flags["source"], profile=profile, **options)


def _one_junction(given: str | Sequence[str] | None) -> str | None:
    if given is None or isinstance(given, str):
        return given
    if len(given) > 1:
        raise InputError(f"--junction is given {len(given)} times. Name one, or add --in-place.")
    return given[0] if given else None
