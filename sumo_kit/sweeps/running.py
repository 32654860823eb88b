"""Do the runs of a comparison that are not on disk yet, and keep each as it finishes."""

import contextlib
import queue
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import cloudpickle

from sumo_kit.errors import InputError
from sumo_kit.interruption import uninterrupted
from sumo_kit.sumo.session import require_display
from sumo_kit.sweeps.cluster import cluster_pool
from sumo_kit.sweeps.grid import Grid
from sumo_kit.sweeps.serve import Reply, unpacked
from sumo_kit.sweeps.store import RunStore
from sumo_kit.sweeps.workers import Call, LocalPool, Pool, usable_cores

MOST_JOBS = 1024


@dataclass(frozen=True, kw_only=True)
class Shared:
    """Work that several runs need, such as a design. It is done once for each `key`."""

    key: str
    work: Callable[[Path], Any]


@dataclass(frozen=True, kw_only=True)
class Task:
    """One run. `key` is the digest of its own inputs, beside those of the whole study.

    `work` is given a folder to write, and what `needs` returned. It returns the run's figures,
    with the failed checks as a list under ``failures``.
    """

    arm: str
    level: float
    seed: int
    key: str
    work: Callable[..., dict[str, Any]]
    needs: Shared | None = None


@dataclass(frozen=True, kw_only=True)
class RunOutcome:
    """A run's figures, or the error that it ended with. `resumed` tells that it was on disk."""

    arm: str
    level: float
    seed: int
    figures: dict[str, Any] = field(default_factory=dict)
    error: str | None = None
    resumed: bool = False


@dataclass(frozen=True, kw_only=True)
class Where:
    """Where runs are done: in `jobs` processes here, or by a Dask `scheduler`."""

    jobs: int | None = None
    scheduler: str | None = None
    gui: bool = False

    def __post_init__(self) -> None:
        if self.jobs is not None and not 1 <= self.jobs <= MOST_JOBS:
            raise InputError(f"--jobs is {self.jobs}. Give a value from 1 to {MOST_JOBS}.")
        if self.gui and self.scheduler is not None:
            raise InputError("--gui cannot show a cluster's runs. Leave out one of the two.")
        if self.gui:
            require_display()

    def pool(self) -> contextlib.AbstractContextManager[Pool]:
        """Open the pool. By default there is a job for each core, or one for the GUI."""
        if self.scheduler is not None:
            return cluster_pool(self.scheduler, self.jobs)
        return contextlib.closing(LocalPool(self.jobs or (1 if self.gui else usable_cores())))


def run_tasks(
    grid: Grid,
    tasks: Iterable[Task],
    store: RunStore,
    where: Where,
    on_ended: Callable[[RunOutcome], None],
) -> list[RunOutcome]:
    """Return how every task ended, in order. If the input suits none, raise that error instead."""
    with where.pool() as pool:
        sweep = _Sweep(grid, iter(tasks), store, pool, on_ended)
        try:
            while sweep.hand_in():
                sweep.take_back()
        except (KeyboardInterrupt, _OtherSoftwareError) as error:
            sweep.save_finished()
            error.add_note("The finished runs are kept. Repeat the command to go on.")
            raise
    if sweep.refused == len(sweep.ended):
        raise InputError(sweep.ended[0].error)
    for run in sweep.ended:
        if run.error is not None:
            store.discard(grid.folder(run.arm, run.level, run.seed))
    return sorted(sweep.ended, key=lambda run: (grid.arms.index(run.arm), run.level, run.seed))


class _OtherSoftwareError(InputError):
    """A worker's software is not this machine's, so no more runs are handed out."""


@dataclass
class _Sweep:
    grid: Grid
    tasks: Iterator[Task]
    store: RunStore
    pool: Pool
    on_ended: Callable[[RunOutcome], None]
    ended: list[RunOutcome] = field(default_factory=list)
    refused: int = 0
    _told: int = 0
    _ready: deque[Task] = field(default_factory=deque)
    _waiting: dict[str, list[Task]] = field(default_factory=dict)
    _shared: dict[str, Reply] = field(default_factory=dict)
    _running: dict[Future[Reply], tuple[Task | Shared, Call, bool]] = field(default_factory=dict)
    _done: queue.SimpleQueue[Future[Reply]] = field(default_factory=queue.SimpleQueue)

    def hand_in(self) -> bool:
        """Fill the pool, and tell whether anything is in it."""
        capacity = self.pool.capacity()
        while len(self._running) < capacity and self._done.empty():
            if (task := self._ready.popleft() if self._ready else next(self.tasks, None)) is None:
                break
            self._start(task)
            self._tell()
        return bool(self._running)

    def take_back(self) -> None:
        """Wait for a call to end. One whose process died gets a second try."""
        future = self._done.get()
        with uninterrupted():
            (work, call, again), reply = self._running.pop(future), future.result()
            if reply.cause == "software":
                raise _OtherSoftwareError(reply.error)
            if reply.cause == "death" and not again:
                self._submit(work, call, again=True)
            elif isinstance(work, Shared):
                self._shared[work.key] = reply
                self._ready += self._waiting.pop(work.key)
            else:
                self._finish(work, reply)
        self._tell()

    @uninterrupted()
    def save_finished(self) -> None:
        """Keep the runs that have come back and are not saved yet."""
        for future, (work, *_) in self._running.items():
            if isinstance(work, Task) and future.done() and future.result().error is None:
                self._finish(work, future.result())

    def _start(self, task: Task) -> None:
        if (figures := self.store.find(self._folder(task), task.key)) is not None:
            self._end(task, figures=figures, resumed=True)
        elif task.needs is None:
            self._submit(task, (cloudpickle.dumps(task.work),))
        elif (needed := self._shared.get(task.needs.key)) is None:
            if task.needs.key not in self._waiting:
                self._submit(task.needs, (cloudpickle.dumps(task.needs.work),))
            self._waiting.setdefault(task.needs.key, []).append(task)
        elif needed.error is None:
            self._submit(task, (cloudpickle.dumps(task.work), needed.value))
        else:
            self._finish(task, needed)

    def _submit(self, work: Task | Shared, call: Call, *, again: bool = False) -> None:
        future = self.pool.submit(call)
        self._running[future] = work, call, again
        future.add_done_callback(self._done.put)

    def _finish(self, task: Task, reply: Reply) -> None:
        if reply.error is not None:
            self.refused += reply.cause == "input"
            self._end(task, error=reply.error)
            return
        figures = unpacked(reply.value)
        self.store.save(self._folder(task), task.key, figures, reply.files)
        self._end(task, figures=figures)

    def _end(self, task: Task, **how: Any) -> None:
        self.ended.append(RunOutcome(arm=task.arm, level=task.level, seed=task.seed, **how))

    def _tell(self) -> None:
        """Call the caller's code, which must not find its signals held back."""
        for run in self.ended[self._told :]:
            self._told += 1
            self.on_ended(run)

    def _folder(self, task: Task) -> str:
        return self.grid.folder(task.arm, task.level, task.seed)
