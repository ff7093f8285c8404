"""From a table of lines to a grid, as a user runs it."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from helpers import flights
from helpers.host import LOCAL, read
from helpers.records import record_of
from helpers.trials import CRS

pytestmark = pytest.mark.usefixtures("one_thread")

X, Y, NUMBER = flights.joined(flights.block(3000, 3000))
FIELD, IS_TIE = flights.bodies(X + 1j * Y, side=3000), NUMBER > 15
OFFSETS = np.random.default_rng(0).normal(0, 20, 19)[NUMBER]
UNSEEN = 0.5  # nT: half of the finest usual contour interval


def imported(host, crs=CRS, suffix=".gpkg", **columns):
    path, columns = host.folder / "survey.csv", {"x": X, "y": Y, **columns}
    rows = (",".join(map(str, row)) for row in [columns, *zip(*columns.values())])
    path.write_text("\n".join(rows) + "\n", "utf-8")
    return host.run("importsurvey", INPUT=str(path), CRS=crs, OUTPUT=host.path(suffix))["OUTPUT"]


def column(path, name):
    cells = (feature[name] for feature in QgsVectorLayer(path).getFeatures())
    return np.array([cell if isinstance(cell, float) else np.nan for cell in cells])


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("names", [{}, {"Linha": [f"L{n}'0" for n in NUMBER]}])
def test_levelling_keeps_every_row_in_its_order(host, suffix, names):
    raw = (FIELD + OFFSETS).round(3)
    raw[[5, 900]] = -9999
    source = imported(host, suffix=suffix, tmi_nt=raw, **names)
    made = host.run("levellines", INPUT=source, FIELD="tmi_nt", OUTPUT=host.path(suffix))
    levelled = column(made["OUTPUT"], made["LEVELLED_FIELD"])
    raw[[5, 900]] = np.nan
    assert column(made["OUTPUT"], "tmi_nt") == pytest.approx(raw, abs=1e-9, nan_ok=True)
    assert np.flatnonzero(np.isnan(levelled)).tolist() == [5, 900]
    assert np.nanstd(levelled - FIELD) < UNSEEN
    assert made["MISTIE_AFTER"] < UNSEEN < made["MISTIE_BEFORE"]
    assert "16, and ties: 3" in host.log
    assert ("their names" in host.log) == bool(names)


def test_the_crossings_lie_on_the_lines_in_degrees_across_the_date_line(host):
    longitude = (179.99 + X / 111_320 + 180) % 360 - 180
    source = imported(
        host, "EPSG:4326", x=longitude, y=Y / 110_570, tmi_nt=FIELD + OFFSETS, line=NUMBER
    )
    outputs = {"OUTPUT": host.path(".gpkg"), "CROSSINGS": host.path(".gpkg")}
    layers = host.load("potfield:levellines", INPUT=source, FIELD="tmi_nt", **outputs)
    crossings = layers[Path(outputs["CROSSINGS"]).stem]
    assert (crossings.featureCount(), crossings.renderer().classAttribute()) == (48, "after")
    for crossing in crossings.getFeatures():
        line, tie = (int(crossing[name]) == NUMBER for name in ("line", "tie"))
        assert crossing["before"] == pytest.approx(OFFSETS[line][0] - OFFSETS[tie][0], abs=UNSEEN)
        point = crossing.geometry().asPoint()
        assert (point.x() - 179.99) % 360 * 111_320 == pytest.approx(X[tie].mean(), abs=20)
        assert crossings.renderer().legendKeyForValue(crossing["after"])


def test_lines_that_cannot_be_levelled_are_named_or_refused(host):
    x = np.where(NUMBER == 3, X + 3100, X)
    given = {"FIELD": "nt", "OUTPUT": host.path(".gpkg")}
    host.run("levellines", INPUT=imported(host, x=x, nt=FIELD, line=1000 + NUMBER), **given)
    assert "keep their values: 1 (1003)" in host.warnings
    no_ties = imported(host, x=X[~IS_TIE], y=Y[~IS_TIE], nt=FIELD[~IS_TIE])
    assert "Include the tie lines" in host.refusal("levellines", INPUT=no_ties, **given)
    host.run("levellines", INPUT=no_ties, MUST_LEVEL=False, CROSSINGS=host.path(".gpkg"), **given)
    assert column(given["OUTPUT"], "levelled") == pytest.approx(FIELD[~IS_TIE], abs=1e-4)
    assert "left as they are" in host.warnings
    order = np.random.default_rng(0).permutation(len(X))
    shuffled = imported(host, x=X[order], y=Y[order], nt=FIELD)
    assert "(LINE_FIELD)" in host.refusal("levellines", INPUT=shuffled, **given)


def test_a_lone_leg_at_another_height_is_not_levelled_to(host):
    rows = NUMBER <= 16
    values = np.where(IS_TIE, 0.3 * flights.bodies(X + 1j * Y, 150, side=3000), FIELD / 10)[rows]
    given = {"INPUT": imported(host, x=X[rows], y=Y[rows], nt=values), "FIELD": "nt"}
    assert "another height" in host.refusal("levellines", OUTPUT=host.path(".gpkg"), **given)
    made = host.run("levellines", MUST_LEVEL=False, OUTPUT=host.path(".gpkg"), **given)
    assert column(made["OUTPUT"], "levelled") == pytest.approx(values, abs=1e-4)


def test_ties_that_disagree_stay_out_of_the_grid_unless_they_are_asked_for(host):
    def grid(offset, **settings):
        source = imported(host, tmi_nt=FIELD + offset * IS_TIE)
        return host.grid("gridpoints", source, FIELD="tmi_nt", EXTENT="0,3000,0,3000", **settings)

    assert np.array_equal(grid(0, TIES=0), grid(0, TIES=2))
    assert not host.warnings
    without = grid(0)
    assert np.array_equal(grid(30, TIES=0), without)
    assert "at 48 crossings is 30 nT" in host.log
    assert "left out because they disagree with the lines: 3 of 3" in host.warnings
    assert np.abs(grid(30, TIES=2) - without).max() > 25
    assert "may show as dykes" in host.warnings
    grid(30, TIES=1)
    assert "use Level lines" in host.warnings


def test_stations_along_crossing_traverses_are_all_gridded(host):
    x, y, number = flights.joined(flights.block(3000, 3000, step=150))
    source = imported(host, x=x, y=y, nt=flights.bodies(x + 1j * y), line=number)
    assert np.array_equal(*(host.grid("gridpoints", source, FIELD="nt", TIES=n) for n in (1, 2)))


def test_turns_can_be_left_out(host):
    places, _ = flights.with_turns(flights.block(3000, 3000, tie_spacing=0), 600)
    source = imported(host, x=places.real, y=places.imag, nt=flights.bodies(places))
    widths = [
        host.grid("gridpoints", source, FIELD="nt", CELL_SIZE=50, WITHOUT_TURNS=own).shape[1]
        for own in (False, True)
    ]
    assert widths[1] < widths[0]


@pytest.mark.parametrize("cell", [None, 1])
def test_a_bar_of_sensors_gives_a_whole_grid(host, cell):
    x = np.repeat(np.add.outer(np.arange(0, 50, 10), np.arange(-1, 1.1, 0.5)), 150)
    y = np.tile(np.arange(0, 30, 0.2), 25)
    source = imported(host, x=x + 500, y=y, nt=flights.bodies(x + 1j * y, 5, 3, 40))
    assert np.isfinite(host.grid("gridpoints", source, FIELD="nt", CELL_SIZE=cell)).all()


def test_an_extent_in_another_crs_and_one_that_misses(host):
    given = {
        "INPUT": imported(host, f"PROJ:{LOCAL}", nt=FIELD),
        "FIELD": "nt",
        "CELL_SIZE": 50,
        "OUTPUT": host.path(),
    }
    host.run("gridpoints", EXTENT="-48.995,-48.985,-14.99,-14.98 [EPSG:4326]", **given)
    west, _, _, north, _, _ = gdal.Open(given["OUTPUT"]).GetGeoTransform()
    assert (west, north, *read(given["OUTPUT"]).shape) == pytest.approx((525, 2225, 23, 22), abs=1)
    assert "within the extent" in host.refusal("gridpoints", EXTENT="9000,9900,0,900", **given)
    assert "smaller extent" in host.refusal("gridpoints", EXTENT="0,9e6,0,9e6", **given)


def test_a_step_between_blocks_is_a_correction_of_levelling_and_never_of_gridding(host):
    west = flights.block(2000, 3000, tie_spacing=0)
    x, y, number = flights.joined([*west, *(2100 + own for own in west)])
    given = {"INPUT": imported(host, x=x, y=y, nt=8.0 * (x > 2050), line=number), "FIELD": "nt"}
    grid = host.grid("gridpoints", given["INPUT"], FIELD="nt", CELL_SIZE=50)
    assert np.median(grid[:, [36, 46]], axis=0) == pytest.approx([0, 8], abs=UNSEEN)
    for is_joined, shift in ((True, 4), (False, 0)):
        made = host.run(
            "levellines",
            MUST_LEVEL=False,
            JOIN_BLOCKS=is_joined,
            OUTPUT=host.path(".gpkg"),
            **given,
        )
        correction, levelled = (column(made["OUTPUT"], own) for own in ("level_corr", "levelled"))
        assert (correction.min(), correction.max()) == pytest.approx((-shift, shift), abs=UNSEEN)
        assert levelled - correction == pytest.approx(8.0 * (x > 2050), abs=1e-4)
        assert ("Two blocks meet" in host.log) == is_joined
        assert ("left as they are" in host.warnings) != is_joined


def test_the_logged_misfit_is_against_the_readings_as_given(host):
    noise = np.random.default_rng(0).normal(0, 3, len(X))
    host.grid("gridpoints", imported(host, nt=X / 100 + noise), FIELD="nt")
    misfit = float(re.search(r"miss the readings by ([\d.]+)", host.log)[1])
    assert misfit == pytest.approx(3, rel=0.1)


def test_microlevelling_follows_the_lines_that_were_gridded_where_north_is_turned(host):
    far_north = "PROJ:+proj=tmerc +lat_0=70 +x_0=-300000 +ellps=WGS84 +units=m"
    source = imported(host, far_north, nt=FIELD + OFFSETS / 20)
    grid = host.run("gridpoints", INPUT=source, FIELD="nt", OUTPUT=host.path())["OUTPUT"]
    turn = np.degrees(np.arctan(301.5 / 6397 * np.tan(np.radians(70))))
    assert record_of(grid).lines == pytest.approx((200, 90 + turn), rel=0.01)
    told = host.grid("microlevel", grid, LINE_SPACING=200, LINE_AZIMUTH=90 + turn)
    removed = np.std(told - read(grid))
    assert np.std(host.grid("microlevel", grid) - told) < removed / 10
    assert "was made from lines" in host.log
    host.grid("microlevel", grid, LINE_SPACING=600, LINE_AZIMUTH=turn)
    assert "was made from lines" not in host.log


def test_stations_get_minimum_curvature(host):
    x, y = np.random.default_rng(0).uniform(0, 3000, (2, 300))
    stations = imported(host, x=x, y=y, nt=flights.bodies(x + 1j * y))
    plain, asked = (host.grid("gridpoints", stations, FIELD="nt", METHOD=own) for own in (0, 1))
    assert np.array_equal(plain, asked, equal_nan=True)
    assert "minimum curvature is used" in host.log


@pytest.mark.parametrize("has_ties", [True, False])
def test_the_model_takes_lines_to_a_sheet_whose_tilt_shows_the_dyke(host, has_ties):
    rows = has_ties | ~IS_TIE
    values = flights.dyke(X + 1j * Y, 45, 1500 + 1500j, 120) + has_ties * OFFSETS
    pole = "PROJ:+proj=tmerc +lat_0=80 +lon_0=-105 +ellps=WGS84 +units=m"
    columns = {"x": X, "y": Y, "tmi_nt": values, "levelled": 0 * X}
    source = imported(host, pole, **{name: own[rows] for name, own in columns.items()})
    files = {"sheet:SHEET": host.path(".png"), "tilt:TILT": host.path()}
    host.run("linesworkflow", INPUT=source, FIELD="tmi_nt", DATE="1995", CELL_SIZE=50, **files)
    steps = [step.algorithm.partition(":")[2] for step in record_of(files["tilt:TILT"]).steps]
    assert steps == [
        "importsurvey",
        "levellines",
        "gridpoints",
        "microlevel",
        "reducetopole",
        "tilt",
    ]
    tilt, (west, _, _, north, _, _) = (
        read(files["tilt:TILT"]),
        gdal.Open(files["tilt:TILT"]).GetGeoTransform(),
    )
    assert record_of(files["tilt:TILT"]).survey == "survey"
    crest = np.arange(500, 2500, 50)
    assert tilt[((north - crest) // 50).astype(int), ((crest - west) // 50).astype(int)].min() > 1
    assert gdal.Open(files["sheet:SHEET"]).RasterXSize > 1500
