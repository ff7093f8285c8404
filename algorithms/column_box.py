"""The dialog's box for a field of a layer, or for a column of a survey file.

QGIS's own box lists only what QGIS can open, and takes no typing.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterField,
    QgsProcessingParameters,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtWidgets import QComboBox

from ..potfield_qgis.formats.tables.opening import column_names
from ..potfield_qgis.run.inputs import survey_file
from .surveys.survey_files import COLUMN_BOX


class _Box(QgsAbstractProcessingParameterWidgetWrapper):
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


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return COLUMN_BOX

    def createWidgetWrapper(self, parameter: QgsProcessingParameterField, kind: Any) -> _Box:
        return _Box(parameter, kind)

    # The modeler asks these of the parameter's own kind, and not of its box.
    def compatibleParameterTypes(self) -> list[str]:
        return []

    def compatibleOutputTypes(self) -> list[str]:
        return []


def add_column_box() -> Callable[[], object]:
    """Register the box, and return what takes it out again."""
    registry, factory = QgsGui.processingGuiRegistry(), _Factory()
    registry.addParameterWidgetFactory(factory)
    return lambda: registry.removeParameterWidgetFactory(factory)
