"""Puts back what GDAL drops when it opens a grid."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...common import Log, read_small
from ...crs.crs_names import prj_crs
from .decoded import placed
from .ers import is_from_table, placed_ers
from .netcdf import placed_netcdf


def repaired(dataset: gdal.Dataset, log: Log, given: str = "") -> gdal.Dataset:
    """The dataset, or a view of it with its CRS and its cells in their right place.

    `given` is the CRS that the user gives.
    """
    driver, files = dataset.GetDriver().ShortName, dataset.GetFileList()
    if not (dataset.RasterCount and files):
        return dataset
    path, known = Path(files[0]), dataset.GetSpatialRef()
    own = dataset.GetProjection()
    if known is not None and known.IsLocal() and _is_stand_in(known.GetName(), dataset):
        own = ""
    if known is not None and driver == "ERS" and is_from_table(dataset):
        own = ""
    own = own or prj_crs(path, log)
    if driver == "ERS":
        return placed_ers(dataset, log, own, given)
    if driver == "netCDF":
        return placed_netcdf(dataset, log, own, given)
    transform = _zmap_transform(path, dataset, log) if driver == "ZMap" and path.is_file() else None
    is_right = own == dataset.GetProjection() and not transform
    return dataset if is_right else placed(dataset, own, transform)


def _is_stand_in(name: str, dataset: gdal.Dataset) -> bool:
    """Whether a local CRS is only GDAL's word for none, or for an ERS name that it lacks."""
    is_in_metres = dataset.GetSpatialRef().GetLinearUnits() == 1
    is_blank = is_in_metres and name.lower().startswith(("undefined", "unnamed", "unknown"))
    return is_blank or name == dataset.GetMetadataItem("PROJ", "ERS")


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
    log.info("Taking the limits in the ZMap header as the centres of the outer cells.")
    width, height = width * columns / (columns - 1), height * rows / (rows - 1)
    return left - width / 2, width, 0, top - height / 2, 0, height
