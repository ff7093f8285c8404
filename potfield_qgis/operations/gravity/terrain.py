"""What the reductions of grids and stations share: the DEM, and lines for the log."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager

import numpy as np

from ....core import PotfieldError, rounded, tr
from ....core.checks import check_has_data
from ....core.gravity.bouguer import Overlay
from ....core.gravity.dem import Dem
from ....core.gravity.margin import shortest_margin
from ....core.gravity.reduction import Reduction
from ....core.gravity.strata import Cover
from ...common import Log, small_gdal_cache
from ...provenance import Provenance
from ...rasters.dem import DemLayer
from ...rasters.raster import Raster
from ..grids import GridInput
from .cover import NOTABLE_ERROR, open_cover
from .options import TerrainOptions


@contextmanager
def open_dem(
    options: TerrainOptions, wkt: str, centre: tuple[float, float], log: Log
) -> Iterator[tuple[DemLayer, ExitStack]]:
    """The DEM, for points in the CRS `wkt` about `centre`, and what closes the files with it."""
    if options.dem is None:
        raise no_overlap()
    band, nodata, keep_all = options.dem_band, options.dem_nodata, options.keep_all
    layer = DemLayer(options.dem, wkt, centre, log, band=band, nodata=nodata, keep_all=keep_all)
    with closing(layer), small_gdal_cache(), ExitStack() as files:
        yield layer, files
    if layer.dem.filled_cells:
        log.warn(
            "{count} cells in small voids of the DEM were filled from their rims.",
            count=layer.dem.filled_cells,
        )


@contextmanager
def under_grid(
    grid: GridInput, source: Raster, reduction: Reduction, options: TerrainOptions, log: Log
) -> Iterator[tuple[Overlay, Reduction, Cover]]:
    """A grid placed on the DEM, and what `open_cover` finds round it."""
    # A new dialog offers the same layer for both.
    if options.dem and (options.dem.uri, options.dem_band) == (grid.source.uri, grid.band):
        raise PotfieldError(
            "The gravity grid is also given as the elevation model; choose the DEM (DEM)."
        )
    check_has_data(source.grid)
    where, measured = source.where, source.grid.values.size - source.grid.gap_count
    with open_dem(options, where.wkt, where.centre, log) as (layer, files):
        overlay = Overlay(
            source.grid,
            layer.dem,
            lambda rows, columns: layer.locate(*where.to_map(columns, rows)),
            log.step(0, 0.05),
        )
        if not overlay.covered:
            raise no_overlap()
        if overlay.covered < measured:
            log.warn(
                "The DEM does not cover {count} of the grid's {total} cells; they become gaps.",
                count=measured - overlay.covered,
                total=measured,
            )
        yield overlay, *open_cover(options, log, layer, overlay.outline, reduction, files)


def no_overlap() -> PotfieldError:
    """The error for a DEM that covers none of the survey."""
    return PotfieldError(
        "The DEM does not overlap the survey; check the CRS of both, or choose another DEM."
    )


def report_reduction(log: Log, reduction: Reduction) -> None:
    """State the density, the datum and the Earth's shape."""
    if reduction.curvature:
        text = tr("Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a curved Earth.")
    else:
        text = tr("Rock of {density:g} kg/m³, to a datum at {datum:g} m, on a flat Earth.")
    log.info(text.format(density=reduction.density, datum=reduction.datum))


def observation_height(given: float | None, record: Provenance) -> float | None:
    """The one given, or else that of a level survey by its record."""
    return given if given is not None or record.height is None else record.height + record.rise


def report_height(log: Log, height: float | None) -> None:
    if height is None:
        log.info("The observations are taken to lie on the ground or the sea surface.")
    else:
        log.info("The observations are {height:g} m above sea level.", height=height)


def report_margin(
    log: Log, dem: Dem, places: np.ndarray, reduction: Reduction, height: float | None = None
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
    log.info(text.format(radius=reduction.radius / 1000))
    margin = shortest_margin(dem, places[0], places[1], reduction, height)
    if margin.error > NOTABLE_ERROR:
        log.warn(
            "The DEM's margin round part of the survey is only {width} km. If the ground beyond "
            "it is like that at its edge, results there are off by about {error} mGal. Use a "
            "wider DEM.",
            width=rounded(margin.width / 1000),
            error=rounded(margin.error),
        )
