"""Where lines cross, and what each of the two read there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Progress, silent
from ..numerics.libraries import ndimage
from .finding import Lines

#: A longer step, in usual steps of its neighbourhood, is a dropout: nothing is known within it.
LONGEST_STEP = 10
_NUDGE = 1e-5  # metres, each line its own way
_SLOPE_READINGS = 2  # on each side of a crossing


@dataclass(frozen=True, eq=False)
class Crossings:
    """Arrays with a row for each crossing, and a column for each of its lines. A tie is second."""

    x: np.ndarray
    y: np.ndarray
    #: The lines' numbers.
    lines: np.ndarray
    #: Where in `survey.order` the reading before the crossing is, and the way on to the next.
    before: np.ndarray
    share: np.ndarray
    survey: Lines

    def __len__(self) -> int:
        return len(self.x)

    def at(self, values: np.ndarray) -> np.ndarray:
        """Any quantity of the readings, interpolated to the crossing on each line."""
        first, second = (values[self.survey.order[self.before + step]] for step in (0, 1))
        return first + self.share * (second - first)

    def misties(self, values: np.ndarray) -> np.ndarray:
        """The first line's value less the second's."""
        return np.subtract(*self.at(values).T)

    def slopes(self, values: np.ndarray, readings: int = _SLOPE_READINGS) -> np.ndarray:
        """The change in a metre of travel, over so many readings on each side."""
        order = self.survey.order
        numbers = self.survey.line[order]
        first = np.maximum(self.before + 1 - readings, np.searchsorted(numbers, self.lines))
        last = np.minimum(self.before + readings, np.searchsorted(numbers, self.lines, "right") - 1)
        rise, run = (own[order[last]] - own[order[first]] for own in (values, self.survey.along))
        return np.divide(rise, run, out=np.zeros(run.shape), where=run != 0)

    def select(self, rows: np.ndarray) -> Crossings:
        """The crossings where a mask is true."""
        columns = self.x, self.y, self.lines, self.before, self.share
        x, y, lines, before, share = (column[rows] for column in columns)
        return Crossings(x, y, lines, before, share, self.survey)


def find_crossings(
    x: np.ndarray, y: np.ndarray, lines: Lines, progress: Progress = silent
) -> Crossings:
    """Every place where two of the `lines` cross, at whatever angle.

    >>> from potfield.core.lines.finding import find_lines
    >>> x, y = np.r_[0:100:10, np.full(10, 35)], np.r_[np.full(10, 42), 0:100:10]
    >>> crossings = find_crossings(x, y, find_lines(x, y, np.repeat([1, 2], 10)))
    >>> crossings.x.tolist(), crossings.at(2.0 * y).tolist()
    ([35.0], [[84.0, 84.0]])
    """
    places = (np.asarray(x, float) + 1j * np.asarray(y, float))[lines.order]
    numbers = lines.line[lines.order]
    steps = np.abs(np.diff(places))
    segments = np.flatnonzero((np.diff(numbers) == 0) & (steps > 0))
    usual = ndimage.median_filter(steps[segments], 9, mode="mirror") if len(segments) else 0
    segments = segments[steps[segments] <= LONGEST_STEP * usual]
    # Where two lines share a reading's place, rounding would decide whether they cross.
    nudged = places + _NUDGE * np.exp(1j * numbers)
    before = segments[_touching_boxes(nudged, numbers, segments, progress)]
    first, second = _leftness(nudged, before)
    before = before[((first > 0) != (second > 0)).all(axis=1)]
    first, second = _leftness(places, before)
    share = np.clip(np.divide(first, first - second, out=0 * first, where=first != second), 0, 1)
    where = (1 - share[:, 0]) * places[before[:, 0]] + share[:, 0] * places[before[:, 0] + 1]
    is_swapped = lines.is_tie[numbers[before[:, 0]]] & ~lines.is_tie[numbers[before[:, 1]]]
    before[is_swapped], share[is_swapped] = before[is_swapped, ::-1], share[is_swapped, ::-1]
    crossings = Crossings(where.real, where.imag, numbers[before], before, share, lines)
    return crossings.select(np.argsort(before[:, 0] + share[:, 0]))


def _leftness(places: np.ndarray, before: np.ndarray) -> list[np.ndarray]:
    """For pairs of segments, how far the start and the end of each lie to the left of the other."""
    start, end = places[before], places[before + 1]
    other_step = (end - start)[:, ::-1]
    return [((own - start[:, ::-1]) * other_step.conj()).imag for own in (start, end)]


def _touching_boxes(
    places: np.ndarray, line: np.ndarray, segments: np.ndarray, progress: Progress
) -> np.ndarray:
    """The pairs of segments, of different lines, whose bounding boxes meet.

    Segments are boxed in twos, fours and so on, and only boxes that meet are opened.
    """
    if not len(segments):
        return np.empty((0, 2), int)
    # Rounding keeps their order, so it parts no boxes that meet.
    corners = np.empty((len(places), 3), np.float32)
    for axis, own in enumerate((places.real, places.imag, line)):
        corners[:, axis] = own - own[0]
    ends = corners[:-1], corners[1:]
    levels = [(np.minimum(*ends)[segments], np.maximum(*ends)[segments])]
    del corners, ends
    while len(levels[-1][0]) > 1:
        low, high = levels[-1]
        levels.append((_in_twos(np.minimum, low), _in_twos(np.maximum, high)))
    one = other = np.zeros(1, int)
    for done, (low, high) in enumerate(levels[-2::-1]):
        progress(done / len(levels))
        one = (2 * one[:, None] + (0, 0, 1, 1)).ravel()
        other = (2 * other[:, None] + (0, 1, 0, 1)).ravel()
        exists = (one <= other) & (other < len(low))
        one, other = one[exists], other[exists]
        meet = low[one, 2] < high[other, 2]  # they hold more than one line between them
        for axis in (0, 1):
            meet &= (low[one, axis] <= high[other, axis]) & (low[other, axis] <= high[one, axis])
        one, other = one[meet], other[meet]
    return np.column_stack([one, other])[one != other]


def _in_twos(combine: np.ufunc, rows: np.ndarray) -> np.ndarray:
    """Each two rows as one; an odd last row stays. `reduceat` takes several times as long."""
    combined, half = rows[::2].copy(), len(rows) // 2
    combine(combined[:half], rows[1::2], out=combined[:half])
    return combined
