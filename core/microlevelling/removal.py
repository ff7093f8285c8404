"""Microlevelling: takes out the stripes that level errors draw along flight lines.

The grid is sheared so that the lines run along its rows, and split into octaves of wavelength
across them. In each, a row is a slowly changing error plus geology, whose strength is measured from
place to place by how fast the row changes. The error's Wiener estimate then follows the data in
quiet ground, bridges intense anomalies and gaps, and is nil where the grid has no stripes.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import Grid, PotfieldError, Progress, part, silent, tr
from ..checks import check_filterable, check_range
from ..fourier.extension import extend, extended_shape
from ..numerics.libraries import fft, ndimage
from ..numerics.strips import cellwise
from .octave import OUTLYING, Octave
from .shear import Shear

#: Line spacings over which a line's error stays alike, unless the caller says otherwise.
STRIPE_LENGTH = 15
#: The longest wavelength of each octave, in line spacings. Longer ones do not look like stripes.
_OCTAVES = 4, 8


class Microlevelled(NamedTuple):
    """The two parts of a grid, in its own unit. They add up to it."""

    levelled: Grid
    corrugation: Grid


def microlevel(
    grid: Grid,
    spacing: float,
    azimuth: float,
    *,
    length: float | None = None,
    limit: float | None = None,
    progress: Progress = silent,
) -> Microlevelled:
    """Part a grid from the corrugation along lines `spacing` metres apart.

    `azimuth` is in degrees from true north; `find_stripes` estimates both. A line's error
    is taken to stay alike over `length` metres. The size of the stripes is measured from place to
    place, and whatever is much larger, as a dyke along the lines is, stays in the grid. With a
    `limit`, in the grid's unit, lone stripes up to that size go too, and no more is ever removed.
    """
    check_filterable(grid)
    check_range(tr("The lines' azimuth"), azimuth, -360, 360)
    shear = Shear.of(grid.cell, azimuth)
    _check_spacing(grid, azimuth, spacing)
    length = STRIPE_LENGTH * spacing if length is None else length
    check_range(tr("The stripes' length"), length, spacing)
    check_range(tr("The largest stripe"), limit or 0, 0)

    extension = extend(grid, part(progress, 0, 0.5))
    rows, columns = extension.inner[::-1] if shear.turned else extension.inner
    values = shear.turn(extension.values)[:, columns]
    known = np.zeros(values.shape, bool)
    known[rows] = shear.turn(~grid.gaps)
    shear.slide(values, part(progress, 0.5, 0.6))
    shear.slide_whole_cells(known)

    block = _block(shear, spacing)
    stripes = _stripes(
        _block_means(values, block),
        _block_means(known, block),
        (spacing / shear.across, spacing / (block * shear.along)),
        length / spacing,
        limit,
        part(progress, 0.6, 0.85),
    )
    values[:] = np.repeat(stripes.astype(np.float32), block, axis=1)[:, : values.shape[1]]
    ndimage.gaussian_filter1d(values, 0.7 * block, axis=1, output=values)
    shear.slide(values, part(progress, 0.85, 0.95), back=True)

    removed = cellwise(
        lambda own, found: np.where(np.isfinite(own), _capped(found, limit), np.nan),
        grid.values,
        shear.turn(values[rows]),
    )
    progress(1.0)
    return Microlevelled(grid.with_result(grid.values - removed), grid.with_result(removed))


def bytes_needed(grid: Grid, spacing: float, azimuth: float) -> float:
    """About the peak of memory in `microlevel`, with the grid."""
    arrays = 5 + 24 / _block(Shear.of(grid.cell, azimuth), spacing)
    return grid.values.nbytes + 4 * arrays * math.prod(extended_shape(grid.shape))


def _block(shear: Shear, spacing: float) -> int:
    """The columns in a line spacing. Along the lines, one mean of so many is enough."""
    return max(1, round(spacing / shear.along))


def spacings_shown(grid: Grid, azimuth: float) -> tuple[float, float]:
    """Metres between the closest lines whose stripes the grid can show, and between the widest."""
    shear = Shear.of(grid.cell, azimuth)
    rows, columns = shear.turn(grid.values).shape
    return 0.5 * shear.across, shear.across * (rows + abs(shear.slope) * columns) / _OCTAVES[0]


def _check_spacing(grid: Grid, azimuth: float, spacing: float) -> None:
    closest, widest = spacings_shown(grid, azimuth)
    if not closest <= spacing <= widest:
        raise PotfieldError(
            "The grid cannot show lines that are {spacing:g} m apart; give a spacing in metres, "
            "from {least:.4g} (half a cell) to {most:.4g} (a quarter of the grid).",
            spacing=spacing,
            least=closest,
            most=widest,
        )


def _block_means(values: np.ndarray, block: int) -> np.ndarray:
    starts = np.arange(0, values.shape[1], block)
    sums = np.add.reduceat(values, starts, axis=1, dtype=np.float32)
    return sums / np.diff(starts, append=values.shape[1])


def _stripes(
    values: np.ndarray,
    known: np.ndarray,
    spacing: tuple[float, float],
    length: float,
    limit: float | None,
    progress: Progress,
) -> np.ndarray:
    """The stripes along the rows. `spacing` is in rows and in columns, and `length` in spacings."""
    spectrum = fft.rfft(values, axis=0)
    cycles = fft.rfftfreq(len(values))[:, None] * spacing[0]
    total, passed = np.zeros(values.shape), np.ones(cycles.shape)
    # The variance of the lines' own errors, of which each octave holds a share.
    errors = np.array(math.inf)
    for number, wavelength in enumerate(_OCTAVES):
        step = part(progress, number / len(_OCTAVES), (number + 1) / len(_OCTAVES))
        low_pass = 0.5 ** ((cycles * wavelength) ** 4)
        gain, passed = passed - low_pass, low_pass
        share = np.mean(gain[cycles <= 0.5] ** 2)
        octave = Octave(fft.irfft(spectrum * gain, len(values), axis=0), known, spacing, wavelength)
        # Errors that are unrelated from line to line are no stronger at longer wavelengths.
        errors = np.minimum(errors, octave.stripe_variance(part(step, 0, 0.7)) / share)
        variance = errors * share
        if limit is not None:  # up to it, a line may be much worse than its neighbours
            variance = np.maximum(variance, octave.own_variance(length))
            variance = np.minimum(variance, share * (limit / OUTLYING) ** 2)
        total += octave.stripes(variance, length, part(step, 0.7, 1))
    return total


def _capped(values: np.ndarray, limit: float | None) -> np.ndarray:
    """Rounded off below the limit, since a corner would show in the derivatives."""
    if not limit:
        return values
    return values / (1 + (values.astype(float) / limit) ** 8) ** (1 / 8)
