"""The accuracy of equivalent sources, beside Harmonica's dense solver."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from real_surveys import data_file, osborne_readings
from scipy import ndimage
from tables import header, row

from contenders import harmonica_sources
from helpers.cut_bodies import cut_bodies
from helpers.fields import error, scattered
from potfield.core.equivalent_sources import fit_sources
from potfield.core.lines.finding import find_lines


class Trial(NamedTuple):
    name: str
    #: Rows of x, y, height and value: what is fitted, and what is to be found.
    readings: np.ndarray
    targets: np.ndarray
    spacing: float


def draped(folder: Path) -> None:
    header("survey", "spread of the answer", "Potfield", "Harmonica")
    for name, readings, targets, spacing in (*_hills(), _published(), *_osborne()):
        found = fit_sources(*readings, lines=find_lines(*readings[:2])).field(*targets[:3])
        np.savez(folder / "trial.npz", readings=readings, targets=targets, spacing=spacing)
        errors = (
            np.sqrt(np.mean((found - targets[3]) ** 2)),
            harmonica_sources(folder / "trial.npz"),
        )
        row(name, *(f"{figure:.3g}" for figure in (targets[3].std(), *errors)))
    edges()


def edges() -> None:
    """Surveys of 4 km with rocks beyond them, judged right up to their edges."""
    x, y = np.mgrid[-2000:2001:200, -2000:2001:50].reshape(2, -1).astype(float)
    height = 250 + 150 * np.sin(x / 600) * np.cos(y / 800)
    u, v = np.mgrid[-2000:2001:100, -2000:2001:100]
    header("rocks", "error, %: least, median, worst")
    for name, fields in {
        "Three dipoles under the edges": map(cut_bodies, range(12)),
        "Thirty dipoles": (scattered(seed, half_width=2400, count=30) for seed in range(12)),
        "Osborne": _windows(),
    }.items():
        rng, errors = np.random.default_rng(0), []
        for rocks in fields:
            values = rocks(x, y, -height) + rng.normal(0, 0.5, len(x))
            found = fit_sources(x, y, height, values).field(u, v, 400)
            errors.append(error(found, rocks(u, v, 0 * u - 400)))
        row(name, ", ".join(f"{one:.1f}" for one in np.quantile(errors, (0, 0.5, 1))))


def _windows() -> Iterator[Callable[..., np.ndarray]]:
    """Osborne's grid, continued upward as a whole, round twelve places."""
    values = gdal.Open(str(data_file("osborne/tmi.tif"))).ReadAsArray().astype(float)
    values = np.pad(np.nan_to_num(values - np.nanmean(values)), 40, mode="linear_ramp")
    k = 2 * np.pi * np.hypot(*np.meshgrid(*map(np.fft.fftfreq, values.shape), indexing="ij")) / 100
    spectrum = np.fft.fft2(values)
    levels = [np.fft.ifft2(spectrum * np.exp(-k * height)).real for height in range(0, 601, 50)]
    spline = ndimage.spline_filter(levels)
    for at in np.random.default_rng(0).uniform(100, np.subtract(values.shape, 100), (12, 2)):
        yield lambda x, y, z, at=at: ndimage.map_coordinates(
            spline, [-z / 50, at[0] - y / 100, at[1] + x / 100], prefilter=False
        )


def _hills() -> Iterator[Trial]:
    y, x = np.mgrid[-2000:2001:160, -2000:2001:40].reshape(2, -1).astype(float)
    height = 250 + 150 * np.sin(x / 600) * np.cos(y / 800)
    rng = np.random.default_rng(0)
    u, v = rng.uniform(-1500, 1500, (2, 2000))
    for name, half_width, count in (("inside", 1200, 12), ("across the edges", 2400, 30)):
        for seed in (11, 12):
            rocks = scattered(seed, half_width=half_width, count=count)
            values = rocks(x, y, -height) + rng.normal(0, 0.5, len(x))
            targets = np.array([u, v, 0 * u + 400, rocks(u, v, -400)])
            yield Trial(f"Hills, dipoles {name}", np.array([x, y, height, values]), targets, 160)


def _published() -> Trial:
    table = np.loadtxt(data_file("draped/survey.csv"), delimiter=",", skiprows=1)
    grid = gdal.OpenEx(str(data_file("draped/target.nc")), gdal.OF_MULTIDIM_RASTER).GetRootGroup()
    east, north, right = (
        grid.OpenMDArray(name).ReadAsArray()
        for name in ("easting", "northing", "__xarray_dataarray_variable__")
    )
    targets = np.array([*np.meshgrid(east, north), 0 * right + 2000, right]).reshape(4, -1)
    return Trial("Soler and Uieda", table.T[[3, 4, 2, 5]], targets, 2500)


def _osborne() -> Iterator[Trial]:
    """Squares of 6 km, with every fourth reading. Every fourth line is withheld."""
    name, places, height, values = (column[::4] for column in osborne_readings())
    is_line = ~find_lines(places.real, places.imag, name).on_tie
    table = np.array([places.real, places.imag, height, values])
    for centre in (8000 + 8000j, 17_000 + 23_000j, 27_000 + 38_000j):
        away = np.maximum(abs(places.real - centre.real), abs(places.imag - centre.imag))
        own = is_line & (away < 3000)
        line = np.unique(name[own], return_inverse=True)[1]
        north = np.bincount(line, places.imag[own]) / np.bincount(line)
        withheld = (north.argsort().argsort() % 4 == 2)[line]
        targets = table[:, own][:, withheld & (away[own] < 2500)]
        yield Trial("Osborne", table[:, own][:, ~withheld], targets, 250)
