"""A colour bar: the colours evenly along it, and each tick where its value's colour lies."""

import math

import numpy as np
from qgis.core import QgsGradientFillSymbolLayer
from qgis.PyQt.QtCore import QPointF, QRectF

from ..display import raster_styles
from ..display.colour_scale import ColourScale
from .pen import SMALL, Pen, fill

_THICKNESS, _TICK, _GAP = 3.2, 0.9, 0.6
_MOST_TICKS = 11
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
#: The height of a bar that lies below its map.
LYING_HEIGHT = _THICKNESS + _TICK + _GAP + SMALL.line


class ColourBar:
    """The bar of one panel. It stands beside the map, or lies below it."""

    def __init__(self, scale: ColourScale, unit: str) -> None:
        self._scale = scale
        size = float(np.abs(scale.values).max())
        self.power = 0 if 0.01 <= size < 1e6 else 3 * math.floor(math.log10(size) / 3)
        factor = f"10{str(self.power).translate(_RAISED)}" if self.power else ""
        self._unit = f"{factor} {unit}".strip()
        counts = range(3, _MOST_TICKS + 1)
        self._label_width = max(
            (SMALL.width(text) for most in counts for _, text in self.labels(most)), default=0
        )

    @property
    def standing_width(self) -> float:
        """The room that it needs beside a map."""
        return max(_THICKNESS + _TICK + _GAP + self._label_width, SMALL.width(self._unit))

    def labels(self, most: int) -> list[tuple[float, str]]:
        """Each tick's place on the bar, from 0 to 1, and its text."""
        scale, labels = self._scale, []
        digits = 6 + max(0, int(math.log10(np.abs(scale.values).max() / np.ptp(scale.values))))
        for value in scale.ticks(min(_MOST_TICKS, max(3, most))):
            shown = value / 10.0**self.power + 0.0
            text = np.format_float_positional(shown, digits, fractional=False, trim="-")
            labels.append((scale.position(value), text.replace("-", "−")))
        return labels

    def draw_standing(self, pen: Pen, left: float, top: float, height: float) -> None:
        """Draw it upright, with the unit on top."""
        heading = SMALL.line + 1.6 if self._unit else 0
        if self._unit:
            pen.lines([self._unit], left, top)
        box = QRectF(left, top + heading, _THICKNESS, height - heading)
        self._paint(pen, box, QPointF(0.5, 1), QPointF(0.5, 0))
        comb = []  # all the ticks as one line, which runs along the bar's edge between them
        for at, text in self.labels(int(box.height() / 6.5) + 1):
            y = box.bottom() - at * box.height()
            comb += [(box.right() + out, y) for out in (0, _TICK, 0)]
            pen.text(text, box.right() + _TICK + _GAP, y)
        pen.stroke(comb)

    def draw_lying(self, pen: Pen, left: float, top: float, width: float) -> None:
        """Draw it level, with the unit at its right."""
        overhang = self._label_width / 2
        length = width - overhang - max(overhang, SMALL.width(self._unit) + 2)
        box = QRectF(left + overhang, top, max(10, length), _THICKNESS)
        self._paint(pen, box, QPointF(0, 0.5), QPointF(1, 0.5))
        if self._unit:
            pen.text(self._unit, box.right() + 2, box.center().y())
        comb = []
        for at, text in self._labels_side_by_side(box.width()):
            x = box.left() + at * box.width()
            comb += [(x, box.bottom() + out) for out in (0, _TICK, 0)]
            pen.text(text, x, top + LYING_HEIGHT - SMALL.line / 2, anchor=0.5)
        pen.stroke(comb)

    def _labels_side_by_side(self, length: float) -> list[tuple[float, str]]:
        """As many as stay clear of each other."""
        for most in range(_MOST_TICKS, 2, -1):
            labels = self.labels(most)
            if all(
                (next_at - at) * length > SMALL.width(text + next_text) / 2 + 2.5
                for (at, text), (next_at, next_text) in zip(labels, labels[1:])
            ):
                break
        return labels

    def _paint(self, pen: Pen, box: QRectF, start: QPointF, end: QPointF) -> None:
        colours, along = self._scale.colours, np.linspace(0, 1, len(self._scale.values))
        if self._scale.has_classes:
            colours = [colour for colour in colours for _ in range(2)]
            along = np.column_stack([along[:-1] + 1e-4, along[1:] - 1e-4]).ravel()
        ramp = QgsGradientFillSymbolLayer.create({"color_type": "1"})  # from a ramp
        ramp.setColorRamp(raster_styles.gradient(colours, along))
        ramp.setReferencePoint1(start)
        ramp.setReferencePoint2(end)
        symbol = fill("transparent")
        symbol.insertSymbolLayer(0, ramp)
        pen.box(box, symbol)
