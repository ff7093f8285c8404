"""Takes staged tables into a GeoPackage or an SQLite file, in one transaction.

GDAL edits a copy, and SQLite's backup writes that over the file's pages. A transaction through
GDAL is not safe: on a full disk SQLite rolls it back, and GDAL goes on deleting the old table.
Nor can the copy be moved over the file, since QGIS may have its other layers open.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ...core import PotfieldError, Progress, silent, tr
from ..common.gdal_calls import gdal_errors, gdal_progress, opened
from ..storage.stores import is_virtual
from .integrity import check_written

_PAGES_BETWEEN_CHECKS = 4096
_LOCK_SECONDS = 2.0  # to wait for another program
_SQLITE_BUSY, _SQLITE_LOCKED = 5, 6


class StagedTable(NamedTuple):
    """A file whose only table is to replace the table `name`, or to be appended to it."""

    path: Path
    name: str
    append: bool


def layer_options(file: Path) -> list[str]:
    """What a new table needs in order to keep its name and those of its fields."""
    return [] if file.suffix.lower() == ".gpkg" else ["LAUNDER=NO"]


def copy_tables(tables: Sequence[StagedTable], file: Path, progress: Progress) -> None:
    """Write the tables into a database. If that fails or is cancelled, it stays as it was."""
    failure = tr(
        "{file} cannot be changed ({reason}), and is as it was; free some space, save or discard "
        "its edits, or choose another place."
    ).replace("{file}", file.name)
    if is_virtual(file):  # SQLite cannot open it, and it has no disk to fill
        _add_tables(tables, file, failure, silent)
        return
    copy = tables[0].path.with_name(f"copy-{file.name}")
    try:
        with closing(sqlite3.connect(file, timeout=_LOCK_SECONDS)) as database:
            version = database.execute("PRAGMA data_version").fetchall()
            with closing(sqlite3.connect(copy)) as edited:
                _back_up(database, edited, progress)
            _add_tables(tables, copy, failure, progress)
            check_written(copy)
            if database.execute("PRAGMA data_version").fetchall() != version:
                raise sqlite3.OperationalError(tr("another program is writing to it"))
            with closing(sqlite3.connect(copy)) as edited:
                _back_up(edited, database, progress)
    except sqlite3.Error as problem:
        raise PotfieldError(failure.replace("{reason}", str(problem))) from problem


def _add_tables(
    tables: Sequence[StagedTable], file: Path, failure: str, progress: Progress
) -> None:
    for table in tables:
        with gdal_errors(failure), gdal_progress(progress) as callback:
            options = gdal.VectorTranslateOptions(
                accessMode="append" if table.append else "overwrite",
                layerName=table.name,
                layerCreationOptions=[] if table.append else layer_options(file),
                callback=callback,
            )
            edited = gdal.VectorTranslate(file.as_posix(), str(table.path), options=options)
            opened(edited).FlushCache()  # builds the spatial index
            del edited


def _back_up(source: sqlite3.Connection, target: sqlite3.Connection, progress: Progress) -> None:
    def after_step(status: int, remaining: int, total: int) -> None:
        if status in (_SQLITE_BUSY, _SQLITE_LOCKED):  # Python would try again for ever
            raise sqlite3.OperationalError(tr("another program is writing to it"))
        if remaining:  # the last step commits, and is too late to cancel
            progress(0)

    source.backup(target, pages=_PAGES_BETWEEN_CHECKS, progress=after_step)
