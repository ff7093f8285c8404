"""A raster of heights, read at points or, as the bed of ice or a lake, onto a DEM's cells."""

from __future__ import annotations

from contextlib import closing

import numpy as np

from ...core.gravity.dem import Dem, sample_centres
from ..common import Log, small_gdal_cache
from .dem import DemLayer
from .source import RasterSource

_BATCH = 200_000


def surface_heights(
    source: RasterSource,
    x: np.ndarray,
    y: np.ndarray,
    wkt: str,
    nodata: float | None,
    log: Log,
    *,
    keep_all: bool,
) -> np.ndarray:
    """Metres above sea level at points in the CRS `wkt`; NaN where the raster has none."""
    heights = np.empty(len(x))
    layer = DemLayer(
        source, wkt, (x[len(x) // 2], y[len(y) // 2]), log, nodata=nodata, keep_all=keep_all
    )
    with closing(layer), small_gdal_cache():
        for first in range(0, len(x), _BATCH):
            log.progress(0)
            own = slice(first, first + _BATCH)
            heights[own] = layer.dem.heights_at(*layer.locate(x[own], y[own]))
    return heights


def on_cells_of(surface: DemLayer, bed: DemLayer) -> Dem:
    """The bed's heights at the centres of the surface's cells. `bed` is opened for their CRS."""

    def read(rows: range, columns: range, stride: int) -> np.ndarray:
        down, across = np.broadcast_arrays(*sample_centres(rows, columns, stride))
        x, y = surface.where.to_map(across.ravel(), down.ravel())
        return bed.dem.heights_at(*bed.locate(x, y)).reshape(down.shape)

    return Dem(surface.dem.placement, read, fill_voids=False)
