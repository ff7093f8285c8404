"""Writes the made-up valley of the gravity tutorial to docs/examples: a CG-5's dump, and its maps.

Run it with build/plugins and tests on PYTHONPATH.
"""

from __future__ import annotations

import json
from dataclasses import replace

import numpy as np
from example_survey import EAST, EPSG, FOLDER, NORTH
from osgeo import osr

from helpers import loops
from helpers.basins import columns_gravity
from potfield.core.gravimeter.readings import MeterReadings
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.stations import bouguer_correction, free_air_anomaly

CENTRE = EAST + 40_000, NORTH
CONTRAST, CELL, SPACING = -400, 250, 750
ROWS, COLUMNS = 9, 13  # of stations
#: Metres east and north of the centre.
WELL, HALF_AXES = (-1500, 0), (3600, 2300)


def depth(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """A bowl that is deepest towards its eastern side."""
    bowl = np.maximum(1 - (east / HALF_AXES[0]) ** 2 - (north / HALF_AXES[1]) ** 2, 0)
    return 750 * bowl * (1 + 0.7 * east / HALF_AXES[0])


def write_layer(name: str, geometry: dict, properties: dict) -> None:
    crs = {"type": "name", "properties": {"name": f"EPSG:{EPSG}"}}
    feature = {"type": "Feature", "properties": properties, "geometry": geometry}
    layer = {"type": "FeatureCollection", "crs": crs, "features": [feature]}
    (FOLDER / name).write_text(json.dumps(layer) + "\n", "utf-8")


def write_maps() -> None:
    turns = np.linspace(0, 2 * np.pi, 49)
    edge = (CENTRE + np.c_[np.cos(turns), np.sin(turns)] * HALF_AXES).round()
    frame = CENTRE + np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (5500, 4000)
    rings = [frame.tolist(), edge[::-1].tolist()]
    write_layer("outcrop.geojson", {"type": "Polygon", "coordinates": rings}, {"name": "Gneiss"})
    place = {"type": "Point", "coordinates": np.add(CENTRE, WELL).tolist()}
    write_layer("wells.geojson", place, {"name": "W1", "depth": round(float(depth(*WELL)))})


def write_survey() -> None:
    every = SPACING // CELL
    down, across = np.indices(((ROWS - 1) * every + 1, (COLUMNS - 1) * every + 1))
    east, north = (CELL * (axis - axis.mean()) for axis in (across, down))
    fill = columns_gravity(0, depth(east, north), (CELL, CELL), CONTRAST, every=every).ravel()
    east, north = (axis[::every, ::every].ravel() for axis in (east, north))
    height = (620 + 0.002 * north + 3 * np.sin(east / 900)).round(2)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    to_degrees = osr.CoordinateTransformation(crs, crs.CloneGeogCS())
    places = CENTRE + np.c_[east, north]
    latitude, longitude, _ = np.transpose(to_degrees.TransformPoints(places))
    gravity = (
        -free_air_anomaly(np.zeros(east.size), latitude, height)  # normal gravity at that height
        + bouguer_correction(height, Reduction())
        + fill
        + (-60 + 0.0006 * east)  # the regional
    )
    table = np.c_[np.arange(1, east.size + 1), places, height]
    header = "station,easting,northing,elevation"
    np.savetxt(FOLDER / "valley_gps.csv", table, "%d,%d,%d,%.2f", header=header, comments="")

    days = []
    for row in range(ROWS):  # a row a day, with the base before, midway and after
        names = list(range(row * COLUMNS + 1, (row + 1) * COLUMNS + 1))[row == 0 :]
        visits = " ".join(map(str, [1, *names[:6], 1, *names[6:], names[2], 1]))
        day = loops.day(visits, number=row, meter="40001", zero=3000 + 0.3 * row, repeats=2)
        own = day.station.astype(int)
        shift = gravity[own - 1] - gravity[0] - (np.array(list(map(loops.truth, own))) - loops.BASE)
        day.longitude[:], day.latitude[:] = longitude[0], latitude[0]
        days.append(loops.as_read(replace(day, gravity=day.gravity + shift), 0))
    (FOLDER / "valley.txt").write_text(loops.cg5(MeterReadings.joined(days), zone=-3))
    print(f"Gravity at station 1: {gravity[0]:.3f} mGal; deepest: {depth(east, north).max():.0f} m")


if __name__ == "__main__":
    write_maps()
    write_survey()
