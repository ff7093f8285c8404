"""Reads what was given for an output: a file, a table in a database, or a layer in memory."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
)

from ...core import PotfieldError
from ..parameters.settings import Settings
from ..storage.stores import Store, database_table, exists, is_database, is_virtual, layer_names

# Two letters or more, since one is a Windows drive.
_PROVIDER = re.compile(r"(\w{2,}):(?://)?(.*)", re.DOTALL)


class Route(Enum):
    #: A new layer, which replaces nothing.
    MEMORY = auto()
    #: A whole file is moved over the old one.
    FILE = auto()
    #: One table of a GeoPackage or an SQLite file changes, in one transaction.
    TABLE = auto()
    #: A provider of QGIS writes it, such as PostgreSQL's.
    PROVIDER = auto()


@dataclass(frozen=True)
class Destination:
    route: Route
    #: What the algorithm returns for a file or a table in one.
    result: str = ""
    store: Store = field(default_factory=Store)
    #: What the user chose for a vector file, such as its encoding.
    options: dict[str, Any] = field(default_factory=dict)
    #: How our fields fill those of a layer that is appended to; None to replace it.
    append: QgsRemappingSinkDefinition | None = None

    @property
    def file(self) -> Path:
        """The file of a `Route.FILE` or a `Route.TABLE`."""
        return self.store.file or Path()

    @property
    def layer_name(self) -> str:
        """What the layer is called within its file."""
        return str(self.options.get("layerName") or self.file.stem)


def read_destination(settings: Settings, name: str, kind: str) -> Destination:
    """The destination of the parameter `name`, whose type is `kind`."""
    algorithm, arguments = settings.algorithm, (settings.parameters, name, settings.context)
    if kind == "sink":
        return _vector_destination(settings, name)
    is_layer = kind == "rasterDestination"
    path = (algorithm.parameterAsOutputLayer if is_layer else algorithm.parameterAsFileOutput)(
        *arguments
    )
    return Destination(Route.FILE, path, Store(_absolute(path)))


def _vector_destination(settings: Settings, name: str) -> Destination:
    given, options, append = settings.parameters[name], {}, None
    if isinstance(given, QgsProcessingOutputLayerDefinition):
        append = given.remappingDefinition() if given.useRemapping() else None
        given, options = given.sink, dict(given.createOptions)
    if isinstance(given, QgsProperty):
        given = given.valueAsString(settings.context.expressionContext())[0]
    prefixed = _PROVIDER.fullmatch(str(given))
    provider, address = prefixed.groups() if prefixed else ("", str(given))
    if address == "TEMPORARY_OUTPUT" or provider == "memory":
        return Destination(Route.MEMORY)
    if provider not in ("", "ogr"):
        return Destination(Route.PROVIDER, store=database_table(address), append=append)
    path, table = _path_and_table(address)
    file = _absolute(path)
    if is_database(file) and (table or provider or append is not None):
        table = table or "".join(layer_names(file)[:1] if append is not None else []) or file.stem
        result, options["layerName"] = f"{path}|layername={table}", table
        destination = Destination(Route.TABLE, result, Store(file, table), options)
        has_layer = table.casefold() in map(str.casefold, layer_names(file))
    else:
        options.update({"layerName": table} if table else {})
        result = f"{path}|layername={table}" if table else path
        destination, has_layer = Destination(Route.FILE, result, Store(file), options), exists(file)
    return replace(destination, append=append) if has_layer else destination


def _path_and_table(address: str) -> tuple[str, str]:
    """From `dbname='a.gpkg' table="b"`, from `a.gpkg|layername=b`, or from a plain path."""
    if address.startswith("dbname="):
        uri = QgsDataSourceUri(address)
        path, table = uri.database(), uri.table()
    else:
        path, _, table = address.partition("|layername=")
        table = table.partition("|")[0]
    extension = Path(path).suffix
    if not extension:
        raise PotfieldError("{file} has no extension; add one, such as .gpkg.", file=path)
    is_known = QgsVectorFileWriter.driverForExtension(extension[1:].lower())
    return path if is_known else f"{path}.gpkg", table  # as QGIS's own algorithms do


def _absolute(path: str) -> Path:
    if not is_virtual(Path(path)):
        return Path(os.path.abspath(path))
    if not Path(path).as_posix().startswith("/vsimem/"):
        raise PotfieldError(
            "{file} is not on a disk; write the output to one, and copy it from there.", file=path
        )
    return Path(path)
