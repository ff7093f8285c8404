"""A DEM of any size: read by tiles on demand, with its small voids filled."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import PotfieldError
from ..grid import Grid
from ..numerics.libraries import ndimage, sparse, sparse_linalg
from ..text import tr
from .placement import Placement

#: (rows, columns, stride) to heights in metres, NaN for gaps: one from each square of `stride`
#: cells a side. Rows and columns count those squares.
Reader = Callable[[range, range, int], np.ndarray]

LOWEST_GROUND, HIGHEST_GROUND = -11_500.0, 9_000.0
_TILE, _TILES_KEPT = 512, 64
_VOID_CELLS, _VOID_METRES = (3, 50), 5000.0


class Dem:
    """Heights above sea level. Use it from one thread.

    An enclosed void is filled if it is at most 5 km and 50 cells across, or 3 cells of any size.
    """

    def __init__(self, placement: Placement, read: Reader) -> None:
        self.placement, self.shape = placement, placement.shape
        #: The least height read so far.
        self.lowest_read = math.inf
        self._read = read
        self._tiles: dict[tuple[int, int, int], np.ndarray] = {}
        self._filled: dict[tuple[int, int, int], int] = {}
        self._spacing = placement.spacings(*(np.array([n / 2]) for n in self.shape)).max()

    @classmethod
    def from_grid(cls, grid: Grid) -> Dem:
        """A DEM in memory, on a plane."""
        check_dem_shape(grid.shape)

        def read(rows: range, columns: range, stride: int) -> np.ndarray:
            thinned = grid.values[stride // 2 :: stride, stride // 2 :: stride]
            return thinned[rows.start : rows.stop, columns.start : columns.stop]

        return cls(Placement.flat(grid.shape, grid.cell), read)

    @property
    def filled_cells(self) -> int:
        """How many void cells have been filled so far, at full resolution."""
        return sum(count for (stride, _, _), count in self._filled.items() if stride == 1)

    def window(self, rows: range, columns: range, stride: int = 1) -> np.ndarray:
        """Heights as a `Reader` gives them, and NaN beyond the DEM."""
        heights = np.full((len(rows), len(columns)), np.nan, np.float32)
        for down, into_rows, from_rows in _pieces(rows, self.shape[0] // stride):
            for across, into_columns, from_columns in _pieces(columns, self.shape[1] // stride):
                tile = self._tile(stride, down, across)
                heights[into_rows, into_columns] = tile[from_rows, from_columns]
        return heights

    def cells(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The heights of scattered cells inside the DEM."""
        heights = np.empty(rows.size)
        row, column = rows.ravel(), columns.ravel()
        for members in groups(row // _TILE, column // _TILE):
            tile = self._tile(1, int(row[members[0]]) // _TILE, int(column[members[0]]) // _TILE)
            heights[members] = tile[row[members] % _TILE, column[members] % _TILE]
        return heights.reshape(rows.shape)

    def lowest(self, rows: range, columns: range) -> float:
        """The least height in a window, or infinity if it has none."""
        lowest = math.inf
        for down, _, from_rows in _pieces(rows, self.shape[0]):
            for across, _, from_columns in _pieces(columns, self.shape[1]):
                heights = self._tile(1, down, across)[from_rows, from_columns]
                lowest = float(np.fmin.reduce(heights, axis=None, initial=lowest))
        return lowest

    def around(self, rows: np.ndarray, columns: np.ndarray) -> Corners:
        """The four cell centres round each point."""
        inside = np.isfinite(rows + columns)
        indices, shares = [], []
        for at, length in zip((rows, columns), self.shape):
            inside &= np.abs(at - length / 2) <= length / 2 + 1e-3
        for at, length in zip((rows[inside], columns[inside]), self.shape):
            centred = np.clip(at - 0.5, 0, length - 1)
            nearest = np.rint(centred)
            centred = np.where(np.abs(centred - nearest) < 1e-4, nearest, centred)
            indices.append(np.array([np.floor(centred), np.ceil(centred)], np.intp))
            shares.append(np.array([1 - centred % 1, centred % 1]))
        row, column = indices[0][[0, 0, 1, 1]], indices[1][[0, 1, 0, 1]]
        weights = shares[0][[0, 0, 1, 1]] * shares[1][[0, 1, 0, 1]]
        heights = self.cells(row, column)
        known = np.isfinite(heights)
        # The largest weight is that of the cell which holds the point.
        on_data = (weights * known).max(axis=0) >= weights.max(axis=0) - 1e-6
        inside[inside] = on_data
        weights = (weights * known)[:, on_data]
        heights = np.where(known, heights, 0)[:, on_data]
        return Corners(
            inside, row[:, on_data], column[:, on_data], heights, weights / weights.sum(0)
        )

    def _tile(self, *key: int) -> np.ndarray:
        stride, down, across = key
        tile = self._tiles.pop((stride, down, across), None)
        if tile is None:
            tile = self._load(stride, down, across)
        self._tiles[stride, down, across] = tile
        if len(self._tiles) > _TILES_KEPT:
            del self._tiles[next(iter(self._tiles))]
        return tile

    def _load(self, stride: int, down: int, across: int) -> np.ndarray:
        widest = int(np.clip(_VOID_METRES / self._spacing, *_VOID_CELLS)) // stride
        # With this halo, a void that spans two tiles is seen whole and filled alike in both.
        halo = widest + 1
        rows, columns = (
            range(max(0, index * _TILE - halo), min(length // stride, (index + 1) * _TILE + halo))
            for index, length in zip((down, across), self.shape)
        )
        heights = np.array(self._read(rows, columns, stride), np.float32)
        heights[np.isinf(heights)] = np.nan
        self._check(heights)
        top, left = down * _TILE - rows.start, across * _TILE - columns.start
        own = np.s_[top : top + _TILE, left : left + _TILE]
        self._filled[stride, down, across] = int(_fill_voids(heights, widest)[own].sum())
        return heights[own]

    def _check(self, heights: np.ndarray) -> None:
        wrong = heights[(heights < LOWEST_GROUND) | (heights > HIGHEST_GROUND) | (heights == -9999)]
        # -9999 m is a real depth in a few trenches, but there it has neighbours nearly as deep.
        if np.any((heights > -9999) & (heights < -9500)):
            wrong = wrong[wrong != -9999]
        if wrong.size:
            raise PotfieldError(
                tr(
                    "The DEM holds the value {value:g}, which is no height in metres; if it marks "
                    "gaps, give it as the DEM's gap value, and otherwise convert the DEM to metres."
                ).format(value=wrong[0])
            )
        self.lowest_read = float(np.fmin.reduce(heights, axis=None, initial=self.lowest_read))


@dataclass(frozen=True, eq=False)
class Corners:
    """For the points that a DEM covers, four cells each, as [corner, covered point]."""

    #: One for every point that was asked about.
    covered: np.ndarray
    rows: np.ndarray
    columns: np.ndarray
    heights: np.ndarray
    #: Bilinear, and zero for a gap.
    weights: np.ndarray

    def interpolate(self, values: np.ndarray) -> np.ndarray:
        """The corners' values, interpolated to the covered points."""
        return (self.weights * values).sum(axis=0)

    def scatter(self, values: np.ndarray) -> np.ndarray:
        """The covered points' values among all points, with NaN for the others."""
        result = np.full(self.covered.shape, np.nan)
        result[self.covered] = values
        return result

    blend, spread = interpolate, scatter  # as released, and reached through `Dem.around`


def check_dem_shape(shape: tuple[int, int]) -> None:
    """Refuse a DEM that is a single row or column."""
    if min(shape) < 2:
        raise PotfieldError(
            tr("The DEM has a single row or column; use one that covers the survey's area.")
        )


def groups(rows: np.ndarray, columns: np.ndarray) -> list[np.ndarray]:
    """The indices of the points that share each (row, column)."""
    if not rows.size:
        return []
    key = rows.astype(np.int64) * (int(columns.max()) + 1) + columns
    order = np.argsort(key, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(key[order])) + 1)


def _pieces(wanted: range, length: int) -> Iterator[tuple[int, slice, slice]]:
    """Each tile along an axis, with its share of the window and of itself."""
    start, stop = max(wanted.start, 0), min(wanted.stop, length)
    while start < stop:
        index = start // _TILE
        end = min(stop, (index + 1) * _TILE)
        into = slice(start - wanted.start, end - wanted.start)
        yield index, into, slice(start - index * _TILE, end - index * _TILE)
        start = end


def _fill_voids(heights: np.ndarray, widest: int) -> np.ndarray:
    """Span each small enclosed void with a harmonic surface, in place. Returns where they were."""
    gaps = np.isnan(heights)
    if gaps.all() or not gaps.any():
        return np.zeros_like(gaps)
    labels, _ = ndimage.label(gaps)
    small = [
        all(
            span.start > 0 and span.stop < length and span.stop - span.start <= widest
            for span, length in zip(box, heights.shape)
        )
        for box in ndimage.find_objects(labels)
    ]
    voids = np.array([False, *small])[labels]
    rows, columns = np.nonzero(voids)
    count = len(rows)
    if count:
        number = np.cumsum(voids).reshape(voids.shape) - 1
        beside = rows + np.array([[-1], [1], [0], [0]]), columns + np.array([[0], [0], [-1], [1]])
        unknown = voids[beside]
        pairs = np.nonzero(unknown)[1], number[beside][unknown]
        links = sparse.csc_matrix((np.ones(unknown.sum()), pairs), (count, count))
        rim = np.where(unknown, 0, heights[beside]).sum(axis=0, dtype=float)
        heights[voids] = sparse_linalg.spsolve(
            4 * sparse.identity(count, format="csc") - links, rim
        )
    return voids
