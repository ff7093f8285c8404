"""The cells of a grid over a survey."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tr
from ..checks import check_range
from ..grid import Cell, Grid, read_only
from ..gridding.frame import frame
from ..numerics.libraries import ndimage

_CELL_BYTES = 140


@dataclass(frozen=True, eq=False)
class Cells:
    """The north-up cells that `grid_points` would make, and which of them get a value."""

    #: The centre of the north-west cell.
    west: float
    north: float
    size: float
    wanted: np.ndarray

    @classmethod
    def near(
        cls, x: np.ndarray, y: np.ndarray, size: float, max_distance: float | None = None
    ) -> Cells:
        """Cells of `size` metres, wanted within `max_distance` of one that holds a point."""
        check_range(tr("The distance from data"), max_distance or 0, 0)
        west, north, shape = frame(x, y, size)
        if max_distance is None:
            return cls(west, north, size, np.ones(shape, bool))
        rows, columns = (
            np.clip(np.rint(metres / size), 0, count - 1).astype(np.intp)
            for metres, count in zip((north - y, x - west), shape)
        )
        empty = np.ones(shape, bool)
        empty[rows, columns] = False
        return cls(west, north, size, ndimage.distance_transform_edt(empty) <= max_distance / size)

    @staticmethod
    def bytes_needed(x: np.ndarray, y: np.ndarray, size: float) -> float:
        """About the most memory that these cells take, with the sources' field at them."""
        return _CELL_BYTES * math.prod(frame(x, y, size)[2])

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        """The x and y of the wanted cells."""
        rows, columns = np.nonzero(self.wanted)
        return self.west + self.size * columns, self.north - self.size * rows

    def grid(self, values: np.ndarray) -> Grid:
        """The grid with these values at the `centres`, and gaps elsewhere."""
        filled = np.full(self.wanted.shape, np.nan)
        filled[self.wanted] = values
        return Grid(read_only(filled), Cell.north_up(self.size))
