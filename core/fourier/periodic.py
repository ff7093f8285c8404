"""Fills the gaps of a periodic array, from coarse to fine.

Lengths, and the `spacing` between rows and between columns, are shares of the grid's side.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .. import Progress, part
from ..numerics.scratch import SMALL_CELLS
from . import curvature, kriging, pyramid
from .outliers import border_excess

Spacing = tuple[float, float]

# The farthest that slopes carry on, and that levels do. Longer suits broad anomalies, and grows
# narrow ones into false bodies. Chosen by trial, for the least error of the vertical derivative.
_TENSION_LENGTH, _DECAY_LENGTH = 0.05, 0.2
# The rest trade time for convergence.
_SOLVED_CELLS = 2500
_OUTLIER_CELLS = 500_000
_KRIGING_CELLS = SMALL_CELLS  # in a larger array the border is a small share, and time counts
_KRIGING_STEPS, _KRIGING_CELL_STEPS = 200, 80_000_000
_LARGE_CELLS = 8_000_000
# For a level of more than so many cells: the band's width in cells, and the steps spent on it.
_EFFORT = ((_LARGE_CELLS, (6, 24)), (500_000, (8, 40)), (0, (12, 80)))


def fill_periodic(
    values: np.ndarray, spacing: Spacing, reach: float, *, krige: bool, progress: Progress
) -> None:
    """Replace each NaN. `reach` is the field's correlation length."""
    if krige and values.size <= _KRIGING_CELLS:
        gaps = _fill_in_parts(values, spacing, reach, part(progress, 0, 0.9), krige=True)
    else:
        gaps = _fill_large(values, spacing, reach, part(progress, 0, 0.9))
    # A jump in curvature at the border would ring through second derivatives.
    join, steps = curvature.join_stencil(spacing), 40 if values.size <= _LARGE_CELLS else 24
    curvature.relax(values, gaps, join, reach=4, steps=steps, progress=part(progress, 0.9, 1))


def _fill_large(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress
) -> np.ndarray:
    if values.size <= _OUTLIER_CELLS:
        return _fill_in_parts(values, spacing, reach, progress)
    return _fill_smoothly(values, spacing, reach, progress, _fill_large)


def _fill_in_parts(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress, *, krige: bool = False
) -> np.ndarray:
    """Fill the usual field, and the excess of any outliers on the border with its own reach."""
    outliers = border_excess(values)
    if outliers is not None:
        excess, cells = outliers
        values -= excess
        own_reach = cells * math.sqrt(spacing[0] * spacing[1])
        _fill_smoothly(excess, spacing, own_reach, part(progress, 0, 0.1))
    gaps = _fill_smoothly(values, spacing, reach, part(progress, 0.1, 0.3 if krige else 1))
    if krige:
        steps = min(_KRIGING_STEPS, _KRIGING_CELL_STEPS // values.size)
        kriging.refine(values, gaps, spacing, steps=steps, progress=part(progress, 0.3, 1))
    if outliers is not None:
        values += excess
    return gaps


def _fill_smoothly(
    values: np.ndarray,
    spacing: Spacing,
    reach: float,
    progress: Progress,
    fill_coarser: Callable[[np.ndarray, Spacing, float, Progress], np.ndarray] | None = None,
) -> np.ndarray:
    """Fill each NaN by minimum curvature, starting from a coarser copy. Returns where they were."""
    weights = curvature.stencil(spacing, min(_TENSION_LENGTH, reach), min(_DECAY_LENGTH, 2 * reach))
    down, across = factors = _coarsening(values.shape, spacing)
    if values.size <= _SOLVED_CELLS or factors == (1, 1):
        gaps = np.isnan(values)
        curvature.solve(values, gaps, weights)
        progress(1.0)
        return gaps
    coarse = pyramid.coarsen(values, factors, part(progress, 0, 0.1))
    wider = spacing[0] * down, spacing[1] * across
    (fill_coarser or _fill_smoothly)(coarse, wider, reach, part(progress, 0.1, 0.5))
    gaps = pyramid.interpolate_gaps(values, coarse, factors, part(progress, 0.5, 0.6))
    band, steps = next(effort for cells, effort in _EFFORT if values.size > cells)
    curvature.relax(values, gaps, weights, reach=band, steps=steps, progress=part(progress, 0.6, 1))
    return gaps


def _coarsening(shape: tuple[int, ...], spacing: tuple[float, float]) -> pyramid.Factors:
    """Halve each axis that can be halved, but let the short side of an oblong cell catch up."""
    possible = [length % 2 == 0 and length >= 16 for length in shape]
    finest = min((step for step, can in zip(spacing, possible) if can), default=0.0)
    down, across = (2 if can and step < 1.5 * finest else 1 for step, can in zip(spacing, possible))
    return down, across
