"""The corrections that depend on when a reading was taken: the diurnal variation and the IGRF."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.corrections.diurnal import BaseRecord, base_record
from ...core.errors import PotfieldError
from ...core.magnetics.igrf import FORECAST_FROM, intensity_at_readings
from ...core.screening.times import is_never_set
from ...core.text import tr
from ...potfield_qgis.formats.base_station import BaseColumns, read_base
from ...potfield_qgis.formats.times.matching import match_records
from ...potfield_qgis.formats.times.timing import ambiguity
from ...potfield_qgis.operations.survey import Survey
from ...potfield_qgis.run.job import Job
from .reading_times import ReadingTimes, time_options
from .refusals import refuse_other_clock, refuse_other_field, refuse_other_unit

_LEAVE_NULL, _BRIDGE, _SUBTRACT = range(3)
_STORM = 200.0  # nT


def diurnal(job: Job, survey: Survey, values: np.ndarray, when: ReadingTimes) -> np.ndarray:
    """The base's field less its level, at each reading. Narrows down the survey's timings."""
    settings, log, path = job.settings, job.log, job.settings.file("BASE")
    given = BaseColumns(*(settings.text(f"BASE_{n}FIELD") for n in ("", "DATE_", "TIME_")))
    options, nodata = time_options(settings, path.name, "BASE_"), settings.optional_number("NODATA")
    measured, timings = read_base(path, given, options, nodata, log)
    matches = match_records(when.timings, timings, settings.number("CLOCK_OFFSET"), log)
    when.timings = [match.survey for match in matches]
    times, gap = matches[0].times, settings.optional_number("BASE_GAP")
    base = base_record(matches[0].base.seconds, measured, gap, log.step(0.2, 0.25))
    if not settings.flag("TRUST_INPUT"):
        refuse_other_unit(survey.field, values, base.level)
        refuse_other_clock(job, survey, values, matches[0], base)
    level = settings.optional_number("BASE_LEVEL")
    level = base.level if level is None else level
    log.info(
        tr(
            "The base has {count} readings, with {spikes} spikes and {dropouts} dropouts. Its "
            "level is taken as {level:.2f} nT, and gaps of up to {gap:g} s are bridged."
        ).format(
            count=len(base.times),
            spikes=int(base.is_spike.sum()),
            dropouts=base.dropouts,
            level=level,
            gap=base.longest_gap,
        )
    )
    variation = _base_field(job, base, times) - level
    if np.isnan(variation).all():
        raise PotfieldError(
            tr(
                "Every reading falls in a gap of the base record; check the difference between "
                "the clocks (CLOCK_OFFSET), or bridge longer gaps (BASE_GAP)."
            )
        )
    low, high = np.nanmin(variation), np.nanmax(variation)
    log.info(
        tr("The diurnal correction runs from {low:.2f} to {high:.2f} nT.").format(
            low=low, high=high
        )
    )
    if max(-low, high) > _STORM:
        log.warn(
            tr(
                "The base departs from its level by over {limit:g} nT; check for a storm, a base "
                "that was moved, or a wrong level (BASE_LEVEL)."
            ).format(limit=_STORM)
        )
    return variation


def _base_field(job: Job, base: BaseRecord, times: np.ndarray) -> np.ndarray:
    treatment = job.settings.choice("BASE_SPIKES")
    field, in_spike = base.at(times, keep_spikes=treatment == _SUBTRACT), base.in_spike(times)
    is_outside = np.isfinite(times) & np.isnan(field)
    if treatment == _LEAVE_NULL and in_spike.any():
        # A fault of the base and a pulse that the survey saw too look alike in the base record.
        field[in_spike], is_outside = np.nan, is_outside & ~in_spike
        job.log.warn(
            tr(
                "Readings taken during a spike at the base: {count}; they are NULL. If the spikes "
                "are the base's own fault, bridge them (BASE_SPIKES)."
            ).format(count=int(in_spike.sum()))
        )
    if is_outside.any():
        job.log.warn(
            tr(
                "Readings outside the base record or in a gap of it: {count} of {total}; they are "
                "NULL. If that is unexpected, check the clocks (CLOCK_OFFSET)."
            ).format(count=int(is_outside.sum()), total=len(times))
        )
    return field


def main_field(job: Job, survey: Survey, values: np.ndarray, when: ReadingTimes) -> np.ndarray:
    """The IGRF's intensity at each reading. `values` are the survey's in nT."""
    (longitude, latitude), times = survey.degrees, _dates(job, survey, when)
    heights = survey.heights if len(survey.heights) else 0.0
    if not len(survey.heights):
        job.log.info(
            tr("The IGRF is taken at sea level; it falls by 1 to 3 nT in 100 m of height.")
        )
    field = intensity_at_readings(longitude, latitude, times, heights, job.log.step(0.27, 0.35))
    is_known = np.isfinite(field)
    if not is_known.any():
        raise PotfieldError(tr("No reading has a place on the globe and a date; check the layer."))
    if not job.settings.flag("TRUST_INPUT"):
        refuse_other_field(survey.field, values[is_known], field[is_known])
    job.log.info(
        tr("IGRF-14 runs from {low:.1f} to {high:.1f} nT over the readings.").format(
            low=np.nanmin(field), high=np.nanmax(field)
        )
    )
    if when.date and when.date > FORECAST_FROM:
        job.log.info(tr("After {date} the IGRF is a forecast.").format(date=FORECAST_FROM))
    if missing := int((~is_known).sum()):
        text = tr("Readings without the place or the date for the IGRF: {count}; they are NULL.")
        job.log.warn(text.format(count=missing))
    return field


def _dates(job: Job, survey: Survey, when: ReadingTimes) -> np.ndarray | float:
    """Seconds since 1970. The hour hardly matters, so a doubt about the times is let pass."""
    timings, options = when.timings, when.options
    if len({timing.date_form for timing in timings}) > 1:
        raise ambiguity(timings)
    if timings and timings[0].date_form:
        if options.date is None and is_never_set(timings[0].seconds):
            raise PotfieldError(
                tr(
                    "Every reading is dated {date}, as by a clock that was never set; give the "
                    "survey's date (DATE)."
                ).format(date=when.date)
            )
        is_given = options.date is not None and is_never_set(timings[0].seconds)
        return options.start if is_given else timings[0].seconds
    date = options.date or survey.record.date
    if date is None:
        raise PotfieldError(
            tr(
                "The IGRF needs the survey's date, and no field is known to hold it; give the "
                "date (DATE), or choose the field (DATE_FIELD)."
            )
        )
    job.log.info(tr("The IGRF is that of {date}.").format(date=date))
    return replace(options, date=date).start
