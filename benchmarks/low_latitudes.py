"""The reductions to the pole side by side: a table of errors, and docs/images/pole_methods.png."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from tables import header, row

from helpers.fields import error, sample
from helpers.prisms import Prisms
from potfield.core import Cell, Grid
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.fourier.wavenumbers import Wavenumbers
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import Method, reduce_to_pole

SHAPE, CELL, DECLINATION, NOISE, SEEDS = (120, 150), Cell.north_up(100), -15, 0.02, (0, 1, 2)
METHODS = {
    "Wiener": Method.WIENER,
    "Non-negative layer": Method.NON_NEGATIVE_LAYER,
    "Automatic": Method.AUTOMATIC,
}


def prisms(signs: tuple[int, ...], inclination: float, seed: int) -> tuple[Grid, Grid]:
    """A noisy grid over 40 prisms, some beyond its border, and their true field at the pole."""
    rng = np.random.default_rng(seed)
    bodies = []
    for number in range(40):
        x, y, top = rng.uniform(-9000, 9000), rng.uniform(-7500, 7500), rng.uniform(200, 800)
        a, b = np.exp(rng.uniform(np.log(120), np.log(1400), 2))
        prism = x - a, x + a, y - b, y + b, top, top + rng.uniform(400, 2000)
        bodies.append((prism, signs[number % len(signs)] * rng.lognormal(0, 0.4)))
    grid = sample(Prisms(tuple(bodies), (inclination, DECLINATION)), SHAPE, CELL)
    return noisy(grid.values, rng), sample(Prisms(tuple(bodies)), SHAPE, CELL)


def fractal_slab(inclination: float, seed: int) -> tuple[Grid, Grid]:
    """The same for a corner of a slab whose magnetization is fractal, with no quiet ground."""
    rng, k = np.random.default_rng(seed), Wavenumbers.of((512, 512), CELL)
    slab = np.exp(-200 * k.radial) * -np.expm1(-1500 * k.radial)
    pole = np.fft.rfft2(rng.normal(size=(512, 512))) * slab * k.inverse**1.3
    measured = pole * Direction(inclination, DECLINATION).factor(k) ** 2
    measured, pole = (np.fft.irfft2(own)[: SHAPE[0], : SHAPE[1]] for own in (measured, pole))
    return noisy(measured, rng), Grid(pole, CELL)


def noisy(values: np.ndarray, rng: np.random.Generator) -> Grid:
    return Grid(values + rng.normal(0, NOISE * np.abs(values).max(), SHAPE), CELL)


def reductions(grid: Grid, pole: Grid, inclination: float) -> dict[str, Grid]:
    spectrum, field = Spectrum(grid), Direction(inclination, DECLINATION)
    pseudo = [
        reduce_to_pole(spectrum, field, method=Method.PSEUDO_INCLINATION, pseudo_inclination=angle)
        for angle in (10, 20, 30, 45, 60, None)
    ]
    return {
        "Best pseudo-inclination": min(pseudo, key=lambda made: error(made, pole, True)),
        **{name: reduce_to_pole(spectrum, field, method=own) for name, own in METHODS.items()},
    }


def print_table() -> None:
    header("sources", "inclination", "best pseudo-inclination", *METHODS)
    scenes = {
        "Prisms, all positive": partial(prisms, (1,)),
        "Prisms, half reversed": partial(prisms, (1, -1)),
        "Fractal slab": fractal_slab,
    }
    for scene, survey in scenes.items():
        for inclination in (20, 10, 0):
            errors = []
            for seed in SEEDS:
                grid, pole = survey(inclination, seed)
                made = reductions(grid, pole, inclination).values()
                errors.append([error(result, pole, True) for result in made])
            row(scene, f"{inclination}°", *(f"{mean:.0f} %" for mean in np.mean(errors, axis=0)))


def draw(picture: Path) -> None:
    grid, pole = prisms((1, 1, 1, 1, -1), 0, SEEDS[0])
    maps = {"Measured at the equator": grid, "True field at the pole": pole}
    for name, made in reductions(grid, pole, 0).items():
        maps[f"{name}: error {error(made, pole, True):.0f} %"] = made
    figure = Figure((11, 5.9), constrained_layout=True)
    panels, limit = figure.subplots(2, 3).ravel(), 3 * pole.values.std()
    for axes, (title, made) in zip(panels, maps.items()):
        values = made.values - made.values.mean()
        image = axes.imshow(values, cmap="RdBu_r", vmin=-limit, vmax=limit)
        axes.set(title=title, xticks=[], yticks=[])
    figure.colorbar(image, ax=panels, label="nT", shrink=0.7)
    figure.savefig(picture, dpi=90)
