import gzip
import lzma
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.crs.crs_names import from_epsg
from potfield.potfield_qgis.formats.tables.coordinates import locate
from potfield.potfield_qgis.formats.tables.opening import read_table

CLEAN = (
    "site,longitude,latitude,height,gravity\n"
    "Goiás,-49.25,-16.5,750.125,978123.45\n"
    "Anápolis,-48.95,-16.33,1017.5,978067.8\n"
    "Jataí,-51.7,-17.88,696.25,978250.1\n"
)
BRAZILIAN = CLEAN.replace(",", ";").replace(".", ",")
HEADER, BODY = CLEAN.split("\n", 1)
FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "windows-1252": CLEAN.encode("cp1252"),
    "units in cells": CLEAN.replace(",978", " m,978"),
    "gzip": gzip.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "windows lines": CLEAN.replace("\n", "\r\n") + "\x1a",
    "old mac lines": CLEAN.replace("\n", "\r"),
    "decimal commas": BRAZILIAN,
    "grouped thousands": BRAZILIAN.replace("978", "978.").replace("1017", "1.017"),
    "spaced thousands": BRAZILIAN.replace("978", "978\xa0").replace("-", "−"),
    "commas between spaces": BRAZILIAN.replace(";", " "),
    "quoted commas": re.sub("([^;\n]+)", r'"\1"', BRAZILIAN).replace(";", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", "   "),
    "padded": CLEAN.replace(",", " , "),
    "trailing delimiter": CLEAN.replace("\n", ",\n"),
    "title": "Survey 12, flown 2019,,,\nsep=,\n\n" + CLEAN,
    "commented header": "# Gravity\n#" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n,,,,\n"),
    "capitals": f"{HEADER.upper()}\n{BODY}",
    "latitude first": re.sub(r"(?m)^(.*?),(.*?),(.*?),", r"\1,\3,\2,", CLEAN),
    "units row": f"{HEADER}\n,deg,deg,m,mGal\n{BODY}",
    "repeated header": f"{CLEAN}{HEADER}\n",
}
XYZ = """/ Survey 2019, 3 lines
/    X        Y      MAG
/======= ======== =======
//Flight 7
Line 10.10
 400000  6200000   512.5
 400010  6200000       *
      *        *   514.5
TIE  900
 400000  6200100    -3.0
"""
DFN = """DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
DEFN 1 ST=RECD,RT=;LINE:I5
DEFN 2 ST=RECD,RT=;EAST:F9.1:UNIT=m;NORTH:F9.1:UNIT=m,NAME=Northing
DEFN 3 ST=RECD,RT=;EM:2F6.1:NULL=-999.9
DEFN 4 ST=RECD,RT=;METER:A12
DEFN 5 ST=RECD,RT=;END DEFN
"""
FIXED = (
    "COMM a note\n   10 400000.06200000.0-999.9-100.5CG 5\n   20 400010.06200050.0   1.5   2.5G\n"
)
SPACED = "10 400000.0 6200000.0 -999.9 -100.5 CG 5\n20 400010.0 6200050.0 1.5 2.5 G\n"


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("tables") / "survey.txt"


def load(file, content, crs=0, x="", y="", **options):
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    log = Notes()
    points = locate(read_table(file, log, **options), log, x, y, from_epsg(crs))
    columns = {
        column.name.lower(): [None if value != value else value for value in column.values.tolist()]
        for column in points.table.columns
    }
    return points, columns, "\n".join(log.warnings)


@pytest.mark.parametrize("form", FORMS)
def test_files_as_people_save_them_give_the_clean_result(file, form):
    points, columns, _ = load(file, FORMS[form])
    assert points.x.tolist() == [-49.25, -48.95, -51.7]
    assert points.y.tolist() == [-16.5, -16.33, -17.88]
    assert columns == load(file, CLEAN)[1]
    assert columns["site"][0] == "Goiás"
    assert columns["gravity"] == [978123.45, 978067.8, 978250.1]


@given(
    rows=st.lists(st.tuples(*[st.floats(-1e7, 1e7)] * 3), min_size=1, max_size=12),
    style=st.sampled_from([",.", ";.", ";,", "\t,", " .", "|."]),
)
def test_numbers_round_trip(file, rows, style):
    lines = [("x", "y", "z"), *([f"{n:.17e}".replace(".", style[1]) for n in row] for row in rows)]
    file.write_text("".join(style[0].join(line) + "\n" for line in lines))
    assert list(zip(*(column.values for column in read_table(file, Notes()).columns))) == rows


def test_geosoft_records_become_fields(file):
    _, columns, warnings = load(file, XYZ)
    assert columns["mag"] == [512.5, None, -3]
    assert columns["line_name"] == ["10.10", "10.10", "900"]
    assert columns["line_type"] == ["Line", "Line", "Tie"]
    assert columns["flight"] == ["7"] * 3
    assert "1 (lines 8)" in warnings


