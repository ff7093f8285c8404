"""Names and styles a result as QGIS loads it; Processing ignores the `.qml` beside the file."""

from __future__ import annotations

import threading
from collections.abc import Callable
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..display.history import difference, show_history, stored_record
from ..display.layer_names import name_layer, short_name
from ..provenance import Provenance

# The context owns each one's C++ half, but the Python half lives only while it is referred to.
_waiting: list[_LayerStyler] = []
_waiting_lock = threading.Lock()  # runs in two tasks may add to it at once
_serials = count()


class Result(NamedTuple):
    """What a layer needs as it loads."""

    title: str
    record: Provenance
    #: That of the file or table, if the user chose it. It wins over the title.
    own_name: str
    style: Callable[[QgsMapLayer], object] | None


class _LayerStyler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, result: Result) -> None:
        super().__init__()
        self._result = result
        self.layer_id, self.serial = "", next(_serials)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        title, record, own_name, style = self._result
        if own_name:
            layer.setName(own_name)
        else:
            name_layer(layer, _told_apart(layer, title, record), record)
        show_history(layer, title, record)
        if style is not None:
            style(layer)
        layer.triggerRepaint()
        self.layer_id = layer.id()
        if layer.project() is not None:
            _fold_legend(layer.project().layerTreeRoot().findLayer(layer), context)
            _stack_in_order(layer.project().layerTreeRoot(), context)


def _told_apart(layer: QgsMapLayer, title: str, record: Provenance) -> str:
    """The title; with the setting that differs, or a number, if its name is taken."""
    layers = layer.project().mapLayers().values() if layer.project() else []
    others = {other.name(): other for other in layers if other.id() != layer.id()}
    twin = others.get(short_name(title, record))
    if twin is None:
        return title
    setting = difference(record, stored_record(twin)[1]).replace("(", "").replace(")", "")
    marks = chain([setting] if setting else [], count(2))
    titles = (f"{title} ({mark})" for mark in marks)
    return next(one for one in titles if short_name(one, record) not in others)


def _fold_legend(node: QgsLayerTreeLayer | None, context: QgsProcessingContext) -> None:
    """Open only a lone result's legend; those of several would push their names out of sight."""
    if node is not None:
        node.setExpanded(False)  # after a new style, the panel may differ from the node
        node.setExpanded(len(context.layersToLoadOnCompletion()) == 1)


def _stack_in_order(tree: QgsLayerTree, context: QgsProcessingContext) -> None:
    """Put a run's lines and points above its grids, and each in the order of the work.

    QGIS stacks results by their paths.
    """
    stylers = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
    serials = {one.layer_id: one.serial for one in stylers if isinstance(one, _LayerStyler)}

    def rank(node: QgsLayerTreeLayer) -> tuple[bool, int]:
        return not isinstance(node.layer(), QgsVectorLayer), serials[node.layerId()]

    for done in range(len(serials)):
        rest = [node for node in tree.findLayers() if node.layerId() in serials][done:]
        if rest and (first := min(rest, key=rank)) is not rest[0]:
            group = rest[0].parent()
            group.insertChildNode(group.children().index(rest[0]), first.clone())
            first.parent().removeChildNode(first)


def style_on_loading(context: QgsProcessingContext, destination: str, result: Result) -> None:
    """If QGIS is going to load `destination`, name and style the layer."""
    if not context.willLoadLayerOnCompletion(destination):
        return
    styler = _LayerStyler(result)
    with _waiting_lock:
        _waiting[:] = [other for other in _waiting if not sip.isdeleted(other)] + [styler]
    details = context.layerToLoadOnCompletionDetails(destination)
    details.name, details.forceName = result.own_name or result.title, True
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


def is_temporary(destination: str, context: QgsProcessingContext | None = None) -> bool:
    """Whether Processing chose the file, and not the user."""
    has_own_folder = hasattr(context, "temporaryFolder")  # from QGIS 3.32
    folder = QgsProcessingUtils.tempFolder(*([context] if has_own_folder else []))
    return Path(folder) in Path(destination).parents
