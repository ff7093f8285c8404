"""Keeps an output from replacing a GeoPackage that holds other work."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ..core.errors import PotfieldError
from ..core.text import tr


def layer_names(path: Path) -> list[str]:
    """The layers in a GeoPackage; none if the file is missing or is something else."""
    try:
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=rw", uri=True)) as database:
            return [row[0] for row in database.execute("SELECT table_name FROM gpkg_contents")]
    except sqlite3.Error:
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
