"""The ratio of noise to signal in each ring of wavenumbers, for Wiener's filter."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..fourier.spectrum import RadialPower, Spectrum
from ..fourier.wavenumbers import Response
from ..noise.level import white_deviation
from ..numerics.libraries import ndimage
from .operators import compass, power
from .spectra import Curve, FittedSpectra, curve
from .survey import Directions

# Errors of the fill, as a share of the signal's power at the survey's own wavelength. More damps
# the longest waves, true and false alike.
_LEAST_BORDER_ERROR, _GREATEST_BORDER_ERROR = 0.003, 0.15
# For what a fit leaves. Less restores less detail, and more lets stripes back in.
_MOST_RESIDUAL_GAIN = 5
_TINY = 1e-30


def noise_power(
    spectra: FittedSpectra, factor: int, rings: RadialPower, spectrum: Spectrum
) -> np.ndarray:
    """The noise in each of a grid's rings, from the spectra of a copy `factor` times coarser."""
    if factor == 1:
        return curve(spectra.wavenumber, spectra.noise)(rings.wavenumber).astype(float)
    white = white_deviation(spectrum) ** 2 + _TINY
    # The copy's shortest waves hold aliased signal; beyond them the noise falls to white.
    limit = spectra.wavenumber[-1] / 2
    coloured = curve(spectra.wavenumber, np.maximum(spectra.noise - spectra.white, _TINY))
    beyond = np.maximum(rings.wavenumber / limit, 1)
    return white + factor**2 * coloured(np.minimum(rings.wavenumber, limit)) / beyond**2


def noise_ratio(
    rings: RadialPower, noise: np.ndarray, forwards: Sequence[Response], least: np.ndarray | float
) -> Curve:
    """Noise over signal for Wiener's filter, and at least `least`."""
    around = compass(np.arange(180.0))
    gain = np.mean([power(forward(around)) for forward in forwards])
    total = np.exp(ndimage.gaussian_filter1d(np.log(rings.power + _TINY), 1.5, mode="nearest"))
    chance = 2 / np.sqrt(4 * np.pi * np.arange(1, len(total) + 1))
    signal = np.maximum(total - noise * (1 + chance), 1e-4 * noise) / gain
    return curve(rings.wavenumber, noise / signal + least)


def residual_ratio(rings: RadialPower, noise: np.ndarray, directions: Directions) -> Curve:
    """The ratio for what a fit leaves."""
    forwards = directions.forwards()
    around = compass(np.arange(180.0))
    # A wave that is seen with this gain is the one that the filter raises most.
    weakest = max(min(np.abs(own(around)).min() for own in forwards), 0.5 / _MOST_RESIDUAL_GAIN)
    least = max(weakest * (1 / _MOST_RESIDUAL_GAIN - weakest), 0)
    return noise_ratio(rings, noise, forwards, least)


def border_error(spectra: FittedSpectra, wavenumber: np.ndarray) -> np.ndarray:
    """The ratio of noise to signal that comes of guessing the field beyond the survey."""
    share = np.clip(0.1 * spectra.rim_share, _LEAST_BORDER_ERROR, _GREATEST_BORDER_ERROR)
    return share / np.maximum(wavenumber * spectra.side / (2 * np.pi), 1) ** 2
