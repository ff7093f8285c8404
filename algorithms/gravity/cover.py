"""What lies on the rock: the parameters of sea, lakes and ice, and what the log says of them."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ...core.errors import PotfieldError
from ...core.gravity import constants
from ...core.gravity.dem import Dem
from ...core.gravity.low_ground import LowGround, find_low_ground
from ...core.gravity.reduction import Reduction
from ...core.gravity.strata import Cover
from ...core.gravity.terrain_correction import SHALLOW
from ...core.text import rounded, tr
from ...potfield_qgis.common.log import HeadedLog
from ...potfield_qgis.rasters.beds import on_cells_of
from ...potfield_qgis.rasters.dem import DemLayer
from ...potfield_qgis.run.job import Job
from ..parameters import Parameter, advanced, choice, number

_AUTOMATIC, _DRY = 0, 1
#: mGal.
NOTABLE_ERROR = 0.1


def cover_parameters() -> list[Parameter]:
    """The advanced parameters that this module reads."""
    basins = [tr("As the DEM shows"), tr("Dry land"), tr("Sea")]
    lake, ice = tr("Bed of lakes (m above sea level)"), tr("Bed of ice (m above sea level)")
    parameters = [
        choice("CLOSED_BASINS", tr("Closed basins below sea level"), basins),
        QgsProcessingParameterRasterLayer("LAKE_BED", lake, optional=True),
        number("LAKE_DENSITY", tr("Lake water density (kg/m³)"), constants.LAKE_DENSITY),
        QgsProcessingParameterRasterLayer("ICE_BED", ice, optional=True),
        number("ICE_DENSITY", tr("Ice density (kg/m³)"), constants.ICE_DENSITY),
    ]
    return [advanced(parameter) for parameter in parameters]


def read_densities(job: Job) -> Cover:
    """A cover with no beds yet."""
    return Cover(
        ice_density=job.settings.number("ICE_DENSITY"),
        lake_density=job.settings.number("LAKE_DENSITY"),
    )


def open_cover(
    job: Job,
    layer: DemLayer,
    places: np.ndarray,
    reduction: Reduction,
    files: ExitStack,
    height: np.ndarray | None = None,
) -> tuple[Reduction, Cover]:
    """The cover round [rows, columns] on the DEM, and the reduction that suits it.

    `height` is that of a station at each place.
    """
    ice, lake = (_open_bed(job, name, layer, places, files) for name in ("ICE_BED", "LAKE_BED"))
    cover = replace(read_densities(job), ice_bed=ice, lake_bed=lake)
    low = find_low_ground(layer.dem, places[0], places[1], reduction.radius, height)
    if not low.depth:
        return reduction, cover
    basins = job.settings.choice("CLOSED_BASINS")
    if reduction.sea and basins == _AUTOMATIC:
        _report_basins(job, low, reduction)
        reduction = replace(reduction, sea=low.is_dry is not None)
        cover = replace(cover, is_dry=low.is_dry)
    if not reduction.sea:
        job.log.info(tr("Ground below sea level is taken as dry land."))
    elif basins == _DRY:
        job.log.info(
            tr(
                "Ground below sea level is taken as sea floor under water of {density:g} kg/m³ "
                "where it runs off the DEM, and as dry land in closed basins."
            ).format(density=reduction.water_density)
        )
        cover = replace(cover, is_dry=low.is_closed)
    else:
        job.log.info(
            tr(
                "Ground below sea level, down to {depth} m, is taken as sea floor under water "
                "of {density:g} kg/m³; if it is dry land, say so (DRY_LAND)."
            ).format(depth=rounded(-low.depth), density=reduction.water_density)
        )
    return reduction, cover


def _report_basins(job: Job, low: LowGround, reduction: Reduction) -> None:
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
            job.log.warn(told(text, depth))


def _open_bed(
    job: Job, name: str, layer: DemLayer, places: np.ndarray, files: ExitStack
) -> Dem | None:
    if not job.settings.is_set(name):
        return None
    log = HeadedLog(job.log, name)
    x, y = layer.where.to_map(places[1], places[0])
    source = DemLayer(
        job.inputs.raster(name),
        layer.where.wkt,
        (x[len(x) // 2], y[len(y) // 2]),
        log,
        nodata=job.settings.optional_number("DEM_NODATA"),
        fill_voids=False,
    )
    bed = on_cells_of(layer, files.enter_context(closing(source)))
    for samples in (256, 2048):  # the first may miss a small lake
        above, below = (
            dem.overview(places[0], places[1], 10_000, samples).heights for dem in (layer.dem, bed)
        )
        if thickest := np.fmax.reduce(above - below, axis=None, initial=0):
            log.info(tr("It lies up to {depth} m under the DEM.").format(depth=rounded(thickest)))
            return bed
    raise PotfieldError(
        tr(
            "The bed ({name}) lies nowhere under the DEM near the survey. Give the bed's heights "
            "above sea level and a DEM of the surface of the ice or the lake, or leave it out."
        ).format(name=name)
    )
