"""The Bouguer anomaly from a free-air grid and a DEM."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from ....core import PotfieldError, tr
from ....core.gravity.bouguer import bouguer_anomaly
from ....core.gravity.terrain import check_height
from ...common import Log, Need
from ...display import raster_styles
from ...provenance import Quantity, expectations
from ...rasters.raster import GridResult, Product, Raster
from ..grids import GridInput, mgal_per_unit
from . import terrain
from .options import TerrainOptions

TerrainModel = Enum("TerrainModel", "PRISMS SLAB")
Datum = Enum("Datum", "SEA_LEVEL GIVEN_HEIGHT LOWEST_ELEVATION")
Outside = Enum("Outside", "LEVEL NO_MASS")
_PEAKS = 0.1  # the share of a level grid's cells that may stand above it


@dataclass(frozen=True)
class BouguerOptions(TerrainOptions):
    """The datum's height is in metres."""

    method: TerrainModel = TerrainModel.PRISMS
    datum: Datum = Datum.SEA_LEVEL
    datum_height: float | None = None
    outside: Outside = Outside.LEVEL


def correct_bouguer(grid: GridInput, options: BouguerOptions, log: Log) -> list[GridResult]:
    """The Bouguer anomaly, and the effect of the terrain."""
    is_level, prisms = options.outside is Outside.LEVEL, options.method is TerrainModel.PRISMS
    reduction = replace(options.reduction(), datum=_given_datum(options), level_outside=is_level)
    source = grid.read(expectations.FREE_AIR, Need(2, from_disk=True), log)
    height = _height(options, source)
    if height is not None:
        source = source.knowing(height=height - source.record.rise)
    size = mgal_per_unit(source, log)
    with terrain.under_grid(grid, source, reduction, options, log) as (overlay, reduction, cover):
        if options.datum is Datum.LOWEST_ELEVATION:
            reduction = replace(reduction, datum=overlay.lowest_ground())
        terrain.report_reduction(log, reduction)
        terrain.report_height(log, height)
        if prisms:
            terrain.report_margin(log, overlay.dem, overlay.outline, reduction, height)
        effect = overlay.terrain_effect(
            reduction, height=height, prisms=prisms, cover=cover, progress=log.step(0.05, 0.95)
        )
    _report_buried(log, overlay.covered, effect.values.size - effect.gap_count)
    label = tr("complete Bouguer anomaly") if prisms else tr("simple Bouguer anomaly")
    anomaly, look = bouguer_anomaly(source.grid, effect, mgal_per_unit=size), raster_styles.FIELD
    return [
        source.result(anomaly, Product(label, "mGal", look, Quantity.BOUGUER)),
        source.result(effect, Product(tr("terrain effect"), "mGal", look, Quantity.GRAVITY)),
    ]


def _given_datum(options: BouguerOptions) -> float:
    """The datum's height. One that is given counts even if DATUM was left at sea level."""
    kind, height = options.datum, options.datum_height
    if kind is Datum.GIVEN_HEIGHT and height is None:
        raise PotfieldError("The datum has no height; give one, or choose another datum.")
    if kind is Datum.LOWEST_ELEVATION and height is not None:
        raise PotfieldError(
            "The datum cannot be both the lowest elevation and a given height; unset one."
        )
    return height or 0.0


def _height(options: BouguerOptions, source: Raster) -> float | None:
    height = terrain.observation_height(options.height, source.record)
    if height is not None:
        check_height(height)
    elif source.record.rise:
        raise PotfieldError(
            "The grid was continued by {rise:+g} m, so it no longer lies on the ground. Give its "
            "height above sea level (HEIGHT), or reduce the grid from before.",
            rise=source.record.rise,
        )
    return height


def _report_buried(log: Log, covered: int, reduced: int) -> None:
    if covered - reduced > _PEAKS * covered:
        raise PotfieldError(
            "The observations' height is below the surface at {count} of {total} cells; give it "
            "above sea level and not above the ground, or leave it unset for a ground survey "
            "(HEIGHT).",
            count=covered - reduced,
            total=covered,
        )
    if reduced < covered:
        log.warn(
            "The surface is above the observations' height at {count} cells, which become gaps; "
            "check that the height is above sea level and not above the ground.",
            count=covered - reduced,
        )
