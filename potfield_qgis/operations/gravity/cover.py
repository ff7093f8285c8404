"""What lies on the rock: sea, lakes and ice, and what the log says of them."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np

from ....core import PotfieldError, constants, rounded, tr
from ....core.gravity.dem import Dem
from ....core.gravity.low_ground import LowGround, find_low_ground
from ....core.gravity.reduction import Reduction
from ....core.gravity.strata import Cover
from ....core.gravity.terrain_correction import SHALLOW
from ...common import Log, RelayedLog
from ...rasters.dem import DemLayer
from ...rasters.source import RasterSource
from ...rasters.surface import on_cells_of
from .options import ClosedBasins, TerrainOptions

#: mGal.
NOTABLE_ERROR = 0.1


def open_cover(
    options: TerrainOptions,
    log: Log,
    layer: DemLayer,
    places: np.ndarray,
    reduction: Reduction,
    files: ExitStack,
    height: np.ndarray | None = None,
) -> tuple[Reduction, Cover]:
    """The cover round [rows, columns] on the DEM, and the reduction that suits it.

    `height` is that of a station at each place.
    """
    ice, lake = (
        _open_bed(bed, name, layer, places, options.dem_nodata, files, log) if bed else None
        for name, bed in (("ICE_BED", options.ice_bed), ("LAKE_BED", options.lake_bed))
    )
    cover = replace(options.cover(), ice_bed=ice, lake_bed=lake)
    low = find_low_ground(layer.dem, places[0], places[1], reduction.radius, height)
    if not low.depth:
        return reduction, cover
    basins = options.closed_basins
    if reduction.sea and basins is ClosedBasins.AS_SHOWN:
        _report_basins(log, low, reduction)
        reduction = replace(reduction, sea=low.is_dry is not None)
        cover = replace(cover, is_dry=low.is_dry)
    if not reduction.sea:
        log.info("Ground below sea level is taken as dry land.")
    elif basins is ClosedBasins.DRY:
        log.info(
            "Ground below sea level is taken as sea floor under water of {density:g} kg/m³ where "
            "it runs off the DEM, and as dry land in closed basins.",
            density=reduction.water_density,
        )
        cover = replace(cover, is_dry=low.is_closed)
    else:
        log.info(
            "Ground below sea level, down to {depth} m, is taken as sea floor under water of "
            "{density:g} kg/m³; if it is dry land, say so (DRY_LAND).",
            depth=rounded(-low.depth),
            density=reduction.water_density,
        )
    return reduction, cover


def _report_basins(log: Log, low: LowGround, reduction: Reduction) -> None:
    """Refuse a closed basin that may hold deep water, and point out the others."""
    dry = tr(
        "A closed basin reaches {depth} m below sea level, and is taken as dry land. Water in it "
        "would be worth about {effect} mGal; if it is a lake, give its bed (LAKE_BED)."
    )
    doubtful = tr(
        "A closed basin reaches {depth} m below sea level, and the DEM does not tell whether it "
        "is dry land or an arm of the sea, whose water would be worth about {effect} mGal. Say "
        "which it is (CLOSED_BASINS)."
    )
    arm = tr(
        "A closed basin reaches {depth} m below sea level, and is taken as an arm of the sea. "
        "Its water is worth about {effect} mGal; if it is dry land, say so (CLOSED_BASINS)."
    )
    per_metre = constants.SLAB * reduction.water_density

    def told(text: str, depth: float) -> str:
        return text.format(depth=rounded(depth), effect=rounded(per_metre * depth))

    if per_metre and low.doubtful_depth > SHALLOW:
        raise PotfieldError(told(doubtful, low.doubtful_depth))
    for text, depth in ((dry, low.dry_depth), (arm, low.arm_depth)):
        if per_metre * depth > NOTABLE_ERROR:
            log.warn(told(text, depth))


def _open_bed(
    raster: RasterSource,
    name: str,
    layer: DemLayer,
    places: np.ndarray,
    nodata: float | None,
    files: ExitStack,
    log: Log,
) -> Dem:
    log = RelayedLog(log, name)
    x, y = layer.where.to_map(places[1], places[0])
    centre = x[len(x) // 2], y[len(y) // 2]
    source = DemLayer(raster, layer.where.wkt, centre, log, nodata=nodata, fill_voids=False)
    bed = on_cells_of(layer, files.enter_context(closing(source)))
    for samples in (256, 2048):  # the first may miss a small lake
        above, below = (
            dem.overview(places[0], places[1], 10_000, samples).heights for dem in (layer.dem, bed)
        )
        if thickest := np.fmax.reduce(above - below, axis=None, initial=0):
            log.info("It lies up to {depth} m under the DEM.", depth=rounded(thickest))
            return bed
    raise PotfieldError(
        "The bed ({name}) lies nowhere under the DEM near the survey. Give the bed's heights "
        "above sea level and a DEM of the surface of the ice or the lake, or leave it out.",
        name=name,
    )
