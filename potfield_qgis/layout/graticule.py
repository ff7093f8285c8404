"""Ticks of latitude and longitude on the top and right of a projected map.

They are found along the frame itself. QGIS's own graticule breaks at 180° and about the poles.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QRectF

from ...core import tr
from ..crs.qgis_crs import is_in_degrees
from .pen import SMALL, Pen
from .view import View

#: The room that the labels take.
RIM = 3.4
_TICK, _SAMPLES = 0.9, 400
_SECONDS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5]
_SECONDS += [count * unit for unit in (1, 60, 3600) for count in (1, 2, 5, 10, 15, 30)]


class Tick(NamedTuple):
    #: Millimetres from the left, or from the top.
    at: float
    text: str


def has_graticule(view: View) -> bool:
    """Not if the map's own coordinates are degrees, or have no place on the globe."""
    return view.pixels(1).is_on_globe and not is_in_degrees(view.labelled)


def _side_ticks(view: View, length: float, *, on_top: bool) -> list[Tick]:
    """Of the meridians or of the parallels, whichever cross that side more squarely."""
    along, where = np.linspace(0, 1, _SAMPLES), view.pixels(1)
    cells = (along, 0 * along) if on_top else (1 + 0 * along, along * where.shape[0])
    longitude, latitude = where.to_degrees(*cells)
    known = np.isfinite(longitude)
    if known.sum() < 2:
        return []
    longitude, latitude = np.degrees(np.unwrap(np.radians(longitude[known]))), latitude[known]
    eastward = np.abs(np.diff(longitude) * np.cos(np.radians(latitude[1:]))).sum()
    is_longitude = eastward > np.abs(np.diff(latitude)).sum()
    seconds, places = 3600 * (longitude if is_longitude else latitude), length * along[known]
    for step in (one for one in _SECONDS if np.ptp(seconds) / one < 6):
        counts = np.floor(seconds / step)
        ticks = []
        for n in np.flatnonzero(np.diff(counts)):
            value = step * counts[n : n + 2].max()
            share = (value - seconds[n]) / (seconds[n + 1] - seconds[n])
            at = places[n] + share * (places[n + 1] - places[n])
            ticks.append(Tick(float(at), _angle(value, step, "EW" if is_longitude else "NS")))
        pairs = zip(ticks, ticks[1:])
        if all(b.at - a.at > SMALL.width(a.text + b.text) / 2 + 3 for a, b in pairs):
            return ticks
    return []


def _angle(seconds: float, step: float, sides: str) -> str:
    hundredths = (round(100 * seconds) + 64_800_000) % 129_600_000 - 64_800_000  # within 180°
    degrees, rest = divmod(abs(hundredths), 360_000)
    text = f"{degrees}°" + f"{rest // 6000:02}′" * (step < 3600)
    if step < 60:
        decimals = max(0, -math.floor(math.log10(step)))
        text += f"{rest % 6000 / 100:0{2 + decimals + bool(decimals)}.{decimals}f}″"
    return text if abs(hundredths) in (0, 64_800_000) else text + sides[hundredths < 0]


def add_ticks(
    pen: Pen, view: View, box: QRectF, named: Callable[[str], str], *, above: bool, beside: bool
) -> None:
    """Draw them outside a map's frame, with labels on the sides asked for."""
    top = _side_ticks(view, box.width(), on_top=True)
    right = _side_ticks(view, box.height(), on_top=False)
    comb = [(box.left() + at, box.top() - out) for at, _ in top for out in (0, _TICK, 0)]
    comb.append((box.right(), box.top()))
    comb += [(box.right() + out, box.top() + at) for at, _ in right for out in (0, _TICK, 0)]
    out = _TICK + SMALL.line / 2
    with pen.group(named(tr("Longitudes"))):
        if top or right:
            pen.stroke(comb)  # one line, which runs along the frame between the ticks
        for at, text in _clear_of_corners(top, box.width()) if above else []:
            pen.text(text, box.left() + at, box.top() - out, anchor=0.5)
    # Apart, since QGIS moves the turned members of a mixed group when it opens the project.
    with pen.group(named(tr("Latitudes"))):
        for at, text in _clear_of_corners(right, box.height()) if beside else []:
            pen.text(text, box.right() + out, box.top() + at, anchor=0.5).setItemRotation(-90)


def _clear_of_corners(ticks: list[Tick], length: float) -> list[Tick]:
    return [one for one in ticks if min(one.at, length - one.at) > SMALL.width(one.text) / 2 - 2]
