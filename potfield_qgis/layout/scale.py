"""The map's scale: choosing a round one, and showing it."""

import itertools
import math
from collections.abc import Iterator

from qgis.core import (
    QgsExpression,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLineSymbol,
    QgsUnitTypes,
)

from ...core import tr
from ..display.colour_scale import round_step
from .pen import INK, SMALL, Pen, literal
from .view import View

_ROUND = (1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 7.5, 8, 9)
_PIXELS = 1000
_TRUE_TO_SCALE = 0.002  # as UTM is


def metres_across(view: View) -> float:
    """The width that the scale goes by: in the CRS, or on the ground if the CRS is not true."""
    ground, metre = _ground_width(view), QgsUnitTypes.DistanceUnit.DistanceMeters
    nominal = view.extent.width() * QgsUnitTypes.fromUnitToUnitFactor(view.crs.mapUnits(), metre)
    return nominal if abs(nominal / ground - 1) < _TRUE_TO_SCALE else ground


def round_widths(metres: float, widest: float) -> Iterator[float]:
    """The millimetres that so many metres take at each round scale, from `widest` down."""
    for power in itertools.count(math.floor(math.log10(1000 * metres / widest))):
        widths = (1000 * metres / (factor * 10.0**power) for factor in _ROUND)
        yield from (width for width in widths if width <= widest)


def add_scale_bar(pen: Pen, item: QgsLayoutItemMap, view: View, left: float, top: float) -> None:
    """A bar of ground distance that is true across the map's centre, and at most 50 mm long."""
    metres, width = _ground_width(view), item.rect().width()
    length = round_step(metres / width * min(50, max(30, width / 2)) / 2.5)
    unit, size = (tr("km"), 1000) if length >= 1000 else (tr("m"), 1)
    segments = 5 if f"{length:e}".startswith("5") else 2
    if segments == 5 and length / metres * width / 5 < SMALL.width(f"{length / size:g} {unit}"):
        segments = 2
    # A project keeps six digits, and the labels are round only if 2.5 times this fits in them.
    map_units = float(f"{size * view.extent.width() / metres:.4g}")
    bar = QgsLayoutItemScaleBar(pen.layout)
    pen.add(bar)
    bar.setLinkedMap(item)
    # In map units, since QGIS would measure along the map's lower edge, and needs an ellipsoid.
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(map_units)
    bar.setUnitLabel(unit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(segments)
    bar.setUnitsPerSegment(length / size / segments * map_units)
    bar.setTextFormat(SMALL.format)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0)
    bar.setLineSymbol(QgsLineSymbol.createSimple({"color": INK, "width": "0.15"}))
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(left, top))


def ratio(view: View, width: float) -> str:
    """The denominator of the scale of a map so wide, as "250 000"."""
    return f"{1000 * metres_across(view) / width:,.9g}".replace(",", " ")


def add_ratio(pen: Pen, item: QgsLayoutItemMap, view: View, left: float, y: float) -> None:
    """The scale as "1:250 000". It follows the map if that is resized or zoomed in QGIS."""
    denominator = 1000 * metres_across(view) / item.rect().width()
    text = tr("1:{scale} at full size")
    label = pen.text(text.format(scale=ratio(view, item.rect().width())), left, y)
    if item.scale() > 0:
        now = f"item_variables({QgsExpression.quotedString(item.id())})['map_scale']"
        now += f" * {denominator / item.scale()!r}"
        # To four digits, since a project does not keep the map's size exactly.
        digits = f"round({now}, 3 - floor(log10({now})))"
        digits = f"to_int({digits})" if denominator >= 100 else digits
        spaced = rf"regexp_replace({digits}, '(\\d)(?=(\\d{{3}})+$)', '\\1 ')"
        label.setText(literal(text).format(scale=f"[% {spaced} %]"))


def _ground_width(view: View) -> float:
    return view.ground(_PIXELS).width * _PIXELS
