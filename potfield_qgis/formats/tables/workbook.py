"""Workbooks. GDAL gives the cells, which are read as text with tabs, a line for each row."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import accumulate, islice
from pathlib import Path

from osgeo import gdal, ogr

from ....core import PotfieldError
from ...common import Log, short_list
from ...common.gdal_calls import gdal_options, opened, reading
from .. import numerals
from ..archives import repack, zip_names
from ..text import TextFile
from ..unsupported import COMPOUND_FILE
from .axis_names import names_coordinates
from .delimited import read_delimited
from .sheet_cells import BLANK_ROWS, as_delimited, days_early, mended
from .table import Table, listed, no_table

_SAMPLE_ROWS = 200
_MOST_ROWS = 1 << 20  # in a sheet
# GDAL's words for the gaps that `mended` cannot close.
_TOO_SPARSE = re.compile(r"Adding too many columns|Too big gap|number-(columns|rows)-repeated")

Sheets = dict[str, Callable[[], Iterator[list[str]]]]


def workbook_driver(path: Path) -> str:
    """GDAL's name for the kind of workbook that a file is; empty if it is none."""
    names = zip_names(path)
    with open(path, "rb") as file:
        if file.read(len(COMPOUND_FILE)) == COMPOUND_FILE:
            return "XLS"
    return "XLSX" if "xl/workbook.xml" in names else "ODS" if "content.xml" in names else ""


def read_workbook(
    path: Path,
    log: Log,
    *,
    sheet: str = "",
    mark: str = "",
    nodata: float | None = None,
    share: float = 0.0,
) -> Table:
    """Read the sheet with that name or number, or else the one that holds a table."""
    with tempfile.TemporaryDirectory(prefix="potfield-") as folder:
        text = Path(folder, "text", path.name)
        text.parent.mkdir()
        with _reading(path), _opened(path, Path(folder), log) as sheets:
            name = _named(path, list(sheets), sheet) if sheet else _guessed(path, sheets, log)
            rows = list(sheets[name]())
        log.info("Reading the sheet {name}; its rows are called lines.", name=name)
        text.write_text(_as_text(path, rows, log), "utf-8", "replace")
        table = read_delimited(TextFile(text, log), log, mark=mark, nodata=nodata, share=share)
    return replace(table, path=path)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        with reading(path.name):
            yield
    except PotfieldError as problem:
        if not _TOO_SPARSE.search(str(problem)):
            raise
        raise PotfieldError(
            "{file} has stray cells far from its table; delete them, or save the sheet as CSV.",
            file=path.name,
        ) from problem


def _as_text(path: Path, rows: list[list[str]], log: Log) -> str:
    """A line for each row of the sheet, with the columns that its table has."""
    breaks = [1] * len(rows)
    for place, row in enumerate(rows):
        if row[0].startswith(BLANK_ROWS) and row[0][1:].isdecimal():
            breaks[place], row[0] = min(int(row[0][1:]), _MOST_ROWS), ""
    columns = [column for column in zip(*rows) if any(column)]
    if not columns:
        raise no_table(path)
    # The rows are measured by the first ones, so a note beside a later one would spoil it.
    numeric = (n for n, row in enumerate(rows) if re.search(r"[\d*]", "".join(row)))
    sample = next(islice(numeric, _SAMPLE_ROWS - 1, None), len(rows) - 1) + 1
    width = max(place for place, column in enumerate(columns, 1) if any(column[:sample]))
    lines = accumulate(breaks)
    if strays := [line for line, cells in zip(lines, zip(*columns[width:])) if any(cells)]:
        log.warn(
            "Cells to the right of the table are left out (lines {lines}); to keep them, give "
            "their column a heading.",
            lines=listed(strays),
        )
    return "".join("\t".join(row) + "\n" * n for row, n in zip(zip(*columns[:width]), breaks))


@contextmanager
def _opened(path: Path, folder: Path, log: Log) -> Iterator[Sheets]:
    """Each sheet's rows. They are a copy's, since GDAL goes by the extension."""
    driver = workbook_driver(path)
    if gdal.GetDriverByName(driver) is None:
        raise PotfieldError(
            "This QGIS cannot read {kind} workbooks; save the sheet of {file} as CSV.",
            kind=driver,
            file=path.name,
        )
    copy = folder / f"workbook.{driver.lower()}"
    if driver == "XLS":
        copy.write_bytes(path.read_bytes())
    else:
        repack(path, copy, mended, log)
    days = days_early(copy) if driver == "XLSX" else 0
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    sheets: Sheets = {}
    with gdal_options(options):
        try:
            book = opened(gdal.OpenEx(str(copy), gdal.OF_VECTOR, allowed_drivers=[driver]))
            for layer in map(book.GetLayer, range(book.GetLayerCount())):
                sheets[layer.GetName()] = partial(_rows, layer, days, log)
            yield sheets
        finally:
            sheets.clear()
            book = layer = None  # Windows cannot delete an open file


def _rows(sheet: ogr.Layer, days: int, log: Log) -> Iterator[list[str]]:
    sheet.ResetReading()
    places = range(sheet.GetLayerDefn().GetFieldCount())
    while (row := sheet.GetNextFeature()) is not None:
        log.progress(0)
        yield [as_delimited(row.GetFieldAsString(place), days) for place in places]


def _named(path: Path, names: list[str], wanted: str) -> str:
    by_number = {str(place): name for place, name in enumerate(names, 1)}
    known = {**by_number, **{name.strip().casefold(): name for name in names}}
    if wanted.casefold() not in known:
        raise PotfieldError(
            "{file} has no sheet {name} with anything in it; choose one of {names}.",
            file=path.name,
            name=wanted,
            names=short_list(names),
        )
    return known[wanted.casefold()]


def _guessed(path: Path, sheets: Sheets, log: Log) -> str:
    """The only sheet with rows of numbers, or the only one of those that names coordinates."""
    if len(sheets) == 1:
        return next(iter(sheets))
    starts = {name: list(islice(rows(), _SAMPLE_ROWS)) for name, rows in sheets.items()}
    placed = [name for name, rows in starts.items() if any(map(names_coordinates, rows))]
    tables = [
        name
        for name, rows in starts.items()
        if any(sum(map(numerals.is_number, row)) > (name not in placed) for row in rows)
    ]
    if not tables:
        raise no_table(path)
    name, *rivals = [name for name in tables if name in placed] or tables
    if rivals:
        raise PotfieldError(
            "{file} has several sheets with tables ({names}); choose one (SHEET) in Import "
            "survey, or save it alone.",
            file=path.name,
            names=short_list([name, *rivals]),
        )
    if others := [other for other in tables if other != name]:
        log.warn(
            "Only the sheet {name} names coordinates; to read one of {names} instead, choose it "
            "(SHEET).",
            name=name,
            names=short_list(others),
        )
    return name
