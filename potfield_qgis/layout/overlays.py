"""The vector layers over the grids. All are copies, so the user's own keep their styles."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core import tr
from ..common import Log
from ..crs.qgis_crs import is_in_degrees
from ..vectors.layer_style import LayerStyle
from .legend import Key
from .panel_letters import on_panels
from .pen import SMALL
from .symbols import symbols_of
from .view import View

_HALO = QColor(255, 255, 255, 170)
_BAND = 0.8
_MOST_ENTRIES = 60
_CASED_SIZE = 0.3  # the halo's extra width


@dataclass(frozen=True)
class SheetLayer:
    """A layer to draw, and what the legend calls it."""

    layer: QgsVectorLayer
    name: str
    #: Those that it is drawn on, counted from 0; empty for all.
    panels: tuple[int, ...] = ()
    #: The field by which `unit_names` is to name its polygons.
    name_field: str = ""

    def is_on(self, panel: int) -> bool:
        """Whether it is drawn on a panel."""
        return not self.panels or panel in self.panels


def draw_as_outlines(layer: QgsVectorLayer, width: float = 0.22) -> None:
    """Black on a white halo, which reads on any colour."""
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() == kinds.PointGeometry:
        dot = {"color": "white", "outline_color": "black", "outline_width": "0.3", "size": "1.7"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(dot)))
        return
    is_line = layer.geometryType() == kinds.LineGeometry
    symbol = QgsLineSymbol() if is_line else QgsFillSymbol()
    symbol.changeSymbolLayer(0, QgsSimpleLineSymbolLayer(_HALO, width + _CASED_SIZE))
    line = QgsSimpleLineSymbolLayer(QColor("black"), width)
    line.setRenderingPass(1)  # after every halo, so that none covers a neighbour's line
    symbol.appendSymbolLayer(line)
    renderer = QgsSingleSymbolRenderer(symbol)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def recolour_lines(layer: QgsVectorLayer) -> None:
    """Swap black and white in a layer's lines, to tell them from the black of mapped geology."""
    for symbol in symbols_of(layer):
        parts = symbol.symbolLayers()
        if parts[-1].color() != QColor("black"):
            continue
        for part in parts:
            red, green, blue, opacity = part.color().getRgb()
            part.setColor(QColor(255 - red, 255 - green, 255 - blue, opacity))


def label_points(layer: QgsVectorLayer, field: str) -> None:
    """Label points with a field's text; with no field, not at all."""
    settings = QgsPalLayerSettings()
    settings.fieldName = field
    settings.setFormat(SMALL.with_halo)
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    settings.dist = 1.2
    settings.autoWrapLength = 18
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(bool(field))


def open_fills(layer: QgsVectorLayer, opacity: float) -> None:
    """Let the grid show: a plain fill fades, and keeps its colour in a band inside the outline."""
    for symbol in symbols_of(layer):
        for index, part in reversed(list(enumerate(symbol.symbolLayers()))):
            if part.layerType() in ("GradientFill", "ShapeburstFill", "RasterFill"):
                symbol.setOpacity(min(symbol.opacity(), opacity))
            if part.layerType() != "SimpleFill" or part.brushStyle() != Qt.BrushStyle.SolidPattern:
                continue
            colour = part.color()
            if colour.alphaF() <= opacity:
                continue
            band = QgsSimpleLineSymbolLayer(colour, 2 * _BAND)
            band.setDrawInsidePolygon(True)
            symbol.insertSymbolLayer(index, band)
            colour.setAlphaF(opacity)
            part.setColor(colour)


def key_of(overlay: SheetLayer, view: View, project: QgsProject, log: Log) -> Key:
    """The legend's entries for the symbols that appear in the view."""
    renderer = overlay.layer.renderer()
    used = _keys_in_view(overlay.layer, view, project, log) if renderer else set()
    if not used:
        log.warn(
            "{name} has nothing within the map; if it should, check its CRS.", name=overlay.name
        )
        return Key("", [])
    name = on_panels(overlay.name, overlay.panels)
    items = [item for item in renderer.legendSymbolItems() if item.symbol()]
    if len(items) == 1 and not items[0].label():
        return Key("", [(items[0].symbol().clone(), name)])
    entries: list[tuple[QgsSymbol | str, str]] = [
        (item.symbol().clone(), item.label() or tr("Other"))
        for item in items
        if item.ruleKey() in used
    ]
    if len(entries) > _MOST_ENTRIES:
        log.warn(
            "{name} has {count} symbols, too many for the legend; label it instead.",
            name=overlay.name,
            count=len(entries),
        )
        return Key("", [])
    if renderer.type() == "graduatedSymbol":  # its labels are bare numbers
        return Key(f"{name}: {renderer.classAttribute()}", entries)
    return Key(name, entries)


def _keys_in_view(layer: QgsVectorLayer, view: View, project: QgsProject, log: Log) -> set[str]:
    count, used = len(layer.renderer().legendSymbolItems()), set()
    with LayerStyle(layer).started() as style:
        for feature in features_in_view(layer, view, project):
            log.progress(0)
            used |= style.legend_keys(feature) if count else {""}
            if len(used) >= count:
                break
    return used


def features_in_view(
    layer: QgsVectorLayer, view: View, project: QgsProject
) -> Iterable[QgsFeature]:
    """Those that meet the view, or all where that cannot be told."""
    frame = QgsGeometry.fromRect(view.extent).densifyByCount(16)
    request = QgsFeatureRequest()
    try:
        frame.transform(QgsCoordinateTransform(view.crs, layer.crs(), project))
    except QgsCsException:
        return []
    # Degrees wrap round, and a box across the date line would be turned inside out.
    if not (is_in_degrees(layer.crs()) and frame.boundingBox().width() > 180):
        request.setFilterRect(frame.boundingBox())
        request.setFlags(QgsFeatureRequest.Flag.ExactIntersect)
    return layer.getFeatures(request)
