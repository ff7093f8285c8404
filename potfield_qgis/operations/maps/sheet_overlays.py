"""Copies the user's vector layers for a sheet, and styles them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ....core import PotfieldError, tr
from ...common import Log
from ...crs.qgis_crs import defined, known_crs
from ...display.style_files import load_own_style
from ...layout import overlays
from ...layout.contours import contour_overlay
from ...layout.overlays import SheetLayer
from ...layout.panel_letters import read_panels
from ...layout.panels import GridPanel, Panel
from ...layout.view import View
from ...vectors.labels import label_field
from ...vectors.reader import without_shapes
from .sheet_options import GeologyStyle, SheetOptions


def read_overlays(options: SheetOptions, log: Log, view: View, panels: int) -> list[SheetLayer]:
    """The vector layers, from the top down."""
    holes, others, faults, units, contacts = (
        _copies(options, log, name, view, panels)
        for name in ("DRILL_HOLES", "OVERLAYS", "FAULTS", "GEOLOGY", "CONTACTS")
    )
    stack = [
        *(_as_geology(options, log, one, tr("Drill hole"), options.hole_field) for one in holes),
        *others,
        *(_as_geology(options, log, one, tr("Fault"), width=0.55) for one in faults),
        *(
            _as_geology(options, log, one, tr("Geological unit"), options.label_field)
            for one in units
        ),
    ]
    for one in contacts:
        if units or faults:
            overlays.recolour_lines(one.layer)
        stack.append(replace(one, name=tr("Traced contacts")))
    for overlay in stack:
        overlays.open_fills(overlay.layer, options.opacity / 100)
    return stack


def contour_overlays(
    options: SheetOptions, log: Log, view: View, panels: list[Panel]
) -> list[SheetLayer]:
    """A layer for each grid that is to have contours."""
    if not options.contours and options.contour_interval is None:
        return []
    # The legend names them, so they are made before the page is arranged.
    side, made = 0.8 * min(options.paper) / len(panels) ** 0.5, []
    for index in read_panels(options.contours_panels, len(panels)) or range(len(panels)):
        panel = panels[index]
        if not isinstance(panel, GridPanel):
            log.info("{name} is a picture, so it has no contours.", name=panel.raster.name)
        elif one := contour_overlay(panel.raster, view, side, options.contour_interval, log):
            made.append(replace(one, panels=(index,) * (len(panels) > 1)))
        else:
            log.warn("No contour of {name} crosses the map.", name=panel.raster.name)
    return made


def _copies(
    options: SheetOptions, log: Log, name: str, view: View, panels: int
) -> list[SheetLayer]:
    """The layers of one role, each with its panels."""
    layers, lists = options.layers.get(name, []), options.panels.get(name, "").split(";")
    if layers and len(lists) not in (1, len(layers)):
        raise PotfieldError(
            "{name} has {lists} lists of panels for {layers} layers; give one, or one for each, "
            "with commas within a list.",
            name=f"{name}_PANELS",
            lists=len(lists),
            layers=len(layers),
        )
    return [
        replace(_copy(options, log, layer, view), panels=read_panels(text, panels))
        for layer, text in zip(layers, lists * len(layers))
    ]


def _as_geology(
    options: SheetOptions,
    log: Log,
    overlay: SheetLayer,
    meaning: str,
    field: str | None = None,
    width: float = 0.25,
) -> SheetLayer:
    layer, keeps_style = overlay.layer, options.geology_style is GeologyStyle.OWN
    if not keeps_style:
        overlays.draw_as_outlines(layer, width)
        overlay = replace(overlay, name=meaning)
    if field is None or (keeps_style and not field):
        return overlay
    field = label_field(field, layer.fields(), log)
    if layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
        overlays.label_points(layer, field)
        return overlay
    layer.setLabelsEnabled(False)
    return replace(overlay, name_field=field)


def _copy(options: SheetOptions, log: Log, layer: QgsMapLayer | None, view: View) -> SheetLayer:
    """A vector layer's copy for the sheet."""
    if isinstance(layer, QgsVectorLayer) and layer.isValid() and not layer.isSpatial():
        raise without_shapes(layer.name())
    if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
        raise PotfieldError(
            "A layer to draw has no geometry or cannot be opened; check its path and format."
        )
    copy, name = layer.clone(), layer.name()
    if options.is_from_path(layer):
        has_style = load_own_style(copy)
        if not has_style and copy.renderer().type() == "singleSymbol":  # in a random colour
            overlays.draw_as_outlines(copy)
    if options.is_from_path(layer) and layer.providerType() == "ogr":
        name = copy.metadata().title() or Path(layer.source().partition("|")[0]).stem
    copy.setScaleBasedVisibility(False)
    copy.setCrs(defined(layer.crs()))
    if layer.isModified():
        raise PotfieldError(
            "{name} has unsaved edits, which would not be drawn; save or discard them.", name=name
        )
    if known_crs(layer.crs()).isValid() != view.labelled.isValid():
        log.warn(
            "Only one of {one} and {other} has a CRS; taking them to share it.",
            one=name,
            other=tr("the first grid"),
        )
        copy.setCrs(view.labelled)
    return SheetLayer(copy, name)
