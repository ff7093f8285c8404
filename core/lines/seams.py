"""Takes out the step where the lines of one block end and those of the next go on.

No tie need join two blocks, and a step of a nanotesla or two is enough to be traced as a contact.
A place is a complex number, x + iy in metres.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..progress import Progress, silent
from .finding import Lines

# Lengths are in line spacings.
_WIDEST_GAP, _LONGEST_OVERLAP = 1.0, 10.0
_BREAK = 4.0  # in a line, which another block may fill
_BESIDE = 2.0  # how far to each side the other block's lines are taken from
_FITTED = 0.75  # of a profile, that is carried on to the seam
_ALONG_SEAM = 4.5  # to each side, over which mis-ties make a step
_LEAST_ENDS = 4  # within that: fewer are a broken line, and no seam
_FADE = 8.0


class _Ends(NamedTuple):
    """Both ends of every unbroken stretch of a line, but for the ties."""

    rows: tuple[np.ndarray, ...]
    place: np.ndarray
    outward: np.ndarray
    spacing: np.ndarray
    length: np.ndarray


def join_blocks(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> tuple[np.ndarray, np.ndarray]:
    """The values with each block's ends brought halfway to the other's, and the steps found.

    The change fades along each line, so it mends the map and does not level the blocks. Readings
    beyond the seam, or within half a line spacing of it, become NaN.
    """
    places, values = np.asarray(x, float) + 1j * np.asarray(y, float), np.asarray(values, float)
    joined, steps, found = values.copy(), [], list(_each_end(places, values, lines))
    if not found:
        return joined, np.empty(0)
    stretches, *columns = zip(*found)
    ends = _Ends(stretches, *map(np.array, columns))
    misties, gaps = np.full((2, len(found)), np.nan)
    for end in range(len(found)):
        progress(end / len(found))
        misties[end], gaps[end] = _mistie(places, values, ends, end)
    for end in np.flatnonzero(np.isfinite(gaps)):
        rows, spacing = ends.rows[end], ends.spacing[end]
        is_near = np.abs(ends.place - ends.place[end]) < _ALONG_SEAM * spacing
        is_near &= ((ends.outward / ends.outward[end]).real > 0) & np.isfinite(misties)
        if is_near.sum() < _LEAST_ENDS:
            continue
        step = float(np.median(misties[is_near]))
        steps.append(step)
        inward = ((ends.place[end] - places[rows]) / ends.outward[end]).real
        beyond_overlap = (inward + min(0, gaps[end])) / spacing
        joined[rows] -= step / 2 * np.cos(np.pi / 2 * np.clip(beyond_overlap / _FADE, 0, 1)) ** 2
        # The grid bridges a gap of one spacing everywhere else, and shows no line for it.
        joined[rows[inward + gaps[end] / 2 < spacing / 2]] = np.nan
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


def _mistie(places: np.ndarray, values: np.ndarray, ends: _Ends, end: int) -> tuple[float, float]:
    """A line's value at the seam less that of the lines that face it, and the gap to them."""
    outward, spacing = ends.outward[end], ends.spacing[end]
    offset = (ends.place - ends.place[end]) / outward
    overlap = np.minimum(ends.length, ends.length[end]) / 2
    faces = ((ends.outward / outward).real < -0.9) & (np.abs(offset.imag) < _BESIDE * spacing)
    faces &= offset.real < _WIDEST_GAP * spacing
    faces &= -offset.real < np.minimum(overlap, _LONGEST_OVERLAP * spacing)
    if not faces.any():
        return np.nan, np.nan
    gap = float(np.median(offset.real[faces]))

    def at_seam(other: int) -> tuple[float, float]:
        """How far to the side a line meets the seam, and its value there."""
        rows = ends.rows[other]
        own = (places[rows] - ends.place[end]) / outward - gap / 2
        is_near = np.abs(own.real) < np.abs(own.real).min() + _FITTED * spacing
        if np.ptp(own.real[is_near]) < spacing / 4:
            return np.nan, np.nan
        return own.imag[is_near].mean(), np.polyfit(own.real[is_near], values[rows][is_near], 1)[1]

    side, value = at_seam(end)
    facing = map(at_seam, np.flatnonzero(faces))
    others = np.array(sorted(own for own in facing if np.isfinite(own[0])))
    if not len(others) or not others[0, 0] - spacing / 4 < side < others[-1, 0] + spacing / 4:
        return np.nan, gap
    return value - np.interp(side, *others.T), gap
