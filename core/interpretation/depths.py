"""What the depth methods share: their result, their working height, and what lines miss."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import Cell, tr
from ..checks import check_range
from ..noise.level import DAMPING, Noise
from ..numerics.strips import strips_of
from ..sampling import Strip
from .curves import in_cells

# Line spacings from a source, at which its gradient is read: on three lines and between them.
_AROUND = np.arange(-4, 5) / 3
# Chosen on dykes, contacts and compact bodies, under lines from one to eight depths apart.
_DEEPENING = 0.45  # spacings, for a bending as strong as the gradient
_REST_KNOWN = 0.1  # of its power, so that a deep source along the lines keeps its depth


@dataclass(frozen=True, eq=False)
class Depths:
    """Sources, one to each row of the arrays."""

    #: Rows of (row, column); the first cell's centre is (0, 0).
    position: np.ndarray
    #: Metres below the survey.
    depth: np.ndarray
    #: Metres. It leaves out the error of a wrong model of the source.
    error: np.ndarray
    #: How many estimates there were before poor ones were rejected.
    tried: int
    #: Metres that the field was continued upward. It has been taken off the depths.
    upward: float

    def below_survey(self, rise: float, max_error: float) -> Depths:
        """Those of a grid that had been continued `rise` metres upward, counted from the survey.

        As in the methods themselves, the error must be within the share `max_error` of the depth.
        """
        depth = self.depth - rise
        good = (depth > 0) & (self.error <= max_error * depth)
        return replace(
            self,
            position=self.position[good],
            depth=depth[good],
            error=self.error[good],
            upward=self.upward + rise,
        )


def working_height(upward: float | None, noise: Noise, cell: Cell) -> float:
    """`upward`, or else a height that damps the waves that noise rules to a seventh or less."""
    if upward is None:
        return min(DAMPING / noise.wavenumber, 8 * max(cell.width, cell.height))
    check_range(tr("The upward continuation"), upward, 0, 1e7)
    return upward


def error_between_lines(
    gradient: Sequence[np.ndarray],
    rows: slice,
    position: np.ndarray,
    cell: Cell,
    spacing: float,
    azimuth: float,
) -> np.ndarray:
    """Metres by which gridding may have deepened the sources in these rows; 0 with no `spacing`.

    Lines measure the `gradient` (east, north) along them. That across them follows from it where a
    straight source crosses them. The rest is interpolated, and if it bends from line to line, the
    field may bend more sharply unseen. The error is that bending, over the gradient that is known.
    """
    if not (spacing and len(position)):
        return np.zeros(len(position))
    sine, cosine = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    axes = np.array([[sine, cosine], [cosine, -sine]])  # along the lines, and across
    steps = in_cells(spacing * np.array([*itertools.product(_AROUND, _AROUND)]) @ axes, cell)
    strips = [Strip(one, rows, np.abs(steps[:, 0]).max()) for one in gradient]

    def error(some: np.ndarray) -> np.ndarray:
        east, north = (strip.at((some[:, None] + steps).reshape(-1, 2)) for strip in strips)
        slopes = np.reshape([a * east + b * north for a, b in axes], (2, -1, *2 * _AROUND.shape))
        along, across = slopes - _mean(slopes)  # a regional slope says nothing of the source
        slant = _mean(along * across) / np.maximum(_mean(along**2), 1e-300)
        rest = across - slant * along
        known = _mean((1 + slant**2) * along**2 + _REST_KNOWN * rest**2)
        bending = _mean(np.diff(rest, 2) ** 2)
        return _DEEPENING * spacing * np.sqrt(bending / np.maximum(known, 1e-300)).ravel()

    return np.concatenate([error(position[one]) for one in strips_of((len(position), len(steps)))])


def _mean(squares: np.ndarray) -> np.ndarray:
    """Of each square in the last two axes, without what lies beyond the grid."""
    count = np.isfinite(squares).sum(axis=(-2, -1), keepdims=True)
    return np.nansum(squares, axis=(-2, -1), keepdims=True) / np.maximum(count, 1)
