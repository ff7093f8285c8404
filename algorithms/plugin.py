"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .provider import PotfieldProvider


class PotfieldPlugin:
    """Registers the Processing provider. `iface` is None under qgis_process."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: PotfieldProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = PotfieldProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("potfield")
            self.provider = None
