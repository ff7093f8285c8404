"""The plot of a line, under the mouse and the keyboard."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QEvent, QLineF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QWheelEvent,
)
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ...operations.lines.line_plot import LinePlot
from .drawing import Drawing

_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_PageUp: -1, Qt.Key.Key_Down: 1, Qt.Key.Key_PageDown: 1}
_ZOOM = 1.5  # for a notch of the wheel
_FEWEST = 5  # readings in the closest view


class PlotView(QWidget):
    """A drag masks, and with Shift unmasks. The wheel zooms, and another button pans."""

    #: The reading of the plot that is under the cursor, or -1.
    pointed = pyqtSignal(int)
    #: The ends of a stretch of the axis, and whether to mask it.
    dragged = pyqtSignal(float, float, bool)
    #: By so many lines.
    stepped = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.plot: LinePlot | None = None
        self._view = 0.0, 1.0
        self._picture = QPixmap()  # kept, so that the cursor moves without drawing the curves
        self._cursor = -1
        #: The pixels at which a drag began and now is.
        self._drag: tuple[int, int] | None = None
        self._held = 0.0  # the place on the axis that is panned by
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(300, 220)

    def show_plot(self, plot: LinePlot | None) -> None:
        """The same line on the same axis keeps its zoom."""
        last, self.plot, self._drag = self.plot, plot, None
        is_same = plot is not None and last is not None and plot.axis_label == last.axis_label
        self._point_at(None)
        self._look_at(*(self._view if is_same else (0, np.inf)))

    @property
    def drawing(self) -> Drawing | None:
        if self.plot is None:
            return None
        return Drawing(self.plot, self._view, QRectF(self.rect()), self.fontMetrics().height())

    def _look_at(self, start: float, end: float) -> None:
        if self.plot is not None:
            whole = float(self.plot.at.max())
            span = min(end - start, whole)
            start = min(max(start, 0), whole - span)
            self._view = start, start + span
        self._picture = QPixmap()
        self.update()

    def _point_at(self, pixel: int | None) -> None:
        self._cursor = -1
        if pixel is not None and self.plot and self.drawing:
            self._cursor = int(np.abs(self.plot.at - self.drawing.place(pixel)).argmin())
        self.pointed.emit(self._cursor)
        self.update()

    def paintEvent(self, _: QPaintEvent) -> None:
        drawing, ratio = self.drawing, self.devicePixelRatioF()
        if self._picture.size() != self.size() * ratio:
            self._picture = QPixmap(self.size() * ratio)
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(QColor("white"))
            if drawing:
                with QPainter(self._picture) as painter:
                    painter.setFont(self.font())
                    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                    drawing.draw(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            if not (drawing and self.plot):
                return
            painter.setClipRect(drawing.frame)
            if self._drag:
                left, right = sorted(self._drag)
                painter.fillRect(left, 0, right - left, self.height(), QColor(200, 40, 40, 60))
            if self._cursor >= 0:
                x = float(drawing.pixel(self.plot.at[self._cursor]))
                painter.setPen(QColor("black"))
                painter.drawLine(QLineF(x, 0, x, self.height()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x, self._drag = event.pos().x(), None
        if self.drawing:
            self._held = self.drawing.place(x)
            self._drag = (x, x) if event.buttons() == Qt.MouseButton.LeftButton else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.pos().x()
        if self._drag:
            self._drag = self._drag[0], x
        elif self.drawing and event.buttons() & ~Qt.MouseButton.LeftButton:
            shift = self._held - self.drawing.place(x)
            self._look_at(self._view[0] + shift, self._view[1] + shift)
        self._point_at(x)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag, x = self._drag, None, event.pos().x()
        self.update()
        # A click that slips masks nothing, and nor is anything masked that is out of view.
        if drag and self.drawing and abs(x - drag[0]) >= QApplication.startDragDistance() / 2:
            start, end = np.clip([self.drawing.place(own) for own in (drag[0], x)], *self._view)
            is_unmasking = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.dragged.emit(start, end, not is_unmasking)

    def mouseDoubleClickEvent(self, _: QMouseEvent) -> None:
        self._look_at(0, np.inf)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.plot and self.drawing and not self._drag:
            (start, end), at = self._view, self.drawing.place(event.position().x())
            closest = _FEWEST * self.plot.at.max() / len(self.plot.at)
            factor = max(_ZOOM ** (-event.angleDelta().y() / 120), closest / (end - start))
            self._look_at(at + factor * (start - at), at + factor * (end - at))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.stepped.emit(_STEPS[event.key()])
        elif event.key() == Qt.Key.Key_Escape:
            self._drag = None
            self.update()
        else:
            super().keyPressEvent(event)

    def leaveEvent(self, _: QEvent) -> None:
        self._point_at(None)
