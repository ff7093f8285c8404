"""When each reading of a record was taken: its dates and its times put together."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np

from ....core import PotfieldError, Progress, tr
from ...common import Log, name_words
from ..numerals import field_numbers
from .clock_times import DAY, Clock, Stamps, TimeForm, looks_like_time, read_clocks, read_stamps
from .columns import TimeColumns
from .dates import EPOCH, DateOrder, Dates, from_day_of_year, from_parts, read_dates

_LONGEST_PAUSE = 600  # seconds, over which a clock is seen to pass midnight without its date


@dataclass(frozen=True)
class TimeOptions:
    """What the user said of a record."""

    #: What to call it in a message.
    name: str
    #: Begins the names of its options: "" or "BASE_".
    prefix: str = ""
    order: DateOrder | None = None
    form: TimeForm | None = None
    #: Of the first reading, for a record whose own dates are missing or ambiguous.
    date: datetime.date | None = None
    #: A date within half a year, for a record that numbers its days and has no year.
    near: datetime.date | None = None

    @property
    def start(self) -> float:
        """The midnight that begins `date`, in seconds since 1970; zero without one."""
        return (self.date - EPOCH).days * DAY if self.date else 0


@dataclass(frozen=True, eq=False)
class Timing:
    """One way to read a record's dates and times."""

    #: Since 1970, or without dates since the first midnight; NaN where a row has no time.
    seconds: np.ndarray
    options: TimeOptions
    columns: TimeColumns
    #: Empty if the record has no dates, or no times.
    date_form: str
    time_form: str
    #: Whether the times said their zone, and were moved to UTC.
    was_moved: bool = False
    #: Whether the file's format or header says that they are in UTC.
    is_utc: bool = False

    @property
    def zone(self) -> str:
        """ "utc" or "local" if the times or their heading say so; else empty."""
        words = {word for name in self.columns.names for word in name_words(name)}
        if self.was_moved or self.is_utc or words & {"utc", "gmt", "ut"}:
            return "utc"
        return "local" if words & {"local", "localtime"} else ""

    @property
    def has_given_date(self) -> bool:
        """Whether the user gave a date, and it is one of the record's."""
        first, last = np.nanmin(self.seconds), np.nanmax(self.seconds)
        return self.options.date is not None and first - DAY < self.options.start <= last

    @property
    def span(self) -> str:
        ends = np.round([np.nanmin(self.seconds), np.nanmax(self.seconds)], 3)
        first, last = (str(np.datetime64(int(end // 1), "s")).replace("T", " ") for end in ends)
        if not self.time_form:
            first, last = first[:10], last[:10]
        elif not self.date_form:
            first, last = first[11:], last[11:]
            if days := int(ends[1] // DAY - ends[0] // DAY):
                last = tr("{time} on day {number}").format(time=last, number=days + 1)
        return tr("{first} to {last}").format(first=first, last=last)

    def report(self, log: Log) -> None:
        text = tr("{name}: dates {dates}; times {times}. It runs from {span}.")
        how = [
            tr("in {columns}, read as {form}").format(columns=", ".join(names), form=form)
            if names and form
            else form or tr("not given")
            for names, form in zip(self.columns, (self.date_form, self.time_form))
        ]
        log.info(text.format(name=self.options.name, dates=how[0], times=how[1], span=self.span))
        if self.options.date and self.columns.date and not self.has_given_date:
            log.warn(
                "{name} has dates of its own, so {option} is not used.",
                name=self.options.name,
                option=f"{self.options.prefix}DATE",
            )
        if self.was_moved:
            text = tr("The times of {name} give their zone, and are converted to UTC.")
            log.info(text.format(name=self.options.name))
        if missing := int(np.isnan(self.seconds).sum()):
            log.warn(
                "Rows of {name} without a date or a time that can be used: {count}.",
                name=self.options.name,
                count=missing,
            )


def read_timings(
    cells: Mapping[str, np.ndarray], columns: TimeColumns, options: TimeOptions, progress: Progress
) -> list[Timing]:
    """Every reading that the record's own values leave open. `cells` are floats or strings."""
    stamps = {
        name: read_stamps(cells[name], progress)
        for name in columns.names
        if cells[name].dtype == object and any(map(looks_like_time, _some(cells[name])))
    }
    if not columns.time and len(columns.date) == 1 and columns.date[0] in stamps:
        columns = columns._replace(time=columns.date)
    clocks = _clocks(cells, stamps, columns.time, options)
    own = stamps.get(columns.time[0]) if columns.time else None
    if clocks[0].is_dated or (own and own.has_dates):
        columns = columns._replace(date=columns.time)  # a full stamp outranks a flight's date
    if clocks[0].is_dated:
        found = [(clock.seconds, clock.form, clock.form) for clock in clocks]
    elif dates := _dates(cells, stamps, columns.date, options):
        found = [_together(*pair) for pair in product(dates, clocks)]
    else:
        columns, given = columns._replace(date=()), tr("as given") if options.date else ""
        found = [(options.start + _past_midnight(c.seconds), given, c.form) for c in clocks]
    zones = np.nan_to_num(own.zones) if own else np.zeros(1)
    timings = [
        Timing(seconds - zones, options, columns, date_form, time_form, bool(zones.any()))
        for seconds, date_form, time_form in found
        if np.isfinite(seconds).any()
    ]
    if not timings:
        raise PotfieldError(
            "No row of {name} has both a date and a time; check {columns}.",
            name=options.name,
            columns=", ".join(columns.names),
        )
    return [timing for timing in timings if timing.has_given_date] or timings


def ambiguity(timings: list[Timing]) -> PotfieldError:
    """The error for a record that can be read in several ways."""
    one, prefix = timings[0], timings[0].options.prefix
    if len(forms := list(dict.fromkeys(timing.date_form for timing in timings))) > 1:
        names, option = one.columns.date, f"{prefix}DATE_ORDER"
    else:
        forms = list(dict.fromkeys(timing.time_form for timing in timings))
        names, option = one.columns.time, f"{prefix}TIME_FORM"
    return PotfieldError(
        "{columns} in {name} can be read as {forms}; say which ({option}).",
        columns=", ".join(names),
        name=one.options.name,
        forms=tr(" or as ").join(forms),
        option=option,
    )


def _some(cells: np.ndarray) -> np.ndarray:
    return cells[:: max(1, len(cells) // 100)]


def _numbers(cells: np.ndarray) -> np.ndarray:
    try:
        return cells.astype(float)
    except ValueError:
        return field_numbers(cells.tolist())


def _texts(cells: np.ndarray) -> np.ndarray:
    if cells.dtype == object:
        return cells
    distinct, index = np.unique(np.nan_to_num(cells), return_inverse=True)
    return np.array([f"{number:.15g}" for number in distinct], object)[index]


def _clocks(
    cells: Mapping[str, np.ndarray],
    stamps: Mapping[str, Stamps],
    names: tuple[str, ...],
    options: TimeOptions,
) -> list[Clock]:
    if not names:
        return [Clock(np.zeros(len(next(iter(cells.values())))), "")]
    if len(names) > 1:
        parts = [_numbers(cells[name]) * size for name, size in zip(names, (3600, 60, 1))]
        seconds = np.sum(parts, axis=0)
        seconds[(seconds < 0) | (seconds > 2 * DAY)] = np.nan
        return [Clock(seconds, tr("hours, minutes and seconds"))]
    if names[0] in stamps:
        return [Clock(stamps[names[0]].seconds, "hh:mm:ss")]
    if clocks := read_clocks(_numbers(cells[names[0]]), names[0], options.form):
        return clocks
    raise _unreadable(cells, names, options, "TIME_FIELD", "TIME_FORM")


def _dates(
    cells: Mapping[str, np.ndarray],
    stamps: Mapping[str, Stamps],
    names: tuple[str, ...],
    options: TimeOptions,
) -> list[Dates]:
    """Empty if the record has no dates, or none that can be read and the user gave one."""
    if not names:
        return []
    if len(names) == 3:
        found = [from_parts(*(_numbers(cells[name]) for name in names))]
    elif len(names) == 2:
        found = [from_day_of_year(*(_numbers(cells[name]) for name in names))]
    else:
        own = stamps[names[0]].dates if names[0] in stamps else cells[names[0]]
        found, near = [], options.date or options.near
        if own.dtype == object or (own > 366).any():
            found = read_dates(_texts(own), options.order)
        elif near:
            later = own - near.timetuple().tm_yday
            found = [from_day_of_year(near.year - np.round(later / 365), own)]
        elif own.min() == own.max():
            return []  # one day of some year
    found = [dates for dates in found if np.isfinite(dates.days).any()]
    if not (found or options.date):
        raise _unreadable(cells, names, options, "DATE_FIELD", "DATE_ORDER", "DATE")
    return found


def _together(dates: Dates, clock: Clock) -> tuple[np.ndarray, str, str]:
    """The seconds since 1970, and the forms of the date and the time."""
    # GPS counts from Sunday, and 1970 began on a Thursday. A Monday alone proves nothing.
    weekday, clock_day = (np.floor(dates.days) + 4) % 7, np.floor(clock.seconds / DAY)
    if np.mean(weekday == clock_day) > 0.5 and (clock_day > 1).any():
        clock = Clock(clock.seconds % DAY, tr("seconds of the GPS week"))
    if clock.form:
        return _joined(np.floor(dates.days), clock.seconds), dates.form, clock.form
    has_times = (dates.days > np.floor(dates.days)).any()
    return dates.days * DAY, dates.form, TimeForm.DAYS.label if has_times else ""


def _unreadable(
    cells: Mapping[str, np.ndarray], names: tuple[str, ...], options: TimeOptions, *cures: str
) -> PotfieldError:
    example = cells[names[-1]][len(cells[names[-1]]) // 2]
    return PotfieldError(
        "{columns} in {name}, with values such as {example}, cannot be read as dates or times; "
        "set or correct one of {options}.",
        columns=", ".join(names),
        name=options.name,
        example=f"{example:.15g}" if isinstance(example, float) else example,
        options=", ".join(options.prefix + cure for cure in cures),
    )


def _past_midnight(seconds: np.ndarray) -> np.ndarray:
    """A clock that falls by over half a day has passed midnight."""
    known = np.flatnonzero(np.isfinite(seconds))
    steps = np.diff(seconds[known])
    # A rise by most of a day goes back to before that midnight, as a second sensor's rows do.
    is_back = (steps > 0.75 * DAY) & (seconds[known[1:]] < DAY)
    days = np.cumsum(np.r_[0, (steps < -DAY / 2).astype(int) - is_back])
    onward = seconds.copy()
    onward[known] += DAY * (days - np.minimum.accumulate(days))  # never to before the first day
    return onward


def _joined(days: np.ndarray, seconds: np.ndarray) -> np.ndarray:
    """Dates and times, where either may pass midnight without the other."""
    moments = days * DAY + seconds
    known = np.flatnonzero(np.isfinite(moments))
    steps, is_new_date = np.diff(moments[known]), np.diff(days[known]) != 0
    # The date of a flight stays, while its clock starts again from zero.
    wraps = ~is_new_date & (np.abs(steps + DAY) <= _LONGEST_PAUSE)
    # The date changes, while the seconds run on.
    repeats = is_new_date & (np.abs(steps - DAY) <= _LONGEST_PAUSE) & (seconds[known[1:]] >= DAY)
    starts = np.r_[0, np.flatnonzero(is_new_date) + 1, len(known)]
    for run in np.unique(np.searchsorted(starts, np.flatnonzero(wraps) + 1, "right") - 1):
        rows = known[starts[run] : starts[run + 1]]
        moments[rows] = days[rows] * DAY + _past_midnight(seconds[rows])
    for day in np.unique(days[known[1:][repeats]]):
        moments[(days == day) & (seconds >= DAY)] -= DAY
    return moments
