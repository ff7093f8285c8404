"""Mean depths from the slopes of the radial power spectrum (Spector and Grant 1970)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from .. import Grid, PotfieldError, Progress, rounded, silent, tr
from ..checks import check_range
from ..fourier.spectrum import RadialPower, Spectrum, transformed
from ..noise.level import check_anomalous, spectral_floor

# Chosen by trial; tests/core/interpretation judges them. Stricter limits find fewer depths, and
# fewer that are only scatter.
_LEAST_RINGS = 6
_ABOVE_FLOOR = 10  # times; nearer to the noise, the spectrum flattens
_RANGE = 1e-8  # of the peak; below it, the grid's border rules the spectrum
_LARGEST_ERROR = 0.15  # of the depth
_MOST_SEGMENTS, _CANDIDATE_BREAKS = 3, 40
# A further segment must mend a real misfit (in ln power), shrink it, and be clearly shallower.
_REAL_MISFIT, _SHRINK, _DEPTH_RATIO = 0.25, 0.7, 1.5


@dataclass(frozen=True)
class Segment:
    """A straight stretch: ln(k^exponent P) = intercept - 2 (depth + rise) k, with k in rad/m."""

    #: The wavenumbers of its first and last rings.
    start: float
    end: float
    intercept: float
    #: Metres below the survey, and the standard error of the fit.
    depth: float
    error: float


@dataclass(frozen=True, eq=False)
class SpectralDepths:
    """A spectrum and the lines fitted to it, from long waves to short."""

    rings: RadialPower
    #: ln(k^exponent P) for each ring.
    log_power: np.ndarray
    segments: list[Segment]
    #: The standard deviation of the white noise at whose level the spectrum ends.
    noise: float
    #: Metres that the grid had been continued upward. It has been taken off the depths.
    rise: float = 0.0


def spectral_depths(
    grid: Grid | Spectrum,
    *,
    wavelengths: Sequence[float] = (),
    exponent: float = 0,
    rise: float = 0,
    progress: Progress = silent,
) -> SpectralDepths:
    """Mean depths h in metres below the survey, from ln P = c - 2 h k (Spector and Grant 1970).

    A line is fitted between each two of `wavelengths` in metres, or else up to three stretches are
    found. Sources whose own power falls as k^-`exponent` are corrected for that first (Fedi et al.
    1997). If the grid lies `rise` metres above the survey, that is taken off the depths.
    """
    check_range(tr("The exponent"), exponent, -20, 6)
    spectrum, progress = transformed(grid, progress)
    check_anomalous(spectrum)
    grid, whole = spectrum.grid, spectrum.radial_power(progress)
    extent = min(grid.shape[0] * grid.cell.height, grid.shape[1] * grid.cell.width)
    measured = (whole.wavenumber >= 2 * math.pi / extent) & (whole.power > 0)
    rings = RadialPower(whole.wavenumber[measured], whole.power[measured])
    if len(rings.power) < _LEAST_RINGS or min(grid.shape) < 2 * _LEAST_RINGS:
        raise PotfieldError("The grid is too small to have a spectrum; use a larger one.")
    k, noise = rings.wavenumber, spectral_floor(rings).deviation
    level = np.log(rings.power) + exponent * np.log(k)
    if len(wavelengths):
        stretches = _given_stretches(k, wavelengths)
    else:
        strong = rings.power > max(_ABOVE_FLOOR * noise**2, _RANGE * rings.power.max())
        end = np.flatnonzero(strong).max(initial=-1) + 1
        stretches = _best_stretches(k, level, int(np.argmax(level[: max(end, 1)])), int(end))
    fits = (_fit(k[s], level[s])[0] for s in stretches)
    return SpectralDepths(
        rings, level, [replace(s, depth=s.depth - rise) for s in fits], noise, rise
    )


def _given_stretches(k: np.ndarray, wavelengths: Sequence[float]) -> list[slice]:
    for wavelength in wavelengths:
        check_range(tr("A wavelength"), wavelength, 1e-6)
    limits = sorted(set(wavelengths), reverse=True)
    if len(limits) < 2:
        raise PotfieldError("A slope needs two wavelengths; give both ends of each segment.")
    edges = np.searchsorted(k, 2 * math.pi / np.array(limits))
    for n in np.flatnonzero(np.diff(edges) < 3):
        raise PotfieldError(
            "The spectrum has under three points from {long:g} to {short:g} m; give a wider "
            "segment between {longest} and {shortest} m.",
            long=limits[n],
            short=limits[n + 1],
            longest=rounded(2 * math.pi / k[0]),
            shortest=rounded(2 * math.pi / k[-1]),
        )
    return [slice(a, b) for a, b in zip(edges, edges[1:])]


def _best_stretches(k: np.ndarray, level: np.ndarray, start: int, end: int) -> list[slice]:
    """The fewest lines, each flatter than the last, that follow the rings from `start` to `end`."""
    count = end - start
    if count < _LEAST_RINGS:
        return []
    breaks = start + np.unique(np.geomspace(_LEAST_RINGS, count, _CANDIDATE_BREAKS).round())[:-1]
    fits = {
        (a, b): _fit(k[a:b], level[a:b])
        for a, b in combinations([start, *breaks.astype(int).tolist(), end], 2)
        if b - a >= _LEAST_RINGS
    }

    def misfit(edges: tuple[int, ...]) -> float:
        parts = [fits[pair] for pair in zip(edges, edges[1:]) if pair in fits]
        depths = [segment.depth for segment, _ in parts]
        flatten = all(deep > _DEPTH_RATIO * shallow for deep, shallow in zip(depths, depths[1:]))
        sure = all(segment.error < _LARGEST_ERROR * segment.depth for segment, _ in parts)
        if len(parts) < len(edges) - 1 or not flatten or not sure:
            return math.inf
        return math.sqrt(sum(squares for _, squares in parts) / count)

    best: tuple[int, ...] = (start, end)
    for inner in range(1, _MOST_SEGMENTS):
        options = [(start, *some, end) for some in combinations(breaks.astype(int).tolist(), inner)]
        option = min(options, key=misfit, default=best)
        if misfit(best) > _REAL_MISFIT and misfit(option) < _SHRINK * misfit(best):
            best = option
    return [slice(a, b) for a, b in zip(best, best[1:])] if misfit(best) < math.inf else []


def _fit(k: np.ndarray, level: np.ndarray) -> tuple[Segment, float]:
    """The least-squares line, and its sum of squared residuals."""
    x, y = k - k.mean(), level - level.mean()
    slope = float(x @ y / (x @ x))
    squares = float(np.sum((y - slope * x) ** 2))
    error = math.sqrt(squares / (len(k) - 2) / (x @ x)) / 2
    intercept = float(level.mean() - slope * k.mean())
    return Segment(float(k[0]), float(k[-1]), intercept, -slope / 2, error), squares
