"""Ctrl-C, a request to terminate and a closed window, which all end work in the same way."""

import contextlib
import signal
import threading
from collections.abc import Callable, Iterator

from sumo_kit.errors import WindowClosedError

INTERRUPTIONS = (KeyboardInterrupt, WindowClosedError)
_SIGNALS = [s for s in signal.Signals if s.name in ("SIGINT", "SIGTERM", "SIGHUP")]


@contextlib.contextmanager
def interruptible() -> Iterator[list[int]]:
    """Treat a request to terminate as Ctrl-C, so that all clean-up runs. Give the signals seen."""
    seen: list[int] = []

    def interrupt(number: int, _: object) -> None:
        seen.append(number)
        raise KeyboardInterrupt

    with _handled_by(interrupt):
        yield seen


@contextlib.contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold those signals back until a short block is through."""
    held: list[int] = []
    try:
        with _handled_by(lambda number, _: held.append(number)):
            yield
    finally:
        if held:
            signal.raise_signal(held[0])


@contextlib.contextmanager
def _handled_by(handler: Callable[[int, object], None]) -> Iterator[None]:
    # A signal that is ignored, as under nohup, stays so. Only the main thread gets signals.
    in_main = threading.current_thread() is threading.main_thread()
    heeded = [s for s in _SIGNALS if in_main and signal.getsignal(s) not in (signal.SIG_IGN, None)]
    before = {number: signal.signal(number, handler) for number in heeded}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)
