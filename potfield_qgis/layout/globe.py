"""Grids in degrees, whose longitudes come round again and whose cells may overhang the poles."""

import math
from collections.abc import Iterator

import numpy as np

from ..crs.georeference import Georeference
from ..crs.qgis_crs import as_qgis_crs, is_in_degrees
from ..crs.systems import spatial_reference

_SLACK = 0.01  # of a cell
_SPLINE_REACH = 3  # cells

Placed = tuple[np.ndarray, Georeference]


def limits(
    wkt: str, x: np.ndarray, y: np.ndarray, cut_at_date_line: bool
) -> tuple[np.ndarray, np.ndarray]:
    """The limits of a box, cut at the poles and to just under one turn."""
    turn = _turn(wkt)
    widest = turn * (1 - 1e-6)
    middle = 0 if cut_at_date_line and np.ptp(x) >= widest else (x.min() + x.max()) / 2
    reach = min(np.ptp(x), widest) / 2
    return middle + np.array([-reach, reach]), np.clip([y.min(), y.max()], -turn / 4, turn / 4)


def between(values: np.ndarray, where: Georeference, west: float, east: float) -> Iterator[Placed]:
    """A grid wherever it comes between two longitudes. A whole globe is joined without a seam."""
    turn, (left, width, *rest) = _turn(where.wkt), where.transform
    if around := _columns_around(where):
        first, last = sorted(math.floor((x - left) / width) for x in (west, east))
        columns = np.arange(first - _SPLINE_REACH, last + _SPLINE_REACH + 1)
        joined = values.take(columns % around, axis=1)
        yield _placed(joined, (left + columns[0] * width, width, *rest), where)
        return
    x, _ = where.to_map(*np.meshgrid([0, where.shape[1]], [0, where.shape[0]]))
    for turns in range(math.ceil((x.min() - east) / turn), math.ceil((x.max() - west) / turn)):
        yield _placed(values, (left - turns * turn, width, *rest), where)


def within_limits(values: np.ndarray, where: Georeference) -> Placed:
    """Any grid, less a repeated meridian and rows past a pole, which GDAL cannot project."""
    left, width, skew, top, _, height = where.transform
    if skew or not is_in_degrees(as_qgis_crs(where.wkt)):
        return values, where
    first, last = np.sort((np.array([-0.25, 0.25]) * _turn(where.wkt) - top) / height)
    first, last = max(0, math.ceil(first - _SLACK)), max(0, math.floor(last + _SLACK))
    kept = values[first:last, : _columns_around(where) or None]
    transform = left, width, 0, top + first * height, 0, height
    return _placed(kept, transform, where) if kept.size else (values, where)


def _placed(values: np.ndarray, transform: tuple[float, ...], like: Georeference) -> Placed:
    return values, Georeference(transform, like.wkt, (len(values), values.shape[1]))


def _columns_around(where: Georeference) -> int:
    """How many columns go once round the globe; zero if the grid does not close on itself."""
    _, width, skew, *_ = where.transform
    count = 0 if skew or not width else _turn(where.wkt) / abs(width)
    return (
        round(count) if abs(count - round(count)) < _SLACK and round(count) <= where.shape[1] else 0
    )


def _turn(wkt: str) -> float:
    """360°, in the unit of a geographic CRS."""
    return math.tau / spatial_reference(wkt).GetAngularUnits()
