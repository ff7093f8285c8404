import pytest

from helpers.surveys_read import outcomes, read, spoilt
from potfield.core import PotfieldError
from potfield.potfield_qgis.crs.crs_names import from_epsg

FIELDS = ["LINE:I6", "EAST:F10.1:UNIT:metres", "NORTH:F11.1", "MAG:F10.2:NULL=-9999.999"]
ROWS = [f"    10  50000{k}.0  6200000.0    12{k}.25" for k in range(3)]
DATA = "".join(f"{row}\n" for row in ROWS)
MAG = [120.25, 121.25, 122.25]
MGA_55 = (
    "PROJGDA94 / Map Grid of Australia zone 55     GDA94      6378137 0.0818191910428158 0"
    "Transverse Mercator      0 147 0.9996 500000 10000000\n"
    "TRNSGDA94 to WGS 84 (1)      0 0 0 0 0 0 0\n"
)
FIXED_MGA_55 = (
    f"PROJ{'GDA94 / MGA zone 55':40}{'GRS 1980':40}   6378137.0 298.257222101       0.0"
    f"{'Transverse Mercator':30}" + "".join(f"{n:14}" for n in (0, 147, 0.9996, 5e5, 1e7, 0, 0))
) + "\n"


def dfn(fields=FIELDS, first="", rest=""):
    types = [first] + [rest] * (len(fields) - 1)
    lines = [f"DEFN {n} ST=RECD,RT={t};{f}\n" for n, (t, f) in enumerate(zip(types, fields), 1)]
    return "".join(["DEFN ST=RECD,RT=COMM;RT:A4;C:A76\n", *lines, "DEFN 9 ST=RECD,RT=;END DEFN\n"])


@pytest.fixture
def file(tmp_path):
    (tmp_path / "a.dfn").write_text(dfn())
    return tmp_path / "a.dat"


@pytest.mark.parametrize("types", [("DATA", "DATA"), ("DATA", ""), ("", "DATA"), ("MAG", "MAG")])
@pytest.mark.parametrize("is_typed", [False, True])
def test_record_types_are_one_record(file, types, is_typed):
    file.with_suffix(".dfn").write_text(dfn(FIELDS, *types))
    survey = read(file, "".join(f"{(types[0] or 'DATA') * is_typed}{row}\n" for row in ROWS))
    assert (survey.columns["MAG"], survey.columns["LINE"]) == (MAG, [10] * 3)
    assert survey.points.table.column("EAST").unit == "metres"


def test_a_label_is_not_taken_for_a_record_type(file):
    file.with_suffix(".dfn").write_text(dfn(["JOB:A6", *FIELDS[1:]]))
    survey = read(file, DATA.replace("    10", "PROJ12"))
    assert (survey.columns["JOB"], survey.warnings) == (["PROJ12"] * 3, "")


@pytest.mark.parametrize("gap", [None, "\t", " "])
@pytest.mark.parametrize("note", ["", "  checked"])
def test_a_file_cut_within_its_last_record_is_refused(file, gap, note):
    file.with_suffix(".dfn").write_text(dfn(FIELDS + ["NOTE:A9"] * bool(note)))
    rows = [gap.join((row + note).split()) if gap else row + note for row in ROWS]
    whole = "\n".join([*rows, rows[0]])
    for size in range(whole.rindex("10") + 1, len(whole)):
        with pytest.raises(PotfieldError, match="cut short"):
            read(file, whole[:size])
    for end in ("", "\n", "\nEND\n"):
        assert read(file, whole + end).columns["MAG"] == [*MAG, MAG[0]]


@pytest.mark.parametrize(("gap", "rest"), [(None, 7), ("\t", "ok"), (" ", "ok")])
def test_an_undeclared_last_field_is_kept(file, gap, rest):
    rows = [gap.join([*row.split(), rest]) if gap else f"{row} {rest}" for row in ROWS]
    survey = read(file, "\n".join(rows) + "\n")
    assert (survey.columns["MAG"], survey.columns["undeclared"]) == (MAG, [rest] * 3)
    assert "more than a.dfn defines" in survey.warnings


