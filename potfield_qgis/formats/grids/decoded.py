"""Hands a grid that was decoded or placed here to the reader, as a GDAL dataset."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, gdal_array

from ...common import opened

#: The most cells that are decoded in memory.
MOST_DECODED_CELLS = 1 << 31
#: The metadata item of a dataset whose file says that its coordinates are lengths.
STATES_METRES = "COORDINATES_ARE_LENGTHS"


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
    Several bands come as a stack.
    """
    dataset = opened(gdal_array.OpenArray(values[..., ::-1, :]))
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    (x, y), (width, height) = origin, spacing
    left, top = -0.5 * width, (values.shape[-2] - 0.5) * height
    dataset.SetGeoTransform(
        (
            x + left * cos - top * sin, width * cos, height * sin,
            y + left * sin + top * cos, width * sin, -height * cos,
        )
    )  # fmt: skip
    dataset.SetProjection(wkt)
    for number in range(1, dataset.RasterCount + 1):
        dataset.GetRasterBand(number).SetUnitType(unit)
        dataset.GetRasterBand(number).SetDescription(name)
    return dataset


def placed(
    dataset: gdal.Dataset, wkt: str, transform: Sequence[float] | None = None
) -> gdal.Dataset:
    """A view with this CRS and geotransform. Setting them on the dataset would write a file."""
    view = opened(gdal.Translate("", dataset, format="VRT"))
    view.source = dataset  # must outlive the view
    view.SetProjection(wkt)
    if transform:
        view.SetGeoTransform(transform)
    return view
