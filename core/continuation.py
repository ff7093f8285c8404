"""The field on a higher or lower level."""

from __future__ import annotations

import math

import numpy as np

from . import Grid, Progress, silent, tr
from .checks import check_range
from .fourier.spectrum import Spectrum, transformed
from .fourier.wavenumbers import Response, Wavenumbers
from .numerics.libraries import ndimage

LEAST_GAIN, GREATEST_GAIN = 1.5, 10_000.0
# The order of the roll-off going down. Higher keeps more of the waves near the limit, and rings.
_SHARPNESS = 8


def continue_field(
    grid: Grid | Spectrum,
    height: float,
    *,
    max_gain: float | None = None,
    progress: Progress = silent,
) -> Grid:
    """The field `height` metres higher, or lower if that is negative, in its own unit.

    The filter is exp(-k height) (Blakely 1996). Going down, no wavelength grows more than
    `max_gain` times. That defaults to the gain at which noise takes over, a rule of Potfield's own,
    and the result is then not linear in the data.
    """
    check_range(tr("The height"), height)
    spectrum, progress = transformed(grid, progress)
    if height >= 0:
        return spectrum.apply(upward_response(height), spectrum.plane, progress, release=True)
    gain = supported_gain(spectrum, -height) if max_gain is None else max_gain
    return spectrum.apply(downward_response(-height, gain), spectrum.plane, progress, release=True)


def upward_response(height: float) -> Response:
    """exp(-k h)."""
    # Capped, since Float32 arithmetic on what underflows is very slow.
    return lambda k: np.exp(np.maximum(-height * k.radial, -40))


def downward_response(depth: float, max_gain: float) -> Response:
    """exp(k d) at long wavelengths; it peaks at `max_gain` and then falls smoothly to zero."""
    check_range(tr("The largest gain"), max_gain, LEAST_GAIN, GREATEST_GAIN)
    n = _SHARPNESS
    # Damping sets in as exp(k d) - 1 nears the knee: the largest one that keeps within the gain.
    excess = np.geomspace(0.01, 10 * max_gain, 4000)
    needed = (1 + excess) / max_gain - 1
    knee = float(np.min(excess[needed > 0] / needed[needed > 0] ** (1 / n)))

    def response(k: Wavenumbers) -> np.ndarray:
        growth = np.expm1(np.minimum(depth * k.radial, math.log(1000 * max_gain)))
        return (1 + growth) / (1 + (growth / knee) ** n)

    return response


def supported_gain(spectrum: Spectrum, depth: float) -> float:
    """The gain where the continued spectrum stops falling and noise takes over."""
    rings = spectrum.radial_power()
    log_power = ndimage.gaussian_filter1d(np.log(rings.power + 1e-300), 2, mode="nearest")
    turn = rings.wavenumber[np.argmin(log_power + 2 * depth * rings.wavenumber)]
    return max(LEAST_GAIN, math.exp(min(depth * turn, math.log(1000))))


def damped_wavelength(depth: float, max_gain: float) -> float:
    """The wavelength in metres that would grow `max_gain` times; shorter ones are damped."""
    return 2 * math.pi * depth / math.log(max_gain)
