"""The commands that take many runs: calibrate, validate and size."""

from collections.abc import Callable
from typing import Annotated, Any

from typer import Exit, Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from ridehail_sumo.constants import SIZING_CYCLE_SHARE
from ridehail_sumo.report import headline, print_closing, utility_unit
from sumo_kit.terminal import print_table, progress_bar

_ROWS = {
    "travel_times": ("Trip time, min", "{:.2f}", "{:.1%}"),
    "utility_per_vehicle_hour": ("Utility", "{:.2f}", "{:.2f}"),
    "mean_wait_s": ("Mean wait, s", "{:.1f}", "{:.1f}"),
    "loss_share": ("Gave up", "{:.2%}", "{:.2%}"),
    "wait_probability": ("Found no taxi at once", "{:.1%}", "{:.1%}"),
    "empty_share": ("Empty driving", "{:.1%}", "{:.1%}"),
    "occupied_share": ("Taxis occupied", "{:.1%}", "{:.1%}"),
    "fluid_bound": ("Fluid bound", "{:.2f}", "{:.2f}"),
}
_OUTCOMES = {
    "pass": "The model agrees with SUMO.",
    "unsure": "These runs cannot tell whether the model agrees with SUMO. Raise --seeds.",
    "fail": "The model does not agree with SUMO. If the trip times fail, run calibrate.",
}


def calibrate_command(
    source: flags.Source,
    out: flags.Out,
    policy: flags.PolicyName = "fluid",
    objective: flags.Objective = "revenue",
    seeds: flags.Seeds = 5,
    rounds: Annotated[int, Option(help="The most rounds of solving and driving.")] = 6,
    tolerance: Annotated[float, Option(help="The error of the times that will do.")] = 0.04,
    engine: flags.SumoEngine = "micro",
    fleet: flags.Fleet = None,
    hours: flags.Hours = 2.0,
    seed: flags.Seed = 0,
    net: flags.Net = None,
    taz: flags.Taz = None,
    zones: flags.Zones = None,
    background: flags.Background = None,
    background_per_hour: flags.BackgroundRate = 0.0,
    matching: flags.Matching = "nearest",
) -> None:
    """Measure trip times in SUMO and solve again, until they hold. Exits with 1 if they do not."""
    summary = _study(ridehail_sumo.calibrate, dict(locals()))
    columns = {
        "round": ("Round", "{}"),
        "time_error": ("Error of times", "{:.1%}"),
        "chance_error": ("by chance", "{:.1%}"),
        "time_ratio": ("SUMO / model", "{:.3f}"),
        "fluid_bound": ("Fluid bound", "{:.2f}"),
        "utility_per_vehicle_hour": ("Utility", "{:.2f}"),
    }
    rows = [
        [form.format(row[key]) for key, (_, form) in columns.items()] for row in summary["rounds"]
    ]
    print_table([title for title, _ in columns.values()], rows)
    print_closing(summary, f"The calibrated market is {out / 'market.toml'}. Run it without --net.")
    raise Exit(0 if summary["stable"] else 1)


def validate_command(
    source: flags.Source,
    out: flags.Out,
    policy: flags.PolicyName = "fluid",
    objective: flags.Objective = "revenue",
    seeds: flags.Seeds = 10,
    engine: flags.SumoEngine = "micro",
    fleet: flags.Fleet = None,
    hours: flags.Hours = 2.0,
    warm_up: flags.WarmUp = 0.0,
    seed: flags.Seed = 0,
    net: flags.Net = None,
    taz: flags.Taz = None,
    zones: flags.Zones = None,
    background: flags.Background = None,
    background_per_hour: flags.BackgroundRate = 0.0,
    matching: flags.Matching = "nearest",
) -> None:
    """Test SUMO against the oracle and the fluid bound. Exits with 1 unless all measures pass."""
    summary, rows = _study(ridehail_sumo.validate, dict(locals())), []
    for key, found in summary["measures"].items():
        label, level, gap = _ROWS[key]
        limits = " to ".join(gap.format(found["difference"][end]) for end in ("low", "high"))
        levels = (level.format(found[side]) for side in ("sumo", "model"))
        rows.append([label, *levels, limits, gap.format(found["tolerance"]), found["verdict"]])
    print_table(["", "SUMO", "Model", "Difference", "Allowed", "Verdict"], rows)
    print_closing(summary, f"{_OUTCOMES[summary['verdict']]} Results are in {out}.")
    raise Exit(0 if summary["passed"] else 1)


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
    seed: flags.Seed = 0,
    net: flags.Net = None,
    taz: flags.Taz = None,
    zones: flags.Zones = None,
    background: flags.Background = None,
    background_per_hour: flags.BackgroundRate = 0.0,
    matching: flags.Matching = "nearest",
) -> None:
    """Simulate the fleet of Theorem 4, and find the least fleet that meets your targets."""
    summary = _study(ridehail_sumo.size, dict(locals()))
    fleets = {"Theorem 4": summary["theorem_4"], "Least for the targets": summary["least"]}
    fleets = {title: found for title, found in fleets.items() if found}
    rows = [["Taxis", *(f"{found['fleet']:,}" for found in fleets.values())]]
    for key, (label, form, _) in _ROWS.items():
        if key in summary["theorem_4"]:
            spread = ([form.format(v) for v in found[key].values()] for found in fleets.values())
            rows.append([label, *("{} ({} to {})".format(*figures) for figures in spread)])
    print_table(["Mean (95% interval)", *fleets], rows)
    print(f"The plan keeps {summary['busy_taxis']:,.0f} taxis busy.")
    print(f"Utility is in {utility_unit(summary)}.")
    print_closing(
        summary, f"The market and the policy for {summary['fleet']:,} taxis are in {out}."
    )


def _study(study: Callable[..., dict[str, Any]], given: dict[str, Any]) -> dict[str, Any]:
    with progress_bar("Simulating a batch of runs") as on_progress:
        summary = study(**flags.as_keywords(given), on_progress=on_progress)
    print(headline(summary))
    return summary
