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

from ..checks import check_filterable, check_range
from ..errors import PotfieldError
from ..fourier.extension import extend, extended_shape
from ..grid import Cell, Grid
from ..numerics.libraries import fft, ndimage, require
from ..numerics.strips import cellwise, for_strips
from ..progress import Progress, part, silent
from ..text import tr

#: Line spacings over which a line's error stays alike, unless the caller says otherwise.
STRIPE_LENGTH = 15
#: The longest wavelength of each octave, in line spacings. Longer ones do not look like stripes.
_OCTAVES = 4, 8
#: Standard deviations of the stripes. Anything larger is geology, however straight it runs.
_OUTLYING = 4
_NEIGHBOURHOOD = 48  # line spacings, within which the stripes are taken to be of one size
_LEAST_PAIRS = 50
# As shares of the octave's longest wavelength: the reach of a local mean, and the distance along
# a line at which geology has changed and a line's error has not.
_LOCAL, _LAG = 0.25, 0.75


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

    `azimuth` is in degrees from true north; `corrugation.find_lines` estimates both. A line's error
    is taken to stay alike over `length` metres. The size of the stripes is measured from place to
    place, and whatever is much larger, as a dyke along the lines is, stays in the grid. With a
    `limit`, in the grid's unit, lone stripes up to that size go too, and no more is ever removed.
    """
    check_filterable(grid)
    check_range(tr("The lines' azimuth"), azimuth, -360, 360)
    shear = _Shear.of(grid.cell, azimuth)
    _check_spacing(grid, shear, spacing)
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
    arrays = 5 + 24 / _block(_Shear.of(grid.cell, azimuth), spacing)
    return grid.values.nbytes + 4 * arrays * math.prod(extended_shape(grid.shape))


def _block(shear: _Shear, spacing: float) -> int:
    """The columns in a line spacing. Along the lines, one mean of so many is enough."""
    return max(1, round(spacing / shear.along))


def _check_spacing(grid: Grid, shear: _Shear, spacing: float) -> None:
    rows, columns = shear.turn(grid.values).shape
    widest = shear.across * (rows + abs(shear.slope) * columns) / _OCTAVES[0]
    if not 0.5 * shear.across <= spacing <= widest:
        raise PotfieldError(
            tr(
                "The grid cannot show lines that are {spacing:g} m apart; give a spacing in "
                "metres, from {least:.4g} (half a cell) to {most:.4g} (a quarter of the grid)."
            ).format(spacing=spacing, least=0.5 * shear.across, most=widest)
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
        octave = _Octave(
            fft.irfft(spectrum * gain, len(values), axis=0), known, spacing, wavelength
        )
        # Errors that are unrelated from line to line are no stronger at longer wavelengths.
        errors = np.minimum(errors, octave.stripe_variance(part(step, 0, 0.7)) / share)
        variance = errors * share
        if limit is not None:  # up to it, a line may be much worse than its neighbours
            variance = np.maximum(variance, octave.own_variance(length))
            variance = np.minimum(variance, share * (limit / _OUTLYING) ** 2)
        total += octave.stripes(variance, length, part(step, 0.7, 1))
    return total


def _capped(values: np.ndarray, limit: float | None) -> np.ndarray:
    """Rounded off below the limit, since a corner would show in the derivatives."""
    if not limit:
        return values
    return values / (1 + (values.astype(float) / limit) ** 8) ** (1 / 8)


class _Shear(NamedTuple):
    """How lines cross an array, once it is turned so that they cross more columns than rows."""

    turned: bool
    #: Rows that a line crosses from one column to the next.
    slope: float
    #: Metres along a line from one column to the next.
    along: float
    #: Metres across the lines from one row to the next.
    across: float

    @classmethod
    def of(cls, cell: Cell, azimuth: float) -> _Shear:
        """For lines towards an azimuth, in degrees from true north."""
        columns, rows = cell.cells_towards(azimuth)
        turned = abs(rows) > abs(columns)
        if turned:
            columns, rows = rows, columns
        return cls(turned, rows / columns, 1 / abs(columns), cell.area * abs(columns))

    def turn(self, values: np.ndarray) -> np.ndarray:
        """A view of an array the way this shear takes it, or back."""
        return values.T if self.turned else values

    def slide(self, values: np.ndarray, progress: Progress, *, back: bool = False) -> None:
        """Shear a turned array in place. A shift of phase blurs nothing, as a spline would."""
        rows, columns = values.shape
        shifts = (-1 if back else 1) * self.slope * np.arange(columns)

        def work(strip: slice) -> None:
            phase = np.exp(2j * np.pi * fft.rfftfreq(rows)[:, None] * shifts[strip])
            values[:, strip] = fft.irfft(fft.rfft(values[:, strip], axis=0) * phase, rows, axis=0)

        for_strips(work, (columns, rows), progress)

    def slide_whole_cells(self, values: np.ndarray) -> None:
        """`slide` for a mask."""
        for column in range(values.shape[1]):
            values[:, column] = np.roll(values[:, column], -round(self.slope * column))


class _Octave:
    """One octave of a sheared grid, and the share of each of its cells that is `known`.

    A line spacing is `spacing` rows or columns, and the longest wavelength so many spacings.
    """

    def __init__(
        self, values: np.ndarray, known: np.ndarray, spacing: tuple[float, float], wavelength: float
    ) -> None:
        self._values, self._known, self._spacing = values, known, spacing
        self._reach = [_LOCAL * wavelength * cells for cells in spacing]
        self._lag = max(1, round(_LAG * wavelength * spacing[1]))
        half = math.ceil(10 * self._reach[1])
        spike = np.eye(1, 2 * half + 1, half)
        # The geology as the variance of white noise that would change as much along the line.
        # Nothing is known better than the grid's rounding.
        self._geology = self._local(self._changing(values) ** 2)
        self._geology /= np.sum(self._changing(spike) ** 2)
        self._geology += 1e-10 * np.mean(values**2) + 1e-60
        self._steady = self._mean_along(values)
        self._doubt = self._geology * np.sum(self._mean_along(spike) ** 2)

    def stripe_variance(self, progress: Progress) -> np.ndarray:
        """The stripes' variance round each cell, blended from overlapping neighbourhoods."""
        total, weight = np.zeros(self._values.shape), np.full(self._values.shape, 1e-9)
        down, across = (
            _hats(n, _NEIGHBOURHOOD * cells) for n, cells in zip(total.shape, self._spacing)
        )
        for number, (rows, row_hat) in enumerate(down):
            progress(number / len(down))
            for columns, column_hat in across:
                variance, pairs = self._lasting_variance((rows, columns))
                hat = pairs * np.outer(row_hat, column_hat)
                total[rows, columns] += hat * variance
                weight[rows, columns] += hat
        return total / weight

    def own_variance(self, length: float) -> np.ndarray:
        """What each line's own mean over `length` spacings shows beyond the geology's share."""
        width = min(length * self._spacing[1], self._values.shape[1])
        weight = self._known / self._geology
        total, precision = (
            ndimage.gaussian_filter1d(a, width, axis=1) for a in (weight * self._values, weight)
        )
        precision += 1e-60
        doubt = 1 / (precision * width)
        return self._local(np.maximum((total / precision) ** 2 - _OUTLYING * doubt, 0))

    def stripes(self, variance: np.ndarray, length: float, progress: Progress) -> np.ndarray:
        """The likeliest stripes of this variance that stay alike over `length` line spacings."""
        # Spread wider, to cover the side lobes that the octave's filter gives a dyke.
        excess = self._local(self._steady**2, 2) / (_OUTLYING**2 * (variance + self._doubt))
        weight = self._known / self._geology / (1 + excess**4)
        deviation = np.broadcast_to(np.sqrt(variance), weight.shape)
        prior = _smoothness(weight.shape[1], length * self._spacing[1])
        found = np.empty(weight.shape)

        def solve(rows: slice) -> None:
            bands = np.tile(prior, rows.stop - rows.start)
            bands[0] += (weight[rows] * deviation[rows] ** 2).ravel()
            right = weight[rows] * deviation[rows] * self._values[rows]
            unit = require("scipy.linalg").solveh_banded(bands, right.ravel(), lower=True)
            found[rows] = deviation[rows] * unit.reshape(right.shape)

        for_strips(solve, found.shape, progress)
        return found

    def _lasting_variance(self, window: tuple[slice, slice]) -> tuple[float, int]:
        """The covariance of places a lag apart on a line, and how many pairs it is taken from."""
        ahead, behind = np.s_[:, self._lag :], np.s_[:, : -self._lag]
        known = self._known[window] > 0.5
        paired = known[ahead] & known[behind]
        if paired.sum() < _LEAST_PAIRS:
            return 0.0, 0
        steady, doubt = (
            np.array([a[window][ahead][paired], a[window][behind][paired]])
            for a in (self._steady, self._doubt)
        )
        variance = 2 * float(np.median(steady**2))
        for _ in range(8):  # each pair counts by its precision, which depends on the answer
            spread = doubt + variance
            excess = np.sum(steady**2 / spread, axis=0) / _OUTLYING**2
            weight = 1 / spread.prod(axis=0) / (1 + excess**4)
            variance = max(0.0, float(np.average(steady.prod(axis=0), weights=weight)))
        return variance, int(paired.sum())

    def _local(self, values: np.ndarray, wider: float = 1) -> np.ndarray:
        reach = wider * self._reach[0], self._reach[1]
        return ndimage.gaussian_filter(values, reach, mode=("wrap", "reflect"))

    def _mean_along(self, values: np.ndarray, times: float = 1) -> np.ndarray:
        return ndimage.gaussian_filter1d(values, 0.6 * times * self._reach[1], axis=1)

    def _changing(self, values: np.ndarray) -> np.ndarray:
        return self._mean_along(values) - self._mean_along(values, 4)


