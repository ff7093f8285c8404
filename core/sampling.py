"""A grid's values at points and in polygons, their statistics, and where lines cross polygons.

Columns and rows count from the grid's outer corner: the first cell's centre is (0.5, 0.5).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .grid import Cell, Grid
from .numerics.strips import for_strips, strip_height
from .progress import Progress, silent

_STRIP_CELLS = 1 << 22


def values_at(grid: Grid, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Values between cell centres, by bilinear interpolation. NaN in gaps and off the grid."""
    height, width = grid.shape
    inside = (columns >= 0) & (columns <= width) & (rows >= 0) & (rows <= height)
    x = np.clip(np.where(inside, columns, 0) - 0.5, 0, width - 1)
    y = np.clip(np.where(inside, rows, 0) - 0.5, 0, height - 1)
    inside &= np.isfinite(_pick(grid, np.rint(y), np.rint(x)))
    total, weights = np.zeros(x.shape), np.zeros(x.shape)
    for row, down in ((np.floor(y), 1 - y % 1), (np.ceil(y), y % 1)):
        for column, across in ((np.floor(x), 1 - x % 1), (np.ceil(x), x % 1)):
            corner = _pick(grid, row, column)
            known = np.isfinite(corner)
            total += down * across * np.where(known, corner, 0)
            weights += down * across * known
    return np.divide(total, weights, out=np.full(x.shape, np.nan), where=inside)


def _pick(grid: Grid, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Single cells, strip by strip, since the grid may be on disk."""
    height, picked = strip_height(grid.shape, _STRIP_CELLS), np.empty(rows.shape)
    strips, rows = np.divmod(rows.astype(int), height)
    for strip in np.unique(strips).tolist():
        own = strips == strip
        values = grid.values[strip * height : (strip + 1) * height]
        picked[own] = values[rows[own], columns[own].astype(int)]
    return picked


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
        for row in range(strip.start, strip.stop):
            values = grid.values[row * size : (row + 1) * size]
            known = np.isfinite(values)
            counts[row] = np.add.reduceat(known.sum(axis=0), starts)
            sums = np.add.reduceat(np.where(known, values, 0).sum(axis=0, dtype=float), starts)
            np.divide(sums, counts[row], out=means[row], where=counts[row] > 0)

    for_strips(average, (rows, size * grid.shape[1]), progress)
    (a, b), (c, d) = grid.cell.column_step, grid.cell.row_step
    return Grid(means, Cell((size * a, size * b), (size * c, size * d))), counts


def cells_within(
    grid: Grid, polygons: Sequence[Sequence[np.ndarray]], progress: Progress = silent
) -> np.ndarray:
    """The values of the cells whose centres lie in any of the polygons, gaps left out.

    A polygon is its outline and its holes, each a closed ring of (column, row) pairs. A centre on
    a shared border belongs to one side only. `progress` is only called with 0.
    """
    found = [np.empty(0, grid.values.dtype)]
    edges = [np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings]) for rings in polygons]
    if not edges:
        return found[0]
    corners = np.vstack(edges)[:, :2]
    size = grid.shape[::-1]
    left, top = np.clip(np.floor(corners.min(axis=0)), 0, size).astype(int)
    right, bottom = np.clip(np.ceil(corners.max(axis=0)), 0, size).astype(int)
    height = strip_height(grid.shape, _STRIP_CELLS)
    for start in range(top, bottom, height):
        progress(0)
        window = grid.values[start : min(bottom, start + height)][:, left:right]
        covered = np.zeros((window.shape[0], window.shape[1] + 1), np.int32)
        for polygon in edges:
            rows, columns = _crossings(polygon - (left, start, left, start), window.shape)
            np.add.at(covered, (rows, columns), np.resize([1, -1], len(rows)))
        found.append(window[(covered.cumsum(axis=1)[:, :-1] > 0) & np.isfinite(window)])
    return np.concatenate(found)


def _crossings(edges: np.ndarray, shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """The cells at which rows enter and leave a polygon, in that order."""
    # Every edge runs downward, so that two neighbours round their common border alike.
    x0, y0, x1, y1 = np.where(edges[:, 1:2] > edges[:, 3:], edges[:, [2, 3, 0, 1]], edges).T
    first, last = (np.clip(np.ceil(y - 0.5), 0, shape[0]).astype(int) for y in (y0, y1))
    counts = last - first
    edge = np.repeat(np.arange(len(counts)), counts)
    rows = np.arange(len(edge)) + (first + counts - counts.cumsum())[edge]
    x = x0[edge] + (rows + 0.5 - y0[edge]) * (x1 - x0)[edge] / (y1 - y0)[edge]
    columns = np.clip(np.ceil(x - 0.5), 0, shape[1]).astype(int)
    order = np.lexsort((columns, rows))
    return rows[order], columns[order]


def stretches_within(line: np.ndarray, rings: Sequence[np.ndarray]) -> list[tuple[float, float]]:
    """Where a line of (x, y) pairs runs inside a polygon, counted in vertices from its start."""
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
