"""Grids flight lines or stations by minimum curvature, or along the local strike."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...core import gridding
from ...core.errors import PotfieldError
from ...core.gridding.frame import around_extent
from ...core.lines.finding import Lines
from ...core.text import tr
from ...potfield_qgis.crs.projecting import MetricPoints, in_metres
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.run.log import Log
from ...potfield_qgis.vectors.flight_lines import line_field, read_lines
from ...potfield_qgis.vectors.point_values import read_point_values
from ..base import About, Algorithm
from ..lines.shared import line_field_parameter
from ..parameters import (
    Parameter,
    advanced,
    choice,
    dummy_value,
    grid_output,
    memory_budget,
    number,
)
from .line_readings import left_out_parameters, values_along_strike, values_to_grid

ALONG_STRIKE = 1


class GridPoints(Algorithm):
    about = About(
        id="gridpoints",
        title=tr("Grid points"),
        tags=tr(
            "gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines, strike, "
            "trend, anisotropic, beads, boudinage, ties"
        ),
        shows=tr(
            "The smoothest surface through flight lines or scattered stations. Along strike, it "
            "follows each anomaly that repeats from line to line, so that a dyke stays a dyke and "
            "does not break into beads. That method also smooths out noise, and joins blocks."
        ),
        use=tr(
            "To make a grid for the filters. A cell of a quarter of the line spacing is usual. "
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

    def parameters(self) -> list[Parameter]:
        points = [QgsProcessing.SourceType.TypeVectorPoint]
        numeric = QgsProcessingParameterField.DataType.Numeric
        distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
        crs = tr("Projected CRS of the grid (unset: the layer's, or one that suits it)")
        unit = tr("Unit of the field, such as nT or mGal (wins over the layer's own)")
        method = choice("METHOD", tr("Method"), [tr("Minimum curvature"), tr("Along strike")])
        method.setGuiDefaultValueOverride(ALONG_STRIKE)
        extent = tr("Extent (unset: the whole survey)")
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), points),
            QgsProcessingParameterField("FIELD", tr("Field to grid"), None, "INPUT", numeric),
            number("CELL_SIZE", tr("Cell size (m; unset: from the spacing)"), low=0, optional=True),
            method,
            advanced(line_field_parameter()),
            *map(advanced, left_out_parameters()),
            advanced(QgsProcessingParameterExtent("EXTENT", extent, optional=True)),
            advanced(number("TENSION", tr("Tension (0 to 1)"), 0, low=0, high=1)),
            advanced(number("MAX_DISTANCE", distance, low=0, optional=True)),
            advanced(QgsProcessingParameterCrs("CRS", crs, optional=True)),
            dummy_value("NODATA", tr("Dummy value, such as -9999")),
            advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
            memory_budget(),
            grid_output(tr("Grid")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("CELL_SIZE", tr("Cell size (m)"))]

    def execute(self, job: Job) -> None:
        source, field = job.inputs.vector("INPUT"), job.settings.text("FIELD")
        names = line_field(source, job.settings.text("LINE_FIELD"))
        points = read_point_values(
            source,
            [field],
            job.settings.optional_number("NODATA"),
            job.log,
            job.log.step(0, 0.2),
            [names] if names else [],
        )
        typed = job.settings.text("UNIT").strip()
        record = expectations.with_typed_unit(field, source.record(field), typed, job.log)
        if not typed:
            expectations.warn_of_converted_unit(field, record, job.log)
        plane = in_metres(
            points.x,
            points.y,
            source.crs,
            job.settings.crs("CRS"),
            job.settings.datum_shifts,
            job.log,
        )
        x, y = plane.x, plane.y
        gap = gridding.typical_gap(x, y, job.log.step(0, 0))
        lines = read_lines(x, y, points.texts.get(names), job.log, job.log.step(0.2, 0.23))
        values = values_to_grid(job, plane, points.numbers[field], lines, record)
        cell, distance = _sizes(job, gap, lines)
        extent, along_strike = _extent(job, plane), _is_along_strike(job, lines)
        near = slice(None) if extent is None else around_extent(x, y, extent, cell, distance)
        need = gridding.bytes_needed(x[near], y[near], cell, along_strike=along_strike)
        if need > job.memory.megabytes * memory.MEGABYTE:
            raise PotfieldError(
                tr(
                    "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; "
                    "use larger cells, or raise the memory budget (MEMORY_BUDGET)."
                ).format(need=need / memory.MEGABYTE, budget=job.memory.megabytes)
            )
        strikes = None
        if along_strike:
            values, strikes = values_along_strike(job, plane, values, lines, record)
        made = gridding.grid_points(
            x,
            y,
            values,
            cell,
            tension=job.settings.number("TENSION"),
            max_distance=distance,
            strikes=strikes,
            extent=extent,
            progress=job.log.step(0.35, 0.95),
        )
        _report(made, job.log)
        where = plane.georeference(made.west, made.north, cell, made.grid.shape)
        raster = Raster(made.grid, where, source.name, record)
        label = "" if source.name.rpartition(" - ")[2] == field else field
        write_grid(
            job.outputs, "OUTPUT", made.grid, raster, Product(label, "{field}", raster_styles.FIELD)
        )
        job.results["CELL_SIZE"] = cell


def _sizes(job: Job, gap: float, lines: Lines) -> tuple[float, float]:
    """The cell size and the blanking distance, as given or from the survey's spacing."""
    suggested = gridding.suggest_cell_size(gap, lines)
    cell = job.settings.number("CELL_SIZE") if job.settings.is_set("CELL_SIZE") else suggested
    distance = job.settings.optional_number("MAX_DISTANCE")
    if distance is None:
        distance = gridding.suggest_max_distance(gap, cell, lines)
    job.log.info(
        tr(
            "Cell size: {cell:g} m; the points' spacing suggests {suggested:g} m. Cells over "
            "{distance:g} m from data are left blank."
        ).format(cell=cell, suggested=suggested, distance=distance)
    )
    return cell, distance


def _extent(job: Job, plane: MetricPoints) -> gridding.Extent | None:
    if not job.settings.is_set("EXTENT"):
        return None
    try:
        box = job.settings.extent("EXTENT", QgsCoordinateReferenceSystem.fromWkt(plane.wkt))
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


def _report(made: gridding.Gridded, log: Log) -> None:
    rows, columns = made.grid.shape
    log.info(
        tr(
            "{columns} x {rows} cells. The points make {count} averages, which the surface "
            "misses by {misfit:.3g} (root mean square)."
        ).format(columns=columns, rows=rows, count=made.averages, misfit=made.misfit)
    )
    if not made.converged:
        log.warn(tr("The surface has not settled in the widest gaps; add a little tension."))
