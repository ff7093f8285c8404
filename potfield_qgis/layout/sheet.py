"""Composes a sheet in a private project, and exports it."""

from __future__ import annotations

import string
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRenderer,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage

from ...core.errors import PotfieldError
from ...core.grid import Grid
from ...core.progress import Progress
from ...core.text import tr
from ..display.colour_scale import ColourScale
from ..display.raster_styles import Look
from ..rasters.pictures import write_picture
from ..rasters.raster import Raster
from ..run.log import Log
from . import furniture
from .colour_bar import ColourBar
from .legend import Legend
from .overlays import SheetLayer, key_of
from .page import BAR_GAP, MARGIN, Arrangement, arrange
from .pen import CAPTION, INK, SMALL, TITLE, Pen
from .view import View

FORMATS = ("png", "pdf")
_FURNITURE_WIDTH, _FURNITURE_HEIGHT = 72.0, 11.0  # the north arrow and the scale bar
_MOST_PIXELS = 12e6  # of one panel's picture
_MOST_PAGE_PIXELS = 150e6


@dataclass(frozen=True)
class Panel:
    """One grid on the sheet."""

    raster: Raster
    caption: str
    scale: ColourScale
    #: What the scale comes from, to style the grid with in a project.
    style: Look | QgsRasterRenderer


@dataclass(frozen=True)
class Design:
    """The user's choices."""

    title: str
    notes: Sequence[str]
    #: Width and height when upright. The page is trimmed to what is on it.
    paper: tuple[float, float]
    #: Zero for the number that makes the maps largest.
    columns: int
    dpi: int
    #: Gives a grid's light, as `sun_shading` does; None for flat colour.
    shade: Callable[[Grid], Grid] | None


