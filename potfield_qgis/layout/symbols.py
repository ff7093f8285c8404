"""Fits an overlay's symbols to the panels, and frees them of files."""

import base64
import math
from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsLineSymbolLayer,
    QgsMarkerSymbol,
    QgsMarkerSymbolLayer,
    QgsProperty,
    QgsRenderContext,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from .legend import Key

_FULL_MAP = 170.0  # mm: the side of a map on which symbols have their own size
_LEAST_SHARE = 0.4  # below which the usual dots would not print
_ON_THE_GROUND = (
    QgsUnitTypes.RenderUnit.RenderMapUnits,
    QgsUnitTypes.RenderUnit.RenderMetersInMapUnits,
)


def symbols_of(layer: QgsVectorLayer) -> list[QgsSymbol]:
    """The symbols that a layer draws with, to be changed in place."""
    return layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []


def fit_symbols(layer: QgsVectorLayer, key: Key, width: float, height: float) -> None:
    """Shrink a layer's symbols with the map, so that they hide no more of it than on a full page.

    Those in its key follow, but for dots that differ only in colour, which must stay legible.
    """
    share = min(1, max(_LEAST_SHARE, math.sqrt(width * height) / _FULL_MAP))
    samples = [symbol for symbol, _ in key.entries if isinstance(symbol, QgsSymbol)]
    sizes = {symbol.size() for symbol in samples if isinstance(symbol, QgsMarkerSymbol)}
    for symbol in [*symbols_of(layer), *(samples if len(sizes) != 1 else [])]:
        for part in symbol.symbolLayers():
            # Lines hide little, and would soon be too fine to follow.
            _shrink(part, share if isinstance(symbol, QgsMarkerSymbol) else math.sqrt(share))


def _shrink(part: QgsSymbolLayer, share: float) -> None:
    if isinstance(part, QgsMarkerSymbolLayer) and part.sizeUnit() not in _ON_THE_GROUND:
        part.setSize(share * part.size())
        part.setOffset(part.offset() * share)
    if isinstance(part, QgsLineSymbolLayer) and part.widthUnit() not in _ON_THE_GROUND:
        part.setWidth(share * part.width())
        part.setOffset(share * part.offset())
    if hasattr(part, "strokeWidthUnit") and part.strokeWidthUnit() not in _ON_THE_GROUND:
        part.setStrokeWidth(share * part.strokeWidth())
    if part.outputUnit() in _ON_THE_GROUND:
        return
    kinds = QgsSymbolLayer.Property
    for kind in (kinds.PropertySize, kinds.PropertyStrokeWidth):
        size = part.dataDefinedProperties().property(kind)
        if size.isActive():
            formula = f"{share!r} * ({size.asExpression()})"
            part.setDataDefinedProperty(kind, QgsProperty.fromExpression(formula))


def embed_pictures(layer: QgsVectorLayer) -> None:
    """Put the SVG and image files of a layer's symbols into the symbols themselves."""
    for part in (part for symbol in symbols_of(layer) for part in _parts(symbol)):
        for getter in ("path", "svgFilePath", "imageFilePath"):
            path = getattr(part, getter, str)()
            if not path.startswith("base64:") and Path(path).is_file():
                content = base64.b64encode(Path(path).read_bytes()).decode()
                getattr(part, f"set{getter[0].upper()}{getter[1:]}")(f"base64:{content}")


def _parts(symbol: QgsSymbol) -> Iterator[QgsSymbolLayer]:
    for part in symbol.symbolLayers():
        yield part
        if part.subSymbol() is not None:
            yield from _parts(part.subSymbol())
