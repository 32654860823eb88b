"""Run compiled searches side by side. Their results do not depend on the number of cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

_MOST_THREADS = 4


def in_threads(work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    """Yield the results in order. Work that has not begun is dropped when the caller stops."""
    pool = ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1))
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
