"""The files of magnetometers and agencies give what was measured, with no option set."""

import numpy as np
import pytest

from helpers import dumps
from helpers.dumps import moments
from helpers.notes import Notes
from helpers.surveys_read import outcomes, read, spoilt
from potfield.core import PotfieldError
from potfield.potfield_qgis.formats.tables.opening import column_names, read_table

TIMES = moments("2024-06-12T09:00:00", 30)
X, Y, FIELD = np.full(30, 500_000.0), 5_400_000.0 + 2 * np.arange(30), 55_200.5 + np.arange(30)
DEGREES = 48.2 + 1e-5 * np.arange(30), np.full(30, 14.1)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "dump.txt"


def columns(path, content):
    path.write_text(content)
    return {column.name: column.values for column in read_table(path, Notes()).columns}


def stamps(table):
    return np.array([f"{d}T{t}" for d, t in zip(table["date"], table["time"])], "datetime64[ms]")


@pytest.mark.parametrize("seed", range(8))
def test_a_record_of_any_day_comes_back_whole(path, seed):
    random = np.random.default_rng(seed)
    start = np.datetime64("1995-01-01") + np.timedelta64(random.integers(16_000_000), "m")
    times = moments(start, 200, 6 * random.integers(1, 100))
    field = random.uniform(23_000, 65_000, 200).round(1)
    east, north = random.uniform(-179, 179, 200).round(5), random.uniform(-80, 80, 200).round(5)
    zone = int(random.integers(-12, 13))
    for content, name in (
        (dumps.gem_base(times, field), "nT"),
        (dumps.g857(times, field), "MAGFIELD"),
        (dumps.g858(dumps.g858_readings(times, field)), "mag1"),
        (dumps.iaga(times, X=1, Y=2, Z=3, F=field), "XXAF"),
        (dumps.mgd77(times, east, north, field, zone), "total_field"),
        (dumps.mgd77(times, east, north, field, zone, is_old=True), "total_field"),
    ):
        table = {key.lower(): values for key, values in columns(path, content).items()}
        assert table[name.lower()] == pytest.approx(field, abs=1e-6)
        assert (stamps(table) == times).all()
    assert (table["longitude"], table["latitude"]) == (pytest.approx(east), pytest.approx(north))
    table = columns(path, dumps.g856(times, field))
    assert table["mag"] == pytest.approx(field, abs=1e-6)
    assert table["day_of_year"].tolist() == [time.item().timetuple().tm_yday for time in times]


@pytest.mark.parametrize(
    ("header", "x", "y", "epsg", "first"),
    [
        (["17U", "GPS datum WGS84"], X, Y, 32617, (500_000, 5_400_000)),
        (["55G"], X, Y, 32755, (500_000, 5_400_000)),
        (["17U", "GPS datum NAD83"], X, Y, 26917, (500_000, 5_400_000)),
        (["33T", "GPS datum WGS84"], *DEGREES, 4326, (14.1, 48.2)),
        (["33T"], np.full(30, 250.0), Y - 5_399_000, 0, (250, 1000)),  # a cut grid
    ],
)
def test_a_gem_rover_is_placed_by_its_header(path, header, x, y, epsg, first):
    got = read(path, dumps.gem_rover(TIMES, x, y, FIELD, "UTC-05", *header, lines=[50] * 30))
    assert (got.epsg, (got.points.x[0], got.points.y[0]), got.warnings) == (epsg, first, "")
    assert got.columns["nT"] == FIELD.tolist()
    row = {name: cells[0] for name, cells in got.columns.items()}
    assert (row["elevation"], row["utc_offset"], row["line_name"]) == (310, -5, "000050")
    assert column_names(path) == list(got.columns)


