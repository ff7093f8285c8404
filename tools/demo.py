"""Reduces a grid to the pole and makes its edge maps, through qgis_process.

GRID, INCLINATION and DECLINATION come from the environment; without them a survey is made up.
UPWARD continues the field by so many metres before the edge maps.
"""

from __future__ import annotations

import os
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

from contact_sheet import save_sheet
from headless import QgisProcess, RunError

MAPS = ("DZ", "THDR", "ASA", "TDR", "THETA", "TDR_THDR", "TAHG")
INCLINATION, DECLINATION = -50.0, 10.0


def make_survey(path: Path) -> None:
    """Two plugs and a dyke of dipoles, under a survey with a ragged outline and a hole."""
    north, east = np.mgrid[8000:0:-50, 0:10000:50] + 0.0
    dip, bearing = np.radians([INCLINATION, DECLINATION])
    unit = np.cos(dip) * np.sin(bearing), np.cos(dip) * np.cos(bearing), np.sin(dip)
    dyke = [(4000 + 50 * i, -1000 + 100 * i, 250, 2e7) for i in range(100)]
    field = np.zeros_like(east)
    for x, y, depth, moment in [(2500, 5000, 600, 8e8), (8000, 2500, 400, 2e8), *dyke]:
        distance = np.sqrt((east - x) ** 2 + (north - y) ** 2 + depth**2)
        along = (unit[0] * (east - x) + unit[1] * (north - y) - unit[2] * depth) / distance
        field += 100 * moment * (3 * along**2 - 1) / distance**3
    field[north > 7300 + 500 * np.sin(east / 900)] = np.nan
    field[np.hypot(east - 2500, north - 2000) < 400] = np.nan
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 200, 160, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((495000, 50, 0, 7700000, 0, -50))
    dataset.SetProjection("EPSG:32754")
    dataset.GetRasterBand(1).SetNoDataValue(np.nan)
    dataset.GetRasterBand(1).WriteArray(field)
    dataset.FlushCache()


def main(folder: Path) -> None:
    gdal.UseExceptions()
    folder.mkdir(parents=True, exist_ok=True)
    grid, inclination, declination = map(os.environ.get, ("GRID", "INCLINATION", "DECLINATION"))
    if not grid:
        grid, inclination, declination = str(folder / "survey.tif"), INCLINATION, DECLINATION
        make_survey(Path(grid))
    elif not (inclination and declination):
        sys.exit(
            "Give the field's direction too: make demo GRID=file INCLINATION=.. DECLINATION=.."
        )

    pole = folder / "rtp.tif"
    maps = {name: folder / f"{name.lower()}.tif" for name in MAPS}
    steps = {
        "reducetopole": {
            "INPUT": Path(grid).expanduser().absolute(),
            "INCLINATION": inclination,
            "DECLINATION": declination,
            "OUTPUT": pole,
        },
        "edgesuite": {"INPUT": pole, "UPWARD": os.environ.get("UPWARD") or 0, **maps},
    }
    qgis = QgisProcess(folder / "profile")
    for name, parameters in steps.items():
        print(f"qgis_process run potfield:{name}")
        for lines in qgis.run(f"potfield:{name}", **parameters).get("log", {}).values():
            print(*(f"  {line}" for line in lines), sep="\n")
    save_sheet([pole, *maps.values()], folder / "maps.png")
    print(f"The grids and their styles are in {folder}\nA picture of them: {folder / 'maps.png'}")


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]).absolute())
    except RunError as problem:
        sys.exit(str(problem))
