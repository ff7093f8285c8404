"""Readings in space, and their means in blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class PointValues:
    """Single readings, or the means of several."""

    #: Rows of metres east, north and up.
    places: np.ndarray
    values: np.ndarray
    #: How many readings each is the mean of.
    counts: np.ndarray

    def __len__(self) -> int:
        return len(self.values)

    @property
    def extent(self) -> np.ndarray:
        """Metres from west to east, from south to north, and from lowest to highest."""
        return np.ptp(self.places, axis=0)

    def select(self, rows: np.ndarray) -> PointValues:
        """Those of a mask, or of some indices."""
        return PointValues(self.places[rows], self.values[rows], self.counts[rows])

    def means(self, block: np.ndarray) -> PointValues:
        """The mean place and value in each block, given the block of each reading."""
        counts = np.bincount(block, self.counts)
        *place, values = (
            np.bincount(block, self.counts * column) / counts
            for column in (*self.places.T, self.values)
        )
        return PointValues(np.column_stack(place), values, counts)

    def in_cubes(self, side: float) -> PointValues:
        """The means in cubes of this side."""
        return self.means(blocks(np.rint(self.places / side)))


def blocks(cells: np.ndarray) -> np.ndarray:
    """Numbers from zero for rows of whole numbers; equal rows share one."""
    key = np.zeros(len(cells))
    for column in cells.T:
        key = key * (np.ptp(column) + 1) + column - column.min()
    return np.unique(key, return_inverse=True)[1]


def plane_terms(places: np.ndarray) -> np.ndarray:
    """What the level and the two slopes of a regional plane are multiplied by."""
    return np.column_stack([np.ones(len(places)), places[:, :2]])
