import struct
import tracemalloc

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import osr

from helpers.deliveries import GEOSOFT_TYPES, geosoft, gxf
from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.gdal_calls import gdal_errors
from potfield.potfield_qgis.formats.grids.geosoft import is_geosoft_grid
from potfield.potfield_qgis.formats.grids.opening import open_grid

VALUES = np.where(np.eye(5, 7), np.nan, np.arange(35.0).reshape(5, 7))
WHOLE_FILES = {
    "plain": geosoft(VALUES),
    "packed": geosoft(VALUES, "i2", block=2),
    "gxf": gxf("1 2 3\n4 5 6").encode(),
    "packed gxf": gxf('""%(%&\n%\'!!&%', GTYPE=2).encode(),
}


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("grids") / "survey.grd"


def load(file, content, field=""):
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    with gdal_errors("{reason}"):
        return open_grid(str(file), Notes(), field)


@pytest.mark.parametrize("kind", GEOSOFT_TYPES)
@given(
    shape=st.tuples(st.integers(1, 9), st.integers(1, 9)),
    order=st.sampled_from([1, -1]),
    block=st.integers(0, 4),
    seed=st.integers(0, 99),
)
def test_geosoft_round_trip(file, kind, shape, order, block, seed):
    rng = np.random.default_rng(seed)
    values = np.where(rng.random(shape) < 0.2, np.nan, 1000 + rng.integers(0, 120, shape) / 4)
    grid = load(file, geosoft(values, kind, order=order, block=block, base=1000, factor=4))
    np.testing.assert_array_equal(grid.ReadAsArray(), values)
    assert grid.GetGeoTransform() == (499975, 50, 0, 7000000 + 20 * shape[0] - 10, 0, -20)


def test_a_grid_turns_anticlockwise_about_its_first_node(file):
    for content, origin, step in (
        (geosoft(VALUES, rotation=90), (500000, 7000000), (50, 20)),
        (gxf("1 2 3\n4 5 6", ROTATION=90), (1000, 2000), (10, 20)),
    ):
        grid = load(file, content)
        x, y = np.reshape(grid.GetGeoTransform(), (2, 3))
        first = [1, 0.5, grid.RasterYSize - 0.5]
        np.testing.assert_allclose([x @ first, y @ first], origin, rtol=1e-13)
        np.testing.assert_allclose([*x[1:], *y[1:]], [0, step[1], step[0], 0], atol=1e-9)


UTM_10 = osr.SpatialReference()
UTM_10.ImportFromEPSG(26910)
ESRI = UTM_10.ExportToWkt(["FORMAT=WKT1_ESRI"]).replace('"', "&quot;")


@pytest.mark.parametrize(
    ("xml", "code", "metres"),
    [
        (
            '<projection type="TM" wellknown_epsg="26910"><units name="m" unit_scale="1"/>',
            "26910",
            1,
        ),
        (f'<projection type="TM"></projection><item name="ESRI" value="{ESRI}"/>', "26910", 1),
        ('<projection wellknown_epsg="26910"><units name="ft" unit_scale="0.3048"/>', None, 0.3048),
        ('<projection type="UNKNOWN"><units name="ft" unit_scale="0.3048"/>', None, 0.3048),
    ],
)
def test_the_xml_gives_the_crs_and_the_unit(tmp_path, xml, code, metres):
    unit = '<geo:unitofmeasurement xmlns:geo="http://a/b">nT</geo:unitofmeasurement>'
    (tmp_path / "a.GRD.XML").write_text(unit + xml)
    grid = load(tmp_path / "a.grd", geosoft(VALUES))
    srs = grid.GetSpatialRef()
    assert (srs.GetAuthorityCode(None), srs.GetLinearUnits()) == (code, metres)
    assert grid.GetRasterBand(1).GetUnitType() == "nT"


def test_small_integers_are_not_a_geosoft_header(file):
    file.write_bytes(np.ones(200, "<i4").tobytes())
    assert not is_geosoft_grid(file)
    assert not is_geosoft_grid(file.parent)


@pytest.mark.parametrize("name", WHOLE_FILES)
def test_a_file_cut_anywhere_is_refused(file, name):
    whole = WHOLE_FILES[name].rstrip(b"\n") if "gxf" in name else WHOLE_FILES[name]
    load(file, whole)
    for size in {*range(0, len(whole), 13), *range(len(whole) - 20, len(whole))}:
        with pytest.raises(PotfieldError):
            load(file, whole[:size])


