"""The arguments and flags that several commands share."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from ridehail_sumo.constants import PRESETS

POLICIES = "fluid (the paper's), adaptive, proportional, static, none (prices only) or flat."
OBJECTIVES = "revenue, welfare or throughput."

Source = Annotated[str, Argument(help=f"A market file, or a preset: {', '.join(PRESETS)}.")]
Out = Annotated[Path, Option(help="The folder for the results.")]
PolicyName = Annotated[str, Option(help=POLICIES)]
Objective = Annotated[str, Option(help=OBJECTIVES)]
Engine = Annotated[str, Option(help="micro or meso (SUMO), or oracle (queueing network).")]
SumoEngine = Annotated[str, Option(help="micro or meso.")]
Fleet = Annotated[int | None, Option(help="Number of taxis, if not the market's own.")]
Scale = Annotated[float, Option(help="Multiply the demand by this.")]
Hours = Annotated[float, Option(help="Simulated hours.")]
WarmUp = Annotated[float, Option(help="Hours at the start to leave out of the figures.")]
Seed = Annotated[int, Option(help="The same seed gives every engine and policy the same people.")]
Seeds = Annotated[int, Option(help="Number of runs to average.")]
Net = Annotated[Path | None, Option(help="Your SUMO network, to put the market on.")]
Taz = Annotated[Path | None, Option(help="Its zones. By default they are clustered.")]
Zones = Annotated[int | None, Option(help="Zones to make, for grid-city with --net.")]
Background = Annotated[Path | None, Option(help="A route file of other traffic.")]
BackgroundRate = Annotated[float, Option(help="Other cars, on random trips.")]
Matching = Annotated[str, Option(help="The idle taxi that a rider gets: nearest or longest-idle.")]
Gui = Annotated[bool, Option("--gui", help="Watch in sumo-gui.")]
Traci = Annotated[bool, Option("--traci", help="Drive SUMO over a socket, in place of libsumo.")]
CycleShare = Annotated[
    float | None,
    Option(help="Share of the fleet that drives empty round all regions. For fluid, 0.01."),
]
Lookahead = Annotated[
    float | None,
    Option(help="If no taxi is left idle, seconds before arrival that one may be booked."),
]
Review = Annotated[
    float | None, Option(help="Seconds between reviews: 120 for adaptive, 600 for proportional.")
]
PriceFloor = Annotated[
    float | None, Option(help="adaptive's least price, over mean willingness to pay. By default 0.")
]
PriceCap = Annotated[
    float | None, Option(help="adaptive's top price, over mean willingness to pay. By default 3.")
]

_UNITS = {"warm_up": "_hours", "lookahead": "_s", "review": "_s", "max_mean_wait": "_s"}


def as_keywords(given: dict[str, Any]) -> dict[str, Any]:
    """Name a command's flags as the library's keywords do, with their units."""
    return {name + _UNITS.get(name, ""): value for name, value in given.items()}
