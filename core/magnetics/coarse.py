"""A coarser copy of a large grid, and the way back to its cells."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Progress, silent
from ..fourier.regional_plane import regional_plane
from ..grid import Cell, Grid, read_only
from ..numerics.libraries import fft
from ..numerics.scratch import empty_like
from ..numerics.strips import for_strips, sample
from ..sampling import counted_block_means

#: The fewest rows and columns of data from which a spectrum or a fit can be had.
LEAST_SPAN = 12
_LEAST_SIDE, _LEAST_CELLS = 16, 200
_FADED_WAVES = 0.7  # the share of a copy's waves that is partly left to the filter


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

    def refined(self, values: np.ndarray) -> Callable[[slice], np.ndarray]:
        """A function that gives some of the grid's rows.

        A cubic alone would mirror the shortest waves, and mirrored waves have another reduction.
        So the cells are halved first.
        """
        (top, left), columns = (own.start for own in self.inner), self.grid.shape[1]
        if self.factor == 1:
            return lambda rows: values[top:, left : left + columns][rows]
        halved = _halved_cells(values).astype(self.grid.values.dtype)
        factor = self.factor / 2

        def rows_of(rows: slice) -> np.ndarray:
            # Along the few coarse rows first, so that the large step reads whole rows.
            first = 2 * top + int(rows.start / factor) - 2
            near = halved[first : 2 * top + int(rows.stop / factor) + 3]
            across = _interpolated(near.T, 2 * left, factor, np.arange(columns)).T.copy()
            return _interpolated(across, 2 * top - first, factor, np.arange(rows.start, rows.stop))

        return rows_of

    def residual(self, model: np.ndarray) -> tuple[Grid, float]:
        """The grid less the model, and its root mean square."""
        grid, rim, refined = self.grid, self.padding, self.refined(model)
        values = empty_like(grid.values, (grid.shape[0] + 2 * rim, grid.shape[1] + 2 * rim))
        if rim:
            values[:rim] = values[-rim:] = 0

        def work(rows: slice) -> float:
            own = grid.values[rows] - refined(rows)
            known = np.where(np.isfinite(own), own, 0) if grid.gap_count else own
            padded = np.pad(known, [(0, 0), (rim, rim)]) if rim else own
            values[rows.start + rim : rows.stop + rim] = padded
            return float(np.sum(known**2))

        mean_square = sum(for_strips(work, grid.shape)) / (grid.values.size - grid.gap_count)
        return Grid(read_only(values), grid.cell), math.sqrt(mean_square)

    def plus(self, model: np.ndarray, detail: Grid, progress: Progress) -> Grid:
        """The model plus a filter of a `residual`, with the grid's gaps."""
        rim, columns, refined = self.padding, self.grid.shape[1], self.refined(model)

        def total(rows: slice) -> np.ndarray:
            own = detail.values[rows.start + rim : rows.stop + rim][:, rim : rim + columns]
            return refined(rows) + own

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


def _halved_cells(values: np.ndarray) -> np.ndarray:
    """By the cosine series, whose end fades so that it does not ring."""
    down, across = (
        np.sin(np.minimum(np.arange(length, 0, -1) / (_FADED_WAVES * length), 1) * np.pi / 2) ** 2
        for length in values.shape
    )
    waves = fft.dctn(values.astype(float)) * np.outer(down, 4 * across)
    return fft.idctn(waves, s=[2 * length for length in values.shape])


def _interpolated(values: np.ndarray, first: int, factor: float, fine: np.ndarray) -> np.ndarray:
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
