"""Saves and loads the `.qml` file beside a layer."""

from pathlib import Path

from qgis.core import QgsMapLayer

from ...core import PotfieldError
from ..storage.sidecars import second_style_file
from ..storage.stores import store_of


def save_qml(layer: QgsMapLayer, path: Path) -> None:
    message, saved = layer.saveNamedStyle(str(path))
    if not saved:
        raise PotfieldError(
            "The style cannot be saved ({reason}); choose another folder.", reason=message
        )


def load_own_style(layer: QgsMapLayer) -> bool:
    """Give a layer the style that was saved with its file. Returns whether there is one."""
    file = store_of(layer).file
    if file is not None and second_style_file(file).is_file():
        return layer.loadNamedStyle(str(second_style_file(file)))[1]
    return layer.loadDefaultStyle()[1]