@pytest.mark.parametrize(
    "header",
    [
        "Gem Systems GSM-19W 1 v6.0 24 X 2003\nID 1 file 23c-ost .b   09 VII10\ndatum  48000.00\n",
        "/Gem Systems GSM-19 1 v7.0 4 V 2011\n/ID 1 file 01survey.b   09VII10\n/ 047.92 015.86",
        "Gem Systems GSM-19 1 v5.0 1 I 1999 ID 0 file 01survey .b 09 VII 10",
        "/Gem Systems GSM-19 1\n/ID 1 file a.b 9 VII 10\n/= time:time:ID\n/= nT:real\n/= sq:real",
    ],
)
def test_a_gem_base_has_its_files_date_and_not_the_firmwares(path, header):
    table = columns(path, f"{header}\n115014.0  48484.12 99\n11:50:15.0  48487.04 99\n")
    assert stamps(table)[1] == np.datetime64("2010-07-09T11:50:15")
    assert table["nT"].tolist() == [48484.12, 48487.04]


def test_each_part_of_a_gem_dump_has_its_own_date(path):
    later = TIMES + 3 * 86_400 - 3600
    parts = [dumps.gem_rover(times, X, Y, FIELD, "17U") for times in (TIMES, later)]
    assert (stamps(columns(path, "".join(parts))) == np.r_[TIMES, later]).all()
    mixed = columns(path, dumps.gem_base(TIMES, FIELD - 9) + parts[0])
    assert (np.nanmin(mixed["base_nT"]), np.nanmin(mixed["nT"])) == (FIELD[0] - 9, FIELD[0])


def test_gem_rows_with_and_without_vlf_are_all_readings(path):
    names = "/lat lon elevation nT sq cor-nT sat position-type time picket-x picket-y slope "
    names += "n*[kHz ip op]"
    rows = [
        f" 047.728{n}913 -058.9706476  000328  5197{n}.96 99 * 19 S 13324{n}.0 * *"
        for n in range(5)
    ]
    rows[1] = rows[1].replace("* *", "0  0  0048NE 24.0  038.9 -011.6 25.2 010.0 002.0")
    got = read(path, dumps.text([names, "/line  000000", *rows]))
    assert got.columns["nT"] == [51970.96 + n for n in range(5)]
    assert (got.columns["ip"][1], got.columns["ip_2"][1], got.columns["ip"][0]) == (38.9, 10, None)


def test_the_pickets_of_a_cut_grid_keep_their_sides(path):
    header = dumps.gem_header(TIMES, "m", "X Y nT sq cor-nT time")
    rows = [f"00100S {station}  48420.59 99 * 110804.0" for station in ("25 W", "0012.50E")]
    got = read(path, dumps.text([*header, *rows])).points
    assert (got.x.tolist(), got.y.tolist()) == ([-25, 12.5], [-100, -100])


def test_a_weak_g856_reading_is_kept_and_marked(path):
    table = columns(path, dumps.g856(TIMES, FIELD).replace(" 552015", "?552015"))
    assert (table["mag"][1], np.flatnonzero(table["mag_invalid"]).tolist()) == (55201.5, [1])


def test_g858_readings_lie_between_their_marks_through_a_pause(path):
    start = TIMES[0]
    rows = [
        dumps.g858_mark(start, 2, 0, 36, line=7),
        *dumps.g858_readings(start + np.r_[1:5], FIELD[:4]),
        dumps.g858_mark(start + 5, 2, 10, 4, line=7),
        *dumps.g858_readings(start + np.r_[6, 7, 60, 61], FIELD[4:8]),
        dumps.g858_mark(start + 62, 2, 15, 5, line=7),
        *dumps.g858_readings([start + 70], [50_000]),  # on no line
    ]
    got = read(path, dumps.g858(rows))
    assert got.points.y == pytest.approx([2, 4, 6, 8, 11, 12, 13, 14])
    assert (got.columns["mag1"], got.columns["mag2"][0]) == (FIELD[:8].tolist(), FIELD[0] - 10)
    assert set(got.columns["line"]) == {7}
    assert "missing or impossible: 1" in got.warnings


