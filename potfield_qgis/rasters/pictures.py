"""Writes a grid as a colour picture that keeps its place on the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core import Progress, silent
from ...core.numerics.strips import STRIP_CELLS
from ..common import opened, writing
from ..crs.georeference import Georeference
from ..display.colour_scale import ColourScale


def write_picture(
    path: Path,
    values: np.ndarray,
    light: np.ndarray | None,
    scale: ColourScale,
    where: Georeference,
    progress: Progress = silent,
) -> None:
    """Write an RGBA GeoTIFF of `values`, shaded by `light`, with clear gaps."""

    def paint(rows: slice) -> np.ndarray:
        return scale.paint(values[rows], None if light is None else light[rows])

    write_colours(path, paint, where, progress)


def write_colours(
    path: Path,
    paint: Callable[[slice], np.ndarray],
    where: Georeference,
    progress: Progress = silent,
    *,
    metadata: Mapping[str, str] | None = None,
    band_names: Sequence[str] = (),
) -> None:
    """Write an RGBA GeoTIFF. `paint` gives the four planes of bytes for some of its rows."""
    rows, columns = where.shape
    options = ["PHOTOMETRIC=RGB", "ALPHA=YES", "BIGTIFF=IF_SAFER"]
    with writing(path.name):
        driver = gdal.GetDriverByName("GTiff")
        dataset = opened(driver.Create(str(path), columns, rows, 4, gdal.GDT_Byte, options))
        try:
            dataset.SetGeoTransform(where.transform)
            dataset.SetProjection(where.wkt)
            dataset.SetMetadata(dict(metadata or {}))
            for number, name in enumerate(band_names, 1):
                dataset.GetRasterBand(number).SetDescription(name)
            height = max(1, STRIP_CELLS // columns)
            for top in range(0, rows, height):
                planes = paint(slice(top, top + height))
                dataset.WriteRaster(0, top, columns, planes.shape[1], planes.tobytes())
                dataset.FlushCache()
                progress(min(1, (top + height) / rows))
        finally:
            del dataset  # closes it
