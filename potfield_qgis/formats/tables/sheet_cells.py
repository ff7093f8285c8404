"""Makes GDAL give a workbook's cells as a spreadsheet shows them."""

from __future__ import annotations

import datetime
import re
import zipfile
from contextlib import suppress
from itertools import product
from pathlib import Path

_BUILT_IN_TIMES = {b"18", b"19", b"20", b"21", b"22", b"45", b"46", b"47"}
_FULL_TIME = rb'<numFmt numFmtId="9999" formatCode="DD/MM/YYYY\ HH:MM:SS.000"/>'
# Binary fractions written out, such as 1.1000000000000001; spreadsheets show 15 digits.
_LONG_NUMBER = re.compile(r"-?(?=[\d.]{17})\d+\.\d+(?:[eE][-+]?\d+)?")
# A time without a date: in Excel it falls on day 0 or 1, and in OpenDocument it is a duration.
_TIME = re.compile(r"1899[-/]12[-/]3([01]) (\d\d):(\d\d):([\d.]+)|()PT(\d+)H(\d+)M(\d+\.?\d*)S")
_DATE = re.compile(r"(?:19|20)\d\d/\d\d/\d\d")
_DAYS_TO_1904 = 1462
#: Starts the one cell of a row that stands for a number of blank ones. It is a private character.
BLANK_ROWS = "\ue000"
_LONGEST_GAP = 50  # rows that GDAL accepts in a sheet of any width
_ROW = re.compile(rb'(<(?:\w+:)?row r=")(\d+)')
_COLUMN = re.compile(rb'c r="([A-Z]+)')
_XLSX_GAP = '<row r="{}"><c r="A1" t="inlineStr"><is><t>{}</t></is></c></row>'
_ODS_BLANK_ROWS = re.compile(
    rb'<table:table-row [^>]*rows-repeated="(\d{3,7})"[^>]*>'
    rb"(?:<table:table-cell(?![^>]*office:)[^>]*/>)*</table:table-row>(?=<table:table-row)"
)
_ODS_GAP = (
    '<table:table-row><table:table-cell office:value-type="string">'
    rf"<text:p>{BLANK_ROWS}\1</text:p></table:table-cell></table:table-row>"
)


def mended(name: str, part: bytes) -> bytes:
    """A part of an XLSX or ODS file, without what GDAL reads wrongly."""
    if name == "xl/styles.xml":
        return _with_full_times(part)
    if name.startswith("xl/worksheets/"):
        # GDAL refuses a cell far from the others, even one that is only coloured.
        part = re.sub(rb"<(?:\w+:)?c r=[^>]*/>", b"", part)
        part = re.sub(rb"<(?:\w+:)?row r=[^>]*(?:/>|>\s*</(?:\w+:)?row>)", b"", part)
        return _without_long_gaps(_without_empty_columns(part))
    return _ODS_BLANK_ROWS.sub(_ODS_GAP.encode(), part) if name == "content.xml" else part


def _without_empty_columns(sheet: bytes) -> bytes:
    used = sorted(set(_COLUMN.findall(sheet)), key=lambda name: (len(name), name))
    names = (bytes(name) for size in (1, 2, 3) for name in product(range(65, 91), repeat=size))
    moved = dict(zip(used, names))
    if list(moved.values()) == used or re.search(rb"<(?:\w+:)?c(?:>| (?!r=))", sheet):
        return sheet  # cells that do not begin with their place could not be moved with the rest
    return _COLUMN.sub(lambda cell: b'c r="' + moved.get(cell[1], cell[1]), sheet)


def _without_long_gaps(sheet: bytes) -> bytes:
    """Each becomes one row that says how long it was, so that the log has the sheet's numbers."""
    final = re.search(rb'row r="(\d+)', sheet[sheet.rfind(b'row r="') :])
    if not final or int(final[1]) - sheet.count(b'row r="') <= _LONGEST_GAP:
        return sheet
    last = removed = 0

    def renumbered(row: re.Match[bytes]) -> bytes:
        nonlocal last, removed
        gap, mark = int(row[2]) - last - 1, ""
        if gap > _LONGEST_GAP:
            mark = _XLSX_GAP.format(last + 1 - removed, f"{BLANK_ROWS}{gap}")
            removed += gap - 1
        last = int(row[2])
        return b"%s%s%d" % (mark.encode(), row[1], last - removed)

    return _ROW.sub(renumbered, sheet)


def _with_full_times(styles: bytes) -> bytes:
    """GDAL drops the time of day, or its fractions of a second, from all styles but one."""
    times = set(_BUILT_IN_TIMES)
    for style in re.findall(rb"<(?:\w+:)?numFmt\s[^>]*", styles):
        number = re.search(rb'numFmtId="(\d+)"', style)
        if number and re.search(rb"(?i)h\]?\\?:m|m\]?\\?:s", style):
            times.add(number[1])
    head, mark, cells = re.split(rb"(<(?:\w+:)?cellXfs|\Z)", styles, maxsplit=1)
    cells = re.sub(rb'(?<=numFmtId=")\d+', lambda n: b"9999" if n[0] in times else n[0], cells)
    return head + _FULL_TIME + mark + cells if mark else styles


def days_early(path: Path) -> int:
    """How early GDAL's dates are in a whole XLSX file: older Macs count days from 1904."""
    with zipfile.ZipFile(path) as book:
        return _DAYS_TO_1904 * bool(
            re.search(rb'date1904="(1|true)"', book.read("xl/workbook.xml"))
        )


def as_delimited(text: str, days: int) -> str:
    """GDAL's text for a cell as a cell of delimited text, with `days` added to a date."""
    text = " ".join(text.split())
    if _LONG_NUMBER.fullmatch(text):
        return f"{float(text):.15g}"
    if time := _TIME.fullmatch(text):
        day, hours, minutes, seconds = time.groups()[:4] if time[1] else time.groups()[4:]
        text = f"{24 * int(day or 0) + int(hours):02}:{minutes:0>2}:{seconds}"
    elif days and _DATE.match(text):
        with suppress(ValueError):
            date = datetime.date(*map(int, text[:10].split("/"))) + datetime.timedelta(days)
            text = f"{date:%Y/%m/%d}{text[10:]}"
    if ":" in text:
        text = re.sub(r"(?<=\d:\d\d:\d\d)\.000$", "", text)
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text
