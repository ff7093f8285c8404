"""The unit of a gravity grid."""

from __future__ import annotations

from ...core.errors import PotfieldError
from ...core.gravity.constants import MGAL_PER_GRAVITY_UNIT, MGAL_PER_SI
from ...core.text import tr
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job

_SPELLINGS = {
    1.0: ("mgal", "mgals", "milligal", "milligals"),
    MGAL_PER_GRAVITY_UNIT: (
        "um/s2", "ums-2", "um/s/s", "um/sec2", "gu", "gravityunit", "gravityunits",
        "micrometrespersecondsquared", "micrometerspersecondsquared",
    ),
    1e-3: ("ugal", "microgal", "microgals"),
    1e3: ("gal",),
    MGAL_PER_SI: ("m/s2", "ms-2"),
}  # fmt: skip
_PLAIN = str.maketrans("µμ²⁻", "uu2-", " ^*._")


def size_in_mgal(unit: str) -> float | None:
    """A unit's size, or None if it is not one of gravity."""
    spelling = unit.lower().translate(_PLAIN)
    return next((size for size, spellings in _SPELLINGS.items() if spelling in spellings), None)


def mgal_per_unit(job: Job, source: Raster) -> float:
    """The size of the grid's unit. A grid without one is taken as mGal."""
    if not source.unit:
        job.log.info(
            tr("The grid names no unit and is taken as mGal; if it is µm/s², set the unit.")
        )
        return 1.0
    size = size_in_mgal(source.unit)
    if size is not None:
        job.log.info(tr("The grid is in {unit}.").format(unit=source.unit))
        return size
    raise PotfieldError(
        tr(
            "The grid's unit is {unit}, which is not one of gravity; choose a gravity grid, or "
            "set its unit (UNIT) to mGal or um/s2."
        ).format(unit=source.unit)
    )
