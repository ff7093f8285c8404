"""The terrain correction of stations on land, water and ice."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import Progress, silent
from .dem import Corners, Dem
from .reduction import Reduction
from .stations import UNKNOWN_THICKNESSES, WaterAndIce
from .strata import NO_COVER, Cover, Strata
from .terrain import relief_at_corners, slab_effect

#: Metres from sea level within which a station far from land is on a ship or a platform.
DECK = 30.0
#: Metres from sea level within which a station over water is on it, however near the land.
AWASH = 1.0
#: Metres of water that are worth under 1 mGal. No polder lies deeper.
SHALLOW = 10.0


@dataclass(frozen=True, eq=False)
class TerrainCorrection:
    """For each station; NaN or False off the DEM."""

    #: To add to the simple Bouguer anomaly that is made with `thicknesses`.
    correction: np.ndarray
    #: The DEM's height, which at sea is the floor's.
    ground: np.ndarray
    #: Metres from the DEM's land or sea surface up to the station.
    misfit: np.ndarray
    #: On the DEM's sea.
    afloat: np.ndarray
    #: Below sea level, where the DEM is taken to have sea.
    submerged: np.ndarray
    #: Too high for a ship, where the DEM has only deep sea. These have no correction.
    offshore: np.ndarray
    #: As it was measured, and from the DEM's sea floor and the cover's beds where it was not.
    thicknesses: WaterAndIce


def terrain_correction(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    height: np.ndarray,
    reduction: Reduction,
    progress: Progress = silent,
    *,
    cover: Cover = NO_COVER,
    measured: WaterAndIce = UNKNOWN_THICKNESSES,
) -> TerrainCorrection:
    """The correction for the ground's departure from level, for stations placed on a DEM.

    It is found on the DEM's own surface. A station's height never matches that exactly, and would
    otherwise leave it buried or in the air, with an error of up to 0.2 mGal for each metre.

    Where a grid shows a bed or the sea floor, the correction puts it in place of the `measured`
    thickness, since one sounding is no slab. A measured depth of the sea also says who is afloat.
    """
    strata = Strata(dem, replace(reduction, level_outside=True), cover)
    corners = dem.around(rows, columns)
    surfaces = strata.at_corners(corners)
    top, ground = map(corners.scatter, strata.between(corners)[:2])
    on_land = corners.weights * (surfaces[0] == surfaces[1])
    over_sea, near_land = top > ground, corners.scatter(on_land.any(axis=0)) == 1
    on_deck = ~near_land & (np.abs(height) <= DECK) & (height > ground / 2)
    seems_afloat, unsounded = on_deck | (np.abs(height) <= AWASH), np.isnan(measured.sea)
    seems_afloat &= ~(np.fmax(measured.ice, measured.lake) > 0)
    afloat = over_sea & np.where(unsounded, seems_afloat, np.greater(measured.sea, 0))
    # A station on the shore takes its correction from the cells of land round it, if it has any.
    weights = np.where((~afloat & near_land)[corners.covered], on_land, corners.weights)
    corners = replace(corners, weights=weights / weights.sum(axis=0))

    def at_stations(values: np.ndarray) -> np.ndarray:
        return corners.scatter(corners.interpolate(values))

    # Of the surfaces, the ice's bed is the one under the ground, and the lake's is the last.
    ice = at_stations(surfaces[1] - surfaces[1 + (cover.ice_bed is not None)])
    lake = at_stations(surfaces[1] - surfaces[-1]) - ice
    filled = WaterAndIce(
        np.where(np.isnan(measured.ice), ice, measured.ice),
        np.where(np.isnan(measured.lake) & ~np.greater(measured.sea, 0), lake, measured.lake),
        np.where(afloat & unsounded, -ground, measured.sea),
    )
    gridded = WaterAndIce(
        np.where(ice > 0, ice, measured.ice),
        np.where(lake > 0, lake, measured.lake),
        np.where(lake > 0, 0, measured.sea),
    )
    sea_slab = _sea_slab(corners, surfaces, height[corners.covered], reduction)
    slab = np.where(afloat, corners.scatter(sea_slab), gridded.slab(height, reduction, cover))
    relief = at_stations(relief_at_corners(strata, corners, progress))
    stranded = over_sea & ~afloat & unsounded
    offshore = stranded & (height > 0) & ~near_land & (ground < -SHALLOW)
    return TerrainCorrection(
        np.where(offshore, np.nan, filled.slab(height, reduction, cover) - slab - relief),
        ground,
        height - at_stations(surfaces[0]),
        afloat,
        stranded & (height < 0),
        offshore,
        filled,
    )


def _sea_slab(
    corners: Corners, surfaces: np.ndarray, height: np.ndarray, reduction: Reduction
) -> np.ndarray:
    """The attraction of level sea with the DEM's depths, at a ship's meter."""
    floor = np.where(surfaces[0] > surfaces[1], surfaces[1], 0)
    return corners.interpolate(slab_effect(floor, reduction, height))
