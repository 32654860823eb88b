"""The commands that plan and make one run: demo, solve and run."""

from pathlib import Path
from typing import Annotated, Any

from typer import Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from ridehail_sumo.report.console import print_run, print_solution
from sumo_kit.cli.flags import including
from sumo_kit.errors import InputError
from sumo_kit.terminal import progress_bar


def demo_command(
    out: flags.Out = Path("out/ridehail-demo"),
    policy: flags.PolicyName = "fluid",
    engine: flags.Engine = "micro",
    fleet: flags.Fleet = None,
    hours: flags.Hours = 1.0,
    seed: flags.Seed = 0,
    gui: flags.Gui = False,
) -> None:
    """Run the paper's policy in a small made-up city, and check it against the oracle."""
    _run_and_print(dict(locals(), source="grid-city"))


@including(flags.policy_settings)
def solve_command(
    source: flags.Source,
    out: flags.Out,
    objective: flags.Objective = "revenue",
    policy: flags.PolicyName = "fluid",
    fleet: flags.Fleet = None,
    **shared: Any,
) -> None:
    """Find prices, relocation rates and the fluid bound, and write the policy file."""
    options = flags.as_keywords(dict(locals()))
    del options["source"], options["out"], options["fleet"]
    from ridehail_sumo.tasks.solve import write_solution

    market = ridehail_sumo.load_market(source)
    market = market if fleet is None else market.with_fleet(fleet)
    plan = ridehail_sumo.solve(market, **options)
    print_solution(write_solution(source, market, plan, out), market, plan, out)


@including(flags.each_run, flags.policy_settings, flags.simulation, flags.reading)
def run_command(
    source: flags.Source,
    out: flags.Out,
    policy: Annotated[str | None, Option(help=f"{flags.POLICIES} By default fluid.")] = None,
    plan: Annotated[Path | None, Option(help="A policy.json to follow, without solving.")] = None,
    fleet: flags.Fleet = None,
    scale: Annotated[float, Option(help="Multiply the demand by this.")] = 1.0,
    report: Annotated[bool, Option(help="Write report.html and run.png.")] = True,
    **shared: Any,
) -> None:
    """Simulate a fleet under a policy."""
    given = dict(locals())
    if policy and plan:
        raise InputError("--plan already names its policy. Leave out --policy.")
    del given["plan"]
    _run_and_print(given | {"policy": ridehail_sumo.load_plan(plan) if plan else policy or "fluid"})


def _run_and_print(given: dict[str, Any]) -> None:
    with progress_bar("Simulating") as on_progress:
        summary = ridehail_sumo.run(**flags.as_keywords(given), on_progress=on_progress)
    print_run(summary, given["out"])
