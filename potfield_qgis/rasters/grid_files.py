"""Takes a delivered grid file to a raster, with the CRS that the user gives."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.checks import check_has_data
from ...core.errors import PotfieldError
from ...core.text import tr
from ..common.files import beside
from ..common.gdal_calls import reading
from ..common.log import Log, SilentLog
from ..common.memory import Allocate
from ..crs import crs_names
from ..crs.georeference import Georeference
from ..crs.ground import ground_cell
from ..crs.qgis_crs import as_qgis_crs
from ..formats.grids.opening import open_grid
from ..formats.refusals import check_exists
from ..formats.tables.opening import survey_name
from ..formats.unsupported import refuse_unsupported
from ..provenance.raster_metadata import raster_title
from .raster import Raster
from .reader import read_raster
from .source import RasterSource, georeference


def read_grid_file(
    path: Path,
    log: Log,
    *,
    wkt: str = "",
    field: str = "",
    band: int = 1,
    nodata: float | None = None,
    unit: str = "",
    allocate: Allocate = np.empty,
    budget: float | None = None,
    keep_all: bool = False,
) -> Raster:
    """A grid in any format. `wkt` replaces its CRS, and `field` picks a column or a variable.

    `budget` is as for `open_grid`, and the other options are those of `read_raster`.
    """
    if path.is_dir():
        refuse_unsupported(path, as_grid=True)
    check_exists(path)
    path = beside(path, f"{path.name}.ers") or path  # given the data file and not its header
    with reading(path.name):
        dataset = open_grid(str(path), log, field, wkt, budget)
        own = dataset.GetProjection()
        where = georeference(dataset, wkt)
    if wkt and own and as_qgis_crs(where.wkt) != as_qgis_crs(own):
        log.warn(
            tr("The CRS given, {given}, replaces the file's own, {own}.").format(
                given=crs_names.name_of(wkt), own=crs_names.name_of(own)
            )
        )
    _check_crs(where)
    name = raster_title(dataset) or survey_name(path)
    source = RasterSource(str(path), name, wkt, dataset=dataset)
    raster = read_raster(
        source, log, band=band, nodata=nodata, unit=unit, allocate=allocate, keep_all=keep_all
    )
    check_has_data(raster.grid)
    return raster


def _check_crs(where: Georeference) -> None:
    """The reader's own refusals would send the user to a layer, and here there is none."""
    try:
        ground_cell(where, SilentLog())
    except PotfieldError as problem:
        if where.wkt:
            message = tr("The grid's coordinates do not fit {crs}; give the right CRS.")
            raise PotfieldError(message.format(crs=crs_names.name_of(where.wkt))) from problem
        raise PotfieldError(
            tr(
                "The grid has no CRS and its coordinates look like degrees. If they are, give its "
                "CRS, such as EPSG:4326. If they are metres on a local site grid, say so "
                "(SITE_GRID)."
            )
        ) from problem
