import re

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from helpers import fields, prisms
from helpers.depth_sources import dyke
from helpers.host import LOCAL, Feedback, centred, wkt
from helpers.outlines import across, contact, noisy
from potfield.core import Cell, Grid

pytestmark = pytest.mark.usefixtures("one_thread")

GRID = noisy(fields.sample(contact(150)), 0.5)
ALGORITHMS = [("traceedges", {}), ("euler", {"STRUCTURAL_INDEX": 0}), ("tiltdepth", {})]


def run(host, algorithm, source, suffix=".gpkg", **parameters):
    made = host.run(algorithm, INPUT=source, OUTPUT=host.path(suffix), **parameters)
    return QgsVectorLayer(made["OUTPUT"])


def column(layer, name):
    return np.array([feature[name] for feature in layer.getFeatures()])


def local_vertices(layer):
    local = QgsCoordinateReferenceSystem.fromWkt(wkt(LOCAL))
    move = QgsCoordinateTransform(layer.crs(), local, QgsProject.instance())
    shapes = [feature.geometry() for feature in layer.getFeatures()]
    return np.array([tuple(move.transform(p.x(), p.y())) for s in shapes for p in s.vertices()]).T


def assert_all_drawn(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    drawn = [renderer.willRenderFeature(feature, context) for feature in layer.getFeatures()]
    renderer.stopRender(context)
    assert drawn and all(drawn)


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS)
@pytest.mark.parametrize("kind", ["rotated", "geographic", "feet"])
def test_results_lie_on_the_contact_in_any_raster(host, algorithm, options, kind):
    if kind == "rotated":
        source = host.write(fields.sample(contact(150), cell=Cell((32, 24), (-36, 48))))
    elif kind == "geographic":
        source = host.write(GRID, centred(GRID, -49, -15, (107550.5, 110648.7)), "EPSG:4326")
    else:
        feet = LOCAL.replace("units=m", "units=ft")
        source = host.write(GRID, centred(GRID, metres=(0.3048, 0.3048)), feet)
    layer = run(host, algorithm, source, **options)
    assert np.median(np.abs(across(*local_vertices(layer)))) < 8
    if algorithm == "traceedges":
        assert column(layer, "strike") == pytest.approx([30], abs=0.5)
        assert 4000 < column(layer, "length")[0] < 5600
    else:
        assert np.median(column(layer, "depth")) == pytest.approx(150, rel=0.05)
        assert (column(layer, "depth_err") > 0).all()
    assert layer.renderer().type() == "graduatedSymbol"
    assert_all_drawn(layer)


def test_worms_carry_their_height_in_a_shapefile_too(host):
    layer = run(host, "traceedges", host.write(GRID), ".shp", HEIGHTS="300; 0, 112.5")
    assert column(layer, "height").tolist() == [0, 112.5, 300]
    assert column(layer, "strength")[-1] == pytest.approx(200 / 450, rel=0.1)
    assert [c.label() for c in layer.renderer().categories()] == [
        "0 m up",
        "112.5 m up",
        "300 m up",
    ]
    assert_all_drawn(layer)


def test_the_flight_height_is_taken_off(host):
    source = host.write(GRID)
    layer = run(host, "euler", source, STRUCTURAL_INDEX=0, HEIGHT=150)
    assert abs(np.median(column(layer, "depth"))) < 3
    assert_all_drawn(layer)
    too_high = {"INPUT": source, "HEIGHT": 400, "OUTPUT": host.path(".gpkg")}
    assert "(HEIGHT)" in host.refusal("tiltdepth", **too_high)


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS[1:])
def test_the_advice_for_few_depths_keeps_as_many_as_it_says(host, algorithm, options):
    source = host.write(GRID)
    assert run(host, algorithm, source, MAX_ERROR=0.01, **options).featureCount() == 0
    percent, count = map(int, re.search(r"Allow (\d+) %.* keep (\d+)", host.warnings).groups())
    assert run(host, algorithm, source, MAX_ERROR=percent, **options).featureCount() == count > 10
    assert not host.warnings


def test_a_dyke_under_coarse_lines_gets_depths_that_hold_and_a_warning(host):
    x, y = (v.ravel() for v in np.mgrid[-8000:8001:1000, -8000:8001:100])
    path, readings = host.path(".csv"), np.column_stack([x, x + 5e5, y + 8e6, dyke(y, x)])
    np.savetxt(path, readings, "%.2f", ",", header="line,x,y,mag", comments="")
    given = {"INPUT": path, "FIELD": "mag", "CRS": "EPSG:32723", "METHOD": 1}
    layer = run(host, "euler", host.run("gridpoints", OUTPUT=host.path(), **given)["OUTPUT"])
    misses = np.abs(column(layer, "depth") - 300) / column(layer, "depth_err")
    assert len(misses) > 20 and np.mean(misses < 2) > 0.85
    assert "1000 m apart" in host.warnings


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS[1:])
def test_a_contact_along_coarse_lines_loses_most_depths(host, algorithm, options):
    y, x = (v.ravel() for v in np.mgrid[-6000:6001:1000, -6000:6001:100])
    counts = []
    for distance in (x, y):  # the lines run east
        path, field = host.path(".csv"), 100 * np.arctan((distance - 100) / 300)
        readings = np.column_stack([y, x + 5e5, y + 8e6, field])
        np.savetxt(path, readings, "%.2f", ",", header="line,x,y,mag", comments="")
        grid = host.run("gridpoints", INPUT=path, FIELD="mag", CRS="EPSG:32723", OUTPUT=host.path())
        counts.append(run(host, algorithm, grid["OUTPUT"], **options).featureCount())
    assert counts[0] > max(10, 3 * counts[1])


