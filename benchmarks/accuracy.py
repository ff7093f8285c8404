"""Prints the tables of docs/reference/validation.md: `accuracy.py FOLDER [PART...]`."""

from __future__ import annotations

import sys
from pathlib import Path

import low_latitudes
import numpy as np
from automatic_choices import choices
from draped_surveys import draped
from flight_lines import levelling, strike, withheld
from known_faults import corrections, merging, microlevelling
from osgeo import gdal
from real_geology import rocks
from real_gravimeters import gravimeters
from real_surveys import hawaii, osborne
from roots_and_basins import basins, roots
from tables import header, row

from helpers import depth_sources, prisms
from helpers.outlines import astray, contact, cube_grid, noisy
from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid
from potfield.core.gravity.bouguer import Overlay
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.tensor import Tensor
from potfield.core.interpretation.contacts import Ridges, Tracer
from potfield.core.interpretation.euler import euler_depths
from potfield.core.interpretation.spectral_depth import spectral_depths
from potfield.core.interpretation.tilt_depth import tilt_depths
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import Method, reduce_to_pole


def terrain(_: Path) -> None:
    shape = 150, 150
    down, across = np.indices(shape)
    grounds = [
        ("Hills, 200 to 1200 m", rugged(shape, 200, 1200), 100, None),
        ("Mountains, 200 to 2600 m", rugged(shape, 200, 2600), 100, None),
        ("The same, flown at 2800 m", rugged(shape, 200, 2600), 100, 2800),
        ("Coast, -1500 to 1200 m", rugged(shape, -1500, 1200), 100, None),
        ("Mountains, 200 to 4600 m", rugged(shape, 200, 4600), 1000, None),
        ("A sheer cliff of 1000 m", 200.0 + 1000 * (down + 0.6 * across > 120), 30, None),
    ]
    plain = Reduction(curvature=False, level_outside=False, radius=5e6)
    header("ground", "cell, m", "worst, mGal")
    for name, heights, cell, flown in grounds:
        grid = Grid(heights, Cell.north_up(cell))
        ours = Overlay(grid, Dem.from_grid(grid)).terrain_effect(plain, height=flown).values
        others = np.random.default_rng(0).choice(heights.size, 98)
        nodes = np.unravel_index([heights.argmax(), heights.argmin(), *others], shape)
        exact = [
            plain_sum(heights, (cell, cell), r + 0.5, c + 0.5, flown or max(heights[r, c], 0))
            for r, c in zip(*nodes)
        ]
        row(name, cell, f"{np.abs(ours[nodes] - exact).max():.3f}")


def tensor(_: Path) -> None:
    prism = -1000, 1000, -1000, 1000, 1000, 2000
    axes = {"xx": (0, 0), "xy": (0, 1), "xz": (0, 2), "zz": (2, 2)}
    header("stations apart, m", "Gxx, Gyy", "Gxy", "Gxz, Gyz", "Gzz")
    for side, cell in ((101, 100), (11, 1000)):
        blank = Grid(np.zeros((side, side)), Cell.north_up(cell))
        ours = Tensor(blank.with_values(prisms.gz(prism, 1000, *blank.offsets())))
        exact = prisms.gravity_tensor(prism, 1000, *blank.offsets())
        shares = (
            np.linalg.norm(ours.component(name).values - exact[own]) / np.linalg.norm(exact[own])
            for name, own in axes.items()
        )
        row(cell, *(f"{100 * share:.2f} %" for share in shares))


def cubes(_: Path) -> None:
    header("centres apart, m", "ridges of", "outline missed", "line off the outline")
    for apart in (3000, 1500):
        for ridges in Ridges:
            shares = _astray(_cubes_at_the_pole(apart), ridges, apart)
            row(apart, ridges.name, *shares)

    header("centres apart, m", "median Euler depths, index 0", "median tilt depths")
    for apart in (3000, 1500):
        grid, medians = _cubes_at_the_pole(apart), []
        for found in (euler_depths(grid, 0), tilt_depths(grid)):
            is_west = found.position[:, 1] < grid.shape[1] // 2
            medians.append(
                ", ".join(f"{np.median(found.depth[s]):.0f}" for s in (is_west, ~is_west))
            )
        row(apart, *medians)

    goias, strength = (-17.9, -19.5), 3.8
    induced, remanent = (
        cube_grid(prisms.Prisms(prisms.two_cubes(), goias, own)) for own in (goias, (20, 10))
    )
    header("TAHG in Goiás", "outline missed", "line off the outline")
    row("Not reduced", *_astray(induced, Ridges.TAHG))
    for remanence in (0, 0.2, strength):
        grid = induced.with_values(strength * induced.values + remanence * remanent.values)
        reduced = reduce_to_pole(grid, Direction(*goias), method=Method.CLASSICAL)
        row(f"Reduced, with {remanence} A/m of remanence", *_astray(reduced, Ridges.TAHG))


def _cubes_at_the_pole(apart: float) -> Grid:
    return noisy(cube_grid(prisms.Prisms(prisms.two_cubes(3.8, apart))), 2)


def _astray(grid: Grid, ridges: Ridges, apart: float = 3000) -> list[str]:
    shares = astray(Tracer(grid, ridges).trace(), grid, prisms.two_cubes(apart=apart))
    return [f"{100 * share:.1f} %" for share in shares]


def depths(_: Path) -> None:
    sources = {
        "Contact": contact(300),
        "Dyke": depth_sources.dyke,
        "Point mass": depth_sources.point_mass,
        "Dipole": depth_sources.SPHERE,
    }
    header("source at 300 m", "index", "median Euler depth, m")
    for index, (name, field) in enumerate(sources.items()):
        found = euler_depths(depth_sources.with_noise(field, 0.01), index)
        row(name, index, f"{np.median(found.depth):.0f}")

    header("seed", "spectral depths of layers at 800 and 150 m")
    for seed in range(3):
        found = spectral_depths(depth_sources.layers(seed, (800, 1e4), (150, 100)))
        row(seed, ", ".join(f"{segment.depth:.0f}" for segment in found.segments))


def pole(folder: Path) -> None:
    low_latitudes.print_table()
    low_latitudes.draw(folder / "pole_methods.png")


GRIDS = terrain, roots, basins, tensor, cubes, depths, pole, microlevelling, merging
MODELS = {part.__name__: part for part in (*GRIDS, corrections, levelling, strike)}
SURVEYS = hawaii, osborne, withheld, draped, rocks, choices, gravimeters
PARTS = {**MODELS, **{part.__name__: part for part in SURVEYS}}

if __name__ == "__main__":
    gdal.UseExceptions()
    scratch = Path(sys.argv[1]).absolute()
    scratch.mkdir(parents=True, exist_ok=True)
    for chosen in sys.argv[2:] or MODELS:
        PARTS[chosen](scratch)
