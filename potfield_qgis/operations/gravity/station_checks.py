"""Refuses stations that the Earth's field or the DEM contradicts."""

import numpy as np

from ....core import PotfieldError, rounded
from ....core.gravity.terrain_correction import SHALLOW, TerrainCorrection

#: Metres between a station and the DEM.
LARGE_MISFIT = 50.0
_FOOT = 0.3048
# mGal a metre. Over rock it is 0.11, and it would be these only with 5000 to 7000 kg/m³.
_SLOPES_IN_FEET = 0.21, 0.29
_FEWEST = 10


def check_anomalies(impossible: np.ndarray) -> None:
    """A few impossible anomalies are blunders, but when most are, the input is misread."""
    if impossible.mean() > 0.5:
        raise PotfieldError(
            "{count} of {total} stations have an anomaly that is found nowhere on Earth. Check "
            "their CRS, that longitude and latitude are not swapped, and that the heights are in "
            "metres (HEIGHT_UNIT).",
            count=impossible.sum(),
            total=impossible.size,
        )


def check_height_unit(free_air: np.ndarray, height: np.ndarray) -> None:
    """Refuse heights with which gravity changes as it does over feet."""
    if len(height) < _FEWEST or np.ptp(height) < LARGE_MISFIT:
        return
    order, half = np.argsort(height), len(height) // 2
    rise, change = (own[order[-half:]] - own[order[:half]] for own in (height, free_air))
    if rise.min() <= 0:
        return
    # By quartiles, since a few wrong heights would give any fitted line that slope.
    low, slope, high = np.quantile(change / rise, (0.25, 0.5, 0.75))
    if _SLOPES_IN_FEET[0] < low and high < _SLOPES_IN_FEET[1]:
        raise PotfieldError(
            "The free-air anomaly rises by {slope:.2f} mGal for each metre of height, which no "
            "rock explains, so the heights seem to be in feet; give their unit (HEIGHT_UNIT). If "
            "they are right, tick TRUST_INPUT.",
            slope=slope,
        )


def check_fit(found: TerrainCorrection, height: np.ndarray) -> None:
    """Refuse heights or a DEM that mean something else than they are taken for."""
    covered = np.isfinite(found.ground)
    height, ground = height[covered], found.ground[covered]
    thickness = np.nan_to_num(found.thicknesses.ice) + np.nan_to_num(found.thicknesses.lake)
    thickness = thickness[covered]
    thick = thickness > LARGE_MISFIT
    if thick.any() and np.median(np.abs(1 - (height - ground)[thick] / thickness[thick])) < 0.25:
        raise PotfieldError(
            "Under the stations on ice or a lake, the DEM shows the bed. Give a DEM of the "
            "surface, and this one as the bed (ICE_BED or LAKE_BED)."
        )
    deep = found.submerged[covered] & (height < -SHALLOW)
    if deep.any():
        raise PotfieldError(
            "{count} stations lie down to {depth} m below sea level, where the DEM is taken as "
            "sea floor. If that is dry land, say so (DRY_LAND or CLOSED_BASINS); on the sea, give "
            "the meter's height and not the water's depth (HEIGHT_FIELD).",
            count=deep.sum(),
            depth=rounded(-height[deep].min()),
        )
    if found.offshore[covered].mean() > 0.5:
        raise PotfieldError(
            "Most stations are high above the sea, where the DEM has no land. Check the CRS of "
            "both, use a finer DEM for an island, or give the depth of the sea (SEA_FIELD)."
        )
    if not height.any() and np.median(ground) > LARGE_MISFIT:
        raise PotfieldError(
            "Every height is 0, under a DEM that is not; choose another field (HEIGHT_FIELD)."
        )
    _check_feet(height[ground > 0], ground[ground > 0])


def _check_feet(height: np.ndarray, ground: np.ndarray) -> None:
    """A coarse DEM misses by much, but not by the same factor everywhere."""
    if not height.size:
        return
    as_given, *in_feet = (
        np.median(np.abs(apart))
        for apart in (height - ground, _FOOT * height - ground, height - _FOOT * ground)
    )
    if as_given > max(LARGE_MISFIT, 20 * min(in_feet)):
        raise PotfieldError(
            "The stations' heights are {ratio:.2f} times the DEM's, so one of the two is in feet; "
            "give the heights' unit (HEIGHT_UNIT), or convert the DEM to metres.",
            ratio=np.median(height / ground),
        )
