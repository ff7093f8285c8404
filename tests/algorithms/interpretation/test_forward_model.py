import datetime

import numpy as np
import pytest
from osgeo import gdal, ogr, osr

from helpers import fields, prisms
from helpers.host import LOCAL, centred, read, wkt
from potfield.core import Cell, Grid
from potfield.core.magnetics.igrf import igrf

pytestmark = pytest.mark.usefixtures("one_thread")

BOX, HOLE = (-600, 400, -300, 500, 100, 900), (-200, 100, 0, 200, 100, 900)
OTHER = (900, 1300, -900, -600, 100, 900)
EMPTY = Grid(np.zeros((60, 80)), Cell.north_up(50))
DEPTHS = {"TOP_FIELD": "top", "BOTTOM_FIELD": "base"}
FIELD = {"INCLINATION": -35, "DECLINATION": 20, "INTENSITY": 4000 * np.pi}  # 0.1 SI is 1 A/m


def ring(prism):
    w, e, s, n = prism[:4]
    return f"({w} {s},{e} {s},{e} {n},{w} {n},{w} {s})"


def srs(crs):
    result = osr.SpatialReference(wkt(crs))
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result


def bodies(host, shapes, crs=LOCAL, **columns):
    """A GeoPackage in `crs`. A column is one value for all or a list; None is NULL."""
    columns = {"top": 100, "base": 900, "rho": 300, "chi": 0.1, **columns}
    path = host.path(".gpkg")
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = dataset.CreateLayer("bodies", srs(crs))
    for name, value in columns.items():
        layer.CreateField(
            ogr.FieldDefn(name, ogr.OFTString if isinstance(value, str) else ogr.OFTReal)
        )
    for index, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        if shape:
            geometry = ogr.CreateGeometryFromWkt(shape)
            if crs != LOCAL:
                geometry.Transform(osr.CoordinateTransformation(srs(LOCAL), srs(crs)))
            feature.SetGeometry(geometry)
        for name, values in columns.items():
            value = values[index] if isinstance(values, list) else values
            if value is not None:
                feature.SetField(name, value)
        layer.CreateFeature(feature)
    return path


def model(host, layer, **parameters):
    parameters = {
        **DEPTHS,
        "DENSITY_FIELD": "rho",
        "SUSCEPTIBILITY_FIELD": "chi",
        **FIELD,
        **parameters,
    }
    made = host.run(
        "forwardmodel", INPUT=layer, GRAVITY=host.path(), MAGNETIC=host.path(), **parameters
    )
    return made["GRAVITY"], made["MAGNETIC"]


def assert_fields(paths, signed_prisms, grid=EMPTY, z=0.0, percent=0.01):
    at = (*grid.offsets(), z)
    gravity = sum(prisms.gz(prism, 300 * sign, *at) for prism, sign in signed_prisms)
    assert fields.error(read(paths[0]), gravity) < percent
    assert fields.error(read(paths[1]), prisms.Prisms(signed_prisms, (-35, 20))(*at)) < percent


@pytest.mark.parametrize("crs", [LOCAL, "EPSG:4326", "EPSG:3857"])
def test_multipart_polygons_with_holes_in_any_crs(host, crs):
    layer = bodies(host, [f"MULTIPOLYGON(({ring(BOX)},{ring(HOLE)}),({ring(OTHER)}))"], crs)
    made = model(host, layer, TEMPLATE=host.write(EMPTY), HEIGHT=80)
    assert_fields(made, ((BOX, 1), (HOLE, -1), (OTHER, 1)), z=-80)
    assert [gdal.Info(path, format="json")["bands"][0]["unit"] for path in made] == ["mGal", "nT"]


def test_rotated_and_geographic_templates(host):
    layer = bodies(host, [f"POLYGON({ring(BOX)})"])
    turned = Grid(np.full((60, 80), np.nan), Cell((32, 24), (-36, 48)))
    assert_fields(model(host, layer, TEMPLATE=host.write(turned)), ((BOX, 1),), turned)
    for longitude in (-49, 311):
        template = host.write(
            EMPTY, centred(EMPTY, longitude, -15, (107550.5, 110648.7)), "EPSG:4326"
        )
        assert_fields(model(host, layer, TEMPLATE=template), ((BOX, 1),), percent=0.05)


@pytest.mark.parametrize(("crs", "named"), [(LOCAL, ""), ("EPSG:4326", f" [PROJ:{LOCAL}]")])
def test_an_extent_and_a_cell_size(host, crs, named):
    layer = bodies(host, [f"POLYGON({ring(BOX)})"], crs)
    made = model(host, layer, EXTENT="-2000,2000,-1500,1500" + named, CELL_SIZE=50)
    assert_fields(made, ((BOX, 1),))


