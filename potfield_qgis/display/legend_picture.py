"""A grid's legend as a picture of its own."""

from collections.abc import Sequence

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

_LETTERS, _MARGIN, _BAR, _ROW = 13, 8, 18, 18  # pixels
_SMOOTH_HEIGHT = 220


def legend_picture(
    heading: str, colours: np.ndarray, labels: Sequence[tuple[float, str]]
) -> QImage:
    """A bar of rows of red, green, blue and opacity, with labels at places from 0 to 1 up it."""
    font = QFont()
    font.setPixelSize(_LETTERS)
    width_of, indent = QFontMetricsF(font).horizontalAdvance, _MARGIN + _BAR + 7
    width = max(_MARGIN + width_of(heading), *(indent + width_of(text) for _, text in labels))
    bar = QRectF(_MARGIN, 2 * _MARGIN + _ROW, _BAR, max(_SMOOTH_HEIGHT, _ROW * len(labels)))
    image = QImage(
        int(width) + _MARGIN, int(bar.bottom()) + 2 * _MARGIN, QImage.Format.Format_RGB32
    )
    image.fill(QColor("white"))
    painter, data = QPainter(image), colours[::-1].astype(np.uint8).tobytes()
    painter.setFont(font)
    painter.drawText(QPointF(_MARGIN, _MARGIN + _LETTERS), heading)
    painter.drawImage(bar, QImage(data, 1, len(colours), QImage.Format.Format_RGBA8888))
    painter.drawRect(bar)
    for at, text in labels:
        y = bar.bottom() - at * bar.height()
        painter.drawLine(QPointF(bar.right(), y), QPointF(bar.right() + 4, y))
        painter.drawText(QPointF(indent, y + 0.35 * _LETTERS), text)
    painter.end()
    return image
