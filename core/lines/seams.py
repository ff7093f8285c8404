"""Takes out the step where the lines of one block end and those of the next go on.

No tie need join two blocks, and a step of a nanotesla or two is enough to be traced as a contact.
A place is a complex number, x + iy in metres.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import Progress, silent
from .finding import Lines
from .noise import rounding_unit, white_noise

# Lengths are in line spacings.
_WIDEST_GAP, _LONGEST_OVERLAP = 1.0, 10.0
_BREAK = 4.0  # in a line, which another block may fill
_BESIDE = 2.0  # how far to each side the other block's lines are taken from
_FITTED = 0.75  # of a profile, that is carried on to the seam
_ALONG_SEAM = 5.5  # to each side, over which mis-ties make a step
_LEAST_ENDS = 4  # within that: fewer are a broken line, and no seam
_FADE = 8.0
_DOUBT = 5.0  # times the bend of the profiles, or the scatter of the mis-ties, that a step exceeds


class _Ends(NamedTuple):
    """Both ends of every unbroken stretch of a line, but for the ties."""

    rows: tuple[np.ndarray, ...]
    place: np.ndarray
    outward: np.ndarray
    spacing: np.ndarray
    length: np.ndarray


class _Meeting(NamedTuple):
    """How the end of a line meets the lines that face it; NaN where that is unknown."""

    #: Its value at the seam less theirs, with each profile carried on straight.
    mistie: float = math.nan
    #: What a parabola would add to its value, and to theirs.
    own_bend: float = math.nan
    their_bend: float = math.nan
    #: Metres; negative for an overlap.
    gap: float = math.nan


def join_blocks(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> tuple[np.ndarray, np.ndarray]:
    """The values with each block's ends brought halfway to the other's, and the steps found.

    The change fades along each line, so it mends the map and does not level the blocks. Mis-ties
    that differ from line to line, or that the bend of an anomaly could explain, are left as they
    are, and no end moves by more than half of its own.
    """
    places, values = np.asarray(x, float) + 1j * np.asarray(y, float), np.asarray(values, float)
    joined, steps, found = values.copy(), [], list(_each_end(places, values, lines))
    if not found:
        return joined, np.empty(0)
    stretches, *columns = zip(*found)
    ends = _Ends(stretches, *map(np.array, columns))
    meetings = []
    for end in range(len(found)):
        progress(end / len(found))
        meetings.append(_meeting(places, values, ends, end))
    misties, own_bends, their_bends, gaps = np.transpose(meetings)
    rounding = rounding_unit(values) / math.sqrt(12)
    for end in np.flatnonzero(np.isfinite(gaps)):
        rows, spacing = ends.rows[end], ends.spacing[end]
        is_near = np.abs(ends.place - ends.place[end]) < _ALONG_SEAM * spacing
        is_near &= ((ends.outward / ends.outward[end]).real > 0) & np.isfinite(misties)
        if is_near.sum() < _LEAST_ENDS:
            continue
        step, *bends = (float(np.median(own[is_near])) for own in (misties, own_bends, their_bends))
        noise = max(white_noise(values[rows]), rounding)
        doubt = _DOUBT * max(0, max(map(abs, bends)) - noise)
        doubt = max(doubt, _DOUBT * np.median(np.abs(misties[is_near] - step)))
        if abs(step) <= doubt:
            continue
        step *= 1 - (doubt / step) ** 4
        if np.isfinite(misties[end]):
            step = float(np.median([0, step, misties[end]]))
        steps += [step] if step else []
        inward = ((ends.place[end] - places[rows]) / ends.outward[end]).real
        beyond_overlap = (inward + min(0, gaps[end])) / spacing
        joined[rows] -= step / 2 * np.cos(np.pi / 2 * np.clip(beyond_overlap / _FADE, 0, 1)) ** 2
    return joined, np.array(steps)


def _each_end(
    places: np.ndarray, values: np.ndarray, lines: Lines
) -> Iterator[tuple[np.ndarray, complex, complex, float, float]]:
    for number in np.flatnonzero(~lines.is_tie & np.isfinite(lines.spacing)):
        rows, spacing = lines.rows(number), lines.spacing[number]
        rows = rows[np.isfinite(values[rows])]
        course = np.exp(1j * np.radians(90 - lines.azimuth[number]))
        breaks = np.flatnonzero(np.abs(np.diff(lines.along[rows])) > _BREAK * spacing)
        for stretch in filter(len, np.split(rows, breaks + 1)):
            first, last = places[stretch[[0, -1]]]
            yield stretch, first, -course, spacing, abs(last - first)
            yield stretch, last, course, spacing, abs(last - first)


def _meeting(places: np.ndarray, values: np.ndarray, ends: _Ends, end: int) -> _Meeting:
    outward, spacing = ends.outward[end], ends.spacing[end]
    offset = (ends.place - ends.place[end]) / outward
    overlap = np.minimum(ends.length, ends.length[end]) / 2
    faces = ((ends.outward / outward).real < -0.9) & (np.abs(offset.imag) < _BESIDE * spacing)
    faces &= offset.real < _WIDEST_GAP * spacing
    faces &= -offset.real < np.minimum(overlap, _LONGEST_OVERLAP * spacing)
    if not faces.any():
        return _Meeting()
    gap = float(np.median(offset.real[faces]))

    def at_seam(other: int) -> np.ndarray:
        rows = ends.rows[other]
        return _carried_on(
            ((places[rows] - ends.place[end]) / outward - gap / 2) / spacing, values[rows]
        )

    side, value, bend = at_seam(end)
    others = np.array([at_seam(other) for other in np.flatnonzero(faces)])
    others = others[np.isfinite(others[:, 0])]
    sides, *columns = others[np.argsort(others[:, 0])].T
    if not len(sides) or not sides[0] - 0.25 < side < sides[-1] + 0.25:
        return _Meeting(gap=gap)
    their_value, their_bend = (float(np.interp(side, sides, own)) for own in columns)
    return _Meeting(value - their_value, bend, their_bend, gap)


def _carried_on(places: np.ndarray, profile: np.ndarray) -> np.ndarray:
    """A line at the seam: its place along that, its value and its bend.

    `places` are in spacings, across the seam and along it.
    """
    is_near = np.abs(places.real) < np.abs(places.real).min() + _FITTED
    across, profile = places.real[is_near], profile[is_near]
    if len(np.unique(across.round(2))) < 4:
        return np.full(3, np.nan)
    line, parabola = (np.polyfit(across, profile, degree) for degree in (1, 2))
    return np.array([places.imag[is_near].mean(), line[-1], parabola[-1] - line[-1]])
