"""Times Harmonica in its own venv: `run_harmonica.py TASK IN.npy OUT.npy CELL RUNS SIDE [I D]`."""

from __future__ import annotations

import sys
import warnings

import harmonica
import numpy as np
import xarray
import xrft

from usage import peak_megabytes, report

STATIONS = np.s_[::100, ::100]


def edge_maps(grid: xarray.DataArray) -> list[xarray.DataArray]:
    """All ten, from Harmonica's derivatives and numpy."""

    def gradient(field: xarray.DataArray) -> tuple[xarray.DataArray, xarray.DataArray]:
        return harmonica.derivative_easting(field), harmonica.derivative_northing(field)

    (x, y), z = gradient(grid), -harmonica.derivative_upward(grid)
    level = np.hypot(x, y)
    whole, tilt = np.hypot(level, z), np.arctan2(z, level)
    angles = [np.arccos(level / whole), np.arctan2(level, abs(z))]
    return [
        tilt,
        x,
        y,
        z,
        level,
        whole,
        *angles,
        np.hypot(*gradient(tilt)),
        -harmonica.tilt_angle(level),
    ]


def main(
    task: str, source: str, target: str, cell: str, runs: str, side: str, *direction: str
) -> None:
    """Filters are padded to `side` cells. Harmonica's z is up, so two results change sign."""
    values = np.load(source)[::-1]
    axes = dict(zip(("northing", "easting"), (float(cell) * np.arange(n) for n in values.shape)))
    grid = xarray.DataArray(values, coords=axes, dims=list(axes))
    filters = {
        "derivative": lambda g: -harmonica.derivative_upward(g),
        "tilt": lambda g: -harmonica.tilt_angle(g),
        "pole": lambda g: harmonica.reduction_to_pole(g, *map(float, direction)),
        "suite": lambda g: edge_maps(g)[0],
    }
    results = {}

    def filtered() -> None:
        margins = {name: (int(side) - len(axis)) // 2 for name, axis in axes.items()}
        padded = xrft.pad(grid - grid.mean(), margins, mode="linear_ramp", constant_values=None)
        results["values"] = xrft.unpad(filters[task](padded), margins).values[::-1]

    def prisms(stations: tuple[slice, slice] = STATIONS) -> None:
        east, north = np.meshgrid(axes["easting"], axes["northing"])
        at = [np.array(a[::-1][stations], float) for a in (east, north, values)]
        density = {"density": np.full(values.shape, 2670.0)}
        layer = harmonica.prism_layer((axes["easting"], axes["northing"]), values, 0, density)
        results["values"] = layer.prism_layer.gravity(at, field="g_z")

    baseline = peak_megabytes()
    if task == "bouguer":
        prisms(np.s_[:1, :1])  # compiles the kernel
    report(prisms if task == "bouguer" else filtered, int(runs), baseline=baseline)
    np.save(target, results["values"])


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main(*sys.argv[1:])
