"""Converts a delivered grid to a styled GeoTIFF."""

from ...core import tr
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.operations.grid_files import import_grid
from ...potfield_qgis.operations.grids import GridInput
from ...potfield_qgis.rasters.source import RasterSource
from ..base import About, Algorithm, Job
from ..grids import grid_input, write_map
from ..layers import any_file, grid_output
from ..parameters import Parameter, advanced, encoding, number, optional_crs, optional_text
from .survey_files import given_crs, site_grid_parameter


class ImportGrid(Algorithm):
    about = About(
        id="importgrid",
        title=tr("Import grid"),
        tags=tr(
            "import, convert, Geosoft, Oasis montaj, grd, GXF, ERS, Surfer, netCDF, ZMap, XYZ, ER "
            "Mapper, ERMapper, GMT, open, load, ICGEM, gdf, gi"
        ),
        shows=tr(
            "A delivered grid as a styled GeoTIFF, with its gaps, position and CRS. It reads "
            "Geosoft binary grids, GXF, ERS, Surfer, netCDF, GMT, ZMap, ICGEM and tables of "
            "regular nodes, also from a ZIP."
        ),
        use=tr(
            "For a grid that QGIS cannot open, or opens with dummies as data or in the wrong "
            "place. The format is told from the content. Keep a Geosoft grid's .grd.xml or .gi "
            "file beside it, since that holds the CRS. Mark a site survey in local metres as a "
            "site grid, since its small coordinates may look like degrees."
        ),
        units=tr(
            "The grid's own. Coordinates in a unit that the file states are put in the CRS's."
        ),
        limits=tr(
            "Cells are copied as Float32, and resampled only where a netCDF file spaces them "
            "unevenly. A CRS given here is assigned, not reprojected to. Geosoft colour grids and "
            "sections are refused."
        ),
        source=tr("GDAL, with Potfield's own readers for Geosoft grids, GXF, ICGEM and tables."),
    )

    def parameters(self) -> list[Parameter]:
        field = tr("Column or variable (if the file has several)")
        return [
            any_file("INPUT", tr("Grid file")),
            optional_crs(tr("CRS (unset: the file's)")),
            site_grid_parameter(),
            advanced(optional_text("FIELD", field)),
            advanced(number("BAND", tr("Band"), 1, low=1, whole=True)),
            *(p for p in grid_input(is_checked=False) if p.name() not in ("INPUT", "BAND")),
            encoding(),
            grid_output(tr("Imported grid")),
        ]

    def execute(self, job: Job) -> None:
        source = RasterSource(str(job.settings.file("INPUT")), wkt=wkt_of(given_crs(job.settings)))
        field, code_page = (job.settings.value(name) for name in ("FIELD", "ENCODING"))
        write_map(
            job, import_grid(job.options(GridInput, source=source), job.log, field, code_page)
        )
