"""Ground below sea level round a survey: which of it is under the sea, and which is dry."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import CAP_RADIUS
from ..numerics.libraries import ndimage
from .dem import Dem, Overview
from .strata import AtPlaces
from .terrain_correction import DECK, SHALLOW

# The shore of the Dead Sea is near -440 m, and the bed of Lake Baikal near -1190 m.
_LOWEST_DRY_LAND, _LOWEST_LAKE = -450.0, -1200.0
# A strait that is narrower than a sample may hide in any ground below so many metres, and in
# higher ground for so many samples on end.
_LOWLAND, _LONGEST_GORGE = 50.0, 10
_COAST = 10_000.0  # metres from the sea, within which hardly any deep basin is dry
_NEAR = 10_000.0  # metres from a survey's bounds, within which the DEM is sampled closely
_TOUCHING = np.ones((3, 3), bool)


@dataclass(frozen=True)
class LowGround:
    """Depths are metres below sea level, and zero where there is no such ground."""

    #: The greatest within reach of the survey.
    depth: float = 0.0
    #: The greatest within the survey's bounds, in a closed basin that is dry.
    dry_depth: float = 0.0
    #: The same in one that is taken as an arm of the sea.
    arm_depth: float = 0.0
    #: The same in such an arm that may as well be dry, or a lake.
    doubtful_depth: float = 0.0
    #: True away from the ground that runs off the DEM.
    is_closed: AtPlaces | None = None
    #: True where the sea cannot reach. None if there is no sea at all.
    is_dry: AtPlaces | None = None


def find_low_ground(
    dem: Dem, rows: np.ndarray, columns: np.ndarray, radius: float, height: np.ndarray | None = None
) -> LowGround:
    """From samples of the DEM round these places on it, whatever else has been read of it.

    The `height` of stations at those places shows whether their basin holds water.
    """
    near = dem.overview(rows, columns, min(_NEAR, radius), 1024)
    in_reach = dem.overview(rows, columns, radius, 512)
    depth = max(_depth(near.heights), _depth(in_reach.heights))
    if not depth:
        return LowGround()
    # A basin is known to be closed only when it is seen whole, however short the radius.
    wide = dem.overview(rows, columns, 2 * max(radius, CAP_RADIUS), 2048)
    is_low = wide.heights < 0

    def basins_with(samples: np.ndarray) -> np.ndarray:
        basins = ndimage.binary_propagation(is_low & samples, _TOUCHING, is_low)
        # The shore lies somewhere between the samples.
        return ndimage.binary_dilation(basins, _TOUCHING) if wide.stride > 1 else basins

    beside_unknown = ndimage.binary_dilation(np.isnan(wide.heights), _TOUCHING, border_value=1)
    is_open = basins_with(beside_unknown)
    sea = is_open | basins_with(wide.heights < _LOWEST_LAKE)
    passable = ndimage.maximum_filter(wide.heights < _LOWLAND, _LONGEST_GORGE + 1)
    wet = ndimage.binary_propagation(sea, _TOUCHING, passable)
    wet |= basins_with(wide.heights < _LOWEST_DRY_LAND)
    under = dem.overview(rows, columns, 1.0, 1024)
    places, coast = wide.nearest(*under.centres()), np.zeros_like(sea)
    if sea[places].any():  # a survey of the sea and its shore
        spacing = wide.stride * np.median(dem.placement.spacings(rows, columns), axis=1)
        coast = ndimage.maximum_filter(sea, 2 * (_COAST // spacing).astype(np.intp) + 1)
        coast |= basins_with(coast)
        wet |= coast
    if height is not None:
        on_floor, afloat = map(basins_with, _witnesses(dem, wide, rows, columns, height))
        wet = sea | ((wet | afloat) & ~on_floor)
        sea = sea | afloat

    def away_from(water: np.ndarray) -> AtPlaces:
        return lambda down, across: ~water[wide.nearest(down, across)]

    return LowGround(
        depth,
        _depth(under.heights[~wet[places]]),
        _depth(under.heights[(wet & ~sea)[places]]),
        _depth(under.heights[(wet & ~sea & ~coast)[places]]),
        away_from(is_open),
        away_from(wet) if wet.any() else None,
    )


def _witnesses(
    dem: Dem, wide: Overview, rows: np.ndarray, columns: np.ndarray, height: np.ndarray
) -> np.ndarray:
    """The samples with a station on the floor of a basin, and those with one on its water."""
    ground, samples = dem.heights_at(rows, columns), np.zeros((2, *wide.heights.shape), bool)
    on_floor = (ground < -SHALLOW) & (height < ground / 2)
    afloat = (ground < -SHALLOW) & ~on_floor & (np.abs(height) <= DECK)
    for own, chosen in zip(samples, (on_floor, afloat)):
        own[wide.nearest(rows[chosen], columns[chosen])] = True
    return samples


def _depth(heights: np.ndarray) -> float:
    return abs(float(np.fmin.reduce(heights, axis=None, initial=0)))
