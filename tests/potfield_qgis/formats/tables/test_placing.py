import numpy as np
import pytest

from helpers.surveys_read import read
from potfield.core import PotfieldError
from potfield.potfield_qgis.crs.crs_names import from_epsg
from potfield.potfield_qgis.crs.systems import reproject, spatial_reference


@pytest.fixture
def placed(tmp_path):
    """The survey in a text, in which a slash between spaces stands for a line break."""

    def placed(text, crs=0, **names):
        content = text.replace(" / ", "\n") + "\n"
        return read(tmp_path / "a.txt", content, wkt=from_epsg(crs), **names)

    return placed


def first(survey):
    return pytest.approx((survey.points.x[0], survey.points.y[0]), abs=1e-6, rel=0)


def projected(longitude, latitude, crs):
    systems = (spatial_reference(from_epsg(code)) for code in (4326, crs))
    return np.ravel(reproject(np.array([longitude]), np.array([latitude]), *systems)).tolist()


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [(31983, -47.9, -15.8), (32633, 14.1, 48.2), (31467, 9, 50), (28355, 147, -37), (4258, 14, 48)],
)
@pytest.mark.parametrize("names", [("X", "Y"), ("easting", "northing")])
def test_swapped_columns_are_refused_until_they_are_named(placed, crs, longitude, latitude, names):
    x, y = projected(longitude, latitude, crs)
    text = f"{names[0]},{names[1]},g / {y},{x},1"
    with pytest.raises(PotfieldError, match=rf"swapped; give {names[1]} as X \(X_FIELD\)"):
        placed(text, crs)
    assert first(placed(text, crs, x=names[1], y=names[0])) == (x, y)


@pytest.mark.parametrize(("cells", "crs"), [("650000,8280000", 31976), ("20,40", 31982)])
def test_points_in_another_crs_are_refused(placed, cells, crs):
    with pytest.raises(PotfieldError, match=r"far outside .*\(CRS\).*TRUST_INPUT"):
        placed(f"x,y,g / {cells},1", crs)


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [
        (25833, 31.1, 70.4),  # all of Norway in one zone
        (32736, 33, 4),  # a southern zone north of the equator
        (3460, 178, -18), (3460, -179, -17), (3832, -150, 20), (32660, -178, 52),  # across 180°
        (3031, 100, -89), (3413, 170, 60), (3857, 179, -80),
        (31281, 10, 47), (21897, -74, 5),  # from Ferro, and from Bogotá
        (4269, 25, -25), (4326, 190, 10),
    ],
)  # fmt: skip
def test_a_crs_may_be_used_beyond_its_area(placed, crs, longitude, latitude):
    x, y = projected(longitude, latitude, crs)
    assert first(placed(f"x,y,g / {x},{y},1", crs)) == (x, y)


def test_a_latitude_given_as_x_is_refused(placed):
    with pytest.raises(PotfieldError, match="swapped"):
        placed("lon,lat,g / 14.1,48.2,1", 4326, x="lat", y="lon")


@pytest.mark.parametrize("degrees", ["-49.6,-15.55", "49.6,15.55", "310.4,-15.55", "-49.5,-15.5"])
def test_the_zone_is_checked_against_longitude_and_latitude(placed, degrees):
    text = f"x,y,lon,lat / 650123,8280456,{degrees}"
    assert placed(text, 31982).points.names == ("x", "y")
    with pytest.raises(PotfieldError, match=r"6\d\d km from lon and lat.*\(CRS\)"):
        placed(text, 31983)


def test_rows_in_several_zones_are_refused(placed):
    text = "x,y,zone / 810000,8280000,{} / 190000,8280000,{}"
    with pytest.raises(PotfieldError, match="several UTM zones"):
        placed(text.format("22L", "23L"), 31982)
    for zones in (("22K", "22L"), (1, 2)):
        assert len(placed(text.format(*zones), 31982).points.x) == 2


def test_degrees_without_their_minutes_are_refused(placed):
    with pytest.raises(PotfieldError, match="whole degrees"):
        placed("lat,a,lon,b / 15,30,49,15 / 15,31,49,9")
    assert len(placed("lat,lon,h,g / 15,49,2,978000 / 15,49,3,978001").points.x) == 2


