"""The command that compares controls."""

from collections.abc import Callable
from typing import Annotated, Any

import typer

from gcc_sumo.cli import options as o
from sumo_kit.cli import comparing as console
from sumo_kit.sweeps.grid import parse_list


def compare(
    source: o.Source,
    out: o.Out,
    controls: Annotated[
        str | None,
        typer.Option(
            "--controls",
            "--control",
            metavar="A,B",
            help="The first is the baseline. By default webster,gcc, or in place existing,gcc.",
        ),
    ] = None,
    scales: Annotated[
        str, typer.Option("--scales", "--scale", metavar="X,Y", help="Multiples of the demand.")
    ] = "1",
    seeds: console.Seeds = 5,
    warm_up: Annotated[
        float, typer.Option(metavar="S", help="Leave out vehicles that arrive in this first time.")
    ] = 0.0,
    jobs: console.Jobs = None,
    scheduler: console.Scheduler = None,
    engine: o.EngineName = "sumo",
    duration: o.Duration = None,
    seed: o.Seed = 1,
    profile: o.ProfileName = None,
    junction: o.JunctionIds = None,
    in_place: o.InPlace = False,
    human: o.Humans = None,
    step_length: o.StepLength = None,
    median: o.Median = None,
    calibration: o.CalibrationFile = None,
    plan: o.PlanFile = None,
    force: o.Force = False,
    fcd: o.Fcd = False,
    gui: o.Gui = False,
    junction_check: o.JunctionCheck = True,
    traci: o.Traci = False,
    max_cycle: o.MaxCycle = None,
    objective: o.Objective = None,
    all_red: o.AllRed = None,
    max_gap: o.MaxGap = None,
    max_green: o.MaxGreen = None,
    colours: o.Colours = None,
    unit: o.Unit = None,
    batch_size: o.BatchSize = None,
    keep_layout: o.KeepLayout = False,
) -> None:
    """Run controls by demand by seeds, on the same arrivals. Repeat the command to resume.

    Exits with 1 if a run cannot be finished or fails a safety check.
    """
    flags = dict(locals())
    usual = "existing,gcc" if in_place else "webster,gcc"
    names = parse_list("--controls", usual if controls is None else controls, str, usual)
    chosen = o.controls_of(names, flags, "--controls")
    same = ("out", "seeds", "seed", "jobs", "scheduler", "fcd", "gui", "junction_check", "traci")
    options: dict[str, Any] = {name: flags[name] for name in same}
    options |= {"scales": parse_list("--scales", scales, float, "0.5,1,1.5"), "warm_up_s": warm_up}
    study: Callable[..., Any]
    if in_place:
        from gcc_sumo.tasks.compare_in_place import compare_in_place as study

        o.refuse_in_place(flags)
        options |= {"junction_ids": junction or (), "human_types": human or (), "profile": profile}
        options |= {"duration_s": duration, "step_length_s": step_length}
    else:
        from gcc_sumo.tasks.compare import compare as study

        options |= {"engine": engine.lower(), "force": force, **o.site_options(flags, chosen)}
    console.compare_and_print(
        lambda advance: study(source, chosen, on_progress=advance, **options), out
    )


COMMANDS: tuple[Callable[..., None], ...] = (compare,)