@pytest.mark.parametrize("name", WHOLE_FILES)
@settings(max_examples=80)
@given(
    changes=st.lists(st.tuples(st.integers(-140, 76), st.integers(0, 255)), min_size=1, max_size=3)
)
def test_damaged_bytes_give_a_small_grid_or_a_refusal(file, name, changes):
    content = bytearray(WHOLE_FILES[name])
    for place, byte in changes:
        content[place % len(content)] = byte
    try:
        grid = load(file, bytes(content))
    except PotfieldError as problem:
        assert str(problem)
    else:
        assert grid.ReadAsArray().size <= 4 * VALUES.size
        assert np.isfinite(grid.GetGeoTransform()).all()


@pytest.mark.parametrize("side", [40_000, 2_000_000_000, -5])
def test_an_absurd_size_is_refused_before_anything_is_allocated(file, side):
    def claiming(content, block=b""):
        content = content[:8] + struct.pack("<2i", side, side) + content[16:]
        return content[:524] + block + content[524 + len(block) :]

    one_block = claiming(geosoft(VALUES, block=5), struct.pack("<i", side))
    repeats = gxf('""""~~~~%%%&', side, side, GTYPE=4)
    tracemalloc.start()
    try:
        for content in (claiming(geosoft(VALUES)), one_block, gxf("1 2", side, side), repeats):
            with pytest.raises(PotfieldError, match=r"again"):
                load(file, content)
        assert tracemalloc.get_traced_memory()[1] < 10e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("sense", "body"),
    [
        (1, "4 5 6/1 2 3"), (-2, "1 2 3/4 5 6"), (3, "3 2 1/6 5 4"), (-4, "6 5 4/3 2 1"),
        (-1, "4 1/5 2/6 3"), (2, "1 4/2 5/3 6"), (-3, "3 6/2 5/1 4"), (4, "6 3/5 2/4 1"),
    ],
)  # fmt: skip
def test_every_gxf_sense_gives_the_same_map(file, sense, body):
    rows = body.split("/")
    grid = load(file, gxf("\n".join(rows), 6 // len(rows), len(rows), SENSE=sense))
    assert grid.ReadAsArray().tolist() == [[1, 2, 3], [4, 5, 6]]
    assert grid.GetGeoTransform()[1] == (10 if len(rows) == 2 else 20)


def test_gxf_dummies_and_scaling(file):
    plain = load(file, gxf("-9 -9999.0 3\n* -9999 6", DUMMY=-9999, TRANSFORM="0.5, 10"))
    np.testing.assert_array_equal(plain.ReadAsArray(), [[np.nan, np.nan, 13], [5.5, np.nan, 11.5]])
    packed = load(file, WHOLE_FILES["packed gxf"])
    np.testing.assert_array_equal(packed.ReadAsArray(), [[2, np.nan, 90], [1, 1, 1]])


def test_a_gxf_projection_gets_its_code(file):
    projection = (
        '"NAD83 / UTM zone 10N"\n"NAD83",6378137,0.08181919104,0\n'
        '"Transverse Mercator",0,-123,0.9996,500000,0'
    )
    grid = load(file, gxf("1 2 3\n4 5 6", UNIT_LENGTH="m,1", MAP_PROJECTION=projection))
    assert grid.GetSpatialRef().GetAuthorityCode(None) == "26910"


@given(seed=st.integers(0, 99), header=st.sampled_from(["", "x y z\n", "/ LONG LAT TMI\n"]))
def test_a_table_of_nodes_in_any_order_is_a_grid(file, seed, header):
    rng = np.random.default_rng(seed)
    rows = [
        f"{20 + column / 120:.5f} {-30 - row / 120:.5f} {'*' if np.isnan(value) else value}\n"
        for (row, column), value in np.ndenumerate(VALUES)
        if not np.isnan(value) or rng.random() < 0.5
    ]
    grid = load(file, header + "".join(rng.permutation(rows)))
    np.testing.assert_array_equal(grid.ReadAsArray(), VALUES)
    expected = 20 - 1 / 240, 1 / 120, 0, -30 + 1 / 240, 0, -1 / 120
    np.testing.assert_allclose(grid.GetGeoTransform(), expected, atol=1e-5)
    assert bool(grid.GetProjection()) == ("LAT" in header)


def test_scattered_points_are_not_a_grid(file):
    points = np.random.default_rng(0).integers(0, 300, (400, 3))
    with pytest.raises(PotfieldError, match="gridpoints"):
        load(file, "".join(f"{x},{y},{z}\n" for x, y, z in points))


def test_one_of_several_columns_must_be_named(file):
    content = "x,y,tmi,dem\n0,0,1,5\n10,0,2,6\n0,10,3,7\n10,10,4,8\n"
    with pytest.raises(PotfieldError, match="tmi, dem"):
        load(file, content)
    assert load(file, content, "DEM").ReadAsArray().tolist() == [[7, 8], [5, 6]]
