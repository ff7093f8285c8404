"""The main field at a survey."""

from dataclasses import asdict

from ...core import tr
from ...core.magnetics.igrf import HIGHEST, LOWEST
from ...potfield_qgis.operations.magnetics.igrf import IgrfOptions, reference_field
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import optional_grid_output
from ..parameters import Parameter, number
from .field_parameters import date_parameter

_MAPS = {
    "OUTPUT": "anomaly",
    "INTENSITY_GRID": "intensity",
    "INCLINATION_GRID": "inclination",
    "DECLINATION_GRID": "declination",
}


class Igrf(Algorithm):
    about = About(
        id="igrf",
        title=tr("Main field (IGRF)"),
        tags=tr(
            "IGRF, DGRF, geomagnetic reference field, inclination, declination, intensity, "
            "International Geomagnetic Reference Field, IGRF removal, core field"
        ),
        shows=tr(
            "The Earth's main field at a survey's place and date: its intensity, inclination and "
            "declination, as numbers for the grid's centre and as optional rasters."
        ),
        use=tr(
            "To take the main field out of a grid of measured total intensity, or to give a "
            "model the field's direction. Any raster with a CRS serves for the place."
        ),
        units=tr(
            "nT and degrees: inclination positive down, declination east of true north. The "
            "height is in metres above the ellipsoid; height above sea level is close enough."
        ),
        limits=tr(
            "From 1900 to 2030, and a forecast after the start of 2025. Most published grids have "
            "had the main field removed already, and Potfield refuses to subtract it twice. Daily "
            "variation is not included."
        ),
        source=tr(
            "IGRF-14, International Association of Geomagnetism and Aeronomy (2024), "
            "doi:10.5281/zenodo.14012302."
        ),
    )
    numbers = {
        "INTENSITY": tr("Intensity (nT)"),
        "INCLINATION": tr("Inclination (degrees)"),
        "DECLINATION": tr("Declination (degrees)"),
    }

    def parameters(self) -> list[Parameter]:
        height = tr("Survey height (m above sea level; unset: the grid's own, or 0)")
        return [
            *grid_input(tr("Magnetic grid, or any raster of the area")),
            date_parameter(tr("Survey date or year (as in 1995-06-30)"), optional=False),
            number("HEIGHT", height, low=LOWEST, high=HIGHEST, optional=True),
            optional_grid_output("OUTPUT", tr("Grid minus the main field")),
            optional_grid_output("INTENSITY_GRID", tr("Intensity raster")),
            optional_grid_output("INCLINATION_GRID", tr("Inclination raster")),
            optional_grid_output("DECLINATION_GRID", tr("Declination raster")),
        ]

    def execute(self, job: Job) -> None:
        wanted = [name for name in _MAPS if job.outputs.wants(name)]
        grid, options = input_grid(job), job.options(IgrfOptions)
        centre, made = reference_field(grid, [_MAPS[name] for name in wanted], options, job.log)
        job.keep({"intensity": centre.intensity, **asdict(centre.direction)})
        write_maps(job, made, *wanted)