def _hats(length: int, width: float) -> list[tuple[slice, np.ndarray]]:
    """Smooth weights about `width` wide that add up to one, each with where it is not zero."""
    count = max(1, round(2 * length / width) - 1)
    centres = np.linspace(0, length - 1, count + 2)[1:-1]
    found = []
    for peak in np.eye(count):
        hat = np.sin(np.pi / 2 * np.interp(np.arange(length), centres, peak)) ** 2
        first, last = np.flatnonzero(hat)[[0, -1]]
        found.append((slice(first, last + 1), hat[first : last + 1]))
    return found


def _smoothness(count: int, length: float) -> np.ndarray:
    """The lower bands of the inverse covariance of a smooth series of unit variance.

    It is the autoregression x[i] = 2 r x[i-1] - r² x[i-2] + noise, whose correlation is about
    one half at `length` samples.
    """
    r = math.exp(-math.sqrt(3) / min(length, 1000))  # any longer, and rounding would take over
    taps, bands = (r * r, -2 * r, 1), np.zeros((3, count + 2))
    for first in range(3):
        for second in range(first, 3):
            bands[second - first, first : first + max(0, count - 2)] += taps[first] * taps[second]
    bands *= (1 + r * r) / (1 - r * r) ** 3
    neighbours = 2 * r / (1 + r * r)  # the correlation of the first two, which have no past
    bands[0, :2] += 1 / (1 - neighbours**2)
    bands[1, 0] -= (count > 1) * neighbours / (1 - neighbours**2)
    return bands[:, :count]
