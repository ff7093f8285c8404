"""Names a file that Potfield cannot read for what it is, and says what to do with it."""

from __future__ import annotations

import re
from pathlib import Path

from ...core import PotfieldError, tr
from .archives import zip_names

#: The start of Microsoft's container for the older Office files, and for any with a password.
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_START = 4096
_LARGEST_COMPOUND_FILE = 1 << 28
# What a kind of file starts with.
_SIGNATURES = {
    "PDF": rb"%PDF-",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff|\0\0\0\x0cjP  ",
    "GIF": rb"GIF8[79]a",
    "BMP": rb"BM....\0\0\0\0",
    "7z": rb"7z\xbc\xaf\x27\x1c",
    "RAR": rb"Rar!\x1a\x07",
    "tar": rb".{257}ustar[\0 ]",
    "Zstandard": rb"\x28\xb5\x2f\xfd",
    "Shapefile": rb"\0\0\x27\x0a\0\0\0\0",
    "GeoPackage": rb"SQLite format 3\0.{52}GP",
    "SQLite": rb"SQLite format 3\0",
    "dBASE": rb"[\x03\x30\x83].[\x01-\x0c][\x01-\x1f].{8}\0\0",
    "GeoJSON": rb'\s*\{.*"type"\s*:\s*"Feature',
    "KML": rb"\s*<.*<kml\b|<kml\b",
    "GPX": rb"\s*<.*<gpx\b|<gpx\b",
    "DXF": rb"\s*0\s+SECTION\s",
    "Access": rb"\0\x01\0\0Standard (Jet|ACE) DB",
    "MATLAB": rb"MATLAB \d\.\d MAT-file",
    "Parquet": rb"PAR1\x15",
    "SEG-Y": rb"\xc3[\x40\xf0][\x40\xf1]\x40|C[ 0][ 1] [^\n]{76}C[ 0][ 2] ",
    "LAS": rb"LASF\0?.{0,20}\0",
    "OpenDocument": rb"PK.{28}mimetypeapplication/vnd.oasis.opendocument.(?!spreadsheet)",
    "RTF": rb"\{\\rtf",
    "HTML": rb"(?i:\s*<(!doctype html|html)\b)",
    "XML": rb"\s*<\?xml\b",
    "Git LFS": rb"version https://git-lfs",
    "GDB": rb"!CBD",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "netCDF": rb"CDF[\x01\x02\x05]|\x89HDF",
    "Surfer": rb"DSAA\s|DSBB|DSRB",
    "ERS": rb"\s*DatasetHeader\s+Begin",
    "GXF": rb"(?=.*^#POINTS\s).*^#ROWS\s",
    "ESRI ASCII": rb"(?i:\s*ncols\s+\d+\s+nrows\s)",
    "ZMap": rb"(![^\n]*\n)*@[^\n]*,\s*GRID\s*,",
    # It has no mark: the bytes of a value, plain or compressed, their kind, and the order.
    "Geosoft": rb"[\x01\x02\x04\x08][\0\x04]\0\0[\0-\x03]\0\0\0.{8}(\x01\0\0\0|\xff{4})",
}
# What is told by the name of a part: of a compound file, and of a ZIP. Workbooks are read.
_STREAMS = {
    "EncryptedPackage": "locked",
    "WordDocument": "Word",
    "PowerPoint Document": "PowerPoint",
    "Workbook": "",
    "Book": "",
}
_ZIPPED = {
    "word/document.xml": "Word",
    "ppt/presentation.xml": "PowerPoint",
    "xl/workbook.bin": "Excel XLSB",
}
# These have no sure mark.
_EXTENSIONS = {".gdbtable": "File Geodatabase", ".sgy": "SEG-Y", ".segy": "SEG-Y"}
_SQLITE = {".gpkg": "GeoPackage", ".sqlite": "SQLite", ".mbtiles": "SQLite"}
_GRIDS = ("TIFF", "netCDF", "Surfer", "ERS", "GXF", "ESRI ASCII", "ZMap", "Geosoft")
_SURVEYS = ("GDB",)
_PICTURES = ("PNG", "JPEG", "GIF", "BMP")
_DOCUMENTS = ("PDF", "Word", "PowerPoint", "OpenDocument", "RTF")
_ARCHIVES = ("7z", "RAR", "tar", "Zstandard")
_LAYERS = ("Shapefile", "GeoPackage", "dBASE", "GeoJSON", "KML", "GPX", "DXF")
_TABLES = ("Access", "SQLite", "MATLAB", "Parquet", "Excel XLSB", "OLE")


