"""Profiles drawn along their lines. Places are complex: x + iy, in metres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .finding import Lines

_GAP = 5  # usual steps
_UP = np.exp(1j * np.radians(30))  # north for lines flown east and west, and east for the others


def positive_sides(lines: Lines) -> np.ndarray:
    """The direction across each line in which it is drawn positive, whichever way it was flown."""
    normals = np.exp(-1j * np.radians(lines.azimuth))
    # The side must change at some azimuth. Put that where no lines run, so that it parts none.
    angles = np.sort(np.angle(normals) % np.pi)
    gaps = np.diff(angles, append=angles[0] + np.pi)
    middle = np.exp(1j * (angles[gaps.argmax()] + gaps.max() / 2 + np.pi / 2))
    sides = normals * np.sign((normals / middle).real)
    return sides if (sides * lines.length / _UP)[~lines.is_tie].sum().real >= 0 else -sides


def stretches(lines: Lines, number: int, left_out: np.ndarray) -> list[np.ndarray]:
    """A line's readings, in order along it, and cut at gaps and where rows were left out.

    `left_out` counts, for each reading, the rows before it that are no readings.
    """
    rows = lines.rows(number)
    rows = rows[np.argsort(lines.along[rows], kind="stable")]
    steps, skipped = np.diff(lines.along[rows]), np.abs(np.diff(left_out[rows]))
    steps /= np.median(steps[steps > 0])
    if np.median(np.abs(np.diff(rows))) == 1:
        is_cut = skipped > 1.5 * np.median(skipped)  # a slow channel skips rows at every step
    else:  # the rows that are skipped may be another sensor's
        is_cut = (skipped > 0) & (steps > 1.5)
    return np.split(rows, np.flatnonzero(is_cut | (steps > _GAP)) + 1)


def lobes(
    places: np.ndarray, heights: np.ndarray, side: complex
) -> Iterator[tuple[int, np.ndarray]]:
    """The sign and the closed outline of each area between a track and its profile.

    >>> sign, ring = next(lobes(np.array([0j, 3]), np.array([1.0, -2]), 1j))
    >>> sign, ring.tolist()
    (1, [1j, (1+0j), 0j, 1j])
    """
    before = np.flatnonzero(heights[:-1] * heights[1:] < 0)
    share = heights[before] / (heights[before] - heights[before + 1])
    places = np.insert(places, before + 1, places[before] + share * np.diff(places)[before])
    heights = np.insert(heights, before + 1, 0)
    profile = places + side * heights
    ends = np.unique(np.r_[0, np.flatnonzero(heights == 0), len(heights) - 1]).tolist()
    for first, last in zip(ends, ends[1:]):
        if height := heights[first] + heights[first + 1]:
            track = places[first + (heights[first] == 0) : last + (heights[last] != 0)]
            ring = np.concatenate([profile[first : last + 1], track[::-1], [profile[first]]])
            yield (1 if height > 0 else -1), ring
