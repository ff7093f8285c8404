"""Meters' files and field books, as they come and as people save them again."""

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest

from helpers import loops
from helpers.loops import START, as_read, day
from potfield.core.errors import PotfieldError
from potfield.potfield_qgis.common.log import Level, SilentLog
from potfield.potfield_qgis.formats.meters.opening import moment, read_meters
from potfield.potfield_qgis.formats.meters.options import MeterOptions
from potfield.potfield_qgis.formats.tables.opening import read_table
from potfield.potfield_qgis.formats.times.dates import DateOrder

RIGHT = as_read(day("1 2 3 1"), 0)
WRITERS = loops.cg5, loops.cg5_noted, loops.cg6, loops.cg6_tsoft, loops.burris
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


@pytest.mark.parametrize("write", [*WRITERS, loops.burris_android])
@pytest.mark.parametrize("seed", range(3))
def test_any_survey_reads_back_and_any_damage_gives_readings_or_a_refusal(read, write, seed):
    random = np.random.default_rng(seed)
    made = day(" ".join(map(str, random.permutation(30)[:6])), number=random.integers(900))
    made.longitude[:], made.latitude[:] = random.uniform(-80, -1, 2)
    text = write(made := as_read(made, 0))
    found, warnings = read(text)
    assert found.station.tolist() == made.station.tolist() and not warnings
    assert found.seconds.tolist() == made.seconds.tolist()
    for at in random.integers(len(text), size=12):
        with suppress(PotfieldError):
            found, _ = read(text[:at])
            whole = made.select(slice(len(found.clock)))
            assert found.gravity == pytest.approx(whole.gravity, abs=DIGIT)
        with suppress(PotfieldError):
            read(text[:at] + random.choice(list("#/:, \n9e")) + text[at + random.integers(9) :])


@pytest.mark.parametrize("write", [*WRITERS, loops.burris_android])
@pytest.mark.parametrize("mark", ["#", "# ", "/ "])
def test_a_row_that_is_struck_out_is_no_damage(read, write, mark):
    *rows, last = write(RIGHT).splitlines(True)
    found, warnings = read("".join([*rows, mark, last]))
    assert len(found.clock) == 11 and not warnings


def test_a_station_may_be_named_with_a_hash(read):
    assert read(loops.cg6(RIGHT).replace("\n2\t", "\n#2\t"))[0].station[3] == "#2"


@pytest.mark.parametrize("write", [loops.cg5, loops.cg5_noted])
def test_a_cg5_needs_no_row_of_names(read, write):
    found, warnings = read(re.sub("/---.*", "", write(RIGHT)))
    assert found.station.tolist() == RIGHT.station.tolist() and not warnings
    assert found.latitude == pytest.approx(RIGHT.latitude)


@pytest.mark.parametrize(
    ("header", "counts", "days"),
    [
        ("2024/ 3/10", (7675.5, 7677.5), ["2024-03-10", "2024-03-12"]),
        ("2013/ 9/11", (41500.5, 41501.5), ["2013-09-15", "2013-09-16"]),
        ("2023/ 6/30", (45075.5, 45077.5), ["2023-06-30", "2023-07-01"]),
        ("2023/ 7/31", (45107.5, 45107.4), ["2023-07-31", "2023-08-01"]),
    ],
)
def test_a_cg5_without_dates_counts_days_from_its_header(read, header, counts, days):
    text = re.sub(r"---DATE|  2024/03/10", "", loops.cg5(RIGHT.select([0, 3])))
    text = f"/\tDate:\t{header}" + text.replace("45000.50000", "{}").format(*counts)
    assert [moment(clock)[:10] for clock in read(text)[0].clock] == days


