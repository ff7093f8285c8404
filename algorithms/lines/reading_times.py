"""When the readings of a survey were taken: the parameters that say so, and their reading."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...core.screening.times import stray_times
from ...core.text import tr
from ...potfield_qgis.common.dates import to_date
from ...potfield_qgis.formats.tables.table import listed
from ...potfield_qgis.formats.times.clock_times import DAY, TimeForm
from ...potfield_qgis.formats.times.columns import TimeColumns, find_time_columns
from ...potfield_qgis.formats.times.dates import EPOCH, DateOrder
from ...potfield_qgis.formats.times.timing import TimeOptions, Timing, read_timings
from ...potfield_qgis.operations.survey import Survey
from ...potfield_qgis.parameters.settings import Settings
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.point_rows import cell_text
from ...potfield_qgis.vectors.reader import VectorSource, field_index
from ..parameters import Parameter, choice, optional_text

_ORDERS, _FORMS = [None, *DateOrder], [None, *TimeForm]
_SAMPLE = 200


@dataclass(eq=False)
class ReadingTimes:
    """The dates and times of a survey's readings."""

    options: TimeOptions
    #: The ways in which they can still be read; none if there are none.
    timings: list[Timing]

    @classmethod
    def of(cls, job: Job, survey: Survey, columns: TimeColumns) -> ReadingTimes:
        """Those in `columns`, which were read with the survey. Stray ones become NaN."""
        options = time_options(job.settings, survey.name)
        if not columns.names:
            return cls(options, [])
        cells = {**survey.readings.texts, **survey.readings.numbers}
        own = {name: cells[name] for name in columns.names}
        timings = read_timings(own, columns, options, job.log.step(0.15, 0.2))
        if not job.settings.flag("KEEP_ALL"):
            timings = _without_strays(job, timings, survey.readings.ids)
        return cls(options, timings)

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
        known = np.sort(self.timings[0].seconds[np.isfinite(self.timings[0].seconds)])
        return EPOCH + datetime.timedelta(known[len(known) // 2] // DAY)


def _without_strays(job: Job, timings: list[Timing], ids: np.ndarray) -> list[Timing]:
    """A time is a stray only if it is one however the dates are read."""
    is_stray = np.all([stray_times(timing.seconds) for timing in timings], axis=0)
    if not is_stray.any():
        return timings
    first = np.datetime64(int(timings[0].seconds[is_stray][0]), "s")
    text = tr(
        "Dates or times left out because they stray from the others, as {example} does: {count} "
        "(features {ids})."
    ).format(
        example=str(first).replace("T", " ")[0 if timings[0].date_form else 11 :],
        count=is_stray.sum(),
        ids=listed(ids[is_stray]),
    )
    job.log.warn(f"{text} {tr('To keep them, tick KEEP_ALL.')}")
    return [replace(one, seconds=np.where(is_stray, np.nan, one.seconds)) for one in timings]


def time_parameters() -> list[Parameter]:
    """Those of the survey, and those of the base, whose names begin with BASE_."""
    orders = [tr("From the data"), *(order.label for order in DateOrder)]
    forms = [tr("From the data"), *(form.label for form in TimeForm)]

    def field(name: str, label: str) -> Parameter:
        return QgsProcessingParameterField(name, label, None, "INPUT", optional=True)

    return [
        field("DATE_FIELD", tr("Survey's dates (unset: guessed)")),
        field("TIME_FIELD", tr("Survey's times (unset: guessed)")),
        choice("DATE_ORDER", tr("Order of the survey's dates"), orders),
        choice("TIME_FORM", tr("Survey's times, if they are numbers"), forms),
        optional_text("BASE_DATE_FIELD", tr("Base's column of dates (unset: guessed)")),
        optional_text("BASE_TIME_FIELD", tr("Base's column of times (unset: guessed)")),
        choice("BASE_DATE_ORDER", tr("Order of the base's dates"), orders),
        choice("BASE_TIME_FORM", tr("Base's times, if they are numbers"), forms),
        optional_text("BASE_DATE", tr("Base's first date, if it has no dates (as in 1995-06-30)")),
    ]


def time_options(settings: Settings, name: str, prefix: str = "") -> TimeOptions:
    """What the user said of the survey, or with the prefix BASE_ of the base."""
    return TimeOptions(
        name,
        prefix,
        _ORDERS[settings.choice(f"{prefix}DATE_ORDER")],
        _FORMS[settings.choice(f"{prefix}TIME_FORM")],
        to_date(settings.text(f"{prefix}DATE")) if settings.is_set(f"{prefix}DATE") else None,
    )


def time_columns(settings: Settings, source: VectorSource, measured: str) -> TimeColumns:
    """The fields of dates and times: as named, or as the first features and the names suggest."""
    names = source.fields.names()
    date, time = (
        names[field_index(source.fields, given)] if given else ""
        for given in map(settings.text, ("DATE_FIELD", "TIME_FIELD"))
    )
    rows = [feature.attributes() for feature in islice(source.features(), _SAMPLE)]
    samples = {name: [cell_text(row[place]) for row in rows] for place, name in enumerate(names)}
    del samples[names[field_index(source.fields, measured)]]
    return find_time_columns(samples, date, time)
