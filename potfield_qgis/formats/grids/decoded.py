"""Hands a grid that was decoded here to the reader, as a GDAL dataset."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal, gdal_array

from ...run.gdal_calls import opened

#: The most cells that are decoded in memory.
MOST_DECODED_CELLS = 1 << 31


def as_dataset(
    values: np.ndarray,
    origin: tuple[float, float],
    spacing: tuple[float, float],
    *,
    rotation: float = 0.0,
    wkt: str = "",
    unit: str = "",
    name: str = "",
) -> gdal.Dataset:
    """A north-up dataset of `values`, whose first row is the southmost and whose gaps are NaN.

    `origin` is the first node, and the grid is turned about it by `rotation` degrees anticlockwise.
    """
    dataset = opened(gdal_array.OpenArray(values[::-1]))
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    (x, y), (width, height) = origin, spacing
    left, top = -0.5 * width, (len(values) - 0.5) * height
    dataset.SetGeoTransform(
        (
            x + left * cos - top * sin, width * cos, height * sin,
            y + left * sin + top * cos, width * sin, -height * cos,
        )
    )  # fmt: skip
    dataset.SetProjection(wkt)
    dataset.GetRasterBand(1).SetUnitType(unit)
    dataset.GetRasterBand(1).SetDescription(name)
    return dataset
