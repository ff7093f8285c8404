"""The periodic array on which a survey is fitted."""

from __future__ import annotations

import math

import numpy as np

from ... import Grid
from ...fourier.extension import Extension
from ...fourier.wavenumbers import Wavenumbers
from ...numerics.libraries import fft
from ...numerics.transforms import inverse_transform, transform

# On both sides together, in survey sides and at most in cells. With less, the rocks beyond one
# border wrap round to the other, and cannot make a slope. More gains little.
_MARGIN, _WIDEST_MARGIN = 1.5, 300


class PaddedGrid:
    """Wider than the survey, so that the rocks beside it have room."""

    def __init__(self, grid: Grid, extension: Extension) -> None:
        margin = min(round(_MARGIN * math.sqrt(grid.values.size)), _WIDEST_MARGIN)
        self.shape = tuple(
            fft.next_fast_len(max(own + margin, filled), True)
            for own, filled in zip(grid.shape, extension.values.shape)
        )
        top, left = ((outer - own) // 2 for outer, own in zip(self.shape, grid.shape))
        self.inner = slice(top, top + grid.shape[0]), slice(left, left + grid.shape[1])
        self.known = np.zeros(self.shape, bool)
        self.known[self.inner] = ~grid.gaps
        self.k = Wavenumbers.of(self.shape, grid.cell)
        #: Metres, of a square with the survey's area.
        self.side = math.sqrt(np.count_nonzero(self.known) * grid.cell.area)
        down, across = map(_ramp, self.shape, self.inner)
        #: Unit rises per row and per column from the grid's centre, which turn back beyond it.
        self.ramps = np.broadcast_arrays(down[:, None], across)
        # `rfft2` keeps one of each pair of waves, except in these columns.
        self._pairs = np.full(self.shape[1] // 2 + 1, 2 / self.known.size, np.float32)
        self._pairs[[0, -1] if self.shape[1] % 2 == 0 else [0]] /= 2

    def holding(self, extension: Extension) -> np.ndarray:
        """The extension's values, which fade to zero across its margin."""
        values, places, fades = np.zeros(self.shape, np.float32), [], []
        for length, own, inner in zip(extension.values.shape, extension.inner, self.inner):
            places.append(slice(inner.start - own.start, inner.start - own.start + length))
            from_edge = np.minimum(np.arange(length), np.arange(length)[::-1]) + 0.5
            fades.append(np.sin(np.minimum(from_edge / own.start, 1) * (np.pi / 2)) ** 2)
        values[tuple(places)] = extension.values * np.outer(*fades)
        return values

    def plane(self, slope: np.ndarray) -> np.ndarray:
        """The `ramps` with this rise per row and per column."""
        return slope[0] * self.ramps[0].astype(float) + slope[1] * self.ramps[1]

    def waves(self, values: np.ndarray) -> np.ndarray:
        """The transform of one array, or of a stack of them."""
        return transform(values)

    def values(self, waves: np.ndarray) -> np.ndarray:
        """The inverse of `waves`."""
        return inverse_transform(waves.copy(), self.shape)

    def dot(self, one: np.ndarray, other: np.ndarray) -> float:
        """The sum over all cells of the product of two arrays, from their `waves`."""
        products = np.einsum("rc,rc->c", one.view(np.float32), other.view(np.float32))
        return float(np.sum(products.reshape(-1, 2) * self._pairs[:, None], dtype=float))

    def blur(self, cells: float) -> np.ndarray:
        """The gain of a Gaussian mean."""
        return np.exp(-0.5 * (cells * math.sqrt(self.k.cell.area) * self.k.radial) ** 2)

    def blurred(self, values: np.ndarray, cells: float) -> np.ndarray:
        """A Gaussian mean of values that are nowhere negative."""
        return np.maximum(self.values(self.waves(values) * self.blur(cells)), 0)

    def mean(self, values: np.ndarray) -> float:
        """Over the measured cells, of values that are nowhere negative. It is never zero."""
        return float(values[self.known].mean()) + 1e-30


def _ramp(length: int, own: slice) -> np.ndarray:
    offset = np.arange(length) - (own.start + own.stop - 1) / 2
    beyond = np.clip((np.abs(offset) - (own.stop - own.start) / 2) / own.start, 0, 1)
    return (offset * np.cos(beyond * (np.pi / 2)) ** 2).astype(np.float32)
