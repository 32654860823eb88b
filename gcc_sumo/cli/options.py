"""The flags that commands share, and the control and the site that they describe."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

import gcc_sumo as gcc
from gcc_sumo.inputs.network_presets import is_network_preset
from sumo_kit.errors import InputError

CONTROL_NAMES = (
    "gcc, gcc-adaptive, gcc-classic, gcc-from-signal, webster, tuned-signal, actuated, "
    "max-pressure, existing, rhythmic, fair, batch"
)
"""Spelt out, so that --help, counts and doctor need not load the planners."""
_JUNCTIONS = (
    "Of a .sumocfg or a counts file, unless there is only one; or a signal's id. With --in-place, "
    "repeat it, or give all (those with a signal) or every (also those where paths meet)."
)
_COORDINATION = "Design neighbouring junctions together, under gcc and tuned-signal."
_CHECK = "SUMO's costly search for collisions in the junction. The audit runs either way."


def _option(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text)


Source = Annotated[
    str,
    typer.Argument(help="A preset, a scenario .toml, a .sumocfg, or a counts, UTDF or GMNS file."),
]
Out = Annotated[Path, _option("DIR", "The folder for the results.")]
Duration = Annotated[float | None, _option("S", "How long vehicles arrive; the run then drains.")]
Scale = Annotated[float, _option("X", "Multiplies the demand.")]
AutomatedShare = Annotated[
    float | None, _option("X", "The share of vehicles that are automated. People drive the rest.")
]
Seed = Annotated[int, _option("N", "Fixes everything random.")]
ProfileName = Annotated[str | None, _option("NAME", "dissertation, cautious or brisk.")]
JunctionId = Annotated[
    str | None, _option("ID", "Of a .sumocfg or a counts file, unless there is only one.")
]
Junctions = Annotated[list[str] | None, _option("ID", _JUNCTIONS)]
InPlace = Annotated[
    bool, typer.Option("--in-place", help="Control junctions inside the whole of a .sumocfg.")
]
Median = Annotated[float | None, _option("M", "The median of a generated junction.")]
Gui = Annotated[bool, typer.Option("--gui", help="Watch in sumo-gui.")]
Humans = Annotated[
    list[str] | None, _option("TYPE", "A vType whose drivers are human, for --in-place.")
]

ControlName = Annotated[str, _option("NAME", f"One of: {CONTROL_NAMES}.")]
PlanFile = Annotated[Path | None, _option("FILE", "Drive this plan.json.")]


def designing(
    max_cycle: Annotated[
        float | None, _option("S", "Longest cycle: 60 for gcc, 180 for signals.")
    ] = None,
    objective: Annotated[
        str | None, _option("GOAL", "delay, or capacity (default with --max-cycle).")
    ] = None,
    all_red: Annotated[
        float | None,
        _option("S", "Least all-red of a signal: by default lawful, or 0 with no people."),
    ] = None,
    min_green: Annotated[
        float | None, _option("S", "Least green of a lawful signal: by default 7, or 5 for arrows.")
    ] = None,
    yellow: Annotated[
        float | None, _option("S", "Least yellow of a lawful signal: by default from the speed.")
    ] = None,
    protected_only: Annotated[
        bool, typer.Option("--protected-only", help="Permit no turn across oncoming traffic.")
    ] = False,
    max_gap: Annotated[
        float | None, _option("S", "The gap that ends a green of actuated: by default tuned.")
    ] = None,
    max_green: Annotated[
        float | None, _option("X", "Longest greens of actuated, in Webster's: by default tuned.")
    ] = None,
    drivers: Annotated[
        str | None, _option("WHO", "Under a signal: automated, or own for your vTypes.")
    ] = None,
    colours: Annotated[int | None, _option("K", "Factors of gcc-classic: by default 3.")] = None,
    unit: Annotated[
        int | None, _option("U", "Steps in a traffic unit of gcc-classic: by default 12.")
    ] = None,
    batch_size: Annotated[
        int | None, _option("N", "Most vehicles in a batch: by default tuned.")
    ] = None,
    keep_layout: Annotated[
        bool, typer.Option("--keep-layout", help="Do not rebuild for gcc-classic or rhythmic.")
    ] = False,
    coordination: Annotated[
        bool, typer.Option("--coordination/--no-coordination", help=_COORDINATION)
    ] = True,
    duration: Duration = None,
    seed: Seed = 1,
    profile: ProfileName = None,
    turn_limit: Annotated[
        float | None, _option("M_S2", "Most sideways acceleration in turns, for everybody.")
    ] = None,
    position_error: Annotated[
        float | None, _option("M", "How far a vehicle with a slot may stray along its path.")
    ] = None,
    latency: Annotated[float | None, _option("S", "How late its commands may arrive.")] = None,
    no_margins: Annotated[
        bool, typer.Option("--no-margins", help="Design as if for perfect vehicles. Unsafe.")
    ] = False,
    median: Median = None,
    calibration: Annotated[Path | None, _option("FILE", "A calibration.json, for signals.")] = None,
) -> None:
    """Declare the flags of every command that designs a control."""


def simulating(
    junction: Junctions = None,
    in_place: InPlace = False,
    human: Humans = None,
    step_length: Annotated[float | None, _option("S", "SUMO's step, for --in-place.")] = None,
    engine: Annotated[str, _option("NAME", "sumo or oracle.")] = "sumo",
    plan: PlanFile = None,
    force: Annotated[
        bool, typer.Option("--force", help="Drive a plan that the checker refuses.")
    ] = False,
    fcd: Annotated[bool, typer.Option("--fcd", help="Write SUMO's fcd.xml at every step.")] = False,
    gui: Gui = False,
    junction_check: Annotated[
        bool, typer.Option("--junction-check/--no-junction-check", help=_CHECK)
    ] = True,
    traci: Annotated[
        bool, typer.Option("--traci", help="Drive SUMO over a socket, not by libsumo.")
    ] = False,
) -> None:
    """Declare the flags that run and compare share."""


SWITCHES = ("out", "gui", "fcd", "junction_check", "traci")
_CONTROL_FIELDS = {
    "max_cycle": "max_cycle_s",
    "objective": "objective",
    "all_red": "all_red_s",
    "max_gap": "max_gap_s",
    "max_green": "max_green",
    "drivers": "drivers",
    "colours": "colours",
    "unit": "unit",
    "batch_size": "batch_size",
    "keep_layout": "keep_layout",
}
_SHARES = ("automated_share", "automated_shares")
_SIGNAL_RULES = {
    "min_green": "min_green_s",
    "yellow": "yellow_s",
    "all_red": "all_red_s",
    "protected_only": "protected_only",
}


def control_of(flags: Mapping[str, Any]) -> "gcc.Control":
    """Make the control that a command's arguments describe."""
    return controls_of([flags["control"]], flags, "--control")[0]


