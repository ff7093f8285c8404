"""Reads a staged file back, since many writers report success on a full disk."""

import zipfile
from pathlib import Path
from typing import IO
from xml.parsers import expat

from osgeo import gdal

from ...core import PotfieldError
from ..common import gdal_errors, opened
from ..storage.stores import is_database

_XML = (".qml", ".qgs", ".svg", ".xml", ".xsd", ".gml", ".kml")
_ZIP = (".qgz", ".xlsx", ".ods")
_ENDINGS = {
    ".csv": b"\n",
    ".dbf": b"\x1a",
    ".html": b"</html>",
    ".json": b"}",
    ".pdf": b"%%EOF",
    ".png": b"IEND\xaeB`\x82",
    ".prj": b"]",
    ".sql": b"COMMIT;",
}
_MAY_BE_EMPTY = (".geojsonl", ".geojsons", ".mid")


def check_written(file: Path) -> None:
    """Refuse a file that has met the end of the disk, or lacks its format's proper end.

    Most layers have no such end, so their writers read the values or the rows back.
    """
    if file.is_file() and not (_can_grow(file) and _is_whole(file)):
        raise cut_short(file.name)


def check_features(file: Path, count: int) -> None:
    """Refuse a vector file from which `count` features cannot be read."""
    if file.suffix.lower() == ".sql" or not count:  # GDAL cannot open these
        return
    try:
        with gdal_errors("{reason}"):
            found = _readable_features(file)
    except PotfieldError:
        found = 0
    if found != count:
        raise cut_short(file.name)


def _readable_features(file: Path) -> int:
    dataset = opened(gdal.OpenEx(str(file), gdal.OF_VECTOR))
    layers = [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
    if is_database(file):  # its count changes in the same transaction as its rows
        return sum(layer.GetFeatureCount() for layer in layers)
    return sum(1 for layer in layers for _ in layer)


def cut_short(name: str) -> PotfieldError:
    """The error for an output that does not read back as it was written."""
    return PotfieldError(
        "{file} cannot be written whole, so the earlier files are kept; free some space, or "
        "choose another place or format.",
        file=name,
    )


def _can_grow(file: Path) -> bool:
    """A file that was cut takes no further byte, whatever its format."""
    size = file.stat().st_size
    try:
        with file.open("ab", buffering=0) as content:
            content.write(b"\0")
            content.truncate(size)
    except OSError:
        return False
    return True


def _is_whole(file: Path) -> bool:
    suffix, size = file.suffix.lower(), file.stat().st_size
    with file.open("rb") as content:
        if suffix in _ZIP:
            return _is_whole_zip(content)
        if suffix in _XML:
            return _is_whole_xml(content)
        content.seek(max(0, size - 32))
        end = content.read()
    ending = _ENDINGS.get(suffix, b"")
    has_end = end.endswith(ending) or end.rstrip().endswith(ending)
    return has_end and (size > 0 or suffix in _MAY_BE_EMPTY)


def _is_whole_xml(content: IO[bytes]) -> bool:
    try:
        expat.ParserCreate().ParseFile(content)
    except expat.ExpatError:
        return False
    return True


def _is_whole_zip(content: IO[bytes]) -> bool:
    """Its members were temporary files first, and may have been cut there."""
    try:
        with zipfile.ZipFile(content) as archive:
            members = [name for name in archive.namelist() if name.endswith(_XML)]
            return bool(members) and all(_is_whole_xml(archive.open(name)) for name in members)
    except zipfile.BadZipFile:
        return False
