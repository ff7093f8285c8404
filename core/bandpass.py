"""Filters by wavelength and by strike."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from . import Grid, PotfieldError, Progress, silent, tr
from .checks import check_range
from .fourier.regional_plane import Plane
from .fourier.spectrum import Spectrum, transformed
from .fourier.wavenumbers import Wavenumbers


@dataclass(frozen=True)
class StrikeFilter:
    """Keeps, or rejects, the features that run along `azimuth` (degrees from true north).

    The gain is one half at `half_width` degrees to either side, with a cosine roll-off.
    """

    azimuth: float
    half_width: float = 20.0
    reject: bool = False

    def __post_init__(self) -> None:
        check_range(tr("The strike"), self.azimuth, -360, 360)
        check_range(tr("The half-width"), self.half_width, 1, 60)

    def gain(self, east: np.ndarray, north: np.ndarray) -> np.ndarray:
        """For waves that vary towards (east, north), and so run at right angles to that."""
        sin, cos = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        off_strike = np.arctan2(np.abs(sin * east + cos * north), np.abs(cos * east - sin * north))
        ramp = np.clip(off_strike / math.radians(self.half_width) - 0.5, 0, 1)
        kept = np.cos(ramp * (np.pi / 2)) ** 2
        return 1 - kept if self.reject else kept


def band_pass(
    grid: Grid | Spectrum,
    *,
    shortest: float | None = None,
    longest: float | None = None,
    order: int = 8,
    strike: StrikeFilter | None = None,
    progress: Progress = silent,
) -> Grid:
    """The field's wavelengths from `shortest` to `longest` metres, in its own unit.

    None leaves an end open. Each end has Butterworth's gain, 1 / (1 + (k / kc)^order), which is one
    half at the cut-off, so a low pass and a high pass at one wavelength add up to the input.
    """
    _check_band(grid.grid if isinstance(grid, Spectrum) else grid, shortest, longest, strike)
    check_range(tr("The roll-off's order"), order, 1, 16)

    def low_pass(k: Wavenumbers, wavelength: float) -> np.ndarray:
        return 1 / (1 + np.minimum(k.radial * (wavelength / (2 * np.pi)), 100) ** order)

    def response(k: Wavenumbers) -> np.ndarray:
        gain = np.ones_like(k.radial)
        if shortest is not None:
            gain *= low_pass(k, shortest)
        if longest is not None:
            gain *= 1 - low_pass(k, longest)
        if strike is not None:
            gain *= np.where(k.radial > 0, strike.gain(k.east, k.north), 1)
        return gain

    spectrum, progress = transformed(grid, progress)
    plane = spectrum.plane
    if strike is not None:  # a slope is a very long wave across its contours
        share = float(strike.gain(np.array(plane.east), np.array(plane.north)))
        plane = Plane(plane.level, share * plane.east, share * plane.north)
    return spectrum.apply(response, plane if longest is None else None, progress, release=True)


def _check_band(
    grid: Grid, shortest: float | None, longest: float | None, strike: StrikeFilter | None
) -> None:
    if shortest is None and longest is None and strike is None:
        raise PotfieldError(
            "Nothing would be filtered; give a shortest or longest wavelength, or a strike."
        )
    limit = 2 * min(grid.cell.width, grid.cell.height)
    for wavelength in (shortest, longest):
        if wavelength is not None and not 0.99 * limit <= wavelength < math.inf:
            raise PotfieldError(
                "The grid holds no wavelength of {wavelength:g} m; give one in metres, of at "
                "least two cells ({limit:.4g} m).",
                wavelength=wavelength,
                limit=limit,
            )
    if shortest is not None and longest is not None and shortest >= longest:
        raise PotfieldError(
            "The shortest wavelength is not below the longest; swap them or widen the band."
        )
