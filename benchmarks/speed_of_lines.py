"""Importing, levelling and gridding flight lines, beside GMT, GDAL and Harmonica."""

from __future__ import annotations

import json
import lzma
import math
import os
import shutil
from pathlib import Path

import numpy as np
from comparison import compare, comparison_header, faster, slower
from osgeo import gdal
from real_surveys import data_file, osborne_readings
from tables import header, row

from contenders import gmt, harmonica, in_turns, potfield, programs, running_and_cold
from helpers.fields import error
from potfield.core.lines.finding import find_lines
from surveys import flight_lines, read_grid, under_lines

EAST, CRS = 480_000, "EPSG:32631"
#: The quickest of five settings with about Potfield's error. Smaller windows are no quicker.
BOOSTED = {"depth": 600, "damping": 0.001, "block_size": 200, "window_size": 8000}
_PLAIN = {"CELL_SIZE": 50, "METHOD": 0, "TIES": 0}  # minimum curvature, as the peers have it


def _write_table(path: Path, **columns: np.ndarray) -> Path:
    rows = np.column_stack(list(columns.values()))
    formats = ["%d" if name == "line" else "%.3f" for name in columns]
    np.savetxt(path, rows, formats, ",", header=",".join(columns), comments="")
    return path


def _million(folder: Path) -> Path:
    _, x, y = flight_lines()
    path = folder / "million.csv"
    if path.exists():
        return path
    return _write_table(path, easting=x + EAST, northing=y, tmi=under_lines()(x, y))


def _nodes(path: Path) -> np.ndarray:
    """The x and y of a grid's cells, from the survey's corner."""
    grid = gdal.Open(str(path))
    west, width, _, north, _, height = grid.GetGeoTransform()
    down, across = np.indices((grid.RasterYSize, grid.RasterXSize)) + 0.5
    return np.array([west - EAST + width * across, north + height * down])


def gridding(folder: Path) -> None:
    table, out = _million(folder), folder / "out.tif"

    def misfit(path: Path) -> str:
        at = _nodes(path)
        inside = np.abs(at - 20_000).max(axis=0) < 19_800
        return f"{error(read_grid(path)[inside], under_lines()(*at[:, inside])):.1f} %"

    given = {"INPUT": table, "CRS": CRS, "FIELD": "tmi", **_PLAIN, "OUTPUT": out}
    strike = "gridpoints", {**given, "METHOD": 1, "OUTPUT": folder / "strike.tif"}
    region = f"-R{EAST}/{EAST + 40_000}/0/40000 -I50"
    means = f"blockmean {table.name} -hi1 {region} -bo3 ->means"
    usage = in_turns(
        {
            "Potfield": lambda: running_and_cold(folder, ("gridpoints", given)),
            "Potfield, along strike": lambda: potfield(folder, strike, runs=1),
            "GMT": lambda: gmt(folder, means, f"surface means -bi3 {region} -Gout.nc", runs=2),
        }
    )
    ours, along, theirs = usage.values()
    misfits = map(misfit, (out, folder / "strike.tif", folder / "out.nc"))
    comparison_header()
    compare("gridding", dict(zip(usage, zip(usage.values(), misfits))))
    faster("A million readings from CSV to a grid, against GMT", ours, theirs, 1.5)
    slower("Along strike, against our minimum curvature", along["seconds"] / ours["seconds"], 5)


def importing(folder: Path) -> None:
    table = _million(folder)
    step = "importsurvey", {"INPUT": table, "CRS": CRS, "OUTPUT": folder / "million.gpkg"}
    ours = running_and_cold(folder, step)
    command = (
        f"ogr2ogr ogr.gpkg {table.name} -a_srs {CRS} -gt unlimited -oo AUTODETECT_TYPE=YES "
        "-oo X_POSSIBLE_NAMES=easting -oo Y_POSSIBLE_NAMES=northing"
    )
    theirs = programs(folder, "rm -f ogr.gpkg", command, runs=2)
    comparison_header()
    compare("importing", {"Potfield": (ours, ""), "ogr2ogr": (theirs, "")})
    faster("Importing them to a GeoPackage, against `ogr2ogr`", ours, theirs, 2)


