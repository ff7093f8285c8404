"""Fills the gaps of a periodic array, from coarse to fine.

Lengths, and the `spacing` between rows and between columns, are shares of the grid's side.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .. import Progress, part
from ..numerics.masks import dilated
from ..numerics.scratch import SMALL_CELLS, editing
from ..numerics.strips import for_strips, wrapped_rows
from . import curvature, kriging, pyramid
from .outliers import border_excess

Spacing = tuple[float, float]
Fill = Callable[[np.ndarray, Spacing, float, Progress], np.ndarray]

# The farthest that slopes carry on, and that levels do. Longer suits broad anomalies, and grows
# narrow ones into false bodies. Chosen by trial, for the least error of the vertical derivative.
_TENSION_LENGTH, _DECAY_LENGTH = 0.05, 0.2
# The rest trade time for convergence.
_SOLVED_CELLS = 2500
_OUTLIER_CELLS = 500_000
_KRIGED_OUTLIER_CELLS = SMALL_CELLS  # kriging would carry them on at full strength
_BAND, _BAND_STEPS = 6, 24  # the cells beside the data that each level relaxes, and how long
_JOIN_STEPS = 32
_SMALL_GAP = 2  # the most cells from the data


def fill_periodic(
    values: np.ndarray, spacing: Spacing, reach: float, *, krige: bool, progress: Progress
) -> None:
    """Replace each NaN. `reach` is the field's correlation length."""
    if not krige:
        _fill_joined(values, spacing, reach, progress)
    elif values.size <= _KRIGED_OUTLIER_CELLS:
        _fill_in_parts(values, spacing, reach, progress, _fill_kriged)
    else:
        _fill_kriged(values, spacing, reach, progress)


def _fill_kriged(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress
) -> np.ndarray:
    is_kriged = kriging.krige_border(values, part(progress, 0, 0.3))
    if not is_kriged:  # scattered gaps hide the covariance, so they are filled first
        _blank_wide_gaps(values, _fill_joined(values, spacing, reach, part(progress, 0.3, 0.6)))
        progress = part(progress, 0.6, 1)
        is_kriged = kriging.krige_border(values, part(progress, 0, 0.3))
    fill = _fill_large if is_kriged else _fill_joined
    return fill(values, spacing, reach, part(progress, 0.3, 1))


def _fill_joined(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress
) -> np.ndarray:
    """Without kriging, a jump in curvature at the border would ring through second derivatives."""
    gaps = _fill_large(values, spacing, reach, part(progress, 0, 0.8))
    join, joining = curvature.join_stencil(spacing), part(progress, 0.8, 1)
    curvature.relax(values, gaps, join, reach=4, steps=_JOIN_STEPS, progress=joining)
    return gaps


def _blank_wide_gaps(values: np.ndarray, gaps: np.ndarray) -> None:
    halo = 2 * _SMALL_GAP

    def work(rows: slice) -> None:
        known = ~wrapped_rows(gaps, rows.start - halo, rows.stop + halo)
        with editing(values, rows) as strip:
            strip[dilated(~dilated(known, _SMALL_GAP), _SMALL_GAP)[halo:-halo]] = np.nan

    for_strips(work, values.shape)


def _fill_large(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress
) -> np.ndarray:
    if values.size <= _OUTLIER_CELLS:
        return _fill_in_parts(values, spacing, reach, progress, _fill_smoothly)
    return _fill_smoothly(values, spacing, reach, progress, _fill_large)


def _fill_in_parts(
    values: np.ndarray, spacing: Spacing, reach: float, progress: Progress, fill: Fill
) -> np.ndarray:
    """Fill the usual field, and the excess of any outliers on the border with its own reach."""
    outliers = border_excess(values)
    if outliers is not None:
        excess, cells = outliers
        values -= excess
        own_reach = cells * math.sqrt(spacing[0] * spacing[1])
        _fill_smoothly(excess, spacing, own_reach, part(progress, 0, 0.1))
    gaps = fill(values, spacing, reach, part(progress, 0.1, 1))
    if outliers is not None:
        values += excess
    return gaps


def _fill_smoothly(
    values: np.ndarray,
    spacing: Spacing,
    reach: float,
    progress: Progress,
    fill_coarser: Fill | None = None,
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
    curvature.relax(
        values, gaps, weights, reach=_BAND, steps=_BAND_STEPS, progress=part(progress, 0.6, 1)
    )
    return gaps


def _coarsening(shape: tuple[int, ...], spacing: tuple[float, float]) -> pyramid.Factors:
    """Halve each axis that can be halved, but let the short side of an oblong cell catch up."""
    possible = [length % 2 == 0 and length >= 16 for length in shape]
    finest = min((step for step, can in zip(spacing, possible) if can), default=0.0)
    down, across = (2 if can and step < 1.5 * finest else 1 for step, can in zip(spacing, possible))
    return down, across
