"""Works round QGIS's cache of CRSs, which outlives the threads that fill it.

When the thread that first looked a CRS up has ended, that CRS is still valid and has its name, but
has lost its definition: it gives no WKT, and transforms nothing. Background tasks end their threads
after half a minute of rest.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import PotfieldError
from ...core.text import tr


@contextmanager
def own_lookups() -> Iterator[None]:
    """A block that gets no CRS from an ended thread, and leaves none to be lost with its own."""
    QgsCoordinateReferenceSystem.invalidateCache()
    try:
        yield
    finally:
        if threading.current_thread() is not threading.main_thread():
            QgsCoordinateReferenceSystem.invalidateCache()


def defined(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A layer's or a parameter's CRS, looked up again if it has lost its definition."""
    if not crs.isValid() or crs.toWkt():
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    again = QgsCoordinateReferenceSystem(crs.authid())
    if not again.isValid():
        raise PotfieldError(
            tr("QGIS has lost the definition of a layer's CRS; remove the layer and add it again.")
        )
    return again
