"""The error that comes of the rocks beyond a survey's border, which is mostly a false slope.

The survey's own spectrum says little of them. They are taken as a fractal field, as strong as the
outline and the slope show, and kriging on a few blocks gives what the data leave unknown of it.
"""

from __future__ import annotations

import math

import numpy as np

from ... import Cell
from ...fourier.wavenumbers import Wavenumbers
from ...numerics.libraries import fft, ndimage
from ..direction import Direction
from ..operators import from_pole, power
from ..targets import Target

_BLOCKS, _MARGIN = 220, 240  # these trade time for a sharper map, and for longer waves
# The crust's power falls about as the cube of the wavenumber, from waves of so many survey sides.
_EXPONENT, _LONGEST = 3, 10
_ERRORS = 2e-3  # of gridding and remanence, as a share of the rocks' power
# The weights of the two signs of strong rocks outside, which overlap; and the slope's at a shallow
# field, which hides one across the declination. Chosen on the surveys of the validation.
_OF_EACH, _HIDDEN_SLOPE = 0.6, 4
_BESIDE_BODIES = 0.25  # the outline's weight round compact bodies, which make most of its field


def border_variance(
    measured: np.ndarray,
    pole: np.ndarray,
    cell: Cell,
    directions: tuple[Direction, Direction],
    target: Target,
    compactness: float,
    shallowness: float,
) -> np.ndarray:
    """About the mean, from the rocks' anomaly as measured and at the pole. Gaps are NaN."""
    known = np.isfinite(measured)
    side, (rows, columns), block_of = _blocks(known)
    has_data = np.zeros((rows.max() + 1, columns.max() + 1), bool)
    has_data[rows, columns] = True
    outline = ~ndimage.binary_erosion(ndimage.binary_fill_holes(has_data))[rows, columns]

    shape = tuple(fft.next_fast_len(length + _MARGIN, True) for length in has_data.shape)
    block = Cell(
        *((side * east, side * north) for east, north in (cell.column_step, cell.row_step))
    )
    k = Wavenumbers.of(shape, block)
    turns = k.radial.astype(float) * (math.sqrt(len(rows) * block.area) / (2 * math.pi))
    rocks = np.hypot(turns, 1 / _LONGEST) ** -_EXPONENT * (turns > 0)
    forward, onward = from_pole(*directions)(k), target.onward(directions[0], k)

    def covariance(gain: np.ndarray | float) -> np.ndarray:
        return fft.irfft2(rocks * gain, shape)[rows[:, None] - rows, columns[:, None] - columns]

    of_data = covariance(power(forward) + _ERRORS)
    across = covariance(onward * forward.conj())
    level = 100 * of_data[0, 0]  # which is free
    unknown = covariance(np.abs(onward) ** 2) - across @ np.linalg.solve(of_data + level, across.T)
    usual = _about_the_mean(of_data[outline][:, outline]).mean()

    data, reduced = (
        np.bincount(block_of, own[known]) / np.bincount(block_of) for own in (measured, pole)
    )
    of_outline = data[outline].var() * (1 - (1 - _BESIDE_BODIES) * compactness)
    slope = _along_declination(reduced, block.to_ground(columns, rows), directions)
    strength = _OF_EACH * (of_outline + slope[outline].var() * _HIDDEN_SLOPE**shallowness) / usual

    variance = np.full(known.shape, np.nan)
    variance[known] = strength * _about_the_mean(unknown)[block_of]
    return smoothed(variance, side / 2)


def smoothed(values: np.ndarray, cells: float) -> np.ndarray:
    """A Gaussian mean, with each gap taken from the nearest cell."""
    nearest = ndimage.distance_transform_edt(np.isnan(values), return_indices=True)[1]
    return ndimage.gaussian_filter(values[tuple(nearest)], cells)


def _blocks(known: np.ndarray) -> tuple[int, tuple[np.ndarray, np.ndarray], np.ndarray]:
    """The side of square blocks, the places of those with data, and each known cell's block."""
    (rows, columns), width = np.nonzero(known), known.shape[1]
    side = math.isqrt(len(rows) // _BLOCKS)
    while True:
        side += 1
        blocks, block_of = np.unique(rows // side * width + columns // side, return_inverse=True)
        if len(blocks) <= _BLOCKS:
            return side, np.divmod(blocks, width), block_of


def _along_declination(
    values: np.ndarray,
    places: tuple[np.ndarray, np.ndarray],
    directions: tuple[Direction, Direction],
) -> np.ndarray:
    """The part of their plane that any field shows. The rest is mostly the fit's guess."""
    azimuth = math.radians(min(directions, key=lambda own: abs(own.inclination)).declination)
    heading = np.array([math.sin(azimuth), math.cos(azimuth)])
    offsets = np.column_stack([own - own.mean() for own in places])
    gradient = np.linalg.lstsq(offsets, values, rcond=None)[0]
    return offsets @ heading * (gradient @ heading)


def _about_the_mean(covariance: np.ndarray) -> np.ndarray:
    """The variance at each place, once the mean of all is taken away."""
    return np.maximum(np.diag(covariance) - 2 * covariance.mean(axis=1) + covariance.mean(), 0)
