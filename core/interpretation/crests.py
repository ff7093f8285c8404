"""The points of a ridge: where a map stops rising, on the way up the field's slope (Canny 1986)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Cell
from ..sampling import Strip
from . import curves
from .denoise import SmoothedGradient

# Chosen by trial, together with the constants of `contacts`. Higher values give fewer false lines,
# and lose more weak contacts.
_LEAST_TAHG = 0.5  # radians; the false ridge that rings a body lies lower
_LEAST_SHARPNESS = 1.2


@dataclass(frozen=True, eq=False)
class Crests(curves.StepPoints):
    """Points on ridges, and the horizontal gradient at each."""

    strength: np.ndarray
    #: Its direction, as rows of (east, north).
    uphill: np.ndarray
    #: Its curvature that way, in standard deviations of the noise.
    sharpness: np.ndarray


@dataclass(frozen=True, eq=False)
class RidgeMaps:
    """The maps in which crests are found. They may be on disk."""

    gradient: SmoothedGradient
    #: Of the gradient, with the grid's gaps.
    size: np.ndarray
    tahg: np.ndarray
    #: The one of those two whose ridges are wanted.
    surface: np.ndarray
    cell: Cell

    def crests(self, rows: slice, weakest: float, flank: float) -> Crests:
        """Those in some rows. Their sharpness is judged `flank` metres to each side."""
        found = curves.zero_crossings(self._rise(rows.start, rows.stop + 1), rows.start)
        found = found.where(found.cell[:, 0] < rows.stop)
        found = found.where(Strip(self.tahg, rows).at(found.position) > _LEAST_TAHG)
        size = Strip(self.size, rows, curves.rows_within(flank, self.cell))
        strength = size.at(found.position)
        east, north, deviation = (
            Strip(values, rows).at(found.position)
            for values in (self.gradient.east, self.gradient.north, self.gradient.deviation)
        )
        uphill = curves.directions(np.column_stack([east, north]))
        step = curves.in_cells(flank * uphill, self.cell)
        flanks = size.at(found.position + step) + size.at(found.position - step)
        sharpness = (2 * strength - flanks) / flank**2 / np.maximum(deviation, 1e-38)
        crests = Crests(found.cell, found.axis, found.position, strength, uphill, sharpness)
        return crests.where((strength >= weakest) & (sharpness >= _LEAST_SHARPNESS))

    def _rise(self, start: int, stop: int) -> np.ndarray:
        """The surface's slope along the gradient; NaN on the grid's border."""
        top = max(start - 1, 0)
        per_row, per_column = np.gradient(self.surface[top : stop + 1])
        per_row[[0, -1]] = per_column[:, [0, -1]] = np.nan  # these differences are one-sided
        rows, own = slice(start, stop), slice(start - top, stop - top)
        east, north = self.cell.gradient(per_column[own], per_row[own])
        along = east * self.gradient.east[rows] + north * self.gradient.north[rows]
        return along / np.maximum(self.size[rows], 1e-30)
