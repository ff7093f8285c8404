"""Reads fields of a point layer into arrays, quickly enough for millions of points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, islice
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ...core import PotfieldError, Progress
from ..formats.numerals import DUMMY_MAGNITUDE, field_numbers
from .geopackage_points import PointBatch, read_points
from .reader import VectorSource, cell_text, column_numbers, field_index, without_shapes

_BATCH = 10_000


@dataclass(frozen=True, eq=False)
class PointRows:
    """A row for each point, in the layer's order. A multipoint has one for each of its parts."""

    #: Of each row's feature.
    ids: np.ndarray
    #: In the layer's CRS; NaN for a feature without a point.
    x: np.ndarray
    y: np.ndarray
    #: Floats by field name, with NaN for NULL, dummies and text that is no number.
    numbers: dict[str, np.ndarray]
    #: Strings by field name, empty for NULL. Dates and times are in ISO form.
    texts: dict[str, np.ndarray]

    def select(self, rows: np.ndarray) -> PointRows:
        """The rows where a mask is true."""
        if rows.all():
            return self
        numbers, texts = (
            {n: c[rows] for n, c in own.items()} for own in (self.numbers, self.texts)
        )
        return PointRows(self.ids[rows], self.x[rows], self.y[rows], numbers, texts)

    def with_only(self, numbers: Sequence[str], texts: Sequence[str]) -> PointRows:
        """The rows with just these fields."""
        own = {name: self.numbers[name] for name in numbers}
        return replace(self, numbers=own, texts={name: self.texts[name] for name in texts})

    def without(self, nodata: float | None) -> PointRows:
        """The rows with NaN for that number."""
        if nodata is None:
            return self
        numbers = {name: np.where(own == nodata, np.nan, own) for name, own in self.numbers.items()}
        return replace(self, numbers=numbers)

    def is_same(self, other: PointRows) -> bool:
        """Whether two readings of the same fields gave the same, in whatever order."""
        mine, theirs = (
            [
                own[np.argsort(one.ids)]
                for own in (one.ids, one.x, one.y, *one.numbers.values(), *one.texts.values())
            ]
            for one in (self, other)
        )
        pairs = zip(mine, theirs)
        return all(np.array_equal(a, b, equal_nan=a.dtype != object) for a, b in pairs)

    def check_single_points(self) -> None:
        """Refuse multipoints, for an algorithm that gives each feature one value."""
        if (self.ids[1:] == self.ids[:-1]).any():
            raise PotfieldError(
                "A reading must be a single point; split the layer with Multipart to Singleparts."
            )


def read_rows(
    source: VectorSource, numbers: Sequence[str], texts: Sequence[str], progress: Progress
) -> PointRows:
    """Every point of a layer, with some fields as numbers and some as text."""
    _check_points(source)
    indices = [field_index(source.fields, name) for name in (*numbers, *texts)]
    is_numeric = [source.fields.at(index).isNumeric() for index in indices]

    def gathered(batches: Iterator[PointBatch]) -> list[np.ndarray]:
        parts, count = [], 0
        for ids, places, cells in batches:
            own_numbers = (
                field_numbers(own) if is_numeric[n] else np.array(own, object)
                for n, own in enumerate(cells[: len(numbers)])
            )
            parts.append([ids, *places.T, *own_numbers, *map(_texts, cells[len(numbers) :])])
            count += len(ids)
            progress(min(1, count / max(1, source.count)))
        return [np.concatenate(column) for column in zip(*parts)] or [np.empty(0)] * (
            3 + len(indices)
        )

    columns = None
    if source.table is not None and source.table.file is not None:
        names = [source.fields.at(index).name() for index in indices]
        columns = gathered(read_points(source.table.file, source.table.table, names))
    if columns is None or len(columns[0]) != source.count:
        columns = gathered(_from_features(source, indices))
    ids, x, y, *fields = columns
    if len(x) and np.isnan(x).all():
        raise without_shapes(source.name)
    for n, name in enumerate(numbers):
        if not is_numeric[n]:  # read whole, since any row may show the decimal mark
            fields[n] = column_numbers(name, fields[n].tolist())
    for column in (x, y, *fields[: len(numbers)]):
        column[np.abs(column) >= DUMMY_MAGNITUDE] = np.nan
    return PointRows(
        ids, x, y, dict(zip(numbers, fields)), dict(zip(texts, fields[len(numbers) :]))
    )


def _check_points(source: VectorSource) -> None:
    is_points = (
        QgsWkbTypes.geometryType(source.geometry_type) == QgsWkbTypes.GeometryType.PointGeometry
        # A table is refused as one when its features are asked for.
        or source.geometry_type in (QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.NoGeometry)
    )
    if not is_points:
        raise PotfieldError(
            "The input is not a layer of points; choose one, or load a text file with Import "
            "survey (importsurvey) first."
        )


def _from_features(source: VectorSource, indices: list[int]) -> Iterator[PointBatch]:
    """The rows of any provider."""

    def rows() -> Iterator[tuple[Any, ...]]:
        for feature in source.features(QgsFeatureRequest().setSubsetOfAttributes(indices)):
            geometry, cells = feature.geometry(), [feature[index] for index in indices]
            try:
                places = [geometry.asPoint()]
            except (TypeError, ValueError):
                is_points = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
                places = list(geometry.vertices()) if is_points else []
            for place in places:
                yield feature.id(), place.x(), place.y(), *cells
            if not places:
                yield feature.id(), math.nan, math.nan, *cells

    remaining = rows()
    while batch := list(islice(remaining, _BATCH)):
        ids, x, y, *cells = zip(*batch)
        yield PointBatch(np.array(ids), np.column_stack([x, y]), cells)


def _texts(cells: Sequence[object]) -> np.ndarray:
    """A line's readings follow each other, and share one string."""
    runs = [(cell_text(cell), len(list(run))) for cell, run in groupby(cells)]
    texts, counts = zip(*runs)
    return np.repeat(np.array(texts, object), counts)
