"""Surveys flown over real fields, from close lines to coarse ones, whose true field is known."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from real_surveys import data_file
from scipy import ndimage

from potfield.core import Cell, Grid
from potfield.core.continuation import continue_field
from potfield.core.derivatives import vertical_derivative
from potfield.core.fill import fill_gaps
from potfield.core.gridding import Gridded

FIELDS = "blanca", "osborne", "wittichica", "flinflon"
#: Line spacings, as multiples of the sources' depth.
SPACINGS = 1, 2, 4, 8
#: Every field is given cells of this size, and is lifted by one so that they resolve it.
CELL = 50.0
_LINES, _NOISE = 30, 0.005


@dataclass(frozen=True)
class FlownSurvey:
    """Readings in the order of flight. A place is x + iy in metres from the field's first cell."""

    field: Grid
    depth: float
    spacing: float
    azimuth: float
    places: np.ndarray
    line: np.ndarray
    exact: np.ndarray
    #: With noise, but with no level errors.
    values: np.ndarray

    def truth_on(self, made: Gridded, truth: Grid | None = None) -> np.ndarray:
        """The field, or a map of it, at the cells of a grid of the readings."""
        rows, columns = np.indices(made.grid.shape) * made.grid.cell.width
        places = made.west + columns + 1j * (made.north - rows)
        return np.where(made.grid.gaps, np.nan, _sampled(truth or self.field, places))


def family(
    seed: int = 0, fields: Sequence[str] = FIELDS, spacings: Sequence[float] = SPACINGS
) -> Iterator[tuple[str, float, FlownSurvey]]:
    """Each field's name, each spacing in depths, and the survey."""
    for name in fields:
        square = _square(name)
        depth = _depth(continue_field(square, CELL))
        for times in spacings:
            field = continue_field(_mirrored(square, _LINES * times * depth), CELL)
            rng = np.random.default_rng([seed, FIELDS.index(name), round(100 * times)])
            yield name, times, _flown(field, depth, times * depth, rng)


def _square(name: str) -> Grid:
    """The largest square without wide gaps."""
    dataset = gdal.Open(str(data_file(f"{name}/tmi.tif")))
    values = dataset.ReadAsArray().astype(float)
    values[(dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0) | (values == 0)] = np.nan
    known = ndimage.binary_closing(np.isfinite(values), iterations=2)
    room = ndimage.distance_transform_cdt(np.pad(known, 1))[1:-1, 1:-1]
    (row, column), half = np.unravel_index(room.argmax(), room.shape), room.max() - 1
    square = values[row - half : row + half, column - half : column + half]
    return fill_gaps(Grid(square, Cell.north_up(CELL)))


def _mirrored(square: Grid, side: float) -> Grid:
    """No public grid is wide enough for coarse lines, so it is repeated."""
    more = max(0, math.ceil(side / CELL) + 1 - square.shape[0])
    return Grid(np.pad(square.values, (0, more), mode="reflect"), square.cell)


def _depth(field: Grid) -> float:
    """That of a layer of random sources whose first two derivatives have the same ratio."""
    first, second = (np.std(vertical_derivative(field, order=order).values) for order in (1, 2))
    return math.sqrt(5) * first / second


def _flown(field: Grid, depth: float, spacing: float, rng: np.random.Generator) -> FlownSurvey:
    """Lines that wander. A quarter break off and are resumed, and one corner has infill."""
    side, azimuth = CELL * (field.shape[0] - 1), rng.uniform(0, 180)
    half = _LINES * spacing / 2
    course, step = np.exp(1j * np.radians(90 - azimuth)), min(spacing / 8, depth / 3)
    along, lines = np.arange(-1.5 * half, 1.5 * half, step), []

    def track(across: float, stretch: np.ndarray) -> None:
        wander = 0.08 * spacing * np.sin(stretch / (rng.uniform(2, 4) * spacing) + 9 * rng.random())
        own = (stretch + 1j * (across + wander)) * course
        own = own[np.maximum(np.abs(own.real), np.abs(own.imag)) < half]
        if len(own) * step > 2 * spacing:
            lines.append(own[:: (-1) ** len(lines)])

    for across in np.arange(-1.5 * half, 1.5 * half, spacing):
        if rng.random() < 0.25:
            end = rng.uniform(-half, half) / 2
            track(across, along[along < end])
            track(across, along[along > end + rng.uniform(-2, 0.8) * spacing])
        else:
            track(across, along)
        if 0.2 * half < across < 0.6 * half:
            track(across + spacing / 2, along[along > 0.2 * half])
    places = np.concatenate(lines) + side / 2 * (1 - 1j)
    exact = _sampled(field, places)
    values = exact + rng.normal(0, _NOISE * exact.std(), len(exact))
    line = np.repeat(np.arange(len(lines)), [len(own) for own in lines])
    return FlownSurvey(field, depth, spacing, azimuth, places, line, exact, values)


def _sampled(grid: Grid, places: np.ndarray) -> np.ndarray:
    at = -places.imag / CELL, places.real / CELL
    return ndimage.map_coordinates(grid.values.astype(float), at, mode="nearest")
