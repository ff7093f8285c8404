"""The bed of ice or of a lake, taken from its own raster onto a DEM's cells."""

from __future__ import annotations

import numpy as np

from ...core.gravity.dem import Dem, sample_centres
from .dem import DemLayer


def on_cells_of(surface: DemLayer, bed: DemLayer) -> Dem:
    """The bed's heights at the centres of the surface's cells. `bed` is opened for their CRS."""

    def read(rows: range, columns: range, stride: int) -> np.ndarray:
        down, across = np.broadcast_arrays(*sample_centres(rows, columns, stride))
        x, y = surface.where.to_map(across.ravel(), down.ravel())
        return bed.dem.heights_at(*bed.locate(x, y)).reshape(down.shape)

    return Dem(surface.dem.placement, read, fill_voids=False)
