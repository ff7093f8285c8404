"""What a run adds to the Layers panel and the Results Viewer."""

import contextlib
from pathlib import Path

from processing.core.ProcessingResults import resultsList
from qgis.core import QgsProject, QgsRasterLayer
from qgis.utils import iface

from .screen import pause, photograph, wait_until


@contextlib.contextmanager
def watched(picture=""):
    """Yields a dictionary, which gets the new "layers", from the top, and the new "files"."""
    project, seen = QgsProject.instance(), {}
    old_layers, old_files = set(project.mapLayers()), len(resultsList.getResults())
    yield seen
    layers = [
        layer for layer in project.layerTreeRoot().layerOrder() if layer.id() not in old_layers
    ]
    seen["layers"] = [[layer.name(), *_legend(layer)] for layer in layers]
    files = [Path(result.filename) for result in resultsList.getResults()[old_files:]]
    seen["files"] = sorted(file.suffix for file in files if file.stat().st_size)
    if picture and layers:
        canvas = iface.mapCanvas()
        canvas.setExtent(layers[-1].extent())
        canvas.refresh()
        pause(50)
        wait_until(lambda: not canvas.isDrawing())
        photograph(iface.mainWindow(), picture)


def _legend(layer):
    """The kind of renderer, and the labels of its colours."""
    renderer = layer.renderer()
    if isinstance(layer, QgsRasterLayer):
        return renderer.type(), [label for label, _ in renderer.legendSymbologyItems()]
    return renderer.type(), [item.label() for item in renderer.legendSymbolItems()]
