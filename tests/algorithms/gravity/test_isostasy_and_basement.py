import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from helpers.basins import bumps, columns_gravity
from helpers.fields import error
from helpers.host import LOCAL, read, wkt
from helpers.tolerances import READ_AS_A_MAP
from potfield.core.gravity.stations import free_air_anomaly

SHAPE = 24, 24
BASIN = bumps(SHAPE, 1500)
KILOMETRES = (-12_000, 1000, 0, 12_000, 0, -1000)


@pytest.fixture(scope="module")
def gravity():
    return columns_gravity(0, BASIN, (1000, 1000), -350)


def layer(kind, rows, field="depth"):
    made = QgsVectorLayer(f"{kind}?field={field}:double", kind, "memory")
    made.setCrs(type(made.crs()).fromWkt(wkt(LOCAL)))
    for shape, value in rows:
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes([value])
        assert made.dataProvider().addFeature(feature)
    return made


def square(half):
    return f"(-{half} -{half}, {half} -{half}, {half} {half}, -{half} {half}, -{half} -{half})"


def test_compensated_mountains_leave_no_residual(host):
    ground, cells = bumps(SHAPE, 3000), (-120e3, 10e3, 0, 120e3, 0, -10e3)
    moho = 35_000 + ground * 2670 / 450
    bouguer = columns_gravity(35_000, moho, (10e3, 10e3), -450, -ground)
    inputs = {"INPUT": host.write(10 * bouguer, cells), "DEM": host.write(ground, cells)}
    outputs = {name: host.path() for name in ("OUTPUT", "MOHO", "ROOT_EFFECT")}
    settings = {"MOHO_DEPTH": 35_000, "DENSITY_CONTRAST": 450, "UNIT": "um/s2"}
    host.run("isostatic", **inputs, **outputs, **settings)
    assert read(outputs["OUTPUT"]) == pytest.approx(0, abs=1)
    assert read(outputs["ROOT_EFFECT"]) == pytest.approx(bouguer, abs=1)
    assert read(outputs["MOHO"]) == pytest.approx(moho, abs=1)
    assert "too narrow" in host.warnings

    again = {"INPUT": outputs["OUTPUT"], "DEM": inputs["DEM"], "OUTPUT": host.path()}
    assert "already has the isostatic correction" in host.refusal("isostatic", **again)


def output(host, algorithm, source, **parameters):
    return host.run(algorithm, INPUT=source, OUTPUT=host.path(), **parameters)["OUTPUT"]


def level(host, value):
    return host.write(np.full((8, 8), value), (-4000, 1000, 0, 4000, 0, -1000))


@pytest.mark.parametrize(
    ("ground", "settings"),
    [
        (1000, {"DENSITY": 2300, "HEIGHT": 4000}),
        (-3000, {"DENSITY": 2900, "WATER_DENSITY": 1200}),
        (-400, {"DRY_LAND": True}),
    ],
)
def test_the_roots_of_level_ground_give_back_what_the_recorded_slab_took(host, ground, settings):
    dem = level(host, ground)
    bouguer = output(
        host, "bouguer", level(host, 0), DEM=dem, METHOD=1, CURVATURE=False, **settings
    )
    slab = np.abs(read(bouguer)).max()
    assert host.grid("isostatic", bouguer, DEM=dem) == pytest.approx(0, abs=slab / 100)
    assert "made with" not in host.warnings


def test_the_density_of_gridded_stations_is_followed_unless_one_is_given(host):
    places = [(x, y) for x in (-2000, 0, 2000) for y in (-2000, 0, 2000)]
    gravity = -float(free_air_anomaly(0, -15, 1000))
    table = host.folder / "stations.csv"
    table.write_text("x,y,g,h,ice\n" + "".join(f"{x},{y},{gravity},1000,0\n" for x, y in places))
    points = host.run(
        "importsurvey", INPUT=str(table), CRS=f"PROJ:{LOCAL}", OUTPUT=host.path(".gpkg")
    )

    def gridded(**settings):
        fields = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h", "OUTPUT": host.path(".gpkg")}
        reduced = host.run("gravitystations", INPUT=points["OUTPUT"], **fields, **settings)
        return output(host, "gridpoints", reduced["OUTPUT"], FIELD="bouguer_simple")

    grid, dem = gridded(DENSITY=2000, CURVATURE=False), level(host, 1000)
    assert np.nanmean(host.grid("isostatic", grid, DEM=dem)) == pytest.approx(0, abs=1)
    given = host.grid("isostatic", grid, DEM=dem, DENSITY=2670)
    assert np.nanmean(given) == pytest.approx(0.0419 * 670, abs=1)
    inputs = {"INPUT": gridded(ICE_FIELD="ice"), "DEM": dem, "OUTPUT": host.path()}
    assert "(ICE_BED)" in host.refusal("isostatic", **inputs)


