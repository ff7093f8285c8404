"""A grid's values at points and in blocks, their statistics, and where lines cross polygons.

A position is a row of (row, column), and the first cell's centre is (0, 0).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import Progress, silent
from .grid import Cell, Grid, read_only
from .numerics.libraries import ndimage
from .numerics.strips import for_strips, strip_height

_STRIP_CELLS = 1 << 22


def interpolate(values: np.ndarray, position: np.ndarray) -> np.ndarray:
    """An array at each position, bilinearly; NaN beyond the outer centres and beside gaps."""
    return ndimage.map_coordinates(values, position.T, np.float64, order=1, cval=np.nan)


def values_at(grid: Grid, position: np.ndarray) -> np.ndarray:
    """`interpolate` right up to the outline of the data, for a grid that may be on disk."""
    found, last = np.full(len(position), np.nan), np.subtract(grid.shape, 1)
    inside = np.flatnonzero((np.abs(position - last / 2) <= last / 2 + 0.5).all(axis=1))
    position, height = np.clip(position[inside], 0, last), strip_height(grid.shape, _STRIP_CELLS)
    strips = position[:, 0].astype(int) // height
    for strip in np.unique(strips).tolist():
        values = grid.values[strip * height : (strip + 1) * height + 1]
        known = np.isfinite(values)
        at = position[strips == strip] - (strip * height, 0)
        on_data = known[tuple(np.rint(at).astype(int).T)]
        total, weight = (interpolate(a, at[on_data]) for a in (np.where(known, values, 0), known))
        found[inside[strips == strip][on_data]] = total / weight
    return found


def block_means(grid: Grid, size: int, progress: Progress = silent) -> Grid:
    """The mean of each `size` by `size` block of cells, from the first corner on."""
    return counted_block_means(grid, size, np.float32, progress)[0]


def counted_block_means(
    grid: Grid, size: int, kind: type, progress: Progress = silent
) -> tuple[Grid, np.ndarray]:
    """`block_means` as floats of this `kind`, and how many cells each is the mean of."""
    rows, columns = (-(-length // size) for length in grid.shape)
    means: np.ndarray = np.full((rows, columns), np.nan, kind)
    counts = np.empty((rows, columns), np.min_scalar_type(size * size))
    starts = np.arange(columns) * size

    def average(strip: slice) -> None:
        values = grid.values[strip.start * size : strip.stop * size]
        known, corners = np.isfinite(values), (np.arange(0, len(values), size), starts)
        counts[strip] = own = block_sums(known, *corners)
        sums = block_sums(np.where(known, values, 0), *corners)
        np.divide(sums, own, out=means[strip], where=own > 0)

    for_strips(average, (rows, size * grid.shape[1]), progress)
    (a, b), (c, d) = grid.cell.column_step, grid.cell.row_step
    return Grid(read_only(means), Cell((size * a, size * b), (size * c, size * d))), counts


def stretches_within(line: np.ndarray, rings: Sequence[np.ndarray]) -> list[tuple[float, float]]:
    """Where a line of (x, y) pairs runs inside a polygon, counted in vertices from its start.

    QGIS's intersection gives only one of the passes of a line that doubles back, and no order.
    """
    edges = np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings])
    low, high = edges[:, :2].min(axis=0), edges[:, :2].max(axis=0)
    starts, ends = line[:-1], line[1:]
    near = (np.maximum(starts, ends) >= low) & (np.minimum(starts, ends) <= high)
    found: list[tuple[float, float]] = []
    for index in np.flatnonzero(near.all(axis=1) & (starts != ends).any(axis=1)).tolist():
        step = ends[index] - starts[index]
        one, other = edges[:, :2] - starts[index], edges[:, 2:] - starts[index]
        left, right = (tip[:, 1] * step[0] - tip[:, 0] * step[1] for tip in (one, other))
        cut = (left > 0) != (right > 0)
        share = left[cut] / (left - right)[cut]
        along = ((1 - share) * (one[cut] @ step) + share * (other[cut] @ step)) / (step @ step)
        for enter, leave in (index + np.clip(np.sort(along), 0, 1)).reshape(-1, 2).tolist():
            if leave > enter:
                found.append((enter, leave))
    return joined(found)


def joined(stretches: Sequence[tuple[float, float]], gap: float = 0) -> list[tuple[float, float]]:
    """Stretches in order, with those that overlap or lie within `gap` made one.

    >>> joined([(4, 5), (0, 1), (1, 2)])
    [(0, 2), (4, 5)]
    """
    found: list[tuple[float, float]] = []
    for start, end in sorted(stretches):
        if found and start <= found[-1][1] + gap:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found


class Summary(NamedTuple):
    """The statistics of some values; NaN if there are none."""

    cells: int
    mean: float
    #: The standard deviation of these values, not an estimate for a wider population.
    deviation: float
    minimum: float
    p5: float
    q1: float
    median: float
    q3: float
    p95: float
    maximum: float


def summarize(values: np.ndarray) -> Summary:
    """The statistics of finite values.

    >>> summarize(np.array([1.0, 2.0, 6.0])).median
    2.0
    """
    if not len(values):
        return Summary(0, *[math.nan] * 9)
    values = values.astype(float)
    ranks = np.quantile(values, (0, 0.05, 0.25, 0.5, 0.75, 0.95, 1)).tolist()
    return Summary(len(values), float(values.mean()), float(values.std()), *ranks)


def block_sums(values: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """The sums over the blocks that start at these rows and columns."""
    return np.add.reduceat(np.add.reduceat(values, columns, 1, float), rows)


class Strip:
    """Reads what `at` needs for any position up to `halo` rows from `rows`."""

    def __init__(self, array: np.ndarray, rows: slice, halo: float = 0) -> None:
        # A gap spoils the next row's values too, even where it has no weight.
        self._top = max(0, rows.start - math.ceil(halo) - 1)
        self._values = array[self._top : rows.stop + math.ceil(halo) + 2]

    def at(self, position: np.ndarray) -> np.ndarray:
        """What `interpolate` gives for the whole array."""
        return interpolate(self._values, position - (self._top, 0))
