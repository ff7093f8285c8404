"""Takes a delivered grid file to a raster, with the CRS that the user gives."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.checks import check_has_data
from ...core.errors import PotfieldError
from ...core.text import tr
from ..common.files import beside
from ..common.gdal_calls import reading
from ..common.log import Log, SilentLog
from ..common.memory import Need
from ..crs import crs_names
from ..crs.georeference import Georeference
from ..crs.ground import ground_cell
from ..crs.qgis_crs import as_qgis_crs
from ..display import raster_styles
from ..formats.grids.opening import open_grid
from ..formats.refusals import check_exists
from ..formats.tables.opening import survey_name
from ..formats.unsupported import refuse_unsupported
from ..provenance.raster_metadata import raster_title
from ..rasters.raster import GridResult, Product
from ..rasters.source import RasterSource, georeference
from .grids import GridInput


def import_grid(grid: GridInput, log: Log, field: str = "", encoding: str = "") -> GridResult:
    """A file in any format. The source's CRS replaces its own; `field` names a column."""
    path, wkt = Path(grid.source.uri), grid.source.wkt
    if path.is_dir():
        refuse_unsupported(path, as_grid=True)
    check_exists(path)
    path = beside(path, f"{path.name}.ers") or path  # given the data file and not its header
    with reading(path.name):
        dataset = open_grid(str(path), log, field, wkt, grid.budget.megabytes, encoding)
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
    raster = replace(grid, source=source).as_stored(Need(0, from_disk=True), log)
    check_has_data(raster.grid)
    return raster.result(raster.grid, Product("", "{field}", raster_styles.FIELD))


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
