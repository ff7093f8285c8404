"""Finds the sources' strengths and the regional plane, by conjugate gradients.

With G the sum over sources, C their covariance and F the plane's terms, it solves
(G C Gᵀ + noise) w + F plane = values with Fᵀ w = 0. The strengths C Gᵀ w are then those of damped
least squares, and the plane is free.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .. import Progress, part
from ..numerics.conjugate_gradients import conjugate_steps
from ..numerics.libraries import sparse, spatial
from ..numerics.strips import for_strips
from .kriging import covariance, covariance_among, kriging_weights, reach_of
from .point_values import plane_terms
from .summation import Summation

#: Iteration stops when the equations hold to this share of the values' spread.
TOLERANCE = 3e-4
_MOST_STEPS = 300
# For a layer whose misfit another will take up.
_ROUGH_TOLERANCE, _ROUGH_STEPS = 0.01, 50
_NEIGHBOURS, _QUERIES_AT_ONCE = 20, 1000  # these set only the speed


class SolvedSources(NamedTuple):
    """The strengths by node, the plane's level and slopes, and whether they settled."""

    strengths: np.ndarray
    plane: np.ndarray
    converged: bool


def solve(
    summation: Summation,
    places: np.ndarray,
    values: np.ndarray,
    noise: np.ndarray,
    progress: Progress,
    prior: Callable[[np.ndarray], np.ndarray] = lambda strengths: strengths,
    is_rough: bool = False,
    whitening: sparse.csr_matrix | None = None,
) -> SolvedSources:
    """Fit the blocks' `values`. The heights of their `places` are counted from the layer.

    `prior` multiplies by the sources' covariance. `whitening` spares making the `preconditioner`.
    """
    tolerance, steps = (_ROUGH_TOLERANCE, _ROUGH_STEPS) if is_rough else (TOLERANCE, _MOST_STEPS)
    if whitening is None:
        whitening = preconditioner(places, noise, part(progress, 0, 0.2))
    terms = plane_terms(places)
    to_plane = np.linalg.pinv(whitening @ terms)
    residual, plane = values.copy(), np.zeros(3)

    def take_plane() -> float:
        """Move the residual's best plane to `plane`, and return the spread of what is left."""
        change = np.einsum("tn,n->t", to_plane, whitening @ residual)
        plane[:] += change
        residual[:] -= np.einsum("nt,t->n", terms, change)
        return float(np.sqrt(np.mean(residual**2)))

    strengths, change = np.zeros((2, *summation.shape))

    def apply(direction: np.ndarray) -> np.ndarray:
        nonlocal change
        change = prior(summation.strengths(direction))
        return summation.field(change) + noise * direction

    moves = conjugate_steps(apply, lambda own: whitening.T @ (whitening @ own), residual)
    left, enough = take_plane(), tolerance * float(values.std())
    for step in range(steps):
        if left <= enough:
            break
        # The residual may grow for the first steps, while the bar should move.
        done = max(1 - 0.98**step, 1 + math.log(left / enough) / math.log(tolerance))
        progress(0.2 + 0.8 * done)
        strengths += next(moves, (0.0,))[0] * change
        left = take_plane()
    return SolvedSources(strengths, plane, left <= enough)


def preconditioner(places: np.ndarray, noise: np.ndarray, progress: Progress) -> sparse.csr_matrix:
    """A sparse W with WᵀW near the inverse of the covariance (Vecchia's approximation).

    In a random order, each row is what a value's earlier neighbours fail to predict of it. The
    first rows span the survey and the last span a few blocks, so every wavelength converges alike.
    """
    count, reach = len(places), reach_of(places)
    order = np.random.default_rng(0).permutation(count)
    places, noise = places[order], noise[order]
    columns = _earlier_neighbours(places, part(progress, 0, 0.4))
    rows = np.empty(columns.shape)

    def fill(own: slice) -> None:
        near = columns[own, 1:]
        is_earlier = near < columns[own, :1]
        around = places[near]
        towards = covariance(around, places[own, None], reach)
        among = covariance_among(around, reach)
        weights = kriging_weights(among, np.where(is_earlier, noise[near], 1e30), towards)
        left = covariance(places[own], places[own], reach) + noise[own] - (weights * towards).sum(1)
        rows[own] = np.column_stack([np.ones(len(near)), -weights]) / np.sqrt(left)[:, None]

    for_strips(fill, (count, _NEIGHBOURS**2), part(progress, 0.4, 1))
    starts = columns.shape[1] * np.arange(count + 1)
    return sparse.csr_matrix((rows.ravel(), order.astype(np.int32)[columns].ravel(), starts))


def _earlier_neighbours(places: np.ndarray, progress: Progress) -> np.ndarray:
    """Each place's index, then those of the nearest before it; later ones make up any shortfall."""
    count = len(places)
    wanted = min(_NEIGHBOURS, count)
    found = np.empty((count, 1 + wanted), np.int32)
    found[:, 0] = np.arange(count)
    start, stop = 0, min(count, 2 * wanted)
    while start < count:
        tree = spatial.cKDTree(places[:stop], balanced_tree=False)

        def find(rows: slice, tree: spatial.cKDTree = tree, start: int = start) -> None:
            own = np.arange(start + rows.start, start + rows.stop)
            near = tree.query(places[own], min(tree.n, 2 * wanted))[1].reshape(len(own), -1)
            earlier_first = np.argsort(near >= own[:, None], axis=1, kind="stable")
            found[own, 1:] = np.take_along_axis(near, earlier_first[:, :wanted], 1)

        share = part(progress, start / count, stop / count)
        for_strips(find, (stop - start,), share, cells=_QUERIES_AT_ONCE)
        start, stop = stop, min(count, stop * 3 // 2)
    return found
