"""A run's input layers, described on the main thread so that a task need not touch them."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import PotfieldError, tr
from ..formats.grids.geosoft import is_geosoft_grid
from ..formats.unsupported import is_layer_file
from ..parameters.settings import Settings
from ..rasters.source import RasterSource, source_files
from ..storage.stores import Store, store_of
from ..vectors.reader import VectorSource

#: The key, in a feature source parameter's metadata, that lets it take a survey file too.
TAKES_SURVEY_FILES = "potfield_takes_survey_files"
#: The same for a file parameter that takes a list.
TAKES_A_LIST = "potfield_takes_a_list"
_FILES_WITH_PARTS = (".vrt", ".ers", ".bil")
_FILES = QgsProcessing.SourceType.TypeFile


class Inputs:
    """The sources of the layer parameters."""

    def __init__(self, settings: Settings) -> None:
        self._given = settings.parameters
        self._rasters: dict[str, list[RasterSource]] = {}
        self._vectors: dict[str, VectorSource] = {}
        #: Of the feature source parameters that were given one, in place of a layer.
        self.survey_files: dict[str, Path] = {}
        #: The files and tables that are read, and that no output may replace.
        self.stores: list[Store] = []
        for definition in settings.algorithm.parameterDefinitions():
            name, takes_files = definition.name(), definition.metadata().get(TAKES_SURVEY_FILES)
            if takes_files and (path := survey_file(settings.given(name), settings.context)):
                self.survey_files[name] = path
                self._protect([path])
            else:
                self._describe(settings, name, definition.type())

    def raster(self, name: str) -> RasterSource:
        """A raster parameter's layer, to read with `read_raster`."""
        if not self._rasters.get(name):
            raise PotfieldError(
                "{input} cannot be opened as a raster; check its path and format.",
                input=self._given.get(name) or name,
            )
        return self._rasters[name][0]

    def rasters(self, name: str) -> list[RasterSource]:
        """The layers of a parameter that takes several. All must have opened."""
        given, sources = self._given.get(name), self._rasters.get(name, [])
        if len(sources) < max(1, len(given) if isinstance(given, list) else 1):
            raise PotfieldError(
                "A grid is missing or cannot be opened as a raster; check each one's path."
            )
        return sources

    def first_raster(self) -> RasterSource | None:
        """That of INPUT, if it is a raster or several."""
        return next(iter(self._rasters.get("INPUT", [])), None)

    def vector(self, name: str) -> VectorSource:
        if name not in self._vectors:
            raise PotfieldError(
                "{input} cannot be opened as a vector layer; check its path and format.",
                input=self._given.get(name) or name,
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
            for path in settings.files(name):
                has_parts = path.suffix.lower() in _FILES_WITH_PARTS
                self._protect([path, *(source_files(RasterSource(str(path))) if has_parts else [])])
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


def survey_file(given: object, context: QgsProcessingContext) -> Path | None:
    """The file that a feature source's value names, unless QGIS has a layer with shapes for it."""
    if isinstance(given, QgsProperty):
        given = given.valueAsString(context.expressionContext())[0]
    if not (isinstance(given, str) and os.path.isfile(given)):
        return None
    loaded = QgsProcessingUtils.mapLayerFromString(given, context, False)
    # A regular table may have been opened as a raster.
    if isinstance(loaded, QgsVectorLayer) and loaded.isSpatial():
        return None
    # A layer made of a large table would count its rows, which takes as long as reading them.
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(given)
    if any(part.wkbType() != QgsWkbTypes.Type.NoGeometry for part in parts):
        return None
    with suppress(OSError, PotfieldError):  # the reader will say what is wrong
        if is_layer_file(Path(given)):
            return None
    return Path(given)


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
