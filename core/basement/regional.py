"""The basement's own gravity, drawn smoothly through the places where its depth is known."""

from __future__ import annotations

import numpy as np

from .. import Grid
from ..numerics.libraries import interpolate, ndimage

_BLOCKS_A_SIDE, _NODES_A_SIDE = 20, 65
_NUGGET = 0.02  # for all the known cells within one length together


def smooth_through(grid: Grid, values: np.ndarray, least_length: float) -> np.ndarray:
    """A surface on the grid's cells near the finite `values`: a multiquadric, with a slope.

    It has no detail finer than the widest gap that it bridges, or than `least_length` metres.
    Otherwise it would carry the gradient at a basin's edge inward, and swallow the basin.
    """
    rows, columns = np.nonzero(np.isfinite(values))
    side = max(1, max(grid.shape) // _BLOCKS_A_SIDE)
    _, block = np.unique(rows // side * grid.shape[1] + columns // side, return_inverse=True)
    down, across, means = (
        np.bincount(block, own) / np.bincount(block)
        for own in (rows, columns, values[rows, columns])
    )
    sides = grid.cell.height, grid.cell.width
    widest = ndimage.distance_transform_edt(np.isnan(values), sides)[~grid.gaps].max()
    length = max(least_length, widest, side * max(sides))

    def place(rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        east, north = grid.cell.to_ground(columns - across.mean(), rows - down.mean())
        return (east + 1j * north) / length

    known = place(down, across)

    def covariance(places: np.ndarray) -> np.ndarray:
        places = places[..., None]
        return (places * known.conj()).real - np.hypot(1, np.abs(places - known))

    crowd = (np.abs(known[:, None] - known) < 1).sum(axis=1)
    system = np.pad(covariance(known) + np.diag(_NUGGET * crowd), (0, 1), constant_values=1)
    system[-1, -1] = 0
    *weights, level = np.linalg.solve(system, np.append(means, 0))
    nodes = [np.linspace(0, count - 1, _NODES_A_SIDE) for count in grid.shape]
    coarse = (covariance(place(*np.meshgrid(*nodes, indexing="ij"))) * weights).sum(axis=-1)
    return interpolate.RectBivariateSpline(*nodes, level + coarse)(*map(np.arange, grid.shape))
