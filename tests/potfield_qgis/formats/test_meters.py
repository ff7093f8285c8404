"""Meters' files and field books, as they come and as people save them again."""

import re
from dataclasses import replace

import numpy as np
import pytest

from helpers import loops
from helpers.loops import START, as_read, day
from potfield.core.errors import PotfieldError
from potfield.potfield_qgis.common.log import Level, SilentLog
from potfield.potfield_qgis.formats.meters.opening import read_meters
from potfield.potfield_qgis.formats.meters.options import MeterOptions
from potfield.potfield_qgis.formats.tables.opening import read_table
from potfield.potfield_qgis.formats.times.dates import DateOrder

RIGHT = as_read(day("1 2 3 1"), 0)
WRITERS = loops.cg5, loops.cg6, loops.burris
DIGIT = 0.001  # mGal


class Warnings(SilentLog):
    text = ""

    def tell(self, level, text):
        self.text += text * (level is Level.WARNING)


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", calibration="", **options):
        (tmp_path / "loop.txt").write_bytes(text.encode(encoding))
        log, table = Warnings(), tmp_path / "table.csv"
        if calibration:
            table.write_text(calibration)
            options["calibration"] = read_table(table, log)
        return read_meters([tmp_path / "loop.txt"], MeterOptions(**options), log), log.text

    return read


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (str, "utf-16"),
        (lambda text: text.replace("\n", "\r\n"), "utf-8-sig"),
        (lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text), "utf-8"),
        (lambda text: text.rstrip(), "utf-8"),
        (lambda text: text + "\n" + text, "utf-8"),
    ],
)
def test_a_dump_reads_the_same_however_it_was_saved(read, write, change, encoding):
    found, warnings = read(change(write(RIGHT)), encoding)
    assert found.station.tolist() == RIGHT.station.tolist() and not warnings
    for column in ("gravity", "tide", "longitude", "latitude"):
        assert getattr(found, column) == pytest.approx(getattr(RIGHT, column), abs=DIGIT)
    assert found.seconds.tolist() == RIGHT.seconds.tolist()


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize("lost", [2, 30])
def test_a_row_that_is_cut_short_is_left_out(read, write, lost):
    found, warnings = read(write(RIGHT)[:-lost])
    assert len(found.clock) == 11 and "cut short" in warnings


@pytest.mark.parametrize("write", WRITERS)
def test_a_damaged_tide_does_not_pass_for_none(read, write):
    readings = replace(RIGHT, tide=RIGHT.tide.copy())
    readings.tide[4] = 7
    found, warnings = read(re.sub(r"\s7\.000+", lambda m: m[0][0] + "*****", write(readings)))
    assert len(found.clock) == 11 and "damaged" in warnings


def test_a_header_alone_is_refused(read):
    with pytest.raises(PotfieldError, match="no whole reading"):
        read(loops.cg5(RIGHT).partition("/---")[0])


def test_each_cg5_header_holds_for_the_rows_below_it(read):
    later = as_read(day("1 4", number=1))
    found, _ = read(loops.cg5(RIGHT, zone=-3) + loops.cg5(later, zone=2))
    assert found.seconds.tolist() == [*RIGHT.seconds, *later.seconds]
    assert (found.tide == found.tide).tolist() == [True] * 12 + [False] * 6


def test_a_cg5s_full_columns_and_padded_dates_are_read(read):
    text = loops.cg5(RIGHT).replace("0.2    1.7", "-123.4-115.2").replace("/03/", "/ 3/")
    assert read(text)[0].seconds.tolist() == RIGHT.seconds.tolist()


def test_a_cg5_without_station_numbers_names_them_by_position(read):
    text = loops.cg5(RIGHT).replace("LINE-----STATION", "-LAT--------LONG")
    found, _ = read(text)
    assert (found.station[3], found.latitude[3], found.longitude[3]) == ("1 2", 1, 2)


def test_a_cg6s_own_fix_wins_over_the_typed_position(read):
    found, _ = read(loops.cg6(RIGHT.select(slice(3)), gps="-15.9\t-47.7\t1050.5"))
    assert (found.longitude[0], found.latitude[0], found.height[0]) == (-47.7, -15.9, 1050.5)


