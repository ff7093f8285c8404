"""Puts a survey and its base station on one clock. Each settles what the other leaves open."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log
from .clock_times import DAY, TimeForm
from .timing import Timing, ambiguity

_SET_BACK, _JUST_STARTED = 600, 60  # seconds


class Match(NamedTuple):
    """A reading of both records under which they overlap."""

    survey: Timing
    base: Timing
    #: Seconds that bring the survey's times to the base's.
    shift: float

    @property
    def times(self) -> np.ndarray:
        """Those of the survey, by the base's clock."""
        return self.survey.seconds + self.shift

    @property
    def only_one_in_utc(self) -> str:
        """The name of the record in UTC, if there is cause to think that the other is not."""
        for one, other in ((self.survey, self.base), (self.base, self.survey)):
            is_local = other.zone == "local" or (one.was_moved and not other.zone)
            if one.zone == "utc" and is_local:
                return one.options.name
        return ""


def match_records(
    surveys: list[Timing], bases: list[Timing], offset: float, log: Log
) -> list[Match]:
    """The readings of the two that overlap; all give the same correction. Logs the first.

    `offset` is the seconds by which the base's clock is ahead.
    """
    matches = [
        Match(survey, base, shift)
        for survey, base in product(surveys, bases)
        for shift in _shifts(survey, base, offset)
    ]
    if not matches:
        raise PotfieldError(
            "The survey runs from {survey}, and the base record from {base}, so they do not "
            "overlap; check the file, and the difference between their clocks (CLOCK_OFFSET).",
            survey=_spans(surveys),
            base=_spans(bases),
        )
    first = matches[0]
    for other in matches[1:]:
        if not _is_alike(first, other):
            raise _undecided(first, other)
    first.survey.report(log)
    first.base.report(log)
    if len(matches) > 1:
        log.info("The dates can be read in another order, which gives the same correction.")
    elif len(surveys) * len(bases) > 1:
        log.info("Read in any other way, the two records would not overlap.")
    if offset:
        log.info("The base's clock is taken to be {offset:g} s ahead.", offset=offset)
    elif first.base.zone == "utc" and not first.survey.zone:
        log.warn(
            "The base's times are in UTC, and the survey's are taken to be so too; if they are "
            "local, give the difference (CLOCK_OFFSET)."
        )
    if not (first.survey.date_form and first.base.date_form):
        log.warn(
            "The records are matched by the time of day, since not both have dates; check that "
            "the base file is that of the survey's day."
        )
    # Days without dates lie on top of each other, and each would take another's correction.
    _check_order(first.base, log, must_rise=True)
    _check_order(first.survey, log, must_rise=_length(first.base) > 0.75 * DAY)
    if not offset:
        _refuse_elapsed_time(first.survey)
    return matches


def _shifts(survey: Timing, base: Timing, offset: float) -> list[float]:
    """Those that bring a reading within the record: whole days too, unless both have dates."""
    times = np.sort(survey.seconds[np.isfinite(survey.seconds)]) + offset
    start, end = np.nanmin(base.seconds), np.nanmax(base.seconds)
    days = np.zeros(1)
    if not (survey.date_form and base.date_form):
        days = np.arange((start - times[-1]) // DAY, (end - times[0]) // DAY + 1)
    inside = np.searchsorted(times, end - days * DAY, "right") - np.searchsorted(
        times, start - days * DAY
    )
    return (offset + DAY * days[inside > 0]).tolist()


def _is_alike(one: Match, other: Match) -> bool:
    """Whether the two differ only by one shift of both records."""
    moved = np.r_[one.times - other.times, one.base.seconds - other.base.seconds]
    is_same_clock = all(a.time_form == b.time_form for a, b in zip(one[:2], other[:2]))
    return is_same_clock and bool(np.nanmax(moved) - np.nanmin(moved) < 1e-3)


def _undecided(one: Match, other: Match) -> PotfieldError:
    for timings in ([one.survey, other.survey], [one.base, other.base]):
        if timings[0].time_form != timings[1].time_form:
            return ambiguity(timings)
    for timings in ([one.survey, other.survey], [one.base, other.base]):
        if timings[0] is not timings[1]:
            return ambiguity(timings)
    undated = one.base if one.survey.date_form else one.survey
    return PotfieldError(
        "{name} has no dates, and its times fit more than one day of the other record; give the "
        "date of its first reading ({option}).",
        name=undated.options.name,
        option=f"{undated.options.prefix}DATE",
    )


def _spans(timings: list[Timing]) -> str:
    return tr(" or from ").join(dict.fromkeys(timing.span for timing in timings))


def _length(timing: Timing) -> float:
    return float(np.nanmax(timing.seconds) - np.nanmin(timing.seconds))


def _check_order(timing: Timing, log: Log, *, must_rise: bool) -> None:
    times = timing.seconds[np.isfinite(timing.seconds)]
    steps, name = np.diff(times), timing.options.name
    if timing.columns.date:  # only the date of a flight that passed midnight is in doubt
        is_doubtful = ((np.diff(times // DAY) == 0) & (steps < -DAY / 2)).any()
    else:
        is_doubtful = (steps < -_SET_BACK).any()
    if is_doubtful and must_rise and not timing.columns.date:
        raise PotfieldError(
            "The time in {name} falls back, and no dates tell whether a new day begins there; "
            "give each row its date, or sort the rows if they are of one day.",
            name=name,
        )
    if is_doubtful:
        log.warn(
            "The time in {name} falls back within a day. The rows are taken to be out of order; "
            "if a new day begins there, give them their own dates.",
            name=name,
        )


def _refuse_elapsed_time(survey: Timing) -> None:
    is_seconds = survey.time_form == TimeForm.SECONDS.label and survey.options.form is None
    if is_seconds and np.nanmin(survey.seconds) % DAY < _JUST_STARTED:
        raise PotfieldError(
            "{name} starts at midnight. If its seconds count from the logger's start, give that "
            "time of day in seconds as the clock offset (CLOCK_OFFSET); if they are seconds of "
            "the day, say so (TIME_FORM).",
            name=survey.options.name,
        )
