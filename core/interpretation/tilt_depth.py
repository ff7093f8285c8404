"""The depth of contacts from the width of the tilt's rise across them (Salem et al. 2007)."""

from __future__ import annotations

import numpy as np

from .. import Grid, Progress, part, silent, tr
from ..checks import check_range
from ..derivatives import EAST, NORTH, after_upward, horizontal_response
from ..fourier.spectrum import Filter, Spectrum, transformed
from ..fourier.wavenumbers import Response
from ..noise.level import Noise, estimate_noise
from ..numerics.strips import cellwise, for_strips
from ..sampling import Strip
from . import curves
from .depths import Depths, error_between_lines, working_height
from .strength import gradient_size, strong_level

MAX_ERROR = 0.25
_RATIO = 0.5  # the tangent of the tilt, half a depth to each side of a contact
# Chosen by trial; tests/core/interpretation judges them. Higher keeps fewer points, and surer ones.
_ABOVE_NOISE, _OF_STRONG = 10, 0.05  # the least gradient: in deviations, and of the strong ones
_RESOLUTION = 0.1  # cells; no depth is known better
_SPACING = 3  # cells between points
_FARTHEST = 100  # cells to each side
_STRIP_CELLS = 1 << 20  # tall, since each strip is read with those cells above and below


def tilt_depths(
    grid: Grid | Spectrum,
    *,
    gravity: bool = False,
    upward: float | None = None,
    max_error: float = MAX_ERROR,
    noise: Noise | None = None,
    line_spacing: float = 0,
    line_azimuth: float = 0,
    progress: Progress = silent,
) -> Depths:
    """Depths in metres below the survey, on the zero contour of the tilt (Salem et al. 2007).

    Across an upright contact the tilt's tangent is distance / depth. Each side gives a depth; the
    result is their mean, and is kept if they differ from it by no more than the share `max_error`.
    For `gravity` the vertical derivative is used, which has the shape of a pole-reduced field.
    The field is first continued `upward` by some metres, which default to what its noise calls for.
    `line_spacing` and `line_azimuth` are as for `euler_depths`.
    """
    check_range(tr("The largest error"), max_error, 0, 1)
    spectrum, progress = transformed(grid, progress)
    grid, cell = spectrum.grid, spectrum.grid.cell
    noise = noise or estimate_noise(spectrum, part(progress, 0, 0.1))
    height = working_height(upward, noise, cell) * (1.5 if gravity and upward is None else 1)

    def continued(response: Response) -> Response:
        return after_upward((lambda k: response(k) * k.radial) if gravity else response, height)

    responses = horizontal_response(EAST), horizontal_response(NORTH), lambda k: k.radial
    slopes = (0, 0, 0) if gravity else (spectrum.plane.east, spectrum.plane.north, 0)
    filters = [Filter(continued(response), slope) for response, slope in zip(responses, slopes)]
    east, north, down = spectrum.surfaces(filters, 0, part(progress, 0.15, 0.6), release=True)
    size = gradient_size(grid, east, north)
    tangent = cellwise(lambda z, level: z / np.maximum(level, 1e-6 * np.abs(z) + 1e-36), down, size)
    weakest = max(
        _ABOVE_NOISE * noise.after(continued(responses[0]), cell), _OF_STRONG * strong_level(size)
    )
    step = min(cell.width, cell.height) / 2

    def solve(blocks: slice) -> tuple[np.ndarray, int]:
        rows = slice(blocks.start * _SPACING, blocks.stop * _SPACING)
        position = _zero_contour(tangent, rows)
        position = _thinned(position[Strip(size, rows).at(position) > weakest])
        slope = np.column_stack([Strip(f, rows).at(position) for f in (east, north)])
        stride = curves.in_cells(step * curves.directions(slope), cell)
        around = Strip(tangent, rows, curves.rows_within(2 * _FARTHEST * step, cell))
        high, low = (
            step / _RATIO * _steps_to_ratio(around, position, stride, way) for way in (1, -1)
        )
        depth = (high + low) / 2 - height
        unseen = error_between_lines(
            (east, north), rows, position, cell, line_spacing, line_azimuth
        )
        error = np.hypot((high - low) / 2, _RESOLUTION * max(cell.width, cell.height))
        error = np.hypot(error, unseen)
        good = (depth > 0) & (error <= max_error * depth)
        return np.column_stack([position, depth, error])[good], len(good)

    # Strips of whole blocks, so that the thinning leaves no seam.
    blocks = -(-grid.shape[0] // _SPACING), _SPACING * grid.shape[1]
    found, tried = zip(*for_strips(solve, blocks, part(progress, 0.6, 1), cells=_STRIP_CELLS))
    table = np.vstack(found)
    return Depths(table[:, :2], table[:, 2], table[:, 3], sum(tried), height)


def _zero_contour(tangent: np.ndarray, rows: slice) -> np.ndarray:
    """Its positions within these rows. A crossing from the row before can lie on the first."""
    top = max(rows.start - 1, 0)
    position = curves.zero_crossings(tangent[top : rows.stop + 1], top).position
    return position[(position[:, 0] >= rows.start) & (position[:, 0] < rows.stop)]


def _thinned(position: np.ndarray) -> np.ndarray:
    """The point nearest to the middle of each block of cells."""
    block, within = np.divmod(position, _SPACING)
    order = np.argsort(np.hypot(*(within - _SPACING / 2).T), kind="stable")
    keys = block[order] @ (block[:, 1].max(initial=0) + 1, 1)
    return position[order[np.unique(keys, return_index=True)[1]]]


def _steps_to_ratio(tangent: Strip, start: np.ndarray, stride: np.ndarray, way: int) -> np.ndarray:
    """How many strides on (or back) the tangent reaches the ratio; NaN if it falters first."""
    steps = np.full(len(start), np.nan)
    walking, last = np.arange(len(start)), np.zeros(len(start))
    for count in range(1, 2 * _FARTHEST):
        if not len(walking):
            break
        now = way * tangent.at(start[walking] + way * count * stride[walking])
        there = now >= _RATIO
        steps[walking[there]] = count - (now[there] - _RATIO) / (now[there] - last[there])
        going = (now > last) & ~there
        walking, last = walking[going], now[going]
    return steps
