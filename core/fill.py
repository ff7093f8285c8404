"""A grid with its gaps filled, as a result of its own."""

from __future__ import annotations

import math

import numpy as np

from .checks import check_range
from .fourier.extension import extend
from .grid import Grid
from .numerics.libraries import ndimage
from .numerics.strips import cellwise, for_strips
from .progress import Progress, part, silent
from .text import tr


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
    extension = extend(grid, part(progress, 0, 0.8))
    down, across = extension.plane.terms(grid)
    filled = cellwise(
        lambda own, fill, level: np.where(np.isfinite(own), own, fill + level + across),
        grid.values,
        extension.values[extension.inner],
        down,
        progress=part(progress, 0.8, 0.9),
    )
    if holes_only:
        patches, _ = ndimage.label(np.pad(grid.gaps, 1, constant_values=True))
        filled[patches[1:-1, 1:-1] == patches[0, 0]] = np.nan
    if max_distance is not None:
        _blank_beyond(filled, grid, max_distance, part(progress, 0.9, 1))
    progress(1.0)
    return grid.with_result(filled)


def _blank_beyond(filled: np.ndarray, grid: Grid, distance: float, progress: Progress) -> None:
    halo = math.ceil(distance / grid.cell.height)

    def work(rows: slice) -> None:
        top = max(0, rows.start - halo)
        gaps = ~np.isfinite(grid.values[top : rows.stop + halo])
        far = gaps
        if not gaps.all():
            far = (
                ndimage.distance_transform_edt(gaps, (grid.cell.height, grid.cell.width)) > distance
            )
        filled[rows][far[rows.start - top : rows.stop - top]] = np.nan

    for_strips(work, grid.shape, progress, cells=max(1 << 20, halo * grid.shape[1]))