@pytest.mark.parametrize(
    ("notes", "names", "tops"),
    [
        ("P1 46.5|0-17-2 47.5 -11|2.14.1 47 .11", "P1|0-17-2|2.14.1", [0.465, -0.11, -0.11]),
        ("P1 0.465|P2 0.5 windy|Base", "P1|P2|Base", [0.465, 0.5, np.nan]),
        ("Base|BM 1|BM 2", "Base|BM 1|BM 2", [np.nan] * 3),
        ("101|102|103", "101|102|103", [np.nan] * 3),
    ],
)
def test_a_cg5s_notes_give_names_and_heights(read, notes, names, tops):
    text = re.sub(".*\t958\n", "", loops.cg5_noted(RIGHT.select(slice(0, 9, 3))))
    found, _ = read(re.sub(r"\d 46.5 21.1", "{}", text).format(*notes.split("|")))
    assert found.station.tolist() == names.split("|")
    assert found.instrument_height + 0.211 == pytest.approx(tops, nan_ok=True)


def test_a_cg5s_notes_name_its_stations_only_if_its_numbers_do_not(read):
    note = "/\tNote:\tP{}\n{}".format
    text = re.sub(r" 1.0+ +(\d)\.", lambda row: note(row[1], row[0]), loops.cg5(RIGHT))
    assert read(text)[0].station[3] == "2"
    assert read(re.sub(r"\d\.0{7}", "1.0000000", text))[0].station[3] == "P2"


def test_a_cg5s_names_may_be_typed_over_its_altitudes(read):
    text = re.sub(r"(\d)\.0{7}    0.0000", r"1.0000000    A\1", loops.cg5(RIGHT))
    assert read(text)[0].station[::3].tolist() == ["A1", "A2", "A3", "A1"]


def test_a_cg6s_tablet_may_give_the_station_a_column(read):
    text = re.sub(r"/ Station: (.*)\n", r"P\1 ", loops.cg6_tsoft(RIGHT))
    assert read(text.replace("/ Year", "/ Station\n/ Year"))[0].station[3] == "P2"


def test_a_burris_note_may_hold_anything_and_end_the_file(read):
    text = loops.burris_android(RIGHT).replace("No notes.", '"Wind; 20 kt, 9:30"', 1)
    found, warnings = read(text.removesuffix("No notes.\n") + "ok")
    assert found.gravity == pytest.approx(RIGHT.gravity, abs=DIGIT) and not warnings


def test_a_burris_that_leaves_out_its_dial_has_a_zero_for_each_setting(read):
    text = loops.burris(replace(RIGHT, gravity=RIGHT.tide + 0.482)).replace(" 2800", " 2750", 3)
    assert set(read(text)[0].meter) == {"Burris A (2750)", "Burris A (2800)"}


def book(times, dates=None, title=""):
    """A field book with a column of dates, or without."""
    heading = "station,date,time,gravity\n" if dates else "station,time,gravity\n"
    days = [f"{date}," for date in dates.split("|")] if dates else [""] * 9
    rows = (f"P{n},{days[n]}{time},{n}.5\n" for n, time in enumerate(times.split("|")))
    return title + heading + "".join(rows)


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        (book("8:00|9:00|8:00|9:00", "2024-03-10||2024-03-11|idem"), [8, 9, 32, 33]),
        (book("11:00|12:30|1:00|4:00", "2024-03-10|||"), [11, 12.5, 13, 16]),
        (book("11:00|1:00|2:00|3:00", "2024-03-10||2024-03-11|"), [11, 13, 38, 39]),
        (book("11:00 AM|1:00 PM|2:00", "2024-03-10||"), [11, 13, 14]),
        (book("22:00|23:30|0:30|2:00", "2024-03-10|||"), [22, 23.5, 24.5, 26]),
        (book("1:00|4:00|9:00", "2024-03-10||"), [1, 4, 9]),
        (book("8:00|16:00|9:00", "2024-03-10|2024-03-10|2024-03-10"), [8, 16, 9]),
        (book("2024-03-10 8:00|9:00|10:00"), [8, 9, 10]),
        (book("8:00|9:00|10:00", title="Date: 10 March 2024\n"), [8, 9, 10]),
        (
            book("8:00|9:00|8:00", title="2024-03-10\n").replace("P2", "2024-03-11,,\nP2"),
            [8, 9, 32],
        ),
    ],
)
def test_a_field_books_date_is_carried_down_and_its_clock_runs_on(read, text, hours):
    found, warnings = read(text)
    assert ((found.clock - START) / 3600 + 11).tolist() == hours and not warnings


