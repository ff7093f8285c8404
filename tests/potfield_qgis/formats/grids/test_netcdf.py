import itertools
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from scipy.io import netcdf_file

from helpers.grid_files import epsg_of, imported, netcdf
from helpers.host import wkt
from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.gdal_calls import gdal_errors
from potfield.potfield_qgis.formats.grids.opening import open_grid

MAP = np.arange(30.0).reshape(5, 6)  # north up
EAST, NORTH = 650_000 + 100.0 * np.arange(6), 8_280_200 - 50.0 * np.arange(5)
PLACE = (649_950, 100, 0, 8_280_225, 0, -50)
LONGITUDE, LATITUDE = -49 + 0.1 * np.arange(6), -15.6 - 0.1 * np.arange(5)
ORDERS = list(itertools.product((False, True), (1, -1), (1, -1)))


def stored(host, x, y, order=(False, 1, -1), values=MAP, **notes):
    """`x` and `y` are (name, nodes, attributes)."""
    is_x_first, along_x, along_y = order
    axes = [(y[0], (y[1][::along_y], y[2])), (x[0], (x[1][::along_x], x[2]))]
    values = values[::along_y, ::along_x]
    axes, values = (axes[::-1], values.T) if is_x_first else (axes, values)
    return netcdf(host.path(".nc"), dict(axes), values, **notes)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize(
    ("x", "y", "place", "code"),
    [
        (("easting", EAST, {}), ("northing", NORTH, {}), PLACE, ""),
        (("lon", LONGITUDE, {}), ("lat", LATITUDE, {}), (-49.05, 0.1, 0, -15.55, 0, -0.1), "4326"),
    ],
)
def test_any_order_and_direction_gives_the_same_map(host, order, x, y, place, code):
    grid = imported(host, stored(host, x, y, order))
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    np.testing.assert_allclose(grid.GetGeoTransform(), place, rtol=1e-12)
    assert epsg_of(grid) == code
    assert "uneven" not in host.warnings


@pytest.mark.parametrize(
    ("x", "y", "is_x_first"),
    [
        (("x", EAST, {}), ("y", NORTH, {}), True),
        (("a", EAST, {}), ("b", NORTH, {}), False),
        (("a", EAST, {"axis": "X"}), ("b", NORTH, {}), True),
        (("a", EAST, {}), ("b", NORTH, {"standard_name": "projection_y_coordinate"}), True),
        (("y", EAST, {"long_name": "Easting"}), ("x", NORTH, {"long_name": "Northing"}), False),
        (("x", EAST.astype("i"), {}), ("y", NORTH.astype("f"), {}), False),
    ],
)
def test_axes_are_known_by_what_the_file_says(host, x, y, is_x_first):
    grid = imported(host, stored(host, x, y, (is_x_first, 1, 1)))
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    assert grid.GetGeoTransform() == PLACE


@pytest.mark.parametrize("is_x_first", [False, True])
@pytest.mark.parametrize("crs", ["none", "given", "own"])
def test_kilometres_become_metres(host, crs, is_x_first):
    x = "x", EAST / 1000, {"units": "km", "standard_name": "projection_x_coordinate"}
    y = "y", NORTH / 1000, {"units": "km", "standard_name": "projection_y_coordinate"}
    notes = {"crs": {"spatial_ref": wkt("EPSG:31982")}} if crs == "own" else {}
    source = stored(host, x, y, (is_x_first, 1, -1), **notes)
    grid = imported(host, source, "EPSG:31982" if crs == "given" else None)
    np.testing.assert_allclose(grid.GetGeoTransform(), PLACE, rtol=1e-10)
    assert epsg_of(grid) == ("" if crs == "none" else "31982")
    assert "in km" in host.warnings


@pytest.mark.parametrize("false_easting", [500.0, 500_000.0])
def test_the_false_origin_of_axes_in_kilometres_may_be_in_either_unit(host, false_easting):
    x = "x", EAST / 1000, {"units": "km", "standard_name": "projection_x_coordinate"}
    y = "y", NORTH / 1000, {"units": "km", "standard_name": "projection_y_coordinate"}
    crs = {"grid_mapping_name": "transverse_mercator", "false_easting": false_easting}
    srs = imported(host, stored(host, x, y, crs=crs)).GetSpatialRef()
    assert (srs.GetLinearUnits(), srs.GetProjParm("false_easting")) == (1, 500_000)


def test_attributes_need_not_be_utf_8(host):
    x, y = ("x", EAST, {"long_name": b"L\xe4nge", "units": b"m\xe8tres"}), ("y", NORTH, {})
    for is_x_first in (False, True):
        source = stored(host, x, y, (is_x_first, 1, 1), units=b"\xb5Gal")
        assert imported(host, source).GetGeoTransform() == PLACE


def test_a_site_grid_that_says_metres_is_not_taken_for_degrees(host):
    x, y = (
        ("x", 20 + np.arange(6) / 4, {"units": "m"}),
        ("y", 41 - np.arange(5) / 4, {"units": "m"}),
    )
    assert imported(host, stored(host, x, y)).GetGeoTransform()[1] == 0.25


