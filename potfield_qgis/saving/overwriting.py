"""What must not be lost when an output takes the place of a file."""

import os
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from ...core import PotfieldError, tr
from ..storage.stores import Store, is_database, layer_names

_LOCK_SECONDS = 1.0  # to wait for another program
_WORKBOOKS = (".xlsx", ".ods")
_SHEET_NAME_LENGTH = 31
_SIMPLIFIED = str.maketrans("'-#", "___")
_BOOKKEEPING = (
    "gpkg_",
    "gpkgext_",
    "rtree_",
    "sqlite_",
    "ogr_empty_table",
    "geometry_columns",
    "spatial_ref_sys",
)


def refuse_input(target: Store, inputs: Iterable[Store]) -> None:
    """Refuse to replace a file or a table that the run reads."""
    if any(target.overlaps(store) for store in inputs):
        name = "|layername=".join(str(part) for part in (target.file, target.table) if part)
        raise PotfieldError(
            "The output {file} is also an input; choose another name for it.", file=name
        )


def refuse_unwritable(file: Path) -> None:
    """Refuse a folder, and a file that is read-only."""
    if file.is_dir():
        raise unwritable(file, tr("it is a folder"))
    if file.exists() and not os.access(file, os.W_OK):
        raise unwritable(file, tr("it is read-only"))


def refuse_open_file(file: Path) -> None:
    """Refuse a file that cannot be replaced while it is open, as on Windows."""
    try:
        if file.is_file():
            os.rename(file, file)  # changes nothing, but is denied where a real move would be
    except OSError as problem:
        raise PotfieldError(
            "{file} is open in QGIS or in another program, and cannot be replaced; remove its "
            "layer from the project or close it, or choose another name.",
            file=file,
        ) from problem


def refuse_taken_data_file(file: Path) -> None:
    """Refuse an ERS grid whose values would take the place of something else."""
    data = file.with_suffix("")
    if file.suffix.lower() == ".ers" and data.exists() and not (file.exists() and data.is_file()):
        raise PotfieldError(
            "{file} would keep its values in {data}, and that name is taken; choose another.",
            file=file.name,
            data=data,
        )


def refuse_shared_file(file: Path, layer: str) -> None:
    """Refuse to replace a database or a workbook that holds anything but `layer`."""
    if is_database(file) and file.is_file():
        contents = _database_tables(file)
    elif is_database(file) or file.suffix.lower() in _WORKBOOKS:
        contents = layer_names(file)
    else:
        return
    # GDAL shortens a sheet's name, and simplifies that of an SQLite table.
    own = layer.casefold()
    spellings = own, own[:_SHEET_NAME_LENGTH], own.translate(_SIMPLIFIED)
    others = [name for name in contents if name.casefold() not in spellings]
    if others:
        names = [tr("a QGIS project") if name == "qgis_projects" else name for name in others]
        raise PotfieldError(
            "{file} holds other work ({names}) that would be lost; choose a new file.",
            file=file,
            names=", ".join(names[:3]),
        )


def unwritable(file: Path, reason: object) -> PotfieldError:
    """The error for a file that the system will not write."""
    return PotfieldError(
        "{file} cannot be written ({reason}); choose another place, free some space, or close the "
        "program that has it open.",
        file=file,
        reason=getattr(reason, "strerror", None) or reason,
    )


def _database_tables(file: Path) -> list[str]:
    """All tables and views, since a stored project is not listed among the layers."""
    try:
        # By its path, since SQLite refuses the URI of a network share.
        with closing(sqlite3.connect(file, timeout=_LOCK_SECONDS)) as database:
            rows = database.execute(
                "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"
            )
            return [name for (name,) in rows if not name.startswith(_BOOKKEEPING)]
    except sqlite3.OperationalError as problem:  # locked or unreadable, so it may hold anything
        raise unwritable(file, problem) from problem
    except sqlite3.DatabaseError:
        return []
