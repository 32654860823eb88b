"""The arguments and flags that several commands share."""

from inspect import signature
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from ridehail_sumo.inputs.presets import PRESETS
from sumo_kit.errors import InputError

POLICIES = (
    "fluid (the paper's), adaptive, proportional, lookahead, backpressure, sumo-greedy, static, "
    "none (prices only) or flat."
)
USUAL_HOURS = 2.0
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
Taz = Annotated[Path | None, Option(help="Its zones: a TAZ file, GeoJSON or a shapefile.")]
Gui = Annotated[bool, Option("--gui", help="Watch in sumo-gui.")]

_UNITS = {
    "warm_up": "_hours",
    "lookahead": "_s",
    "review": "_s",
    "horizon": "_s",
    "max_mean_wait": "_s",
}


def simulation(
    seed: Seed = 0,
    net: Net = None,
    taz: Taz = None,
    zones: Annotated[int | None, Option(help="Zones to make, for grid-city with --net.")] = None,
    background: Annotated[Path | None, Option(help="A route file of other traffic.")] = None,
    background_per_hour: Annotated[float, Option(help="Other cars, on random trips.")] = 0.0,
    sumocfg: Annotated[
        Path | None, Option(help="Your scenario, with its roads, traffic, signals and clock.")
    ] = None,
    start: Annotated[str | None, Option(help="The time of day to start at, such as 16:00.")] = None,
    matching: Annotated[
        str, Option(help="The taxi that a rider gets: nearest, longest-idle, across or anywhere.")
    ] = "nearest",
) -> None:
    """Declare the flags of every command that simulates."""


def reading(
    column: Annotated[list[str] | None, Option(help="ROLE=NAME, such as origin=From.")] = None,
    time_zone: Annotated[
        str | None, Option(help="For records in UTC: the city's, such as America/New_York.")
    ] = None,
    time_unit: Annotated[
        str | None, Option(help="seconds, minutes, hours or days, if it is unclear.")
    ] = None,
    encoding: Annotated[str | None, Option(help="A legacy code page, such as cp1252.")] = None,
    decimal: Annotated[str | None, Option(help="point or comma, if it is unclear.")] = None,
    date_order: Annotated[str | None, Option(help="dmy or mdy, if it is unclear.")] = None,
) -> None:
    """Declare the flags that say how trip records are written."""


def each_run(
    objective: Annotated[str | None, Option(help=f"{OBJECTIVES} By default revenue.")] = None,
    forecast: Annotated[
        str | None, Option(help="The market that the policy believes in, if not SOURCE.")
    ] = None,
    engine: Engine = "micro",
    hours: Hours = 2.0,
    warm_up: WarmUp = 0.0,
    replay: Annotated[
        Path | None, Option(help="Trip records to take the requests from: a day for each seed.")
    ] = None,
    date: Annotated[str | None, Option(help="The day to replay, such as 2019-03-25.")] = None,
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
    engine: Annotated[str, Option(help="micro or meso; with --records also oracle.")] = "micro",
    fleet: Fleet = None,
    hours: Hours = USUAL_HOURS,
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
        Option(help="Seconds between reviews of the fleet, such as 120 for adaptive."),
    ] = None,
    price_floor: Annotated[
        float | None,
        Option(help="adaptive's least price, over mean willingness to pay. By default 0."),
    ] = None,
    price_cap: Annotated[
        float | None,
        Option(help="adaptive's top price, over mean willingness to pay. By default 3."),
    ] = None,
    horizon: Annotated[
        float | None, Option(help="Seconds of forecast that lookahead averages. By default 1800.")
    ] = None,
    pressure: Annotated[
        float | None, Option(help="backpressure's weight, in mean fares. By default 1.")
    ] = None,
) -> None:
    """Declare the flags that tune a policy."""


def as_keywords(given: dict[str, Any]) -> dict[str, Any]:
    """Name a command's flags, the shared ones too, as the library's keywords do: with units.

    Those of `reading` that were given go together, under its name.
    """
    every = given | given.get("shared", {})
    dialect = {
        key: value for key in signature(reading).parameters if (value := every.pop(key, None))
    }
    if pairs := [named.partition("=") for named in dialect.pop("column", ())]:
        if odd := [role for role, _, name in pairs if not name]:
            raise InputError(f"--column {odd[0]}: write ROLE=NAME, such as origin=From.")
        dialect["columns"] = {role.strip().lower(): name for role, _, name in pairs}
    keywords = {name + _UNITS.get(name, ""): v for name, v in every.items() if name != "shared"}
    return keywords | ({"reading": dialect} if dialect else {})
