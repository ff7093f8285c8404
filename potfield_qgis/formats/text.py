"""Reads a user's text file line by line, whatever its packing and encoding."""

from __future__ import annotations

import importlib
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from ...core import PotfieldError, tr
from ..common import Log
from ..common.files import encoding_of, to_text
from .refusals import check_exists, check_fits, damaged

_BLOCK = 1 << 20
_PACKERS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\0": "lzma", b"BZh": "bz2"}
_BEST_TEXT_RATIO = 200  # surveys pack to a thirtieth at best
_END_MARK = "\x1a"  # ends files from DOS


class TextFile:
    """A text file, perhaps packed with gzip, xz or bzip2. It is checked once, when it is made."""

    def __init__(
        self, path: Path, log: Log, encoding: str = "", budget: float | None = None
    ) -> None:
        check_exists(path)
        self.path, self._log = path, log
        data = _content(path, log, budget)
        self.encoding = encoding or encoding_of(data)
        try:
            text = data.decode(self.encoding)
        except LookupError:
            message = tr("There is no encoding {encoding}; give one such as utf-8 or cp1251.")
            raise PotfieldError(message.format(encoding=encoding)) from None
        except ValueError:
            message = tr("{file} is not in the encoding {encoding}; give another, or none.")
            raise PotfieldError(message.format(file=path.name, encoding=encoding)) from None
        if "\0" in text:
            raise _not_text(path)
        for end in range(_BLOCK, len(text) + 1, _BLOCK):
            if max(text.find(mark, end - _BLOCK, end) for mark in "\n\r") < 0:
                raise one_line(path)
        #: The number of characters, and whether the last line has its line break.
        self.size, self.is_ended = len(text), text[-1:] in "\n\r" + _END_MARK
        if not (encoding or self.encoding.startswith("utf")):
            log.warn(
                "{file} is not UTF-8, and is read as Windows-1252; if its letters come out wrong, "
                "give its encoding (ENCODING).",
                file=path.name,
            )

    @contextmanager
    def lines(self, share: float = 0.0) -> Iterator[Iterator[str]]:
        """The lines, with their breaks. Reading them all takes the progress to `share`."""

        def blocks(text: io.TextIOWrapper) -> Iterator[list[str]]:
            done = 0
            while block := text.readlines(_BLOCK):
                block[0] = block[0].removeprefix("\ufeff")
                done += _BLOCK
                self._log.progress(share * min(1, done / max(1, self.size)))
                block[-1] = block[-1].replace(_END_MARK, "")
                yield block

        with _unpacked(self.path) as file, io.TextIOWrapper(file, self.encoding) as text:
            yield chain.from_iterable(blocks(text))


def _content(path: Path, log: Log, budget: float | None) -> bytes:
    """The file's bytes, unpacked."""
    size = path.stat().st_size
    blocks: list[bytes] = []
    with _unpacked(path) as file:
        while block := file.read(_BLOCK):
            log.progress(0)
            unpacked = len(blocks) * _BLOCK
            if unpacked > _BEST_TEXT_RATIO * size + 16 * _BLOCK:
                raise _not_text(path)
            check_fits(path.name, max(size, unpacked), budget)
            blocks.append(block)
    return b"".join(blocks)


def _not_text(path: Path) -> PotfieldError:
    return PotfieldError(
        "{file} is in no format that Potfield knows; export the survey as CSV or Geosoft XYZ, or "
        "use Import grid (importgrid) if it is a grid. For UTF-16 with no byte-order mark, give "
        "utf-16-le as the encoding (ENCODING).",
        file=path.name,
    )


def one_line(path: Path) -> PotfieldError:
    """The error for a table that has lost its line breaks."""
    return PotfieldError(
        "{file} is one long line, and not a table; export the survey again with each reading on a "
        "line of its own.",
        file=path.name,
    )


def first_text(path: Path) -> str:
    """The start of a file, to tell its format by; empty if it is not text."""
    try:
        with _unpacked(path) as file:
            text = to_text(file.read(1 << 16))
    except PotfieldError:
        return ""
    return "" if "\0" in text else text


@contextmanager
def _unpacked(path: Path) -> Iterator[BinaryIO]:
    with open(path, "rb") as file:
        start = file.read(6)
        file.seek(0)
        name = next((name for mark, name in _PACKERS.items() if start.startswith(mark)), "")
        if not name:
            yield file
            return
        try:
            packer = importlib.import_module(name)
        except ImportError as problem:
            raise PotfieldError(
                "This QGIS cannot unpack {file}; unpack it first.", file=path.name
            ) from problem
        try:
            with packer.open(file) as unpacked:
                yield unpacked
        except (EOFError, OSError, zlib.error, getattr(packer, "LZMAError", EOFError)) as problem:
            raise damaged(path) from problem
