"""A raster of heights, read at points."""

from __future__ import annotations

from contextlib import closing

import numpy as np

from ..common.gdal_calls import small_gdal_cache
from ..common.log import Log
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
