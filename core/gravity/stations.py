"""The reduction of gravity stations, after Hinze et al. (2005). Gravity is in mGal."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..errors import PotfieldError
from ..progress import Progress, silent
from ..text import tr
from .constants import MGAL_PER_GRAVITY_UNIT
from .dem import Dem
from .terrain import Reduction, relief_at_corners, slab_effect

LOWEST_STATION, HIGHEST_STATION = -5000.0, 9000.0
# Everest's summit has about 976 400 mGal, and the poles 983 200.
_LEAST_GRAVITY, _GREATEST_GRAVITY = 975_000.0, 985_000.0
_AFLOAT = 1.0  # metres from sea level within which a station over the sea floor is on the sea


class Formula(Enum):
    """The formulas of normal gravity."""

    GRS80 = "GRS80"
    WGS84 = "WGS84"
    GRS67 = "GRS67"
    INTERNATIONAL_1930 = "1930"


def normal_gravity(latitude: np.ndarray, formula: Formula = Formula.GRS80) -> np.ndarray:
    """Gravity in mGal on the ellipsoid, at a geodetic latitude φ in degrees.

    GRS80 and WGS84 use Somigliana's formula, γe (1 + k sin²φ) / √(1 - e² sin²φ), as in Hinze et al.
    (2005). The two older ones are their usual series in sin²φ.

    >>> round(float(normal_gravity(np.array(90.0))), 3)
    983218.637
    """
    s = np.sin(np.radians(latitude)) ** 2
    if formula is Formula.GRS80:
        return 978_032.67715 * (1 + 0.001931851353 * s) / np.sqrt(1 - 0.00669438002290 * s)
    if formula is Formula.WGS84:
        return 978_032.53359 * (1 + 0.00193185265241 * s) / np.sqrt(1 - 0.00669437999013 * s)
    if formula is Formula.GRS67:
        return 978_031.846 * (1 + 0.005278895 * s + 0.000023462 * s * s)
    return 978_049.0 * (1 + 0.0052884 * s - 0.0000059 * 4 * s * (1 - s))


def free_air_anomaly(
    gravity: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray,
    formula: Formula = Formula.GRS80,
    *,
    atmosphere: bool = False,
) -> np.ndarray:
    """The free-air anomaly in mGal, of absolute gravity g in mGal at `height` h in metres.

    It is g - γ + (0.3087691 - 0.0004398 sin²φ) h - 7.2125e-8 h², with γ the normal gravity at the
    `latitude` φ in degrees (Hinze et al. 2005). `atmosphere` adds 0.874 - 9.9e-5 h + 3.56e-9 h²,
    for the air above the station.
    """
    gradient = 0.3087691 - 0.0004398 * np.sin(np.radians(latitude)) ** 2
    anomaly = (
        gravity - normal_gravity(latitude, formula) + gradient * height - 7.2125e-8 * height**2
    )
    return anomaly + (0.874 - 9.9e-5 * height + 3.56e-9 * height**2 if atmosphere else 0)


def bouguer_correction(height: np.ndarray, reduction: Reduction) -> np.ndarray:
    """The attraction in mGal of level rock, from the datum to stations at `height` metres on land.

    It is 2πGρh, or with curvature that of a spherical cap out to 166.735 km (LaFehr 1991). Subtract
    it from the free-air anomaly.
    """
    return slab_effect(height, replace(reduction, sea=False))


@dataclass(frozen=True, eq=False)
class TerrainCorrection:
    """For each station; NaN or False off the DEM."""

    #: To add to the simple Bouguer anomaly.
    correction: np.ndarray
    #: Metres from the DEM's land or sea surface up to the station.
    misfit: np.ndarray
    #: On the sea's surface, so that the correction also turns the water below into rock.
    afloat: np.ndarray
    #: Below sea level, where the DEM is taken to have sea.
    submerged: np.ndarray


def terrain_correction(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    height: np.ndarray,
    reduction: Reduction,
    progress: Progress = silent,
) -> TerrainCorrection:
    """The correction for the ground's departure from level, for stations placed on a DEM.

    It is found on the DEM's own surface. A station's height never matches that exactly, and would
    otherwise leave it buried or in the air, with an error of up to 0.2 mGal for each metre.
    """
    corners = dem.around(rows, columns)
    height = height[corners.covered]
    over_sea = reduction.sea & (corners.interpolate(corners.heights) < 0)
    afloat = over_sea & (np.abs(height) <= _AFLOAT)
    # A station on the shore takes its correction from the cells of land round it, if it has any.
    on_land = corners.weights * (corners.heights >= 0)
    ashore = reduction.sea & ~afloat & on_land.any(axis=0)
    weights = np.where(ashore, on_land, corners.weights)
    corners = replace(corners, weights=weights / weights.sum(axis=0))

    effects = relief_at_corners(dem, corners, replace(reduction, level_outside=True), progress)
    surface = reduction.surface(corners.heights)
    water = slab_effect(corners.heights, reduction) - slab_effect(surface, reduction)
    return TerrainCorrection(
        corners.scatter(-corners.interpolate(effects + afloat * water)),
        corners.scatter(height - corners.interpolate(surface)),
        corners.scatter(afloat) == 1,
        corners.scatter(over_sea & (height < -_AFLOAT)) == 1,
    )


def absolute_gravity(values: np.ndarray, mgal_per_unit: float) -> np.ndarray:
    """The values in mGal. Refuses any that cannot be absolute gravity on Earth."""

    def is_impossible(gravity: np.ndarray) -> np.ndarray:
        return (gravity < _LEAST_GRAVITY) | (gravity > _GREATEST_GRAVITY)

    gravity = values * mgal_per_unit
    wrong = values[is_impossible(gravity)]
    if not wrong.size:
        return gravity
    if wrong.size < np.isfinite(values).sum():
        text = tr(
            "{count} of the gravity values cannot be absolute gravity, such as {value:.10g}; "
            "correct them, or give the value that marks missing data (NODATA)."
        )
    elif not is_impossible(np.median(wrong)):
        text = tr("Gravity values such as {value:.10g} look like mGal; choose that unit.")
    elif not is_impossible(np.median(wrong) * MGAL_PER_GRAVITY_UNIT):
        text = tr("Gravity values such as {value:.10g} look like µm/s²; choose that unit.")
    else:
        text = tr(
            "Values such as {value:.10g} cannot be absolute gravity, which is near 980 000 mGal; "
            "choose the field of observed gravity, tied to an absolute base station."
        )
    raise PotfieldError(text.format(count=wrong.size, value=wrong[0]))


def check_heights(height: np.ndarray) -> None:
    """Refuse heights at which no station can stand."""
    wrong = height[(height < LOWEST_STATION) | (height > HIGHEST_STATION)]
    if wrong.size:
        raise PotfieldError(
            tr(
                "{count} of the heights cannot be a station's in metres, such as {value:.10g}; "
                "correct them, or give the value that marks missing data (NODATA)."
            ).format(count=wrong.size, value=wrong[0])
        )
