"""The equations of a thin plate on ever coarser grids, which together nearly solve them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..numerics.libraries import sparse, sparse_linalg
from ..progress import Progress

# These set only the speed: the sweeps on each level, and the size that is solved directly.
_SWEEPS = 4
_DIRECT_NODES = 2500
_FLOAT64_NODES = 20_000  # on coarse levels the data outweigh the bending too far for Float32


class Level:
    """The equations on one grid, and on all coarser ones.

    On the finest level, `data` has a row for each equation, and `coarse_weight` says what these
    count for on the others. There, `data` is their normal matrix, which is then the sparser.
    """

    def __init__(
        self,
        shape: tuple[int, int],
        bending: float,
        stretching: float,
        data: sparse.csr_matrix,
        progress: Progress,
        coarse_weight: float | None = None,
    ) -> None:
        self.shape, self._bending, self._stretching = shape, bending, stretching
        self._progress, is_finest = progress, coarse_weight is not None
        size = shape[0] * shape[1]
        self.kind: Any = np.float32 if size > _FLOAT64_NODES else np.float64
        own = _with_values(data, data.data.astype(self.kind))
        self._factors = [own, own.T] if is_finest else [own]
        self.coarse: Level | None = None
        if size <= _DIRECT_NODES:
            normal = data.T @ data if is_finest else data
            matrix = _plate_matrix(shape, bending, stretching) + normal
            self._solve = sparse_linalg.splu(matrix.tocsc()).solve
            return
        sizes = _with_values(own, np.abs(own.data))
        row_sums = sizes @ np.ones(size, self.kind)
        row_sums = sizes.T @ row_sums if is_finest else row_sums
        del sizes
        self._scale = 1 / (64 * bending + 8 * stretching + row_sums)  # no eigenvalue is over one
        down, across = (_refinement(count) for count in shape)
        self._down, self._across = down.astype(self.kind), across.astype(self.kind)
        progress(0)
        refine = sparse.kron(down, across, "csr")
        right = data @ refine
        progress(0)
        normal = (right if is_finest else refine).T.tocsr() @ right
        normal.data *= coarse_weight or 1
        del refine, right
        self.coarse = Level(
            (down.shape[1], across.shape[1]), bending / 4, stretching, normal, progress
        )

    def apply(self, nodes: np.ndarray) -> np.ndarray:
        """The forces that hold the plate at these heights."""
        self._progress(0)
        heights = nodes.reshape(self.shape)
        # Two differences in turn keep long wavelengths that one wide stencil would round away.
        moment = _laplacian(heights)
        moment *= self._bending
        moment += self._stretching * heights
        force = _laplacian(moment)
        for forces, lines in ((force, heights), (force.T, heights.T)):
            for edge, inner in ((0, 1), (-1, -2)):  # a slope across a free edge costs nothing
                slope = self._bending * (lines[edge] - lines[inner])
                forces[edge] -= slope
                forces[inner] += slope
        for factor in self._factors:
            nodes = factor @ nodes
        nodes += force.ravel()
        return nodes

    def cycle(self, residual: np.ndarray) -> np.ndarray:
        """Heights that nearly balance these forces: one symmetric V-cycle."""
        if self.coarse is None:
            return self._solve(residual)
        heights = self._smooth(residual)
        heights += self.refined(self.coarse.cycle(self.coarsened(residual - self.apply(heights))))
        heights += self._smooth(residual - self.apply(heights))
        return heights

    def coarsened(self, forces: np.ndarray) -> np.ndarray:
        """These forces on the next level's nodes."""
        coarse = (self._across.T @ (self._down.T @ forces.reshape(self.shape)).T).T
        return coarse.ravel().astype(self.coarse.kind if self.coarse else self.kind, copy=False)

    def refined(self, heights: np.ndarray) -> np.ndarray:
        """The next level's heights on this one's nodes."""
        coarse = heights.astype(self.kind, copy=False).reshape(-1, self._across.shape[1])
        return (self._down @ (self._across @ coarse.T).T).ravel()

    def _smooth(self, residual: np.ndarray) -> np.ndarray:
        """Chebyshev iteration of the fourth kind, which needs no lowest eigenvalue."""
        scaled = self._scale * residual
        step = 4 / 3 * scaled
        heights = step.copy()
        for count in range(1, _SWEEPS):
            force = self.apply(step)
            force *= self._scale
            scaled -= force
            step *= (2 * count - 1) / (2 * count + 3)
            step += np.multiply(scaled, (8 * count + 4) / (2 * count + 3), out=force)
            heights += step
        return heights


def _with_values(matrix: sparse.csr_matrix, values: np.ndarray) -> sparse.csr_matrix:
    """scipy's own `astype` and `abs` would sort and copy the indices."""
    return sparse.csr_matrix((values, matrix.indices, matrix.indptr), matrix.shape)


def _laplacian(values: np.ndarray) -> np.ndarray:
    """Each node's excess over its neighbours, of which an edge has fewer."""
    excess = 4 * values
    excess[1:] -= values[:-1]
    excess[:-1] -= values[1:]
    excess[0] -= values[0]
    excess[-1] -= values[-1]
    # Along the rows, one flat run is twice as fast. It wraps round, so the sides are done apart.
    sides = excess[:, [0, -1]] - values[:, [0, -1]] - values[:, [1, -2]]
    excess.ravel()[1:] -= values.ravel()[:-1]
    excess.ravel()[:-1] -= values.ravel()[1:]
    excess[:, [0, -1]] = sides
    return excess


def _refinement(count: int) -> sparse.csr_matrix:
    """Takes `count` nodes from a line of half as many that overhangs both ends."""
    nodes = np.arange(count)
    before = np.where(nodes % 2, 0.25, 0.75)
    weights = np.column_stack([before, 1 - before])
    sources = np.column_stack([nodes // 2, nodes // 2 + 1])
    return sparse.csr_matrix((weights.ravel(), sources.ravel(), 2 * np.arange(count + 1)))


def _plate_matrix(shape: tuple[int, int], bending: float, stretching: float) -> sparse.spmatrix:
    def squared(count: int, order: int) -> sparse.spmatrix:
        differences = sparse.identity(count, format="csr")
        for _ in range(order):
            differences = differences[1:] - differences[:-1]
        return differences.T @ differences

    def term(down: int, across: int) -> sparse.spmatrix:
        return sparse.kron(squared(shape[0], down), squared(shape[1], across), "csr")

    curvature = term(2, 0) + 2 * term(1, 1) + term(0, 2)
    return bending * curvature + stretching * (term(1, 0) + term(0, 1))
