"""A small survey in central Brazil, as the layers that a geologist would have open."""

import functools
import json
import shutil
from pathlib import Path

import numpy as np
from qgis.core import QgsRasterLayer, QgsVectorLayer

from helpers import flights
from helpers.host import Host

CRS, X, Y = "EPSG:31982", 500_000, 8_340_000
_BODIES = (("Gabbro", -1500, -500, 100, 0.05), ("Diorite", 400, -200, 200, 0.03))


def _vector(name, kind, features):
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": CRS}},
        "features": [
            {
                "type": "Feature",
                "properties": fields,
                "geometry": {"type": kind, "coordinates": np.add(points, (X, Y)).tolist()},
            }
            for points, fields in features
        ],
    }
    Path(f"{name}.geojson").write_text(json.dumps(collection))


def _raster(name, size, cell, field):
    x, y = np.meshgrid(*[(np.arange(size) + 0.5 - size / 2) * cell] * 2)
    transform = X - size * cell / 2, cell, 0, Y + size * cell / 2, 0, -cell
    Host(Path.cwd()).write(field(x, -y), transform, CRS, name=f"{name}.tif")


def _gravity(x, y):
    return sum(
        8 * (1 + ((x - west - 500) ** 2 + (y - south - 500) ** 2) / (top + 500) ** 2) ** -1.5
        for _, west, south, top, _ in _BODIES
    )


def _total_field(x, y):
    """Of spheres, in the field of 1995."""
    dip, bearing = np.radians([-15, -17.5])
    along = np.array([np.cos(dip) * np.sin(bearing), np.cos(dip) * np.cos(bearing), np.sin(dip)])
    total = 0
    for _, west, south, top, susceptibility in _BODIES:
        r = np.stack(np.broadcast_arrays(x - west - 500, y - south - 500, -top - 500), axis=-1)
        squared = (r * r).sum(axis=-1)
        total += 1e12 * susceptibility * (3 * (r @ along) ** 2 / squared - 1) / squared**1.5
    return total


@functools.cache
def _write_files():
    square = np.array([[(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)]])
    bodies = [
        (np.add(square, place), {"name": name, "top": top, "base": 900, "rho": 300, "chi": chi})
        for name, *place, top, chi in _BODIES
    ]
    _vector("bodies", "Polygon", bodies)
    _vector("section", "LineString", [([(-2200, 0), (2200, 300)], {"name": "A"})])
    places = np.random.default_rng(0).uniform(-2400, 2400, (200, 2))
    stations = [(p, {"g": 978_280 + _gravity(*p), "height": 500 + p[0] / 50}) for p in places]
    _vector("stations", "Point", stations)
    rows = [f"{X + x:.1f},{Y + y:.1f},{_gravity(x, y):.3f}" for x, y in places]
    Path("readings.csv").write_text("\n".join(["x,y,g", *rows]))
    shutil.copy(Path(__file__).parents[3] / "docs" / "examples" / "cg6.dat", "readings.txt")
    x, y, line = flights.joined(flights.block(3000, 3000, step=50))
    x, y = x - 1500, y - 1500
    readings = zip(x, y, line.tolist(), _total_field(x, y) + line % 3)
    _vector("flown", "Point", [((x, y), {"tmi": tmi, "line": n}) for x, y, n, tmi in readings])
    _raster("tmi", 64, 80, _total_field)
    _raster("gravity", 64, 80, _gravity)
    _raster("dem", 40, 200, lambda x, y: 500 + x / 50)
    _raster("wide", 700, 20, _total_field)


def layers():
    _write_files()
    for name in ("wide", "dem", "gravity", "tmi"):
        yield QgsRasterLayer(str(Path.cwd() / f"{name}.tif"), name)
    for name in ("bodies", "section", "flown", "stations"):
        yield QgsVectorLayer(str(Path.cwd() / f"{name}.geojson"), name)
