"""Opens a copy of a bundled model in the modeler. QGIS offers that only for the user's own."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...core.text import tr
from .workflow import Workflow


def editable_copy(model: Workflow) -> QgsProcessingModelAlgorithm:
    """A plain model, which is saved among the user's own."""
    copy = QgsProcessingModelAlgorithm()
    copy.loadVariant(model.toVariant())
    copy.setProvider(QgsApplication.processingRegistry().providerById("model"))
    return copy


class _EditCopy:
    """What the toolbox expects of an entry in its context menu."""

    is_separator = False
    name = tr("Edit a Copy in the Modeler…")

    def setData(self, algorithm: Any, toolbox: Any) -> None:
        self._algorithm = algorithm

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon("/processingModel.svg")

    def isEnabled(self) -> bool:
        return isinstance(self._algorithm, Workflow)

    def execute(self) -> None:
        from processing.modeler.EditModelAction import EditModelAction

        self._editor = EditModelAction()  # it refreshes the toolbox when the copy is saved
        self._editor.setData(editable_copy(self._algorithm), None)
        self._editor.execute()


ACTION = _EditCopy()


def _menu() -> list[Any]:
    """The toolbox's actions. Headless, there is no toolbox, and importing it would be slow."""
    if QgsApplication.platform() != "desktop":
        return []
    try:
        from processing.gui.ProviderActions import ProviderContextMenuActions
    except ImportError:
        return []
    return ProviderContextMenuActions.actions


def add_menu_action() -> None:
    """Offer it in the toolbox."""
    _menu().append(ACTION)


def remove_menu_action() -> None:
    """Take it out again."""
    if ACTION in _menu():
        _menu().remove(ACTION)
