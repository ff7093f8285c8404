"""Work on large arrays strip by strip: on all cores, in the cache, and open to cancelling."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import numpy as np

from ..progress import Progress, silent
from .scratch import editing, empty_like, is_on_disk
from .threads import stay_on_this_thread, thread_count

Result = TypeVar("Result")
#: Some cells of a strip, as rows and columns, and their new values.
Change = tuple[tuple[np.ndarray, np.ndarray], np.ndarray]

STRIP_CELLS = 1 << 18
_CELLS_AT_ONCE = 1 << 23  # over all threads, which bounds their temporaries on many cores
_STRIPS_AHEAD = 3  # for each thread


def strip_height(shape: tuple[int, ...], cells: int = STRIP_CELLS) -> int:
    """The length along the first axis of a strip of about `cells` cells."""
    return max(1, cells // max(1, math.prod(shape[1:])))


def strips_of(shape: tuple[int, ...], cells: int = STRIP_CELLS) -> list[slice]:
    """Those strips, from the first to the last."""
    length, height = shape[0], strip_height(shape, cells)
    return [slice(top, min(top + height, length)) for top in range(0, length, height)]


def panel_cells(like: np.ndarray) -> int:
    """The cells in a strip of an array that is worked on both by rows and by columns.

    On disk they are more, since each row strip is read in one piece per column strip.
    """
    return STRIP_CELLS * (8 if is_on_disk(like) else 1)


def each_strip(
    work: Callable[[slice], Result],
    shape: tuple[int, ...],
    progress: Progress = silent,
    *,
    cells: int = STRIP_CELLS,
) -> Generator[Result, None, None]:
    """`for_strips`, yielding each result in order. The work waits for a slow reader."""
    return _results(work, strips_of(shape, cells), cells, _STRIPS_AHEAD, progress)


def for_strips(
    work: Callable[[slice], Result],
    shape: tuple[int, ...],
    progress: Progress = silent,
    *,
    cells: int = STRIP_CELLS,
) -> list[Result]:
    """Call `work` with each strip of about `cells` cells along the first axis of `shape`."""
    strips = strips_of(shape, cells)
    return list(_results(work, strips, cells, len(strips), progress))


def change_strips(
    values: np.ndarray, work: Callable[[slice], Change], progress: Progress, *, cells: int
) -> None:
    """Make the change that `work` gives for each strip. It may read the strips on either side."""

    def apply(rows: slice, change: Change) -> None:
        with editing(values, rows) as strip:
            strip[change[0]] = change[1]

    # A strip changes only once both neighbours have read it; the first is next to the last.
    waiting: list[tuple[slice, Change]] = []
    for done in each_strip(lambda rows: (rows, work(rows)), values.shape, progress, cells=cells):
        if len(waiting) == 2:
            apply(*waiting.pop())
        waiting.append(done)
    for done in waiting:
        apply(*done)


def _results(
    work: Callable[[slice], Result], strips: list[slice], cells: int, ahead: int, progress: Progress
) -> Generator[Result, None, None]:
    threads = min(thread_count(), max(2, _CELLS_AT_ONCE // cells))
    pool = ThreadPoolExecutor(threads, initializer=stay_on_this_thread)

    def from_pool() -> Iterator[Result]:
        started: deque[Future[Result]] = deque()
        for strip in strips:
            started.append(pool.submit(work, strip))
            if len(started) > ahead * threads:
                yield started.popleft().result()
        while started:
            yield started.popleft().result()

    try:
        results = from_pool() if min(threads, len(strips)) > 1 else map(work, strips)
        for done, result in enumerate(results, 1):
            yield result
            progress(done / len(strips))
    finally:
        pool.shutdown(cancel_futures=True)


def wrapped_rows(array: np.ndarray, start: int, stop: int) -> np.ndarray:
    """Rows of a periodic array, which may lie past either end. Not to be changed."""
    if start >= 0 and stop <= len(array):
        return array[start:stop]
    return array[np.arange(start, stop) % len(array)]


def cellwise(
    formula: Callable[..., np.ndarray], *arrays: np.ndarray, progress: Progress = silent
) -> np.ndarray:
    """`formula(*arrays)` as Float32, without temporaries the size of the arrays."""
    result = empty_like(arrays[0], arrays[0].shape)

    def work(rows: slice) -> None:
        result[rows] = formula(*(array[rows] for array in arrays))

    for_strips(work, result.shape, progress)
    return result


def sample(values: np.ndarray, cells: int = 1 << 18) -> np.ndarray:
    """The finite values among about `cells` evenly spread cells, for quick statistics."""
    step = max(1, math.isqrt(values.size // cells))
    picked = values[::step][:, ::step]
    picked = picked[np.isfinite(picked)]
    if step > 1 and picked.size < cells // 100:  # sparse data can slip between the samples
        count = sum(for_strips(lambda rows: len(_finite(values[rows])), values.shape))
        every = max(1, count // (8 * cells))
        picks = for_strips(lambda rows: _finite(values[rows])[::every].copy(), values.shape)
        return np.concatenate(picks)
    return picked


def row_extremes(values: np.ndarray) -> np.ndarray:
    """[least or greatest, row]; NaN for a row of gaps."""
    ends = for_strips(
        lambda rows: [np.fmin.reduce(values[rows], 1), np.fmax.reduce(values[rows], 1)],
        values.shape,
    )
    return np.hstack(ends)


def _finite(values: np.ndarray) -> np.ndarray:
    return values[np.isfinite(values)]
