"""A Gaussian field whose strength changes across the map.

Its variance is raised where the fit so far is strong, and lowered where it is quiet. That keeps a
body's unseen waves on the body, where a plain filter would trail them along the declination. Beyond
the data, where the fit fades, the ground goes on as it is along the nearest border, and then as the
survey's mean.
"""

from __future__ import annotations

import numpy as np

from .padded_grid import PaddedGrid

#: Cells over which the fit's strength is averaged, and its floor as a share of its mean.
_WIDTH, _FLOOR = 3.0, 0.3
# Cells over which a border's strength is averaged, and the weight of the survey's mean in that.
_BORDER_WIDTH, _MEAN_WEIGHT = 6.0, 0.01
# These set the speed. Each step is solved only roughly, so a relaxation of 1.4 can oscillate.
_STIFFNESS, _RELAXATION = 2.5, 1.2


class LocalVariance:
    """A term of Douglas-Rachford splitting: the squares of some filters over their mean nearby."""

    def __init__(self, padded: PaddedGrid, filters: list[np.ndarray]) -> None:
        """The sum of the filters' powers is the term's mean precision."""
        self._padded = padded
        self._filters = (np.array(filters) * _STIFFNESS**0.5).astype(np.complex64)
        #: What the term adds to the normal equations.
        self.precision = np.sum(np.abs(self._filters) ** 2, axis=0)
        known = padded.known.astype(np.float32)
        weights = padded.blurred(known, _BORDER_WIDTH) + _MEAN_WEIGHT
        self._outside = (1 - padded.blurred(known, _WIDTH)) / weights

    def start(self, waves: np.ndarray) -> None:
        """Begin from these."""
        self._filtered = self._padded.values(self._filters * waves)
        self._states = self._filtered.copy()
        self.reweigh()

    def pull(self) -> np.ndarray:
        """What the term adds to the right side of the normal equations."""
        shrinkage = self._states / (1 + _STIFFNESS * self.variance)
        self._kept = self._states - shrinkage
        return np.sum(self._filters.conj() * self._padded.waves(self._kept - shrinkage), axis=0)

    def follow(self, waves: np.ndarray) -> None:
        """Move by what the solve changed."""
        self._filtered = self._padded.values(self._filters * waves)
        self._states += _RELAXATION * (self._filtered - self._kept)

    def reweigh(self) -> None:
        """Adapt to the fit so far."""
        squares, padded = np.einsum("nrc,nrc->rc", self._filtered, self._filtered), self._padded
        squares /= padded.mean(squares)
        nearby = padded.blurred(squares, _WIDTH) + _FLOOR**2
        border = padded.blurred(squares * padded.known, _BORDER_WIDTH) + _MEAN_WEIGHT
        # The patchier the survey, the likelier that it has missed the strongest rocks.
        patchiness = padded.mean(nearby**2) ** 0.5 / padded.mean(nearby)
        nearby += patchiness * self._outside * border
        #: At each cell, over its mean.
        self.variance = nearby / padded.mean(nearby)
