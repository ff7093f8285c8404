"""From meters' files to stations that `gravitystations` takes."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers import loops
from helpers.loops import BASE, MICROGRAVITY, as_read, day, truth
from potfield.core.gravimeter.readings import MeterReadings

TIED = {"BASE_STATION": "1", "BASE_GRAVITY": BASE}
RIGHT = as_read(day(), 0)
STATIONS = range(1, 11)
GPS = "Station,Easting,Northing,Ellipsoidal height,Elevation (ft)\n" + "".join(
    f"{n},{190_000 + 50 * n},8250000,990,{3600 + n}\n" for n in STATIONS
)


def file(host, text, suffix=".txt"):
    path = host.path(suffix)
    Path(path).write_bytes(text.encode())
    return path


def stations(host, text, **given):
    parameters = {"INPUT": file(host, text), "OUTPUT": "TEMPORARY_OUTPUT", **TIED, **given}
    layer = host.run("gravimeter", **parameters)["OUTPUT"]
    return {feature["station"]: feature for feature in layer.getFeatures()}


def refusal(host, text, **given):
    parameters = {"INPUT": file(host, text), "OUTPUT": host.path(".gpkg"), **TIED, **given}
    return host.refusal("gravimeter", **parameters)


def worst(found):
    return max(abs(feature["gravity"] - truth(name)) for name, feature in found.items())


def surveyed(host, table=GPS):
    return {"POSITIONS": file(host, table, ".csv"), "CRS": "EPSG:31983"}


@pytest.mark.parametrize("write", [loops.cg5, loops.cg6, loops.burris])
@pytest.mark.parametrize("late", [0, None], ids=["tide on", "tide off"])
def test_each_meters_readings_get_the_tide_once(host, write, late):
    found = stations(host, write(as_read(day(), late)), UTC_OFFSET=0)
    assert len(found) == 10 and worst(found) < MICROGRAVITY
    assert "differs from Longman" not in host.warnings


def test_a_cg5_on_local_time_gives_hours_to_the_west_as_positive(host):
    assert worst(stations(host, loops.cg5(as_read(day()), zone=-3))) < MICROGRAVITY


def test_the_zone_alone_mends_a_meter_that_was_set_for_another(host):
    text = loops.cg5(as_read(day(), -6), zone=-3, gmt_diff=-3)
    assert worst(stations(host, text, UTC_OFFSET=-3)) < MICROGRAVITY
    assert "as if its clock were at UTC+3 h" in host.warnings


def test_a_tide_that_the_surveyed_positions_contradict_is_replaced(host):
    text = loops.cg6(loops.set_for(day(), longitude=-loops.EAST))
    lacking = GPS.replace("\n4,", "\n44,")
    assert worst(stations(host, text, **surveyed(host, lacking))) < MICROGRAVITY
    assert worst(stations(host, text, TIDE=2, **surveyed(host))) > 2 * MICROGRAVITY
    assert "It is kept" in host.warnings


def test_a_right_tide_is_not_replaced_for_a_wrong_zone_or_crs(host):
    assert "as they were read" in refusal(host, loops.cg6(RIGHT), UTC_OFFSET=-3)
    elsewhere = {**surveyed(host), "CRS": "EPSG:32733"}
    assert "(CRS)" in refusal(host, loops.cg6(RIGHT), **elsewhere)


@pytest.mark.parametrize("visits", [loops.LOOPS, "1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 10 1"])
@pytest.mark.parametrize("tide", [0, 1])
def test_repeats_show_a_meter_that_took_local_time_for_utc(host, visits, tide):
    text = loops.cg6(as_read(day(visits), -3), zone=-3)
    assert "at UTC-3 h. Give" in refusal(host, text, TIDE=tide)
    assert worst(stations(host, text, UTC_OFFSET=-3)) < MICROGRAVITY


def test_a_meters_tide_tells_the_zone_that_its_file_does_not(host):
    assert worst(stations(host, loops.burris(RIGHT, zone=-3))) < MICROGRAVITY
    assert "is at UTC-3 h" in host.log and "differs from Longman" not in host.warnings
    assert "that of a clock at UTC-3 h" in refusal(host, loops.cg6(RIGHT, zone=-3))


def test_work_at_night_needs_repeats_or_a_zone_to_bear_it_out(host):
    def at_night(visits):
        readings = day(visits)
        readings.longitude[:], readings.clock[:] = 150, readings.clock - 3600
        return loops.cg6(as_read(readings, 0))

    assert "read at night" in refusal(host, at_night("1 2 3 1"))
    assert worst(stations(host, at_night("1 2 3 1"), UTC_OFFSET=0)) < 2 * MICROGRAVITY
    assert worst(stations(host, at_night(loops.LOOPS))) < MICROGRAVITY


@pytest.mark.parametrize("tare", [-0.3, -0.1, 0.1, 0.3])
def test_a_tare_is_not_blamed_on_the_clock(host, tare):
    stations(host, loops.cg6(replace(RIGHT, gravity=RIGHT.gravity + tare * (np.arange(57) > 23))))
    assert "a tare of" in host.warnings


def test_a_field_book_needs_its_calibration_and_its_zone(host):
    book, table = loops.field_book(as_read(day()), zone=-3), file(host, loops.CALIBRATION)
    assert "(CALIBRATION)" in refusal(host, book)
    assert "(UTC_OFFSET)" in refusal(host, book, CALIBRATION=table)
    assert "at UTC-3 h. Give" in refusal(host, book, CALIBRATION=table, UTC_OFFSET=3)
    assert worst(stations(host, book, CALIBRATION=table, UTC_OFFSET=-3)) < MICROGRAVITY
    headed = book.replace("Time", "Time (UTC-3)")
    assert worst(stations(host, headed, CALIBRATION=table)) < MICROGRAVITY


def test_a_field_book_gets_no_second_tide(host):
    def book(readings, tide=""):
        return "station,date,time,gravity,TideCorr,lat,lon\n" + "".join(
            f"{r.station},{time:%Y-%m-%d,%H:%M},{r.gravity:.4f},{tide},{r.latitude},{r.longitude}\n"
            for r, time in loops.rows(readings, 0)
        )

    raw = as_read(day())
    assert "may already be corrected" in refusal(host, book(RIGHT, 0.05), UTC_OFFSET=0)
    assert "add none (TIDE)" in refusal(host, book(RIGHT), UTC_OFFSET=0)
    assert worst(stations(host, book(RIGHT, 0.05), TIDE=2)) < MICROGRAVITY
    assert worst(stations(host, book(raw, 0.05), TIDE=1, UTC_OFFSET=0)) < MICROGRAVITY
    assert worst(stations(host, book(raw), UTC_OFFSET=0)) < MICROGRAVITY


def test_without_a_position_there_is_no_tide_to_add(host):
    book = "station,date,time,gravity\n1,2024-03-10,9:00,10.0\n2,2024-03-10,9:30,12.5\n"
    assert "(POSITIONS)" in refusal(host, book)
    found = stations(host, book, TIDE=2)
    assert found["2"]["gravity"] == pytest.approx(BASE + 2.5)
    assert "The drift cannot be known" in host.warnings and not found["2"].hasGeometry()


@pytest.mark.parametrize("write", [loops.cg6, loops.burris])
@pytest.mark.parametrize("sensor", [0, -0.211])
def test_a_meter_on_a_tripod_reads_less_wherever_its_sensor_is(host, write, sensor):
    heights = np.repeat(np.random.default_rng(0).uniform(0.3, 0.8, 19).round(3), 3)
    gravity = RIGHT.gravity - 0.3086 * (heights + sensor)
    text = write(replace(RIGHT, gravity=gravity, instrument_height=heights))
    assert worst(stations(host, text)) < MICROGRAVITY


def test_a_cg5_takes_its_instrument_heights_from_the_positions(host):
    table = "station,x,y,z,instrument height (cm)\n"
    table += "".join(f"{n},{190_000 + n},8250000,990,{20 + 5 * n}\n" for n in STATIONS)
    text = loops.cg5(replace(RIGHT, gravity=RIGHT.gravity - 0.01543 * RIGHT.station.astype(int)))
    assert worst(stations(host, text, **surveyed(host, table))) < MICROGRAVITY
    assert "no tripod" in refusal(host, text, **surveyed(host, table.replace(" (cm)", "")))


def test_each_station_may_have_its_own_gradient(host):
    number = RIGHT.station.astype(int)
    gradient, heights = np.where(number == 4, 0.3086, 0.2 + 0.02 * number), 0.1 * (number % 7)
    readings = replace(RIGHT, gravity=RIGHT.gravity - gradient * heights, instrument_height=heights)
    table = "station,x,y,z,VG (µGal/m)\n" + "".join(
        f"{n},{190_000 + n},8250000,990,{'' if n == 4 else 200 + 20 * n}\n" for n in STATIONS
    )
    assert worst(stations(host, loops.cg5_noted(readings), **surveyed(host, table))) < MICROGRAVITY
    assert (
        worst(stations(host, loops.cg6_tsoft(replace(readings, gradient=gradient)))) < MICROGRAVITY
    )


def test_the_stations_column_may_be_in_the_book_or_the_positions(host):
    book = "station,Where,date,time,gravity\nA,1,2024-03-10,9:00,10.0\nB,2,2024-03-10,9:30,12.5\n"
    assert stations(host, book, TIDE=2, STATION_FIELD="Where", **surveyed(host))["2"].hasGeometry()
    assert "no column Were" in refusal(host, book, TIDE=2, STATION_FIELD="Were", **surveyed(host))


def test_surveyed_stations_are_reduced_with_no_warning(host):
    parameters = {**TIED, **surveyed(host), "OUTPUT": host.path(".gpkg")}
    made = host.run("gravimeter", INPUT=file(host, loops.cg5(RIGHT)), **parameters)["OUTPUT"]
    assert host.warnings == ""
    layer = QgsVectorLayer(made)
    third = next(layer.getFeatures("station = '3'"))
    assert layer.crs().authid() == "EPSG:31983" and third["position"] == "table"
    assert tuple(third.geometry().asPoint()) == pytest.approx((190_150, 8_250_000), abs=0.001)
    assert third["height"] == pytest.approx(3603 * 0.3048)
    fields = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}
    host.run("gravitystations", INPUT=made, OUTPUT="TEMPORARY_OUTPUT", **fields)
    assert host.warnings == ""


def test_heights_above_the_ellipsoid_need_the_geoid(host):
    def table(geoid):
        rows = (f"{n},{190_000 + n},8250000,{3000 + n},{geoid}\n" for n in STATIONS)
        return surveyed(host, "station,x,y,HAE (ft),Geoid height\n" + "".join(rows))

    text = loops.cg5(RIGHT)
    assert stations(host, text, **table(-40))["3"]["height"] == pytest.approx(3043 * 0.3048)
    assert "(HEIGHT_FIELD)" in refusal(host, text, **table(0))
    found = stations(host, text, HEIGHT_FIELD="HAE (ft)", **table(""))
    assert found["3"]["height"] == pytest.approx(3003 * 0.3048) and "geoid" in host.warnings


def test_one_position_and_height_for_all_are_no_stations_own(host):
    fourth = stations(host, loops.cg6(RIGHT))["4"]
    assert fourth["position"] == "shared" and not fourth["height"]
    found = stations(host, loops.cg6(RIGHT), **surveyed(host, GPS.replace("\n4,", "\n44,")))
    assert not (found["4"].hasGeometry() or found["4"]["height"])
    assert ": 1 (4)" in host.warnings and worst(found) < MICROGRAVITY


@pytest.mark.parametrize(
    ("table", "cure"),
    [
        (GPS + "3,190400,8250000,990,3603\n", "m apart; keep one"),
        (GPS.replace("\n", "\nP").rstrip("P"), "make the names agree"),
        (GPS.replace("Ellipsoidal height", "Z"), "(HEIGHT_FIELD)"),
        (GPS.replace("Station", "Where"), "(STATION_FIELD)"),
    ],
)
def test_positions_that_cannot_be_joined_are_refused(host, table, cure):
    assert cure in refusal(host, loops.cg5(RIGHT), **surveyed(host, table))


def test_eastings_need_their_crs(host):
    assert "(CRS)" in refusal(host, loops.cg5(RIGHT), POSITIONS=file(host, GPS))


def test_lines_may_number_their_own_stations_and_share_a_base(host):
    readings = as_read(day("1 2 3 1 12 13 1"), 0)
    lines, numbers = np.divmod(readings.station.astype(int), 10)
    lines[-3:] = 1
    text = loops.cg5(replace(readings, line=lines + 7, station=numbers))
    assert "2, 3 have another gravity on each line" in refusal(host, text)
    table = "line,station,x,y,z\n7,1,190000,8250000,5\n7,3,190100,8250000,6\n8,3,190100,8250100,7\n"
    found = stations(host, text, BY_LINE=True, **surveyed(host, table))
    assert list(found) == ["1", "7/2", "7/3", "8/2", "8/3"]
    assert found["8/3"]["gravity"] == pytest.approx(truth(13), abs=MICROGRAVITY)
    assert [found[name]["height"] for name in ("1", "7/3", "8/3")] == [5, 6, 7]


def test_stations_that_tie_lines_are_one_place_even_after_a_tare(host):
    rows = np.arange(57)
    text = loops.cg5(replace(RIGHT, line=rows // 12, gravity=RIGHT.gravity + 0.3 * (rows > 23)))
    assert len(stations(host, text)) == 10 and "a tare of" in host.warnings


def test_files_adjust_together_and_what_they_share_counts_once(host):
    second = as_read(day("9 11 12 9", number=1, zero=3001), 0)
    other = as_read(day("12 13 14 12", meter="B", zero=4000), 0)
    more = [
        file(host, loops.cg5(MeterReadings.joined([RIGHT, second]))),
        file(host, loops.burris(other)),
    ]
    found = stations(host, loops.cg5(RIGHT), MORE_FILES=more)
    assert len(found) == 14 and worst(found) < MICROGRAVITY
    assert "used once: 57" in host.log and "81 readings make 27 setups" in host.log


def test_an_edited_copy_is_not_mixed_with_its_original(host):
    edited = file(host, loops.cg6(replace(RIGHT, gravity=RIGHT.gravity + 1)))
    assert "57 readings" in refusal(host, loops.cg6(RIGHT), MORE_FILES=[edited])


def test_no_output_replaces_one_of_the_files(host):
    more = file(host, loops.cg6(RIGHT), ".csv")
    assert "also an input" in refusal(host, loops.cg6(RIGHT), MORE_FILES=[more], OUTPUT=more)


def test_a_station_with_no_path_to_a_base_is_named_until_it_has_one(host):
    text = loops.cg6(MeterReadings.joined([RIGHT, as_read(day("21 22 21", number=1), 0)]))
    found = stations(host, text)
    assert "NULL: 2 (21, 22)" in host.warnings and not found["22"]["gravity"]
    base = f"21={truth(21):.4f}±0.02;".replace(".", ",")
    found = stations(host, text, MORE_BASES=base)
    assert worst(found) < MICROGRAVITY
    assert found["22"]["std_error"] == pytest.approx(0.02, abs=0.002)


def test_bases_that_disagree_are_told_of(host):
    stations(host, loops.cg6(RIGHT), MORE_BASES=f"9={truth(9) + 0.1}")
    assert f"or from the base 9, given as {truth(9) + 0.1:.3f}" in host.warnings
    stations(host, loops.cg6(RIGHT), MORE_BASES=f"9={truth(9) + 0.2}+-0.1")
    assert "base 9 differs by +0." in host.log and "base 9" not in host.warnings


@pytest.mark.parametrize(
    ("given", "cure"),
    [
        ({"BASE_STATION": "HQ"}, "one of the stations 1, 2, 3, 4"),
        ({"MORE_BASES": "2 978100"}, "write the bases as in"),
        ({"MORE_BASES": "2=978100, 3=978101"}, "write the bases as in"),
        ({"MORE_BASES": "2=978.100"}, "give both in mGal"),
        ({"MORE_BASES": f"9={truth(9) + 1}"}, "bases 1, 9 disagree"),
        ({"MORE_BASES": "01=978100"}, "given twice"),
    ],
)
def test_wrong_bases_are_refused(host, given, cure):
    assert cure in refusal(host, loops.cg6(RIGHT), **given)


def test_the_report_has_the_curves_the_closures_and_names_as_text(host):
    readings = replace(RIGHT, gravity=RIGHT.gravity + 0.3 * (np.arange(57) > 23))
    readings.gravity[4] += 0.5
    text, report = loops.cg6(readings).replace("\n3\t", "\n<b>$\\x$\t"), host.path(".html")
    stations(host, text, REPORT=report)
    page = Path(report).read_text("utf-8")
    assert "<b>" not in page and "&lt;b&gt;" in page and page.count("<img") == 1
    assert "a tare of CG-6 A between 6 (2024-03-10 13:31 UTC) and &lt;b&gt;" in page
    assert (
        "<td>1 (2024-03-10 11:01 UTC)</td><td>CG-6 A</td><td>1.67</td><td>3</td><td>+0.03" in page
    )
    assert "<td>2</td><td>CG-6 A</td><td>2024-03-10 11:26</td><td>+0." in page
