"""The dialog's box for a field of a layer, or for a column of a survey file.

QGIS's own box starts on the first field, lists only what QGIS can open, and takes no typing. In
3.22 it also crashes on a file that QGIS cannot open.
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
from ..provenance import Provenance, from_name
from ..provenance.likely_fields import likely_field
from ..run.inputs import survey_file
from ..storage.field_records import read_records
from ..storage.stores import store_of


class ColumnBox(QgsAbstractProcessingParameterWidgetWrapper):
    """Processing makes it from a parameter's metadata, with the dialog and a batch's cell."""

    def __new__(
        cls, parameter: QgsProcessingParameterField, dialog: Any, *cell: int, role: str = ""
    ) -> Any:
        if type(dialog).__name__ == "ModelerParametersDialog":  # whose own box takes typing
            return QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        return super().__new__(cls)

    def __init__(
        self, parameter: QgsProcessingParameterField, dialog: Any, *cell: int, role: str = ""
    ) -> None:
        super().__init__(parameter)
        self._role, self._is_guessed = role, False

    def createWidget(self) -> QComboBox:
        box = QComboBox()
        box.setEditable(True)
        box.setToolTip(self.parameterDefinition().toolTip())
        box.currentTextChanged.connect(self._tell_of_change)
        return box

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        text = QgsProcessingParameters.parameterAsString(self.parameterDefinition(), value, context)
        self.wrappedWidget().setCurrentText(text)
        self._is_guessed = False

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
        self._is_guessed = False
        self.widgetValueHasChanged.emit(self)

    def _list(self, source: QgsAbstractProcessingParameterWidgetWrapper) -> None:
        box, fields = self.wrappedWidget(), self._fields(source)
        # The user's choice is kept for another layer that has it. A guess is made anew.
        chosen = "" if self._is_guessed else box.currentText()
        is_kept = chosen and (chosen in fields or not fields)
        box.clear()
        box.addItems(["", *fields])
        box.setCurrentText(chosen if is_kept else likely_field(self._role, fields))
        self._is_guessed = not is_kept

    def _fields(self, source: QgsAbstractProcessingParameterWidgetWrapper) -> dict[str, Provenance]:
        context, given = QgsProcessingContext(), source.parameterValue()
        context.setProject(QgsProject.instance())
        if path := survey_file(given, context):
            return {name: from_name(name) for name in column_names(path)}
        if isinstance(given, QgsProcessingFeatureSourceDefinition):  # such as a selection
            given = given.source
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            source.parameterDefinition(), given, context
        )
        if layer is None:
            return {}
        numeric = QgsProcessingParameterField.DataType.Numeric
        takes_text = self.parameterDefinition().dataType() != numeric
        names = [field.name() for field in layer.fields() if takes_text or field.isNumeric()]
        records = read_records(layer, store_of(layer))
        return {name: records.get(name) or from_name(name) for name in names}
