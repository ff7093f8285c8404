"""What the roughness of a map tells of the long waves that its border leaves unknown.

The more magnetic a rock, the more it varies, so rough ground is mostly high at the pole. Roughness
hardly depends on the field beyond the border. It is taken as a second, noisy measurement of the
map at a few places, trusted as far as the two agree over this survey (cokriging).
"""

from __future__ import annotations

import math

import numpy as np

from ..operators import power
from .padded_grid import PaddedGrid
from .solver import Solver

_PLACES, _FEWEST_PLACES = 200, 20  # more take longer, and gain nothing
_BLUR = 0.6  # of the places' spacing. Less aliases short waves into long ones.


def change_by_roughness(
    padded: PaddedGrid, solver: Solver, signal: np.ndarray, pole: np.ndarray
) -> np.ndarray:
    """Waves to add to those of `pole`, which hardly change its anomaly over the survey."""
    known, k = padded.known, padded.k
    step, (rows, columns) = _places(padded)
    if len(rows) < _FEWEST_PLACES:
        return np.zeros_like(pole)
    blur = padded.blur(_BLUR * step).astype(float)

    def covariance(spectrum: np.ndarray) -> np.ndarray:
        return padded.values(spectrum * blur**2)[rows[:, None] - rows, columns[:, None] - columns]

    def near_places(values: np.ndarray) -> np.ndarray:
        total, weight = padded.values(padded.waves(np.array([values * known, known])) * blur)
        return total[rows, columns] / weight[rows, columns]

    def from_places(weights: np.ndarray) -> np.ndarray:
        values = np.zeros(padded.shape)
        values[rows, columns] = weights
        return padded.waves(values) * blur**2

    of_map = covariance(signal)
    level = 100 * of_map[0, 0]  # which is free
    height = near_places(padded.values(pole))
    bends = (padded.values(1j * own * k.radial * pole) for own in (k.east, k.north))
    roughness = near_places(np.hypot(*bends))
    both = np.column_stack([height - height.mean(), roughness - roughness.mean()])
    (of_height, shared), (_, of_roughness) = both.T @ np.linalg.solve(of_map + level, both)
    shared = max(shared, 0)  # rough lows are as often chance as reversed rocks
    agreement = shared**2 / (of_height * of_roughness)

    of_data = covariance(signal * power(solver.forward) + solver.errors + solver.white)
    across = covariance(signal * solver.forward.conj())
    by_data = np.linalg.solve(of_data + level, across.T)
    unknown = of_map - across @ by_data
    residual = shared / of_roughness * both[:, 1] - agreement * both[:, 0]
    weights = np.linalg.solve(agreement * unknown + (1 - agreement) * of_map + level, residual)
    waves = from_places(weights) - solver.forward.conj() * from_places(by_data @ weights)
    return (signal * waves).astype(pole.dtype)


def _places(padded: PaddedGrid) -> tuple[int, tuple[np.ndarray, ...]]:
    """The spacing of a lattice that is centred on the survey, and its nodes that have data."""
    step = math.ceil(math.sqrt(np.count_nonzero(padded.known) / _PLACES))
    top, left = (own.start + (own.stop - own.start - 1) % step // 2 for own in padded.inner)
    is_node = np.zeros_like(padded.known)
    is_node[top::step, left::step] = True
    return step, np.nonzero(is_node & padded.known)
