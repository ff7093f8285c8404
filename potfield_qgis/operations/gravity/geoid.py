"""The geoid, which brings stations' heights from the ellipsoid to sea level."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core import PotfieldError, rounded
from ...common import Log, RelayedLog
from ...crs.qgis_crs import wkt_of
from ...formats.tables.height_names import geoid_column, is_ellipsoidal
from ...rasters.source import RasterSource
from ...rasters.surface import surface_heights
from ..surveys.survey import Survey
from .options import StationOptions

_FURTHEST = 120.0  # metres from the ellipsoid; the geoid lies between -107 and 86


def geoid_heights(
    survey: Survey, fields: Sequence[str], options: StationOptions, log: Log
) -> np.ndarray | float:
    """Metres to take from the stations' heights; NaN where the geoid is not known."""
    field, constant = options.height_field, options.geoid_height
    if options.geoid is not None:
        if constant is not None:
            raise PotfieldError(
                "The geoid is given twice; unset its grid (GEOID) or its height (GEOID_HEIGHT)."
            )
        name, geoid = "GEOID", _from_grid(options.geoid, survey, options.keep_all, log)
    elif constant is not None:
        name, geoid = "GEOID_HEIGHT", np.array(constant)
    elif not is_ellipsoidal(field):
        return 0.0
    else:
        name = geoid_column(fields)
        # A receiver that has no model of the geoid writes zeros.
        if not name or not np.nan_to_num(geoid := survey.metres(name, survey.height_unit)).any():
            raise PotfieldError(
                "By its name, {field} holds heights above the ellipsoid, and the reduction needs "
                "them above sea level. Give the geoid as a grid (GEOID) or as one height "
                "(GEOID_HEIGHT); a height of 0 uses the field as it is.",
                field=field,
            )
    if np.nanmax(np.abs(geoid)) > _FURTHEST:
        raise PotfieldError(
            "{name} cannot be the geoid, which lies within {limit:g} m of the ellipsoid; give its "
            "height in metres, as a grid (GEOID) or as one number (GEOID_HEIGHT).",
            name=name,
            limit=_FURTHEST,
        )
    log.info(
        "The geoid's height of {low} to {high} m, from {name}, is taken from {field} to give "
        "heights above sea level.",
        low=rounded(np.nanmin(geoid)),
        high=rounded(np.nanmax(geoid)),
        name=name,
        field=field,
    )
    return geoid


def _from_grid(source: RasterSource, survey: Survey, keep_all: bool, log: Log) -> np.ndarray:
    wkt, headed = wkt_of(survey.crs), RelayedLog(log, "GEOID")
    geoid = surface_heights(source, survey.x, survey.y, wkt, None, headed, keep_all=keep_all)
    if np.isnan(geoid).all():
        raise PotfieldError(
            "The geoid's grid covers no station; check its CRS, or choose another (GEOID)."
        )
    if off := np.isnan(geoid).sum():
        log.warn(
            "The geoid's grid does not cover {count} stations, so they have no height.", count=off
        )
    return geoid
