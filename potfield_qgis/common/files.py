"""Turns the bytes of users' files into text, and finds the files beside one."""

from __future__ import annotations

import math
import os
from pathlib import Path

from ...core import PotfieldError

#: In order of preference. Latin-1 reads any bytes.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252", "latin_1"]


def encoding_of(data: bytes) -> str:
    """The first of the usual encodings that reads these bytes."""
    if data.isascii():  # as most surveys are, which then load without the library
        return "utf_8"
    try:
        from charset_normalizer import from_bytes
    except ImportError:
        raise PotfieldError(
            "This QGIS cannot tell a file's encoding; install the Python package "
            "charset_normalizer, or give the encoding (ENCODING)."
        ) from None
    # Its own ranking is made for prose, and takes a short table in UTF-8 for Windows-1252.
    matches = from_bytes(data, cp_isolation=_ENCODINGS, threshold=math.inf)
    return min((match.encoding for match in matches), key=_ENCODINGS.index)


def to_text(data: bytes) -> str:
    """The text, without a byte-order mark and with plain line breaks."""
    text = data.decode(encoding_of(data)).removeprefix("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_small(path: Path, most: int = 1 << 22) -> str:
    """Up to `most` bytes of a header or a sidecar."""
    with open(path, "rb") as file:
        return to_text(file.read(most))


def beside(path: Path, name: str) -> Path | None:
    """The file of that name in the folder of `path`, in any letter case."""
    if path.with_name(name).is_file():
        return path.with_name(name)
    try:
        matches = [other for other in os.listdir(path.parent) if other.lower() == name.lower()]
    except OSError:
        return None
    return next(filter(Path.is_file, map(path.with_name, sorted(matches))), None)
