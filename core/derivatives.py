"""Derivatives of a field: x east, y north, z down."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from . import Grid, PotfieldError, Progress, silent, tr
from .checks import check_range
from .continuation import upward_response
from .fourier.regional_plane import Plane
from .fourier.spectrum import Spectrum, transformed
from .fourier.wavenumbers import Periodic, Response, Wavenumbers, blended_phase

EAST, NORTH = 90.0, 0.0
MAX_ORDER = 4


def vertical_derivative(
    grid: Grid | Spectrum, *, order: float = 1, upward: float = 0, progress: Progress = silent
) -> Grid:
    """The derivative downward, in the field's unit per metre^`order`.

    The filter is k^order, with k the radial wavenumber (Blakely 1996). The result is positive over
    a dense or magnetic body. `order` may be fractional. `upward` continues the field by so many
    metres first.
    """
    check_range(tr("The derivative's order"), order, 0.01, MAX_ORDER)
    response = after_upward(lambda k: k.radial**order, upward)
    spectrum, progress = transformed(grid, progress)
    return spectrum.apply(response, None, progress, release=True)


def horizontal_derivative(
    grid: Grid | Spectrum,
    azimuth: float,
    *,
    order: float = 1,
    central_differences: bool = False,
    upward: float = 0,
    progress: Progress = silent,
) -> Grid:
    """The derivative towards `azimuth`, in the field's unit per metre^`order`.

    The filter is (i k·u)^order, with u the level unit vector at `azimuth` degrees clockwise from
    true north (Blakely 1996). Central differences are less exact, but a spike or a step disturbs
    only its neighbours. `upward` continues the field by so many metres first.
    """
    check_range(tr("The azimuth"), azimuth, -360, 360)
    check_range(tr("The derivative's order"), order, 0.01, MAX_ORDER)
    if order != int(order):
        raise PotfieldError(
            "Only a vertical derivative can have a fractional order; give a whole number."
        )
    operator = difference_response if central_differences else horizontal_response
    response = after_upward(operator(azimuth, int(order)), upward)
    spectrum, progress = transformed(grid, progress)
    angle, plane = math.radians(azimuth), spectrum.plane
    slope = plane.east * math.sin(angle) + plane.north * math.cos(angle)
    return spectrum.apply(response, Plane(slope) if order == 1 else None, progress, release=True)


def after_upward(response: Response, height: float) -> Response:
    """The same filter, applied `height` metres higher."""
    check_range(tr("The upward continuation"), height, 0)
    if height == 0:
        return response
    lift = upward_response(height)
    return lambda k: response(k) * lift(k)


def horizontal_response(azimuth: float, order: int = 1) -> Response:
    """The exact derivative towards an azimuth."""
    if order == 1:
        return _first_derivative(azimuth, blended_phase)
    return lambda k: 1j**order * k.along(azimuth) ** order


def difference_response(azimuth: float, order: int = 1) -> Response:
    """The narrowest central differences along rows and columns, combined for an azimuth."""
    if order == 1:
        return _first_derivative(azimuth, np.sin)

    def difference(phase: np.ndarray, n: int) -> np.ndarray:
        return (1j * np.sin(phase)) ** (n % 2) * (2 * np.cos(phase) - 2) ** (n // 2)

    def response(k: Wavenumbers) -> np.ndarray:
        columns, rows = k.cell.cells_towards(azimuth)
        terms = [
            (math.comb(order, n) * columns**n * rows ** (order - n) * difference(k.per_column, n))
            * difference(k.per_row, order - n)
            for n in range(order + 1)
        ]
        return np.sum(terms, axis=0)

    return response


def _first_derivative(azimuth: float, of_phase: Callable[[np.ndarray], np.ndarray]) -> Response:
    """The sum of a derivative along rows and one along columns, each with the gain `of_phase`."""

    def response(k: Wavenumbers) -> np.ndarray:
        columns, rows = k.cell.cells_towards(azimuth)
        return 1j * columns * of_phase(k.per_column) + 1j * rows * of_phase(k.per_row)

    return Periodic(response)
