"""Potfield: gravity and magnetic surveys in QGIS Processing."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is inside, so that `potfield.core` works without QGIS."""
    from .algorithms.plugin import PotfieldPlugin

    return PotfieldPlugin(iface)
