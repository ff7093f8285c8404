"""Writes a layout as a picture."""

from pathlib import Path

from qgis.core import Qgis, QgsLayout, QgsLayoutExporter
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ...core import PotfieldError

FORMATS = ("png", "pdf")
_MOST_PAGE_PIXELS = 150e6
_PNG_QUALITY = 70  # lossless as any; it packs in under half the time, and a seventh larger


def export(layout: QgsLayout, path: Path, dpi: int) -> None:
    """Write the page as a PDF or a PNG, by the file's extension."""
    exporter = QgsLayoutExporter(layout)
    if path.suffix.lower() == ".pdf":
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi = dpi
        settings.appendGeoreference = settings.exportMetadata = False
        settings.forceVectorOutput = True
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        result = exporter.exportToPdf(str(path), settings)
        written = result == QgsLayoutExporter.ExportResult.Success
    else:
        page = layout.pageCollection().page(0).rect()
        if page.width() * page.height() * (dpi / 25.4) ** 2 > _MOST_PAGE_PIXELS:
            raise PotfieldError(
                "The picture would be too large; lower the resolution or write a PDF."
            )
        image = exporter.renderPageToImage(0, QSize(), dpi)
        image = image.convertToFormat(QImage.Format.Format_RGB32)
        written = image.save(str(path), "PNG", _PNG_QUALITY)
    if not written:
        raise PotfieldError(
            "{file} cannot be written; free some space or choose another place.", file=path.name
        )
