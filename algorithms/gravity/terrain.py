"""What the reductions of grids and stations share: parameters, the DEM, and lines for the log."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager

import numpy as np
from qgis.core import QgsProcessingParameterBand, QgsProcessingParameterRasterLayer

from ...core.checks import check_has_data, check_range
from ...core.errors import PotfieldError
from ...core.gravity import constants
from ...core.gravity.bouguer import Overlay
from ...core.gravity.dem import Dem
from ...core.gravity.margin import shortest_margin
from ...core.gravity.reduction import GREATEST_RADIUS, LEAST_RADIUS, Reduction
from ...core.gravity.strata import Cover
from ...core.text import rounded, tr
from ...potfield_qgis.common.gdal_calls import small_gdal_cache
from ...potfield_qgis.rasters.dem import DemLayer
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ..parameters import Parameter, advanced, dummy_value, flag, number
from .cover import NOTABLE_ERROR, cover_parameters, open_cover


def dem_parameter() -> Parameter:
    """DEM, for a grid."""
    return QgsProcessingParameterRasterLayer("DEM", tr("Elevation model (m)"))


def height_parameter() -> Parameter:
    """HEIGHT, of a grid's observations."""
    label = tr(
        "Height of the observations (m above sea level; unset: as recorded, or on the ground)"
    )
    return number("HEIGHT", label, optional=True)


def density_parameter() -> Parameter:
    """DENSITY. It has no least value, so that 2.67 reaches the check that names the cure."""
    return number("DENSITY", tr("Rock density (kg/m³)"), constants.ROCK_DENSITY)


def terrain_parameters(radius: str = "") -> list[Parameter]:
    """The advanced parameters that this module reads. `radius` is another label for RADIUS."""
    radius = radius or tr("Outer radius of the terrain (km)")
    parameters = [
        number("WATER_DENSITY", tr("Sea water density (kg/m³)"), constants.WATER_DENSITY),
        flag("DRY_LAND", tr("Ground below sea level is dry land")),
        *cover_parameters(),
        flag("CURVATURE", tr("Allow for the Earth's curvature"), True),
        number("RADIUS", radius, constants.CAP_RADIUS / 1000),
        QgsProcessingParameterBand("DEM_BAND", tr("Band of the DEM"), 1, "DEM", optional=True),
        dummy_value("DEM_NODATA", tr("Gap value of the DEM (if the file does not mark it)")),
    ]
    return [advanced(parameter) for parameter in parameters]


def read_reduction(job: Job) -> Reduction:
    """The reduction to sea level that the parameters ask for."""
    radius = job.settings.number("RADIUS")
    check_range(tr("The outer radius in km"), radius, LEAST_RADIUS / 1000, GREATEST_RADIUS / 1000)
    return Reduction(
        density=job.settings.number("DENSITY"),
        water_density=job.settings.number("WATER_DENSITY"),
        sea=not job.settings.flag("DRY_LAND"),
        curvature=job.settings.flag("CURVATURE"),
        radius=1000 * radius,
    )


@contextmanager
def open_dem(
    job: Job, wkt: str, centre: tuple[float, float]
) -> Iterator[tuple[DemLayer, ExitStack]]:
    """The DEM, for points in the CRS `wkt` about `centre`, and what closes the files with it."""
    band, nodata = job.settings.integer("DEM_BAND"), job.settings.optional_number("DEM_NODATA")
    source = job.inputs.raster("DEM")
    layer = DemLayer(
        source,
        wkt,
        centre,
        job.log,
        band=band,
        nodata=nodata,
        keep_all=job.settings.flag("KEEP_ALL"),
    )
    with closing(layer), small_gdal_cache(), ExitStack() as files:
        yield layer, files
    if layer.dem.filled_cells:
        job.log.warn(
            tr("{count} cells in small voids of the DEM were filled from their rims.").format(
                count=layer.dem.filled_cells
            )
        )


@contextmanager
def under_grid(
    job: Job, source: Raster, reduction: Reduction
) -> Iterator[tuple[Overlay, Reduction, Cover]]:
    """A grid placed on the DEM, and what `open_cover` finds round it."""
    _check_dem_is_another(job)
    check_has_data(source.grid)
    where, measured = source.where, source.grid.values.size - source.grid.gap_count
    with open_dem(job, where.wkt, where.centre) as (layer, files):
        overlay = Overlay(
            source.grid,
            layer.dem,
            lambda rows, columns: layer.locate(*where.to_map(columns, rows)),
            job.log.step(0, 0.05),
        )
        if not overlay.covered:
            raise no_overlap()
        if overlay.covered < measured:
            job.log.warn(
                tr(
                    "The DEM does not cover {count} of the grid's {total} cells; they become gaps."
                ).format(count=measured - overlay.covered, total=measured)
            )
        yield overlay, *open_cover(job, layer, overlay.outline, reduction, files)


def no_overlap() -> PotfieldError:
    """The error for a DEM that covers none of the survey."""
    return PotfieldError(
        tr("The DEM does not overlap the survey; check the CRS of both, or choose another DEM.")
    )


def report_reduction(job: Job, reduction: Reduction) -> None:
    """State the density, the datum and the Earth's shape."""
    if reduction.curvature:
        text = tr("Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a curved Earth.")
    else:
        text = tr("Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a flat Earth.")
    job.log.info(text.format(density=reduction.density, datum=reduction.datum))


def observation_height(job: Job, source: Raster) -> float | None:
    """The one given, or else that of a level survey by its record."""
    given, record = job.settings.optional_number("HEIGHT"), source.record
    return given if given is not None or record.height is None else record.height + record.rise


def report_height(job: Job, height: float | None) -> None:
    """State where a grid's observations are."""
    if height is None:
        job.log.info(tr("The observations are taken to lie on the ground or the sea surface."))
    else:
        job.log.info(tr("The observations are {height:g} m above sea level.").format(height=height))


def report_margin(
    job: Job, dem: Dem, places: np.ndarray, reduction: Reduction, height: float | None = None
) -> None:
    """State how far the DEM is used round these places on it, and warn if that is too short."""
    if reduction.level_outside:
        text = tr(
            "The DEM is used out to {radius:g} km. Beyond that, beyond its edge and in its large "
            "voids, the ground is taken as level with each station's."
        )
    else:
        text = tr(
            "The DEM is used out to {radius:g} km. Beyond that, beyond its edge and in its large "
            "voids, there is taken to be no mass."
        )
    job.log.info(text.format(radius=reduction.radius / 1000))
    margin = shortest_margin(dem, places[0], places[1], reduction, height)
    if margin.error > NOTABLE_ERROR:
        job.log.warn(
            tr(
                "The DEM's margin round part of the survey is only {width} km. If the ground "
                "beyond it is like that at its edge, results there are off by about {error} mGal. "
                "Use a wider DEM."
            ).format(width=rounded(margin.width / 1000), error=rounded(margin.error))
        )


def _check_dem_is_another(job: Job) -> None:
    """A new dialog offers the same layer for both."""
    grid = job.inputs.raster("INPUT").uri, job.settings.integer("BAND")
    if grid == (job.inputs.raster("DEM").uri, job.settings.integer("DEM_BAND")):
        raise PotfieldError(
            tr("The gravity grid is also given as the elevation model; choose the DEM (DEM).")
        )
