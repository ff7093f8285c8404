"""Ground below sea level round a survey: which of it is open to the sea, and which is closed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.libraries import ndimage
from .constants import CAP_RADIUS
from .dem import Dem
from .strata import AtPlaces

#: The shore of the Dead Sea is near -440 m.
LOWEST_DRY_LAND = -450.0
_NEAR = 10_000.0  # metres from a survey's bounds, within which a basin's water counts for much
_TOUCHING = np.ones((3, 3), bool)


@dataclass(frozen=True)
class LowGround:
    """Depths are metres below sea level, and zero where there is no such ground."""

    #: The greatest within reach of the survey.
    depth: float = 0.0
    #: The greatest in a closed basin under the survey or near it.
    closed_depth: float = 0.0
    #: Whether any of it runs off the DEM, or is too deep to be dry. A closed basin may then be an
    #: arm of that sea, whose strait the DEM is too coarse to show.
    has_sea: bool = False
    #: True away from the ground that runs off the DEM.
    is_closed: AtPlaces | None = None


def find_low_ground(dem: Dem, rows: np.ndarray, columns: np.ndarray, radius: float) -> LowGround:
    """From samples of the DEM round these places on it, whatever else has been read of it."""
    near = dem.overview(rows, columns, min(_NEAR, radius), 1024)
    in_reach = dem.overview(rows, columns, radius, 512)
    depth = max(_depth(near.heights), _depth(in_reach.heights))
    if not depth:
        return LowGround()
    # A basin is known to be closed only when it is seen whole, however short the radius.
    wide = dem.overview(rows, columns, 2 * max(radius, CAP_RADIUS), 2048)
    is_low = wide.heights < 0
    beside_unknown = ndimage.binary_dilation(np.isnan(wide.heights), _TOUCHING, border_value=1)
    is_open = ndimage.binary_propagation(is_low & beside_unknown, _TOUCHING, is_low)
    # The shore lies somewhere between the samples.
    at_sea = ndimage.binary_dilation(is_open, _TOUCHING) if wide.stride > 1 else is_open

    def is_closed(down: np.ndarray, across: np.ndarray) -> np.ndarray:
        return ~at_sea[wide.nearest(down, across)]

    return LowGround(
        depth,
        _depth(near.heights[is_closed(*near.centres()) & np.isfinite(near.heights)]),
        bool(is_open.any()) or -_depth(wide.heights) < LOWEST_DRY_LAND,
        is_closed,
    )


def _depth(heights: np.ndarray) -> float:
    return abs(float(np.fmin.reduce(heights, axis=None, initial=0)))