def levelling(folder: Path) -> None:
    """Both start from their own kind of file, and end with every reading corrected."""
    table, layer = folder / "osborne.csv", folder / "osborne.gpkg"
    table.write_bytes(lzma.decompress(data_file("osborne/lines.csv.xz").read_bytes()))
    potfield(
        folder, ("importsurvey", {"INPUT": table, "CRS": "EPSG:4326", "OUTPUT": layer}), runs=1
    )
    given = {"INPUT": layer, "FIELD": "total_field_anomaly_nt", "OUTPUT": folder / "level.gpkg"}
    ours = potfield(folder, ("levellines", given), runs=1)

    tracks = folder / "x2sys"
    shutil.rmtree(tracks, ignore_errors=True)
    tracks.mkdir()
    name, places, _, values = osborne_readings()
    for own in np.unique(name):  # x2sys_solve crashes on a name that is a number
        rows = np.c_[places.real, places.imag, values][name == own]
        np.savetxt(tracks / f"L{own:.0f}.xyz", rows, "%.1f", header="x y z")
    ties = np.unique(name[find_lines(places.real, places.imag, name).on_tie])
    pairs = (f"L{tie:.0f} L{own:.0f}\n" for tie in ties for own in np.setdiff1d(name, ties))
    (tracks / "pairs").write_text("".join(pairs))
    (tracks / "list").write_text("".join(f"L{own:.0f}.xyz\n" for own in np.unique(name)))
    os.environ["X2SYS_HOME"] = str(tracks)
    gmt(tracks, "x2sys_init OSBORNE -Dxyz -Exyz", runs=1)
    steps = (
        "x2sys_cross =list -TOSBORNE -Apairs -Qe ->crossings",
        "x2sys_list crossings -TOSBORNE -Cz -Fnc ->misties",
        "x2sys_solve misties -TOSBORNE -Cz -Ec ->corrections",
        "x2sys_datalist =list -TOSBORNE -Lcorrections -bo ->levelled",
    )
    theirs = gmt(tracks, *steps, runs=1)
    comparison_header()
    compare("levelling", {"Potfield": (ours, ""), "GMT": (theirs, "")})
    faster("Crossings and levelling of Osborne, against GMT's x2sys", ours, theirs, 10)


def sources(folder: Path) -> None:
    """100,000 readings, 20 m apart and draped from 50 to 350 m, to a level at 400 m."""
    line, y = np.mgrid[:100, 10:20_000:20].reshape(2, -1)
    x, field = 100 + 200.0 * line, under_lines(20_000, 120)
    height = 200 + 150 * np.sin(x / 1500) * np.cos(y / 2100)
    values = field(x, y, height) + np.random.default_rng(0).normal(0, 0.1, len(x))
    columns = {"line": line, "easting": x + EAST, "northing": y, "height": height, "tmi": values}
    table, layer = _write_table(folder / "draped.csv", **columns), folder / "draped.gpkg"
    potfield(folder, ("importsurvey", {"INPUT": table, "CRS": CRS, "OUTPUT": layer}), runs=1)
    out, trial = folder / "out.tif", folder / "draped.npz"
    given = {"FIELD": "tmi", "HEIGHT_FIELD": "height", "HEIGHT": 400, "CELL_SIZE": 100}
    ours = potfield(folder, ("equivalentsources", {"INPUT": layer, **given, "OUTPUT": out}), runs=2)

    at = _nodes(out)
    inside = np.abs(at - 10_000).max(axis=0) < 9800
    nodes = np.array([*at[:, inside], np.full(inside.sum(), 400)])
    np.savez(trial, readings=[x, y, height, values], nodes=nodes)
    theirs = harmonica(trial, json.dumps(BOOSTED), script="run_harmonica_boosted.py")
    found = read_grid(out)[inside], np.load(f"{trial}.npy")
    misfits = [f"{error(own, field(*nodes)):.2f} %" for own in found]
    comparison_header()
    compare("sources", dict(zip(("Potfield", "Harmonica"), zip((ours, theirs), misfits))))
    faster("Equivalent sources, against Harmonica's gradient boosting", ours, theirs, 10)


def readings(folder: Path) -> None:
    """A million readings and ten million, with a tie for every ten lines."""
    header("readings", "step", "seconds", "ns per N log2 N", "MB, with QGIS")
    for side in (38_000, 121_000):
        line, x, y = flight_lines(side)
        tie = line % 10 == 5
        line, x, y = np.r_[line, 9000 + line[tie]], np.r_[x, y[tie]], np.r_[y, x[tie]]
        offsets = np.random.default_rng(0).normal(0, 3, 10_000)[line.astype(int)]
        values = 100 * np.sin(x / 900) * np.cos(y / 1300) + offsets
        table = _write_table(
            folder / "many.csv", line=line, easting=x + EAST, northing=y, tmi=values
        )
        layer, level, out = (folder / name for name in ("many.gpkg", "level.gpkg", "out.tif"))
        for step in (
            ("importsurvey", {"INPUT": table, "CRS": CRS, "OUTPUT": layer}),
            ("levellines", {"INPUT": layer, "FIELD": "tmi", "OUTPUT": level}),
            ("gridpoints", {"INPUT": level, "FIELD": "levelled", **_PLAIN, "OUTPUT": out}),
        ):
            usage = potfield(folder, step, runs=1)
            rate = 1e9 * usage["seconds"] / (len(x) * math.log2(len(x)))
            row(
                f"{len(x):,}",
                step[0],
                *(f"{n:.0f}" for n in (usage["seconds"], rate, usage["peak"])),
            )
        for path in (table, layer, level):
            path.unlink()
