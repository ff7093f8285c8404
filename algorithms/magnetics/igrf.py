"""The main field at a survey."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.checks import check_has_data
from ...core.errors import PotfieldError
from ...core.grid import Grid
from ...core.magnetics.igrf import HIGHEST, LOWEST
from ...core.numerics.strips import sample
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.main_field import field_at_centre, field_raster
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.source import place_of
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, number, optional_grid_output
from .field_parameters import date_parameter, read_date
from .nanotesla import in_nanotesla

_LINEAR = raster_styles.Look(raster_styles.SEQUENTIAL, raster_styles.Stretch.LINEAR)
_LARGEST_ANOMALY = 0.2  # of the main field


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
            "From 1900 to 2030, and a forecast after the start of 2025. Most published grids "
            "have had the main field removed already, and it is not taken from them again. Daily "
            "variation is not included."
        ),
        source=tr(
            "IGRF-14, International Association of Geomagnetism and Aeronomy (2024), "
            "doi:10.5281/zenodo.14012302."
        ),
    )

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

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("INTENSITY", tr("Intensity (nT)")),
            QgsProcessingOutputNumber("INCLINATION", tr("Inclination (degrees)")),
            QgsProcessingOutputNumber("DECLINATION", tr("Declination (degrees)")),
        ]

    def execute(self, job: Job) -> None:
        date, height = read_date(job), job.settings.optional_number("HEIGHT")
        if date is None:
            raise PotfieldError(tr("The survey date is missing; give it as in 1995-06-30."))
        maps = {
            "OUTPUT": (
                lambda values, field: values - field.intensity,
                Product(tr("minus the IGRF"), "nT", raster_styles.FIELD),
            ),
            "INTENSITY_GRID": (
                lambda _, field: field.intensity,
                Product(tr("IGRF intensity"), "nT", _LINEAR, Quantity.OTHER),
            ),
            "INCLINATION_GRID": (
                lambda _, field: field.inclination,
                Product(tr("IGRF inclination"), "°", _LINEAR, Quantity.OTHER),
            ),
            "DECLINATION_GRID": (
                lambda _, field: field.declination,
                Product(tr("IGRF declination"), "°", _LINEAR, Quantity.OTHER),
            ),
        }
        wanted = [name for name in maps if job.outputs.wants(name)]
        source = _read(job) if wanted else None
        if height is None:
            height = (source.record.height if source else None) or 0.0
        centre = field_at_centre(place_of(job.inputs.raster("INPUT")), date, job.log, height)
        job.results["INTENSITY"] = centre.intensity
        job.results["INCLINATION"] = centre.direction.inclination
        job.results["DECLINATION"] = centre.direction.declination
        if source is None:
            return
        source = source.knowing(date=date, height=height or None)
        for done, name in enumerate(wanted):
            formula, product = maps[name]
            step = job.log.step(done / len(wanted), (done + 0.8) / len(wanted))
            grid = field_raster(source, date, height, formula, step)
            if name == "OUTPUT":
                _check_anomaly(source, grid, job.results["INTENSITY"])
            write_result(job, name, grid, source, product)


def _read(job: Job) -> Raster:
    if not job.outputs.wants("OUTPUT"):
        return read_grid(job, expectations.ANYTHING, memory.ONE_FILTER, one_cell=False)
    source = read_grid(job, expectations.TOTAL_FIELD, memory.ONE_FILTER, one_cell=False)
    return in_nanotesla(source, job.log)


def _check_anomaly(source: Raster, anomaly: Grid, intensity: float) -> None:
    """Even over iron ore, a tenth of a survey of the total intensity lies near the main field."""
    check_has_data(anomaly)
    if np.quantile(np.abs(sample(anomaly.values)), 0.1) > _LARGEST_ANOMALY * intensity:
        raise PotfieldError(
            tr(
                "The values of {name} lie about {median:.0f} nT, far from the main field of "
                "{intensity:.0f} nT. If it is an anomaly already, use it as it is; if not, check "
                "its CRS and its unit (UNIT)."
            ).format(
                name=source.name, median=np.median(sample(source.grid.values)), intensity=intensity
            )
        )
