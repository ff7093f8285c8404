"""Turns the ways in which survey files name a CRS into WKT. Empty means not understood."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import osr

from ...core import PotfieldError, tr
from ..common import Log, beside, gdal_errors, read_small
from .systems import spatial_reference

# A datum's name, in capitals and without spaces: the EPSG code of its longitude and latitude.
_DATUMS = {
    "AGD66": 4202, "AGD84": 4203, "ARC1950": 4209, "ARC1960": 4210, "CORREGOALEGRE": 4225,
    "ED50": 4230, "ETRS89": 4258, "GDA94": 4283, "GDA2020": 7844, "NAD27": 4267, "NAD83": 4269,
    "NZGD2000": 4167, "NZGD49": 4272, "OSGB36": 4277, "OSGB1936": 4277, "PSAD56": 4248,
    "SAD69": 4618, "SIRGAS2000": 4674, "WGS72": 4322, "WGS84": 4326,
}  # fmt: skip
# ER Mapper's names of a datum and its national grid.
_NATIONAL_GRIDS = {
    ("NZGD2000", "NZTM"): 2193,
    ("NZGD49", "NZMG"): 27200,
    ("OSGB36", "TMOSGB"): 27700,
}
WGS84 = 4326


def from_epsg(code: int) -> str:
    srs = spatial_reference()
    try:
        with gdal_errors("{reason}"):
            return "" if srs.ImportFromEPSG(code) else srs.ExportToWkt()
    except (PotfieldError, OverflowError):
        return ""


def from_wkt(text: str) -> str:
    """WKT in any dialect, ESRI's included."""
    srs = spatial_reference()
    try:
        with gdal_errors("{reason}"):
            return "" if srs.ImportFromWkt(text) else _identified(srs)
    except PotfieldError:
        return ""


def from_ermapper(datum: str, projection: str) -> str:
    """An ERS header's names: EPSG codes, or a known datum with degrees or a known grid."""
    datum, projection = _plain(datum), _plain(projection)
    if code := re.fullmatch(r"EPSG:(\d+)", projection):
        return from_epsg(int(code[1]))
    if (datum, projection) in _NATIONAL_GRIDS:
        return from_epsg(_NATIONAL_GRIDS[datum, projection])
    code = re.fullmatch(r"EPSG:(\d+)", datum)
    wkt = from_epsg(int(code[1])) if code else from_epsg(_DATUMS.get(datum, 0))
    if not wkt or projection == "GEODETIC":
        return wkt
    srs = spatial_reference(wkt)
    if srs.IsProjected():
        return wkt
    zone = re.fullmatch(r"(NUTM|SUTM|MGA|TMAMG)(\d\d?)", projection)
    return utm(wkt, int(zone[2]), north=zone[1] == "NUTM") if zone else ""


def from_prj(path: Path) -> str:
    """The CRS in the `.prj` file beside a grid or a table."""
    sidecar = beside(path, path.stem + ".prj")
    return from_wkt(read_small(sidecar).strip()) if sidecar else ""


def utm(geographic_wkt: str, zone: int, *, north: bool) -> str:
    """A UTM zone on the datum of a CRS in degrees."""
    if not 1 <= zone <= 60:
        return ""
    srs = projected_on(geographic_wkt, f"UTM zone {zone}{'N' if north else 'S'}")
    srs.SetUTM(zone, north)
    return _identified(srs)


def projected_on(geographic_wkt: str, name: str) -> osr.SpatialReference:
    """A CRS on the datum of one in degrees. The caller sets its projection."""
    globe, srs = spatial_reference(geographic_wkt), spatial_reference()
    # Named first, or GDAL would drop a datum that carries a shift.
    srs.SetProjCS(f"{globe.GetAttrValue('GEOGCS')} / {name}")
    srs.CopyGeogCSFrom(globe)
    return srs


def in_unit(wkt: str, unit: str, metres: float) -> str:
    """The same projection with coordinates in another unit; a local grid if `wkt` is empty."""
    srs = spatial_reference(wkt)
    if not wkt:
        srs.SetLocalCS("Local grid")
    srs.SetLinearUnitsAndUpdateParameters(unit, metres)
    return _identified(srs) if srs.IsProjected() else srs.ExportToWkt()


def name_of(wkt: str) -> str:
    return spatial_reference(wkt).GetName()


def not_understood(path: Path, *names: str) -> str:
    """The warning for a file whose names for its CRS are unknown."""
    return tr(
        "The CRS that {file} names ({names}) is not understood; give it as the CRS in Import grid."
    ).format(file=path.name, names=", ".join(name[:60] for name in names))


def _plain(name: str) -> str:
    return re.sub(r"[\s_]", "", name).upper()


def _identified(srs: osr.SpatialReference) -> str:
    """The same CRS under its EPSG code, if it has one."""
    # An unnamed datum would match any other on its ellipsoid, hundreds of metres away.
    is_named = not re.match(
        "(?i)(d_)?(unknown|unnamed|not.specified)", srs.GetAttrValue("DATUM") or ""
    )
    for match, confidence in srs.FindMatches() if is_named else ():
        if confidence >= 70 and match.GetAuthorityName(None) == "EPSG":
            return match.ExportToWkt()
    return srs.ExportToWkt()


def prj_crs(path: Path, log: Log) -> str:
    """The CRS in a `.prj` file beside `path`, if there is one."""
    wkt = from_prj(path)
    if wkt:
        log.info("CRS from the .prj file beside it: {crs}.", crs=name_of(wkt))
    return wkt