def test_a_burris_file_may_have_commas_a_heading_and_no_operator(read):
    rows = loops.burris(RIGHT).replace(" abc", "").replace(" ", ",").replace("\n2,", "\nBM 2,")
    found, warnings = read("Station ID,Meter,Date\n" + rows)
    assert (found.station[3], found.meter[3], warnings) == ("BM 2", "Burris A", "")


def test_a_portuguese_field_book_with_readings_side_by_side(read):
    book = (
        "Estação;Data;Hora;Leitura 1;Leitura 2;Altura do instrumento (cm);Altitude\n"
        "RN1;10/03/2024;08:00;2800,000;2800,010;25;1100,5\n"
        "P2;10/03/2024;08:30;2750,000;;31;1120,0\n"
    )
    with pytest.raises(PotfieldError, match="DATE_ORDER"):
        read(book, calibration=loops.CALIBRATION)
    found, warnings = read(book, calibration=loops.CALIBRATION, order=DateOrder.DAY_FIRST, zone=-3)
    assert found.station.tolist() == ["RN1", "RN1", "P2"] and not warnings
    assert found.gravity == pytest.approx([2940, 2940.0105, 2887.5], abs=DIGIT)
    assert (found.seconds[0], found.instrument_height[2], found.height[2]) == (START, 0.31, 1120)


def test_times_that_give_their_zone_keep_it_and_microgals_are_converted(read):
    book = (
        "station,time,gravity (µGal)\nA,2024-03-10T08:00-03:00,1500.0\nB,2024-03-10T09:00-03:00,9"
    )
    found, _ = read(book, zone=5)
    assert (found.seconds[0], found.gravity[0]) == (START, 1.5)


def test_a_calibration_is_not_ignored_in_silence(read):
    book = loops.field_book(RIGHT).replace("Reading", "Gravity")
    with pytest.raises(PotfieldError, match="name it reading"):
        read(book, calibration=loops.CALIBRATION)


@pytest.mark.parametrize(
    ("values", "kept"),
    [("3001 -9999 3002", [3001, 3002]), ("3001 0 3002", [3001, 3002]), ("0 3 -2", [0, 3, -2])],
)
def test_dummies_and_blanks_are_no_readings(read, values, kept):
    rows = (f"P{n},2024-03-10,9:0{n},{value}\n" for n, value in enumerate(values.split()))
    assert read("station,date,time,gravity\n" + "".join(rows))[0].gravity.tolist() == kept


def test_a_field_books_ellipsoidal_heights_do_not_pass_for_others(read):
    book = "station,date,time,gravity,h_ell\nA,2024-03-10,8:00,1.5,7\nB,2024-03-10,9:00,2.5,8\n"
    with pytest.raises(PotfieldError, match="HEIGHT_FIELD"):
        read(book)
    assert read(book, height_field="h_ell")[0].height.tolist() == [7, 8]
    assert np.isnan(read(book, has_positions=True)[0].height).all()


def test_a_row_of_totals_is_left_out(read):
    book = loops.field_book(RIGHT) + "Total,,,34000.5,,\n"
    found, warnings = read(book, calibration=loops.CALIBRATION)
    assert len(found.clock) == 12 and "left out" in warnings


def test_each_of_two_meters_needs_its_own_calibration(read):
    book = "meter,station,date,time,dial\nG1,A,2024-03-10,8:00,50.0\nG2,A,2024-03-10,8:00,50.0\n"
    table = "meter,counter,mgal\nG1,000,0\nG1,100,105\nG2,000,0\nG2,100,102\n"
    assert read(book, calibration=table)[0].gravity == pytest.approx([52.5, 51])
    with pytest.raises(PotfieldError, match="column named meter"):
        read(book, calibration=loops.CALIBRATION)


@pytest.mark.parametrize(
    ("book", "cause"),
    [
        ("x,y,tmi\n1,2,3\n4,5,6\n", "it has x, y, tmi"),
        ("station,time,gravity\nA,8:00,1.5\nB,9:00,2.5\n", "dates and times"),
        ("station,date,gravity\n1,2024-03-10,1.5\n2,2024-03-11,2.5\n", "dates and times"),
    ],
)
def test_a_table_that_is_no_field_book_is_refused(read, book, cause):
    with pytest.raises(PotfieldError, match=cause):
        read(book)
