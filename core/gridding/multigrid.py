"""The equations of a thin plate on ever coarser grids, which together nearly solve them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import add
from typing import Any

import numpy as np

from .. import Progress
from ..numerics.factoring import factorized
from ..numerics.libraries import sparse

# These set only the speed: the sweeps on each level, and the size that is solved directly.
_SWEEPS = 4
_DIRECT_NODES = 2500
_EQUATIONS_AT_ONCE = 1 << 20
_FLOAT64_NODES = 20_000  # on coarse levels the data outweigh the bending too far for Float32


class Level:
    """The equations on one grid, and on all coarser ones.

    On the finest level, each matrix of `data` has a row for each equation, and `coarse_weight` says
    what these count for on the others. There, `data` is their normal matrix, which is the sparser.
    """

    def __init__(
        self,
        shape: tuple[int, int],
        bending: float,
        stretching: float,
        data: list[sparse.csr_matrix],
        progress: Progress,
        coarse_weight: float | None = None,
    ) -> None:
        self.shape, self._bending, self._stretching = shape, bending, stretching
        self._progress, is_finest = progress, coarse_weight is not None
        size = shape[0] * shape[1]
        self.kind: Any = np.float32 if size > _FLOAT64_NODES else np.float64
        own = [_with_values(one, one.data.astype(self.kind, copy=False)) for one in data]
        self._terms = [[one, one.T] if is_finest else [one] for one in own]
        self.coarse: Level | None = None
        if size <= _DIRECT_NODES:
            normal = sum(one.T @ one for one in own) if is_finest else own[0]
            matrix = _plate_matrix(shape, bending, stretching) + normal
            self._solve = factorized(matrix).solve
            return
        row_sums = sum(_row_sums(factors) for factors in self._terms)
        self._scale = 1 / (64 * bending + 8 * stretching + row_sums)  # no eigenvalue is over one
        self._down, self._across = (_refinement(count).astype(self.kind) for count in shape)
        progress(0)
        refine = sparse.kron(self._down, self._across, "csr")
        if coarse_weight is None:
            normal = refine.T.tocsr() @ (data[0] @ refine)
        else:
            normal = reduce(add, _coarse_normals(own, refine, progress))
            normal.data *= coarse_weight
        del refine
        coarse_shape = self._down.shape[1], self._across.shape[1]
        self.coarse = Level(coarse_shape, bending / 4, stretching, [normal], progress)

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
        total = force.ravel()
        for factors in self._terms:
            total += _through(factors, nodes)
        return total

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


def _with_values(matrix: sparse.spmatrix, values: np.ndarray) -> sparse.spmatrix:
    """scipy's own `astype` and `abs` would sort and copy the indices."""
    return type(matrix)((values, matrix.indices, matrix.indptr), matrix.shape)


def _through(factors: Iterable[sparse.spmatrix], nodes: np.ndarray) -> np.ndarray:
    for factor in factors:
        nodes = factor @ nodes
    return nodes


def _row_sums(factors: list[sparse.spmatrix]) -> np.ndarray:
    """At least those of the sizes in the factors' product."""
    sizes = (_with_values(factor, np.abs(factor.data)) for factor in factors)
    return _through(sizes, np.ones(factors[0].shape[1], factors[0].dtype))


def _coarse_normals(
    equations: list[sparse.csr_matrix], refine: sparse.csr_matrix, progress: Progress
) -> Iterator[sparse.csr_matrix]:
    """The normal matrix on the next level, in parts that bound the memory."""
    for matrix in equations:
        for first in range(0, matrix.shape[0], _EQUATIONS_AT_ONCE):
            progress(0)
            coarse = matrix[first : first + _EQUATIONS_AT_ONCE] @ refine
            coarse.data = coarse.data.astype(float)
            yield coarse.T.tocsr() @ coarse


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
