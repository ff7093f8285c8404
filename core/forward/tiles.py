"""Sums the fields of many sources on a grid, in far less than sources x cells evaluations.

A source's field is smooth over a tile that it is far from, so a few nodes and a polynomial give
all of the tile's cells. Nearer sources are handed to the tile's quarters.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from .. import Cell, Progress, part
from ..numerics import chebyshev
from ..numerics.strips import for_strips

#: The summed field of some sources (rows of a table) at column vectors of points, on a level.
Kernel = Callable[[np.ndarray, np.ndarray, np.ndarray, float], np.ndarray]

_NODES = 12
_FAR = 2.0  # tile radii; with these nodes, the error is about a millionth
_SMALLEST_SIDE = 24
PAIRS_AT_ONCE = 1 << 15


def sum_fields(
    kernel: Kernel,
    sources: np.ndarray,
    shape: tuple[int, int],
    cell: Cell,
    height: float,
    progress: Progress,
) -> np.ndarray:
    """The total on a grid centred on the origin, `height` metres above depth zero.

    Each source's row starts with the level segment where it comes nearest to the grid: east and
    north of one end, of the other end, and depth.
    """
    total = np.zeros(shape)

    def ground(rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return cell.to_ground(columns - (shape[1] - 1) / 2, rows[:, None] - (shape[0] - 1) / 2)

    def field(some: np.ndarray, rows: np.ndarray, columns: np.ndarray, at: Progress) -> np.ndarray:
        east, north = (axis.reshape(-1, 1) for axis in ground(rows, columns))
        parts = for_strips(
            lambda batch: kernel(some[batch], east, north, height),
            (len(some), len(east)),
            at,
            cells=PAIRS_AT_ONCE,
        )
        return np.sum(parts, axis=0).reshape(len(rows), len(columns))

    def add(some: np.ndarray, rows: np.ndarray, columns: np.ndarray, report: Progress) -> None:
        tile = total[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
        east, north = ground(rows[[0, -1]], columns[[0, -1]])
        radius = np.hypot(east - east.mean(), north - north.mean()).max()
        far = _distance(some, east.mean(), north.mean(), height) > _FAR * radius
        if far.any():
            (row_nodes, down), (column_nodes, across) = _nodes(len(rows)), _nodes(len(columns))
            at = rows[0] + row_nodes, columns[0] + column_nodes
            tile += down @ field(some[far], *at, part(report, 0, 0)) @ across.T
        near = some[~far]
        if len(near) and max(tile.shape) <= _SMALLEST_SIDE:
            tile += field(near, rows, columns, report)
        elif len(near):
            quarters = [(r, c) for r in _halves(rows) for c in _halves(columns)]
            for i, quarter in enumerate(quarters):
                add(near, *quarter, part(report, i / len(quarters), (i + 1) / len(quarters)))
        report(1.0)

    add(sources, np.arange(shape[0]), np.arange(shape[1]), progress)
    return total


def _halves(lines: np.ndarray) -> list[np.ndarray]:
    return np.array_split(lines, 2 if len(lines) > _SMALLEST_SIDE else 1)


def _distance(sources: np.ndarray, east: float, north: float, height: float) -> np.ndarray:
    start, run = sources[:, :2] - (east, north), sources[:, 2:4] - sources[:, :2]
    share = -(start * run).sum(axis=1) / np.maximum((run * run).sum(axis=1), 1e-30)
    nearest = start + np.clip(share, 0, 1)[:, None] * run
    return np.sqrt((nearest * nearest).sum(axis=1) + (sources[:, 4] + height) ** 2)


@lru_cache(maxsize=64)
def _nodes(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Chebyshev nodes along `count` cells, and the matrix that takes their values to the cells."""
    if count <= _NODES:
        return np.arange(count), np.eye(count)
    return chebyshev.nodes(_NODES) * (count - 1), chebyshev.weights(
        _NODES, np.linspace(0, 1, count)
    )
