import numpy as np
import pytest
from osgeo import gdal, ogr, osr

from helpers.fields import error, sample, scattered
from helpers.host import LOCAL, Feedback, read, wkt
from helpers.records import record_of
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cell

pytestmark = pytest.mark.usefixtures("one_thread")

ROCKS = scattered(1, half_width=1200, count=12)
X, Y = (a.ravel() for a in np.meshgrid(np.linspace(-2000, 2000, 41), np.linspace(-2000, 2000, 21)))
IN_FEET = LOCAL.replace("+units=m", "+units=ft")


def hills(x, y, z=0):
    return 250 + 150 * np.sin(x / 600) * np.cos(y / 800)


def regional(x, y):
    return 50_000 + 0.01 * x - 0.004 * y


HEIGHTS = hills(X, Y)
VALUES = ROCKS(X, Y, -HEIGHTS) + regional(X, Y) + np.random.default_rng(0).normal(0, 0.2, X.size)


def survey(host, values=VALUES, heights=HEIGHTS, crs=LOCAL, unit=1.0, places=(X, Y)):
    """The required parameters."""
    path = host.path(".shp")
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(path)
    layer = dataset.CreateLayer("lines", osr.SpatialReference(wkt(crs)), ogr.wkbPoint)
    for name in ("tmi", "height"):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    for x, y, *numbers in zip(*np.divide(places, unit), values, heights):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({x} {y})"))
        for index, number in enumerate(numbers):
            feature.SetField(index, float(number))
        layer.CreateFeature(feature)
    return {"INPUT": path, "FIELD": "tmi", "HEIGHT_FIELD": "height", "OUTPUT": host.path()}


def error_inside(path, height, unit=1.0):
    """Of the anomaly, away from the edges. `height` is a function of x and y."""
    values = read(path)
    left, width, _, top, _, step = unit * np.array(gdal.Open(path).GetGeoTransform())
    row, column = np.indices(values.shape) + 0.5
    x, y = left + column * width, top + row * step
    values[np.maximum(abs(x), abs(y)) > 1500] = np.nan
    return error(values - regional(x, y), ROCKS(x, y, -height(x, y)))


def test_a_total_field_comes_to_the_level_of_the_highest_reading(host):
    made = host.run("equivalentsources", **survey(host), UNIT="nT")
    assert made["HEIGHT"] == 400
    assert error_inside(made["OUTPUT"], lambda x, y: 400) < USED_IN_A_MODEL
    record = record_of(made["OUTPUT"])
    assert (record.height, record.rise, record.unit) == (400, 0, "nT")
    for fact in ("highest reading", "taken as metres", f"{made['DEPTH']:.4g} m below"):
        assert fact in host.log
    for name in ("DAMPING", "MISFIT", "WITHHELD_ERROR"):
        assert f"{made[name]:.3g}" in host.log
    assert not host.warnings


def test_a_surface_in_another_crs_gives_the_heights_and_its_gaps(host):
    ground = sample(hills, (50, 36), Cell.north_up(100))
    parameters = survey(host, crs=IN_FEET, unit=0.3048)
    made = host.run("equivalentsources", **parameters, SURFACE=host.write(ground), CLEARANCE=80)
    assert error_inside(made["OUTPUT"], lambda x, y: hills(x, y) + 80, 0.3048) < USED_IN_A_MODEL
    assert np.isnan(read(made["OUTPUT"])[:, 0]).all()
    assert "the surface has no height" in host.warnings
    assert record_of(made["OUTPUT"]).height is None


def test_dummy_heights_are_left_out(host):
    parameters = survey(host, heights=np.r_[-9999, HEIGHTS[1:]])
    made = host.run("equivalentsources", **parameters, HEIGHT=450)
    assert error_inside(made["OUTPUT"], lambda x, y: 450) < USED_IN_A_MODEL


def test_a_tie_that_is_off_level_does_not_become_a_dyke(host):
    along, across = np.meshgrid(np.linspace(-2000, 2000, 161), np.linspace(-1900, 1900, 20))
    x, y = np.r_[along.ravel(), np.full(161, 30.0)], np.r_[across.ravel(), along[0]]
    values = ROCKS(x, y, -hills(x, y)) + regional(x, y) + 40 * (x == 30)
    made = host.run("equivalentsources", **survey(host, values, hills(x, y), places=(x, y)))
    assert "Ties left out" in host.warnings
    assert error_inside(made["OUTPUT"], lambda x, y: 400) < USED_IN_A_MODEL


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"HEIGHT": 100}, "noise is more than doubled"),
        ({"HEIGHT": 1500}, "rocks outside the survey"),
        ({"DAMPING": 0}, "overshoot"),
        ({"DAMPING": 1000}, "unreliable"),
        ({"UNIT": "m", "TRUST_INPUT": True}, "expects a gravity or magnetic field"),
    ],
)
def test_doubtful_grids_come_with_a_warning(host, changes, warning):
    host.run("equivalentsources", **survey(host), DEPTH=600, **changes)
    assert warning in host.warnings


def test_bad_input_is_refused_with_its_cause(host):
    parameters = {**survey(host), "DEPTH": 600}
    elsewhere = host.write(np.zeros((4, 4)), (9000, 50, 0, 9000, 0, -50))
    for changes, cause in [
        ({"HEIGHT": -300}, "in or below the sources"),
        ({"HEIGHT": 400, "SURFACE": elsewhere}, "Both a height and a surface"),
        ({"CLEARANCE": 50}, "needs a surface"),
        ({"SURFACE": elsewhere}, "no heights over the survey"),
        ({"HEIGHT_FIELD": "tmi"}, "also given as the heights"),
        ({"MEMORY_BUDGET": 2}, "give a greater depth"),
        ({"MEMORY_BUDGET": 50, "CELL_SIZE": 2}, "use larger cells"),
    ]:
        assert cause in host.refusal("equivalentsources", **{**parameters, **changes})
    assert "Cancelled" in host.refusal("equivalentsources", feedback=Feedback(50), **parameters)
