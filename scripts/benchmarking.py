"""What the two benchmark scripts share. They run on Linux or macOS."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

Benchmark = Callable[[Path, float], None]
"""Takes a scratch folder, and the share of the full case to run."""


def command_cost(product: str, *arguments: object) -> tuple[float, float]:
    """Run a command in a process of its own, and return its CPU seconds and peak megabytes."""
    program = [sys.executable, "-c", f"from {product}_sumo.cli import main; main()"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([*program, *map(str, arguments)], **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {product}-sumo {' '.join(map(str, arguments))}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return usage.ru_utime + usage.ru_stime, megabytes


def compare_jobs(product: str, folder: Path, *arguments: object) -> None:
    """Time a comparison with one job and with two."""
    seconds = []
    for count in 1, 2:
        started = time.perf_counter()
        command_cost(product, "compare", *arguments, "--jobs", count, "--out", folder / str(count))
        seconds.append(time.perf_counter() - started)
    one, two = seconds
    print(f"one job {one:.1f} s, two {two:.1f} s, ratio {one / two:.2f}", flush=True)


def main(
    description: str | None, benchmarks: Sequence[Benchmark], *, usual: list[str], quick: list[str]
) -> None:
    """Run the benchmarks named on the command line, or else the usual ones."""
    named = {benchmark.__name__: benchmark for benchmark in benchmarks}
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("names", nargs="*", help=", ".join(named))
    parser.add_argument("--quick", action="store_true", help="tiny cases, to try the script")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(named):
        parser.error(f"{min(unknown)} is not one of {', '.join(named)}")
    for name in arguments.names or (quick if arguments.quick else usual):
        with tempfile.TemporaryDirectory() as folder:
            named[name](Path(folder), 0.02 if arguments.quick else 1)
