import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers.deliveries import geosoft, gxf
from helpers.grid_files import assert_placed_or_refused, epsg_of, imported
from helpers.host import wkt
from helpers.notes import Notes
from potfield.potfield_qgis.crs.systems import reproject, spatial_reference
from potfield.potfield_qgis.formats.grids.opening import open_grid

BODY = "1 2 3 4\n5 6 7 8\n9 10 11 12\n13 14 15 16"
KM = {"XORIGIN": 650, "YORIGIN": 8280, "PTSEPARATION": 2, "RWSEPARATION": 2}
METRES = {"XORIGIN": 650_000, "YORIGIN": 8_280_000}


def utm(datum='"SIRGAS 2000",6378137,0.08181919104,0', origin="500000,10000000"):
    return f'"UTM 22S"\n{datum}\n"Transverse Mercator",0,-51,0.9996,{origin}'


def saved(host, **labels):
    path = host.folder / "a.gxf"
    path.write_text(gxf(BODY, 4, 4, **labels))
    return str(path)


@pytest.mark.parametrize(
    ("labels", "crs", "code"),
    [
        ({"UNIT_LENGTH": "km,1000"}, None, ""),
        ({"UNIT_LENGTH": '"km", 1000'}, "EPSG:31982", "31982"),
        ({"UNIT_LENGTH": "kilometres"}, None, ""),
        ({"UNIT_LENGTH": "km 1000", "MAP_PROJECTION": utm()}, None, "31982"),
        ({"UNIT_LENGTH": "km,1000", "MAP_PROJECTION": utm(origin="500,10000")}, None, "31982"),
    ],
)
def test_kilometres_become_metres(host, labels, crs, code):
    grid = imported(host, saved(host, **KM, **labels), crs)
    assert grid.GetGeoTransform() == (649_000, 2000, 0, 8_287_000, 0, -2000)
    assert epsg_of(grid) == code
    assert "converted" in host.warnings


@pytest.mark.parametrize("false_easting", [609601.2192, 2000000])
def test_a_state_plane_stays_in_feet(host, false_easting):
    projection = (
        '"NAD27 / Ohio North"\n"NAD27",6378206.4,0.082271854,0\n"Lambert Conic Conformal (2SP)",'
        f"40.4333333333,41.7,\\\n39.6666666667,-82.5,{false_easting},0"
    )
    source = saved(host, UNIT_LENGTH="ftUS,0.304800609601", MAP_PROJECTION=projection)
    grid = imported(host, source)
    assert (epsg_of(grid), grid.GetGeoTransform()[1]) == ("32022", 10)


def test_feet_without_a_projection_are_feet_or_the_unit_of_the_crs_given(host):
    source = saved(host, UNIT_LENGTH="ft,0.3048")
    assert imported(host, source).GetSpatialRef().GetLinearUnits() == pytest.approx(0.3048)
    assert imported(host, source, "EPSG:2227").GetGeoTransform()[1] == 10
    assert imported(host, source, "EPSG:26910").GetGeoTransform()[1] == pytest.approx(3.048)


def test_metres_by_default_do_not_overrule_the_crs_given(host):
    assert imported(host, saved(host, UNIT_LENGTH="m,1"), "EPSG:2227").GetGeoTransform()[1] == 10
    assert "check the CRS" in host.warnings


def test_a_geosoft_grid_in_kilometres_takes_the_unit_of_the_crs_given(tmp_path):
    (tmp_path / "a.grd.xml").write_text('<projection type="X"><units name="km" unit_scale="1000"/>')
    (tmp_path / "a.grd").write_bytes(geosoft(np.eye(4)))
    grid = open_grid(str(tmp_path / "a.grd"), Notes(), wkt=wkt("EPSG:31982"))
    assert grid.GetGeoTransform()[1] == 50_000


