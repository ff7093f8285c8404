"""Takes a grid to other cells and back, smoothly enough for its derivatives."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import Progress, silent
from .numerics.libraries import interpolate, ndimage
from .numerics.strips import for_strips

#: Gives arrays of numbers for some rows and columns, such as their places on another grid.
OfCells = Callable[[np.ndarray, np.ndarray], "list[np.ndarray]"]

_ORDER, _MARGIN = 5, 6  # of the spline; cells beyond the data that it feels


def from_lattice(exact: OfCells, shape: tuple[int, int], nodes: int) -> OfCells:
    """A quick stand-in for a smooth function of a grid's cells, from so many nodes a side.

    It takes rising rows and columns, and gives an array of every row by every column.
    """
    axes = [np.linspace(0, max(1, length - 1), nodes) for length in shape]
    splines = [
        interpolate.RectBivariateSpline(*axes, values)
        for values in exact(*np.meshgrid(*axes, indexing="ij"))
    ]
    return lambda rows, columns: [spline(rows, columns) for spline in splines]


def resampled(
    values: np.ndarray,
    shape: tuple[int, int],
    places: OfCells,
    reach: float = 0,
    progress: Progress = silent,
) -> np.ndarray:
    """The values on cells of another `shape`, whose rows and columns among these are `places`.

    A cell is a gap unless it lies on one with a value, or within `reach` cells of one.
    """
    level = np.nanmean(values)
    extended, distance = _extended(np.pad(values - level, _MARGIN, constant_values=np.nan))
    spline = ndimage.spline_filter(extended, _ORDER, np.float64)
    result = np.empty(shape, values.dtype)

    def work(rows: slice) -> None:
        at = np.add(places(np.arange(rows.start, rows.stop), np.arange(shape[1])), _MARGIN)
        found = ndimage.map_coordinates(spline, at, order=_ORDER, prefilter=False) + level
        is_near = ndimage.map_coordinates(distance, at, order=0, cval=np.inf) <= reach
        result[rows] = np.where(is_near, found, np.nan)

    for_strips(work, shape, progress, cells=1 << 16)
    return result


def _extended(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The gaps filled so that the slope goes on from the data, and their cells from any data."""
    gaps = np.isnan(values)
    distance, nearest = ndimage.distance_transform_edt(gaps, return_indices=True)
    edge = nearest[:, gaps]
    mirrored = np.clip(2 * edge - np.nonzero(gaps), 0, np.subtract(values.shape, 1)[:, None])
    filled = values[tuple(nearest)]
    filled[gaps] = 2 * filled[gaps] - filled[tuple(mirrored)]
    return filled, distance.astype(np.float32)
