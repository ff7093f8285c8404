"""The spectra of signal and noise, measured on the grid.

Sources put almost no power into waves that cross the declination at low latitudes. What the
grid holds there is noise, levelling error or unknown remanence, and all are treated as noise.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..fourier.extension import Extension
from ..fourier.spectrum import RadialPower
from ..fourier.wavenumbers import Response, Wavenumbers
from ..grid import Grid
from ..numerics.libraries import fft, ndimage
from ..progress import Progress, silent
from .operators import compass, power

# Chosen by trial, together with the equivalent layer's constants.

# More rings follow the spectrum more closely, and scatter more.
_RINGS_PER_E_FOLD = 6
# Of each ring: the azimuths where sources show least. More is steadier, and takes in more signal.
_QUIET_SHARE = 0.08
# Geology may be so much stronger there than on average. More keeps a fabric along the declination,
# and levelling errors with it.
_STRIKE_ALLOWANCE = 3.0
# Of the survey's side. A wider taper leaks less between azimuths, and uses fewer of the data.
_TAPER = 0.12
# Errors of the fill, as a share of the signal's power at the survey's own wavelength. More damps
# the longest waves, true and false alike.
_LEAST_BORDER_ERROR, _GREATEST_BORDER_ERROR = 0.003, 0.15
_TINY = 1e-30

Curve = Callable[[np.ndarray], np.ndarray]


def curve(wavenumber: np.ndarray, values: np.ndarray) -> Curve:
    """A positive function of radial wavenumber through these points, level beyond them."""
    logarithm = np.log(values)
    return lambda k: np.exp(np.interp(k, wavenumber, logarithm)).astype(np.float32)


@dataclass(frozen=True, eq=False)
class Spectra:
    """Power by radial wavenumber, scaled so that white noise gives its variance."""

    wavenumber: np.ndarray
    #: Of the anomaly at the pole.
    signal: np.ndarray
    noise: np.ndarray
    #: The part of the noise that is the same at all wavelengths.
    white: float
    #: The side in metres of a square with the survey's area.
    side: float
    #: The variance along the survey's outline, over that of the whole.
    rim_share: float

    @property
    def typical_wavenumber(self) -> float:
        """The geometric mean over the signal's variance."""
        variance = self.signal * self.wavenumber * np.gradient(self.wavenumber)
        return math.exp(np.average(np.log(self.wavenumber), weights=variance))


def measure(
    grid: Grid, extension: Extension, forwards: Sequence[Response], progress: Progress = silent
) -> Spectra:
    """Split a grid's power between sources and noise. `forwards` are its filters from the pole."""
    shape = extension.values.shape
    k = Wavenumbers.of(shape, grid.cell)
    known = np.zeros(shape, bool)
    known[extension.inner] = ~grid.gaps
    # The fill bridges small gaps well, so only the outline and wide holes are tapered.
    inside = ndimage.distance_transform_edt(ndimage.binary_closing(known, iterations=2))
    cells = math.sqrt(np.count_nonzero(inside))
    side = cells * math.sqrt(grid.cell.area)
    ramp = np.minimum(ndimage.gaussian_filter(inside, 1.5) / (_TAPER * cells), 1)
    window = np.sin(ramp * (np.pi / 2), dtype=np.float32) ** 2
    progress(0.3)

    # Flattened before it is windowed, or the long wavelengths would leak over the short ones.
    slope = np.hypot(k.radial * side / (2 * np.pi), 1)
    flattened = fft.irfft2(fft.rfft2(extension.values) * slope, shape)
    observed = np.abs(fft.rfft2(flattened * window)).astype(float) ** 2
    observed /= np.sum(window**2, dtype=float) * slope**2
    progress(0.5)
    # The window blurs the pattern of azimuths in the same way as it blurs the data's power.
    pattern = sum(power(forward(k)) for forward in forwards) / len(forwards)
    overlap = fft.irfft2(power(fft.rfft2(window)), shape)
    pattern = fft.rfft2(fft.irfft2(pattern, shape) * (overlap / overlap[0, 0])).real
    progress(0.7)

    used = (k.radial > 0) & (k.radial <= np.pi / math.sqrt(grid.cell.area))
    rings = _rings(k.radial[used], observed[used], pattern[used], side, float(known.mean()))
    rim = extension.values[known & (inside <= 2)]
    rim_share = np.mean(rim**2, dtype=float) / (extension.values[known].var(dtype=float) + _TINY)
    return Spectra(*rings, side, float(rim_share))


def _rings(
    k: np.ndarray, observed: np.ndarray, pattern: np.ndarray, side: float, coverage: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """In each ring, observed = signal x pattern + noise; its quiet azimuths tell the two apart."""
    log_k = np.log(np.hypot(k, 4 * np.pi / side))
    ring = ((log_k - log_k.min()) * _RINGS_PER_E_FOLD).astype(int)
    rows = []
    for members in (ring == number for number in np.unique(ring)):
        own, gain = observed[members], pattern[members]
        quiet = gain <= np.quantile(gain, _QUIET_SHARE)
        means = k[members].mean(), own.mean(), gain.mean(), own[quiet].mean(), gain[quiet].mean()
        rows.append((*means, 0.7 * coverage * quiet.sum()))
    wavenumber, total, gain, quiet_total, quiet_gain, independent = np.array(rows).T
    white = float(quiet_total[-4:].min()) + _TINY
    from_sources = np.maximum(total - quiet_total, 0) * quiet_gain / (gain - quiet_gain + 1e-6)
    excess = quiet_total / (1 + 2 / np.sqrt(independent)) - _STRIKE_ALLOWANCE * from_sources
    noise = np.exp(ndimage.gaussian_filter1d(np.log(np.maximum(excess, white)), 0.7))
    floor = np.maximum(np.minimum(noise, 0.9 * total), np.minimum(quiet_total, total[-1]))
    signal = np.maximum(total - floor, 1e-3 * noise) / gain
    # Sources give a spectrum that falls from its peak, and the window hides what comes before.
    peak = int(signal.argmax())
    signal[peak:] = np.minimum.accumulate(ndimage.maximum_filter1d(signal, 2)[peak:])
    signal[:peak] = signal[peak]
    return wavenumber, signal, noise, white


def noise_power(spectra: Spectra, factor: int, rings: RadialPower) -> np.ndarray:
    """The noise in each of a grid's rings, from the spectra of a copy `factor` times coarser."""
    if factor == 1:
        return curve(spectra.wavenumber, spectra.noise)(rings.wavenumber).astype(float)
    white = float(rings.power[-max(1, len(rings.power) // 10) :].mean()) + _TINY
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


def border_error(spectra: Spectra, wavenumber: np.ndarray) -> np.ndarray:
    """The ratio of noise to signal that comes of guessing the field beyond the survey."""
    share = np.clip(0.1 * spectra.rim_share, _LEAST_BORDER_ERROR, _GREATEST_BORDER_ERROR)
    return share / np.maximum(wavenumber * spectra.side / (2 * np.pi), 1) ** 2
