"""Names and styles a result as QGIS loads it; Processing ignores the `.qml` beside the file."""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt import sip

# The context owns each one's C++ half, but the Python half lives only while it is referred to.
_waiting: list[_LayerStyler] = []
_waiting_lock = threading.Lock()  # runs in two tasks may add to it at once


class _LayerStyler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, name: str, style: Callable[[QgsMapLayer], object] | None) -> None:
        super().__init__()
        self._name, self._style = name, style
        self.layer_id = ""

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.setName(self._name)
        if self._style is not None:
            self._style(layer)
        layer.triggerRepaint()
        self.layer_id = layer.id()
        if layer.project() is not None:
            _raise_vectors(layer.project().layerTreeRoot(), context)


def _raise_vectors(tree: QgsLayerTree, context: QgsProcessingContext) -> None:
    """Move a run's lines and points above its grids. QGIS stacks a model's results by path."""
    stylers = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
    loaded = {styler.layer_id for styler in stylers if isinstance(styler, _LayerStyler)}
    top_grid = None
    for node in (node for node in tree.findLayers() if node.layerId() in loaded):
        if not isinstance(node.layer(), QgsVectorLayer):
            top_grid = node if top_grid is None else top_grid
        elif top_grid is not None:
            group = top_grid.parent()
            group.insertChildNode(group.children().index(top_grid), node.clone())
            node.parent().removeChildNode(node)


def style_on_loading(
    context: QgsProcessingContext,
    destination: str,
    name: str,
    style: Callable[[QgsMapLayer], object] | None,
) -> None:
    """If QGIS is going to load `destination`, name the layer and call `style` with it."""
    if not context.willLoadLayerOnCompletion(destination):
        return
    styler = _LayerStyler(name, style)
    with _waiting_lock:
        _waiting[:] = [other for other in _waiting if not sip.isdeleted(other)] + [styler]
    details = context.layerToLoadOnCompletionDetails(destination)
    details.name, details.forceName = name, True
    details.setPostProcessor(styler)


def request_loading(context: QgsProcessingContext, given: object, name: str, result: str) -> None:
    """Have QGIS load the vector output `name` from `result`, if the user asked for that."""
    project = getattr(given, "destinationProject", None)
    if project is not None:
        hint = QgsProcessingUtils.LayerHint.Vector
        context.addLayerToLoadOnCompletion(result, context.LayerDetails(name, project, name, hint))


def cancel_loading(context: QgsProcessingContext, destination: str) -> None:
    """Keep QGIS from looking for a result that will not be written."""
    layers = context.layersToLoadOnCompletion()
    layers.pop(destination, None)
    context.setLayersToLoadOnCompletion(layers)


def is_temporary(destination: str) -> bool:
    """Whether Processing chose the file, and not the user."""
    return Path(QgsProcessingUtils.tempFolder()) in Path(destination).parents
