"""Puts back what GDAL drops when it opens a grid."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import gdal

from ....core.errors import PotfieldError
from ....core.text import tr
from ...crs import crs_names
from ...run.gdal_calls import opened
from ...run.log import Log
from ..text import read_small

_LONGITUDE = re.compile(r"lon|long|longitude|degrees?_?e(ast)?", re.IGNORECASE)
_LATITUDE = re.compile(r"lat|latitude|degrees?_?n(orth)?", re.IGNORECASE)


def repaired(dataset: gdal.Dataset, log: Log) -> gdal.Dataset:
    """The dataset, or a view of it with its CRS and its cells in their right place."""
    driver, files = dataset.GetDriver().ShortName, dataset.GetFileList()
    if not (dataset.RasterCount and files and Path(files[0]).is_file()):
        return dataset
    path = Path(files[0])
    if driver == "ERS":
        _refuse_rotated_ers(path, dataset)
    transform = _zmap_transform(path, dataset, log) if driver == "ZMap" else None
    wkt, known = "", dataset.GetSpatialRef()
    if known is None or (known.IsLocal() and driver == "ERS"):
        recover = {"ERS": _ers_crs, "netCDF": _netcdf_crs}.get(driver)
        wkt = prj_crs(path, log) or (recover(dataset, log) if recover else "")
    if not (wkt or transform):
        return dataset
    # Setting them on the dataset itself would write a file beside the user's.
    view = opened(gdal.Translate("", dataset, format="VRT"))
    view.source = dataset  # must outlive the view
    if wkt:
        view.SetProjection(wkt)
    if transform:
        view.SetGeoTransform(transform)
    return view


def prj_crs(path: Path, log: Log) -> str:
    """The CRS in a `.prj` file beside `path`, if there is one."""
    wkt = crs_names.from_prj(path)
    if wkt:
        log.info(tr("CRS from the .prj file beside it: {crs}.").format(crs=crs_names.name_of(wkt)))
    return wkt


def _refuse_rotated_ers(path: Path, dataset: gdal.Dataset) -> None:
    angle = re.search(r"(?im)^\s*Rotation\s*=\s*([-+\d:.]+)", read_small(path))
    if angle and re.search("[1-9]", angle[1]) and not dataset.GetGeoTransform()[2]:
        raise PotfieldError(
            tr(
                "{file} is rotated by {angle}, which GDAL ignores in ERS files; export it "
                "unrotated, or as a Geosoft grid or GXF."
            ).format(file=path.name, angle=angle[1])
        )


def _zmap_transform(path: Path, dataset: gdal.Dataset, log: Log) -> tuple[float, ...] | None:
    """ZMap's limits are its outer nodes. GDAL reads and writes them as the cells' outer edges."""
    left, width, _, top, _, height = dataset.GetGeoTransform()
    columns, rows = dataset.RasterXSize, dataset.RasterYSize
    is_set_right = gdal.GetConfigOption("ZMAP_PIXEL_IS_POINT", "NO").upper() in (
        "YES",
        "TRUE",
        "ON",
    )
    if is_set_right or min(columns, rows) < 2 or "Created by GDAL" in read_small(path, 1000):
        return None
    log.info(tr("Taking the limits in the ZMap header as the centres of the outer cells."))
    width, height = width * columns / (columns - 1), height * rows / (rows - 1)
    return left - width / 2, width, 0, top - height / 2, 0, height


def _ers_crs(dataset: gdal.Dataset, log: Log) -> str:
    header = dataset.GetMetadata("ERS")
    wkt = crs_names.from_ermapper(header.get("DATUM", ""), header.get("PROJ", ""))
    if not wkt:
        return ""
    is_named_zone = not header.get("PROJ", "").upper().startswith(("EPSG", "GEODETIC"))
    if is_named_zone and "FEET" in header.get("UNITS", "").upper():
        return ""
    log.info(tr("CRS from the ERS header: {crs}.").format(crs=crs_names.name_of(wkt)))
    return wkt


def _netcdf_crs(dataset: gdal.Dataset, log: Log) -> str:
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
    log.info(tr("The file has longitude and latitude axes but no CRS: taking it as WGS 84."))
    return crs_names.from_epsg(crs_names.WGS84)
