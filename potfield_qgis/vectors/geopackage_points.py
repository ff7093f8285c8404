"""Reads and writes a GeoPackage's points as arrays, through SQLite.

QGIS's features would make either several times as slow.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core.errors import PotfieldError
from ...core.progress import Progress, part
from ...core.text import tr
from ..saving.destinations import Route
from ..saving.outputs import Outputs
from .spatial_index import fill_index
from .sqlite_rows import insert_rows, quoted

_BATCH = 2000
# A GeoPackage geometry with no envelope: its header, then a little-endian WKB point.
_POINT = np.dtype([("start", "S4"), ("srs", "<i4"), ("kind", "S5"), ("x", "<f8"), ("y", "<f8")])

Columns = Sequence[np.ndarray]


class PointBatch(NamedTuple):
    """Some points: their features' ids, rows of x and y, and the cells of each field."""

    ids: np.ndarray
    places: np.ndarray
    cells: Sequence[Sequence[object]]


def can_fill(outputs: Outputs, name: str) -> bool:
    """Whether a sink is a new GeoPackage layer, whose spatial index Python's SQLite can keep up."""
    destination = outputs.destination(name)
    if destination.route not in (Route.FILE, Route.TABLE) or destination.append is not None:
        return False
    with closing(sqlite3.connect(":memory:")) as database:
        options = {row[0] for row in database.execute("PRAGMA compile_options")}
    return outputs.path(name).suffix.lower() == ".gpkg" and "ENABLE_RTREE" in options


def fill_points(
    path: Path, x: np.ndarray, y: np.ndarray, batches: Iterable[Columns], progress: Progress
) -> None:
    """Add points to the only layer of a staged file. Each batch has the fields of the next rows."""
    try:
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA journal_mode = OFF")  # a failed run's file is thrown away
            database.execute("PRAGMA cache_size = -65536")
            _fill(database, x, y, batches, progress)
            database.commit()
    except sqlite3.Error as problem:
        raise PotfieldError(
            tr("{file} cannot be written ({reason}); free some space or choose another place.")
            .format(file=path.name, reason=problem)
        ) from problem  # fmt: skip


def _fill(
    database: sqlite3.Connection,
    x: np.ndarray,
    y: np.ndarray,
    batches: Iterable[Columns],
    progress: Progress,
) -> None:
    run = database.execute
    table, geometry, srs = run(
        "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
    ).fetchone()
    # The triggers call functions that only GDAL has, so their work is done here instead.
    triggers = run(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    for name, _ in triggers:
        run(f"DROP TRIGGER {quoted(name)}")
    tables = {row[0] for row in run("SELECT name FROM sqlite_master")}
    index = f"rtree_{table}_{geometry}"
    done = 0
    for columns in batches:
        rows = slice(done, done + len(columns[0]))
        points = np.empty(len(x[rows]), _POINT)
        points[:] = b"GP\0\1", srs, b"\1\1\0\0\0", 0, 0
        points["x"], points["y"] = x[rows], y[rows]
        ids, blobs = np.arange(rows.start, rows.stop) + 1, points.view(f"V{_POINT.itemsize}")
        share = part(progress, 0.7 * rows.start / len(x), 0.7 * rows.stop / len(x))
        insert_rows(database, table, [ids, blobs, *columns], share)
        done = rows.stop
    if index in tables:
        fill_index(database, index, x, y, part(progress, 0.7, 1))
    for _, definition in triggers:
        run(definition)
    extent = [float(limit) for limit in (x.min(), y.min(), x.max(), y.max())]
    run("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
    if "gpkg_ogr_contents" in tables:
        run("UPDATE gpkg_ogr_contents SET feature_count = ?", [len(x)])


def read_points(file: Path, table: str, fields: Sequence[str]) -> Iterator[PointBatch]:
    """A table's rows. They stop short if it holds anything but plain points, or cannot be read."""
    try:
        with closing(sqlite3.connect(f"{file.absolute().as_uri()}?mode=ro", uri=True)) as database:
            listing = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
            geometry = dict(listing).get(table)
            if geometry is None:
                return
            columns = ", ".join(map(quoted, (geometry, *fields)))
            cursor = database.execute(f"SELECT rowid, {columns} FROM {quoted(table)}")  # nosec B608
            while batch := cursor.fetchmany(_BATCH):
                ids, blobs, *cells = zip(*batch)
                places = _places(blobs)
                if places is None or ids[0] is None:  # a view has no rowid
                    return
                yield PointBatch(np.array(ids), places, cells)
    except sqlite3.Error:
        return


def _places(blobs: Sequence[bytes]) -> np.ndarray | None:
    """X and y from little-endian GeoPackage points without envelopes."""
    if None in blobs or len(set(map(len, blobs))) != 1 or len(blobs[0]) < 29:
        return None
    layout = {
        "names": ["flags", "order", "kind", "xy"],
        "formats": ["u1", "u1", "<u4", "(2,)<f8"],
        "offsets": [3, 8, 9, 13],
        "itemsize": len(blobs[0]),
    }
    points = np.frombuffer(b"".join(blobs), np.dtype(layout))  # type: ignore[call-overload]
    is_plain = (points["flags"] <= 1) & (points["order"] == 1) & (points["kind"] % 1000 == 1)
    return points["xy"] if is_plain.all() else None
