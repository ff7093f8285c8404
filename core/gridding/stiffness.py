"""Stiffens the plate along the strike, so that it carries an anomaly from line to line."""

from __future__ import annotations

import numpy as np

from .. import Progress
from ..lines.strike import Strikes
from ..numerics.libraries import ndimage, sparse

# Both were chosen by trial. More stiffness leaves less of a bead, and loosens the fit to the data.
_MOST_STIFFNESS = 300.0  # along a certain strike, over that across it
_BLUR = 0.6  # line spacings: the deviation of the Gaussian that spreads strikes over the nodes
_LEAST_CERTAINTY = 0.02
_PARTS = 4  # into which the way to the middle between two lines is cut

_EAST_EAST = np.array([0, 0, 0, 1, -2, 1, 0, 0, 0])
_NORTH_NORTH = np.array([0, 1, 0, 0, -2, 0, 0, 1, 0])
_EAST_NORTH = np.array([-1, 0, 1, 0, 0, 0, 1, 0, -1]) / 4


def curvature_along_strike(
    strikes: Strikes, corner: complex, cell_size: float, shape: tuple[int, int], progress: Progress
) -> sparse.csr_matrix:
    """Takes the nodes to their curvature along the strike, times the root of the added stiffness.

    `corner` is the first node, as x + iy in metres. Nodes without a strike have no row.
    """
    axes = _axes(strikes, corner, cell_size, shape, progress)
    axes *= np.clip(strikes.spacing / cell_size - 1, 0, 1)  # large cells leave nothing to bridge
    axes[[0, -1]] = axes[:, [0, -1]] = 0
    nodes = np.flatnonzero(np.abs(axes) > _LEAST_CERTAINTY)
    certainty = np.abs(axes.ravel()[nodes])
    axis = (axes.ravel()[nodes] / certainty)[:, None]
    weights = (1 + axis.real) / 2 * _EAST_EAST + (1 - axis.real) / 2 * _NORTH_NORTH
    weights += axis.imag * _EAST_NORTH
    weights *= np.sqrt(_MOST_STIFFNESS**certainty - 1)[:, None]
    weights = weights.astype(np.float32)
    around = (np.arange(-1, 2)[:, None] * shape[1] + np.arange(-1, 2)).ravel()
    return sparse.csr_matrix(
        (weights.ravel(), (nodes[:, None] + around).ravel(), 9 * np.arange(len(nodes) + 1)),
        shape=(len(nodes), axes.size),
    )


def _axes(
    strikes: Strikes, corner: complex, cell_size: float, shape: tuple[int, int], progress: Progress
) -> np.ndarray:
    """At each node, the certainty times exp(2i strike), in which rival strikes cancel.

    Each sample counts by its power, along its strike halfway to the next lines. Beyond the last
    line there is none, since a stiff plate would carry a slope on and overshoot.
    """
    axis = strikes.power * strikes.certainty * (strikes.steps / np.abs(strikes.steps)) ** 2
    sums = np.zeros((4, shape[0] * shape[1]))
    for share in (np.arange(2 * _PARTS) + 0.5) / (2 * _PARTS) - 0.5:
        progress(0)
        place = (strikes.places + share * strikes.steps - corner) / cell_size
        row, column = np.rint([-place.imag, place.real]).astype(int)
        inside = (row >= 0) & (row < shape[0]) & (column >= 0) & (column < shape[1])
        node = (row * shape[1] + column)[inside]
        cells = strikes.areas[int(share < 0)] / (_PARTS * cell_size**2)
        for total, own in zip(sums, (axis.real, axis.imag, strikes.power, cells)):
            total += np.bincount(node, own[inside], len(total))
    blur = min(_BLUR * strikes.spacing / cell_size, max(shape))
    blurred = []
    for total, deviation in zip(sums, (blur, blur, blur, blur / 2)):
        progress(0)
        blurred.append(ndimage.gaussian_filter(total.reshape(shape), deviation))
    real, imaginary, power, cover = blurred
    return (real + 1j * imaginary) / np.maximum(power, 1e-300) * np.clip(4 * cover - 1.5, 0, 1)
