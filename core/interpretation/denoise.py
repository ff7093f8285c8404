"""The horizontal gradient, smoothed at each place only as much as its noise calls for.

A sharp contact keeps its short waves. Over a deep one they are only noise, and would break its
broad ridge into a mesh, so there they are left out.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Grid, Progress, part
from ..derivatives import EAST, NORTH, after_upward, horizontal_response
from ..fourier.regional_plane import Plane
from ..fourier.spectrum import Filter, Spectrum
from ..fourier.wavenumbers import Response
from ..noise.level import Noise
from ..numerics.scratch import editing, empty_like
from ..numerics.strips import for_strips, panel_cells
from .averages import average, coverage

# Chosen by trial, together with the constants of `contacts`.

# The smoothing doubles at most so many times. More keeps deeper contacts, and takes longer.
_OCTAVES = 3
# A band's power is averaged, twice, over so many of its widths. More is steadier, and carries a
# sharp contact's short waves into the quiet ground beside it.
_NEIGHBOURHOOD = 7
# A band is dropped where its power is under so many times that of the noise. More leaves fewer
# false lines, and blurs weak contacts.
_MARGIN = 12


@dataclass(frozen=True, eq=False)
class SmoothedGradient:
    """Derivatives in the field's unit per metre. The gaps are filled."""

    east: np.ndarray
    north: np.ndarray
    #: The standard deviation that the noise still gives a third derivative.
    deviation: np.ndarray


def smoothed_gradient(
    spectrum: Spectrum, noise: Noise, width: float, height: float, progress: Progress
) -> SmoothedGradient:
    """The gradient `height` metres up, smoothed by a Gaussian of `width` metres or more."""
    grid, cell = spectrum.grid, spectrum.grid.cell
    widths = [width, *(max(width, cell.width, cell.height) * 2**n for n in range(1, _OCTAVES + 1))]

    def blur(octave: int) -> Response:
        sigma = widths[octave]
        return after_upward(
            lambda k: np.exp(-np.minimum(0.5 * (sigma * k.radial) ** 2, 40)), height
        )

    def slopes(band: Response, plane: Plane, report: Progress) -> list[np.ndarray]:
        levels = (EAST, plane.east), (NORTH, plane.north)
        filters = [Filter(_derivative(band, azimuth), level) for azimuth, level in levels]
        return spectrum.surfaces(filters, 0, report)

    def add_band(octave: int, report: Progress) -> None:
        band = _difference(blur(octave), blur(octave + 1))
        x, y = slopes(band, Plane(), part(report, 0, 0.6))
        length, averaging = _NEIGHBOURHOOD * widths[octave + 1] / 2, part(report, 0.6, 0.9)
        power = average(lambda rows: x[rows] ** 2 + y[rows] ** 2, grid, length, averaging)
        least = _MARGIN * sum(noise.after(_derivative(band, a), cell) ** 2 for a in (EAST, NORTH))
        least = max(least, 1e-36)
        band_deviation = noise.after(_derivative(band, EAST, 3), cell)

        def add(rows: slice) -> None:
            weight = (1 - least / np.maximum(power[rows], least)) ** 2
            for total, slope in ((east, x), (north, y)):
                with editing(total, rows) as strip:
                    strip += weight * slope[rows]
            deviation[rows] = np.hypot(deviation[rows], weight * band_deviation)

        for_strips(add, power.shape, part(report, 0.9, 1), cells=panel_cells(power))

    share = 1 / (_OCTAVES + 1)
    east, north = slopes(blur(_OCTAVES), spectrum.plane, part(progress, 0, share))
    inside = noise.after(_derivative(blur(_OCTAVES), EAST, 3), cell)
    deviation = _near_borders(inside, grid, 4 * widths[-1], part(progress, share, share))
    for octave in range(_OCTAVES):
        add_band(octave, part(progress, (octave + 1) * share, (octave + 2) * share))
    return SmoothedGradient(east, north, deviation)


def _near_borders(deviation: float, grid: Grid, length: float, progress: Progress) -> np.ndarray:
    """The deviation of a mean over `length` metres: greater where fewer cells share in it."""
    share, result = coverage(grid, length, progress), empty_like(grid.values, grid.shape)

    def work(rows: slice) -> None:
        result[rows] = deviation / np.maximum(share[rows], 0.3)

    for_strips(work, grid.shape, part(progress, 1, 1), cells=panel_cells(share))
    return result


def _difference(fine: Response, coarse: Response) -> Response:
    return lambda k: fine(k) - coarse(k)


def _derivative(band: Response, azimuth: float, order: int = 1) -> Response:
    return lambda k: band(k) * horizontal_response(azimuth, order)(k)
