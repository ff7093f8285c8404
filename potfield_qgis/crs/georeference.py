"""Where a raster's cells lie: in its CRS, on the globe, and in metres on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import osr

from ...core import Cell
from .systems import reproject, spatial_reference


@dataclass(frozen=True)
class Georeference:
    """A GDAL geotransform, a CRS as WKT (empty if unknown) and a shape of (rows, columns).

    Columns and rows count from the outer corner, so the first cell's centre is (0.5, 0.5).
    """

    transform: tuple[float, ...]
    wkt: str
    shape: tuple[int, int]
    #: Without a CRS: whether the coordinates are metres, however like degrees they look.
    is_in_metres: bool = False

    @classmethod
    def of_points(cls, wkt: str) -> Georeference:
        """One whose columns and rows are the CRS's own x and y."""
        return cls((0, 1, 0, 0, 0, 1), wkt, (1, 1))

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

    def brought(self, x: np.ndarray, y: np.ndarray, wkt: str) -> tuple[np.ndarray, np.ndarray]:
        """Points of another CRS in this one, with longitudes counted as the raster's are."""
        srs = spatial_reference(self.wkt)
        x, y = reproject(x, y, spatial_reference(wkt), srs)
        if srs.IsGeographic():
            circle = 2 * math.pi / srs.GetAngularUnits()
            x = x - circle * np.rint((x - self.centre[0]) / circle)
        return x, y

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


def grid_north(x: np.ndarray, y: np.ndarray, wkt: str) -> float:
    """Degrees clockwise from true north to a map's north amid these points; 0 off the globe."""
    if not spatial_reference(wkt).IsProjected():
        return 0.0
    cell = Georeference.of_points(wkt).cell_at(float(np.median(x)), float(np.median(y)))
    return math.degrees(math.atan2(*cell.row_step)) if cell else 0.0