@pytest.mark.parametrize("east", [[179.8, 179.9, -180, -179.9, -179.8, -179.7], LONGITUDE + 360])
def test_longitudes_may_wrap(host, east):
    grid = imported(host, stored(host, ("lon", np.array(east), {}), ("lat", LATITUDE, {})))
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    assert grid.GetGeoTransform()[:2] == pytest.approx((179.75 if east[0] < 180 else -49.05, 0.1))


def test_uneven_nodes_are_warned_of_and_keep_their_values_in_place(host):
    north = 8_280_000 + np.array([330.0, 200, 100, 40, 0])
    plane = EAST - 650_000 + (north[:, None] - 8_280_000) / 2
    grid = imported(host, stored(host, ("x", EAST, {}), ("y", north, {}), values=plane))
    assert "y is uneven, from 40 to 130" in host.warnings
    _, _, _, top, _, height = grid.GetGeoTransform()
    even = top + height * (np.arange(grid.RasterYSize)[:, None] + 0.5)
    np.testing.assert_allclose(
        grid.ReadAsArray(), EAST - 650_000 + (even - 8_280_000) / 2, atol=0.01
    )


@pytest.mark.parametrize("fault", [np.nan, EAST[1]])
def test_nodes_with_gaps_or_repeats_are_refused(host, fault):
    source = stored(host, ("x", np.r_[fault, EAST[1:]], {}), ("y", NORTH, {}))
    assert "gaps or repeats" in host.refusal("importgrid", INPUT=source, OUTPUT=host.path())


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0), (1, 2, 0)])
def test_a_packed_stack_keeps_its_bands_gaps_and_unit(host, order):
    axes = [("time", (np.arange(2.0), {})), ("northing", (NORTH, {})), ("easting", (EAST, {}))]
    stack = np.where(MAP == 7, -128, [0 * MAP, 2 * MAP]).astype("h").transpose(order)
    notes = {"scale_factor": 0.5, "add_offset": 10.0, "_FillValue": np.int16(-128), "units": "mGal"}
    source = netcdf(host.path(".nc"), dict(axes[n] for n in order), stack, **notes)
    grid = imported(host, source, BAND=2)
    np.testing.assert_array_equal(grid.ReadAsArray(), np.where(MAP == 7, np.nan, MAP + 10))
    assert grid.GetRasterBand(1).GetUnitType() == "mGal"


@pytest.mark.parametrize("name", ["a.nc", "a.data"])
def test_netcdf_4_is_read_under_any_name(host, name):
    classic = stored(host, ("easting", EAST, {}), ("northing", NORTH, {}))
    source = str(host.folder / name)
    assert gdal.MultiDimTranslate(source, classic, format="netCDF")
    grid = gdal.Open(host.run("importgrid", INPUT=source, OUTPUT=host.path())["OUTPUT"])
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    assert grid.GetGeoTransform() == PLACE


def old_gmt(path, offset=0):
    with netcdf_file(path, "w") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", MAP.size)
        for name, pair in {
            "x_range": EAST[[0, -1]] + offset * np.array([-50, 50]),
            "y_range": NORTH[[-1, 0]] + offset * np.array([-25, 25]),
            "spacing": np.array([100.0, 50]),
            "dimension": np.array([6, 5], "i"),
        }.items():
            file.createVariable(name, pair.dtype, ["side"])[:] = pair
        z = file.createVariable("z", "f", ["xysize"])
        z[:], z.node_offset, z.scale_factor = 2 * MAP.ravel(), offset, 0.5
    return str(path)


@pytest.mark.parametrize("offset", [0, 1])
def test_gmts_older_layout(host, offset):
    source = old_gmt(host.path(".grd"), offset)
    grid = gdal.Open(host.run("importgrid", INPUT=source, OUTPUT=host.path())["OUTPUT"])
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    assert grid.GetGeoTransform() == PLACE


@pytest.fixture(scope="module", params=["old GMT", "x first"])
def whole(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("netcdf") / "a.grd"
    if request.param == "old GMT":
        old_gmt(path)
    else:
        netcdf(path, {"x": (EAST, {"units": "m"}), "y": (NORTH, {})}, MAP.T)
    return path, path.read_bytes()


def load(path, content):
    Path(path).write_bytes(content)
    with gdal_errors("{reason}"):
        return open_grid(str(path), Notes())


def test_a_file_cut_anywhere_is_refused(whole):
    path, content = whole
    for size in range(1, len(content), 17):
        with pytest.raises(PotfieldError):
            load(path, content[:size])


def test_a_damaged_count_is_refused_before_the_library_believes_it(whole, monkeypatch):
    path, content = whole
    monkeypatch.delattr(gdal, "OpenEx")
    with pytest.raises(PotfieldError, match="cut short"):
        load(path, content[:12] + b"\x7f" + content[13:])  # two billion dimensions


@settings(max_examples=80)
@given(
    changes=st.lists(st.tuples(st.integers(0, 999), st.integers(0, 255)), min_size=1, max_size=3)
)
def test_damaged_bytes_give_a_small_grid_or_a_refusal(whole, changes):
    path, content = whole[0], bytearray(whole[1])
    for place, byte in changes:
        content[place % len(content)] = byte
    try:
        grid = load(path, bytes(content))
    except PotfieldError as problem:
        assert str(problem)
    else:
        assert grid.RasterCount * grid.RasterXSize * grid.RasterYSize <= 16 * MAP.size
        assert np.isfinite(grid.GetGeoTransform()).all()
