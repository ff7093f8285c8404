"""Copies a GeoPackage's points to another with more fields, several times as fast as QGIS does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..saving.outputs import Outputs
from .geopackage_points import PointBatch, can_fill, fill_points, read_points
from .reader import VectorSource


def places_to_copy(
    outputs: Outputs, name: str, source: VectorSource, ids: np.ndarray
) -> np.ndarray | None:
    """Rows of x and y; None unless just the features `ids` can be copied to the sink `name`."""
    if source.geometry_type != QgsWkbTypes.Type.Point or not can_fill(outputs, name):
        return None
    places, done = np.empty((len(ids), 2)), 0
    for batch in _batches(source, []):
        outputs.log.progress(0)
        rows = slice(done, done + len(batch.ids))
        if not np.array_equal(batch.ids, ids[rows]):
            return None
        places[rows], done = batch.places, rows.stop
    return places if done == len(ids) > 0 and np.isfinite(places).all() else None


def copy_points(
    outputs: Outputs,
    name: str,
    source: VectorSource,
    places: np.ndarray,
    added: np.ndarray,
    progress: Progress,
) -> None:
    """Fill a staged layer that has the source's fields, and one for each column of `added`."""

    def columns() -> Iterator[list[np.ndarray]]:
        done = 0
        own = [field for field in source.fields.names() if field.lower() != "fid"]  # made anew
        for batch in _batches(source, own):
            rows = slice(done, done + len(batch.ids))
            if not np.array_equal(batch.places, places[rows]):
                raise changed_meanwhile()
            yield [*(np.array(cells, object) for cells in batch.cells), *added[rows].T]
            done = rows.stop
        if done < len(places):
            raise changed_meanwhile()

    fill_points(outputs.path(name), places[:, 0], places[:, 1], columns(), progress)


def changed_meanwhile() -> PotfieldError:
    """The error for a layer that does not give the same features twice."""
    return PotfieldError(
        tr(
            "The layer changed while it was read, or its features have no ids of their "
            "own; export it to a GeoPackage and use that."
        )
    )


def _batches(source: VectorSource, fields: Sequence[str]) -> Iterator[PointBatch]:
    if source.table is not None and source.table.file is not None:
        yield from read_points(source.table.file, source.table.table, fields)
