"""Tells grid formats apart by their content, and opens each in the way that reads it right."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal

from ....core.errors import PotfieldError
from ....core.text import tr
from ...run.gdal_calls import opened
from ...run.log import Log
from ..text import first_text
from .geosoft import is_geosoft_grid, open_geosoft
from .gxf import is_gxf, open_gxf
from .repairs import repaired
from .wholeness import check_whole
from .xyz_grid import open_xyz_grid


def open_grid(uri: str, log: Log, field: str = "", wkt: str = "") -> gdal.Dataset:
    """Open a path or a GDAL source.

    `field` picks one of several columns or variables, and `wkt` a table's coordinates.
    """
    if os.path.isfile(uri):
        path = Path(uri)
        if is_geosoft_grid(path):
            return open_geosoft(path, log)
        start = first_text(path)
        if is_gxf(start):
            return open_gxf(path, log)
        driver = gdal.IdentifyDriverEx(uri, gdal.OF_RASTER) if start else None
        if start and (driver is None or driver.ShortName == "XYZ"):
            return open_xyz_grid(path, log, field, wkt)
    dataset = open_with_gdal(uri)
    if not dataset.RasterCount and dataset.GetSubDatasets():
        dataset = open_with_gdal(_variable(dataset, field))
    check_whole(dataset)
    return repaired(dataset, log)


def open_with_gdal(uri: str) -> gdal.Dataset:
    """Open a layer's source as QGIS does, with no repairs."""
    path, *extras = [uri] if os.path.isfile(uri) else uri.split("|")
    options = [extra[len("option:") :] for extra in extras if extra.startswith("option:")]
    return opened(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options))


def _variable(dataset: gdal.Dataset, field: str) -> str:
    sources = {
        source.rpartition(":")[2].strip("/"): source for source, _ in dataset.GetSubDatasets()
    }
    for name, source in sources.items():
        if name.casefold() == field.casefold():
            return source
    raise PotfieldError(
        tr(
            "The file holds several grids ({names}); name one as the column or variable (FIELD) "
            "in Import grid."
        ).format(names=", ".join(sources))
    )
