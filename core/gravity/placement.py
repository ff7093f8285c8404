"""Where a DEM's cells lie in space, whatever its CRS."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .. import Cell
from ..numerics.libraries import interpolate

_KNOTS, _DEGREE = 33, 5


class Placement:
    """A smooth map from rows and columns to Cartesian metres, at height zero.

    Rows and columns count from the outer corner, so the first cell's centre is (0.5, 0.5).
    `locate(rows, columns)` gives x, y and z on a last axis; it is called once, on a few points.
    """

    def __init__(
        self, shape: tuple[int, int], locate: Callable[[np.ndarray, np.ndarray], np.ndarray]
    ) -> None:
        self.shape = shape
        knots = [np.linspace(0.5, length - 0.5, _KNOTS) for length in shape]
        lattice = locate(*np.meshgrid(*knots, indexing="ij"))
        lattice = lattice - lattice[_KNOTS // 2, _KNOTS // 2]
        down = interpolate.make_interp_spline(knots[0], lattice, k=_DEGREE)
        self._row_knots = down.t
        self._across = interpolate.make_interp_spline(
            knots[1], down.c.transpose(1, 0, 2), k=_DEGREE
        )

    @classmethod
    def flat(cls, shape: tuple[int, int], cell: Cell) -> Placement:
        """Equal cells on a plane."""
        return cls(
            shape, lambda rows, columns: np.dstack([*cell.to_ground(columns, rows), 0 * rows])
        )

    def positions(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """[axis, row, column], for every crossing of the rows and columns."""
        return self._evaluate(rows, columns, 0, 0)

    def steps(self, rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The vectors to the next row and to the next column, laid out like `positions`."""
        return self._evaluate(rows, columns, 1, 0), self._evaluate(rows, columns, 0, 1)

    def spacings(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Metres between rows and between columns, [axis, sample], over the points' bounds."""
        down, across = self.steps(*(np.linspace(at.min(), at.max(), 5) for at in (rows, columns)))
        lengths = np.linalg.norm([across, down], axis=1)
        return (cell_areas(down, across) / np.maximum(lengths, 1e-9)).reshape(2, -1)

    def _evaluate(
        self, rows: np.ndarray, columns: np.ndarray, down: int, across: int
    ) -> np.ndarray:
        """The map, differentiated so many times down and across."""
        coefficients = self._across(columns, across).transpose(1, 2, 0).copy()
        spline = interpolate.BSpline.construct_fast(self._row_knots, coefficients, _DEGREE)
        return spline(rows, down).transpose(1, 0, 2)


def cell_areas(down: np.ndarray, across: np.ndarray) -> np.ndarray:
    """Square metres, from a cell's two step vectors."""
    squared = (down * down).sum(0) * (across * across).sum(0) - (down * across).sum(0) ** 2
    return np.sqrt(np.maximum(squared, 0))