def continued(host, *heights):
    path = host.write(GRID)
    for height in heights:
        path = host.run("continuation", INPUT=path, HEIGHT=height, OUTPUT=host.path())["OUTPUT"]
    return path


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS[1:])
@pytest.mark.parametrize("heights", [(100,), (150, -50), (-40,)])
def test_depths_from_a_continued_grid_count_from_the_survey(host, algorithm, options, heights):
    layer = run(host, algorithm, continued(host, *heights), HEIGHT=30, **options)
    assert np.median(column(layer, "depth")) == pytest.approx(120, abs=15)
    assert not host.warnings


def test_the_heights_of_worms_count_from_the_survey(host):
    layer = run(host, "traceedges", continued(host, 100), HEIGHTS="0, 200")
    assert set(column(layer, "height")) == {100, 300}
    assert_all_drawn(layer)


def test_tilt_depth_knows_gravity_by_its_unit(host):
    body = (-1000, 1000, -900, 900, 150, 3000)
    source = host.write(fields.sample(lambda *at: prisms.gz(body, 200, *at)))
    by_unit, told = (
        run(host, "tiltdepth", source, **how) for how in ({"UNIT": "mGal"}, {"DATA": 2})
    )
    assert np.median(column(told, "depth")) == pytest.approx(150, rel=0.1)
    assert np.array_equal(column(by_unit, "depth"), column(told, "depth"))


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS)
def test_temporary_results_load_named_and_styled(host, algorithm, options):
    source = host.write(GRID, name="Goiás's {north} & co.tif")
    layers = host.load(f"potfield:{algorithm}", INPUT=source, OUTPUT="TEMPORARY_OUTPUT", **options)
    ((name, layer),) = layers.items()
    assert name.endswith(" · Goiás's {north} & co")
    assert layer.renderer().type() == "graduatedSymbol"
    assert_all_drawn(layer)


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS)
def test_noise_gives_an_empty_layer_and_a_warning(host, algorithm, options):
    layer = run(host, algorithm, host.write(noisy(GRID.with_values(0 * GRID.values), 1)), **options)
    assert layer.isValid() and layer.featureCount() == 0 and host.warnings.startswith("No ")


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS)
def test_unusable_grids_are_refused_and_cancelling_leaves_nothing(host, algorithm, options):
    for values, words in (
        (np.full((30, 30), 7.0), "no anomaly"),
        (np.full((30, 30), np.nan), "only gaps"),
        (np.arange(30.0)[None], "at least 4"),
    ):
        source = host.write(Grid(values, GRID.cell))
        assert words in host.refusal(algorithm, INPUT=source, OUTPUT=host.path(".gpkg"), **options)
    given = {"INPUT": host.write(GRID), "OUTPUT": host.path(".gpkg"), **options}
    assert "Cancelled" in host.refusal(algorithm, feedback=Feedback(cancel_at=70), **given)


@pytest.mark.parametrize(("algorithm", "options"), ALGORITHMS)
@pytest.mark.parametrize("shape", [(4, 4), (5, 60), (12, 9)])
def test_tiny_grids_run_or_are_refused_in_words(host, algorithm, options, shape):
    try:
        layer = run(
            host, algorithm, host.write(fields.sample(contact(60, offset=5), shape)), **options
        )
    except QgsProcessingException as problem:
        assert "wider than the grid" in str(problem)
    else:
        assert layer.isValid()


@pytest.mark.parametrize(("text", "words"), [("100 m", "no list"), ("0,-5", "-5"), ("nan", "nan")])
def test_bad_heights_are_refused(host, text, words):
    given = {"INPUT": host.write(GRID), "OUTPUT": host.path(".gpkg"), "HEIGHTS": text}
    assert words in host.refusal("traceedges", **given)


def test_an_edge_map_given_as_the_field_is_refused(host):
    edges = host.run("tahg", INPUT=host.write(GRID), OUTPUT=host.path())["OUTPUT"]
    assert "holds an edge map" in host.refusal("traceedges", INPUT=edges, OUTPUT=host.path(".gpkg"))


def test_through_qgis_process(host, qgis_process):
    path = host.path(".gpkg")
    qgis_process.run("potfield:traceedges", INPUT=host.write(GRID), HEIGHTS="0,200", OUTPUT=path)
    assert column(QgsVectorLayer(path), "height").tolist() == [0, 200]


@pytest.mark.parametrize("text", ["12,5", "1.000", "1,000", "100; 2.500", "0,100,12,5"])
def test_a_decimal_comma_or_thousands_separator_in_a_list_is_refused(host, text):
    given = {"INPUT": host.write(GRID), "OUTPUT": host.path(".gpkg"), "HEIGHTS": text}
    assert "two ways" in host.refusal("traceedges", **given)
