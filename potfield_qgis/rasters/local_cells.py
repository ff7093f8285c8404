"""Puts a grid whose cells differ in size on a local projection, and its results back."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core import PotfieldError
from ...core.grid import Grid, read_only
from ...core.numerics.scratch import empty_like, is_on_disk
from ...core.numerics.strips import strips_of
from ...core.resampling import from_lattice, resampled
from ..common import Allocate, Log, SilentLog
from ..crs import crs_names
from ..crs.georeference import Georeference
from ..crs.ground import NORTH_CHANGE_LIMIT, WIDEST_CHANGE, Distortion, ground_cell, north_turns
from ..crs.systems import reproject, spatial_reference
from .raster import Raster

_NODES, _FINER = 33, 1.5
_ROUND_A_POLE = 120.0  # degrees through which north turns


def on_even_cells(
    raster: Raster, log: Log, allocate: Allocate, *, trusted: bool, finer: bool = False
) -> Raster:
    """The raster on cells that are all like its centre's, as far as a plane allows.

    `finer` cells keep its shortest waves, but would hide its noise from work that measures that.
    """
    own = Distortion.of(raster.where)
    local = _local_plane(raster.where) if own.scale > WIDEST_CHANGE else None
    if local is None:
        own.report(log, trusted=trusted)
        return raster
    Distortion.of(raster.where, local).report(log, trusted=trusted)
    width, height = (side / (_FINER if finer else 1) for side in own.least_sides)
    where = _cells_on(local, raster.where, width, height)
    if is_on_disk(raster.grid.values) or is_on_disk(allocate(where.shape, np.float64)):
        raise PotfieldError(
            "The cell size changes by {percent:.0f} % across the grid, which is too large to be "
            "projected in memory; reproject it to a local projected CRS, or raise the memory "
            "budget (MEMORY_BUDGET).",
            percent=100 * own.scale,
        )
    log.info(
        "The cell size changes by {percent:.0f} % across the grid, so it is worked on in a local "
        "projection, and the result is put back on its own cells.",
        percent=100 * own.scale,
    )
    values = _moved(raster.grid.values, raster.where, where, 0, log)
    grid = Grid(read_only(values), ground_cell(where, SilentLog()))
    return replace(raster, grid=grid, where=where, stored=raster)


def on_stored_cells(result: Grid, source: Raster, log: Log) -> Grid:
    """A result on the cells of `source`, put on those that the source has in its file."""
    if source.stored is None:
        return result
    values = _moved(result.values, source.where, source.stored.where, 2, log)
    values[source.stored.grid.gaps] = np.nan
    # A spline overshoots the cusps of an angle map.
    np.clip(values, np.nanmin(result.values), np.nanmax(result.values), out=values)
    return source.stored.grid.with_result(values)


def north_turn(raster: Raster) -> np.ndarray | None:
    """For `core.true_north`; None where north hardly turns, and round a pole."""
    where = raster.where
    least = 0 if raster.stored else NORTH_CHANGE_LIMIT
    if not least < Distortion.of(where).north < _ROUND_A_POLE:
        return None
    quick = from_lattice(lambda *cells: [north_turns(where, *cells)], where.shape, 7)
    turn = empty_like(raster.grid.values, where.shape)
    for rows in strips_of(where.shape):
        turn[rows] = quick(np.arange(rows.start, rows.stop), np.arange(where.shape[1]))[0]
    return turn


def _local_plane(where: Georeference) -> str | None:
    """A stereographic projection about the centre, which keeps angles; None off the globe."""
    rows, columns = ([length / 2, 0.5, length - 0.5] for length in where.shape)
    longitude, latitude = (own.ravel() for own in where.to_degrees(*np.meshgrid(columns, rows)))
    if np.isnan(longitude).any():
        return None
    globe = spatial_reference(where.wkt).CloneGeogCS()
    srs = crs_names.projected_on(globe.ExportToWkt(), "Stereographic")
    meridian = float(globe.GetAttrValue("PRIMEM", 1) or 0)
    to_unit = math.radians(1) / globe.GetAngularUnits()
    srs.SetStereographic(latitude[0] * to_unit, (longitude[0] - meridian) * to_unit, 1, 0, 0)
    return str(srs.ExportToWkt())


def _cells_on(wkt: str, where: Georeference, width: float, height: float) -> Georeference:
    """North-up cells of that width and height which cover the grid."""
    rows, columns = np.meshgrid(*(np.linspace(0.5, n - 0.5, _NODES) for n in where.shape))
    systems = spatial_reference(where.wkt), spatial_reference(wkt)
    x, y = reproject(*where.to_map(columns, rows), *systems)
    west, north = np.nanmin(x), np.nanmax(y)
    shape = (
        math.ceil((north - np.nanmin(y)) / height) + 1,
        math.ceil((np.nanmax(x) - west) / width) + 1,
    )
    return Georeference((west - width / 2, width, 0, north + height / 2, 0, -height), wkt, shape)


def _moved(
    values: np.ndarray, source: Georeference, target: Georeference, reach: float, log: Log
) -> np.ndarray:
    def places(rows: np.ndarray, columns: np.ndarray) -> list[np.ndarray]:
        across, down = source.to_cells(
            *source.brought(*target.to_map(columns + 0.5, rows + 0.5), target.wkt)
        )
        return [down - 0.5, across - 0.5]

    quick = from_lattice(places, target.shape, _NODES)
    return resampled(values, target.shape, quick, reach, lambda _: log.progress(0))
