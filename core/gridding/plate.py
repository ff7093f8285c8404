"""Bends a thin plate with free edges towards data, by multigrid and conjugate gradients.

The plate minimizes bending * (uxx² + 2 uxy² + uyy²) + stretching * (ux² + uy²) + |bends u|²
+ |fit u - target|², with lengths in cells.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from .. import Progress, silent
from ..numerics.conjugate_gradients import conjugate_steps
from ..numerics.libraries import sparse
from .multigrid import Level

#: Iteration stops once no wanted node moves by more than this share of the target's spread.
TOLERANCE = 1e-3
_MOST_STEPS = 200
# The rest set only the speed. The finest level can dent the plate to meet a datum, and the coarser
# ones cannot: with the data at their full weight, those would hardly move it between the lines.
_COARSE_WEIGHT = 0.04
_FIRST_STEPS = 3  # on each coarser level, for the heights to start from


def bend_plate(
    shape: tuple[int, int],
    fit: sparse.csr_matrix,
    target: np.ndarray,
    *,
    bending: float,
    stretching: float,
    wanted: np.ndarray,
    bends: sparse.csr_matrix | None = None,
    progress: Progress = silent,
) -> tuple[np.ndarray, bool]:
    """The plate's heights, and whether those at the `wanted` nodes settled.

    Each row of `fit` takes one datum from the nodes, and each of `bends` a curvature that costs
    more. `target` should have a spread near one.
    """
    weight = _COARSE_WEIGHT if bends is None else 1.0  # a stiffened plate is hard to dent
    equations = [fit] if bends is None else [fit, bends]
    level = Level(shape, bending, stretching, equations, progress, coarse_weight=weight)
    load = (fit.T @ target).astype(level.kind)
    heights, small_steps = _first_heights(level, weight * load), 0
    for count, step in enumerate(_steps(level, load, heights), 1):
        move = float(np.abs(step[wanted.ravel()]).max())
        small_steps = small_steps + 1 if move < TOLERANCE else 0
        if small_steps == 2:
            break
        if count == _MOST_STEPS:
            return heights.reshape(shape), False
        progress(min(1, max(0, math.log(move + 1e-30) / math.log(TOLERANCE))))
    return heights.reshape(shape), True


def _first_heights(level: Level, load: np.ndarray) -> np.ndarray:
    """Smooth heights from the coarser levels, which settle in fewer steps than zeros do."""
    if level.coarse is None:
        return np.zeros_like(load)
    load = level.coarsened(load)
    heights = _first_heights(level.coarse, load)
    for _ in islice(_steps(level.coarse, load, heights), _FIRST_STEPS):
        pass
    return level.refined(heights)


def _steps(level: Level, load: np.ndarray, heights: np.ndarray) -> Iterator[np.ndarray]:
    """Moves `heights` towards balance with `load`, by conjugate gradients. Yields each move."""
    for length, direction, _ in conjugate_steps(
        level.apply, level.cycle, load - level.apply(heights)
    ):
        step = length * direction
        heights += step
        yield step
