"""The Fourier engine: one forward transform of a grid, and any number of filters of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple, cast

import numpy as np

from .. import Grid, Progress, part, silent
from ..numerics.libraries import fft
from ..numerics.scratch import SMALL_CELLS, empty_like, is_on_disk
from ..numerics.strips import each_strip, for_strips, panel_cells, strip_height
from .extension import extend
from .regional_plane import Plane
from .wavenumbers import Response, Wavenumbers, phases, sampled_gain

_KEPT_CELLS = SMALL_CELLS  # a small transform takes little memory


@dataclass(frozen=True, eq=False)
class RadialPower:
    """Power averaged over rings of wavenumber, up to the Nyquist limit of the cell's long side."""

    #: Each ring's mean, in radians per metre.
    wavenumber: np.ndarray
    #: In the field's unit squared: white noise gives its variance.
    power: np.ndarray


class Filter(NamedTuple):
    """A response, and a constant that is added to its result, such as the plane's slope."""

    response: Response
    level: float = 0.0


class Spectrum:
    """A grid's transform, after its regional plane is set aside and its gaps and margin filled.

    >>> from potfield.core import Cell
    >>> grid = Grid(np.arange(20.0) * np.ones((20, 1)), Cell.north_up(10))
    >>> round(Spectrum(grid).plane.east, 6)
    0.1
    """

    def __init__(self, grid: Grid, progress: Progress = silent, *, amplitude: bool = False) -> None:
        self.grid, self._amplitude = grid, amplitude
        self._kept: np.ndarray | None = self._transform(progress)

    def _transform(self, progress: Progress) -> np.ndarray:
        extension = extend(self.grid, part(progress, 0, 0.7), amplitude=self._amplitude)
        self.plane = extension.plane
        self.shape = rows, columns = extension.values.shape
        self._inner = extension.inner
        self._strip_cells = panel_cells(extension.values)
        self._panel = strip_height((columns, rows), self._strip_cells)
        if is_on_disk(extension.values):
            coefficients = self._complex_array(extension.values, rows)
        else:  # in place: touching new memory takes longer than transforming it
            coefficients = cast(np.ndarray, extension.values.base)

        def along_rows(strip: slice) -> None:
            coefficients[strip] = fft.rfft(extension.values[strip])

        def along_columns(strip: slice) -> None:
            block = np.ascontiguousarray(coefficients[:, strip])
            coefficients[:, strip] = fft.fft(block, axis=0, overwrite_x=True)

        for_strips(along_rows, self.shape, part(progress, 0.7, 0.85), cells=self._strip_cells)
        self._for_columns(along_columns, part(progress, 0.85, 1))
        return coefficients

    def apply(
        self,
        response: Response,
        regional: Plane | None,
        progress: Progress = silent,
        *,
        release: bool = False,
    ) -> Grid:
        """The filtered grid, with the input's gaps.

        `regional` is what the filter makes of `plane`: itself where long wavelengths pass,
        its slope for a horizontal derivative, None where it vanishes. With `release`, the result
        takes over a large transform's memory.
        """
        down, across = (regional or Plane()).terms(self.grid)
        across = across.astype(np.float32)

        def finish(values: np.ndarray, rows: slice) -> None:
            if regional is not None:
                values += across
                values += down[rows].astype(np.float32)
            self.grid.restore_gaps(values, rows)

        return self.grid.with_result(self._invert(response, 0, finish, progress, release))

    def surfaces(
        self,
        filters: Sequence[Filter],
        halo: int = 0,
        progress: Progress = silent,
        *,
        release: bool = False,
    ) -> list[np.ndarray]:
        """Each filter's values, with no plane or gaps, and up to 8 cells of margin.

        With `release`, the last takes over a large transform's memory.
        """

        def surface(number: int, response: Response, level: float) -> np.ndarray:
            def finish(values: np.ndarray, rows: slice) -> None:
                values += level

            step = part(progress, (number - 1) / len(filters), number / len(filters))
            return self._invert(response, halo, finish, step, release and number == len(filters))

        return [surface(number, *one) for number, one in enumerate(filters, 1)]

    def release(self) -> None:
        """Free the transform's memory, if it is large. Any further use computes it again."""
        if self.shape[0] * self.shape[1] > _KEPT_CELLS:
            self._kept = None

    def radial_power(self, progress: Progress = silent) -> RadialPower:
        """The radially averaged power spectrum."""
        cell, coefficients = self.grid.cell, self._coefficients()
        per_column, per_row = phases(self.shape)
        width = 2 * np.pi / min(self.shape[0] * cell.height, self.shape[1] * cell.width)
        rings = int(np.pi / max(cell.width, cell.height) / width) + 1

        def ring_sums(strip: slice) -> np.ndarray:
            k = Wavenumbers(cell, per_column[strip], per_row).radial.ravel()
            ring = np.minimum(np.rint(k / width).astype(np.intp), rings)
            power = np.abs(coefficients[:, strip]).astype(np.float64).ravel() ** 2
            return np.array([np.bincount(ring, w, rings + 1) for w in (None, k, power)])

        sums = each_strip(ring_sums, coefficients.shape[::-1], progress, cells=self._strip_cells)
        count, k, power = reduce(np.add, sums)[:, 1:-1]
        used, measured = count > 0, self.grid.values.size - self.grid.gap_count
        return RadialPower(k[used] / count[used], power[used] / count[used] / measured)

    def _coefficients(self) -> np.ndarray:
        if self._kept is None:
            self._kept = self._transform(silent)
        return self._kept

    def _for_columns(self, work: Callable[[slice], object], progress: Progress) -> None:
        for_strips(work, (self.shape[1] // 2 + 1, self.shape[0]), progress, cells=self._strip_cells)

    def _complex_array(self, like: np.ndarray, rows: int) -> np.ndarray:
        return empty_like(like, (rows, self.shape[1] // 2 + 1), np.complex64, self._panel)

    def _invert(
        self,
        response: Response,
        halo: int,
        finish: Callable[[np.ndarray, slice], None],
        progress: Progress,
        release: bool,
    ) -> np.ndarray:
        rows, columns = (slice(own.start - halo, own.stop + halo) for own in self._inner)
        height, width = rows.stop - rows.start, columns.stop - columns.start
        coefficients = self._coefficients()
        if release:
            self.release()
        if self._kept is None and not is_on_disk(coefficients):
            half_way = coefficients[:height]
        else:
            half_way = self._complex_array(coefficients, height)
        if is_on_disk(half_way) or is_on_disk(self.grid.values):
            result = empty_like(self.grid.values, (height, width))
        else:
            result = half_way.view(np.float32)[:, :width]
        per_column, per_row = phases(self.shape)

        def along_columns(strip: slice) -> None:
            gain = sampled_gain(response, self.grid.cell, per_column[strip], per_row)
            product = np.array(coefficients[:, strip])
            product *= gain
            half_way[:, strip] = fft.ifft(product, axis=0, overwrite_x=True)[rows]

        def along_rows(strip: slice) -> None:
            values = fft.irfft(half_way[strip], self.shape[1])[:, columns]
            finish(values, strip)
            result[strip] = values

        self._for_columns(along_columns, part(progress, 0, 0.6))
        coefficients = half_way  # lets go of a released transform that is on disk
        for_strips(along_rows, result.shape, part(progress, 0.6, 1), cells=self._strip_cells)
        return result


def transformed(source: Grid | Spectrum, progress: Progress) -> tuple[Spectrum, Progress]:
    """The spectrum of a grid, or the one given, and the callback for the work that remains."""
    if isinstance(source, Spectrum):
        return source, progress
    return Spectrum(source, part(progress, 0, 0.7)), part(progress, 0.7, 1)
