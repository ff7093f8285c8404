"""Estimates the anomaly in a survey's gaps and beyond its edges, and its regional slope.

With the field at the pole solved for, wave by wave, what is left to minimize is

    ½ Σ |x - expected|² / C + ½ Σ slope² / V

over the cells of x that have no data, and the slope. C is the spectrum of the data and V the
slope's variance. C spans many powers of ten, so the steps of conjugate gradients are made band by
band, and each band fades out as far from the data as its waves are long.
"""

from __future__ import annotations

import copy
import math

import numpy as np

from ... import Progress
from ...numerics.libraries import ndimage
from .padded_grid import PaddedGrid

# These set only the speed: the ratio of two bands' wavenumbers, and the radians of a band's fade.
_BAND_RATIO, _FADE = 4, 4.0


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

        cell = padded.k.cell
        lowest, highest = 4 / padded.side, 2 / min(cell.width, cell.height)
        count = 1 + math.ceil(math.log(highest / lowest, _BAND_RATIO))
        centres = np.geomspace(lowest, highest, count)
        log_k = np.log(np.maximum(padded.k.radial, lowest))
        bands = (np.interp(log_k, np.log(centres), own) for own in np.eye(count))
        self._bands = [own.astype(np.float32) for own in bands]
        distance = ndimage.distance_transform_edt(~padded.known, (cell.height, cell.width))
        widths = np.minimum(_FADE / centres[:-1], 0.7 * distance.max())
        fades = (np.sin(np.minimum(distance / w, 1) * (np.pi / 2)) ** 2 for w in widths)
        self._fades = [own.astype(np.float32) for own in (*fades, ~padded.known)]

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
        in_space, total = padded.values(gradient), np.zeros(padded.shape, np.float32)
        for fade, band in zip(self._fades, self._bands):
            total += fade * padded.values(band * self._spectrum * padded.waves(fade * in_space))
        change = padded.waves(total)
        on_ramps = [padded.dot(ramp, gradient) for ramp in self._ramps]
        tilt = self._slope_step * (self.slope / self._slope_variance - on_ramps)
        for ramp, amount in zip(self._ramps, tilt.tolist()):
            change -= amount * ramp
        return change, tilt

    def _aim(self, spectrum: np.ndarray) -> None:
        dot = self.padded.dot
        self._spectrum, self._weight = spectrum, 1 / spectrum
        self._weight[0, 0] = 0  # the level is free
        of_rocks = np.array([dot(own, spectrum * own) for own in self._slope_meters])
        self._slope_variance = self.regional_odds * of_rocks
        stiffness = [dot(ramp, self._weight * ramp) for ramp in self._ramps]
        self._slope_step = 1 / (1 / self._slope_variance + stiffness)
