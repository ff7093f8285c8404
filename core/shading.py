"""Sun shading: a grid lit as if its values were terrain."""

from __future__ import annotations

import math

import numpy as np

from . import Grid, Progress, silent, tr
from .checks import check_range
from .numerics.scratch import empty_like
from .numerics.strips import for_strips

_STEEPEST = 0.8  # slopes level off towards it, or a strong anomaly's flank would be one shadow
_SAMPLED_ROWS = 256


def sun_shading(
    grid: Grid,
    azimuth: float = 45,
    altitude: float = 45,
    *,
    relief: float = 1,
    typical: float | None = None,
    progress: Progress = silent,
) -> Grid:
    """Light against level ground: -1 in full shadow, 0 if level, positive facing the sun.

    The sun's `azimuth` is in degrees east of true north. The vertical scale comes from the grid's
    own gradients, so that any unit looks alike; `relief` multiplies it. For a part of a grid, give
    the `typical_slope` of the whole.
    """
    check_range(tr("The sun's azimuth"), azimuth, -360, 360)
    check_range(tr("The sun's altitude"), altitude, 5, 85)
    check_range(tr("The relief"), relief, 0, 100)
    usual = typical or typical_slope(grid)
    bearing, cotangent = math.radians(azimuth), 1 / math.tan(math.radians(altitude))
    light = empty_like(grid.values, grid.shape)

    def work(rows: slice) -> None:
        east, north = _gradient(grid, rows)
        scale = relief * _STEEPEST / (usual + np.hypot(east, north))
        east, north = scale * east, scale * north
        rise = east * math.sin(bearing) + north * math.cos(bearing)
        lit = np.maximum(0, 1 - cotangent * rise) / np.sqrt(1 + east**2 + north**2)
        light[rows] = np.where(np.isfinite(grid.values[rows]), lit - 1, np.nan)

    for_strips(work, grid.shape, progress)
    return grid.with_result(light)


def typical_slope(grid: Grid) -> float:
    """The gradient that sets the vertical scale of the shading."""
    used = np.flatnonzero(grid.rows_with_data)
    rows = used[:: max(1, len(used) // _SAMPLED_ROWS)]
    near = rows + np.array([[-1], [0], [1]])
    values = np.array([grid.values[own] for own in near.clip(0, grid.shape[0] - 1)], float)
    values[(near < 0) | (near >= grid.shape[0])] = np.nan
    slopes = np.hypot(*grid.cell.gradient(_rate(values[1].T).T, _rate(values)[1]))
    slopes = slopes[slopes > 0]
    return float(np.quantile(slopes, 0.85)) if len(slopes) else 1.0


def _gradient(grid: Grid, rows: slice) -> tuple[np.ndarray, np.ndarray]:
    top = max(0, rows.start - 1)
    values = grid.values[top : rows.stop + 1].astype(float)
    inner = slice(rows.start - top, rows.stop - top)
    return grid.cell.gradient(_rate(values[inner].T).T, _rate(values)[inner])


def _rate(values: np.ndarray) -> np.ndarray:
    """Change per row: centred, one-sided beside a gap, and zero with no neighbour."""
    steps = np.diff(values, axis=0, prepend=np.nan, append=np.nan)
    known = np.isfinite(steps)
    steps[~known] = 0
    return (steps[1:] + steps[:-1]) / np.where(known[1:] & known[:-1], 2, 1)
