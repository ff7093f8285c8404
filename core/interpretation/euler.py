"""Euler deconvolution in moving windows (Reid et al. 1990).

Each window finds the source (x0, y0, z0) and the plane p with the least sum over its cells of

    ((x - x0) fx + (y - y0) fy - z0 fz + N f - p)²
"""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..checks import check_range
from ..derivatives import EAST, NORTH, after_upward, horizontal_response
from ..errors import PotfieldError
from ..fourier.spectrum import Filter, Spectrum, transformed
from ..grid import Cell, Grid
from ..numerics.products import multiply_each
from ..numerics.small_systems import solve_each
from ..numerics.strips import for_strips, strips_of
from ..progress import Progress, part, silent
from ..text import decimals_for, rounded, tr
from .curves import in_cells
from .depths import Depths, working_height
from .noise import Noise, estimate_noise
from .strength import gradient_size, strong_level
from .strip import Strip

MAX_INDEX, MAX_ERROR = 4, 0.1
_LEAST_CELLS = 5
# Chosen by trial; tests/core/interpretation judges them. Stricter limits keep fewer solutions, and
# fewer wrong ones.
_STEPS = 4  # to a window's width; more give more solutions of the same sources
_CENTRAL = 0.25  # of the width; a window that has its source farther out sees only a flank
_DEEPEST = 2  # widths
_ABOVE_NOISE, _OF_STRONG = 3, 0.02  # the least gradient: in deviations, and of the strong ones
_ELONGATED = 0.05  # under this ratio of the gradient's powers, a source has no ends in view


def default_window(grid: Grid, noise: Noise) -> float:
    """A width in metres that spans two of the shortest waves of the signal."""
    side = max(grid.cell.width, grid.cell.height)
    extent = min(grid.shape[0] * grid.cell.height, grid.shape[1] * grid.cell.width)
    return min(max(4 * math.pi / noise.wavenumber, 11 * side), 41 * side, max(extent / 2, 5 * side))


def euler_depths(
    grid: Grid | Spectrum,
    structural_index: float,
    *,
    window: float | None = None,
    upward: float | None = None,
    max_error: float = MAX_ERROR,
    noise: Noise | None = None,
    progress: Progress = silent,
) -> Depths:
    """Sources in metres below the survey, by Euler's equation (Thompson 1982; Reid et al. 1990).

    Each window, `window` metres wide, fits (x - x0) fx + (y - y0) fy - z0 fz = -N f + a plane, with
    N the `structural_index`. The plane takes up the regional field, and the offset that an index of
    zero needs. A source is kept if its depth's standard error is within the share `max_error`. The
    field is first continued `upward` by some metres, which default to what its noise calls for.
    """
    check_range(tr("The structural index"), structural_index, 0, MAX_INDEX)
    check_range(tr("The largest error"), max_error, 0, 1)
    spectrum, progress = transformed(grid, progress)
    grid, cell = spectrum.grid, spectrum.grid.cell
    noise = noise or estimate_noise(spectrum, part(progress, 0, 0.1))
    height = working_height(upward, noise, cell)
    size = _window_cells(grid, default_window(grid, noise) if window is None else window)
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
    # Noise is alike over a patch that widens with the height, so its cells count as one.
    patch = max(1.0, 4 * height**2 / cell.area)
    fit = _Fit(size, cell, structural_index, patch)
    middle = (np.array(size) - 1) // 2
    width = min(size[0] * cell.height, size[1] * cell.width)

    def sources(centre: np.ndarray, *data: np.ndarray) -> np.ndarray:
        """Rows of (row, column, depth, error), for the windows that fix their source well."""
        shift, depth, error = fit(*(one.reshape(len(centre), -1) for one in data))
        shift = in_cells(shift, cell)
        good = (np.abs(shift) <= _CENTRAL * np.array(size)).all(axis=1) & (depth < _DEEPEST * width)
        good &= (depth > height) & (error <= max_error * (depth - height))
        return np.column_stack([centre + shift, depth - height, error])[good]

    def solve(windows: slice) -> tuple[np.ndarray, int]:
        rows = slice(windows.start * steps[0], (windows.stop - 1) * steps[0] + size[0])
        *views, sizes = (
            sliding_window_view(f[rows], size)[:: steps[0], :: steps[1]]
            for f in (*fields, strength)
        )
        covered = np.isfinite(sizes).mean(axis=(2, 3)) > 0.9
        at = np.argwhere(covered & (sizes[..., middle[0], middle[1]] > weakest))
        centre = at * steps + middle + (rows.start, 0)
        found = [np.empty((0, 4))]
        for some in strips_of((len(at), *size)):  # one row of windows can hold millions of cells
            found.append(sources(centre[some], *(view[tuple(at[some].T)] for view in views)))
        table = np.vstack(found)
        return table[np.isfinite(Strip(strength, rows).at(table[:, :2]))], len(at)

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
            tr("The window holds too few cells; give a width of at least {least} m.").format(
                least=rounded(step * math.ceil(least / step - 1e-6))
            )
        )
    if rows > grid.shape[0] or columns > grid.shape[1]:
        raise PotfieldError(
            tr(
                "The window of {window} m is wider than the grid; give a narrower one, or use "
                "a larger grid."
            ).format(window=rounded(window))
        )
    return rows, columns


class _Fit:
    """Least squares for many windows at once, each a row of the arrays."""

    def __init__(self, size: tuple[int, int], cell: Cell, index: float, patch: float) -> None:
        self._x, self._y = (axis.ravel() for axis in Grid(np.zeros(size), cell).offsets())
        self._plane = np.linalg.qr(np.column_stack([np.ones_like(self._x), self._x, self._y]))[0]
        self._index = index
        self._freedom = max(self._x.size / patch - 6, 3)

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
        return shift, source[:, 2], np.sqrt(misfit / self._freedom * of_inverse[:, 2])
