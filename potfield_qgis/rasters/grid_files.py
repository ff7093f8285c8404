"""Takes a delivered grid file to a raster, with the CRS that the user gives."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
)

from ...core.checks import check_has_data
from ...core.errors import PotfieldError
from ...core.text import tr
from ..crs import crs_names
from ..crs.ground import Georeference, ground_cell, wkt_of
from ..formats.grids.opening import open_grid
from ..formats.refusals import check_exists
from ..formats.tables.opening import survey_name
from ..formats.text import beside
from ..run import memory
from ..run.gdal_calls import reading
from ..run.job import Job
from ..run.log import Unheard
from .raster import TITLE_KEY, Raster
from .reader import read_raster
from .source import RasterSource, georeference

_COPY = memory.Need(0, from_disk=True)


def given_crs(job: Job, name: str = "CRS") -> QgsCoordinateReferenceSystem:
    """An optional CRS; invalid if it was left unset."""
    crs = job.algorithm.parameterAsCrs(job.parameters, name, job.context)
    given = job.parameters.get(name)
    if not crs.isValid() and isinstance(given, str) and given.strip():
        raise PotfieldError(
            tr("{crs} is not a known CRS; give one such as EPSG:4326.").format(crs=given)
        )
    return crs


def read_grid_file(job: Job, path: Path) -> Raster:
    """A grid in any format, with the job's CRS, FIELD, BAND, NODATA and UNIT."""
    check_exists(path)
    wkt = wkt_of(given_crs(job))
    path = beside(path, f"{path.name}.ers") or path  # given the data file and not its header
    with reading(path.name):
        dataset = open_grid(str(path), job, job.text("FIELD").strip(), wkt)
        own = dataset.GetProjection()
        where = georeference(dataset, wkt)
    if wkt and own and where.crs != replace(where, wkt=own).crs:
        job.warn(
            tr("The CRS given, {given}, replaces the file's own, {own}.").format(
                given=crs_names.name_of(wkt), own=crs_names.name_of(own)
            )
        )
    _check_crs(where)
    name = dataset.GetMetadataItem(TITLE_KEY) or survey_name(path)
    raster = read_raster(
        RasterSource(str(path), name, wkt, dataset=dataset),
        job,
        band=job.integer("BAND"),
        nodata=job.optional_number("NODATA"),
        unit=job.text("UNIT").strip(),
        allocate=job.allocator(_COPY),
    )
    check_has_data(raster.grid)
    return raster


def _check_crs(where: Georeference) -> None:
    """The reader's own refusals would send the user to a layer, and here there is none."""
    try:
        ground_cell(where, Unheard())
    except PotfieldError as problem:
        if where.wkt:
            message = tr("The grid's coordinates do not fit {crs}; give the right CRS.")
            raise PotfieldError(message.format(crs=crs_names.name_of(where.wkt))) from problem
        raise PotfieldError(
            tr(
                "The grid has no CRS and its coordinates look like degrees; give its CRS, such "
                "as EPSG:4326."
            )
        ) from problem
