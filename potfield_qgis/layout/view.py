"""The ground that a sheet shows, and grids resampled to it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core import PotfieldError, part, tr
from ...core.grid import Cell, Grid, read_only
from ...core.numerics.scratch import is_on_disk
from ...core.sampling import block_means
from ..common import Log
from ..common.gdal_calls import gdal_errors, gdal_progress, opened
from ..crs.crs_names import projected_on
from ..crs.georeference import Georeference
from ..crs.qgis_crs import as_qgis_crs, is_in_degrees
from ..crs.systems import reproject, spatial_reference
from ..rasters.raster import Raster
from . import globe

_MOST_CELLS = 16e6  # of a grid that did not fit in memory


@dataclass(frozen=True)
class View:
    """A rectangle in the CRS that the maps are drawn in."""

    wkt: str
    extent: QgsRectangle
    #: The CRS that coordinates are labelled in. It differs from the map's for a grid in degrees.
    labelled: QgsCoordinateReferenceSystem
    #: West, south, east and north in that CRS.
    bounds: tuple[float, float, float, float]

    @classmethod
    def of(
        cls, raster: Raster, extent: QgsRectangle | None = None, *, cut_at_date_line: bool = False
    ) -> View:
        """The view of a grid's data, or of an extent in the grid's CRS.

        `cut_at_date_line` has a whole globe start at 180°W, where vector layers are cut too. QGIS
        would draw a line that crosses another edge right across the map.
        """
        where = raster.where
        x, y = _data_outline(raster) if extent is None else _corners(extent)
        wkt, in_degrees = where.wkt, is_in_degrees(as_qgis_crs(where.wkt))
        if in_degrees:
            x, y = globe.limits(wkt, x, y, cut_at_date_line)
        bounds = float(x.min()), float(y.min()), float(x.max()), float(y.max())
        if in_degrees:
            wkt, x, y = _true_shape(wkt, x, y)
        return cls(
            wkt, QgsRectangle(x.min(), y.min(), x.max(), y.max()), as_qgis_crs(where.wkt), bounds
        )

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The map's CRS; invalid if unknown."""
        return as_qgis_crs(self.wkt)

    @property
    def aspect(self) -> float:
        """Height over width."""
        return self.extent.height() / self.extent.width()

    def pixels(self, across: int) -> Georeference:
        """The view as a north-up raster."""
        box, down = self.extent, max(1, round(across * self.aspect))
        steps = box.width() / across, -box.height() / down
        transform = box.xMinimum(), steps[0], 0, box.yMaximum(), 0, steps[1]
        return Georeference(transform, self.wkt, (down, across))

    def ground(self, across: int) -> Cell:
        """What the middle one of `pixels` covers on the ground."""
        where = self.pixels(across)
        cell = where.cell_at(where.shape[1] / 2, where.shape[0] / 2)
        if cell is None:
            raise PotfieldError("The extent lies off the globe; check it and its CRS.")
        return cell

    def resample(self, raster: Raster, across: int, method: str, log: Log) -> Grid:
        """A grid on `pixels`, by one of GDAL's methods."""
        target = self.pixels(across)
        values = np.full(target.shape, np.nan, raster.grid.values.dtype)
        failure = tr("{name} cannot be drawn in the map's CRS ({reason}); check its own CRS.")
        with gdal_errors(failure.replace("{name}", raster.name)):
            for source, result in self._warps(raster, values, target):
                with gdal_progress(part(log.progress, 0, 0)) as callback:
                    gdal.Warp(result, source, resampleAlg=method, callback=callback)
                result.FlushCache()
        return Grid(read_only(values), self.ground(across))

    def _warps(
        self, raster: Raster, values: np.ndarray, target: Georeference
    ) -> Iterator[tuple[gdal.Dataset, gdal.Dataset]]:
        """Each pair of datasets through which a raster fills `values`."""
        where = raster.where
        if not (is_in_degrees(as_qgis_crs(where.wkt)) and as_qgis_crs(where.wkt) == self.labelled):
            located = bool(self.wkt and where.wkt)
            source = globe.within_limits(raster.grid.values, where)
            yield _dataset(*source, located), _dataset(values, target, located)
            return
        # Degrees need no projecting, which would fail at the poles.
        (west, south, east, north), (rows, columns) = self.bounds, target.shape
        box = west, (east - west) / columns, 0, north, 0, (south - north) / rows
        for source in globe.between(raster.grid.values, where, west, east):
            yield _dataset(*source, False), _dataset(values, replace(target, transform=box), False)


def in_memory(raster: Raster, log: Log) -> Raster:
    """A raster that can be drawn: itself, or block means if it is kept on disk."""
    if not is_on_disk(raster.grid.values):
        return raster
    size = math.ceil(math.sqrt(raster.grid.values.size / _MOST_CELLS))
    if size > 1:
        log.warn(
            "{name} is beyond the memory budget, so it is drawn from means of {size} x {size} "
            "cells; clip it first to see all its detail.",
            name=raster.name,
            size=size,
        )
    grid = block_means(raster.grid, size, part(log.progress, 0, 0))
    transform = tuple(np.multiply(raster.where.transform, (1, size, size) * 2).tolist())
    return replace(raster, grid=grid, where=Georeference(transform, raster.where.wkt, grid.shape))


def _dataset(values: np.ndarray, where: Georeference, located: bool) -> gdal.Dataset:
    """A dataset over an array's own memory."""
    dataset = opened(gdal_array.OpenArray(values))
    dataset.SetGeoTransform(where.transform)
    dataset.SetProjection(where.wkt if located else "")
    dataset.GetRasterBand(1).SetNoDataValue(math.nan)
    return dataset


def _data_outline(raster: Raster) -> tuple[np.ndarray, np.ndarray]:
    """The outer corners of the first and last cell with data in each row."""
    known = np.isfinite(raster.grid.values)
    rows = np.flatnonzero(known.any(axis=1))
    first, last = known.argmax(axis=1)[rows], known.shape[1] - known[:, ::-1].argmax(axis=1)[rows]
    return raster.where.to_map(
        np.concatenate([first, last, first, last]), np.concatenate([rows, rows, rows + 1, rows + 1])
    )


def _corners(extent: QgsRectangle) -> tuple[np.ndarray, np.ndarray]:
    if extent.isEmpty() or not extent.isFinite():
        raise PotfieldError("The extent has no area; draw another, or leave it unset.")
    x, y = (extent.xMinimum(), extent.xMaximum()), (extent.yMinimum(), extent.yMaximum())
    return np.array(x), np.array(y)


def _true_shape(wkt: str, x: np.ndarray, y: np.ndarray) -> tuple[str, np.ndarray, np.ndarray]:
    """A projection in which a box of degrees stays a box, and is not stretched at its centre."""
    curved, flat = spatial_reference(wkt), projected_on(wkt, "Equirectangular")
    degrees = math.degrees(curved.GetAngularUnits())
    flat.SetEquirectangular2(0, (x.mean() * degrees + 180) % 360 - 180, y.mean() * degrees, 0, 0)
    x, y = reproject(x, y, curved, flat)
    return flat.ExportToWkt(["FORMAT=WKT2_2018"]), x, y