@pytest.mark.parametrize("crs", [LOCAL, "EPSG:4326"])
def test_a_point_is_a_sphere_on_a_grid_laid_round_it(host, crs):
    gravity = read(model(host, bodies(host, ["POINT(30 40)"], crs))[0])
    peak = 1e5 * prisms.G * 300 * 4 / 3 * np.pi * 400**3 / 500**2
    assert gravity.max() == pytest.approx(peak, rel=1e-3) and gravity[0].max() < 0.05 * peak


def test_nulls_and_missing_shapes_are_told_of(host):
    shapes = [f"POLYGON({ring(p)})" for p in (BOX, HOLE, OTHER)] + [None, "LINESTRING(0 0,9 9)"]
    rho = [300, 300, None, 300, 300]
    layer = bodies(host, shapes, top=[100, None, 100, 100, 100], rho=rho, chi=[0.1, 1, None, 1, 1])
    assert_fields(model(host, layer, TEMPLATE=host.write(EMPTY)), ((BOX, 1),))
    assert "a depth: 3" in host.warnings and "rho, which is taken as zero: 1" in host.warnings


def test_curved_and_self_crossing_outlines(host):
    template = host.write(EMPTY)

    def gravity(shape):
        return read(model(host, bodies(host, [shape]), TEMPLATE=template)[0])

    halves = gravity("MULTIPOLYGON(((0 0,200 200,0 400,0 0)),((400 0,400 400,200 200,400 0)))")
    assert fields.error(gravity("POLYGON((0 0,400 400,400 0,0 400,0 0))"), halves) < 0.001
    assert "mended" in host.warnings
    disc = gravity("CURVEPOLYGON(CIRCULARSTRING(-275 25,325 25,-275 25))")
    on_axis = 2e5 * np.pi * prisms.G * 300 * (800 + np.hypot(300, 100) - np.hypot(300, 900))
    assert disc.max() == pytest.approx(on_axis, rel=1e-3)


def test_an_empty_or_distant_layer_is_warned_of(host):
    template = host.write(EMPTY)
    assert not read(model(host, bodies(host, []), TEMPLATE=template)[1]).any()
    assert "no body" in host.warnings
    model(host, bodies(host, ["POINT(90000 0)"]), TEMPLATE=template)
    assert "No body lies under" in host.warnings


def test_bodies_that_miss_a_grid_without_a_crs_are_refused(host):
    given = {**DEPTHS, "DENSITY_FIELD": "rho", "TEMPLATE": host.write(EMPTY, crs=None)}
    near, far = (bodies(host, [f"POINT({x} 0)"]) for x in (0, 90_000))
    host.run("forwardmodel", INPUT=near, GRAVITY=host.path(), **given)
    assert "no CRS" in host.refusal("forwardmodel", INPUT=far, GRAVITY=host.path(), **given)


@pytest.mark.parametrize(
    ("columns", "parameters"),
    [
        ({"rho": 0.3, "chi": 100}, {"DENSITY_UNIT": 2, "SUSCEPTIBILITY_UNIT": 2}),
        ({"chi": 1e5 / (4 * np.pi)}, {"SUSCEPTIBILITY_UNIT": 6}),
        ({"rho (g/cm³)": 0.3}, {"DENSITY_FIELD": "rho (g/cm³)"}),
        ({"rho_gcc": 300}, {"DENSITY_FIELD": "rho_gcc", "DENSITY_UNIT": 1}),
        ({"k_cgs": 0.1 / (4 * np.pi)}, {"SUSCEPTIBILITY_FIELD": "k_cgs"}),
        ({"k (10^-5 SI)": 1e4}, {"SUSCEPTIBILITY_FIELD": "k (10^-5 SI)"}),
        ({"sample_3": 0.1}, {"SUSCEPTIBILITY_FIELD": "sample_3"}),
        ({"top_ft": 100 / 0.3048, "z_km": 0.9}, {"TOP_FIELD": "top_ft", "BOTTOM_FIELD": "z_km"}),
    ],
)
def test_a_unit_that_is_chosen_or_in_a_fields_name_is_converted(host, columns, parameters):
    layer = bodies(host, [f"POLYGON({ring(BOX)})"], **columns)
    assert_fields(model(host, layer, TEMPLATE=host.write(EMPTY), **parameters), ((BOX, 1),))


@pytest.mark.parametrize(
    ("columns", "parameters", "name"),
    [
        ({"rho": -0.3}, {}, "DENSITY_UNIT"),
        ({"rho": 2.67}, {}, "DENSITY_UNIT"),
        ({"rho_gcc": 300}, {"DENSITY_FIELD": "rho_gcc"}, "DENSITY_UNIT"),
        ({"chi": 25}, {}, "SUSCEPTIBILITY_UNIT"),
        ({}, {"INTENSITY": 52.4}, "INTENSITY"),
    ],
)
def test_values_that_contradict_their_unit_are_refused(host, columns, parameters, name):
    given = {**DEPTHS, "DENSITY_FIELD": "rho", "SUSCEPTIBILITY_FIELD": "chi", **FIELD, **parameters}
    given.update(
        INPUT=bodies(host, ["POINT(0 0)"], **columns), GRAVITY=host.path(), MAGNETIC=host.path()
    )
    assert f"({name})" in host.refusal("forwardmodel", **given)


