"""Keeps an output from replacing a GeoPackage that holds other work."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ...core.errors import PotfieldError
from ...core.text import tr
from .staging import unwritable

_PATIENCE = 1.0  # seconds to wait for another program's lock
_HAS_CONTENTS = "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_contents'"


def layer_names(path: Path) -> list[str]:
    """The layers in a GeoPackage; none if the file is missing or is something else."""
    if not path.is_file():
        return []
    try:
        # By its path, since SQLite refuses the URI of a network share.
        with closing(sqlite3.connect(path, timeout=_PATIENCE)) as database:
            if not database.execute(_HAS_CONTENTS).fetchall():
                return []
            return [row[0] for row in database.execute("SELECT table_name FROM gpkg_contents")]
    except sqlite3.OperationalError as problem:  # locked or unreadable, so it may hold anything
        raise unwritable(path, OSError(0, str(problem))) from problem
    except sqlite3.DatabaseError:
        return []


def refuse_shared_geopackage(target: Path, layer: str) -> None:
    """Refuse to replace a GeoPackage that has any layer but `layer`."""
    others = [name for name in layer_names(target) if name != layer]
    if others:
        raise PotfieldError(
            tr(
                "{file} holds other layers ({layers}) that would be lost; choose a new file."
            ).format(file=target, layers=", ".join(others[:3]))
        )
