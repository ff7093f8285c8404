import csv
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers.geology import AWKWARD, box, layer
from potfield.core.grid import Cell, Grid

CELLS = {"north up": Cell.north_up(50), "rotated": Cell((40, 30), (30, -40))}
LINE = [("A-A'", "LINESTRING(-800 0, 400 0, 400 500)")]
UNITS = [(AWKWARD, box(-500, -300, 0, 300)), ("Gneiss", box(0, -300, 600, 300))]


def slope(host, cell=CELLS["north up"], **options):
    """A grid whose value is the distance east of the origin."""
    grid = Grid(np.zeros((60, 60)), cell)
    return host.write(grid.with_values(grid.offsets()[0]), name="east.tif", **options)


def rows(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def column(table, name):
    return np.array([float(row[name] or "nan") for row in table])


@pytest.mark.parametrize(
    ("cell", "line_crs", "unit_crs"),
    [("north up", "EPSG:4326", "EPSG:3857"), ("rotated", "EPSG:3857", "EPSG:4326")],
)
def test_a_profile_has_ground_distances_values_and_units(host, cell, line_crs, unit_crs):
    made = host.run(
        "profile",
        INPUT=[slope(host, CELLS[cell])],
        UNIT="nT",
        LINE=layer("LineString", LINE, line_crs),
        GEOLOGY=layer("Polygon", UNITS, unit_crs),
        SPACING=40,
        OUTPUT=host.path(".svg"),
        TABLE=host.path(".csv"),
    )
    table = rows(made["TABLE"])
    distance = column(table, "distance_m")
    assert distance[-1] == pytest.approx(1700, abs=0.05)
    assert column(table, "east (nT)") == pytest.approx(np.minimum(distance - 800, 400), abs=0.05)
    units = {float(row["distance_m"]): row["unit"] for row in table}
    assert [units[at] for at in (280, 320, 760, 840, 1480, 1520)] == [
        "", f"'{AWKWARD}", f"'{AWKWARD}", "Gneiss", "Gneiss", "",
    ]  # fmt: skip
    assert "Gneiss" in Path(made["OUTPUT"]).read_text("utf-8")


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832"])
def test_layers_meet_a_grid_whose_longitudes_run_past_180(host, crs):
    grid = host.write(np.tile(np.arange(20.0), (10, 1)), (175, 1, 0, 5, 0, -1), "EPSG:4326")
    line = layer("LineString", [("a", "LINESTRING(-175 0, -174 0)")], crs, "EPSG:4326")
    units = layer("Polygon", [("u", box(-176, -1, -173, 1))], crs, "EPSG:4326")
    made = host.run("profile", INPUT=[grid], LINE=line, GEOLOGY=units, TABLE=host.path(".csv"))
    first, *_, last = rows(made["TABLE"])
    assert (float(first[Path(grid).stem]), first["unit"]) == (pytest.approx(9.5), "u")
    assert float(last["distance_m"]) == pytest.approx(111_319.5, abs=1)
    made = host.run("unitstatistics", INPUT=[grid], GEOLOGY=units, OUTPUT="memory:")
    feature = next(made["OUTPUT"].getFeatures())
    assert (feature["count_1"], feature["mean_1"]) == (6, 10)


def test_each_line_gives_a_profile_and_one_off_the_grid_stays_empty(host):
    lines = layer("LineString", [*LINE, ("far", "LINESTRING(9000 0, 9500 0)")])
    outputs = {"OUTPUT": host.path(".png"), "TABLE": host.path(".csv")}
    host.run("profile", INPUT=[slope(host)], LINE=lines, GEOLOGY=layer("Polygon", []), **outputs)
    table = rows(outputs["TABLE"])
    assert {(row["line"], bool(row["east"])) for row in table} == {("A-A'", True), ("far", False)}
    assert "far misses the data" in host.warnings


@pytest.mark.parametrize(
    ("shapes", "changes", "cause"),
    [
        ([], {}, "no line"),
        ([("dot", "LINESTRING(1 1, 1 1)")], {}, "no line"),
        ([("far", "LINESTRING(9000 0, 9500 0)")], {}, "No line crosses"),
        (LINE, {"SPACING": 0.001}, "million"),
        (LINE, {"LINE_FIELD": "absent"}, "no field absent"),
        (LINE * 31, {}, "too many"),
        (LINE, {"OUTPUT": None}, "Nothing was asked"),
    ],
)
def test_a_profile_that_cannot_be_made_is_refused(host, shapes, changes, cause):
    given = {"INPUT": [slope(host)], "OUTPUT": host.path(".png"), **changes}
    assert cause in host.refusal("profile", LINE=layer("LineString", shapes), **given)


def test_statistics_agree_with_the_zonal_statistics_of_qgis(host):
    import processing

    values = np.random.default_rng(0).lognormal(size=(60, 60))
    values[20:25] = np.nan
    grid = host.write(Grid(values, CELLS["north up"]), nodata=-9999)
    units = layer("Polygon", [("a", "POLYGON((-911 -707, 1803 -512, 213 919, -911 -707))")])
    ours = host.run("unitstatistics", INPUT=[grid], GEOLOGY=units, OUTPUT="memory:")["OUTPUT"]
    given = {"INPUT": ours, "INPUT_RASTER": grid, "STATISTICS": list(range(8)), "OUTPUT": "memory:"}
    given["RASTER_BAND"] = 1
    both = next(processing.run("native:zonalstatisticsfb", given)["OUTPUT"].getFeatures())
    for name in ("count", "mean", "median", "min", "max", "range"):
        assert both[f"{name}_1"] == pytest.approx(both[f"_{name}"])
    assert both["std_1"] == pytest.approx(both["_stdev"])


@pytest.mark.parametrize("cell", CELLS)
def test_units_gather_their_polygons_from_another_crs(host, cell):
    bow_tie = "POLYGON((-900 400, -500 800, -500 400, -900 800, -900 400))"
    shapes = [
        *UNITS,
        ("Gneiss", box(300, -300, 900, 300)),
        (None, bow_tie),
        ("tiny", box(1, 1, 2, 2)),
    ]
    made = host.run(
        "unitstatistics",
        INPUT=[slope(host, CELLS[cell])],
        GEOLOGY=layer("Polygon", shapes, "EPSG:4326"),
        OUTPUT=host.path(".gpkg"),
        PLOT=host.path(".pdf"),
        TABLE=host.path(".csv"),
    )
    polygons = QgsVectorLayer(made["OUTPUT"])
    *means, tiny = [feature["mean_1"] for feature in polygons.getFeatures()]
    assert means == pytest.approx([-250, 300, 600, -700], abs=10)
    assert not tiny
    assert "1 of 5 polygons" in host.warnings
    assert polygons.renderer().classAttribute() == "median_1"
    units = {row["unit"]: row for row in rows(made["TABLE"])}
    assert set(units) == {f"'{AWKWARD}", "Gneiss", "Unnamed", "tiny"}
    assert float(units["Gneiss"]["count"]) == pytest.approx(900 * 600 / 50**2, rel=0.03)
    assert float(units["Gneiss"]["iqr"]) == pytest.approx(450, abs=50)


def test_a_second_run_adds_its_own_fields_and_an_empty_layer_gives_empty_results(host):
    given = {"INPUT": [slope(host)], "OUTPUT": "memory:", "PLOT": host.path(".png")}
    once = host.run("unitstatistics", GEOLOGY=layer("Polygon", []), **given)["OUTPUT"]
    twice = host.run("unitstatistics", GEOLOGY=once, **given)["OUTPUT"]
    assert {"mean_1", "mean_2"} <= set(twice.fields().names())
    assert twice.featureCount() == 0
    assert "empty" in host.warnings
