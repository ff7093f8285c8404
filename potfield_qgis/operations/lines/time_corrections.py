"""The corrections that depend on when a reading was taken: the diurnal variation and the IGRF."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core import PotfieldError, tr
from ....core.corrections.diurnal import BaseRecord, base_record, diurnal_variation
from ....core.magnetics.igrf import FORECAST_FROM, intensity_at_readings
from ....core.screening.times import is_never_set
from ...common import Log
from ...formats.times.matching import match_records
from ...formats.times.timing import ambiguity
from ..surveys.survey import Survey
from .base_files import read_bases
from .options import BaseSpikes, CorrectionOptions
from .reading_times import ReadingTimes
from .refusals import refuse_other_clock, refuse_other_field, refuse_other_unit

_STORM = 200.0  # nT


def diurnal(
    survey: Survey,
    values: np.ndarray,
    when: ReadingTimes,
    options: CorrectionOptions,
    log: Log,
) -> np.ndarray:
    """The base's field less its level, at each reading. Narrows down the survey's timings."""
    measured, timings = read_bases(values, when, options, log)
    matches = match_records(when.timings, timings, options.clock_offset, log)
    when.timings = [match.survey for match in matches]
    times, gap = matches[0].times, options.base_gap
    base = base_record(matches[0].base.seconds, measured, gap, log.step(0.2, 0.25))
    if not options.trust_input:
        refuse_other_unit(survey.field, values, base.level)
        refuse_other_clock(survey, values, matches[0], base, options.clock_offset, log)
    level = options.base_level
    level = base.level if level is None else level
    log.info(
        "The base has {count} readings, with {spikes} spikes and {dropouts} dropouts. Its level "
        "is taken as {level:.2f} nT, and gaps of up to {gap:g} s are bridged.",
        count=len(base.times),
        spikes=int(base.is_spike.sum()),
        dropouts=base.dropouts,
        level=level,
        gap=base.longest_gap,
    )
    variation = _variation(base, level, times, options.base_spikes, log)
    if np.isnan(variation).all():
        raise PotfieldError(
            "Every reading falls in a gap of the base record; check the difference between the "
            "clocks (CLOCK_OFFSET), or bridge longer gaps (BASE_GAP)."
        )
    low, high = np.nanmin(variation), np.nanmax(variation)
    log.info("The diurnal correction runs from {low:.2f} to {high:.2f} nT.", low=low, high=high)
    if max(-low, high) > _STORM:
        log.warn(
            "The base departs from its level by over {limit:g} nT; check for a storm, a base that "
            "was moved, or a wrong level (BASE_LEVEL).",
            limit=_STORM,
        )
    return variation


def _variation(
    base: BaseRecord, level: float, times: np.ndarray, treatment: BaseSpikes, log: Log
) -> np.ndarray:
    field = diurnal_variation(times, base, level, keep_spikes=treatment is BaseSpikes.SUBTRACT)
    in_spike = base.in_spike(times)
    is_outside = np.isfinite(times) & np.isnan(field)
    if treatment is BaseSpikes.LEAVE_NULL and in_spike.any():
        # A fault of the base and a pulse that the survey saw too look alike in the base record.
        field[in_spike], is_outside = np.nan, is_outside & ~in_spike
        log.warn(
            "Readings taken during a spike at the base: {count}; they are NULL. If the spikes are "
            "the base's own fault, bridge them (BASE_SPIKES).",
            count=int(in_spike.sum()),
        )
    if is_outside.any():
        log.warn(
            "Readings outside the base record or in a gap of it: {count} of {total}; they are "
            "NULL. If that is unexpected, check the clocks (CLOCK_OFFSET).",
            count=int(is_outside.sum()),
            total=len(times),
        )
    return field


def igrf_at_readings(
    survey: Survey, values: np.ndarray, when: ReadingTimes, options: CorrectionOptions, log: Log
) -> np.ndarray:
    """The IGRF's intensity at each reading. `values` are the survey's in nT."""
    (longitude, latitude), times = survey.degrees, _dates(log, survey, when)
    heights = survey.heights if len(survey.heights) else 0.0
    if not len(survey.heights):
        log.info("The IGRF is taken at sea level; it falls by 1 to 3 nT in 100 m of height.")
    field = intensity_at_readings(longitude, latitude, times, heights, log.step(0.27, 0.35))
    is_known = np.isfinite(field)
    if not is_known.any():
        raise PotfieldError("No reading has a place on the globe and a date; check the layer.")
    if not options.trust_input:
        refuse_other_field(survey.field, values[is_known], field[is_known])
    log.info(
        "IGRF-14 runs from {low:.1f} to {high:.1f} nT over the readings.",
        low=np.nanmin(field),
        high=np.nanmax(field),
    )
    if when.date and when.date > FORECAST_FROM:
        log.info("After {date} the IGRF is a forecast.", date=FORECAST_FROM)
    if missing := int((~is_known).sum()):
        text = tr("Readings without the place or the date for the IGRF: {count}; they are NULL.")
        log.warn(text.format(count=missing))
    return field


def _dates(log: Log, survey: Survey, when: ReadingTimes) -> np.ndarray | float:
    """Seconds since 1970. The hour hardly matters, so a doubt about the times is let pass."""
    timings, options = when.timings, when.options
    if len({timing.date_form for timing in timings}) > 1:
        raise ambiguity(timings)
    if timings and timings[0].date_form:
        if options.date is None and is_never_set(timings[0].seconds):
            raise PotfieldError(
                "Every reading is dated {date}, as by a clock that was never set; give the "
                "survey's date (DATE).",
                date=when.date,
            )
        is_given = options.date is not None and is_never_set(timings[0].seconds)
        return options.start if is_given else timings[0].seconds
    date = options.date or survey.record.date
    if date is None:
        raise PotfieldError(
            "The IGRF needs the survey's date, and no field is known to hold it; give the date "
            "(DATE), or choose the field (DATE_FIELD)."
        )
    log.info("The IGRF is that of {date}.", date=date)
    return replace(options, date=date).start
