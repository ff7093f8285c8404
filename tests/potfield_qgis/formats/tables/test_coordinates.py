import numpy as np
import pytest

from helpers.text_tables import imported
from potfield.core import PotfieldError

GOIAS = pytest.approx((-49.2585, -15.5035), abs=1e-7)  # a centimetre
SITE = pytest.approx((650123.4, 8280456.7), abs=0.01)
UTM = 31982


@pytest.mark.parametrize(
    "cells",
    [
        "15°30´12,6´´S;49°15´30,6´´W",
        "15º 30’ 12.6” S;49º 15’ 30.6” W",
        "15-30-12.6S;49-15-30.6W",
        "-15-30-12.6;-49-15-30.6",
        "-15 30 12.6;-49 15 30.6",
        "S15 30.210;W49 15.510",
        "S 15° 30.210';W 049° 15.510'",
        "S15.5035;W49.2585",
        "-15.30.12.600;-49.15.30.600",
        "15°30'12.6\" Sul;49°15'30.6\" Oeste",
        "15.5035 south;49.2585 west",
        "15 deg 30' 12.6\" S;49 deg 15' 30.6\" W",
        "15d30m12.6sS;49d15m30.6s W",
        "15d30m12.6S;49d15m30.6W",
        "-15d30m12.6s;-49d15m30.6s",
    ],
)
def test_an_angle_is_read_however_it_is_spelled(tmp_path, cells):
    assert imported(tmp_path, f"st;lat;lon;g / A;{cells};978120.5").points == [GOIAS]


def test_the_s_of_seconds_is_not_south(tmp_path):
    found = imported(tmp_path, "lat,lon,g / 15d30m00s,49D15M00S,1.5")
    assert found.points == [(49.25, 15.5)]


def test_a_sign_after_a_number_is_not_dropped(tmp_path):
    with pytest.raises(PotfieldError, match=r"such as 49\.2- in line 2"):
        imported(tmp_path, "lat,lon,h,g / 15.5-,49.2-,1,2")


@pytest.mark.parametrize("values", ["978120.5", "1010.5;978120.5"])
def test_an_angle_that_cannot_be_read_is_quoted(tmp_path, values):
    header = "st;lat;lon;g" + ";h" * values.count(";")
    with pytest.raises(PotfieldError, match=r"such as \d+q\d+ in line 2"):
        imported(tmp_path, f"{header} / A;15q30;49q15;{values}")


@pytest.mark.parametrize("crs", [0, 4674])
@pytest.mark.parametrize(
    "text",
    [
        "Latitude (S),Longitude (W),g / 15.5035,49.2585,1",
        "Latitude (S),Longitude (W),g / -15.5035,-49.2585,1",
        "Lat ºS,Longitud ºO,g / 15.5035,49.2585,1",
        "LAT_S,LON_W,g / 15°30'12.6,49°15'30.6,1",
        "Latitude Sul,Longitude Oeste,g / 15.5035,49.2585,1",
        "LatSouth,LonWest,g / 15.5035,49.2585,1",
        "Lat,Lon,g / deg S,degrees_west,mGal / 15.5035,49.2585,1",
        "Lat,NS,Lon,EW / 15.5035,S,49.2585,W",
        "a,Lat,b,Lon / S,15.5035,W,49.2585",
        "Lat,Lon,Lat hemisphere,Lon hemisphere / 15.5035,49.2585,South,West",
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec / -15,30,12.6,-49,15,30.6",
        "LATD,LATM,LATS,LOND,LONM,LONS / -15,30,12.6,-49,15,30.6",
        "lat_g,lat_m,lat_s,long_g,long_m,long_s / -15,-30,-12.6,-49,-15,-30.6",
        "LatDeg,LonDeg,LatMin,LonMin / -15,-49,30.21,15.51",
        "Lat (°S);Lat (');Lat ('');Lon (°W);Lon (');Lon ('') / 15;30;12,6;49;15;30,6",
        "Lat,min,sec,H,Lon,min,sec,H / 15,30,12.6,S,49,15,30.6,W",
        "Latitude,,,Longitude,,,g / -15,30,12.6,-49,15,30.6,1",
        ",Latitude (S),,,Longitude (W),,, / Ponto,G,M,S,G,M,S,Grav / A,15,30,12.6,49,15,30.6,1",
        "Lat (ddmm.mm),N/S,Lon (dddmm.mm),E/W / 1530.210,S,04915.510,W",
        "Lat (DD.MMSS),Lon (DD.MMSS) / -15.30126,-49.15306",
        "Lat_DDMMSS,Lon_DDMMSS / -153012.6,-491530.6",
        "Lat (rad),Lon (rad) / -0.270587121,-0.859723009",
        "Y (deg),X (deg) / -15.5035,-49.2585",
    ],
)
def test_a_header_is_read_for_all_that_it_says(tmp_path, text, crs):
    found = imported(tmp_path, text, crs)
    assert (found.points, found.bad_rows) == ([GOIAS], 0)


