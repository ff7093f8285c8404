"""The benchmarks' inputs and their closed-form answers, made once and kept in a folder."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from scipy import fft

from helpers.fields import derivative, unit

SIDE, CELL = 4000, 50.0
FIELD = (-50.0, 15.0)
_BEYOND = 256  # cells past each border that hold sources too
_LAYERS = ((250.0, 30_000), (1500.0, 3000))  # depth in metres, number of dipoles

Field = Callable[..., np.ndarray]


def write_grid(path: Path, values: np.ndarray, cell: float = CELL) -> Path:
    """A plain GeoTIFF, centred where its CRS has true scale and true north."""
    rows, columns = values.shape
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32, ["BIGTIFF=IF_SAFER"])
    dataset.SetGeoTransform((-columns * cell / 2, cell, 0, rows * cell / 2, 0, -cell))
    crs = osr.SpatialReference()
    crs.ImportFromProj4("+proj=tmerc +lat_0=-20 +lon_0=135 +k=1 +datum=WGS84 +units=m")
    dataset.SetProjection(crs.ExportToWkt())
    dataset.GetRasterBand(1).WriteArray(values)
    dataset.FlushCache()
    return path


def read_grid(path: Path) -> np.ndarray:
    return np.load(path) if path.suffix == ".npy" else gdal.Open(str(path)).ReadAsArray()


def _dipole(depth: float, direction: tuple[float, float]) -> Field:
    east, north, down = unit(*direction)

    def field(x: np.ndarray, y: np.ndarray, z: float = 0.0) -> np.ndarray:
        squared = x * x + y * y + (z - depth) ** 2
        along = east * x + north * y + down * (z - depth)
        return 100 * depth**3 * (3 * along * along / squared - 1) / (squared * np.sqrt(squared))

    return field


def _sum_over_dipoles(kernel: Callable[[float], Field]) -> np.ndarray:
    """The dipoles lie under cell centres, so the exact sum of their fields is a convolution."""
    span = SIDE + 2 * _BEYOND
    length = fft.next_fast_len(2 * (SIDE + _BEYOND), real=True)
    offsets = CELL * length * fft.fftfreq(length)
    rng, total = np.random.default_rng(1), np.zeros((SIDE, SIDE))
    for depth, count in _LAYERS:
        moments = np.zeros((span, span))
        moments[tuple(rng.integers(span, size=(2, count)))] = rng.lognormal(0, 0.5, count)
        one = np.array([kernel(depth)(offsets, -south) for south in offsets])
        spectrum = fft.rfft2(one, workers=-1) * fft.rfft2(moments, one.shape, workers=-1)
        total += fft.irfft2(spectrum, one.shape, workers=-1)[_BEYOND:, _BEYOND:][:SIDE, :SIDE]
    return total.astype(np.float32)


def magnetic(folder: Path, name: str) -> Path:
    """The survey's "field", its derivative along "x", "y" or "z", or its field at the "pole"."""

    def kernel(depth: float) -> Field:
        field = _dipole(depth, (90, 0) if name == "pole" else FIELD)
        return derivative(field, "xyz".index(name)) if len(name) == 1 else field

    path = folder / f"magnetic-{name}.npy"
    if not path.exists():
        np.save(path, _sum_over_dipoles(kernel))
    return path


def resized(folder: Path, side: int) -> Path:
    """The magnetic survey cut, or mirrored outward, to another size."""
    path = folder / f"magnetic-{side}.tif"
    if not path.exists():
        values = np.load(magnetic(folder, "field"))[:side, :side]
        write_grid(path, np.pad(values, (0, side - len(values)), mode="reflect"))
    return path


def mirrored(folder: Path, side: int) -> Path:
    """`resized`, for a side too long to hold: a VRT of copies of the survey and its mirrors."""
    block, path = resized(folder, 2 * SIDE), folder / f"magnetic-{side}.vrt"
    gdal.Translate(str(path), str(block), format="VRT", srcWin=[0, 0, side, side])
    size = f'xSize="{2 * SIDE}" ySize="{2 * SIDE}"'
    copies = "".join(
        f"<SimpleSource><SourceFilename>{block}</SourceFilename>"
        f'<SrcRect xOff="0" yOff="0" {size}/><DstRect xOff="{x}" yOff="{y}" {size}/></SimpleSource>'
        for y in range(0, side, 2 * SIDE)
        for x in range(0, side, 2 * SIDE)
    )
    text = re.sub("<SimpleSource>.*</SimpleSource>", copies, path.read_text(), flags=re.S)
    path.write_text(text)
    return path


def mountains(side: int) -> np.ndarray:
    """Fractal relief from 200 to 2600 m."""
    k = np.hypot(fft.fftfreq(2 * side)[:, None], fft.rfftfreq(2 * side))
    noise = fft.rfft2(np.random.default_rng(2).normal(size=(2 * side, 2 * side)))
    relief = fft.irfft2(noise / (k + 1 / side) ** 2)[:side, :side]
    return (200 + 2400 * (relief - relief.min()) / np.ptp(relief)).astype(np.float32)


def flight_lines(side: float = 40_000) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Line, x and y of readings 8 m apart on wandering lines 200 m apart: a million in 40 km."""
    y, across = np.meshgrid(np.arange(4, side, 8.0), np.arange(100, side, 200.0))
    x = across + 25 * np.sin(y / 700 + np.random.default_rng(3).uniform(0, 7, (len(y), 1)))
    return (across // 200).ravel(), x.ravel(), y.ravel()


def under_lines(side: float = 40_000, count: int = 400) -> Field:
    """The field of dipoles 200 to 900 m deep, under such a survey and round it."""
    rng = np.random.default_rng(4)
    sources = [(*rng.uniform(-2000, side + 2000, 2), rng.uniform(200, 900)) for _ in range(count)]

    def field(east: np.ndarray, north: np.ndarray, height: np.ndarray | float = 0) -> np.ndarray:
        return sum(_dipole(depth, FIELD)(east - a, north - b, -height) for a, b, depth in sources)

    return field
