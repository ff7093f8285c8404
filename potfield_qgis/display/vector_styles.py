"""Styles for vector results. Contacts and depths are made to be read over a coloured grid."""

from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core import decimals_for, tr
from .raster_styles import RAINBOW, VIRIDIS, Look, Stretch, stop_colours

Style = Callable[[QgsVectorLayer], None]

_LINE_WIDTHS = (0.22, 0.38, 0.6)  # mm
# Cool colours, since sources lie on a grid's warm highs.
_PALE_TO_DARK = ("#ffffe8", "#a8e6b0", "#35b5cc", "#2a5cb8", "#0a1045")
_DEPTH_CLASSES = 6
_BLUE_TO_RED = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
_MANY_POINTS = 20_000


def by_strength(strengths: Sequence[float], unit: str) -> Style:
    """Black lines that are wider where `strength` is greater."""
    limits = _class_limits(strengths, len(_LINE_WIDTHS))
    widths = _LINE_WIDTHS[-(len(limits) - 1) :]
    return _graduated("strength", limits, unit, lambda n: _line(QColor("black"), widths[n]))


def by_height(heights: Sequence[float]) -> Style:
    """Lines from pale to dark as `height` grows."""

    def style(layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(
                height, _line(colour, 0.5), tr("{height:g} m up").format(height=height)
            )
            for height, colour in zip(heights, _pale_to_dark(len(heights)))
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("height", categories))

    return style


def by_depth(depths: Sequence[float]) -> Style:
    """Dots from pale to dark as `depth` grows, with the shallow ones on top."""
    limits = _class_limits(depths, _DEPTH_CLASSES)

    def dot(number: int) -> QgsSymbol:
        colour = _pale_to_dark(len(limits) - 1)[number].name()
        return QgsMarkerSymbol.createSimple(
            {"color": colour, "size": "1.8", "outline_color": "#202020", "outline_width": "0.12"}
        )

    def style(layer: QgsVectorLayer) -> None:
        _graduated("depth", limits, "m", dot)(layer)
        deep_first = QgsFeatureRequest.OrderByClause("depth", False)
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([deep_first]))
        layer.renderer().setOrderByEnabled(True)

    return style


def by_mistie(misties: np.ndarray, unit: str) -> Style:
    """Dots that grow, and turn blue or red, as `after` lies further from zero."""
    sizes = np.abs(misties) if len(misties) else np.zeros(1)
    small, large = (float(f"{size:.2g}") for size in np.quantile(sizes, (0.5, 0.9)))
    large = max(large, 2 * small) or 1.0
    small, most = small or large / 2, float(f"{max(1.1 * sizes.max(), 2 * large):.2g}")

    def dot(number: int) -> QgsSymbol:
        size = str(1.2 + 0.7 * abs(number - 2))
        outline = {"outline_color": "#404040", "outline_width": "0.1"}
        return QgsMarkerSymbol.createSimple(
            {"color": _BLUE_TO_RED[number], "size": size, **outline}
        )

    return _graduated("after", [-most, -large, -small, small, large, most], unit, dot)


def by_last_field(values: np.ndarray, unit: str, *, skipped: int = 0) -> Style:
    """Points in equally full classes of the last field, but for so many `skipped`.

    The field is found by its place, since shapefiles cut names.
    """
    known = values[np.isfinite(values)]
    limits = np.quantile(known, np.linspace(0, 1, len(RAINBOW) + 1))
    decimals = max(2, decimals_for(limits[-2] - limits[1], 3))
    limits = limits.round(decimals) + 0.0
    limits[[0, -1]] += np.array([-1, 1]) / 10**decimals

    def style(layer: QgsVectorLayer) -> None:
        size = "0.6" if len(values) > _MANY_POINTS else "1.8"
        dot, label = {"size": size, "outline_style": "no"}, tr("{low} to {high} {unit}")
        ranges = [
            QgsRendererRange(
                low,
                high,
                QgsMarkerSymbol.createSimple({"color": colour, **dot}),
                label.format(
                    low=f"{low:.{decimals}f}", high=f"{high:.{decimals}f}", unit=unit
                ).strip(),
            )
            for low, high, colour in zip(limits.tolist(), limits[1:].tolist(), RAINBOW)
            if high > low
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(layer.fields().names()[-1 - skipped], ranges))

    return style


def with_suspects(colours: Style) -> Style:
    """Another style's classes, and a black ring on top wherever the last field is 1."""

    def style(layer: QgsVectorLayer) -> None:
        colours(layer)
        rules = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
        ring = QgsMarkerSymbol.createSimple(
            {"color": "0,0,0,0", "size": "3.4", "outline_color": "black", "outline_width": "0.45"}
        )
        ring.symbolLayer(0).setRenderingPass(1)
        flag = QgsExpression.quotedColumnRef(layer.fields().names()[-1])
        rule = QgsRuleBasedRenderer.Rule(ring, 0, 0, f"{flag} = 1", tr("Disagrees with neighbours"))
        rules.rootRule().appendChild(rule)
        layer.setRenderer(rules)

    return style


