"""Kriging of the gap cells next to the data, which decide how true a filter is at the border.

Minimum curvature assumes one smoothness for all surveys and all directions. The covariance of the
cells along the border knows the depth of the sources, their strike and the noise, and carries them
past it. Each ring of cells is predicted from the data and the rings before it. Cells whose known
neighbours lie alike share their weights, so a border needs few solves.
"""

from __future__ import annotations

import numpy as np

from .. import Progress, part
from ..numerics.masks import dilated
from ..numerics.products import multiply_each
from ..numerics.small_systems import solve_each
from ..numerics.strips import Change, change_strips, for_strips

# These trade time for accuracy; tests/core/fourier judges them by the error at the border.
_RINGS, _RADIUS, _MOST_NEIGHBOURS = 4, 4, 26
# The covariance is that of discs of cells, centred so many cells within the border.
_DISC_DEPTHS = 5, 9, 13
_FEWEST_DISCS, _MOST_DISCS = 200, 1 << 14  # in all, and from one strip
# Discs count alike, so that no one anomaly decides, down to this share of their mean variance.
_QUIET = 0.1
_LEAST_NOISE = 2e-5  # of a disc's variance. Less would carry exact fields on too boldly.
_OVERSHOOT = 1.0  # of the range in a disc. Less would clip the flank of an anomaly.
_FREE_LEVEL = 1000.0  # the variance of a disc's mean, on which nothing is assumed
_STRIP_CELLS, _SYSTEMS_AT_ONCE = 1 << 20, 1000


def _disc() -> np.ndarray:
    """The rows and columns of a disc's cells, from its centre outward. They fit in 64 bits."""
    steps = np.mgrid[-_RADIUS : _RADIUS + 1, -_RADIUS : _RADIUS + 1].reshape(2, -1)
    squares = np.sum(steps**2, axis=0)
    is_inside = squares < (_RADIUS + 0.4) ** 2
    return steps[:, is_inside][:, np.argsort(squares[is_inside], kind="stable")]


_DISC = _disc()
_SQUARES = np.sum(_DISC**2, axis=0)
#: For each cell of the disc, the last that is as far from the centre.
_LAST_AS_FAR = np.searchsorted(_SQUARES, _SQUARES, side="right") - 1


def krige_border(values: np.ndarray, progress: Progress) -> bool:
    """Replace each NaN near the data, in an array with a margin of NaN.

    False, and nothing changes, if too few cells lie clear of gaps to show their covariance.
    """
    covariance = _covariance(values, part(progress, 0, 0.3))
    if covariance is None:
        return False

    def work(rows: slice) -> Change:
        window, own = _with_halo(values, rows, _RINGS * _RADIUS)
        window = np.array(window)
        row, column = np.divmod(_krige_rings(window, covariance), window.shape[1])
        cells = tuple(at[(row >= own.start) & (row < own.stop)] for at in (row, column))
        return (cells[0] - own.start, cells[1]), window[cells]

    change_strips(values, work, part(progress, 0.3, 1), cells=_strip_cells(values))
    return True


def _covariance(values: np.ndarray, progress: Progress) -> np.ndarray | None:
    def work(rows: slice) -> tuple[np.ndarray, int]:
        window, own = _with_halo(values, rows, _DISC_DEPTHS[-1])
        near, reach = np.isnan(window), 0
        border_cells = np.count_nonzero(_first_ring(near)[own])
        is_centre = np.zeros_like(near)
        for depth in _DISC_DEPTHS:
            nearer = dilated(near, depth - 1 - reach)
            near, reach = dilated(nearer, 1), depth
            is_centre |= near ^ nearer
        centres = np.flatnonzero(is_centre[own]) + own.start * window.shape[1]
        every = 1 + len(centres) // _MOST_DISCS
        return _discs(np.ascontiguousarray(window), centres[::every]), border_cells // every

    found = for_strips(work, values.shape, progress, cells=_strip_cells(values))
    discs = np.concatenate([own for own, _ in found]).astype(float)
    # Gaps that are scattered everywhere leave few discs, and would need a solve for every cell.
    if len(discs) < max(_FEWEST_DISCS, sum(cells for _, cells in found) / 4):
        return None
    discs -= discs.mean(axis=1, keepdims=True)
    variances = np.einsum("dc,dc->d", discs, discs)
    if not variances.any():
        return None
    discs /= np.sqrt(variances + _QUIET * variances.mean())[:, None]
    covariance = multiply_each(discs.T[None], discs[None])[0]
    # A field has the same covariance at opposite lags.
    opposite = np.all(_DISC[:, :, None] == -_DISC[:, None], axis=0).argmax(axis=0)
    covariance += covariance[opposite][:, opposite]
    covariance /= covariance.diagonal().mean()
    return covariance + _LEAST_NOISE * np.eye(len(covariance)) + _FREE_LEVEL


