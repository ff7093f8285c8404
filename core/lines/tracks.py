"""Cuts the track of a sensor into straight runs, and leaves out its turns.

A place is a complex number, x + iy in metres, so that an angle is the phase of a ratio.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.libraries import ndimage
from .layout import Chords

_MOST_SENSORS = 16
_SAMPLE = 50_000
# The track is thinned until it turns by less than this at half of its vertices, which takes out
# the scatter of the positions. One that never comes under the second is no survey of lines.
_STRAIGHT, _CROOKED = np.radians(8), np.radians(20)
_OFF_COURSE = np.radians(30)
_JUMP = 5  # times the steps around it
_LEAST_SEGMENTS = 3
_NEARBY_RUNS = 4


class _Run(NamedTuple):
    """Vertices that follow one course."""

    first: int
    last: int
    course: int


def sensor_count(places: np.ndarray) -> int:
    """How many sensors of a bar take turns in the rows.

    Their steps go along the bar and back, in a pattern that repeats with each set of readings.
    """
    middle = places[max(0, (len(places) - _SAMPLE) // 2) :][:_SAMPLE]
    steps = np.diff(middle)
    steps = steps[steps != 0]
    if len(steps) < 10 * _MOST_SENSORS:
        return 1

    def change(rows: int) -> float:
        return float(np.quantile(np.abs(steps[rows:] - steps[:-rows]), 0.9))

    swing = change(1)
    # A bar is short beside its track; rows that were sorted by place leap much farther.
    if not np.median(np.abs(steps)) < swing < np.abs(middle - middle[0]).max() / 4:
        return 1
    return next((count for count in range(2, _MOST_SENSORS + 1) if change(count) < swing / 4), 1)


def straight_runs(places: np.ndarray, track: np.ndarray) -> list[slice]:
    """The stretches of `places` that are lines. None spans two values of `track`."""
    is_new = np.r_[True, (np.diff(places) != 0) | (np.diff(track) != 0)]
    moved = np.flatnonzero(is_new)  # a magnetometer reads faster than its GPS
    stride = _stride(places[moved])
    if stride is None:
        return []
    kept, piece = _vertices(places[moved], track[moved], stride)
    vertices, tracks = places[moved[kept]], track[moved[kept]]
    runs = _joined(_runs(_courses(vertices, piece)), vertices, tracks)
    runs = _joined(_without_turns(runs, vertices, piece, tracks), vertices, tracks)
    starts, stops = moved[kept], np.r_[moved[1:], len(places)][kept]
    trimmed = (_trimmed(run, vertices) for run in runs)
    return [slice(starts[run.first], stops[run.last]) for run in trimmed]


def _stride(places: np.ndarray) -> int | None:
    """How many readings make a segment that shows the course."""
    tried, stride = [], 1
    while len(places) > _LEAST_SEGMENTS * stride:
        segments = np.diff(places[::stride])
        turn = float(np.median(np.abs(np.angle(segments[1:] * segments[:-1].conj()))))
        if turn < _STRAIGHT:
            return stride
        tried.append((turn, stride))
        stride *= 2
    turn, stride = min(tried[:-3], default=(np.pi, 0))  # the last have too few segments to tell
    return stride if turn < _CROOKED else None


def _vertices(places: np.ndarray, track: np.ndarray, stride: int) -> tuple[np.ndarray, np.ndarray]:
    """Every `stride`-th reading and the ends of each unbroken piece, and the piece of each."""
    steps = np.abs(np.diff(places))
    usual = ndimage.median_filter(steps, 9, mode="mirror")
    segment = np.median(np.abs(np.diff(places[::stride])))
    breaks = (steps > np.maximum(_JUMP * usual, segment)) | (np.diff(track) != 0)
    piece = np.r_[0, np.cumsum(breaks)]
    starts = np.flatnonzero(np.r_[True, breaks])
    is_kept = (np.arange(len(places)) - starts[piece]) % stride == 0
    is_last = np.r_[breaks, True]
    for back in range(1, (stride + 1) // 2):  # a stub of a segment would show no course
        is_kept[:-back] &= ~is_last[back:]
    is_kept[starts] = True
    kept = np.flatnonzero(is_kept | is_last)
    return kept, piece[kept]


def _courses(vertices: np.ndarray, piece: np.ndarray) -> np.ndarray:
    """Which of the survey's usual courses each segment follows, in degrees; -1 for none."""
    segments, is_flown = np.diff(vertices), np.diff(piece) == 0
    heading = np.rint(np.angle(segments, deg=True)).astype(int) % 360
    lengths = np.bincount(heading % 180, np.abs(segments) * is_flown, 180)
    lengths = ndimage.gaussian_filter1d(lengths, 5, mode="wrap")
    is_peak = (lengths == ndimage.maximum_filter1d(lengths, 41, mode="wrap")) & (lengths > 0)
    courses = np.flatnonzero(np.tile(is_peak, 2))
    if not len(courses):
        return np.full(len(segments), -1)
    off = np.abs((np.arange(360)[:, None] - courses + 180) % 360 - 180)
    nearest = np.where(off.min(axis=1) <= np.degrees(_OFF_COURSE), courses[off.argmin(axis=1)], -1)
    return np.where(is_flown, nearest[heading], -1)


