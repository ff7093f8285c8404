"""Refuses corrections whose result would be wrong. TRUST_INPUT lets each pass."""

import re

import numpy as np

from ....core import PotfieldError, tr
from ....core.corrections.clocks import clock_error, covering_shift
from ....core.corrections.diurnal import BaseRecord
from ....core.lines.crossings import find_crossings
from ....core.lines.finding import find_lines
from ....core.screening.dummies import EARTH_FIELD
from ...common import Log
from ...formats.times.matching import Match
from ...storage.field_records import Records
from ..surveys.survey import Survey
from .options import CorrectionOptions

_FAR_FROM_IGRF = 3000.0  # nT
_HALF_A_DAY = 7.5  # hours; crews work between 5:00 and 20:00
_ALIKE = 0.05  # a survey's level and its base's differ by a smaller share


def refuse_repeats(survey: Survey, records: Records, options: CorrectionOptions) -> None:
    """A known correction that the field has had. An estimate finds only what is left."""
    steps = survey.record.steps
    asked = {
        "corr_base": "BASE" * bool(options.base),
        "corr_lag": "LAG" * bool(options.lag),
        "corr_head": "HEADING" * bool(options.heading),
        "corr_igrf": "IGRF" * options.igrf,
    }
    # A GEM and MGD77 say so by their fields' names.
    is_removed = "diurnal_removed" in records and survey.field.startswith("total_field")
    if options.base and (is_removed or survey.field in ("cor-nT", "cormag")):
        raise _twice(survey.field, "corr_base", "BASE")
    for name, record in records.items():
        option = asked.get(re.sub(r"_\d+$", "", name))
        if option and record.steps and record.steps == steps[: len(record.steps)]:
            raise _twice(survey.field, name, option)


def _twice(field: str, correction: str, option: str) -> PotfieldError:
    return PotfieldError(
        "{name} already has the correction {correction}, which would be subtracted twice; unset "
        "{option}, or choose the raw field. To add to it, tick TRUST_INPUT.",
        name=field,
        correction=correction,
        option=option,
    )


def refuse_other_unit(name: str, values: np.ndarray, base_level: float) -> None:
    """Readings that are a thousand times the base's, or a thousandth."""
    low, high = np.quantile(values, (0.25, 0.75))
    for unit, size in (("µT", 1e3), ("pT", 1e-3)):
        ends = np.array([low, high]) * size
        if base_level > EARTH_FIELD[0] and (np.abs(ends / base_level - 1) < _ALIKE).all():
            raise PotfieldError(
                "{name} is about {measured:.6g} where the base reads {base:.0f} nT, so it seems "
                "to be in {unit}; give its unit (UNIT).",
                name=name,
                measured=np.median(values),
                base=base_level,
                unit=unit,
            )


def refuse_other_field(name: str, values: np.ndarray, igrf: np.ndarray) -> None:
    """Readings that are not the Earth's whole field at their place, even over strong rocks."""
    facts = {"name": name, "measured": np.median(values), "expected": np.median(igrf)}
    low, high = np.quantile(values - igrf, (0.05, 0.95))
    if abs(facts["measured"]) < EARTH_FIELD[0]:
        text = tr(
            "{name} is about {measured:.0f} where the IGRF is {expected:.0f} nT, so it is already "
            "an anomaly, or is not in nT; untick the IGRF, or give the unit (UNIT)."
        )
    elif max(low, -high) > max(_FAR_FROM_IGRF, high - low):
        text = tr(
            "{name} is about {measured:.0f} throughout where the IGRF is {expected:.0f} nT; check "
            "its unit (UNIT), the date and the layer's CRS. If they are right, tick TRUST_INPUT."
        )
    else:
        return
    raise PotfieldError(text.format(**facts))


def refuse_other_clock(
    survey: Survey, values: np.ndarray, match: Match, base: BaseRecord, offset: float, log: Log
) -> None:
    """A difference between the clocks that the crossings show, or else the files themselves."""
    (x, y), progress = survey.rough_places(), log.step(0.25, 0.27)
    lines = find_lines(x, y, survey.labels, progress)
    error = clock_error(find_crossings(x, y, lines, progress), values, match.times, base)
    if error:
        raise PotfieldError(
            "The lines agree at their crossings only if the base's clock is {hours:+g} h from the "
            "survey's; give {seconds:g} as the difference (CLOCK_OFFSET). To correct them as the "
            "clocks stand, tick TRUST_INPUT.",
            hours=(offset + error) / 3600,
            seconds=offset + error,
        )
    if error is None and (shift := covering_shift(match.times, base)):
        raise PotfieldError(
            "The base record misses much of the survey, and would cover it if its clock were "
            "{hours:+g} h from the survey's; give the difference (CLOCK_OFFSET). If the clocks "
            "are right, tick TRUST_INPUT.",
            hours=(offset + shift) / 3600,
        )
    if error is not None or offset:
        return
    if in_utc := match.only_one_in_utc or (_seems_local(survey, match) and match.base.options.name):
        raise PotfieldError(
            "The times of {name} are in UTC, and the other record's may be local; give the base's "
            "clock less the survey's (CLOCK_OFFSET). If they are alike, tick TRUST_INPUT.",
            name=in_utc,
        )


def _seems_local(survey: Survey, match: Match) -> bool:
    """Whether a survey's hours are a working day's, and by the base's UTC would be a night's."""
    if match.base.zone != "utc" or match.survey.zone or not survey.is_on_globe:
        return False
    hours = match.times / 3600
    by_the_sun = hours + np.nanmedian(survey.degrees[0]) / 15
    by_day = [np.mean(np.abs(own % 24 - 12.5) < _HALF_A_DAY) for own in (hours, by_the_sun)]
    return bool(by_day[0] > 0.9 and by_day[1] < 0.9)
