"""A survey's file, which gives just what the layer that is imported from it would."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsFields

from ..crs.qgis_crs import as_qgis_crs, defined
from ..formats.numerals import DUMMY_MAGNITUDE
from ..formats.tables.coordinates import Located
from ..formats.tables.opening import survey_name
from ..formats.tables.table import Column
from ..provenance import Provenance
from .point_rows import PointRows
from .reader import cell_text, column_numbers
from .survey_points import column_records
from .writer import make_field


class SurveyFile:
    """Stands in for a `VectorSource` of points."""

    def __init__(self, points: Located) -> None:
        self._points, self.records = points, column_records(points)
        self.name = survey_name(points.table.path)
        self.crs = defined(as_qgis_crs(points.wkt))
        self.fields = QgsFields()
        for column in points.table.columns:
            self.fields.append(make_field(column.name, column.kind))

    def record(self, field: str) -> Provenance:
        """What a column holds."""
        return self.records[self._points.table.column(field).name]

    def first_cells(self, count: int) -> dict[str, list[str]]:
        """Those of each column, as text."""
        columns = self._points.table.columns
        return {c.name: _texts(replace(c, values=c.values[:count])).tolist() for c in columns}

    def rows(self, numbers: Sequence[str], texts: Sequence[str]) -> PointRows:
        """As `read_rows`. The points' ids count from 1."""
        points, column = self._points, self._points.table.column
        return PointRows(
            np.arange(1, len(points.x) + 1),
            points.x,
            points.y,
            {name: _numbers(column(name)) for name in numbers},
            {name: _texts(column(name)) for name in texts},
        )


def _numbers(column: Column) -> np.ndarray:
    if column.kind is not str:
        return column.values
    values = column_numbers(column.name, column.values.tolist())
    return np.where(np.abs(values) < DUMMY_MAGNITUDE, values, np.nan)


def _texts(column: Column) -> np.ndarray:
    """A line's readings follow each other, so each run of one value is put in words once."""
    values = column.values
    starts = np.flatnonzero(np.r_[True, values[1:] != values[:-1]])
    cells = values[starts].tolist()
    if column.kind is int:
        cells = [None if math.isnan(cell) else int(cell) for cell in cells]
    words = np.array([cell_text(cell) for cell in cells], object)
    return np.repeat(words, np.diff(starts, append=len(values)))
