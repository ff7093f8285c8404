"""The wavenumber plane, and a filter's gain on it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Cell
from ..numerics.libraries import fft

# Radians a cell; waves longer than 3.3 cells are filtered exactly as their formula says.
# Lower would shorten a spike's ringing, and bend the gain of longer waves.
_BLEND_FROM = 0.6 * np.pi


class Wavenumbers:
    """A patch of the wavenumber plane, in radians per metre towards true east and north."""

    def __init__(self, cell: Cell, per_column: np.ndarray, per_row: np.ndarray) -> None:
        self.cell = cell
        self.per_column, self.per_row = per_column, per_row
        self._radial: np.ndarray | None = None

    @classmethod
    def of(cls, shape: tuple[int, ...], cell: Cell) -> Wavenumbers:
        """Those of `rfft2` for a whole array."""
        return cls(cell, *phases(shape))

    @property
    def radial(self) -> np.ndarray:
        """k."""
        if self._radial is None:
            (a, b), (c, d) = self.cell.cells_per_metre
            squared = (a * a + c * c) * self.per_column**2 + (b * b + d * d) * self.per_row**2
            shear = 2 * (a * b + c * d)
            if abs(shear) * self.cell.area > 1e-7:
                squared += shear * self.per_column * self.per_row
            self._radial = np.sqrt(squared)
        return self._radial

    @property
    def inverse(self) -> np.ndarray:
        """1 / k, and zero at the origin."""
        k = self.radial
        return np.divide(1, k, out=np.zeros_like(k), where=k > 0)

    @property
    def east(self) -> np.ndarray:
        """kx."""
        return self.along(90)

    @property
    def north(self) -> np.ndarray:
        """ky."""
        return self.along(0)

    def along(self, azimuth: float) -> np.ndarray:
        """The component towards an azimuth, in degrees clockwise from true north."""
        columns, rows = self.cell.cells_towards(azimuth)
        return columns * self.per_column + rows * self.per_row


def phases(shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Radians per column (a row vector) and per row (a column vector) of `rfft2`'s terms."""
    per_column, per_row = fft.rfftfreq(shape[1]), fft.fftfreq(shape[0])[:, None]
    return (2 * np.pi * per_column).astype(np.float32), (2 * np.pi * per_row).astype(np.float32)


#: A linear filter: its complex gain at each wavenumber, the origin included.
Response = Callable[[Wavenumbers], np.ndarray]


@dataclass(frozen=True)
class Periodic:
    """A response that gives a wave and its alias the same gain, and so is spared the blend."""

    response: Response

    def __call__(self, k: Wavenumbers) -> np.ndarray:
        return self.response(k)


def sampled_gain(
    response: Response, cell: Cell, per_column: np.ndarray, per_row: np.ndarray
) -> np.ndarray:
    """A filter's gain, made to run smoothly through the Nyquist wavenumber.

    There a wave and its alias are the same samples, yet most filters give them different gains.
    That jump would make every spike ring along its whole row and column, and would let the row
    order matter. So the shortest waves get a blend of both gains. `per_row` is that of `phases`.
    """
    if isinstance(response, Periodic):
        return response(Wavenumbers(cell, per_column, per_row))
    row_share = _alias_share(per_row)
    first, last = np.flatnonzero(row_share)[[0, -1]]
    blended = slice(first, last + 1)
    aliases = per_row[blended] - np.sign(per_row[blended]) * np.float32(2 * np.pi)
    with_aliases = np.concatenate([per_row, aliases])

    def gain_at(columns: np.ndarray) -> np.ndarray:
        gain = response(Wavenumbers(cell, columns, with_aliases))
        shape = len(with_aliases), len(columns)
        if np.shape(gain) != shape or not gain.flags.writeable:
            gain = np.broadcast_to(gain, shape).copy()
        _blend(gain[blended], gain[len(per_row) :], row_share[blended])
        return gain[: len(per_row)]

    gain = gain_at(per_column)
    column_share = _alias_share(per_column)
    if column_share.any():
        _blend(gain, gain_at(per_column - np.float32(2 * np.pi)), column_share)
    return gain


def blended_phase(phase: np.ndarray) -> np.ndarray:
    """What `sampled_gain` makes of a gain that is the phase itself."""
    return phase - np.sign(phase) * np.float32(2 * np.pi) * _alias_share(phase)


def _blend(gain: np.ndarray, alias: np.ndarray, share: np.ndarray) -> None:
    alias -= gain
    alias *= share
    gain += alias


def _alias_share(phase: np.ndarray) -> np.ndarray:
    """Rises smoothly from zero to one half at the Nyquist wavenumber."""
    ramp = np.maximum(np.abs(phase) - _BLEND_FROM, 0) / (np.pi - _BLEND_FROM)
    return np.sin(ramp * (np.pi / 4)) ** 2
