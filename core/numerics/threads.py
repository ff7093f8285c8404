"""How many threads the work may use."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# For each calling thread, since two runs at once may have different limits.
_limit: ContextVar[int | None] = ContextVar("thread_limit", default=None)
_THREADED_FFT_CELLS = 1 << 19  # below it, waking the threads costs more than they save


def thread_count() -> int:
    """All cores, or as many as the caller's limit allows."""
    cores = os.cpu_count() or 1
    return min(cores, _limit.get() or cores)


def fft_workers(cells: int) -> int:
    """The threads for one transform of a whole array."""
    return thread_count() if cells > _THREADED_FFT_CELLS else 1


def stay_on_this_thread() -> None:
    """Keep a worker from starting workers of its own."""
    _limit.set(1)


@contextmanager
def thread_limit(threads: int | None) -> Iterator[None]:
    """Use at most so many threads within the block; None for all cores."""
    token = _limit.set(threads)
    try:
        yield
    finally:
        _limit.reset(token)
