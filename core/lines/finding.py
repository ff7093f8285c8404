"""Finds a survey's lines: from their names, or from the order and the places of the readings."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import PotfieldError, Progress, part, silent
from ..numerics.libraries import spatial
from . import layout
from .grouping import best_axis, group_readings

_BREAK = 0.1  # of a line's length
# A line is laid out regularly if three others agree with it this well in azimuth and in spacing.
_SAME_AZIMUTH, _SAME_SPACING, _LEAST_ALIKE = 5.0, 1.3, 3


@dataclass(frozen=True, eq=False)
class Lines:
    """A survey's lines. Each sensor of a bar, and each flight of a reflown line, has its own."""

    #: For each reading, its line's number from 0; -1 in a turn or off every line.
    line: np.ndarray
    #: For each reading, metres from its line's start; NaN off every line.
    along: np.ndarray
    #: The readings of the first line in the order of travel, then those of the second, and so on.
    order: np.ndarray
    # The rest have an entry for each line.
    names: list[str]
    #: The direction of travel, in degrees clockwise from the y axis.
    azimuth: np.ndarray
    #: Metres.
    length: np.ndarray
    #: Metres to the next parallel line; NaN if there is none.
    spacing: np.ndarray
    is_tie: np.ndarray

    def __len__(self) -> int:
        return len(self.names)

    def rows(self, number: int) -> np.ndarray:
        """The readings of one line, in the order of travel."""
        return self.order[self._starts[number] : self._starts[number + 1]]

    @cached_property
    def _starts(self) -> np.ndarray:
        return np.searchsorted(self.line[self.order], np.arange(len(self) + 1))

    @property
    def on_tie(self) -> np.ndarray:
        """True for each reading of a tie."""
        return np.r_[self.is_tie, False][self.line]

    @property
    def step(self) -> float:
        """The usual metres from one reading to the next."""
        steps = self.length / np.maximum(np.diff(self._starts) - 1, 1)
        return layout.weighted_quantile(steps, self.length) if len(self) else math.nan

    def usual_spacing(self, share: float = 0.5) -> float:
        """The spacing that this share of the survey's length, less its ties, does not exceed."""
        known = ~self.is_tie & np.isfinite(self.spacing)
        known = self._is_regular if self._is_regular.any() else known
        if not known.any():
            return math.nan
        return layout.weighted_quantile(self.spacing[known], self.length[known], share)

    @property
    def usual_azimuth(self) -> float:
        """That of most lines but the ties, from 0 to 180 degrees."""
        axes = np.exp(2j * np.radians(self.azimuth[~self.is_tie]))
        lengths = self.length[~self.is_tie]
        if not len(axes):
            return math.nan
        sectors = np.exp(1j * np.radians(np.arange(0, 360, 20)))[:, None]
        in_sector = (axes / sectors).real > math.cos(math.radians(30))
        busiest = in_sector[(in_sector * lengths).sum(axis=1).argmax()]
        return float(np.angle(np.sum((axes * lengths)[busiest]), deg=True)) / 2 % 180

    @property
    def is_line_survey(self) -> bool:
        """Whether the lines are regular, unlike roads, with close readings, unlike stations."""
        regular, every = (self.length[own].sum() for own in (self._is_regular, ~self.is_tie))
        return bool(2 * regular > every and 2 * self.step <= self.usual_spacing())

    @cached_property
    def _is_regular(self) -> np.ndarray:
        """True for each line, but the ties, that is one of several of one azimuth and spacing."""
        numbers = np.flatnonzero(~self.is_tie & np.isfinite(self.spacing))
        axes = np.exp(2j * np.radians(self.azimuth[numbers])) / math.radians(2 * _SAME_AZIMUTH)
        sizes = np.log(self.spacing[numbers]) / math.log(_SAME_SPACING)
        points, is_regular = (
            np.column_stack([axes.real, axes.imag, sizes]),
            np.zeros(len(self), bool),
        )
        if len(numbers):
            is_regular[numbers] = (
                spatial.cKDTree(points).query(points, _LEAST_ALIKE + 1)[0][:, -1] < 1
            )
        return is_regular


