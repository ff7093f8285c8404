"""Grids flight lines or stations by minimum curvature, or along the local strike."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from qgis.core import QgsCsException, QgsRectangle

from ....core import PotfieldError, gridding, tr
from ....core.gridding.frame import around_extent
from ....core.lines.finding import Lines
from ...common import Log, memory
from ...crs.projecting import MetricPoints
from ...crs.qgis_crs import DrawnExtent, as_qgis_crs
from ...display import raster_styles
from ...rasters.raster import GridResult, Product
from ..surveys.survey import PointInput
from .cells import GriddingOptions, cell_and_distance, gridded, survey_to_grid
from .line_readings import values_along_strike, values_to_grid

Surface = Enum("Surface", "MINIMUM_CURVATURE ALONG_STRIKE", start=0)


@dataclass(frozen=True)
class SurfaceOptions(GriddingOptions):
    """The tension runs from 0 to 1."""

    method: Surface = Surface.ALONG_STRIKE
    extent: DrawnExtent | None = None
    tension: float = 0


def grid_survey(points: PointInput, options: SurfaceOptions, log: Log) -> GridResult:
    """The smoothest surface through the readings."""
    field, survey = options.field, survey_to_grid(points, options, log, 0.23)
    plane, values = survey.plane, values_to_grid(survey, options, log)
    x, y = plane.x, plane.y
    cell, distance = cell_and_distance(survey, options, log)
    extent = _in_metres(options.extent, plane) if options.extent else None
    along_strike = options.method is Surface.ALONG_STRIKE and _has_lines(survey.lines, log)
    near = slice(None) if extent is None else around_extent(x, y, extent, cell, distance)
    need = gridding.bytes_needed(x[near], y[near], cell, along_strike=along_strike)
    options.budget.refuse_fine_cells(need / memory.MEGABYTE)
    fitted, strikes = values, None
    if along_strike:
        fitted, strikes = values_along_strike(survey, values, log)
    made = gridding.grid_points(
        x,
        y,
        fitted,
        cell,
        tension=options.tension,
        max_distance=distance,
        strikes=strikes,
        extent=extent,
        progress=log.step(0.35, 0.95),
    )
    _report(made, made.misfit_at(x, y, values), log)
    raster = gridded(survey, made.grid, made.west, made.north)
    label = tr("grid") if survey.name.rpartition(" - ")[2] == field else field
    return raster.result(made.grid, Product(label, "{field}", raster_styles.FIELD), cell_size=cell)


def _in_metres(extent: DrawnExtent, plane: MetricPoints) -> gridding.Extent:
    try:
        box = extent(as_qgis_crs(plane.wkt))
    except QgsCsException:
        box = QgsRectangle()
    if box.isEmpty() or not box.isFinite():
        raise PotfieldError("No point lies within the extent; draw it over the survey.")
    limits = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return gridding.Extent(*(limit * plane.unit for limit in limits))


def _has_lines(lines: Lines, log: Log) -> bool:
    if not lines.is_line_survey:
        log.info(
            "A strike can be followed only between lines of close readings, so minimum curvature "
            "is used."
        )
    return lines.is_line_survey


def _report(made: gridding.Gridded, misfit: float, log: Log) -> None:
    rows, columns = made.grid.shape
    log.info(
        "{columns} x {rows} cells, which miss the readings by {misfit:.3g} (root mean square).",
        columns=columns,
        rows=rows,
        misfit=misfit,
    )
    if not made.converged:
        log.warn("The gridding has not converged in the widest gaps; add a little tension.")
