"""Finds a place for each geological unit's name: inside it, or else at the end of a callout.

QGIS's own labelling drops what does not fit, and tells nobody. Lengths are millimetres on the map.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from .pen import SMALL, Lettering

NAMES = Lettering(SMALL.size, bold=True)
_LINE_LENGTH, _PADDING = 26.0, 0.5
_CALLOUT_LENGTHS = (2.5, 5.0, 9.0, 14.0)
_DIRECTIONS = (0, 180, 30, 210, 330, 150, 60, 240, 300, 120, 90, 270)
_CALLOUT_SHARE = 0.04  # of the map, which the callouts' text may hide
_MOST_NUMBERS = 60


@dataclass(frozen=True)
class Outcrop:
    """One polygon of a unit, as far as it is in view. It has its origin at the map's lower left."""

    unit: str
    shape: QgsGeometry
    #: Points well inside it.
    anchors: Sequence[QgsPointXY]


@dataclass(frozen=True)
class Label:
    """Text in its place, and the point that it names."""

    unit: str
    text: str
    centre: QgsPointXY
    anchor: QgsPointXY


@dataclass(frozen=True)
class Naming:
    """The labels of a map, the numbers that stand for names, and the units that found no room."""

    labels: list[Label]
    numbers: dict[str, str]
    unnamed: list[str]


def name_units(outcrops: Sequence[Outcrop], width: float, height: float) -> Naming:
    """Label outcrops, given largest first. Callouts hold numbers if names would crowd the map."""
    placer = _Placer(width, height, outcrops)
    left = [one for one in outcrops if not placer.put_inside(one, one.unit)]
    named = {label.unit for label in placer.labels}
    # Of each unit that has no label yet the largest outcrop, and then all the others.
    first = {one.unit: one for one in reversed(left) if one.unit not in named}
    others = [one for one in left if first.get(one.unit) is not one]
    room = _CALLOUT_SHARE * width * height
    is_crowded = sum(_area(unit) for unit in first) > room
    units = sorted({one.unit for one in left}, key=lambda unit: (unit in named, unit))
    numbers = _numbered(units, {one.unit for one in outcrops}) if is_crowded else {}
    for one in (*reversed(first.values()), *others):
        text, is_first = numbers.get(one.unit, one.unit), first.get(one.unit) is one
        if (is_first or _area(text) <= room) and placer.put(one, text):
            room -= _area(text)
    shown = {label.unit for label in placer.labels}
    numbered = {label.unit for label in placer.labels if label.text == numbers.get(label.unit)}
    return Naming(
        placer.labels,
        {unit: number for unit, number in numbers.items() if unit in numbered},
        sorted({one.unit for one in outcrops} - shown),
    )


def _numbered(units: Sequence[str], taken: set[str]) -> dict[str, str]:
    """Numbers for the names that are longer than a map symbol. None is a unit's own name."""
    long = [unit for unit in units if len(unit) > 4][:_MOST_NUMBERS]
    return dict(zip(long, (n for n in map(str, itertools.count(1)) if n not in taken)))


def _measured(text: str) -> tuple[str, float, float]:
    """Text in lines, and the width and height that it needs."""
    lines = NAMES.wrap(text, max(_LINE_LENGTH, *map(NAMES.width, text.split())))
    width = max(map(NAMES.width, lines)) + 2 * _PADDING
    return "\n".join(lines), width, len(lines) * NAMES.line + _PADDING


def _area(text: str) -> float:
    return math.prod(_measured(text)[1:])


class _Placer:
    """Keeps labels on the map, and off each other and each other's callouts."""

    def __init__(self, width: float, height: float, outcrops: Sequence[Outcrop]) -> None:
        self.labels: list[Label] = []
        self._frame = QgsRectangle(0, 0, width, height)
        self._taken: list[QgsGeometry] = []
        # Narrower than a line of text, so that a label would hide them.
        self._thin = [
            one.shape for one in outcrops if 2 * one.shape.area() < NAMES.line * one.shape.length()
        ]

    def put(self, outcrop: Outcrop, text: str) -> bool:
        """Label an outcrop in any way. Returns whether there was room."""
        return (
            self.put_inside(outcrop, text)
            or self._call_out(outcrop, text, [outcrop.shape, *self._thin])
            or self._call_out(outcrop, text, [])
        )

    def put_inside(self, outcrop: Outcrop, text: str) -> bool:
        """Label an outcrop if it can hold the text."""
        text, width, height = _measured(text)
        for anchor in outcrop.anchors:
            box = QgsGeometry.fromRect(QgsRectangle.fromCenterAndSize(anchor, width, height))
            if outcrop.shape.contains(box) and not _meets(box, self._taken):
                self._taken.append(box)
                self.labels.append(Label(outcrop.unit, text, anchor, anchor))
                return True
        return False

    def _call_out(self, outcrop: Outcrop, text: str, spared: list[QgsGeometry]) -> bool:
        text, width, height = _measured(text)
        choices = itertools.product(_CALLOUT_LENGTHS, outcrop.anchors, _DIRECTIONS)
        for length, anchor, degrees in choices:
            cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
            centre = QgsPointXY(
                anchor.x() + (length + width / 2) * cos, anchor.y() + (length + height / 2) * sin
            )
            box = QgsGeometry.fromRect(QgsRectangle.fromCenterAndSize(centre, width, height))
            if not self._frame.contains(box.boundingBox()) or _meets(box, self._taken + spared):
                continue
            line = box.shortestLine(QgsGeometry.fromPointXY(anchor))
            if line.length() > length / 2 and not _meets(line, self._taken):
                self._taken += [box, line.buffer(_PADDING, 2)]
                self.labels.append(Label(outcrop.unit, text, centre, anchor))
                return True
        return False


def _meets(shape: QgsGeometry, others: Sequence[QgsGeometry]) -> bool:
    box = shape.boundingBox()
    return any(other.boundingBoxIntersects(box) and other.intersects(shape) for other in others)
