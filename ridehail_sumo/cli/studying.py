"""The commands that take many runs: compare, calibrate, validate and size."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from typer import Exit, Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from ridehail_sumo.planning import SIZING_CYCLE_SHARE
from ridehail_sumo.report import console
from sumo_kit.cli import comparing
from sumo_kit.cli.flags import including
from sumo_kit.sweeps.grid import parse_list
from sumo_kit.terminal import progress_bar


@including(flags.sumo_study, flags.simulation)
def calibrate_command(
    source: flags.Source,
    out: flags.Out,
    seeds: flags.Seeds = 5,
    rounds: Annotated[int, Option(help="The most rounds of solving and driving.")] = 6,
    tolerance: Annotated[float, Option(help="The error of the times that will do.")] = 0.04,
    **shared: Any,
) -> None:
    """Measure trip times in SUMO and solve again, until they hold. Exits with 1 if they do not."""
    summary = _study(ridehail_sumo.calibrate, dict(locals()))
    console.print_calibration(summary, out)
    raise Exit(0 if summary["stable"] else 1)


@including(flags.sumo_study, flags.simulation, flags.reading)
def validate_command(
    source: flags.Source,
    out: flags.Out,
    seeds: flags.Seeds = 10,
    warm_up: flags.WarmUp = 0.0,
    records: Annotated[
        Path | None, Option(help="Trip records to judge the market by, over all its hours.")
    ] = None,
    **shared: Any,
) -> None:
    """Test SUMO against the oracle, or a market against records. Exits with 1 unless all pass."""
    given = dict(locals())
    if records is None:
        summary = _study(ridehail_sumo.validate, given)
        console.print_validation(summary, out)
    else:
        from ridehail_sumo.report.validation_page import measure_rows

        if shared["hours"] == flags.USUAL_HOURS:
            del shared["hours"]
        summary = _study(ridehail_sumo.validate, given)
        console.print_records_validation(summary, measure_rows(summary), out)
    raise Exit(0 if summary["passed"] else 1)


@including(flags.simulation)
def size_command(
    source: flags.Source,
    out: flags.Out,
    max_wait_probability: Annotated[
        float | None, Option(help="Target: the share of riders who find no taxi at once.")
    ] = None,
    max_loss: Annotated[float | None, Option(help="Target: the share who give up.")] = None,
    max_mean_wait: Annotated[float | None, Option(help="Target: seconds to pick-up.")] = None,
    epsilon: Annotated[float, Option(help="Theorem 4's exponent of spare taxis.")] = 0.1,
    cycle_share: Annotated[
        float, Option(help="Share driving empty round all regions.")
    ] = SIZING_CYCLE_SHARE,
    objective: flags.Objective = "revenue",
    seeds: flags.Seeds = 20,
    engine: flags.Engine = "oracle",
    fleet: flags.Fleet = None,
    hours: Annotated[
        float | None, Option(help="Simulated hours. By default 6, or all periods.")
    ] = None,
    warm_up: Annotated[
        float | None, Option(help="Hours left out. By default 3 of those 6.")
    ] = None,
    **shared: Any,
) -> None:
    """Simulate the fleet of Theorem 4, and find the least fleet that meets your targets."""
    summary = _study(ridehail_sumo.size, dict(locals()))
    console.print_sizing(summary, out)


@including(flags.each_run, flags.policy_settings, flags.simulation, flags.reading)
def compare_command(
    source: flags.Source,
    out: flags.Out,
    policies: Annotated[
        str,
        Option(
            "--policies",
            "--policy",
            metavar="A,B",
            help=f"The first is the baseline. {flags.POLICIES}",
        ),
    ] = "none,fluid",
    fleets: Annotated[
        str | None, Option("--fleets", "--fleet", metavar="N,M", help="Numbers of taxis.")
    ] = None,
    scales: Annotated[
        str, Option("--scales", "--scale", metavar="X,Y", help="Multiples of the demand.")
    ] = "1",
    seeds: comparing.Seeds = 5,
    jobs: comparing.Jobs = None,
    scheduler: comparing.Scheduler = None,
    plan: Annotated[Path | None, Option(help="A policy.json to compare too, as `plan`.")] = None,
    split: Annotated[
        bool, Option(help="Run each policy at steady prices too, to split its lead.")
    ] = True,
    **shared: Any,
) -> None:
    """Run policies by fleet size or demand by seeds, on the same riders. Repeat it to resume.

    Exits with 1 if a run cannot be finished.
    """
    given = flags.as_keywords(dict(locals()))
    names = parse_list("--policies", policies, str.lower, "none,fluid")
    chosen: Any = names
    del given["plan"]
    if plan is not None:
        chosen = {name: name for name in names} | {"plan": ridehail_sumo.load_plan(plan)}
    given |= {
        "policies": chosen,
        "fleets": None if fleets is None else parse_list("--fleets", fleets, int, "100,200,400"),
        "scales": parse_list("--scales", scales, float, "0.5,1,1.5"),
    }
    from ridehail_sumo.report.comparison_page import lead_table

    comparing.compare_and_print(
        lambda advance: ridehail_sumo.compare(**given, on_progress=advance), out, lead_table
    )


def _study(study: Callable[..., dict[str, Any]], given: dict[str, Any]) -> dict[str, Any]:
    with progress_bar("Simulating a batch of runs") as on_progress:
        summary = study(**flags.as_keywords(given), on_progress=on_progress)
    print(console.headline(summary))
    return summary
