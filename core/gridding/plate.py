"""Bends a thin plate with free edges towards data, by multigrid and conjugate gradients.

The plate minimizes bending * (uxx² + 2 uxy² + uyy²) + stretching * (ux² + uy²) + |fit u - target|²,
with lengths in cells.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..numerics.libraries import sparse, sparse_linalg
from ..progress import Progress, silent

#: Iteration stops once no wanted node moves by more than this share of the target's spread.
TOLERANCE = 1e-3
_MOST_STEPS = 200
# These two set only the speed: the sweeps on each level, and the size that is solved directly.
_SMOOTHING_STEPS = 3
_DIRECT_NODES = 2500
_FLOAT64_NODES = 20_000  # on coarse levels the data outweigh the bending too far for Float32


def bend_plate(
    shape: tuple[int, int],
    fit: sparse.csr_matrix,
    target: np.ndarray,
    *,
    bending: float,
    stretching: float,
    wanted: np.ndarray,
    progress: Progress = silent,
) -> tuple[np.ndarray, bool]:
    """The plate's heights, and whether those at the `wanted` nodes settled.

    Each row of `fit` takes one datum from the nodes. `target` should have a spread near one.
    """
    level = _Level(shape, bending, stretching, [fit.T, fit], progress)
    residual = (fit.T @ target).astype(level.kind)
    heights, direction = np.zeros_like(residual), np.zeros_like(residual)
    wanted, last_energy, small_steps = wanted.ravel(), 1.0, 0
    for _ in range(_MOST_STEPS):
        guess = level.cycle(residual)
        energy = _dot(residual, guess)
        if not energy > 0:  # nothing is left but rounding
            return heights.reshape(shape), True
        direction *= energy / last_energy
        direction += guess
        force = level.apply(direction)
        length, last_energy = energy / _dot(direction, force), energy
        heights += length * direction
        residual -= length * force
        move = abs(length) * float(np.abs(direction[wanted]).max())
        small_steps = small_steps + 1 if move < TOLERANCE else 0
        if small_steps == 2:
            return heights.reshape(shape), True
        progress(min(1, max(0, math.log(move / 10 + 1e-30) / math.log(TOLERANCE / 10))))
    return heights.reshape(shape), False


def _dot(one: np.ndarray, other: np.ndarray) -> float:
    return float(np.sum(one * other, dtype=np.float64))


class _Level:
    """The equations on one grid, and on all coarser ones.

    The product of `data_factors` is the data's part of the normal matrix. It is kept as two
    factors on the finest level, where they are much sparser than their product.
    """

    def __init__(
        self,
        shape: tuple[int, int],
        bending: float,
        stretching: float,
        data_factors: list[sparse.spmatrix],
        progress: Progress,
    ) -> None:
        self.shape, self.bending, self.stretching = shape, bending, stretching
        self.progress = progress
        size = shape[0] * shape[1]
        self.kind: Any = np.float32 if size > _FLOAT64_NODES else np.float64
        self.data_factors = [factor.astype(self.kind) for factor in data_factors]
        self.coarse: _Level | None = None
        if size <= _DIRECT_NODES:
            data_matrix = (
                data_factors[0] @ data_factors[1] if len(data_factors) == 2 else data_factors[0]
            )
            matrix = _plate_matrix(shape, bending, stretching) + data_matrix
            self.solve = sparse_linalg.splu(matrix.tocsc()).solve
            return
        row_sums = np.ones(size)
        for factor in reversed(data_factors):
            row_sums = abs(factor) @ row_sums
        # Brings every eigenvalue to one or less.
        self.scale: np.ndarray = (1 / (64 * bending + 8 * stretching + row_sums)).astype(self.kind)
        progress(0)
        down, across = (_refinement(count) for count in shape)
        self.refine = sparse.kron(down, across, "csr").astype(self.kind)
        progress(0)
        right = data_factors[-1] @ self.refine
        progress(0)
        left = right if len(data_factors) == 2 else self.refine
        coarse_shape = down.shape[1], across.shape[1]
        data_matrix = left.T.tocsr() @ right
        self.coarse = _Level(coarse_shape, bending / 4, stretching, [data_matrix], progress)

    def apply(self, nodes: np.ndarray) -> np.ndarray:
        """The forces that hold the plate at these heights."""
        self.progress(0)
        heights = nodes.reshape(self.shape)
        # Two differences in turn keep long wavelengths that one wide stencil would round away.
        moment = _laplacian(heights)
        moment *= self.bending
        if self.stretching:
            moment += self.stretching * heights
        force = _laplacian(moment)
        for forces, lines in ((force, heights), (force.T, heights.T)):
            for edge, inner in ((0, 1), (-1, -2)):  # a slope across a free edge costs nothing
                slope = self.bending * (lines[edge] - lines[inner])
                forces[edge] -= slope
                forces[inner] += slope
        for factor in reversed(self.data_factors):
            nodes = factor @ nodes
        nodes += force.ravel()
        return nodes

    def cycle(self, residual: np.ndarray) -> np.ndarray:
        """Heights that nearly balance these forces: one symmetric V-cycle."""
        if self.coarse is None:
            return self.solve(residual)
        heights = self._smooth(residual)
        left = self.refine.T @ (residual - self.apply(heights))
        heights += self.refine @ self.coarse.cycle(left.astype(self.coarse.kind)).astype(self.kind)
        heights += self._smooth(residual - self.apply(heights))
        return heights

    def _smooth(self, residual: np.ndarray) -> np.ndarray:
        """Chebyshev iteration of the fourth kind, which needs no lowest eigenvalue."""
        step = 4 / 3 * self.scale * residual
        heights = step.copy()
        for count in range(1, _SMOOTHING_STEPS):
            residual = residual - self.apply(step)
            step *= (2 * count - 1) / (2 * count + 3)
            step += (8 * count + 4) / (2 * count + 3) * self.scale * residual
            heights += step
        return heights


def _laplacian(values: np.ndarray) -> np.ndarray:
    """Each node's excess over its neighbours, of which an edge has fewer."""
    excess = 4 * values
    for sums, lines in ((excess, values), (excess.T, values.T)):
        sums[1:] -= lines[:-1]
        sums[:-1] -= lines[1:]
        sums[0] -= lines[0]
        sums[-1] -= lines[-1]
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
