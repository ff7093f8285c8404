"""The two methods that take their settings from the data: Wiener's filter and the layer."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..fill import extend
from ..fill.extension import Extension
from ..fourier import RadialPower, Spectrum
from ..grid import Grid
from ..libraries import fft
from ..progress import Progress, part
from ..scratch import empty_like
from ..strips import for_strips, sample
from ..trend import regional_plane
from ..wavenumbers import Wavenumbers
from . import noise, operators
from .coarse import coarsened, refined
from .lattice import DirectionMap
from .layer import Layer, fit_layer
from .survey import Directions
from .targets import Target

#: Larger grids have their layer fitted to block means, which bounds time and memory.
LAYER_CELLS = 1_100_000
_MEASURED_CELLS = 150_000
_LEAST_SIDE, _LEAST_CELLS = 12, 200
_LEAST_RATIO_OF_REST = 0.01  # holds the gain on what the layer leaves to five
_QUIET_RIM = 12  # cells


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


def wiener(
    spectrum: Spectrum, directions: Directions, target: Target, progress: Progress
) -> tuple[Grid, float, float]:
    """Wiener's filter (Hansen and Pawlowski 1989), the white noise's size and the largest gain."""
    forwards = directions.forwards()
    coarse, factor = _coarse_copy(spectrum.grid, _MEASURED_CELLS, part(progress, 0, 0.1))
    spectra = noise.measure(coarse, extend(coarse, part(progress, 0.1, 0.4)), forwards)
    rings = spectrum.radial_power(part(progress, 0.4, 0.5))
    power = noise.noise_power(spectra, factor, rings)
    ratio = noise.noise_ratio(rings, power, forwards, noise.border_error(spectra, rings.wavenumber))
    least = ratio(rings.wavenumber).min()
    recipe = target.after(lambda field, moment: operators.damped(field, moment, ratio))
    regional = spectrum.plane if target.is_magnetic else None
    gain = max(
        operators.largest_gain(operators.damped(*pair, lambda k: least), *pair)
        for pair in directions.samples()
    )
    grid = directions.apply(spectrum, recipe, regional, part(progress, 0.5, 1))
    return grid, math.sqrt(power.min()), gain


def supports_layer(grid: Grid) -> bool:
    """Whether the grid has enough cells, and anything in them but a plane."""
    if min(grid.shape) < _LEAST_SIDE or grid.values.size - grid.gap_count < _LEAST_CELLS:
        return False
    down, across = regional_plane(grid).terms(grid)

    def peak(rows: slice) -> float:
        rest = np.abs(grid.values[rows] - down[rows] - across)
        return float(np.max(rest, where=np.isfinite(rest), initial=0))

    return max(for_strips(peak, grid.shape)) > 1e-6 * np.abs(sample(grid.values)).max()


def equivalent_layer(
    grid: Grid, directions: Directions, target: Target, *, non_negative: bool, progress: Progress
) -> tuple[Grid, LayerReport]:
    """The layer's field, plus Wiener's filter of whatever signal the layer does not explain."""
    forwards = directions.forwards()
    coarse, factor = _coarse_copy(grid, LAYER_CELLS, part(progress, 0, 0.02))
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
    rest, misfit = _rest(grid, lambda rows: grid.values[rows] - on_grid(explained, rows))
    spectrum = Spectrum(rest, part(progress, 0.85, 0.92), amplitude=True)  # it needs no kriging
    rings = spectrum.radial_power()
    rings = RadialPower(
        rings.wavenumber, rings.power * rest.values.size / (grid.values.size - grid.gap_count)
    )
    power = noise.noise_power(spectra, factor, rings)
    ratio = noise.noise_ratio(rings, power, forwards, _LEAST_RATIO_OF_REST)
    recipe = target.after(lambda field, moment: operators.damped(field, moment, ratio))
    detail = directions.apply(spectrum, recipe, None, part(progress, 0.92, 0.98)).values
    del spectrum, rest
    result = empty_like(grid.values, grid.shape)

    def assemble(rows: slice) -> None:
        values = on_grid(wanted, rows) + detail[_within_rim(rows)][:, _QUIET_RIM:-_QUIET_RIM]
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
    return grid.with_values(result), report


def _coarse_copy(grid: Grid, cells: int, progress: Progress) -> tuple[Grid, int]:
    """Block means, with smaller blocks where the data are a thin strip in a wide frame."""
    while True:
        coarse, factor = coarsened(grid, cells, progress)
        span = min(coarse.rows_with_data.sum(), coarse.columns_with_data.sum())
        if factor == 1 or span >= _LEAST_SIDE:
            return coarse, factor
        cells *= 4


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


def _rest(grid: Grid, difference: Callable[[slice], np.ndarray]) -> tuple[Grid, float]:
    """The misfit and its size. Gaps and a rim are zero, since noise must not be extrapolated."""
    values = empty_like(grid.values, tuple(length + 2 * _QUIET_RIM for length in grid.shape))
    values[:_QUIET_RIM] = values[-_QUIET_RIM:] = 0

    def work(rows: slice) -> float:
        own = np.nan_to_num(difference(rows), posinf=0, neginf=0)
        values[_within_rim(rows)] = np.pad(own, [(0, 0), (_QUIET_RIM, _QUIET_RIM)])
        return float(np.sum(own**2))

    squares = sum(for_strips(work, grid.shape))
    return Grid(values, grid.cell), math.sqrt(squares / (grid.values.size - grid.gap_count))


def _within_rim(rows: slice) -> slice:
    return slice(rows.start + _QUIET_RIM, rows.stop + _QUIET_RIM)
