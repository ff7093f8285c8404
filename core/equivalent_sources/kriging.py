"""Predicts a value from a few neighbours, as the layer would if it were flat around them.

Over a flat layer of random sources, the covariance of the field has a closed form. Small systems
built on it stand in for the whole, both to try depths and to speed up the solver.
"""

from __future__ import annotations

import numpy as np

from ..numerics.small_systems import solve_each
from ..numerics.strips import strips_of

#: No mean is trusted beyond this noise, which is about the error of summing on the lattice.
LEAST_NOISE = 1e-6
_CACHED_CELLS = 1 << 15


def noise_of(counts: np.ndarray, damping: float) -> np.ndarray:
    """The variance of the means of so many readings, in the unit of `covariance`."""
    return damping / counts + LEAST_NOISE


def covariance(one: np.ndarray, other: np.ndarray, reach: float) -> np.ndarray:
    """Between places whose heights are counted from the layer; their last axis is (x, y, height).

    Its spectrum is 2π exp(-k (h₁ + h₂)) / k². `reach` is longer than any distance, and sets only
    a constant.
    """
    heights = one[..., 2] + other[..., 2]
    total = heights * heights
    for axis in (0, 1):
        apart = one[..., axis] - other[..., axis]
        apart *= apart
        total += apart
    np.sqrt(total, out=total)
    total += heights
    return np.log(np.divide(reach, total, out=total), out=total)


def covariance_among(around: np.ndarray, reach: float) -> np.ndarray:
    """[place, neighbour, neighbour], from [place, neighbour, axis]."""
    among = np.empty((len(around), around.shape[1], around.shape[1]))
    by_axis = np.moveaxis(np.moveaxis(around, -1, 0).copy(), 0, -1)  # each axis in one piece
    for own in strips_of(among.shape, _CACHED_CELLS):
        among[own] = covariance(by_axis[own, :, None], by_axis[own, None], reach)
    return among


def reach_of(places: np.ndarray) -> float:
    """A `reach` that keeps the covariance of these places positive definite."""
    return 10 * float(np.ptp(places[:, :2]) + places[:, 2].max())


def kriging_weights(among: np.ndarray, noise: np.ndarray, towards: np.ndarray) -> np.ndarray:
    """Each place's weights, from the covariances among its neighbours and towards itself."""
    system, diagonal = among.copy(), np.arange(among.shape[1])
    system[:, diagonal, diagonal] += noise
    return solve_each(system, towards)[0]