@pytest.mark.parametrize(
    "text",
    [
        "Lat (N/S),Lon (E/W) / 15,49",
        "Lat (º),Lon (º) / 15,49",
        "Lat (south negative),Lon (-W) / 15,49",
        "lat_s,lon_s / 15,49",
        "Lat (S),Lon (W) / 15 N,49 E",
        "Lon,Lat,Direction / 49,15,S",
        "Lon,Lat,Depth (m) / 49,15,30",
    ],
)
def test_what_only_looks_like_a_hemisphere_or_minutes_moves_nothing(tmp_path, text):
    assert imported(tmp_path, text).points == [(49, 15)]


def test_the_sign_of_no_degrees_is_kept(tmp_path):
    found = imported(tmp_path, "lat_d,lat_m,lon_d,lon_m / -0,30,0,-15 / 0,30,0,15 / 0,75,0,15")
    assert (found.points, found.bad_rows) == ([(-0.25, -0.5), (0.25, 0.5)], 1)


def test_a_hemisphere_that_the_signs_contradict_is_refused(tmp_path):
    with pytest.raises(PotfieldError, match="both signs"):
        imported(tmp_path, "Lat (S),Lon / 0.5,49 / -0.5,49")
    assert imported(tmp_path, "Lat (S),Lon / 0.5,49 / -9999,49 / 1,49").points == [
        (49, -0.5),
        (49, -1),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Easting (km),Northing (km) / 650.1234,8280.4567",
        "XKM,YKM / 650.1234,8280.4567",
        "X Y / km km / 650.1234 8280.4567",
        "x_ft,y_ft / 2132950.787,27166852.690",
        "Coordenadas E;Coordenadas N / 650123,4;8280456,7",
        "UTM_E_22N,UTM_N_22N / 650123.4,8280456.7",
        "Sensor X,Sensor Y,AccX,AccY / 650123.4,8280456.7,0.1,0.2",
    ],
)
def test_eastings_are_found_and_brought_to_the_unit_of_the_crs(tmp_path, text):
    assert imported(tmp_path, text, UTM).points == [SITE]


def test_feet_are_those_of_the_crs(tmp_path):
    assert imported(tmp_path, "X (ft),Y (ft) / 6500000,1800000", 2229).points == [(6.5e6, 1.8e6)]


def test_a_unit_that_cannot_be_right_is_refused(tmp_path):
    with pytest.raises(PotfieldError, match="too large to be in km"):
        imported(tmp_path, "X (km),Y (km) / 650123.4,8280456.7", UTM)
    with pytest.raises(PotfieldError, match="CRS is in degrees"):
        imported(tmp_path, "X (km),Y (km) / 12.5,40.5", 4326)


def block(west, south, step, count=4):
    nodes = step * np.arange(count)
    return [f"{west + east},{south + north},1" for east in nodes for north in nodes]


@pytest.mark.parametrize(
    ("rows", "crs"),
    [
        (block(650000, 8280000, 100), UTM),
        (block(650000, 8280000, 100, 1), UTM),
        (block(15, 52, 1e-5), 4326),
        (block(15, 52, 1e-5), 0),
        (block(12, -35, 0.6, 30), 4326),
        (block(5000, 5000, 10), 0),
    ],
)
@pytest.mark.parametrize("lost", [["0,0,1"], ["0.0,0.0,1"] * 300, ["-9999,-9999,1", "0,0,1"]])
def test_rows_without_a_fix_are_left_out_by_line(tmp_path, rows, crs, lost):
    found = imported(tmp_path, " / ".join(["x,y,z", *lost, *rows]), crs)
    assert (len(found.points), found.bad_rows) == (len(rows), len(lost))
    assert "(lines 2" in found.warnings


@pytest.mark.parametrize(
    ("rows", "crs"),
    [
        (block(0, 0, 0.5), 0),
        (block(0, 0, 50000, 2), UTM),
        (block(-2, -2, 1), 4326),
        (["0,0,1", *block(100, 100, 10)], 0),
        (block(179.5, 10, 0.1) + block(-180, 10, 0.1, 2), 4326),
    ],
)
def test_a_survey_that_lies_about_zero_or_the_date_line_is_whole(tmp_path, rows, crs):
    found = imported(tmp_path, " / ".join(["x,y,z", *rows]), crs)
    assert (len(found.points), found.warnings) == (len(rows), "")


@pytest.mark.parametrize("stray", ["650100,828010,1", "8280100,650100,1"])
def test_a_mistyped_place_is_kept_and_named_by_line(tmp_path, stray):
    found = imported(tmp_path, " / ".join(["x,y,z", *block(650000, 8280000, 100), stray]), UTM)
    assert len(found.points) == 17
    assert "far from all the others: 1 (lines 18)" in found.warnings


def test_a_log_that_never_had_a_fix_is_refused(tmp_path):
    with pytest.raises(PotfieldError, match="Every row is at 0,0"):
        imported(tmp_path, "lat,lon,z / 0,0,1 / 0,0,2")
