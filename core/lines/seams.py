"""Takes out the step where the lines of one block end and those of the next go on.

No tie need join two blocks, and a step of a nanotesla or two is enough to be traced as a contact.
A place is a complex number, x + iy in metres.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..progress import Progress, silent
from .finding import Lines

# Lengths are in line spacings.
_WIDEST_GAP, _LONGEST_OVERLAP = 1.0, 10.0
_BESIDE = 2.0  # how far to each side the other block's lines are taken from
_FITTED = 0.75  # of a profile, that is carried on to the seam
_ALONG_SEAM = 3.5  # to each side, over which mis-ties make a step
_LEAST_ENDS = 4  # within that: fewer are a broken line, and no seam
_FADE = 8.0


class _Ends(NamedTuple):
    """Both ends of every line but the ties."""

    line: np.ndarray
    place: np.ndarray
    outward: np.ndarray


def join_blocks(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> tuple[np.ndarray, np.ndarray]:
    """The values with each block's ends brought halfway to the other's, and the steps found.

    The change fades along each line, so it mends the map and does not level the blocks. Readings
    beyond the seam, or within half a line spacing of it, become NaN.
    """
    places, values = np.asarray(x, float) + 1j * np.asarray(y, float), np.asarray(values, float)
    ends = _ends(places, lines)
    misties, gaps = np.full((2, len(ends.line)), np.nan)
    for end in range(len(ends.line)):
        progress(end / len(ends.line))
        misties[end], gaps[end] = _mistie(places, values, lines, ends, end)
    joined, steps = values.copy(), []
    for end in np.flatnonzero(np.isfinite(misties)):
        rows, spacing = lines.rows(ends.line[end]), lines.spacing[ends.line[end]]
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


def _ends(places: np.ndarray, lines: Lines) -> _Ends:
    numbers = np.flatnonzero(~lines.is_tie & np.isfinite(lines.spacing))
    tips = np.array([lines.rows(number)[[0, -1]] for number in numbers], int).ravel()
    course = np.exp(1j * np.radians(90 - lines.azimuth[numbers]))
    return _Ends(np.repeat(numbers, 2), places[tips], np.outer(course, (-1, 1)).ravel())


def _mistie(
    places: np.ndarray, values: np.ndarray, lines: Lines, ends: _Ends, end: int
) -> tuple[float, float]:
    """A line's value at the seam less that of the lines that face it, and the gap to them."""
    number, outward = ends.line[end], ends.outward[end]
    spacing = lines.spacing[number]
    offset = (ends.place - ends.place[end]) / outward
    overlap = np.minimum(lines.length[ends.line], lines.length[number]) / 2
    faces = ((ends.outward / outward).real < -0.9) & (np.abs(offset.imag) < _BESIDE * spacing)
    faces &= offset.real < _WIDEST_GAP * spacing
    faces &= -offset.real < np.minimum(overlap, _LONGEST_OVERLAP * spacing)
    if not faces.any():
        return np.nan, np.nan
    gap = float(np.median(offset.real[faces]))

    def at_seam(line: int) -> tuple[float, float]:
        """How far to the side a line meets the seam, and its value there."""
        rows = lines.rows(line)
        rows = rows[np.isfinite(values[rows])]
        own = (places[rows] - ends.place[end]) / outward - gap / 2
        reach = np.abs(own.real)
        is_near = reach < reach.min(initial=np.inf) + _FITTED * spacing
        if not is_near.any() or np.ptp(own.real[is_near]) < spacing / 4:
            return np.nan, np.nan
        return own.imag[is_near].mean(), np.polyfit(own.real[is_near], values[rows][is_near], 1)[1]

    side, value = at_seam(number)
    others = np.array(sorted(own for own in map(at_seam, ends.line[faces]) if np.isfinite(own[0])))
    if not len(others) or not others[0, 0] - spacing / 4 < side < others[-1, 0] + spacing / 4:
        return np.nan, np.nan
    return value - np.interp(side, *others.T), gap
