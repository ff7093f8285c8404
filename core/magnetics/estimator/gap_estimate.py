"""Estimates the anomaly in a survey's gaps and beyond its edges, and its regional slope.

With the field at the pole solved for, wave by wave, what is left to minimize is

    ½ Σ |x - expected|² / C + ½ Σ slope² / V

over the cells of x that have no data, and the slope. C is the spectrum of the data and V the
slope's variance. The steps are those of conjugate gradients.
"""

from __future__ import annotations

import copy

import numpy as np

from ... import Progress
from .faded_bands import FadedBands
from .padded_grid import PaddedGrid


class GapEstimate:
    """The waves of an anomaly over the padded grid that, with a regional slope, is the data."""

    def __init__(
        self, padded: PaddedGrid, anomaly: np.ndarray, slope: np.ndarray, regional_odds: float
    ) -> None:
        """From a first guess, whose slope is a rise per row and per column.

        V is `regional_odds` times the variance of the slope that rocks would give the survey.
        """
        self.padded, self.anomaly, self.slope = padded, anomaly, slope
        self.regional_odds = regional_odds
        self._ramps = [padded.waves(own) for own in padded.ramps]
        centred = [(own - own[padded.known].mean()) * padded.known for own in padded.ramps]
        self._slope_meters = [padded.waves(own / np.sum(own**2)) for own in centred]

        self._bands = FadedBands(padded)

    def under(self, spectrum: np.ndarray) -> GapEstimate:
        """A copy that can be improved for this C."""
        other = copy.copy(self)
        other._aim(spectrum)
        return other

    def of(self, anomaly: np.ndarray) -> GapEstimate:
        """That of other data on the same cells, from a first guess with no slope."""
        other = copy.copy(self)
        other.anomaly, other.slope = anomaly, np.zeros(2)
        return other

    def weighted(self, expected: np.ndarray | float = 0.0) -> np.ndarray:
        """(x - expected) / C."""
        return (self.anomaly - expected) * self._weight

    def improve(self, expected: np.ndarray | float, steps: int, progress: Progress) -> None:
        """Take some steps. Carried over to another `expected`, their momentum would ring."""
        dot, variance = self.padded.dot, self._slope_variance
        last: tuple[np.ndarray, np.ndarray, np.ndarray, float] | None = None
        for step in range(steps):
            gradient = self.weighted(expected)
            change, tilt = self._preconditioned(gradient)
            if last is not None:
                last_change, last_tilt, last_effect, last_energy = last
                share = (
                    float(dot(change, last_effect) + tilt @ (last_tilt / variance)) / last_energy
                )
                change -= share * last_change
                tilt -= share * last_tilt
            effect = self._weight * change
            energy = float(dot(change, effect) + tilt @ (tilt / variance)) + 1e-30
            length = float(dot(change, gradient) + tilt @ (self.slope / variance)) / energy
            self.anomaly, self.slope = self.anomaly - length * change, self.slope - length * tilt
            last = change, tilt, effect, energy
            progress(step / steps)

    def _preconditioned(self, gradient: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A change of the anomaly and one of the slope, which leave the data as they are."""
        padded = self.padded
        change = self._bands.step(gradient, self._gains)
        on_ramps = [padded.dot(ramp, gradient) for ramp in self._ramps]
        tilt = self._slope_step * (self.slope / self._slope_variance - on_ramps)
        for ramp, amount in zip(self._ramps, tilt.tolist()):
            change -= amount * ramp
        return change, tilt

    def _aim(self, spectrum: np.ndarray) -> None:
        dot = self.padded.dot
        self._gains, self._weight = self._bands.gains(spectrum), 1 / spectrum
        self._weight[0, 0] = 0  # the level is free
        of_rocks = np.array([dot(own, spectrum * own) for own in self._slope_meters])
        self._slope_variance = self.regional_odds * of_rocks
        stiffness = [dot(ramp, self._weight * ramp) for ramp in self._ramps]
        self._slope_step = 1 / (1 / self._slope_variance + stiffness)
