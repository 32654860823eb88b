"""The commands that read counts and networks, and export results."""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

import gcc_sumo as gcc
from gcc_sumo.cli import options as o
from gcc_sumo.report.console import print_junctions
from sumo_kit.errors import InputError

_MOST_LISTED = 500
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def counts(
    file: Annotated[
        Path, typer.Argument(help="Turning counts, a UTDF file, a GMNS folder or SUMO turn counts.")
    ],
    intersection: Annotated[
        str | None,
        typer.Option("--intersection", "--junction", metavar="ID", help="Its id, or a word of it."),
    ] = None,
    date: Annotated[str | None, typer.Option(metavar="DAY", help="Only this day.")] = None,
    period: Annotated[
        str | None, typer.Option(metavar="FROM-TO", help="Only these hours, such as 06:00-10:00.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Only this sheet.")] = None,
    timing_plan: Annotated[str | None, typer.Option(metavar="ID", help="Of GMNS.")] = None,
    net: Annotated[Path | None, typer.Option(metavar="FILE", help="Of SUMO turn counts.")] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="Of a file that is not Unicode.")
    ] = None,
    assign: Annotated[
        list[str] | None,
        typer.Option(metavar="LABEL=NAME", help="What a label means: WB, WBL, trucks or none."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show the peak hour, volumes, lanes and signal timing that a file holds."""
    from gcc_sumo.inputs.counts.reading import junctions_in, one_of
    from gcc_sumo.inputs.counts.selection import Selection
    from gcc_sumo.model.counts import COUNTS_FORMAT_VERSION
    from gcc_sumo.report.counts_console import print_counts, print_overview

    for pair in assign or ():
        if not re.fullmatch(r".*\w.*=[^=]*\w[^=]*", pair):
            raise InputError(f'--assign is {pair!r}. Write it as "Off-Ramp=WB".')
    selection = Selection(
        date=date,
        period=period,
        sheet=sheet,
        timing_plan=timing_plan,
        net=net,
        encoding=encoding,
        assign=dict(pair.rsplit("=", 1) for pair in assign) if assign else None,
    )
    found = junctions_in(file, selection)
    if intersection is not None or not 1 < len(found) <= _MOST_LISTED:
        one = one_of(found, intersection, file)
        if as_json:
            print(json.dumps(one.to_dict(), indent=2))
        else:
            print_counts(one)
        return
    read, faults = {}, {}
    for key in found:
        try:
            read[key] = one_of(found, key, file)
        except InputError as error:
            faults[key] = str(error)
    if not read:
        raise InputError(next(iter(faults.values())))
    if as_json:
        every = {"intersections": {key: one.to_dict() for key, one in read.items()}}
        print(
            json.dumps(
                {"format_version": COUNTS_FORMAT_VERSION, **every, "faults": faults}, indent=2
            )
        )
    else:
        print_overview(read, faults)


def junctions(
    scenario: Annotated[Path, typer.Argument(help="A .sumocfg.")],
    profile: o.ProfileName = None,
    human: o.Humans = None,
    as_json: AsJson = False,
) -> None:
    """List a network's junctions, and whether each can be controlled in place or why not."""
    summary = gcc.list_junctions(scenario, profile=profile, human_types=human or ()).summary
    if as_json:
        print(json.dumps(summary, indent=2))
    else:
        print_junctions(summary)


def export(
    run_dir: Annotated[Path, typer.Argument(help="The --out folder of a design or a run.")],
    kind: Annotated[
        str, typer.Option("--format", metavar="NAME", help="sumo, gmns, utdf, csv or trj.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the files.")],
) -> None:
    """Write a design or a run for SUMO alone, as GMNS, Synchro UTDF or CSV, or for SSAM."""
    result = gcc.export(run_dir, format=kind, out=out)
    for line in (*result.notes, f"Wrote {len(result.files)} files: {out}"):
        print(line)


COMMANDS: tuple[Callable[..., None], ...] = (counts, junctions, export)
