"""How far apart a survey's points lie, be they lines or stations."""

from __future__ import annotations

import math

import numpy as np

from .. import PotfieldError, Progress, silent
from ..lines.finding import Lines
from ..numerics.libraries import spatial

_PROBES = 2000
_SPREAD_POINTS = 100_000
_THINNEST = 300  # length over width
_ALL_BUT_STRAYS = 0.95  # of the length of the lines
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
_ROUND_SIZES = np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10])


def check_spread(x: np.ndarray, y: np.ndarray, least_width: float = 0.0) -> None:
    """Refuse a profile: its wander would set the slope across it, and the map would look real."""
    if len(x) >= 3:
        points = np.array([x, y])[:, :: 1 + len(x) // _SPREAD_POINTS]
        along_axes = np.linalg.eigh(np.cov(points))[1].T @ points
        # The outermost are left out, so that one stray point does not make a survey look thin.
        width, length = np.sort(np.ptp(np.quantile(along_axes, (0.01, 0.99), axis=1), axis=0))
        if width > max(length / _THINNEST, least_width):
            return
    raise PotfieldError(
        "The points with a value ({count}) are too few or lie along one straight line; gridding "
        "needs points that cover an area wider than a cell.",
        count=len(x),
    )


def typical_gap(x: np.ndarray, y: np.ndarray, progress: Progress = silent) -> float:
    """The median distance from a place inside the survey to the nearest point.

    That is a quarter of the spacing of lines, and about 0.4 of the spacing of stations.
    Places are tried ever farther from the points, until going farther opens no wider gaps.
    """
    check_spread(x, y)
    points = np.column_stack([x - x.min(), y - y.min()])
    tree = spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
    starts = points[np.random.default_rng(0).integers(len(points), size=_PROBES)]
    turns = _GOLDEN_ANGLE * np.arange(_PROBES)
    disc = np.sqrt(np.linspace(0, 1, _PROBES)) * np.array([np.cos(turns), np.sin(turns)])
    tried = []
    for radius in points.max() * 2.0 ** np.arange(-20, 0):
        progress(0)
        gap = float(np.median(tree.query(starts + radius * disc.T)[0]))
        tried.append((gap / radius, gap))
        if gap < radius / 6:
            return gap
    # The survey is only a few lines or stations wide.
    share, narrowest = min(tried[-6:])
    return narrowest if share < 0.5 else gap


def suggest_cell_size(gap: float, lines: Lines | None = None) -> float:
    """The round number nearest to a `typical_gap`, or to an eighth of the spacing of the `lines`.

    The larger counts. Under a bar of sensors, the typical gap is that between the sensors.

    >>> suggest_cell_size(48.7), suggest_cell_size(0.26)
    (50.0, 0.25)
    """
    if lines is not None and lines.is_line_survey:
        gap = max(gap, lines.usual_spacing() / 8)
    sizes = _ROUND_SIZES * 10.0 ** math.floor(math.log10(gap))
    return float(f"{sizes[np.abs(np.log(sizes / gap)).argmin()]:.3g}")


def suggest_max_distance(gap: float, cell_size: float, lines: Lines | None = None) -> float:
    """How far from data a surface is worth showing: enough to bridge one missing line.

    If that would leave holes between the `lines` of the widest block, their spacing counts.
    """
    distance = max(5 * suggest_cell_size(gap), 2 * cell_size)
    if lines is not None and lines.is_line_survey:
        widest = lines.usual_spacing(_ALL_BUT_STRAYS)
        if distance < widest / 2 + cell_size:
            return max(5 * suggest_cell_size(widest / 4), distance)
    return distance
