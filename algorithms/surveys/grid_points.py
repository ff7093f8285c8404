"""Grids flight lines or stations by minimum curvature."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ...core import gridding
from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.crs.projecting import in_metres
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.point_values import read_point_values
from ..base import About, Algorithm
from ..parameters import Parameter, advanced, dummy_value, grid_output, memory_budget, number


class GridPoints(Algorithm):
    about = About(
        id="gridpoints",
        title=tr("Grid points"),
        tags=tr("gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines"),
        shows=tr(
            "The smoothest surface through flight lines or scattered stations. Each point counts "
            "at its own place within its cell, and crowded points are averaged."
        ),
        use=tr(
            "To make a grid for the filters. A cell of a quarter of the line spacing is usual. "
            "Leave the tension at zero for gravity and magnetic fields; about 0.25 calms "
            "overshoot beside steep anomalies and in wide gaps."
        ),
        units=tr(
            "The field's own. The cell size and the distance are metres. Points in degrees are "
            "gridded in a projected CRS."
        ),
        limits=tr(
            "Offsets between lines become stripes: level them first, and filter out tie lines "
            "that do not match. Anomalies narrower than the line spacing break into beads. "
            "Heights are not used, and a grid has at most 25 million cells."
        ),
        source=tr("Briggs (1974); Smith and Wessel (1990)."),
    )

    def parameters(self) -> list[Parameter]:
        points = [QgsProcessing.SourceType.TypeVectorPoint]
        numeric = QgsProcessingParameterField.DataType.Numeric
        distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
        crs = tr("Projected CRS of the grid (unset: the layer's, or one that suits it)")
        unit = tr("Unit of the field, such as nT or mGal (wins over the layer's own)")
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), points),
            QgsProcessingParameterField("FIELD", tr("Field to grid"), None, "INPUT", numeric),
            number("CELL_SIZE", tr("Cell size (m; unset: from the spacing)"), low=0, optional=True),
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
        points = read_point_values(
            source, [field], job.settings.optional_number("NODATA"), job.log, job.log.step(0, 0.2)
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
        cell, distance = _sizes(job, gridding.typical_gap(plane.x, plane.y, job.log.step(0, 0)))
        need = gridding.bytes_needed(plane.x, plane.y, cell) / memory.MEGABYTE
        if need > job.memory.megabytes:
            raise PotfieldError(
                tr(
                    "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; "
                    "use larger cells, or raise the memory budget (MEMORY_BUDGET)."
                ).format(need=need, budget=job.memory.megabytes)
            )
        made = gridding.grid_points(
            plane.x,
            plane.y,
            points.numbers[field],
            cell,
            tension=job.settings.number("TENSION"),
            max_distance=distance,
            progress=job.log.step(0.25, 0.95),
        )
        rows, columns = made.grid.shape
        job.log.info(
            tr(
                "{columns} x {rows} cells. The points make {count} averages, which the surface "
                "misses by {misfit:.3g} (root mean square)."
            ).format(columns=columns, rows=rows, count=made.averages, misfit=made.misfit)
        )
        if not made.converged:
            job.log.warn(
                tr("The surface has not settled in the widest gaps; add a little tension.")
            )
        where = plane.georeference(made.west, made.north, cell, made.grid.shape)
        raster = Raster(made.grid, where, source.name, record)
        write_grid(
            job.outputs, "OUTPUT", made.grid, raster, Product(field, "{field}", raster_styles.FIELD)
        )
        job.results["CELL_SIZE"] = cell


def _sizes(job: Job, gap: float) -> tuple[float, float]:
    """The cell size and the blanking distance, as given or from the survey's typical gap."""
    suggested = gridding.suggest_cell_size(gap)
    cell = job.settings.number("CELL_SIZE") if job.settings.is_set("CELL_SIZE") else suggested
    distance = job.settings.optional_number("MAX_DISTANCE")
    if distance is None:
        distance = gridding.suggest_max_distance(gap, cell)
    job.log.info(
        tr(
            "Cell size: {cell:g} m; the points' spacing suggests {suggested:g} m. Cells over "
            "{distance:g} m from data are left blank."
        ).format(cell=cell, suggested=suggested, distance=distance)
    )
    return cell, distance
