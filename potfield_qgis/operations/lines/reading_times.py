"""When the readings of a survey were taken."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace

import numpy as np

from ....core import tr
from ....core.screening.times import time_outliers
from ...common import Log
from ...formats.tables.table import UTC_OFFSET, listed
from ...formats.times.clock_times import DAY
from ...formats.times.columns import TimeColumns, find_time_columns
from ...formats.times.dates import EPOCH
from ...formats.times.timing import TimeOptions, Timing, read_timings
from ...vectors.reader import VectorSource, field_index
from ...vectors.survey_file import SurveyFile
from ..surveys.survey import Survey
from .options import CorrectionOptions

_SAMPLE = 200


@dataclass(eq=False)
class ReadingTimes:
    """The dates and times of a survey's readings."""

    options: TimeOptions
    #: The ways in which they can still be read; none if there are none.
    timings: list[Timing]
    #: The hours by which each reading's clock is ahead of UTC, if the survey states them.
    utc_offsets: np.ndarray | None = None

    @classmethod
    def of(
        cls, survey: Survey, columns: TimeColumns, options: CorrectionOptions, log: Log
    ) -> ReadingTimes:
        """Those in `columns`, which were read with the survey. Stray ones become NaN."""
        given = replace(options.times, name=survey.name)
        if not columns.names:
            return cls(given, [])
        cells = {**survey.readings.texts, **survey.readings.numbers}
        own = {name: cells[name] for name in columns.names}
        timings = read_timings(own, columns, given, log.step(0.15, 0.2))
        if not options.keep_all:
            timings = _without_outliers(log, timings, survey.readings.ids)
        return cls(given, timings, survey.readings.numbers.get(UTC_OFFSET))

    @property
    def has_clock(self) -> bool:
        """Whether the time of day is known."""
        return bool(self.timings and self.timings[0].time_form)

    @property
    def date(self) -> datetime.date | None:
        """That of the middle reading if the dates are beyond doubt, or else the one given."""
        forms = {timing.date_form for timing in self.timings}
        if len(forms) != 1 or "" in forms:
            return self.options.date
        return self.rough_date

    @property
    def rough_date(self) -> datetime.date | None:
        """That of the middle reading by the first timing, which may have day and month swapped."""
        if not (self.timings and self.timings[0].date_form):
            return None
        known = np.sort(self.timings[0].seconds[np.isfinite(self.timings[0].seconds)])
        return EPOCH + datetime.timedelta(known[len(known) // 2] // DAY)


def _without_outliers(log: Log, timings: list[Timing], ids: np.ndarray) -> list[Timing]:
    """A time is an outlier only if it is one however the dates are read."""
    is_outlier = np.all([time_outliers(timing.seconds) for timing in timings], axis=0)
    if not is_outlier.any():
        return timings
    first = np.datetime64(int(timings[0].seconds[is_outlier][0]), "s")
    text = tr(
        "Dates or times left out because they stray from the others, as {example} does: {count} "
        "(features {ids})."
    ).format(
        example=str(first).replace("T", " ")[0 if timings[0].date_form else 11 :],
        count=is_outlier.sum(),
        ids=listed(ids[is_outlier]),
    )
    log.warn(f"{text} {tr('To keep them, tick KEEP_ALL.')}")
    return [replace(one, seconds=np.where(is_outlier, np.nan, one.seconds)) for one in timings]


def time_columns(source: VectorSource | SurveyFile, options: CorrectionOptions) -> TimeColumns:
    """The fields of dates and times: as named, or as the first features and the names suggest."""
    names = source.fields.names()
    date, time = (
        names[field_index(source.fields, given)] if given else ""
        for given in (options.date_field, options.time_field)
    )
    samples = source.first_cells(_SAMPLE)
    del samples[names[field_index(source.fields, options.field)]]
    return find_time_columns(samples, date, time)
