"""The strike of anomalies, from how each line's profile reappears on the lines beside it.

Only measured profiles are compared. A grid's own gradients would show a strike across the lines
even in noise, since gridding stretches every wiggle that way.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import Progress, silent
from ..numerics.libraries import ndimage, spatial
from ..numerics.strips import each_strip
from .finding import Lines
from .noise import smoothed

# Lengths are in line spacings. All were chosen by trial, and the result changes little with each.
_SAMPLES = 8  # in a spacing
_SHORTEST, _LONGEST = 0.08, 0.5  # the profiles' pass band, as two Gaussians' deviations
_WINDOW = 0.8  # the deviation of the Gaussian within which they are compared
_MOST_SHIFT = 3.0  # from one line to the next: a strike 18° off the lines
_SHIFT_COST = 0.05  # of likeness, so that a swarm of dykes is not joined to its neighbours
_BY_CHANCE, _CERTAIN = 0.25, 0.9  # likenesses

_PADDING = np.zeros((4, int(2 * _MOST_SHIFT * _SAMPLES)))


@dataclass(frozen=True, eq=False)
class Strikes:
    """Samples along the lines. Places and steps are complex, x + iy in metres."""

    places: np.ndarray
    #: Along the strike, to the next line.
    steps: np.ndarray
    #: From 0, where the lines are no more alike than by chance, to 1.
    certainty: np.ndarray
    #: The profile's mean square around the sample.
    power: np.ndarray
    #: Square metres that it stands for, ahead and behind by its step; zero where no line follows.
    areas: np.ndarray
    #: The usual metres between lines.
    spacing: float


class _Neighbour(NamedTuple):
    """For each sample, where a strike meets the next line on one side."""

    #: The sample that lies abreast, which need not be a whole number; 0 if there is no line.
    abreast: np.ndarray
    #: How many samples further on for a shift of one.
    per_shift: np.ndarray

    def at(self, shift: float, count: int) -> np.ndarray:
        return np.clip(np.rint(self.abreast + shift * self.per_shift).astype(int), 0, count - 1)


def find_strikes(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> Strikes:
    """The direction in which five lines in a row are most alike, all along every line but the ties.

    Likeness is 2 Σ ab / Σ (a² + b²), over each pair of neighbouring profiles a and b. It is low for
    noise, and for a round body, whose size changes from line to line.
    """
    columns = [_PADDING]
    x, y, values = (np.asarray(own, float) for own in (x, y, values))
    for profile in _profiles(x, y, values, lines):
        progress(0)
        columns += [profile, _PADDING]
    places, course, profile, spacing = np.concatenate(columns, axis=1)
    profile, spacing = profile.real, spacing.real
    is_sample = spacing > 0
    if not is_sample.any():
        return Strikes(places[:0], places[:0], profile[:0], profile[:0], np.empty((2, 0)), 0.0)
    scale = np.abs(profile).max() or 1.0
    profile = (profile / scale).astype(np.float32)
    neighbours = list(_neighbours(places, course, spacing))
    shifts = np.arange(-_MOST_SHIFT * _SAMPLES, _MOST_SHIFT * _SAMPLES + 1) / _SAMPLES

    def score(one: slice) -> np.ndarray:
        shift = float(shifts[one.start])
        return _likeness(profile, is_sample, neighbours, shift) - _SHIFT_COST * abs(shift)

    peak, best = _peaks(each_strip(score, shifts.shape, progress, cells=1))
    shift = shifts[0] + peak / _SAMPLES
    certainty = (best + _SHIFT_COST * np.abs(shift) - _BY_CHANCE) / (_CERTAIN - _BY_CHANCE)
    power = ndimage.gaussian_filter1d(profile**2, _WINDOW * _SAMPLES / 2) * scale**2
    steps = (shift + 1j) * course * spacing
    places, steps, certainty, power = (own[is_sample] for own in (places, steps, certainty, power))
    areas = np.array([np.abs(own.per_shift) for own in neighbours]) * (spacing / _SAMPLES) ** 2 / 2
    certainty = np.clip(certainty, 0, 1)
    return Strikes(places, steps, certainty, power, areas[:, is_sample], lines.usual_spacing())


def _profiles(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines
) -> Iterator[np.ndarray]:
    """Each line at even steps: its places, its course, its band-passed values and its spacing."""
    for number in np.flatnonzero(~lines.is_tie & np.isfinite(lines.spacing)):
        rows, spacing = lines.rows(number), lines.spacing[number]
        rows = rows[np.isfinite(values[rows])]
        # A line that is flown again and again has a spacing far below its readings' step.
        if len(rows) < 2 or lines.length[number] > len(rows) * spacing:
            continue
        bins = np.rint(lines.along[rows] * _SAMPLES / spacing).astype(int)
        counts = np.bincount(bins)
        filled = np.flatnonzero(counts)
        if len(filled) < 4:
            continue
        along, *means = (
            np.bincount(bins, own[rows])[filled] / counts[filled]
            for own in (lines.along, x, y, values)
        )
        even = np.arange(filled[0], filled[-1] + 1) * spacing / _SAMPLES
        east, north, profile = (np.interp(even, along, mean) for mean in means)
        short, long = (smoothed(profile, width * _SAMPLES) for width in (_SHORTEST, _LONGEST))
        course = np.exp(1j * np.radians(90 - lines.azimuth[number]))
        yield np.array(np.broadcast_arrays(east + 1j * north, course, short - long, spacing))


def _neighbours(
    places: np.ndarray, course: np.ndarray, spacing: np.ndarray
) -> Iterator[_Neighbour]:
    own = np.flatnonzero(spacing > 0)
    points = np.column_stack([places[own].real, places[own].imag])
    tree = spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
    for side in (1, -1):
        aim = places[own] + side * 1j * course[own] * spacing[own]
        other = own[tree.query(np.column_stack([aim.real, aim.imag]))[1]]
        offset = (places[other] - places[own]) / course[own]
        alignment = (course[other] / course[own]).real
        is_beside = (side * offset.imag > spacing[own] / 3) & (np.abs(offset.real) < spacing[own])
        is_beside &= np.abs(alignment) > 0.9
        per_metre = np.sign(alignment) * _SAMPLES / spacing[other]
        abreast, per_shift = np.zeros((2, len(places)))
        abreast[own] = is_beside * (other - offset.real * per_metre)
        per_shift[own] = is_beside * offset.imag * per_metre
        yield _Neighbour(abreast, per_shift)


def _likeness(
    profile: np.ndarray, is_sample: np.ndarray, neighbours: list[_Neighbour], shift: float
) -> np.ndarray:
    left, right = (neighbour.at(shift, len(profile)) for neighbour in neighbours)
    products = 2 * profile * (profile[left] + profile[right])
    squares = sum((profile**2 + profile[side] ** 2) * is_sample[side] for side in (left, right))
    sums = []
    for own in (products, squares):
        near = ndimage.gaussian_filter1d(own, _WINDOW * _SAMPLES, truncate=2.5) * is_sample
        sums.append(near + near[left] + near[right])
    return sums[0] / np.maximum(sums[1], 1e-30)


def _peaks(scores: Iterator[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """For each sample, where in the series its score is highest, and that score."""
    before, middle = next(scores), next(scores)
    place, best = np.zeros(len(middle)), np.full(len(middle), -np.inf)
    for number, after in enumerate(scores, 1):
        is_best = middle > best
        a, b, c = before[is_best], middle[is_best], after[is_best]
        place[is_best] = number + np.clip(
            (a - c) / np.minimum(2 * (a - 2 * b + c), -1e-9), -0.5, 0.5
        )
        best[is_best] = b
        before, middle = middle, after
    return place, best
