"""The row of boxes in which the user chooses a survey, and what to plot of it."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QWidget

from ....core import tr
from ...operations.lines.inspection import InspectionOptions
from ...operations.lines.shown_fields import likely_options, shown_fields


class Choices(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.layers, self.others = QgsMapLayerComboBox(), QgsCheckableComboBox()
        self.field, self.line_field, self.axis = QComboBox(), QComboBox(), QComboBox()
        self.layers.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.layers.setAllowEmptyLayer(True)
        self.layers.setLayer(None)
        self.axis.addItems([tr("Distance"), tr("Time")])
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for label, box, stretch in (
            (tr("Survey"), self.layers, 3),
            (tr("Field"), self.field, 3),
            (tr("Also plot"), self.others, 3),
            (tr("Lines"), self.line_field, 2),
            (tr("Against"), self.axis, 1),
        ):
            # Or a long name would widen the panel.
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.setMinimumContentsLength(6)
            row.addWidget(QLabel(label))
            row.addWidget(box, stretch)
        self._layer_id = ""
        self._names: list[str] = []
        self.layers.layerChanged.connect(self._take_layer)
        QgsProject.instance().layerWillBeRemoved[str].connect(self._drop_layer)
        for box in (self.field, self.line_field, self.axis):
            box.activated.connect(self.changed)
        self.others.checkedItemsChanged.connect(self.changed)

    @property
    def options(self) -> InspectionOptions:
        return InspectionOptions(
            self.field.currentText(),
            self.others.checkedItems(),
            self.line_field.currentData() or "",
            with_times=self.axis.currentIndex() == 1,
        )

    def follow_fields(self) -> None:
        """Offer those that the layer now has."""
        if self.layers.currentLayer().fields().names() != self._names:
            self._list_fields(self.options)

    def _list_fields(self, chosen: InspectionOptions) -> None:
        layer = self.layers.currentLayer()
        self._names = [] if layer is None else layer.fields().names()
        numbers = [] if layer is None else shown_fields(layer.fields())
        self.blockSignals(True)
        for box in (self.field, self.others, self.line_field):
            box.clear()
        self.field.addItems(numbers)
        self.field.setCurrentText(chosen.field)
        self.others.addItems(numbers)
        self.others.setCheckedItems(chosen.others)
        self.line_field.addItem(tr("Automatic"), "")
        for name in self._names:
            self.line_field.addItem(name, name)
        self.line_field.setCurrentIndex(max(0, self.line_field.findData(chosen.line_field)))
        self.blockSignals(False)

    def _drop_layer(self, layer_id: str) -> None:
        """The box may move on to the next layer without a word."""
        if layer_id == self._layer_id:
            self.layers.setLayer(None)
            self._take_layer(None)

    def _take_layer(self, layer: QgsVectorLayer | None) -> None:
        # The box also speaks up when another layer comes or goes.
        last, self._layer_id = self._layer_id, "" if layer is None else layer.id()
        if self._layer_id != last:
            self._list_fields(InspectionOptions("") if layer is None else likely_options(layer))
            self.changed.emit()
