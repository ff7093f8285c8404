import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers.grid_files import assert_placed_or_refused, epsg_of, ers, imported
from helpers.host import wkt
from helpers.notes import Notes
from potfield.potfield_qgis.formats.grids.opening import open_grid

MAP = np.arange(30.0).reshape(5, 6)
RAW = 'Datum = "RAW"\nProjection = "RAW"\nCoordinateType = RAW'
METRES = "MetersX = 650000\nMetersY = 8280000"
CELL = "RegistrationCellX = 0.5\nRegistrationCellY = 4.5"


def named(datum, projection, more=""):
    return f'Datum = "{datum}"\nProjection = "{projection}"\nCoordinateType = EN\n{more}'


@pytest.mark.parametrize(
    ("more", "corner"), [("", (650_000, 8_280_000)), (CELL, (649_900, 8_280_450))]
)
def test_raw_metres_place_the_grid(host, more, corner):
    grid = imported(host, ers(host.folder / "a.ers", MAP, RAW, METRES, more))
    assert grid.GetGeoTransform() == (corner[0], 200, 0, corner[1], 0, -100)
    np.testing.assert_array_equal(grid.ReadAsArray(), MAP)
    assert "not understood" not in host.warnings


@pytest.mark.parametrize(("text", "angle"), [("30:30:0.0", 30.5), ("-0:30:0", -0.5), ("90", 90)])
def test_a_grid_turns_anticlockwise_about_its_registration_point(host, text, angle):
    space = named("WGS84", "SUTM22", f"Rotation = {text}")
    grid = imported(host, ers(host.folder / "a.ers", MAP, space, more=CELL))
    x, y = np.reshape(grid.GetGeoTransform(), (2, 3))
    corner, along, down = x + 1j * y
    assert corner + 0.5 * along + 4.5 * down == pytest.approx(650_000 + 8_280_000j, abs=1e-6)
    assert (along, down) == pytest.approx(np.exp(1j * np.radians(angle)) * np.array([200, -100j]))
    assert "anticlockwise" in host.warnings


@pytest.mark.parametrize(
    ("datum", "projection", "code"), [("NZGD2000", "NZTM", "2193"), ("OSGB36", "TMOSGB", "27700")]
)
def test_national_grids_get_their_code(host, datum, projection, code):
    assert (
        epsg_of(imported(host, ers(host.folder / "a.ers", MAP, named(datum, projection)))) == code
    )


def test_a_code_is_found_where_gdal_has_er_mappers_table(tmp_path):
    source = ers(tmp_path / "a.ers", MAP, named("SAD69", "SUTM23"))
    # GDAL takes a CRS from this sidecar as it would from the table.
    from_table = wkt("+proj=utm +zone=23 +south +ellps=aust_SA").replace("unknown", "SUTM23", 1)
    sidecar = tmp_path / "a.ers.aux.xml"
    sidecar.write_text(f"<PAMDataset><SRS>{from_table}</SRS></PAMDataset>")
    assert epsg_of(open_grid(source, Notes())) == "29193"
    sidecar.write_text(f"<PAMDataset><SRS>{wkt('EPSG:31983')}</SRS></PAMDataset>")
    assert epsg_of(open_grid(source, Notes())) == "31983"


def test_unknown_names_are_quoted_unless_a_crs_is_given(host):
    source = ers(host.folder / "a.ers", MAP, named("MINE", "TMPIT"))
    assert not imported(host, source).GetProjection()
    assert "(MINE, TMPIT) is not understood" in host.warnings
    imported(host, source, "EPSG:31982")
    assert not host.warnings


@pytest.mark.parametrize("names", [("NAD27", "NUTM13"), ("NAD27", "LMUNKNOWN")])
def test_feet_are_not_taken_for_metres(host, names):
    source = ers(host.folder / "a.ers", MAP, named(*names, 'Units = "FEET"'))
    grid = imported(host, source)
    assert grid.GetGeoTransform()[1] == 200
    assert grid.GetSpatialRef().GetLinearUnits() == pytest.approx(0.3048, rel=1e-5)
    assert imported(host, source, "EPSG:26713").GetGeoTransform()[1] == pytest.approx(60.96, 1e-5)


@settings(max_examples=80)
@given(
    changes=st.lists(st.tuples(st.integers(0, 999), st.integers(0, 255)), min_size=1, max_size=3)
)
def test_a_damaged_header_gives_a_placed_grid_or_a_refusal(tmp_path_factory, changes):
    path = tmp_path_factory.getbasetemp() / "damaged.ers"
    ers(path, MAP, f"{RAW}\nRotation = 30:0:0", METRES, CELL)
    content = bytearray(path.read_bytes())
    for place, byte in changes:
        content[place % len(content)] = byte
    path.write_bytes(content)
    assert_placed_or_refused(path)
