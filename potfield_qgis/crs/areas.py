"""Whether points lie where their CRS is meant to be used."""

import numpy as np

from ...core import PotfieldError
from ...core.constants import EARTH_RADIUS
from ..common import gdal_errors
from . import crs_names
from .degrees import within_degrees
from .systems import reproject, spatial_reference

_FAR = 1e6  # metres; one UTM zone serves all of Norway, up to 500 km outside it


def is_far_outside(x: np.ndarray, y: np.ndarray, wkt: str) -> bool:
    """Whether most points lie far from the CRS's area of use, or have no place on the globe."""
    srs = spatial_reference(wkt)
    if srs.IsProjected():
        x, y = reproject(x, y, srs, spatial_reference(crs_names.from_epsg(crs_names.WGS84)))
    elif not srs.IsGeographic():
        return False
    is_near = within_degrees(x, y)
    is_near[is_near] = _distances(x[is_near], y[is_near], *_area(wkt)) < _FAR
    return bool(is_near.mean() < 0.5)


def has_longitude(wkt: str, longitude: float) -> bool:
    """Whether the CRS's area of use reaches a longitude. True where it has no such area."""
    west, east, _, _ = _area(wkt)
    return not _beyond(np.array(longitude), west, east)


def _area(wkt: str) -> tuple[float, float, float, float]:
    """West, east, south and north. East is the larger, also across 180°."""
    srs = spatial_reference(wkt)
    area = srs.GetAreaOfUse() if wkt else None
    if area is None and wkt and srs.GetAuthorityCode(None):  # WKT 1 keeps only the code
        try:
            with gdal_errors("{reason}"):
                srs.SetFromUserInput(f"{srs.GetAuthorityName(None)}:{srs.GetAuthorityCode(None)}")
                area = srs.GetAreaOfUse()
        except PotfieldError:
            area = None
    if area is None or area.west_lon_degree < -180:  # GDAL's mark for an area without limits
        return -180, 180, -90, 90
    west, east = area.west_lon_degree, area.east_lon_degree
    return west, east + 360 * (east < west), area.south_lat_degree, area.north_lat_degree


def _beyond(longitude: np.ndarray, west: float, east: float) -> np.ndarray:
    from_middle = np.abs((longitude - (west + east) / 2 + 180) % 360 - 180)
    return np.maximum(from_middle - (east - west) / 2, 0)


def _distances(
    longitude: np.ndarray,
    latitude: np.ndarray,
    west: float,
    east: float,
    south: float,
    north: float,
) -> np.ndarray:
    along = _beyond(longitude, west, east) * np.cos(np.radians(latitude))
    return np.radians(np.hypot(along, latitude - latitude.clip(south, north))) * EARTH_RADIUS
