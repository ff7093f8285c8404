"""Writes the tutorials' made-up survey to docs/examples: bodies, a DEM, stations and flight lines.

Run it with build/plugins on PYTHONPATH.
"""

from __future__ import annotations

import datetime
import json
import lzma
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from scipy.interpolate import RectBivariateSpline, RegularGridInterpolator

from potfield.core import Cell, Grid
from potfield.core.forward.bodies import Body, Prism
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.stations import free_air_anomaly
from potfield.core.gravity.terrain import terrain_effect
from potfield.core.interpretation.forward import gravity_field, magnetic_field
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.igrf import igrf

FOLDER = Path(__file__).absolute().parent.parent / "docs" / "examples"
EPSG, EAST, NORTH = 31982, 500_000, 8_340_000  # the centre, in Goiás
CELL, CELLS, PLAIN = 200, 121, 600  # of the DEM; depths count from the plain
PROPERTIES = "name", "top", "bottom", "density", "susceptibility"
#: Outlines are in km from the centre.
BODIES = {
    ("Gabbro", 150, 3000, 250, 0.05): [(-4, 1), (-2, 0.4), (-0.8, 1.8), (-1.6, 3.8), (-3.6, 3.4)],
    ("Granite", 300, 3000, -150, 0.01): [(0.8, -3.8), (3.6, -3.4), (4, -1), (2.2, 0), (0.4, -1.4)],
    ("Dyke", 100, 3000, 0, 0.04): [(-4.5, -3.6), (-4.4, -3.7), (4.2, 3.7), (4.1, 3.8)],
}
#: Km east and north, width in km, and height in metres.
HILLS = [(1.2, 4, 1.1, 420), (-2.2, -4, 1.2, 330), (4.2, 1.4, 0.8, 180)]
#: Thin dykes that only the flight lines see, as the km of their two ends.
SWARM = [((-6, 5.5), (6, -6.5)), ((-6, -1), (0, -7)), ((0.5, 6.5), (7, 0.5))]
FLOWN, FLIGHT_HEIGHT, LINE_SPACING, TIE_SPACING, STEP = (
    datetime.date(2005, 6, 30),
    60,
    300,
    2000,
    30,
)


