import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsRenderContext, QgsVectorLayer

from helpers.terrain import plain_sum, rugged
from potfield.core.gravity.stations import free_air_anomaly

FIELDS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
NORMAL_45 = 980619.920
HERE, AWAY = "POINT(-49 -15)", "POINT(-48 -15)"
SEA = -4.19359e-5 * 1640  # mGal for a metre of it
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
    given = {**FIELDS, **parameters}
    made = host.run("gravitystations", INPUT=source, OUTPUT=host.path(suffix), **given)
    layer = QgsVectorLayer(made["OUTPUT"])
    rows = [
        [v if isinstance(v, (str, int, float)) else np.nan for v in f] for f in layer.getFeatures()
    ]
    return dict(zip(layer.fields().names(), map(list, zip(*rows))))


def refusal(host, source, **parameters):
    given = {"INPUT": source, "OUTPUT": host.path(".gpkg"), **FIELDS, **parameters}
    return host.refusal("gravitystations", **given)


def level_dem(host, height):
    """About 10 km wide, round HERE."""
    return host.write(np.full((9, 9), height), (-4500, 1000, 0, 4500, 0, -1000))


def observed(height, anomaly=0.0):
    """The gravity at HERE that has this free-air anomaly."""
    return anomaly - float(free_air_anomaly(0, -15, height))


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
    assert "4 of 5" in host.warnings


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


def test_the_fields_own_unit_is_used_if_its_values_bear_it_out(host):
    for size in (10, 1):
        source = points([(HERE, 0, 5, size * observed(5, 7))], more=["gravity_um_s2"])
        found = reduce(host, source, GRAVITY_FIELD="gravity_um_s2")
        assert found["free_air"] == pytest.approx([7], abs=0.001)


@pytest.mark.parametrize("source", ["field", "constant", "grid", "globe"])
def test_the_geoid_brings_heights_from_the_ellipsoid_to_sea_level(host, source):
    row = HERE, observed(300, 20), 270, 270, -30 if source == "field" else 55
    slope = np.tile(-30 + 0.1 * (np.arange(360) - 311), (181, 1))
    given = {
        "field": {"HEIGHT_FIELD": "ellipsoidal_height"},
        "constant": {"HEIGHT_FIELD": "ellipsoidal_height", "GEOID_HEIGHT": -30},
        "grid": {"GEOID": level_dem(host, -30)},
        "globe": {"GEOID": host.write(slope, (-0.5, 1, 0, 90.5, 0, -1), "EPSG:4326")},
    }[source]
    layer = points([row], more=["ellipsoidal_height", "geoid_m"])
    found = reduce(host, layer, DEM=level_dem(host, 300), CURVATURE=False, **given)
    assert [found[name][0] for name in ("free_air", "bouguer_complete", "above_dem")] == (
        pytest.approx([20, 20 - 33.591, 0], abs=0.002)
    )
    assert not host.warnings


def test_heights_above_sea_level_ignore_a_field_of_the_geoid(host):
    found = reduce(host, points([(HERE, observed(300), 300, -30)], more=["geoid_m"]))
    assert found["free_air"] == pytest.approx([0], abs=0.001)


def test_ellipsoidal_heights_need_one_geoid_that_covers_them(host):
    rows = [(place, observed(300), 0, 270, 0) for place in (HERE, AWAY)]
    source, field = points(rows, more=["h_ellip", "geoid"]), {"HEIGHT_FIELD": "h_ellip"}
    geoid, elsewhere = level_dem(host, -30), host.write(np.ones((9, 9)), (9e5, 9, 0, 0, 0, -9))
    for given, cause in (
        ({}, "(GEOID_HEIGHT)"),
        ({"GEOID": geoid, "GEOID_HEIGHT": -30}, "given twice"),
        ({"GEOID": level_dem(host, 300)}, "cannot be the geoid"),
        ({"GEOID": elsewhere}, "covers no station"),
    ):
        assert cause in refusal(host, source, **field, **given)
    found = reduce(host, source, **field, GEOID=geoid)["free_air"]
    assert found == pytest.approx([0, np.nan], abs=0.001, nan_ok=True)
    found = reduce(host, source, **field, GEOID_HEIGHT=0)["free_air"]
    assert found == pytest.approx([-30 * 0.3087] * 2, abs=0.005)


