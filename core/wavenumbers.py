"""The wavenumber plane, and a filter's gain on it."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .grid import Cell
from .libraries import fft

# Radians a cell; waves longer than 3.3 cells are filtered exactly as their formula says.
_BLEND_FROM = 0.6 * np.pi


class Wavenumbers:
    """A patch of the wavenumber plane, in radians per metre towards true east and north."""

    def __init__(self, cell: Cell, per_column: np.ndarray, per_row: np.ndarray) -> None:
        self.cell = cell
        self.per_column, self.per_row = per_column, per_row
        self.east, self.north = cell.gradient(per_column, per_row)
        self.radial = np.sqrt(self.east * self.east + self.north * self.north)

    @classmethod
    def of(cls, shape: tuple[int, ...], cell: Cell) -> Wavenumbers:
        """Those of `rfft2` for a whole array."""
        return cls(cell, *phases(shape))

    @property
    def inverse(self) -> np.ndarray:
        """1 / k, and zero at the origin."""
        k = self.radial
        return np.divide(1, k, out=np.zeros_like(k), where=k > 0)

    def along(self, azimuth: float) -> np.ndarray:
        """The component towards an azimuth, in degrees clockwise from true north."""
        angle = math.radians(azimuth)
        return math.sin(angle) * self.east + math.cos(angle) * self.north


def phases(shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Radians per column (a row vector) and per row (a column vector) of `rfft2`'s terms."""
    per_column, per_row = fft.rfftfreq(shape[1]), fft.fftfreq(shape[0])[:, None]
    return (2 * np.pi * per_column).astype(np.float32), (2 * np.pi * per_row).astype(np.float32)


#: A linear filter: its complex gain at each wavenumber, the origin included.
Response = Callable[[Wavenumbers], np.ndarray]


def sampled_gain(
    response: Response, cell: Cell, per_column: np.ndarray, per_row: np.ndarray
) -> np.ndarray:
    """A filter's gain, made to run smoothly through the Nyquist wavenumber.

    There a wave and its alias are the same samples, yet most filters give them different gains.
    That jump would make every spike ring along its whole row and column, and would let the row
    order matter. So the shortest waves get a blend of both gains.
    """
    row_share = _alias_share(per_row)
    blended = np.flatnonzero(row_share)
    aliases = per_row[blended] - np.sign(per_row[blended]) * np.float32(2 * np.pi)
    with_aliases = np.concatenate([per_row, aliases])

    def gain_at(columns: np.ndarray) -> np.ndarray:
        k = Wavenumbers(cell, columns, with_aliases)
        gain = response(k)
        if np.shape(gain) != k.radial.shape or not gain.flags.writeable:
            gain = np.broadcast_to(gain, k.radial.shape).copy()
        own, alias = gain[: len(per_row)], gain[len(per_row) :]
        own[blended] += row_share[blended] * (alias - own[blended])
        return own

    gain = gain_at(per_column)
    column_share = _alias_share(per_column)
    if column_share.any():
        gain += column_share * (gain_at(per_column - np.float32(2 * np.pi)) - gain)
    return gain


def _alias_share(phase: np.ndarray) -> np.ndarray:
    """Rises smoothly from zero to one half at the Nyquist wavenumber."""
    ramp = np.maximum(np.abs(phase) - _BLEND_FROM, 0) / (np.pi - _BLEND_FROM)
    return np.sin(ramp * (np.pi / 4)) ** 2
