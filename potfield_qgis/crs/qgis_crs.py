"""A CRS as QGIS has it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsUnitTypes

from ...core import PotfieldError


@contextmanager
def own_lookups() -> Iterator[None]:
    """A block that gets no CRS from an ended thread, and leaves none to be lost with its own.

    QGIS's cache of CRSs outlives the threads that fill it, as a background task's does after half
    a minute of rest. Such a CRS is still valid and has its name, but gives no WKT and transforms
    nothing.
    """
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
            "QGIS has lost the definition of a layer's CRS; remove the layer and add it again."
        )
    return again


def as_qgis_crs(wkt: str) -> QgsCoordinateReferenceSystem:
    """A CRS for QGIS; invalid if it is unknown."""
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def known_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or an invalid one for the stand-in that a GeoPackage gives a layer with none."""
    is_stand_in = crs.description().lower().startswith("undefined")
    return QgsCoordinateReferenceSystem() if is_stand_in else crs


def is_in_degrees(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether x and y are angles. QGIS 3.22's own test misses a CRS that carries a datum shift."""
    crs = known_crs(crs)
    return crs.isGeographic() or crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceDegrees


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as GDAL takes it; empty if it is unknown."""
    preferred = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    return crs.toWkt(preferred) if known_crs(crs).isValid() else ""


#: An extent that the user drew, in any CRS. Raises `QgsCsException` if it has no place there.
DrawnExtent = Callable[[QgsCoordinateReferenceSystem], QgsRectangle]
