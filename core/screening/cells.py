"""Finds the cells of a grid that are gaps in disguise, in memory or on disk.

A dummy or a fill stands off from the data by a step. A peak has flanks, and a level plain meets
the ground beside it, so each patch of one value is judged along its own outline.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from .. import Progress, silent
from ..numerics.graphs import groups_of
from ..numerics.libraries import ndimage
from ..numerics.scratch import editing
from ..numerics.strips import for_strips, row_extremes, sample, strips_of
from .dummies import COMMON_DUMMIES, doubtful_ends, undeclared_dummies, whole_field_level

_REACH = 5  # cells beside a patch, whose range a step must exceed
_STEP = 1.5  # times that range
_STRIP_CELLS = 1 << 20
_BORDER_SHARE = 0.15
#: Metres. Few coasts and lake shores are so high for a third of their length.
HIGHEST_SHORE = 100.0


class Blanked(NamedTuple):
    """A value that was no measurement: in how many cells, and the first one's row and column."""

    value: float
    cells: int
    first: tuple[int, int]


class _Patches(NamedTuple):
    """The patches of one value in a strip, numbered from 1."""

    #: For each patch, its sides that face data, and how many of those are steps.
    sides: np.ndarray
    steps: np.ndarray
    #: The numbers in the first row and in the last.
    ends: np.ndarray


