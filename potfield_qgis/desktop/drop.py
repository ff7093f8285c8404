"""Opens a Geosoft grid that is dropped on the QGIS window."""

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsCustomDropHandler

from ...core import tr
from ..formats.grids.geosoft import is_geosoft_grid

_SIDECARS = (".xml", ".gi")


class Complaints(QgsProcessingFeedback):
    """Keeps the warnings and errors of a run."""

    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []

    def pushWarning(self, message: str) -> None:
        self.messages.append(message)

    def reportError(self, message: str, fatalError: bool = False) -> None:
        self.messages.append(message)


class GeosoftDropHandler(QgsCustomDropHandler):
    """Imports the grid to a temporary GeoTIFF and adds that. Other files are left to QGIS."""

    def __init__(self, iface: Any, importer: str) -> None:
        super().__init__()
        self._iface, self._importer = iface, importer

    def handleFileDrop(self, file: str) -> bool:
        path = Path(file)
        if path.suffix.lower() in _SIDECARS and _is_grid(path.with_suffix("")):
            return True  # dropped along with its grid; QGIS would call it invalid
        if not _is_grid(path):
            return False
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(self._importer)
        context, feedback = QgsProcessingContext(), Complaints()
        parameters = {"INPUT": file, "OUTPUT": "TEMPORARY_OUTPUT"}
        results, is_done = algorithm.run(parameters, context, feedback)
        bar = self._iface.messageBar()
        for message in feedback.messages:
            (bar.pushWarning if is_done else bar.pushCritical)("Potfield", html.escape(message))
        if is_done:
            QgsProject.instance().addMapLayer(QgsRasterLayer(results["OUTPUT"], path.stem))
            message = tr("{file} is open as a temporary copy; use Import grid to keep one.")
            bar.pushInfo("Potfield", html.escape(message.format(file=path.name)))
        return True


def _is_grid(path: Path) -> bool:
    """No other file is opened, since closing it would end any lock that QGIS holds on it."""
    return path.suffix.lower() == ".grd" and is_geosoft_grid(path)


def add_drop_handler(iface: Any, importer: str) -> Callable[[], object]:
    """Open dropped grids with the algorithm of that id. Returns what undoes it."""
    handler = GeosoftDropHandler(iface, importer)
    iface.registerCustomDropHandler(handler)
    return lambda: iface.unregisterCustomDropHandler(handler)