def test_g858_readings_follow_its_gps_and_not_its_marks(path):
    def fix(second, minutes):
        sentence = f"$GPGGA,090000,23{minutes:07.4f},S,04630.0000,W,1,08,0.9,5.4,M,,,*47"
        return f"21 0 {sentence} {dumps.g858_stamp(TIMES[second])}"

    rows = [
        dumps.g858_mark(TIMES[0], 0, 0, 36),
        fix(0, 30),
        *dumps.g858_readings(TIMES[1:4], FIELD),
    ]
    got = read(path, dumps.g858([*rows, fix(4, 30.024), dumps.g858_mark(TIMES[4], 0, 9, 5)]))
    assert (got.epsg, got.points.x[0]) == (4326, -46.5)
    assert got.points.y == pytest.approx([-23.5001, -23.5002, -23.5003], abs=1e-9)


@pytest.mark.parametrize(
    "elements",
    [
        {"X": 0.48, "Y": 0.36, "Z": -0.8, "F": None},
        {"H": 0.6, "D": 0.001, "Z": 0.8, "G": None},
        {"H": 0.48, "E": 0.36, "Z": 0.8, "F": None},
    ],
)
def test_an_observatory_without_f_gives_the_vectors_length(path, elements):
    given = {name: 88888 if share is None else share * FIELD for name, share in elements.items()}
    given["Z"][3] = 99999
    expected = np.where(np.arange(30) == 3, np.nan, FIELD)
    total = columns(path, dumps.iaga(TIMES, **given))["XXAF"]
    assert total == pytest.approx(expected, abs=0.02, nan_ok=True)


def test_an_observatory_with_one_component_is_refused(path):
    with pytest.raises(PotfieldError, match="neither the total field nor"):
        columns(path, dumps.iaga(TIMES, X=FIELD, Y=88888, Z=88888, F=88888))


def test_a_cruise_has_no_values_where_mgd77_has_nines(path):
    got = read(path, dumps.mgd77(TIMES[::6], DEGREES[1], DEGREES[0], FIELD)).columns
    first = [got[name][0] for name in ("total_field_residual", "free_air", "water_depth")]
    assert first == [-50, 12, 3400]
    assert not {"gravity", "total_field_2", "seismic_line"} & set(got)


def test_mgd77t_rows_may_stop_early(path):
    rows = [
        "SURVEY_ID\tFORMAT_77\tCENTER_ID",
        "XX1\t10\t19991231\t1530.5\t21\t-158\t\t\t\t3400\t\t\t0\t35200\t\t-50\t1\t\t\t6\t\t\t12\t0\tL7",
        "XX1\t0\t20000101\t132\t21.001\t-157.9985",
    ]
    got = read(path, dumps.text(rows)).columns
    assert (got["date"], got["time"]) == (["2000-01-01"] * 2, ["01:30:30", "01:32:00"])
    first = [
        got[name][0] for name in ("total_field", "free_air", "total_field_invalid", "line_name")
    ]
    assert first == [35200, 12, 1, "L7"]


def test_ubc_observations_come_with_their_field(tmp_path):
    got = read(tmp_path / "obs.mag", dumps.ubc(X, Y, FIELD - 55_210, (83, -32, 60_000)))
    assert got.columns["total_field_anomaly"] == pytest.approx(FIELD - 55_210)
    assert (got.columns["error"][0], got.points.table.main_field) == (5, (83, -32, 60_000))
    assert "gravity" in read(tmp_path / "obs.grv", dumps.ubc(X, Y, FIELD)).columns
    assert "value" in read(tmp_path / "model.pre", dumps.ubc(X, Y, FIELD)).columns
    with pytest.raises(PotfieldError, match="cut short"):
        read(tmp_path / "obs.grv", dumps.text(dumps.ubc(X, Y, FIELD).splitlines()[:-1]))


