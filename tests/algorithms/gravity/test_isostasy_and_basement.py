import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from helpers.basins import bumps, columns_gravity
from helpers.fields import error
from helpers.host import LOCAL, read, wkt
from helpers.tolerances import READ_AS_A_MAP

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

    host.grid("isostatic", outputs["OUTPUT"], DEM=inputs["DEM"], CURVATURE=False)
    assert "already has the isostatic correction" in host.warnings


def test_the_isostatic_residual_follows_the_bouguer_anomalys_record(host):
    zeros, dem = (host.write(np.full((8, 8), value), KILOMETRES) for value in (0, 500))
    settings = {"METHOD": 1, "HEIGHT": 4000, "DENSITY": 2300}
    bouguer = host.run("bouguer", INPUT=zeros, DEM=dem, OUTPUT=host.path(), **settings)["OUTPUT"]
    host.grid("isostatic", bouguer, DEM=dem, CURVATURE=False)
    assert "4000 m above sea level" in host.log
    assert "made with 2300" in host.warnings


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


@pytest.mark.parametrize(
    ("shift", "settings", "warning"),
    [
        (-30, {}, "nowhere shallower"),
        (2, {}, "unexplained"),
        (0, {"DECAY_DEPTH": 300}, "contrast is too small"),
    ],
)
def test_a_wrong_level_or_contrast_is_warned_of(host, gravity, shift, settings, warning):
    host.grid("basementdepth", host.write(gravity + shift, KILOMETRES), **settings)
    assert warning in host.warnings


def test_bad_constraints_are_refused(host, gravity):
    inputs = {"INPUT": host.write(gravity, KILOMETRES), "OUTPUT": host.path()}
    for given, cause in (
        ({"WELLS": layer("Point", [("POINT(0 0)", 5)])}, "DEPTH_FIELD"),
        ({"WELLS": layer("Point", [("POINT(0 0)", -900)]), "DEPTH_FIELD": "depth"}, "from 0 to"),
        ({"WELLS": layer("Point", [("POINT(1e5 0)", 5)]), "DEPTH_FIELD": "depth"}, "its CRS"),
        ({"OUTCROP": layer("Polygon", [(f"POLYGON({square(20_000)})", 0)])}, "leaves no basin"),
    ):
        assert cause in host.refusal("basementdepth", **inputs, **given)
