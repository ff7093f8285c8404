import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal

from helpers.grid_files import epsg_of
from helpers.host import read
from helpers.notes import Notes
from helpers.surveys_read import spoilt, zipped
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.gdal_calls import gdal_errors
from potfield.potfield_qgis.formats.grids.opening import open_grid
from potfield.potfield_qgis.provenance import Quantity
from potfield.potfield_qgis.provenance.raster_metadata import file_record

MAP = 10 + np.add.outer(np.arange(5) / 2, np.arange(6.0))
MAP[2, 2] = np.nan


def gdf(values, west=10, step=0.5, name="gravity_anomaly", heights=False, wrap=False, **more):
    header = {
        "functional": f"{name}  (centrifugal term included)",
        "unit": "mgal",
        "refsysname": "WGS84",
        "number_of_gridpoints": values.size,
        "gapvalue": "999.0000",
        "grid_format": "long_lat_value",
        **more,
    }
    lines = [f"{key:>20}     {value}" for key, value in header.items()]
    lines += [" ", f"   longitude  latitude {'h_over_geoid' * heights} {name}"]
    lines += [f"   [deg.] [deg.] {'[meter]' * heights} [mgal]", "end_of_head ======"]
    for (row, column), value in np.ndenumerate(np.nan_to_num(values, nan=999)):
        east = (west + step * column) % 360 if wrap else west + step * column
        height = f"{7 * row:9.1f}" * heights
        lines.append(f"{east:12.4f}{47 - step * row:12.4f}{height}{value:22.12f}")
    return "\n".join([*lines, ""]).encode()


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("icgem") / "model.gdf"

    def load(content, field=""):
        path.write_bytes(content)
        with gdal_errors("{reason}"):
            return open_grid(str(path), Notes(), field)

    return load


@pytest.mark.parametrize("is_zipped", [False, True])
def test_the_header_is_heeded(host, is_zipped):
    content, path = gdf(MAP, height_over_ell="10000.0000 m"), host.folder / "a.gdf"
    path.write_bytes(zipped({"a.gdf": content}) if is_zipped else content)
    made = host.run("importgrid", INPUT=str(path), OUTPUT=host.path())["OUTPUT"]
    np.testing.assert_array_equal(read(made), MAP)
    grid = gdal.Open(made)
    record = file_record(grid)
    assert (record.quantity, record.unit, record.height) == (Quantity.FREE_AIR, "mGal", 10_000)
    assert epsg_of(grid) == "4326" and not host.warnings


@given(
    shape=st.tuples(st.integers(2, 15), st.integers(2, 15)),
    west=st.sampled_from([-75, -1, 0, 179, 275, 359.9]),
    step=st.sampled_from([1 / 60, 0.1, 2]),
    heights=st.booleans(),
    wrap=st.booleans(),
)
def test_round_trip(load, shape, west, step, heights, wrap):
    values = np.random.default_rng(0).normal(980_000, 50, shape)
    values[0, 1] = np.nan
    grid = load(gdf(values, west, step, heights=heights, wrap=wrap))
    np.testing.assert_allclose(grid.ReadAsArray(), values, atol=1e-9, rtol=0)
    corner = (west + 180) % 360 - 180 - step / 2, step, 0, 47 + step / 2, 0, -step
    np.testing.assert_allclose(grid.GetGeoTransform(), corner, atol=2e-4)


@pytest.mark.parametrize("end", [360, 390])
def test_a_grid_round_the_globe_is_centred_on_greenwich(load, end):
    grid = load(gdf(np.tile(np.arange(0.0, end, 30) % 360, (3, 1)), 0, 30))
    assert grid.GetGeoTransform()[0] == -195
    assert grid.ReadAsArray()[0].tolist() == (np.arange(-180, end - 180, 30) % 360).tolist()


def test_the_heights_can_be_chosen(load):
    grid = load(gdf(MAP, heights=True), "h_over_geoid")
    assert grid.ReadAsArray()[1, 0] == 7 and file_record(grid).quantity is Quantity.LENGTH


@pytest.mark.parametrize(
    ("name", "unit", "quantity"),
    [
        ("gravity_anomaly_bg", "mgal", Quantity.BOUGUER),
        ("gravity_disturbance_sa", "mgal", Quantity.FREE_AIR),
        ("gravity_earth", "mgal", Quantity.GRAVITY),
        ("second_r_derivative", "Eotvos", Quantity.DERIVATIVE),
        ("topography_grd", "meter", Quantity.LENGTH),
    ],
)
def test_the_functional_is_the_quantity(load, name, unit, quantity):
    record = file_record(load(gdf(MAP, name=name, unit=unit, height_over_ell="0.0000 m")))
    assert record.quantity is quantity and record.height is None


def test_the_moon_is_not_wgs84(load):
    grid = load(gdf(MAP, body="moon", radiusrefpot="1738000.0 m", flatrefpot="0.0"))
    assert grid.GetSpatialRef().GetSemiMinor() == 1_738_000


def test_a_cut_file_is_refused_and_damage_never_crashes(load):
    content = gdf(MAP)
    for end in range(content.index(b"====\n"), len(content) - 1, 17):
        with pytest.raises(PotfieldError):
            load(content[:end])
    for copy in spoilt(content, 150):
        try:
            assert load(copy).ReadAsArray().shape == MAP.shape
        except PotfieldError as refusal:
            assert len(str(refusal)) < 500
