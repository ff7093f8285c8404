"""Euler deconvolution in moving windows (Reid et al. 1990).

Each window finds the source (x0, y0, z0) and the plane p with the least sum over its cells of

    ((x - x0) fx + (y - y0) fy - z0 fz + N f - p)²
"""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .. import Cell, Grid, PotfieldError, Progress, decimals_for, part, rounded, silent, tr
from ..checks import check_range
from ..derivatives import EAST, NORTH, after_upward, horizontal_response
from ..fourier.spectrum import Filter, Spectrum, transformed
from ..noise.level import Noise, estimate_noise
from ..numerics.products import multiply_each
from ..numerics.small_systems import solve_each
from ..numerics.strips import for_strips, strips_of
from ..sampling import Strip
from .curves import in_cells
from .depths import Depths, error_between_lines, working_height
from .strength import gradient_size, strong_level

MAX_INDEX, MAX_ERROR = 4, 0.4
_LEAST_CELLS = 5
# Chosen by trial; tests/core/interpretation judges them. Stricter limits keep fewer solutions, and
# fewer wrong ones.
_STEPS = 4  # to a window's width; more give more solutions of the same sources
_CENTRAL = 0.25  # of the width; a window that has its source farther out sees only a flank
_DEEPEST = 2  # widths
_ABOVE_NOISE, _OF_STRONG = 3, 0.02  # the least gradient: in deviations, and of the strong ones
_ELONGATED = 0.05  # under this ratio of the gradient's powers, a source has no ends in view
_BLUR = 0.5  # cells that gridding adds to a depth of one cell; it fades as the depth's square
_CELLS_A_LINE = 4  # finer cells show no more


def default_window(grid: Grid, noise: Noise, line_spacing: float = 0) -> float:
    """A width in metres that spans two of the shortest waves of the signal."""
    side = _resolution(grid.cell, line_spacing)
    extent = min(grid.shape[0] * grid.cell.height, grid.shape[1] * grid.cell.width)
    widest = min(41 * side, max(extent / 2, _LEAST_CELLS * _resolution(grid.cell)))
    return min(max(4 * math.pi / noise.wavenumber, 11 * side), widest)


def _resolution(cell: Cell, line_spacing: float = 0) -> float:
    """The side of the finest cell that the survey can resolve."""
    return max(cell.width, cell.height, line_spacing / _CELLS_A_LINE)


