"""The smoothest floor that explains a basin's gravity, on one size of cell."""

from __future__ import annotations

import contextlib
from typing import NamedTuple

import numpy as np

from .. import Cell, Progress
from ..numerics.libraries import optimize
from .sediments import FillField

#: The weight of the floor's slope, times its depth, against the misfit. The first damps the relief
#: that is shorter than about twice its depth, which the gravity shows ten times weakened or more.
FIRST_WEIGHT, _WEIGHTS = 0.02, (0.006, 0.1)
_DEEP = 0.3  # of the greatest depth
MOST_ITERATIONS = 400
# Done when so many iterations move the floor by this share of its depth (root mean squares).
_CHECK_EVERY, SETTLED = 10, 0.002


class FloorFit(NamedTuple):
    """Depths in metres, and how they were reached."""

    depth: np.ndarray
    iterations: int
    #: By what share of its depth the floor moved in the last iterations.
    last_move: float


class _SettledError(Exception):
    """Stops the optimizer, which older scipy allows in no other way."""


def likely_weight(depth: np.ndarray, misfit: np.ndarray, cell: Cell) -> float:
    """The ratio of the noise to the floor's own slopes, both from a first fit.

    The noise is what is left over the deep part, where no floor can follow it.
    """
    deep = (depth >= _DEEP * depth[np.isfinite(misfit)].max()) & np.isfinite(misfit)
    slopes = np.array(np.gradient(depth**2 / 2, cell.height, cell.width))[:, deep]
    return float(np.clip(np.std(misfit[deep]) / (np.sqrt(np.mean(slopes**2)) + 1e-9), *_WEIGHTS))


def fit_floor(
    field: FillField,
    cell: Cell,
    observed: np.ndarray,
    start: np.ndarray,
    bounds: tuple[np.ndarray, np.ndarray],
    weight: float,
    progress: Progress,
) -> FloorFit:
    """Minimize Σ (field - observed)² + w² Σ |∇(depth² / 2)|², with each depth within its bounds.

    `observed` is in the field's unit, with NaN for gaps. Both terms are squared lengths, so the
    weight w is the same for a basin of any size.
    """
    known, start = np.isfinite(observed), np.clip(start, *bounds)
    # A border cell stands for all those past it, and so takes as many to bend.
    count = np.pad(np.ones(np.subtract(start.shape, 2)), 1, constant_values=field.margin)
    per_cell = [(weight / side) ** 2 for side in (cell.height, cell.width)]
    stiffness = [
        per_cell[0] * np.maximum(count[1:], count[:-1]),
        per_cell[1] * np.maximum(count[:, 1:], count[:, :-1]),
    ]
    # The optimizer moves all unknowns alike, so each is scaled by what the cost makes of it.
    sensed = cell.area / (cell.area + 8 * np.pi * start**2)
    scale = 1 / np.sqrt(np.maximum(sensed, 0.1) + 2 * sum(per_cell) * count * start**2)

    def cost(unknowns: np.ndarray) -> tuple[float, np.ndarray]:
        depth = unknowns.reshape(start.shape) * scale
        misfit = np.where(known, field.of(depth) - observed, 0)
        total, gradient = (misfit**2).sum(), field.gradient(depth, misfit)
        for axis, own in enumerate(stiffness):
            steps = np.diff(depth**2 / 2, axis=axis)
            total += (own * steps**2).sum()
            gradient -= depth * np.diff(own * steps, axis=axis, prepend=0, append=0)
        return total / 2, (gradient * scale).ravel()

    fit, checked = FloorFit(start, 0, 0.0), start

    def watch(unknowns: np.ndarray) -> None:
        nonlocal fit, checked
        depth, done = unknowns.reshape(start.shape) * scale, fit.iterations + 1
        move = np.sqrt(((depth - checked)[known] ** 2).sum() / max((depth[known] ** 2).sum(), 1e-9))
        fit = FloorFit(depth, done, float(move))
        progress(done / (done + 4 * _CHECK_EVERY))
        if done % _CHECK_EVERY == 0:
            checked = depth
            if move < SETTLED or done >= MOST_ITERATIONS:
                raise _SettledError

    with contextlib.suppress(_SettledError):
        optimize.minimize(
            cost,
            (start / scale).ravel(),
            method="L-BFGS-B",
            jac=True,
            bounds=optimize.Bounds(*((bound / scale).ravel() for bound in bounds)),
            callback=watch,
            options={"maxcor": 6, "ftol": 1e-12, "gtol": 0},
        )
    return fit._replace(depth=np.clip(fit.depth, *bounds))
