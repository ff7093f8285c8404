"""Draws rasters side by side in a PNG, as QGIS shows them: `contact_sheet.py OUT.png RASTER...`."""

from __future__ import annotations

import math
import os
import sys
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

PANEL, CAPTION = 560, 26
_applications = []


def save_sheet(rasters: list[Path], target: Path) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    _applications.append(QgsApplication([], False))
    QgsApplication.initQgis()
    layers = [QgsRasterLayer(str(path)) for path in rasters]
    extent = layers[0].extent()
    size = QSize(PANEL, round(PANEL * min(1.6, extent.height() / extent.width())))
    across = min(4, len(layers))
    pitch = size.width() + 10, size.height() + CAPTION + 10
    sheet = QImage(
        across * pitch[0], math.ceil(len(layers) / across) * pitch[1], QImage.Format.Format_RGB32
    )
    sheet.fill(QColor("white"))
    painter = QPainter(sheet)
    for index, (path, layer) in enumerate(zip(rasters, layers)):
        settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setOutputSize(size)
        settings.setExtent(layer.extent())
        render = QgsMapRendererSequentialJob(settings)
        render.start()
        render.waitForFinished()
        x, y = index % across * pitch[0] + 5, index // across * pitch[1] + CAPTION
        painter.drawImage(x, y, render.renderedImage())
        painter.drawText(
            x, y - 7, gdal.Open(str(path)).GetMetadataItem("POTFIELD_TITLE") or path.stem
        )
    painter.end()
    sheet.save(str(target))


if __name__ == "__main__":
    save_sheet([Path(name) for name in sys.argv[2:]], Path(sys.argv[1]))
