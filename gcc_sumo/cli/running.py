"""The commands that design or run one control."""

from pathlib import Path
from typing import Any

import typer

import gcc_sumo as gcc
from gcc_sumo.cli import options as o
from gcc_sumo.inputs.network_presets import is_network_preset
from gcc_sumo.report.console import DESIGN_ROWS, RUN_ROWS, print_summaries
from sumo_kit.cli.flags import including
from sumo_kit.errors import InputError
from sumo_kit.terminal import progress_bar


def demo(
    source: o.Source = "four-leg",
    gui: o.Gui = False,
    duration: o.Duration = 240,
    seed: o.Seed = 1,
    out: o.Out = Path("out/gcc-demo"),
) -> None:
    """Run GCC beside a Webster signal on the same arrivals."""
    from gcc_sumo.tasks.demo import PICTURE_FILE, run_demo, run_network_demo

    if is_network_preset(source):
        summaries = [x.summary for x in run_network_demo(source, out, duration, seed, gui=gui)]
        shown = f"Report: {out / 'gcc' / 'report.html'}"
    else:
        site = gcc.load_site(source, duration_s=duration, seed=seed)
        summaries = [x.summary for x in run_demo(site, out, gui=gui)]
        shown = f"Picture: {out / PICTURE_FILE}"
    rival = "webster is the textbook signal. For the best ones, see docs/junctions/rivals.md."
    _finish(summaries, f"{rival}\n{shown}")


@including(o.designing)
def design(
    source: o.Source,
    out: o.Out,
    control: o.ControlName = "gcc",
    scale: o.Scale = 1.0,
    junction: o.Junctions = None,
    in_place: o.InPlace = False,
    **shared: Any,
) -> None:
    """Design a plan or a signal program, and state its reserve capacity and the bounds."""
    chosen = o.control_of(flags := locals() | shared)
    with progress_bar(f"Designing {chosen.name}"):
        if o.is_in_place(flags):
            summary = gcc.design_network(
                source, chosen, out, scale=scale, **o.network_options(flags)
            ).summary
        else:
            summary = gcc.design(o.site_of(flags), chosen, out=out).summary
    print_summaries([summary], DESIGN_ROWS)
    print(f"Results: {out}")


@including(o.simulating, o.designing)
def run(
    source: o.Source,
    out: o.Out,
    control: o.ControlName = "gcc",
    scale: o.Scale = 1.0,
    automated_share: o.AutomatedShare = None,
    **shared: Any,
) -> None:
    """Simulate one control. Exits with 1 if the run fails a safety check, or is empty."""
    chosen = o.control_of(flags := locals() | shared)
    result: gcc.RunResult | gcc.InPlaceResult
    try:
        if o.is_in_place(flags):
            options = o.in_place_options(flags)
            options["automated_share"] = automated_share
            with progress_bar(f"Running {chosen.name} in place") as advance:
                result = gcc.run_in_place(
                    source, chosen, scale=scale, on_progress=advance, **options
                )
        else:
            site, options = o.site_of(flags, chosen), {k: flags[k] for k in ("force", *o.SWITCHES)}
            with progress_bar(f"Running {chosen.name}") as advance:
                engine = flags["engine"].lower()
                result = gcc.run(site, chosen, engine=engine, on_progress=advance, **options)
    except gcc.PlanRefusedError as error:
        if (plan := flags["plan"]) is None:
            raise
        remedy = "Run it on the scenario.toml written beside it, or design it again."
        raise InputError(f"{plan}: {error}\n{remedy}") from error
    _finish([result.summary], f"Results: {out}\nReport: {out / 'report.html'}")


def _finish(summaries: list[dict[str, Any]], last_line: str) -> None:
    print_summaries(summaries, RUN_ROWS)
    print(last_line)
    if any(summary["failures"] or not summary["vehicles_demanded"] for summary in summaries):
        raise typer.Exit(1)
