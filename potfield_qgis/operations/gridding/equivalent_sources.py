"""Grids readings at any heights on one level, or on a surface, by equivalent sources."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....core import PotfieldError, rounded, tr
from ....core.equivalent_sources import Cells, fit_sources
from ...common import Log, memory
from ...crs.projecting import MetricPoints
from ...display import raster_styles
from ...provenance import expectations
from ...rasters.raster import GridResult, Product
from ...rasters.source import RasterSource
from ...rasters.surface import surface_heights
from ..surveys.survey import PointInput
from .cells import GriddingOptions, Ties, cell_and_distance, gridded, survey_to_grid
from .line_readings import values_to_grid
from .source_log import report_fit, report_target


@dataclass(frozen=True)
class LevelGridOptions(GriddingOptions):
    """Heights are metres above sea level."""

    height_field: str = ""
    height: float | None = None
    surface: RasterSource | None = None
    clearance: float = 0
    dem_nodata: float | None = None
    depth: float | None = None
    damping: float | None = None
    #: The damping takes up small mis-ties, so ties that agree only add readings.
    ties: Ties = Ties.IF_THEY_AGREE
    keep_all: bool = False


def grid_on_level(points: PointInput, options: LevelGridOptions, log: Log) -> GridResult:
    """The field of sources that are fitted to the readings."""
    _check_choices(options)
    survey = survey_to_grid(points, options, log, 0.15, options.height_field)
    heights, trusted = survey.heights, points.trust_input
    expectations.HARMONIC.check(survey.field, survey.record, log, trusted=trusted)
    plane, record, values = survey.plane, survey.record, values_to_grid(survey, options, log)
    kept = np.isfinite(values)
    cell, distance = cell_and_distance(survey, options, log)
    for_cells = Cells.bytes_needed(plane.x[kept], plane.y[kept], cell) / memory.MEGABYTE
    options.budget.refuse_fine_cells(for_cells)
    cells = Cells.near(plane.x[kept], plane.y[kept], cell, distance)
    x, y = cells.centres()
    if options.surface is None:
        level = _level(options.height, heights[kept], log)
        target = np.full(len(x), level)
    else:
        level, target = None, _on_surface(options.surface, plane, x, y, options, log)

    sources = fit_sources(
        plane.x,
        plane.y,
        heights,
        values,
        lines=survey.lines,
        depth=options.depth,
        damping=options.damping,
        megabytes=options.budget.megabytes - for_cells,
        progress=log.step(0.15, 0.9),
    )
    report_fit(sources, record.unit, log)
    grid = cells.grid(sources.field(x, y, target, log.step(0.9, 0.97)))
    report_target(sources, x, y, target, log)

    raster = gridded(survey, grid, cells.west, cells.north)
    raster = replace(raster, record=replace(raster.record, height=level))
    label = tr("{field} on a surface") if level is None else tr("{field} at {height:g} m")
    label = label.format(field=options.field, height=level)
    figures = {
        name: getattr(sources, name) for name in ("depth", "damping", "misfit", "withheld_error")
    }
    product = Product(label, "{field}", raster_styles.FIELD)
    return raster.result(grid, product, cell_size=cell, height=level, **figures)


def _check_choices(options: LevelGridOptions) -> None:
    if options.field == options.height_field:
        raise PotfieldError(
            "The field to grid is also given as the heights; choose another for one of them."
        )
    if options.surface is not None and options.height is not None:
        raise PotfieldError(
            "Both a height and a surface are given; clear one. To grid above the surface, give "
            "the clearance (CLEARANCE)."
        )
    if options.clearance and options.surface is None:
        raise PotfieldError(
            "A clearance needs a surface; give one (SURFACE), or set the clearance to zero."
        )


def _level(level: float | None, heights: np.ndarray, log: Log) -> float:
    """The grid's height. Unset, it is the lowest that takes no reading downward."""
    if level is None:
        level = float(math.ceil(heights.max()))
        log.info("No height is given, so the grid lies level with the highest reading.")
    log.info(
        "The readings lie from {low} to {high} m, and the grid at {level:g} m.",
        low=rounded(heights.min()),
        high=rounded(heights.max()),
        level=level,
    )
    return level


def _on_surface(
    source: RasterSource,
    plane: MetricPoints,
    x: np.ndarray,
    y: np.ndarray,
    options: LevelGridOptions,
    log: Log,
) -> np.ndarray:
    """The heights of the cells at (x, y) metres; NaN off the surface."""
    x, y, nodata = x / plane.unit, y / plane.unit, options.dem_nodata
    heights = surface_heights(source, x, y, plane.wkt, nodata, log, keep_all=options.keep_all)
    missing = int(np.isnan(heights).sum())
    if missing == len(heights):
        raise PotfieldError(
            "The surface has no heights over the survey; check the CRS of both, or its gaps."
        )
    if missing:
        log.warn(
            "Cells left blank where the surface has no height: {count} of {total}.",
            count=missing,
            total=len(heights),
        )
    return heights + options.clearance
