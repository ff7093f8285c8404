"""A grid's values within polygons."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ...core import Grid, Progress, silent
from ...core.numerics.strips import strip_height
from ..common import gdal_errors, opened

#: An outline and its holes, each a closed ring of (column, row) pairs from the grid's corner.
Polygon = Sequence[np.ndarray]

_STRIP_CELLS = 1 << 22
# Cells. It takes each centre off any border through it, so that two neighbours never both have it.
_NUDGE = 1e-6


def cells_within(
    grid: Grid, polygons: Sequence[Polygon], progress: Progress = silent
) -> np.ndarray:
    """The values of the cells whose centres lie in any of the polygons, gaps left out.

    `progress` is only called with 0.
    """
    found = [np.empty(0, grid.values.dtype)]
    if not polygons:
        return found[0]
    corners, size = np.vstack([polygon[0] for polygon in polygons]), grid.shape[::-1]
    left, top = np.clip(np.floor(corners.min(axis=0)), 0, size).astype(int).tolist()
    right, bottom = np.clip(np.ceil(corners.max(axis=0)), 0, size).astype(int).tolist()
    store, height = _in_memory(polygons), strip_height(grid.shape, _STRIP_CELLS)
    for start in range(top, bottom if left < right else top, height):
        progress(0)
        window = grid.values[start : min(bottom, start + height)][:, left:right]
        inside = np.zeros(window.shape, np.uint8)
        mask = opened(gdal_array.OpenArray(inside))
        mask.SetGeoTransform((left + _NUDGE, 1, 0, start + math.pi * _NUDGE, 0, 1))
        with gdal_errors("{reason}"):  # or it prints that cells have no CRS
            gdal.RasterizeLayer(mask, [1], store.GetLayer(0), burn_values=[1])
        found.append(window[inside.view(bool) & np.isfinite(window)])
    return np.concatenate(found)


def _in_memory(polygons: Sequence[Polygon]) -> gdal.Dataset:
    name = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"
    store = gdal.GetDriverByName(name).Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = store.CreateLayer("polygons")
    for polygon in polygons:
        rings = (struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in polygon)
        wkb = struct.pack("<BII", 1, ogr.wkbPolygon, len(polygon)) + b"".join(rings)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
        layer.CreateFeature(feature)
    return store
