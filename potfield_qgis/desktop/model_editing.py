"""Opens a copy of a bundled model in the modeler. QGIS offers that only for the user's own."""

from collections.abc import Callable
from typing import Any

from qgis import gui
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...core import tr

_PROVIDER, _ICON = "potfield", "/processingModel.svg"
_TITLE = tr("Edit a Copy in the Modeler…")


def editable_copy(model: QgsProcessingModelAlgorithm) -> QgsProcessingModelAlgorithm:
    """A plain model, which is saved among the user's own."""
    copy = QgsProcessingModelAlgorithm()
    copy.loadVariant(model.toVariant())
    copy.setProvider(QgsApplication.processingRegistry().providerById("model"))
    return copy


def _is_bundled(algorithm: Any) -> bool:
    is_model = isinstance(algorithm, QgsProcessingModelAlgorithm)
    return is_model and algorithm.id().startswith(f"{_PROVIDER}:")


def add_menu_action() -> Callable[[], object]:
    """Offer it in the toolbox's context menu, and return what takes it out again."""
    if hasattr(gui, "QgsProcessingToolboxContextAction"):  # QGIS 4.4 and later
        registry = gui.QgsGui.processingGuiRegistry()
        registry.registerProviderToolboxContextAction(_PROVIDER, _registry_action())
        return lambda: registry.deregisterProviderToolboxContextActions(_PROVIDER)
    from processing.gui.ProviderActions import ProviderContextMenuActions as menu

    actions = [_ProcessingAction()]
    menu.registerProviderContextMenuActions(actions)
    return lambda: menu.deregisterProviderContextMenuActions(actions)


class _ProcessingAction:
    """The entry where the Processing plugin builds the menu, and the modeler is in Python."""

    is_separator = False
    name = _TITLE

    def setData(self, algorithm: Any, toolbox: Any) -> None:
        self._algorithm = algorithm

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon(_ICON)

    def isEnabled(self) -> bool:
        return _is_bundled(self._algorithm)

    def execute(self) -> None:
        from processing.modeler.EditModelAction import EditModelAction

        self._editor = EditModelAction()  # it refreshes the toolbox when the copy is saved
        self._editor.setData(editable_copy(self._algorithm), None)
        self._editor.execute()


def _registry_action() -> Any:
    """The entry where QGIS itself builds the menu. Its base class exists only there."""
    find = QgsApplication.processingRegistry().algorithmById

    class Action(gui.QgsProcessingToolboxContextAction):
        def icon(self) -> QIcon:
            return QgsApplication.getThemeIcon(_ICON)

        def isCompatibleWithAlgorithm(self, provider: str, name: str) -> bool:
            return _is_bundled(find(f"{provider}:{name}"))

        def trigger(self, context: Any) -> None:
            own_models = QgsApplication.processingRegistry().providerById("model")
            modeler = gui.QgsModelDesignerDialog(context.parentWidget())
            modeler.setModel(editable_copy(find(f"{_PROVIDER}:{context.algorithmName()}")))
            modeler.modelUpdated.connect(own_models.refreshAlgorithms)
            modeler.show()

    return Action(_TITLE)
