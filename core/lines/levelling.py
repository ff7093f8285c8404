"""Levels lines to each other by their crossings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Progress, part, silent
from ..numerics.libraries import ndimage, spatial
from .crossings import Crossings, find_crossings
from .drift import crossings_per_line, fit_errors
from .finding import Lines
from .layout import PARALLEL
from .ties import least_error

_WORSE = 1.5
_PROBES = 20_000
_JUMP = 5  # usual steps, beyond which two readings are not of one flight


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
    #: Whether the stripes between lines grew, as they do if the only tie was flown higher.
    does_harm: bool = False


def level_lines(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> Levelled:
    """Readings less each line's offset and smooth drift, in their own unit.

    `x` and `y` are metres. A crossing counts for less where the field is steep or rough, and where
    it misfits. The lines keep their median level, and the ties are brought to it.
    """
    values = np.asarray(values, float)
    crossings = tie_crossings(x, y, lines, part(progress, 0, 0.2))
    doubts = _doubts(crossings, values) if len(crossings) else np.empty((0, 3))
    is_known = np.isfinite(crossings.misties(values) + doubts.sum(axis=1))
    crossings, doubts = crossings.select(is_known), doubts[is_known]
    if not len(crossings):
        none = np.empty(0)
        return Levelled(
            values, np.zeros(len(values)), crossings, none, none, none, np.arange(len(lines))
        )
    before = crossings.misties(values)
    least = least_error(crossings, values)
    if crossings_per_line(crossings) < 2:  # the mis-ties cannot then tell noise from offsets
        doubts = least[:, None] ** 2
    errors, uncertainty = fit_errors(crossings, before, doubts, part(progress, 0.2, 1))
    is_crossed = np.bincount(crossings.lines.ravel(), minlength=len(lines)) > 0
    is_levelled = np.r_[is_crossed, False][lines.line]
    if (is_crossed & ~lines.is_tie).any():
        errors[is_levelled] -= np.median(errors[is_levelled & ~lines.on_tie])
    places = np.asarray(x) + 1j * np.asarray(y)
    correction = -_through_turns(errors, places, lines)
    levelled = values + correction
    after = crossings.misties(levelled)
    uncrossed = np.flatnonzero(~is_crossed)
    stripes_before, stripes_after = _stripes(places, lines, values, levelled)
    does_harm = stripes_after > _WORSE * stripes_before + float(np.median(least))
    return Levelled(
        levelled, correction, crossings, before, after, uncertainty, uncrossed, does_harm
    )


def tie_crossings(
    x: np.ndarray, y: np.ndarray, lines: Lines, progress: Progress = silent
) -> Crossings:
    """The crossings that lines are levelled by."""
    crossings = find_crossings(x, y, lines, progress)
    # Parallel lines meet only where they stray, and neither shows the gradient between them.
    angles = np.radians(np.subtract(*lines.azimuth[crossings.lines].T))
    return crossings.select(np.abs(np.sin(angles)) > PARALLEL)


def _through_turns(errors: np.ndarray, places: np.ndarray, lines: Lines) -> np.ndarray:
    """The errors, carried from each line into the readings that were flown on from it."""
    rows = np.flatnonzero(np.isfinite(places))
    flight = np.r_[0, np.cumsum(np.abs(np.diff(places[rows])) > _JUMP * lines.step)]
    known, index = np.flatnonzero(lines.line[rows] >= 0), np.arange(len(rows))
    after = known[np.minimum(np.searchsorted(known, index), len(known) - 1)]
    before = known[np.maximum(np.searchsorted(known, index, "right") - 1, 0)]
    has_before, has_after = (flight[own] == flight for own in (before, after))
    own, carried = errors[rows], errors.copy()
    carried[rows] = np.select(
        [has_before & has_after, has_before, has_after],
        [np.interp(index, known, own[known]), own[before], own[after]],
    )
    return carried


def _stripes(
    places: np.ndarray, lines: Lines, before: np.ndarray, after: np.ndarray
) -> tuple[float, float]:
    """The mean size of each line's median excess over its neighbours, in both sets of values."""
    rows = lines.order[np.isfinite(lines.spacing[lines.line[lines.order]] + before[lines.order])]
    rows = rows[~lines.on_tie[rows]]
    if not len(rows):
        return 0.0, 0.0
    probes = rows[:: 1 + len(rows) // _PROBES]
    line = lines.line[probes]
    aside = lines.spacing[line] * np.exp(-1j * np.radians(lines.azimuth[line]))
    tree = spatial.cKDTree(
        np.column_stack([places[rows].real, places[rows].imag]), balanced_tree=False
    )
    aims = places[probes] + np.outer((1, -1), aside)
    miss, nearest = tree.query(np.stack([aims.real, aims.imag], axis=-1))
    has_both = (miss < lines.spacing[line] / 2).all(axis=0)
    if not has_both.any():
        return 0.0, 0.0

    def size(values: np.ndarray) -> float:
        excess = (values[probes] - values[rows[nearest]].mean(axis=0))[has_both]
        return float(
            np.abs(ndimage.median(excess, line[has_both], np.unique(line[has_both]))).mean()
        )

    return size(before), size(after)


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
