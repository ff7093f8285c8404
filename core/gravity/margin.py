"""How far a DEM reaches beyond the stations, and what the ground beyond it may be worth."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.libraries import ndimage
from .constants import EARTH_RADIUS, MGAL_PER_SI, G
from .dem import Dem
from .terrain import Reduction

_SAMPLES_A_SIDE = 512
_STATIONS_TRIED = 60


@dataclass(frozen=True)
class Margin:
    """The DEM round one station. Lengths are in metres."""

    #: To the DEM's edge or a large void, and no more than the radius.
    width: float
    #: How far the terrain in reach departs from what is assumed outside.
    relief: float
    #: In mGal, roughly what such terrain on one side, beyond the margin, would add.
    error: float


def shortest_margin(
    dem: Dem, rows: np.ndarray, columns: np.ndarray, reduction: Reduction
) -> Margin:
    """The margin with the largest likely error, among a sample of stations that lie on the DEM."""
    spacing = np.median(dem.placement.spacings(rows, columns), axis=1)
    heights, stride, first = _overview(dem, rows, columns, reduction.radius / spacing)
    spacing *= stride
    known = np.isfinite(heights)
    own = (np.array([rows, columns]) // stride).astype(np.intp) - first[:, None]
    if known.all() or not known.any():
        return Margin(reduction.radius, 0, 0)
    clear = ndimage.distance_transform_edt(known, spacing)[tuple(own)]
    widths = np.clip(clear - spacing.min() / 2, 0, reduction.radius)
    # Evenly spread among the stations, but more densely among those nearest the edge.
    ranks = (np.linspace(0, 1, _STATIONS_TRIED) ** 3 * (len(widths) - 1)).astype(np.intp)
    tried = np.argsort(widths)[np.unique(ranks)]
    down, across = np.nonzero(known)
    ground = heights[known].astype(float)

    def margin(station: int) -> Margin:
        width = float(widths[station])
        reach = min(max(width, spacing.min()), reduction.radius)
        squared = ((down - own[0, station]) * spacing[0]) ** 2
        squared += ((across - own[1, station]) * spacing[1]) ** 2
        assumed = ground[squared.argmin()] if reduction.level_outside else reduction.datum
        # Relief grows with distance, so each doubling of the distance has its own.
        doublings = np.arange(math.ceil(math.log2(reduction.radius / reach)) + 1)
        rims = np.minimum(reach * 2.0**doublings, reduction.radius)
        band = np.searchsorted(rims**2, squared)
        counts = np.maximum(np.bincount(band, minlength=len(rims)), 1)
        reliefs = np.sqrt(np.bincount(band, (ground - assumed) ** 2, len(rims)) / counts)
        reliefs = np.maximum.accumulate(reliefs)[1 : len(rims)]
        slab = np.sum(
            _slab_within(rims[1:], reliefs, reduction) - _slab_within(rims[:-1], reliefs, reduction)
        )
        relief = float(reliefs.max(initial=0))
        return Margin(width, relief, math.pi * G * MGAL_PER_SI * reduction.density * float(slab))

    return max(map(margin, tried), key=lambda found: found.error)


def _overview(
    dem: Dem, rows: np.ndarray, columns: np.ndarray, reach: np.ndarray
) -> tuple[np.ndarray, int, np.ndarray]:
    """Samples out to `reach` cells from the stations, their stride, and the first one's index."""
    low = np.maximum(np.subtract([rows.min(), columns.min()], reach), 0)
    high = np.minimum(np.add([rows.max(), columns.max()], reach), dem.shape)
    stride = 2 ** max(0, math.ceil(math.log2((high - low).max() / _SAMPLES_A_SIDE)))
    stride = min(stride, 2 ** int(math.log2(min(dem.shape))))
    first, last = (low // stride).astype(np.intp) - 1, (high // stride).astype(np.intp) + 1
    heights = dem.window(range(first[0], last[0] + 1), range(first[1], last[1] + 1), stride)
    return heights, stride, first


def _slab_within(distance: np.ndarray, relief: np.ndarray, reduction: Reduction) -> np.ndarray:
    """The thickness of endless slab that a disc of this relief is worth, less a constant."""
    bend = relief * distance / (2 * EARTH_RADIUS) if reduction.curvature else 0
    return distance - np.hypot(distance, relief) + bend
