"""Levels lines to each other by their crossings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.libraries import ndimage
from ..progress import Progress, part, silent
from .crossings import Crossings, find_crossings
from .drift import fit_errors
from .finding import Lines


@dataclass(frozen=True, eq=False)
class Levelled:
    """Levelled readings, and the crossings that show how well they agree."""

    values: np.ndarray
    #: What was added to each reading.
    correction: np.ndarray
    crossings: Crossings
    #: The first line less the second at each crossing, before and after.
    before: np.ndarray
    after: np.ndarray
    #: The standard error that each crossing was weighted by.
    uncertainty: np.ndarray
    #: The numbers of the lines that have no crossing, and so keep their values.
    uncrossed: np.ndarray


def level_lines(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> Levelled:
    """Readings less each line's offset and smooth drift, in their own unit.

    `x` and `y` are metres. A crossing counts for less where the field is steep or rough, and where
    it misfits. The lines keep their median level, and the ties are brought to it.
    """
    values = np.asarray(values, float)
    crossings = find_crossings(x, y, lines, part(progress, 0, 0.2))
    doubts = _doubts(crossings, values) if len(crossings) else np.empty((0, 3))
    is_known = np.isfinite(crossings.misties(values) + doubts.sum(axis=1))
    crossings, doubts = crossings.select(is_known), doubts[is_known]
    if not len(crossings):
        none = np.empty(0)
        return Levelled(
            values, np.zeros(len(values)), crossings, none, none, none, np.arange(len(lines))
        )
    before = crossings.misties(values)
    errors, uncertainty = fit_errors(crossings, before, doubts, part(progress, 0.2, 1))
    is_crossed = np.bincount(crossings.lines.ravel(), minlength=len(lines)) > 0
    is_levelled = np.r_[is_crossed, False][lines.line]
    if (is_crossed & ~lines.is_tie).any():
        errors[is_levelled] -= np.median(errors[is_levelled & ~lines.on_tie])
    rows, on_line = np.arange(len(values)), lines.line >= 0
    correction = -np.interp(rows, rows[on_line], errors[on_line])  # a turn joins its two lines
    levelled = values + correction
    after = crossings.misties(levelled)
    uncrossed = np.flatnonzero(~is_crossed)
    return Levelled(levelled, correction, crossings, before, after, uncertainty, uncrossed)


def _doubts(crossings: Crossings, values: np.ndarray) -> np.ndarray:
    """What a crossing's variance grows with: noise, a misplaced reading, and a wrong height.

    A height matters most over a peak, where the slope is nil, so the slopes around stand for it.
    """
    lines = crossings.survey
    order, reach = lines.order, np.nan_to_num(lines.usual_spacing() / lines.step)
    reach = int(np.clip(reach, 3, 1000))
    lag = max(1, reach // 4)
    own, line = values[order], lines.line[order]
    rises = np.zeros(len(order))
    rises[lag // 2 :][: len(order) - lag] = np.where(
        line[lag:] == line[:-lag], own[lag:] - own[:-lag], 0
    )
    roughness = np.zeros(len(values))
    roughness[order] = ndimage.uniform_filter1d(np.nan_to_num(rises) ** 2, 2 * reach + 1)
    return np.column_stack(
        [
            np.ones(len(crossings)),
            (crossings.slopes(values) ** 2).sum(axis=1),
            np.maximum(crossings.at(roughness), 0).sum(axis=1),
        ]
    )
