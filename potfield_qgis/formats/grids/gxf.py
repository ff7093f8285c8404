"""The Grid eXchange File.

The values are decoded here, since GDAL drops the rotation and the scaling,
takes -9 for the dummy -9999, and pads a file that is cut short.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..last_value import check_last_value
from ..numerals import DUMMY_MAGNITUDE
from ..refusals import check_size, cut_short, damaged
from .decoded import MOST_DECODED_CELLS, as_dataset
from .grid_file import GridFile
from .gxf_crs import gxf_crs

_CHUNK_LINES = 20_000
_FIRST_DIGIT, _BASE, _DUMMY, _REPEAT = ord("%"), 90, ord("!"), ord('"')
# #SENSE: whether stored rows run north-south, start in the north, and start in the east.
_SENSES = {
    1: (False, False, False), -1: (True, False, False),
    2: (True, True, False), -2: (False, True, False),
    3: (False, True, True), -3: (True, True, True),
    4: (True, False, True), -4: (False, False, True),
}  # fmt: skip


def is_gxf(file: GridFile) -> bool:
    """Whether a file's first lines are those of a GXF file."""
    return all(re.search(rf"(?im)^#{key}\w*\s*$", file.start) for key in ("POIN", "ROWS"))


def open_gxf(file: GridFile) -> gdal.Dataset:
    """Decode a GXF file, plain or compressed."""
    path, log, text = file.path, file.log, file.text()
    with text.lines() as lines:
        header = _header(path, lines)

        def number(key: str, default: float, place: int = 0) -> float:
            words = re.findall(r'[^\s,"]+', header.get(key, [""])[0])
            try:
                value = float(words[place]) if place < len(words) else default
            except ValueError as problem:
                raise damaged(path) from problem
            if key != "DUMM" and not abs(value) < 1e30:
                raise damaged(path)
            return value

        points, rows, digits, sense = (
            int(number(*entry)) for entry in (("POIN", 0), ("ROWS", 0), ("GTYP", 0), ("SENS", 1))
        )
        check_size(path, points, rows, MOST_DECODED_CELLS)
        spacing = number("PTSE", 1), number("RWSE", 1)
        if sense not in _SENSES or not 0 <= digits <= 8 or not all(spacing):
            raise damaged(path)
        if digits:
            stored, repeats = _compressed(path, lines, digits)
        elif text.size < 2 * points * rows:
            raise cut_short(path)
        else:
            stored, repeats = _plain(path, lines), None
            stored[np.isclose(stored, number("DUMM", math.nan), rtol=1e-9, atol=0)] = np.nan
    count = len(stored) if repeats is None else repeats.sum()
    if count != points * rows:
        raise cut_short(path) if count < points * rows else damaged(path)
    with np.errstate(all="ignore"):
        stored[np.abs(stored) >= DUMMY_MAGNITUDE] = np.nan
        values = (stored * number("TRAN", 1) + number("TRAN", 0, 1)).astype(np.float32)
    if repeats is not None:
        values = np.repeat(values, repeats.astype(np.intp))
    values = values.reshape(rows, points)

    log.info("{file} is a GXF grid.", file=path.name)
    if sense != 1:
        log.warn(
            "The grid is stored with #SENSE {sense}. Its origin is taken as the bottom left "
            "corner, as GXF defines it, so QGIS may draw the file itself elsewhere.",
            sense=sense,
        )
    by_columns, from_north, from_east = _SENSES[sense]
    if by_columns:
        values, spacing = values.T, (spacing[1], spacing[0])
    x, y = number("XORI", 0), number("YORI", 0)
    wkt, scale = gxf_crs(path, header, (x, y), file.wkt, log)
    return as_dataset(
        values[:: -1 if from_north else 1, :: -1 if from_east else 1],
        (x * scale, y * scale),
        (spacing[0] * scale, spacing[1] * scale),
        rotation=number("ROTA", 0),
        wkt=wkt,
        unit="".join(re.findall(r'[^\s,"]+', header.get("TRAN", [""])[0])[2:3]),
    )


def _header(path: Path, lines: Iterator[str]) -> dict[str, list[str]]:
    """The lines under each label up to #GRID. Four letters tell labels apart, but for #MAP_."""
    header: dict[str, list[str]] = {}
    label = ""
    for line in map(str.strip, lines):
        if line.startswith("#"):
            label = line[1:6].upper() if line.upper().startswith("#MAP_") else line[1:5].upper()
            if label == "GRID":
                return header
        elif line:
            entries = header.setdefault(label, [])
            is_continued = entries and entries[-1].endswith("\\")
            entries.append(entries.pop()[:-1] + line if is_continued else line)
    raise cut_short(path)


def _plain(path: Path, lines: Iterator[str]) -> np.ndarray:
    parts = [np.empty(0)]
    while chunk := "".join(islice(lines, _CHUNK_LINES)):
        words = chunk.split()
        try:
            parts.append(np.array([math.nan if word == "*" else float(word) for word in words]))
        except ValueError as problem:
            raise damaged(path) from problem
        if not chunk[-1].isspace():
            check_last_value(path, words)
    return np.concatenate(parts)


def _compressed(path: Path, lines: Iterator[str], digits: int) -> tuple[np.ndarray, np.ndarray]:
    """Base-90 numbers, and how often each is repeated."""
    body = "".join(line.strip() for line in lines if not line.startswith("$"))
    codes = np.frombuffer(body.encode("utf-8"), np.uint8)
    if len(codes) % digits:
        raise cut_short(path)
    codes = codes.reshape(-1, digits)
    numbers = np.zeros(len(codes))
    for digit in codes.T:
        numbers = numbers * _BASE + digit - _FIRST_DIGIT
    is_dummy, is_mark = codes[:, 0] == _DUMMY, codes[:, 0] == _REPEAT
    is_number = ((codes >= _FIRST_DIGIT) & (codes < _FIRST_DIGIT + _BASE)).all(axis=1)
    # A repeat is a mark, a count and a value.
    marks = np.flatnonzero(is_mark)
    if is_mark[-2:].any():
        raise cut_short(path)
    if not ((is_dummy | is_mark | is_number).all() and is_number[marks + 1].all()):
        raise damaged(path)
    repeats = np.ones(len(codes))
    repeats[marks + 2] = numbers[marks + 1]
    repeats[marks] = repeats[marks + 1] = 0
    numbers[is_dummy] = np.nan
    return numbers, repeats
