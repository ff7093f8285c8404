"""Grids readings at any heights on one level, or on a surface, by equivalent sources."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterLayer,
)

from ...core.equivalent_sources import Cells, fit_sources
from ...core.errors import PotfieldError
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.crs.projecting import MetricPoints
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.display.source_reports import report_fit, report_target
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.rasters.surface import surface_heights
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import write_result
from ..lines.shared import line_field_parameter
from ..parameters import (
    Parameter,
    advanced,
    dummy_value,
    grid_output,
    memory_budget,
    number,
    trust_input,
)
from ..survey_input import height_unit_parameter
from .line_readings import Ties, left_out_parameters, values_to_grid
from .survey_points import (
    advanced_parameters,
    cell_and_distance,
    cell_size_parameter,
    gridded,
    input_parameters,
    survey_to_grid,
)


class EquivalentSources(Algorithm):
    about = About(
        id="equivalentsources",
        title=tr("Grid on a level (equivalent sources)"),
        tags=tr(
            "equivalent sources, equivalent layer, drape, draped to level, gridding, height, EQS, "
            "level to drape, upward continuation"
        ),
        shows=tr(
            "The field on one level, or on a surface of your choice, from readings taken at any "
            "heights. A layer of sources is fitted to the readings, and its field is gridded."
        ),
        use=tr(
            "Before the filters, which take a grid as level, when a survey is draped over hills "
            "or its stations lie on them. The depth and the damping are those that best predict "
            "withheld readings. Read the withheld error in the log."
        ),
        units=tr(
            "The field's own. Heights are the sensor's, in metres above sea level: not its "
            "clearance above the ground. The errors in the log are root mean squares, and leave "
            "out what rocks outside the survey add on the way up."
        ),
        limits=tr(
            "Level the lines and remove spikes first. Ties that disagree are left out; "
            "keep them if they were flown at another height. Going up loses detail, and "
            "going below the readings amplifies noise and holds only above the rocks. The edges "
            "are less certain the higher the grid lies. Gravity must have normal gravity taken out."
        ),
        source=tr("Dampney (1969); Soler and Uieda (2021)."),
    )
    marks = (Mark.GRIDDED,)

    def parameters(self) -> list[Parameter]:
        numeric = QgsProcessingParameterField.DataType.Numeric
        heights = tr("Field of the readings' heights (m above sea level)")
        level = tr("Height of the grid (m above sea level; unset: the highest reading's)")
        surface = tr("Or a surface to grid on, such as a DEM")
        depth = tr("Depth of the sources below the readings (m; unset: from the data)")
        crs = tr("Projected CRS of the grid (unset: the layer's, or one that suits it)")
        return [
            *input_parameters(),
            QgsProcessingParameterField("HEIGHT_FIELD", heights, None, "INPUT", numeric),
            number("HEIGHT", level, optional=True),
            QgsProcessingParameterRasterLayer("SURFACE", surface, optional=True),
            number("CLEARANCE", tr("Clearance above that surface (m)"), 0),
            cell_size_parameter(),
            advanced(number("DEPTH", depth, low=0, optional=True)),
            advanced(number("DAMPING", tr("Damping (unset: from the data)"), low=0, optional=True)),
            advanced(line_field_parameter()),
            # The damping takes up small mis-ties, so ties that agree only add readings.
            *map(advanced, left_out_parameters(Ties.IF_THEY_AGREE)),
            advanced(QgsProcessingParameterCrs("CRS", crs, optional=True)),
            *advanced_parameters(),
            height_unit_parameter(),
            trust_input(),
            dummy_value("DEM_NODATA", tr("The surface's gap value (if the file does not mark it)")),
            memory_budget(),
            grid_output(tr("Grid")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("CELL_SIZE", tr("Cell size (m)")),
            QgsProcessingOutputNumber("HEIGHT", tr("Height of the grid (m)")),
            QgsProcessingOutputNumber("DEPTH", tr("Depth of the sources (m)")),
            QgsProcessingOutputNumber("DAMPING", tr("Damping")),
            QgsProcessingOutputNumber("MISFIT", tr("Misfit")),
            QgsProcessingOutputNumber("WITHHELD_ERROR", tr("Withheld error")),
        ]

    def execute(self, job: Job) -> None:
        settings, log = job.settings, job.log
        _check_choices(job)
        survey = survey_to_grid(job, 0.15, settings.text("HEIGHT_FIELD"))
        heights, trusted = survey.heights, settings.flag("TRUST_INPUT")
        expectations.HARMONIC.check(survey.field, survey.record, log, trusted=trusted)
        plane, record, values = survey.plane, survey.record, values_to_grid(job, survey)
        kept = np.isfinite(values)
        cell, distance = cell_and_distance(job, survey)
        for_cells = Cells.bytes_needed(plane.x[kept], plane.y[kept], cell) / memory.MEGABYTE
        job.memory.refuse_fine_cells(for_cells)
        cells = Cells.near(plane.x[kept], plane.y[kept], cell, distance)
        x, y = cells.centres()
        level = None if settings.is_set("SURFACE") else _level(job, heights[kept])
        target = _on_surface(job, plane, x, y) if level is None else np.full(len(x), level)

        sources = fit_sources(
            plane.x,
            plane.y,
            heights,
            values,
            lines=survey.lines,
            depth=settings.optional_number("DEPTH"),
            damping=settings.optional_number("DAMPING"),
            megabytes=job.memory.megabytes - for_cells,
            progress=log.step(0.15, 0.9),
        )
        report_fit(sources, record.unit, log)
        grid = cells.grid(sources.field(x, y, target, log.step(0.9, 0.97)))
        report_target(sources, x, y, target, log)

        raster = gridded(survey, grid, cells.west, cells.north)
        raster = replace(raster, record=replace(raster.record, height=level))
        label = tr("{field} on a surface") if level is None else tr("{field} at {height:g} m")
        label = label.format(field=settings.text("FIELD"), height=level)
        write_result(job, "OUTPUT", grid, raster, Product(label, "{field}", raster_styles.FIELD))
        job.results.update(
            CELL_SIZE=cell,
            HEIGHT=level,
            DEPTH=sources.depth,
            DAMPING=sources.damping,
            MISFIT=sources.misfit,
            WITHHELD_ERROR=sources.withheld_error,
        )


def _check_choices(job: Job) -> None:
    settings = job.settings
    if settings.text("FIELD") == settings.text("HEIGHT_FIELD"):
        raise PotfieldError(
            tr("The field to grid is also given as the heights; choose another for one of them.")
        )
    if settings.is_set("SURFACE") and settings.is_set("HEIGHT"):
        raise PotfieldError(
            tr(
                "Both a height and a surface are given; clear one. To grid above the surface, "
                "give the clearance (CLEARANCE)."
            )
        )
    if settings.number("CLEARANCE") and not settings.is_set("SURFACE"):
        raise PotfieldError(
            tr("A clearance needs a surface; give one (SURFACE), or set the clearance to zero.")
        )


def _level(job: Job, heights: np.ndarray) -> float:
    """The grid's height. Unset, it is the lowest that takes no reading downward."""
    level = job.settings.optional_number("HEIGHT")
    if level is None:
        level = float(math.ceil(heights.max()))
        job.log.info(tr("No height is given, so the grid lies level with the highest reading."))
    job.log.info(
        tr("The readings lie from {low} to {high} m, and the grid at {level:g} m.").format(
            low=rounded(heights.min()), high=rounded(heights.max()), level=level
        )
    )
    return level


def _on_surface(job: Job, plane: MetricPoints, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The heights of the cells at (x, y) metres; NaN off the surface."""
    source, nodata = job.inputs.raster("SURFACE"), job.settings.optional_number("DEM_NODATA")
    heights = surface_heights(
        source,
        x / plane.unit,
        y / plane.unit,
        plane.wkt,
        nodata,
        job.log,
        keep_all=job.settings.flag("KEEP_ALL"),
    )
    missing = int(np.isnan(heights).sum())
    if missing == len(heights):
        raise PotfieldError(
            tr("The surface has no heights over the survey; check the CRS of both, or its gaps.")
        )
    if missing:
        job.log.warn(
            tr("Cells left blank where the surface has no height: {count} of {total}.").format(
                count=missing, total=len(heights)
            )
        )
    return heights + job.settings.number("CLEARANCE")
