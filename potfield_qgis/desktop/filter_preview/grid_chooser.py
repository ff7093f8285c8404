"""The grid to preview, and the part of it that is in view."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel, QgsProject, QgsRasterLayer, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from ....core import Cell, tr
from ...crs.georeference import Georeference
from ...crs.qgis_crs import wkt_of
from ...operations.grids import GridInput
from ...operations.preview.chain import WHOLE_CELLS
from ...rasters.source import RasterSource


class GridChooser(QWidget):
    #: Another grid, or the same with other values.
    changed = pyqtSignal()

    def __init__(self, first: QgsMapLayer | None) -> None:
        super().__init__()
        self.box = QgsMapLayerComboBox()
        self.box.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.box.setExcludedProviders(["wms", "arcgismapserver"])
        self.box.setAllowEmptyLayer(True)
        self.box.setLayer(first)
        self._ticks = {
            "KEEP_ALL": QCheckBox(tr("Keep cells that look like undeclared nodata (KEEP_ALL)")),
            "TRUST_INPUT": QCheckBox(tr("Go on although the input looks wrong (TRUST_INPUT)")),
        }
        self._watched: set[str] = set()
        self._chosen = self._current_id()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.box)
        for name, tick in self._ticks.items():
            layout.addWidget(tick)
            tick.setObjectName(name)
            tick.hide()
            tick.toggled.connect(self.changed)
        self.box.layerChanged.connect(self._start_anew)
        QgsProject.instance().layersWillBeRemoved.connect(self._note_removal)

    @property
    def layer(self) -> QgsRasterLayer | None:
        layer = self.box.currentLayer()
        return layer if layer is not None and layer.isValid() else None

    def grid(self, layer: QgsRasterLayer) -> GridInput:
        """The band on show of the chosen layer, which is watched from now on."""
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            for signal in (layer.dataChanged, layer.crsChanged, layer.styleChanged):
                signal.connect(self._note_change)
        source, (keep_all, trust) = RasterSource.of(layer), self._ticks.values()
        return GridInput(
            source, source.shown_band, keep_all=keep_all.isChecked(), trust_input=trust.isChecked()
        )

    def offer_cures(self, message: str) -> None:
        """Show each tick that a refusal or a warning names."""
        for name, tick in self._ticks.items():
            if name in message:
                tick.show()

    def _current_id(self) -> str:
        return "" if self.layer is None else self.layer.id()

    def _start_anew(self) -> None:
        if self._chosen == self._current_id():  # only its row has moved
            return
        self._chosen = self._current_id()
        for tick in self._ticks.values():
            tick.setChecked(False)
            tick.hide()
        self.changed.emit()

    def _note_removal(self, ids: list[str]) -> None:
        """The box would go on to another grid, which the chain was not meant for."""
        if self._chosen in ids:
            self.box.setCurrentIndex(0)
            self._start_anew()

    def _note_change(self) -> None:
        if self.sender() is self.layer:
            self.changed.emit()


def lengths_of(layer: QgsRasterLayer) -> tuple[float, float]:
    """The longer side of a cell and of the grid, in metres, without opening its file."""
    box, rows, columns = layer.extent(), layer.height(), layer.width()
    width, height = layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
    transform = box.xMinimum(), width, 0, box.yMaximum(), 0, -height
    where = Georeference(transform, wkt_of(layer.crs()), (rows, columns))
    cell = where.cell_at(columns / 2, rows / 2) or Cell.north_up(1)
    return max(cell.width, cell.height), max(columns * cell.width, rows * cell.height)


def view_of(layer: QgsRasterLayer, canvas: QgsMapCanvas) -> QgsRectangle | None:
    """The map's extent in a large layer's CRS; None for a layer that is previewed whole."""
    if layer.width() * layer.height() <= WHOLE_CELLS:
        return None
    return canvas.mapSettings().outputExtentToLayerExtent(layer, canvas.extent())
