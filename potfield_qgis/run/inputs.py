"""A run's input layers, described on the main thread so that a task need not touch them."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsRasterLayer,
)

from ...core.errors import PotfieldError
from ...core.text import tr
from ..formats.grids.geosoft import is_geosoft_grid
from ..rasters.source import RasterSource, source_files
from ..saving.stores import Store, store_of
from ..vectors.reader import VectorSource
from .settings import Settings

_FILES_WITH_PARTS = (".vrt", ".ers", ".bil")
_FILES = QgsProcessing.SourceType.TypeFile


class Inputs:
    """The sources of the layer parameters."""

    def __init__(self, settings: Settings) -> None:
        self._given = settings.parameters
        self._rasters: dict[str, list[RasterSource]] = {}
        self._vectors: dict[str, VectorSource] = {}
        #: The files and tables that are read, and that no output may replace.
        self.stores: list[Store] = []
        for definition in settings.algorithm.parameterDefinitions():
            self._describe(settings, definition.name(), definition.type())

    def raster(self, name: str) -> RasterSource:
        """A raster parameter's layer, to read with `read_raster`."""
        if not self._rasters.get(name):
            raise PotfieldError(
                tr("{input} cannot be opened as a raster; check its path and format.").format(
                    input=self._given.get(name) or name
                )
            )
        return self._rasters[name][0]

    def rasters(self, name: str) -> list[RasterSource]:
        """The layers of a parameter that takes several. All must have opened."""
        given, sources = self._given.get(name), self._rasters.get(name, [])
        if len(sources) < max(1, len(given) if isinstance(given, list) else 1):
            raise PotfieldError(
                tr("A grid is missing or cannot be opened as a raster; check each one's path.")
            )
        return sources

    def first_raster(self) -> RasterSource | None:
        """That of INPUT, if it is a raster or several."""
        return next(iter(self._rasters.get("INPUT", [])), None)

    def vector(self, name: str) -> VectorSource:
        """A feature source parameter's features."""
        if name not in self._vectors:
            raise PotfieldError(
                tr("{input} cannot be opened as a vector layer; check its path and format.").format(
                    input=self._given.get(name) or name
                )
            )
        return self._vectors[name]

    def _describe(self, settings: Settings, name: str, kind: str) -> None:
        algorithm, arguments = settings.algorithm, (settings.parameters, name, settings.context)
        layers: list[QgsMapLayer | None] = []
        if kind == "raster":
            layers = [algorithm.parameterAsRasterLayer(*arguments)]
        elif kind == "multilayer" and algorithm.parameterDefinition(name).layerType() == _FILES:
            self._protect(settings.files(name))
        elif kind == "multilayer":
            layers = algorithm.parameterAsLayerList(*arguments)
        elif kind in ("source", "vector"):
            given = settings.parameters.get(name)
            if isinstance(given, QgsProcessingFeatureSourceDefinition):  # such as a selection
                given = given.source
            layers = [algorithm.parameterAsVectorLayer({name: given}, name, settings.context)]
        elif kind == "file" and settings.is_set(name):
            path = settings.file(name)
            has_parts = path.suffix.lower() in _FILES_WITH_PARTS
            parts = source_files(RasterSource(str(path))) if has_parts else []
            self._protect([path, *parts])
        if kind == "source" and (features := algorithm.parameterAsSource(*arguments)) is not None:
            self._vectors[name] = VectorSource(features, layers[0], settings.parameters.get(name))
        for layer in (layer for layer in layers if layer is not None):
            self.stores.append(store_of(layer))
            if isinstance(layer, QgsRasterLayer) and layer.isValid():
                source = RasterSource.of(layer)
                self._rasters.setdefault(name, []).append(source)
                self._protect(source_files(source))

    def _protect(self, files: list[Path]) -> None:
        self.stores += [Store(file) for file in files]


def unopened_grid(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> str:
    """What to do about a file that is given as a grid, and that QGIS would only call missing."""
    rasters = QgsProcessing.SourceType.TypeRaster
    for definition in algorithm.parameterDefinitions():
        kind, given = definition.type(), parameters.get(definition.name())
        if kind != "raster" and not (kind == "multilayer" and definition.layerType() == rasters):
            continue
        for value in given if isinstance(given, list) else [given]:
            if isinstance(value, QgsProperty):
                value = value.valueAsString(context.expressionContext())[0]
            if isinstance(value, QgsMapLayer) and not value.isValid():
                value = value.source()
            if isinstance(value, (str, Path)) and (refusal := _unopened_file(str(value))):
                return refusal
    return ""


def _unopened_file(path: str) -> str:
    if is_geosoft_grid(path):
        message = tr(
            "{file} is a Geosoft grid, which QGIS cannot open; convert it with Import "
            "grid (importgrid) and use the result."
        )
    elif os.path.isfile(path) and not QgsRasterLayer.isValidRasterFileName(path):
        message = tr(
            "QGIS cannot open {file} as a grid; give it to Import grid (importgrid), which reads "
            "more formats, and use the result."
        )
    else:
        return ""
    return message.format(file=Path(path).name)
