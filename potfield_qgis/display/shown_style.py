"""The colours in which QGIS shows a raster layer, for values that lie on other cells."""

from __future__ import annotations

import uuid
from collections.abc import Mapping

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsRasterLayer
from qgis.PyQt import sip

from ..common import opened, writing
from .raster_styles import SUN, Sun
from .relief import pixels_of

_SPARSE = ["SPARSE_OK=TRUE", "INTERLEAVE=BAND"]  # bands that are not shown take no room


class ShownStyle:
    """A copy of a layer's style. Make it on the main thread, and use it on any."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.renderer = layer.renderer().clone()
        self.renderer.setAlphaBand(-1)  # it is read as gaps
        self._filters = [layer.brightnessFilter().clone(), layer.hueSaturationFilter().clone()]
        #: Each label and colour in the Layers panel.
        self.classes = layer.renderer().legendSymbologyItems()
        stored = self.renderer.type() == "singlebandpseudocolor" and layer.customProperty(SUN)
        self.sun = Sun(*map(float, stored.split())) if stored else None

    def paint(self, bands: Mapping[int, np.ndarray], cell: float) -> np.ndarray:
        """Rows and columns of red, green, blue and opacity. Only a hillshade heeds the `cell`."""
        rows, columns = next(iter(bands.values())).shape
        path = f"/vsimem/potfield-{uuid.uuid4().hex}.tif"
        with writing(path):
            driver = gdal.GetDriverByName("GTiff")
            dataset = opened(
                driver.Create(path, columns, rows, max(bands), gdal.GDT_Float32, _SPARSE)
            )
            dataset.SetGeoTransform((0, cell, 0, 0, 0, -cell))
            for number, values in bands.items():
                dataset.GetRasterBand(number).SetNoDataValue(np.nan)
                dataset.GetRasterBand(number).WriteArray(values)
            del dataset  # closes it
        provider = QgsProviderRegistry.instance().createProvider("gdal", path)
        try:
            last = provider
            for stage in (self.renderer, *self._filters):
                stage.setInput(last)
                last = stage
            return pixels_of(last.block(1, provider.extent(), columns, rows)).copy()
        finally:
            sip.delete(provider)
            gdal.Unlink(path)
