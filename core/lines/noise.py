"""The noise in a survey's profiles, and the profiles without it."""

from __future__ import annotations

import math

import numpy as np

from .. import Progress, silent
from ..noise.robust import MEDIAN_SIZE
from ..numerics.libraries import ndimage
from .finding import Lines

#: Of white noise with a standard deviation of one.
MEDIAN_FOURTH_DIFFERENCE = MEDIAN_SIZE * math.sqrt(70)
# Deviations of Gaussians, in line spacings: a cell's mean, the smoothing, and the window of power.
_CELL, _SMOOTH, _WINDOW = 0.07, 0.3, 0.8
_SIGNAL = 2.0  # detail counts once its power is this many times the noise's
_LEAST_READINGS = 8  # in a line spacing: with fewer, a narrow anomaly looks like noise


def smoothed(profile: np.ndarray, deviation: float) -> np.ndarray:
    """A Gaussian mean, with its deviation in samples, that keeps a slope up to both ends."""
    margin = min(len(profile) - 1, math.ceil(4 * deviation))
    padded = np.pad(profile, margin, "reflect", reflect_type="odd")
    return ndimage.gaussian_filter1d(padded, deviation)[margin : margin + len(profile)]


def white_noise(profile: np.ndarray) -> float:
    """The standard deviation of noise that is new at each reading, from fourth differences."""
    differences = np.abs(np.diff(profile[np.isfinite(profile)], 4))
    return float(np.median(differences)) / MEDIAN_FOURTH_DIFFERENCE if len(differences) else 0.0


def rounding_unit(values: np.ndarray) -> float:
    """What the values were rounded to, such as whole nT; zero if that is under a thousandth.

    It is read from the steps between readings, which stay whole when a slow drift is added.
    """
    steps = np.abs(np.diff(values))
    steps = steps[np.isfinite(steps)][:: 1 + len(values) // 100_000]
    for unit in (1.0, 0.1, 0.01, 0.001):
        is_whole = np.abs(steps / unit - np.rint(steps / unit)) < 0.05
        is_moved = steps > unit / 2
        if is_moved.any() and is_whole.mean() > 0.95 and is_whole[is_moved].mean() > 0.9:
            return unit
    return 0.0


def without_noise(values: np.ndarray, lines: Lines, progress: Progress = silent) -> np.ndarray:
    """The values, smoothed along each line only where their detail is no stronger than the noise.

    Gridded as they are, noise and rounding show as dots along the lines, or as fine lineaments.
    """
    values = np.asarray(values, float)
    quiet, rounding = values.copy(), rounding_unit(values[lines.order])
    usual = lines.usual_spacing()
    for number in np.flatnonzero(np.isfinite(lines.spacing) | lines.is_tie):
        progress(number / len(lines))
        rows, spacing = lines.rows(number), usual if lines.is_tie[number] else lines.spacing[number]
        readings = spacing * len(rows) / lines.length[number]
        if not readings >= _LEAST_READINGS:
            continue
        rows = rows[np.isfinite(values[rows])]
        in_a_cell = 2 * math.sqrt(math.pi) * _CELL * readings
        noise = max(white_noise(values[rows]) ** 2 / in_a_cell, rounding**2 / 12)
        # Smoothing across a dropout would bend both its sides.
        dropouts = np.flatnonzero(np.abs(np.diff(lines.along[rows])) > spacing / 2)
        for run in np.split(rows, dropouts + 1):
            if noise and len(run) > readings:
                quiet[run] -= _noise_in(values[run], readings, noise)
    return quiet


def _noise_in(profile: np.ndarray, readings: float, noise: float) -> np.ndarray:
    """`readings` is their number in a line spacing, and `noise` its variance in a cell's mean."""
    detail = profile - smoothed(profile, _SMOOTH * readings)
    detail -= smoothed(detail, _SMOOTH * readings)  # or the bend of a broad anomaly would count
    power = ndimage.gaussian_filter1d(smoothed(detail, _CELL * readings) ** 2, _WINDOW * readings)
    return detail * _SIGNAL * noise / np.maximum(power, _SIGNAL * noise)
