"""Finds the azimuth and the spacing of flight lines from the stripes that they leave in a grid.

Stripes differ from geology in three ways. They are straight, so that they add up along one azimuth
and not along those a few degrees off, as a geological grain does. They are everywhere, so that
they show in the median across the lines, which a few dykes do not. And they are much of a size,
whereas a swarm of dykes has strong crests with calm ground between.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import Cell, Grid, Progress, part, silent, tr
from ..checks import check_has_data, check_range
from ..numerics.libraries import fft, ndimage
from ..sampling import block_means

_TILE, _LEAST_TILE, _MOST_TILES = 128, 32, 36
_COARSENINGS = 1, 2, 4  # which suit lines up to about 20 cells apart
_STEP = 0.5  # degrees
_FLANK = np.arange(round(6 / _STEP), round(12 / _STEP) + 1)
_FREQUENCIES = np.arange(_TILE + 1) / (2 * _TILE)  # cycles a cell
#: The contrast from which stripes are clear in a large grid. A small one needs more.
_CLEAR, _CHANCE = 2.0, 3.0
#: The least evenness of stripes: about half that of errors with a normal distribution.
_EVEN = 0.125
#: Cycles in a line spacing, at the middle of the stripes' slope spectrum. It is 0.375 for errors
#: that are random from line to line, and 0.5 for those that alternate with the heading.
_MIDDLE = 0.4


class Stripes(NamedTuple):
    """The lines that a grid's stripes follow."""

    #: Metres. Rough, and up to 40 % too wide, which is good enough for `microlevel`.
    spacing: float
    #: Degrees from true north, 0 to 180.
    azimuth: float
    #: The power of the stripes along that azimuth, over that along its neighbours.
    contrast: float
    #: The size of the weaker stripes over that of the stronger.
    evenness: float


def find_stripes(
    grid: Grid, *, azimuth: float | None = None, progress: Progress = silent
) -> Stripes | None:
    """The lines of a corrugated grid, or None if no stripes are clear (along `azimuth`)."""
    check_range(tr("The lines' azimuth"), azimuth or 0, -360, 360)
    check_has_data(grid)
    azimuths = (azimuth or 0) + np.arange(0, 180, _STEP)
    found = []
    for number, size in enumerate(_COARSENINGS):
        step = part(progress, number / len(_COARSENINGS), (number + 1) / len(_COARSENINGS))
        coarse = grid if size == 1 else block_means(grid, size, part(step, 0, 0.2))
        found.append(_clearest(coarse, azimuths, azimuth is None, part(step, 0.2, 1)))
    progress(1.0)
    clear = [lines for lines in found if lines]
    # Coarser cells run a swarm's dykes together, so the finest that show anything are the judge.
    if not clear or clear[0].evenness < _EVEN:
        return None
    return max(clear, key=lambda lines: lines.contrast)


def _clearest(grid: Grid, azimuths: np.ndarray, search: bool, progress: Progress) -> Stripes | None:
    """The lines at the best of `azimuths`, or without `search` at the first."""
    waves, metres = _waves(grid.cell, azimuths)
    power, tiles = np.zeros(waves.shape[1:]), 0.0
    curvatures, strengths = [], []
    for number, tile in enumerate(_tiles(grid)):
        progress(number / _MOST_TILES)
        curvature = _curvature(tile, grid.cell)
        share = np.count_nonzero(np.nan_to_num(curvature)) / _TILE**2
        if share * _TILE**2 < _LEAST_TILE**2:
            continue
        spectra = _profile_spectra(_balanced(curvature), waves)
        curvatures.append(curvature)
        strengths.append(share * _typical_power(spectra))
        power += share * np.abs(spectra) ** 2
        tiles += share
    if not tiles:
        return None
    strength = np.sum(strengths, axis=0)
    contrast = strength / np.maximum(*_flanks(strength))
    best = int(contrast.argmax()) if search else 0
    if contrast[best] < _CLEAR + _CHANCE / math.sqrt(tiles):
        return None
    evenness = [_evenness(curvature, 2 * waves[:, best, -1]) for curvature in curvatures]
    excess = np.maximum(power - np.maximum(*_flanks(power)), 0)[best]
    # From the spectrum of the curvature to that of the slope, short of the longest waves.
    slope = excess / np.maximum(_FREQUENCIES, 0.1) ** 2
    spacing = _MIDDLE * metres[best] / np.average(_FREQUENCIES, weights=slope)
    return Stripes(
        max(float(spacing), float(metres[best])),
        float(azimuths[best] + search * _to_middle(strength, best, contrast[best])) % 180,
        float(contrast[best]),
        float(np.average(evenness, weights=np.array(strengths)[:, best])),
    )


