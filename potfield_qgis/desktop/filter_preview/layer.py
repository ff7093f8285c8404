"""The layer that shows the preview. Its file is in memory, so no project is saved with it."""

from __future__ import annotations

from collections import deque

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ....core import tr
from ...operations.preview.steps import Picture


class PreviewLayer(QObject):
    """It comes in above all rasters on show, and is not offered among the `grids`."""

    def __init__(self, grids: QgsMapLayerComboBox) -> None:
        super().__init__(grids)
        self._grids, self._project, self._id = grids, QgsProject.instance(), ""
        # The one before the last may still be being drawn.
        self._pictures: deque[Picture] = deque(maxlen=2)
        self._project.layerRemoved.connect(self._note_removal)
        self._project.writeProject.connect(self._leave_out_of_tree)
        self._project.writeMapLayer.connect(self._leave_out)

    def show(self, picture: Picture) -> None:
        layer, name = self._project.mapLayer(self._id), tr("Filter preview")
        if layer is None:
            options = QgsRasterLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsRasterLayer(picture.path, name, "gdal", options)
            self._add(layer)
        elif layer.source() != picture.path:
            layer.setDataSource(picture.path, name, "gdal", QgsDataProvider.ProviderOptions())
        self._pictures.append(picture)
        picture.style(layer)
        layer.triggerRepaint()

    def remove(self) -> None:
        if self._id:
            self._project.removeMapLayer(self._id)

    def _add(self, layer: QgsRasterLayer) -> None:
        self._id, root = layer.id(), self._project.layerTreeRoot()
        self._grids.setExceptedLayerList([layer])
        self._project.addMapLayer(layer, False)
        nodes = [node for node in root.findLayers() if node.isVisible()]
        below = next((one for one in nodes if isinstance(one.layer(), QgsRasterLayer)), None)
        group = root if below is None else below.parent()
        node = group.insertLayer(-1 if below is None else group.children().index(below), layer)
        node.setExpanded(False)

    def _note_removal(self, layer_id: str) -> None:
        if layer_id == self._id:
            self._id = ""
            self._grids.setExceptedLayerList([])

    def _leave_out_of_tree(self, document: QDomDocument) -> None:
        nodes = document.elementsByTagName("layer-tree-layer")
        for node in [nodes.at(number) for number in range(nodes.count())]:
            if self._id and node.toElement().attribute("id") == self._id:
                node.parentNode().removeChild(node)

    def _leave_out(self, layer: QgsMapLayer, element: QDomElement, document: QDomDocument) -> None:
        """QGIS adds the element after this, so it is emptied and given a name that none reads."""
        if layer.id() == self._id:
            element.setTagName("unsaved")
            while element.hasChildNodes():
                element.removeChild(element.firstChild())
