"""A CRS given by its parts, as Geosoft, GXF and ASEG-GDF2 all do after EPSG's tables."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from osgeo import osr

from ...core import PotfieldError
from ..common import gdal_errors
from . import crs_names
from .systems import reproject, spatial_reference

# A method's name: PROJ's for it and for its parameters, which end in the false origin in metres.
_METHODS = {
    "transversemercator": "tmerc,lat_0,lon_0,k",
    "lambertconicconformal2sp": "lcc,lat_1,lat_2,lat_0,lon_0",
    "lambertconicconformal1sp": "lcc,lat_1,lon_0,k_0",
    "mercator1sp": "merc,lat_0,lon_0,k",
    "mercator2sp": "merc,lat_ts,lon_0",
    "obliquestereographic": "sterea,lat_0,lon_0,k",
    "newzealandmapgrid": "nzmg,lat_0,lon_0",
    "albersconic": "aea,lat_1,lat_2,lat_0,lon_0",
    "polarstereographic": "stere,lat_0,lon_0,k",
    "polyconic": "poly,lat_0,lon_0,k",
    "equidistantconic": "eqdc,lat_1,lat_2,lat_0,lon_0",
    "swissobliquecylindrical": "somerc,lat_0,lon_0",
    "transversemercatorsouthoriented": "tmerc +axis=wsu,lat_0,lon_0,k",
    "hotineobliquemercator": "omerc +no_uoff,lat_0,lonc,alpha,gamma,k",
}
_SAME_PLACE = 1.0  # metres


@dataclass(frozen=True)
class Described:
    """What a file says of its CRS."""

    #: Such as "NAD83 / UTM zone 10N".
    name: str
    datum: str
    #: The semi-major axis, the eccentricity or inverse flattening, and the prime meridian.
    ellipsoid: Sequence[float]
    #: Empty for longitude and latitude.
    method: str = ""
    parameters: Sequence[float] = ()
    #: To WGS 84, in metres, arc-seconds and parts per million.
    shift: Sequence[float] = ()
    unit: str = "m"
    metres: float = 1.0

    def wkt(self) -> str:
        """Empty if the parts are not understood and the name is not one of EPSG's."""
        try:
            with gdal_errors("{reason}"):
                parts, named = self._from_parts(), self._from_name()
                return named if named and (not parts or self._agree(parts, named)) else parts
        except PotfieldError:
            return ""

    def _agree(self, parts: str, named: str) -> bool:
        """Whether two CRSs put a point in one place. It is off the origin, which may be a pole."""
        if not spatial_reference(parts).IsProjected():
            return False
        origin = np.array([0, 0, *self.parameters][-2:], float)
        x, y = np.add(origin, (1e5, -5e5)).reshape(2, 1) / self.metres
        moved = reproject(x, y, spatial_reference(parts), spatial_reference(named))
        return bool(np.allclose(moved, (x, y), rtol=0, atol=_SAME_PLACE / self.metres))

    def _from_name(self) -> str:
        wkt = _epsg(self.name, osr.OSR_CRS_TYPE_PROJECTED)
        is_same = wkt and math.isclose(spatial_reference(wkt).GetLinearUnits(), self.metres)
        return wkt if is_same else ""

    def _from_parts(self) -> str:
        globe, method = self._globe(), _plain(self.method)
        if not globe or (method in ("", "geographic", "geodetic") and not any(self.parameters)):
            return globe
        # Files do not say whether their longitudes count from such a meridian, or from Greenwich.
        if method not in _METHODS or float(spatial_reference(globe).GetAttrValue("PRIMEM", 1)):
            return ""
        projection, *keys = f"{_METHODS[method]},x_0,y_0".split(",")
        if len(self.parameters) < len(keys) or any(self.parameters[len(keys) :]):
            return ""
        values = dict(zip(keys, self.parameters))
        values.setdefault("lat_0", values.get("lat_1", 0))
        if projection == "stere" and abs(values["lat_0"]) != 90:  # the latitude of true scale
            values.update(lat_ts=values["lat_0"], lat_0=math.copysign(90, values["lat_0"]))
        srs = spatial_reference()
        terms = " ".join(f"+{key}={value!r}" for key, value in values.items())
        srs.ImportFromProj4(f"+proj={projection} {terms} +datum=WGS84")
        srs.CopyGeogCSFrom(spatial_reference(globe))
        srs.SetProjCS(self.name)
        if self.metres != 1:
            srs.SetLinearUnitsAndUpdateParameters(self.unit, self.metres)
        return crs_names.from_wkt(srs.ExportToWkt())

    def _globe(self) -> str:
        for name in (self.datum, self.name.partition("/")[0]):
            wkt = _epsg(name, osr.OSR_CRS_TYPE_GEOGRAPHIC_2D)
            if wkt := wkt or crs_names.from_ermapper(name, "GEODETIC"):  # such as an older name
                return wkt
        if len(self.ellipsoid) != 3 or not 6.3e6 < self.ellipsoid[0] < 6.4e6 or self.ellipsoid[2]:
            return ""
        axis, shape, _ = self.ellipsoid
        inverse = 1 / (1 - math.sqrt(1 - shape**2)) if 1e-6 < shape < 1 else shape
        srs = spatial_reference()
        srs.SetGeogCS(self.datum, self.datum, self.datum, axis, inverse)
        if len(self.shift) == 7:
            srs.SetTOWGS84(*self.shift)
        return srs.ExportToWkt()


def _plain(name: str) -> str:
    """EPSG has added "v1" to some names, such as RGF93."""
    return re.sub(r" v1\b|[\W_]", "", name).lower()


@cache
def _codes() -> dict[tuple[str, int], int]:
    known = sorted(osr.GetCRSInfoListFromDatabase("EPSG"), key=lambda crs: not crs.deprecated)
    return {(_plain(crs.name), crs.type): int(crs.code) for crs in known}


def _epsg(name: str, kind: int) -> str:
    code = _codes().get((_plain(name), kind))
    return crs_names.from_epsg(code) if code else ""
