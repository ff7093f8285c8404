"""The dialog's box for a field of a layer, or for a column of a survey file.

QGIS's own box lists only what QGIS can open, and takes no typing. In 3.22 it also crashes on a
file that QGIS cannot open.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterField,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui
from qgis.PyQt.QtWidgets import QComboBox

from ..formats.tables.opening import column_names
from ..run.inputs import survey_file


class ColumnBox(QgsAbstractProcessingParameterWidgetWrapper):
    """Processing makes it from a parameter's metadata, with the dialog and a batch's cell."""

    def __new__(cls, parameter: QgsProcessingParameterField, dialog: Any, *cell: int) -> Any:
        if type(dialog).__name__ == "ModelerParametersDialog":  # whose own box takes typing
            return QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        return super().__new__(cls)

    def __init__(self, parameter: QgsProcessingParameterField, dialog: Any, *cell: int) -> None:
        super().__init__(parameter)

    def createWidget(self) -> QComboBox:
        box = QComboBox()
        box.setEditable(True)
        box.setToolTip(self.parameterDefinition().toolTip())
        box.currentTextChanged.connect(self._tell_of_change)
        return box

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        text = QgsProcessingParameters.parameterAsString(self.parameterDefinition(), value, context)
        self.wrappedWidget().setCurrentText(text)

    def widgetValue(self) -> str | None:
        return self.wrappedWidget().currentText() or None

    def postInitialize(self, wrappers: list[Any]) -> None:
        super().postInitialize(wrappers)
        parent = self.parameterDefinition().parentLayerParameterName()
        for source in wrappers:
            if source.parameterDefinition().name() == parent:
                self._list(source)
                source.widgetValueHasChanged.connect(self._list)

    def _tell_of_change(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def _list(self, source: QgsAbstractProcessingParameterWidgetWrapper) -> None:
        box, names = self.wrappedWidget(), self._names(source)
        chosen = box.currentText()
        box.clear()
        box.addItems(["", *names])
        box.setCurrentText(chosen if chosen in names or not names else "")

    def _names(self, source: QgsAbstractProcessingParameterWidgetWrapper) -> list[str]:
        context, given = QgsProcessingContext(), source.parameterValue()
        context.setProject(QgsProject.instance())
        if path := survey_file(given, context):
            return column_names(path)
        if isinstance(given, QgsProcessingFeatureSourceDefinition):  # such as a selection
            given = given.source
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            source.parameterDefinition(), given, context
        )
        numeric = QgsProcessingParameterField.DataType.Numeric
        takes_text = self.parameterDefinition().dataType() != numeric
        fields = [] if layer is None else layer.fields()
        return [field.name() for field in fields if takes_text or field.isNumeric()]