def by_lobe(base: str, scale: str, *, hides_ties: bool) -> Style:
    """Stacked profiles, red where `sign` is 1 and blue where it is -1."""

    def rule(sign: int, ties: str, label: str) -> QgsRuleBasedRenderer.Rule:
        colour = "178,24,43" if sign > 0 else "33,102,172"
        edge = {"outline_color": f"{colour},255", "outline_width": "0.1", "joinstyle": "round"}
        fill = QgsFillSymbol.createSimple({"color": f"{colour},110", **edge})
        return QgsRuleBasedRenderer.Rule(fill, 0, 0, f'"sign" = {sign}{ties}', label)

    def style(layer: QgsVectorLayer) -> None:
        root, shown = QgsRuleBasedRenderer.Rule(None), " and tie = 0" * hides_ties
        above = tr("Above {base} (1 m = {scale})").format(base=base, scale=scale)
        root.appendChild(rule(1, shown, above))
        root.appendChild(rule(-1, shown, tr("Below {base}").format(base=base)))
        for sign, label in ((1, tr("Ties, above")), (-1, tr("Ties, below"))) if hides_ties else ():
            hidden = rule(sign, " and tie = 1", label)
            hidden.setActive(False)
            root.appendChild(hidden)
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def colour_polygons(layer: QgsVectorLayer, field: str, values: np.ndarray, unit: str) -> None:
    """Fill polygons in up to six equally full classes of a field, which holds `values`."""
    if not len(values):
        return
    limits = np.unique(np.quantile(values, np.linspace(0, 1, 7))).tolist()
    limits *= 1 if len(limits) > 1 else 2
    decimals = decimals_for(limits[-1] - limits[0] or limits[0] or 1, 3)
    colours = stop_colours(Look(VIRIDIS, Stretch.LINEAR))
    picks = np.linspace(0, len(colours) - 1, len(limits) - 1).astype(int)
    ranges = [
        QgsRendererRange(
            low - 1e-9 * abs(low),  # a file may keep fewer digits
            high + 1e-9 * abs(high),
            QgsFillSymbol.createSimple({"color": colours[pick].name(), "outline_width": "0.2"}),
            tr("{low} to {high} {unit}")
            .format(low=f"{low:.{decimals}f}", high=f"{high:.{decimals}f}", unit=unit)
            .strip(),
        )
        for low, high, pick in zip(limits, limits[1:], picks)
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def _graduated(
    field: str, limits: list[float], unit: str, symbol: Callable[[int], QgsSymbol]
) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        texts = [np.format_float_positional(limit, trim="-") for limit in limits]
        ranges = [
            QgsRendererRange(low, high, symbol(n), f"{texts[n]} – {texts[n + 1]} {unit}")
            for n, (low, high) in enumerate(zip(limits, limits[1:]))
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return style


def _class_limits(values: Sequence[float], classes: int) -> list[float]:
    """Round limits of about equally full classes, which take in all of `values`."""
    if not len(values):
        return [0.0, 1.0]
    limits = np.quantile(values, np.linspace(0, 1, classes + 1))
    sizes = np.maximum(np.abs(limits), np.abs(limits).max() / 1000 or 1)
    steps = 10 ** (np.floor(np.log10(sizes)) - 1)
    counts = np.round(limits / steps)
    counts[0], counts[-1] = np.ceil(limits[0] / steps[0]) - 1, np.floor(limits[-1] / steps[-1]) + 1
    return sorted({float(f"{limit:.3g}") + 0.0 for limit in counts * steps})


def _pale_to_dark(count: int) -> list[QColor]:
    palette = np.array([QColor(name).getRgb()[:3] for name in _PALE_TO_DARK])
    places = np.linspace(0, len(palette) - 1, count)
    channels = [np.interp(places, np.arange(len(palette)), channel) for channel in palette.T]
    return [QColor(*rgb) for rgb in np.transpose(channels).round().astype(int).tolist()]


def _line(colour: QColor, width: float) -> QgsSymbol:
    """A line on a thin casing, which shows on dark and pale ground alike."""

    def plain(name: str, millimetres: float) -> QgsSymbol:
        return QgsLineSymbol.createSimple(
            {"color": name, "width": str(millimetres), "capstyle": "round", "joinstyle": "round"}
        )

    symbol = plain("255,255,255,150" if colour.lightness() < 120 else "0,0,0,150", width + 0.25)
    core = plain(colour.name(), width)
    symbol.appendSymbolLayer(core.symbolLayer(0).clone())
    return symbol
