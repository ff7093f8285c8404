"""The Fourier engine: one forward transform of a grid, and any number of filters of it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import cast

import numpy as np

from ..grid import Grid
from ..numerics.libraries import fft
from ..numerics.scratch import empty_like, is_on_disk
from ..numerics.strips import STRIP_CELLS, for_strips, strip_height
from ..progress import Progress, part, silent
from .extension import extend
from .regional_plane import Plane
from .wavenumbers import Response, Wavenumbers, phases, sampled_gain


@dataclass(frozen=True, eq=False)
class RadialPower:
    """Power averaged over rings of wavenumber, up to the Nyquist limit of the cell's long side."""

    #: Each ring's mean, in radians per metre.
    wavenumber: np.ndarray
    #: In the field's unit squared: white noise gives its variance.
    power: np.ndarray


class Spectrum:
    """A grid's transform, after its regional plane is set aside and its gaps and margin filled.

    >>> from potfield.core import Cell
    >>> grid = Grid(np.arange(20.0) * np.ones((20, 1)), Cell.north_up(10))
    >>> round(Spectrum(grid).plane.east, 6)
    0.1
    """

    def __init__(self, grid: Grid, progress: Progress = silent, *, amplitude: bool = False) -> None:
        extension = extend(grid, part(progress, 0, 0.7), amplitude=amplitude)
        self.grid = grid
        self.plane = extension.plane
        #: Set it to the number of filters to come, and the last one reuses the spectrum's memory.
        self.filters_left = math.inf
        self.shape = rows, columns = extension.values.shape
        self._inner = extension.inner
        # On disk, strips are larger, since each row strip is read in one piece per column strip.
        self._strip_cells = STRIP_CELLS * (8 if is_on_disk(extension.values) else 1)
        self._panel = strip_height((columns, rows), self._strip_cells)
        if is_on_disk(extension.values):
            self._coefficients = self._complex_array(extension.values, rows)
        else:  # in place: touching new memory takes longer than transforming it
            self._coefficients = cast(np.ndarray, extension.values.base)

        def along_rows(strip: slice) -> None:
            self._coefficients[strip] = fft.rfft(extension.values[strip])

        def along_columns(strip: slice) -> None:
            block = np.ascontiguousarray(self._coefficients[:, strip])
            self._coefficients[:, strip] = fft.fft(block, axis=0, overwrite_x=True)

        for_strips(along_rows, self.shape, part(progress, 0.7, 0.85), cells=self._strip_cells)
        self._for_columns(along_columns, part(progress, 0.85, 1))

    def apply(
        self, response: Response, regional: Plane | None, progress: Progress = silent
    ) -> Grid:
        """The filtered grid, with the input's gaps.

        `regional` is what the filter makes of `plane`: itself where long wavelengths pass,
        its slope for a horizontal derivative, None where it vanishes.
        """
        down, across = (regional or Plane()).terms(self.grid)
        across = across.astype(np.float32)

        def finish(values: np.ndarray, rows: slice) -> None:
            if regional is not None:
                values += across
                values += down[rows].astype(np.float32)
            self.grid.restore_gaps(values, rows)

        return self.grid.with_values(self._invert(response, 0, finish, progress))

    def surface(
        self, response: Response, halo: int = 0, progress: Progress = silent, *, level: float = 0
    ) -> np.ndarray:
        """The filtered values plus `level`, with no plane or gaps, and up to 8 cells of margin."""

        def finish(values: np.ndarray, rows: slice) -> None:
            values += level

        return self._invert(response, halo, finish, progress)

    def radial_power(self, progress: Progress = silent) -> RadialPower:
        """The radially averaged power spectrum."""
        cell = self.grid.cell
        per_column, per_row = phases(self.shape)
        width = 2 * np.pi / min(self.shape[0] * cell.height, self.shape[1] * cell.width)
        rings = int(np.pi / max(cell.width, cell.height) / width) + 1

        def ring_sums(strip: slice) -> np.ndarray:
            k = Wavenumbers(cell, per_column[strip], per_row).radial.ravel()
            ring = np.minimum(np.rint(k / width).astype(np.intp), rings)
            power = np.abs(self._coefficients[:, strip]).astype(np.float64).ravel() ** 2
            return np.array([np.bincount(ring, w, rings + 1) for w in (None, k, power)])

        count, k, power = np.sum(self._for_columns(ring_sums, progress), axis=0)[:, 1:-1]
        used, measured = count > 0, self.grid.values.size - self.grid.gap_count
        return RadialPower(k[used] / count[used], power[used] / count[used] / measured)

    def _for_columns(self, work: Callable[[slice], object], progress: Progress) -> list:
        return for_strips(work, self._coefficients.shape[::-1], progress, cells=self._strip_cells)

    def _complex_array(self, like: np.ndarray, rows: int) -> np.ndarray:
        return empty_like(like, (rows, self.shape[1] // 2 + 1), np.complex64, self._panel)

    def _invert(
        self,
        response: Response,
        halo: int,
        finish: Callable[[np.ndarray, slice], None],
        progress: Progress,
    ) -> np.ndarray:
        rows, columns = (slice(own.start - halo, own.stop + halo) for own in self._inner)
        height, width = rows.stop - rows.start, columns.stop - columns.start
        self.filters_left -= 1
        if self.filters_left == 0 and not is_on_disk(self._coefficients):
            half_way = self._coefficients[:height]
        else:
            half_way = self._complex_array(self._coefficients, height)
        if is_on_disk(half_way) or is_on_disk(self.grid.values):
            result = empty_like(self.grid.values, (height, width))
        else:
            result = half_way.view(np.float32)[:, :width]
        per_column, per_row = phases(self.shape)

        def along_columns(strip: slice) -> None:
            gain = sampled_gain(response, self.grid.cell, per_column[strip], per_row)
            product = np.array(self._coefficients[:, strip])
            product *= gain
            half_way[:, strip] = fft.ifft(product, axis=0, overwrite_x=True)[rows]

        def along_rows(strip: slice) -> None:
            values = fft.irfft(half_way[strip], self.shape[1])[:, columns]
            finish(values, strip)
            result[strip] = values

        self._for_columns(along_columns, part(progress, 0, 0.6))
        if self.filters_left == 0:
            del self._coefficients
        for_strips(along_rows, result.shape, part(progress, 0.6, 1), cells=self._strip_cells)
        return result


def transformed(source: Grid | Spectrum, progress: Progress) -> tuple[Spectrum, Progress]:
    """The spectrum of a grid, or the one given, and the callback for the work that remains."""
    if isinstance(source, Spectrum):
        return source, progress
    return Spectrum(source, part(progress, 0, 0.7)), part(progress, 0.7, 1)
