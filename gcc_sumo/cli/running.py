"""The commands that design or run one control."""

from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import typer

import gcc_sumo as gcc
from gcc_sumo.cli import options as o
from gcc_sumo.report.console import DESIGN_ROWS, RUN_ROWS, print_summaries
from sumo_kit.errors import InputError
from sumo_kit.terminal import progress_bar

if TYPE_CHECKING:
    from gcc_sumo.tasks.run import Engine


def demo(
    source: o.Source = "four-leg",
    gui: o.Gui = False,
    duration: o.Duration = 240,
    seed: o.Seed = 1,
    out: o.Out = Path("out/gcc-demo"),
) -> None:
    """Run GCC beside a Webster signal on the same arrivals."""
    from gcc_sumo.tasks.demo import PICTURE_FILE, run_demo

    results = run_demo(gcc.load_site(source, duration_s=duration, seed=seed), out, gui=gui)
    _finish([result.summary for result in results], f"Picture: {out / PICTURE_FILE}")


def design(
    source: o.Source,
    out: o.Out,
    control: o.ControlName = "gcc",
    max_cycle: o.MaxCycle = None,
    objective: o.Objective = None,
    all_red: o.AllRed = None,
    max_gap: o.MaxGap = None,
    max_green: o.MaxGreen = None,
    colours: o.Colours = None,
    unit: o.Unit = None,
    batch_size: o.BatchSize = None,
    keep_layout: o.KeepLayout = False,
    duration: o.Duration = None,
    scale: o.Scale = 1.0,
    seed: o.Seed = 1,
    profile: o.ProfileName = None,
    junction: o.JunctionId = None,
    median: o.Median = None,
    calibration: o.CalibrationFile = None,
) -> None:
    """Design a plan or a signal program, and state its reserve capacity and the bounds."""
    chosen = o.control_of(flags := locals())
    site = o.site_of(flags)
    with progress_bar(f"Designing {chosen.name}"):
        result = gcc.design(site, chosen, out=out)
    print_summaries([result.summary], DESIGN_ROWS)
    print(f"Results: {out}")


def run(
    source: o.Source,
    out: o.Out,
    control: o.ControlName = "gcc",
    engine: o.EngineName = "sumo",
    duration: o.Duration = None,
    scale: o.Scale = 1.0,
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
    junction_check: o.JunctionCheck = True,
    traci: o.Traci = False,
    gui: o.Gui = False,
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
    """Simulate one control. Exits with 1 if the run fails a safety check, or is empty."""
    chosen = o.control_of(flags := locals())
    switches = {key: flags[key] for key in ("out", "gui", "fcd", "junction_check", "traci")}
    result: gcc.RunResult | gcc.InPlaceResult
    try:
        if in_place:
            o.refuse_in_place(flags)
            with progress_bar(f"Running {chosen.name} in place") as advance:
                result = gcc.run_in_place(
                    source,
                    chosen,
                    junction_ids=junction or (),
                    human_types=human or (),
                    scale=scale,
                    duration_s=duration,
                    seed=seed,
                    profile=profile,
                    step_length_s=step_length,
                    on_progress=advance,
                    **switches,
                )
        else:
            site, how = o.site_of(flags, chosen), cast("Engine", engine.lower())
            with progress_bar(f"Running {chosen.name}") as advance:
                result = gcc.run(
                    site, chosen, engine=how, force=force, on_progress=advance, **switches
                )
    except gcc.PlanRefusedError as error:
        if plan is None:
            raise
        remedy = "Run it on the scenario.toml written beside it, or design it again."
        raise InputError(f"{plan}: {error}\n{remedy}") from error
    _finish([result.summary], f"Results: {out}\nReport: {out / 'report.html'}")


def _finish(summaries: list[dict[str, Any]], last_line: str) -> None:
    print_summaries(summaries, RUN_ROWS)
    print(last_line)
    if any(summary["failures"] or not summary["vehicles_demanded"] for summary in summaries):
        raise typer.Exit(1)
