"""Draws the plot of a line with QPainter."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import cycle

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPolygonF

from ....core import decimals_for, plain, tr
from ....core.lines.strokes import strokes
from ...operations.lines.line_plot import LinePlot

_CURVES = "#1f4e9c", "#1b8a5a", "#8e44ad", "#8c564b", "#008b9a", "#b8860b"
_INK, _RULE, _UNUSED, _TIE = map(QColor, ("#303030", "#e2e2e2", "#909090", "#c62828"))
_MASKED, _LEFT_OUT = QColor("#f8cfcf"), QColor("#ffe3a3")
_MAIN_SHARE = 2.5  # times the height of another track
_ALIGN = Qt.AlignmentFlag


class Drawing:
    """The stretch `view` of a line's axis, in an area of pixels."""

    def __init__(self, plot: LinePlot, view: tuple[float, float], area: QRectF, em: int) -> None:
        self._plot, self.view, self._em = plot, view, em
        self.frame = area.adjusted(4.5 * em, 2, -em, -2.3 * em)

    def pixel(self, at: np.ndarray | float) -> np.ndarray:
        """Where places on the axis are drawn."""
        share = np.subtract(at, self.view[0]) / (self.view[1] - self.view[0])
        return self.frame.left() + share * self.frame.width()

    def place(self, pixel: float) -> float:
        """The reverse."""
        share = (pixel - self.frame.left()) / self.frame.width()
        return self.view[0] + share * (self.view[1] - self.view[0])

    def draw(self, painter: QPainter) -> None:
        plot, frame = self._plot, self.frame
        self._bands(painter)
        self._axis(painter)
        shares = np.array([0, _MAIN_SHARE, *[1] * (len(plot.tracks) - 1 + bool(plot.ties))])
        edges = frame.top() + frame.height() * shares.cumsum() / shares.sum()
        boxes = [QRectF(frame.left(), a, frame.width(), b - a) for a, b in zip(edges, edges[1:])]
        colours = cycle(_CURVES)
        for box, curves in zip(boxes, plot.tracks):
            self._track(painter, box, curves, [QColor(next(colours)) for _ in curves])
        if plot.ties:
            self._misties(painter, boxes[-1])

    def _bands(self, painter: QPainter) -> None:
        """Behind the readings that are not used, with their key below the axis."""
        frame, pixels = self.frame, self.pixel(self._plot.at)
        key = QRectF(frame.left(), frame.bottom() + 1.2 * self._em, 0, self._em)
        for marked, colour, label in (
            (self._plot.is_left_out, _LEFT_OUT, tr("Left out by the screening")),
            (self._plot.is_masked, _MASKED, tr("Masked")),
        ):
            runs = np.flatnonzero(np.diff(marked, prepend=False, append=False)).reshape(-1, 2)
            for left, right in np.unique(np.sort(pixels[runs - (0, 1)]).round(), axis=0).tolist():
                band = QRectF(left - 1, frame.top(), right - left + 3, frame.height())
                painter.fillRect(band.intersected(frame), colour)
            if len(runs):
                key.setWidth(painter.fontMetrics().horizontalAdvance(label) + self._em)
                painter.fillRect(key, colour)
                painter.setPen(_INK)
                painter.drawText(key, _ALIGN.AlignCenter, label)
                key.translate(key.width() + self._em / 2, 0)

    def _axis(self, painter: QPainter) -> None:
        frame, em = self.frame, self._em
        for tick in _ticks(*self.view, frame.width() / (4 * em)):
            x = float(self.pixel(tick))
            painter.setPen(_RULE)
            painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
            painter.setPen(_INK)
            box = QRectF(x - 4 * em, frame.bottom() + 2, 8 * em, em)
            painter.drawText(box, _ALIGN.AlignCenter, plain(tick, ".10g"))
        box = QRectF(frame.left(), frame.bottom() + 1.2 * em, frame.width(), em)
        painter.drawText(box, _ALIGN.AlignRight, self._plot.axis_label)

    def _track(
        self, painter: QPainter, box: QRectF, curves: dict[str, np.ndarray], colours: list[QColor]
    ) -> None:
        """The scale suits the readings that are used, so that a dummy flattens no profile."""
        plot, is_main = self._plot, curves is self._plot.tracks[0]
        is_seen = (plot.at >= self.view[0]) & (plot.at <= self.view[1])
        is_used = ~(plot.is_masked | plot.is_left_out)
        rows = is_seen & is_used if (is_seen & is_used).any() else is_seen
        ties = [tie for tie in plot.ties if is_main and self.view[0] <= tie.at <= self.view[1]]
        seen = np.concatenate([own[rows] for own in curves.values()])
        scale = self._scale(painter, box, np.append(seen, [tie.value for tie in ties]))
        painter.setClipRect(box)
        for values, colour in reversed(list(zip(curves.values(), colours))):
            if not is_used.all():
                self._curve(painter, scale(values), _UNUSED)
            self._curve(painter, scale(np.where(is_used, values, np.nan)), colour)
        painter.setPen(_TIE)
        for tie in ties:
            painter.drawEllipse(QPointF(float(self.pixel(tie.at)), scale(tie.value)), 3, 3)
        self._labels(painter, box, zip(curves, colours))
        painter.setClipping(False)

    def _curve(self, painter: QPainter, heights: np.ndarray, colour: QColor) -> None:
        pixels, left = self.pixel(self._plot.at), self.frame.left()
        painter.setPen(colour)
        for rows in strokes(pixels - left, heights, math.ceil(self.frame.width())):
            points = list(map(QPointF, pixels[rows].tolist(), heights[rows].tolist()))
            if len(points) > 1:
                painter.drawPolyline(QPolygonF(points))
            else:
                painter.drawEllipse(points[0], 1, 1)

    def _misties(self, painter: QPainter, box: QRectF) -> None:
        ties = [tie for tie in self._plot.ties if self.view[0] <= tie.at <= self.view[1]]
        scale = self._scale(painter, box, np.array([0, *(tie.mistie for tie in ties)]))
        painter.setPen(_UNUSED)
        painter.drawLine(QLineF(box.left(), scale(0), box.right(), scale(0)))
        taken = [(box.left(), self._labels(painter, box, [(tr("Mis-tie"), _TIE)]) - self._em)]
        for tie in sorted(ties, key=lambda tie: -abs(tie.mistie)):  # the worst are named first
            x, label = float(self.pixel(tie.at)), f"{tie.name}: {plain(tie.mistie, '+.3g')}"
            painter.drawLine(QLineF(x, scale(0), x, scale(tie.mistie)))
            painter.drawEllipse(QPointF(x, scale(tie.mistie)), 2, 2)
            width = painter.fontMetrics().horizontalAdvance(label)
            left = min(x - width / 2, box.right() - width)
            if all(left > end + 8 or left + width < start - 8 for start, end in taken):
                painter.drawText(QRectF(left, box.top(), width + 1, self._em), label)
                taken.append((left, left + width))

    def _scale(self, painter: QPainter, box: QRectF, values: np.ndarray) -> _Scale:
        """Draws a track's frame and ticks. The top is left for its labels."""
        em = self._em
        scale = _Scale(values, box.bottom() - 4, box.top() + em + 2)
        ticks = _ticks(scale.low, scale.high, (scale.bottom - scale.top) / (1.1 * em))
        decimals = decimals_for(scale.high - scale.low, 2)
        for tick in ticks if len(ticks) > 1 else np.round([scale.low, scale.high], decimals) + 0:
            y = scale(tick)
            painter.setPen(_RULE)
            painter.drawLine(QLineF(box.left(), y, box.right(), y))
            painter.setPen(_INK)
            label = QRectF(0, y - em / 2, box.left() - 4, em)
            painter.drawText(label, _ALIGN.AlignRight, plain(tick, ".10g"))
        painter.setPen(_UNUSED)
        painter.drawRect(box)
        return scale

    def _labels(
        self, painter: QPainter, box: QRectF, labels: Iterable[tuple[str, QColor]]
    ) -> float:
        """Returns where they end."""
        place = box.adjusted(4, 1, 0, 0)
        for label, colour in labels:
            painter.setPen(colour)
            painter.drawText(place, _ALIGN.AlignLeft, label)
            place.translate(painter.fontMetrics().horizontalAdvance(label) + self._em, 0)
        return place.left()


class _Scale:
    """From values to the pixels between `bottom` and `top`."""

    def __init__(self, values: np.ndarray, bottom: float, top: float) -> None:
        values = values[np.isfinite(values)]
        low, high = (values.min(), values.max()) if len(values) else (0, 0)
        self.low, self.high = (low, high) if high > low else (low - 1, high + 1)
        self.bottom, self.top = bottom, min(top, bottom - 1)

    def __call__(self, values: np.ndarray | float) -> np.ndarray:
        share = np.subtract(values, self.low) / (self.high - self.low)
        # Qt is slow to draw towards a dummy that lies miles off the screen.
        return self.bottom + share.clip(-100, 100) * (self.top - self.bottom)


def _ticks(low: float, high: float, most: float) -> list[float]:
    """Round numbers in a range."""
    least = (high - low) / max(most, 2)
    unit = 10.0 ** math.floor(math.log10(least))
    step = next(size * unit for size in (1, 2, 5, 10, 20) if size * unit >= least)
    return [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