def test_slight_contrasts_iron_formations_and_confirmed_ore_are_modelled(host):
    shapes, template = ["POINT(0 0)", "POINT(900 0)"], host.write(EMPTY)
    model(host, bodies(host, shapes, rho=[20, 0.5], chi=[0.8, 1e-5]), TEMPLATE=template)
    model(host, bodies(host, shapes, rho=0, chi=3), TEMPLATE=template, SUSCEPTIBILITY_UNIT=1)
    assert "Self-demagnetization" in host.warnings


def test_remanence_needs_no_intensity(host):
    layer = bodies(host, [f"POLYGON({ring(BOX)})"], m=2, i=60, d=-110)
    made = host.run(
        "forwardmodel", INPUT=layer, TEMPLATE=host.write(EMPTY), **DEPTHS, INCLINATION=-35,
        DECLINATION=20, REMANENCE_FIELD="m", REMANENCE_INCLINATION_FIELD="i",
        REMANENCE_DECLINATION_FIELD="d", MAGNETIC=host.path(),
    )  # fmt: skip
    right = prisms.Prisms(((BOX, 2),), (-35, 20), (60, -110))(*EMPTY.offsets())
    assert fields.error(read(made["MAGNETIC"]), right) < 0.01 and "GRAVITY" not in made


def test_a_date_gives_the_field(host):
    layer, template = bodies(host, ["POINT(0 0)"]), host.write(EMPTY)
    field = igrf(np.array([-49.0]), np.array([-15.0]), datetime.date(2005, 1, 1), 0)
    typed = {name: float(getattr(field, name.lower())[0]) for name in FIELD}
    dated = model(host, layer, TEMPLATE=template, DATE="2005-01-01", **dict.fromkeys(FIELD))
    assert (
        fields.error(read(dated[1]), read(model(host, layer, TEMPLATE=template, **typed)[1])) < 0.01
    )


def test_noise_follows_the_seed_and_differs_between_outputs(host):
    layer, noise = bodies(host, []), {"GRAVITY_NOISE": 0.1, "MAGNETIC_NOISE": 2}
    first, again, other = (
        [read(path) for path in model(host, layer, TEMPLATE=host.write(EMPTY), SEED=seed, **noise)]
        for seed in (1, 1, 2)
    )
    assert [grid.std() for grid in first] == pytest.approx([0.1, 2], rel=0.05)
    assert np.array_equal(first, again) and not np.array_equal(first, other)
    assert abs(np.corrcoef(first[0].ravel(), first[1].ravel())[0, 1]) < 0.05


@pytest.mark.parametrize(
    ("given", "made", "other"),
    [
        ({"DENSITY_FIELD": "rho"}, "GRAVITY", "MAGNETIC"),
        ({"SUSCEPTIBILITY_FIELD": "chi", **FIELD}, "MAGNETIC", "GRAVITY"),
    ],
)
def test_an_output_without_its_property_is_left_out_unless_it_was_named(host, given, made, other):
    given = {"INPUT": bodies(host, ["POINT(0 0)"]), **DEPTHS, **given, made: host.path()}
    results = host.run("forwardmodel", **given, **{other: "TEMPORARY_OUTPUT"})
    assert list(results) == [made] and read(results[made]).max() > 0
    assert "so only" in host.log
    assert "choose its field" in host.refusal("forwardmodel", **given, **{other: host.path()})


@pytest.mark.parametrize(
    ("columns", "parameters", "words"),
    [
        ({"base": 50}, {}, "Feature 1: The bottom"),
        ({"top": -10}, {}, "above the survey"),
        ({"rho": "granite"}, {}, "no number in rho"),
        ({"top": None}, {}, "no body"),
        ({}, {"DENSITY_FIELD": "dens"}, "no field dens"),
        ({}, {"DENSITY_FIELD": None}, "needs a density"),
        ({}, {"DENSITY_FIELD": None, "MAGNETIC": "TEMPORARY_OUTPUT"}, "no property"),
        ({}, {"GRAVITY": None}, "No output"),
        ({}, {"CELL_SIZE": 0}, "cell size"),
        ({}, {"CELL_SIZE": 1e-3}, "cell size"),
        ({}, {"CELL_SIZE": 1, "MEMORY_BUDGET": 10}, "memory"),
        ({}, {"EXTENT": "0,0,0,500"}, "no area"),
        (
            {"m": 1, "i": 5},
            {"REMANENCE_FIELD": "m", "REMANENCE_INCLINATION_FIELD": "i"},
            "one angle",
        ),
    ],
)
def test_bad_models_are_refused(host, columns, parameters, words):
    layer = bodies(host, ["POINT(0 0)"], **columns)
    given = {"INPUT": layer, **DEPTHS, "DENSITY_FIELD": "rho", "GRAVITY": host.path(), **parameters}
    assert words in host.refusal("forwardmodel", **given)
