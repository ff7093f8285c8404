"""Sums the 1/r fields of a layer's sources by FFT.

Space is a cubic lattice. Each source is shared among the three levels nearest to it, and from level
to level the sum is a convolution. A place takes its value from the 27 nodes round it by quadratic
B-splines. These smooth alike along all three axes, which leaves a harmonic field as it is.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .. import Progress
from ..numerics.libraries import sparse
from ..numerics.strips import for_strips
from ..numerics.transforms import inverse_transform, transform
from .layer import SourceLayer

_CACHED_CELLS = 1 << 17


class Summation:
    """From a layer's strengths to the means of blocks of readings, and back."""

    def __init__(
        self,
        layer: SourceLayer,
        places: np.ndarray,
        block: np.ndarray,
        progress: Progress,
        precision: type = np.float64,
    ) -> None:
        """The readings of one `block` must have the same nearest node."""
        self._progress, self.shape, self._precision = progress, layer.heights.shape, precision
        self._shares, source_levels = _source_shares(layer, precision)
        self._means, levels = _block_means(layer, places, block, progress)
        self._means.data = self._means.data.astype(precision, copy=False)
        rises = range(levels[0] - source_levels[-1], levels[-1] - source_levels[0] + 1)
        wavenumber = wavenumbers(self.shape)
        responses: np.ndarray = np.array([_response(wavenumber, n) for n in rises], precision)
        self._responses = responses.repeat(2, axis=2)  # for the real and the imaginary parts

    def field(self, strengths: np.ndarray) -> np.ndarray:
        """The mean field in each block."""
        sources = self._shares * strengths.astype(self._precision)
        return self._means @ self._convolve(sources, self._responses).ravel()

    def strengths(self, weights: np.ndarray) -> np.ndarray:
        """The transpose of `field`."""
        nodes = (self._means.T @ weights.astype(self._precision)).reshape(-1, *self.shape)
        sums = self._convolve(nodes, self._responses[::-1])
        return np.einsum("lrc,lrc->rc", self._shares, sums)

    def _convolve(self, levels: np.ndarray, responses: np.ndarray) -> np.ndarray:
        spectra, given = transform(levels), len(levels)
        # Not `np.zeros`, whose memory the system hands over in small pages, at many times the cost.
        sums = np.empty((len(responses) - given + 1, *spectra.shape[1:]), spectra.dtype)
        terms, totals = spectra.view(levels.dtype), sums.view(levels.dtype)
        by_pair = sliding_window_view(responses, given, axis=0)

        def add(rows: slice) -> None:
            np.einsum("srcg,grc->src", by_pair[:, rows], terms[::-1, rows], out=totals[:, rows])

        shape = sums.shape[1], len(sums), sums.shape[2]
        for_strips(add, shape, lambda _: self._progress(0), cells=_CACHED_CELLS)
        return inverse_transform(sums, self.shape)


def field_at(
    layer: SourceLayer, strengths: np.ndarray, places: np.ndarray, progress: Progress
) -> np.ndarray:
    """The field at any places above the layer, a level at a time."""
    shape = layer.heights.shape
    sources, source_levels = _source_shares(layer, np.float64)
    sources *= strengths
    spectra = transform(sources)
    del sources
    wavenumber, field = wavenumbers(shape), np.zeros(len(places))
    nearest = np.rint(places[:, 2] / layer.spacing)
    levels = np.unique(np.unique(nearest)[:, None] + (-1, 0, 1))
    for done, level in enumerate(levels, 1):
        spectrum = sum(_response(wavenumber, level - s) * f for s, f in zip(source_levels, spectra))
        nodes = inverse_transform(np.asarray(spectrum), shape).ravel()
        near = np.flatnonzero(np.abs(nearest - level) <= 1)
        for first in range(0, len(near), _CACHED_CELLS):
            own = near[first : first + _CACHED_CELLS]
            at = places[own] / layer.spacing
            values = sum(weight * nodes[node] for node, weight in _round_about(at, shape))
            field[own] += _spline(at[:, 2] - level) * values
            progress(done / len(levels))
    return field


def _spline(distance: np.ndarray) -> np.ndarray:
    """The quadratic B-spline, up to 1.5 nodes from its centre."""
    distance = np.abs(distance)
    return np.where(distance < 0.5, 0.75 - distance**2, (1.5 - distance) ** 2 / 2)


def _along(at: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """The three nodes round each position on an axis, with their weights."""
    nearest = np.rint(at).astype(np.intp)
    return [(node, _spline(at - node)) for node in (nearest - 1, nearest, nearest + 1)]


def _round_about(at: np.ndarray, shape: tuple[int, ...]) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The nine nodes of a level round each position, with their weights."""
    east, north = ([(n % shape[axis], w) for n, w in _along(at[:, axis])] for axis in (0, 1))
    for (row, one), (column, other) in product(east, north):
        yield row * shape[1] + column, one * other


def _source_shares(layer: SourceLayer, precision: type) -> tuple[np.ndarray, range]:
    """Each source's share on some levels, as [level, east, north], and those levels."""
    upward = _along(layer.heights / layer.spacing)
    levels = range(upward[0][0].min(), upward[-1][0].max() + 1)
    shares: np.ndarray = np.zeros((len(levels), *layer.heights.shape), precision)
    for level, share in upward:
        np.put_along_axis(shares, level[None] - levels[0], share, axis=0)
    return shares, levels


def _block_means(
    layer: SourceLayer, places: np.ndarray, block: np.ndarray, progress: Progress
) -> tuple[sparse.csr_matrix, range]:
    """The matrix from the nodes of some levels to the blocks' means, and those levels.

    It averages over the readings' own places, so a block does not flatten an anomaly.
    """
    at, counts, size = places / layer.spacing, np.bincount(block), layer.heights.size
    upward = _along(at[:, 2])
    levels = range(upward[0][0].min(), upward[-1][0].max() + 1)
    weights, nodes = np.empty((len(counts), 27)), np.empty((len(counts), 27), np.int32)
    for index, (node, weight) in enumerate(_round_about(at, layer.heights.shape)):
        for column, (level, share) in enumerate(upward):
            progress(0)
            weights[:, 9 * column + index] = np.bincount(block, weight * share) / counts
            nodes[block, 9 * column + index] = (level - levels[0]) * size + node
    rows = weights.ravel(), nodes.ravel(), 27 * np.arange(len(counts) + 1)
    return sparse.csr_matrix(rows, (len(counts), len(levels) * size)), levels


def wavenumbers(shape: tuple[int, ...]) -> np.ndarray:
    """Radians a node."""
    return 2 * np.pi * np.hypot(np.fft.fftfreq(shape[0])[:, None], np.fft.rfftfreq(shape[1]))


def _response(wavenumber: np.ndarray, rise: float) -> np.ndarray:
    """The transform of 1/r so many levels above a source, scaled to match `covariance`."""
    with np.errstate(divide="ignore", under="ignore"):
        response = np.exp(-wavenumber * abs(rise)) / wavenumber
    response[0, 0] = -abs(rise)  # the limit, less a constant that the regional plane takes up
    return math.sqrt(2 * math.pi) * response
