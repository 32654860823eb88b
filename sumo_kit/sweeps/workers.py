"""Worker processes on this machine.

libsumo holds one simulation a process and may crash it, so every call gets a process to itself.
`multiprocessing` would not do: one death breaks its whole pool, its workers outlive a killed
parent, and it imports a user's script again.
"""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Protocol

from sumo_kit.sweeps.serve import Reply

Call = tuple[bytes, ...]
"""A pickled function, and the values of earlier replies to give it after its folder."""

_POOL_SIZES = ("OMP", "OPENBLAS", "MKL", "NUMEXPR", "RAYON")
_PROGRAM = "import sys, pathlib, sumo_kit.sweeps.serve as s; s.serve(pathlib.Path(sys.argv[1]))"


class Pool(Protocol):
    """Somewhere to do calls."""

    def capacity(self) -> int:
        """Return how many calls to hand in at a time."""

    def submit(self, call: Call) -> Future[Reply]:
        """Start a call."""


class WorkerProcess:
    """One process, in a process group of its own, which Ctrl-C does not reach."""

    def __init__(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="sweep-", ignore_cleanup_errors=True)
        self._log = Path(self._scratch.name) / "worker.log"
        self._closing, self._closed = threading.Lock(), False
        settings = {f"{pool}_NUM_THREADS": "1" for pool in _POOL_SIZES}
        settings |= {"VECLIB_MAXIMUM_THREADS": "1", "TMPDIR": self._scratch.name}
        settings["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
        with self._log.open("ab") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _PROGRAM, self._scratch.name],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env=os.environ | settings,
                start_new_session=True,
            )

    def call(self, call: Call) -> Reply:
        """Do a call. If the process dies, the reply says so, and the worker is closed."""
        requests, replies = self._process.stdin, self._process.stdout
        assert requests is not None
        assert replies is not None
        try:
            os.truncate(self._log, 0)
            pickle.dump(call, requests)
            requests.flush()
            reply: Reply = pickle.load(replies)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            printed = ""
            with contextlib.suppress(OSError):
                printed = self._log.read_text(errors="replace")[-300:].strip()
            self.close()
            died = f"its process died with status {self._process.returncode}"
            return Reply(error=f"{died}, after: {printed}" if printed else died, cause="death")
        return reply

    def close(self) -> None:
        """End the process and any that it started, and remove its files."""
        with self._closing:
            if self._closed:
                return
            self._closed = True
            if sys.platform != "win32":
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.kill()
            self._process.wait()
            for pipe in filter(None, (self._process.stdin, self._process.stdout)):
                with contextlib.suppress(OSError):
                    pipe.close()
            self._scratch.cleanup()


class LocalPool:
    """Starts up to `jobs` workers as they are needed."""

    def __init__(self, jobs: int) -> None:
        self._jobs, self._threads = jobs, ThreadPoolExecutor(jobs)
        self._workers: dict[int, WorkerProcess] = {}  # by the thread that waits on each
        self._lock, self._open = threading.Lock(), True

    def capacity(self) -> int:
        """Keep one call in reserve, so that no worker waits for us to save a result."""
        return self._jobs + 1

    def submit(self, call: Call) -> Future[Reply]:
        """Start a call."""
        return self._threads.submit(self._call, call)

    def _call(self, call: Call) -> Reply:
        thread = threading.get_ident()
        with self._lock:
            if not self._open:
                return Reply(error="it was stopped")
            if thread not in self._workers:
                self._workers[thread] = WorkerProcess()
        reply = self._workers[thread].call(call)
        if reply.cause == "death":
            with self._lock:
                del self._workers[thread]
        return reply

    def close(self) -> None:
        """End all the workers."""
        with self._lock:
            self._open = False
            for worker in self._workers.values():
                worker.close()
        self._threads.shutdown(cancel_futures=True)


def usable_cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
