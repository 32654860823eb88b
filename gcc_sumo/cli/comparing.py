"""The command that compares controls."""

from collections.abc import Callable
from typing import Annotated, Any

import typer

from gcc_sumo.cli import options as o
from sumo_kit.cli import comparing as console
from sumo_kit.cli.flags import including
from sumo_kit.sweeps.grid import parse_list


@including(o.simulating, o.designing)
def compare(
    source: o.Source,
    out: o.Out,
    controls: Annotated[
        str | None,
        typer.Option(
            "--controls",
            "--control",
            metavar="A,B",
            help="The first is the baseline. By default webster,gcc, or in place existing,gcc.",
        ),
    ] = None,
    scales: Annotated[
        str, typer.Option("--scales", "--scale", metavar="X,Y", help="Multiples of the demand.")
    ] = "1",
    automated_shares: Annotated[
        str | None,
        typer.Option(
            "--automated-share",
            "--automated-shares",
            metavar="X,Y",
            help="Shares of vehicles that are automated. Several are the axis, at one scale.",
        ),
    ] = None,
    seeds: console.Seeds = 5,
    warm_up: Annotated[
        float, typer.Option(metavar="S", help="Leave out vehicles that arrive in this first time.")
    ] = 0.0,
    jobs: console.Jobs = None,
    scheduler: console.Scheduler = None,
    **shared: Any,
) -> None:
    """Run controls by demand by seeds, on the same arrivals. Repeat the command to resume.

    Exits with 1 if a run cannot be finished or fails a safety check.
    """
    flags = locals() | shared
    usual = "existing,gcc" if o.is_in_place(flags) else "webster,gcc"
    names = parse_list("--controls", usual if controls is None else controls, str, usual)
    chosen = o.controls_of(names, flags, "--controls")
    options = {name: flags[name] for name in ("seeds", "jobs", "scheduler", *o.SWITCHES)}
    options |= {"scales": parse_list("--scales", scales, float, "0.5,1,1.5"), "warm_up_s": warm_up}
    if automated_shares is not None:
        shares = parse_list("--automated-share", automated_shares, float, "0,0.5,1")
        options["automated_shares"] = shares
    study: Callable[..., Any]
    if o.is_in_place(flags):
        from gcc_sumo.tasks.compare_in_place import compare_in_place as study

        options |= o.in_place_options(flags)
    else:
        from gcc_sumo.tasks.compare import compare as study

        options |= {"engine": flags["engine"].lower(), "force": flags["force"]}
        options |= o.site_options(flags, chosen)
    console.compare_and_print(
        lambda advance: study(source, chosen, on_progress=advance, **options), out
    )


COMMANDS: tuple[Callable[..., None], ...] = (compare,)
