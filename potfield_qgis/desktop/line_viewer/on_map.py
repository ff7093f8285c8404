"""The plotted line and the cursor on the map, and the tool that picks a line there."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor

_MOST_VERTICES = 500


class OnMap(QObject):
    """Places are given in the layer's CRS."""

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self.tool = canvas, QgsMapToolEmitPoint(canvas)
        self._line, self._marker = QgsRubberBand(canvas), QgsVertexMarker(canvas)
        self._line.setColor(QColor("black"))
        self._line.setSecondaryStrokeColor(QColor("white"))  # so that it shows on any colour
        self._line.setWidth(3)
        self._marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self._marker.setIconSize(12)
        self._marker.setPenWidth(3)
        canvas.destinationCrsChanged.connect(self._draw_line)
        self.clear()

    def show_line(self, layer: QgsVectorLayer, x: np.ndarray, y: np.ndarray) -> None:
        some = np.linspace(0, len(x) - 1, min(len(x), _MOST_VERTICES)).round().astype(int)
        places = map(QgsPointXY, x[some].tolist(), y[some].tolist())
        self._shape, self._crs = QgsGeometry.fromPolylineXY(list(places)), layer.crs()
        self._draw_line()

    def show_marker(self, layer: QgsVectorLayer, x: float, y: float) -> None:
        self._marker.setCenter(self.tool.toMapCoordinates(layer, QgsPointXY(x, y)))
        self._marker.show()

    def hide_marker(self) -> None:
        self._marker.hide()

    def clear(self) -> None:
        self._shape, self._crs = QgsGeometry(), QgsCoordinateReferenceSystem()
        self._draw_line()
        self.hide_marker()

    def set_picking(self, is_on: bool) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self.tool)

    def remove(self) -> None:
        """The canvas would keep all three."""
        self._canvas.destinationCrsChanged.disconnect(self._draw_line)
        self.set_picking(False)
        for part in (self._line, self._marker, self.tool):
            sip.delete(part)

    def _draw_line(self) -> None:
        self._line.setToGeometry(self._shape, self._crs)
