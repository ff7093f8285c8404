"""How far a DEM reaches beyond the stations, and what the ground beyond it may be worth."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..libraries import ndimage
from .constants import EARTH_RADIUS, MGAL_PER_SI, G
from .dem import Dem
from .terrain import Reduction

_SAMPLES_A_SIDE = 512


@dataclass(frozen=True)
class Margin:
    """Lengths are in metres."""

    #: From the worst placed station to the DEM's edge or a large void, up to the radius.
    width: float
    #: The root mean square height of the terrain above or below what is assumed outside.
    relief: float
    #: In mGal, roughly what like terrain on one side beyond the margin would add.
    doubt: float


def measure_margin(dem: Dem, rows: np.ndarray, columns: np.ndarray, reduction: Reduction) -> Margin:
    """The margin round stations that lie on the DEM."""
    spacing = np.median(dem.placement.spacings(rows, columns), axis=1)
    reach = reduction.radius / spacing
    bounds = [
        (max(0, at.min() - cells), min(length, at.max() + cells))
        for at, cells, length in zip((rows, columns), reach, dem.shape)
    ]
    longest = max(high - low for low, high in bounds)
    stride = 2 ** max(0, math.ceil(math.log2(longest / _SAMPLES_A_SIDE)))
    stride = min(stride, 2 ** int(math.log2(min(dem.shape))))
    spans = [range(int(low // stride) - 1, int(high // stride) + 2) for low, high in bounds]
    heights = dem.window(spans[0], spans[1], stride)
    known = np.isfinite(heights)
    width = reduction.radius
    if not known.all():
        clear = ndimage.distance_transform_edt(known, spacing * stride)
        own = [(at // stride).astype(int) - span.start for at, span in zip((rows, columns), spans)]
        width = float(np.clip(clear[tuple(own)].min() - spacing.min() * stride / 2, 0, width))
    ground = heights[known].astype(float) if known.any() else np.zeros(1)
    if reduction.level_outside:
        relief = math.sqrt(2) * float(ground.std())
    else:
        relief = math.sqrt(np.mean((ground - reduction.datum) ** 2))

    def inside(distance: float) -> float:
        """The thickness of slab that such terrain is worth, out to a distance."""
        bend = relief * distance / (2 * EARTH_RADIUS) if reduction.curvature else 0
        return distance - math.hypot(distance, relief) + bend

    slab = inside(reduction.radius) - inside(width)
    # Ground differs from a station's by less the nearer it is: at most a slope of one in five.
    if reduction.level_outside and width < 5 * relief:
        slab = min(
            slab, inside(reduction.radius) - inside(min(5 * relief, reduction.radius)) + relief / 10
        )
    return Margin(width, relief, math.pi * G * MGAL_PER_SI * reduction.density * slab)
