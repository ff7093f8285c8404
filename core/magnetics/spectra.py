"""The spectra of the rocks and of the noise, fitted to a grid by Whittle's likelihood.

The grid's power is taken as

    S(k) F(k, azimuth) |A|² + e(k) S(k) H + white

S is the rocks' at the pole, F their fabric, and A the way from the pole. H picks the azimuths that
a shallow field hides. What the grid holds there beyond any fabric is an error, mostly of levelling.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import Grid, Progress, silent
from ..fourier.extension import Extension
from ..fourier.wavenumbers import Response, Wavenumbers
from ..numerics.libraries import fft, ndimage
from .operators import compass, power

# Of the survey's side. A wider taper leaks less between azimuths, and uses fewer of the data.
_TAPER = 0.12
_RINGS_PER_E_FOLD, _SECTORS = 6, 36
# Rocks are no Gaussian field, so a bin counts as no more independent waves than this.
_MOST_WAVES = 30
_SIGNAL_KNOTS, _FABRIC_KNOTS, _ERROR_KNOTS = 8, 2, 4
# The priors, in natural logarithms: the spread of a fabric's harmonics, and the usual e and its.
_FABRIC_SPREAD, _USUAL_ERROR, _ERROR_SPREAD = 0.15, math.log(1e-3), 2.0
# Rocks along the declination may be so much stronger than the rest, and are seen with the least
# |A|² plus that of the azimuths beside it. More keeps such a fabric, and levelling errors with it.
_STRIKE_ALLOWANCE, _BESIDE_STRIKE = 10, 0.001
_HIDDEN = 0.015  # the |A|² at which H is a half
_MOST_FABRIC = 1.0  # the length of its weights
_AROUND = np.arange(180.0)
_STEPS, _POINTS, _TINY = 40, 100, 1e-30

Curve = Callable[[np.ndarray], np.ndarray]


def curve(wavenumber: np.ndarray, values: np.ndarray) -> Curve:
    """A positive function of radial wavenumber through these points, level beyond them."""
    logarithm = np.log(values)
    return lambda k: np.exp(np.interp(k, wavenumber, logarithm)).astype(np.float32)


@dataclass(frozen=True, eq=False)
class FittedSpectra:
    """Power by radial wavenumber, scaled so that white noise gives its variance."""

    wavenumber: np.ndarray
    #: Of the anomaly at the pole.
    signal: np.ndarray
    #: The logarithm of F, as the weight of each of `_harmonics` at each wavenumber.
    fabric: np.ndarray
    #: At the hidden azimuths.
    noise: np.ndarray
    #: The part of the noise that is the same at all wavelengths.
    white: float
    #: The side in metres of a square with the survey's area.
    side: float
    #: The variance along the survey's outline, over that of the whole.
    rim_share: float

    @property
    def typical_wavenumber(self) -> float:
        """The geometric mean over the variance of the signal that stands above the noise."""
        seen = self.signal**2 / (self.signal + self.noise)
        variance = seen * self.wavenumber * np.gradient(self.wavenumber)
        return math.exp(np.average(np.log(self.wavenumber), weights=variance))

    def fabric_at(self, k: Wavenumbers) -> np.ndarray:
        """F."""
        weights = (np.interp(k.radial, self.wavenumber, own) for own in self.fabric)
        logarithm = sum(w * h for w, h in zip(weights, _harmonics(_azimuths(k))))
        return np.exp(logarithm).astype(np.float32)


class _Bins(NamedTuple):
    """Means over patches of the wavenumber plane."""

    #: The logarithm of the wavenumber, over that of the survey's side.
    height: np.ndarray
    harmonics: np.ndarray
    observed: np.ndarray
    #: |A|², as the taper blurs it.
    pattern: np.ndarray
    #: How many independent waves each counts as.
    waves: np.ndarray


def measure(
    grid: Grid, extension: Extension, forwards: Sequence[Response], progress: Progress = silent
) -> FittedSpectra:
    """Split a grid's power between sources and noise. `forwards` are its filters from the pole."""
    known = np.zeros(extension.values.shape, bool)
    known[extension.inner] = ~grid.gaps
    # The fill bridges small gaps well, so only the outline and wide holes are tapered.
    inside = ndimage.distance_transform_edt(ndimage.binary_closing(known, iterations=2))
    cells = math.sqrt(np.count_nonzero(inside))
    side = cells * math.sqrt(grid.cell.area)
    ramp = np.minimum(ndimage.gaussian_filter(inside, 1.5) / (_TAPER * cells), 1)
    window = np.sin(ramp * (np.pi / 2), dtype=np.float32) ** 2
    progress(0.3)
    bins = _binned(grid, extension, window, forwards, side)
    progress(0.8)

    heights = np.linspace(math.log(0.5), bins.height.max(), _POINTS)
    gain = np.mean([power(forward(compass(_AROUND))) for forward in forwards], axis=0)
    # A steep field hides no azimuth, so nothing tells e there and it keeps its usual value.
    error_spread = _ERROR_SPREAD * float(hiddenness(gain.min()))
    signal, fabric, error, white = _fitted(bins, heights, error_spread)
    signal, fabric, errors = _apportioned(signal, fabric, error, gain)
    rim = extension.values[known & (inside <= 2)]
    rim_share = np.mean(rim**2, dtype=float) / (extension.values[known].var(dtype=float) + _TINY)
    wavenumber = 2 * np.pi / side * np.exp(heights)
    return FittedSpectra(wavenumber, signal, fabric, white + errors, white, side, float(rim_share))


