"""A Dask cluster as a pool.

A Dask worker hands each call to a process of its own, so it may have any number of threads, and
neither a crash of SUMO nor a long step disturbs it.
"""

import contextlib
import queue
import sys
import threading
import warnings
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from importlib.metadata import version
from typing import Any

from sumo_kit import DISTRIBUTION
from sumo_kit.errors import InputError
from sumo_kit.sweeps.fingerprints import code_fingerprint
from sumo_kit.sweeps.serve import Reply
from sumo_kit.sweeps.workers import Call, Pool, WorkerProcess

_CONNECT_S = 10
_IDLE_S = 2.0  # a process waits this long for another call, which then need not import anything
_LOOK_S = 0.5
_PACKAGES = ("gcc_sumo", "ridehail_sumo", "sumo_kit")

# By the software that each has loaded, which may be replaced on disk while a Dask worker lives.
_idle: defaultdict[str, queue.SimpleQueue[WorkerProcess]] = defaultdict(queue.SimpleQueue)


@contextlib.contextmanager
def cluster_pool(address: str, jobs: int | None) -> Iterator[Pool]:
    """Connect to a scheduler. `jobs` limits the calls in progress; by default its threads do."""
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(
            "--scheduler needs Dask. Install this project with its extra: pip install '.[cluster]'"
        ) from error
    try:
        client = Client(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"--scheduler {address}: {error}. Give the address that `dask scheduler` prints."
        ) from error
    with client:
        if not client.nthreads():
            print(f"{address} has no workers yet. The runs wait for some.", file=sys.stderr)
        yield _ClusterPool(client, jobs)


class _ClusterPool:
    def __init__(self, client: Any, jobs: int | None) -> None:
        self._client, self._jobs = client, jobs
        self._software = _software()

    def capacity(self) -> int:
        """Keep a queue at the scheduler, by which an adaptive cluster knows to grow."""
        if self._jobs is not None:
            return self._jobs
        with contextlib.suppress(OSError, RuntimeError):  # a lost scheduler fails the calls
            return 2 * int(sum(self._client.nthreads().values())) + 2
        return 1

    def submit(self, call: Call) -> Future[Reply]:
        answer: Future[Reply] = Future()

        def pass_on(task: Any) -> None:
            try:
                answer.set_result(task.result())
            except BaseException as error:  # a cancelled task raises no Exception
                answer.set_result(_lost(error))

        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                task = self._client.submit(_simulate, list(call), self._software, pure=False)
            task.add_done_callback(pass_on)
        except Exception as error:
            answer.set_result(_lost(error))
        return answer


def _lost(error: BaseException) -> Reply:
    reason = getattr(error, "reason", None) or f"{type(error).__name__}: {error}"
    return Reply(error=f"the cluster lost it ({reason}). Repeat the command to try again.")


def _software() -> str:
    code = f"{DISTRIBUTION} {version(DISTRIBUTION)} (code {code_fingerprint(*_PACKAGES)[:12]})"
    return f"{code} and eclipse-sumo {version('eclipse-sumo')}"


def _simulate(call: list[bytes], wanted: str) -> Reply:
    """Do a call on a Dask worker, and stop it once the client no longer wants it."""
    from distributed import get_worker

    host = get_worker()
    if (own := _software()) != wanted:  # at each call, since a worker may join at any time
        advice = f"Install {wanted} on it, as on this machine, or stop it."
        return Reply(error=f"the Dask worker {host.address} has {own}. {advice}", cause="software")
    task = host.state.tasks[host.get_current_task()]
    try:
        worker = _idle[own].get_nowait()
    except queue.Empty:
        worker = WorkerProcess()
    with ThreadPoolExecutor(1) as thread:
        answer = thread.submit(worker.call, tuple(call))
        while True:
            try:
                reply = answer.result(_LOOK_S)
                break
            except TimeoutError:
                if task.state == "cancelled" or host.status.name in ("closing", "closed"):
                    worker.close()
    if reply.cause != "death":
        _idle[own].put(worker)
        threading.Timer(_IDLE_S, _retire, [own]).start()
    return reply


def _retire(software: str) -> None:
    with contextlib.suppress(queue.Empty):
        _idle[software].get_nowait().close()
