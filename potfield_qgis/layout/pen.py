"""Puts text, lines and shapes on a layout's page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPolygon,
    QgsLayoutItemPolyline,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QPolygonF

INK = "#1a1a1a"
_MM_PER_POINT = 25.4 / 72
_MEASURING_PIXELS = 400
Points = Sequence[tuple[float, float]]


@cache
def _family() -> str:
    liked = ("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans")
    # By its true name: a project that asks for an alias opens with a warning of a missing font.
    installed = (name for name in liked if QFontInfo(QFont(name)).family() == name)
    return next(installed, QFontInfo(QFont()).family())


@dataclass(frozen=True)
class Lettering:
    """A size of lettering, in points."""

    size: float
    bold: bool = False

    @property
    def font(self) -> QFont:
        font = QFont(_family())
        font.setPointSizeF(self.size)
        font.setBold(self.bold)
        return font

    @property
    def format(self) -> QgsTextFormat:
        """The font with its size and colour."""
        text = QgsTextFormat()
        text.setFont(self.font)
        text.setSize(self.size)
        text.setColor(QColor(INK))
        return text

    @property
    def with_halo(self) -> QgsTextFormat:
        """The same, to be read over a coloured grid."""
        text = self.format
        halo = text.buffer()
        halo.setEnabled(True)
        halo.setSize(0.6)
        halo.setOpacity(0.85)
        text.setBuffer(halo)
        return text

    @property
    def line(self) -> float:
        return 1.3 * self.size * _MM_PER_POINT

    def width(self, text: str) -> float:
        """The length of one line of text."""
        return _em_width(text, self.bold) * self.size * _MM_PER_POINT

    def wrap(self, text: str, width: float) -> list[str]:
        """Text as lines no longer than `width`. Words are broken only if they must be."""
        lines: list[str] = []
        for word in text.split():
            if lines and self.width(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
                continue
            lines.append("")
            for piece in [word] if self.width(word) <= width else word:
                if lines[-1] and self.width(lines[-1] + piece) > width:
                    lines.append("")
                lines[-1] += piece
        return lines


@cache
def _em_width(text: str, bold: bool) -> float:
    font = Lettering(10, bold).font
    font.setPixelSize(_MEASURING_PIXELS)
    return QFontMetricsF(font).horizontalAdvance(text) / _MEASURING_PIXELS


TITLE, CAPTION, SMALL = Lettering(14, bold=True), Lettering(9, bold=True), Lettering(7)


def literal(text: str) -> str:
    """Text for a layout label, which would otherwise evaluate `[% %]` and `$CURRENT_DATE`."""
    return text.replace("[%", "[%'['%]%").replace("$CURRENT_DATE", "[%'$'%]CURRENT_DATE")


def fill(colour: str, outline: float = 0.15) -> QgsFillSymbol:
    """A plain fill with a thin outline."""
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": INK, "outline_width": str(outline), "joinstyle": "miter"}
    )


class Pen:
    """Adds items to a layout, each with a name for QGIS's list of items."""

    def __init__(self, layout: QgsLayout) -> None:
        self.layout = layout
        self._group = ""
        self._members: list[QgsLayoutItem] = []

    @contextmanager
    def group(self, name: str) -> Iterator[None]:
        """Make one item of all that the block adds, so that it is moved or deleted as one."""
        self._group, self._members = name, []
        yield
        if len(self._members) > 1:
            self.layout.groupItems(self._members).setId(name)
        elif self._members:
            self._members[0].setId(name)
        self._group, self._members = "", []

    def add(self, item: QgsLayoutItem, detail: str = "") -> None:
        """Add an item, named after its group."""
        self.layout.addLayoutItem(item)
        self._members.append(item)
        item.setId(f"{self._group}: {detail or len(self._members)}")

    def place(self, item: QgsLayoutItem, box: QRectF, detail: str = "") -> None:
        """Add an item that fills a box."""
        self.add(item, detail)
        item.attemptMove(QgsLayoutPoint(box.left(), box.top()))
        item.attemptResize(QgsLayoutSize(box.width(), box.height()))

    def text(
        self, text: str, x: float, y: float, kind: Lettering = SMALL, anchor: float = 0
    ) -> QgsLayoutItemLabel:
        """Text whose middle is at height `y`. `anchor` is 0, 0.5 or 1: left, centre, right."""
        label, lines = QgsLayoutItemLabel(self.layout), text.split("\n")
        label.setText(literal(text))
        if hasattr(label, "setTextFormat"):  # QGIS 3.24 and later
            label.setTextFormat(kind.format)
        else:
            label.setFont(kind.font)
            label.setFontColor(QColor(INK))
        flags = Qt.AlignmentFlag
        label.setHAlign({0: flags.AlignLeft, 0.5: flags.AlignHCenter, 1: flags.AlignRight}[anchor])
        label.setVAlign(flags.AlignVCenter)
        label.setMargin(0)
        width = 1.1 * max(map(kind.width, lines)) + 2  # with room to spare, or QGIS would wrap it
        height = len(lines) * kind.line
        self.place(label, QRectF(x - anchor * width, y - height / 2, width, height), lines[0])
        return label

    def lines(
        self, lines: Sequence[str], x: float, top: float, kind: Lettering = SMALL, anchor: float = 0
    ) -> None:
        """Lines of text as one item, from `top` down."""
        if lines:
            self.text("\n".join(lines), x, top + len(lines) * kind.line / 2, kind, anchor)

    def stroke(self, points: Points, symbol: QgsLineSymbol | None = None) -> None:
        """A line; thin and black unless it has a symbol."""
        item = QgsLayoutItemPolyline(_polygon(points), self.layout)
        thin = {"color": INK, "width": "0.15", "capstyle": "flat"}
        item.setSymbol(symbol or QgsLineSymbol.createSimple(thin))
        self.add(item)

    def shape(self, points: Points, symbol: QgsFillSymbol) -> None:
        item = QgsLayoutItemPolygon(_polygon(points), self.layout)
        item.setSymbol(symbol)
        self.add(item)

    def box(self, box: QRectF, symbol: QgsFillSymbol) -> None:
        corners = box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()
        self.shape([(corner.x(), corner.y()) for corner in corners], symbol)


def _polygon(points: Points) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])
