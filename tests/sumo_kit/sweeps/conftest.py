import contextlib
import functools
import time

import psutil
import pytest

from sumo_kit.intervals import ANY_VALUE
from sumo_kit.sweeps.comparison import run_comparison
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.running import Task, Where

COST = (Measure("x", "Cost", "s", possible=ANY_VALUE),)


@pytest.fixture
def sweep(tmp_path):
    """Compare arms by `work(folder, *needed, arm, level, seed)`, which returns a run's figures."""

    def run(
        work,
        *,
        arms=("a", "b"),
        levels=(1,),
        seeds=3,
        study="s",
        key="k",
        needs=None,
        measures=COST,
        **where,
    ):
        grid = Grid(
            arm="arm",
            arms=arms,
            level="scale",
            levels=levels,
            seeds=range(seeds),
            measures=measures,
        )
        cases = [
            {"arm": a, "level": x, "seed": s} for x in levels for s in grid.seeds for a in arms
        ]
        return run_comparison(
            grid,
            [
                Task(
                    **case,
                    key=key,
                    work=functools.partial(work, **case),
                    needs=needs and needs(**case),
                )
                for case in cases
            ],
            out=tmp_path / "out",
            study=study,
            where=Where(**{"jobs": 1} | where),
            about={},
            write_report=lambda folder, result: None,
            on_progress=None,
        )

    return run


@pytest.fixture
def until():
    """Wait for a condition, and fail if it does not come."""

    def wait(condition):
        deadline = time.monotonic() + 60
        while not (value := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.05)
        return value

    return wait


@pytest.fixture
def alive():
    def running(pid):
        with contextlib.suppress(psutil.NoSuchProcess):
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        return False

    return running
