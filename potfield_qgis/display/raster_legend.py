"""A grid's legend in the Layers panel: what it holds, and a few colours with round values.

QGIS's own bar is linear in value, so that an equalized ramp is almost all one colour.
"""

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsLayerTreeLayer,
    QgsLayerTreeModelLegendNode,
    QgsMapLayerLegend,
    QgsRasterLayer,
    QgsRasterSymbolLegendNode,
    QgsSimpleLegendNode,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from .colour_scale import ColourScale
from .raster_styles import BOUNDS, value_text

_TICKS = 8  # at most, which gives about seven rows


def set_legend(layer: QgsRasterLayer, heading: str) -> None:
    """Give a layer our legend; or QGIS's own again, if there is no heading."""
    if heading == getattr(layer.legend(), "heading", ""):
        return
    if not heading:
        layer.setLegend(QgsMapLayerLegend.defaultRasterLegend(layer))
    else:
        legend = _GridLegend(layer, heading)
        layer.setLegend(legend)
        sip.transferto(legend, legend)  # its Python half then lives until QGIS deletes it


class _GridLegend(QgsMapLayerLegend):
    """It reads the layer's renderer each time, and so follows any change of style."""

    def __init__(self, layer: QgsRasterLayer, heading: str) -> None:
        super().__init__()
        self.heading, self._default = heading, QgsMapLayerLegend.defaultRasterLegend(layer)
        self._default.itemsChanged.connect(self.itemsChanged)

    def createLayerTreeModelLegendNodes(
        self, node: QgsLayerTreeLayer
    ) -> list[QgsLayerTreeModelLegendNode]:
        if rows := legend_rows(node.layer()):
            nodes = [QgsSimpleLegendNode(node, self.heading)]
            nodes += [QgsRasterSymbolLegendNode(node, colour, text) for text, colour in rows]
        else:
            nodes = self._default.createLayerTreeModelLegendNodes(node)
        for one in nodes:
            sip.transferto(one, None)  # QGIS deletes them, but does not tell Python so
        return nodes


def legend_rows(layer: QgsRasterLayer) -> list[tuple[str, QColor]]:
    """Values and their colours, the highest first. Empty for any style but a smooth ramp."""
    scale = ColourScale.of_renderer(layer.renderer(), np.zeros(1))
    if scale is None or scale.has_classes:
        return []
    ramp: QgsColorRampShader = layer.renderer().shader().rasterShaderFunction()
    low, high = scale.rounded_ends()
    least, most = map(float, str(layer.customProperty(BOUNDS, "-inf inf")).split())
    # The ends' colours also stand for all beyond, unless there is nothing, or it is not drawn.
    reach = 1e-6 * np.ptp(scale.values)
    below = "≤ " if least < scale.values[0] - reach and not ramp.clip() else ""
    above = "≥ " if most > scale.values[-1] + reach and not ramp.clip() else ""
    inner = [tick for tick in scale.ticks(_TICKS) if 0.08 < scale.position(tick) < 0.92]
    values = [scale.values[0], *inner, scale.values[-1]]
    texts = [below + value_text(low), *map(value_text, inner), above + value_text(high)]
    colours = [QColor(*rgba) for rgba in scale.paint(np.array(values)).T.tolist()]
    return list(zip(texts, colours))[::-1]