def controls_of(names: Sequence[str], flags: Mapping[str, Any], option: str) -> "list[gcc.Control]":
    """Make several controls. Each takes the flags that apply to it, and `gcc` any ``--plan``."""
    from gcc_sumo.controls import CONTROLS

    names = [name.strip().lower() for name in names]
    for name in names:
        if name not in CONTROLS:
            raise InputError(f"{option} is {name!r}. Choose from: {', '.join(CONTROLS)}.")
    given = {
        field: flag
        for flag, field in _CONTROL_FIELDS.items()
        if flags[flag] is not None and flags[flag] is not False
    }
    planned = flags.get("plan") is not None
    designed = [CONTROLS[name] for name in names if not (planned and name == "gcc")]
    unused = [flag for field, flag in given.items() if not any(hasattr(k, field) for k in designed)]
    has_people = is_in_place(flags) or any(flags.get(x) is not None for x in _SHARES)
    has_signal = has_people or any(hasattr(kind, "drivers") for kind in designed)
    unused = [flag for flag in unused if flag not in _SIGNAL_RULES]
    unused += [] if has_signal else _given_rules(flags)
    if planned and (unused or "gcc" not in names):
        raise InputError("--plan is a finished design. Leave out the flags that design one.")
    if unused:
        shown = unused[0].replace("_", "-")
        raise InputError(f"--{shown} does not apply to {option} {','.join(names)}. Leave it out.")

    def control(kind: "type[gcc.Control]") -> "gcc.Control":
        if kind is gcc.Gcc and planned:
            return gcc.GivenPlan(gcc.load_plan(flags["plan"]))
        options = {field: flags[flag] for field, flag in given.items() if hasattr(kind, field)}
        if kind is gcc.Gcc and "max_cycle_s" in options:
            options.setdefault("objective", "capacity")
        if hasattr(kind, "coordination"):
            options["coordination"] = flags.get("coordination", True)
        return kind(**options)

    return [control(CONTROLS[name]) for name in names]


