"""What both command lines share: error reporting, progress bars and tables."""

import contextlib
import io
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NoReturn

import typer
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

from sumo_kit.errors import InputError, SumoError
from sumo_kit.interruption import interruptible

OnProgress = Callable[[float], None]
"""Called with the share of the work that is done, from 0 to 1."""


def new_app(description: str) -> typer.Typer:
    """Make a command line with the project's conventions."""
    return typer.Typer(
        help=description,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )


def run_app(app: typer.Typer) -> None:
    """Run a command line, which ends in one message if it fails or is interrupted.

    Bad input exits with 2, a failure of SUMO with 1, and a signal with 128 plus its number.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):  # a user's name may not exist in the code page
        sys.stdout.reconfigure(errors="backslashreplace")
    with interruptible() as signals:
        try:
            app()
        except BaseException as error:
            # Typer and compiled libraries turn an interruption into other errors.
            if signals:
                _stop("Interrupted.", error, 128 + signals[0])
            if isinstance(error, InputError | SumoError):
                _stop(f"Error: {error}", error, 2 if isinstance(error, InputError) else 1)
            raise


def _stop(message: str, error: BaseException | None, exit_code: int) -> NoReturn:
    while error is not None:
        message = " ".join([message, *getattr(error, "__notes__", ())])
        error = error.__context__
    print(message, file=sys.stderr)
    sys.exit(exit_code)


@contextlib.contextmanager
def progress_bar(label: str) -> Iterator[OnProgress]:
    """Show a progress bar on standard error, and give the function that moves it.

    Where that is no terminal, only the label is printed.
    """
    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
    )
    console = Console(stderr=True)
    if not console.is_terminal:
        print(f"{label}...", file=sys.stderr, flush=True)
        yield lambda share: None
        return
    with Progress(*columns, console=console) as bar:
        task = bar.add_task(label, total=1.0)
        yield lambda share: bar.update(task, completed=share)
        bar.update(task, completed=1.0)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a table whose first column holds labels and whose others hold figures."""
    table = Table()
    for index, title in enumerate(header):
        table.add_column(Text(title), justify="right" if index else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    Console().print(table)