def refuse_unsupported(path: Path, *, as_grid: bool = False) -> None:
    """Refuse a file or folder that is known to be no survey, or with `as_grid`, no grid.

    GDAL opens some of these as rasters, so for a grid, call this once GDAL has failed.
    """
    kind = _kind(path)
    if kind and kind not in (_GRIDS if as_grid else _SURVEYS):
        raise PotfieldError(_message(kind).format(file=path.name, kind=kind))


def is_layer_file(path: Path) -> bool:
    """Whether a file is of a kind that QGIS opens as layers, and that needs no import."""
    return _kind(path) in (*_LAYERS, "SQLite", "XML")


def is_sqlite(path: Path) -> bool:
    """By its extension. Closing such a file would end QGIS's lock on it, so it is never opened."""
    return path.suffix.lower() in _SQLITE


def _kind(path: Path) -> str:
    if path.is_dir():
        return "File Geodatabase" if any(path.glob("*.gdbtable")) else "folder"
    if not path.is_file():
        return ""
    if kind := {**_EXTENSIONS, **_SQLITE}.get(path.suffix.lower()):
        return kind
    with open(path, "rb") as file:
        start = file.read(_START).removeprefix(b"\xef\xbb\xbf")
        if start.startswith(COMPOUND_FILE):
            whole = start + file.read(_LARGEST_COMPOUND_FILE)
            names = (name for name in _STREAMS if f"{name}\0".encode("utf-16-le") in whole)
            return _STREAMS.get(next(names, ""), "OLE")
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, start, re.DOTALL | re.MULTILINE):
            return kind
    return next((_ZIPPED[name] for name in zip_names(path) if name in _ZIPPED), "")


def _message(kind: str) -> str:
    messages = {
        _GRIDS: tr("{file} is a grid ({kind}), not a survey; use Import grid (importgrid)."),
        _SURVEYS: tr(
            "{file} is a Geosoft database, not a grid; use Import survey (importsurvey), and then "
            "Grid points (gridpoints)."
        ),
        ("locked",): tr("{file} is locked with a password; save a copy without one."),
        _PICTURES: tr(
            "{file} is a picture ({kind}), which holds colours and no measurements; ask for the "
            "grid or the line data that it was made from."
        ),
        _DOCUMENTS: tr(
            "{file} is a document ({kind}); give the data file that came with it, or save its "
            "table as CSV."
        ),
        _ARCHIVES: tr("{file} is an archive ({kind}) that Potfield cannot open; unpack it first."),
        _LAYERS: tr(
            "{file} is a vector layer ({kind}), which needs no import; add it to QGIS, and give "
            "its points to Grid points (gridpoints)."
        ),
        _TABLES: tr("{file} is in a format ({kind}) that Potfield cannot read; export it as CSV."),
        ("File Geodatabase",): tr(
            "{file} is an ESRI File Geodatabase, not a Geosoft database; add it to QGIS, which "
            "opens it as layers."
        ),
        ("folder",): tr("{file} is a folder; give the data file in it."),
        ("SEG-Y",): tr(
            "{file} holds seismic or radar traces (SEG-Y), which Potfield does not process; give "
            "a gravity or magnetic survey."
        ),
        ("LAS",): tr("{file} is a point cloud (LAS); add it to QGIS, and export it from there."),
        ("HTML", "Git LFS"): tr(
            "{file} is a web page or a link ({kind}), not a data file; download it again, or "
            "save its table as CSV."
        ),
        ("XML",): tr("{file} is XML, such as a file's metadata; give the data file beside it."),
    }
    return next(message for kinds, message in messages.items() if kind in kinds)
