"""Minimum curvature in tension, on the gaps of a periodic array.

With the data held fixed, the surface u minimizes Σ (∇²u)² + |∇u|² / T² + u² / (T P)², where T is
the tension length and P the length over which a level decays.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .. import Progress, silent
from ..numerics.factoring import factorized
from ..numerics.libraries import ndimage, sparse
from ..numerics.masks import dilated
from ..numerics.strips import Change, change_strips, wrapped_rows

_STRIP_CELLS = 1 << 20
_SPARSE_CELLS = 60_000

_Operator = Callable[[np.ndarray], np.ndarray]


def stencil(spacing: tuple[float, float], tension_length: float, decay_length: float) -> np.ndarray:
    """The 5 x 5 operator that vanishes on the surface, scaled to a largest eigenvalue of one.

    Slopes carry on for about `tension_length`, and levels fade to zero over `decay_length`.
    `spacing` is between rows and between columns, in the unit of those lengths.
    """
    weights = (
        _laplacian_power(spacing, 2) + np.pad(_laplacian_power(spacing, 1), 1) / tension_length**2
    )
    weights[2, 2] += 1 / (tension_length * decay_length) ** 2
    return weights / np.abs(weights).sum()


def join_stencil(spacing: tuple[float, float]) -> np.ndarray:
    """The 7 x 7 operator under which curvature too runs on unbroken from the data."""
    weights = _laplacian_power(spacing, 3)
    return weights / np.abs(weights).sum()


def _laplacian_power(spacing: tuple[float, float], power: int) -> np.ndarray:
    laplacian = np.zeros((3, 3))
    laplacian[:, 1] += np.array([-1, 2, -1]) / spacing[0] ** 2
    laplacian[1, :] += np.array([-1, 2, -1]) / spacing[1] ** 2
    weights = laplacian
    for _ in range(power - 1):
        weights = ndimage.convolve(np.pad(weights, 1), laplacian, mode="constant")
    return weights


def solve(values: np.ndarray, gaps: np.ndarray, weights: np.ndarray) -> None:
    """Fill every gap exactly. For small arrays."""
    values[gaps] = 0
    free = np.flatnonzero(gaps)
    matrix, residual = _equations(values, free, weights)
    values[gaps] = factorized(matrix[:, :-1]).solve(residual)


def relax(
    values: np.ndarray,
    gaps: np.ndarray,
    weights: np.ndarray,
    *,
    reach: int,
    steps: int,
    progress: Progress = silent,
) -> None:
    """Improve a first guess in the gap cells that lie within `reach` cells of the data."""
    weights = weights.astype(np.float32)
    overlap = 2 * reach  # solved twice and kept once, so that strips meet without a seam
    halo = overlap + reach

    width = values.shape[1]

    def work(rows: slice) -> Change:
        window, missing = (
            wrapped_rows(a, rows.start - halo, rows.stop + halo) for a in (values, gaps)
        )
        # Most columns are all data, or far from any, and are left out.
        active = missing.any(axis=0) & dilated(~missing.all(axis=0), reach)
        columns = np.flatnonzero(dilated(active, reach))
        if not len(columns):
            return (columns, columns), np.zeros(0, np.float32)
        window, missing = (_columns_of(a, columns) for a in (window, missing))
        band = missing & dilated(~missing, reach) & active[columns]
        band[:reach] = band[-reach:] = False
        free = np.flatnonzero(band)
        if len(free) > max(_SPARSE_CELLS, len(band) * width // 16):
            operator, residual = _dense_equations(window, free, weights)
        else:
            matrix, residual = _equations(window, free, weights)
            operator = matrix.dot
        relaxed = window.take(free) + _chebyshev(operator, residual, steps)
        row, column = np.divmod(free, len(columns))
        own = slice(*np.searchsorted(row, (halo, len(band) - halo)))
        return (row[own] - halo, columns[column[own]]), relaxed[own]

    change_strips(values, work, progress, cells=max(_STRIP_CELLS, 4 * halo * width))


def _columns_of(array: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """`array[:, columns]` in C order, by slices: an index for each cell is many times slower."""
    runs = np.split(columns, np.flatnonzero(np.diff(columns) > 1) + 1)
    return np.concatenate([array[:, run[0] : run[-1] + 1] for run in runs], axis=1)


def _equations(
    values: np.ndarray, free: np.ndarray, weights: np.ndarray
) -> tuple[sparse.csr_matrix, np.ndarray]:
    """The stencil's matrix for changes to the `free` cells, and its right-hand side.

    All other cells share one extra last column, whose unknown stays zero.
    """
    height, width = values.shape
    count = len(free)
    shifts = np.arange(len(weights), dtype=np.int32) - len(weights) // 2
    row, column = np.divmod(free.astype(np.int32), np.int32(width))
    row_starts = [(row + shift) % height * width for shift in shifts]
    columns = [(column + shift) % width for shift in shifts]
    taps = np.nonzero(weights)
    neighbours = np.stack([row_starts[i] + columns[j] for i, j in zip(*taps)], axis=1)
    number = np.full(values.size, count, np.int32)
    number[free] = np.arange(count)
    starts = np.arange(count + 1, dtype=np.int32) * len(taps[0])
    matrix = sparse.csr_matrix(
        (np.tile(weights[taps], count), number.take(neighbours).ravel(), starts),
        shape=(count, count + 1),
    )
    return matrix, -np.einsum("ij,j->i", values.take(neighbours), weights[taps])


def _dense_equations(
    values: np.ndarray, free: np.ndarray, weights: np.ndarray
) -> tuple[_Operator, np.ndarray]:
    """`_equations` without the matrix, which would be huge where gaps are scattered everywhere."""
    (height, width), radius = values.shape, len(weights) // 2
    changes = np.zeros(values.shape, np.float32)

    def convolve(field: np.ndarray) -> np.ndarray:
        padded, total = np.pad(field, radius, mode="wrap"), np.zeros(field.shape, np.float32)
        for weight in np.unique(weights[weights != 0]):
            taps = np.argwhere(weights == weight)
            total += weight * sum(padded[i : i + height, j : j + width] for i, j in taps)
        return total.take(free)

    def operator(step: np.ndarray) -> np.ndarray:
        changes.reshape(-1)[free] = step[:-1]
        return convolve(changes)

    return operator, -convolve(values)


def _chebyshev(operator: _Operator, residual: np.ndarray, steps: int) -> np.ndarray:
    """Chebyshev iteration. Unlike conjugate gradients, it treats every strip alike."""
    lowest = (1.5 / steps) ** 2  # the smallest eigenvalue that so many steps can deal with
    centre, spread = (1 + lowest) / 2, (1 - lowest) / 2
    ratio = spread / centre
    padded_step = np.zeros(len(residual) + 1, np.float32)
    step = padded_step[:-1]
    step += residual / centre
    change = step.copy()
    for _ in range(steps - 1):
        residual -= operator(padded_step)
        last, ratio = ratio, 1 / (2 * centre / spread - ratio)
        step *= ratio * last
        step += (2 * ratio / spread) * residual
        change += step
    return change
