"""Grids at both ends of the scale: a site in local metres, and the whole globe."""

import numpy as np
import pytest
from osgeo import gdal

SLOPE = 2.0  # nT a metre, eastward


def table(host, east, north, header="X,Y,nT"):
    x, y = np.meshgrid(east, north)
    rows = "".join(f"{a},{b},{SLOPE * a + b}\n" for a, b in zip(x.ravel(), y.ravel()))
    path = host.folder / "site.csv"
    path.write_text(f"{header}\n{rows}")
    return str(path)


def square(host):
    return table(host, 20.125 + np.arange(24) / 4, 40.125 + np.arange(24) / 4)


def made(host, algorithm, source, suffix=".tif", **parameters):
    return host.run(algorithm, INPUT=source, OUTPUT=host.path(suffix), **parameters)["OUTPUT"]


def assert_metres(host, grid):
    assert np.nanmedian(host.grid("derivative", grid, DIRECTION=0)) == pytest.approx(SLOPE, 0.01)


@pytest.mark.parametrize("suffix", [".tif", ".nc", ".grd"])
def test_our_own_grid_of_a_site_is_filtered_and_merged(host, suffix):
    survey = table(host, 20.5 + np.arange(12), 40.125 + np.arange(48) / 4)
    points = made(host, "importsurvey", survey, ".gpkg")
    grid = made(host, "gridpoints", points, suffix, FIELD="nT", CELL_SIZE=0.25)
    assert_metres(host, grid)
    assert "as metres" in host.warnings
    assert_metres(host, made(host, "mergegrids", [grid, grid]))


@pytest.mark.parametrize("suffix", [".tif", ".nc", ".ers", ".gpkg"])
def test_a_site_grid_is_declared_on_import(host, suffix):
    assert "SITE_GRID" in host.refusal("importgrid", INPUT=square(host), OUTPUT=host.path())
    grid = made(host, "importgrid", square(host), suffix, SITE_GRID=True)
    assert gdal.Open(grid).GetGeoTransform() == (20, 0.25, 0, 46, 0, -0.25)
    assert_metres(host, made(host, "continuation", grid, HEIGHT=0.5))
    assert not host.warnings


@pytest.mark.parametrize("first", [0, 20])
def test_a_table_whose_header_says_metres_needs_no_declaring(host, first):
    nodes = first + np.arange(24) / 16
    grid = made(host, "importgrid", table(host, nodes, nodes, "X (m),Y (m),nT"))
    assert "0.0 % of them gaps" in host.log
    assert_metres(host, grid)


def test_a_site_survey_is_declared_on_gridding(host):
    survey = table(host, 20 + np.arange(24) / 10, 40 + np.arange(24) / 10)
    given = {"INPUT": made(host, "importsurvey", survey, ".gpkg"), "FIELD": "nT"}
    assert "SITE_GRID" in host.refusal("gridpoints", OUTPUT=host.path(), **given)
    given.update(SITE_GRID=True, OUTPUT=host.path())
    assert "unset one" in host.refusal("gridpoints", CRS="EPSG:31982", **given)
    assert_metres(host, host.run("gridpoints", **given)["OUTPUT"])


@pytest.mark.parametrize(
    ("suffix", "west", "north", "cell"),
    [(".tif", 20, 45, 0.25), (".gpkg", 20, 45, 0.25), (".tif", -70, -5, 1), (".tif", 0, 0, 0.25)],
)
def test_degrees_without_a_crs_are_never_taken_as_metres(host, suffix, west, north, cell):
    source = host.write(np.eye(20), (west, cell, 0, north, 0, -cell), crs=None)
    source = gdal.Translate(host.path(suffix), source).GetDescription()
    for algorithm in ("tilt", "importgrid"):
        message = host.refusal(algorithm, INPUT=source, OUTPUT=host.path())
        assert "EPSG:4326" in message
        assert "SITE_GRID" in message


def test_a_global_grid_is_to_be_cut_into_regions(host):
    globe = host.write(np.eye(36, 72), (-180, 5, 0, 90, 0, -5), "EPSG:4326")
    assert "into regions" in host.refusal("derivative", INPUT=globe, OUTPUT=host.path())
    assert "into regions" in host.refusal(
        "bouguer",
        INPUT=globe,
        DEM=host.write(np.eye(36, 72), (-180, 5, 0, 90, 0, -5), "EPSG:4326"),
        OUTPUT=host.path(),
    )