def test_the_dem_gives_the_water_under_a_ship_and_off_it_nothing_is_guessed(host):
    rows = [
        (HERE, observed(4, 2000 * SEA), 4),
        (AWAY, observed(4), 4),
        ("POINT(-45 -15)", observed(90), 90),
    ]
    found = reduce(host, points(rows), DEM=level_dem(host, -2000), CURVATURE=False)
    assert found["bouguer_simple"] == pytest.approx([0, np.nan, -10.077], abs=0.002, nan_ok=True)
    assert found["terrain_correction"][0] == pytest.approx(0, abs=0.002)


@pytest.mark.parametrize(
    ("field", "height", "depth", "slab"),
    [
        ("depth", 0, 2000, 2000 * SEA),
        ("Bathymetry", 6, -2000, 2000 * SEA),
        ("depth", 6, 2000, 0.672),
        ("water_depth", 100, 20, 11.197),
    ],
)
def test_a_ships_own_soundings_are_used_and_a_wells_are_not(host, field, height, depth, slab):
    rows = [(HERE, observed(height, slab), height, own) for own in (depth, None)]
    found = reduce(host, points(rows, more=[field]), CURVATURE=False)["bouguer_simple"]
    assert found == pytest.approx([0, np.nan if slab < 0 else 0], abs=0.002, nan_ok=True)


@pytest.mark.parametrize(
    ("height", "ice", "ground", "cause"),
    [
        (900, 500, 400, "shows the bed"),
        (900, 500, 800, ""),
        (-80, None, -80, "(DRY_LAND"),
        (-4, None, -4, ""),
        (300, None, -900, "(SEA_FIELD)"),
        (1640, None, 500, "in feet"),
        (500, None, 1640, "in feet"),
        (1100, None, 500, ""),
    ],
)
def test_stations_that_the_dem_contradicts_are_refused(host, height, ice, ground, cause):
    source = points([(HERE, observed(height), height, ice)], more=["ice"])
    given = {"DEM": level_dem(host, ground), "ICE_FIELD": "ice" if ice else None}
    if cause:
        assert cause in refusal(host, source, **given)
    else:
        assert np.isfinite(reduce(host, source, **given)["bouguer_complete"]).all()


def test_an_anomaly_that_no_place_has_is_suspect_and_a_volcanos_is_not(host):
    rows = [(HERE, observed(4200, 700), 4200), (HERE, observed(0, -380), 0)]
    found = reduce(host, points([*rows, (HERE, observed(750), 7500)]))
    assert found["suspect"] == [0, 0, 1]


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
        ([], {}, {}, "no points"),
        ([("POINT(9 45)", 9806000, 5)], {}, {}, "look like µm/s²"),
        ([("POINT(9 45)", 980600, -9999)], {}, {}, "only the dummy -9999"),
        ([("POINT(45 9)", 980600, 5)], {}, {}, "nowhere on Earth"),
        ([("POINT(9 45)", None, 5)], {}, {}, "has a number in g"),
        ([("POINT(9 45)", None, 5), ("POINT(9 45)", 980600, None)], {}, {}, "has a number in h"),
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
    assert cause in refusal(host, points(rows, **layer), **settings)


def test_a_dem_of_another_place_is_refused(host):
    dem = host.write(np.ones((9, 9)), (0, 100, 0, 0, 0, -100))
    assert "does not overlap" in refusal(host, points([("POINT(9 45)", 980600, 5)]), DEM=dem)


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
