"""Brings a magnetic grid to nT, for the methods whose result depends on its unit."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import PotfieldError
from ...core.numerics.strips import cellwise
from ...core.text import tr
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.provenance.units import Dimension, find_unit
from ...potfield_qgis.rasters.raster import Raster


def in_nanotesla(source: Raster, log: Log) -> Raster:
    """The grid in nT. One that states no unit is taken to be so."""
    unit = find_unit(source.unit or "nT")
    if unit is None or unit.dimension is not Dimension.MAGNETIC:
        raise PotfieldError(
            tr(
                "{name} is in {unit}, which cannot be converted to nT; give its unit as nT, pT or "
                "µT (UNIT)."
            ).format(name=source.name, unit=source.unit)
        )
    size = unit.size
    if size == 1:
        return source
    log.info(tr("The grid is converted from {unit} to nT.").format(unit=unit.symbol))
    grid = source.grid.with_result(cellwise(lambda values: size * values, source.grid.values))
    return replace(source, grid=grid, record=source.record.holding(None, "nT"))
