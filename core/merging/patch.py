"""One survey on the cells of a mosaic. Positions count cells from the first one's centre."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Grid, PotfieldError, Progress, part, silent
from ..checks import check_filterable
from ..fourier.extension import extend
from ..numerics.libraries import fft, interpolate, ndimage
from ..numerics.strips import for_strips

#: Rows and columns of the mosaic.
Window = tuple[slice, slice]
#: A survey's own rows and columns at those of the mosaic.
Locate = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]

_NODES = 33  # along each side; a projection is smooth, and is interpolated between them
_ON_NODE = 1e-3  # cells
_SPLINE = 5  # its error on a wave of four cells is a tenth of the cubic's


@dataclass(frozen=True, eq=False)
class Patch:
    """A survey's values in a window of the mosaic."""

    #: NaN beyond the outer centres of the survey's own cells.
    values: np.ndarray
    #: Where the survey has cells: half a cell farther out than its values.
    covers: np.ndarray
    window: Window
    #: The size of the survey's own cells, in cells of the mosaic.
    coarseness: float

    def within(self, window: Window) -> np.ndarray:
        """A copy of the values in another window."""
        found = np.full(shape_of(window), np.nan, np.float32)
        shared = common(window, self.window)
        found[inside(shared, window)] = self.values[inside(shared, self.window)]
        return found


def place(grid: Grid, locate: Locate, window: Window, progress: Progress = silent) -> Patch:
    """A survey on the mosaic's cells in `window`, which should hold all of it.

    Values are copied where the cells coincide. Otherwise they are interpolated by a quintic spline,
    after any waves too short for the mosaic's cells are filtered out.
    """
    check_filterable(grid)
    shape = shape_of(window)
    nodes = [np.linspace(-1, length, _NODES) for length in shape]
    mesh = np.meshgrid(*(at + side.start for at, side in zip(nodes, window)), indexing="ij")
    own = np.array(locate(*mesh), float)
    if not np.isfinite(own).all():
        raise PotfieldError(
            "Part of the grid has no place in the merged grid's CRS; choose another CRS."
        )
    # The survey's rows and columns that are crossed in a row, and in a column, of the mosaic.
    rates = np.array(np.gradient(own, *nodes, axis=(1, 2)))[:, :, _NODES // 2, _NODES // 2]
    splines = [interpolate.RectBivariateSpline(*nodes, at) for at in own]

    def positions(rows: slice) -> np.ndarray:
        return np.array([s(np.arange(shape[0])[rows], np.arange(shape[1])) for s in splines])

    coincides = np.allclose(np.abs(rates), np.eye(2), atol=_ON_NODE / max(shape)) and all(
        np.abs(at - np.rint(at)).max() < _ON_NODE
        for at in (positions(slice(0, 1)), positions(slice(-1, None)))
    )
    surface = None if coincides else _surface(grid, rates, part(progress, 0, 0.6))
    known = np.pad(~grid.gaps, 1).view(np.uint8)
    values, covers = np.full(shape, np.nan, np.float32), np.empty(shape, bool)

    def work(rows: slice) -> None:
        at = positions(rows)
        covers[rows] = ndimage.map_coordinates(known, at + 1, order=0)
        if surface is None:
            values[rows][covers[rows]] = grid.values[
                tuple(np.rint(at[:, covers[rows]]).astype(int))
            ]
        else:
            between = ndimage.map_coordinates(known, at + 1, float, order=1) > 1 - _ON_NODE
            values[rows][between] = surface(at[:, between])

    for_strips(work, shape, part(progress, 0.6, 1))
    if np.isnan(values).all():
        raise PotfieldError(
            "No cell of the merged grid lies within the grid's data; use smaller cells."
        )
    return Patch(values, covers, window, 1 / math.sqrt(abs(np.linalg.det(rates))))


def _surface(
    grid: Grid, rates: np.ndarray, progress: Progress
) -> Callable[[np.ndarray], np.ndarray]:
    """The smooth surface through a grid, as a function of its rows and columns."""
    extension = extend(grid, part(progress, 0, 0.8))
    values = extension.values
    if np.hypot(*rates.T).max() > 1.1:
        down, across = fft.fftfreq(len(values))[:, None], fft.rfftfreq(values.shape[1])
        spectrum = fft.rfft2(values)
        for rows, columns in rates:
            # Flat up to 0.4 cycles in a cell of the mosaic, and nil from 0.6 on.
            ramp = np.clip(5 * np.abs(rows * down + columns * across) - 2, 0, 1)
            spectrum *= np.cos(np.pi / 2 * ramp) ** 2
        values = fft.irfft2(spectrum, values.shape)
    progress(0.9)
    weights = ndimage.spline_filter(values, _SPLINE, np.float32)
    corner = np.array([[side.start] for side in extension.inner])
    centre, plane = (np.array(grid.shape)[:, None] - 1) / 2, extension.plane

    def surface(at: np.ndarray) -> np.ndarray:
        east, north = grid.cell.to_ground(*(at - centre)[::-1])
        found = ndimage.map_coordinates(weights, at + corner, order=_SPLINE, prefilter=False)
        return plane.level + plane.east * east + plane.north * north + found

    return surface


def shape_of(window: Window) -> tuple[int, int]:
    """(rows, columns)."""
    return window[0].stop - window[0].start, window[1].stop - window[1].start


def grown(window: Window, cells: float) -> Window:
    """A window with a margin all round."""
    rows, columns = (slice(s.start - math.ceil(cells), s.stop + math.ceil(cells)) for s in window)
    return rows, columns


def common(one: Window, other: Window) -> Window:
    """The cells in both windows, which may be none."""
    starts = [max(a.start, b.start) for a, b in zip(one, other)]
    rows, columns = (
        slice(start, max(start, min(a.stop, b.stop))) for start, a, b in zip(starts, one, other)
    )
    return rows, columns


def inside(window: Window, outer: Window) -> Window:
    """A window counted from the corner of one that holds it."""
    rows, columns = (slice(a.start - b.start, a.stop - b.start) for a, b in zip(window, outer))
    return rows, columns
