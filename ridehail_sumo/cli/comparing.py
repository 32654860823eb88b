"""The command that compares policies."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from typer import Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from sumo_kit.cli import comparing as console
from sumo_kit.sweeps.grid import parse_list


def compare(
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
    seeds: console.Seeds = 5,
    jobs: console.Jobs = None,
    scheduler: console.Scheduler = None,
    plan: Annotated[Path | None, Option(help="A policy.json to compare too, as `plan`.")] = None,
    objective: Annotated[str | None, Option(help=f"{flags.OBJECTIVES} By default revenue.")] = None,
    cycle_share: flags.CycleShare = None,
    lookahead: flags.Lookahead = None,
    review: flags.Review = None,
    price_floor: flags.PriceFloor = None,
    price_cap: flags.PriceCap = None,
    forecast: Annotated[str | None, Option(help="The market that the policies believe in.")] = None,
    engine: flags.Engine = "micro",
    hours: flags.Hours = 2.0,
    warm_up: flags.WarmUp = 0.0,
    seed: flags.Seed = 0,
    net: flags.Net = None,
    taz: flags.Taz = None,
    zones: flags.Zones = None,
    background: flags.Background = None,
    background_per_hour: flags.BackgroundRate = 0.0,
    travel_times: Annotated[str | None, Option(help="For the oracle, as for run.")] = None,
    matching: flags.Matching = "nearest",
    gui: flags.Gui = False,
    traci: flags.Traci = False,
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
    console.compare_and_print(
        lambda advance: ridehail_sumo.compare(**given, on_progress=advance), out
    )


COMMANDS: tuple[Callable[..., None], ...] = (compare,)
