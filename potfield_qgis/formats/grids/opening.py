"""Tells grid formats apart by their content, and opens each in the way that reads it right."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal

from ....core import PotfieldError
from ...common import Log, gdal_errors, opened, short_list
from ..archives import is_zip, unzipped
from ..refusals import check_fits, check_size
from ..unsupported import is_sqlite, refuse_unsupported
from .decoded import MOST_DECODED_CELLS
from .geosoft import is_geosoft_grid, open_geosoft
from .gmt import is_old_gmt, open_old_gmt, refuse_native_gmt
from .grid_file import GridFile
from .gxf import is_gxf, open_gxf
from .icgem import is_icgem, open_icgem
from .integrity import check_netcdf_whole, check_whole
from .repairs import repaired
from .xyz_grid import open_xyz_grid, unknown_format

_IN_ARCHIVE = re.compile(r"(?i)/vsig?zip/(.+?\.(?:zip|gz))(?:/|$)")
# Our own readers, which come before GDAL's: how each knows its file, and how it opens it.
_READERS = [
    (lambda file: is_geosoft_grid(file.path), open_geosoft),
    (is_old_gmt, open_old_gmt),
    (is_gxf, open_gxf),
    (is_icgem, open_icgem),
]


def open_grid(
    uri: str,
    log: Log,
    field: str = "",
    wkt: str = "",
    budget: float | None = None,
    encoding: str = "",
) -> gdal.Dataset:
    """Open a path or a GDAL source.

    `field` picks one of several columns or variables. `wkt` is the CRS that the user gives, which
    picks a table's coordinates and sets their unit. `budget` is the memory, in megabytes, for a
    text file or a ZIP, and `encoding` that of the text.
    """
    if os.path.isfile(uri) and not is_sqlite(Path(uri)):
        with unzipped(Path(uri), log, as_grid=True, budget=budget) as path:
            file = GridFile(path, log, field, wkt, budget, encoding)
            if path == Path(uri):
                return _open_file(file)
            return _in_memory(path, _open_file(file), budget)
    if is_sqlite(Path(uri)) and _open_quietly(uri) is None:
        refuse_unsupported(Path(uri), as_grid=True)
    dataset, archive = open_with_gdal(uri), _IN_ARCHIVE.match(uri)
    if archive and dataset.GetDriver().ShortName in ("GXF", "XYZ", "ZMap"):  # GDAL misreads them
        return open_grid(archive[1], log, field, wkt, budget, encoding)
    return _checked(dataset, log, field, wkt)


def open_with_gdal(uri: str) -> gdal.Dataset:
    """Open a layer's source as QGIS does, with no repairs."""
    path, *extras = [uri] if os.path.isfile(uri) else uri.split("|")
    options = [extra[len("option:") :] for extra in extras if extra.startswith("option:")]
    return opened(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options))


def _open_quietly(uri: str) -> gdal.Dataset | None:
    try:
        with gdal_errors("{reason}"):
            return open_with_gdal(uri)
    except PotfieldError:
        return None


def _open_file(file: GridFile) -> gdal.Dataset:
    path = file.path
    check_netcdf_whole(path)  # first, since its library takes a damaged count for gigabytes
    # Trying the usual format as text would take longer than filtering it.
    is_geotiff = gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER, allowed_drivers=["GTiff"])
    for knows, read in () if is_geotiff else _READERS:
        if knows(file):
            return read(file)
    driver = gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER)
    name = driver.ShortName if driver else ""
    if name in ("", "XYZ"):
        refuse_unsupported(path, as_grid=True)
        if not (file.start or is_zip(path)):  # a workbook is a ZIP
            refuse_native_gmt(path)
            raise unknown_format(path)
        return open_xyz_grid(file)
    # GDAL knows netCDF-4 only by its extension.
    dataset = _open_quietly(f'NETCDF:"{path}"') if name.startswith("HDF5") else None
    dataset = dataset or _open_quietly(str(path))
    is_placed = dataset and dataset.GetGeoTransform(can_return_null=True)
    if not (is_placed or (dataset and dataset.GetSubDatasets())):
        refuse_unsupported(path, as_grid=True)
    return _checked(dataset or open_with_gdal(str(path)), file.log, file.field, file.wkt)


def _checked(dataset: gdal.Dataset, log: Log, field: str, wkt: str) -> gdal.Dataset:
    is_netcdf = dataset.GetDriver().ShortName == "netCDF"
    if not dataset.RasterCount and dataset.GetSubDatasets():
        dataset = open_with_gdal(_variable(dataset, field))
    elif is_netcdf and dataset.RasterCount and not dataset.GetFileList():
        # Opened by its driver's name, it tells its file only once the variable is named too.
        name = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
        dataset = open_with_gdal(f"{dataset.GetDescription()}:{name}")
    check_whole(dataset)
    return repaired(dataset, log, wkt)


def _in_memory(path: Path, dataset: gdal.Dataset, budget: float | None) -> gdal.Dataset:
    """A dataset that outlasts its file."""
    if dataset.GetDriver().ShortName == "NUMPY":
        return dataset
    check_size(path, dataset.RasterXSize, dataset.RasterYSize, MOST_DECODED_CELLS)
    cells = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    check_fits(path.name, 4 * cells, budget)  # the file may be compressed within
    return opened(gdal.GetDriverByName("MEM").CreateCopy("", dataset))


def _variable(dataset: gdal.Dataset, field: str) -> str:
    sources = {
        source.rpartition(":")[2].strip("/"): source for source, _ in dataset.GetSubDatasets()
    }
    for name, source in sources.items():
        if name.casefold() == field.casefold():
            return source
    raise PotfieldError(
        "The file holds several grids ({names}); name one as the column or variable (FIELD) in "
        "Import grid.",
        names=short_list(sources),
    )