def _runs(courses: np.ndarray) -> list[_Run]:
    limits = np.flatnonzero(np.r_[True, np.diff(courses) != 0, True])
    first, last = limits[:-1], limits[1:]
    is_run = (last - first >= _LEAST_SEGMENTS) & (courses[first] >= 0)
    return list(map(_Run, *(column[is_run].tolist() for column in (first, last, courses[first]))))


def _joined(runs: list[_Run], vertices: np.ndarray, track: np.ndarray) -> list[_Run]:
    """Makes one of the runs on either side of a dropout, or of a detour round a tree."""
    joined = runs[:1]
    for run in runs[1:]:
        before = joined[-1]
        if run.course == before.course and track[run.first] == track[before.last]:
            segment = abs(vertices[run.last] - vertices[run.first]) / (run.last - run.first)
            gap = (vertices[run.first] - vertices[before.last]) / np.exp(
                1j * np.radians(run.course)
            )
            if gap.real > -segment and abs(gap.imag) < 2 * segment + gap.real / 20:
                joined[-1] = before._replace(last=run.last)
                continue
        joined.append(run)
    return joined


def _without_turns(
    runs: list[_Run], vertices: np.ndarray, piece: np.ndarray, track: np.ndarray
) -> list[_Run]:
    """A run is part of a turn if it ends within half of another's length from that one's end.

    The ties of a narrow block are as short, but cross its lines.
    """
    if not runs:
        return runs
    first, last, course = np.array(runs).T
    flown = np.r_[0, np.cumsum(np.abs(np.diff(vertices)))]
    lengths, is_turn = np.abs(vertices[last] - vertices[first]), np.zeros(len(runs), bool)
    for apart in range(1, _NEARBY_RUNS + 1):
        early, late = slice(None, -apart), slice(apart, None)
        # A short run that is parallel, and was recorded by itself, is a reflown stretch.
        is_near = np.where(
            (course[early] - course[late]) % 180 == 0,
            piece[last[early]] == piece[first[late]],
            track[last[early]] == track[first[late]],
        )
        is_turn[late] |= is_near & (flown[last[late]] - flown[last[early]] < lengths[early] / 2)
        is_turn[early] |= is_near & (flown[first[late]] - flown[first[early]] < lengths[late] / 2)
    lines = Chords(vertices[first[~is_turn]], vertices[last[~is_turn]])
    for number in np.flatnonzero(is_turn):
        cuts = lines.cuts(vertices[first[number]], vertices[last[number]])
        # A turn may cut the two lines that it joins, and none between them.
        is_turn[number] = not np.histogram(cuts[np.isfinite(cuts)], 3, (0, 1))[0].all()
    return [run for run, is_left_out in zip(runs, is_turn) if not is_left_out]


def _trimmed(run: _Run, vertices: np.ndarray) -> _Run:
    """The run without the start of a turn at either end."""
    own = vertices[run.first : run.last + 1]
    off = np.abs(np.angle(np.diff(own) * np.conj(own[-1] - own[0])))
    on_course = np.flatnonzero(off <= max(_OFF_COURSE / 2, 4 * np.median(off)))
    return run._replace(first=run.first + on_course[0], last=run.first + on_course[-1] + 1)
