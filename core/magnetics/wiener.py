"""Wiener's filter for the reduction to the pole, with its spectra measured on the grid."""

from __future__ import annotations

import math

from .. import Grid, PotfieldError, Progress, part
from ..fourier.extension import extend
from ..fourier.spectrum import Spectrum
from . import noise, operators
from .coarse import coarse_copy, is_sliver
from .spectra import measure
from .survey import Directions
from .targets import Target

# The spectra are measured on block means of about so many cells: more take longer, and fewer
# leave the shortest waves unmeasured.
_MEASURED_CELLS = 150_000


def wiener(
    spectrum: Spectrum, directions: Directions, target: Target, progress: Progress
) -> tuple[Grid, float, float]:
    """Wiener's filter (Hansen and Pawlowski 1989), the white noise's size and the largest gain."""
    if is_sliver(spectrum.shape, spectrum.grid.cell):
        raise PotfieldError(
            "The grid is narrower than its cells are long, so its noise cannot be measured; "
            "resample it to square cells, or use a pseudo-inclination."
        )
    forwards = directions.forwards()
    coarse, factor = coarse_copy(spectrum.grid, _MEASURED_CELLS, part(progress, 0, 0.1))
    spectra = measure(coarse, extend(coarse, part(progress, 0.1, 0.4)), forwards)
    rings = spectrum.radial_power(part(progress, 0.4, 0.5))
    power = noise.noise_power(spectra, factor, rings, spectrum)
    ratio = noise.noise_ratio(rings, power, forwards, noise.border_error(spectra, rings.wavenumber))
    least = ratio(rings.wavenumber).min()
    design = target.after(operators.damped_by(ratio))
    regional = spectrum.plane if target.is_magnetic else None
    gain = max(
        operators.largest_gain(operators.damped(*pair, lambda k: least), *pair)
        for pair in directions.samples()
    )
    grid = directions.apply(spectrum, design, regional, part(progress, 0.5, 1))
    return grid, math.sqrt(power.min()), gain
