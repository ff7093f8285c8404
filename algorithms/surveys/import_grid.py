"""Converts a delivered grid to a styled GeoTIFF."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...core.text import tr
from ...potfield_qgis.common.memory import Need
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.rasters.grid_files import read_grid_file
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, write_result
from ..parameters import Parameter, advanced, grid_output, number
from .site_grid import given_crs, site_grid_parameter


class ImportGrid(Algorithm):
    about = About(
        id="importgrid",
        title=tr("Import grid"),
        tags=tr(
            "import, convert, Geosoft, Oasis montaj, grd, GXF, ERS, Surfer, netCDF, ZMap, XYZ, ER "
            "Mapper, ERMapper, GMT, open, load"
        ),
        shows=tr(
            "A delivered grid as a styled GeoTIFF, with its gaps, position and CRS. It reads "
            "Geosoft binary grids, GXF, ERS, Surfer, netCDF, GMT, ZMap and tables of regular "
            "nodes, also from a ZIP."
        ),
        use=tr(
            "For a grid that QGIS cannot open, or opens with dummies as data or in the wrong "
            "place. The format is told from the content. Keep a Geosoft grid's .grd.xml file "
            "beside it, since that holds the CRS. Mark a site survey in local metres as a site "
            "grid, since its small coordinates may look like degrees."
        ),
        units=tr(
            "The grid's own. Coordinates in a unit that the file states are put in the CRS's."
        ),
        limits=tr(
            "Cells are copied as Float32, and resampled only where a netCDF file spaces them "
            "unevenly. A CRS given here is assigned, not reprojected to. Geosoft colour grids and "
            "sections are refused."
        ),
        source=tr("GDAL, with Potfield's own readers for Geosoft grids, GXF and tables."),
    )

    def parameters(self) -> list[Parameter]:
        field = tr("Column or variable (if the file has several)")
        return [
            QgsProcessingParameterFile(
                "INPUT", tr("Grid file"), fileFilter=tr("All files") + " (*)"
            ),
            QgsProcessingParameterCrs("CRS", tr("CRS (unset: the file's)"), optional=True),
            site_grid_parameter(),
            advanced(QgsProcessingParameterString("FIELD", field, optional=True)),
            advanced(number("BAND", tr("Band"), 1, low=1, whole=True)),
            *(p for p in grid_input(is_checked=False) if p.name() not in ("INPUT", "BAND")),
            grid_output(tr("Imported grid")),
        ]

    def execute(self, job: Job) -> None:
        settings = job.settings
        source = read_grid_file(
            settings.file("INPUT"),
            job.log,
            wkt=wkt_of(given_crs(settings)),
            field=settings.text("FIELD").strip(),
            band=settings.integer("BAND"),
            nodata=settings.optional_number("NODATA"),
            unit=settings.text("UNIT").strip(),
            allocate=job.memory.allocator(Need(0, from_disk=True)),
            keep_all=settings.flag("KEEP_ALL"),
            budget=job.memory.megabytes,
        )
        product = Product("", "{field}", raster_styles.FIELD)
        write_result(job, "OUTPUT", source.grid, source, product, job.log.step(0.3, 1))
