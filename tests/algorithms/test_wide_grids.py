"""Grids whose cells differ in size, against point masses on true distances."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from helpers.fields import error
from helpers.host import read
from potfield.potfield_qgis.crs.georeference import Georeference

pytestmark = pytest.mark.usefixtures("one_thread")

DEPTH = 40_000.0
SOURCES = (2, 67.5), (7, 60), (3, 52.5)  # degrees from the west side, and latitudes
MAP_ERROR = 2  # percent, which no colour scale shows


def survey(host, west=10.0, crs="EPSG:4326", transform=None):
    """The grid's path, and the field at offsets of so many metres east, north and up."""
    transform = transform or (west, 0.125, 0, 70, 0, -0.125)
    path = host.write(np.zeros((160, 80)), transform, crs)
    where = Georeference(transform, gdal.Open(path).GetProjection(), (160, 80))
    longitude, latitude = np.radians(where.to_degrees(*np.indices((160, 80))[::-1] + 0.5))
    cells = np.array(where.in_space(longitude, latitude))
    to_east = np.array([-np.sin(longitude), np.cos(longitude), 0 * latitude])
    to_north = np.array(
        [*(-np.sin(latitude) * [np.cos(longitude), np.sin(longitude)]), np.cos(latitude)]
    )

    def field(east=0, north=0, up=0):
        at, total = cells + east * to_east + north * to_north, 0
        for source in np.radians(np.add(SOURCES, (west, 0))):
            squared = ((at.T - where.in_space(*source)).T ** 2).sum(axis=0)
            total = total + 50 * DEPTH**2 * (DEPTH + up) / (squared + (DEPTH + up) ** 2) ** 1.5
        return total

    return host.write(field(), transform, crs), field


def slope(field, **step):
    return (field(**step) - field(**{name: -size for name, size in step.items()})) / 2


@pytest.mark.parametrize("west", [10, 175, 300])
@pytest.mark.parametrize(
    ("direction", "step"), [(0, {"east": 1}), (1, {"north": 1}), (2, {"up": -1})]
)
def test_derivatives_are_true_in_every_cell(host, west, direction, step):
    path, field = survey(host, west)
    found = host.grid("derivative", path, DIRECTION=direction)
    assert np.isfinite(found).all() and error(found, slope(field, **step)) < MAP_ERROR


def test_the_result_has_the_inputs_cells_and_gaps_in_web_mercator_too(host):
    transform = (1_113_000, 14_000, 0, 11_000_000, 0, -28_000)
    path, field = survey(host, crs="EPSG:3857", transform=transform)
    values = read(path)
    values[100:110, :9] = np.nan
    made = host.run(
        "continuation",
        INPUT=host.write(values, transform, "EPSG:3857"),
        HEIGHT=9000,
        OUTPUT=host.path(),
    )
    assert gdal.Open(made["OUTPUT"]).GetGeoTransform() == transform
    assert (np.isnan(read(made["OUTPUT"])) == np.isnan(values)).all()
    assert error(read(made["OUTPUT"]), field(up=9000)) < MAP_ERROR


def test_the_suite_and_the_tensor_follow_true_north(host):
    path, field = survey(host)
    east = slope(field, east=1)
    assert error(read(host.run("edgesuite", INPUT=path, DX=host.path())["DX"]), east) < MAP_ERROR
    assert (
        error(read(host.run("gravitytensor", INPUT=path, GXZ=host.path())["GXZ"]), 1e4 * east)
        < MAP_ERROR
    )


def test_depths_are_true_and_placed_in_the_grids_crs(host):
    made = host.run("euler", INPUT=survey(host)[0], STRUCTURAL_INDEX=2, OUTPUT=host.path(".gpkg"))
    layer = QgsVectorLayer(made["OUTPUT"])
    assert layer.crs().authid() == "EPSG:4326"
    found = np.array([(*f.geometry().asPoint(), f["depth"]) for f in layer.getFeatures()])
    for source in np.add(SOURCES, (10, 0)):
        near = np.hypot(*(found[:, :2] - source).T) < 0.1
        assert np.median(found[near, 2]) == pytest.approx(DEPTH, rel=0.05)


def test_filling_gaps_moves_no_measured_cell(host):
    path, _ = survey(host)
    np.testing.assert_array_equal(host.grid("fillgaps", path), read(path))
