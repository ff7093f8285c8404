"""Splits a survey into the rocks' anomaly, errors, white noise and a regional slope.

With p the field at the pole, A the way from there, e the errors and x the completed anomaly, it
minimizes ½ ‖x - A p - e‖² / white + ½ ‖e‖² / E + ½ P ‖p‖². P is a precision at each wavenumber, so
p and e follow from x wave by wave. Variances that change across the map are added by splitting.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ... import Progress, silent
from ..operators import power
from .gap_estimate import GapEstimate
from .local_variance import LocalVariance

_REWEIGH_EVERY, _GAP_STEPS = 5, 2  # these trade time for convergence


@dataclass(frozen=True, eq=False)
class Split:
    """The waves of the field at the pole and of the errors, and the anomaly that they are from."""

    pole: np.ndarray
    errors: np.ndarray
    gaps: GapEstimate


@dataclass(frozen=True, eq=False)
class Solver:
    """A, the white noise's variance and E."""

    forward: np.ndarray
    white: float
    errors: np.ndarray

    def gaussian(
        self, start: GapEstimate, precision: np.ndarray, steps: int, progress: Progress
    ) -> Split:
        """With even variances, which is Wiener's filter of the measured cells alone."""
        spectrum = power(self.forward) / precision + self.errors + self.white
        gaps = start.under(spectrum)
        gaps.improve(0.0, steps, progress)
        weighted_residual = gaps.weighted()
        return Split(
            self.forward.conj() * weighted_residual / precision,
            self.errors * weighted_residual,
            gaps,
        )

    def local(
        self,
        start: Split,
        precision: np.ndarray,
        of_rocks: LocalVariance,
        steps: int,
        progress: Progress,
    ) -> Split:
        """Errors of gridding, and remanence, are strong where rocks are, so E is local too."""
        of_errors = LocalVariance(start.gaps.padded, [self.errors**-0.5])
        variance = 1 / (precision + of_rocks.precision)
        error_variance, backward = 1 / of_errors.precision, variance * self.forward.conj()
        spectrum = variance * power(self.forward) + error_variance + self.white
        gaps, pole, errors = start.gaps.under(spectrum), start.pole, start.errors
        for step in range(steps):
            for penalty, waves in ((of_rocks, pole), (of_errors, errors)):
                (penalty.follow if step else penalty.start)(waves)
                if step and step % _REWEIGH_EVERY == 0:
                    penalty.reweigh()
            pole = variance * of_rocks.pull()
            errors = error_variance * of_errors.pull()
            expected = self.forward * pole + errors
            gaps.improve(expected, _GAP_STEPS, silent)
            weighted_residual = gaps.weighted(expected)
            pole += backward * weighted_residual
            errors += error_variance * weighted_residual
            progress(step / steps)
        return Split(pole, errors, gaps)
