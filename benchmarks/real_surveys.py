"""Comparisons on public surveys, whose files are in the folder that DATA names."""

from __future__ import annotations

import lzma
import os
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from tables import header, row

from contenders import gmt, potfield
from helpers.terrain import tesseroid_sum
from surveys import read_grid


def data_file(name: str) -> Path:
    path = Path(os.environ.get("DATA", ""), name).absolute()
    if not path.is_file():
        sys.exit(f"{path} is missing; give DATA=folder, as docs/reference/validation.md describes.")
    return path


def hawaii(folder: Path) -> None:
    disturbance, dem, published = (
        data_file(f"hawaii/{name}.tif")
        for name in ("disturbance", "topography", "bouguer-tesseroids")
    )
    matching = {"OUTSIDE": 1, "RADIUS": 3000}
    runs = {
        "The matching run": matching,
        "With a flat Earth": {**matching, "CURVATURE": False},
        "With the standard radius": {"OUTSIDE": 1},
        "With the standard radius, and level beyond the DEM (the defaults)": {},
    }
    common = {"INPUT": disturbance, "DEM": dem, "HEIGHT": 5000, "WATER_DENSITY": 1040}
    header("run", "ours - theirs: mean", "deviation", "worst, mGal")
    for number, (name, own) in enumerate(runs.items()):
        out = folder / f"hawaii-{number}.tif"
        potfield(folder, ("bouguer", {**common, **own, "OUTPUT": out}), runs=1)
        _misfit_row(name, read_grid(out) - read_grid(published))

    heights, transform = read_grid(dem).astype(float), gdal.Open(str(dem)).GetGeoTransform()
    nodes = np.unravel_index(np.random.default_rng(0).choice(heights.size, 60), heights.shape)
    places = (gdal.ApplyGeoTransform(transform, c + 0.5, r + 0.5) for r, c in zip(*nodes))
    density = np.where(heights > 0, 2670, 2670 - 1040)
    effect = [tesseroid_sum(heights, transform, *at, 5000, density) for at in places]
    exact = read_grid(disturbance)[nodes] - np.array(effect)
    header("less the sum of tesseroids", "mean", "deviation", "worst, mGal")
    _misfit_row("The published grid", read_grid(published)[nodes] - exact)
    _misfit_row("The matching run", read_grid(folder / "hawaii-0.tif")[nodes] - exact)


def _misfit_row(name: str, misfit: np.ndarray) -> None:
    row(name, *(f"{n:.2f}" for n in (misfit.mean(), misfit.std(), np.abs(misfit).max())))


def osborne_readings() -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The lines' numbers, the places as complex metres, the heights and the anomaly."""
    with lzma.open(data_file("osborne/lines.csv.xz"), "rt") as text:
        name, longitude, latitude, height, values = np.loadtxt(text, delimiter=",", skiprows=1).T
    places = 103_200 * (longitude - longitude.min()) + 110_700j * (latitude - latitude.min())
    return name, places, height, values


def osborne(folder: Path) -> None:
    table, layer, out = folder / "osborne.csv", folder / "osborne.gpkg", folder / "osborne.tif"
    table.write_bytes(lzma.decompress(data_file("osborne/lines.csv.xz").read_bytes()))
    field = "total_field_anomaly_nt"
    as_gmt = {"CELL_SIZE": 50, "METHOD": 0, "TIES": 2}
    potfield(
        folder,
        ("importsurvey", {"INPUT": table, "CRS": "EPSG:4326", "OUTPUT": layer}),
        ("gridpoints", {"INPUT": layer, "FIELD": field, **as_gmt, "OUTPUT": out}),
        runs=1,
    )
    ours, readings = gdal.Open(str(out)), np.genfromtxt(table, delimiter=",", names=True)
    degrees = osr.SpatialReference()
    degrees.SetWellKnownGeogCS("CRS84")
    projecting = osr.CoordinateTransformation(degrees, ours.GetSpatialRef())
    places = np.column_stack([readings["longitude"], readings["latitude"]])
    east, north, _ = np.transpose(projecting.TransformPoints(places.tolist()))
    np.column_stack([east, north, readings[field]]).tofile(folder / "points")

    west, top = gdal.ApplyGeoTransform(ours.GetGeoTransform(), 0.5, 0.5)
    right, bottom = west + 50 * (ours.RasterXSize - 1), top - 50 * (ours.RasterYSize - 1)
    region = f"-R{west}/{right}/{bottom}/{top} -I50"
    gmt(
        folder,
        f"blockmean points -bi3 {region} -bo3 ->means",
        f"surface means -bi3 {region} -Gosborne.nc",
        runs=1,
    )
    values = read_grid(out)
    apart = (values - read_grid(folder / "osborne.nc"))[np.isfinite(values)]
    figures = np.sqrt(np.mean(apart**2)), np.median(np.abs(apart)), np.nanstd(values)
    header("points", "ours - GMT's: RMS", "median size", "the grid's deviation, nT")
    row(len(readings), *(f"{n:.2f}" for n in figures))
