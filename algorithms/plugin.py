"""The object that QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from ..potfield_qgis.i18n import translation
from .provider import PotfieldProvider


class PotfieldPlugin:
    """Registers the provider and the drop handler. `iface` is None under qgis_process."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: PotfieldProvider | None = None
        self.drop_handler: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = PotfieldProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None and self.drop_handler is None:
            from .drop import GeosoftDropHandler  # qgis_process has no need of qgis.gui

            self.drop_handler = GeosoftDropHandler(self.iface)
            self.iface.registerCustomDropHandler(self.drop_handler)

    def unload(self) -> None:
        translation.remove()
        if self.drop_handler is not None:
            self.iface.unregisterCustomDropHandler(self.drop_handler)
            self.drop_handler = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("potfield")
            self.provider = None
        if self.iface is not None:
            _declare_modules()


def _declare_modules() -> None:
    """Have QGIS forget every module, or an upgrade would run a mixture of old and new code.

    It forgets only those that it saw in `__import__`, which the provider's search does not call.
    """
    package = __name__.rsplit(".", 2)[0]
    for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
        __import__(name, fromlist=["__name__"])