@pytest.mark.parametrize("gap", [None, "\t", " "])
def test_an_undeclared_number_that_may_be_the_last_field_is_refused(file, gap):
    rows = [gap.join([*row.split(), "23456.50"]) if gap else f"{row}  23456.50" for row in ROWS]
    with pytest.raises(PotfieldError, match="add the missing field"):
        read(file, "\n".join(rows) + "\n")


@pytest.mark.parametrize(
    ("field", "printed"),
    [
        ("F10.2:NULL=-9999.999", "-10000.00"),
        ("F10.2:NULL=-9999.999", "-9999.99"),
        ("F10.3:NULL=-99999.9", "-99999.898"),
        ("E10.2:NULL=-99999.9", "-1.00E+05"),
    ],
)
def test_a_null_as_its_format_prints_it(file, field, printed):
    file.with_suffix(".dfn").write_text(dfn([*FIELDS[:3], f"MAG:{field}"]))
    assert read(file, f"{DATA}{ROWS[0][:-10]}{printed:>10}\n").columns["MAG"] == [*MAG, None]


@pytest.mark.parametrize(
    ("ending", "text"),
    [
        *((ending, MGA_55) for ending in (".met", ".PRJ", ".dat")),
        (".dfn", FIXED_MGA_55),
        (".des", "COMM DATUM:   GDA94\nCOMM PROJECTION:  MGA\nCOMM ZONE:   55\n"),
        (".des", "COMM HORIZONTAL DATUM\tGDA94\nCOMM PROJECTION\tSUTM55/MGA55\n"),
    ],
)
def test_the_files_own_crs(file, ending, text):
    file.write_text(DATA)
    with open(file.with_suffix(ending), "a") as sidecar:
        sidecar.write(text)
    survey = read(file)
    assert (survey.epsg, survey.columns["MAG"], survey.warnings) == (28355, MAG, "")
    assert read(file, wkt=from_epsg(28354)).epsg == 28354


@pytest.mark.parametrize(("longitude", "epsg"), [(147, 28355), (141, 4283)])
def test_a_stated_crs_is_checked_against_longitude_and_latitude(file, longitude, epsg):
    file.with_suffix(".dfn").write_text(dfn([*FIELDS, "LON:F9.3", "LAT:F9.3"]))
    file.with_suffix(".met").write_text(MGA_55)
    survey = read(file, DATA.replace("\n", f"{longitude:9.3f}  -34.341\n"))
    assert survey.epsg == epsg
    assert ("km from LON and LAT" in survey.warnings) == (longitude == 141)
    assert read(file, x="LON", y="LAT").epsg == 4283


def test_a_stated_crs_is_that_of_the_plainly_named_pair(file):
    file.with_suffix(".dfn").write_text(dfn([*FIELDS, "EAST_AGD66:F10.1", "NORTH_AGD66:F10.1"]))
    file.with_suffix(".met").write_text(MGA_55)
    assert read(file, DATA.replace("\n", "  499887.0 6199816.0\n")).points.names == (
        "EAST",
        "NORTH",
    )
    assert read(file, wkt=from_epsg(28355)).points.names == ("EAST", "NORTH")
    with pytest.raises(PotfieldError, match=r"EAST and NORTH alone.*\(CRS\)"):
        read(file, x="EAST_AGD66", y="NORTH_AGD66")
    assert read(file, x="EAST_AGD66", y="NORTH_AGD66", wkt=from_epsg(20255)).epsg == 20255


def test_a_crs_that_is_not_understood_is_named(file):
    file.with_suffix(".met").write_text(MGA_55.replace("Transverse Mercator", "Bonne"))
    survey = read(file, DATA)
    assert survey.points.wkt == ""
    assert "a.met (GDA94 / Map Grid" in survey.warnings


@pytest.mark.parametrize("ending", [".dat", ".dfn"])
def test_damage_is_refused_or_adds_no_rows(file, ending):
    file.write_text(DATA)
    target = file.with_suffix(ending)
    results = list(outcomes(target, spoilt(target.read_bytes(), 150)))
    assert None in results
    assert all(len(cells) <= 3 for columns in results if columns for cells in columns.values())