def euler_depths(
    grid: Grid | Spectrum,
    structural_index: float,
    *,
    window: float | None = None,
    upward: float | None = None,
    max_error: float = MAX_ERROR,
    noise: Noise | None = None,
    line_spacing: float = 0,
    line_azimuth: float = 0,
    progress: Progress = silent,
) -> Depths:
    """Sources in metres below the survey, by Euler's equation (Thompson 1982; Reid et al. 1990).

    Each window, `window` metres wide, fits (x - x0) fx + (y - y0) fy - z0 fz = -N f + a plane, with
    N the `structural_index`. The plane takes up the regional field, and the offset that an index of
    zero needs. A source is kept if its depth's standard error is within the share `max_error`. The
    field is first continued `upward` by some metres, which default to what its noise calls for.
    `line_spacing` (metres) and `line_azimuth` (degrees from north) are those of the lines that the
    grid was made from, if they are known. The error then allows for what lies between them.
    """
    check_range(tr("The structural index"), structural_index, 0, MAX_INDEX)
    check_range(tr("The largest error"), max_error, 0, 1)
    spectrum, progress = transformed(grid, progress)
    grid, cell, plane = spectrum.grid, spectrum.grid.cell, spectrum.plane
    noise = noise or estimate_noise(spectrum, part(progress, 0, 0.1))
    height, resolution = working_height(upward, noise, cell), _resolution(cell, line_spacing)
    if upward is None:  # what lies between the lines is only interpolated
        height = max(height, line_spacing / _CELLS_A_LINE)
    if window is None:
        window = default_window(grid, noise, line_spacing)
    size = _window_cells(grid, window)
    responses = horizontal_response(EAST), horizontal_response(NORTH), lambda k: k.radial
    filters = [
        Filter(after_upward(r, height)) for r in (*responses, lambda k: np.ones_like(k.radial))
    ]
    fields = spectrum.surfaces(filters, 0, part(progress, 0.1, 0.5), release=True)
    strength = gradient_size(grid, *fields[:3])
    weakest = max(
        _ABOVE_NOISE * math.sqrt(2) * noise.after(after_upward(responses[2], height), cell),
        _OF_STRONG * strong_level(strength),
    )
    steps = [max(1, n // _STEPS) for n in size]
    counts = [(length - n) // step + 1 for length, n, step in zip(grid.shape, size, steps)]
    fit = _Fit(size, cell, structural_index)
    middle = (np.array(size) - 1) // 2
    width = min(size[0] * cell.height, size[1] * cell.width)

    def sources(centre: np.ndarray, sizes: np.ndarray, *data: np.ndarray) -> np.ndarray:
        """Rows of (row, column, depth, error, mean gradient), where a source lies in view."""
        shift, depth, error = fit(*(one.reshape(len(centre), -1) for one in data))
        shift = in_cells(shift, cell)
        good = (np.abs(shift) <= _CENTRAL * np.array(size)).all(axis=1) & (depth < _DEEPEST * width)
        error = np.hypot(error, _BLUR * resolution**3 / np.maximum(depth, resolution) ** 2)
        good &= depth > height
        usual = np.nanmean(sizes, axis=(1, 2))
        return np.column_stack([centre + shift, depth - height, error, usual])[good]

    def solve(windows: slice) -> tuple[np.ndarray, int]:
        rows = slice(windows.start * steps[0], (windows.stop - 1) * steps[0] + size[0])
        *views, sizes = (
            sliding_window_view(f[rows], size)[:: steps[0], :: steps[1]]
            for f in (*fields, strength)
        )
        covered = np.isfinite(sizes).mean(axis=(2, 3)) > 0.9
        # Taking out the plane gives level ground a slope, so it must be steep with the plane too.
        fx, fy, fz, _, size_at = (view[..., middle[0], middle[1]] for view in (*views, sizes))
        measured = np.sqrt((fx + plane.east) ** 2 + (fy + plane.north) ** 2 + fz**2)
        at = np.argwhere(covered & (np.minimum(size_at, measured) > weakest))
        centre = at * steps + middle + (rows.start, 0)
        found = [np.empty((0, 5))]
        for some in strips_of((len(at), *size)):  # one row of windows can hold millions of cells
            data = (view[tuple(at[some].T)] for view in (sizes, *views))
            found.append(sources(centre[some], *data))
        table = np.vstack(found)
        # The gradient peaks over a source. Two neighbours mimic a deep one in the trough between.
        table = table[Strip(strength, rows).at(table[:, :2]) > table[:, 4]]
        position, depth, error = table[:, :2], table[:, 2], table[:, 3]
        unseen = error_between_lines(fields[:2], rows, position, cell, line_spacing, line_azimuth)
        error = np.hypot(error, unseen)
        return np.column_stack([position, depth, error])[error <= max_error * depth], len(at)

    found, tried = zip(*for_strips(solve, (*counts, *size), part(progress, 0.5, 1)))
    table = np.vstack(found)
    return Depths(table[:, :2], table[:, 2], table[:, 3], sum(tried), height)


def _window_cells(grid: Grid, window: float) -> tuple[int, int]:
    """Odd counts of rows and columns."""
    check_range(tr("The window's width"), window, 0, 1e8)
    sides = grid.cell.height, grid.cell.width
    rows, columns = (2 * int(window / side / 2 + 1e-3) + 1 for side in sides)
    if min(rows, columns) < _LEAST_CELLS:
        least = (_LEAST_CELLS - 1) * max(sides)
        step = 10.0 ** -decimals_for(least, 2)
        raise PotfieldError(
            "The window holds too few cells; give a width of at least {least} m.",
            least=rounded(step * math.ceil(least / step - 1e-6)),
        )
    if rows > grid.shape[0] or columns > grid.shape[1]:
        raise PotfieldError(
            "The window of {window} m is wider than the grid; give a narrower one, or use a "
            "larger grid.",
            window=rounded(window),
        )
    return rows, columns


class _Fit:
    """Least squares for many windows at once, each a row of the arrays."""

    def __init__(self, size: tuple[int, int], cell: Cell, index: float) -> None:
        self._x, self._y = (axis.ravel() for axis in Grid(np.zeros(size), cell).offsets())
        self._plane = np.linalg.qr(np.column_stack([np.ones_like(self._x), self._x, self._y]))[0]
        self._size, self._index = size, index

    def __call__(
        self, fx: np.ndarray, fy: np.ndarray, fz: np.ndarray, field: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each source's metres east and north of the centre, its depth, and that one's error."""
        terms = np.stack([fx, fy, fz, self._x * fx + self._y * fy + self._index * field], axis=1)
        # Taking each term's best plane out of it is the same as fitting a plane with them.
        flat, plane = terms.reshape(1, -1, self._x.size), self._plane[None]
        flat -= multiply_each(multiply_each(flat, plane), plane.transpose(0, 2, 1))
        sums = terms @ terms.transpose(0, 2, 1)
        sums /= np.maximum(np.trace(sums[:, :3, :3], axis1=1, axis2=2), 1e-300)[:, None, None]
        normal, right = sums[:, :3, :3], sums[:, :3, 3]
        down = np.broadcast_to([0.0, 0.0, 1.0], right.shape)
        source, of_inverse = solve_each(normal + 1e-10 * np.eye(3), right, down)
        misfit = np.abs(sums[:, 3, 3] - (source * right).sum(axis=1))
        # Little fixes a long source's place along its strike, so it is put abreast of the centre.
        power, axes = np.linalg.eigh(normal[:, :2, :2])
        strike = axes[:, :, 0] * (power[:, :1] < _ELONGATED * power[:, 1:])
        shift = source[:, :2] - strike * (strike * source[:, :2]).sum(axis=1, keepdims=True)
        residual = terms[:, 3] - np.einsum("wt,wtc->wc", source, terms[:, :3])
        freedom = np.maximum(_independent_values(residual.reshape(-1, *self._size)) - 3, 1)
        return shift, source[:, 2], np.sqrt(misfit / freedom * of_inverse[:, 2])


def _independent_values(windows: np.ndarray) -> np.ndarray:
    """How many each window holds: its cells over the area within which they are alike.

    Neighbouring sources, gridding and continuation all leave a smooth misfit, which averages out
    far less than white noise. The area is that of a Gaussian correlation with the same slopes.
    """

    def mean(one: np.ndarray, other: np.ndarray) -> np.ndarray:
        return np.einsum("wij,wij->w", one, other) / one[0].size

    # Along the diagonals, so that both slopes lie at one place. That doubles the root below.
    a, b = windows[:, 1:, 1:] - windows[:, :-1, :-1], windows[:, 1:, :-1] - windows[:, :-1, 1:]
    slopes = np.sqrt(np.maximum(mean(a, a) * mean(b, b) - mean(a, b) ** 2, 0)) / 2
    return windows[0].size * slopes / np.maximum(2 * np.pi * mean(windows, windows), 1e-300)