def blank_dummies(
    values: np.ndarray,
    scaling: tuple[float, float] = (1, 0),
    progress: Progress = silent,
    *,
    least_step: float = 0,
) -> list[Blanked]:
    """Put NaN in the place of dummies and fills. `scaling` is the file's scale and offset.

    A patch that is parted from the data by less than `least_step` stays, as a DEM's sea must.
    """
    extremes, known = row_extremes(values), sample(values)
    if not len(known):
        return []
    # With every row's extremes, so that a single cell is found.
    far = _far_dummies(np.r_[known, extremes.ravel()], *scaling)
    if _is_zero_far(known[~np.isin(known, far)]):
        far.append(0.0)
    some = np.r_[: len(values) : max(1, min(values.shape) // 200), len(values) - 1]
    some_rows = values[some]

    @cache
    def least() -> float:
        pairs = np.stack([some_rows, values[np.maximum(some - 1, 0)]])
        usual = _usual_change(np.where(np.isin(pairs, far), np.nan, pairs))
        return max(least_step, 2 * _STEP * usual)

    found = []
    levels = [*_border_level(some_rows), *_doubtful_ends(values, extremes, known)]
    for value in dict.fromkeys([*far, *COMMON_DUMMIES, *levels]):
        in_row = (extremes[0] <= value) & (value <= extremes[1])
        if in_row.any():
            found += _blank(values, value, in_row, least, progress, is_far=value in far)
    return found


def blended_fill(values: np.ndarray) -> float | None:
    """A fill that is left after `blank_dummies`, since resampling has smoothed its step away."""
    known = sample(values, 1 << 14)
    fills = [one for one in COMMON_DUMMIES if one <= -9999 or one > 9e4]
    if whole_field_level(known):
        fills.append(0.0)
    return next((one for one in fills if (known == one).sum() > 2 + len(known) / 100), None)


def _doubtful_ends(values: np.ndarray, extremes: np.ndarray, known: np.ndarray) -> list[float]:
    """From a sample and the rows' extremes, in which no extreme cell counts twice."""
    rows = np.unique([np.nanargmin(extremes[0]), np.nanargmax(extremes[1])])
    inner = known[(known > np.nanmin(extremes)) & (known < np.nanmax(extremes))]
    return doubtful_ends(np.r_[inner, values[rows].ravel(), np.delete(extremes, rows, 1).ravel()])


def _far_dummies(shown: np.ndarray, scale: float, offset: float) -> list[float]:
    found = undeclared_dummies(shown, any_number=True)
    if (scale, offset) != (1, 0):
        stored = np.rint((shown - offset) / scale)
        found += [float(shown[stored == dummy][0]) for dummy in undeclared_dummies(stored)]
    return found


def _is_zero_far(known: np.ndarray) -> bool:
    """As from a total field, or from the heights of a plateau."""
    rest = known[known != 0]
    return len(rest) > 0 and max(rest.min(), -rest.max()) > np.ptp(rest) / 2 > 0


def _usual_change(pairs: np.ndarray) -> float:
    """From one value to the next that differs, as in whole nT or on a DEM's terraces.

    `pairs` holds some rows, and the rows above them.
    """
    changes = np.abs(np.r_[np.diff(pairs[0]).ravel(), (pairs[0] - pairs[1]).ravel()])
    changes = changes[changes > 0]
    return float(np.median(changes)) if len(changes) else 0.0


def _border_level(rows: np.ndarray) -> list[float]:
    """The value that much of the border has, if there is one."""
    step = max(1, rows.shape[1] // len(rows))
    border = np.concatenate([rows[0, ::step], rows[-1, ::step], rows[:, 0], rows[:, -1]])
    levels, counts = np.unique(border[np.isfinite(border)], return_counts=True)
    is_common = counts.max(initial=0) > max(4, _BORDER_SHARE * len(border))
    return [float(levels[counts.argmax()])] if is_common else []


def _blank(
    values: np.ndarray,
    value: float,
    in_row: np.ndarray,
    least: Callable[[], float],
    progress: Progress,
    *,
    is_far: bool,
) -> list[Blanked]:
    """A value that `is_far` from all others is a dummy unless it has flanks."""

    def judge(rows: slice) -> _Patches | None:
        return _patches(values, rows, value, least, is_far=is_far) if in_row[rows].any() else None

    strips = strips_of(values.shape, _STRIP_CELLS)
    parts = for_strips(judge, values.shape, lambda _: progress(0), cells=_STRIP_CELLS)
    if not any(parts):
        return []
    starts = np.cumsum([0, *(len(own.sides) if own else 0 for own in parts)])
    links = [np.empty((0, 2), int)]
    for above, below, first in zip(parts, parts[1:], zip(starts, starts[1:])):
        if above and below:
            pairs = np.column_stack([above.ends[1], below.ends[0]])
            links.append(pairs[pairs.all(axis=1)] + first - 1)
    group = groups_of(starts[-1], np.vstack(links))
    sides, steps = (
        np.bincount(group, np.concatenate([own[n] for own in parts if own]))[group] for n in (0, 1)
    )
    # In noise, a few sides of a small patch are steps by chance.
    is_gap = steps >= sides / 2 if is_far else steps > sides / 3 + 2
    cells, firsts = 0, []
    for rows, start, end in zip(strips, starts, starts[1:]):
        if is_gap[start:end].any():
            with editing(values, rows) as strip:
                gaps = np.r_[False, is_gap[start:end]][ndimage.label(strip == value)[0]]
                strip[gaps] = np.nan
            row, column = divmod(int(gaps.argmax()), gaps.shape[1])
            firsts.append((rows.start + row, column))
            cells += int(gaps.sum())
    return [Blanked(value, cells, first) for first in firsts[:1]]


def _patches(
    values: np.ndarray, rows: slice, value: float, least: Callable[[], float], *, is_far: bool
) -> _Patches | None:
    top, bottom = max(0, rows.start - _REACH), min(len(values), rows.stop + _REACH)
    block = values[top:bottom]
    is_value = block[rows.start - top : rows.stop - top] == value
    if not is_value.any():
        return None
    labels, count = ndimage.label(is_value)
    margins = (_REACH - (rows.start - top), _REACH - (bottom - rows.stop)), (_REACH, _REACH)
    block = np.pad(block, margins, constant_values=np.nan)
    flat, width = block.ravel(), block.shape[1]
    row, column = np.nonzero(is_value)
    cells, numbers = (row + _REACH) * width + column + _REACH, labels[row, column] - 1
    sides, steps = np.zeros((2, count))
    for way in (1, -1, width, -width):
        faces = (flat[cells + way] != value) & np.isfinite(flat[cells + way])
        beside = flat[cells[faces, None] + way * np.arange(1, _REACH + 1)]
        beside[beside == value] = np.nan
        relief = np.fmax.reduce(beside, axis=1) - np.fmin.reduce(beside, axis=1)
        is_step = np.abs(beside[:, 0] - value) > np.maximum(_STEP * relief, least())
        is_step &= is_far | (relief > 0)  # one level beside another is a terrace
        is_judged = np.isfinite(beside[:, 1])
        sides += np.bincount(numbers[faces], is_judged, count)
        steps += np.bincount(numbers[faces], is_judged & is_step, count)
    return _Patches(sides, steps, labels[[0, -1]])
