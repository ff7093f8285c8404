"""Which readings of a survey of lines stay out of its grid: ties that disagree, and turns."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...core.lines.finding import Lines
from ...core.lines.ties import check_ties
from ...core.text import tr
from ...potfield_qgis.crs.projecting import MetricPoints
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.flight_lines import listed_lines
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


def _ties_left_out(
    job: Job, plane: MetricPoints, values: np.ndarray, lines: Lines, unit: str
) -> np.ndarray:
    check = check_ties(plane.x, plane.y, values, lines, job.log.step(0, 0))
    if len(check.misties):
        job.log.info(
            tr("The median mis-tie at {count} crossings is {mistie}.").format(
                count=len(check.misties),
                mistie=f"{np.median(np.abs(check.misties)):.3g} {unit}".strip(),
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
