"""A deeper layer whose sources gather under the anomalies. It decides the field past the edges.

Sources that are as likely everywhere cannot tell an anomaly that the edge cuts from the start of a
regional slope. So these are fitted again, each as free as those round it came out strong: quiet
ground then holds the plane, and a cut anomaly is closed by its own body.
"""

from __future__ import annotations

import numpy as np

from .. import Progress, part
from ..numerics.libraries import ndimage
from ..numerics.transforms import inverse_transform, transform
from .kriging import noise_of
from .layer import NODES_PER_DEPTH, SourceLayer
from .point_values import PointValues, blocks
from .solver import SolvedSources, preconditioner, solve
from .summation import Summation, wavenumbers

#: Over the bodies' depth. Thicker ones suit gravity, but their broad waves leave the plane unsure.
_THICKNESS = 1
#: The variance of sources in quiet ground, as a share of the mean.
_QUIET = 0.01


def fit_bodies(
    readings: PointValues, depth: float, damping: float, progress: Progress
) -> tuple[SourceLayer, SolvedSources]:
    """A layer `depth` under the readings, with its strengths and the plane."""
    layer = SourceLayer.under(readings, depth)
    block = blocks(np.rint(readings.places / layer.spacing))
    means, shape = readings.means(block), layer.heights.shape
    summation = Summation(layer, readings.places, block, part(progress, 0, 0), np.float32)
    places, noise = layer.flattened(means.places), noise_of(means.counts, damping)
    less_base = 1 - np.exp(-_THICKNESS * NODES_PER_DEPTH * wavenumbers(shape))
    whitening = preconditioner(places, noise, part(progress, 0, 0.15))

    def fit(variance: np.ndarray | float, progress: Progress) -> SolvedSources:
        def prior(strengths: np.ndarray) -> np.ndarray:
            tops = variance * inverse_transform(less_base * transform(strengths), shape)
            return inverse_transform(less_base * transform(tops), shape)

        return solve(
            summation,
            places,
            means.values,
            noise,
            progress,
            prior,
            is_rough=True,
            whitening=whitening,
        )

    even = fit(1.0, part(progress, 0.15, 0.4))
    power = ndimage.gaussian_filter(even.strengths**2, NODES_PER_DEPTH / 2, mode="wrap")
    surveyed = power[tuple(np.rint(places[:, :2].T / layer.spacing).astype(np.intp))]
    found = fit(power / (surveyed.mean() or 1) + _QUIET, part(progress, 0.4, 1))
    return _on_closer_nodes(layer, found)


def _on_closer_nodes(layer: SourceLayer, found: SolvedSources) -> tuple[SourceLayer, SolvedSources]:
    """The same sources at every other node, or the lattice would show in second derivatives."""
    closer = SourceLayer(layer.depth / 2, np.kron(layer.heights, np.ones((2, 2))))
    # Distances are counted in nodes, and so are doubled.
    return closer, found._replace(strengths=np.kron(found.strengths, [[2, 0], [0, 0]]))
