"""Reads and writes a GeoPackage's points as arrays, through SQLite.

QGIS's features would make either several times as slow.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core import PotfieldError, Progress, part
from ..saving.destinations import Route
from ..saving.outputs import Outputs
from .spatial_index import fill_index
from .sqlite_rows import insert_rows, quoted

_BATCH = 2000
# A GeoPackage geometry with no envelope: its header, then a little-endian WKB point.
_POINT = np.dtype([("start", "S4"), ("srs", "<i4"), ("kind", "S5"), ("x", "<f8"), ("y", "<f8")])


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
    path: Path, x: np.ndarray, y: np.ndarray, columns: Sequence[np.ndarray], progress: Progress
) -> None:
    """Add points with these fields to the only layer of a staged file."""
    with filling(path, x, y, part(progress, 0.7, 1)) as (database, table, shapes):
        ids = np.arange(len(x)) + 1
        insert_rows(database, table, [ids, shapes, *columns], part(progress, 0, 0.7))


@contextmanager
def filling(
    path: Path, x: np.ndarray, y: np.ndarray, progress: Progress
) -> Iterator[tuple[sqlite3.Connection, str, np.ndarray]]:
    """A staged file, its only layer, and the points as geometries, to be added with ids from 1.

    The layer's index, extent and count are brought up to date afterwards.
    """
    try:
        with closing(sqlite3.connect(path.absolute(), uri=True)) as database:  # for ATTACH
            run = database.execute
            run("PRAGMA main.journal_mode = OFF")  # a failed run's file is thrown away
            run("PRAGMA cache_size = -65536")
            table, geometry, srs = run(
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
            ).fetchone()
            # The triggers call functions that only GDAL has, so their work is done here instead.
            triggers = run(
                "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
                [table],
            ).fetchall()
            for name, _ in triggers:
                run(f"DROP TRIGGER {quoted(name)}")
            yield database, table, _shapes(x, y, srs)
            _describe(database, f"rtree_{table}_{geometry}", x, y, progress)
            for _, definition in triggers:
                run(definition)
            database.commit()
    except sqlite3.Error as problem:
        raise PotfieldError(
            "{file} cannot be written ({reason}); free some space or choose another place.",
            file=path.name,
            reason=problem,
        ) from problem


def _shapes(x: np.ndarray, y: np.ndarray, srs: int) -> np.ndarray:
    points = np.empty(len(x), _POINT)
    points[:] = b"GP\0\1", srs, b"\1\1\0\0\0", 0, 0
    points["x"], points["y"] = x, y
    return points.view(f"V{_POINT.itemsize}")


def _describe(
    database: sqlite3.Connection, index: str, x: np.ndarray, y: np.ndarray, progress: Progress
) -> None:
    run = database.execute
    tables = {row[0] for row in run("SELECT name FROM sqlite_master")}
    if index in tables:
        fill_index(database, index, x, y, progress)
    extent = [float(limit) for limit in (x.min(), y.min(), x.max(), y.max())]
    run("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
    if "gpkg_ogr_contents" in tables:
        run("UPDATE gpkg_ogr_contents SET feature_count = ?", [len(x)])


def for_reading(file: Path) -> str:
    """The URI that opens a database without the right to change it."""
    return f"{file.absolute().as_uri()}?mode=ro"


def read_points(file: Path, table: str, fields: Sequence[str]) -> Generator[PointBatch, None, None]:
    """A table's rows. They stop short if it holds anything but plain points, or cannot be read."""
    try:
        with closing(sqlite3.connect(for_reading(file), uri=True)) as database:
            listing = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
            geometry = dict(listing).get(table)
            if geometry is None:
                return
            columns = ", ".join(map(quoted, (geometry, *fields)))
            cursor = database.execute(f"SELECT rowid, {columns} FROM {quoted(table)}")  # nosec B608
            width = 2 + len(fields)
            # In one flat list, since a batch of rows would keep the garbage collector busy.
            while batch := list(chain.from_iterable(islice(cursor, _BATCH))):
                ids, blobs, *cells = (batch[place::width] for place in range(width))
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
