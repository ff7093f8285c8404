"""Filters and the Bouguer anomaly, beside GMT and Harmonica."""

from __future__ import annotations

import math
import os
from functools import partial
from pathlib import Path

import numpy as np
from comparison import compare, comparison_header, faster, slower
from osgeo import gdal
from tables import header, row

import surveys
from contenders import Usage, from_shell, gmt, harmonica, in_turns, potfield, running_and_cold
from helpers.fields import error
from surveys import CELL, FIELD, SIDE, magnetic, read_grid, resized

SUITE = ("DX", "DY", "DZ", "THDR", "ASA", "TDR", "THETA", "TDR_THDR", "TDX", "TAHG")
#: Both peers get the margin that Potfield takes, an eighth of the side on each.
PADDED = SIDE * 5 // 4
_AS_IT_IS = {"AUTO_UPWARD": False}  # as the peers take it


def filters(folder: Path) -> None:
    source, out, theirs = resized(folder, SIDE), folder / "out.tif", folder / "out.npy"
    gdal.Translate(str(folder / "in.nc"), str(source), format="netCDF")
    gmt(folder, "grdconvert in.nc -Gnative.nc", runs=1)
    x, y, z, pole = (np.load(magnetic(folder, name)) for name in ("x", "y", "z", "pole"))
    tilt = np.arctan2(z, np.hypot(x, y))
    classical = {"METHOD": 1, "INCLINATION": FIELD[0], "DECLINATION": FIELD[1]}
    suite = {name: folder / f"{name}.tif" for name in SUITE}
    vertical = f"grdfft native.nc -D -N{PADDED}/{PADDED}+e"
    gmt_tilt = "grdmath dz.nc native.nc DDX native.nc DDY HYPOT ATAN2 = out.nc"
    tasks = [
        ("derivative", "derivative", {"OUTPUT": out}, z, [f"{vertical} -Gout.nc"]),
        ("tilt", "tilt", {"OUTPUT": out, **_AS_IT_IS}, tilt, [f"{vertical} -Gdz.nc", gmt_tilt]),
        ("pole", "reducetopole", {"OUTPUT": out, **classical}, pole, []),
        ("suite", "edgesuite", {**suite, "TDR": out, **_AS_IT_IS}, tilt, []),
    ]
    made = {"Potfield": out, "GMT": folder / "out.nc", "Harmonica": theirs}
    comparison_header()
    for task, algorithm, parameters, right, modules in tasks:
        step = algorithm, {"INPUT": source, **parameters}
        arguments = task, magnetic(folder, "field"), theirs, CELL, 2, PADDED, *FIELD
        usage = in_turns(
            {
                "Potfield": partial(running_and_cold, folder, step),
                **({"GMT": partial(gmt, folder, *modules, runs=2)} if modules else {}),
                "Harmonica": partial(harmonica, *arguments),
            }
        )
        results = {
            name: (own, f"{error(read_grid(made[name]), right, task == 'pole'):.1f} %")
            for name, own in usage.items()
        }
        compare(task, results)
        ours = usage["Potfield"]
        if task == "derivative":
            faster("Vertical derivative, against padded GMT", ours, usage["GMT"], 3.5)
        elif task != "suite":
            faster(f"{task.capitalize()}, against Harmonica", ours, usage["Harmonica"], 10)


def bouguer(folder: Path) -> None:
    dem, cell, out, theirs = surveys.mountains(1000), 90.0, folder / "out.tif", folder / "out.npy"
    np.save(folder / "dem.npy", dem)
    parameters = {
        "INPUT": surveys.write_grid(folder / "free-air.tif", 0 * dem, cell),
        "DEM": surveys.write_grid(folder / "dem.tif", dem, cell),
        "OUTSIDE": 1,
        "CURVATURE": False,
        "OUTPUT": out,
    }
    ours = potfield(folder, ("bouguer", parameters), runs=2)
    usage = harmonica("bouguer", folder / "dem.npy", theirs, cell, 1, 0)
    plain_sum = np.load(theirs)
    del usage["cold"]
    usage["seconds"] *= dem.size / plain_sum.size
    worst = np.abs(read_grid(out)[::100, ::100] + plain_sum).max()
    comparison_header()
    compare(
        "bouguer",
        {"Potfield": (ours, f"{worst:.3f} mGal"), "Harmonica, extrapolated": (usage, "the judge")},
    )
    faster("Prism Bouguer of 1000 x 1000, against Harmonica's sum", ours, usage, 15_000)


def startup(folder: Path) -> None:
    """Each with the plugin enabled, since qgis_process loads it whatever is run."""
    grid = {"INPUT": resized(folder, 200), "OUTPUT": folder / "out.tif"}

    def command(name: str) -> Usage:
        return {"cold": from_shell(folder, (name, grid))}

    usage = in_turns({n: partial(command, n) for n in ("native:slope", "derivative")}, turns=7)
    native, ours = (own["cold"] for own in usage.values())
    loading = min(potfield(folder, runs=1)["loading"] for _ in range(3))
    header("200 x 200 cells, from a shell", "seconds")
    row("native:slope", f"{native:.2f}")
    row("potfield:derivative", f"{ours:.2f}")
    row("Of each, loading the plugin", f"{loading:.2f}")
    slower("A small filter through `qgis_process`, against a native one", ours / native, 1.25)


def growth(folder: Path) -> None:
    header("side", "seconds", "ns per N log2 N", "MB", "Float32 grids")
    for side in (1024, 2048, 4096, 8192, 13_000):
        parameters = {"INPUT": resized(folder, side), "OUTPUT": folder / "out.tif", **_AS_IT_IS}
        usage, cells = potfield(folder, ("tilt", parameters), runs=2), side**2
        row(
            side,
            f"{usage['seconds']:.2f}",
            f"{1e9 * usage['seconds'] / (cells * math.log2(cells)):.1f}",
            f"{usage['megabytes']:.0f}",
            f"{usage['megabytes'] * 2**20 / (4 * cells):.1f}",
        )


def national(folder: Path) -> None:
    """The tilt from disk. CELLS gives its side; 40,000 needs 60 GB of free space."""
    side, out = int(os.environ.get("CELLS") or 40_000), folder / "national.tif"
    parameters = {"INPUT": surveys.mirrored(folder, side), "MEMORY_BUDGET": 2000, "OUTPUT": out}
    usage = potfield(folder, ("tilt", {**parameters, **_AS_IT_IS}), runs=1)
    # Away from its borders, the first copy of the survey has the survey's own tilt.
    x, y, z = (np.load(magnetic(folder, name))[500:-500, 500:-500] for name in "xyz")
    ours = gdal.Open(str(out)).ReadAsArray(500, 500, *z.shape)
    misfit = error(ours, np.arctan2(z, np.hypot(x, y)))
    out.unlink()
    header("side", "seconds", "MB, with QGIS", "error")
    row(side, f"{usage['seconds']:.0f}", f"{usage['peak']:.0f}", f"{misfit:.1f} %")
