"""A reduction by an equivalent layer: the fit, and a filter for the detail that it misses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ... import Grid, Progress, part
from ...fourier.extension import Extension, extend
from ...fourier.spectrum import RadialPower, Spectrum
from ...fourier.wavenumbers import Wavenumbers
from ...numerics.libraries import fft
from .. import noise, operators
from ..coarse import CoarseModel, coarse_copy
from ..lattice import DirectionMap
from ..spectra import FittedSpectra, measure
from ..survey import Directions
from ..targets import Target
from .solver import LayerFit, fit_layer

#: Larger grids have their layer fitted to block means, which bounds time and memory.
LAYER_CELLS = 1_100_000
_ZERO_PADDING = 12  # cells round the residual, since noise must not be extrapolated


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


def magnetized_layer(
    grid: Grid, directions: Directions, target: Target, *, non_negative: bool, progress: Progress
) -> tuple[Grid, LayerReport]:
    """The layer's field, plus Wiener's filter of whatever signal the layer does not explain."""
    forwards = directions.forwards()
    coarse, factor = coarse_copy(grid, LAYER_CELLS, part(progress, 0, 0.02))
    extension = extend(coarse, part(progress, 0.02, 0.07))
    spectra = measure(coarse, extension, forwards, part(progress, 0.07, 0.1))
    layer = fit_layer(
        coarse,
        extension,
        with_turning_error(spectra, directions),
        directions.terms(extension.values.shape, extension.inner, np.divide(grid.shape, factor)),
        non_negative=non_negative,
        gain=operators.classical_gain(*directions.samples()[-1]),
        progress=part(progress, 0.1, 0.85),
    )
    regional = _regional(layer, coarse, extension)
    onward = target.onward(directions.at()[0], Wavenumbers.of(regional.shape, coarse.cell))
    wanted = fft.irfft2(layer.pole * onward, regional.shape) + target.is_magnetic * regional
    model = CoarseModel(grid, extension.inner, factor, _ZERO_PADDING)
    residual, misfit = model.residual(regional + layer.anomaly)
    spectrum = Spectrum(residual, part(progress, 0.85, 0.92), amplitude=True)  # it needs no kriging
    rings = spectrum.radial_power()
    rings = RadialPower(
        rings.wavenumber, rings.power * residual.values.size / (grid.values.size - grid.gap_count)
    )
    power = noise.noise_power(spectra, factor, rings, spectrum)
    design = target.after(operators.damped_by(noise.residual_ratio(rings, power, directions)))
    detail = directions.apply(spectrum, design, None, part(progress, 0.92, 0.98))
    del spectrum, residual
    report = LayerReport(
        misfit,
        math.sqrt(np.average(power, weights=rings.wavenumber)),
        float(extension.values[extension.inner][~coarse.gaps].std()),
        math.hypot(*(float(term.std()) for term in extension.plane.terms(coarse))),
        layer.reversed_share,
        layer.has_regional_slope,
        factor,
    )
    return model.plus(wanted, detail, part(progress, 0.98, 1)), report


def with_turning_error(spectra: FittedSpectra, directions: Directions) -> FittedSpectra:
    """The layer takes a source's direction to be that at the sensor, and can fit no closer."""
    turn = math.radians(DirectionMap.of(directions.field).change) / spectra.side
    error = (turn / spectra.typical_wavenumber) ** 2 * spectra.signal
    return replace(spectra, noise=spectra.noise + error)


def _regional(layer: LayerFit, grid: Grid, extension: Extension) -> np.ndarray:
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
