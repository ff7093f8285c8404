"""Regional and residual fields by a polynomial surface."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import legendre

from . import Grid, PotfieldError, Progress, part, silent, tr
from .checks import check_filterable, check_range
from .numerics.strips import cellwise, for_strips

MAX_ORDER = 6


def remove_trend(grid: Grid, *, order: int = 1, progress: Progress = silent) -> tuple[Grid, Grid]:
    """A grid as (regional, residual), both in its own unit.

    The regional is the polynomial Σ c x^i y^j, with i + j at most `order` (0 to 6), that fits all
    cells best by least squares.
    """
    check_range(tr("The polynomial's order"), order, 0, MAX_ORDER)
    check_filterable(grid)
    down, across = _basis(grid.rows_with_data, order), _basis(grid.columns_with_data, order)
    surface = down @ _fit_polynomial(grid, down, across, part(progress, 0, 0.5))

    def regional(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return np.where(np.isfinite(values), weights @ across.T, np.nan)

    def residual(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return values - regional(values, weights)

    return (
        grid.with_result(
            cellwise(regional, grid.values, surface, progress=part(progress, 0.5, 0.7))
        ),
        grid.with_result(cellwise(residual, grid.values, surface, progress=part(progress, 0.7, 1))),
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
            "The data are too few to fix a polynomial of this order; choose a lower order."
        )
    coefficients = np.zeros((size, size))
    coefficients[used] = np.linalg.solve(normal, right)
    return coefficients
