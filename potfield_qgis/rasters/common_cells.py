"""Brings several rasters to the cells of the finest, and to the ground that all of them cover."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core import PotfieldError, Progress
from ...core.merging import finest_first
from ...core.numerics.scratch import empty_like
from ...core.numerics.strips import strip_height
from ...core.sampling import values_at
from ..common import Log
from ..crs.qgis_crs import as_qgis_crs
from ..crs.reprojector import Locator
from .raster import Raster


def on_common_cells(
    rasters: Sequence[Raster], shifts: QgsCoordinateTransformContext, log: Log, progress: Progress
) -> list[Raster]:
    """The rasters, interpolated bilinearly where their cells differ, each with the gaps of all."""
    if len({raster.where.is_on_globe for raster in rasters if raster.where.wkt}) > 1:
        raise PotfieldError(
            "Only some of the grids' CRSs are tied to the globe; bring all into the same CRS."
        )
    finest = rasters[finest_first([math.sqrt(raster.grid.cell.area) for raster in rasters])[0]]
    where, (rows, columns) = finest.where, finest.grid.shape
    locators = {
        number: Locator(as_qgis_crs(where.wkt), raster.where, shifts, log)
        for number, raster in enumerate(rasters)
        if raster.where != where
    }
    if locators:
        log.info("The grids are brought to the cells of {name}.", name=finest.name)
    results = [empty_like(finest.grid.values, where.shape) for _ in rasters]
    height = strip_height(where.shape)
    for top in range(0, rows, height):  # on one thread, as a transformation between CRSs must be
        strip = slice(top, top + height)
        known = np.isfinite(finest.grid.values[strip])
        points = np.column_stack(where.points_at(np.argwhere(known) + np.array([top, 0])))
        planes = np.full((len(rasters), len(known), columns), np.nan, np.float32)
        for number, raster in enumerate(rasters):
            if number not in locators:
                planes[number] = raster.grid.values[strip]
            elif len(points):
                planes[number, known] = values_at(raster.grid, locators[number].positions(points))
        planes[:, np.isnan(planes).any(axis=0)] = np.nan
        for result, plane in zip(results, planes):
            result[strip] = plane
        progress(min(1, strip.stop / rows))
    grids = [finest.grid.with_result(result) for result in results]
    if grids[0].gap_count == rows * columns:
        raise PotfieldError(
            "The grids have no ground in common; check each one's CRS and nodata value."
        )
    return [replace(raster, grid=grid, where=where) for raster, grid in zip(rasters, grids)]
