"""Imports and exports the grids of other survey programs."""

from dataclasses import replace
from pathlib import Path

from ...core import PotfieldError, tr
from ...core.checks import check_has_data
from ..common import Log, Need, SilentLog, beside, reading
from ..crs import crs_names
from ..crs.georeference import Georeference
from ..crs.ground import ground_cell
from ..crs.qgis_crs import as_qgis_crs
from ..display import raster_styles
from ..formats.exports.ers import write_ers
from ..formats.exports.geosoft import write_geosoft
from ..formats.exports.gxf import write_gxf
from ..formats.exports.nodes import Nodes
from ..formats.exports.surfer import write_surfer
from ..formats.grids.opening import open_grid
from ..formats.refusals import check_exists
from ..formats.tables.opening import survey_name
from ..formats.unsupported import refuse_unsupported
from ..provenance import expectations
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
            "The CRS given, {given}, replaces the file's own, {own}.",
            given=crs_names.name_of(wkt),
            own=crs_names.name_of(own),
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
            "The grid has no CRS and its coordinates look like degrees. If they are, give its "
            "CRS, such as EPSG:4326. If they are metres on a local site grid, say so (SITE_GRID)."
        ) from problem


def export_grid(grid: GridInput, path: Path, log: Log, *, as_surfer: bool = False) -> None:
    """Write a .grd, .gxf or .ers file into a folder of its own."""
    grd = [(tr("Geosoft"), write_geosoft), (tr("Surfer 7"), write_surfer)]
    kind, write = {".grd": grd[as_surfer], ".gxf": ("GXF", write_gxf), ".ers": ("ERS", write_ers)}[
        path.suffix.lower()
    ]
    source = grid.read(expectations.ANYTHING, Need(0, from_disk=True), log)
    check_has_data(source.grid)
    nodes = Nodes.of(source.grid.values, source.where, source.name, source.unit)
    write(path, nodes, log, log.step(0.2, 1))
    # GDAL's sidecar is of use only to GDAL, and the CRS is in the others too.
    files = sorted(f.name for f in path.parent.iterdir() if not f.name.endswith(".aux.xml"))
    log.result("Format: {kind}. Files to send: {files}.", kind=kind, files=", ".join(files))
