"""Work on large arrays strip by strip: on all cores, in the cache, and open to cancelling."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import numpy as np

from .progress import Progress, silent

Result = TypeVar("Result")

STRIP_CELLS = 1 << 18


def for_strips(
    work: Callable[[slice], Result],
    shape: tuple[int, ...],
    progress: Progress = silent,
    *,
    cells: int = STRIP_CELLS,
) -> list[Result]:
    """Call `work` with each strip of about `cells` cells along the first axis of `shape`."""
    length = shape[0]
    height = max(1, cells // max(1, math.prod(shape[1:])))
    strips = [slice(top, min(top + height, length)) for top in range(0, length, height)]
    if len(strips) == 1:
        results = [work(strips[0])]
        progress(1.0)
        return results
    results = []
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        for result in pool.map(work, strips):
            results.append(result)
            progress(len(results) / len(strips))
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def cellwise(
    formula: Callable[..., np.ndarray], *arrays: np.ndarray, progress: Progress = silent
) -> np.ndarray:
    """`formula(*arrays)` as Float32, without temporaries the size of the arrays."""
    result = np.empty(arrays[0].shape, np.float32)

    def work(rows: slice) -> None:
        result[rows] = formula(*(array[rows] for array in arrays))

    for_strips(work, result.shape, progress)
    return result


def sample(values: np.ndarray, cells: int = 1 << 18) -> np.ndarray:
    """The finite values among about `cells` evenly spread cells, for quick statistics."""
    step = max(1, math.isqrt(values.size // cells))
    picked = values[::step, ::step]
    picked = picked[np.isfinite(picked)]
    if step > 1 and picked.size < cells // 100:  # sparse data can slip between the samples
        return np.concatenate(for_strips(lambda rows: _finite(values[rows]), values.shape))
    return picked


def _finite(values: np.ndarray) -> np.ndarray:
    return values[np.isfinite(values)]
