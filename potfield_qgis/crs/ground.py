"""Where a raster's cells lie: in its CRS, and in metres and true directions on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...core.errors import PotfieldError
from ...core.grid import Cell
from ...core.text import tr
from ..run.gdal_calls import gdal_errors
from ..run.log import Log

SCALE_CHANGE_LIMIT = 0.02
NORTH_CHANGE_LIMIT = 5.0  # degrees


@dataclass(frozen=True)
class Georeference:
    """A GDAL geotransform, a CRS as WKT (empty if unknown) and a shape of (rows, columns).

    Columns and rows count from the outer corner, so the first cell's centre is (0.5, 0.5).
    """

    transform: tuple[float, ...]
    wkt: str
    shape: tuple[int, int]

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The CRS for QGIS; invalid if unknown."""
        return QgsCoordinateReferenceSystem.fromWkt(self.wkt)

    @property
    def centre(self) -> tuple[float, float]:
        """The CRS's x and y at the middle of the raster."""
        x, y = self.to_map(np.array(self.shape[1] / 2), np.array(self.shape[0] / 2))
        return float(x), float(y)

    def to_map(self, columns: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The CRS's x and y."""
        t = self.transform
        return t[0] + t[1] * columns + t[2] * rows, t[3] + t[4] * columns + t[5] * rows

    def to_cells(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Columns and rows: the inverse of `to_map`."""
        t = self.transform
        x, y, area = x - t[0], y - t[3], t[1] * t[5] - t[2] * t[4]
        return (t[5] * x - t[2] * y) / area, (t[1] * y - t[4] * x) / area

    def positions_of(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Rows of (row, column) as the core counts them, from the first cell's centre."""
        return np.column_stack(self.to_cells(x, y)[::-1]) - 0.5

    def points_at(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The CRS's x and y: the inverse of `positions_of`."""
        rows, columns = positions.T + 0.5
        return self.to_map(columns, rows)

    @property
    def is_on_globe(self) -> bool:
        """False with no CRS, or a local one such as a mine grid."""
        srs = spatial_reference(self.wkt)
        return bool(srs.IsGeographic() or srs.IsProjected())

    def to_degrees(self, columns: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Longitude from Greenwich and latitude on the CRS's own datum; NaN off the globe."""
        x, y = np.broadcast_arrays(*self.to_map(columns, rows))
        srs = spatial_reference(self.wkt)
        if srs.IsProjected():
            globe = srs.CloneGeogCS()
            globe.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            x, y = reproject(x, y, srs, globe)
        to_degrees = math.degrees(srs.GetAngularUnits())
        longitude = x * to_degrees + float(srs.GetAttrValue("PRIMEM", 1) or 0)
        latitude = y * to_degrees
        on_globe = np.isfinite(longitude) & (np.abs(latitude) <= 90 + 1e-6)
        return np.where(on_globe, longitude, np.nan), np.where(on_globe, latitude, np.nan)

    def in_space(self, longitude: np.ndarray, latitude: np.ndarray) -> list[np.ndarray]:
        """Geocentric x, y and z in metres on the CRS's ellipsoid, from radians."""
        srs = spatial_reference(self.wkt)
        squash = (srs.GetSemiMinor() / srs.GetSemiMajor()) ** 2
        radius = srs.GetSemiMajor() / np.sqrt(1 - (1 - squash) * np.sin(latitude) ** 2)
        from_axis, from_equator = radius * np.cos(latitude), radius * squash * np.sin(latitude)
        return [from_axis * np.cos(longitude), from_axis * np.sin(longitude), from_equator]

    def cell_at(self, column: float, row: float) -> Cell | None:
        """The ground that a cell covers there, or None off the globe."""
        t = self.transform
        if not self.is_on_globe:
            metre = spatial_reference(self.wkt).GetLinearUnits() if self.wkt else 1.0
            return Cell((t[1] * metre, t[4] * metre), (t[2] * metre, t[5] * metre))
        longitude, latitude = np.radians(
            self.to_degrees(
                column + np.array([0, -0.5, 0.5, 0, 0]), row + np.array([0, 0, 0, -0.5, 0.5])
            )
        )
        if np.isnan(longitude).any():
            return None
        # Steps are measured in space, which holds across the date line and at the poles.
        outward, east, up = self.in_space(longitude - longitude[0], latitude)
        north = up * np.cos(latitude[0]) - outward * np.sin(latitude[0])
        return Cell(
            (float(east[2] - east[1]), float(north[2] - north[1])),
            (float(east[4] - east[3]), float(north[4] - north[3])),
        )


def spatial_reference(wkt: str = "") -> osr.SpatialReference:
    """A CRS for GDAL, with easting or longitude first."""
    with gdal_errors(tr("The CRS cannot be read ({reason}); assign another to the layer.")):
        srs = osr.SpatialReference(wkt)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def reproject(
    x: np.ndarray, y: np.ndarray, source: osr.SpatialReference, target: osr.SpatialReference
) -> tuple[np.ndarray, np.ndarray]:
    """Points in another CRS; not finite where it has no place for them."""
    try:
        with gdal_errors("{reason}"):
            points = np.column_stack([x.ravel(), y.ravel()]).tolist()
            moved = np.array(osr.CoordinateTransformation(source, target).TransformPoints(points))
    except PotfieldError:  # GDAL fails the whole call for one point off the globe
        if x.size == 1:
            return np.full(x.shape, np.nan), np.full(x.shape, np.nan)
        pairs = zip(np.array_split(x.ravel(), 2), np.array_split(y.ravel(), 2))
        moved = np.hstack([reproject(a, b, source, target) for a, b in pairs]).T
    return moved[:, 0].reshape(x.shape), moved[:, 1].reshape(x.shape)


def known_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or an invalid one for the stand-in that a GeoPackage gives a layer with none."""
    is_stand_in = crs.description().lower().startswith("undefined")
    return QgsCoordinateReferenceSystem() if is_stand_in else crs


def is_in_degrees(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether x and y are angles. QGIS 3.22's own test misses a CRS that carries a datum shift."""
    crs = known_crs(crs)
    return crs.isGeographic() or crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceDegrees


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as GDAL takes it; empty if it is unknown."""
    preferred = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    return crs.toWkt(preferred) if known_crs(crs).isValid() else ""


def ground_cell(where: Georeference, log: Log, *, stands_for_all: bool = True) -> Cell:
    """The cell at the grid's centre. Logs it and, if it `stands_for_all`, how far that holds."""
    if not where.wkt:
        _refuse_degrees(where)
        log.warn(
            tr("The grid has no CRS: taking its coordinates as metres and its y axis as north.")
        )
    rows, columns = where.shape
    cell = where.cell_at(columns / 2, rows / 2)
    if cell is None:
        raise off_globe()
    if where.is_on_globe and _could_be_degrees(where) and max(cell.width, cell.height) < 0.02:
        raise PotfieldError(
            tr(
                "The grid's coordinates look like degrees but its CRS is projected; assign the "
                "right CRS in the layer's properties or with Assign Projection."
            )
        )
    log.info(
        tr("Cell size on the ground: {width:.5g} x {height:.5g} m.").format(
            width=cell.width, height=cell.height
        )
    )
    if abs(_bearing(cell) - 90) >= 0.05:
        log.info(
            tr("Rows run towards azimuth {azimuth:.1f}°; results use true east and north.").format(
                azimuth=_bearing(cell) % 360
            )
        )
    if stands_for_all:
        _warn_of_distortion(where, cell, log)
    return cell


def off_globe() -> PotfieldError:
    """The error for a grid whose centre has no longitude and latitude."""
    return PotfieldError(
        tr(
            "The grid's coordinates lie off the globe in its CRS; assign the right CRS "
            "in the layer's properties or with Assign Projection."
        )
    )


def _bearing(cell: Cell) -> float:
    return math.degrees(math.atan2(*cell.column_step))


def _could_be_degrees(where: Georeference) -> bool:
    rows, columns = where.shape
    x, y = where.to_map(np.array([0.5, columns - 0.5] * 2), np.repeat([0.5, rows - 0.5], 2))
    t = where.transform
    step = max(math.hypot(t[1], t[4]), math.hypot(t[2], t[5]))
    # Site surveys have cells under a metre too, but their coordinates start at zero.
    starts_at_zero = np.hypot(x, y).min() < 2 * step
    fine = step < (0.1 if starts_at_zero else 1)
    return bool(fine and np.abs(x).max() <= 360 and np.abs(y).max() <= 90)


def _refuse_degrees(where: Georeference) -> None:
    if _could_be_degrees(where):
        raise PotfieldError(
            tr(
                "The grid has no CRS and its coordinates look like degrees; assign one, such as "
                "EPSG:4326, in the layer's properties or with Assign Projection."
            )
        )


def _warn_of_distortion(where: Georeference, centre: Cell, log: Log) -> None:
    rows, columns = where.shape
    spots = [(c, r) for c in np.linspace(1, columns - 1, 3) for r in np.linspace(1, rows - 1, 3)]
    cells = [centre, *filter(None, (where.cell_at(*spot) for spot in spots))]
    sides = np.array([(cell.width, cell.height) for cell in cells])
    scale_change = float(np.max(sides.max(axis=0) / sides.min(axis=0)) - 1)
    if scale_change > SCALE_CHANGE_LIMIT:
        log.warn(
            tr(
                "The cell size changes by {percent:.1f} % across the grid, and the one at its "
                "centre is used; for exact gradients, reproject to a local projected CRS."
            ).format(percent=100 * scale_change)
        )
    north_change = np.ptp([(_bearing(cell) - _bearing(centre) + 180) % 360 for cell in cells])
    if north_change > NORTH_CHANGE_LIMIT:
        log.warn(
            tr(
                "True north turns by {degrees:.1f}° across the grid, and east and north are "
                "those at its centre; for exact directions, process it in parts."
            ).format(degrees=north_change)
        )
