"""The cells of a mosaic of several rasters, and where each raster lies among them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core import Cell, PotfieldError
from ...core.merging import Locate, Window, finest_first
from ..common import Log, SilentLog
from ..crs import crs_names
from ..crs.georeference import Georeference
from ..crs.ground import SCALE_CHANGE_LIMIT, ground_cell
from ..crs.qgis_crs import as_qgis_crs, is_in_degrees
from ..crs.reprojector import Locator, Reprojector
from ..crs.systems import spatial_reference

_OUTLINE_POINTS = 65  # along each side
_LEAST_SIDE, _MOST_SIDE = 4, 1_000_000


class Mosaic:
    """North-up cells in the CRS `wkt` that hold all `places`.

    They are `size` metres wide, or else the finest raster's own, which then needs no resampling.
    """

    def __init__(
        self,
        places: Sequence[Georeference],
        wkt: str,
        size: float | None,
        shifts: QgsCoordinateTransformContext,
        log: Log,
    ) -> None:
        self._places, self._shifts = places, shifts
        plane = Georeference.of_points(wkt)
        if any(place.is_on_globe != plane.is_on_globe for place in places):
            raise PotfieldError(
                "Only some of the CRSs are tied to the globe; bring all grids into the same CRS, "
                "and leave the merged grid's unset."
            )
        cells = [ground_cell(place, SilentLog()) for place in places]
        finest = finest_first([math.sqrt(cell.area) for cell in cells])[0]
        middle = (
            places[0].centre[0]
            if is_in_degrees(as_qgis_crs(places[0].wkt))
            else self._middle(plane)
        )
        outlines = [self._outline(place, plane, middle) for place in places]
        lattice = _lattice(places[finest], cells[finest], outlines[finest], plane, size)
        spans = np.array([_span(lattice, outline) for outline in outlines])
        first, last = spans[:, 0].min(axis=0), spans[:, 1].max(axis=0)
        rows, columns = (last - first).tolist()
        if not _LEAST_SIDE <= min(rows, columns) <= max(rows, columns) <= _MOST_SIDE:
            raise PotfieldError(
                "The merged grid would have {columns:.0f} x {rows:.0f} cells; check the cell size "
                "(CELL_SIZE), which is in metres, and each grid's CRS.",
                columns=columns,
                rows=rows,
            )
        (west, north), t = lattice.to_map(first[1], first[0]), lattice.transform
        corner = float(west), t[1], 0, float(north), 0, t[5]
        self.where = Georeference(corner, wkt, (int(rows), int(columns)), is_in_metres=not wkt)
        self.windows: list[Window] = [
            (slice(top, bottom), slice(left, right))
            for (top, left), (bottom, right) in (spans - first).astype(int).tolist()
        ]
        self.cell = ground_cell(self.where, log)
        log.info(
            "The merged grid has {columns} x {rows} cells of {width:.4g} x {height:.4g} m on the "
            "ground, in {crs}.",
            columns=int(columns),
            rows=int(rows),
            width=self.cell.width,
            height=self.cell.height,
            crs=crs_names.name_of(wkt) if wkt else "?",
        )

    def locate(self, number: int) -> Locate:
        """Finds the mosaic's cells among those of one raster."""
        locator = Locator(
            as_qgis_crs(self.where.wkt), self._places[number], self._shifts, SilentLog()
        )

        def locate(rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            points = self.where.points_at(np.column_stack([rows.ravel(), columns.ravel()]))
            own_rows, own_columns = locator.positions(np.column_stack(points)).T
            return own_rows.reshape(rows.shape), own_columns.reshape(rows.shape)

        return locate

    def _middle(self, plane: Georeference) -> float:
        """The first raster's x, round which longitudes are counted across the date line."""
        first = self._places[0]
        reprojector = Reprojector(
            as_qgis_crs(first.wkt), as_qgis_crs(plane.wkt), 0, self._shifts, SilentLog()
        )
        return float(reprojector.points(np.array([first.centre]))[0, 0])

    def _outline(self, place: Georeference, plane: Georeference, middle: float) -> np.ndarray:
        """(x, y) pairs all over a raster, its border included, in the mosaic's CRS."""
        rows, columns = np.meshgrid(*(np.linspace(0, n, _OUTLINE_POINTS) for n in place.shape))
        points = np.column_stack(place.to_map(columns.ravel(), rows.ravel()))
        points = Reprojector(
            as_qgis_crs(place.wkt), as_qgis_crs(plane.wkt), middle, self._shifts, SilentLog()
        ).points(points)
        if not np.isfinite(points).all():
            raise PotfieldError(
                "A grid has no place in the merged grid's CRS; check each grid's CRS, or choose "
                "another for the result."
            )
        return points


def _lattice(
    finest: Georeference, cell: Cell, outline: np.ndarray, plane: Georeference, size: float | None
) -> Georeference:
    """Cells that start from the finest raster's north-west corner."""
    t, west, north = finest.transform, outline[:, 0].min(), outline[:, 1].max()
    if size is None and not (t[2] or t[4]) and as_qgis_crs(finest.wkt) == as_qgis_crs(plane.wkt):
        width, height = abs(t[1]), abs(t[5])
    else:
        size = size or float(f"{min(cell.width, cell.height):.3g}")
        width, height = (size / unit for unit in _metres_in_units(plane, *outline.mean(axis=0)))
    return replace(plane, transform=(west, width, 0, north, 0, -height))


def _metres_in_units(plane: Georeference, x: float, y: float) -> tuple[float, float]:
    """Along x and y: as the CRS defines them, unless the ground differs as in Web Mercator."""
    if is_in_degrees(as_qgis_crs(plane.wkt)):
        step = 1e-3
        cell = ground_cell(replace(plane, transform=(x, step, 0, y, 0, step)), SilentLog())
        return cell.width / step, cell.height / step
    nominal = spatial_reference(plane.wkt).GetLinearUnits() if plane.wkt else 1.0
    unit_cell = plane.cell_at(x, y)
    scale = nominal if unit_cell is None else math.sqrt(unit_cell.area)
    unit = nominal if abs(scale / nominal - 1) <= SCALE_CHANGE_LIMIT else scale
    return unit, unit


def _span(lattice: Georeference, outline: np.ndarray) -> np.ndarray:
    """The first (row, column) centred within an outline's box, and that after the last."""
    at = lattice.positions_of(*outline.T)
    return np.array([np.ceil(at.min(axis=0) - 1e-6), np.ceil(at.max(axis=0) - 1e-6)])
