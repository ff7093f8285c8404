"""The reduction of gravity stations, after Hinze et al. (2005). Gravity is in mGal."""

from __future__ import annotations

import math
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from .. import PotfieldError, tr
from ..constants import MGAL_PER_GRAVITY_UNIT, ROCK_DENSITY, SLAB
from .reduction import Reduction
from .strata import NO_COVER, Cover
from .terrain import slab_effect, slabs_effect

LOWEST_STATION, HIGHEST_STATION = -5000.0, 9000.0
# Everest's summit has about 976 400 mGal, and the poles 983 200.
_LEAST_GRAVITY, _GREATEST_GRAVITY = 975_000.0, 985_000.0
# Simple Bouguer anomalies run from about -600 mGal in Tibet to 350 on ocean islands.
_LEAST_ANOMALY, _GREATEST_ANOMALY = -750.0, 500.0
_THICKEST = 11_500.0  # metres, in the deepest trench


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


class WaterAndIce(NamedTuple):
    """Metres of ice, lake and sea under each station: zero for none, and NaN where unknown.

    Each lies under the one before. With no ice, the sea begins at sea level, under a ship's deck.
    """

    ice: np.ndarray | float = math.nan
    lake: np.ndarray | float = math.nan
    sea: np.ndarray | float = math.nan

    def slab(self, height: np.ndarray, reduction: Reduction, cover: Cover = NO_COVER) -> np.ndarray:
        """`bouguer_correction`, with ice and water at their own densities."""
        ice, lake, sea = map(np.nan_to_num, self)
        top = np.where((sea > 0) & (ice == 0), 0, height)
        surfaces = top - np.cumsum(np.broadcast_arrays(0 * top, ice, lake, sea), axis=0)
        densities = cover.ice_density, cover.lake_density, reduction.water_density
        steps = np.diff([0, *densities, reduction.density])
        return slabs_effect(surfaces, steps, reduction, height)


UNKNOWN_THICKNESSES = WaterAndIce()


def is_absolute(gravity: np.ndarray) -> np.ndarray:
    """True for the mGal that gravity can have on Earth."""
    return (gravity >= _LEAST_GRAVITY) & (gravity <= _GREATEST_GRAVITY)


def is_impossible_anomaly(free_air: np.ndarray, height: np.ndarray) -> np.ndarray:
    """True for a free-air anomaly that is found nowhere on Earth at that height."""
    bouguer = free_air - SLAB * ROCK_DENSITY * height
    return (bouguer < _LEAST_ANOMALY) | (bouguer > _GREATEST_ANOMALY)


def absolute_gravity(values: np.ndarray, mgal_per_unit: float) -> np.ndarray:
    """The values in mGal. Refuses any that cannot be absolute gravity on Earth."""
    gravity = values * mgal_per_unit
    wrong = values[~np.isnan(gravity) & ~is_absolute(gravity)]
    if not wrong.size:
        return gravity
    if wrong.size < np.isfinite(values).sum():
        text = tr(
            "{count} of the gravity values cannot be absolute gravity, such as {value:.10g}; "
            "correct them, or give the value that marks missing data (NODATA)."
        )
    elif is_absolute(np.median(wrong)):
        text = tr("Gravity values such as {value:.10g} look like mGal; choose that unit.")
    elif is_absolute(np.median(wrong) * MGAL_PER_GRAVITY_UNIT):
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
            "{count} of the heights cannot be a station's in metres, such as {value:.10g}; "
            "correct them, or give the value that marks missing data (NODATA).",
            count=wrong.size,
            value=wrong[0],
        )


def check_thicknesses(field: str, thickness: np.ndarray) -> None:
    """Refuse depths of water and thicknesses of ice that are negative, or dummies."""
    wrong = thickness[(thickness < 0) | (thickness > _THICKEST)]
    if wrong.size:
        raise PotfieldError(
            "{count} values of {field} cannot be metres of water or ice, such as {value:.10g}; "
            "give depths as positive numbers, or give the value that marks missing data (NODATA).",
            count=wrong.size,
            field=field,
            value=wrong[0],
        )
