"""What there is to draw of one line: tracks of curves, one above another, on one axis."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core import tr
from ....core.noise.robust import robust_deviation
from ...display.names import with_unit
from .inspection import Inspection

#: A field that differs from the screened one by less, in that one's deviations, shares its track.
_ALIKE = 0.5


class Tie(NamedTuple):
    """A crossing: its place on the axis, and the other line's name and value."""

    at: float
    name: str
    value: float
    #: This line's value less the other's.
    mistie: float


@dataclass(frozen=True, eq=False)
class LinePlot:
    """Arrays have an item for each of the line's readings, in the order of travel."""

    number: int
    #: Their numbers in the inspection.
    readings: np.ndarray
    #: Metres or seconds from the line's start.
    at: np.ndarray
    axis_label: str
    #: Each has its curves by their labels. The screened field is first.
    tracks: list[dict[str, np.ndarray]]
    is_masked: np.ndarray
    is_left_out: np.ndarray
    ties: list[Tie]

    def between(self, start: float, end: float) -> np.ndarray:
        """The numbers in the inspection of the readings in a stretch of the axis."""
        return self.readings[(self.at >= min(start, end)) & (self.at <= max(start, end))]


def plot_line(survey: Inspection, number: int) -> LinePlot:
    """Against time if the line has times, and else against distance."""
    readings = survey.lines.rows(number)
    at, axis_label = _axis(survey, number)
    return LinePlot(
        number,
        readings,
        at,
        axis_label,
        _tracks(survey, readings),
        survey.is_masked[readings],
        survey.reason[readings] > 0,
        _ties(survey, number, at),
    )


def _axis(survey: Inspection, number: int) -> tuple[np.ndarray, str]:
    lines, readings = survey.lines, survey.lines.rows(number)
    seconds = np.empty(0) if survey.seconds is None else survey.seconds[readings]
    known = np.flatnonzero(np.isfinite(seconds))
    if not (len(known) and np.ptp(seconds[known])):
        label = tr("Line {name}: metres towards {azimuth:.0f}°")
        azimuth = round(lines.azimuth[number]) % 360
        return lines.along[readings], label.format(name=lines.names[number], azimuth=azimuth)
    seconds = np.interp(np.arange(len(seconds)), known, seconds[known])
    start = seconds.min() // 1
    clock = str(np.datetime64(int(start), "s"))[-8:]
    label = tr("Line {name}: seconds from {time}").format(name=lines.names[number], time=clock)
    return seconds - start, label


def _tracks(survey: Inspection, readings: np.ndarray) -> list[dict[str, np.ndarray]]:
    tracks: list[dict[str, np.ndarray]] = [{}]
    for name, unit in survey.units.items():
        is_alike = name == survey.field or _is_alike(survey.readings.numbers[name], survey.values)
        if not is_alike:
            tracks.append({})
        tracks[0 if is_alike else -1][with_unit(name, unit)] = survey.readings.numbers[name][
            readings
        ]
    return [*tracks, {tr("Fourth difference"): survey.fourth[readings]}]


def _is_alike(values: np.ndarray, screened: np.ndarray) -> bool:
    """Over the whole survey, so that a field keeps its track from line to line."""
    some = slice(None, None, 1 + len(values) // 2000)
    known = np.isfinite(values[some] + screened[some])
    values, screened = values[some][known], screened[some][known]
    return bool(known.any()) and robust_deviation(values - screened) < _ALIKE * robust_deviation(
        screened - np.median(screened)
    )


def _ties(survey: Inspection, number: int, at: np.ndarray) -> list[Tie]:
    is_own = (survey.crossings.lines == number).any(axis=1) & np.isfinite(survey.misties)
    crossings, places = survey.crossings.select(is_own), np.zeros(len(survey.values))
    places[survey.lines.rows(number)] = at
    own, values = crossings.lines == number, crossings.at(survey.values)
    names = [survey.lines.names[other] for other in crossings.lines[~own]]
    return sorted(
        map(Tie, crossings.at(places)[own], names, values[~own], values[own] - values[~own])
    )
