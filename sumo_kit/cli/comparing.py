"""What the two `compare` commands share: flags, and how a comparison is shown."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sumo_kit.terminal import OnProgress, print_table, progress_bar

if TYPE_CHECKING:
    from sumo_kit.pages.page import Table
    from sumo_kit.sweeps.comparison import ComparisonResult

Seeds = Annotated[int, typer.Option(metavar="N", help="Runs of each case, from --seed on.")]
Jobs = Annotated[
    int | None, typer.Option(metavar="N", help="Runs at a time: by default one for each core.")
]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster, and not here.")
]


def compare_and_print(
    compare: Callable[[OnProgress], "ComparisonResult"],
    out: Path,
    more: Callable[["ComparisonResult"], "Table"] | None = None,
) -> None:
    """Print the verdict and the first measure. Exit with 1 if any run failed or was unsafe."""
    from sumo_kit.pages.comparison import first_failures, summary_table

    with progress_bar("Comparing") as advance:
        result = compare(advance)
    summary, table = result.summary, summary_table(result)
    print(summary["verdict"])
    for failure in first_failures(result):
        print(failure)
    print_table(table.header, ([str(cell) for cell in row] for row in table.rows))
    if more and (own := more(result)).rows:
        print_table(own.header, ([str(cell) for cell in row] for row in own.rows))
    for line in (*(finding["text"] for finding in summary["findings"]), *summary["notes"]):
        print(line)
    if summary["runs_resumed"]:
        print(f"{summary['runs_resumed']} of {summary['runs']} runs were in {out} already.")
    print(f"Report: {out / 'report.html'}")
    if result.failures:
        raise typer.Exit(1)
