"""A reduction by an equivalent layer: the fit, and a filter for the detail that it misses."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...fourier.extension import Extension, extend
from ...fourier.regional_plane import regional_plane
from ...fourier.spectrum import RadialPower, Spectrum
from ...fourier.wavenumbers import Wavenumbers
from ...grid import Grid, read_only
from ...numerics.libraries import fft
from ...numerics.scratch import empty_like
from ...numerics.strips import for_strips, sample
from ...progress import Progress, part
from .. import noise, operators
from ..coarse import LEAST_SPAN, coarse_copy, refined
from ..lattice import DirectionMap
from ..survey import Directions
from ..targets import Target
from .solver import Layer, fit_layer

#: Larger grids have their layer fitted to block means, which bounds time and memory.
LAYER_CELLS = 1_100_000
_LEAST_CELLS = 200
# Noise over signal for the residual. It holds the gain to five: more restores less detail, and less
# lets stripes back in.
_LEAST_NOISE_RATIO = 0.01
_ZERO_PADDING = 12  # cells


@dataclass(frozen=True)
class LayerReport:
    """What a fitted layer is like. Sizes are root mean squares in the grid's unit."""

    misfit: float
    #: The misfit that noise alone would leave, and the size of the data about their plane.
    noise: float
    data: float
    #: The size of that plane's slope across the grid.
    slope: float
    reversed_share: float
    has_regional_slope: bool
    #: The side of the layer's cells, in the grid's own.
    block: int


def supports_layer(grid: Grid) -> bool:
    """Whether the grid has enough cells, and anything in them but a plane."""
    if min(grid.shape) < LEAST_SPAN or grid.values.size - grid.gap_count < _LEAST_CELLS:
        return False
    down, across = regional_plane(grid).terms(grid)

    def peak(rows: slice) -> float:
        residual = np.abs(grid.values[rows] - down[rows] - across)
        return float(np.max(residual, where=np.isfinite(residual), initial=0))

    return max(for_strips(peak, grid.shape)) > 1e-6 * np.abs(sample(grid.values)).max()


def equivalent_layer(
    grid: Grid, directions: Directions, target: Target, *, non_negative: bool, progress: Progress
) -> tuple[Grid, LayerReport]:
    """The layer's field, plus Wiener's filter of whatever signal the layer does not explain."""
    forwards = directions.forwards()
    coarse, factor = coarse_copy(grid, LAYER_CELLS, part(progress, 0, 0.02))
    extension = extend(coarse, part(progress, 0.02, 0.07))
    spectra = noise.measure(coarse, extension, forwards, part(progress, 0.07, 0.1))
    # The layer takes a source's direction to be that at the sensor, and cannot fit more closely.
    turn = math.radians(DirectionMap.of(directions.field).change) / spectra.side
    model_error = (turn / spectra.typical_wavenumber) ** 2 * spectra.signal
    down, across = (
        (np.arange(outer) - own.start + 0.5) * factor / cells
        for outer, own, cells in zip(extension.values.shape, extension.inner, grid.shape)
    )
    layer = fit_layer(
        coarse,
        extension,
        replace(spectra, noise=spectra.noise + model_error),
        directions.terms(down, across),
        non_negative=non_negative,
        progress=part(progress, 0.1, 0.85),
    )
    regional = _regional(layer, coarse, extension)
    corner = extension.inner[0].start, extension.inner[1].start
    wanted = _field_of(layer, Wavenumbers.of(regional.shape, coarse.cell), directions, target)
    if target.is_magnetic:
        wanted += regional

    def on_grid(values: np.ndarray, rows: slice) -> np.ndarray:
        return refined(values, corner, factor, rows, grid.shape[1])

    explained = regional + layer.anomaly
    residual, misfit = _residual(grid, lambda rows: grid.values[rows] - on_grid(explained, rows))
    spectrum = Spectrum(residual, part(progress, 0.85, 0.92), amplitude=True)  # it needs no kriging
    rings = spectrum.radial_power()
    rings = RadialPower(
        rings.wavenumber, rings.power * residual.values.size / (grid.values.size - grid.gap_count)
    )
    power = noise.noise_power(spectra, factor, rings)
    ratio = noise.noise_ratio(rings, power, forwards, _LEAST_NOISE_RATIO)
    design = target.after(lambda field, moment: operators.damped(field, moment, ratio))
    detail = directions.apply(spectrum, design, None, part(progress, 0.92, 0.98)).values
    del spectrum, residual
    result = empty_like(grid.values, grid.shape)

    def assemble(rows: slice) -> None:
        values = (
            on_grid(wanted, rows) + detail[_within_padding(rows)][:, _ZERO_PADDING:-_ZERO_PADDING]
        )
        grid.restore_gaps(values, rows)
        result[rows] = values

    for_strips(assemble, grid.shape, part(progress, 0.98, 1))
    report = LayerReport(
        misfit,
        math.sqrt(np.average(power, weights=rings.wavenumber)),
        float(extension.values[extension.inner][~coarse.gaps].std()),
        math.hypot(*(float(term.std()) for term in extension.plane.terms(coarse))),
        layer.reversed_share,
        layer.has_regional_slope,
        factor,
    )
    return grid.with_result(result), report


def _regional(layer: Layer, grid: Grid, extension: Extension) -> np.ndarray:
    """The plane taken out before the fit plus the one found in it, on the extension's cells."""
    rows, columns = (np.arange(n) for n in extension.values.shape)
    down, across = extension.plane.terms(grid)
    level, per_row, per_column = layer.plane
    first = down[0, 0] + across[0]
    by_row = per_row * rows + (down[1, 0] - down[0, 0]) * (rows - extension.inner[0].start)
    by_column = per_column * columns + (across[1] - across[0]) * (
        columns - extension.inner[1].start
    )
    return np.add.outer(level + first + by_row, by_column)


def _field_of(layer: Layer, k: Wavenumbers, directions: Directions, target: Target) -> np.ndarray:
    onward = target.response(directions.at()[0])(k) if target.response else 1
    return fft.irfft2(layer.pole * onward, layer.anomaly.shape).astype(float)


def _residual(grid: Grid, difference: Callable[[slice], np.ndarray]) -> tuple[Grid, float]:
    """The misfit and its size. Gaps and a rim are zero, since noise must not be extrapolated."""
    values = empty_like(grid.values, tuple(length + 2 * _ZERO_PADDING for length in grid.shape))
    values[:_ZERO_PADDING] = values[-_ZERO_PADDING:] = 0

    def work(rows: slice) -> float:
        own = np.nan_to_num(difference(rows), posinf=0, neginf=0)
        values[_within_padding(rows)] = np.pad(own, [(0, 0), (_ZERO_PADDING, _ZERO_PADDING)])
        return float(np.sum(own**2))

    squares = sum(for_strips(work, grid.shape))
    return Grid(read_only(values), grid.cell), math.sqrt(
        squares / (grid.values.size - grid.gap_count)
    )


def _within_padding(rows: slice) -> slice:
    return slice(rows.start + _ZERO_PADDING, rows.stop + _ZERO_PADDING)
