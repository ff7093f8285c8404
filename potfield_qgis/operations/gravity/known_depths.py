"""Outcrop and wells, brought to a grid's cells."""

import numpy as np

from ....core import Grid, PotfieldError
from ...common import Log
from ...crs.reprojector import Locator
from ...rasters.zones import cells_within
from ...vectors.reader import VectorSource
from ..surveys.survey import Survey


def outcrop_cells(source: VectorSource, locator: Locator, grid: Grid, log: Log) -> np.ndarray:
    """True for each measured cell whose centre lies in a polygon."""
    shapes = [shape for one in source.features() for shape in locator.polygons(one.geometry())]
    numbers = np.arange(grid.values.size, dtype=float).reshape(grid.shape)
    inside = np.isin(numbers, cells_within(grid.with_result(numbers), shapes, log.progress))
    inside &= ~grid.gaps
    if not inside.any():
        raise _misses_grid(source.name)
    if inside.sum() == grid.values.size - grid.gap_count:
        raise PotfieldError(
            "{name} covers the whole grid, which leaves no basin; select only the polygons of "
            "basement.",
            name=source.name,
        )
    return inside


def well_depths(wells: Survey, locator: Locator, grid: Grid, log: Log) -> np.ndarray:
    """The mean depth in metres of the wells in each measured cell; NaN where there is none."""
    depths = wells.metres(wells.field)
    cells = np.rint(locator.positions(np.column_stack([wells.x, wells.y])))
    used = ((cells >= 0) & (cells < grid.shape)).all(axis=1)
    used[used] = ~grid.gaps[tuple(cells[used].astype(np.intp).T)]
    if not used.any():
        raise _misses_grid(wells.name)
    if not used.all():
        log.warn(
            "{count} of {total} wells are off the grid, and are left out.",
            count=(~used).sum(),
            total=len(used),
        )
    index = np.ravel_multi_index(tuple(cells[used].astype(np.intp).T), grid.shape)
    total, count = (np.bincount(index, own, grid.values.size) for own in (depths[used], None))
    return np.where(count, total / np.maximum(count, 1), np.nan).reshape(grid.shape)


def _misses_grid(name: str) -> PotfieldError:
    return PotfieldError(
        "Nothing of {name} with a depth lies on the grid's cells; check its CRS, its filter and "
        "its field, or leave it out.",
        name=name,
    )
