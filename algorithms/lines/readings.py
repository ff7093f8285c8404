"""Reads what the corrections need of a survey: its values, times, heights and lines' names."""

from __future__ import annotations

import datetime
from itertools import islice
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.formats.base_station import EARTH_FIELD
from ...potfield_qgis.formats.numerals import to_date
from ...potfield_qgis.formats.times.clock_times import DAY, TimeForm
from ...potfield_qgis.formats.times.columns import TimeColumns, find_time_columns
from ...potfield_qgis.formats.times.dates import EPOCH, DateOrder
from ...potfield_qgis.formats.times.timing import TimeOptions, Timing, read_timings
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.run.log import Log
from ...potfield_qgis.run.settings import Settings
from ...potfield_qgis.vectors.flight_lines import line_field
from ...potfield_qgis.vectors.point_rows import cell_text, read_rows
from ...potfield_qgis.vectors.point_values import has_fix, usable_rows
from ...potfield_qgis.vectors.reader import VectorSource, field_index
from ..parameters import Parameter, choice, optional_text

_ORDERS, _FORMS = [None, *DateOrder], [None, *TimeForm]
_SAMPLE = 200


class Wanted(NamedTuple):
    """The corrections that were asked for."""

    spikes: bool
    base: bool
    lag: bool
    heading: bool
    igrf: bool
    is_lag_in_seconds: bool

    @classmethod
    def of(cls, settings: Settings) -> Wanted:
        """Refuses a run that has nothing to do, or that is told a thing twice."""
        for name in ("LAG", "HEADING"):
            if settings.is_set(name) and settings.flag(f"ESTIMATE_{name}"):
                raise PotfieldError(
                    tr("Give {name} or ask for {estimate}, but not both.").format(
                        name=name, estimate=f"ESTIMATE_{name}"
                    )
                )
        lag, heading = (
            settings.is_set(name) or settings.flag(f"ESTIMATE_{name}")
            for name in ("LAG", "HEADING")
        )
        in_seconds = lag and settings.choice("LAG_UNIT") == 1
        spikes, base = settings.flag("DESPIKE"), settings.is_set("BASE")
        wanted = cls(spikes, base, lag, heading, settings.flag("IGRF"), in_seconds)
        if not any(wanted):
            raise PotfieldError(
                tr("No correction is chosen; give a base station file, or tick one of the others.")
            )
        return wanted

    @property
    def needs_lines(self) -> bool:
        """Whether any correction works along lines."""
        return self.spikes or self.lag or self.heading

    @property
    def needs_times(self) -> bool:
        """Whether any correction needs the time of day."""
        return self.base or self.is_lag_in_seconds


class Readings:
    """A row for each feature, whether or not it can be used."""

    def __init__(self, job: Job, wanted: Wanted) -> None:
        settings, source = job.settings, job.inputs.vector("INPUT")
        self.source, self.field = source, settings.text("FIELD")
        self.options = time_options(settings, source.name)
        needs_dates = wanted.needs_times or (wanted.igrf and self.options.date is None)
        columns = (
            _time_columns(settings, source, self.field) if needs_dates else TimeColumns((), ())
        )
        self.height_field = settings.text("HEIGHT_FIELD") if wanted.igrf else ""
        label = line_field(source, settings.text("LINE_FIELD")) if wanted.needs_lines else ""
        numeric = [name for name in columns.names if source.fields.field(name).isNumeric()]
        texts = [name for name in columns.names if name not in numeric]
        self.rows = read_rows(
            source,
            [*filter(None, (self.field, self.height_field)), *numeric],
            [*texts, *filter(None, [label])],
            job.log.step(0, 0.15),
            job.log,
        )
        self.rows.check_single_points()
        if wanted.needs_lines or wanted.igrf:
            placed = has_fix(self.rows.ids, self.rows.x, self.rows.y, source.crs, job.log)
            self.rows.x[~placed] = self.rows.y[~placed] = np.nan
        self.labels = self.rows.texts[label] if label else None
        nodata, raw = settings.optional_number("NODATA"), self.rows.numbers[self.field]
        usable_rows(self.rows, [self.field], nodata, job.log)
        #: NaN where nothing was measured.
        self.values = _without_dropouts(np.where(raw == nodata, np.nan, raw), job.log)
        #: The ways in which the dates and times can still be read; none if there are none.
        self.timings: list[Timing] = []
        if columns.names:
            cells = {name: self.rows.texts[name] for name in texts}
            for name in numeric:
                cells[name] = np.where(
                    self.rows.numbers[name] == nodata, np.nan, self.rows.numbers[name]
                )
            self.timings = read_timings(cells, columns, self.options, job.log.step(0.15, 0.2))
        if wanted.needs_times and not (self.timings and self.timings[0].time_form):
            raise PotfieldError(
                tr(
                    "A base record or a lag in seconds needs each reading's time, and no field is "
                    "known to hold it; choose one (TIME_FIELD)."
                )
            )

    @property
    def date(self) -> datetime.date | None:
        """That of the middle reading if the dates are beyond doubt, or else the one given."""
        forms = {timing.date_form for timing in self.timings}
        if len(forms) != 1 or "" in forms:
            return self.options.date
        return EPOCH + datetime.timedelta(np.nanmedian(self.timings[0].seconds) // DAY)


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


def _time_columns(settings: Settings, source: VectorSource, measured: str) -> TimeColumns:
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


def _without_dropouts(values: np.ndarray, log: Log) -> np.ndarray:
    """Among readings of the Earth's whole field, a zero is a sensor that has lost its lock."""
    is_zero = values == 0
    others = values[np.isfinite(values) & ~is_zero]
    if len(others) and np.quantile(others, 0.1) > EARTH_FIELD[0]:
        values = np.where(is_zero, np.nan, values)
    if missing := int(np.isnan(values).sum()):
        log.warn(
            tr(
                "Rows with no reading, or with the zero of a dropout: {count}; they are NULL."
            ).format(count=missing)
        )
    return values
