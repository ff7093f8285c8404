"""Opens a raster layer as a DEM that is read piece by piece, and places points on it."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np
from osgeo import gdal

from ...core import PotfieldError, tr
from ...core.gravity.dem import Dem, check_dem_shape
from ...core.gravity.placement import Placement
from ...core.screening.cells import HIGHEST_SHORE, Blanked, blank_dummies
from ..common import Log, SilentLog, opened, reading
from ..crs.georeference import Georeference
from ..crs.ground import ground_cell
from ..crs.systems import reproject, spatial_reference
from ..provenance import Dimension, Provenance, find_unit
from ..provenance.expectations import HEIGHTS, metres_in
from ..provenance.raster_metadata import declared_unit, raster_record
from .reader import data_band, read_values
from .source import RasterSource, georeference, open_dataset

_SAMPLE = 1024  # cells a side


class DemLayer:
    """A DEM for points in the CRS `wkt`. `centre` is a point among them.

    A DEM that circles the globe is turned so that its seam lies opposite that point.
    """

    def __init__(
        self,
        source: RasterSource,
        wkt: str,
        centre: tuple[float, float],
        log: Log,
        *,
        band: int = 1,
        nodata: float | None = None,
        fill_voids: bool = True,
        keep_all: bool = False,
    ) -> None:
        self._log, self._uri, self._keeps_all = log, source.uri, keep_all
        self._reported: set[float] = set()
        with reading(self._uri):
            self._dataset = open_dataset(source, log)
            heights = data_band(self._dataset, band)
            record, unit = raster_record(self._dataset, heights), declared_unit(heights)
            self._scaling = heights.GetScale() or 1.0, heights.GetOffset() or 0.0
            where = georeference(self._dataset, source.wkt)
        check_dem_shape(where.shape)
        self._band, self._metres = band, _metres_in(unit, record, log)
        self._gaps = source.hidden.get(band, []) + ([] if nodata is None else [(nodata, nodata)])
        self.where = _with_crs(where, wkt, log)
        self._from_wkt = wkt or self.where.wkt
        self._first_column = 0
        self._turn_towards(centre)
        self.dem = Dem(self._placement(), self._read, fill_voids=fill_voids)

    def locate(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The DEM's rows and columns at the points; NaN where its CRS has no place for them."""
        where = self.where
        if self._from_wkt != where.wkt and x.size:
            source, target = spatial_reference(self._from_wkt), spatial_reference(where.wkt)
            if not source.IsSame(target):
                x, y = reproject(x, y, source, target)
        lost = ~(np.isfinite(x) & np.isfinite(y))
        x, y = np.where(lost, np.nan, x), np.where(lost, np.nan, y)
        circle = self._full_circle()
        if circle:
            x = x - circle * np.rint((x - where.centre[0]) / circle)
        columns, rows = where.to_cells(x, y)
        return rows, columns

    def close(self) -> None:
        self._dataset = None

    def _full_circle(self) -> float:
        """360 degrees in the CRS's unit, or zero if it is not geographic."""
        srs = spatial_reference(self.where.wkt)
        return 2 * math.pi / srs.GetAngularUnits() if srs.IsGeographic() else 0

    def _turn_towards(self, centre: tuple[float, float]) -> None:
        (rows, columns), transform = self.where.shape, self.where.transform
        if transform[2] or transform[4]:
            return
        around = self._full_circle() / abs(transform[1])
        if not 0 < round(around) <= columns or abs(around - round(around)) > 0.01:
            return
        _, column = self.locate(np.array([centre[0]]), np.array([centre[1]]))
        self._first_column = round(np.nan_to_num(column[0]) - around / 2)
        moved = (transform[0] + self._first_column * transform[1], *transform[1:])
        self.where = replace(self.where, transform=moved, shape=(rows, round(around)))

    def _placement(self) -> Placement:
        where = self.where
        cell = ground_cell(where, SilentLog())
        self._log.info(
            "DEM: {columns} x {rows} cells of {width:.5g} x {height:.5g} m.",
            columns=where.shape[1],
            rows=where.shape[0],
            width=cell.width,
            height=cell.height,
        )
        if not where.is_on_globe:
            return Placement.flat(where.shape, cell)
        return Placement(where.shape, lambda rows, columns: _in_space(where, rows, columns))

    def _read(self, rows: range, columns: range, stride: int) -> np.ndarray:
        around = self.where.shape[1]
        start = (columns.start * stride + self._first_column) % around
        before_seam = min(len(columns), (around - start) // stride)
        pieces = [(start, before_seam), (0, len(columns) - before_seam)]
        heights = [self._read_piece(rows, left, count, stride) for left, count in pieces if count]
        return self._screened(np.hstack(heights)) * self._metres

    def _screened(self, heights: np.ndarray) -> np.ndarray:
        if self._keeps_all or np.isnan(heights).all():
            return heights
        found = [one.value for one in self._blanked(heights)]
        # Within a wide fill there is no step to be seen.
        if (level := np.nanmin(heights)) == np.nanmax(heights) and level in self._fills:
            heights[:], found = np.nan, [*found, level]
        for value in set(found) - self._reported:
            self._reported.add(value)
            text = tr(
                "The DEM holds {value:g}, a dummy or a fill that stands apart from the ground. "
                "Those cells are voids."
            )
            self._log.warn(f"{text.format(value=value)} {tr('To keep them, tick KEEP_ALL.')}")
        return heights

    def _blanked(self, heights: np.ndarray) -> list[Blanked]:
        return blank_dummies(heights, self._scaling, least_step=HIGHEST_SHORE / self._metres)

    @cached_property
    def _fills(self) -> list[float]:
        """The values that fill much of a sample of the whole DEM, and are no heights."""
        rows, columns = self._dataset.RasterYSize, self._dataset.RasterXSize
        stride = min(1 + max(rows, columns) // _SAMPLE, rows, columns)
        heights = self._read_piece(range(rows // stride), 0, columns // stride, stride)
        found = self._blanked(heights)
        return [one.value for one in found if one.cells > (heights == one.value).sum()]

    def _read_piece(self, rows: range, left: int, count: int, stride: int) -> np.ndarray:
        with reading(self._uri):
            window = gdal.Translate(
                "",
                self._dataset,
                format="VRT",
                bandList=[self._band],
                srcWin=[left, rows.start * stride, count * stride, len(rows) * stride],
                width=count,
                height=len(rows),
            )
            return read_values(opened(window).GetRasterBand(1), self._gaps, self._log)


def _with_crs(where: Georeference, wkt: str, log: Log) -> Georeference:
    """The DEM's georeference, sharing the survey's CRS if one of them has none."""
    if not where.wkt:
        if wkt:
            log.warn("The DEM has no CRS: taking it to be the survey's.")
        return replace(where, wkt=wkt)
    if not wkt:
        log.warn("The survey has no CRS: taking it to be the DEM's.")
    elif where.is_on_globe != replace(where, wkt=wkt).is_on_globe:
        raise PotfieldError(
            "Only one of the survey and the DEM has a CRS that is tied to the globe; bring both "
            "into the same CRS."
        )
    return where


def _metres_in(declared: str, record: Provenance, log: Log) -> float:
    """The size of the unit that the band declares, or else that its name gives."""
    unit = find_unit(declared)
    if unit is not None and unit.dimension is not Dimension.LENGTH:
        raise PotfieldError(
            "The DEM's unit is {unit}, which is no height; choose an elevation grid.", unit=declared
        )
    HEIGHTS.check(tr("the DEM"), record, log, trusted=False)
    return metres_in(tr("the DEM"), record.unit, log)


def _in_space(where: Georeference, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Geocentric metres on the CRS's ellipsoid."""
    longitude, latitude = np.radians(where.to_degrees(columns, rows))
    if np.isnan(longitude).any():
        raise PotfieldError(
            "Part of the DEM lies off the globe in its CRS; clip it, or assign the right CRS."
        )
    return np.dstack(where.in_space(longitude, latitude))