def _given_rules(flags: Mapping[str, Any]) -> list[str]:
    return [
        flag for flag in _SIGNAL_RULES if flags.get(flag) is not None and flags[flag] is not False
    ]


def _signal_rules(flags: Mapping[str, Any]) -> dict[str, Any]:
    given = {_SIGNAL_RULES[flag]: flags[flag] for flag in _given_rules(flags)}
    return {"signal_rules": gcc.SignalRules(**given)} if given else {}


def site_of(flags: Mapping[str, Any], control: "gcc.Control | None" = None) -> "gcc.Site":
    """Load the site that a command's arguments describe. A given plan brings its profile."""
    options = site_options(flags, [] if control is None else [control])
    options["automated_share"] = flags.get("automated_share")
    return gcc.load_site(flags["source"], scale=flags["scale"], **options)


def site_options(flags: Mapping[str, Any], controls: "Sequence[gcc.Control]") -> dict[str, Any]:
    """Return the keywords of `load_site`, but for the scale."""
    if flags.get("step_length") is not None:
        raise InputError("--step-length is for --in-place. Otherwise the profile sets the step.")
    if flags.get("human"):
        raise InputError("--human is for --in-place. Add that, or leave it out.")
    planned = (control.plan.profile for control in controls if isinstance(control, gcc.GivenPlan))
    return {
        "duration_s": flags.get("duration"),
        "seed": flags.get("seed", 1),
        "profile": flags["profile"] or next(planned, None),
        "junction_id": _one_junction(flags.get("junction")),
        "turn_limit_m_s2": flags.get("turn_limit"),
        "median_m": flags.get("median"),
        "calibration": flags.get("calibration"),
        **_errors(flags),
        **_signal_rules(flags),
    }


def _errors(flags: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "position_error_m": flags.get("position_error"),
        "latency_s": flags.get("latency"),
        "margins": False if flags.get("no_margins") else None,
    }


def is_in_place(flags: Mapping[str, Any]) -> bool:
    """Tell whether a command is for a whole network."""
    return bool(flags.get("in_place")) or is_network_preset(flags["source"])


def in_place_options(flags: Mapping[str, Any]) -> dict[str, Any]:
    """Return the keywords of a run in place, and refuse the flags that do not go with one."""
    if flags["engine"].lower() != "sumo":
        raise InputError(f"--in-place needs --engine sumo, and it is {flags['engine']!r}.")
    return {
        **network_options(flags),
        "human_types": flags["human"] or (),
        "duration_s": flags["duration"],
        "step_length_s": flags["step_length"],
        **{key: flags[key] for key in SWITCHES},
    }


def network_options(flags: Mapping[str, Any]) -> dict[str, Any]:
    """Return the keywords that a design and a run in place share."""
    for flag in ("median", "calibration", "force"):
        if flags.get(flag) is not None and flags[flag] is not False:
            raise InputError(f"--{flag} does not go with --in-place. Leave it out.")
    profile = flags["profile"]
    if any(value is not None for value in _errors(flags).values()):
        from gcc_sumo.model.profile import named_profile

        planned = flags.get("plan") and not profile and gcc.load_plan(flags["plan"]).profile
        profile = (planned or named_profile(profile or "cautious")).with_errors(**_errors(flags))
    return {
        "profile": profile,
        "junction_ids": flags["junction"] or (),
        "seed": flags["seed"],
        "turn_limit_m_s2": flags["turn_limit"],
        **_signal_rules(flags),
    }


def _one_junction(given: str | Sequence[str] | None) -> str | None:
    if given is None or isinstance(given, str):
        return given
    if len(given) > 1:
        raise InputError(f"--junction is given {len(given)} times. Name one, or add --in-place.")
    return given[0] if given else None
