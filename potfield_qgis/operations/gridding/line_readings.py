"""Readies the readings of lines for gridding: their ties, turns and noise."""

import numpy as np

from ....core.lines.noise import without_noise
from ....core.lines.strike import Strikes, find_strikes
from ....core.lines.ties import check_ties, spare_readings
from ...common import Log
from ...provenance import Mark
from ...vectors.flight_lines import amount, listed_lines
from ..surveys.survey import Survey
from .cells import GriddingOptions, Ties


def values_to_grid(survey: Survey, options: GriddingOptions, log: Log) -> np.ndarray:
    """The values, with NaN for those that are left out."""
    plane, values, lines = survey.plane, survey.values, survey.lines
    if not lines.is_line_survey:  # stations on a cross road are as good as any
        return values
    is_left_out = np.zeros(len(values), bool)
    if options.without_turns:
        is_left_out |= lines.line < 0
    if lines.is_tie.any():
        ties = _ties_left_out(survey, options.ties, log)
        is_spare = spare_readings(plane.x, plane.y, lines, ties)
        is_left_out |= is_spare
        if kept := int((np.r_[ties, False][lines.line] & ~is_spare).sum()):
            log.info(
                "Readings of those ties that are kept, since no line lies near: {count}.",
                count=kept,
            )
    return np.where(is_left_out, np.nan, values)


def values_along_strike(survey: Survey, values: np.ndarray, log: Log) -> tuple[np.ndarray, Strikes]:
    """The strikes, and the values without the noise that would be drawn as one."""
    plane, lines, record = survey.plane, survey.lines, survey.record
    strikes = find_strikes(plane.x, plane.y, values, lines, log.step(0.25, 0.35))
    quiet = without_noise(values, lines, log.step(0, 0))
    log.info(
        "Noise smoothed out along the lines: {size} (root mean square).",
        size=amount(np.sqrt(np.nanmean((quiet - values) ** 2)), record.unit),
    )
    return quiet, strikes


def _ties_left_out(survey: Survey, policy: Ties, log: Log) -> np.ndarray:
    lines, record = survey.lines, survey.record
    check = check_ties(survey.plane.x, survey.plane.y, survey.values, lines, log.step(0, 0))
    if len(check.misties):
        log.info(
            "The median mis-tie at {count} crossings is {mistie}.",
            count=len(check.misties),
            mistie=amount(np.median(np.abs(check.misties)), record.unit),
        )
    facts = {
        "count": int(check.disagrees.sum()),
        "total": int(lines.is_tie.sum()),
        "names": listed_lines(lines, np.flatnonzero(check.disagrees)),
    }
    if policy is Ties.NONE:
        log.info("All ties are left out.")
    elif policy is Ties.ALL and check.disagrees.any():
        log.warn(
            "Ties that disagree with the lines, and may show as dykes: {count} of {total} "
            "({names}). Leave them out (TIES) for a grid of the geology alone.",
            **facts,
        )
    elif check.disagrees.any():
        log.warn(
            "Ties left out because they disagree with the lines: {count} of {total} ({names}).",
            **facts,
        )
    is_levelled = record.marked(Mark.LEVELLED)
    if check.disagrees.any() and policy is not Ties.ALL and not is_levelled:
        log.warn(
            "The ties do not match the lines. If the grid shows stripes along the lines, use "
            "Level lines (levellines) first."
        )
    return lines.is_tie if policy is Ties.NONE else check.disagrees & (policy is not Ties.ALL)
