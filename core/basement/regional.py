"""The basement's own gravity, drawn smoothly through the places where its depth is known."""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..numerics.libraries import interpolate

_BLOCKS_A_SIDE, _NODES_A_SIDE = 20, 65
_NUGGET = 0.02  # of the length, so that two wells across a fault do not wrench the surface


def smooth_through(grid: Grid, values: np.ndarray, length: float) -> np.ndarray:
    """A surface on the grid's cells near the finite `values`, with no detail under `length` metres.

    It is a multiquadric through the means of blocks, and levels off away from them.
    """
    rows, columns = np.nonzero(np.isfinite(values))
    side = max(1, max(grid.shape) // _BLOCKS_A_SIDE)
    _, block = np.unique(rows // side * grid.shape[1] + columns // side, return_inverse=True)
    down, across, means = (
        np.bincount(block, own) / np.bincount(block)
        for own in (rows, columns, values[rows, columns])
    )
    length = max(length, side * max(grid.cell.width, grid.cell.height))

    def kernel(rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        east, north = grid.cell.to_ground(columns[..., None] - across, rows[..., None] - down)
        return -np.sqrt(1 + (east**2 + north**2) / length**2)

    system = np.pad(kernel(down, across) + _NUGGET * np.eye(len(means)), (0, 1), constant_values=1)
    system[-1, -1] = 0
    *weights, level = np.linalg.solve(system, np.append(means, 0))
    nodes = [np.linspace(0, count - 1, _NODES_A_SIDE) for count in grid.shape]
    coarse = level + (kernel(*np.meshgrid(*nodes, indexing="ij")) * weights).sum(axis=-1)
    return interpolate.RectBivariateSpline(*nodes, coarse)(*map(np.arange, grid.shape))
