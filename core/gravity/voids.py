"""Fills the small voids of a DEM."""

from __future__ import annotations

import numpy as np

from ..numerics.factoring import factorized
from ..numerics.libraries import ndimage, sparse


def span_voids(heights: np.ndarray, widest: int) -> np.ndarray:
    """Span each small enclosed void with a harmonic surface, in place. Returns where they were."""
    gaps = np.isnan(heights)
    if not widest or gaps.all() or not gaps.any():
        return np.zeros_like(gaps)
    labels, _ = ndimage.label(gaps)
    small = [
        all(
            span.start > 0 and span.stop < length and span.stop - span.start <= widest
            for span, length in zip(box, heights.shape)
        )
        for box in ndimage.find_objects(labels)
    ]
    voids = np.array([False, *small])[labels]
    rows, columns = np.nonzero(voids)
    count = len(rows)
    if count:
        number = np.cumsum(voids).reshape(voids.shape) - 1
        beside = rows + np.array([[-1], [1], [0], [0]]), columns + np.array([[0], [0], [-1], [1]])
        unknown = voids[beside]
        pairs = np.nonzero(unknown)[1], number[beside][unknown]
        links = sparse.csc_matrix((np.ones(unknown.sum()), pairs), (count, count))
        rim = np.where(unknown, 0, heights[beside]).sum(axis=0, dtype=float)
        heights[voids] = factorized(4 * sparse.identity(count) - links).solve(rim)
    return voids
