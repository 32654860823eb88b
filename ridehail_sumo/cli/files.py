"""The commands that read and write other people's files: fit and export."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import ridehail_sumo
from ridehail_sumo.cli import flags
from ridehail_sumo.exporting import EXPORT_FORMATS
from ridehail_sumo.report.console import print_closing, print_fit
from sumo_kit.errors import InputError


def fit_command(
    source: Annotated[Path, Argument(help="Trip records, or an origin-destination matrix.")],
    out: flags.Out,
    zones: Annotated[int | None, Option(help="Merge into this many regions.")] = None,
    zone_lookup: Annotated[Path | None, Option(help="A table of the valid zone ids.")] = None,
    group_by: Annotated[str | None, Option(help="Merge by this column of the lookup.")] = None,
    net: flags.Net = None,
    taz: flags.Taz = None,
    start: Annotated[str | None, Option(help="Time of day to start at, such as 07:00.")] = None,
    end: Annotated[str | None, Option(help="Time of day to end at.")] = None,
    days: Annotated[str, Option(help="all, weekdays or weekends.")] = "all",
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
    column: Annotated[list[str] | None, Option(help="ROLE=NAME, such as origin=From.")] = None,
    encoding: Annotated[str | None, Option(help="A legacy code page, such as cp1252.")] = None,
    decimal: Annotated[str | None, Option(help="point or comma, if it is unclear.")] = None,
    date_order: Annotated[str | None, Option(help="dmy or mdy, if it is unclear.")] = None,
) -> None:
    """Make a market from trip records or a matrix, and say what was dropped and assumed."""
    options = dict(locals())
    pairs = [given.partition("=") for given in options.pop("column") or ()]
    if odd := [role for role, _, name in pairs if not name]:
        raise InputError(f"--column {odd[0]}: write ROLE=NAME, such as origin=From.")
    summary = ridehail_sumo.fit(
        **options, columns={role.strip().lower(): name for role, _, name in pairs}
    )
    print_fit(summary, out)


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