class Sheet:
    """A print layout of panels on one view, with the same overlays on each."""

    def __init__(
        self,
        project: QgsProject,
        view: View,
        panels: Sequence[Panel],
        overlays: Sequence[SheetLayer],
        design: Design,
        log: Log,
    ) -> None:
        self.project, self.view, self.panels, self.overlays = project, view, panels, overlays
        self.design, self._log = design, log
        project.setCrs(view.crs)
        project.setTitle(design.title)
        project.addMapLayers([overlay.layer for overlay in overlays], False)
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.setName(tr("Map sheet"))
        self.layout.renderContext().setDpi(design.dpi)
        project.layoutManager().addLayout(self.layout)
        self._pen = Pen(self.layout)
        self._keys = [key_of(overlay, view, project, log) for overlay in overlays]
        self._notes = [*design.notes, *_coordinates_notes(view)]

    def compose(self, progress: Progress) -> None:
        """Put everything on the page."""
        bars = [ColourBar(panel.scale, panel.raster.unit) for panel in self.panels]
        captions = [panel.caption for panel in self.panels]
        if 1 < len(captions) <= len(string.ascii_lowercase):
            captions = [f"({a}) {text}" for a, text in zip(string.ascii_lowercase, captions)]
        fit = arrange(
            captions,
            self.view.aspect,
            max(bar.standing_width for bar in bars),
            self.design.paper,
            cache(lambda width: self._heading_height(width) + self._footer_height(width)),
            self.design.columns,
        )
        top = MARGIN + self._heading_height(fit.width)
        bottom = top + fit.height
        size = QgsLayoutSize(
            fit.width + 2 * MARGIN, bottom + self._footer_height(fit.width) + MARGIN
        )
        self.layout.pageCollection().page(0).setPageSize(size)
        self._pen.lines(TITLE.wrap(self.design.title, fit.width), MARGIN, MARGIN, TITLE)
        for index, (panel, caption, bar) in enumerate(zip(self.panels, captions, bars)):
            box = fit.map_box(index, top)
            item = self._add_map(box, self._picture(panel, box.width()))
            is_lowest = not fit.bar_width or index + fit.columns >= len(captions)
            furniture.add_grid(item, self.view, left=index % fit.columns == 0, bottom=is_lowest)
            self._add_caption_and_bar(fit, box, caption, bar)
            progress((index + 1) / len(captions))
        self._add_footer(item, bottom, fit.width)

    def _heading_height(self, width: float) -> float:
        lines = len(TITLE.wrap(self.design.title, width))
        return lines * TITLE.line + 3 if lines else 0

    def _note_lines(self, width: float) -> list[str]:
        return [line for note in self._notes for line in SMALL.wrap(note, width - _FURNITURE_WIDTH)]

    def _footer_height(self, width: float) -> float:
        notes = len(self._note_lines(width)) * SMALL.line
        return 5 + Legend(self._keys, width).height + max(notes, _FURNITURE_HEIGHT)

    def _add_footer(self, item: QgsLayoutItemMap, top: float, width: float) -> None:
        pen, legend, notes = self._pen, Legend(self._keys, width), self._note_lines(width)
        legend.draw(pen, MARGIN, top + 3)
        top += 3 + legend.height
        pen.stroke([(MARGIN, top), (MARGIN + width, top)])
        furniture.add_north_arrow(pen, self.view, MARGIN + 4, top + 7.5)
        furniture.add_scale_bar(pen, item, self.view, MARGIN + 12, top + 5)
        top += 2 + max(0, _FURNITURE_HEIGHT - len(notes) * SMALL.line) / 2
        for count, line in enumerate(notes):
            pen.text(line, MARGIN + width, top + (count + 0.5) * SMALL.line, anchor=1)

    def _add_caption_and_bar(
        self, fit: Arrangement, box: QRectF, caption: str, bar: ColourBar
    ) -> None:
        lines = CAPTION.wrap(caption, fit.panel_width)
        self._pen.lines(lines, box.left(), box.top() - 1.5 - len(lines) * CAPTION.line, CAPTION)
        if fit.bar_width:
            bar.draw_standing(self._pen, box.right() + BAR_GAP, box.top(), box.height())
        else:
            width = min(fit.panel_width, 130)
            left = box.left() + (fit.panel_width - width) / 2
            bar.draw_lying(self._pen, left, box.bottom() + furniture.COORDINATES + 1, width)

    def _add_map(self, box: QRectF, picture: QgsMapLayer) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        self._pen.place(item, box)
        item.setCrs(self.view.crs)
        item.setExtent(self.view.extent)
        item.setLayers([*(overlay.layer for overlay in self.overlays), picture])
        item.setKeepLayerSet(True)
        item.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # no labels cut by the frame
        item.setFrameEnabled(True)
        item.setFrameStrokeColor(QColor(INK))
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return item

    def _picture(self, panel: Panel, width: float) -> QgsRasterLayer:
        """A panel's colours and shading as one layer, so that the overlays stay vectors."""
        view, raster, shade = self.view, panel.raster, self.design.shade
        across = round(min(width / 25.4 * self.design.dpi, (_MOST_PIXELS / view.aspect) ** 0.5))
        across = max(1, across)
        values = view.resample(raster, across, "bilinear", self._log).values
        if not np.isfinite(values).any():
            raise PotfieldError(
                tr("{name} has no data within the map; check its CRS and the extent.").format(
                    name=raster.name
                )
            )
        # A spline's slopes are smooth, where bilinear ones would show every cell.
        light = shade and shade(view.resample(raster, across, "cubicspline", self._log)).values
        path = self.project.createAttachedFile("panel.tif")
        write_picture(Path(path), values, light, panel.scale, view.pixels(across))
        layer = raster_layer(path, tr("{name} - shaded").format(name=raster.name), view.crs)
        self.project.addMapLayer(layer, False)
        return layer

    def export(self, path: Path) -> None:
        """Write the page as a PDF or a PNG, by the file's extension."""
        exporter, dpi = QgsLayoutExporter(self.layout), self.design.dpi
        if path.suffix.lower() == ".pdf":
            settings = QgsLayoutExporter.PdfExportSettings()
            settings.dpi = dpi
            settings.appendGeoreference = settings.exportMetadata = False
            settings.forceVectorOutput = True
            settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
            result = exporter.exportToPdf(str(path), settings)
            written = result == QgsLayoutExporter.ExportResult.Success
        else:
            page = self.layout.pageCollection().page(0).rect()
            if page.width() * page.height() * (dpi / 25.4) ** 2 > _MOST_PAGE_PIXELS:
                raise PotfieldError(
                    tr("The picture would be too large; lower the resolution or write a PDF.")
                )
            image = exporter.renderPageToImage(0, QSize(), dpi)
            written = image.convertToFormat(QImage.Format.Format_RGB32).save(str(path), "PNG")
        if not written:
            raise PotfieldError(
                tr("{file} cannot be written; free some space or choose another place.").format(
                    file=path.name
                )
            )


def raster_layer(path: str, name: str, crs: QgsCoordinateReferenceSystem) -> QgsRasterLayer:
    """A layer that never asks the user for a CRS."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(path, name, "gdal", options)
    layer.setCrs(crs)
    return layer


def _coordinates_notes(view: View) -> list[str]:
    crs = view.labelled
    if not crs.isValid():
        return [tr("No CRS: coordinates taken as metres, and y as north.")]
    name = crs.description() if crs.description() not in ("", "unknown") else tr("Custom CRS")
    if crs.authid() and not crs.authid().startswith("USER"):
        name = f"{name} ({crs.authid()})"
    unit = QgsUnitTypes.toString(crs.mapUnits()).replace("meters", "metres")
    return [
        tr("{crs}, in {unit}.").format(crs=name, unit=unit),
        tr("Scale and true north hold at the map's centre.")
        if view.pixels(1).is_on_globe
        else tr("The arrow shows the local grid's north."),
    ]
