"""Fits panels of one shape on a sheet of paper, as large as they can be."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from qgis.PyQt.QtCore import QRectF

from ...core import PotfieldError
from .colour_bar import LYING_HEIGHT
from .map_elements import COORDINATES
from .pen import CAPTION
from .scale import round_widths

MARGIN, BAR_GAP = 8.0, 2.5
_GUTTER = 4.5
_LEAST_TEXT_WIDTH = 145.0  # for the title, legend and notes
_LEAST_STANDING_BAR, _LEAST_LYING_BAR, _LEAST_MAP = 32.0, 50.0, 30.0


@dataclass(frozen=True)
class Arrangement:
    """Panels in rows. Each is a caption over a map, with a colour bar beside or below it."""

    captions: Sequence[str]
    columns: int
    map_width: float
    aspect: float
    #: The width of the colour bars beside the maps; zero if they lie below.
    bar_width: float
    #: The room for latitudes and longitudes, above the first row and beside the last column.
    rim: float = 0

    @property
    def rows(self) -> int:
        return math.ceil(len(self.captions) / self.columns)

    @property
    def map_height(self) -> float:
        return self.map_width * self.aspect

    @property
    def panel_width(self) -> float:
        if self.bar_width:
            return self.map_width + BAR_GAP + self.bar_width
        return max(self.map_width, _LEAST_LYING_BAR)

    @property
    def caption_height(self) -> float:
        lines = max(len(CAPTION.wrap(text, self.panel_width)) for text in self.captions)
        return lines * CAPTION.line + 1.5 if lines else 0

    @property
    def _pitch(self) -> float:
        below = 0 if self.bar_width else COORDINATES + 1 + LYING_HEIGHT
        return self.caption_height + self.map_height + below + _GUTTER

    @property
    def panels_width(self) -> float:
        return COORDINATES + self.columns * (self.panel_width + _GUTTER) - _GUTTER + self.rim

    @property
    def width(self) -> float:
        """The width within the page's margins."""
        return max(self.panels_width, _LEAST_TEXT_WIDTH)

    @property
    def height(self) -> float:
        """The height of the panels."""
        return self.rim + self.rows * self._pitch - _GUTTER + (COORDINATES if self.bar_width else 0)

    def map_box(self, index: int, top: float) -> QRectF:
        """Where a panel's map goes, when the panels start at `top`."""
        row, column = divmod(index, self.columns)
        left = MARGIN + (self.width - self.panels_width) / 2 + COORDINATES
        return QRectF(
            left + column * (self.panel_width + _GUTTER),
            top + self.rim + row * self._pitch + self.caption_height,
            self.map_width,
            self.map_height,
        )


def arrange(
    captions: Sequence[str],
    aspect: float,
    metres: float,
    bar_width: float,
    paper: tuple[float, float],
    text_height: Callable[[float], float],
    columns: int = 0,
    rim: float = 0,
) -> Arrangement:
    """The best arrangement, at a round scale, of maps that are so many `metres` wide.

    `text_height` gives the height of all else, from the width.
    """
    count = len(captions)
    choices = [min(columns, count)] if columns else range(1, count + 1)
    scored = []
    for size, across, bar in itertools.product((paper, paper[::-1]), choices, (bar_width, 0)):
        width, height = (side - 2 * MARGIN for side in size)
        fit = Arrangement(captions, across, width / across, aspect, bar, rim)
        for map_width in round_widths(metres, min(fit.map_width, height / fit.rows / aspect)):
            fit = replace(fit, map_width=map_width)
            is_tiny = max(map_width, fit.map_height) < _LEAST_MAP
            if is_tiny or (bar and fit.map_height < _LEAST_STANDING_BAR):
                break
            if fit.width <= width and fit.height + text_height(fit.width) <= height:
                # Reports are upright, and a full last row looks finished.
                preference = (1.25 if size == paper else 1) * (1.15 if bar else 1)
                scored.append(
                    (fit.map_width * preference * (count / across / fit.rows) ** 0.5, fit)
                )
                break
    if not scored:
        raise PotfieldError(
            "The panels and their text do not fit; choose larger paper or fewer grids."
        )
    return max(scored, key=lambda pair: pair[0])[1]
