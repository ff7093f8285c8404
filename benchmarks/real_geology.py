"""The reductions to the pole on real surveys that are moved to other latitudes.

A whole survey is reduced to the pole and taken to another field. A square from its middle is then
reduced alone, so the right answer is known, and real rocks lie all round it.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal
from real_surveys import data_file
from scipy import ndimage
from tables import header, row

from helpers.fields import error
from potfield.core import Cell, Grid
from potfield.core.fill import fill_gaps
from potfield.core.fourier.regional_plane import regional_plane
from potfield.core.magnetics import targets
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import Method, pole_uncertainty, reduce, reduce_to_pole
from potfield.core.magnetics.survey import Directions

#: Each one's file, its field, and its cells' width over their height.
SURVEYS = {
    "Osborne": ("osborne/tmi.tif", Direction(-53, 7), 1),
    "Mississippi": ("mississippi/tmi.tif", Direction(63, -1), 1),
    "Blanca": ("blanca/tmi.tif", Direction(90, 0), 1),
    "Wittichica": ("wittichica/tmi.tif", Direction(75, 24), 1),
    "New South Wales": ("nsw/tmi.nc", Direction(-66, 12), 0.81),
    "Flin Flon": ("flinflon/tmi.tif", Direction(78, 8), 0.58),
}
BANDS = {"0° to 20°": (20, -10, 0), "30° to 45°": (-30, 45)}
NOISE, SQUARES, LARGEST_HALF = 0.01, 3, 70


def rocks(_: Path) -> None:
    methods = Method.PSEUDO_INCLINATION, Method.WIENER, Method.SIGNED_LAYER, Method.AUTOMATIC
    columns = "pseudo-inclination 25°", "Wiener", "layer", "automatic", "true over stated error"
    header("survey", "inclination", *columns)
    for name in SURVEYS:
        for band, inclinations in BANDS.items():
            errors, ratios = [], []
            for grid, field, pole in moved(name, inclinations):
                made = [
                    reduce_to_pole(grid, field, method=m, pseudo_inclination=25) for m in methods
                ]
                errors.append([error(own, pole, True) for own in made])
                stated = pole_uncertainty(grid, made[-1], field).values
                ratios.append(np.std(made[-1].values - pole) / np.sqrt(np.mean(stated**2)))
            means = (f"{mean:.0f} %" for mean in np.mean(errors, axis=0))
            row(name, band, *means, f"{min(ratios):.1f} to {max(ratios):.1f}")


def moved(name: str, inclinations: tuple[int, ...]) -> Iterator[tuple[Grid, Direction, np.ndarray]]:
    """Noisy squares of a survey under other fields, each with its anomaly at the pole."""
    file, own_field, width = SURVEYS[name]
    dataset, rng = gdal.Open(str(data_file(file))), np.random.default_rng(0)
    values = dataset.ReadAsArray().astype(float)
    is_masked = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0
    values[is_masked | (values == 0)] = np.nan  # Flin Flon's gaps are zeros
    whole = fill_gaps(Grid(values, Cell.north_up(100 * width, 100)))
    pole = reduce_to_pole(whole, own_field, method=Method.CLASSICAL)
    # The survey's own plane would pass every filter, as no rocks' slope does.
    pole = pole.with_values(pole.values - _plane(pole))
    for square in _squares(np.isfinite(values)):
        for inclination in inclinations:
            field = Direction(inclination, rng.uniform(-25, 25))
            anomaly = reduce(pole, Directions(Direction(90, 0)), targets.direction(field)).grid
            measured = anomaly.values[square]
            measured = measured + rng.normal(0, NOISE * measured.std(), measured.shape)
            yield Grid(measured, whole.cell), field, pole.values[square]


def _plane(grid: Grid) -> np.ndarray:
    return sum(regional_plane(grid).terms(grid))


def _squares(known: np.ndarray) -> Iterator[tuple[slice, slice]]:
    """Far from the survey's outline, and none centred in another."""
    room = ndimage.distance_transform_cdt(np.pad(known, 1))[1:-1, 1:-1]
    for _ in range(SQUARES):
        top, left = np.unravel_index(room.argmax(), room.shape)
        half = min(int(0.8 * room.max()), LARGEST_HALF)
        square = np.s_[top - half : top + half, left - half : left + half]
        room[square] = 0
        if half >= 16:
            yield square
