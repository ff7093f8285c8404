"""Tells the formats of line and station files apart, and reads each into a table."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from types import ModuleType

import numpy as np

from ....core import PotfieldError
from ...common import Log, SilentLog, beside
from ...crs.crs_names import prj_crs
from ..archives import unpacked_size, unzipped
from ..refusals import check_exists, check_fits
from ..text import TextFile, first_text
from ..unsupported import refuse_unsupported
from .database.reading import is_database, read_database
from .database.storage import Storage
from .delimited import header_names, read_delimited
from .dumps import FORMATS
from .gdf2.definition import is_definition, read_definition
from .gdf2.projection import stated_crs
from .gdf2.records import read_gdf2
from .gem_axes import with_gem_axes
from .table import Table, unique_names
from .workbook import read_workbook, workbook_driver

_PACKED = (".gz", ".xz", ".bz2")
_READ_AT_ONCE = 1 << 22  # bytes; a dump's columns are known only once it is read


def survey_name(path: Path) -> str:
    """A file's name without its extensions: "lines" for lines.csv.xz."""
    return _unpacked_name(path).stem


def read_table(
    path: Path,
    log: Log,
    *,
    encoding: str = "",
    mark: str = "",
    nodata: float | None = None,
    share: float = 0.0,
    sheet: str = "",
    channels: Sequence[str] = (),
    axes: Sequence[str] = ("", ""),
    budget: float | None = None,
) -> Table:
    """Read a survey in any format, or the one in a ZIP.

    `mark` is the decimal mark, and `share` is how far the progress goes. `sheet` is a workbook's.
    `channels` are a Geosoft database's, and `axes` its X and Y where they are not its own.
    `budget` is the memory that the table may take, in megabytes.
    """
    with unzipped(path, log, budget=budget) as file:
        refuse_unsupported(file)
        check_exists(file)
        has_channels, has_sheets = is_database(file), bool(workbook_driver(file))
        if (channels and not has_channels) or (sheet and not has_sheets):
            log.warn(
                "{file} has no such choice as {option}, so all of it is read.",
                file=file.name,
                option="SHEET" if sheet and not has_sheets else "CHANNELS",
            )
        table: Table
        if has_channels:
            table = read_database(file, log, names=channels, axes=axes, nodata=nodata, share=share)
        elif has_sheets:
            check_fits(file.name, unpacked_size(file), budget)
            table = read_workbook(file, log, sheet=sheet, mark=mark, nodata=nodata, share=share)
        else:
            table = _read_text(file, log, encoding, mark, nodata, share, budget)
        if file == path:
            return table
        # Its sidecars are about to go, and no file beside the ZIP is one of them.
        return replace(table, path=path / file.name, wkt=table.wkt or prj_crs(file, log))


def column_names(path: Path) -> list[str]:
    """Those that the start of a survey's file shows; none for a ZIP, a workbook or a bad file."""
    log = SilentLog()
    with suppress(OSError, PotfieldError):
        if is_database(path):
            with open(path, "rb") as file:
                return [one.name for one in Storage(path, file).channels if one.width == 1]
        data, definition = _gdf2_pair(path)
        if definition is None and _dump_format(data.name, first_text(data)):
            is_small = data.stat().st_size < _READ_AT_ONCE
            return [column.name for column in read_table(data, log).columns] if is_small else []
        if definition is None:
            return unique_names(header_names(TextFile(data, log), log))
        fields = read_definition(TextFile(definition, log)).fields
        return unique_names(field.heading.name for field in fields if field.heading)
    return []


def _read_text(
    path: Path,
    log: Log,
    encoding: str,
    mark: str,
    nodata: float | None,
    share: float,
    budget: float | None,
) -> Table:
    data, definition = _gdf2_pair(path)
    text = TextFile(data, log, encoding, budget)
    start = first_text(data)
    check_fits(data.name, text.size, budget, start)
    if definition is None:
        if dump := _dump_format(data.name, start):
            return _without(dump.read(text, log, share), nodata)
        table = read_delimited(text, log, mark=mark, nodata=nodata, share=share)
        return with_gem_axes(table, start)
    table = read_gdf2(text, TextFile(definition, log, encoding), log, nodata=nodata, share=share)
    return replace(table, wkt=stated_crs(data, survey_name(data), log))


def _dump_format(name: str, start: str) -> ModuleType | None:
    return next((one for one in FORMATS if one.recognizes(name, start)), None)


def _without(table: Table, nodata: float | None) -> Table:
    for column in table.columns:
        if nodata is not None and column.kind is not str:
            column.values[column.values == nodata] = np.nan
    return table


def _unpacked_name(path: Path) -> Path:
    return path.with_suffix("") if path.suffix.lower() in _PACKED else path


def _gdf2_pair(path: Path) -> tuple[Path, Path | None]:
    stem = survey_name(path)
    if not is_definition(first_text(path)):
        is_data = _unpacked_name(path).suffix.lower() == ".dat"
        return path, beside(path, f"{stem}.dfn") if is_data else None
    for ending in ("", *_PACKED):
        if (data := beside(path, f"{stem}.dat{ending}")) and data != path:
            return data, path
    raise PotfieldError(
        "{file} only defines the fields; put {data} in the same folder.",
        file=path.name,
        data=f"{stem}.dat",
    )
