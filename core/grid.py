"""The grid: values with gaps, and how its cells lie on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .errors import PotfieldError
from .numerics.scratch import is_on_disk
from .numerics.strips import for_strips


@dataclass(frozen=True)
class Cell:
    """The step to the next column and to the next row, each as metres (true east, true north).

    Two steps describe any storage: north-up, south-up, rotated, mirrored, oblong or sheared.
    """

    column_step: tuple[float, float]
    row_step: tuple[float, float]

    def __post_init__(self) -> None:
        if not (math.isfinite(self.area) and self.area > 0):
            raise PotfieldError(
                "The grid's cells have no size on the ground; check its georeferencing."
            )

    @classmethod
    def north_up(cls, width: float, height: float | None = None) -> Cell:
        """Columns run east and rows south, as in most rasters."""
        return cls((width, 0.0), (0.0, -(width if height is None else height)))

    @property
    def width(self) -> float:
        """Metres from one column to the next."""
        return math.hypot(*self.column_step)

    @property
    def height(self) -> float:
        """Metres from one row to the next."""
        return math.hypot(*self.row_step)

    @property
    def area(self) -> float:
        """Square metres."""
        (a, b), (c, d) = self.column_step, self.row_step
        return abs(a * d - b * c)

    def to_ground(self, columns: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Metres east and north for offsets in columns and rows."""
        (a, b), (c, d) = self.column_step, self.row_step
        return a * columns + c * rows, b * columns + d * rows

    def gradient(
        self, per_column: np.ndarray, per_row: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Rates per metre east and north, from rates per column and per row."""
        (east_column, east_row), (north_column, north_row) = self.cells_per_metre
        return (
            east_column * per_column + east_row * per_row,
            north_column * per_column + north_row * per_row,
        )

    def cells_towards(self, azimuth: float) -> list[float]:
        """(columns, rows) crossed in a metre towards an azimuth, in degrees from true north."""
        angle = math.radians(azimuth)
        return np.dot((math.sin(angle), math.cos(angle)), self.cells_per_metre).tolist()

    @property
    def cells_per_metre(self) -> list[list[float]]:
        """(columns, rows) crossed in a metre east, and in a metre north."""
        (a, b), (c, d) = self.column_step, self.row_step
        determinant = float(a * d - b * c)
        return [[float(term) / determinant for term in pair] for pair in ((d, -b), (-c, a))]


@dataclass(frozen=True, eq=False)
class Grid:
    """A read-only 2D array with NaN for gaps, and its `Cell`.

    A writable array is copied, so that later changes to it do not reach the grid. One that is
    read-only is shared.

    >>> grid = Grid(np.zeros((3, 4)), Cell.north_up(50))
    >>> grid.shape, grid.cell.width
    ((3, 4), 50.0)
    """

    values: np.ndarray
    cell: Cell

    def __post_init__(self) -> None:
        if is_on_disk(self.values):
            return
        values = np.asanyarray(self.values)
        if values.ndim != 2:
            raise PotfieldError("A grid needs a 2D array of rows and columns.")
        if values.dtype not in (np.float32, np.float64):
            values = values.astype(np.float64)
        values = np.asarray(np.ma.filled(values, np.nan))
        if values.flags.writeable and np.may_share_memory(values, self.values):
            values = values.copy()
        object.__setattr__(self, "values", read_only(values))

    @property
    def shape(self) -> tuple[int, int]:
        """(rows, columns)."""
        rows, columns = self.values.shape
        return rows, columns

    @property
    def gaps(self) -> np.ndarray:
        """True where there is no value."""
        return ~np.isfinite(self.values)

    @property
    def gap_count(self) -> int:
        """How many cells have no value."""
        return self.values.size - self._coverage[0]

    @property
    def rows_with_data(self) -> np.ndarray:
        """True for each row that has a value."""
        return self._coverage[1]

    @property
    def columns_with_data(self) -> np.ndarray:
        """True for each column that has a value."""
        return self._coverage[2]

    @cached_property
    def _coverage(self) -> tuple[int, np.ndarray, np.ndarray]:
        rows, columns = (np.zeros(length, bool) for length in self.shape)

        def count(strip: slice) -> int:
            known = np.isfinite(self.values[strip])
            rows[strip] = known.any(axis=1)
            columns[known.any(axis=0)] = True
            return int(np.count_nonzero(known))

        return sum(for_strips(count, self.shape)), rows, columns

    def restore_gaps(self, strip: np.ndarray, rows: slice) -> None:
        """Put this grid's gaps into those rows of a result."""
        if self.gap_count:
            np.copyto(strip, np.nan, where=~np.isfinite(self.values[rows]))

    def with_values(self, values: np.ndarray) -> Grid:
        """Other values on the same cells."""
        return replace(self, values=values)

    def with_result(self, values: np.ndarray) -> Grid:
        """`with_values` without the copy, for a new array that nothing will change again."""
        return self.with_values(read_only(values))

    def offsets(self) -> tuple[np.ndarray, np.ndarray]:
        """Metres east and north of the grid's centre, for every cell."""
        rows, columns = (np.arange(n) - (n - 1) / 2 for n in self.shape)
        return self.cell.to_ground(columns[None, :], rows[:, None])


def read_only(values: np.ndarray) -> np.ndarray:
    """A view that a `Grid` takes without a copy."""
    if is_on_disk(values):
        return values
    view = values.view()
    view.flags.writeable = False
    return view
