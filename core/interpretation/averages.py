"""Means over wide neighbourhoods, at a cost that does not grow with their width."""

from __future__ import annotations

import numpy as np

from ..grid import Cell, Grid
from ..numerics.libraries import ndimage
from ..numerics.strips import cellwise, for_strips
from ..progress import Progress, part


def average(
    values: np.ndarray, length: float, cell: Cell, progress: Progress, beyond: str = "reflect"
) -> None:
    """Two running means over `length` metres along each axis, in place.

    `beyond` is scipy's mode for what lies past the border.
    """

    def along(view: np.ndarray, step: float, report: Progress) -> None:
        size = 2 * int(min(length / step, view.shape[1]) / 2) + 1

        def work(rows: slice) -> None:
            once = ndimage.uniform_filter1d(view[rows], size, mode=beyond)
            view[rows] = ndimage.uniform_filter1d(once, size, mode=beyond)

        for_strips(work, view.shape, report)

    along(values, cell.width, part(progress, 0, 0.5))
    along(values.T, cell.height, part(progress, 0.5, 1))


def coverage(grid: Grid, length: float, progress: Progress) -> np.ndarray:
    """The share of each cell's neighbourhood that has data: about a half at the data's border."""
    share = cellwise(np.isfinite, grid.values)
    average(share, length, grid.cell, progress, "constant")
    return share