@pytest.mark.parametrize(
    ("text", "crs", "longitude"),
    [
        ("Punkt;Lat;Lon / A;48°08'N;11°30'O", 4258, 11.5),
        ("Ponto;Lat;Lon / A;38°08'N;8°30'O", 4258, -8.5),
        ("Lat;Lon;Schwere / 48°08'N;O 11°30';1", 0, 11.5),
        ("Lat;Lon (O);Höhe / 48.1;11.5;1", 4326, 11.5),
        ("Lat;NS;Lon;OW;Höhe / 48.1;N;11.5;O;1", 4326, 11.5),
        ("Lat;Lon;g / 48°08'N;11°30'O;1", 4314, 11.5),
        ("Lat;Lon;g / 15°30'S;49°30'O;1", 4674, -49.5),
        ("Lat;Lon;g / 48°08'N;0°30'O;1 / 48°08'N;0°30'W;1", 4326, 0.5),
        ("Lat;Lon;g / 48°08'N;0°30'O;1 / 48°08'N;0°30'E;1", 4326, -0.5),
        ("Lat;Lon;g / 48o08'N;11o30'W;1", 4326, -11.5),
    ],
)
def test_the_side_of_o_is_told_from_the_file_or_the_crs(placed, text, crs, longitude):
    assert placed(text, crs).points.x[0] == longitude


def test_an_o_that_nothing_settles_is_refused(placed):
    with pytest.raises(PotfieldError, match=r"east .* west .*\(LETTER_O\)"):
        placed("Lat;Lon;g / 48°08'N;11°30'O;1", 4326)


@pytest.mark.parametrize("title", ["", "/Gem Systems GSM-19W 1000002 v7.0 / /ID 1 file 05.wm / "])
@pytest.mark.parametrize(
    ("row", "crs", "right"),
    [
        ("048.200{}000 014.1000000", 4326, (14.1, 48.2)),
        ("-23.200{}000 0135.1000000", 0, (135.1, -23.2)),
        ("43310{}.00 5338900.00", 32633, (433_100, 5_338_900)),
        ("1{}.00 40.00", 0, (10, 40)),
    ],
)
def test_gems_x_is_the_latitude_only_in_degrees(placed, title, row, crs, right):
    rows = " / ".join(f"{row.format(n)} 000412 48900.00 99" for n in range(4))
    assert first(placed(f"{title}/X Y elevation nT sq / {rows}", crs)) == right


def towed(names, sensor, boat="14.1,48.2{}3"):
    return " / ".join([names, *(f"{boat.format(n)},{sensor.format(n)}" for n in range(4))])


@pytest.mark.parametrize("boat", ["GPS_Lon,GPS_Lat", "Longitude,Latitude", "Ship_Lon,Ship_Lat"])
@pytest.mark.parametrize("sensor", ["Mag_Longitude,Mag_Latitude", "FishLon,FishLat"])
def test_a_towed_sensor_is_placed_where_it_was(placed, boat, sensor):
    survey = placed(towed(f"{boat},{sensor}", "14.1,48.2{}"))
    assert first(survey) == (14.1, 48.2)
    assert f"not used: {boat.replace(',', ', ')}" in survey.infos


def test_a_towed_sensor_in_metres_needs_its_crs(placed):
    names, sensor = "Sensor_Easting,Sensor_Northing", "433100,533890{}"
    survey = placed(towed(f"Easting,Northing,{names}", sensor, "433100,533893{}"), 32633)
    assert first(survey) == (433_100, 5_338_900)
    with pytest.raises(PotfieldError, match=r"Sensor_Easting .*\(CRS\)"):
        placed(towed(f"lon,lat,{names}", sensor))


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("mag_lon,mag_lat", "97.5,47.{}"),
        ("Base_Mag_Lon,Base_Mag_Lat", "14.1,48.21"),
        ("Mag_Lon,Mag_Lat", "0,0"),
        ("Mag_X,Mag_Y", "2100000{},150000"),
    ],
)
def test_what_is_only_named_like_a_sensors_place_is_not_used(placed, names, cells):
    assert placed(towed(f"lon,lat,{names}", cells)).points.names == ("lon", "lat")
