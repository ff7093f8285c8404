"""Where a layer's data are kept, so that an output can be told from an input."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry

from ...core import PotfieldError
from ..common import gdal_errors, opened


@dataclass(frozen=True)
class Store:
    """A file, a table in a file, or a table on a server."""

    file: Path | None = None
    #: Empty for the whole file.
    table: str = ""
    #: A server's host, service, database and schema.
    server: tuple[str, ...] = ()

    def stamp(self) -> list[tuple[int, int]]:
        """The times and sizes of the file and of its parts that an edit would change."""
        if self.file is None:
            return []
        parts = self.file, Path(f"{self.file}-wal"), self.file.with_suffix(".dbf")
        found = [part.stat() for part in parts if part.is_file()]
        return [(one.st_mtime_ns, one.st_size) for one in found if one.st_size]

    def overlaps(self, other: Store) -> bool:
        """Whether replacing one would change the other."""
        tables = {self.table.casefold(), other.table.casefold()}
        if self.file is None or other.file is None:
            return bool(self.server) and self.server == other.server and len(tables) == 1
        return is_same_file(self.file, other.file) and (len(tables) == 1 or "" in tables)


def store_of(layer: QgsMapLayer) -> Store:
    """A layer's file or table. That of a layer in memory overlaps no other."""
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if not parts.get("path"):
        return database_table(layer.source())
    file, table = Path(parts["path"]), str(parts.get("layerName") or "")
    if provider == "ogr" and not table and is_database(file):
        table = "".join(layer_names(file)[int(parts.get("layerId") or 0) :][:1])
    return Store(file, table)


def database_table(address: str) -> Store:
    """The table that a provider's `dbname=… table=…` names."""
    uri = QgsDataSourceUri(address)
    if not uri.table():
        return Store()
    if os.path.isfile(uri.database()):
        return Store(Path(uri.database()), uri.table())
    return Store(None, uri.table(), (uri.host(), uri.service(), uri.database(), uri.schema()))


def is_database(file: Path) -> bool:
    """Whether a file's tables can be changed one by one, in a transaction."""
    return file.suffix.lower() in (".gpkg", ".sqlite", ".db")


def is_virtual(file: Path) -> bool:
    """Whether a path is one of GDAL's own, such as /vsimem/, and so is on no disk."""
    return file.as_posix().startswith(tuple(gdal.GetFileSystemsPrefixes()))


def exists(file: Path) -> bool:
    """Whether there is such a file, on disk or in GDAL's memory."""
    return gdal.VSIStatL(file.as_posix()) is not None if is_virtual(file) else file.is_file()


def is_same_file(one: Path, other: Path) -> bool:
    """Whether two paths lead to one file, through links or another spelling."""
    if os.path.exists(one) and os.path.exists(other):
        return one.samefile(other)
    return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def layer_names(file: Path) -> list[str]:
    """The vector layers or sheets in a file; none if it is missing or cannot be read."""
    try:
        with gdal_errors("{reason}"):
            dataset = opened(gdal.OpenEx(file.as_posix(), gdal.OF_VECTOR))
            return [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]
    except PotfieldError:
        return []
