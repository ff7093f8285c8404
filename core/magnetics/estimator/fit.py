"""The field at the pole that is likeliest, for a survey that is small enough to fit whole.

Ground is taken as busy: a Gaussian field with the grid's own spectrum, whose strength changes
across the map. To the degree that it proves barren between bodies, the result moves towards that
for compact bodies, whose magnetization and its gradient are mostly zero.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...fourier.extension import extend
from ...grid import Grid
from ...progress import Progress, part
from ..operators import from_pole, power
from ..spectra import curve, hiddenness, measure
from ..survey import Directions
from .canvas import Canvas
from .completion import Completion
from .penalties import LocalVariance, Sparse, SparseBySign
from .solver import Solver, Split

# Chosen on the surveys that docs/magnetics.md names. Errors are shares of the rocks' power. More
# leaves fewer tails from gridding and remanence, and less of what strikes along the declination.
_ERRORS, _ERRORS_OF_BODIES = 2e-3, 2e-4
# A slope is as likely regional as not when it is so many times the anomalies along the outline.
_REGIONAL_SLOPE = 2.5
# The bodies' slab: its top in cells, and its thickness over the signal's typical wavenumber.
_TOP, _THICKNESS = 0.7, 2.2
# The weight that is left to the spectrum, beside one each for the magnetization and its gradient.
_SPECTRUM = 0.2
# The magnetization's median size over its mean size: a Gaussian field's, and that of barren ground.
_BUSY, _BARREN = 0.845, 0.55
# These trade time for convergence. The noise is a share of the data's variance.
_LEAST_NOISE, _FIRST_STEPS, _BUSY_STEPS, _BODY_STEPS = 3e-5, 15, 15, 45


@dataclass(frozen=True, eq=False)
class Fit:
    """On the canvas, and in the grid's unit."""

    #: The waves of the anomaly at the pole.
    pole: np.ndarray
    #: The base level and the regional slope.
    regional: np.ndarray
    #: How far the result is that for compact bodies, and the grid's slope regional; from 0 to 1.
    compactness: float
    regional_share: float


