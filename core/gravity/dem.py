"""A DEM of any size: read by tiles on demand, with its small voids filled."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import Grid, PotfieldError
from .placement import Placement
from .voids import span_voids

#: (rows, columns, stride) to heights in metres, NaN for gaps: one from each square of `stride`
#: cells a side. Rows and columns count those squares.
Reader = Callable[[range, range, int], np.ndarray]

LOWEST_GROUND, HIGHEST_GROUND = -11_500.0, 9_000.0
_TILE, _TILES_KEPT = 512, 64
_VOID_CELLS, _VOID_METRES = (3, 50), 5000.0


class Surface(NamedTuple):
    """Heights on a DEM's cells, as the terrain's sums take them."""

    placement: Placement
    #: As `Dem.window`.
    window: Reader


class Overview(NamedTuple):
    """A sample of a DEM: one height from each square of `stride` cells a side."""

    heights: np.ndarray
    stride: int
    #: The [row, column] of its first square among the DEM's.
    first: np.ndarray

    @property
    def spans(self) -> list[range]:
        """Its rows and columns of squares."""
        return [range(first, first + n) for first, n in zip(self.first, self.heights.shape)]

    def centres(self) -> list[np.ndarray]:
        """The samples' rows and columns on the DEM."""
        rows, columns = self.spans
        return sample_centres(rows, columns, self.stride)

    def nearest(self, rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, ...]:
        """The samples that are nearest to these places on the DEM."""
        return tuple(
            np.clip(at // self.stride - first, 0, length - 1).astype(np.intp)
            for at, first, length in zip((rows, columns), self.first, self.heights.shape)
        )


class Dem:
    """Heights above sea level. Use it from one thread.

    An enclosed void is filled if it is at most 5 km and 50 cells across, or 3 cells of any size.
    The bed of a lake or a glacier does without `fill_voids`, since its voids are islands.
    """

    def __init__(self, placement: Placement, read: Reader, *, fill_voids: bool = True) -> None:
        self.placement, self.shape = placement, placement.shape
        self._read, self._fills_voids = read, fill_voids
        self._tiles: dict[tuple[int, int, int], np.ndarray] = {}
        self._filled: dict[tuple[int, int, int], int] = {}
        self._spacing = placement.spacings(*(np.array([n / 2]) for n in self.shape)).max()

    @classmethod
    def from_grid(cls, grid: Grid, *, fill_voids: bool = True) -> Dem:
        """A DEM in memory, on a plane."""
        check_dem_shape(grid.shape)

        def read(rows: range, columns: range, stride: int) -> np.ndarray:
            thinned = grid.values[stride // 2 :: stride, stride // 2 :: stride]
            return thinned[rows.start : rows.stop, columns.start : columns.stop]

        return cls(Placement.flat(grid.shape, grid.cell), read, fill_voids=fill_voids)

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

    def overview(
        self, rows: np.ndarray, columns: np.ndarray, reach: float, samples: int
    ) -> Overview:
        """About so many samples a side, at most, out to `reach` metres from these places.

        Voids are not filled, and a value that is no height counts as one.
        """
        cells = reach / np.median(self.placement.spacings(rows, columns), axis=1)
        low = np.maximum(np.subtract([rows.min(), columns.min()], cells), 0)
        high = np.minimum(np.add([rows.max(), columns.max()], cells), self.shape)
        stride = 2 ** max(0, math.ceil(math.log2((high - low).max() / samples)))
        stride = min(stride, 2 ** int(math.log2(min(self.shape) / 2)))
        last = np.minimum(high // stride + 1, np.floor_divide(self.shape, stride)).astype(np.intp)
        first = np.maximum(np.minimum(low // stride, last - 2), 0).astype(np.intp)
        read = self._read(range(first[0], last[0]), range(first[1], last[1]), stride)
        heights = np.array(read, np.float32)
        heights[_are_no_heights(heights)] = np.nan
        return Overview(heights, stride, first)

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

    def heights_at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Between the cells' centres; NaN off the DEM."""
        corners = self.around(rows, columns)
        return corners.scatter(corners.interpolate(corners.heights))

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
        widest = widest if self._fills_voids else 0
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
        self._filled[stride, down, across] = int(span_voids(heights, widest)[own].sum())
        return heights[own]

    def _check(self, heights: np.ndarray) -> None:
        wrong = heights[_are_no_heights(heights)]
        if wrong.size:
            raise PotfieldError(
                "The DEM holds the value {value:g}, which is no height in metres; if it marks "
                "gaps, give it as the DEM's gap value, and otherwise convert the DEM to metres.",
                value=wrong[0],
            )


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
            "The DEM has a single row or column; use one that covers the survey's area."
        )


def sample_centres(rows: range, columns: range, stride: int) -> list[np.ndarray]:
    """The rows and columns on the DEM of a window's samples, to broadcast together."""
    spans = (np.array(span) * stride + stride // 2 + 0.5 for span in (rows, columns))
    return list(np.meshgrid(*spans, indexing="ij", sparse=True))


def groups(rows: np.ndarray, columns: np.ndarray) -> list[np.ndarray]:
    """The indices of the points that share each (row, column)."""
    if not rows.size:
        return []
    key = rows.astype(np.int64) * (int(columns.max()) + 1) + columns
    order = np.argsort(key, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(key[order])) + 1)


def _are_no_heights(values: np.ndarray) -> np.ndarray:
    wrong = (values < LOWEST_GROUND) | (values > HIGHEST_GROUND)
    # -9999 m is a real depth in a few trenches, but there it has neighbours nearly as deep.
    has_trench = np.any((values > -9999) & (values < -9500))
    return wrong if has_trench else wrong | (values == -9999)


def _pieces(wanted: range, length: int) -> Iterator[tuple[int, slice, slice]]:
    """Each tile along an axis, with its share of the window and of itself."""
    start, stop = max(wanted.start, 0), min(wanted.stop, length)
    while start < stop:
        index = start // _TILE
        end = min(stop, (index + 1) * _TILE)
        into = slice(start - wanted.start, end - wanted.start)
        yield index, into, slice(start - index * _TILE, end - index * _TILE)
        start = end
