"""The part of a raster that an extent covers."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCsException

from ...core import Grid, PotfieldError
from ..common import Log
from ..crs.georeference import Georeference
from ..crs.qgis_crs import DrawnExtent, as_qgis_crs
from .raster import Raster


def within_extent(raster: Raster, extent: DrawnExtent | None, log: Log) -> Raster:
    """The cells under an extent, or all if there is none."""
    if extent is None:
        return raster
    where = raster.where
    outside = PotfieldError("The extent lies outside the grid; draw it round an anomaly.")
    try:
        box = extent(as_qgis_crs(where.wkt))
    except QgsCsException:
        raise outside from None
    x, y = np.meshgrid([box.xMinimum(), box.xMaximum()], [box.yMinimum(), box.yMaximum()])
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise outside
    columns, rows = (
        slice(max(0, math.floor(at.min())), min(length, math.ceil(at.max())))
        for at, length in zip(where.to_cells(x, y), where.shape[::-1])
    )
    if rows.stop <= rows.start or columns.stop <= columns.start:
        raise outside
    grid = raster.grid.with_values(raster.grid.values[rows][:, columns])
    west, north = map(float, where.to_map(np.array(columns.start), np.array(rows.start)))
    t = where.transform
    part = Georeference((west, t[1], t[2], north, t[4], t[5]), where.wkt, grid.shape)
    cell = part.cell_at(grid.shape[1] / 2, grid.shape[0] / 2) or raster.grid.cell
    log.info(
        "The extent covers {columns} x {rows} cells.", columns=grid.shape[1], rows=grid.shape[0]
    )
    return replace(raster, grid=Grid(grid.values, cell), where=part)
