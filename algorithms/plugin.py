"""The object that QGIS loads and unloads."""

import sys
from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication

from ..potfield_qgis.common.optional import optional_part
from ..potfield_qgis.i18n import translation
from .provider import PotfieldProvider


class PotfieldPlugin:
    """Registers the provider, and the desktop's extras. `iface` is None under qgis_process."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: PotfieldProvider | None = None
        self._removals: list[Callable[[], object]] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = PotfieldProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self._removals.append(self._remove_provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is None:
            return
        # Imported here, since qgis_process has no need of qgis.gui.
        with optional_part():
            from ..potfield_qgis.desktop.drop import add_drop_handler

            self._removals.append(add_drop_handler(self.iface, "potfield:importgrid"))
        with optional_part():
            from ..potfield_qgis.desktop.model_editing import add_menu_action

            self._removals.append(add_menu_action())
        with optional_part():
            from ..potfield_qgis.desktop.project_watcher import watch_project

            self._removals.append(watch_project(self.provider))
        with optional_part():
            from ..potfield_qgis.desktop.menu import PanelMenu
            from .filter_chain import FILTERS, chain_model

            self._removals.append(PanelMenu(self.iface, FILTERS, chain_model).remove)
        self._removals.append(_declare_modules)

    def unload(self) -> None:
        translation.remove()
        while self._removals:
            with optional_part():
                self._removals.pop()()

    def _remove_provider(self) -> None:
        registry = QgsApplication.processingRegistry()
        if registry is not None:  # it is gone when qgis_process 3.44 ends
            registry.removeProvider("potfield")
        self.provider = None  # last, since QGIS still asks it for its id


def _declare_modules() -> None:
    """Have QGIS forget every module, or an upgrade would run a mixture of old and new code.

    It forgets only those that it saw in `__import__`, which the provider's search does not call.
    """
    package = __name__.rsplit(".", 2)[0]
    for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
        __import__(name, fromlist=["__name__"])
