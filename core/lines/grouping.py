"""Groups readings into lines: by name, by sensor, and by the runs of each sensor's track.

A place is a complex number, x + iy in metres.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from .. import Progress
from .tracks import sensor_count, straight_runs

# A named track is one line if it never turns back, and its path is at most this much longer than
# the way from end to end.
_WINDING = 2.0
_THIN = 0.1  # width over length
_LEAP, _STRAY_FIXES = 0.05, 0.01  # of a line's length, and of its readings
_LEAST_SHARE = 0.5  # of the readings, that lie on lines in any survey of lines
_LEAST_FLIGHT = 20  # readings


def group_readings(
    places: np.ndarray, label: np.ndarray, is_named: list[bool], progress: Progress
) -> list[np.ndarray]:
    """The readings of each line in the order of travel; no lines if most are on none."""
    placed = np.flatnonzero(np.isfinite(places))
    if not len(placed) or len(is_named) > len(placed) / 2:  # the names are those of stations
        return []
    placed = placed[np.argsort(label[placed], kind="stable")]
    tracks: list[np.ndarray] = []
    for rows in np.split(placed, np.flatnonzero(np.diff(label[placed])) + 1):
        progress(0)
        sensors = sensor_count(places[rows])
        for sensor in range(sensors):
            own = rows[sensor::sensors]
            tracks += _flights(places, own) if is_named[label[own[0]]] else [own]
    order = np.concatenate(tracks)
    track, runs = np.repeat(np.arange(len(tracks)), list(map(len, tracks))), defaultdict(list)
    for run in straight_runs(places[order], track):
        if not _leaps_back(places[order[run]]):
            runs[track[run.start]].append(order[run])
    found: list[np.ndarray] = []
    for number, rows in enumerate(tracks):
        progress(number / len(tracks))
        is_own_name = is_named[label[rows[0]]]
        found += _named_lines(places, rows, runs[number]) if is_own_name else runs[number]
    return sorted(found, key=np.min) if sum(map(len, found)) >= _LEAST_SHARE * len(order) else []


def _flights(places: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    """The readings of one name, apart where other lines were flown between them."""
    parts = np.split(rows, np.flatnonzero(np.diff(rows) > _LEAST_FLIGHT) + 1)
    is_flown = all(len(own) >= _LEAST_FLIGHT and _goes_one_way(places[own]) for own in parts)
    return parts if is_flown else [rows]


def _named_lines(
    places: np.ndarray, rows: np.ndarray, runs: list[np.ndarray]
) -> Iterator[np.ndarray]:
    if _goes_one_way(places[rows]):
        yield rows
    elif sum(map(len, runs)) >= _LEAST_SHARE * len(rows):
        yield from runs
    else:  # the rows have been sorted by something else
        offsets = places[rows] - places[rows].mean()
        offsets /= best_axis(offsets)
        if offsets.imag.std() < _THIN * offsets.real.std():
            yield rows[np.argsort(offsets.real)]


def best_axis(offsets: np.ndarray) -> complex:
    """The direction of the straight line that best fits some offsets from their mean."""
    return complex(np.exp(0.5j * np.angle(np.sum(offsets**2))))


def _leaps_back(places: np.ndarray) -> bool:
    """Whether rows only seem to follow a course, as they may when sorted by something else."""
    span = places[-1] - places[0]
    return not span or bool(np.mean((np.diff(places) / span).real < -_LEAP) > _STRAY_FIXES)


def _goes_one_way(places: np.ndarray) -> bool:
    if _leaps_back(places):
        return False
    # Thinned, to lose the scatter of the positions; unevenly, so as not to fall in step with lines.
    picks = (np.linspace(0, 1, 40) ** 1.2 * (len(places) - 1)).round().astype(int)
    steps = np.diff(places[picks]) / (places[-1] - places[0])
    return bool(np.abs(steps.real).sum() < 1.1 and np.abs(steps).sum() < _WINDING)
