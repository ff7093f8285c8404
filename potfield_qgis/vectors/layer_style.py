"""How a geological layer's own style draws its features."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRenderer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt


class LayerStyle:
    """A copy of a layer's style. Make it on the main thread, and use it on any."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._renderer: QgsFeatureRenderer = layer.renderer().clone()
        self._fields, self._context = layer.fields(), QgsRenderContext()
        scopes = QgsExpressionContextUtils.globalProjectLayerScopes(layer)
        self._context.setExpressionContext(QgsExpressionContext(scopes))

    @property
    def has_classes(self) -> bool:
        """Whether it has more than one symbol."""
        return len(self._renderer.legendSymbolItems()) > 1

    @contextmanager
    def started(self) -> Iterator[LayerStyle]:
        """The block in which it can be asked about features."""
        self._renderer.startRender(self._context, self._fields)
        try:
            yield self
        finally:
            self._renderer.stopRender(self._context)

    def legend_keys(self, feature: QgsFeature) -> set[str]:
        """The legend's entries that a feature belongs to."""
        return set(self._renderer.legendKeysForFeature(feature, self._about(feature)))

    def draws(self, feature: QgsFeature) -> bool:
        return self._renderer.willRenderFeature(feature, self._about(feature))

    def fill_colour(self, feature: QgsFeature) -> str:
        """As "#rrggbb": a polygon's solid fill, or else its pattern's; empty if it is not shown."""
        symbols = self._renderer.symbolsForFeature(feature, self._about(feature))
        for part in (part for symbol in symbols for part in symbol.symbolLayers()):
            if part.layerType() == "SimpleFill" and part.brushStyle() != Qt.BrushStyle.NoBrush:
                colour, _ = part.dataDefinedProperties().valueAsColor(
                    part.Property.PropertyFillColor, self._context.expressionContext(), part.color()
                )
                return colour.name()
        return symbols[0].color().name() if symbols else ""

    def _about(self, feature: QgsFeature) -> QgsRenderContext:
        self._context.expressionContext().setFeature(feature)
        return self._context
