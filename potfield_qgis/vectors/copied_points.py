"""Copies a GeoPackage's points to another with more fields, several times as fast as QGIS does."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import PotfieldError, Progress, part
from ..saving.outputs import Outputs
from .geopackage_points import can_fill, filling, for_reading, read_points
from .point_rows import PointRows
from .reader import VectorSource
from .sqlite_rows import as_values, quoted


class PointsToCopy(NamedTuple):
    """A GeoPackage's table, and all its points as they were read."""

    file: Path
    table: str
    rows: PointRows


def points_to_copy(
    outputs: Outputs, name: str, source: VectorSource, rows: PointRows
) -> PointsToCopy | None:
    """None unless the layer, which was read as `rows`, can be copied to the sink `name`."""
    store, is_points = source.table, source.geometry_type == QgsWkbTypes.Type.Point
    if store is None or store.file is None or not is_points or not can_fill(outputs, name):
        return None
    with closing(read_points(store.file, store.table, [])) as batches:
        first = next(batches, None)
    is_plain = first is not None and np.array_equal(first.ids, rows.ids[: len(first.ids)])
    has_places = np.isfinite(rows.x + rows.y).all()
    return PointsToCopy(store.file, store.table, rows) if is_plain and has_places else None


def copy_points(
    path: Path, points: PointsToCopy, fields: Sequence[str], added: np.ndarray, progress: Progress
) -> None:
    """Fill a staged layer that has the points' `fields`, and one for each column of `added`."""
    kept = [f"old.{quoted(field)}" for field in fields if field.lower() != "fid"]  # made anew
    new = [f"new.column{3 + number}" for number in range(added.shape[1])]
    cells = ", ".join(["NULL", "new.column2", *kept, *new])
    ids, x, y = points.rows.ids, points.rows.x, points.rows.y
    with filling(path, x, y, part(progress, 0.7, 1)) as (database, table, shapes):
        database.execute("ATTACH ? AS source", [for_reading(points.file)])
        copied = 0
        for rows, values in as_values([ids, shapes, *added.T], part(progress, 0, 0.7)):
            # A CROSS JOIN keeps the order of the new rows.
            copied += database.execute(
                f"INSERT INTO main.{quoted(table)} SELECT {cells} FROM ({rows}) AS new "  # nosec B608
                f"CROSS JOIN source.{quoted(points.table)} AS old ON old.rowid = new.column1",
                values,
            ).rowcount
        counting = f"SELECT count(*) FROM source.{quoted(points.table)}"  # nosec B608
        if not copied == len(ids) == database.execute(counting).fetchone()[0]:
            raise changed_meanwhile()


def changed_meanwhile() -> PotfieldError:
    """The error for a layer that does not give the same features twice."""
    return PotfieldError(
        "The layer changed while it was read, or its features have no ids of their own; export it "
        "to a GeoPackage and use that."
    )