@pytest.mark.parametrize(
    ("top", "row", "names"),
    [
        ("X Y mag", "56400{} 5308000 48500", "X Y mag"),
        ("2024", "56400{} 5308000 48500", "column_1 column_2 column_3"),
        ("SURVEY_ID\tTIMEZONE\tLAT\tLON", "A\t0\t21.{}\t-158", "SURVEY_ID TIMEZONE LAT LON"),
        ("Gem Systems GSM-19 survey\nname,X,Y,nT,sq", "BASE,{},2,48500,99", "name X Y nT sq"),
        ("# G-857 survey\nDATE,x,y", "13/06/2024,{},2", "DATE x y"),
    ],
)
def test_a_table_that_only_resembles_a_dump_is_read_as_it_is(path, top, row, names):
    table = columns(path, dumps.text([top, *map(row.format, range(4))]))
    assert list(table) == names.split()
    assert all(
        len(cells) == 4 and all(cell == cell and cell != "" for cell in cells)
        for cells in table.values()
    )


def test_a_gem_zone_may_have_minutes(path):
    assert columns(path, dumps.gem_base(TIMES, FIELD, "UTC-03:30"))["utc_offset"][0] == -3.5


def test_an_old_gem_rover_needs_no_names(path):
    rows = [f"11501{n}.0 00100N 0003{n}.00E 48484.12 99" for n in range(3)]
    got = read(path, dumps.text(["ID 1 file 01survey.m   09 VII10", *rows])).columns
    assert [got[name][1] for name in ("X", "Y", "nT", "date")] == [31, 100, 48484.12, "2010-07-09"]


def test_a_gem_dump_without_its_header_has_the_date_in_its_name(tmp_path):
    content = dumps.gem_base(TIMES, FIELD).partition("48000.00\n")[2].replace("090000.0", "90000")
    assert (stamps(columns(tmp_path / "BP_20240612_Bas.txt", content)) == TIMES).all()


def test_a_gem_reading_without_a_signal_is_flagged(path):
    table = columns(path, dumps.gem_base(TIMES, FIELD).replace("55202.50 99", "41249.00 00"))
    assert np.flatnonzero(table["reading_invalid"] == 1).tolist() == [2]


def test_a_file_of_no_known_format_is_not_called_damaged(path):
    with pytest.raises(PotfieldError, match="a format that Potfield knows") as refusal:
        read(path, "A0001B0002C0003\n" * 20)
    assert "damaged" not in str(refusal.value)


MARKS = dumps.g858_mark(TIMES[0] - 1, 5, 0, 36), dumps.g858_mark(TIMES[-1] + 1, 5, 31, 5)
SAMPLES = {
    "gem": dumps.gem_rover(TIMES, X, Y, FIELD, "UTC-05", "17U", lines=[0] * 30),
    "g856": dumps.g856(TIMES, FIELD),
    "g857": dumps.g857(TIMES, FIELD),
    "g858": dumps.g858([MARKS[0], *dumps.g858_readings(TIMES, FIELD), MARKS[1]]),
    "iaga": dumps.iaga(TIMES, X=FIELD / 2, Y=0, Z=FIELD / 2, F=88888),
    "mgd77": dumps.mgd77(TIMES, DEGREES[1], DEGREES[0], FIELD),
    "ubc": dumps.ubc(X, Y, FIELD, (83, -32, 60_000)),
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_damage_gives_no_more_rows_or_a_refusal(path, kind):
    results = list(outcomes(path, spoilt(SAMPLES[kind].encode(), 120)))
    assert all(len(cells) <= 31 for table in filter(None, results) for cells in table.values())
    assert None in results


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_dump_is_the_same_from_notepad(path, kind):
    clean = columns(path, SAMPLES[kind])
    path.write_bytes(SAMPLES[kind].rstrip("\n").replace("\n", "\r\n").encode("utf-16"))
    for column in read_table(path, Notes()).columns:
        np.testing.assert_array_equal(column.values, clean.pop(column.name))
    assert not clean
