"""The commands that read and write other people's files: fit and export."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from ridehail_sumo.exporting import EXPORT_FORMATS
from ridehail_sumo.report.console import print_closing, print_fit
from sumo_kit.cli.flags import including


@including(flags.reading)
def fit_command(
    source: Annotated[list[Path], Argument(help="A matrix, or files or a folder of trip records.")],
    out: flags.Out,
    zones: Annotated[int | None, Option(help="Merge into this many regions.")] = None,
    zone_lookup: Annotated[Path | None, Option(help="A table of the valid zone ids.")] = None,
    zone_shapes: Annotated[Path | None, Option(help="Zones as GeoJSON or a shapefile.")] = None,
    zone_id: Annotated[str | None, Option(help="The shapes' field of zone ids.")] = None,
    shapes_crs: Annotated[str | None, Option(help="Their projection, if they name none.")] = None,
    group_by: Annotated[str | None, Option(help="Merge by this column of the zones.")] = None,
    net: flags.Net = None,
    taz: flags.Taz = None,
    start: Annotated[str | None, Option(help="Time of day to start at, such as 07:00.")] = None,
    end: Annotated[str | None, Option(help="Time of day to end at.")] = None,
    days: Annotated[str, Option(help="all, weekdays or weekends.")] = "all",
    from_date: Annotated[str | None, Option(help="The first day, such as 2019-03-01.")] = None,
    to_date: Annotated[str | None, Option(help="The last day. Later ones can validate.")] = None,
    max_dropped: Annotated[float, Option(help="Stop if more than this share is faulty.")] = 0.5,
    period_min: Annotated[int | None, Option(help="Let demand change this often.")] = None,
    scale: Annotated[float | None, Option(help="Multiply the trips, as for a sample.")] = None,
    fleet: Annotated[int | None, Option(help="Number of taxis.")] = None,
    elasticity: Annotated[float | None, Option(help="% of riders lost to 1% more fare.")] = None,
    pickup_min: Annotated[float | None, Option(help="Minutes of driving to a rider.")] = None,
    speed_kmh: Annotated[float | None, Option(help="For records with no durations.")] = None,
    currency: Annotated[str, Option(help="The name to print after sums of money.")] = "",
    matrix: Annotated[
        str | None, Option(help="The OMX matrix, attribute or column to read.")
    ] = None,
    matrix_hours: Annotated[float | None, Option(help="Hours that a matrix covers.")] = None,
    times: Annotated[Path | None, Option(help="A matrix of travel times, in minutes.")] = None,
    **shared: Any,
) -> None:
    """Make a market from trip records or a matrix, and say what was dropped and assumed."""
    options = flags.as_keywords(dict(locals()))
    reading = {"columns": {}} | options.pop("reading", {})
    print_fit(ridehail_sumo.fit(**options, **reading), out)


def export_command(
    result: Annotated[Path, Argument(help="A folder written by run, solve, calibrate or size.")],
    out: flags.Out,
    formats: Annotated[
        str | None, Option("--format", help=f"Some of {','.join(EXPORT_FORMATS)}. By default all.")
    ] = None,
    hours: Annotated[float | None, Option(help="How much of a plan to export.")] = None,
) -> None:
    """Write prices, demand and empty trips for spreadsheets, SUMO, VISUM, OMX readers and maps."""
    summary = ridehail_sumo.export(result, out, format=formats, hours=hours)
    print(*summary["files"], sep="\n")
    print_closing(summary, f"The {summary['figures']} figures are in {out}.")
