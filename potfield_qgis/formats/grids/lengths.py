"""Squares the unit that a file states for its coordinates with the unit of the CRS."""

from __future__ import annotations

import math
from pathlib import Path

from ....core import tr
from ...common import Log
from ...crs import crs_names
from ...crs.systems import spatial_reference
from ...provenance.units import Dimension, Unit

_SAME = 1e-5  # files do not tell the two kinds of foot apart


def is_foot(unit: Unit) -> bool:
    """Whether a length is a foot of any kind."""
    return math.isclose(unit.size, 0.3048, rel_tol=1e-3)


def crs_and_scale(
    path: Path, unit: Unit | None, own: str, given: str, log: Log
) -> tuple[str, float]:
    """The file's `own` CRS, and the factor that takes its coordinates into that or the `given` one.

    With neither CRS they become metres. Feet stay feet unless a CRS is given, as maps have them.
    """
    srs = spatial_reference(given or own)
    if unit is None or unit.dimension is not Dimension.LENGTH or srs.IsGeographic():
        return own, 1.0
    scale = unit.size / srs.GetLinearUnits()
    if math.isclose(scale, 1, rel_tol=_SAME):
        return own, 1.0
    if is_foot(unit) and not given:
        return crs_names.in_unit(own, unit.symbol, unit.size), 1.0
    if unit.size == 1:  # which programs write when they know no better
        message = tr(
            "{file} gives its coordinates in {unit}, but they are taken to be in the CRS's unit "
            "({other}); check the CRS."
        )
        scale = 1.0
    else:
        message = tr(
            "{file} gives its coordinates in {unit}. They are converted ({other}), so QGIS may "
            "draw the file itself elsewhere."
        )
    other = srs.GetLinearUnitsName() if given or own else "m"
    log.warn(message.format(file=path.name, unit=unit.symbol, other=other))
    return own, scale
