"""Takes staged tables into a GeoPackage or an SQLite file, in one transaction."""

from __future__ import annotations

import sqlite3
import traceback
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..run.gdal_calls import gdal_errors, opened

_ROWS_BETWEEN_CHECKS = 5000
_EXTENTS_AND_COUNTS = (
    (
        "SELECT min_x, min_y, max_x, max_y, last_change, table_name FROM gpkg_contents",
        "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, last_change = ? "
        "WHERE table_name = ?",
    ),
    (
        "SELECT feature_count, table_name FROM gpkg_ogr_contents",
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?",
    ),
)


class StagedTable(NamedTuple):
    """A file whose only table is to replace the table `name`, or to be appended to it."""

    path: Path
    name: str
    append: bool


def layer_options(file: Path) -> list[str]:
    """What a new table needs in order to keep its name and those of its fields."""
    return [] if file.suffix.lower() == ".gpkg" else ["LAUNDER=NO"]


def copy_tables(tables: Sequence[StagedTable], file: Path, progress: Progress) -> None:
    """Write the tables into a database that exists.

    The file is changed in place, since QGIS may have its other layers open. If the copy fails or
    is cancelled, the file stays as it was.
    """
    failure = tr(
        "{file} cannot be changed ({reason}), and is as it was; free some space, save or discard "
        "its edits, or choose another place."
    )
    failure = failure.replace("{file}", file.name)
    with _extents_and_counts_kept(file):
        with gdal_errors(failure):
            database = opened(gdal.OpenEx(file.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE))
        try:
            with gdal_errors(failure):
                _require(database.StartTransaction() == 0)
                for table in tables:
                    _copy_rows(table, database, progress)
            with gdal_errors(failure):
                _require(database.CommitTransaction() == 0)
        except BaseException as problem:
            traceback.clear_frames(problem.__traceback__)  # they would keep the file open
            with suppress(PotfieldError), gdal_errors(""):
                database.RollbackTransaction()
            raise
        finally:
            with suppress(PotfieldError), gdal_errors(""):
                if hasattr(database, "Close"):  # GDAL 3.8 and later
                    database.Close()
                del database


@contextmanager
def _extents_and_counts_kept(file: Path) -> Iterator[None]:
    """Put a GeoPackage's extents and row counts back after a failure.

    On a full disk SQLite rolls back by itself, and GDAL then records those of the lost rows.
    """
    if not file.is_file():
        yield
        return
    saved = []
    with suppress(sqlite3.Error), closing(sqlite3.connect(file)) as database:
        for select, update in _EXTENTS_AND_COUNTS:
            saved.append((select, update, database.execute(select).fetchall()))
    try:
        yield
    except BaseException:
        with suppress(sqlite3.Error), closing(sqlite3.connect(file)) as database, database:
            for select, update, rows in saved:
                database.executemany(update, set(rows) - set(database.execute(select)))
        raise


def _copy_rows(table: StagedTable, database: gdal.Dataset, progress: Progress) -> None:
    """Not by gdal.VectorTranslate, which commits as soon as it has deleted the old table."""
    staged = opened(gdal.OpenEx(str(table.path), gdal.OF_VECTOR))
    try:
        source = staged.GetLayer(0)
        target = database.GetLayerByName(table.name)
        if not table.append:
            target = _replace_by_empty(table, database, source)
        for count, row in enumerate(source):
            if count % _ROWS_BETWEEN_CHECKS == 0:
                progress(0)
            copy = ogr.Feature(target.GetLayerDefn())
            copy.SetFrom(row)
            _require(target.CreateFeature(copy) == 0)
        _require(target.SyncToDisk() == 0)  # builds the spatial index
    finally:
        del staged


def _replace_by_empty(table: StagedTable, database: gdal.Dataset, like: ogr.Layer) -> ogr.Layer:
    names = [database.GetLayer(n).GetName().casefold() for n in range(database.GetLayerCount())]
    if table.name.casefold() in names:
        _require(database.DeleteLayer(names.index(table.name.casefold())) == 0)
    options = [*layer_options(table.path), f"FID={like.GetFIDColumn()}"]
    layer = database.CreateLayer(table.name, like.GetSpatialRef(), like.GetGeomType(), options)
    _require(layer is not None and layer.CreateFields(like.schema) in (0, None))
    layer.SetMetadata(like.GetMetadata())
    return layer


def _require(success: object) -> None:
    if not success:
        raise RuntimeError(gdal.GetLastErrorMsg())
