"""Puts back what GDAL drops when it opens a grid."""

from __future__ import annotations

import re
from collections.abc import Callable

from osgeo import gdal

from ...core.text import tr
from ..gdal_calls import opened
from . import crs_names

Note = Callable[[str], None]

_LONGITUDE = re.compile(r"lon|long|longitude|degrees?_?e(ast)?", re.IGNORECASE)
_LATITUDE = re.compile(r"lat|latitude|degrees?_?n(orth)?", re.IGNORECASE)


def repaired(dataset: gdal.Dataset, note: Note) -> gdal.Dataset:
    """The dataset, or a view of it with its CRS. `note` is told of each assumption."""
    recover = {"ERS": _ers_crs, "netCDF": _netcdf_crs}.get(dataset.GetDriver().ShortName)
    if recover is None or not dataset.RasterCount:
        return dataset
    known = dataset.GetSpatialRef()
    if known is not None and not known.IsLocal():
        return dataset
    wkt = recover(dataset, note)
    if not wkt:
        return dataset
    # Setting it on the dataset itself would write a file beside the user's.
    view = opened(gdal.Translate("", dataset, format="VRT"))
    view.SetProjection(wkt)
    view.source = dataset  # must outlive the view
    return view


def _ers_crs(dataset: gdal.Dataset, note: Note) -> str:
    header = dataset.GetMetadata("ERS")
    wkt = crs_names.from_ermapper(header.get("DATUM", ""), header.get("PROJ", ""))
    if not wkt:
        return ""
    is_named_zone = not header.get("PROJ", "").upper().startswith(("EPSG", "GEODETIC"))
    if is_named_zone and "FEET" in header.get("UNITS", "").upper():
        return ""
    note(tr("CRS from the ERS header: {crs}.").format(crs=crs_names.name_of(wkt)))
    return wkt


def _netcdf_crs(dataset: gdal.Dataset, note: Note) -> str:
    variable = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    whole = opened(gdal.OpenEx(dataset.GetFileList()[0], gdal.OF_MULTIDIM_RASTER))
    root = whole.GetRootGroup()
    if variable not in (root.GetMDArrayNames() or []):
        return ""
    *_, y, x = (axis.GetName() for axis in root.OpenMDArray(variable).GetDimensions())

    def is_named(axis: str, pattern: re.Pattern[str]) -> bool:
        keys = (f"{axis}#{key}" for key in ("units", "standard_name", "long_name"))
        names = axis, *(dataset.GetMetadataItem(key) or "" for key in keys)
        return any(pattern.fullmatch(name) for name in names)

    left, width, _, top, _, height = dataset.GetGeoTransform()
    east, north = left + width * dataset.RasterXSize, top + height * dataset.RasterYSize
    fits = max(abs(left), abs(east)) <= 360 + abs(width) * 1.01
    fits &= max(abs(top), abs(north)) <= 90 + abs(height) * 1.01
    if not (fits and is_named(x, _LONGITUDE) and is_named(y, _LATITUDE)):
        return ""
    note(tr("The file has longitude and latitude axes but no CRS: taking it as WGS 84."))
    return crs_names.from_epsg(crs_names.WGS84)
