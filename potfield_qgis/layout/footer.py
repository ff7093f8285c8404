"""All that stands below the panels: the legend, the triangles, the scale and the notes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsLayoutItemMap, QgsLayoutItemPicture
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage

from ...core import tr
from ..display.ternary_legend import embedded
from .legend import HEADING, Key, Legend
from .map_elements import add_north_arrow
from .page import MARGIN
from .pen import SMALL, Pen
from .scale import add_ratio, add_scale_bar
from .view import View

_FURNITURE_WIDTH, _FURNITURE_HEIGHT = 72.0, 12.0  # the north arrow and the scale
_TRIANGLE_WIDTH, _LEAST_LEGEND = 42.0, 55.0


@dataclass(frozen=True)
class Footer:
    """The legend is on the left, the triangles on the right, and the rest under a rule."""

    keys: Sequence[Key]
    #: The legends of ternary images, by their headings.
    triangles: Mapping[str, QImage]
    notes: Sequence[str]

    def height(self, width: float) -> float:
        notes = len(self._note_lines(width)) * SMALL.line
        return 5 + self._upper_height(width) + max(notes, _FURNITURE_HEIGHT)

    def draw(self, pen: Pen, item: QgsLayoutItemMap, view: View, top: float, width: float) -> None:
        """Draw it, with the scale of the map `item`."""
        with pen.group(tr("Legend")):
            self._legend(width).draw(pen, MARGIN, top + 3)
        for (heading, image), box in zip(self.triangles.items(), self._triangle_boxes(width)):
            box.translate(MARGIN, top + 3)
            with pen.group(tr("{panel} triangle").format(panel=heading).strip()):
                picture = QgsLayoutItemPicture(pen.layout)
                picture.setPicturePath(embedded(image), QgsLayoutItemPicture.Format.FormatRaster)
                pen.place(picture, box)
                pen.lines(heading.split(), box.left(), box.center().y() - 8, HEADING)
        top += 3 + self._upper_height(width)
        with pen.group(tr("Rule")):
            pen.stroke([(MARGIN, top), (MARGIN + width, top)])
        with pen.group(tr("North arrow")):
            add_north_arrow(pen, view, MARGIN + 4, top + 8)
        with pen.group(tr("Scale")):
            add_scale_bar(pen, item, view, MARGIN + 12, top + 3.5)
            add_ratio(pen, item, view, MARGIN + 12, top + 11.5)
        notes = self._note_lines(width)
        top += 2 + max(0, _FURNITURE_HEIGHT - len(notes) * SMALL.line) / 2
        with pen.group(tr("Notes")):
            pen.lines(notes, MARGIN + width, top, anchor=1)

    def _note_lines(self, width: float) -> list[str]:
        return [line for note in self.notes for line in SMALL.wrap(note, width - _FURNITURE_WIDTH)]

    def _legend(self, width: float) -> Legend:
        return Legend(self.keys, min([width, *(b.left() for b in self._triangle_boxes(width))]))

    def _upper_height(self, width: float) -> float:
        return max([self._legend(width).height, *(b.bottom() for b in self._triangle_boxes(width))])

    def _triangle_boxes(self, width: float) -> list[QRectF]:
        heights = [_TRIANGLE_WIDTH * i.height() / i.width() for i in self.triangles.values()]
        across = min(len(heights), int((width - _LEAST_LEGEND) / _TRIANGLE_WIDTH))
        return [
            QRectF(
                width - (across - index % across) * _TRIANGLE_WIDTH,
                index // across * max(heights),
                _TRIANGLE_WIDTH,
                height,
            )
            for index, height in enumerate(heights)
        ]
