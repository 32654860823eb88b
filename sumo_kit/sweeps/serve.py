"""The program of a worker process: do the calls that come on standard input, one at a time.

It lives only as long as that pipe is open, so it cannot outlive a parent that is killed.
"""

import contextlib
import os
import pickle
import queue
import shutil
import signal
import sys
import tempfile
import threading
import traceback
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, Literal

import cloudpickle

from sumo_kit.errors import InputError, SumoError


@dataclass(frozen=True, kw_only=True)
class Reply:
    """What a call returned, packed, and the files that it wrote; or why it failed."""

    value: bytes = b""
    files: dict[str, bytes] = field(default_factory=dict)
    error: str | None = None
    cause: Literal["input", "run", "death", "software"] = "run"


def unpacked(value: bytes) -> Any:
    """Return the object that a reply's value holds."""
    return pickle.loads(zlib.decompress(value))


def serve(scratch: Path) -> None:
    """Answer calls until standard input closes. Then remove `scratch`, and end."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Solvers, SUMO and users' code print, and none of that may get into the replies.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    calls: queue.SimpleQueue[tuple[bytes, ...]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls, scratch), daemon=True).start()
    while True:
        pickle.dump(_answer(calls.get(), scratch), replies)
        replies.flush()


def _listen(requests: BinaryIO, calls: "queue.SimpleQueue[tuple[bytes, ...]]", own: Path) -> None:
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            calls.put(pickle.load(requests))
    shutil.rmtree(own, ignore_errors=True)
    if sys.platform != "win32":
        os.killpg(os.getpid(), signal.SIGKILL)  # the group includes any SUMO that we started
    os._exit(0)


def _answer(call: tuple[bytes, ...], scratch: Path) -> Reply:
    with tempfile.TemporaryDirectory(dir=scratch) as name:
        folder = Path(name) / "out"
        try:
            returned = pickle.loads(call[0])(folder, *map(unpacked, call[1:]))
            value = zlib.compress(cloudpickle.dumps(returned), 1)  # a design can be 20 MB of arrays
        except InputError as error:
            return Reply(error=str(error), cause="input")
        except SumoError as error:
            return Reply(error=str(error))
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            where = f"{Path(place.filename).name}, line {place.lineno}"
            return Reply(error=f"{type(error).__name__}: {error} ({where})")
        files = (path for path in folder.rglob("*") if path.is_file())
        written = {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
    return Reply(value=value, files=written)