def _krige_rings(window: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """Fill the rings in place, and return their cells."""
    flat, width = window.reshape(-1), window.shape[1]
    rings = [np.flatnonzero(_first_ring(np.isnan(window)))]
    for _ in range(_RINGS):
        flat[rings[-1]] = _predicted(_discs(window, rings[-1]), covariance)
        beside = np.unique(np.add.outer(rings[-1], (-width, -1, 1, width)))
        beside = beside[(beside >= 0) & (beside < len(flat))]
        rings.append(beside[np.isnan(flat[beside])])
    return np.concatenate(rings[:-1])


def _predicted(discs: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """The centre of each disc, from the nearest of its known cells."""
    used = ~np.isnan(discs)
    used &= used.cumsum(axis=1, dtype=np.uint8)[:, _LAST_AS_FAR] <= _MOST_NEIGHBOURS
    keys = np.packbits(used, axis=1).view(np.uint64)[:, 0]
    _, examples, layout = np.unique(keys, return_index=True, return_inverse=True)
    weights = np.zeros((len(examples), discs.shape[1]))
    for first in range(0, len(examples), _SYSTEMS_AT_ONCE):
        some = slice(first, first + _SYSTEMS_AT_ONCE)
        weights[some] = _weights(used[examples[some]], covariance)
    predicted = np.einsum("dc,dc->d", np.where(used, discs, 0), weights[layout])
    # Weights that suit a smooth survey would magnify a spike on its border many times.
    low, high = np.fmin.reduce(discs, axis=1), np.fmax.reduce(discs, axis=1)
    return np.clip(predicted, low - _OVERSHOOT * (high - low), high + _OVERSHOOT * (high - low))


def _weights(used: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """For each layout of known cells. Systems of fewer are made up with cells that stand apart."""
    size = len(covariance)
    padded = np.eye(size + _MOST_NEIGHBOURS)
    padded[:size, :size] = covariance
    with_spares = np.pad(used, [(0, 0), (0, _MOST_NEIGHBOURS)], constant_values=True)
    cells = np.argsort(~with_spares, axis=1, kind="stable")[:, :_MOST_NEIGHBOURS]
    systems = padded.take(cells[:, :, None] * len(padded) + cells[:, None])
    (solved,) = solve_each(systems, padded[0, cells])
    weights = np.zeros(with_spares.shape)
    np.put_along_axis(weights, cells, solved, axis=1)
    return weights[:, :size]


def _discs(window: np.ndarray, centres: np.ndarray) -> np.ndarray:
    return window.take(centres[:, None] + (_DISC[0] * window.shape[1] + _DISC[1]), mode="wrap")


def _first_ring(gaps: np.ndarray) -> np.ndarray:
    """The gaps that share a side with a known cell."""
    inside = gaps.copy()
    inside[1:] &= gaps[:-1]
    inside[:-1] &= gaps[1:]
    inside[:, 1:] &= gaps[:, :-1]
    inside[:, :-1] &= gaps[:, 1:]
    return gaps ^ inside


def _with_halo(values: np.ndarray, rows: slice, halo: int) -> tuple[np.ndarray, slice]:
    """Some rows with those beside them, and where their own lie."""
    top = max(rows.start - halo, 0)
    return values[top : rows.stop + halo], slice(rows.start - top, rows.stop - top)


def _strip_cells(values: np.ndarray) -> int:
    return max(_STRIP_CELLS, 4 * _RINGS * _RADIUS * values.shape[1])
