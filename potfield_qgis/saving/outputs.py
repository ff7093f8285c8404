"""The one way out for a run's results: reserved before the work, and committed after it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
)

from ...core import PotfieldError, part
from ..common import Log
from ..formats.exports.raster import driver_for
from ..parameters.settings import Settings
from ..provenance import Provenance
from ..storage import sidecars
from ..storage.stores import Store, exists, is_virtual
from . import loading, overwriting
from .databases import StagedTable, copy_tables
from .destinations import Destination, Route, read_destination
from .staging import Staging


class Outputs:
    """The destination parameters of one run. Writers write to `path`, never to the real file."""

    def __init__(self, settings: Settings, inputs: Sequence[Store], log: Log) -> None:
        self.settings, self.log, self._inputs = settings, log, inputs
        self.results: dict[str, Any] = {}
        self._staging = Staging(inputs, log)
        self._destinations: dict[str, Destination] = {}
        self._paths: dict[str, Path] = {}
        self._styled: dict[Path, Path] = {}

    @property
    def folder(self) -> Path:
        """The first output's folder, or the system's temporary one."""
        return self._staging.folder

    @property
    def count(self) -> int:
        return len(self._paths)

    def reserve(self) -> None:
        """Refuse unusable outputs before any work is done."""
        for definition in self.settings.algorithm.destinationParameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not self.wants(name):
                continue
            destination = read_destination(self.settings, name, kind)
            if kind == "rasterDestination":
                driver_for(destination.file)
            self._refuse_clashes(destination)
            self._destinations[name] = destination
            if destination.route in (Route.FILE, Route.TABLE):
                self._paths[name] = self._stage(destination)

    def wants(self, name: str) -> bool:
        given = self.settings.given(name)
        if isinstance(given, QgsProcessingOutputLayerDefinition):  # as a batch's blank cell is
            flags = self.settings.algorithm.parameterDefinition(name).flags()
            if flags & QgsProcessingParameterDefinition.Flag.FlagOptional:
                return bool(given.sink.value(self.settings.context.expressionContext())[0])
        return self.settings.is_set(name)

    def wanted_maps(self, names: Collection[str]) -> list[str]:
        """Those of some optional outputs that were asked for, which must be at least one."""
        wanted = [name for name in names if self.wants(name)]
        if not wanted:
            raise PotfieldError(
                "No map was asked for; give an output for one of {names}.", names=", ".join(names)
            )
        return wanted

    def destination(self, name: str) -> Destination:
        """Where an output that was asked for ends up."""
        return self._destinations[name]

    def path(self, name: str) -> Path:
        """The path to write an output to for now. Asking for it adds the output to the results."""
        self.results[name] = self._destinations[name].result
        return self._paths[name]

    def optional_path(self, name: str, extensions: Sequence[str]) -> Path | None:
        """`checked_path`, or None if the output was not asked for."""
        return self.checked_path(name, extensions) if self.wants(name) else None

    def checked_path(self, name: str, extensions: Sequence[str]) -> Path:
        """`path` for a file with one of these extensions."""
        path = self.path(name)
        if path.suffix[1:].lower() not in extensions:
            raise PotfieldError(
                "{file} is not of a kind that can be written; end its name in {formats}.",
                file=path.name,
                formats=", ".join(f".{one}" for one in extensions),
            )
        return path

    def style_path(self, name: str, *, is_raster: bool) -> Path:
        """The path to write a layer's style to, such that no other layer loses its own."""
        target, staged = self._destinations[name].file, self._paths[name]
        usual = target.with_suffix(".qml")
        owner = self._styled.get(usual)
        if owner is None and not is_virtual(target):
            owner = sidecars.style_owner(target, is_raster=is_raster)
        if owner is None and sidecars.style_file(target) == usual:
            self._styled[usual] = target
            return staged.with_suffix(".qml")
        second = sidecars.second_style_file(staged)
        self.log.warn(
            "QGIS keeps one style for all files of one name, and {usual} is not this one's. The "
            "style of {file} is saved as {style}; load it by hand, or rename the output.",
            usual=usual.name,
            file=target.name,
            style=second.name,
        )
        return second

    def write_later(self, write: Callable[[], None]) -> None:
        """Put off a write to a database until all else has succeeded."""
        self._staging.write_later(write)

    def style_on_loading(
        self,
        name: str,
        title: str,
        style: Callable[[QgsMapLayer], object] | None = None,
        record: Provenance | None = None,
    ) -> None:
        """If QGIS is going to load an output, name its layer and call `style` with it."""
        context, store = self.settings.context, self._destinations[name].store
        is_chosen = store.file is not None and not loading.is_temporary(str(store.file), context)
        own_name = store.table or (self._destinations[name].layer_name if is_chosen else "")
        result = loading.Result(title, record or Provenance(), own_name, style)
        loading.style_on_loading(context, self.results[name], result)

    def commit(self) -> None:
        """Put all outputs in place, or none."""
        tables: dict[Path, list[StagedTable]] = {}
        for name, staged in self._paths.items():
            if name not in self.results:
                continue
            destination = self._destinations[name]
            file, append = destination.file, destination.append is not None
            if destination.route is Route.TABLE and (exists(file) or file in tables):
                table = StagedTable(staged, destination.store.table, append)
                tables.setdefault(file, []).append(table)
            else:
                tables[file] = []
                self._staging.move_later(staged, file)
        for file in filter(tables.get, tables):
            self.write_later(
                partial(copy_tables, tables[file], file, part(self.log.progress, 0, 0))
            )
        self._staging.commit()

    def close(self) -> None:
        """Remove whatever was not committed."""
        self._staging.close()

    def _refuse_clashes(self, destination: Destination) -> None:
        store = destination.store
        if destination.append is None:
            overwriting.refuse_input(store, self._inputs)
        if any(store.overlaps(other.store) for other in self._destinations.values()):
            raise PotfieldError(
                "Two outputs are both {file}; give each its own file.",
                file=destination.result or store.table,
            )

    def _stage(self, destination: Destination) -> Path:
        overwriting.refuse_unwritable(destination.file)
        if destination.route is Route.FILE:
            overwriting.refuse_open_file(destination.file)
            overwriting.refuse_taken_data_file(destination.file)
            overwriting.refuse_shared_file(destination.file, destination.layer_name)
        return self._staging.path_beside(destination.file)
