"""Means over wide neighbourhoods, at a cost that does not grow with their width."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .. import Grid, Progress, part
from ..numerics.libraries import ndimage
from ..numerics.scratch import empty_like
from ..numerics.strips import for_strips, panel_cells, strip_height


def average(
    values: Callable[[slice], np.ndarray],
    grid: Grid,
    length: float,
    progress: Progress,
    beyond: str = "reflect",
) -> np.ndarray:
    """Two running means over `length` metres along each axis. Read it in strips of `panel_cells`.

    `values` gives some rows on the grid's cells. `beyond` is scipy's mode for what lies past them.
    """
    cells, sideways = panel_cells(grid.values), grid.shape[::-1]
    means = empty_like(grid.values, grid.shape, panel=strip_height(sideways, cells))

    def smoothed(lines: np.ndarray, step: float) -> np.ndarray:
        size = 2 * int(min(length / step, lines.shape[1]) / 2) + 1
        once = ndimage.uniform_filter1d(lines, size, output=np.float32, mode=beyond)
        return ndimage.uniform_filter1d(once, size, mode=beyond)

    def along_rows(strip: slice) -> None:
        means[strip] = smoothed(values(strip), grid.cell.width)

    def along_columns(strip: slice) -> None:
        means[:, strip] = smoothed(means[:, strip].T, grid.cell.height).T

    for_strips(along_rows, grid.shape, part(progress, 0, 0.5), cells=cells)
    for_strips(along_columns, sideways, part(progress, 0.5, 1), cells=cells)
    return means


def coverage(grid: Grid, length: float, progress: Progress) -> np.ndarray:
    """The share of each cell's neighbourhood that has data: about a half at the data's border."""
    return average(lambda rows: np.isfinite(grid.values[rows]), grid, length, progress, "constant")