def ground(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    return PLAIN + sum(
        height * np.exp(-((east / 1000 - x) ** 2 + (north / 1000 - y) ** 2) / width**2)
        for x, y, width, height in HILLS
    )


def write_bodies() -> None:
    features = []
    for properties, outline in BODIES.items():
        ring = [(round(EAST + 1000 * x), round(NORTH + 1000 * y)) for x, y in outline]
        geometry = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
        fields = dict(zip(PROPERTIES, properties))
        features.append({"type": "Feature", "properties": fields, "geometry": geometry})
    crs = {"type": "name", "properties": {"name": f"EPSG:{EPSG}"}}
    layer = {"type": "FeatureCollection", "crs": crs, "features": features}
    (FOLDER / "bodies.geojson").write_text(json.dumps(layer) + "\n", "utf-8")


def write_dem(dem: Grid, crs: osr.SpatialReference) -> None:
    file = gdal.GetDriverByName("GTiff").Create(
        str(FOLDER / "dem.tif"), CELLS, CELLS, 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE"]
    )
    half = CELL * CELLS / 2
    file.SetGeoTransform((EAST - half, CELL, 0, NORTH + half, 0, -CELL))
    file.SetSpatialRef(crs)
    file.GetRasterBand(1).WriteArray(dem.values)
    file.FlushCache()


def attraction_of_bodies(dem: Grid, stations: np.ndarray) -> np.ndarray:
    """mGal at rows of (height, north, east), interpolated among level grids."""
    bodies = [
        Body(Prism([1000 * np.array(outline)]), top, bottom, density)
        for (_, top, bottom, density, _), outline in BODIES.items()
    ]
    levels = np.arange(0, 500, 50)
    fields = [gravity_field(bodies, dem.shape, dem.cell, height=h).values[::-1] for h in levels]
    axis = CELL * (np.arange(CELLS) - CELLS // 2)
    return RegularGridInterpolator((PLAIN + levels, axis, axis), np.array(fields))(stations)


def write_stations(dem: Grid, crs: osr.SpatialReference) -> None:
    random = np.random.default_rng(0)
    north, east = np.mgrid[-6000:6001:400, -6000:6001:400].reshape(2, -1)
    north, east = (axis + random.uniform(-100, 100, axis.size).round() for axis in (north, east))
    rows, columns = CELLS / 2 - north / CELL, CELLS / 2 + east / CELL
    terrain = Dem.from_grid(dem)
    corners = terrain.around(rows, columns)
    height = corners.interpolate(corners.heights).round(2)
    to_degrees = osr.CoordinateTransformation(crs, crs.CloneGeogCS())
    latitude = np.array(to_degrees.TransformPoints(np.c_[EAST + east, NORTH + north]))[:, 0]
    gravity = (
        -free_air_anomaly(np.zeros(east.size), latitude, height)  # normal gravity at that height
        + terrain_effect(terrain, rows, columns, Reduction())
        + attraction_of_bodies(dem, np.c_[height, north, east])
        + (-70 + 0.0008 * east - 0.0005 * north)  # the regional
        + random.normal(0, 0.02, east.size)
    )
    table = np.c_[EAST + east, NORTH + north, height, gravity]
    header = "easting,northing,height,gravity"
    np.savetxt(FOLDER / "stations.csv", table, "%d,%d,%.2f,%.2f", header=header, comments="")


def flight_lines(random: np.random.Generator) -> dict[int, np.ndarray]:
    """Each line's places as east + i north: lines north and south in turn, and then the ties."""
    along, lines = np.arange(-6000, 6001, STEP), {}
    for first, across in (
        (100, np.arange(-5850, 6000, LINE_SPACING)),
        (900, np.arange(-5000, 6000, TIE_SPACING)),
    ):
        for number, middle in enumerate(across, first):
            side = middle + 15 * np.sin(along / 700 + random.uniform(0, 7))
            lines[number] = (side + 1j * along if first == 100 else along + 1j * side)[
                :: (-1) ** number
            ]
    return lines


def anomaly(places: np.ndarray, field: Direction, intensity: float) -> np.ndarray:
    bodies = [
        Body(Prism([1000 * np.array(outline)]), top, bottom, susceptibility=susceptibility)
        for (_, top, bottom, _, susceptibility), outline in BODIES.items()
    ]
    for ends in 1000 * np.array(SWARM):
        outline = np.r_[ends, ends[::-1] + 20]
        bodies.append(Body(Prism([outline]), 40, 3000, susceptibility=0.06))
    axis = np.arange(-6100, 6101, 20)
    grid = magnetic_field(
        bodies,
        (len(axis),) * 2,
        Cell.north_up(20),
        field,
        intensity=intensity,
        height=FLIGHT_HEIGHT,
    )
    return RectBivariateSpline(axis, axis, grid.values[::-1]).ev(places.imag, places.real)


def daily_variation(seconds: np.ndarray) -> np.ndarray:
    return 30 * np.sin(np.pi * (seconds / 3600 - 7) / 10) ** 2 + 4 * np.sin(seconds / 170)


def clock(seconds: float) -> str:
    midnight = datetime.datetime.combine(FLOWN, datetime.time())
    return f"{midnight + datetime.timedelta(seconds=seconds):%d/%m/%Y,%H:%M:%S.%f}"[:-5]


def write_flight(crs: osr.SpatialReference) -> None:
    """Raw readings, with the main field, its daily variation, spikes and each line's own drift."""
    random = np.random.default_rng(0)
    lines = flight_lines(random)
    places, count = np.concatenate(list(lines.values())), len(lines[100])
    seconds = 8.0 * 3600 + np.arange(len(places)) / 2 + 90 * np.repeat(range(len(lines)), count)
    to_degrees = osr.CoordinateTransformation(crs, crs.CloneGeogCS())
    points = np.c_[EAST + places.real, NORTH + places.imag]
    latitude, longitude, _ = np.transpose(to_degrees.TransformPoints(points))
    main_field = igrf(longitude, latitude, FLOWN)
    field = Direction(main_field.inclination.mean(), main_field.declination.mean())
    offset, slope = random.normal(0, 3, (2, len(lines), 1))
    readings = (
        main_field.intensity
        + anomaly(places, field, main_field.intensity.mean())
        + daily_variation(seconds)
        + (offset + slope * np.linspace(-1, 1, count)).ravel()
        + random.normal(0, 0.05, len(places))
    )
    readings[random.choice(len(places), 20)] += random.uniform(100, 400, 20)
    with lzma.open(FOLDER / "flight.csv.xz", "wt") as file:
        file.write("line,date,time,easting,northing,mag\n")
        for line, time, (x, y), value in zip(
            np.repeat(list(lines), count), seconds, points, readings
        ):
            file.write(f"{line},{clock(time)},{x:.0f},{y:.0f},{value:.2f}\n")
    rows = (
        f"{clock(time)},{23_700 + daily_variation(time):.2f}\n"
        for time in np.arange(seconds[0] - 600, seconds[-1] + 600, 30)
    )
    (FOLDER / "base.csv").write_text("date,time,nT\n" + "".join(rows))


def main() -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    cells = Grid(np.zeros((CELLS, CELLS)), Cell.north_up(CELL))
    dem = cells.with_values(ground(*cells.offsets()).round(1))
    write_bodies()
    write_dem(dem, crs)
    write_stations(dem, crs)
    write_flight(crs)


if __name__ == "__main__":
    main()