def hiddenness(gain: np.ndarray) -> np.ndarray:
    """From one where |A|² is zero, to nothing where rocks are well seen."""
    return 1 / (1 + (gain / _HIDDEN) ** 2)


def _apportioned(
    signal: np.ndarray, fabric: np.ndarray, error: np.ndarray, gain: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """S, the fabric's weights and e S, once e has given up all that rocks could have made."""
    harmonics = np.array(_harmonics(np.radians(_AROUND)))

    def seen(weights: np.ndarray) -> np.ndarray:
        return np.mean(np.exp(np.einsum("hk,ha->ka", weights, harmonics)) * gain, axis=1)

    of_rocks = np.minimum(error, _STRIKE_ALLOWANCE * (gain.min() + _BESIDE_STRIKE))
    # The straight sides of a few prisms would give a fabric that holds nowhere else.
    tamed = fabric / np.hypot(1, np.linalg.norm(fabric, axis=0) / _MOST_FABRIC)
    return (
        signal * (seen(fabric) + of_rocks * hiddenness(gain).mean()) / seen(tamed),
        tamed,
        signal * (error - of_rocks),
    )


def _binned(
    grid: Grid, extension: Extension, window: np.ndarray, forwards: Sequence[Response], side: float
) -> _Bins:
    shape = window.shape
    k = Wavenumbers.of(shape, grid.cell)
    turns = k.radial * (side / (2 * np.pi))  # across the survey
    # Flattened before it is windowed, or the long wavelengths would leak over the short ones.
    flattening = np.hypot(turns, 1) ** 1.5
    flattened = fft.irfft2(fft.rfft2(extension.values) * flattening, shape)
    energy = np.sum(window**2, dtype=float)
    observed = (np.abs(fft.rfft2(flattened * window)).astype(float) / flattening) ** 2 / energy
    pattern = sum(power(forward(k)) for forward in forwards) / len(forwards)
    overlap = fft.irfft2(power(fft.rfft2(window)), shape)
    pattern = fft.rfft2(fft.irfft2(pattern, shape) * (overlap / overlap[0, 0])).real

    used = turns > 0.6
    height, azimuth = np.log(turns[used]), _azimuths(k)[used]
    ring = ((height - height.min()) * _RINGS_PER_E_FOLD).astype(int)
    patch = ring * _SECTORS + np.floor(azimuth / np.pi * _SECTORS).astype(int) % _SECTORS
    counts = np.bincount(patch)

    def mean(values: np.ndarray) -> np.ndarray:
        return np.bincount(patch, values)[counts > 0] / counts[counts > 0]

    waves = counts[counts > 0] * energy**2 / np.sum(window**4, dtype=float) / window.size
    return _Bins(
        mean(height),
        np.column_stack([mean(own) for own in _harmonics(azimuth)]),
        mean(observed[used]) + _TINY,
        np.maximum(mean(pattern[used]), 1e-6),
        waves / (1 + waves / _MOST_WAVES),
    )


def _fitted(
    bins: _Bins, heights: np.ndarray, error_spread: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """S, the fabric's weights and e at these heights, and the white noise, by Fisher's scoring."""
    top = max(bins.height.max(), 1.0)
    counts = _SIGNAL_KNOTS, _FABRIC_KNOTS, _ERROR_KNOTS
    signal, fabric, error = (_between_knots(bins.height / top, count) for count in counts)
    fabric = (fabric[:, :, None] * bins.harmonics[:, None]).reshape(len(signal), -1)
    none = [np.zeros_like(own) for own in (signal, fabric, error, signal[:, :1])]
    # From the unknowns to the logarithm of each of the three terms.
    designs = np.array(
        [
            np.hstack([signal, fabric, *none[2:]]),
            np.hstack([signal, none[1], error, none[3]]),
            np.hstack([*none[:3], 1 + none[3]]),
        ]
    )
    gains = np.array([bins.pattern, hiddenness(bins.pattern), np.ones(len(signal))])

    bends = np.diff(np.eye(_SIGNAL_KNOTS), 2, axis=0)
    blocks = [
        bends.T @ bends * ((_SIGNAL_KNOTS - 1) / top) ** 3,
        np.kron(_alike(_FABRIC_KNOTS), np.eye(4)) / _FABRIC_SPREAD**2,
        _alike(_ERROR_KNOTS) / error_spread**2,
        np.full((1, 1), 0.1),
    ]
    ends = np.cumsum([len(block) for block in blocks])
    precision = np.zeros((ends[-1], ends[-1]))
    for block, end in zip(blocks, ends):
        precision[end - len(block) : end, end - len(block) : end] = block
    first = np.linalg.lstsq(
        signal.T @ (bins.waves[:, None] * signal) + blocks[0],
        signal.T @ (bins.waves * np.log(bins.observed / (bins.pattern + 0.05))),
        rcond=None,
    )[0]
    white = np.log(np.quantile(bins.observed[bins.height > bins.height.max() - 0.8], 0.2))
    expected = np.r_[0 * first, 0 * none[1][0], np.full(_ERROR_KNOTS, _USUAL_ERROR), white]
    unknowns = np.r_[first, expected[_SIGNAL_KNOTS:]]

    for _ in range(_STEPS):
        terms = gains * np.exp(np.einsum("tbu,u->tb", designs, unknowns))
        total = terms.sum(axis=0)
        slopes = np.einsum("tb,tbu->bu", terms / total, designs)
        step = np.linalg.solve(
            np.einsum("bu,bv->uv", slopes, bins.waves[:, None] * slopes)
            + precision
            + 0.3 * np.eye(len(unknowns)),
            np.einsum("bu,b->u", slopes, bins.waves * (bins.observed / total - 1))
            - precision @ (unknowns - expected),
        )
        unknowns += step / max(1, np.abs(step).max())

    *found, (white,) = np.split(unknowns, ends[:-1])
    signal, fabric, error = (
        _between_knots(heights / top, count) @ own.reshape(count, -1)
        for count, own in zip(counts, found)
    )
    return np.exp(signal[:, 0]), fabric.T, np.exp(error[:, 0]), math.exp(white)


def _between_knots(shares: np.ndarray, count: int) -> np.ndarray:
    """The weights of even knots from 0 to 1, for linear interpolation."""
    return np.maximum(1 - np.abs((count - 1) * np.clip(shares, 0, 1)[:, None] - range(count)), 0)


def _alike(count: int) -> np.ndarray:
    """The precision of knots of unit variance, any two of which correlate by a half."""
    return np.linalg.inv((1 + np.eye(count)) / 2)


def _azimuths(k: Wavenumbers) -> np.ndarray:
    return np.arctan2(k.east, k.north)


def _harmonics(azimuth: np.ndarray) -> list[np.ndarray]:
    return [wave(order * azimuth) for order in (2, 4) for wave in (np.cos, np.sin)]
