"""The layer's penalties on magnetization and on its gradient, which are β and γ in `solver`."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.libraries import ndimage
from ...numerics.strips import for_strips
from .constraint import RELAXATION

# Chosen by trial, as those in `solver` were.
# The share of β and γ beyond the data. More drags outside sources in; less lets them take the fit.
_PENALTY_OUTSIDE = 0.22
# The weights follow m, smoothed over so many cells, down to this share of its mean. Less of either
# gives sharper bodies, and keeps more of the early errors.
_REWEIGHT_WIDTH, _REWEIGHT_FLOOR = 3.0, 0.3
# A sign is rare below this squared ratio of the two signs' amounts, and its patches under so many
# means then count as side lobes. More removes false lows, and real reversed bodies with them.
_RARE_SIGN, _SIDE_LOBE = 0.07, 3.0
#: These set only the speed: the splitting's step size, and the cells worked on at once.
PENALTY_RHO, STRIP_CELLS = 1.5, 1 << 17


class Scales(NamedTuple):
    """The expected size of the magnetization and of its gradient, and the step size for each."""

    size: float
    gradient_size: float
    mass_rho: float
    variation_rho: float


class Penalties:
    """Shrinks the magnetization and its gradient, least where a body has been found."""

    def __init__(self, known: np.ndarray, scales: Scales, strength: float) -> None:
        self._known, self._scales, self.non_negative = known, scales, False
        self._strength = strength
        self._states = np.zeros((3, *known.shape), np.float32)  # value, step across, step down
        self._limits = np.empty((3, *known.shape), np.float32)  # normal, reversed, gradient
        self._set_limits(1.0, 1.0, 1.0)

    def reflect(self) -> np.ndarray:
        """What the reflected states add to the normal equations."""
        right_side, down = np.empty((2, *self._known.shape), np.float32)

        def work(rows: slice) -> None:
            value, east, south = self._states[:, rows] - 2 * self._shrinkage(rows)
            steps = np.roll(east, 1, axis=1) - east - south
            down[rows] = self._scales.variation_rho * south
            right_side[rows] = self._scales.mass_rho * value
            right_side[rows] += self._scales.variation_rho * steps

        for_strips(work, right_side.shape, cells=STRIP_CELLS)
        right_side[1:] += down[:-1]
        right_side[0] += down[-1]
        return right_side

    def advance(self, layer: np.ndarray) -> None:
        """Move the states by what the solve changed."""

        def work(rows: slice) -> None:
            change = self._shrinkage(rows)
            change -= self._states[:, rows]
            own = layer[rows]
            change[0] += own
            change[1] += np.roll(own, -1, axis=1) - own
            change[2] += layer[np.arange(rows.start + 1, rows.stop + 1) % len(layer)] - own
            change *= RELAXATION
            self._states[:, rows] += change

        for_strips(work, layer.shape, cells=STRIP_CELLS)

    def reweight(self, layer: np.ndarray) -> None:
        """Ease the penalties on bodies and their edges, and raise them on the rarer sign."""

        def nearby(values: np.ndarray) -> tuple[np.ndarray, float]:
            smooth = ndimage.gaussian_filter(values, _REWEIGHT_WIDTH, mode="wrap", truncate=3)
            return smooth, float(smooth[self._known].mean()) + 1e-12

        def weight(smooth: np.ndarray, mean: float, rarity: float = 1.0) -> np.ndarray:
            # Weak patches of a rare sign are mostly the side lobes of the other.
            side_lobe = _SIDE_LOBE * mean * max(1 - rarity / _RARE_SIGN, 0)
            smooth = smooth * smooth / (smooth + side_lobe + 1e-12)
            return (
                (1 + _REWEIGHT_FLOOR) * mean / (smooth + _REWEIGHT_FLOOR * mean * max(rarity, 1e-4))
            )

        normal, normal_mean = nearby(np.maximum(layer, 0))
        reverse, reverse_mean = nearby(np.maximum(-layer, 0))
        mean, commoner = normal_mean + reverse_mean, max(normal_mean, reverse_mean)
        normal = weight(normal, mean, (normal_mean / commoner) ** 2)
        reverse = weight(reverse, mean, (reverse_mean / commoner) ** 2)
        steps = np.hypot(np.roll(layer, -1, axis=0) - layer, np.roll(layer, -1, axis=1) - layer)
        self._set_limits(normal, reverse, weight(*nearby(steps)))

    def _set_limits(self, *weights: np.ndarray | float) -> None:
        base = np.where(self._known, np.float32(1), np.float32(_PENALTY_OUTSIDE)) * self._strength
        sizes = self._scales.size, -self._scales.size, self._scales.gradient_size
        for limit, weight, size in zip(self._limits, weights, sizes):
            limit[:] = base * weight * (size / PENALTY_RHO)
        if self.non_negative:
            self._limits[1] = -np.inf

    def _shrinkage(self, rows: slice) -> np.ndarray:
        """What shrinking takes off the states."""
        states, (highest, lowest, steepest) = self._states[:, rows], self._limits[:, rows]
        shrinkage = np.empty_like(states)
        np.maximum(np.minimum(states[0], highest), lowest, out=shrinkage[0])
        gradient_size = np.sqrt(states[1] ** 2 + states[2] ** 2)
        np.multiply(states[1:], steepest / np.maximum(gradient_size, steepest), out=shrinkage[1:])
        return shrinkage