@pytest.mark.parametrize(
    ("datum", "shift", "is_coded"),
    [
        ("Mine datum", "-206,172,-6,0,0,0,0", False),
        ("Mine datum", "-206,172,-6,1.5,-2,3,4.5", False),
        ("Corrego Alegre", "-206,172,-6", True),
        ("Corrego Alegre", "-106,172,94,0,0,0,0", False),
    ],
)
def test_the_datum_shift_puts_the_grid_in_its_place(host, datum, shift, is_coded):
    labels = {
        "MAP_PROJECTION": utm(f'"{datum}",6378388,0.08199188998,0'),
        "MAP_DATUM_TRANSFORM": f'"{datum} to WGS 84 (1)",{shift}',
    }
    grid = imported(host, saved(host, **METRES, **labels))
    right = wkt(f"+proj=utm +zone=22 +south +ellps=intl +towgs84={shift}")
    x, y, wgs84 = np.array([650e3]), np.array([8280e3]), spatial_reference(wkt("EPSG:32722"))
    places = [
        reproject(x, y, spatial_reference(crs), wgs84) for crs in (grid.GetProjection(), right)
    ]
    np.testing.assert_allclose(*places, rtol=0, atol=5 if is_coded else 0.1)
    assert bool(epsg_of(grid)) == is_coded


@pytest.mark.parametrize(
    ("code", "projection"),
    [
        (31370, '"BD72 / Belgian Lambert 72"\n"BD72",6378388,0.08199188998,0\n"Lambert Conic '
         'Conformal (2SP)",51.1666672333,49.8333339,90,4.36748666667,150000.013,5400088.438'),
        (2154, '"RGF93 / Lambert-93"\n"RGF93",6378137,0.08181919104,0\n'
         '"Lambert Conic Conformal (2SP)",49,44,46.5,3,700000,6600000'),
        (5641, '"*Brazil"\n"SIRGAS 2000",6378137,0.08182,0\n"Mercator (2SP)",-2,-43,5e6,1e7'),
        (21781, '"CH1903 / LV03"\n"CH1903",6377397.155,0.0816968312,0\n'
         '"Swiss Oblique Cylindrical",46.95240556,7.43958333,600000,200000'),
        (26917, '"UTM 17"\n"NAD83" 6378137 0.08182 0\n"Transverse Mercator" 0 -81 .9996 5e5 0'),
        (26917, '"NAD83 / UTM zone 17N"'),
        (3035, '"ETRS89-extended / LAEA Europe"\n"ETRS89",6378137,0.08181919104,0\n"Other",52,10'),
        (3375, '"GDM2000 / Peninsula RSO"\n"GDM2000",6378137,0.08181919104,0\n"Hotine Oblique '
         'Mercator",4,102.25,323.025796466667,323.130102361111,0.99984,804671,0'),
        (2053, '"Hartebeesthoek94 / Lo29"\n"Hartebeesthoek94",6378137,0.08181919084,0\n'
         '"Transverse Mercator (South Oriented)",0,29,1,0,0'),
        (27572, '"NTF (Paris) / Lambert zone II"\n"NTF (Paris)",6378249.2,0.08248325676,2.3372\n'
         '"Lambert Conic Conformal (1SP)",46.8,0,0.99987742,600000,2200000'),
    ],
    ids=range(10),
)  # fmt: skip
def test_a_projection_gets_its_epsg_code(tmp_path, code, projection):
    (tmp_path / "a.gxf").write_text(gxf(BODY, 4, 4, MAP_PROJECTION=projection))
    assert epsg_of(open_grid(str(tmp_path / "a.gxf"), Notes())) == str(code)


def test_the_numbers_win_over_a_name_that_they_contradict(tmp_path):
    projection = utm().replace("UTM 22S", "SIRGAS 2000 / UTM zone 23S")
    (tmp_path / "a.gxf").write_text(gxf(BODY, 4, 4, MAP_PROJECTION=projection))
    assert open_grid(str(tmp_path / "a.gxf"), Notes()).GetSpatialRef().GetUTMZone() == -22


def test_an_unknown_method_is_quoted(host):
    projection = utm().replace("Transverse Mercator", "*Bonne")
    assert not imported(host, saved(host, **METRES, MAP_PROJECTION=projection)).GetProjection()
    assert "*Bonne) is not understood" in host.warnings


@settings(max_examples=60)
@given(
    changes=st.lists(st.tuples(st.integers(45, 230), st.integers(0, 255)), min_size=1, max_size=3)
)
def test_a_damaged_crs_gives_a_placed_grid_or_a_refusal(tmp_path_factory, changes):
    labels = {"UNIT_LENGTH": "km,1000", "MAP_PROJECTION": utm(), "MAP_DATUM_TRANSFORM": "a,1,2,3"}
    content = bytearray(gxf(BODY, 4, 4, **labels).encode())
    for place, byte in changes:
        content[-place] = byte
    path = tmp_path_factory.getbasetemp() / "damaged.gxf"
    path.write_bytes(content)
    assert_placed_or_refused(path)