class Estimator:
    """A survey with its spectra, and a first guess at what lies round it."""

    def __init__(self, grid: Grid, directions: Directions, progress: Progress) -> None:
        extension, forwards = extend(grid, part(progress, 0, 0.7)), directions.forwards()
        self.spectra = spectra = measure(grid, extension, forwards, part(progress, 0.7, 1))
        self.canvas = canvas = Canvas(grid, extension)
        #: The unit of `signal`, `solver` and `guess`, which keeps them within single precision.
        self.scale = float(extension.values[extension.inner][~grid.gaps].std(dtype=float))
        k, self._lowest = canvas.k, 2 * math.pi / spectra.side
        self._radial = curve(spectra.wavenumber, spectra.signal / self.scale**2)(k.radial)
        # Waves longer than the survey cannot be measured, and in real ground they go on growing.
        self.signal = self._radial * spectra.fabric_at(k) * np.maximum(self._lowest * k.inverse, 1)

        forward = from_pole(*directions.at())(k).astype(np.complex64)
        # One direction is fitted, so the field's turning across the survey is an error too.
        turning = self.signal * sum(power(f(k) - forward) for f in forwards) / len(forwards)
        levelling = np.interp(k.radial, spectra.wavenumber, spectra.noise - spectra.white)
        levelling = (levelling / self.scale**2).astype(np.float32) * hiddenness(power(forward))
        self._other_errors = turning + levelling
        white = spectra.white / self.scale**2 + _LEAST_NOISE
        self.solver = Solver(forward, white, _ERRORS * self._radial + self._other_errors)

        self._level, (down, across) = extension.plane.level, extension.plane.terms(grid)
        #: The size of the grid's slope, over that of its anomalies.
        self.steepness = math.hypot(down.std(), across.std()) / self.scale
        slope = np.array([down[1, 0] - down[0, 0], across[1] - across[0]]) / self.scale
        over_outline = self.steepness / math.sqrt(spectra.rim_share + 1e-6)
        odds = 0.01 + (over_outline / _REGIONAL_SLOPE) ** 8
        self.guess = Completion(
            canvas, canvas.waves(canvas.holding(extension) / self.scale), slope, odds
        )
        self._busy = LocalVariance(canvas, self._gradient(self.signal**-0.5))

    @property
    def local_variance(self) -> np.ndarray:
        """The rocks' at each cell over its mean, once they are fitted."""
        return self._busy.variance

    def fit(self, shallowness: float, progress: Progress) -> Fit:
        """The lower `shallowness` is, from 1 to 0, the more barren ground must be for bodies."""
        first = self.solver.gaussian(
            self.guess, 1 / self.signal, _FIRST_STEPS, part(progress, 0, 0.1)
        )
        busy = self.solver.penalized(
            first, 1e-3 / self.signal, [self._busy], _BUSY_STEPS, part(progress, 0.1, 0.4)
        )
        magnetization = self.canvas.values(busy.pole / self._slab())[self.canvas.known]
        sizes = np.abs(magnetization - np.median(magnetization))
        barren = float(np.interp(np.median(sizes) / sizes.mean(), (_BARREN, _BUSY), (1, 0)))
        # A slight share is not worth the time of a second fit.
        share = max(1.05 * barren ** (3 - 2 * shallowness) - 0.05, 0)
        bodies = self._bodies(first, part(progress, 0.4, 1)) if share else busy

        def between(one: np.ndarray, other: np.ndarray) -> np.ndarray:
            return self.scale * (one + share * (other - one))

        pole = between(busy.pole, bodies.pole)
        pole[0, 0] = 0
        level = between(*(own.completion.anomaly[:1, 0].real for own in (busy, bodies)))
        slope = between(busy.completion.slope, bodies.completion.slope)
        regional = self._level + float(level[0]) / self.canvas.known.size + self.canvas.plane(slope)
        whole = self.scale * self.guess.slope
        regional_share = np.clip(slope @ whole / (whole @ whole + 1e-300), 0, 1)
        return Fit(pole, regional, share, float(regional_share))

    def _bodies(self, first: Split, progress: Progress) -> Split:
        k, slab = self.canvas.k.radial, self._slab()
        # Only the waves that the data resolve count, so the penalties do not depend on the cells.
        resolved = self.signal / (self.signal + self.solver.errors + self.solver.white)
        expected = self.signal / slab**2 * resolved * (k >= self._lowest / 2)
        size, gradient = (
            math.sqrt(resolved.mean() / own.mean()) for own in (expected, expected * k**2)
        )
        penalties = [
            SparseBySign(self.canvas, [size / slab]),
            Sparse(self.canvas, self._gradient(gradient * k / slab)),
        ]
        solver = replace(self.solver, errors=_ERRORS_OF_BODIES * self._radial + self._other_errors)
        precision = _SPECTRUM / self.signal
        together = precision + sum(own.precision for own in penalties)
        start = solver.gaussian(first.completion, together, _FIRST_STEPS, part(progress, 0, 0.2))
        return solver.penalized(start, precision, penalties, _BODY_STEPS, part(progress, 0.2, 1))

    def _slab(self) -> np.ndarray:
        """From the magnetization of a slab just under the survey to its field at the pole."""
        k = np.maximum(self.canvas.k.radial, self._lowest / 4)
        cell, thickness = self.canvas.k.cell, _THICKNESS / self.spectra.typical_wavenumber
        return np.exp(-_TOP * min(cell.width, cell.height) * k) * -np.expm1(-thickness * k)

    def _gradient(self, gain: np.ndarray) -> list[np.ndarray]:
        """Two filters that point down the slope, and together have this gain."""
        k = self.canvas.k
        return [1j * gain * k.inverse * own for own in (k.east, k.north)]
