"""Keeps a part that Potfield can do without from taking the rest down with it."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsMessageLog

from ...core import tr


@contextmanager
def optional_part() -> Iterator[None]:
    """Send any error in the block to QGIS's message log, and carry on.

    QGIS drops names between versions. An error while a provider loads empties its toolbox, and
    one while it unloads aborts `qgis_process`.
    """
    try:
        yield
    except Exception:
        message = tr("A part of Potfield does not work in this QGIS, and is left out.")
        QgsMessageLog.logMessage(f"{message}\n{traceback.format_exc()}", "Potfield")
