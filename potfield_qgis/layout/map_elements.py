"""What places a map: its coordinate grid and north arrow."""

import math
from typing import Any

from qgis.core import Qgis, QgsLayoutItemMap, QgsLayoutItemMapGrid, QgsLineSymbol
from qgis.PyQt.QtGui import QColor

from ...core import tr
from ..crs.qgis_crs import is_in_degrees
from ..display.colour_scale import round_step
from .graticule import has_graticule
from .pen import INK, SMALL, Pen, fill
from .view import View

#: The room that coordinates take beside and below a map.
COORDINATES = 4.8
_OVERHANG = 2.5  # of a coordinate past the map's corner
_PIXELS = 1000


def add_grid(item: QgsLayoutItemMap, view: View, *, left: bool, bottom: bool) -> None:
    """Faint lines and ticks at round coordinates, labelled on the sides asked for."""
    grid = QgsLayoutItemMapGrid(tr("Coordinates"), item)
    item.grids().addGrid(grid)
    west, south, east, north = view.bounds
    width, height = item.rect().width(), item.rect().height()
    step_x, shown_x = _spacing(west, east, width, view)
    step_y, shown_y = _spacing(south, north, height, view)
    if min(east - west, north - south) > 2 * max(step_x, step_y):
        step_x = step_y = max(step_x, step_y)
    # In the map's own CRS, since QGIS breaks a graticule at 180° and labels the loose ends.
    box = view.extent
    interval_x, offset_x, at_x = _lines(west, east, box.xMinimum(), box.width(), step_x)
    interval_y, offset_y, at_y = _lines(south, north, box.yMinimum(), box.height(), step_y)
    if is_in_degrees(view.labelled):
        x = _degrees(f"({at_x} - 360 * round({at_x} / 360))", step_x, "E", "W")
        y = _degrees(at_y, step_y, "N", "S")
    else:
        x, y = (
            f"if({at} = round({at}), to_string(to_int({at})), to_string({at}))"
            for at in (at_x, at_y)
        )
    grid.setIntervalX(interval_x)
    grid.setIntervalY(interval_y)
    grid.setOffsetX(offset_x)
    grid.setOffsetY(offset_y)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,70", "width": "0.1"}))
    grid.setFrameStyle(_grid_enum("FrameStyle").ExteriorTicks)
    for side in (_grid_enum("FrameSideFlag").FrameTop, _grid_enum("FrameSideFlag").FrameRight):
        grid.setFrameSideFlag(side, not has_graticule(view))
    grid.setFrameWidth(0.9)
    grid.setFramePenSize(0.15)
    grid.setFramePenColor(QColor(INK))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(SMALL.format)
    grid.setAnnotationFrameDistance(0.7)
    grid.setAnnotationFormat(_grid_enum("AnnotationFormat").CustomFormat)
    grid.setAnnotationExpression(
        f"if(@grid_axis = 'x', if({at_x} >= {shown_x[0]!r} and {at_x} <= {shown_x[1]!r}, {x}, "
        f"''), if({at_y} >= {shown_y[0]!r} and {at_y} <= {shown_y[1]!r}, {y}, ''))"
    )
    sides, modes = _grid_enum("BorderSide"), _grid_enum("ComponentVisibility", "DisplayMode")
    grid.setAnnotationDisplay(modes.LatitudeOnly if left else modes.HideAll, sides.Left)
    grid.setAnnotationDisplay(modes.LongitudeOnly if bottom else modes.HideAll, sides.Bottom)
    grid.setAnnotationDisplay(modes.HideAll, sides.Right)
    grid.setAnnotationDisplay(modes.HideAll, sides.Top)
    grid.setAnnotationDirection(_grid_enum("AnnotationDirection").Vertical, sides.Left)
    item.updateBoundingRect()


def _lines(
    low: float, high: float, start: float, length: float, step: float
) -> tuple[float, float, str]:
    """Lines at each `step` from `low` to `high`, on a side that has other units on the map.

    Gives their interval and offset there, and an expression for a line's coordinate.
    """
    scale = length / (high - low)
    interval, zero = step * scale, start - low * scale
    coordinate = f"round(round((@grid_number - {zero!r}) / {interval!r}) * {step!r}, 7)"
    return interval, zero % interval, coordinate


def _grid_enum(name: str, name_in_3: str = "") -> Any:
    """QGIS 4 has moved the grid's enums to `Qgis`."""
    return getattr(Qgis, f"MapGrid{name}", None) or getattr(QgsLayoutItemMapGrid, name_in_3 or name)


def _spacing(low: float, high: float, length: float, view: View) -> tuple[float, list[float]]:
    """A round step along one side, and the coordinates between which a label has room."""
    per_mm = (high - low) / length
    decimals = max(0, math.ceil(-math.log10(20 * per_mm)))
    label = f"{max(low, high, key=abs):.{decimals}f}" + "°W" * is_in_degrees(view.labelled)
    width = SMALL.width(label)
    step = round_step(per_mm * max(width + 3, length / 8))
    if step > 20 and is_in_degrees(view.labelled):  # so that the lines meet 180°
        step = 60 if step <= 60 else 120
    inset = per_mm * min(max(0, width / 2 - _OVERHANG), length / 4)
    shown = [low + inset, high - inset]
    while math.floor(shown[1] / step) < math.ceil(shown[0] / step):  # a narrow map still gets one
        step = round_step(step / 2.6)
        only = round((low + high) / 2 / step) * step
        if shown[0] <= only <= shown[1]:
            shown = [only - step / 2, only + step / 2]
    return step, shown


def _degrees(value: str, step: float, positive: str, negative: str) -> str:
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    size = f"round(abs({value}), {decimals})"
    side = f"if({size} in (0, 180), '', if({value} > 0, '{positive}', '{negative}'))"
    return f"format_number({size}, {decimals}) || '°' || {side}"


def north_angle(view: View) -> float:
    """Radians clockwise from the page's top to true north, at the map's centre."""
    columns, rows = view.ground(_PIXELS).cells_per_metre[1]
    height = view.aspect * _PIXELS / view.pixels(_PIXELS).shape[0]
    return math.atan2(columns, -rows * height)


def add_north_arrow(pen: Pen, view: View, x: float, y: float) -> None:
    """An arrow to true north, within 5.5 mm of a point."""
    sin, cos = math.sin(north_angle(view)), math.cos(north_angle(view))

    def at(right: float, up: float) -> tuple[float, float]:
        return x + right * cos + up * sin, y + right * sin - up * cos

    for side, colour in ((-1.7, INK), (1.7, "white")):
        pen.shape([at(0, 2.4), at(side, -5), at(0, -3.4)], fill(colour))
    pen.text(tr("N"), *at(0, 4.2), anchor=0.5)
