"""Takes a magnetic grid to a sheet of edge maps, through qgis_process.

GRID, INCLINATION and DECLINATION come from the environment; without them the survey is a forward
model. UPWARD continues the field by so many metres before the edge maps; without it, the noise
chooses.
"""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path

from headless import QgisProcess, RunError

MAPS = ("DZ", "THDR", "ASA", "TDR", "THETA", "TDR_THDR", "TAHG")
ON_SHEET = ("THDR", "ASA", "TDR", "TAHG")
GOIAS = {"INCLINATION": -17.9, "DECLINATION": -19.5}
WEST, SOUTH, EPSG = 497_000, 8_337_000, 31982  # on its UTM zone's central meridian


def write_cubes(path: Path) -> None:
    """Bello's (2014) model: two 1 km cubes of 0.2 SI, with tops 100 and 200 m deep."""
    features = []
    for left, top in ((1000, 100), (4000, 200)):
        corners = (0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)
        ring = [(WEST + left + x, SOUTH + 2500 + y) for x, y in corners]
        body = {"name": f"{top} m", "top": top, "bottom": top + 1000, "susceptibility": 0.2}
        outline = {"type": "Polygon", "coordinates": [ring]}
        features.append({"type": "Feature", "properties": body, "geometry": outline})
    crs = {"type": "name", "properties": {"name": f"EPSG:{EPSG}"}}
    layer = {"type": "FeatureCollection", "crs": crs, "features": features}
    path.write_text(json.dumps(layer), "utf-8")


def model_survey(cubes: Path, grid: Path) -> dict[str, object]:
    return {
        "INPUT": cubes,
        "TOP_FIELD": "top",
        "BOTTOM_FIELD": "bottom",
        "SUSCEPTIBILITY_FIELD": "susceptibility",
        "INTENSITY": 23864,
        **GOIAS,
        "EXTENT": f"{WEST},{WEST + 6000},{SOUTH},{SOUTH + 6000} [EPSG:{EPSG}]",
        "CELL_SIZE": 25,
        "MAGNETIC": grid,
    }


def plan(folder: Path) -> dict[str, dict[str, object]]:
    """Each algorithm to run, with its parameters."""
    steps: dict[str, dict[str, object]] = {}
    if os.environ.get("GRID"):
        grid = Path(os.environ["GRID"]).expanduser().absolute()
        field = {name: os.environ.get(name) for name in GOIAS}
        if not all(field.values()):
            sys.exit(
                "Give the field's direction too: make demo GRID=file INCLINATION=.. DECLINATION=.."
            )
        sheet = {}
    else:
        grid, cubes, field = folder / "survey.tif", folder / "cubes.geojson", GOIAS
        write_cubes(cubes)
        steps["forwardmodel"] = model_survey(cubes, grid)
        sheet = {
            "GEOLOGY": cubes,
            "STRETCH": 1,  # linear, since equalizing would give most colours to the empty ground
            "EXTENT": f"{WEST + 250},{WEST + 5750},{SOUTH + 1500},{SOUTH + 4500} [EPSG:{EPSG}]",
            "TITLE": "Two magnetic cubes at low latitude",
            "NOTE": "Model after Bello (2014). Labels give the depth to the top.",
        }
    pole = folder / "rtp.tif"
    maps = {name: folder / f"{name.lower()}.tif" for name in MAPS}
    upward = {"UPWARD": os.environ.get("UPWARD") or 0}
    steps["reducetopole"] = {"INPUT": grid, **field, "OUTPUT": pole}
    steps["edgesuite"] = {"INPUT": pole, **upward, **maps}
    steps["geologymap"] = {
        "INPUT": [grid, pole, *(maps[name] for name in ON_SHEET)],
        "UNIT": "nT",
        **sheet,
        "OUTPUT": folder / "maps.png",
        "PROJECT": folder / "maps.qgz",
    }
    return steps


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    steps = plan(folder)
    qgis = QgisProcess(folder / "profile")
    for name, parameters in steps.items():
        print(f"qgis_process run potfield:{name}")
        log = qgis.run(f"potfield:{name}", **parameters).get("log", {})
        for line in dict.fromkeys(line for lines in log.values() for line in lines):
            print(f"  {line}")
    print(f"The grids, their styles and a QGIS project are in {folder}")
    print(f"The map sheet: {folder / 'maps.png'}")


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]).absolute())
    except RunError as problem:
        sys.exit(str(problem))