def find_lines(
    x: np.ndarray, y: np.ndarray, labels: np.ndarray | None = None, progress: Progress = silent
) -> Lines:
    """The lines of readings that are in the order of recording, at `x` and `y` in metres.

    `labels` names each reading's line. Readings with a name may be in any order, and a name that
    covers several runs, as a flight's does, is cut into them. Scattered stations give no lines.

    >>> x = np.r_[0:1000:10, 990:-1:-10, 0:1000:10, np.full(45, 500)]
    >>> y = np.r_[np.repeat([0, 200, 400], 100), 420:-30:-10]
    >>> lines = find_lines(x, y)
    >>> lines.azimuth.round().tolist(), lines.is_tie.tolist(), round(lines.usual_spacing())
    ([90.0, 270.0, 90.0, 180.0], [False, False, False, True], 200)
    """
    if np.shape(x) != np.shape(y) or (labels is not None and len(labels) != np.size(x)):
        raise PotfieldError("Each reading needs one x, one y and at most one line's name.")
    places = np.asarray(x, float).ravel() + 1j * np.asarray(y, float).ravel()
    names, label = _numbered(labels, len(places))
    found = group_readings(places, label, [name != "" for name in names], part(progress, 0, 0.6))
    own_names = _distinct([names[label[rows[0]]] for rows in found])
    return _measured(places, found, own_names, part(progress, 0.6, 1))


def _numbered(labels: np.ndarray | None, count: int) -> tuple[list[str], np.ndarray]:
    """The names, and the number of each reading's."""
    if labels is None:
        return [""], np.zeros(count, int)
    labels = np.asarray(labels)
    if labels.dtype.kind == "f":
        values, numbers = np.unique(np.nan_to_num(labels, nan=np.inf), return_inverse=True)
        return [f"{value:.15g}" if value < np.inf else "" for value in values], numbers
    known: dict[object, int] = {}
    starts = np.flatnonzero(np.r_[count > 0, labels[1:] != labels[:-1]])  # of each run of one name
    numbers = np.array(
        [known.setdefault(name, len(known)) for name in labels[starts].tolist()], int
    )
    names = ["" if name is None else str(name) for name in known]
    return names, np.repeat(numbers, np.diff(starts, append=count))


def _distinct(names: list[str]) -> list[str]:
    """Lines that share a name are numbered after it, and those without one from 1."""
    total, seen, distinct = Counter(names), Counter[str](), []
    for name in names:
        seen[name] += 1
        if not name:
            distinct.append(f"#{seen[name]}")
        else:
            distinct.append(f"{name} #{seen[name]}" if total[name] > 1 else name)
    return distinct


def _unbroken(distance: np.ndarray) -> np.ndarray:
    """The start and the end of each stretch of a line between its breaks, the longest first."""
    distance = np.sort(distance)
    steps = np.diff(distance)
    breaks = np.flatnonzero(steps > max(_BREAK * np.ptp(distance), 20 * np.median(steps)))
    tips = np.column_stack([distance[np.r_[0, breaks + 1]], distance[np.r_[breaks, -1]]])
    tips = tips[np.argsort(tips[:, 0] - tips[:, 1])]
    return tips[tips[:, 1] > tips[:, 0]] if tips[0, 1] > tips[0, 0] else distance[None, [0, -1]]


def _measured(
    places: np.ndarray, found: list[np.ndarray], names: list[str], progress: Progress
) -> Lines:
    line, along = np.full(len(places), -1), np.full(len(places), np.nan)
    chords = layout.Chords(*np.empty((2, len(found)), complex))
    stretches = []  # another block may fill a break in a line
    for number, rows in enumerate(found):
        centre = places[rows].mean()
        offsets = places[rows] - centre
        course = best_axis(offsets)
        course *= math.copysign(1, ((offsets[-1] - offsets[0]) / course).real)
        distance = (offsets / course).real
        line[rows], along[rows] = number, distance - distance.min()
        chords.start[number] = centre + course * distance.min()
        chords.end[number] = centre + course * distance.max()
        stretches.append(centre + course * _unbroken(distance))
    tips = np.concatenate([np.empty((0, 2), complex), *stretches])
    firsts = np.cumsum([0, *map(len, stretches)])[:-1]
    spacing = layout.spacings(layout.Chords(*tips.T), part(progress, 0, 0.8))[firsts]
    spans = chords.end - chords.start
    return Lines(
        line,
        along,
        np.concatenate([np.empty(0, int), *found]),
        names,
        (90 - np.angle(spans, deg=True)) % 360,
        np.abs(spans),
        spacing,
        layout.ties(chords, spacing, part(progress, 0.8, 1)),
    )
