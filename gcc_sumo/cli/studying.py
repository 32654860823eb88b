"""The commands that take several designs or runs."""

import re
from typing import Annotated, Any

import typer

import gcc_sumo as gcc
from gcc_sumo.cli import options as o
from gcc_sumo.model.limits import check_range
from gcc_sumo.report.console import CALIBRATION_ROWS, print_frame, print_summaries
from sumo_kit.cli.flags import including
from sumo_kit.errors import InputError
from sumo_kit.terminal import progress_bar


def footprint(
    source: o.Source,
    out: o.Out,
    medians: Annotated[
        str | None, typer.Option(metavar="M,M", help="The medians to try: by default 13, to 250 m.")
    ] = None,
    max_cycle: Annotated[
        float | None, typer.Option(metavar="S", help="Longest cycle: by default 90.")
    ] = None,
    scale: o.Scale = 1.0,
    profile: o.ProfileName = None,
) -> None:
    """Design for capacity at many medians, and draw capacity against footprint."""
    site = o.site_of(locals())
    given: dict[str, Any] = {} if max_cycle is None else {"max_cycle_s": max_cycle}
    try:
        if medians is not None:
            given["medians_m"] = [float(word) for word in re.split(r"[,;\s]+", medians) if word]
    except ValueError as error:
        raise InputError(f"--medians is {medians!r}. Give metres, such as 0,10,20.") from error
    with progress_bar("Designing") as advance:
        result = gcc.search_footprint(site, out=out, on_progress=advance, **given)
    print_frame(result.summary, result.curve)
    print(f"The best design is in {out / result.summary['folder']}")


def calibrate(
    source: o.Source,
    out: o.Out,
    saturation_flow: Annotated[
        float | None, typer.Option(metavar="VEH_H", help="Observed on a through lane, to fit to.")
    ] = None,
    cycles: Annotated[int, typer.Option(metavar="N", help="Greens measured on each lane.")] = 9,
    scale: o.Scale = 1.0,
    seed: o.Seed = 1,
    profile: o.ProfileName = None,
    junction: o.JunctionId = None,
    median: o.Median = None,
) -> None:
    """Measure saturation flow and lost time in SUMO, and time Webster with them."""
    site = o.site_of(locals())
    with progress_bar("Measuring") as advance:
        result = gcc.calibrate(
            site, out=out, saturation_flow_veh_h=saturation_flow, cycles=cycles, on_progress=advance
        )
    print_summaries([result.summary], CALIBRATION_ROWS)
    print(f"Use it with: --calibration {out / 'calibration.json'}")
    if result.summary["failures"]:
        raise typer.Exit(1)


@including(o.designing)
def validate(
    source: o.Source,
    out: o.Out,
    control: o.ControlName = "gcc",
    seeds: Annotated[int, typer.Option(metavar="N", help="Runs, from --seed on.")] = 3,
    saturated: Annotated[
        bool, typer.Option("--saturated", help="Also measure a plan's capacity.")
    ] = False,
    scale: o.Scale = 1.0,
    junction: o.JunctionId = None,
    plan: o.PlanFile = None,
    **shared: Any,
) -> None:
    """Compare SUMO with the oracle and the demanded counts. Exits with 1 if a measure fails."""
    chosen = o.control_of(flags := locals() | shared)
    check_range("--seeds", seeds, 2, 100)
    sites = [o.site_of({**flags, "seed": shared["seed"] + k}, chosen) for k in range(seeds)]
    with progress_bar(f"Validating {chosen.name}") as advance:
        result = gcc.validate(sites, chosen, out=out, saturated=saturated, on_progress=advance)
    print_frame(result.summary, result.measures)
    print("low and high are the 95% limits of SUMO less the reference.")
    print(f"Verdict: {result.summary['verdict']}. Results: {out}")
    if result.summary["verdict"] == "fail":
        raise typer.Exit(1)
