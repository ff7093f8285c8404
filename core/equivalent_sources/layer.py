"""The layer of sources: a regular lattice of them, draped under the readings."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.libraries import fft, ndimage
from .point_values import PointValues

#: A wave of two nodes, the shortest on the lattice, fades to 1e-4 on its way up to the readings.
NODES_PER_DEPTH = 3
# The lattice wraps round. Sources in the margin stand for the rocks outside the survey, and keep
# opposite edges apart.
_MARGIN_SHARE = 0.25
_MARGIN_DEPTHS = 24


@dataclass(frozen=True, eq=False)
class SourceLayer:
    """A source under every node. The first node is at the origin, and the lattice wraps round."""

    depth: float
    #: Of the sources, in metres, indexed [east, north].
    heights: np.ndarray

    @classmethod
    def under(cls, readings: PointValues, depth: float) -> SourceLayer:
        """A smooth layer `depth` under the readings, and at least two thirds of it under each."""
        lowest = np.full(lattice_shape(readings.extent, depth), np.inf)
        nodes = np.rint(readings.places[:, :2] * NODES_PER_DEPTH / depth).astype(np.intp)
        downward = np.argsort(-readings.places[:, 2])
        lowest[tuple(nodes[downward].T)] = readings.places[downward, 2]
        # Centred for the fill, so that the two edges' heights meet in the middle of the margin.
        shift = (np.array(lowest.shape) - nodes.max(axis=0)) // 2
        lowest = np.roll(lowest, shift, (0, 1))
        nearest = ndimage.distance_transform_edt(
            np.isinf(lowest), return_distances=False, return_indices=True
        )
        lowest = lowest[tuple(nearest)]
        drape = _smoothed(lowest)
        # Smoothing bridges a gorge. No mean reaches farther than this maximum, so all of it is met.
        too_high = np.maximum(drape - lowest - depth / 3, 0)
        drape -= _smoothed(ndimage.maximum_filter(too_high, 2 * NODES_PER_DEPTH + 1, mode="wrap"))
        return cls(depth, np.roll(drape, -shift, (0, 1)) - depth)

    @property
    def spacing(self) -> float:
        """Metres between nodes."""
        return self.depth / NODES_PER_DEPTH

    def clearance(self, places: np.ndarray) -> np.ndarray:
        """Metres by which places lie above the layer."""
        at = places[:, :2].T / self.spacing
        return places[:, 2] - ndimage.map_coordinates(self.heights, at, order=1, mode="nearest")

    def flattened(self, places: np.ndarray) -> np.ndarray:
        """The places, with heights counted from the layer."""
        # Beside a cliff, the layer between two nodes can pass a place.
        return np.column_stack([places[:, :2], np.maximum(self.clearance(places), self.spacing)])


def _smoothed(heights: np.ndarray) -> np.ndarray:
    """A weighted mean out to one depth each way."""
    for _ in range(NODES_PER_DEPTH):
        heights = ndimage.uniform_filter(heights, 3, mode="wrap")
    return heights


def lattice_shape(extent: np.ndarray, depth: float) -> tuple[int, int]:
    """The nodes east and north, for readings of this extent."""
    sides = (1 + _MARGIN_SHARE) * extent[:2] / depth + _MARGIN_DEPTHS
    east, north = (fft.next_fast_len(math.ceil(NODES_PER_DEPTH * n), True) for n in sides)
    return east, north


def node_count(extent: np.ndarray, depth: float) -> float:
    """About how many nodes the levels through readings of this extent have together."""
    east, north = (1 + _MARGIN_SHARE) * extent[:2] / depth + _MARGIN_DEPTHS
    return float(NODES_PER_DEPTH**2 * east * north * (NODES_PER_DEPTH * extent[2] / depth + 4))
