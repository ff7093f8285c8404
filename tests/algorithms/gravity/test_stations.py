import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsRenderContext, QgsVectorLayer

from helpers.terrain import plain_sum, rugged
from potfield.core.gravity.stations import free_air_anomaly

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
NORMAL_45 = 980619.920
NEW = ["normal_gravity", "free_air", "bouguer_simple", "terrain_correction", "bouguer_complete"]


def points(rows, crs="EPSG:4326", kind="double", shape="Point", more=()):
    """A layer of (WKT, gravity, height, and the fields named in `more`)."""
    fields = "".join(f"&field={name}:{kind}" for name in ("g", "h", *more))
    layer = QgsVectorLayer(f"{shape}?crs={crs}&field=name:string{fields}", "Survey", "memory")
    if not crs:
        layer.setCrs(type(layer.crs())())
    for number, (place, *values) in enumerate(rows):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(place))
        feature.setAttributes([f"S{number}", *values])
        assert layer.dataProvider().addFeature(feature)
    return layer


def reduce(host, source, suffix=".gpkg", **parameters):
    """The result's columns, with NaN for NULL."""
    made = host.run(
        "gravitystations", INPUT=source, OUTPUT=host.path(suffix), **FIELDS, **parameters
    )
    layer = QgsVectorLayer(made["OUTPUT"])
    rows = [
        [v if isinstance(v, (str, int, float)) else np.nan for v in f] for f in layer.getFeatures()
    ]
    return dict(zip(layer.fields().names(), map(list, zip(*rows))))


@pytest.mark.parametrize(
    ("place", "crs", "unit"),
    [("POINT(9 45)", "EPSG:4326", 0), ("POINT(500000 4982950.4)", "EPSG:32632", 1)],
)
def test_a_station_is_reduced_by_the_standard_formulas(host, place, crs, unit):
    found = reduce(host, points([(place, 980200 * 10**unit, 1500)], crs), GRAVITY_UNIT=unit)
    free_air = 980200 - NORMAL_45 + 462.662
    assert list(found) == ["fid", "name", "g", "h", *NEW[:3], "misfit", "suspect"]
    assert [found[name][0] for name in NEW[:3]] == pytest.approx(
        [NORMAL_45, free_air, free_air - 169.355], abs=0.003
    )


def test_rows_with_missing_values_stay_with_null_results(host):
    place, good = "POINT(9 45)", "980600.5"
    rows = [
        (place, good, "0"),
        (place, None, "5"),
        (place, good, "n/a"),
        ("", good, "5"),
        (place, good, "-99"),
    ]
    found = reduce(host, points(rows, kind="string"), NODATA=-99)
    assert found["name"] == ["S0", "S1", "S2", "S3", "S4"]
    assert found["free_air"][0] == pytest.approx(980600.5 - NORMAL_45, abs=0.001)
    assert np.isnan([found[name][1:] for name in NEW[:3]]).all()
    assert "4 of 5 rows" in host.warnings


def test_a_dem_in_another_crs_gives_the_complete_anomaly(host):
    heights = rugged((41, 41), 200, 1200)
    dem, ground = host.write(heights, (-2050, 100, 0, 2050, 0, -100)), float(heights[20, 20])
    rows = [("POINT(-49 -15)", 978300, ground + step) for step in (0, -8, 60)]
    found = reduce(host, points([*rows, ("POINT(-48 -15)", 978300, 5)]), DEM=dem, CURVATURE=False)
    correction = -plain_sum(heights, (100, 100), 20.5, 20.5, ground, datum=ground)
    assert found["terrain_correction"] == pytest.approx(
        [correction] * 3 + [np.nan], abs=0.02, nan_ok=True
    )
    complete = np.add(found["bouguer_simple"], found["terrain_correction"])
    assert found["bouguer_complete"] == pytest.approx(complete, abs=0.001, nan_ok=True)
    assert np.isfinite(found["bouguer_simple"]).all()
    assert "not cover 1 of" in host.warnings
    assert "1 stations are over 50 m" in host.warnings
    assert found["above_dem"] == pytest.approx([0, -8, 60, np.nan], abs=0.01, nan_ok=True)


def test_stations_on_a_lake_on_ice_and_at_sea_have_no_anomaly(host):
    # Each has the gravity of its own slabs: (latitude, height, ice, lake, sea, kg/m²).
    columns = [
        (50, 456, None, 300, None, 300 * 1000 + 156 * 2670),
        (-80, 3000, 3500, 0, 0, 3500 * 917 - 500 * 2670),
        (1, 2, None, None, 3000, -3000 * 1640),
    ]
    rows = [
        (f"POINT(30 {at})", 4.19359e-5 * mass - float(free_air_anomaly(0, at, h)), h, *under)
        for at, h, *under, mass in columns
    ]
    fields = {"ICE_FIELD": "ice", "LAKE_FIELD": "lake", "SEA_FIELD": "sea"}
    found = reduce(host, points(rows, more=fields.values()), CURVATURE=False, **fields)
    assert found["bouguer_simple"] == pytest.approx([0, 0, 0], abs=0.002)