def _to_middle(strength: np.ndarray, best: int, contrast: float) -> float:
    """Degrees from a peak's top, which is ragged, to the middle of its upper half."""
    steps = np.arange(-_FLANK[0], _FLANK[0] + 1)
    above = np.log(strength.take(best + steps, mode="wrap") / strength[best] * math.sqrt(contrast))
    return _STEP * float(np.average(steps, weights=np.maximum(above, 0)))


def _tiles(grid: Grid) -> Iterator[np.ndarray]:
    """Square parts of the grid, spread over all its data."""
    starts = []
    for has_data in (grid.rows_with_data, grid.columns_with_data):
        first, last = np.flatnonzero(has_data)[[0, -1]]
        count = math.ceil((last + 1 - first) / _TILE - 0.25) or 1
        starts.append(np.linspace(first, max(first, last + 1 - _TILE), count).astype(int))
    tiles = [grid.values[a : a + _TILE, b : b + _TILE] for a in starts[0] for b in starts[1]]
    tiles = [tile for tile in tiles if np.isfinite(tile).any()]
    for number in sorted(np.random.default_rng(0).permutation(len(tiles))[:_MOST_TILES]):
        yield tiles[number].astype(float)


def _curvature(tile: np.ndarray, cell: Cell) -> np.ndarray:
    """The Laplacian; NaN beside gaps."""
    down, across = (
        ndimage.correlate1d(tile, [1, -2, 1], axis, mode="constant", cval=np.nan) for axis in (0, 1)
    )
    return down / cell.height**2 + across / cell.width**2


def _evenness(curvature: np.ndarray, across: np.ndarray) -> float:
    """The size of the weaker stripes over that of the stronger. `across` is (rows, columns)."""
    rows, columns = np.nonzero(np.isfinite(curvature))
    line = np.rint(across[0] * rows + across[1] * columns).astype(int)
    line -= line.min()
    lengths = np.bincount(line)
    profile = ndimage.median(
        curvature[rows, columns], line, np.flatnonzero(lengths >= lengths.max() / 4)
    )
    weak, strong = np.quantile(np.abs(np.diff(profile)), (0.3, 0.85))
    return float(weak / (strong + 1e-60))


def _balanced(curvature: np.ndarray) -> np.ndarray:
    """The curvature over its local size, so that quiet ground has its say; zero in gaps."""
    known = np.isfinite(curvature)
    curvature = np.where(known, curvature, 0)
    squared, share = (ndimage.gaussian_filter(a, 3) for a in (curvature**2, known.astype(float)))
    return curvature * np.sqrt(share / (squared + 1e-6 * squared.mean()))


def _waves(cell: Cell, azimuths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Cycles a row and a column of the waves across each azimuth, and metres in their cell."""
    angle = np.radians(azimuths + 90)
    steps = np.array(
        [
            east * np.sin(angle) + north * np.cos(angle)
            for east, north in (cell.row_step, cell.column_step)
        ]
    )
    metres = np.hypot(*steps)
    return (steps / metres)[:, :, None] * _FREQUENCIES, metres


def _profile_spectra(tile: np.ndarray, waves: np.ndarray) -> np.ndarray:
    """The spectrum of a tile's sums along each azimuth: a slice through its own spectrum."""
    size = 4 * _TILE  # padded, so that the slices can be interpolated
    padded = np.zeros((size, size))
    rows, columns = (np.arange(n) - n // 2 for n in tile.shape)
    padded[np.ix_(rows, columns)] = tile / np.sqrt(np.sum(tile**2))
    spectrum = np.pad(fft.fft2(padded), (0, 1), "wrap")
    real, imaginary = (
        ndimage.map_coordinates(a, waves * size % size, order=1)
        for a in (spectrum.real, spectrum.imag)
    )
    return real + 1j * imaginary


def _typical_power(spectra: np.ndarray) -> np.ndarray:
    """The median square of each profile's short waves; about one for white noise."""
    profiles = fft.irfft(spectra * np.minimum(_FREQUENCIES / 0.15, 1) ** 2)
    middle = np.roll(profiles, _TILE // 2, axis=1)[:, :_TILE]
    return 0.05 + 3 * _TILE * np.median(middle**2, axis=1)


def _flanks(values: np.ndarray) -> list[np.ndarray]:
    """The mean over the azimuths a few degrees to one side, and to the other."""
    return [np.mean([np.roll(values, side * n, 0) for n in _FLANK], axis=0) for side in (-1, 1)]