def test_an_anomaly_to_another_datum_has_no_isostatic_residual(host):
    dem = level(host, 500)
    bouguer = output(host, "bouguer", level(host, 0), DEM=dem, METHOD=1, DATUM=2)
    assert "(DATUM)" in host.refusal("isostatic", INPUT=bouguer, DEM=dem, OUTPUT=host.path())


def test_a_continued_grid_needs_its_height_once(host):
    lifted, dem = output(host, "continuation", level(host, 0), HEIGHT=2000), level(host, 500)
    assert "(HEIGHT)" in host.refusal("bouguer", INPUT=lifted, DEM=dem, OUTPUT=host.path())
    bouguer = output(host, "bouguer", lifted, DEM=dem, METHOD=1, HEIGHT=2500)
    output(host, "isostatic", bouguer, DEM=dem, CURVATURE=False)
    assert "2500 m above sea level" in host.log


def test_a_basin_comes_with_its_predicted_gravity_and_its_misfit(host, gravity):
    outputs = {name: host.path() for name in ("OUTPUT", "PREDICTED", "MISFIT")}
    made = host.run("basementdepth", INPUT=host.write(gravity, KILOMETRES), **outputs)
    assert error(read(made["OUTPUT"]), BASIN) < READ_AS_A_MAP
    assert read(made["PREDICTED"]) + read(made["MISFIT"]) == pytest.approx(gravity, abs=1e-4)
    assert made["RMS_MISFIT"] < 0.1
    assert f"After {made['ITERATIONS']} iterations" in host.log
    assert not host.warnings


def test_outcrop_and_wells_in_feet_tie_a_bouguer_grid(host, gravity):
    wells = [("POINT(500 -500)", float(BASIN[12, 12] / 0.3048)), ("POINT(90000 0)", 5)]
    depth = host.grid(
        "basementdepth",
        host.write(gravity - 80 + 0.1 * np.arange(24), KILOMETRES),
        OUTCROP=layer("Polygon", [(f"POLYGON({square(13_000)}, {square(10_000)})", 0)]),
        WELLS=layer("Point", wells, "depth_ft"),
        DEPTH_FIELD="depth_ft",
    )
    assert error(depth, BASIN) < READ_AS_A_MAP
    assert depth[12, 12] == pytest.approx(BASIN[12, 12], abs=0.01)
    assert "1 of 2 wells" in host.warnings
    host.grid("stylegrid", str(max(host.folder.glob("*.tif"))))
    assert "from its border" not in host.warnings


@pytest.mark.parametrize("regional", [-60, -2, 2])
def test_a_basin_on_a_regional_needs_its_level(host, gravity, regional):
    grid = host.write(gravity + regional, KILOMETRES)
    assert "(LEVEL)" in host.refusal("basementdepth", INPUT=grid, OUTPUT=host.path())
    assert error(host.grid("basementdepth", grid, LEVEL=regional), BASIN) < READ_AS_A_MAP


def test_a_grid_that_lies_wholly_in_the_basin_is_taken_at_a_given_level(host):
    depth = host.grid("basementdepth", level(host, -14.678), LEVEL=0)
    assert depth == pytest.approx(1000, rel=0.01)


def test_a_continued_grid_gives_depths_below_the_ground(host, gravity):
    lifted = output(host, "continuation", host.write(gravity, KILOMETRES), HEIGHT=700)
    assert error(host.grid("basementdepth", lifted), BASIN) < READ_AS_A_MAP
    given = {"INPUT": lifted, "CLEARANCE": 0, "OUTPUT": host.path()}
    assert "(CLEARANCE)" in host.refusal("basementdepth", **given)


def test_bad_constraints_are_refused(host, gravity):
    inputs = {"INPUT": host.write(gravity, KILOMETRES), "OUTPUT": host.path()}
    for given, cause in (
        ({"WELLS": layer("Point", [("POINT(0 0)", 5)])}, "DEPTH_FIELD"),
        ({"WELLS": layer("Point", [("POINT(0 0)", -900)]), "DEPTH_FIELD": "depth"}, "from 0 to"),
        ({"WELLS": layer("Point", [("POINT(1e5 0)", 5)]), "DEPTH_FIELD": "depth"}, "its CRS"),
        ({"DECAY_DEPTH": 300}, "larger contrast"),
        ({"OUTCROP": layer("Polygon", [(f"POLYGON({square(20_000)})", 0)])}, "leaves no basin"),
    ):
        assert cause in host.refusal("basementdepth", **inputs, **given)
