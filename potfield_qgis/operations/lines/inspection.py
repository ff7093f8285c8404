"""A survey's lines as a user inspects them: with every row that has a place, sound or not."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ....core import PotfieldError
from ....core.lines import quality
from ....core.lines.levelling import tie_crossings
from ....core.screening.positions import far_from_others, without_fix
from ....core.screening.times import time_outliers
from ...common import Log
from ...crs.projecting import in_metres, roughly_in_metres
from ...crs.qgis_crs import is_in_degrees
from ...formats.times.columns import TimeColumns, find_time_columns
from ...formats.times.timing import TimeOptions, read_timings
from ...vectors.flight_lines import line_field, read_lines
from ...vectors.masking import are_masked, mask_field, masked_rows
from ...vectors.point_rows import PointRows
from ..surveys.survey import Fields, PointInput, Survey

_SAMPLE = 200


@dataclass(frozen=True)
class InspectionOptions:
    """`field` is screened and ranked, and the `others` are only shown."""

    field: str
    others: Sequence[str] = ()
    line_field: str = ""
    with_times: bool = False


class Inspection:
    """The mask is kept apart from the screening, so that no line changes as it is masked.

    Arrays have an item for each of the `readings`, unless they say otherwise.
    """

    def __init__(self, points: PointInput, options: InspectionOptions, log: Log) -> None:
        source, self.field = points.source, options.field
        mask, times = mask_field(source.fields), _time_columns(points, options)
        numeric = [name for name in times.names if source.fields.field(name).isNumeric()]
        fields = Fields(
            options.field,
            line=line_field(source, options.line_field),
            shown_numbers=[*options.others, *numeric],
            shown_texts=[name for name in (mask, *times.names) if name and name not in numeric],
        )
        survey = Survey(points, fields, log, 0.7, for_grid=True)
        survey.rows.check_single_points()
        self._rows, self._crs, self._first_copy = (
            survey.rows,
            survey.crs,
            survey.screening.first_copy,
        )
        self._is_row_masked = masked_rows(survey.rows, mask)
        #: Of each field that is shown, the screened one first.
        self.units = {name: source.record(name).unit for name in (self.field, *options.others)}
        #: What the log said of the rows that the screening leaves out. The first is empty.
        self.reasons = ["", *survey.screening.left_out]
        reason = np.zeros(len(survey.rows.ids), int)
        for number, rows in enumerate(survey.screening.left_out.values(), 1):
            reason[rows] = number
        self._is_shown = _on_the_track(survey, reason > 0)
        self.readings = self._rows.select(self._is_shown)
        #: The number of each one's reason.
        self.reason = reason[self._is_shown]
        x, y = self.readings.x, self.readings.y
        plane = in_metres(x, y, survey.crs, points.plane_crs, points.shifts, log)
        labels = self.readings.texts.get(fields.line)
        self.lines = read_lines(plane.x, plane.y, labels, log, log.step(0.7, 0.9))
        if not len(self.lines):
            raise PotfieldError(
                "No lines can be found; put the points in the order of recording, or choose a "
                "field with a name of its own for each line."
            )
        self.crossings = tie_crossings(plane.x, plane.y, self.lines, log.step(0.9, 1))
        #: None unless they were asked for and are known.
        self.seconds = _seconds(self.readings, times, log) if options.with_times else None
        self._measure()

    def _measure(self) -> None:
        is_used = np.zeros(len(self._first_copy), bool)
        is_used[self._first_copy[~self._is_row_masked]] = True  # even if only a copy is unmasked
        self.is_masked = ~is_used[self._is_shown]
        #: The screened field, with NaN where the algorithms would not use it.
        self.values = np.where(
            self.is_masked | (self.reason > 0), np.nan, self.readings.numbers[self.field]
        )
        self.fourth = quality.fourth_differences(self.values, self.lines)
        #: For each crossing.
        self.misties = self.crossings.misties(self.values)
        #: For each line.
        self.line_noise = quality.line_noise(self.fourth, self.lines)
        self.line_misties = quality.line_misties(self.crossings, self.misties)
        unused = self.lines.line[np.isnan(self.values) & (self.lines.line >= 0)]
        self.line_unused = np.bincount(unused, minlength=len(self.lines))

    def worst_first(self) -> np.ndarray:
        """The lines' numbers, from the noisiest or worst tied."""
        return quality.worst_first(self.line_noise, self.line_misties)

    def follow_mask(self, cells: Mapping[int, object]) -> None:
        """Take new values of the field `mask`, by the features' ids."""
        rows = np.flatnonzero(np.isin(self._rows.ids, list(cells)))
        self._is_row_masked[rows] = are_masked(map(cells.get, self._rows.ids[rows].tolist()))
        self._measure()

    def rows_of(self, readings: np.ndarray) -> PointRows:
        """Their rows for `set_mask`, with the copies that would otherwise take their place."""
        is_chosen = np.zeros(len(self._first_copy), bool)
        is_chosen[np.flatnonzero(self._is_shown)[readings]] = True
        return self._rows.select(is_chosen[self._first_copy])

    def nearest_line(self, x: float, y: float) -> int:
        """The number of the line nearest to a place in the layer's CRS."""
        order = self.lines.order
        places = np.r_[x, self.readings.x[order]], np.r_[y, self.readings.y[order]]
        east, north = (own[1:] - own[0] for own in roughly_in_metres(*places, self._crs))
        return int(self.lines.line[order[np.argmin(east**2 + north**2)]])


def _on_the_track(survey: Survey, is_left_out: np.ndarray) -> np.ndarray:
    """True for the rows that have a true place, and repeat no other."""
    x, y, in_degrees = survey.rows.x, survey.rows.y, is_in_degrees(survey.crs)
    is_placed = np.isfinite(x + y)
    if is_left_out.any():
        for is_stray in (without_fix, far_from_others):
            is_placed[is_placed] = ~is_stray(x[is_placed], y[is_placed], in_degrees=in_degrees)
    return (is_placed | ~is_left_out) & (survey.screening.first_copy == np.arange(len(x)))


def _time_columns(points: PointInput, options: InspectionOptions) -> TimeColumns:
    if options.with_times:
        with suppress(PotfieldError):
            return find_time_columns(points.source.first_cells(_SAMPLE))
    return TimeColumns((), ())


def _seconds(readings: PointRows, columns: TimeColumns, log: Log) -> np.ndarray | None:
    cells = {**readings.texts, **readings.numbers}
    with suppress(PotfieldError):
        if own := {name: cells[name] for name in columns.names}:
            timings = read_timings(own, columns, TimeOptions(""), log.step(1, 1))
            # Which is the day and which the month does not matter within a line.
            if timings[0].time_form and len({timing.time_form for timing in timings}) == 1:
                return np.where(time_outliers(timings[0].seconds), np.nan, timings[0].seconds)
    log.warn("No field holds the times beyond doubt, so the lines are drawn against distance.")
    return None
