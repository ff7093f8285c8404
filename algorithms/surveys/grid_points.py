"""Grids flight lines or stations by minimum curvature, or along the local strike."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCsException,
    QgsProcessingContext,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core import gridding
from ...core.errors import PotfieldError
from ...core.gridding.frame import around_extent
from ...core.lines.finding import Lines
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.crs.projecting import MetricPoints
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.inputs import survey_file
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import write_result
from ..lines.shared import line_field_parameter
from ..parameters import Parameter, advanced, choice, grid_output, memory_budget, number
from .line_readings import Ties, left_out_parameters, values_along_strike, values_to_grid
from .survey_files import choice_parameters, listing_columns, taking_files, text_parameters
from .survey_points import (
    advanced_parameters,
    cell_and_distance,
    cell_size_parameter,
    gridded,
    input_parameters,
    survey_to_grid,
)

ALONG_STRIKE = 1


class GridPoints(Algorithm):
    about = About(
        id="gridpoints",
        title=tr("Grid points"),
        tags=tr(
            "gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines, strike, "
            "trend, anisotropic, beads, boudinage, ties, interpolation, spline, XYZ"
        ),
        shows=tr(
            "The smoothest surface through flight lines or scattered stations. Along strike, it "
            "follows each anomaly that repeats from line to line, so that a dyke stays a dyke and "
            "does not break into beads. That method also smooths out noise."
        ),
        use=tr(
            "To make a grid for the filters, from a layer of points or straight from any file that "
            "Import survey reads. A cell of a quarter of the line spacing is usual. "
            "Tie lines show as dykes wherever they differ from the lines, so they are left out. "
            "Leave the tension at zero for gravity and magnetic fields; about 0.25 calms "
            "overshoot beside steep anomalies and in wide gaps."
        ),
        units=tr(
            "The field's own. The cell size and the distance are metres. Points in degrees are "
            "gridded in a projected CRS."
        ),
        limits=tr(
            "Offsets between lines become stripes: use Level lines first. A strike is followed "
            "only where several lines show it, and not within 18° of the lines; stations always "
            "get minimum curvature. Heights are not used, and a grid has at most 25 million cells."
        ),
        source=tr("Briggs (1974); Smith and Wessel (1990)."),
    )
    marks = Mark.PREPARED, Mark.GRIDDED

    def parameters(self) -> list[Parameter]:
        methods = [tr("Minimum curvature"), tr("Along strike")]
        extent = tr("Extent (unset: the whole survey)")
        crs = tr("CRS of a file's coordinates, or of a layer's grid (unset: from the input)")
        points, field = input_parameters()
        return [
            taking_files(points),
            listing_columns(field),
            QgsProcessingParameterCrs("CRS", crs, optional=True),
            cell_size_parameter(),
            choice("METHOD", tr("Method"), methods, ALONG_STRIKE),
            advanced(listing_columns(line_field_parameter())),
            # Even a tie that agrees shows in a tilt map.
            *map(advanced, left_out_parameters(Ties.NONE)),
            advanced(QgsProcessingParameterExtent("EXTENT", extent, optional=True)),
            advanced(number("TENSION", tr("Tension (0 to 1)"), 0, low=0, high=1)),
            *advanced_parameters(),
            *map(advanced, [*choice_parameters(), *text_parameters()]),
            memory_budget(),
            grid_output(tr("Grid")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("CELL_SIZE", tr("Cell size (m)"))]

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if survey_file(parameters.get("INPUT"), context):  # QGIS would call it missing
            parameters = {**parameters, "INPUT": QgsVectorLayer("Point", "", "memory")}
        return super().checkParameterValues(parameters, context)

    def execute(self, job: Job) -> None:
        field, survey = job.settings.text("FIELD"), survey_to_grid(job, until=0.23)
        plane, values = survey.plane, values_to_grid(job, survey)
        x, y = plane.x, plane.y
        cell, distance = cell_and_distance(job, survey)
        extent, along_strike = _extent(job, plane), _is_along_strike(job, survey.lines)
        near = slice(None) if extent is None else around_extent(x, y, extent, cell, distance)
        need = gridding.bytes_needed(x[near], y[near], cell, along_strike=along_strike)
        job.memory.refuse_fine_cells(need / memory.MEGABYTE)
        fitted, strikes = values, None
        if along_strike:
            fitted, strikes = values_along_strike(job, survey, values)
        made = gridding.grid_points(
            x,
            y,
            fitted,
            cell,
            tension=job.settings.number("TENSION"),
            max_distance=distance,
            strikes=strikes,
            extent=extent,
            progress=job.log.step(0.35, 0.95),
        )
        _report(made, made.misfit_at(x, y, values), job.log)
        raster = gridded(survey, made.grid, made.west, made.north)
        label = tr("grid") if survey.name.rpartition(" - ")[2] == field else field
        write_result(
            job, "OUTPUT", made.grid, raster, Product(label, "{field}", raster_styles.FIELD)
        )
        job.results["CELL_SIZE"] = cell


def _extent(job: Job, plane: MetricPoints) -> gridding.Extent | None:
    if not job.settings.is_set("EXTENT"):
        return None
    try:
        box = job.settings.extent("EXTENT", as_qgis_crs(plane.wkt))
    except QgsCsException:
        box = QgsRectangle()
    if box.isEmpty() or not box.isFinite():
        raise PotfieldError(tr("No point lies within the extent; draw it over the survey."))
    limits = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return gridding.Extent(*(limit * plane.unit for limit in limits))


def _is_along_strike(job: Job, lines: Lines) -> bool:
    if job.settings.choice("METHOD") != ALONG_STRIKE:
        return False
    if not lines.is_line_survey:
        job.log.info(
            tr(
                "A strike can be followed only between lines of close readings, so minimum "
                "curvature is used."
            )
        )
    return lines.is_line_survey


def _report(made: gridding.Gridded, misfit: float, log: Log) -> None:
    rows, columns = made.grid.shape
    log.info(
        tr(
            "{columns} x {rows} cells, which miss the readings by {misfit:.3g} (root mean square)."
        ).format(columns=columns, rows=rows, misfit=misfit)
    )
    if not made.converged:
        log.warn(tr("The surface has not settled in the widest gaps; add a little tension."))
