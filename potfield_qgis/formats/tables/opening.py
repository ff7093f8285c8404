"""Tells the formats of line and station files apart, and reads each into a table."""

from __future__ import annotations

from pathlib import Path

from ....core.errors import PotfieldError
from ....core.text import tr
from ...run.log import Log
from ..refusals import check_exists
from ..text import TextFile, beside, first_text
from .delimited import read_delimited
from .gdf2 import is_definition, read_gdf2
from .table import Table

_PACKED = (".gz", ".xz", ".bz2")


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
) -> Table:
    """Read Geosoft XYZ, delimited text, or either file of ASEG-GDF2.

    `mark` is the decimal mark, and `share` is how far the progress goes.
    """
    check_exists(path)
    data, definition = _gdf2_pair(path)
    text = TextFile(data, log, encoding)
    if definition is None:
        return read_delimited(text, log, mark=mark, nodata=nodata, share=share)
    return read_gdf2(text, TextFile(definition, log, encoding), log, nodata=nodata, share=share)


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
        tr("{file} only defines the fields; put {data} in the same folder.").format(
            file=path.name, data=f"{stem}.dat"
        )
    )
