"""Readies the readings of lines for gridding: their ties, turns, seams and noise."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...core.lines.finding import Lines
from ...core.lines.noise import without_noise
from ...core.lines.seams import join_blocks
from ...core.lines.strike import Strikes, find_strikes
from ...core.lines.ties import check_ties
from ...core.text import tr
from ...potfield_qgis.crs.projecting import MetricPoints
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.flight_lines import listed_lines, with_unit
from ..parameters import Parameter, choice, flag


class _Ties(IntEnum):
    IF_THEY_AGREE = 0
    NONE = 1
    ALL = 2


def left_out_parameters() -> list[Parameter]:
    """TIES and WITHOUT_TURNS, which `values_to_grid` reads."""
    options = [
        tr("Leave out those that disagree with the lines"),
        tr("Leave out all"),
        tr("Keep them as they are"),
    ]
    return [
        choice("TIES", tr("Tie lines"), options),
        flag("WITHOUT_TURNS", tr("Leave out the readings in turns and off the lines")),
    ]


def values_to_grid(
    job: Job, plane: MetricPoints, values: np.ndarray, lines: Lines, unit: str
) -> np.ndarray:
    """The values, with NaN for those that are left out."""
    is_left_out = np.zeros(len(values), bool)
    if len(lines) and job.settings.flag("WITHOUT_TURNS"):
        is_left_out |= lines.line < 0
    if lines.is_tie.any():
        is_left_out |= np.r_[_ties_left_out(job, plane, values, lines, unit), False][lines.line]
    return np.where(is_left_out, np.nan, values)


def values_along_strike(
    job: Job, plane: MetricPoints, values: np.ndarray, lines: Lines, unit: str
) -> tuple[np.ndarray, Strikes]:
    """The strikes, and the values without the seams and the noise that would be drawn as one."""
    values, steps = join_blocks(plane.x, plane.y, values, lines, job.log.step(0, 0))
    if len(steps):
        job.log.info(
            tr(
                "Two blocks meet at {count} ends of lines. Their step, {step} at the median, is "
                "spread along the lines."
            ).format(count=len(steps), step=with_unit(np.median(np.abs(steps)), unit))
        )
    strikes = find_strikes(plane.x, plane.y, values, lines, job.log.step(0.25, 0.35))
    quiet = without_noise(values, lines, job.log.step(0, 0))
    job.log.info(
        tr("Noise smoothed out along the lines: {size} (root mean square).").format(
            size=with_unit(np.sqrt(np.nanmean((quiet - values) ** 2)), unit)
        )
    )
    return quiet, strikes


def _ties_left_out(
    job: Job, plane: MetricPoints, values: np.ndarray, lines: Lines, unit: str
) -> np.ndarray:
    check = check_ties(plane.x, plane.y, values, lines, job.log.step(0, 0))
    if len(check.misties):
        job.log.info(
            tr("The median mis-tie at {count} crossings is {mistie}.").format(
                count=len(check.misties),
                mistie=with_unit(np.median(np.abs(check.misties)), unit),
            )
        )
    policy = _Ties(job.settings.choice("TIES"))
    if policy is _Ties.NONE:
        job.log.info(tr("All ties are left out."))
        return lines.is_tie
    if check.disagrees.any():
        left_out = tr(
            "Ties left out because they disagree with the lines: {count} of {total} ({names}). If "
            "the survey is not levelled yet, use Level lines (levellines) first."
        )
        kept = tr(
            "Ties that disagree with the lines, and may show as dykes: {count} of {total} "
            "({names}). Leave them out (TIES) for a grid of the geology alone."
        )
        job.log.warn(
            (kept if policy is _Ties.ALL else left_out).format(
                count=int(check.disagrees.sum()),
                total=int(lines.is_tie.sum()),
                names=listed_lines(lines, np.flatnonzero(check.disagrees)),
            )
        )
    return check.disagrees & (policy is _Ties.IF_THEY_AGREE)
