"""Composes a sheet in a private project."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core import Progress, tr
from ..common import Log
from ..display.ternary_legend import legend_image
from . import graticule, map_elements
from .colour_bar import ColourBar
from .footer import Footer
from .notes import coordinates_notes, processing_notes
from .overlays import SheetLayer, key_of
from .page import BAR_GAP, MARGIN, Arrangement, arrange
from .panel_letters import letter
from .panels import GridPanel, Panel, Shade, TernaryPanel, raster_layer
from .pen import CAPTION, INK, TITLE, Pen
from .scale import metres_across, ratio
from .symbols import fit_symbols
from .unit_labels import UnitLabels
from .view import View

_MOST_PIXELS = 12e6  # of one panel's picture


@dataclass(frozen=True)
class Design:
    title: str
    notes: Sequence[str]
    #: Width and height when upright. The page is trimmed to what is on it.
    paper: tuple[float, float]
    #: Zero for the number that makes the maps largest.
    columns: int
    dpi: int
    #: None for flat colour.
    shade: Shade | None


class Sheet:
    """A print layout of panels on one view, under overlays."""

    def __init__(
        self,
        project: QgsProject,
        view: View,
        panels: Sequence[Panel],
        overlays: Sequence[SheetLayer],
        design: Design,
        log: Log,
    ) -> None:
        self.project, self.view, self.panels, self.overlays = project, view, panels, list(overlays)
        self.design, self._log = design, log
        project.setCrs(view.crs)
        project.setTitle(design.title)
        project.addMapLayers([overlay.layer for overlay in overlays], False)
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        self.layout.initializeDefaults()
        self.layout.setName(tr("Map sheet"))
        self.layout.renderContext().setDpi(design.dpi)
        project.layoutManager().addLayout(self.layout)
        self._pen = Pen(self.layout)
        self._letters = [f"({letter(n)})" * (len(panels) > 1) for n in range(len(panels))]
        self._captions = [f"{a} {one.caption}".strip() for a, one in zip(self._letters, panels)]
        self._bars = {
            index: ColourBar(panel.scale, panel.raster.unit)
            for index, panel in enumerate(panels)
            if isinstance(panel, GridPanel)
        }

    def compose(self, progress: Progress) -> None:
        fit, footer = self._plan()
        top = MARGIN + self._heading_height(fit.width)
        bottom = top + fit.height
        size = QgsLayoutSize(fit.width + 2 * MARGIN, bottom + footer.height(fit.width) + MARGIN)
        self.layout.pageCollection().page(0).setPageSize(size)
        self._log.result(
            "The scale is 1:{scale}, on a page of {width:.0f} x {height:.0f} mm.",
            scale=ratio(self.view, fit.map_width),
            width=size.width(),
            height=size.height(),
        )
        with self._pen.group(tr("Title")):
            self._pen.lines(TITLE.wrap(self.design.title, fit.width), MARGIN, MARGIN, TITLE)
        for index in range(len(self.panels)):
            item = self._add_panel(index, fit, fit.map_box(index, top))
            progress((index + 1) / len(self.panels))
        footer.draw(self._pen, item, self.view, bottom, fit.width)

    def _plan(self) -> tuple[Arrangement, Footer]:
        """Arrange the page, and fit the overlays' symbols and names to its maps."""
        view, project, log = self.view, self.project, self._log
        keys = [key_of(overlay, view, project, log) for overlay in self.overlays]
        triangles = {
            heading: legend_image(panel.key)
            for heading, panel in zip(self._letters, self.panels)
            if isinstance(panel, TernaryPanel)
        }
        facts = processing_notes([panel.raster for panel in self.panels])
        footer = Footer(keys, triangles, [*facts, *self.design.notes, *coordinates_notes(view)])
        names = [UnitLabels(one, view, project, log) for one in self.overlays if one.name_field]
        # Numbered units lengthen the legend, which may shrink the maps, which numbers more units.
        tried = [footer]
        while True:
            fit = self._arrange(tried)
            footer = replace(footer, keys=[*keys, *(one.place(fit.map_width) for one in names)])
            if footer.height(fit.width) <= max(one.height(fit.width) for one in tried):
                break
            tried.append(footer)
        for overlay, key in zip(self.overlays, keys):
            fit_symbols(overlay.layer, key, fit.map_width, fit.map_height)
        for one in names:
            self.overlays.insert(0, one.overlay())
            project.addMapLayer(self.overlays[0].layer, False)
        return fit, footer

    def _arrange(self, footers: Sequence[Footer]) -> Arrangement:
        @cache
        def text_height(width: float) -> float:
            return self._heading_height(width) + max(footer.height(width) for footer in footers)

        return arrange(
            self._captions,
            self.view.aspect,
            metres_across(self.view),
            max((bar.standing_width for bar in self._bars.values()), default=BAR_GAP),
            self.design.paper,
            text_height,
            self.design.columns,
            graticule.RIM if graticule.has_graticule(self.view) else 0,
        )

    def _heading_height(self, width: float) -> float:
        lines = len(TITLE.wrap(self.design.title, width))
        return lines * TITLE.line + 3 if lines else 0

    def _add_panel(self, index: int, fit: Arrangement, box: QRectF) -> QgsLayoutItemMap:
        pen, bar = self._pen, self._bars.get(index)

        def named(part: str) -> str:
            return f"{self._letters[index]} {part}".strip()

        with pen.group(named(tr("Map"))):
            item = self._add_map(index, box)
        is_lowest = not fit.bar_width or index + fit.columns >= len(self.panels)
        map_elements.add_grid(item, self.view, left=index % fit.columns == 0, bottom=is_lowest)
        is_first_row, is_last_column = index < fit.columns, (index + 1) % fit.columns == 0
        if fit.rim:
            graticule.add_ticks(
                pen, self.view, box, named, above=is_first_row, beside=is_last_column
            )
        top, right = box.top() - fit.rim * is_first_row, box.right() + fit.rim * is_last_column
        with pen.group(named(tr("Caption"))):
            lines = CAPTION.wrap(self._captions[index], fit.panel_width)
            pen.lines(lines, box.left(), top - 1.5 - len(lines) * CAPTION.line, CAPTION)
        with pen.group(named(tr("Colour bar"))):
            if bar and fit.bar_width:
                bar.draw_standing(pen, right + BAR_GAP, box.top(), box.height())
            elif bar:
                width = min(fit.panel_width, 130)
                left = box.left() + (fit.panel_width - width) / 2
                bar.draw_lying(pen, left, box.bottom() + map_elements.COORDINATES + 1, width)
        return item

    def _add_map(self, index: int, box: QRectF) -> QgsLayoutItemMap:
        picture = self._picture(self.panels[index], box.width())
        item = QgsLayoutItemMap(self.layout)
        self._pen.place(item, box)
        item.setCrs(self.view.crs)
        item.setExtent(self.view.extent)
        item.setLayers([*(one.layer for one in self.overlays if one.is_on(index)), picture])
        item.setKeepLayerSet(True)
        item.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # no labels cut by the frame
        item.setFrameEnabled(True)
        item.setFrameStrokeColor(QColor(INK))
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return item

    def _picture(self, panel: Panel, width: float) -> QgsRasterLayer:
        """A panel's colours and shading as one layer, so that the overlays stay vectors."""
        view, path = self.view, self.project.createAttachedFile("panel.tif")
        across = round(min(width / 25.4 * self.design.dpi, (_MOST_PIXELS / view.aspect) ** 0.5))
        panel.draw(Path(path), view, max(1, across), self.design.shade, self._log)
        layer = raster_layer(path, tr("{name} - shaded").format(name=panel.raster.name), view.crs)
        self.project.addMapLayer(layer, False)
        return layer
