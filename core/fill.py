"""A grid with its gaps filled, as a result of its own."""

from __future__ import annotations

import numpy as np

from . import Grid, Progress, part, silent, tr
from .checks import check_range
from .fourier.extension import extend
from .gaps import blank_beyond, blank_outside
from .numerics.scratch import empty_like
from .numerics.strips import for_strips


def fill_gaps(
    grid: Grid,
    *,
    holes_only: bool = False,
    max_distance: float | None = None,
    progress: Progress = silent,
) -> Grid:
    """The grid, in its own unit, with its gaps filled as the filters fill them.

    The fill is minimum curvature in tension (Smith and Wessel 1990), refined by kriging with the
    grid's own spectrum; `fourier.curvature` and `fourier.kriging` state what each minimizes.
    Measured cells keep their values. `holes_only` leaves the gaps that reach the grid's border, and
    `max_distance` leaves the cells that are more metres than that from any data.
    """
    if max_distance is not None:
        check_range(tr("The distance from data"), max_distance, 0)
    filled = _filled(grid, part(progress, 0, 0.85))
    if holes_only:
        blank_outside(filled, grid, part(progress, 0.85, 0.92))
    if max_distance is not None:
        blank_beyond(filled, grid, max_distance, part(progress, 0.92, 1))
    progress(1.0)
    return grid.with_result(filled)


def _filled(grid: Grid, progress: Progress) -> np.ndarray:
    extension = extend(grid, part(progress, 0, 0.9))
    top, columns = extension.inner[0].start, extension.inner[1]
    down, across = extension.plane.terms(grid)
    filled = empty_like(grid.values, grid.shape)

    def work(rows: slice) -> None:
        own, fill = grid.values[rows], extension.values[top + rows.start : top + rows.stop]
        filled[rows] = np.where(np.isfinite(own), own, fill[:, columns] + down[rows] + across)

    for_strips(work, grid.shape, part(progress, 0.9, 1))
    return filled
