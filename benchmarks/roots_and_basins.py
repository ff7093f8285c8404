"""The isostatic root and the depth to basement, against plain sums of prisms."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from tables import header, row

from helpers.basins import bumps, columns_gravity
from helpers.fields import error
from helpers.terrain import rugged
from potfield.core import Cell, Grid
from potfield.core.basement import Fill, basement_depth
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.isostasy import Compensation, Root
from potfield.core.gravity.reduction import Reduction


def roots(_: Path) -> None:
    shape, flat = (90, 90), Reduction(curvature=False)
    rows, columns = np.mgrid[:90:6, :90:6].reshape(2, -1) + 0.5
    header("ground", "the root's peak, mGal", "worst error")
    for name, peak, density in (("Mountains", 4000, 2670), ("A sea", -4000, 1640)):
        ground = bumps(shape, peak) * rugged(shape, 0.6, 1.1)
        moho, stations = 30_000 + ground * density / 400, -np.maximum(ground, 0)
        exact = columns_gravity(30_000, moho, (3000, 3000), -400, stations, every=6).ravel()
        dem = Dem.from_grid(Grid(ground, Cell.north_up(3000)))
        ours = Root(dem, rows, columns, flat, Compensation()).effect(rows, columns)
        row(name, f"{np.abs(exact).max():.0f}", f"{np.abs(ours - exact).max():.2f}")


def basins(_: Path) -> None:
    shape, cell, fill = (50, 50), Cell.north_up(600), Fill(-350)
    noises = 0.05, 0.5
    found: dict[float, list[tuple[float, float]]] = {noise: [] for noise in noises}
    for seed in range(10, 20):
        depth = bumps(shape, 3000, seed) * np.where(np.arange(50) > 28, 0.5, 1)
        exact = columns_gravity(0, depth, (600, 600), fill.contrast)
        for noise in noises:
            gravity = Grid(exact + np.random.default_rng(seed).normal(0, noise, shape), cell)
            ours = basement_depth(gravity, fill).depth.values
            found[noise].append((error(ours, depth), 100 * ours.max() / depth.max()))
    header("noise, mGal", "error, %: least, median, worst", "greatest depth, % of the true one")
    for noise, figures in found.items():
        spread = np.quantile(figures, (0, 0.5, 1), axis=0).T
        row(noise, *(", ".join(f"{one:.0f}" for one in own) for own in spread))
