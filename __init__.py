"""Potfield: gravity and magnetic surveys in QGIS Processing."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The imports are inside, so that `potfield.core` works without QGIS."""
    from .potfield_qgis.common.optional import optional_part
    from .potfield_qgis.i18n import translation

    # First, since the algorithms' titles and help are translated as their modules are imported.
    with optional_part():
        translation.install(on_desktop=iface is not None)
    from .algorithms.plugin import PotfieldPlugin

    return PotfieldPlugin(iface)
