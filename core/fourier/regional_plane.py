"""The plane that is set aside before a transform, and whose effect is put back after it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Grid
from ..numerics.libraries import ndimage
from .far_field import background

_SAMPLES_A_SIDE = 300
# The rim's scatter over the whole grid's: quiet below the first, busy above the second.
# Higher trusts the rim more, and lets geology on it tilt the plane. Chosen by trial.
_QUIET_RIM, _BUSY_RIM = 0.3, 0.6


@dataclass(frozen=True)
class Plane:
    """A level at the grid's centre, and slopes per metre east and north."""

    level: float = 0.0
    east: float = 0.0
    north: float = 0.0

    def terms(self, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
        """A column vector and a row vector whose sum is the plane on the grid's cells."""
        rows, columns = (np.arange(n) - (n - 1) / 2 for n in grid.shape)
        per_column = np.dot(grid.cell.column_step, (self.east, self.north))
        per_row = np.dot(grid.cell.row_step, (self.east, self.north))
        return (self.level + per_row * rows)[:, None], per_column * columns


def regional_plane(grid: Grid) -> Plane:
    """The plane that the field returns to beyond the survey.

    A quiet rim shows it best, since an isolated anomaly would lift a fit to all cells.
    Where geology crosses the rim, all cells give the steadier fit.
    """
    rows, columns = _sample_lines(grid)
    values = grid.values[rows][:, columns].astype(np.float64)
    known = np.isfinite(values)
    rim = (known & ~ndimage.binary_erosion(ndimage.binary_fill_holes(known), iterations=2))[known]
    at_row, at_column = np.nonzero(known)
    east, north = grid.cell.to_ground(
        columns[at_column] - (grid.shape[1] - 1) / 2, rows[at_row] - (grid.shape[0] - 1) / 2
    )
    base = np.median(values[known])  # taken out first, so that a constant grid fits exactly
    data = values[known] - base
    middle = east.mean(), north.mean()  # fitted about, so that data on one line give no false slope
    design = np.column_stack([np.ones_like(east), east - middle[0], north - middle[1]])
    whole = np.linalg.lstsq(design, data, rcond=1e-9)[0]
    edge = np.linalg.lstsq(design[rim], data[rim], rcond=1e-9)[0]
    scatter = np.std(data - design @ whole)
    rim_scatter = np.std(data[rim] - design[rim] @ edge)
    busy = np.interp(rim_scatter / scatter if scatter else 1, (_QUIET_RIM, _BUSY_RIM), (0, 1))
    if busy < 1:
        on_cells = np.full((3, *known.shape), np.nan)
        on_cells[:, known] = data - design @ edge, *design.T[1:]
        edge = edge + (1 - busy) * background(*on_cells)  # it takes the rim to hold no bodies
    level, slope_east, slope_north = (busy * whole + (1 - busy) * edge).tolist()
    level += base - slope_east * middle[0] - slope_north * middle[1]
    return Plane(float(level), slope_east, slope_north)


def _sample_lines(grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """Evenly spread rows, and columns among those that have data in them."""

    def spread(lines: np.ndarray) -> np.ndarray:
        count = min(len(lines), _SAMPLES_A_SIDE)
        return lines[np.linspace(0, len(lines) - 1, count).round().astype(int)]

    rows = spread(np.flatnonzero(grid.rows_with_data))
    return rows, spread(np.flatnonzero(np.isfinite(grid.values[rows]).any(axis=0)))
