"""How noisy a grid is, judged by its shortest waves."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Cell, PotfieldError, Progress, part, silent
from ..fourier.spectrum import RadialPower, Spectrum
from ..fourier.wavenumbers import Response, Wavenumbers
from ..numerics.libraries import ndimage
from ..numerics.strips import for_strips, sample
from .robust import robust_deviation
from .roughness import Roughness

# Of the Nyquist wavenumber, and beyond. Lower averages more waves, and takes in more signal.
_SHORT_WAVES = 0.7
#: The height that calms a grid's noise, times the wavenumber from which that rules.
DAMPING = 2
_ROUNDING = 1.2e-7  # of the field's size, in Float32


@dataclass(frozen=True)
class Noise:
    """The noise in a grid, taken as white."""

    #: The standard deviation, in the field's unit.
    deviation: float
    #: Radians per metre; in shorter waves the noise is stronger than the signal.
    wavenumber: float

    def after(self, response: Response, cell: Cell) -> float:
        """The standard deviation once a filter has been applied."""
        return self.deviation * _white_gain(response, cell)


def estimate_noise(spectrum: Spectrum, progress: Progress = silent) -> Noise:
    """The noise of a grid. Refuses a grid with no anomaly at all."""
    grid = spectrum.grid
    rings = spectrum.radial_power(part(progress, 0, 0.4))
    rounding = _ROUNDING * float(np.abs(sample(grid.values)).max())
    check_anomalous(spectrum)
    deviation = white_deviation(spectrum, part(progress, 0.4, 1))
    wavenumber = spectral_floor(rings).wavenumber
    # A pattern from gridding or resampling leaves the spectrum no floor, but is noise all the same.
    if wavenumber > _short_limit(grid.cell) and (height := Roughness(grid).denoising_height()):
        wavenumber = min(wavenumber, DAMPING / height)
    return Noise(max(deviation, rounding), wavenumber)


def white_deviation(spectrum: Spectrum, progress: Progress = silent) -> float:
    """From the median size of the shortest waves; a few sharp anomalies would rule their mean."""
    cell = spectrum.grid.cell

    def short_waves(k: Wavenumbers) -> np.ndarray:
        return np.clip(4 * (k.radial / _short_limit(cell) - 1) + 0.5, 0, 1)

    ripple = sample(spectrum.apply(short_waves, None, progress).values)
    return float(robust_deviation(ripple) / _white_gain(short_waves, cell))


def check_anomalous(spectrum: Spectrum) -> None:
    """Refuse a grid that its regional plane explains to within rounding."""
    values = spectrum.grid.values
    down, across = spectrum.plane.terms(spectrum.grid)

    def has_anomaly(rows: slice) -> bool:
        with np.errstate(invalid="ignore"):
            return bool((np.abs(values[rows] - down[rows] - across) > rounding).any())

    rounding = 2 * _ROUNDING * (np.abs(down).max() + np.abs(across).max())
    if not any(for_strips(has_anomaly, values.shape)):
        raise PotfieldError(
            "The grid is level or a plane, with no anomaly; check the band, or choose another."
        )


def spectral_floor(rings: RadialPower) -> Noise:
    """The level at which a power spectrum ends, and where the signal sinks into it."""
    floor = float(np.median(rings.power[int(_SHORT_WAVES * len(rings.power)) :]))
    level = ndimage.median_filter(rings.power, 5, mode="mirror")
    above = np.flatnonzero(level > 2 * floor)
    last = min(above[-1] + 1, len(level) - 1) if len(above) else len(level) - 1
    return Noise(math.sqrt(floor), float(rings.wavenumber[last]))


def _short_limit(cell: Cell) -> float:
    return _SHORT_WAVES * math.pi / max(cell.width, cell.height)


def _white_gain(response: Response, cell: Cell) -> float:
    gain = response(Wavenumbers.of((256, 256), cell))
    return math.sqrt(np.mean(np.abs(gain).astype(float) ** 2))
