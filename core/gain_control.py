"""Automatic gain control: anomalies divided by their own RMS in a moving window."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from . import Grid, PotfieldError, Progress, part, rounded, silent, tr
from .checks import check_range
from .fourier.spectrum import Spectrum, transformed
from .fourier.wavenumbers import Wavenumbers
from .noise.level import estimate_noise
from .numerics.libraries import ndimage
from .numerics.scratch import empty_like
from .numerics.strips import for_strips
from .sampling import block_sums

LEAST_GAIN, GREATEST_GAIN = 0.1, 1000
_USUAL_GAIN = 20  # what gridding and levelling leave in a survey is not white, and shows beyond it
_NOISE_SHARE = 0.2  # of a full anomaly's RMS: a tint that no one takes for a trend
_USUAL_CELLS, _LEAST_CELLS = 20, 4
# The window is a Gaussian with a box's spread, since a box would draw squares round strong peaks.
_SPREAD = 1 / math.sqrt(12)
_BLOCKS_IN_SPREAD, _SPREADS_IN_REACH = 4, 4


class GainControlled(NamedTuple):
    """The map, in multiples of the local RMS, and how it was made."""

    grid: Grid
    #: Metres.
    window: float
    #: Relative to that of ground with the survey's own RMS.
    max_gain: float
    #: In the field's unit. Ground with a lower RMS stays weak.
    least_rms: float


def gain_control(
    source: Grid | Spectrum,
    window: float | None = None,
    *,
    max_gain: float | None = None,
    progress: Progress = silent,
) -> GainControlled:
    """Bring weak and strong anomalies to an RMS of one (Rajagopalan and Milligan, 1994).

    An anomaly is the field less its mean over `window` metres, or else over 20 cells. No ground is
    raised more than `max_gain` times against the survey's RMS; if that is None, the noise sets it.
    """
    window = _checked_window(source.grid if isinstance(source, Spectrum) else source, window)
    if max_gain is not None:
        check_range(tr("The largest gain"), max_gain, LEAST_GAIN, GREATEST_GAIN)
    spread = _SPREAD * window

    def without_mean(k: Wavenumbers) -> np.ndarray:
        return -np.expm1(-0.5 * (spread * k.radial) ** 2)

    spectrum, progress = transformed(source, progress)
    noise = estimate_noise(spectrum, part(progress, 0, 0.3)).after(without_mean, spectrum.grid.cell)
    anomalies = spectrum.apply(without_mean, None, part(progress, 0.3, 0.5), release=True)
    power = _LocalPower(anomalies, spread, part(progress, 0.5, 0.6))
    if max_gain is None:
        max_gain = min(max(_NOISE_SHARE * power.rms / noise, LEAST_GAIN), _USUAL_GAIN)
    least_rms = power.rms / max_gain
    result = empty_like(anomalies.values, anomalies.shape)

    def divide(rows: slice) -> None:
        result[rows] = anomalies.values[rows] / np.maximum(power.local_rms(rows), least_rms)

    for_strips(divide, result.shape, part(progress, 0.6, 1))
    return GainControlled(anomalies.with_result(result), window, max_gain, least_rms)


def _checked_window(grid: Grid, window: float | None) -> float:
    side = max(grid.cell.width, grid.cell.height)
    if window is None:
        return float(f"{_USUAL_CELLS * side:.2g}")
    least = _LEAST_CELLS * side
    most = side * max(2 * _USUAL_CELLS, *grid.shape)
    if not 0.99 * least <= window <= 1.01 * most:
        raise PotfieldError(
            "A window of {window:g} m does not suit this grid; give one in metres, from {least} "
            "to {most}.",
            window=window,
            least=rounded(least),
            most=rounded(most),
        )
    return window


class _LocalPower:
    """Squares averaged over the measured cells alone, so that gaps do not count as quiet ground.

    They are summed in blocks first, which keeps the work and the memory free of the window's size.
    """

    def __init__(self, grid: Grid, spread: float, progress: Progress) -> None:
        cells = np.array([spread / grid.cell.height, spread / grid.cell.width])
        self._block = height, width = np.maximum(1, cells // _BLOCKS_IN_SPREAD).astype(int).tolist()
        self._spread, self._columns = cells / self._block, grid.shape[1]
        shape = -(-grid.shape[0] // height), -(-grid.shape[1] // width)
        self._squares, self._counts = (empty_like(grid.values, shape) for _ in range(2))

        def add_up(blocks: slice) -> float:
            values = grid.values[blocks.start * height : blocks.stop * height]
            starts = np.arange(0, len(values), height), np.arange(0, self._columns, width)
            squares = block_sums(np.nan_to_num(values).astype(float) ** 2, *starts)
            self._squares[blocks] = squares
            self._counts[blocks] = block_sums(np.isfinite(values), *starts)
            return float(squares.sum())

        total = sum(for_strips(add_up, (shape[0], height * self._columns), progress))
        #: That of the whole grid.
        self.rms = math.sqrt(total / (grid.values.size - grid.gap_count))

    def local_rms(self, rows: slice) -> np.ndarray:
        """The RMS in the window round each cell of some rows."""
        (height, width), reach = self._block, math.ceil(_SPREADS_IN_REACH * self._spread[0]) + 2
        near = slice(max(0, rows.start // height - reach), rows.stop // height + reach)
        down = (np.arange(rows.start, rows.stop) + 0.5) / height - 0.5 - near.start
        at = np.meshgrid(down, (np.arange(self._columns) + 0.5) / width - 0.5, indexing="ij")

        def windowed(sums: np.ndarray) -> np.ndarray:
            smooth = ndimage.gaussian_filter(
                sums[near], self._spread, mode="constant", truncate=_SPREADS_IN_REACH
            )
            return ndimage.map_coordinates(smooth, at, order=1, mode="nearest")

        return np.sqrt(windowed(self._squares) / np.maximum(windowed(self._counts), 1e-30))
