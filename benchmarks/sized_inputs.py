"""One made-up district at any size, as the files that the algorithms take."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import fft, ndimage

from helpers.fields import unit
from surveys import CELL, mountains

#: Northern Queensland, where the field dips at about -47° on this date.
CRS, WEST, NORTH, DATE = "EPSG:32754", 450_000, 8_100_000, "2010-01-01"
FIELD = -47.0, 6.0
_LINE_SPACING, _TIE_SPACING, _STEP = 4, 40, 0.6  # cells


def write_inputs(folder: Path, side: int) -> None:
    """Grids of `side` cells a side, and readings whose number grows with their area."""
    folder.mkdir(exist_ok=True)
    rng = np.random.default_rng(side)
    magnetic, gravity, dem = _field(side, rng, FIELD), _field(side, rng) / 20, mountains(side) / 4
    holes = ndimage.gaussian_filter(rng.normal(size=dem.shape), side / 40)
    grids = {
        "tmi": magnetic,
        "holed": np.where(holes > 1.3 * holes.std(), np.nan, magnetic),
        "rtp": _field(side, rng, (90, 0)),
        "gravity": gravity,
        "basin": (ndimage.gaussian_filter(gravity, 8) - gravity.max()) / 4,
        "dem": dem,
        "main": 48_500 + magnetic,
    }
    for name, values in grids.items():
        _write_grid(folder / f"{name}.tif", values)
    _write_grid(folder / "west.tif", magnetic[:, : side * 6 // 10])
    _write_grid(folder / "east.tif", magnetic[:, side // 2 :] + 30, side // 2)
    _write_flights(folder, magnetic, dem, rng)
    _write_stations(folder, gravity, dem, rng)
    _write_geology(folder, side, rng)


def _field(side: int, rng: np.random.Generator, field: tuple | None = None) -> np.ndarray:
    """Of a slab of patchy rocks, 200 m down, that goes on past the border. Gravity if no field."""
    span = fft.next_fast_len(side * 3 // 2, True)
    south, east = 2 * np.pi * fft.fftfreq(span, CELL)[:, None], 2 * np.pi * fft.rfftfreq(span, CELL)
    k = np.hypot(south, east) + 1e-9
    patches = fft.irfft2(fft.rfft2(rng.normal(size=(span, span))) / (k + 3e-4) ** 1.5, (span, span))
    waves = fft.rfft2(np.exp(patches / patches.std())) * np.exp(-200 * k) * -np.expm1(-1500 * k)
    x, y, z = unit(*(field or (90, 0)))
    waves *= (z + 1j * (x * east - y * south) / k) ** 2 if field else 1 / k
    waves[0, 0] = 0
    values = fft.irfft2(waves, (span, span))[:side, :side]
    return 100 * values / values.std() + rng.normal(0, 0.2 if field else 0.05, values.shape)


def _write_grid(path: Path, values: np.ndarray, first_column: int = 0) -> None:
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *values.shape[::-1], 1, gdal.GDT_Float32
    )
    dataset.SetGeoTransform((WEST + CELL * first_column, CELL, 0, NORTH, 0, -CELL))
    dataset.SetProjection(CRS)
    dataset.GetRasterBand(1).WriteArray(values)
    dataset.FlushCache()


def _write_table(path: Path, **columns: np.ndarray) -> None:
    texts = (
        own.round(3).astype(str) if own.dtype == float else own.astype(str)
        for own in columns.values()
    )
    path.write_text("\n".join(map(",".join, [columns, *zip(*texts)])) + "\n")


def _placed(cells: np.ndarray) -> dict[str, np.ndarray]:
    return {"easting": WEST + CELL * (cells[1] + 0.5), "northing": NORTH - CELL * (cells[0] + 0.5)}


def _clock(seconds: np.ndarray) -> np.ndarray:
    return np.datetime64(DATE, "ms") + (1000 * seconds).astype("timedelta64[ms]")


def _write_flights(
    folder: Path, field: np.ndarray, dem: np.ndarray, rng: np.random.Generator
) -> None:
    along, tracks = np.arange(0, len(field) - 1, _STEP), []
    for spacing, order in ((_LINE_SPACING, 1), (_TIE_SPACING, -1)):
        for number, across in enumerate(np.arange(spacing / 2, len(field) - 2, spacing)):
            own = along[:: (-1) ** number]
            tracks.append([own, across + 0.3 * np.sin(own / 15 + number)][::order])
    cells, line = np.hstack(tracks), np.repeat(np.arange(len(tracks)), len(along))
    seconds, base = (
        0.5 * np.arange(len(line)) + 60 * line,
        np.arange(-60, len(line) + 60.0 * len(tracks), 30),
    )
    tmi = ndimage.map_coordinates(field, cells) + rng.normal(0, 3, len(tracks))[line]
    _write_table(
        folder / "flights.csv",
        **_placed(cells),
        line=1000 + line,
        time=_clock(seconds),
        height=80 + ndimage.map_coordinates(ndimage.gaussian_filter(dem, 10), cells, float) / 5,
        tmi=tmi,
        raw=48_500 + tmi + 15 * np.sin(seconds / 9000),
    )
    _write_table(folder / "base.csv", time=_clock(base), mag=48_400 + 15 * np.sin(base / 9000))


def _write_stations(
    folder: Path, field: np.ndarray, dem: np.ndarray, rng: np.random.Generator
) -> None:
    cells = rng.uniform(2, len(field) - 3, (2, field.size // 250))
    height = ndimage.map_coordinates(dem, cells, float, order=1)
    gravity = 978_480 - 0.197 * height + ndimage.map_coordinates(field, cells)
    _write_table(folder / "stations.csv", **_placed(cells), height=height, gravity=gravity)
    # Loops of twenty stations, each of which starts and ends at the base.
    station = np.r_[np.insert(np.arange(1, len(height)), np.s_[::20], 0), 0]
    seconds = 600.0 * np.arange(len(station))
    readings = gravity[station] - 975_000 + 1e-6 * seconds + rng.normal(0, 0.005, len(station))
    place = {"lon": 140.6 + cells[1, station] / 2100, "lat": -17.2 - cells[0, station] / 2200}
    _write_table(
        folder / "loops.csv",
        station=station,
        time=_clock(seconds),
        gravity=readings,
        **place,
        z=height[station],
    )


def _write_geology(folder: Path, side: int, rng: np.random.Generator) -> None:
    def write(name: str, kind: str, shapes: list[tuple[list, dict]]) -> None:
        features = [
            {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": own}
            for at, own in shapes
        ]
        crs = {"type": "name", "properties": {"name": CRS}}
        text = json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
        (folder / f"{name}.geojson").write_text(text)

    def points(cells: np.ndarray) -> list:
        return np.transpose(list(_placed(np.array([cells.real, cells.imag])).values())).tolist()

    around, units = np.exp(2j * np.pi * (np.arange(41) % 40) / 40), []
    for number, centre in enumerate(rng.uniform(0, side, (side**2 // 5000, 2)) @ [1, 1j]):
        outline = centre + around * (rng.uniform(10, 25) + 4 * (around**3).real)
        rock = {
            "unit": f"Unit {number % 8}",
            "top": 100,
            "bottom": 900,
            "density": 200,
            "kappa": 0.02,
        }
        units.append(([points(outline)], rock))
    write("geology", "Polygon", units)
    write("section", "LineString", [(points(side * np.array([0.1 + 0.1j, 0.8 + 0.9j])), {})])
