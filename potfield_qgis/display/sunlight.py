"""The light on the part of a raster layer that is being drawn."""

import math

import numpy as np
from qgis.core import Qgis, QgsRasterDataProvider, QgsRectangle

from ...core import Cell, Grid
from ...core.shading import sun_shading, typical_slope
from .raster_styles import Sun

_SAMPLED_STRIPS = 32


class Sunlight:
    """It lights the raster's own cells, or every few of them where a pixel holds several."""

    def __init__(self, sun: Sun, band: int) -> None:
        self._sun, self._band = sun, band
        #: Of the whole raster, for each thinning, so that the light stays as the map is panned.
        self._slopes: dict[int, float] = {}

    def over(
        self, provider: QgsRasterDataProvider, extent: QgsRectangle, width: int, height: int
    ) -> np.ndarray:
        """The light of `sun_shading` at each pixel."""
        whole = provider.extent()
        cells_a_pixel = extent.width() / width / (whole.width() / provider.xSize())
        thinning = max(1, min(int(cells_a_pixel), provider.xSize(), provider.ySize()))
        cells = _Cells(provider, self._band, thinning)
        if thinning not in self._slopes:
            self._slopes[thinning] = typical_slope(cells.strips())
        x = extent.xMinimum() + extent.width() * (np.arange(width) + 0.5) / width
        y = extent.yMaximum() - extent.height() * (np.arange(height) + 0.5) / height
        columns, across = _span((x - whole.xMinimum()) / cells.width - 0.5, cells.columns)
        rows, down = _span((whole.yMaximum() - y) / cells.height - 0.5, cells.rows)
        azimuth, altitude, relief = self._sun
        light = sun_shading(
            Grid(cells.read(rows, columns), cells.shape_on_ground),
            azimuth,
            altitude,
            relief=relief,
            typical=self._slopes[thinning],
        ).values
        return _between(_between(np.nan_to_num(light).T, across).T, down)


class _Cells:
    """A raster's extent, in cells that are `thinning` times as wide as its own."""

    def __init__(self, provider: QgsRasterDataProvider, band: int, thinning: int) -> None:
        self._provider, self._band, self._whole = provider, band, provider.extent()
        # Whole steps, since an odd one among them would show as a line.
        self.columns, self.rows = provider.xSize() // thinning, provider.ySize() // thinning
        self.width = thinning * self._whole.width() / provider.xSize()
        self.height = thinning * self._whole.height() / provider.ySize()
        latitude = self._whole.center().y() if provider.crs().isGeographic() else 0
        narrowing = abs(math.cos(math.radians(latitude)))
        self.shape_on_ground = Cell.north_up(narrowing * self.width / self.height, 1)

    def read(self, rows: range, columns: range) -> np.ndarray:
        west, north = self._whole.xMinimum(), self._whole.yMaximum()
        window = QgsRectangle(
            west + columns.start * self.width,
            north - rows.stop * self.height,
            west + columns.stop * self.width,
            north - rows.start * self.height,
        )
        block = self._provider.block(self._band, window, len(columns), len(rows))
        block.convert(Qgis.DataType.Float32)
        values = np.frombuffer(bytes(block.data()), np.float32).reshape(len(rows), len(columns))
        return np.where(values == np.float32(block.noDataValue()), np.nan, values)

    def strips(self) -> Grid:
        """Pairs of rows from all over the raster, with a row of gaps after each."""
        tops = range(0, self.rows, math.ceil(self.rows / _SAMPLED_STRIPS))
        gap, columns = np.full((1, self.columns), np.nan), range(self.columns)
        pairs = (self.read(range(top, min(top + 2, self.rows)), columns) for top in tops)
        return Grid(np.vstack([one for pair in pairs for one in (pair, gap)]), self.shape_on_ground)


def _span(places: np.ndarray, count: int) -> tuple[range, np.ndarray]:
    """The cells that rising places lie between, with their neighbours, and the places in those."""
    places = np.clip(places, 0, count - 1)
    cells = range(max(0, int(places[0]) - 1), min(count, int(places[-1]) + 3))
    return cells, places - cells.start


def _between(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    above = rows.astype(int)
    share = (rows - above).astype(np.float32)[:, None]
    return (1 - share) * values[above] + share * values[np.minimum(above + 1, len(values) - 1)]
