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
        (a, b), (c, d) = cell.cells_per_metre
        squared = (a * a + c * c) * per_column**2 + (b * b + d * d) * per_row**2
        shear = 2 * (a * b + c * d)
        if abs(shear) * cell.area > 1e-7:
            squared += shear * per_column * per_row
        self.radial = np.sqrt(squared)

    @classmethod
    def of(cls, shape: tuple[int, ...], cell: Cell) -> Wavenumbers:
        """Those of `rfft2` for a whole array."""
        return cls(cell, *phases(shape))

    @property
    def inverse(self) -> np.ndarray:
        """1 / k, and zero at the origin."""
        k = self.radial
        return np.divide(1, k, out=np.zeros_like(k), where=k > 0)

    @property
    def east(self) -> np.ndarray:
        """kx."""
        return self._component(1, 0)

    @property
    def north(self) -> np.ndarray:
        """ky."""
        return self._component(0, 1)

    def along(self, azimuth: float) -> np.ndarray:
        """The component towards an azimuth, in degrees clockwise from true north."""
        return self._component(math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth)))

    def _component(self, east: float, north: float) -> np.ndarray:
        columns, rows = np.dot((east, north), self.cell.cells_per_metre).tolist()
        return columns * self.per_column + rows * self.per_row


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
    order matter. So the shortest waves get a blend of both gains. `per_row` is that of `phases`.
    """
    row_share = _alias_share(per_row)
    first, last = np.flatnonzero(row_share)[[0, -1]]
    blended = slice(first, last + 1)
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
