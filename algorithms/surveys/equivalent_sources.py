"""Grids readings at any heights on one level, or on a surface, by equivalent sources."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core import gridding
from ...core.equivalent_sources import Cells, fit_sources
from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.crs.projecting import MetricPoints, in_metres
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.display.source_reports import report_fit, report_target
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.surface import surface_heights
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.flight_lines import line_field, read_lines
from ...potfield_qgis.vectors.point_values import read_point_values
from ..base import About, Algorithm
from ..lines.shared import line_field_parameter
from ..parameters import Parameter, advanced, dummy_value, grid_output, memory_budget, number
from .line_readings import left_out_parameters, values_to_grid


class EquivalentSources(Algorithm):
    about = About(
        id="equivalentsources",
        title=tr("Grid on a level (equivalent sources)"),
        tags=tr("equivalent sources, equivalent layer, drape, draped to level, gridding, height"),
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
            "clearance above the ground."
        ),
        limits=tr(
            "Level the lines and remove spikes first. Ties that disagree with the lines are left "
            "out; keep them if they were flown at another height. Going up loses detail, and "
            "going below the readings amplifies noise and holds only above the rocks. The edges "
            "are less certain the higher the grid lies. Gravity must have normal gravity taken out."
        ),
        source=tr("Dampney (1969); Soler and Uieda (2021)."),
    )

    def parameters(self) -> list[Parameter]:
        points = [QgsProcessing.SourceType.TypeVectorPoint]
        numeric = QgsProcessingParameterField.DataType.Numeric
        heights = tr("Field of the readings' heights (m above sea level)")
        level = tr("Height of the grid (m above sea level; unset: the highest reading's)")
        surface = tr("Or a surface to grid on, such as a DEM")
        depth = tr("Depth of the sources below the readings (m; unset: from the data)")
        distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
        crs = tr("Projected CRS of the grid (unset: the layer's, or one that suits it)")
        unit = tr("Unit of the field, such as nT or mGal (wins over the layer's own)")
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), points),
            QgsProcessingParameterField("FIELD", tr("Field to grid"), None, "INPUT", numeric),
            QgsProcessingParameterField("HEIGHT_FIELD", heights, None, "INPUT", numeric),
            number("HEIGHT", level, optional=True),
            QgsProcessingParameterRasterLayer("SURFACE", surface, optional=True),
            number("CLEARANCE", tr("Clearance above that surface (m)"), 0),
            number("CELL_SIZE", tr("Cell size (m; unset: from the spacing)"), low=0, optional=True),
            advanced(number("DEPTH", depth, low=0, optional=True)),
            advanced(number("DAMPING", tr("Damping (unset: from the data)"), low=0, optional=True)),
            advanced(line_field_parameter()),
            *map(advanced, left_out_parameters()),
            advanced(number("MAX_DISTANCE", distance, low=0, optional=True)),
            advanced(QgsProcessingParameterCrs("CRS", crs, optional=True)),
            dummy_value("NODATA", tr("Dummy value, such as -9999")),
            dummy_value("DEM_NODATA", tr("The surface's gap value (if the file does not mark it)")),
            advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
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
        plane, heights, values, record = _read(job)
        cell, distance = _sizes(job, gridding.typical_gap(plane.x, plane.y, log.step(0, 0)))
        for_cells = Cells.bytes_needed(plane.x, plane.y, cell) / memory.MEGABYTE
        if for_cells > job.memory.megabytes:
            raise PotfieldError(
                tr(
                    "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; "
                    "use larger cells, or raise the memory budget (MEMORY_BUDGET)."
                ).format(need=for_cells, budget=job.memory.megabytes)
            )
        cells = Cells.near(plane.x, plane.y, cell, distance)
        x, y = cells.centres()
        level = None if settings.is_set("SURFACE") else _level(job, heights)
        target = _on_surface(job, plane, x, y) if level is None else np.full(len(x), level)

        sources = fit_sources(
            plane.x,
            plane.y,
            heights,
            values,
            depth=settings.optional_number("DEPTH"),
            damping=settings.optional_number("DAMPING"),
            megabytes=job.memory.megabytes - for_cells,
            progress=log.step(0.15, 0.9),
        )
        report_fit(sources, record.unit, log)
        grid = cells.grid(sources.field(x, y, target, log.step(0.9, 0.97)))
        report_target(sources, x, y, target, log)

        where = plane.georeference(cells.west, cells.north, cell, grid.shape)
        raster = Raster(grid, where, job.inputs.vector("INPUT").name, replace(record, height=level))
        label = tr("{field} on a surface") if level is None else tr("{field} at {height:g} m")
        label = label.format(field=settings.text("FIELD"), height=level)
        write_grid(
            job.outputs, "OUTPUT", grid, raster, Product(label, "{field}", raster_styles.FIELD)
        )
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


def _read(job: Job) -> tuple[MetricPoints, np.ndarray, np.ndarray, Provenance]:
    """The readings' places, heights and values, and what the values are."""
    settings, log, source = job.settings, job.log, job.inputs.vector("INPUT")
    field, heights = settings.text("FIELD"), settings.text("HEIGHT_FIELD")
    nodata = settings.optional_number("NODATA")
    names = line_field(source, settings.text("LINE_FIELD"))
    points = read_point_values(
        source, [field, heights], nodata, log, log.step(0, 0.12), [names] if names else []
    )
    typed = settings.text("UNIT").strip()
    record = expectations.with_typed_unit(field, source.record(field), typed, log)
    if not typed:
        expectations.warn_of_converted_unit(field, record, log)
    expectations.HARMONIC.check(field, record, log)
    expectations.report_metres(heights, source.record(heights), log)
    plane = in_metres(
        points.x, points.y, source.crs, settings.crs("CRS"), settings.datum_shifts, log
    )
    lines = read_lines(plane.x, plane.y, points.texts.get(names), log, log.step(0.12, 0.15))
    values = values_to_grid(job, plane, points.numbers[field], lines, record)
    kept = np.isfinite(values)
    plane = replace(plane, x=plane.x[kept], y=plane.y[kept])
    return plane, points.numbers[heights][kept], values[kept], record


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


def _level(job: Job, heights: np.ndarray) -> float:
    """The grid's height. Unset, it is the lowest that takes no reading downward."""
    level = job.settings.optional_number("HEIGHT")
    if level is None:
        level = float(math.ceil(heights.max()))
        job.log.info(tr("No height is given, so the grid lies level with the highest reading."))
    job.log.info(
        tr("The readings lie from {low:.0f} to {high:.0f} m, and the grid at {level:g} m.").format(
            low=heights.min(), high=heights.max(), level=level
        )
    )
    return level


def _on_surface(job: Job, plane: MetricPoints, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The heights of the cells at (x, y) metres; NaN off the surface."""
    source, nodata = job.inputs.raster("SURFACE"), job.settings.optional_number("DEM_NODATA")
    heights = surface_heights(source, x / plane.unit, y / plane.unit, plane.wkt, nodata, job.log)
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