@pytest.mark.parametrize("data", [FIXED, SPACED])
@pytest.mark.parametrize("chosen", ["a.dat", "A.DFN"])
def test_gdf2_by_width_or_by_spaces(tmp_path, data, chosen):
    (tmp_path / "a.dat").write_text(data)
    (tmp_path / "A.DFN").write_text(DFN)
    points, columns, _ = load(tmp_path / chosen, (tmp_path / chosen).read_bytes())
    assert points.y.tolist() == [6200000, 6200050]
    assert (columns["em_1"], columns["em_2"]) == ([None, 1.5], [-100.5, 2.5])
    assert columns["meter"] == ["CG 5", "G"]


def test_gdf2_that_is_absurd_is_refused(tmp_path):
    (tmp_path / "a.dfn").write_text(DFN.replace("2F6", "900000000F6"))
    with pytest.raises(PotfieldError, match="cannot be used"):
        load(tmp_path / "a.dat", FIXED)


def test_bad_rows_and_cells_are_counted_by_line(file):
    rows = ["A,1,2", "B,-49,-16,12,5,978000", "C,-49,-160,1,2", "D,-49,-16,12o,2", '"E,-49,-16,1,2']
    _, columns, warnings = load(file, CLEAN + "\n".join(rows) + "\n" + BODY)
    assert columns["site"] == ["Goiás", "Anápolis", "Jataí", "D", "Goiás", "Anápolis", "Jataí"]
    assert "columns: 3 (lines 5, 6, 9)" in warnings
    assert "impossible: 1 (lines 7)" in warnings
    assert "12o, are left empty: 1 (lines 8)" in warnings


def test_a_header_that_does_not_fit_names_nothing(file):
    _, columns, warnings = load(file, "x,y,z\n1,500,600,7\n2,510,600,8\n", x="2", y="3")
    assert columns["column_4"] == [7, 8]
    assert "Line 1 looks like a header" in warnings


def test_text_stays_text(file):
    content = 'id,x,y,code,fid,note\n1,5,6,007,3,"a, ""b""\nc"\n2,7,8,012,3\nB1,9,1,100,3,10_1\n'
    _, columns, warnings = load(file, content)
    assert columns["id"] == ["1", "2", "B1"]
    assert columns["code"] == ["007", "012", "100"]
    assert columns["fid_2"] == [3, 3, 3]
    assert columns["note"] == ['a, "b"\nc', None, "10_1"]
    assert not warnings


def test_a_comma_that_could_be_either_needs_the_option(file):
    content = 'x,y,z\n1,2,"1,234"\n3,4,"5,678"\n'
    with pytest.raises(PotfieldError, match=r"1,234.*DECIMAL"):
        load(file, content)
    assert load(file, content, mark=",")[1]["z"] == [1.234, 5.678]
    assert load(file, content, mark=".")[1]["z"] == [1234, 5678]


def test_utf_16_with_no_mark_is_refused_with_a_cure_that_works(file):
    with pytest.raises(PotfieldError, match="utf-16-le"):
        load(file, CLEAN.encode("utf-16-le"))
    assert (
        load(file, CLEAN.encode("utf-16-le"), encoding="utf-16-le")[1]
        == load(file, CLEAN.encode())[1]
    )


def test_the_encoding_shows_however_late_in_the_file(file):
    content = "name,x,y\n" + f"{'A' * 200},1,2\n" * 10_000 + "São,1,2\n"
    assert load(file, content.encode("cp1252"))[1]["name"][-1] == "São"


def test_another_encoding_can_be_given(file):
    content = "name,x,y\nУрал,1,2\n".encode("cp1251")
    assert "Windows-1252" in load(file, content)[2]
    assert load(file, content, encoding="cp1251")[1]["name"] == ["Урал"]
    with pytest.raises(PotfieldError, match="no encoding"):
        load(file, content, encoding="klingon")


def test_degrees_minutes_and_seconds(file):
    points, _, _ = load(file, "Lat;Long;g\n16°30'00\"S;49°15'36\" W;1,5\n0°30'S;10°E;2,5\n")
    np.testing.assert_allclose([points.x, points.y], [[-49.26, 10], [-16.5, -0.5]])


