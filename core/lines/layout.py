"""How lines lie among each other: their spacing, and which of them are ties.

A place is a complex number, x + iy in metres.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import Progress

#: The sine of the widest angle between lines that count as parallel.
PARALLEL = math.sin(math.radians(20))
_PROBES = (0.2, 0.5, 0.8)  # shares of the way along a line
_MOST_IN_PASS = 16
_TIE_SPARSENESS = 1.5
_TIED = 0.2  # the least share of a tie that lies within its block


class Chords(NamedTuple):
    """Lines as straight segments."""

    start: np.ndarray
    end: np.ndarray

    def seen_from(self, start: complex, end: complex) -> Chords:
        """The chords in the frame where `start` is 0 and `end` is 1."""
        return Chords((self.start - start) / (end - start), (self.end - start) / (end - start))

    def cuts(self, start: complex, end: complex) -> np.ndarray:
        """Where each chord crosses another, as a share of the way along that one.

        NaN if it misses, or if the two are about parallel.
        """
        one, other = self.seen_from(start, end)
        step = other - one
        is_cut = (one.imag * other.imag <= 0) & (np.abs(step.imag) > PARALLEL * np.abs(step))
        share = one.real - one.imag * step.real / np.where(is_cut, step.imag, 1)
        return np.where(is_cut & (share >= 0) & (share <= 1), share, np.nan)


def weighted_quantile(values: np.ndarray, weights: np.ndarray, share: float = 0.5) -> float:
    """The value with that share of the weight at or below it."""
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(total, share * total[-1])])


def spacings(chords: Chords, progress: Progress) -> np.ndarray:
    """Metres from each line to the next that is parallel; NaN for one with no neighbour."""
    found = np.full(len(chords.start), np.nan)
    for number, (start, end) in enumerate(zip(*chords)):
        progress(number / len(found))
        one, other = chords.seen_from(start, end)
        step = other - one
        is_parallel = np.abs(step.imag) < PARALLEL * np.abs(step)
        one, step = one[is_parallel], step[is_parallel]
        probed = []
        for probe in _PROBES:
            share = (probe - one.real) / step.real
            offsets = np.sort((one.imag + share * step.imag)[(share >= 0) & (share <= 1)])
            own = int(np.abs(offsets).argmin())
            first = max(0, own - 2 * _MOST_IN_PASS)
            probed.append(
                _pitch(np.diff(offsets[first : own + 2 * _MOST_IN_PASS + 1]), own - first)
            )
        if known := [pitch for pitch in probed if pitch > 0]:
            found[number] = np.median(known) * abs(end - start)
    return found


def _pitch(gaps: np.ndarray, own: int) -> float:
    """The distance between passes, from the gaps between lines in a row and the place of one.

    A pass is the widest group round that line which stands well apart, as the sensors of a bar and
    the flights of a reflown line do. A block does not, since its gap is not repeated.
    """
    sides = [[*gaps[:own][::-1], math.inf], [*gaps[own:], math.inf]]
    pitch = width = inner = 0.0
    for _ in range(min(_MOST_IN_PASS, len(gaps))):
        near, far = sorted(side[0] for side in sides)
        is_apart = near > max(3 * inner, width / 2)
        if is_apart and (not pitch or np.count_nonzero(gaps > near / 2) > 1):
            pitch = width + ((near + far) / 2 if far < 1.5 * near else near)  # or a line is missing
        min(sides, key=lambda side: side[0]).pop(0)
        width, inner = width + near, max(inner, near)
    return pitch


def ties(chords: Chords, spacing: np.ndarray, progress: Progress) -> np.ndarray:
    """True for each line that crosses a block of lines which lie closer together than its own kind.

    A line that only passes through a small block of detail, or has ties of its own, is none.
    """
    lengths, is_tie = np.abs(chords.end - chords.start), np.zeros(len(spacing), bool)
    for number, (start, end) in enumerate(zip(*chords)):
        progress(number / len(spacing))
        crossed = spacing[np.isfinite(chords.cuts(start, end))]
        own = np.nan_to_num(spacing[number], nan=math.inf)
        closer = crossed[_TIE_SPARSENESS * crossed < own]
        has_ties = np.count_nonzero(crossed > _TIE_SPARSENESS * own) > 1
        is_in_block = 2 * len(closer) > len(crossed) and closer.sum() > _TIED * lengths[number]
        is_tie[number] = is_in_block and not has_ties
    return is_tie & (2 * lengths[is_tie].sum() < lengths.sum())  # they are never most of a survey
