"""What rocks are like beyond their spectrum, as penalties on filters of the field at the pole.

Each is eased where the fit so far is strong, and raised where it is quiet. That keeps a body's
unseen waves on the body, where a plain filter would trail them along the declination. Beyond the
data, the ground is never taken as quiet.
"""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from .canvas import Canvas

#: Cells over which the fit's strength is averaged, and its floor as a share of its mean.
_WIDTH, _FLOOR = 3.0, 0.3
_STIFFNESS, _RELAXATION = 2.5, 1.6  # these set only the speed


class Penalty(ABC):
    """One term of Douglas-Rachford splitting, on one filter or on the length of several."""

    def __init__(self, canvas: Canvas, filters: list[np.ndarray]) -> None:
        """The sum of the filters' powers is the term's mean precision."""
        self._canvas = canvas
        self._filters = (np.array(filters) * _STIFFNESS**0.5).astype(np.complex64)
        #: What the term adds to the normal equations.
        self.precision = np.sum(np.abs(self._filters) ** 2, axis=0)
        self._outside = 1 - canvas.blurred(canvas.known.astype(np.float32), _WIDTH)

    def start(self, waves: np.ndarray) -> None:
        """Begin from these."""
        self._filtered = self._canvas.values(self._filters * waves)
        self._states = self._filtered.copy()

    def pull(self) -> np.ndarray:
        """What the term adds to the right side of the normal equations."""
        shrinkage = self._shrinkage(self._states)
        self._kept = self._states - shrinkage
        return np.sum(self._filters.conj() * self._canvas.waves(self._kept - shrinkage), axis=0)

    def follow(self, waves: np.ndarray) -> None:
        """Move by what the solve changed."""
        self._filtered = self._canvas.values(self._filters * waves)
        self._states += _RELAXATION * (self._filtered - self._kept)

    @abstractmethod
    def reweigh(self) -> None:
        """Adapt to the fit so far."""

    @abstractmethod
    def _shrinkage(self, states: np.ndarray) -> np.ndarray: ...


class LocalVariance(Penalty):
    """Squares over the variance nearby: a Gaussian field whose strength changes across the map."""

    def start(self, waves: np.ndarray) -> None:
        super().start(waves)
        self.reweigh()

    def reweigh(self) -> None:
        squares, canvas = _length(self._filtered) ** 2, self._canvas
        nearby = canvas.blurred(squares, _WIDTH) / canvas.mean(squares) + _FLOOR**2 + self._outside
        #: At each cell, over its mean.
        self.variance = nearby / canvas.mean(nearby)

    def _shrinkage(self, states: np.ndarray) -> np.ndarray:
        return states / (1 + _STIFFNESS * self.variance)


class Sparse(Penalty):
    """Sizes over the mean size nearby, which leaves most cells at zero."""

    def start(self, waves: np.ndarray) -> None:
        super().start(waves)
        size = self._canvas.mean(_length(self._filtered) ** 2) ** 0.5
        self._limit = self._even_limit = size / _STIFFNESS / (1 + self._outside)

    def reweigh(self) -> None:
        length = _length(self._filtered)
        self._limit = self._limit_for(length, self._canvas.mean(length), _FLOOR)

    def _limit_for(self, sizes: np.ndarray, mean: float, floor: float) -> np.ndarray:
        nearby = self._canvas.blurred(sizes, _WIDTH) / mean + floor + 1e-3
        return self._even_limit * (1 + _FLOOR) / nearby

    def _shrinkage(self, states: np.ndarray) -> np.ndarray:
        return states * (self._limit / np.maximum(_length(states), self._limit + 1e-30))


class SparseBySign(Sparse):
    """The same for each sign of one filter. The rarer a sign is, the less room it gets."""

    def start(self, waves: np.ndarray) -> None:
        super().start(waves)
        self._negative_limit = self._limit

    def reweigh(self) -> None:
        signs = [np.maximum(sign * self._filtered[0], 0) for sign in (1, -1)]
        means = [self._canvas.mean(own) for own in signs]
        self._limit, self._negative_limit = (
            self._limit_for(own, sum(means), _FLOOR * (mean / max(means)) ** 2)
            for own, mean in zip(signs, means)
        )

    def _shrinkage(self, states: np.ndarray) -> np.ndarray:
        return np.maximum(np.minimum(states, self._limit), -self._negative_limit)


def _length(stack: np.ndarray) -> np.ndarray:
    return np.sqrt(np.einsum("nrc,nrc->rc", stack, stack))
