"""Every algorithm and bundled model at three sizes, beside GMT and Harmonica."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
from comparison import figure
from osgeo import gdal
from sized_inputs import CRS, DATE, FIELD, NORTH, WEST, write_inputs
from tables import header, row

from contenders import gmt, harmonica, potfield, potfield_each
from helpers.trials import NEEDS
from surveys import CELL, read_grid

#: Cells a side. Each has ten times the cells and the readings of the one before.
SIDES = 160, 500, 1600

_DIRECTION = {"INPUT": "tmi.tif", "INCLINATION": FIELD[0], "DECLINATION": FIELD[1]}
_FLIGHTS = {"INPUT": "flights.gpkg", "FIELD": "tmi"}
_GRAVITY = {"INPUT": "gravity.tif", "DEM": "dem.tif"}
_POINTS, _REPORT, _PICTURE = ({"OUTPUT": f"out.{kind}"} for kind in ("gpkg", "html", "png"))
_SHEET = {"GEOLOGY": "geology.geojson", "sheet:SHEET": "out.png"}
_SUITE = "DX", "DY", "DZ", "THDR", "ASA", "TDR", "THETA", "TDR_THDR", "TDX", "TAHG"
#: What each takes besides its defaults, the grid rtp.tif and the output out.tif.
_GIVEN: dict[str, dict] = {
    "bandpass": {"MIN_WAVELENGTH": 500, "MAX_WAVELENGTH": 3000},
    "basementdepth": {"INPUT": "basin.tif", "DENSITY_CONTRAST": -400, "LEVEL": 0},
    "bouguer": _GRAVITY,
    "changedirection": _DIRECTION,
    "continuation": {"HEIGHT": 500},
    "correctlines": {**_FLIGHTS, "FIELD": "raw", "BASE": "base.csv", **_POINTS},
    "edgesuite": {name: f"out-{name}.tif" for name in _SUITE},
    "equivalentsources": {**_FLIGHTS, "HEIGHT_FIELD": "height"},
    "euler": _POINTS,
    "exampleproject": {"OUTPUT": "out.qgz"},
    "exportgrid": {"OUTPUT": "out.grd"},
    "exportsurvey": {
        **_FLIGHTS,
        "HEIGHT_FIELD": "height",
        "ERROR": 1,
        "DATE": DATE,
        "OUTPUT": "out.mag",
    },
    "fillgaps": {"INPUT": "holed.tif"},
    "forwardmodel": {
        **_DIRECTION,
        "INPUT": "geology.geojson",
        "TEMPLATE": "tmi.tif",
        "TOP_FIELD": "top",
        "BOTTOM_FIELD": "bottom",
        "DENSITY_FIELD": "density",
        "SUSCEPTIBILITY_FIELD": "kappa",
        "INTENSITY": 48_500,
        "GRAVITY": "out.tif",
        "MAGNETIC": "out-magnetic.tif",
    },
    "geologymap": {"GEOLOGY": "geology.geojson", **_PICTURE},
    "gravimeter": {
        "INPUT": "loops.csv",
        "BASE_STATION": "0",
        "BASE_GRAVITY": 978_400,
        "UTC_OFFSET": 0,
        "TIDE": 2,
        **_POINTS,
    },
    "gravitystations": {
        "INPUT": "stations.gpkg",
        "DEM": "dem.tif",
        "GRAVITY_FIELD": "gravity",
        "HEIGHT_FIELD": "height",
        **_POINTS,
    },
    "gravitytensor": {
        "INPUT": "gravity.tif",
        **{f"G{own}": f"out-{own}.tif" for own in ("XX", "XY", "XZ", "YY", "YZ", "ZZ")},
    },
    "gravityworkflow": {**_GRAVITY, **_SHEET},
    "gridpoints": _FLIGHTS,
    "igrf": {"INPUT": "main.tif", "DATE": DATE},
    "importsurvey": {"INPUT": "flights.csv", "CRS": CRS, **_POINTS},
    "isostatic": _GRAVITY,
    "levellines": {**_FLIGHTS, **_POINTS},
    "linesworkflow": {**_FLIGHTS, "DATE": DATE, **_SHEET},
    "magneticworkflow": {"INPUT": "tmi.tif", "DATE": DATE, **_SHEET},
    "magnetizationdirection": _DIRECTION,
    "mergegrids": {"INPUT": ["west.tif", "east.tif"]},
    "microlevel": {"LINE_SPACING": 4 * CELL, "LINE_AZIMUTH": 0},
    "profile": {"LINE": "section.geojson", **_PICTURE},
    "pseudogravity": _DIRECTION,
    "reducetoequator": _DIRECTION,
    "reducetopole": _DIRECTION,
    "rtpresponse": {**_DIRECTION, **_REPORT},
    "spectrum": _REPORT,
    "stackedprofiles": {**_FLIGHTS, **_POINTS},
    "ternary": {"SECOND": "tmi.tif", "THIRD": "gravity.tif"},
    "tiltdepth": _POINTS,
    "traceedges": _POINTS,
    "unitstatistics": {"GEOLOGY": "geology.geojson", **_POINTS},
}
_FFT = "grdfft rtp.nc -N{padded}/{padded}+e -Gout.nc"
_SLOPE = "rtp.nc DDX rtp.nc DDY HYPOT"
_GMT = {
    "analyticsignal": [f"{_FFT} -D", f"grdmath out.nc {_SLOPE} HYPOT = other.nc"],
    "bandpass": [f"{_FFT} -F3000/500/8"],
    "continuation": [f"{_FFT} -C500"],
    "derivative": [f"{_FFT} -D"],
    "exportgrid": ["grdconvert rtp.nc -Gother.grd=sf"],
    "gridpoints": [
        "blockmean flights.csv -hi1 -i0,1,5 {cells} -bo3 ->means",
        "surface means -bi3 {cells} -Gout.nc",
    ],
    "horizontalgradient": [f"grdmath {_SLOPE} = out.nc"],
    "isostatic": ["gravfft dem.nc -D400 -Z30000 -Gout.nc"],
    "removetrend": ["grdtrend rtp.nc -N3 -Dout.nc"],
    "spectrum": ["grdfft rtp.nc -Er -Gout.txt"],
    "tilt": [f"{_FFT} -D", f"grdmath out.nc {_SLOPE} ATAN2 = other.nc"],
}
_HARMONICA = {
    "derivative": "derivative",
    "edgesuite": "suite",
    "reducetopole": "pole",
    "tilt": "tilt",
}


def everything(folder: Path) -> None:
    """ONLY names some algorithms, and SIDES other sizes."""
    names = os.environ.get("ONLY", "").split() or sorted(NEEDS)
    sides = [int(side) for side in os.environ.get("SIDES", "").split()] or SIDES
    times = [_times(folder / f"district-{side}", side, names) for side in sides]
    header("algorithm", *(f"{side} x {side}" for side in sides), "GMT", "Harmonica")
    for name in names:
        ours, *peers = (
            [figure(own[program, name]) for own in times if (program, name) in own]
            for program in ("Potfield", "GMT", "Harmonica")
        )
        row(f"`{name}`", *ours, *map(", ".join, peers))


def _times(folder: Path, side: int, names: list[str]) -> dict[tuple[str, str], float]:
    if not (folder / "stations.gpkg").exists():
        _prepare(folder, side)
    steps = [
        (name, {"INPUT": "rtp.tif", "OUTPUT": "out.tif", **_GIVEN.get(name, {})}) for name in names
    ]
    runs, padded = 2 if side < 1000 else 1, 2 * (side * 5 // 8)
    times = {
        ("Potfield", name): own for name, own in zip(names, potfield_each(folder, steps, runs))
    }
    cells = f"-R{WEST}/{WEST + side * CELL}/{NORTH - side * CELL}/{NORTH} -I{CELL}"
    for name in _GMT.keys() & names:
        commands = (own.format(padded=padded, cells=cells) for own in _GMT[name])
        times["GMT", name] = gmt(folder, *commands, runs=2)["seconds"]
    for name in _HARMONICA.keys() & names:
        files = folder / "rtp.npy", folder / "out.npy"
        usage = harmonica(_HARMONICA[name], *files, CELL, 2, padded, *FIELD)
        times["Harmonica", name] = usage["seconds"]
    return times


def _prepare(folder: Path, side: int) -> None:
    write_inputs(folder, side)
    np.save(folder / "rtp.npy", read_grid(folder / "rtp.tif"))
    for name in ("rtp", "dem"):
        gdal.Translate(str(folder / "in.nc"), str(folder / f"{name}.tif"), format="netCDF")
        gmt(folder, f"grdconvert in.nc -G{name}.nc", runs=1)
    for name in ("flights", "stations"):
        given = {"INPUT": folder / f"{name}.csv", "CRS": CRS, "OUTPUT": folder / f"{name}.gpkg"}
        potfield(folder, ("importsurvey", given), runs=1)
