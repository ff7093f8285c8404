"""Potfield, GMT and Harmonica side by side: `run.py FOLDER [PART...]`. Prints Markdown tables."""

from __future__ import annotations

import math
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal
from tables import header, row

import surveys
from contenders import Usage, gmt, harmonica, potfield
from helpers.fields import error
from surveys import CELL, FIELD, SIDE, magnetic, read_grid, resized

SUITE = ("DX", "DY", "DZ", "THDR", "ASA", "TDR", "THETA", "TDR_THDR", "TDX", "TAHG")


def compare(task: str, results: dict[str, tuple[Usage, str]]) -> None:
    ours = results["Potfield"][0]["seconds"]
    for name, (usage, misfit) in results.items():
        seconds = usage["seconds"]
        times = [f"{t:,.0f}" if t >= 100 else f"{t:.2f}" for t in (seconds, seconds / ours)]
        row(task, name, *times, f"{usage['megabytes']:.0f}", misfit)


def comparison_header() -> None:
    header("task", "program", "seconds", "times ours", "MB", "error")


def filters(folder: Path) -> None:
    source, out, theirs = resized(folder, SIDE), folder / "out.tif", folder / "out.npy"
    gdal.Translate(str(folder / "in.nc"), str(source), format="netCDF")
    gmt(folder, "grdconvert in.nc -Gnative.nc", runs=1)
    x, y, z, pole = (np.load(magnetic(folder, name)) for name in ("x", "y", "z", "pole"))
    tilt = np.arctan2(z, np.hypot(x, y))
    direction = {"INCLINATION": FIELD[0], "DECLINATION": FIELD[1]}
    suite = {name: folder / f"{name}.tif" for name in SUITE}
    gmt_tilt = "grdmath dz.nc native.nc DDX native.nc DDY HYPOT ATAN2 = out.nc"
    tasks = [
        ("derivative", "derivative", {"OUTPUT": out}, z, ["grdfft native.nc -D -Gout.nc"]),
        ("tilt", "tilt", {"OUTPUT": out}, tilt, ["grdfft native.nc -D -Gdz.nc", gmt_tilt]),
        ("pole", "reducetopole", {"OUTPUT": out, "METHOD": 1, **direction}, pole, []),
        ("suite", "edgesuite", {**suite, "TDR": out}, tilt, []),
    ]
    comparison_header()
    for task, algorithm, parameters, right, modules in tasks:

        def misfit(path: Path, right: np.ndarray = right, task: str = task) -> str:
            values = read_grid(path)
            # Programs differ on whether z is up or down.
            return f"{min(error(s * values, right, task == 'pole') for s in (1, -1)):.2f} %"

        ours = potfield(folder, (algorithm, {"INPUT": source, **parameters}))
        results = {"Potfield": (ours, misfit(out))}
        if modules:
            results["GMT"] = gmt(folder, *modules), misfit(folder / "out.nc")
        usage = harmonica(task, magnetic(folder, "field"), theirs, CELL, 2, *FIELD)
        results["Harmonica"] = usage, misfit(theirs)
        compare(task, results)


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
    usage = harmonica("bouguer", folder / "dem.npy", theirs, cell, 1)
    plain_sum = np.load(theirs)
    usage["seconds"] *= dem.size / plain_sum.size
    worst = np.abs(read_grid(out)[::100, ::100] + plain_sum).max()
    comparison_header()
    compare(
        "bouguer",
        {"Potfield": (ours, f"{worst:.3f} mGal"), "Harmonica, extrapolated": (usage, "the judge")},
    )


def gridding(folder: Path) -> None:
    x, y, field = surveys.flight_lines()
    table, layer, out = folder / "lines.csv", folder / "lines.gpkg", folder / "out.tif"
    rows = np.column_stack([x + 480_000, y, field(x, y)])
    np.savetxt(table, rows, "%.3f", ",", header="easting,northing,tmi", comments="")

    def misfit(path: Path) -> str:
        west, width, _, north, _, height = gdal.Open(str(path)).GetGeoTransform()
        values = read_grid(path)
        down, across = np.indices(values.shape) + 0.5
        at = west - 480_000 + width * across, north + height * down
        inside = np.maximum(*np.abs(np.subtract(at, 20_000))) < 19_800
        return f"{error(values[inside], field(at[0][inside], at[1][inside])):.2f} %"

    reading = "importsurvey", {"INPUT": table, "CRS": "EPSG:32631", "OUTPUT": layer}
    solving = "gridpoints", {"INPUT": layer, "FIELD": "tmi", "CELL_SIZE": 50, "OUTPUT": out}
    whole, alone = potfield(folder, reading, solving, runs=1), potfield(folder, solving, runs=2)
    region = "-R480000/520000/0/40000 -I50"
    modules = (
        f"blockmean lines.csv -hi1 {region} -bo3 ->means",
        f"surface means -bi3 {region} -Gout.nc",
    )
    comparison_header()
    compare(
        "gridding",
        {
            "Potfield": (alone, misfit(out)),
            "Potfield, with the import": (whole, misfit(out)),
            "GMT": (gmt(folder, *modules, runs=2), misfit(folder / "out.nc")),
        },
    )


def startup(folder: Path) -> None:
    seconds = min(potfield(folder, runs=1)["loading"] for _ in range(4))
    print(f"\nLoading the plugin: {seconds:.3f} s")


def growth(folder: Path) -> None:
    header("side", "seconds", "ns per N log2 N", "MB", "Float32 grids")
    for side in (1024, 2048, 4096, 8192, 13_000):
        parameters = {"INPUT": resized(folder, side), "OUTPUT": folder / "out.tif"}
        usage, cells = potfield(folder, ("tilt", parameters), runs=2), side**2
        row(
            side,
            f"{usage['seconds']:.2f}",
            f"{1e9 * usage['seconds'] / (cells * math.log2(cells)):.1f}",
            f"{usage['megabytes']:.0f}",
            f"{usage['megabytes'] * 2**20 / (4 * cells):.1f}",
        )


def national(folder: Path) -> None:
    """Needs 13 GB of memory for the run that it is compared with, and 20 GB of disk."""
    header("tilt of 20,000 x 20,000", "seconds", "MB, with QGIS")
    source = resized(folder, 20_000)
    for name, budget in (("disk", 2000), ("memory", 1_000_000)):
        parameters = {"INPUT": source, "MEMORY_BUDGET": budget, "OUTPUT": folder / f"{name}.tif"}
        usage = potfield(folder, ("tilt", parameters), runs=1)
        row(name, f"{usage['seconds']:.0f}", f"{usage['peak']:.0f}")
    difference = read_grid(folder / "disk.tif") - read_grid(folder / "memory.tif")
    print(f"\nLargest difference: {np.abs(difference).max():.2g} rad")


PARTS = {part.__name__: part for part in (filters, bouguer, gridding, startup, growth, national)}

if __name__ == "__main__":
    gdal.UseExceptions()
    scratch = Path(sys.argv[1]).absolute()
    scratch.mkdir(parents=True, exist_ok=True)
    for chosen in sys.argv[2:] or [name for name in PARTS if name != "national"]:
        PARTS[chosen](scratch)
