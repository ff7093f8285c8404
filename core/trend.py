"""Regional trends: the plane that the Fourier engine sets aside, and polynomial surfaces."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from .checks import check_filterable, check_range
from .errors import PotfieldError
from .grid import Grid
from .libraries import ndimage
from .progress import Progress, part, silent
from .strips import cellwise, for_strips
from .text import tr

MAX_ORDER = 6
_SAMPLES_A_SIDE = 300
# The rim's scatter over the whole grid's: quiet below the first, busy above the second.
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


def remove_trend(grid: Grid, *, order: int = 1, progress: Progress = silent) -> tuple[Grid, Grid]:
    """Split a grid into (regional, residual) with a least-squares polynomial of `order` 0 to 6."""
    check_range(tr("The polynomial's order"), order, 0, MAX_ORDER)
    check_filterable(grid)
    down, across = _basis(grid.rows_with_data, order), _basis(grid.columns_with_data, order)
    surface = down @ _fit_polynomial(grid, down, across, part(progress, 0, 0.5))

    def regional(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return np.where(np.isfinite(values), weights @ across.T, np.nan)

    def residual(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return values - regional(values, weights)

    return (
        grid.with_values(
            cellwise(regional, grid.values, surface, progress=part(progress, 0.5, 0.7))
        ),
        grid.with_values(cellwise(residual, grid.values, surface, progress=part(progress, 0.7, 1))),
    )


def _basis(has_data: np.ndarray, order: int) -> np.ndarray:
    """Legendre polynomials over the span of the data, which keeps the fit well conditioned."""
    first, last = np.flatnonzero(has_data)[[0, -1]]
    return legendre.legvander(np.interp(np.arange(len(has_data)), (first, last), (-1, 1)), order)


def _fit_polynomial(
    grid: Grid, down: np.ndarray, across: np.ndarray, progress: Progress
) -> np.ndarray:
    """Coefficients [row degree, column degree], from normal equations summed over every cell."""
    size = down.shape[1]
    across_pairs = (across[:, :, None] * across[:, None, :]).reshape(len(across), -1)

    def sums(rows: slice) -> tuple[np.ndarray, np.ndarray]:
        values = grid.values[rows]
        known = np.isfinite(values)
        pairs = (known.astype(float) @ across_pairs).reshape(-1, size, size)
        normal = np.einsum("ri,rk,rjl->ijkl", down[rows], down[rows], pairs)
        return normal, down[rows].T @ np.where(known, values, 0) @ across

    normals, rights = zip(*for_strips(sums, grid.shape, progress))
    used = np.add.outer(np.arange(size), np.arange(size)) < size
    normal, right = np.sum(normals, axis=0)[used][:, used], np.sum(rights, axis=0)[used]
    if np.linalg.matrix_rank(normal) < len(right):
        raise PotfieldError(
            tr("The data are too few to fix a polynomial of this order; choose a lower order.")
        )
    coefficients = np.zeros((size, size))
    coefficients[used] = np.linalg.solve(normal, right)
    return coefficients
