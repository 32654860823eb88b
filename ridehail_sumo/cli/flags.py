"""The arguments and flags that several commands share."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from ridehail_sumo.inputs.presets import PRESETS

POLICIES = "fluid (the paper's), adaptive, proportional, static, none (prices only) or flat."
OBJECTIVES = "revenue, welfare or throughput."

Source = Annotated[str, Argument(help=f"A market file, or a preset: {', '.join(PRESETS)}.")]
Out = Annotated[Path, Option(help="The folder for the results.")]
PolicyName = Annotated[str, Option(help=POLICIES)]
Objective = Annotated[str, Option(help=OBJECTIVES)]
Engine = Annotated[str, Option(help="micro or meso (SUMO), or oracle (queueing network).")]
Fleet = Annotated[int | None, Option(help="Number of taxis, if not the market's own.")]
Hours = Annotated[float, Option(help="Simulated hours.")]
WarmUp = Annotated[float, Option(help="Hours at the start to leave out of the figures.")]
Seed = Annotated[int, Option(help="The same seed gives every engine and policy the same people.")]
Seeds = Annotated[int, Option(help="Number of runs to average.")]
Net = Annotated[Path | None, Option(help="Your SUMO network, to put the market on.")]
Taz = Annotated[Path | None, Option(help="Its zones. By default they are clustered.")]
Gui = Annotated[bool, Option("--gui", help="Watch in sumo-gui.")]

_UNITS = {"warm_up": "_hours", "lookahead": "_s", "review": "_s", "max_mean_wait": "_s"}


def simulation(
    seed: Seed = 0,
    net: Net = None,
    taz: Taz = None,
    zones: Annotated[int | None, Option(help="Zones to make, for grid-city with --net.")] = None,
    background: Annotated[Path | None, Option(help="A route file of other traffic.")] = None,
    background_per_hour: Annotated[float, Option(help="Other cars, on random trips.")] = 0.0,
    matching: Annotated[
        str, Option(help="The idle taxi that a rider gets: nearest or longest-idle.")
    ] = "nearest",
) -> None:
    """Declare the flags of every command that simulates."""


def each_run(
    objective: Annotated[str | None, Option(help=f"{OBJECTIVES} By default revenue.")] = None,
    forecast: Annotated[
        str | None, Option(help="The market that the policy believes in, if not SOURCE.")
    ] = None,
    engine: Engine = "micro",
    hours: Hours = 2.0,
    warm_up: WarmUp = 0.0,
    travel_times: Annotated[
        str | None,
        Option(help="For the oracle: exponential, erlang-K, fixed, or a measured_times.json."),
    ] = None,
    gui: Gui = False,
    traci: Annotated[
        bool, Option("--traci", help="Drive SUMO over a socket, in place of libsumo.")
    ] = False,
) -> None:
    """Declare the flags that run and compare share."""


def sumo_study(
    policy: PolicyName = "fluid",
    objective: Objective = "revenue",
    engine: Annotated[str, Option(help="micro or meso.")] = "micro",
    fleet: Fleet = None,
    hours: Hours = 2.0,
) -> None:
    """Declare the flags that calibrate and validate share."""


def policy_settings(
    cycle_share: Annotated[
        float | None,
        Option(help="Share of the fleet that drives empty round all regions. For fluid, 0.01."),
    ] = None,
    lookahead: Annotated[
        float | None,
        Option(help="If no taxi is left idle, seconds before arrival that one may be booked."),
    ] = None,
    review: Annotated[
        float | None,
        Option(help="Seconds between reviews: 120 for adaptive, 600 for proportional."),
    ] = None,
    price_floor: Annotated[
        float | None,
        Option(help="adaptive's least price, over mean willingness to pay. By default 0."),
    ] = None,
    price_cap: Annotated[
        float | None,
        Option(help="adaptive's top price, over mean willingness to pay. By default 3."),
    ] = None,
) -> None:
    """Declare the flags that tune a policy."""


def as_keywords(given: dict[str, Any]) -> dict[str, Any]:
    """Name a command's flags, the shared ones too, as the library's keywords do: with units."""
    every = given | given.get("shared", {})
    return {name + _UNITS.get(name, ""): v for name, v in every.items() if name != "shared"}
