"""The likeliest field at the pole over busy ground, for a survey small enough to fit whole.

Busy ground is a Gaussian field with the grid's own spectrum, whose strength changes across the map.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ... import Grid, Progress, part
from ...fourier.extension import extend
from ..operators import from_pole, power
from ..spectra import curve, hiddenness, measure
from ..survey import Directions
from .gap_estimate import GapEstimate
from .local_variance import LocalVariance
from .padded_grid import PaddedGrid
from .roughness import change_by_roughness
from .solver import Solver

# Chosen on the surveys in docs/reference/validation.md. Errors are shares of the rocks' power. More
# leaves fewer tails from gridding and remanence, and less of what strikes along the declination.
_ERRORS = 2e-3
# A slope is as likely regional as not when it is so many times the anomalies along the outline.
_REGIONAL_SLOPE = 2.5
#: The odds of that rise as this power of the slope.
ODDS_POWER = 8
# These trade time for convergence. The noise is a share of the data's variance.
_LEAST_NOISE, _FIRST_STEPS, _BUSY_STEPS = 3e-5, 15, 15
# A padded grid of more cells takes fewer steps, since its border, which settles last, counts less.
_FULL_EFFORT_CELLS, _LEAST_EFFORT = 200_000, 1 / 3


@dataclass(frozen=True, eq=False)
class PoleFit:
    """On the padded grid, and in the grid's unit."""

    #: The waves of the anomaly at the pole.
    pole: np.ndarray
    #: The base level and the regional slope.
    regional: np.ndarray
    #: The waves of the anomaly as measured, carried on beyond the data, and less `regional`.
    completed: np.ndarray
    #: Those of what it takes for errors of gridding, levelling and remanence.
    errors: np.ndarray
    #: How far the grid's slope is regional, and the result that for compact bodies; from 0 to 1.
    regional_share: float
    compactness: float = 0.0


class Estimator:
    """A survey with its spectra, and a first guess at what lies round it."""

    def __init__(self, grid: Grid, directions: Directions, progress: Progress) -> None:
        extension, forwards = extend(grid, part(progress, 0, 0.7)), directions.forwards()
        self.spectra = spectra = measure(grid, extension, forwards, part(progress, 0.7, 1))
        self.padded = padded = PaddedGrid(grid, extension)
        #: The share of the usual steps that its fits take.
        self.effort = float(np.clip(_FULL_EFFORT_CELLS / padded.known.size, _LEAST_EFFORT, 1))
        #: The unit of `signal`, `solver` and `guess`, which keeps them within single precision.
        self.scale = float(extension.values[extension.inner][~grid.gaps].std(dtype=float))
        k, lowest = padded.k, 2 * math.pi / spectra.side
        radial = curve(spectra.wavenumber, spectra.signal / self.scale**2)(k.radial)
        # Waves longer than the survey cannot be measured, and in real ground they go on growing.
        self.signal = radial * spectra.fabric_at(k) * np.maximum(lowest * k.inverse, 1)

        forward = from_pole(*directions.at())(k).astype(np.complex64)
        # One direction is fitted, so the field's turning across the survey is an error too.
        turning = self.signal * sum(power(f(k) - forward) for f in forwards) / len(forwards)
        levelling = np.interp(k.radial, spectra.wavenumber, spectra.noise - spectra.white)
        levelling = (levelling / self.scale**2).astype(np.float32) * hiddenness(power(forward))
        white = spectra.white / self.scale**2 + _LEAST_NOISE
        self.solver = Solver(forward, white, _ERRORS * radial + turning + levelling)

        self._level, (down, across) = extension.plane.level, extension.plane.terms(grid)
        #: The size of the grid's slope, over that of its anomalies.
        self.steepness = math.hypot(down.std(), across.std()) / self.scale
        slope = np.array([down[1, 0] - down[0, 0], across[1] - across[0]]) / self.scale
        self._whole_slope = slope
        over_outline = self.steepness / math.sqrt(spectra.rim_share + 1e-6)
        odds = 0.01 + (over_outline / _REGIONAL_SLOPE) ** ODDS_POWER
        # The fit moves a slope only slowly, so it starts shared as the odds have it.
        regional = slope * odds / (1 + odds)
        anomaly = padded.holding(extension) / self.scale + padded.plane(slope - regional)
        self.guess = GapEstimate(padded, padded.waves(anomaly.astype(np.float32)), regional, odds)
        downhill = [1j * self.signal**-0.5 * k.inverse * own for own in (k.east, k.north)]
        self._rocks = LocalVariance(padded, downhill)

    @property
    def local_variance(self) -> np.ndarray:
        """The rocks' at each cell over its mean, once they are fitted."""
        return self._rocks.variance

    def fit(self, progress: Progress) -> PoleFit:
        """From Wiener's filter of the measured cells, on to a variance that follows the fit."""
        solver, padded = self.solver, self.padded
        first, later = (round(self.effort * own) for own in (_FIRST_STEPS, _BUSY_STEPS))
        even = solver.gaussian(self.guess, 1 / self.signal, first, part(progress, 0, 0.25))
        busy = solver.local(even, 1e-3 / self.signal, self._rocks, later, part(progress, 0.25, 1))
        pole = busy.pole + change_by_roughness(padded, solver, self.signal, busy.pole)
        pole, completed = self.scale * pole, self.scale * busy.gaps.anomaly
        level = self._level + float(completed[0, 0].real) / padded.known.size
        pole[0, 0] = completed[0, 0] = 0
        slope, whole = busy.gaps.slope, self._whole_slope
        regional_share = float(np.clip(slope @ whole / (whole @ whole + 1e-300), 0, 1))
        regional = level + padded.plane(self.scale * slope)
        return PoleFit(pole, regional, completed, self.scale * busy.errors, regional_share)
