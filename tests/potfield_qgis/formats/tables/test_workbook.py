import re
from itertools import product
from string import ascii_uppercase

import pytest
from osgeo import gdal

from helpers.surveys_read import outcomes, read, spoilt, zipped
from potfield.core import PotfieldError

STATIONS = [
    ["Gravity of the valley"],
    [],
    ["Station", "Longitude", "Latitude", "Gravity", "Note"],
    ["1.10", -49.25, -16.5, 978000.1 + 0.2, 'a "b"\nc'],
    [],
    ["1.1", -48.95, -16.33, "#DIV/0!"],
    ["2", -48.5, -16.25, 978002.5],
]
COLUMNS = ["".join(name) for size in (1, 2, 3) for name in product(ascii_uppercase, repeat=size)]
NOTES = [["Read by", "Ana"], ["Year", 2020]]
STYLES = (
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy-mm-dd h:mm:ss"/></numFmts>'
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/><xf numFmtId="164"/>'
    "</cellXfs></styleSheet>"
)


def xlsx(book="", **sheets):
    """A cell is text, a number, a number and its place in STYLES, or None."""

    def cell(name, value):
        if isinstance(value, str):
            return f'<c r="{name}" t="inlineStr"><is><t>{value}</t></is></c>'
        number, style = value if isinstance(value, tuple) else (value, 0)
        return f'<c r="{name}" s="{style}"><v>{number:.17g}</v></c>'

    parts, names, links = {"xl/styles.xml": STYLES}, "", ""
    for n, (name, rows) in enumerate(sheets.items(), 1):
        cells = [
            "".join(cell(f"{c}{r}", v) for c, v in zip(COLUMNS, row) if v is not None)
            for r, row in enumerate(rows, 1)
        ]
        body = "".join(f'<row r="{r}">{row}</row>' for r, row in enumerate(cells, 1) if row)
        body += '<row r="900000"><c r="XFD900000" s="1"/></row><row r="1048576"/>'  # only styled
        parts[f"xl/worksheets/{n}.xml"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        names += f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>'
        links += f'<Relationship Id="r{n}" Type="r/worksheet" Target="worksheets/{n}.xml"/>'
    parts["xl/workbook.xml"] = f"<workbook>{book}<sheets>{names}</sheets></workbook>"
    parts["xl/_rels/workbook.xml.rels"] = f"<Relationships>{links}</Relationships>"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return zipped(
        {"[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>', **parts}
    )


def ods(**sheets):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if not isinstance(value, str):
            facts = f'"float" office:value="{value}">'
        elif value.startswith("PT"):
            facts = f'"time" office:time-value="{value}">'
        else:
            facts = f'"string"><text:p>{value}</text:p>'
        return f"<table:table-cell office:value-type={facts}</table:table-cell>"

    tables = ""
    for name, rows in sheets.items():
        cells = ("".join(map(cell, row)) or "<table:table-cell/>" for row in rows)
        body = "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)
        tables += f'<table:table table:name="{name}">{body}</table:table>'
    cell, row = "<table:table-cell/>", "<table:table-row><table:table-cell/></table:table-row>"
    for blank, kind in ((row, "rows"), (cell, "columns")):  # as programs write runs of them
        tag = re.match(r"<[\w:-]+", blank)[0]
        run = blank.replace(tag, tag + f' table:number-{kind}-repeated="{{}}"', 1)
        for found in sorted(set(re.findall(f"(?:{blank}){{2,}}", tables)), key=len, reverse=True):
            tables = tables.replace(found, run.format(len(found) // len(blank)))
    content = f"<office:document-content>{tables}</office:document-content>"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content})


@pytest.fixture
def file(tmp_path):
    return tmp_path / "book.any"


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_sheet_is_read_as_its_text_would_be(file, write):
    survey = read(file, write(Notes=NOTES, Stations=STATIONS))
    assert survey.columns["Station"] == ["1.10", "1.1", "2"]
    assert survey.columns["Gravity"] == [978000.3, None, 978002.5]
    assert survey.columns["Note"] == ['a "b" c', None, None]
    assert survey.points.table.lines.tolist() == [4, 6, 7]
    assert survey.points.table.path == file
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_dates_and_times_keep_their_seconds(file):
    rows = [
        ["x", "y", "date", "time", "both"],
        [1, 2, (43845, 1), (0.5 + 0.25 / 86400, 2), (43845.75, 3)],
    ]
    columns = read(file, xlsx(a=rows)).columns
    assert columns["date"] + columns["time"] == ["2020/01/15", "12:00:00.250"]
    assert columns["both"] == ["2020/01/15 18:00:00"]
    columns = read(file, xlsx('<workbookPr date1904="1"/>', a=rows)).columns
    assert columns["date"] + columns["time"] == ["2024/01/16", "12:00:00.250"]
    columns = read(file, ods(a=[["x", "y", "time"], [1, 2, "PT9H05M03.5S"]])).columns
    assert columns["time"] == ["09:05:03.5"]


def test_one_of_several_tables_must_be_chosen(file):
    with pytest.raises(PotfieldError, match=r"\(North, South\); choose one \(SHEET\)"):
        read(file, xlsx(North=STATIONS, Notes=NOTES, South=STATIONS[:4]))
    assert len(read(file, sheet="south").points.x) == len(read(file, sheet="3").points.x) == 1
    with pytest.raises(PotfieldError, match=r"no sheet West .* North, Notes, South"):
        read(file, sheet="West")


def test_a_sheet_that_is_passed_over_is_named(file):
    assert "one of Base" in read(file, xlsx(Base=[[1, 2]], Stations=STATIONS)).warnings


def readings(count):
    return [[500_000 + 10 * n, 8_300_000 + n * n, n + 0.5] for n in range(count)]


@pytest.mark.parametrize(
    ("write", "count", "gap", "column"),
    [(xlsx, 10, 4988, 999), (ods, 10, 4988, 999), (xlsx, 600, 70_000, 12_000)],
)
def test_a_stray_note_stops_nothing(file, write, count, gap, column):
    rows = [["x", "y", "mag"], *readings(count), *[[]] * gap, [*[None] * column, "note"]]
    survey = read(file, write(a=rows))
    assert survey.columns["mag"] == [row[2] for row in readings(count)]
    assert f"lines {len(rows)})" in survey.warnings


@pytest.mark.parametrize("place", [3, 197, 198, 199, 200, 290])
def test_a_reading_with_a_stray_note_beside_it_is_kept(file, place):
    rows = [["x", "y", "mag"], *readings(300)]
    rows[place + 1] += [*[None] * 999, "note"]
    assert len(read(file, xlsx(a=rows)).points.x) == 300


def test_a_note_that_gdal_cannot_reach_is_named_as_the_cause(file):
    with pytest.raises(PotfieldError, match=r"stray cells .* delete them"):
        read(file, ods(a=[*readings(300), [*[None] * 999, "note"]]))


@pytest.mark.parametrize("write", [xlsx, ods])
def test_rows_after_long_gaps_keep_their_numbers(file, write):
    *first, far, farther = readings(12)
    rows = [["x", "y", "mag"], *first, *[[]] * 19_988, far, *[[]] * 79_999, farther]
    lines = read(file, write(a=rows)).points.table.lines
    assert lines.tolist() == [*range(2, 12), 20_000, 100_000]


def test_a_choice_that_does_not_apply_is_warned_of(file):
    assert "no such choice as SHEET" in read(file, "x,y\n1,2\n", sheet="a").warnings


@pytest.mark.parametrize("write", [xlsx, ods])
def test_damage_is_refused_or_harmless(file, write):
    content = write(Stations=STATIONS)
    whole = read(file, content).columns
    results = list(outcomes(file, spoilt(content, 100)))
    assert None in results
    assert all(columns in (None, whole) for columns in results)
