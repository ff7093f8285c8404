"""How a user says that coordinates are local metres, for which QGIS offers no CRS."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.crs import crs_names
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.parameters.settings import Settings
from ..parameters import Parameter, flag


def site_grid_parameter() -> Parameter:
    """SITE_GRID, which goes with CRS."""
    return flag("SITE_GRID", tr("Coordinates are metres on a local site grid"))


def given_crs(settings: Settings) -> QgsCoordinateReferenceSystem:
    """CRS, or a local one in metres if SITE_GRID is set; invalid if neither is."""
    crs = settings.crs("CRS")
    if not settings.flag("SITE_GRID"):
        return crs
    if crs.isValid():
        raise PotfieldError(
            tr("A local site grid (SITE_GRID) has no other CRS; unset one of the two.")
        )
    return as_qgis_crs(crs_names.in_unit("", "metre", 1))
