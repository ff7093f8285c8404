"""The Processing provider. It finds the algorithms in the groups' folders."""

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import qgis.core
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..potfield_qgis.common.optional import optional_part
from ..potfield_qgis.formats.exports.raster import FORMATS
from ..potfield_qgis.run.file_titles import waiting_titles
from .base import ICON, Algorithm, group_names
from .models import MODELS


def algorithm_classes() -> Iterator[type[Algorithm]]:
    """Every class with its own `about`, in a module of a group's folder."""
    for group in group_names():
        for entry in pkgutil.iter_modules([str(Path(__file__).parent / group)]):
            members = {}
            with optional_part():
                members = vars(importlib.import_module(f".{group}.{entry.name}", __package__))
            for member in members.values():
                is_own_class = isinstance(member, type) and member.__module__ == members["__name__"]
                if is_own_class and "about" in vars(member):
                    yield member


def _results_viewer() -> Any:
    from processing.core.ProcessingResults import resultsList

    return resultsList


class PotfieldProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "potfield"

    def name(self) -> str:
        return "Potfield"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        self._add_models()

    def load(self) -> bool:
        # Qt drops the connection with the provider, by when the registry may be gone.
        QgsApplication.processingRegistry().providerAdded.connect(self._on_provider_added)
        if QgsApplication.platform() == "desktop":
            with optional_part():
                _results_viewer().resultAdded.connect(self._title_result)
        return super().load()

    def _title_result(self) -> None:
        entry = _results_viewer().getResults()[-1]
        if entry.filename in waiting_titles:
            entry.name = waiting_titles.pop(entry.filename)
            _results_viewer().resultAdded.emit()  # the panel has drawn the old name

    def _on_provider_added(self, provider: str) -> None:
        if provider == self.id():
            self._add_models()
            self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        """A model looks its steps up in the registry, which a provider joins after loading."""
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model in MODELS:
                with optional_part():
                    self.addAlgorithm(model())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(FORMATS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """What QGIS 4 asks instead. Its pairs are tuples at first, and later have a class."""
        pair = getattr(qgis.core, "QgsProcessingFormatExtensionPair", lambda *both: both)
        return [pair(driver, extension) for extension, driver in FORMATS.items()]