@pytest.mark.parametrize(
    "text",
    [
        book("8:00|17:00|8:00", "2024-03-10||"),
        book("8:00|4:00|9:00|1:00|11:00", "2024-03-10|" * 5),
    ],
)
def test_a_clock_that_goes_back_for_no_clear_cause_is_refused(read, text):
    with pytest.raises(PotfieldError, match=r"goes back in line [34]"):
        read(text)


def test_a_book_of_afternoons_is_not_read_as_nights(read):
    with pytest.raises(PotfieldError, match="afternoons or of nights"):
        read(book("1:00|2:30|4:00", "2024-03-10||"))
    assert len(read(book("01:00|02:30|04:00", "2024-03-10||"))[0].clock) == 3


def test_a_book_may_have_an_unused_last_column(read):
    assert (
        len(
            read(
                re.sub(r"5\n", "5,\n", book("8:00|9:00", "2024-03-10|")).replace("ty", "ty,notes")
            )[0].clock
        )
        == 2
    )


def loop(heading, cells):
    rows = zip(cells.split("|"), (10.5, 14.5, 12.5, 10.6))
    lines = (f"{n + 1},2024-03-10,9:0{n},{cell},{g}\n" for n, (cell, g) in enumerate(rows))
    return f"ID,date,time,{heading},gravity\n" + "".join(lines)


@pytest.mark.parametrize("heading", ["BM", "Marco", "Where"])
@pytest.mark.parametrize("cells", ["A|B|C|A", "7|8|9|7"])
def test_the_stations_are_the_column_that_a_loop_comes_back_to(read, heading, cells):
    assert read(loop(heading, cells))[0].station.tolist() == cells.split("|")


def test_the_stations_column_may_be_named(read):
    text = loop("Where", "A|B|C|D").replace("ID", "Temp")
    assert read(text, station_field="where")[0].station[1] == "B"
    with pytest.raises(PotfieldError, match="STATION_FIELD"):
        read(text)


@pytest.mark.parametrize(
    "heading",
    ["H.I.", "H.I. (m)", "I.H.", "Height of meter", "Plate height", "Stand ht", "Hinst", "Height"],
)
def test_an_instrument_height_is_no_elevation(read, heading):
    found, _ = read(loop(f"station,{heading}", "A,0.25|B,0.31|C,0.2|A,0.27"))
    assert found.instrument_height[1] == 0.31 and np.isnan(found.height).all()


def test_an_instrument_height_may_be_in_inches(read):
    assert read(loop("station,H.I. (in)", "A,10|B,9|C,8|A,9"))[0].instrument_height[0] == 0.254


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("Vertical gradient (mGal/m)", -0.25),
        ("vg_mugalm", 250),
        ("dg/dz (µGal/cm)", -2.5),
        ("Gradiente vertical (E)", 2500),
        ("VG (mGal/ft)", 0.0762),
    ],
)
def test_a_vertical_gradient_has_any_unit_and_sign(read, heading, value):
    found, _ = read(loop(f"station,{heading}", f"A,{value}|B,|C,0|A,{value}"))
    assert found.gradient == pytest.approx([0.25, np.nan, np.nan, 0.25], nan_ok=True)


def test_a_gradient_in_no_clear_unit_is_refused(read):
    with pytest.raises(PotfieldError, match="vertical gradient"):
        read(loop("gradient", "0.09|0.08|0.07|0.09"))


def test_a_header_alone_is_refused(read):
    with pytest.raises(PotfieldError, match="No row of"):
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