def test_a_dem_of_the_bed_is_not_taken_for_the_surface_in_silence(host):
    source = points([("POINT(-49 -15)", 978300, 900, 500)], more=["ice"])
    for level, is_warned in ((400, True), (900, False)):
        dem = host.write(np.full((9, 9), level), (-450, 100, 0, 450, 0, -100))
        reduce(host, source, DEM=dem, ICE_FIELD="ice")
        assert ("seems to show the bed" in host.warnings) == is_warned


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_mistyped_height_is_flagged_and_ringed(host, suffix):
    east, north = np.random.default_rng(0).uniform(0, 0.1, (2, 80))
    gravity = 980600 + 5 * np.sin(60 * east) + 20 * north
    rows = [
        (f"POINT({9 + x} {45 + y})", float(g), 100 + 27 * (n == 40))
        for n, (x, y, g) in enumerate(zip(east, north, gravity))
    ]
    path = host.run("gravitystations", INPUT=points(rows), OUTPUT=host.path(suffix), **FIELDS)
    assert "1 stations disagree" in host.warnings
    layer = QgsVectorLayer(path["OUTPUT"])
    (suspect,) = layer.getFeatures('"suspect" = 1')
    assert (suspect["name"], suspect["misfit"]) == ("S40", pytest.approx(27 * 0.1966, rel=0.1))
    context, renderer = QgsRenderContext(), layer.renderer()
    renderer.startRender(context, layer.fields())
    symbols = [len(renderer.symbolsForFeature(one, context)) for one in layer.getFeatures()]
    renderer.stopRender(context)
    assert symbols == [1 + (n == 40) for n in range(80)]


def test_a_field_named_like_a_check_does_not_rename_the_results(host):
    found = reduce(host, points([("POINT(9 45)", 980600, 5, 7)], more=["misfit"]))
    assert list(found)[-6:] == ["misfit", *NEW[:3], "misfit_2", "suspect_2"]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_second_reduction_keeps_the_first(host, suffix):
    source = points([("POINT(9 45)", 980400, 1000)])
    first = host.run("gravitystations", INPUT=source, OUTPUT=host.path(suffix), **FIELDS)["OUTPUT"]
    found = reduce(host, first, suffix, DENSITY=2000, CURVATURE=False)
    before, after = (values[0] for values in list(found.values())[-8::5])
    assert after - before == pytest.approx(0.0419359 * 670 + 1.111, abs=0.005)
    assert "free_air_2" in host.warnings


def test_the_result_loads_named_and_coloured_by_the_anomaly(host):
    source = points([("POINT(9 45)", 980600 + n, 10) for n in range(30)])
    layers = host.load(
        "potfield:gravitystations", INPUT=source, OUTPUT="TEMPORARY_OUTPUT", **FIELDS
    )
    layer = layers["Simple Bouguer · Survey"]
    renderer = layer.renderer()
    assert renderer.classAttribute() == "bouguer_simple"
    assert all(renderer.rangeForValue(f["bouguer_simple"]) for f in layer.getFeatures())


@pytest.mark.parametrize(
    ("rows", "layer", "settings", "cause"),
    [
        ([], {}, {}, "no stations"),
        ([("POINT(9 45)", 9806000, 5)], {}, {}, "look like µm/s²"),
        ([("POINT(9 45)", 980600, -9999)], {}, {}, "heights cannot"),
        ([("POINT(9 45)", None, 5)], {}, {}, "holds no numbers"),
        ([("POINT(9 45)", None, 5), ("POINT(9 45)", 980600, None)], {}, {}, "check the two fields"),
        ([("POINT(9 45)", 980600, 5)], {"crs": ""}, {}, "no CRS"),
        ([("POINT(500000 4982950)", 980600, 5)], {}, {}, "on the globe"),
        ([("MULTIPOINT(9 45, 9 46)", 980600, 5)], {"shape": "MultiPoint"}, {}, "single point"),
        ([("POINT(9 45)", 980600, 5)], {}, {"HEIGHT_FIELD": "z"}, "no field z"),
        ([("POINT(9 45)", 980600, 5)], {}, {"DENSITY": 2.2}, "as 2200"),
        ([("POINT(9 45)", 980600, 5)], {}, {"ICE_DENSITY": 0.917}, "as 917"),
        ([("POINT(9 45)", 980600, -5)], {}, {"LAKE_FIELD": "h"}, "positive numbers"),
    ],
)
def test_bad_input_is_refused(host, rows, layer, settings, cause):
    inputs = {"INPUT": points(rows, **layer), "OUTPUT": host.path(".gpkg"), **FIELDS, **settings}
    assert cause in host.refusal("gravitystations", **inputs)


def test_a_dem_of_another_place_is_refused(host):
    dem = host.write(np.ones((9, 9)), (0, 100, 0, 0, 0, -100))
    inputs = {"INPUT": points([("POINT(9 45)", 980600, 5)]), "OUTPUT": host.path(".gpkg"), **FIELDS}
    assert "does not overlap" in host.refusal("gravitystations", DEM=dem, **inputs)


def test_text_with_decimal_commas_is_read_as_numbers(host):
    def anomalies(text):
        path = host.folder / host.path(".csv")
        path.write_text("x;y;g;h\n" + text)
        address = f"{path.as_uri()}?delimiter=;&xField=x&yField=y&crs=EPSG:4326"
        layer = QgsVectorLayer(address, "stations", "delimitedtext")
        given = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h", "OUTPUT": "TEMPORARY_OUTPUT"}
        made = host.run("gravitystations", INPUT=layer, **given)["OUTPUT"]
        return [station["free_air"] for station in made.getFeatures()]

    assert anomalies("-49;-15;978.100,25;1.200\n-49;-16;978200,5;850,5\n") == anomalies(
        "-49;-15;978100.25;1200\n-49;-16;978200.5;850.5\n"
    )
