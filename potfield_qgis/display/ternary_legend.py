"""What the colours of a ternary image mean: the key in its metadata, and its labelled triangle."""

from __future__ import annotations

import base64
import json
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import QBuffer, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QFont, QFontMetricsF, QImage, QPainter, QPen, QPolygonF

from ...core import decimals_for, tr
from ...core.ternary import mix
from ..provenance.record import read_json

_ITEM = "POTFIELD_TERNARY"
_INK = "#1a1a1a"
_WIDTH, _SIDE, _GAP = 17, 9, 0.4  # in heights of the lettering
_PANEL_LETTERING = 11  # pixels, for a legend that fits the Layers panel


class Corner(NamedTuple):
    """One of the three grids, and its values that give no colour and full colour."""

    name: str
    unit: str
    low: float
    high: float

    @property
    def span(self) -> str:
        decimals = decimals_for(self.high - self.low, 3)
        low, high = (f"{end:.{decimals}f}".replace("-", "−") for end in (self.low, self.high))
        return tr("{low} to {high} {unit}").format(low=low, high=high, unit=self.unit).strip()


@dataclass(frozen=True)
class TernaryKey:
    """The grids in red, green and blue; or in cyan, magenta and yellow."""

    corners: tuple[Corner, ...]
    is_cmy: bool
    is_equalized: bool

    def as_metadata(self) -> dict[str, str]:
        """What `ternary_key` reads."""
        corners = [corner._asdict() for corner in self.corners]
        stored = {"corners": corners, "cmy": self.is_cmy, "equalized": self.is_equalized}
        return {_ITEM: json.dumps(stored)}

    @property
    def notes(self) -> list[str]:
        """What a triangle cannot show, since it holds only proportions."""
        ends = tr("White: all high. Black: all low.")
        if self.is_cmy:
            ends = tr("Black: all high. White: all low.")
        return [ends, tr("Equalized stretch.") if self.is_equalized else tr("Linear stretch.")]


def ternary_key(dataset: gdal.Dataset) -> TernaryKey | None:
    """The key of a ternary image; None for any other raster."""
    stored = read_json(dataset.GetMetadataItem(_ITEM))
    try:
        corners = tuple(
            Corner(str(one["name"]), str(one["unit"]), float(one["low"]), float(one["high"]))
            for one in stored["corners"]
        )
        key = TernaryKey(corners, bool(stored["cmy"]), bool(stored["equalized"]))
    except (KeyError, TypeError, ValueError):
        return None
    return key if len(corners) == 3 and dataset.RasterCount >= 3 else None


def legend_image(key: TernaryKey, lettering: int = 60) -> QImage:
    """The labelled triangle on white. Its letters are so many pixels high, and it is 17 wide."""
    width, side, gap = _WIDTH * lettering, _SIDE * lettering, _GAP * lettering
    half, rise = width / 2, side * 3**0.5 / 2

    def arrange(painter: QPainter | None) -> float:
        def label(corner: Corner, left: float, top: float, room: float) -> float:
            top = _write(painter, corner.name, left, top, room, lettering, bold=True)
            return _write(painter, corner.span, left, top, room, lettering)

        top = label(key.corners[0], gap, gap, width - 2 * gap) + gap
        if painter is not None:
            _draw_triangle(painter, QRectF(half - side / 2, top, side, rise), key.is_cmy)
        top += rise + gap
        top = gap + max(
            label(corner, left + gap, top, half - 2 * gap)
            for corner, left in zip(key.corners[1:], (0, half))
        )
        for note in key.notes:
            top = _write(painter, note, gap, top, width - 2 * gap, round(0.9 * lettering))
        return top + gap

    image = QImage(width, round(arrange(None)), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    arrange(painter)
    painter.end()
    return image


def png_bytes(image: QImage) -> bytes:
    """An image as the content of a PNG file."""
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def embedded(image: QImage) -> str:
    """What QGIS takes in place of a picture's path, and keeps inside a project."""
    return f"base64:{base64.b64encode(png_bytes(image)).decode()}"


def show_legend(key: TernaryKey, layer: QgsRasterLayer) -> None:
    """Put the triangle under a layer in the Layers panel, in place of its bands."""
    layer.setLegendPlaceholderImage(embedded(legend_image(key, _PANEL_LETTERING)))
    layer.legend().itemsChanged.emit()


def _write(
    painter: QPainter | None,
    text: str,
    left: float,
    top: float,
    room: float,
    pixels: int,
    *,
    bold: bool = False,
) -> float:
    """Centre and wrap text, or only measure it if there is no painter. Returns its bottom."""
    font = QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    metrics = QFontMetricsF(font)
    fits = all(metrics.horizontalAdvance(word) <= room for word in text.split())
    wrap = Qt.TextFlag.TextWordWrap if fits else Qt.TextFlag.TextWrapAnywhere
    flags = int(Qt.AlignmentFlag.AlignHCenter) | int(wrap)
    box = QRectF(left, top, room, 1e5)
    if painter is not None:
        painter.setFont(font)
        painter.setPen(QColor(_INK))
        painter.drawText(box, flags, text)
    return top + metrics.boundingRect(box, flags, text).height()


def _draw_triangle(painter: QPainter, box: QRectF, is_cmy: bool) -> None:
    """The first grid is at the top and the second at the left. The strongest is at full colour."""
    width, height = int(box.width()) + 2, int(box.height()) + 2
    down, across = np.mgrid[:height, :width] + 0.5
    down, across = down / box.height(), across / box.width() - 0.5
    shares = np.clip([1 - down, down / 2 - across, down / 2 + across], 0, 1)
    pixels = mix(shares / shares.max(axis=0), is_cmy=is_cmy).transpose(1, 2, 0).tobytes()
    colours = QImage(pixels, width, height, QImage.Format.Format_RGBA8888).copy()
    corners = QPointF(box.center().x(), box.top()), box.bottomLeft(), box.bottomRight()
    painter.setBrushOrigin(box.topLeft())
    painter.setBrush(QBrush(colours))
    painter.setPen(QPen(QColor(_INK), max(1, box.width() / 200)))
    painter.drawPolygon(QPolygonF(corners))
