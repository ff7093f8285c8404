"""A table whose points are the nodes of a regular grid, in any order."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ....core import PotfieldError
from ...common import short_list
from ..tables.axes import length_unit
from ..tables.axis_names import names_coordinates
from ..tables.coordinates import locate
from ..tables.opening import read_table
from ..tables.table import Column, Table
from .decoded import STATES_METRES, as_dataset
from .grid_file import GridFile

_LEAST_FILL = 0.05  # below it, scattered points with rounded coordinates would pass for a grid
_ROUNDING = 0.05  # of a cell


def open_xyz_grid(file: GridFile) -> gdal.Dataset:
    """Put each row's value on its node. Nodes without a row are gaps."""
    path, log, field = file.path, file.log, file.field
    try:
        table = read_table(path, log, budget=file.budget, encoding=file.encoding)
    except PotfieldError as problem:
        if file.start and not _starts_as_table(file.start):  # its last line may be short by right
            raise unknown_format(path) from problem
        raise
    first_two = ("", "") if table.has_header else ("1", "2")
    points = locate(table, log, *first_two, wkt=file.wkt)
    column = points.table.column(field) if field else _value_column(points.table, points.names)
    numbers = column.numbers().astype(np.float32)
    values, origin, spacing = on_nodes(path, points.x, points.y, numbers)
    log.info(
        "Values from the column {name}; nodes without a row: {count}.",
        name=column.name,
        count=values.size - len(points.x),
    )
    dataset = as_dataset(
        values, origin, spacing, wkt=points.wkt, unit=column.unit, name=column.name
    )
    if all(length_unit(points.table.column(name)) for name in points.names):
        dataset.SetMetadataItem(STATES_METRES, "YES")
    return dataset


def _starts_as_table(start: str) -> bool:
    """Whether it names coordinates, or one of them runs on from line to line."""
    rows = [re.split(r"[\s,;|]+", line.strip()) for line in start.splitlines() if line.strip()]
    runs = sum(any(a == b for a, b in zip(above[:4], row)) for above, row in zip(rows, rows[1:]))
    return 2 * runs >= len(rows) or any(map(names_coordinates, rows))


def unknown_format(path: Path) -> PotfieldError:
    """The error for a file that no reader knows, and that may well be whole."""
    return PotfieldError(
        "{file} is in no grid format that Potfield knows. If it has a header file (.ers, .hdr), "
        "keep that beside it; if it is a survey, use Import survey (importsurvey); otherwise "
        "export it again as GeoTIFF.",
        file=path.name,
    )


def on_nodes(
    path: Path, east: np.ndarray, north: np.ndarray, numbers: np.ndarray
) -> tuple[np.ndarray, tuple[float, float], tuple[float, float]]:
    """The values, origin and spacing for `as_dataset`, of points that are a grid's nodes."""
    x, y = _nodes(east), _nodes(north)
    if x is None or y is None or len(east) < _LEAST_FILL * x.nodes * y.nodes:
        raise _irregular(path)
    if len(np.unique(y.indexes * x.nodes + x.indexes)) < len(east):
        raise _irregular(path)
    values = np.full((y.nodes, x.nodes), np.nan, numbers.dtype)
    values[y.indexes, x.indexes] = numbers
    return values, (x.first, y.first), (x.step, y.step)


class _Axis(NamedTuple):
    first: float
    step: float
    nodes: int
    indexes: np.ndarray


def _nodes(places: np.ndarray) -> _Axis | None:
    """The evenly spaced nodes that the places lie on, if they do."""
    distinct, which = np.unique(places, return_inverse=True)
    steps = np.diff(distinct)
    if not (len(steps) and np.isfinite(steps).all()):
        return None
    usual = np.sort(steps)[(len(steps) - 1) // 2]
    indexes = np.concatenate([[0], np.cumsum(np.rint(steps / usual))])
    step = (distinct[-1] - distinct[0]) / indexes[-1]
    is_even = np.abs(distinct - distinct[0] - step * indexes).max() <= _ROUNDING * step
    if not is_even or indexes[-1] * _LEAST_FILL > len(places):
        return None
    return _Axis(distinct[0], step, int(indexes[-1]) + 1, indexes.astype(np.intp)[which])


def _value_column(table: Table, coordinates: tuple[str, str]) -> Column:
    others = [c for c in table.columns if c.kind is not str and c.name not in coordinates]
    if len(others) == 1:
        return others[0]
    if not others:
        raise PotfieldError(
            "{file} has coordinates but no column of values; export it with them.",
            file=table.path.name,
        )
    raise PotfieldError(
        "{file} has several columns of values ({names}); name one as the column (FIELD) in Import "
        "grid, or use Import survey (importsurvey) if these are points.",
        file=table.path.name,
        names=short_list(column.name for column in others),
    )


def _irregular(path: Path) -> PotfieldError:
    return PotfieldError(
        "The points in {file} are not the nodes of a regular grid; load them with Import survey "
        "(importsurvey) and grid them with Grid points (gridpoints).",
        file=path.name,
    )