@pytest.mark.parametrize(
    ("header", "crs", "expected"),
    [
        ("MGA-X,MGA-Y,LONG,LAT,V_EAST,V_NORTH", 28355, ("MGA-X", "MGA-Y")),
        ("MGA-X,MGA-Y,LONG,LAT,V_EAST,V_NORTH", 4283, ("LONG", "LAT")),
        ("MGA-X,MGA-Y,LONG,LAT,V_EAST,V_NORTH", 0, ("LONG", "LAT")),
        ("Easting (m),Northing (m),a,b,fx,fy", 28355, ("Easting (m)", "Northing (m)")),
        ("UTME,UTMN,a,b,n,z", 0, ("UTME", "UTMN")),
        ("Leste,Norte,a,b,c,d", 0, ("Leste", "Norte")),
        ("a,b,Longitude (°E),Latitude (°N),c,d", 0, ("Longitude (°E)", "Latitude (°N)")),
        ("x_sad69,y_sad69,a,b,x_sirgas,y_sirgas", 0, None),
        ("a,b,c,d,V_EAST,V_NORTH", 0, None),
    ],
)
def test_coordinates_are_guessed_or_the_columns_listed(file, header, crs, expected):
    content = f"{header}\n400000,6200000,145.5,-36.5,49,37\n"
    if expected:
        assert load(file, content, crs)[0].names == expected
    else:
        with pytest.raises(PotfieldError, match=header.replace(",", ", ")):
            load(file, content, crs)


def test_coordinates_must_suit_the_crs(file):
    with pytest.raises(PotfieldError, match="CRS is projected"):
        load(file, CLEAN, 31982)
    with pytest.raises(PotfieldError, match="CRS is in degrees"):
        load(file, XYZ, 4326)
    assert load(file, BODY, 4326, "2", "3")[0].x[0] == -49.25


def test_a_table_cut_within_its_last_row_is_refused(file):
    whole = CLEAN.rstrip("\n")
    for size in range(whole.rindex("-51") + 2, whole.rindex(".")):
        with pytest.raises(PotfieldError, match="cut short"):
            load(file, whole[:size])
    assert "may be cut short" in load(file, whole[:-2])[2]  # a whole number may be right
    assert "cut short" not in load(file, whole)[2]


@pytest.mark.parametrize(
    ("form", "level"), [(".2f", 3), (".3e", 3), (".0f", 48_900), ("g", 48_900)]
)
def test_a_last_value_that_has_lost_digits_is_refused(file, form, level):
    whole = "x,y,mag" + "".join(f"\n{n},{n},{level + n / 8:{form}}" for n in range(1, 31))
    assert len(load(file, whole)[0].x) == 30
    last = whole.rindex(",") + 1
    for size in range(last, last + 5 if form == "g" else len(whole)):
        with pytest.raises(PotfieldError, match="cut short within its last value"):
            load(file, whole[:size])


@pytest.mark.parametrize("cells", ["1.25 2.75 3.5", "120 135 9", "1.5 * 2.5 *", "5 " * 30 + "0"])
def test_a_short_last_value_that_may_be_whole_is_read(file, cells):
    rows = "".join(f"\n{n},{n},{cell}" for n, cell in enumerate(cells.split(), 1))
    assert len(load(file, "x,y,mag" + rows)[0].x) == len(cells.split())


def test_a_decimal_comma_among_points_is_not_taken_for_thousands(file):
    text = "x\ty\tmag\n1.5\t1.5\t{}\n2.5\t2.5\t23,512\n"
    with pytest.raises(PotfieldError, match=r"23,512 .*\(DECIMAL\)"):
        load(file, text.format("23.4"))
    for first, mark, right in (("23.4", ",", 23.512), ("23,498.5", "", 23_512)):
        file.write_text(text.format(first))
        assert read_table(file, Notes(), mark=mark).column("mag").values[1] == right


def test_packed_files_that_are_cut_or_swell_are_refused(file):
    with pytest.raises(PotfieldError, match="cut short"):
        load(file, FORMS["xz"][:-20])
    with pytest.raises(PotfieldError, match="no format that Potfield knows"):
        load(file, gzip.compress(b"\n" * 40_000_000))


@pytest.mark.parametrize("name", ["csv", "xyz", "dat", "dfn"])
@settings(max_examples=60)
@given(
    changes=st.lists(
        st.tuples(st.integers(0, 999), st.sampled_from(b'\0\n ",;.*9e#/:\xff')), max_size=4
    ),
    keep=st.integers(0, 400),
)
def test_damage_gives_points_or_a_refusal(tmp_path_factory, name, changes, keep):
    folder = tmp_path_factory.mktemp("damage")
    files = {"csv": BRAZILIAN, "xyz": XYZ, "dat": FIXED, "dfn": DFN}
    for extension, text in files.items():
        (folder / f"a.{extension}").write_text(text, "utf-8")
    content = bytearray(files[name].encode())
    for place, byte in changes:
        content[place % len(content)] = byte
    try:
        points, columns, _ = load(folder / f"a.{name}", bytes(content[: 400 - keep]))
    except PotfieldError as problem:
        assert ";" in str(problem)
    else:
        assert np.isfinite([points.x, points.y]).all()
        assert {len(values) for values in columns.values()} == {len(points.x)}
