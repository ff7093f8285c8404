"""A CRS as GDAL has it, and points taken from one to another."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from ...core import PotfieldError, tr
from ..common import gdal_errors


def spatial_reference(wkt: str = "") -> osr.SpatialReference:
    """A CRS for GDAL, with easting or longitude first."""
    with gdal_errors(tr("The CRS cannot be read ({reason}); assign another to the layer.")):
        srs = osr.SpatialReference(wkt)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def reproject(
    x: np.ndarray, y: np.ndarray, source: osr.SpatialReference, target: osr.SpatialReference
) -> tuple[np.ndarray, np.ndarray]:
    """Points in another CRS; not finite where it has no place for them."""
    try:
        with gdal_errors("{reason}"):
            points = np.column_stack([x.ravel(), y.ravel()]).tolist()
            moved = np.array(osr.CoordinateTransformation(source, target).TransformPoints(points))
    except PotfieldError:  # GDAL fails the whole call for one point off the globe
        if x.size == 1:
            return np.full(x.shape, np.nan), np.full(x.shape, np.nan)
        pairs = zip(np.array_split(x.ravel(), 2), np.array_split(y.ravel(), 2))
        moved = np.hstack([reproject(a, b, source, target) for a, b in pairs]).T
    return moved[:, 0].reshape(x.shape), moved[:, 1].reshape(x.shape)
