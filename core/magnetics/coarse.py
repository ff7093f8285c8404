"""A coarser copy of a large grid, and the way back to its cells."""

from __future__ import annotations

import math

import numpy as np

from ..grid import Grid
from ..progress import Progress, silent
from ..sampling import counted_block_means

#: The fewest rows and columns of data from which a spectrum or a layer can be had.
LEAST_SPAN = 12
_LEAST_SIDE = 16


def coarsened(grid: Grid, cells: int, progress: Progress = silent) -> tuple[Grid, int]:
    """Means over square blocks, so that about `cells` remain at most, and the blocks' side."""
    factor = min(math.ceil(math.sqrt(grid.values.size / cells)), min(grid.shape) // _LEAST_SIDE)
    if factor <= 1:
        return grid.with_result(grid.values[:]), 1  # in memory, if it was on disk
    coarse, counts = counted_block_means(grid, factor, np.float64, progress)
    whole = tuple(slice(length // factor) for length in grid.shape)
    counts = counts[whole].astype(np.int32)
    # The mean of a block that is cut by the survey's outline does not belong at its centre.
    usual = np.quantile(counts[counts > 0], 0.25) if counts.any() else 1
    return coarse.with_result(np.where(counts < 0.9 * usual, np.nan, coarse.values[whole])), factor


def refined(
    values: np.ndarray, corner: tuple[int, int], factor: int, rows: slice, columns: int
) -> np.ndarray:
    """Some rows of the fine grid, by cubic convolution of a coarse array that has a margin.

    `corner` is where the coarse grid's first cell lies in `values`.
    """
    if factor == 1:
        return values[corner[0] :, corner[1] : corner[1] + columns][rows]
    down = _interpolated(values, corner[0], factor, np.arange(rows.start, rows.stop))
    return _interpolated(down.T, corner[1], factor, np.arange(columns)).T


def _interpolated(values: np.ndarray, first: int, factor: int, fine: np.ndarray) -> np.ndarray:
    """Keys's cubic along the first axis."""
    position = first + (fine + 0.5) / factor - 0.5
    before = np.floor(position).astype(int)
    t = (position - before).astype(np.float32)[:, None]
    s = 1 - t
    return (
        values[before - 1] * (-0.5 * t * s * s)
        + values[before] * (1 + t * t * (1.5 * t - 2.5))
        + values[before + 1] * (1 + s * s * (1.5 * s - 2.5))
        + values[before + 2] * (-0.5 * s * t * t)
    )


def coarse_copy(grid: Grid, cells: int, progress: Progress) -> tuple[Grid, int]:
    """Block means, with smaller blocks where the data are a thin strip in a wide frame."""
    while True:
        coarse, factor = coarsened(grid, cells, progress)
        span = min(coarse.rows_with_data.sum(), coarse.columns_with_data.sum())
        if factor == 1 or span >= LEAST_SPAN:
            return coarse, factor
        cells *= 4
