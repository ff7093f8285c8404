"""Smooth quantities over a grid, known at a few nodes and interpolated by polynomials."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.chebyshev import weights
from ..numerics.strips import cellwise
from .direction import Direction


def centres(cells: int) -> np.ndarray:
    """The cells' centres, as shares of the way across."""
    return (np.arange(cells) + 0.5) / cells


def spread(values: np.ndarray, down: np.ndarray, across: np.ndarray) -> np.ndarray:
    """Values at the nodes, interpolated to these shares of the rows and of the columns."""
    per_row = values @ weights(values.shape[1], across).T
    row_weights = weights(len(values), down)
    blank = np.broadcast_to(np.float32(0), (len(down), len(across)))
    return cellwise(lambda _, rows: rows @ per_row, blank, row_weights)


@dataclass(frozen=True, eq=False)
class DirectionMap:
    """A direction that changes smoothly across a grid.

    `vectors` is indexed [row node, column node, axis], at the places given by `chebyshev.nodes`.
    The axes are the east, north and down of the grid's `Cell`.
    """

    vectors: np.ndarray

    @classmethod
    def of(cls, field: Direction | DirectionMap) -> DirectionMap:
        """The map itself, or one of a single direction."""
        return field if isinstance(field, DirectionMap) else cls(field.vector.reshape(1, 1, 3))

    def at(self, down: float, across: float) -> Direction:
        """The direction at shares of the way through the rows and the columns."""
        rows, columns, _ = self.vectors.shape
        by_row, by_column = weights(rows, np.array([down])), weights(columns, np.array([across]))
        return Direction.of(np.einsum("i,j,ijk->k", by_row[0], by_column[0], self.vectors))

    @property
    def centre(self) -> Direction:
        """The direction at the grid's centre."""
        return self.at(0.5, 0.5)

    def samples(self) -> list[Direction]:
        """Directions from all over the grid, its corners included."""
        down, across = (np.linspace(0, 1, n) for n in self.vectors.shape[:2])
        return [self.at(v, u) for v in down for u in across]

    @property
    def change(self) -> float:
        """The largest angle between any two of its directions, in degrees."""
        vectors = np.array([direction.vector for direction in self.samples()])
        return float(np.degrees(np.arccos(np.clip((vectors @ vectors.T).min(), -1, 1))))

    @property
    def least_dip(self) -> float:
        """The smallest size of the inclination; zero if the magnetic equator crosses the grid."""
        dips = np.array([direction.inclination for direction in self.samples()])
        return 0.0 if dips.min() < 0 < dips.max() else float(np.abs(dips).min())
