"""Every algorithm on points or cells leaves out what is no measurement, and nothing else."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

from helpers import flights
from helpers.fields import PAIR, sample
from helpers.host import Feedback, centred, read

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread")

X, Y, LINE = flights.joined(flights.block(900, 900, 150, 400, step=30))
CLEAN = {
    "x": 500_000 + X.round(2),
    "y": 8_000_000 + Y.round(2),
    "line": LINE,
    "mag": (23_000 + flights.bodies(X + 1j * Y, side=900, count=4)).round(2),
    "gravity": (978_400 + flights.bodies(X + 1j * Y, side=900, count=4) / 100).round(3),
    "height": (400 + 20 * np.sin(X / 200)).round(1),
}
BAD = [17, 18, 140]
RUNS = {
    "gridpoints": ({"FIELD": "mag", "CELL_SIZE": 40}, None),
    "equivalentsources": ({"FIELD": "mag", "HEIGHT_FIELD": "height", "CELL_SIZE": 60}, None),
    "levellines": ({"FIELD": "mag"}, "levelled"),
    "correctlines": (
        {"FIELD": "mag", "IGRF": True, "DATE": "2005", "HEIGHT_FIELD": "height", "LAG": 9},
        "corrected",
    ),
    "gravitystations": ({"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}, "free_air"),
}
WITH_HEIGHTS = [name for name, (given, _) in RUNS.items() if "HEIGHT_FIELD" in given]


def table(host, columns):
    path = host.folder / host.path(".csv")
    path.write_text(
        "".join(",".join(map(str, r)) + "\n" for r in [columns, *zip(*columns.values())])
    )
    return str(path)


def layer(host, columns):
    given = {"INPUT": table(host, columns), "CRS": "EPSG:32722", "KEEP_ALL": True}
    return host.run("importsurvey", **given, OUTPUT=host.path(".gpkg"))["OUTPUT"]


def column(path, name):
    cells = (feature[name] for feature in QgsVectorLayer(path).getFeatures())
    return np.array([cell if isinstance(cell, (int, float)) else np.nan for cell in cells])


def result(host, name, columns, **more):
    given, field = RUNS[name]
    output = host.path(".gpkg" if field else ".tif")
    host.run(name, INPUT=layer(host, columns), OUTPUT=output, **{**given, **more})
    return column(output, field) if field else read(output)


def rows(which):
    return {name: values[which] for name, values in CLEAN.items()}


def spoilt(**cells):
    is_bad = np.isin(np.arange(len(X)), BAD)
    good = {
        "valid": 1,
        "MagValid": "true",
        "mask": "",
        "suspect": 0,
        "QC": "ok",
        "reject": 0,
        **CLEAN,
    }
    return {**CLEAN, **{name: np.where(is_bad, bad, good[name]) for name, bad in cells.items()}}


def assert_left_out(host, name, columns):
    expected, found = (
        result(host, name, rows(np.delete(np.arange(len(X)), BAD))),
        result(host, name, columns),
    )
    assert "3 (features 18, 19, 141)" in host.warnings and "KEEP_ALL" in host.warnings
    if RUNS[name][1]:
        assert np.isnan(found[BAD]).all()
        found = np.delete(found, BAD)
    np.testing.assert_allclose(found, expected, atol=0.002)


@pytest.mark.parametrize("name", RUNS)
@pytest.mark.parametrize(
    "fault",
    [{"mag": -9999, "gravity": 0}, {"mag": 0, "gravity": 99_999.9}, {"valid": 0}, {"mask": "1"}],
)
def test_bad_rows_change_no_other_result(host, name, fault):
    assert_left_out(host, name, spoilt(**fault))


@pytest.mark.parametrize(
    "fault", [{"suspect": 1}, {"MagValid": "false"}, {"QC": "FAIL"}, {"reject": 1}]
)
def test_suspects_and_a_sensors_own_flag_are_not_gridded(host, fault):
    assert_left_out(host, "gridpoints", spoilt(**fault))


def test_a_new_reduction_judges_the_suspects_again(host):
    assert np.isfinite(result(host, "gravitystations", spoilt(suspect=1))).all()


@pytest.mark.parametrize("name", WITH_HEIGHTS)
@pytest.mark.parametrize("height", [-999, 0, 731.4])
def test_bad_heights_are_left_out(host, name, height):
    assert_left_out(host, name, spoilt(height=height))


@pytest.mark.parametrize("name", RUNS)
def test_doubled_rows_count_once(host, name):
    once, twice = (result(host, name, rows(np.arange(len(X)).repeat(n))) for n in (1, 2))
    np.testing.assert_allclose(twice, once.repeat(2) if RUNS[name][1] else once, atol=0.002)


@pytest.mark.parametrize("name", WITH_HEIGHTS)
def test_heights_in_feet_are_converted_unless_the_user_has(host, name):
    metres = result(host, name, CLEAN)
    for values, unit in ((CLEAN["height"] / 0.3048, 0), (CLEAN["height"], 1)):
        given = {"HEIGHT_FIELD": "elev (ft)", "HEIGHT_UNIT": unit}
        found = result(host, name, {**CLEAN, "elev (ft)": values}, **given)
        np.testing.assert_allclose(found, metres, atol=0.1)


def test_feet_that_are_not_marked_show_in_the_gravity(host):
    height = 400 + 80 * np.sin(X / 200)
    columns = {
        **CLEAN,
        "gravity": CLEAN["gravity"] + 80 - 0.1967 * height,
        "height": height / 0.3048,
    }
    given = {**RUNS["gravitystations"][0], "OUTPUT": host.path(".gpkg")}
    assert "(HEIGHT_UNIT)" in host.refusal("gravitystations", INPUT=layer(host, columns), **given)
    blundered = np.where(np.arange(len(X)) % 20, height, height - np.arange(len(X)))
    assert np.isfinite(result(host, "gravitystations", {**columns, "height": blundered})).any()
    metres = result(host, "gravitystations", {**columns, "height": height})
    assert result(host, "gravitystations", columns, HEIGHT_UNIT=2) == pytest.approx(
        metres, abs=0.01
    )


def test_a_mistyped_place_does_not_stretch_the_grid(host):
    expected = result(host, "gridpoints", rows(slice(1, None)))
    slipped = {**CLEAN, "y": np.r_[800_000, CLEAN["y"][1:]]}
    np.testing.assert_array_equal(result(host, "gridpoints", slipped), expected)


def test_one_option_keeps_them(host):
    assert np.nanmin(result(host, "gridpoints", spoilt(mag=-9999, mask="1"), KEEP_ALL=True)) < 0


@pytest.mark.parametrize(
    ("columns", "cure"),
    [
        ({"mask": 0 * LINE + 1}, "KEEP_ALL"),
        ({"mask": np.arange(len(X)).clip(0, 1)}, "TRUST_INPUT"),
        ({"mag": 0 * LINE - 9999}, "another field"),
    ],
)
def test_a_survey_of_nothing_but_bad_rows_is_refused(host, columns, cure):
    source = layer(host, {**CLEAN, **columns})
    assert cure in host.refusal("gridpoints", INPUT=source, FIELD="mag", OUTPUT=host.path())


def test_a_file_is_screened_as_its_layer_is(host):
    given = {"INPUT": table(host, spoilt(mag=2047.5)), "CRS": "EPSG:32722"}
    imported = host.run("importsurvey", **given, OUTPUT=host.path(".gpkg"))["OUTPUT"]
    assert np.flatnonzero(np.isnan(column(imported, "mag"))).tolist() == BAD
    direct = host.run("gridpoints", **given, FIELD="mag", OUTPUT=host.path())["OUTPUT"]
    np.testing.assert_array_equal(read(direct), host.grid("gridpoints", imported, FIELD="mag"))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_an_edit_during_the_run_is_refused(host, suffix):
    source, feedback, edits = layer(host, CLEAN), Feedback(), []

    def edit(percent):
        if percent > 30 and not edits:
            dataset = ogr.Open(source, 1)
            edits.append(
                dataset.ExecuteSQL(
                    f"UPDATE {dataset.GetLayer(0).GetName()} SET mag = 9 WHERE fid = 5"
                )
            )

    feedback.progressChanged.connect(edit)
    with pytest.raises(Exception, match="changed while it was read"):
        host.run("levellines", feedback, INPUT=source, FIELD="mag", OUTPUT=host.path(suffix))


GRID = sample(PAIR, (40, 50))
OUTSIDE = np.hypot(*GRID.offsets()) > 1100


@pytest.mark.parametrize("fill", [0, -9999])
def test_a_fill_gives_what_gaps_give_unless_it_is_kept(host, fill):
    def written(gap):
        return host.write(np.where(OUTSIDE, gap, 23_000 + GRID.values), centred(GRID))

    expected = host.grid("derivative", written(np.nan))
    np.testing.assert_array_equal(host.grid("derivative", written(fill)), expected)
    assert f"gaps: {OUTSIDE.sum()}, the first in row 1, column 1" in host.warnings
    kept = host.run("importgrid", INPUT=written(fill), KEEP_ALL=True, OUTPUT=host.path())["OUTPUT"]
    assert np.isfinite(host.grid("derivative", kept)).all()


@pytest.mark.parametrize("dummy", [-999, 0, -32_768])
@pytest.mark.parametrize("cells", [np.s_[20:23, 30:33], np.s_[:, :8]])
def test_a_dems_dummies_are_voids(host, dummy, cells):
    def bouguer(gap):
        heights = 800 + 0.2 * GRID.values + GRID.offsets()[0] / 20
        heights[cells] = gap
        dem = host.write(heights, centred(GRID))
        return host.grid("bouguer", host.write(GRID), DEM=dem, RADIUS=2)

    np.testing.assert_allclose(bouguer(dummy), bouguer(np.nan), atol=1e-4)


def test_a_dems_fill_may_be_wider_than_the_tiles_that_it_is_read_in(host):
    heights = np.zeros((40, 1400))
    heights[:, :300] = 800 + np.add.outer(np.arange(40), np.arange(300)) / 3
    dem = host.write(heights, (-14_000, 20, 0, 400, 0, -20))
    survey = host.write(np.ones((4, 140)), (-14_000, 200, 0, 400, 0, -200))
    found = host.grid("bouguer", survey, DEM=dem, METHOD=1)
    assert np.isfinite(found[:, :29]).all() and np.isnan(found[:, 31:]).all()
