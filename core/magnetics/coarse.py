"""A coarser copy of a large grid, and the way back to its cells."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Progress, silent
from ..fourier.regional_plane import regional_plane
from ..grid import Cell, Grid, read_only
from ..numerics.scratch import empty_like
from ..numerics.strips import for_strips, sample
from ..sampling import counted_block_means

#: The fewest rows and columns of data from which a spectrum or a fit can be had.
LEAST_SPAN = 12
_LEAST_SIDE, _LEAST_CELLS = 16, 200


def is_sliver(shape: tuple[int, ...], cell: Cell) -> bool:
    """Whether oblong cells leave no wave that fits both ways, and so no radial spectrum."""
    return min(shape[0] * cell.height, shape[1] * cell.width) < 2 * max(cell.width, cell.height)


def can_be_fitted(grid: Grid) -> bool:
    """Whether the grid has enough cells, and anything in them but a plane."""
    if min(grid.shape) < LEAST_SPAN or grid.values.size - grid.gap_count < _LEAST_CELLS:
        return False
    if is_sliver(grid.shape, grid.cell):
        return False
    down, across = regional_plane(grid).terms(grid)

    def peak(rows: slice) -> float:
        residual = np.abs(grid.values[rows] - down[rows] - across)
        return float(np.max(residual, where=np.isfinite(residual), initial=0))

    return max(for_strips(peak, grid.shape)) > 1e-6 * np.abs(sample(grid.values)).max()


def coarsened(grid: Grid, cells: int, progress: Progress = silent) -> tuple[Grid, int]:
    """Means over square blocks, so that about `cells` remain at most, and the blocks' side."""
    factor = min(math.ceil(math.sqrt(grid.values.size / cells)), min(grid.shape) // _LEAST_SIDE)
    return coarsened_by(grid, max(factor, 1), progress), max(factor, 1)


def coarsened_by(grid: Grid, factor: int, progress: Progress = silent) -> Grid:
    """Means over blocks of this side."""
    if factor == 1:
        return grid.with_result(grid.values[:])  # in memory, if it was on disk
    coarse, counts = counted_block_means(grid, factor, np.float64, progress)
    whole = tuple(slice(length // factor) for length in grid.shape)
    counts = counts[whole].astype(np.int32)
    # The mean of a block that is cut by the survey's outline does not belong at its centre.
    usual = np.quantile(counts[counts > 0], 0.25) if counts.any() else 1
    return coarse.with_result(np.where(counts < 0.9 * usual, np.nan, coarse.values[whole]))


@dataclass(frozen=True, eq=False)
class CoarseModel:
    """Takes arrays from the cells of a grid's coarse copy, with a margin, to the grid's own."""

    grid: Grid
    #: Where the copy's cells lie in those arrays.
    inner: tuple[slice, ...]
    factor: int
    #: Cells of zeros round a residual, whose gaps are then zero too.
    padding: int = 0

    def refined(self, values: np.ndarray, rows: slice) -> np.ndarray:
        """Some of the grid's rows, by cubic convolution."""
        (top, left), columns = (own.start for own in self.inner), self.grid.shape[1]
        if self.factor == 1:
            return values[top:, left : left + columns][rows]
        # Along the few coarse rows first, so that the large step reads whole rows.
        first = top + rows.start // self.factor - 2
        near = values[first : top + rows.stop // self.factor + 3].astype(self.grid.values.dtype)
        across = _interpolated(near.T, left, self.factor, np.arange(columns)).T.copy()
        return _interpolated(across, top - first, self.factor, np.arange(rows.start, rows.stop))

    def residual(self, model: np.ndarray) -> tuple[Grid, float]:
        """The grid less the model, and its root mean square."""
        grid, rim = self.grid, self.padding
        values = empty_like(grid.values, (grid.shape[0] + 2 * rim, grid.shape[1] + 2 * rim))
        if rim:
            values[:rim] = values[-rim:] = 0

        def work(rows: slice) -> float:
            own = grid.values[rows] - self.refined(model, rows)
            known = np.where(np.isfinite(own), own, 0) if grid.gap_count else own
            padded = np.pad(known, [(0, 0), (rim, rim)]) if rim else own
            values[rows.start + rim : rows.stop + rim] = padded
            return float(np.sum(known**2))

        mean_square = sum(for_strips(work, grid.shape)) / (grid.values.size - grid.gap_count)
        return Grid(read_only(values), grid.cell), math.sqrt(mean_square)

    def plus(self, model: np.ndarray, detail: Grid, progress: Progress) -> Grid:
        """The model plus a filter of a `residual`, with the grid's gaps."""
        rim, columns = self.padding, self.grid.shape[1]

        def total(rows: slice) -> np.ndarray:
            own = detail.values[rows.start + rim : rows.stop + rim][:, rim : rim + columns]
            return self.refined(model, rows) + own

        return self.on_cells(total, progress)

    def on_cells(self, values_of: Callable[[slice], np.ndarray], progress: Progress) -> Grid:
        """A result with the grid's gaps, from a function that makes some of its rows."""
        grid, result = self.grid, empty_like(self.grid.values, self.grid.shape)

        def work(rows: slice) -> None:
            values = values_of(rows)
            grid.restore_gaps(values, rows)
            result[rows] = values

        for_strips(work, grid.shape, progress)
        return grid.with_result(result)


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
