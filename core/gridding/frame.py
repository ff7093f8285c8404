"""Where the nodes of a grid of points lie."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import PotfieldError, rounded

MOST_CELLS = 25_000_000
_LEAST_SIDE = 2
_MARGIN_CELLS = 24  # of data kept beyond an extent: six lines, at the usual cell size


class Extent(NamedTuple):
    """A rectangle in metres."""

    west: float
    south: float
    east: float
    north: float


def frame(x: np.ndarray, y: np.ndarray, size: float) -> tuple[float, float, tuple[int, int]]:
    """The north-west node, and the rows and columns whose cells cover the points."""
    if not (math.isfinite(size) and size > 0):
        raise PotfieldError(
            "The cell size cannot be {value:g}; give a number above zero.", value=size
        )
    width, height = float(np.ptp(x)), float(np.ptp(y))
    facts = {
        "width": rounded(width),
        "height": rounded(height),
        "size": size,
        "most": MOST_CELLS // 10**6,
    }
    if (width / size + 1) * (height / size + 1) > MOST_CELLS:
        raise PotfieldError(
            "The points span {width} x {height} m, which is over {most} million cells of {size:g} "
            "m; use larger cells, or remove points that lie far from the survey.",
            **facts,
        )
    west, east, south, north = (round(v / size) for v in (x.min(), x.max(), y.min(), y.max()))
    if min(east - west, north - south) + 1 < _LEAST_SIDE:
        raise PotfieldError(
            "The points span only {width} x {height} m, too little for cells of {size:g} m; use "
            "smaller cells, or check the layer's CRS.",
            **facts,
        )
    return float(west * size), float(north * size), (north - south + 1, east - west + 1)


def around_extent(
    x: np.ndarray, y: np.ndarray, extent: Extent, cell_size: float, max_distance: float | None
) -> np.ndarray:
    """True for the points that shape a grid within an extent, up to its very border."""
    west, south, east, north = extent

    def within(margin: float) -> np.ndarray:
        return (
            (x > west - margin) & (x < east + margin) & (y > south - margin) & (y < north + margin)
        )

    if not within(0).any():
        raise PotfieldError("No point lies within the extent; draw it over the survey.")
    _extent_frame(extent, cell_size)
    return within(max(_MARGIN_CELLS * cell_size, 5 * (max_distance or 0)))


def cut_to_extent(
    values: np.ndarray, west: float, north: float, cell_size: float, extent: Extent
) -> tuple[np.ndarray, float, float]:
    """The values on the extent's own nodes, with gaps beyond them, and its north-west node."""
    new_west, new_north, (rows, columns) = _extent_frame(extent, cell_size)
    row = np.arange(rows) + round((north - new_north) / cell_size)
    column = np.arange(columns) + round((new_west - west) / cell_size)
    picks = (np.clip(own + 1, 0, size + 1) for own, size in zip((row, column), values.shape))
    return np.pad(values, 1, constant_values=np.nan)[np.ix_(*picks)], new_west, new_north


def _extent_frame(extent: Extent, cell_size: float) -> tuple[float, float, tuple[int, int]]:
    # Drawn in a little, so that another grid's own extent gives that grid's cells.
    inset = np.array([1, -1]) * cell_size / 1000
    x, y = np.reshape(extent, (2, 2)).T + inset
    if cell_size > 0 and not np.ptp(x) * np.ptp(y) <= MOST_CELLS * cell_size**2:
        raise PotfieldError(
            "The extent is over {most} million cells of {size:g} m; use larger cells, or a "
            "smaller extent.",
            most=MOST_CELLS // 10**6,
            size=cell_size,
        )
    return frame(x, y, cell_size)
