"""The radial spectrum, with a filter's gain over it and its cut-offs to drag."""

from __future__ import annotations

import math

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ....core import plain, tr
from ...operations.preview.chain import Curves

_GAIN, _CUT_OFF = QColor("#d9541e"), QColor("#2a7fd4")
_REACH = 8  # pixels from a cut-off within which it is caught
_ALIGN = Qt.AlignmentFlag


class SpectrumPlot(QWidget):
    """Long waves lie to the left. An unset cut-off waits at its end, and is unset by going back."""

    #: The option's name, and its wavelength or None.
    dragged = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__(objectName="spectrum")
        self.curves: Curves | None = None
        self.cut_offs: dict[str, float | None] = {}
        self._held = ""
        self.setFixedHeight(10 * self.fontMetrics().lineSpacing())
        self.setMouseTracking(True)

    def x_of(self, name: str) -> float:
        """Where a cut-off is drawn."""
        frame, wavelength = self._frame(), self.cut_offs[name]
        if not wavelength:
            return frame.left() if name == "max_wavelength" else frame.right()
        return float(np.clip(self._x(wavelength), frame.left(), frame.right()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = self._near(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = ""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes, frame = Qt.CursorShape, self._frame()
        self.setCursor(shapes.SizeHorCursor if self._near(event) else shapes.ArrowCursor)
        if self._held in self.cut_offs and self.curves is not None:
            share, (longest, shortest) = (
                (event.pos().x() - frame.left()) / frame.width(),
                self._ends(),
            )
            is_back = share <= 0 if self._held == "max_wavelength" else share >= 1
            wavelength = longest * (shortest / longest) ** min(max(share, 0), 1)
            self.dragged.emit(self._held, None if is_back else wavelength)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self._frame(), self.palette().base())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.curves is not None:
                self._draw_axis(painter)
                self._draw_curves(painter, self.curves)

    def _draw_axis(self, painter: QPainter) -> None:
        frame, line, (longest, shortest) = self._frame(), self.fontMetrics().height(), self._ends()
        powers = range(math.floor(math.log10(shortest)), math.ceil(math.log10(longest)))
        factors = (1, 3) if longest < 1000 * shortest else (1,)
        for tick in (factor * 10.0**power for power in powers for factor in factors):
            if shortest <= tick <= longest:
                x = float(self._x(tick))
                painter.setPen(self.palette().midlight().color())
                painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
                painter.setPen(self.palette().text().color())
                label = QRectF(x - 50, frame.bottom(), 100, line)
                painter.drawText(label, _ALIGN.AlignCenter, plain(tick))
        painter.drawText(
            self.rect(), _ALIGN.AlignBottom | _ALIGN.AlignHCenter, tr("Wavelength (m)")
        )

    def _draw_curves(self, painter: QPainter, curves: Curves) -> None:
        frame, across = self._frame(), self._x(curves.wavelength)

        def draw(shares: np.ndarray, colour: QColor, label: str, side: Qt.AlignmentFlag) -> None:
            heights = frame.bottom() - frame.height() * (0.02 + 0.96 * shares)
            painter.setPen(QPen(colour, 1.5))
            painter.drawPolyline(QPolygonF(list(map(QPointF, across.tolist(), heights.tolist()))))
            painter.drawText(self.rect(), _ALIGN.AlignTop | side, label)

        power = np.log(curves.power + 1e-300)
        shares = (power - power.min()) / (np.ptp(power) or 1)
        draw(shares, self.palette().text().color(), tr("Log power"), _ALIGN.AlignLeft)
        if curves.gain is not None:
            top = float(curves.gain.max()) or 1
            top = 1 if 0.1 < top < 1 else top
            label = tr("Gain, 0 to {top:.2g}").format(top=top)
            draw(curves.gain / top, _GAIN, label, _ALIGN.AlignRight)
        painter.setBrush(_CUT_OFF)
        for name, wavelength in self.cut_offs.items():
            x, style = self.x_of(name), Qt.PenStyle.SolidLine if wavelength else Qt.PenStyle.DotLine
            painter.setPen(QPen(_CUT_OFF, 1.5, style))
            painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            painter.drawEllipse(QPointF(x, frame.center().y()), 4, 4)

    def _near(self, event: QMouseEvent) -> str:
        names = self.cut_offs if self.curves is not None else {}
        gaps = [(abs(self.x_of(name) - event.pos().x()), name) for name in names]
        return min([*gaps, (_REACH, "")])[1]

    def _frame(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(2 * _REACH, line, -2 * _REACH, -2 * line)

    def _ends(self) -> tuple[float, float]:
        longest, shortest = self.curves.wavelength[[0, -1]].tolist() if self.curves else (2, 1)
        return max(longest, 2 * shortest), shortest

    def _x(self, wavelength: float | np.ndarray) -> np.ndarray:
        frame, (longest, shortest) = self._frame(), self._ends()
        return frame.left() + frame.width() * np.log(longest / wavelength) / np.log(
            longest / shortest
        )
